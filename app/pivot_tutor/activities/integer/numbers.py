"""The number that goes with a branch or a closing under the task “ratios”. Without it these are easy to guess."""

from sympy import Rational

from pivot_tutor.activities.integer.moves import Branch, Close
from pivot_tutor.activities.pivoting.ratios import RATIOS, Written, read_number
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.integer.rows import floor
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.steps import limiting

MEANINGS = {
    "branch": "the variable’s value",
    "integer": "the objective’s value at this node",
    "bound": "the objective’s value at this node",
    "infeasible": "the value of the variable that nothing can raise to zero",
}


def meaning(step: Branch | Close) -> str:
    return MEANINGS[step.type if isinstance(step, Branch) else step.reason]


def written_with(step: Branch | Close, arithmetic: str | None) -> Written | None:
    if arithmetic != RATIOS:
        if step.value is not None:
            raise InputError("This session does not ask for a number with the step.", field="value")
        return None
    if not (step.value or "").strip():
        raise InputError(f"This step needs its number. Type {meaning(step)}, then press again.", "empty", field="value")
    return read_number(step.value or "", "value")


def right_values(search: Search, step: Branch | Close) -> list[Rational]:
    """For a step that is right. The first is the usual one."""
    dictionary, sense = search.position.dictionary.only(), search.conversion.model.sense
    if isinstance(step, Branch):
        return [search.values[step.variable], Rational(floor(search.values[step.variable]))]
    if step.reason == "infeasible":
        dual, constants = dictionary.dual(), len(dictionary.nonbasic)
        return [dictionary.entry(row, constants) for row in dictionary.negative() if not limiting(dual, row)]
    # A dictionary is of a maximization, so for a minimum it shows the other sign.
    tops = [top for top in (dictionary.value(), search.node.ceiling) if top is not None]
    return [*(sense * top for top in tops), *tops]
