"""A calculation that asks questions about a linear program."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from itertools import count

from pivot_tutor.activities.pivoting.exercises import drawn_problem
from pivot_tutor.activities.pivoting.problems import LinearProblems, refuse_integers
from pivot_tutor.activities.topics.drawing import by_level, suiting
from pivot_tutor.activities.topics.topic import Concluding
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary, names
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.write.document import Block


def check_questions(problem: Problem) -> None:
    refuse_integers(problem)
    rows, columns, most = len(problem.model.constraints), len(problem.model.variables), limits.QUESTIONS_SIZE
    if max(rows, columns) > most:
        size = f"This problem has {rows} constraints and {columns} variables."
        raise InputError(f"{size} The limit for this method is {most} × {most}.", "limit", field="method")
    if problem.symbols or not rows:
        raise InputError("This method needs constraints, with numbers on their right.", "bad_start", field="method")
    problem.check_numbers(limits.SESSION_BITS // 2, "for this method")


def is_askable(problem: Problem) -> bool:
    model = problem.model
    is_small = max(len(model.constraints), len(model.variables)) <= limits.QUESTIONS_SIZE
    return is_small and bool(model.constraints) and not (model.integers or problem.symbols)


def with_an_optimum(recipe: Recipe, seed: str, index: int, method: str = "primal") -> Problem:
    """As it would be drawn for pivoting, under a seed of this kind's own."""
    for_pivoting = recipe.model_copy(update={"kind": method, "outcome": "optimal"})
    drawn = (drawn_problem(for_pivoting, f"{recipe.kind}/{seed}/{attempt}", index) for attempt in count())

    def is_plain(problem: Problem) -> bool:
        return all(position.dictionary.denominator <= by_level(recipe, 2, 3, 5) for position in begin(problem).run())

    return suiting(lambda: next(drawn), bool, is_plain, patience=8)


def starting_at(problem: Problem, dictionary: Dictionary) -> Problem:
    return replace(problem, start=tuple(names(dictionary.basic + dictionary.nonbasic)))


def at_basis(setup: Setup[Problem]) -> Problem:
    problem = setup.problem
    return starting_at(problem, problem.dictionary().with_basis(setup.basis)) if setup.basis else problem


class Questions(LinearProblems, Concluding[Problem]):
    usual_stages = 6

    def default_method(self, problem: Problem) -> str | None:
        return next(iter(self.methods)) if is_askable(problem) else None

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        check_questions(setup.problem)
        return super().prepare(replace(setup, problem=self.fitted(setup), basis=()))

    def fitted(self, setup: Setup[Problem]) -> Problem:
        """The problem as this activity asks about it. It may refuse."""
        return setup.problem

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        problem = state.setup.problem
        return *as_shown(problem.dictionary()), *as_shown(replace(problem, start=()).dictionary())

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.model
        yield from setup.remarks
