"""The ratios of a network. Each coefficient is ±1, so they are flows on the cycle, or dual slacks across the cut."""

from pivot_tutor.activities.pivoting import phrases, ratio_words
from pivot_tutor.activities.pivoting.ratios import RatioFault, WrongRatios

ASKS = (
    "In the table, write the flow of each arc that points against it on its cycle. Then choose the one that leaves.",
    "In the table, write the dual slack of each arc that crosses its cut against it. Then choose the one that enters.",
)
FAULTS: ratio_words.Wording = {
    **ratio_words.FAULTS,
    "other_test": (
        "{first} enters by a primal step here, so the numbers belong beside the arcs of the tree.",
        "{first} leaves by a dual step here, so the numbers belong beside the arcs outside the tree.",
    ),
    "off_cycle": ("The cycle that {first} closes does not pass through {these}.",) * 2,
    "no_bridge": ("The cut that {first} leaves is not crossed by {these}.",) * 2,
    "wrong_direction": (
        "Round the cycle, {first} points the same way as {these}. Only an arc against it limits the step.",
        "Across the cut, {first} points the same way as {these}. Only an arc against it can enter.",
    ),
    "arc_missed": (
        "A number is missing: {first} closes a cycle with {these} against it.",
        "A number is missing: {first} leaves a cut with {these} crossing against it.",
    ),
    "arc_misread": ("That is not the flow on {these}.", "That is not the dual slack of {these}."),
}
_IN_ARCS = {
    **dict.fromkeys(("ratio_missing", "skipped_zero"), "arc_missed"),
    **dict.fromkeys(("ratio_sign", "ratio_inverted", "ratio_undivided", "wrong_quotient"), "arc_misread"),
}


def in_arcs(found: WrongRatios) -> WrongRatios:
    step, _, column = found.choice
    entries = {phrases.partner(step, row).name: entry for row, entry in enumerate(step.view.column(column))}
    elsewhere = "no_bridge" if step.is_dual else "off_cycle"

    def renamed(name: str, slip: str) -> str:
        if slip == "ratio_not_limiting":
            return "wrong_direction" if entries[name] else elsewhere
        return _IN_ARCS.get(slip, slip)

    return found._replace(faults=[RatioFault(name, renamed(name, slip)) for name, slip in found.faults])
