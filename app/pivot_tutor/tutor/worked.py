"""A run written out in full: the problem, every step, and the answer."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pydantic import BaseModel

from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.tutor.feedback import objection_to
from pivot_tutor.tutor.history import PathNode
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.write.document import Block, Heading
from pivot_tutor.write.message import Message


def last_state(setup: Setup[Any]) -> Any:
    return deque(setup.activity.run(setup), maxlen=1)[0]


def result(setup: Setup[Any]) -> BaseModel:
    return setup.activity.result(last_state(setup))


def summary(setup: Setup[Any]) -> Sequence[Block]:
    return setup.activity.summary(last_state(setup))


def session_blocks(session: Session) -> Iterator[Block]:
    """The student's own path. In practice the answer stays out until the problem is solved."""
    setup = session.setup
    yield Heading(setup.title, starts_page=True)
    yield from setup.activity.problem_blocks(setup)
    yield Heading(setup.method_line)
    steps = ((state, _objection(session, node)) for node, state in session.path())
    yield from _path_blocks(setup, steps, session.is_secret)


def _objection(session: Session, node: PathNode) -> Message | None:
    if not (node.moves and node.moves[0].verdict.slip):
        return None
    return node.moves[0].verdict.objection or objection_to(session.at(node.count - 1), node.moves[0])


def question_blocks(setup: Setup[Any]) -> list[Block]:
    """The problem as a worksheet asks it."""
    return [setup.activity.instruction(setup), *setup.activity.problem_blocks(setup)]


def solution_blocks(setup: Setup[Any]) -> Iterator[Block]:
    yield from setup.activity.problem_blocks(setup)
    yield Heading(setup.method_line)
    yield from automatic_blocks(setup)


def automatic_blocks(setup: Setup[Any]) -> Iterator[Block]:
    return run_blocks(setup, automatic_path(setup))


def run_blocks(setup: Setup[Any], states: Iterable[Any]) -> Iterator[Block]:
    return _path_blocks(setup, ((state, None) for state in states), is_secret=False)


def _path_blocks(setup: Setup[Any], steps: Iterable[tuple[Any, Message | None]], is_secret: bool) -> Iterator[Block]:
    before = None
    for state, objection in steps:
        yield from setup.activity.step_blocks(before, state, objection)
        before = state
    yield from setup.activity.closing_blocks(before, is_secret)
