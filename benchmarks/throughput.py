"""Homework moves a second beside the floor, and what a move costs by subject, by history and by database size."""

import asyncio
import sqlite3
import time
from contextlib import closing
from itertools import cycle, islice
from statistics import median

from common import machine
from serving import ROUTES, Client, Pupil, Server, enrolled, scratch

CLIENTS, SECONDS, ROUNDS = 16, 4, 3


async def rate(port: int, route: str, pupils: list[Pupil]) -> float:
    """Each client finishes its round, so the next run finds its session at the start."""

    async def work(pupil: Pupil) -> int:
        count = 0
        with closing(Client(port, pupil.token)) as client:
            while time.perf_counter() < began + SECONDS:
                for move in pupil.moves:
                    status, content = await client.send(route.format(pupil.session), move, "gzip")
                    assert status == 200, content
                count += len(pupil.moves)
        return count

    began = time.perf_counter()
    return sum(await asyncio.gather(*map(work, pupils))) / (time.perf_counter() - began)


def beside_the_floor() -> None:
    with scratch() as ours, scratch() as bare:
        _, pupils = enrolled(ours, CLIENTS)
        with (
            closing(Server(ours)) as server,
            closing(Server(bare, command="uvicorn floor:app --no-access-log")) as floor,
        ):
            runs = {"floor": (floor.port, "/moves")} | {name: (server.port, route) for name, route in ROUTES.items()}
            rounds = [{name: asyncio.run(rate(*run, pupils)) for name, run in runs.items()} for _ in range(ROUNDS)]
    rates = {name: median(each[name] for each in rounds) for name in runs}
    for name, found in rates.items():
        print(f"| {name} | {found:,.0f} a second | {found / rates['floor']:.0%} |")


async def costs(client: Client, path: str, moves: list[dict], count: int) -> list[float]:
    found = []
    for move in islice(cycle(moves), count):
        began = time.perf_counter()
        status, content = await client.send(path, move)
        found.append((time.perf_counter() - began) * 1000)
        assert status == 200, content
    return found


async def cost_of_rounds(port: int, pupils: list[Pupil], route: str, rounds: int) -> float:
    found = []
    for pupil in pupils:
        with closing(Client(port, pupil.token)) as client:
            found += await costs(client, route.format(pupil.session), pupil.moves, rounds * len(pupil.moves))
    return median(found)


def by_subject() -> None:
    with scratch() as database:
        kinds = {
            k: enrolled(database, 20, kind=k)[1] for k in ("primal", "network-primal", "branch-and-bound", "gomory")
        }
        with closing(Server(database)) as server:
            for name, route in ROUTES.items():
                turns = [
                    {k: asyncio.run(cost_of_rounds(server.port, p, route, 2)) for k, p in kinds.items()}
                    for _ in range(5)
                ]
                print(f"{name}:", ", ".join(f"{k} {median(turn[k] for turn in turns):.2f} ms" for k in kinds))


def by_history() -> None:
    """Short and long sessions take turns, so that the machine's drift falls on both alike."""
    with scratch() as database:
        _, pupils = enrolled(database, 20)
        with closing(Server(database)) as server:
            for pupil in pupils[:10]:
                asyncio.run(cost_of_rounds(server.port, [pupil], ROUTES["JSON"], 1000 // len(pupil.moves) + 1))
            asyncio.run(cost_of_rounds(server.port, pupils[10:], ROUTES["JSON"], 2))
            for name, route in ROUTES.items():
                pairs = [
                    [asyncio.run(cost_of_rounds(server.port, [p], route, 3)) for p in pupils[k::10]] for k in range(10)
                ]
                long, short = map(median, zip(*pairs, strict=True))
                print(f"{name}: {short:.2f} ms after 10 moves, {long:.2f} ms after 1,000")


def by_database() -> None:
    with scratch() as small, scratch() as large:
        classes = {location: enrolled(location, 20)[1] for location in (small, large)}
        for location, count in ((small, 10**4), (large, 10**6)):
            with closing(sqlite3.connect(location)) as connection, connection:
                numbers = "WITH RECURSIVE n(k) AS (SELECT 1 UNION ALL SELECT k + 1 FROM n WHERE k < ?) "
                setup = "(SELECT setup FROM sessions LIMIT 1)"
                one = f"SELECT hex(randomblob(8)), 'filler', '', {setup}, NULL, NULL, 9e12, 0 FROM n"
                connection.execute(f"{numbers} INSERT INTO sessions {one}", [count // 20])
                verdict = "1, 'ok', 'step', NULL, 'ratio_test', NULL, 1, NULL, NULL"
                each = f"SELECT id, k, ?, {verdict}, 0, 0, 0, 1, 2, 1, 1 FROM sessions, n WHERE owner = 'filler'"
                connection.execute(
                    f"{numbers} INSERT INTO moves {each}", [20, '{"type":"pivot","enter":"x1","leave":"w1"}']
                )
        with closing(Server(small)) as first, closing(Server(large)) as second:
            servers = ((first.port, classes[small]), (second.port, classes[large]))
            for name, route in ROUTES.items():
                pairs = [[asyncio.run(cost_of_rounds(*server, route, 2)) for server in servers] for _ in range(5)]
                few, many = map(median, zip(*pairs, strict=True))
                print(f"{name}: {few:.2f} ms with 10,000 stored moves, {many:.2f} ms with 1,000,000")


if __name__ == "__main__":
    print(machine())
    for measure in (beside_the_floor, by_subject, by_history, by_database):
        measure()
