"""What very long logs cost: their own first opening, everyone else's pages meanwhile, and the gradebook."""

import asyncio
import random
import time
from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import cycle, islice
from statistics import median

from common import machine, percentile
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.integer.moves import Visit
from pivot_tutor.activities.pivoting.moves import Claim
from pivot_tutor.maths import limits
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.store.database import Database
from pivot_tutor.store.sessions import Record, Sessions, with_move
from pivot_tutor.tutor.moves import Jump, Move, Plain
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.sources import Run
from serving import PASSWORD, Client, Server, enrolled, scratch

Player = Callable[[Session], Move]
RUNS = 5


def between_nodes(session: Session) -> Move:
    """To and fro between two open nodes, and at the end jumps from one end of that path to the other."""
    waiting = [k for k, node in enumerate(session.state.search.nodes) if node.fate == "open"]
    if session.revision >= 0.9 * limits.SESSION_MOVES:
        return Jump(pivots=0 if session.steps else session.tip.count)
    if len(waiting) < 2:
        return Plain(type="auto")
    return Visit(node=next(k for k in waiting if k != session.state.search.current) + 1)


def wrong_claims(session: Session) -> Move:
    return Claim(status="unbounded")


def any_pivot(session: Session) -> Move:
    draw, integers = random.Random(session.revision), session.state.position.dictionary.integers
    cells = (Cell(*(draw.randrange(size - 1) for size in integers.shape)) for _ in cycle([0]))
    return session.state.named(next(cell for cell in islice(cells, 1000) if integers[cell]))


def fill(sessions: Sessions, record: Record, player: Player, moves: int = limits.SESSION_MOVES) -> Record:
    batch = []
    while record.session.revision < moves and record.size < limits.SESSION_BYTES:
        batch.append(with_move(record, player(record.session)))
        record = batch[-1].after
        if len(batch) == 100:
            assert all(sessions.store_together(batch))
            batch = []
    assert all(sessions.store_together(batch))
    return record


def long_logs(location: str, homework: list[str]) -> Iterator[tuple[str, Record]]:
    draw = random.Random(1)
    numbers = [[draw.randint(1, 9) for _ in range(60)] for _ in range(62)]
    dense = Run(problem={"c": numbers[0], "b": numbers[1], "A": numbers[2:]}, method="free").setup(CATALOGUE)
    with closing(Database(location)) as database:
        sessions = Sessions(database, CATALOGUE)
        yield "Homework: between two nodes, then jumps", fill(sessions, sessions.get(homework[0]), between_nodes)
        yield "Homework: wrong claims", fill(sessions, sessions.get(homework[1]), wrong_claims)
        yield "Free pivots on a dense 60 × 60", fill(sessions, sessions.create(dense, "nobody"), any_pivot, moves=2000)


async def seconds(client: Client, path: str) -> float:
    began = time.perf_counter()
    status, _ = await client.send(path)
    assert status == 200, (path, status)
    return time.perf_counter() - began


async def opening(port: int, key: str, assignment: str) -> list[float]:
    """On a new server: the gradebook, a visitor's page at rest, the long session, and that page meanwhile."""
    with closing(Client(port)) as teacher, closing(Client(port)) as visitor:
        await teacher.json("/api/login", {"name": "teacher", "password": PASSWORD})
        gradebook = median([await seconds(teacher, f"/assignments/{assignment}") for _ in range(5)])
        at_rest = median([await seconds(visitor, "/") for _ in range(20)])
        replay, meanwhile = asyncio.create_task(seconds(teacher, f"/api/sessions/{key}")), []
        while not replay.done():
            meanwhile.append(await seconds(visitor, "/"))
        return [gradebook, at_rest, await replay, median(meanwhile), percentile(meanwhile, 0.99)]


if __name__ == "__main__":
    print(machine(), "\n| Log | Moves | Cached | Gradebook | Home page | First opening | Home page meanwhile | p99 |")
    with scratch() as location:
        assignment, pupils = enrolled(location, 2, kind="branch-and-bound")
        for name, record in list(long_logs(location, [pupil.session for pupil in pupils])):
            runs = []
            for _ in range(RUNS):
                with closing(Server(location)) as server:
                    runs.append(asyncio.run(opening(server.port, record.id, assignment)))
            times = " | ".join(f"{median(column) * 1000:,.0f} ms" for column in zip(*runs, strict=True))
            print(
                f"| {name} | {record.session.revision:,} | {record.session.weight / 1e6:.0f} MB | {times} |", flush=True
            )
