"""The pictures of a session: its feasible region, and the dual's."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from sympy import Rational

from pivot_tutor.activities.pivoting.scene import Extras, scene
from pivot_tutor.maths.lp.frame import Frame
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.session import Session
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer

SHOWN_STEPS = 40  # the latest, so that a long session draws no slower
_BITS = 4000


def can_be_drawn(problem: Problem, side: str) -> bool:
    return Frame.exists(problem, is_dual=side == "dual") and problem.bits <= _BITS


def scenes(
    session: Session,
    notation: Notation,
    sides: Sequence[str],
    mu: Rational,
    largest_mu: Rational,
    extras: Callable[[Frame], Extras] = lambda frame: Extras(),
) -> dict[str, Any]:
    problem, found = session.setup.problem, {}
    for side in sides:
        if can_be_drawn(problem, side) and (frame := Frame.of(problem, is_dual=side == "dual")):
            path = [state.position.dictionary for _, state in session.path(since=session.steps - SHOWN_STEPS + 1)]
            found[side] = scene(Writer(notation, problem), replace(frame, mu=mu), path, extras(frame), largest_mu)
    return found
