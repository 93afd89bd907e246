"""The tables for LMSs, as they are today."""

from sqlalchemy import BigInteger, Boolean, Column, ForeignKey, Index, Integer, String, Table, Text, false

from pivot_tutor.store.tables import metadata

UNSURE = "?"  # in `sent`, before the last score that is known to have arrived

lms_platforms = Table(
    "lms_platforms",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("registration", Text, nullable=False),
    Column("is_allowed", Boolean, nullable=False),  # a removed one stays, so that its courses are known if it returns
    Column("failures", Integer, nullable=False, server_default="0"),  # in a row, of sending scores
    Column("paused_until", BigInteger, nullable=False, server_default="0"),
)

lms_keys = Table(
    "lms_keys",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("private_key", Text, nullable=False),
    Column("retired_at", BigInteger),
)

# What holds for a while: an invitation to register, a used nonce, a choice of link that is under way.
lms_tickets = Table(
    "lms_tickets",
    metadata,
    Column("token_hash", String(64), primary_key=True),
    Column("content", Text, nullable=False),
    Column("expires_at", BigInteger, nullable=False, index=True),
)

lms_courses = Table(
    "lms_courses",
    metadata,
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

lms_instructors = Table(
    "lms_instructors",
    metadata,
    Column("issuer", String(255), primary_key=True),
    Column("subject", String(255), primary_key=True),
    Column("instructor_id", Integer, ForeignKey("instructors.id", ondelete="CASCADE"), nullable=False, index=True),
)

# Whom a launch has made staff, and what the class list has called them since.
lms_staff = Table(
    "lms_staff",
    metadata,
    Column("course_id", String(32), ForeignKey("lms_courses.course_id", ondelete="CASCADE"), primary_key=True),
    Column("subject", String(255), primary_key=True),
    Column("launched_at", BigInteger, nullable=False),
    Column("listed_as", String(16)),
)

lms_students = Table(
    "lms_students",
    metadata,
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True),
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False),
    Column("issuer", String(255), nullable=False),
    Column("subject", String(255), nullable=False),
    Column("person", Text, nullable=False),  # as the LMS last gave them
    Column("is_listed", Boolean, nullable=False),
    Column("seen_at", BigInteger, nullable=False),
    Index("lms_subjects", "course_id", "issuer", "subject", unique=True),
)

# A copied link still names the assignment that it was made for. It has an original while it waits for its dates,
# then a copy, and neither once that is deleted.
lms_copies = Table(
    "lms_copies",
    metadata,
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), primary_key=True),
    Column("named", String(32), primary_key=True),
    Column("original_id", String(32), ForeignKey("assignments.id", ondelete="SET NULL")),
    Column("copy_id", String(32), ForeignKey("assignments.id", ondelete="SET NULL")),
)

# The column of the LMS's gradebook that belongs to one of its links. It outlasts its assignment, since it still
# has that one's scores.
lms_line_items = Table(
    "lms_line_items",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("course_id", String(32), ForeignKey("lms_courses.course_id", ondelete="CASCADE"), nullable=False),
    Column("link", String(255), nullable=False),
    Column("assignment_id", String(32), ForeignKey("assignments.id", ondelete="SET NULL"), index=True),
    Column("url", Text, nullable=False),
    Column("resource", Text),  # as the LMS last listed it
    Column("title", Text, nullable=False),
    Column("failures", Integer, nullable=False, server_default="0"),
    Column("paused_until", BigInteger, nullable=False, server_default="0"),
    Index("lms_links", "course_id", "link", unique=True),
)

# The outbox of scores. A row says that a grade may have changed, and the score is worked out when it is sent.
lms_scores = Table(
    "lms_scores",
    metadata,
    Column("line_item_id", String(32), ForeignKey("lms_line_items.id", ondelete="CASCADE"), primary_key=True),
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True, index=True),
    Column("state", String(16), nullable=False),
    Column("reason", Text, nullable=False, server_default=""),
    Column("changes", Integer, nullable=False, server_default="0"),
    Column("due_at", BigInteger, index=True),
    Column("taken_at", BigInteger, nullable=False, server_default="0"),  # the timestamp that the LMS is given
    Column("is_taken", Boolean, nullable=False, server_default=false()),
    Column("failures", Integer, nullable=False, server_default="0"),
    Column("is_submitted", Boolean, nullable=False, server_default=false()),  # the LMS has been told of a submission
    Column("sent", Text, nullable=False, server_default=""),  # what the LMS has, as far as is known
)
