"""Homework may ask for a unit to be mastered, and a session may be kept for good. No earlier one is either."""

from alembic import op
from sqlalchemy import Boolean, Column, Double, false

revision = "5"
down_revision = "4"


def upgrade() -> None:
    op.add_column("attempts", Column("worth", Double))
    op.add_column("sessions", Column("is_kept", Boolean, nullable=False, server_default=false()))
