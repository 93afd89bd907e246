"""The methods. A new one is a small file here and an entry in METHODS."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.methods import artificials, criss_cross, free, self_dual, simplex, stand_ins, two_phase
from pivot_tutor.maths.lp.methods.phase import PhaseStart
from pivot_tutor.maths.lp.problem import Problem

MethodName = Literal[
    "free", "primal", "dual", "lexicographic", "two-phase", "dual-primal", "primal-dual", "self-dual", "criss-cross",
    "big-m", "artificial", "bounded",
]  # fmt: skip


class Method(NamedTuple):
    title: str
    start: Callable[[Dictionary], PhaseStart]


METHODS: dict[MethodName, Method] = {
    "primal": Method("Primal simplex", simplex.primal),
    "dual": Method("Dual simplex", simplex.dual),
    "lexicographic": Method("Lexicographic", simplex.lexicographic),
    "two-phase": Method("Two-phase", two_phase.two_phase),
    "dual-primal": Method("Dual-primal", stand_ins.dual_primal),
    "primal-dual": Method("Primal-dual", stand_ins.primal_dual),
    "self-dual": Method("Self-dual", self_dual.self_dual),
    "criss-cross": Method("Criss-cross", criss_cross.criss_cross),
    "free": Method("Free pivoting", free.free),
}
# These lay the problem out as it was written, and not in standard form.
WITH_ARTIFICIALS: dict[MethodName, Callable[[EqualityForm], PhaseStart]] = {
    "big-m": artificials.big_m,
    "artificial": artificials.two_phases,
}


def default_method(problem: Problem) -> MethodName:
    """The simplest that can start. Signs settle it, so a problem that is too large is never laid out."""
    first = problem.dictionary() if problem.start else None
    if not (first.negative() if first else any(limit.p < 0 for limit in problem.b)):
        return "primal"
    return "dual-primal" if (first.improving() if first else any(gain.p > 0 for gain in problem.c)) else "dual"
