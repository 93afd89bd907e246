"""Write the dual: a calculation of one stage."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import partial

from pivot_tutor.activities.duality import rules
from pivot_tutor.activities.duality.exercises import drawn_program
from pivot_tutor.activities.duality.judging import objection_to_dual, remark_on_form
from pivot_tutor.activities.duality.listing import EXAMPLES, KINDS, METHODS, SKILLS, SLIPS, UNITS
from pivot_tutor.activities.pivoting.problems import LinearProblems, refuse_integers
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.duality import dual, with_plain_rows
from pivot_tutor.maths.lp.labels import numbered
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.model import Model
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.algebra import LinearProgram
from pivot_tutor.tutor.stages.calculation import Calculation
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Series
from pivot_tutor.write.statement import Tagged


class WriteDual(LinearProblems, Calculation[Problem]):
    name = "duality"
    methods, kinds, examples, units, skills, slips = METHODS, KINDS, EXAMPLES, UNITS, SKILLS, SLIPS
    key_note = "Any program that is equivalent to the dual is right too."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return drawn_program(recipe, recipe.choices(seed, index))

    def default_method(self, problem: Problem) -> str | None:
        return "write-dual" if _primal(problem).constraints and not problem.model.integers else None

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        refuse_integers(setup.problem)
        if not _primal(setup.problem).constraints:
            raise InputError(
                "This problem has no constraints, so its dual has no variables.", "bad_start", field="method"
            )
        return super().prepare(setup)

    def subject(self, problem: Problem) -> None:
        """Nothing is renamed, since the answer is typed in these names."""

    def check_size(self, problem: Problem, by_hand: bool) -> None:
        super().check_size(problem, by_hand)
        if not by_hand:
            return
        rows, columns, most = len(_primal(problem).constraints), len(problem.model.variables), limits.DUAL_SIZE
        if max(rows, columns) > most:
            size = f"This problem has {rows} constraints and {columns} variables."
            raise InputError(f"{size} The limit for typing a dual is {most} × {most}.", "limit")
        self.check_key_can_be_typed(problem)

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        return as_shown(state.setup.problem.dictionary())

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Write the dual, in the variables that stand beside the constraints.")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        primal = _primal(setup.problem)
        yield Tagged(primal, _prices(primal))
        if len(primal.constraints) > len(setup.problem.model.constraints):
            yield Message("Each bound, and the lower side of each range, is written as one more constraint.")
        yield from setup.remarks

    def stages(self, problem: Problem, version: int) -> Stages:
        primal = _primal(problem)
        names = _prices(primal)
        key = dual(primal, names)
        blank = LinearProgram(
            Message("The dual"),
            key,
            check=partial(objection_to_dual, primal, key),
            variable=partial(_price_called, names),
            how=_HOW.format(y=names[0]),
        )
        answer = yield Stage(
            name="dual",
            skill="dual",
            prompt=Message("Write the dual, in {names}.", names=_listed(names)),
            blanks={"dual": blank},
            principle=rules.PRINCIPLE,
            clue=rules.clue(primal, key),
            working=rules.working(primal, key),
        )
        return _conclusion(primal, key, answer["dual"])


_HOW = (
    "Start with min or max, then put one constraint on each line. "
    "Each variable is nonnegative unless you write “{y} free” or “{y} <= 0”."
)


def _primal(problem: Problem) -> Model:
    return with_plain_rows(problem.model)


def _prices(primal: Model) -> list[str]:
    return numbered("yxv", range(1, len(primal.constraints) + 1), {variable.name for variable in primal.variables})


def _listed(names: Sequence[str]) -> Series:
    return (
        Series([Name(name) for name in names]) if len(names) < 5 else Series([Name(names[0]), Name(names[-1])], " to ")
    )


def _price_called(names: Sequence[str], typed: str) -> str:
    """y1 and Y1 always do, even where the problem has taken that letter."""
    stem = names[0].removesuffix("1")
    indexed = typed + "1" if len(names) == 1 and typed.isalpha() else typed
    match = re.fullmatch(rf"(?:{stem}|y)([1-9][0-9]{{0,2}})", indexed, re.IGNORECASE)
    if match is None:
        known = names[0] if len(names) == 1 else f"{names[0]} to {names[-1]}"
        raise InputError(f"There is no variable {quoted(typed)} in the dual. Use {known}.", "unknown_variable")
    return stem + match[1]


def _conclusion(primal: Model, key: Model, answer: Model) -> Conclusion:
    bound = "an upper" if primal.maximize else "a lower"
    headline = Message("Each feasible point of this dual gives {bound} bound on the problem’s objective.", bound=bound)
    remark = remark_on_form(primal, key, answer)
    return Conclusion(headline, [remark] if remark else [])
