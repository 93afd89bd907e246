"""The misunderstandings that the tutor can name, and what kind of problem drills each."""

from typing import Literal, NamedTuple

from pivot_tutor.activities.pivoting.arithmetic import TaskKind
from pivot_tutor.maths.lp.ends import Outcome

Kind = Literal[
    "primal", "dual", "lexicographic", "two-phase", "dual-primal", "primal-dual", "self-dual", "criss-cross",
    "klee-minty", "network-primal", "network-dual", "network-dual-primal", "network-primal-dual", "network-self-dual",
    "branch-and-bound", "gomory",
]  # fmt: skip


class Slip(NamedTuple):
    """`kinds` are those whose problems can be drawn to provoke it; the first is the usual one."""

    title: str
    kinds: tuple[Kind, ...] = ()
    outcome: Outcome | None = None
    arithmetic: TaskKind | None = None
    drill: Kind | None = None  # where no problem needs to be drawn for it


_PRIMAL: tuple[Kind, ...] = ("primal", "lexicographic", "two-phase")
_DUAL: tuple[Kind, ...] = ("dual", "dual-primal")
_RATIO: tuple[Kind, ...] = (*_PRIMAL, *_DUAL, "primal-dual", "self-dual")

SLIPS = {
    "zero_pivot": Slip("Pivoting on a zero entry", (*_RATIO, "criss-cross")),
    "tableau_sign": Slip("Letting a variable enter that makes the objective worse", _PRIMAL),
    "no_gain": Slip("Letting a variable enter that gains nothing", _PRIMAL),
    "not_negative": Slip("Starting a dual step from a row that is not negative", _DUAL),
    "real_in_phase_one": Slip("Reading the real numbers in Phase I", ("two-phase",)),
    "not_limiting": Slip("Choosing a row that does not limit the entering variable", (*_PRIMAL, "self-dual")),
    "primal_test": Slip("Using the primal test in a dual step", (*_DUAL, "self-dual")),
    "skipped_zero": Slip("Skipping a ratio of zero", ("primal", "dual", "lexicographic")),
    "largest_ratio": Slip("Taking the largest ratio, or inverting the ratios", _RATIO),
    "smallest_constant": Slip("Comparing without dividing in the ratio test"),
    "wrong_ratio": Slip("Missing the least ratio"),
    "epsilon_ignored": Slip("Ignoring the ε tie-break", ("lexicographic",)),
    "first_x0_pivot": Slip("Getting the first x₀ pivot wrong", ("two-phase",)),
    "wrong_blocker": Slip("Pivoting away from what blocks μ", ("self-dual",)),
    "mu_ignored": Slip("Taking the ratios at μ = 0", ("self-dual",)),
    "not_first": Slip("Not taking the first variable in criss-cross", ("criss-cross",)),
    "against_rule": Slip("Taking a valid step that the rule does not allow"),
    "off_cycle": Slip("Taking out an arc that is not on the cycle", drill="network-primal"),
    "no_bridge": Slip("Letting an arc enter that does not bridge the cut", drill="network-dual"),
    "arc_gains_nothing": Slip("Letting an arc enter whose dual slack is not negative", drill="network-primal"),
    "flow_not_negative": Slip("Starting a dual step from a flow that is not negative", drill="network-dual"),
    "wrong_direction": Slip("Choosing an arc that points the wrong way"),
    "not_least_flow": Slip("Missing the least flow on the cycle", drill="network-primal"),
    "not_least_slack": Slip("Missing the least dual slack across the cut", drill="network-dual"),
    "too_soon": Slip("Branching or cutting before the dictionary is optimal"),
    "not_fractional": Slip("Branching or cutting on what is not fractional"),
    "needless_branch": Slip("Branching where the bound closes the node"),
    "closed_integer": Slip("Closing a node as integer that is not"),
    "closed_infeasible": Slip("Closing a node as infeasible without a proof"),
    "closed_bound": Slip("Closing a node that could still beat the best solution"),
    "cut_rounding": Slip("Rounding a cut’s coefficients the wrong way"),
    "wrong_cut": Slip("Typing an inequality that is not the cut"),
    "claimed_optimal": Slip("Claiming an optimum that the dictionary does not show"),
    "claimed_unbounded": Slip("Claiming unboundedness without a ray", outcome="unbounded"),
    "claimed_infeasible": Slip("Claiming infeasibility without a proof", outcome="infeasible"),
    "sign": Slip("Sign errors in the arithmetic", arithmetic="dictionary"),
    "missed_division": Slip("Missing the division by the pivot entry", arithmetic="row"),
    "not_updated": Slip("Leaving an entry as it was", arithmetic="dictionary"),
    "added_instead": Slip("Adding the correction instead of subtracting it", arithmetic="dictionary"),
    "not_negated": Slip("Transposing without negating", arithmetic="dual"),
    "not_transposed": Slip("Negating without transposing", arithmetic="dual"),
    "rounded": Slip("Rounding a fraction", arithmetic="dictionary"),
    "arithmetic": Slip("Slips in the arithmetic", arithmetic="dictionary"),
}
