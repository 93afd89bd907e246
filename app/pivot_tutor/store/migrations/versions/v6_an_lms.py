"""A course may be inside an LMS. No earlier one is."""

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Index, Integer, String, Text, false

revision = "6"
down_revision = "5"


def upgrade() -> None:
    op.create_table(
        "lms_platforms",
        Column("id", String(32), primary_key=True),
        Column("registration", Text, nullable=False),
        Column("is_allowed", Boolean, nullable=False),
        Column("failures", Integer, nullable=False, server_default="0"),
        Column("paused_until", BigInteger, nullable=False, server_default="0"),
    )
    op.create_table(
        "lms_keys",
        Column("id", Integer, primary_key=True),
        Column("private_key", Text, nullable=False),
        Column("retired_at", BigInteger),
    )
    op.create_table(
        "lms_tickets",
        Column("token_hash", String(64), primary_key=True),
        Column("content", Text, nullable=False),
        Column("expires_at", BigInteger, nullable=False, index=True),
    )
    op.create_table(
        "lms_courses",
        Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), primary_key=True),
        Column("platform_id", String(32), ForeignKey("lms_platforms.id", ondelete="CASCADE"), nullable=False),
        Column("deployment", String(255), nullable=False),
        Column("context", String(255), nullable=False),
        Column("title", Text, nullable=False),
        Column("members_url", Text, nullable=False),
        Column("line_items_url", Text, nullable=False),
        Column("launched_at", BigInteger, nullable=False),
        Column("sync_at", BigInteger, index=True),
        Column("synced_at", BigInteger),
        Column("sync_failure", Text, nullable=False, server_default=""),
        Index("lms_contexts", "platform_id", "deployment", "context", unique=True),
    )
    op.create_table(
        "lms_instructors",
        Column("issuer", String(255), primary_key=True),
        Column("subject", String(255), primary_key=True),
        Column("instructor_id", Integer, ForeignKey("instructors.id", ondelete="CASCADE"), nullable=False, index=True),
    )
    op.create_table(
        "lms_staff",
        Column("course_id", String(32), ForeignKey("lms_courses.course_id", ondelete="CASCADE"), primary_key=True),
        Column("subject", String(255), primary_key=True),
        Column("launched_at", BigInteger, nullable=False),
        Column("listed_as", String(16)),
    )
    op.create_table(
        "lms_students",
        Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True),
        Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False),
        Column("issuer", String(255), nullable=False),
        Column("subject", String(255), nullable=False),
        Column("person", Text, nullable=False),
        Column("is_listed", Boolean, nullable=False),
        Column("seen_at", BigInteger, nullable=False),
        Index("lms_subjects", "course_id", "issuer", "subject", unique=True),
    )
    op.create_table(
        "lms_copies",
        Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), primary_key=True),
        Column("named", String(32), primary_key=True),
        Column("original_id", String(32), ForeignKey("assignments.id", ondelete="SET NULL")),
        Column("copy_id", String(32), ForeignKey("assignments.id", ondelete="SET NULL")),
    )
    op.create_table(
        "lms_line_items",
        Column("id", String(32), primary_key=True),
        Column("course_id", String(32), ForeignKey("lms_courses.course_id", ondelete="CASCADE"), nullable=False),
        Column("link", String(255), nullable=False),
        Column("assignment_id", String(32), ForeignKey("assignments.id", ondelete="SET NULL"), index=True),
        Column("url", Text, nullable=False),
        Column("resource", Text),
        Column("title", Text, nullable=False),
        Column("failures", Integer, nullable=False, server_default="0"),
        Column("paused_until", BigInteger, nullable=False, server_default="0"),
        Index("lms_links", "course_id", "link", unique=True),
    )
    op.create_table(
        "lms_scores",
        Column("line_item_id", String(32), ForeignKey("lms_line_items.id", ondelete="CASCADE"), primary_key=True),
        Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True, index=True),
        Column("state", String(16), nullable=False),
        Column("reason", Text, nullable=False, server_default=""),
        Column("changes", Integer, nullable=False, server_default="0"),
        Column("due_at", BigInteger, index=True),
        Column("taken_at", BigInteger, nullable=False, server_default="0"),
        Column("is_taken", Boolean, nullable=False, server_default=false()),
        Column("failures", Integer, nullable=False, server_default="0"),
        Column("is_submitted", Boolean, nullable=False, server_default=false()),
        Column("sent", Text, nullable=False, server_default=""),
    )
