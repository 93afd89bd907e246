"""Every kind of query about LMSs."""

from typing import NamedTuple, Self

from pivot_tutor.store.database import Database
from pivot_tutor.store.lms.copies import Copies
from pivot_tutor.store.lms.courses import LmsCourses
from pivot_tutor.store.lms.line_items import LineItems
from pivot_tutor.store.lms.platforms import Platforms, SigningKeys
from pivot_tutor.store.lms.scores import Scores
from pivot_tutor.store.lms.staff import LmsStaff
from pivot_tutor.store.lms.students import LmsStudents
from pivot_tutor.store.lms.tickets import Tickets


class LmsStores(NamedTuple):
    platforms: Platforms
    keys: SigningKeys
    tickets: Tickets
    courses: LmsCourses
    staff: LmsStaff
    students: LmsStudents
    copies: Copies
    line_items: LineItems
    scores: Scores

    @classmethod
    def of(cls, database: Database) -> Self:
        return cls(
            Platforms(database),
            SigningKeys(database),
            Tickets(database),
            LmsCourses(database),
            LmsStaff(database),
            LmsStudents(database),
            Copies(database),
            LineItems(database),
            Scores(database),
        )
