"""The units of pivoting. Their pages are in templates/units/."""

from pivot_tutor.activities.pivoting.arithmetic import FEW
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.steps import limiting
from pivot_tutor.tutor.exercises import ALONE, CUES, Outcome, Unit
from pivot_tutor.tutor.setup import Setup

BY_HAND = {RATIOS: "with the ratios by hand", FEW: "with arithmetic by hand", "dual": "with the dual by hand"}
TO_RATIOS = (CUES, ALONE, RATIOS)
TO_ARITHMETIC = (*TO_RATIOS, FEW)
OPTIMAL: tuple[Outcome, ...] = ("optimal",)
OR_UNBOUNDED: tuple[Outcome, ...] = ("optimal", "optimal", "unbounded")
OR_INFEASIBLE: tuple[Outcome, ...] = ("optimal", "optimal", "infeasible")
ANY_END: tuple[Outcome, ...] = ("optimal", "unbounded", "optimal", "infeasible")
_PRIMAL, _DUAL = ("column", "ratio_test"), ("row", "dual_ratio_test")


def is_plain(setup: Setup[Problem]) -> bool:
    """No pivot is degenerate, and some ratio test has more than one row to compare."""
    *path, _ = (state.position for state in setup.activity.run(setup))
    choices = [position.choice() for position in path]
    is_degenerate = any(step.view.is_degenerate(row) for step, row, _ in choices)
    return not is_degenerate and any(len(limiting(step.view, column)) > 1 for step, _, column in choices)


UNITS = {
    "primal": Unit(
        "The simplex method", "polygon", "primal", (*_PRIMAL, "end", "pivot_arithmetic"), TO_ARITHMETIC, OPTIMAL,
        probes=(None, "smallest_constant", "not_limiting", "smallest_constant"), suits=is_plain,
    ),
    "ends": Unit(
        "Optimal or unbounded", "unbounded-ray", "primal", ("end",), TO_RATIOS, ("unbounded", "optimal"), suits=is_plain
    ),
    "degeneracy": Unit(
        "Degeneracy", "degenerate", "primal", _PRIMAL, TO_RATIOS, OPTIMAL, {"provoke": "skipped_zero"}
    ),
    "two-phase": Unit(
        "The two-phase method", "both-phases", "two-phase", ("auxiliary_pivot", "ratio_test", "end"),
        TO_ARITHMETIC, OR_INFEASIBLE, probes=(None, "first_x0_pivot") * 2,
        suits=is_plain,
    ),
    "free": Unit(
        "The dual dictionary", "negative-transpose", "primal", ("negative_transpose",), ("dual",), OPTIMAL,
        options={"method": "free", "rule": None}, shows=("dual",), needs_dictionaries=True,
    ),
    "dual": Unit(
        "The dual simplex method", "dual-simplex", "dual", (*_DUAL, "end"), TO_ARITHMETIC, OR_INFEASIBLE,
        shows=("dual",), suits=is_plain,
    ),
    "dual-primal": Unit(
        "A dual Phase I", "dual-phase-one", "dual-primal", ("dual_ratio_test", "end"), TO_RATIOS, ANY_END
    ),
    "primal-dual": Unit(
        "A primal Phase I", "primal-phase-one", "primal-dual", ("ratio_test", "end"), TO_RATIOS, ANY_END
    ),
    "self-dual": Unit(
        "The self-dual method", "self-dual", "self-dual", ("blocker", "parametric_ratio_test", "end"),
        TO_RATIOS, ANY_END
    ),
    "lexicographic": Unit("The lexicographic method", "lexicographic", "lexicographic", _PRIMAL, TO_RATIOS, OPTIMAL),
    "criss-cross": Unit(
        "The criss-cross method", "criss-cross", "criss-cross", ("criss_cross", "end"), TO_RATIOS, ANY_END
    ),
    "klee-minty": Unit(
        "The Klee–Minty cube", "klee-minty-3", "klee-minty", _PRIMAL, (CUES, RATIOS), shows=("picture",)
    ),
}  # fmt: skip
