"""A course may set its students' textbook. No earlier course has."""

from alembic import op
from sqlalchemy import Column, String

revision = "4"
down_revision = "3"


def upgrade() -> None:
    op.add_column("courses", Column("book", String(32)))
