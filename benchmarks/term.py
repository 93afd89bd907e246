"""Opening the gradebook of a term: 1,000 students and 12 assignments of five problems, scored by steps.

Everyone has solved every problem with one mistake, and one student in ten did the last steps late.
"""

import asyncio
import sqlite3
import time
from contextlib import closing
from itertools import cycle
from statistics import median

from common import machine
from gradebook import work_everything
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.dealing import checked
from pivot_tutor.course.roster import read_roster
from pivot_tutor.store.database import Database, milliseconds
from pivot_tutor.store.stores import Stores
from serving import PASSWORD, Client, Server, scratch

STUDENTS, ASSIGNMENTS = 1000, 12
WEEK = {"due": "2099-01-01T00:00Z", "scoring": "steps", "late_credit": 0.5, "parts": [{"kind": "primal", "count": 5}]}


def set_up(location: str) -> str:
    """The students share fifty sets of problems, to set up quickly."""
    with closing(Database(location)) as database:
        store = Stores.of(database, CATALOGUE, 0)
        store.accounts.set_password("teacher", PASSWORD)
        course = store.courses.create(store.accounts.named("teacher").id, "Term", "UTC")
        listed = read_roster("Name,ID,Section\n" + "".join(f"S {k},{k},{k % 8}\n" for k in range(STUDENTS)))
        students = [student.id for _, student in store.rosters.apply(course.id, listed, {}, "teacher").entries]
        for week in range(ASSIGNMENTS):
            problems = checked(
                CATALOGUE, assignment := Assignment.model_validate({"title": f"Week {week + 1}", **WEEK})
            )
            if week == 0:
                dealt = [list(problems.deal(CATALOGUE, "secret", str(k), assignment.latest())) for k in range(50)]
            store.homework.store_dealt(store.homework.post(course.id, problems), dict(zip(students, cycle(dealt))))
    work_everything(location)
    with closing(sqlite3.connect(location)) as connection, connection:
        connection.execute("UPDATE attempts SET opened_at = 1")
        connection.execute(
            "UPDATE moves SET made_at = ? WHERE revision > 2 AND session_id IN (SELECT session_id FROM attempts"
            " JOIN students ON students.id = student_id WHERE students.place % 10 = 0)",
            [milliseconds(assignment.due) + 1],
        )
    return course.id


async def report(port: int, course: str) -> None:
    pages = {
        "Gradebook": f"/courses/{course}/grades",
        "Its CSV": f"/api/courses/{course}/grades.csv",
        "Skills": f"/courses/{course}/skills",
    }
    with closing(Client(port)) as teacher:
        await teacher.json("/api/login", {"name": "teacher", "password": PASSWORD})
        for title, address in pages.items():
            found = []
            for _ in range(5):
                began = time.perf_counter()
                status, _ = await teacher.send(address)
                found.append(time.perf_counter() - began)
                assert status == 200
            print(f"| {title} | {median(found):.2f} s | {min(found):.2f} to {max(found):.2f} s |", flush=True)
        totals = [student["total"] for student in (await teacher.json(f"/api/courses/{course}/grades"))["students"]]
    assert (len(totals), sum(total > 80 for total in totals), min(totals) > 0) == (STUDENTS, 0.9 * STUDENTS, True)


if __name__ == "__main__":
    print(machine(), "\n| Page | Median of five | Range |")
    with scratch() as location:
        key = set_up(location)
        with closing(Server(location)) as server:
            asyncio.run(report(server.port, key))
