"""A real server is killed, and the LMS is stopped, while scores are waiting."""

import socket
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress

import httpx2
import pytest
from starlette.responses import Response

from campus import SITE, Campus
from classroom import ok, solve_first_example
from helpers import serving, sql
from lms import Lms
from pivot_tutor.store.lms.scores import HELD_FOR


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def eventually(is_so):
    deadline = time.monotonic() + 90
    while time.monotonic() < deadline:
        with suppress(httpx2.TransportError):
            if is_so():
                return
        time.sleep(0.1)
    pytest.fail("It never came about.")


@contextmanager
def killed_afterwards(database):
    """A client of a server process, which gets no chance to tidy up."""
    port = free_port()
    command = [
        sys.executable,
        "-m",
        "pivot_tutor",
        "serve",
        "--port",
        str(port),
        "--database",
        database,
        "--site",
        SITE,
    ]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as server:
        try:
            with httpx2.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False) as client:
                eventually(lambda: client.get("/health"))
                yield client
        finally:
            server.kill()


@pytest.mark.sweep
def test_no_score_is_lost_when_the_server_is_killed_and_the_lms_is_down(client, database):
    lms, port, users = Lms(), free_port(), [f"user{k}" for k in range(6)]
    lms.address = f"http://localhost:{port}"
    with serving(lms, port):
        course = Campus(client.app, lms, clock=None).set_up()
        for user in users:
            lms.enrol(user)
        work = [course.working(user) for user in users]

    def solve(server, place):
        browser, state = work[place]
        server.headers["cookie"] = f"pivot_sign_in={browser.cookies['pivot_sign_in']}"
        for _ in range(place):
            course.slips(server, state)
        solve_first_example(server, state)

    def reasons():
        return [reason for (reason,) in sql(database, "select reason from lms_scores")]

    # The LMS is down. The last solution is answered just before the kill.
    with killed_afterwards(database) as server:
        for place in range(5):
            solve(server, place)
        eventually(lambda: any("could not be reached" in reason for reason in reasons()))
        solve(server, 5)

    def hang():
        is_sending.set()
        is_killed.wait(90)
        return Response(status_code=500)

    # The LMS is back, and takes two scores. The server is killed while it waits for the answer to the third.
    is_sending, is_killed = threading.Event(), threading.Event()
    lms.instead["items"] += [lambda: None, lambda: None, hang]
    with serving(lms, port):
        with killed_afterwards(database) as server:
            assert is_sending.wait(90)
            server.headers["cookie"] = f"pivot_sign_in={course.teacher.cookies['pivot_sign_in']}"
            address = f"/api/assignments/{course.assignment}/students/{course.students()['User0'].id}"
            ok(server.put(address, json={"score": 0.25, "reason": "Made while the LMS hangs"}))
        is_killed.set()
        assert sum(lms.score(course.link, user) is not None for user in users) == 2

        sql(database, f"update lms_scores set taken_at = taken_at - {HELD_FOR}")  # instead of waiting so long
        with killed_afterwards(database):
            eventually(lambda: sql(database, "select 1 from lms_scores where state = 'waiting'") == [])
    assert [lms.score(course.link, user) for user in users] == [0.25, 1.8, 1.6, 1.4, 1.2, 1]
    assert (lms.faults, lms.asked["stale"]) == ([], 0)
