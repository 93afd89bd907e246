"""The outbox of scores, as whoever sends them and the gradebook see it.

One process at a time holds a row. It works the score out after taking it, and stamps it with the time of taking, so a
later stamp never has an older score.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, Connection, Update, bindparam, case, func, select, update

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.lms import Platform
from pivot_tutor.course.passback import Score
from pivot_tutor.store.courses import student_of
from pivot_tutor.store.database import Database, now
from pivot_tutor.store.lms.line_items import LineItem
from pivot_tutor.store.lms.tables import UNSURE, lms_courses, lms_line_items, lms_platforms, lms_scores, lms_students
from pivot_tutor.store.tables import attempts, moves, students

State = Literal["waiting", "sent", "refused", "empty"]
HELD_FOR = 30_000  # milliseconds, after which whoever took a row is thought to have died
_APART = 1000  # Moodle refuses a score from the same second as the last
_OWN = lms_scores.c
_PLACED = lms_scores.join(lms_line_items).join(lms_courses).join(lms_platforms)
_HELD = (
    _OWN.line_item_id == bindparam("item"),
    _OWN.student_id == bindparam("student"),
    _OWN.taken_at == bindparam("stamp"),
)


class Taken(NamedTuple):
    item: LineItem
    student: Student
    subject: str
    stamp: int
    changes: int
    failures: int
    sent: str
    is_submitted: bool

    @property
    def last(self) -> Score | None:
        return _loaded(self.sent)

    def is_news(self, score: Score | None) -> bool:
        return self.sent != _stored(score)


class Outcome(NamedTuple):
    """What became of a row that was taken. With the state "sent" or "empty", the LMS has this `score`."""

    state: State
    score: Score | None = None
    again_at: int | None = None
    reason: str = ""
    is_submission: bool = False


class Delivery(NamedTuple):
    state: State
    reason: str
    score: Score | None


def _stored(score: Score | None) -> str:
    return json.dumps(score) if score else ""


def _loaded(sent: str) -> Score | None:
    return Score(*json.loads(known)) if (known := sent.removeprefix(UNSURE)) else None


def _held(row: Taken) -> dict[str, object]:
    return {"item": row.item.id, "student": row.student.id, "stamp": row.stamp}


def _unsure() -> ColumnElement[str]:
    return case((_OWN.sent.startswith(UNSURE), _OWN.sent), else_=UNSURE + _OWN.sent)


def _is_due() -> ColumnElement[bool]:
    is_free = _OWN.taken_at + case((_OWN.is_taken, HELD_FOR), else_=_APART) <= now()
    is_open = (
        lms_platforms.c.is_allowed & (lms_platforms.c.paused_until <= now()) & (lms_line_items.c.paused_until <= now())
    )
    return (_OWN.due_at <= now()) & is_free & is_open & lms_line_items.c.assignment_id.is_not(None)


class Scores:
    def __init__(self, database: Database) -> None:
        self._database = database

    def deliveries(self, course: str) -> Mapping[str, Mapping[str, Delivery]]:
        """By line item, and then by student."""
        present = case((_OWN.due_at <= now(), "waiting"), else_=_OWN.state)
        query = select(_OWN.line_item_id, _OWN.student_id, present, _OWN.reason, _OWN.sent).join(lms_line_items)
        found: defaultdict[str, dict[str, Delivery]] = defaultdict(dict)
        with self._database.reading() as connection:
            for item, student, state, reason, sent in connection.execute(
                query.where(lms_line_items.c.course_id == course)
            ):
                found[item][student] = Delivery(state, reason, _loaded(sent))
        return found

    def send_again(self, course: str, assignment: str | None, student: str | None) -> None:
        """At once, and even what the LMS is thought to have."""
        items = select(lms_line_items.c.id).filter_by(course_id=course)
        items = items.filter_by(assignment_id=assignment) if assignment else items
        again = update(lms_scores).where(_OWN.line_item_id.in_(items))
        again = again.filter_by(student_id=student) if student else again
        platform = select(lms_courses.c.platform_id).filter_by(course_id=course).scalar_subquery()
        unsure = case((_OWN.sent == "", ""), else_=_unsure())
        with self._database.writing() as connection:
            connection.execute(
                again.values(
                    state="waiting", reason="", changes=_OWN.changes + 1, due_at=now(), failures=0, sent=unsure
                )
            )
            connection.execute(update(lms_platforms).where(lms_platforms.c.id == platform), {"paused_until": 0})
            connection.execute(update(lms_line_items).where(lms_line_items.c.id.in_(items)), {"paused_until": 0})

    def platforms_due(self) -> list[Platform]:
        query = select(lms_platforms.c.registration).select_from(_PLACED).where(_is_due()).distinct()
        with self._database.reading() as connection:
            return [Platform.model_validate_json(stored) for stored in connection.scalars(query)]

    def take(self, platform: Platform, most: int) -> list[Taken]:
        item = lms_line_items.c
        query = (
            select(
                item.id, item.assignment_id, item.url, item.title,
                lms_students.c.subject, _OWN.changes, _OWN.failures, _OWN.sent, _OWN.is_submitted, students,
            )
            .select_from(_PLACED.join(students, students.c.id == _OWN.student_id))
            .join(lms_students, lms_students.c.student_id == _OWN.student_id)
            .where(lms_platforms.c.id == platform.id)
            .order_by(_OWN.failures, _OWN.due_at)
            .limit(most)
        )  # fmt: skip
        with self._database.writing() as connection:
            rows, stamp = connection.execute(query.where(_is_due())).all(), now()
            taken = [Taken(LineItem(*row[:4]), student_of(row[9:]), row[4], stamp, *row[5:9]) for row in rows]
            _update(connection, update(lms_scores).where(*_HELD[:2]), taken, taken_at=stamp, is_taken=True)
        return taken

    def begin_sending(self, rows: Sequence[Taken]) -> list[Taken]:
        """Those that are still held, and not merged into another record.

        After a crash or a timeout nobody knows what the LMS has, so whatever comes next must be sent.
        """
        if not rows:
            return []
        unknown = update(lms_scores).where(*_HELD).values(sent=_unsure())
        with self._database.writing() as connection:
            return [row for row in rows if connection.execute(unknown, _held(row)).rowcount]

    def settle(self, outcomes: Sequence[tuple[Taken, Outcome | None]]) -> None:
        """A row with no outcome was not tried, and is put back as it was."""
        held = update(lms_scores).where(*_HELD)
        with self._database.writing() as connection:
            for row, outcome in outcomes:
                if outcome is None:
                    # "Send again" may have come meanwhile, which sets `sent` as well.
                    _update(connection, held.filter_by(changes=row.changes), [row], sent=row.sent)
                    _update(connection, held, [row], is_taken=False)
                    continue
                state, score, again_at, reason, _ = outcome
                failures = row.failures + 1 if state == "waiting" else 0
                _update(connection, held, [row], is_taken=False, reason=reason, failures=failures)
                if state in ("sent", "empty"):
                    _update(connection, held, [row], sent=_stored(score))
                if state == "refused":
                    _update(connection, held, [row], sent=row.sent)
                if outcome.is_submission:
                    _update(connection, held, [row], is_submitted=True)
                # A grade that has changed meanwhile stays waiting.
                unchanged = held if state == "waiting" else held.filter_by(changes=row.changes)
                _update(connection, unchanged, [row], state=state, due_at=again_at)

    def note_failure(self, failing: Platform | LineItem, pause: Callable[[int], int]) -> None:
        """Nothing goes to it for as many milliseconds as `pause` makes of its failures in a row."""
        table = lms_platforms if isinstance(failing, Platform) else lms_line_items
        with self._database.writing() as connection:
            failures = connection.scalar(select(table.c.failures).filter_by(id=failing.id)) or 0
            paused = {"failures": failures + 1, "paused_until": now() + pause(failures)}
            connection.execute(update(table).filter_by(id=failing.id), paused)

    def note_success(self, platform: Platform, items: Collection[str]) -> None:
        with self._database.writing() as connection:
            connection.execute(update(lms_platforms).filter_by(id=platform.id), {"failures": 0})
            connection.execute(update(lms_line_items).where(lms_line_items.c.id.in_(items)), {"failures": 0})

    def last_move(self, row: Taken) -> int | None:
        query = select(func.max(moves.c.made_at)).join(attempts, attempts.c.session_id == moves.c.session_id)
        with self._database.reading() as connection:
            found: int | None = connection.scalar(
                query.where(attempts.c.assignment_id == row.item.assignment, attempts.c.student_id == row.student.id)
            )
        return found


def _update(connection: Connection, statement: Update, rows: Sequence[Taken], **values: object) -> None:
    if rows:
        connection.execute(statement.values(**values), [_held(row) for row in rows])
