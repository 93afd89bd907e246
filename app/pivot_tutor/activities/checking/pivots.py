"""Whether the pivot between two tables was valid: by the true numbers, and if not, by the student's own."""

from dataclasses import replace
from typing import Literal, NamedTuple

from pivot_tutor.activities.checking.cells import Numbers, Swap
from pivot_tutor.activities.checking.fitting import Fit
from pivot_tutor.activities.checking.forms import RIGHT, Body, Objective
from pivot_tutor.activities.pivoting.reasons import reason
from pivot_tutor.activities.pivoting.verdicts import diagnose
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.labels import BIG_M, REAL, STAND_IN, Label
from pivot_tutor.maths.lp.methods.artificials import BigM, PhaseOne
from pivot_tutor.maths.lp.methods.phase import Phase
from pivot_tutor.maths.lp.methods.simplex import Dual, Primal
from pivot_tutor.maths.lp.methods.two_phase import Auxiliary
from pivot_tutor.maths.lp.position import Memory, Plan, Position
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.write.message import Message

_NO_METHOD = Message(
    "It starts from a {dictionary} that is neither feasible nor dual feasible, so no ratio test applies."
)


class PivotCheck(NamedTuple):
    """One that `follows` would have been valid with the student's own wrong numbers."""

    swap: Swap
    verdict: Literal["valid", "invalid", "follows", "unjudged"]
    slip: str | None = None
    why: Message | None = None


def in_force(fit: Fit, t: int | None, body: Body, swap: Swap) -> tuple[Objective, int]:
    """The objective that a pivot from a table goes by, and the student's sense for it."""
    senses = {m.objective.name: m.sense for each in fit.meanings for m in each.values()}
    here = {m.objective.name for m in fit.meanings[t or 0].values()}
    basic, is_swapped = fit.form.artificials & body.keys(), bool(fit.form.artificials & set(swap))
    # Some books keep an artificial that is basic at zero through Phase II.
    is_phase_one = is_swapped or any(body[name][RIGHT] for name in basic) or (basic and REAL not in here)
    name = next((name for name in senses if name.startswith(BIG_M)), STAND_IN if is_phase_one else REAL)
    objective = next(each for each in fit.form.objectives if each.name == name)
    return objective, senses.get(name, objective.sense)


def check_pivot(fit: Fit, t: int | None, before: Numbers, swap: Swap) -> PivotCheck:
    """From table t, or with None from a first one that was not written."""
    objective, sense = in_force(fit, t, before.body, swap)
    true = _position(fit, Numbers(before.body), swap, objective, sense)
    if true is None:
        return PivotCheck(swap, "unjudged", why=_NO_METHOD)
    diagnosis = diagnose(true, true.dictionary.locate(*map(fit.called, swap)))
    if diagnosis.code == "ok":
        return PivotCheck(swap, "valid")
    why, own = reason(true, diagnosis._replace(slip=None)), _position(fit, before, swap, objective, sense)
    if own and diagnose(own, own.dictionary.locate(*map(fit.called, swap))).code == "ok":
        return PivotCheck(swap, "follows", why=why)
    return PivotCheck(swap, "invalid", diagnosis.slip, why)


def _position(fit: Fit, numbers: Numbers, swap: Swap, objective: Objective, sense: int) -> Position | None:
    """None if no method applies."""
    form, dictionary = fit.form, _dictionary(fit, numbers, swap, objective, sense)
    artificials = frozenset(map(fit.called, form.artificials))
    phases: list[Phase] = [Primal(), Dual()]
    if objective.name == BIG_M:
        phases = [BigM(artificials=artificials)]
    elif objective.name == STAND_IN:
        phases = [Auxiliary() if form.is_standard else PhaseOne(artificials=artificials)]
    for phase in phases:
        if (steps := phase.steps(dictionary)) is not None:
            return Position(Plan("primal"), phase, dictionary, steps, None, False, 0, Memory())
    return None


def _dictionary(fit: Fit, numbers: Numbers, swap: Swap, objective: Objective, sense: int) -> Dictionary:
    """In the student's names, and with their sense, so that a verdict is told as their paper has it."""
    form, basic = fit.form, list(numbers.body)
    dropped = form.artificials - {swap.entering} if objective.name == REAL else frozenset()
    nonbasic = [name for name in form.variables if name not in basic and name not in dropped]
    ranks = {label.name: label.rank for label in form.first.basic + form.first.nonbasic}
    gains, value = (
        [numbers.objective(objective, name).times(-1) for name in nonbasic],
        numbers.objective(objective, RIGHT),
    )

    def labels(variables: list[str]) -> tuple[Label, ...]:
        return tuple(Label(fit.called(name), f" {name}", ranks[name]) for name in variables)

    dictionary = Problem(
        c=tuple(gain.small for gain in gains),
        A=tuple(tuple(numbers.basic(row, column).small for column in nonbasic) for row in basic),
        b=tuple(numbers.basic(row, RIGHT).small for row in basic),
        variables=labels(nonbasic),
        slacks=labels(basic),
        constant=value.small,
    ).dictionary()
    if objective.name == BIG_M:
        dictionary = dictionary.with_objective(BIG_M, [gain.large for gain in gains], corner=value.large)
    return dictionary._replace(objectives=tuple(replace(label, sense=sense) for label in dictionary.objectives))
