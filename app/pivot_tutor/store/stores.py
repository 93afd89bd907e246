"""Every kind of query, over one database."""

from typing import NamedTuple, Self

from pivot_tutor.store.accounts import Accounts
from pivot_tutor.store.allowance import Allowance
from pivot_tutor.store.changes import Changes
from pivot_tutor.store.courses import Courses
from pivot_tutor.store.database import Database
from pivot_tutor.store.grades import Grades
from pivot_tutor.store.homework import Homework
from pivot_tutor.store.lectures import Lectures
from pivot_tutor.store.lms.stores import LmsStores
from pivot_tutor.store.mistakes import Mistakes
from pivot_tutor.store.outbox import Outbox
from pivot_tutor.store.paths import Paths
from pivot_tutor.store.rosters import Rosters
from pivot_tutor.store.sessions import Sessions
from pivot_tutor.store.staff import Staff
from pivot_tutor.tutor.catalogue import Catalogue


class Stores(NamedTuple):
    sessions: Sessions
    accounts: Accounts
    courses: Courses
    rosters: Rosters
    staff: Staff
    changes: Changes
    homework: Homework
    grades: Grades
    mistakes: Mistakes
    paths: Paths
    outbox: Outbox
    lectures: Lectures
    allowance: Allowance
    lms: LmsStores

    @classmethod
    def of(cls, database: Database, catalogue: Catalogue, anonymous_megabytes: float) -> Self:
        return cls(
            Sessions(database, catalogue),
            Accounts(database),
            Courses(database),
            Rosters(database),
            Staff(database),
            Changes(database),
            Homework(database, catalogue),
            Grades(database),
            Mistakes(database),
            Paths(database),
            Outbox(database),
            Lectures(database),
            Allowance(database, anonymous_megabytes),
            LmsStores.of(database),
        )
