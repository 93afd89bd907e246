"""The misunderstandings that pivoting can name, and what gives room for each."""

from pivot_tutor.tutor.exercises import Slip

_PRIMAL = ("primal", "lexicographic", "two-phase")
_DUAL = ("dual", "dual-primal")
_RATIO = (*_PRIMAL, *_DUAL, "primal-dual", "self-dual")

SLIPS = {
    "zero_pivot": Slip("Pivoting on a zero entry", (*_RATIO, "criss-cross")),
    "tableau_sign": Slip("Letting a variable enter that makes the objective worse", _PRIMAL),
    "no_gain": Slip("Letting a variable enter that gains nothing", _PRIMAL),
    "not_negative": Slip("Starting a dual step from a row that is not negative", _DUAL),
    "real_in_phase_one": Slip("Reading the real numbers in Phase I", ("two-phase",)),
    "not_limiting": Slip("Choosing a row that does not limit the entering variable", (*_PRIMAL, "self-dual")),
    "primal_test": Slip("Using the primal test in a dual step", (*_DUAL, "self-dual")),
    "skipped_zero": Slip("Skipping a ratio of zero", ("primal", "dual", "lexicographic")),
    "largest_ratio": Slip("Taking the largest ratio or the smallest constant, or inverting the ratios", _RATIO),
    "smallest_constant": Slip("Comparing without dividing in the ratio test"),
    "wrong_ratio": Slip("Missing the least ratio"),
    "epsilon_ignored": Slip("Ignoring the ε tie-break", ("lexicographic",)),
    "first_x0_pivot": Slip("Getting the first x₀ pivot wrong", ("two-phase",)),
    "wrong_blocker": Slip("Pivoting away from what blocks μ", ("self-dual",)),
    "mu_ignored": Slip("Taking the ratios at μ = 0", ("self-dual",)),
    "not_first": Slip("Not taking the first variable in criss-cross", ("criss-cross",)),
    "against_rule": Slip("Taking a valid step that the rule does not allow"),
    "claimed_optimal": Slip("Claiming an optimum that the dictionary does not show", overuses="optimal"),
    "claimed_unbounded": Slip("Claiming unboundedness without a ray", overuses="unbounded"),
    "claimed_infeasible": Slip("Claiming infeasibility without a proof", overuses="infeasible"),
    "other_test": Slip("Mixing up the primal and the dual ratio test"),
    "ratio_not_limiting": Slip("Writing a ratio where nothing limits the step", arithmetic="ratios"),
    "ratio_missing": Slip("Leaving out a ratio", arithmetic="ratios"),
    "ratio_sign": Slip("Writing a ratio with the wrong sign", arithmetic="ratios"),
    "ratio_inverted": Slip("Writing a ratio upside down", arithmetic="ratios"),
    "ratio_undivided": Slip("Writing a ratio without dividing", arithmetic="ratios"),
    "wrong_quotient": Slip("Getting a ratio wrong", arithmetic="ratios"),
    "no_ratio_test": Slip("Writing ratios for a step that has no ratio test", arithmetic="ratios"),
    "wrong_value": Slip("Getting the entering variable’s value wrong", arithmetic="ratios"),
    "sign": Slip("Sign errors in the arithmetic", arithmetic="dictionary"),
    "missed_division": Slip("Missing the division by the pivot entry", arithmetic="row"),
    "not_updated": Slip("Leaving an entry as it was", arithmetic="dictionary"),
    "added_instead": Slip("Adding the correction instead of subtracting it", arithmetic="dictionary"),
    "not_negated": Slip("Transposing without negating", arithmetic="dual"),
    "not_transposed": Slip("Negating without transposing", arithmetic="dual"),
    "rounded": Slip("Rounding a fraction", arithmetic="dictionary"),
    "arithmetic": Slip("Slips in the arithmetic", arithmetic="dictionary"),
}
