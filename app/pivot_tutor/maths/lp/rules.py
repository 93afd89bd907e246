"""Pivot rules. Each keeps the candidates that it likes best, ties included."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

import numpy as np

from pivot_tutor.maths.lp.steps import Step, least
from pivot_tutor.maths.numbers import whole_multiple

RuleName = Literal["largest-coefficient", "bland", "largest-increase", "steepest-edge", "random-edge"]


def largest_coefficient(step: Step) -> Sequence[int]:
    losses, labels = step.view.objective(), step.view.nonbasic
    units = [1] * len(labels)
    for column in step.candidates:
        scale = labels[column].scale
        losses[column] *= -scale.p
        units[column] = scale.q
    return least(step.candidates, losses, units)


def bland(step: Step) -> Sequence[int]:
    return [min(step.candidates, key=lambda column: step.view.nonbasic[column].rank)]


def largest_increase(step: Step) -> Sequence[int]:
    view, objective = step.view, step.view.objective()
    partners = {column: step.partners(column) for column in step.candidates}
    if endless := [column for column, rows in partners.items() if not rows]:
        return endless
    columns = step.candidates
    falls = {k: -view.integers[partners[k][0], k] for k in columns}
    for constants in range(len(view.nonbasic), view.integers.shape[1]):
        losses = {k: -objective[k] * view.integers[partners[k][0], constants] for k in columns}
        columns = least(columns, losses, falls)
    return columns


def steepest_edge(step: Step) -> Sequence[int]:
    view, objective, m = step.view, step.view.objective(), len(step.view.basic)
    # Lengths are those of the student's variables, so the scales come out again.
    units, _ = whole_multiple(1 / label.scale for label in view.basic + view.nonbasic)
    row_units = np.array(units[:m], dtype=object)
    lengths = {
        k: (view.denominator * units[m + k]) ** 2 + sum((view.integers[:m, k] * row_units) ** 2)
        for k in step.candidates
    }
    return least(step.candidates, {k: -objective[k] * abs(objective[k]) for k in step.candidates}, lengths)


def random_edge(step: Step) -> Sequence[int]:
    """Any candidate could be drawn."""
    return step.candidates


class Rule(NamedTuple):
    title: str
    prefers: Callable[[Step], Sequence[int]]


RULES: dict[RuleName, Rule] = {
    "largest-coefficient": Rule("Largest coefficient", largest_coefficient),
    "bland": Rule("Bland’s rule", bland),
    "largest-increase": Rule("Largest increase", largest_increase),
    "steepest-edge": Rule("Steepest edge", steepest_edge),
    "random-edge": Rule("Random edge", random_edge),
}


def preferred(step: Step, rule: RuleName) -> Sequence[int]:
    """The candidates that a rule allows. Each further objective row breaks ties."""
    if step.kind == "drive-out":
        return step.candidates
    for objective in step.view.objectives:
        if len(step.candidates) > 1:
            view = step.view.only(objective.name) if len(step.view.objectives) > 1 else step.view
            step = step._replace(candidates=RULES[rule].prefers(step._replace(view=view)))
    return step.candidates
