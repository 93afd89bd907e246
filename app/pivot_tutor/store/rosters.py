"""Who is in a course: importing a class list, enrolling by code, and correcting, dropping or merging records."""

from collections import Counter
from collections.abc import Mapping, Sequence

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.importing import Entry, Import, check_settled, planned
from pivot_tutor.course.matching import TITLES, compare, merged, shared_ids
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import Roster
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.changes import Change, log_changes
from pivot_tutor.store.courses import add_students, delete_attempts, enrolled, new_student, student_columns
from pivot_tutor.store.database import Database
from pivot_tutor.store.lms.marks import mark_scores
from pivot_tutor.store.lms.tables import lms_scores, lms_students
from pivot_tutor.store.tables import adjustments, assignments, attempts, changes, courses, moves, sign_ins, students

_DROPPED = {True: "Marked as dropped.", False: "No longer marked as dropped."}


class Rosters:
    def __init__(self, database: Database) -> None:
        self._database = database

    def preview(self, course: str, roster: Roster, answers: Mapping[int, str]) -> Import:
        with self._database.reading() as connection:
            return planned(course, enrolled(connection, course), roster, answers)

    def apply(
        self, course: str, roster: Roster, answers: Mapping[int, str], by: str, drop_absent: bool = False
    ) -> Import:
        with self._database.writing() as connection:
            known = {student.id: student for student in enrolled(connection, course)}
            plan = planned(course, list(known.values()), roster, answers)
            check_settled(plan, roster)
            entries = [_carried_out(entry, drop_absent) for entry in plan.entries]
            add_students(connection, [student for outcome, student in entries if outcome == "new"])
            changed = [(known[s.id], s) for _, s in entries if known.get(s.id, s) != s]
            update_students(connection, course, by, changed)
            if any(person.identifier for person in roster.people):
                connection.execute(update(courses).filter_by(id=course), {"has_class_list": True})
            if roster.lms_columns:
                connection.execute(update(courses).filter_by(id=course), {"lms_columns": "\n".join(roster.lms_columns)})
        return plan._replace(entries=entries)

    def enrol(self, course: str, person: Person) -> Student | None:
        """None if they may be on the roster already: a join code never opens someone else's work."""
        with self._database.writing() as connection:
            for known in enrolled(connection, course):
                _, agrees, differs, _ = compare(known, person)
                if agrees and (agrees != ["name"] or not differs):
                    return None
            add_students(connection, [student := new_student(course, person)._replace(is_self_enrolled=True)])
        return student

    def correct(self, student: Student, person: Person, by: str) -> None:
        """The instructor vouches for the record from then on."""
        with self._database.writing() as connection:
            for other in enrolled(connection, student.course):
                fields = [
                    f for f in shared_ids(person, other.person) if getattr(person, f) != getattr(student.person, f)
                ]
                if other.id != student.id and fields:
                    message = (
                        f"{other.person.name} has that {TITLES[fields[0]]}. If they are one person, merge the records."
                    )
                    raise InputError(message, field=fields[0])
            update_students(
                connection, student.course, by, [(student, student._replace(person=person, is_self_enrolled=False))]
            )

    def set_dropped(self, student: Student, is_dropped: bool, by: str) -> None:
        with self._database.writing() as connection:
            update_students(connection, student.course, by, [(student, student._replace(is_dropped=is_dropped))])

    def merge(self, kept: Student, other: Student, by: str) -> None:
        """No work is lost: where both have some, the other's become further tries, of which the best counts."""
        # What a class list says comes before what a student typed.
        weaker, stronger = (kept, other) if kept.is_self_enrolled and not other.is_self_enrolled else (other, kept)
        whole = kept._replace(
            person=merged(weaker, stronger.person),
            is_dropped=kept.is_dropped and other.is_dropped,
            is_self_enrolled=stronger.is_self_enrolled,
        )
        with self._database.writing() as connection:
            if len(connection.scalars(select(students.c.id).where(students.c.id.in_([kept.id, other.id]))).all()) < 2:
                raise InputError("Choose another student of this course.", field="other")
            _merge_identities(connection, kept.id, other.id)
            for assignment in connection.scalars(select(assignments.c.id).filter_by(course_id=kept.course)).all():
                _merge_adjustments(connection, assignment, kept.id, other.id)
                _merge_attempts(connection, assignment, kept.id, other.id)
            for table in (sign_ins, changes):
                connection.execute(update(table).filter_by(student_id=other.id), {"student_id": kept.id})
            connection.execute(delete(students).filter_by(id=other.id))
            what = f"The record of {other.person.described} was merged into this one."
            log_changes(connection, kept.course, by, [Change(what, student=kept.id)])
            update_students(connection, kept.course, by, [(kept, whole)])
            mark_scores(connection, kept.course, student=kept.id)


