"""What the pages of a course say of its LMS."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.matching import Candidate, compare, match
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.store.courses import Course
from pivot_tutor.store.database import moment
from pivot_tutor.store.lms.line_items import LineItem
from pivot_tutor.store.lms.scores import Delivery
from pivot_tutor.store.staff import reaches
from pivot_tutor.store.stores import Stores
from pivot_tutor.web.lti.copying import waiting


class Double(NamedTuple):
    """A student from the LMS, and the other records that may be the same person."""

    student: Student
    candidates: list[Candidate]
    is_plain: bool


class Passback(NamedTuple):
    """How the scores of some assignments stand in the LMS."""

    items: list[LineItem]
    deliveries: Mapping[str, Mapping[str, Delivery]]
    without_column: list[str]  # their titles
    outsiders: int  # students whom the LMS does not know

    @property
    def counts(self) -> Counter[str]:
        return Counter(each.state for item in self.items for each in self.deliveries[item.id].values())

    @property
    def reasons(self) -> list[str]:
        """The commonest, for what is not sent."""
        found = Counter(each.reason for item in self.items for each in self.deliveries[item.id].values() if each.reason)
        return [reason for reason, _ in found.most_common(3)]

    def unsent(self, assignment: str, student: str) -> str:
        own = [self.deliveries[item.id].get(student) for item in self.items if item.assignment == assignment]
        return next((state for state in ("refused", "waiting") if any(d and d.state == state for d in own)), "")


def passback(store: Stores, course: Course, assignment: str | None = None) -> Passback | None:
    if store.lms.courses.get(course.id) is None:
        return None
    items = [item for item in store.lms.line_items.of(course.id) if assignment in (None, item.assignment)]
    placed = {item.assignment for item in items}
    asked = [stored for stored in store.homework.of_course(course.id) if assignment in (None, stored.id)]
    titles = [stored.assignment.title for stored in asked if stored.id not in placed]
    outsiders = [each for each in store.lms.students.inside_and_outside(course.id)[1] if not each.is_dropped]
    return Passback(items, store.lms.scores.deliveries(course.id), titles, len(outsiders))


def first_steps(store: Stores, course: Course, instructor: Instructor) -> dict[str, Any]:
    """What may be wanted before a course's first link. It is empty for a course outside any LMS."""
    known = store.lms.courses.get(course.id)
    if known is None:
        return {"lms": None}
    assignments, originals = store.homework.of_course(course.id), waiting(store, course.id)
    before = store.lms.courses.installed_before(known)
    owned = [
        each
        for each in store.courses.taught_by(instructor.id)
        if reaches(store.staff.role(each.id, instructor.id), "instructor" if each.id in before else "owner")
    ]
    can_move = reaches(store.staff.role(course.id, instructor.id), "instructor") and not any(
        map(store.homework.is_begun, assignments)
    )
    return {
        "lms": known,
        "is_new": not (assignments or originals),
        "originals": originals,
        "installed_before": before if can_move else [],
        "has_password": store.lms.staff.has_password(instructor),
        "can_move": can_move,
        "movable_to": [each for each in owned if can_move and store.lms.courses.can_move(known, each)],
    }


def overview(store: Stores, course: Course, instructor: Instructor) -> dict[str, Any]:
    found = first_steps(store, course, instructor)
    if known := found["lms"]:
        inside, outside = store.lms.students.inside_and_outside(course.id)
        found |= {"synced_at": known.synced_at and moment(known.synced_at), "passback": passback(store, course)}
        found |= {"doubles": _doubles(inside, outside)}
    return found


def _doubles(inside: list[Student], outside: list[Student]) -> list[Double]:
    if not outside:
        return []
    sure, questions = match(outside, [student.person for student in inside])
    found = [Double(inside[row], [compare(other, inside[row].person)], True) for row, other in sure.items()]
    found += [Double(inside[question.row], question.candidates, False) for question in questions]
    return sorted(found, key=lambda double: (double.is_plain, double.student.person.name))
