"""Ranging as an activity. It asks for one range of each kind, and ends with them all."""

from collections.abc import Iterator
from dataclasses import replace

from pivot_tutor.activities.pivoting import as_written
from pivot_tutor.activities.ranging import stages
from pivot_tutor.activities.ranging.stages import Datum
from pivot_tutor.activities.topics.drawing import by_level, matrix, numbers, suiting
from pivot_tutor.activities.topics.linear import Questions, at_basis, starting_at
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.words import some
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.problem import Problem, standard_problem
from pivot_tutor.maths.lp.ranging import constant_ranges, objective_ranges
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.blanks import within
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import answer_blocks
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Series, Symbol, Table
from pivot_tutor.write.statement import conversion_steps

_NAME, _TITLE = "ranging", "Prices and ranges"
_EXAMPLE = "max 5 x1 + 3 x2 + 4 x3|x1 + x2 + x3 <= 6|2 x1 + x2 + x3 <= 10|x1 + 2 x2 <= 7"


class Ranging(Questions):
    name, takes_a_basis = _NAME, True
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "After the optimum", _NAME)}
    examples = {_NAME: example(_TITLE, "What a change is worth, and how far that holds.", _EXAMPLE, _NAME)}
    skills = typed_skills(
        reading_prices="Reading and using shadow prices",
        ranging_costs="The range of an objective coefficient",
        ranging_sides="The range of a right side",
    )
    units = {_NAME: Unit(_TITLE, _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        price_sign="Giving a price the wrong sign",
        range_as_change="Giving the range of the change, and not of the number",
        range_mirrored="Changing a number with the wrong sign",
        change_not_a_difference="Pricing the new value, and not the change",
        change_ignored="Taking the same basis for the same optimum",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        """A product mix, with no tie and no degeneracy at its optimum."""
        draw, m, n = recipe.choices(seed, index), recipe.rows, recipe.columns

        def candidate() -> Answer:
            A = matrix(draw, by_level(recipe, (0, 1, 1, 1, 2), (0, 1, 1, 2, 2, 3), (-1, 0, 1, 1, 2, 3, 4)), m, n)
            return solved(standard_problem(numbers(draw, range(2, 10), n), A, numbers(draw, range(4, 21), m)))

        def is_clear(answer: Answer) -> bool:
            if answer.end.outcome != "optimal" or not all(map(any, answer.problem.A)):
                return False
            table = answer.end.dictionary.table()
            return all(table[0][1:]) and all(row[0] for row in table[1:])

        def is_plain(answer: Answer) -> bool:
            is_small = answer.end.dictionary.denominator <= by_level(recipe, 1, 3, 6)
            return is_small and sum(map(bool, answer.values.values())) == max(2, min(m, n) - 1)

        return suiting(candidate, is_clear, is_plain, patience=300).problem

    def fitted(self, setup: Setup[Problem]) -> Problem:
        """The final basis is stored with it."""
        answer = solved(at_basis(setup))
        if answer.end.outcome != "optimal":
            message = f"Ranging needs an optimum, and this problem is {answer.end.outcome}."
            raise InputError(message, "bad_start", field="method")
        return starting_at(setup.problem, answer.end.dictionary)

    def outcome(self, problem: Problem) -> str:
        return "optimal"

    def instruction(self, setup: Setup[Problem]) -> Message:
        *_, cost, side = asked = _asked(solved(setup.problem))
        changes = Series([Message("{it} is {new}", it=each.title, new=each.changed) for each in (side, cost)], "? If ")
        words = (
            "From the final {dictionary}, give the prices and the ranges of {asked}. What is the optimum if {changes}?"
        )
        return Message(words, asked=some(each.title for each in asked), changes=changes)

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.model
        yield from conversion_steps(setup.problem)
        yield setup.problem.dictionary()
        yield from setup.remarks

    def stages(self, problem: Problem, version: int) -> Stages:
        answer = solved(problem)
        board = [answer.end.dictionary]
        *others, cost, side = _asked(answer)
        yield stages.prices(answer, board)
        for name, datum in [*(("other-cost", each) for each in others), ("cost", cost), ("side", side)]:
            yield stages.span(answer, board, datum, name)
        yield stages.changes(answer, board, side, cost)
        proof = Message("Within each range, with the other numbers fixed, the final {dictionary} stays optimal.")
        return Conclusion(as_written.headline(answer), [proof], _report(answer))

    def related(self, state: Progress) -> dict[str, Document]:
        problem = state.setup.problem
        if state.stage:
            return {}
        text, basis = self.typed(replace(problem, start=())), problem.start[: len(problem.b)]
        return {"Try any change, and pivot on": {"problem": {"text": text}, "method": "primal", "basis": basis}}

    def short_answer(self, state: Progress) -> list[Block]:
        (prices,), *ranges, changes = (list(answer_blocks(done)) for done in state.done)
        asked = zip(_asked(solved(state.setup.problem)), ranges, strict=True)
        named = [Message("For {it}, {span}", it=datum.title, span=span) for datum, (span,) in asked]
        return [Message("{answer}.", answer=block) for block in (prices, *named, *changes)]


def _data(answer: Answer) -> tuple[list[Datum], list[Datum]]:
    costs = [Datum(name, None, span, answer.values[name]) for name, span in objective_ranges(answer).items()]
    sides = [Datum("", k, span, answer.prices[k]) for k, span in enumerate(constant_ranges(answer))]
    return costs, sides


def _asked(answer: Answer) -> list[Datum]:
    """The cost of a variable that is 0, if there is another; a cost that counts; and a right side with a price."""
    costs, sides = _data(answer)
    cost, side = (next((datum for datum in data if datum.rate), data[0]) for data in (costs, sides))
    return [*[datum for datum in costs if not datum.rate and datum is not cost][:1], cost, side]


def _report(answer: Answer) -> list[Block]:
    costs, sides = _data(answer)
    variables = [[Name(each.variable), each.rate, within(Symbol("c"), each.span[1:])] for each in costs]
    constraints = [[k, each.rate, within(Symbol("b"), each.span[1:])] for k, each in enumerate(sides, 1)]
    return [
        Table(["Variable", "Value", "Its coefficient"], variables),
        Table(["Constraint", "Price", "Its right side"], constraints),
    ]
