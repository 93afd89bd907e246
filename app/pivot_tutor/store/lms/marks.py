"""Putting scores in the outbox. Whatever changes a grade does this in the same transaction, so no crash loses one."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, Connection, Update, bindparam, case, insert, literal, select, update

from pivot_tutor.store.database import now
from pivot_tutor.store.lms.tables import lms_line_items, lms_scores, lms_students
from pivot_tutor.store.tables import attempts


def _marking(*conditions: ColumnElement[bool]) -> Update:
    own = lms_scores.c
    # A score that is backing off keeps its time, and one that is already waiting keeps its place in the queue.
    due = case((own.state == "waiting", own.due_at), else_=bindparam("now"))
    return update(lms_scores).where(*conditions).values(state="waiting", changes=own.changes + 1, due_at=due)


_ATTEMPT = attempts.c.session_id == bindparam("session")
_ITS_ITEMS = select(lms_line_items.c.id).join(attempts, attempts.c.assignment_id == lms_line_items.c.assignment_id)
_MARK_A_MOVE = _marking(
    lms_scores.c.student_id == select(attempts.c.student_id).where(_ATTEMPT).scalar_subquery(),
    lms_scores.c.line_item_id.in_(_ITS_ITEMS.where(_ATTEMPT)),
)


def mark_moves(connection: Connection, sessions: Sequence[str]) -> None:
    if sessions:
        connection.execute(_MARK_A_MOVE, [{"session": session, "now": now()} for session in sessions])


def mark_scores(connection: Connection, course: str, assignment: str | None = None, student: str | None = None) -> None:
    """Of a whole course, but for what is named."""
    items = select(lms_line_items.c.id).filter_by(course_id=course)
    if assignment:
        items = items.filter_by(assignment_id=assignment)
    whose = [lms_scores.c.student_id == student] if student else []
    connection.execute(_marking(lms_scores.c.line_item_id.in_(items), *whose), {"now": now()})


def add_missing_scores(connection: Connection, course: str) -> None:
    """There is a row for each line item and each student whom the LMS knows, so a move needs only to update one."""
    item, student = lms_line_items.c.id, lms_students.c.student_id
    has_row = select(lms_scores).where(lms_scores.c.line_item_id == item, lms_scores.c.student_id == student).exists()
    missing = (
        select(item, student, literal("waiting"), literal(now(), lms_scores.c.due_at.type))
        .join(lms_students, lms_students.c.course_id == lms_line_items.c.course_id)
        .where(lms_line_items.c.course_id == course, ~has_row)
    )
    connection.execute(insert(lms_scores).from_select(["line_item_id", "student_id", "state", "due_at"], missing))
