"""A server of our own on loopback, a class enrolled on it, and a client light enough to share its two cores."""

import asyncio
import json
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import cycle, product
from pathlib import Path
from typing import Any, NamedTuple

import psutil

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.dealing import checked
from pivot_tutor.course.roster import read_roster
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.store.accounts import Accounts
from pivot_tutor.store.courses import Courses
from pivot_tutor.store.database import Database
from pivot_tutor.store.homework import Homework
from pivot_tutor.store.rosters import Rosters
from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.tutor.setup import Setup

PASSWORD = "benchmark password"


@contextmanager
def scratch() -> Iterator[str]:
    """A new SQLite file. Set TMPDIR to put it on the disk that you want to measure."""
    folder = tempfile.mkdtemp()
    try:
        yield str(Path(folder, "data.sqlite3"))
    finally:
        shutil.rmtree(folder)


class Server:
    def __init__(self, database: str, *options: str, command: str = "pivot_tutor serve") -> None:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        began, environment = time.perf_counter(), os.environ | {"PIVOT_TUTOR_DATABASE": database}
        arguments = [sys.executable, "-m", *command.split(), "--port", str(self.port), *options]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.process = subprocess.Popen(arguments, env=environment, cwd=Path(__file__).parent, **quiet)
        while not self._answers():
            assert self.process.poll() is None, "the server did not start"
            time.sleep(0.01)
        self.ready_in = time.perf_counter() - began

    def _answers(self) -> bool:
        try:
            with socket.create_connection(("127.0.0.1", self.port)) as connection:
                connection.sendall(b"GET /health HTTP/1.0\r\n\r\n")
                return bool(connection.recv(1))
        except OSError:
            return False

    def megabytes(self) -> float:
        """Of the largest process."""
        own = psutil.Process(self.process.pid)
        return max(each.memory_info().rss for each in (own, *own.children(recursive=True))) / 1e6

    def close(self) -> None:
        self.process.terminate()
        self.process.wait()


class Client:
    """One visitor on one kept-alive connection."""

    def __init__(self, port: int, sign_in: str = "") -> None:
        self.port, self.cookies = port, {"pivot_sign_in": sign_in} if sign_in else {}
        self.streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None
        self.headers: dict[str, str] = {}

    async def open(self, path: str, body: Any = None, encoding: str = "identity") -> int:
        reader, writer = self.streams = self.streams or await asyncio.open_connection("127.0.0.1", self.port)
        data = b"" if body is None else body if isinstance(body, bytes) else json.dumps(body).encode()
        cookies = "; ".join(map("=".join, self.cookies.items()))
        head = f"{'GET' if body is None else 'POST'} {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: {cookies}\r\n"
        head += f"Accept-Encoding: {encoding}\r\nContent-Type: application/json\r\nContent-Length: {len(data)}\r\n\r\n"
        writer.write(head.encode() + data)
        status, *lines = (await reader.readuntil(b"\r\n\r\n")).decode().split("\r\n")
        self.headers = dict(line.split(": ", 1) for line in lines if line)
        self.cookies.update(line[12:].split(";")[0].split("=") for line in lines if line.startswith("set-cookie: "))
        return int(status.split()[1])

    async def send(self, path: str, body: Any = None, encoding: str = "identity") -> tuple[int, bytes]:
        status = await self.open(path, body, encoding)
        assert self.streams
        return status, await self.streams[0].readexactly(int(self.headers.get("content-length", 0)))

    async def json(self, path: str, body: Any = None) -> Any:
        status, content = await self.send(path, body)
        assert status < 300, (path, status, content)
        return json.loads(content or "null")

    def close(self) -> None:
        if self.streams:
            self.streams[1].close()


class Pupil(NamedTuple):
    token: str
    session: str
    moves: list[dict[str, Any]]


def enrolled(location: str, students: int, problems: int = 1, kind: str = "primal") -> tuple[str, list[Pupil]]:
    """An assignment of 4 × 4 problems, dealt and signed in to. Large classes share fifty sets, to set up quickly."""
    parts = [{"kind": kind, "rows": 4, "columns": 4, "count": problems}]
    assignment = Assignment.model_validate({"title": "Load", "due": "2099-01-01T00:00Z", "parts": parts})
    problems_set = checked(CATALOGUE, assignment)
    dealt = [
        list(problems_set.deal(CATALOGUE, "secret", str(k), assignment.latest())) for k in range(min(students, 50))
    ]
    with closing(Database(location)) as database:
        accounts, courses, homework = Accounts(database), Courses(database), Homework(database, CATALOGUE)
        accounts.set_password("teacher", PASSWORD)
        course = courses.create(accounts.verify("teacher", PASSWORD).id, "Load", "UTC")
        listed = read_roster("Name,ID\n" + "".join(f"S {k},{k}\n" for k in range(students)))
        roster = [student for _, student in Rosters(database).apply(course.id, listed, {}, "teacher").entries]
        stored = homework.post(course.id, problems_set)
        homework.store_dealt(stored, {student.id: own for student, own in zip(roster, cycle(dealt))})
        scripts = cycle([script(own[0][1]) for own in dealt])
        return stored.id, [Pupil(accounts.sign_in(s), homework.deal(stored, s)[1, 1], next(scripts)) for s in roster]


def script(setup: Setup) -> list[dict[str, Any]]:
    """A round that can be repeated: a wrong pivot, the right steps, and back to the start."""
    first, *later = automatic_path(setup)
    cells = map(Cell._make, product(range(len(setup.problem.b)), range(len(setup.problem.c))))
    wrong = next(step for cell in cells if setup.activity.judge(first, step := first.named(cell)).slip)
    return [*(step.model_dump() for step in (wrong, *(state.step for state in later))), {"type": "jump", "pivots": 0}]


ROUTES = {"JSON": "/api/sessions/{}/moves", "page": "/s/{}/board"}
