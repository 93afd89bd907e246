"""The Hungarian method as an activity."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Any

from pydantic import BaseModel

from pivot_tutor.activities.assignment.stages import Hungarian, cover_of, pairs_of
from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import by_level, matrix, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.maths import limits
from pivot_tutor.maths.network.assignment import Assignment
from pivot_tutor.maths.numbers import all_spelled, spelled
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact, if_any
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Table

_NAME, _TITLE = "assignment", "Assignment, Hungarian method"
_EXAMPLE = "assignment min|, X, Y, Z|a, 9, 2, 7|b, 8, 3, 9|c, 5, 4, 6"


class GivenAssignment(BaseModel, extra="forbid"):
    cost: given.CostRows
    maximize: bool = False
    rows: list[str] | None = None
    columns: list[str] | None = None


class AssignmentSource(Source):
    assignment: GivenAssignment

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        asked, cost = self.assignment, given.table(self.assignment.cost, "assignment.cost")
        rows, columns = (
            given.names(asked.rows, "R", len(cost), "row"),
            given.names(asked.columns, "C", len(cost[0]), "column"),
        )
        return catalogue.setup(Assignment(cost, rows, columns, asked.maximize))


class AssignmentResult(CalculationResult):
    objective: Exact | None = if_any()
    column_of_row: list[int | None] | None = if_any("From 1, or null for a row that is left over.")
    u: list[Exact] | None = if_any("With v, what is subtracted from the square table that is minimized.")
    v: list[Exact] | None = if_any()


class HungarianMethod(Topic[Assignment]):
    name, data_class, result_schema, sources = _NAME, Assignment, AssignmentResult, (AssignmentSource,)
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Networks", _NAME)}
    examples = {"hungarian": example("The Hungarian method", "Zeros are made until they fit.", _EXAMPLE, _NAME)}
    skills = typed_skills(
        hungarian_minima="Subtracting minima",
        hungarian_cover="Covering and choosing zeros",
        hungarian_shift="Shifting by the least uncovered entry",
    )
    units = {_NAME: Unit("Assignment", "hungarian", _NAME, tuple(skills))}
    slips = named_slips(
        hungarian_largest="Subtracting the largest entry",
        hungarian_old_table="Taking column minima from the first table",
        cover_misses_a_zero="Leaving a zero uncovered",
        cover_too_many="Covering with too many lines",
        shift_not_added="Not adding where lines cross",
        shift_added_to_lines="Adding to every covered entry",
        pairs_clash="Using a row or a column twice, or not at all",
        total_of_the_zeros="Adding up the reduced entries",
    )
    key_note = "Any assignment with the same total is right."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Assignment:
        """It needs one shift, or two if it is hard. One hard one in two is to be maximized."""
        draw, size = recipe.choices(seed, index), min(max(recipe.rows, 3) + (recipe.difficulty != "easy"), 6)
        maximize = recipe.difficulty == "hard" and draw.choice((False, True))

        def candidate() -> Assignment:
            return Assignment(
                matrix(draw, range(1, 16), size, size), tuple("abcdef"[:size]), tuple("UVWXYZ"[-size:]), maximize
            )

        def shifts(problem: Assignment) -> int:
            return len(problem.rounds) - 1

        return suiting(candidate, shifts, lambda problem: shifts(problem) == by_level(recipe, 1, 1, 2))

    def measures(self, problem: Assignment) -> Sequence[Measure]:
        return Measure(len(problem.rows), "rows", limits.ASSIGNMENT), Measure(
            len(problem.columns), "columns", limits.ASSIGNMENT
        )

    def outcome(self, problem: Assignment) -> str:
        return "optimal" if problem.is_feasible else "infeasible"

    def instruction(self, setup: Setup[Assignment]) -> Message:
        return Message("Use the Hungarian method. Give a best assignment, and its total.")

    def statement(self, problem: Assignment) -> Iterator[Block]:
        yield Message(
            f"Pair rows with columns, one to one, for the {'greatest' if problem.maximize else 'least'} total."
        )
        rows = [
            [name, *("–" if cost is None else cost for cost in row)]
            for name, row in zip(problem.rows, problem.cost, strict=True)
        ]
        yield Table(["", *problem.columns], rows, is_grid=True)

    def stages(self, problem: Assignment, version: int) -> Stages:
        method, reduced = Hungarian(problem), problem.start
        yield method.minima(reduced, "row")
        reduced = reduced.less_row_minima()
        yield method.minima(reduced, "column")
        reduced = reduced.less_column_minima()
        for number in count(1):
            cover = cover_of((yield method.cover(reduced, number))["lines"])
            if reduced.is_done:
                break
            yield method.shift(reduced, cover, number)
            reduced = reduced.shifted(cover)
        return method.conclusion(reduced, pairs_of((yield method.pairs(reduced))["pairs"]))

    def conclusion(self, setup: Setup[Assignment]) -> Conclusion:
        last = setup.problem.rounds[-1]
        return Hungarian(setup.problem).conclusion(last, last.pairs())

    def findings(self, setup: Setup[Assignment]) -> Document:
        problem, last = setup.problem, setup.problem.rounds[-1]
        if not problem.is_feasible:
            return {}
        columns = [j + 1 if problem.is_real(i, j) else None for i, j in last.pairs()[: len(problem.rows)]]
        proof = {"u": all_spelled(last.u), "v": all_spelled(last.v)}
        return {"objective": spelled(problem.value(last.pairs())), "column_of_row": columns, **proof}
