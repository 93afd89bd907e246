"""From an optimum that was found in another form to the standard form's dictionary, which has prices and ranges."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.ends import End
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import bland
from pivot_tutor.maths.lp.steps import primal_step


def optimum_at(problem: Problem, nonbasic: Collection[str]) -> End:
    """These variables are zero at an optimal point. Any further pivot is degenerate, so the point stays."""
    basic = [name for name in names(problem.variables + problem.slacks) if name not in nonbasic]
    dictionary = replace(problem, start=(*basic, *nonbasic)).dictionary()
    for column in dictionary.improving():
        if (row := _other_half(dictionary, column)) is not None:
            dictionary = dictionary.pivot(Cell(row, column))
    while (step := primal_step(dictionary)).candidates:
        (column,) = bland(step)
        dictionary = dictionary.pivot(Cell(step.first_partner(column), column))
    return End("optimal", dictionary)


def _other_half(dictionary: Dictionary, column: int) -> int | None:
    """The two slacks of an equation swap without touching any other price."""
    rows = (row for row, entry in enumerate(dictionary.column(column)) if entry < 0)
    return next((row for row in rows if np.count_nonzero(dictionary.integers[row]) == 1), None)
