"""Opening the gradebook page of a class in which everyone has solved ten problems, with a mistake in each."""

import asyncio
import sqlite3
import time
from contextlib import closing
from statistics import median

from common import machine
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.moves import Claim
from pivot_tutor.store.database import Database
from pivot_tutor.store.sessions import Sessions
from pivot_tutor.store.tables import moves
from serving import PASSWORD, Client, Server, enrolled, scratch, script


def work_everything(location: str) -> None:
    """One session of each distinct problem is played, and its moves are copied to the others."""
    with closing(Database(location)) as database, closing(sqlite3.connect(location)) as connection:
        sessions = Sessions(database, CATALOGUE)
        for (key,) in connection.execute("SELECT min(id) FROM sessions GROUP BY setup").fetchall():
            record = sessions.get(key)
            for move in script(record.session.setup)[:-1]:
                record = sessions.add_move(record, CATALOGUE.moves.validate_python(move))
            sessions.add_move(record, Claim(status=record.session.state.outcome))
        with connection:
            connection.execute(
                f"INSERT OR IGNORE INTO moves SELECT twin.id, {', '.join(moves.c.keys()[1:])}"
                " FROM moves JOIN sessions own ON own.id = session_id JOIN sessions twin ON twin.setup = own.setup"
            )


async def opening(port: int, assignment: str, students: int) -> float:
    found = []
    with closing(Client(port)) as teacher:
        await teacher.json("/api/login", {"name": "teacher", "password": PASSWORD})
        for _ in range(5):
            began = time.perf_counter()
            _, page = await teacher.send(f"/assignments/{assignment}")
            found.append(time.perf_counter() - began)
    assert f"{students} of {students} have finished".encode() in b" ".join(page.split())
    return median(found)


if __name__ == "__main__":
    print(machine(), "\n| Students | Median of five | Per student |")
    for students in (250, 1000, 4000):
        with scratch() as location:
            assignment, _ = enrolled(location, students, problems=10)
            work_everything(location)
            with closing(Server(location)) as server:
                seconds = asyncio.run(opening(server.port, assignment, students))
        print(f"| {students:,} | {seconds * 1000:,.0f} ms | {seconds / students * 1000:.2f} ms |", flush=True)