def _carried_out(entry: Entry, drop_absent: bool) -> Entry:
    outcome, student = entry
    if outcome == "new":
        return Entry(outcome, new_student(student.course, student.person))
    return Entry(outcome, student._replace(is_dropped=True)) if outcome == "absent" and drop_absent else entry


def update_students(connection: Connection, course: str, by: str, pairs: Sequence[tuple[Student, Student]]) -> None:
    """A name or an id decides whose grade it is, so changing one is logged too."""
    if pairs:
        rows = [{"key": new.id, **student_columns(new)} for _, new in pairs]
        connection.execute(update(students).where(students.c.id == bindparam("key")), rows)
    logged = [
        Change(_DROPPED[new.is_dropped], student=new.id) for old, new in pairs if old.is_dropped != new.is_dropped
    ]
    logged += [
        Change(f"Record: {old.person.described} → {new.person.described}.", student=new.id)
        for old, new in pairs
        if old.person.name != new.person.name or not set(old.person.keys) <= set(new.person.keys)
    ]
    log_changes(connection, course, by, logged)


def _merge_identities(connection: Connection, kept: str, other: str) -> None:
    if len(connection.execute(select(lms_students).where(lms_students.c.student_id.in_([kept, other]))).all()) > 1:
        message = "The LMS knows these as two people, and each has a row in its gradebook. Mark one as dropped instead."
        raise InputError(message, field="other")
    for table in (lms_students, lms_scores):
        connection.execute(update(table).filter_by(student_id=other), {"student_id": kept})


def _merge_adjustments(connection: Connection, assignment: str, kept: str, other: str) -> None:
    query = select(adjustments).filter_by(assignment_id=assignment).where(adjustments.c.student_id.in_([kept, other]))
    rows = [row for row in connection.execute(query) if row.due or row.extra_minutes or row.score is not None]
    if len({(row.due, row.score, row.extra_minutes) for row in rows}) > 1:
        message = "The two records have different extensions or overrides for one assignment. Take one away first."
        raise InputError(message, field="other")
    if rows:
        connection.execute(delete(adjustments).filter_by(assignment_id=assignment, student_id=kept))
        connection.execute(insert(adjustments), rows[0]._asdict() | {"student_id": kept})


def _merge_attempts(connection: Connection, assignment: str, kept: str, other: str) -> None:
    has_moves = select(moves.c.revision).where(moves.c.session_id == attempts.c.session_id).exists()
    query = select(attempts, has_moves.label("has_moves")).filter_by(assignment_id=assignment)
    own, others = (connection.execute(query.filter_by(student_id=student)).all() for student in (kept, other))
    # Problems that were only dealt or only opened give way to those that have come further.
    own_stage, other_stage = (
        max(((r.has_moves, bool(r.opened_at)) for r in rows), default=(0, 0)) for rows in (own, others)
    )
    ours = attempts.c.assignment_id == assignment
    if not other_stage[0] and other_stage <= own_stage:
        delete_attempts(connection, ours & (attempts.c.student_id == other))
        return
    if not own_stage[0]:
        delete_attempts(connection, ours & (attempts.c.student_id == kept))
        own = []
    if own:  # a quiz has one clock, and from the earlier start the later record's work would be late
        started = max(min(row.opened_at for row in rows if row.opened_at) for rows in (own, others))
        opened = attempts.c.student_id.in_([kept, other]) & (attempts.c.opened_at < started)
        connection.execute(update(attempts).where(ours & opened), {"opened_at": started})
    own_count, other_count = (Counter(row.place for row in rows) for rows in (own, others))
    # A unit goes on from its last problem, so the record that has come further in it goes last.
    ahead = {row.place for row in own if row.worth is not None and own_count[row.place] > other_count[row.place]}
    for row in sorted((row for row in own if row.place in ahead), key=lambda row: -row.try_number):
        later = {"try_number": row.try_number + other_count[row.place]}
        connection.execute(update(attempts).filter_by(session_id=row.session_id), later)
    for row in others:
        earlier = max(
            (each.try_number for each in own if each.place == row.place and row.place not in ahead), default=0
        )
        moved = {"student_id": kept, "try_number": earlier + row.try_number}
        connection.execute(update(attempts).filter_by(session_id=row.session_id), moved)
