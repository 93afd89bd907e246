"""Short ways to set up problems and sessions."""

import json
import random
import re
import socket
import sqlite3
import threading
import time
from collections import deque
from contextlib import closing, contextmanager
from html import unescape
from pathlib import Path

import psycopg
import uvicorn
from sympy import Rational

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.tutor.exercises import Exercise
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session
from pivot_tutor.web.study.sessions import NewSession
from pivot_tutor.write.writer import Writer

DATA = Path(__file__).parent / "data"
TAHA = "min 4 x1 + x2\n3 x1 + x2 = 3\n4 x1 + 3 x2 >= 6\nx1 + 2 x2 <= 4"
PIVOTED = [name for activity in CATALOGUE if isinstance(activity, Pivoting) for name in activity.examples]


def cases(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))


def finished(problem, *plan):
    return deque(begin(problem, *plan).run(), maxlen=1)[0]


def drawn(**options):
    exercise = Exercise(**options)
    return CATALOGUE.draw(exercise, exercise.seed, exercise.index).problem


def session_of(problem, catalogue=CATALOGUE, **options):
    source = {"example": problem} if isinstance(problem, str) else problem
    return Session.start(NewSession.model_validate({"problem": source, **options}).setup(catalogue))


def moved(session, *moves):
    """Moves are written "x1 w1", "auto", "optimal", or as the API takes them."""
    for move in moves:
        if move in ("optimal", "unbounded", "infeasible"):
            move = {"type": "claim", "status": move}
        elif isinstance(move, str):
            enter, _, leave = move.partition(" ")
            move = {"type": "pivot", "enter": enter, "leave": leave} if leave else {"type": move}
        session = applied(session, [judged(session, CATALOGUE.moves.validate_python(move))])
    return session


def said(session):
    return Writer().say(session.feedback.message)


def start(client, problem="first-example", **options):
    source = {"example": problem} if isinstance(problem, str) else problem
    response = client.post("/api/sessions", json={"problem": source, **options})
    assert response.status_code == 201, response.text
    return response.json()


def send(client, state, kind, **fields):
    return client.post(f"/api/sessions/{state['id']}/moves", json={"type": kind, **fields})


def board_state(html):
    return json.loads(unescape(re.search(r'data-state="([^"]*)"', html)[1]))


def answer(**values):
    return {"type": "answer", "values": values}


def hinted(client, state):
    """Takes the move that the third hint names."""
    for _ in range(3):
        suggestion = send(client, state, "hint").json()["feedback"].get("suggestion")
    return client.post(f"/api/sessions/{state['id']}/moves", json=suggestion).json()


def random_model(seed, names=("x1", "x2", "x3", "x4")):
    draw = random.Random(seed)

    def number():
        return Rational(draw.randint(-9, 9), draw.choice([1, 1, 2, 3, 7]))

    def limits():
        low, width = number(), abs(number())
        return draw.choice([(low, None), (None, low), (low, low + width), (low, low)])

    def terms():
        return {name: value for name in chosen if (value := number())}

    chosen = draw.sample(names, 3)
    variables = [Variable(name, *draw.choice([(Rational(0), None), (None, None), limits()])) for name in chosen]
    rows = [Constraint(terms(), *limits(), draw.choice(["", "", *names])) for _ in range(draw.randint(1, 3))]
    return Model(draw.random() < 0.5, terms(), tuple(variables), tuple(rows), draw.choice([Rational(0), number()]))


def general_model(seed):
    """Any sense, relation and bound, in halves that doubles hold exactly. Ties and redundant rows are the rule."""
    draw = random.Random(seed)
    point = {f"x{j}": Rational(draw.choice([0, 0, 1, 2])) for j in range(1, draw.randint(2, 4) + 1)}

    def number():
        return Rational(draw.choice([-4, -2, -2, -1, 0, 0, 0, 1, 2, 2, 4, 6]), 2)

    def limits(value):
        low, high = value - draw.choice([0, 0, 1]), value + draw.choice([0, 0, 2])
        return draw.choice([(low, None), (None, high), (None, high), (value, value), (low, high)])

    def row(terms):
        terms = {name: value for name, value in terms.items() if value}
        value = sum((point[name] * a for name, a in terms.items()), Rational(draw.choice([0] * 7 + [-3, 3])))
        return Constraint(terms, *limits(value))

    rows = [row({name: number() for name in point}) for _ in range(draw.randint(1, 4))]
    first, second = draw.choice(rows).terms, draw.choice(rows).terms
    both = {name: first.get(name, 0) + second.get(name, 0) for name in point}
    rows += draw.choice([[], [rows[0]], [rows[0].times(Rational(-2))], [row(both)], [row({"x1": Rational(1)})]])
    signs = [(Rational(0), None)] * 4 + [(None, None)]
    variables = tuple(
        Variable(name, *draw.choice([*signs, limits(value), (value - 1, value + 1)])) for name, value in point.items()
    )
    objective = {name: value for name in point if (value := number())}
    return Model(draw.random() < 0.5, objective, variables, tuple(draw.sample(rows, len(rows))), number())


def sql(database, *statements):
    """Run statements past the product, and return the rows of the last."""
    is_sqlite = "://" not in database
    with closing(sqlite3.connect(database) if is_sqlite else psycopg.connect(database)) as connection:
        cursors = [connection.execute(statement) for statement in statements]
        rows = cursors[-1].fetchall() if cursors[-1].description else []
        connection.commit()
        return rows


@contextmanager
def serving(app, port=0, **options):
    """A real server in a thread. Yields its address."""
    config = uvicorn.Config(
        app, log_level="critical", ws="none", loop="asyncio", timeout_graceful_shutdown=1, **options
    )
    with socket.create_server(("127.0.0.1", port)) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer's body waits 40 ms
        server = uvicorn.Server(config)
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            while not server.started and thread.is_alive():
                time.sleep(0.01)
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            thread.join()
