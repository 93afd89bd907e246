"""The tables as they are today. Times are milliseconds since 1970, UTC."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    String,
    Table,
    Text,
    false,
    text,
    true,
)

metadata = MetaData()
PATH = "path"  # the practice set of a learner's problems, whose owner is the learner
SOLVES = text("mark = 'solved'")
# Only a problem's first mistakes are counted among the common ones, so that no log can slow the count or sway it.
EARLY_MISTAKES = text("mark = 'mistake' AND mistakes <= 50")

sessions = Table(
    "sessions",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("owner", String(64), nullable=False),
    Column("title", Text, nullable=False),
    Column("setup", Text, nullable=False),
    Column("practice_set", String(64)),
    Column("place", Integer),
    Column("created_at", BigInteger, nullable=False),
    Column("is_kept", Boolean, nullable=False, server_default=false()),  # an instructor has made or embedded it
    Index("sessions_of_a_set", "owner", "practice_set", "place", unique=True),
)

# Rows are only ever added. The key settles a race between two moves at one revision.
# A row has a move, its verdict (see tutor/verdict.py) and the session's totals so far, so a score needs only one.
moves = Table(
    "moves",
    metadata,
    Column("session_id", String(32), ForeignKey("sessions.id", ondelete="CASCADE"), primary_key=True),
    Column("revision", Integer, primary_key=True, autoincrement=False),
    Column("move", Text, nullable=False),
    Column("is_accepted", Boolean, nullable=False),
    Column("code", String(32), nullable=False),
    Column("effect", String(16)),
    Column("mark", String(16)),
    Column("skill", String(32)),
    Column("slip", String(32)),
    Column("is_first_try", Boolean),
    Column("words", Text),
    Column("details", Text),
    Column("mistakes", Integer, nullable=False),
    Column("hints", Integer, nullable=False),
    Column("made_at", BigInteger, nullable=False),
    Column("ahead", Integer),
    # The credit by steps so far (see tutor/credit.py). Moves made before format 3 have none.
    Column("halves", Integer),
    Column("decided", Integer),
    Column("remaining", Integer),
    Index("solving_moves", "session_id", "revision", sqlite_where=SOLVES, postgresql_where=SOLVES),
    Index("early_mistakes", "session_id", "slip", sqlite_where=EARLY_MISTAKES, postgresql_where=EARLY_MISTAKES),
    sqlite_with_rowid=False,
)

instructors = Table(
    "instructors",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("name", String(200), nullable=False),
    Column("folded_name", String(600), nullable=False, unique=True),
    Column("password_hash", Text, nullable=False),
    Column("can_create_courses", Boolean, nullable=False, server_default=true()),  # not if invited only to assist
)

courses = Table(
    "courses",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("title", Text, nullable=False),
    Column("time_zone", String(64), nullable=False),
    Column("join_code", String(16), unique=True),
    Column("created_at", BigInteger, nullable=False),
    Column("mail_domain", Text, nullable=False, server_default=""),
    Column("drop_lowest", Integer, nullable=False, server_default="0"),
    Column("lms_columns", Text, nullable=False, server_default=""),  # Blackboard's own headers, one to a line
    Column("has_class_list", Boolean, nullable=False, server_default=false()),  # one with ids has been imported
    Column("book", String(32)),
)

teaching = Table(
    "teaching",
    metadata,
    Column("instructor_id", Integer, ForeignKey("instructors.id", ondelete="CASCADE"), primary_key=True),
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), primary_key=True),
    Column("role", String(16), nullable=False, server_default="owner"),
)

invitations = Table(
    "invitations",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("token_hash", String(64), nullable=False, unique=True),
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False),
    Column("role", String(16), nullable=False),
    Column("invited_by", Integer, ForeignKey("instructors.id", ondelete="CASCADE"), nullable=False),
    Column("expires_at", BigInteger, nullable=False),
)

students = Table(
    "students",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("place", Integer, nullable=False),
    Column("person", Text, nullable=False),
    Column("link", String(64), nullable=False, unique=True),
    Column("preview_for", Integer, ForeignKey("instructors.id", ondelete="CASCADE")),
    Column("is_dropped", Boolean, nullable=False, server_default=false()),
    Column("is_self_enrolled", Boolean, nullable=False, server_default=false()),  # and no class list has them yet
)

assignments = Table(
    "assignments",
    metadata,
    Column("id", String(32), primary_key=True),
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("definition", Text, nullable=False),
    Column("secret", String(64), nullable=False),
    Column("own_problems", Text, nullable=False, server_default="[]"),  # for each part, null or a stored setup
    Column("weight", Double),  # in the term's total; if null, its points
)

attempts = Table(
    "attempts",
    metadata,
    Column("assignment_id", String(32), ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True),
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True, index=True),
    Column("place", Integer, primary_key=True, autoincrement=False),
    Column("try_number", Integer, primary_key=True, autoincrement=False),
    Column("session_id", String(32), ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False, unique=True),
    Column("opened_at", BigInteger),  # null until then, since large classes are dealt to ahead of time
    Column("worth", Double),  # of a problem in a unit, as its setup has it
)

adjustments = Table(
    "adjustments",
    metadata,
    Column("assignment_id", String(32), ForeignKey("assignments.id", ondelete="CASCADE"), primary_key=True),
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True),
    Column("due", BigInteger),
    Column("score", Double),
    Column("reason", Text, nullable=False),
    Column("extra_minutes", Integer, nullable=False, server_default="0"),
)

# Who changed grades, and when. It names the author and the assignment in words, so that it outlives both.
changes = Table(
    "changes",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("course_id", String(32), ForeignKey("courses.id", ondelete="CASCADE"), nullable=False, index=True),
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), index=True),
    Column("made_at", BigInteger, nullable=False),
    Column("made_by", Text, nullable=False),
    Column("assignment_id", String(32)),
    Column("assignment", Text, nullable=False),
    Column("what", Text, nullable=False),
)

# The outbox, with what became of the last link that each student was sent.
mail = Table(
    "mail",
    metadata,
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), primary_key=True),
    Column("address", Text, nullable=False),
    Column("state", String(16), nullable=False, index=True),
    Column("since", BigInteger, nullable=False),
    Column("reason", Text, nullable=False),
)

# A row with neither an instructor nor a student is a set-up link.
sign_ins = Table(
    "sign_ins",
    metadata,
    Column("token_hash", String(64), primary_key=True),
    Column("instructor_id", Integer, ForeignKey("instructors.id", ondelete="CASCADE")),
    Column("student_id", String(32), ForeignKey("students.id", ondelete="CASCADE"), index=True),
    Column("expires_at", BigInteger, nullable=False, index=True),
)

guesses = Table(
    "guesses",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("counter", String(64), nullable=False, index=True),
    Column("expires_at", BigInteger, nullable=False, index=True),
)

usage = Table(
    "usage",
    metadata,
    Column("counter", String(64), primary_key=True),
    Column("amount", BigInteger, nullable=False),
    Column("expires_at", BigInteger, nullable=False, index=True),
)

lectures = Table(
    "lectures",
    metadata,
    Column("code", String(16), primary_key=True),
    Column("owner", String(64), nullable=False, unique=True),
    Column("session_id", String(32), ForeignKey("sessions.id", ondelete="CASCADE"), nullable=False),
    Column("notation", Text, nullable=False),
    Column("question", Integer, nullable=False),
    Column("asked_at", Integer),
    Column("is_revealed", Boolean, nullable=False),
    Column("expires_at", BigInteger, nullable=False),
)

votes = Table(
    "votes",
    metadata,
    Column("code", String(16), ForeignKey("lectures.code", ondelete="CASCADE"), primary_key=True),
    Column("voter", String(64), primary_key=True),
    Column("move", Text, nullable=False),
)
