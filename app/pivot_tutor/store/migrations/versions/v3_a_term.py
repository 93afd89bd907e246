"""What a term needs: credit by steps, fresh tries, roles, a log of changes, and mail.

Earlier moves get no credit by steps, since only an activity could tell how many steps each left. Everyone who taught
a course could do everything in it, so each is an owner.
"""

import time

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, Double, ForeignKey, Integer, String, Text, false, text, true

revision = "3"
down_revision = "2"
# When a problem was opened was not stored. Its first move is the nearest to it.
_COPY_ATTEMPTS = """
    INSERT INTO tried (assignment_id, student_id, place, try_number, session_id, opened_at)
    SELECT assignment_id, student_id, place, 1, session_id, CASE WHEN is_opened THEN
        coalesce((SELECT made_at FROM moves WHERE moves.session_id = attempts.session_id AND revision = 1), :now) END
    FROM attempts
"""


def upgrade() -> None:
    for name in ("ahead", "halves", "decided", "remaining"):
        op.add_column("moves", Column(name, Integer))
    op.add_column("instructors", Column("can_create_courses", Boolean, nullable=False, server_default=true()))
    op.add_column("courses", Column("mail_domain", Text, nullable=False, server_default=""))
    op.add_column("courses", Column("drop_lowest", Integer, nullable=False, server_default="0"))
    op.add_column("courses", Column("lms_columns", Text, nullable=False, server_default=""))
    op.add_column("courses", Column("has_class_list", Boolean, nullable=False, server_default=false()))
    op.add_column("teaching", Column("role", String(16), nullable=False, server_default="owner"))
    op.add_column("students", Column("is_dropped", Boolean, nullable=False, server_default=false()))
    op.add_column("students", Column("is_self_enrolled", Boolean, nullable=False, server_default=false()))
    op.add_column("assignments", Column("weight", Double))
    op.add_column("adjustments", Column("extra_minutes", Integer, nullable=False, server_default="0"))
    _number_the_tries()
    op.create_table(
        "invitations",
        Column("id", String(32), primary_key=True),
        Column("token_hash", String(64), nullable=False, unique=True),
        Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False),
        Column("role", String(16), nullable=False),
        Column("invited_by", Integer, ForeignKey("instructors.id", ondelete="CASCADE"), nullable=False),
        Column("expires_at", BigInteger, nullable=False),
    )
    op.create_table(
        "changes",
        Column("id", Integer, primary_key=True),
        Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False, index=True),
        Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), index=True),
        Column("made_at", BigInteger, nullable=False),
        Column("made_by", Text, nullable=False),
        Column("assignment_id", String(32)),
        Column("assignment", Text, nullable=False),
        Column("what", Text, nullable=False),
    )
    op.create_table(
        "mail",
        Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True),
        Column("address", Text, nullable=False),
        Column("state", String(16), nullable=False, index=True),
        Column("since", BigInteger, nullable=False),
        Column("reason", Text, nullable=False),
    )


def _number_the_tries() -> None:
    """SQLite cannot change a table's key, so the table is made anew."""
    op.create_table(
        "tried",
        Column("assignment_id", String(32), ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True),
        Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True),
        Column("place", Integer, primary_key=True, autoincrement=False),
        Column("try_number", Integer, primary_key=True, autoincrement=False),
        Column("session_id", String(32), ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False, unique=True),
        Column("opened_at", BigInteger),
    )
    op.get_bind().execute(text(_COPY_ATTEMPTS), {"now": time.time_ns() // 1_000_000})
    op.drop_table("attempts")
    op.rename_table("tried", "attempts")
    op.create_index("ix_attempts_student_id", "attempts", ["student_id"])
