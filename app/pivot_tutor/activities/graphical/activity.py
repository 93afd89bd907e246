"""The graphical method as an activity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from pivot_tutor.activities.graphical import stages
from pivot_tutor.activities.graphical.exercises import drawn_plane
from pivot_tutor.activities.graphical.picture import Picture
from pivot_tutor.activities.pivoting import as_written
from pivot_tutor.activities.pivoting.exercises import outcome_of
from pivot_tutor.activities.topics.linear import Questions
from pivot_tutor.activities.topics.listing import example, named_slips, typed_skills
from pivot_tutor.activities.topics.words import some, tupled
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.geometry import Point
from pivot_tutor.maths.lp.plane import Plane
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.maths.numbers import dot
from pivot_tutor.tutor.exercises import Kind, Outcome, Recipe, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.figure import Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Series, assignments, paragraph
from pivot_tutor.write.statement import Tagged, relation
from pivot_tutor.write.writer import Writer

_NAME, _TITLE = "graphical", "Graphical method"
_LARGEST = 10**12
_IN_TURN: tuple[Outcome, ...] = ("optimal", "unbounded", "optimal", "infeasible")
_EXAMPLE = "max 3 x1 + 2 x2|2 x1 + x2 <= 10|x1 + x2 <= 7|x1 + 2 x2 >= 4"


class Graphical(Questions):
    name = _NAME
    methods, kinds = {_NAME: _TITLE}, {_NAME: Kind(_TITLE, "Modelling", _NAME, _NAME)}
    examples = {_NAME: example("Solved by drawing", "The objective slides to the best corner.", _EXAMPLE, _NAME)}
    skills = typed_skills(drawing_lines="Drawing a constraint", sliding="Reading the answer off the picture")
    units = {_NAME: Unit("Solving by drawing", _NAME, _NAME, tuple(skills), outcomes=_IN_TURN)}
    slips = named_slips(
        line_point_off="Drawing a line through a point that is not on it",
        line_axes_swapped="Swapping the two axes",
        line_wrong_side="Keeping the wrong side of a line",
        plane_wrong_end="Misreading how the objective leaves the region",
        corner_infeasible="Taking a point outside the region",
        corner_not_best="Stopping at a corner that is not the best",
        ray_leaves="Following a direction that leaves the region",
        conflict_too_many="Blaming a constraint that is not needed",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return drawn_plane(recipe, outcome_of(recipe, self.kinds[_NAME], seed, index), recipe.choices(seed, index))

    def default_method(self, problem: Problem) -> str | None:
        return super().default_method(problem) if len(problem.model.variables) == 2 else None

    def subject(self, problem: Problem) -> None:
        """Nothing is renamed."""

    def fitted(self, setup: Setup[Problem]) -> Problem:
        problem, model = setup.problem, setup.problem.model
        if len(model.variables) != 2 or not all(row.terms for row in model.constraints):
            message = "The graphical method needs two variables, and one of them in every constraint."
            raise InputError(message, "bad_start", field="method")
        rows = (*problem.A, problem.b, problem.c, [problem.constant])
        if any(max(abs(value.p), value.q) > _LARGEST for row in rows for value in row):
            raise InputError("The graphical method takes numbers of up to 12 digits.", "limit", field="method")
        return problem

    def outcome(self, problem: Problem) -> str:
        return solved(problem).end.outcome

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Draw the feasible region. Give a best corner, or show that there is none.")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        model = Plane(setup.problem.model).model
        yield Tagged(model, [str(k) for k in range(1, len(model.constraints) + 1)])
        yield from setup.remarks

    def to_draw_on(self, setup: Setup[Problem]) -> Iterator[Block]:
        x, y = Picture(Plane(setup.problem.model)).axes
        yield Figure(Message("Draw on these axes."), x, y, [], [])

    def stages(self, problem: Problem, version: int) -> Stages:
        picture = Picture(plane := Plane(problem.model))
        for place in range(len(plane.model.constraints)):
            yield stages.line(picture, place)
        yield stages.slide(picture)
        if plane.answer.end.outcome == "infeasible":
            ticked = (yield stages.conflict(picture))["lines"]
            return _empty(picture, sorted(map(int, ticked)))
        if plane.answer.end.outcome == "unbounded":
            return _unbounded(picture, (yield stages.direction(picture))["direction"])
        return _optimal(picture, (yield stages.corner(picture))["point"])


def _multiples(plane: Plane, numbers: Sequence[int] = ()) -> Series:
    prices = zip(numbers or count(1), plane.answer.prices, strict=False)
    return some(Message("{price} × ({k})", price=price, k=k) for k, price in prices if price)


def _optimal(picture: Picture, point: Point) -> Conclusion:
    plane, answer = picture.plane, picture.plane.answer
    words = "Optimal. The " + ("maximum" if plane.model.maximize else "minimum") + " is {value}, at {point}."
    headline = Message(words, value=answer.objective, point=assignments(dict(zip(plane.names, point, strict=True))))
    tie = Message("It is a tie: the objective is the same along a whole edge.") if plane.is_tied else None
    words = "Add up {parts}. With the signs, that shows" if any(answer.prices) else "The signs alone show"
    proof = Message(words + " that {best}.", parts=_multiples(plane), best=as_written.nothing_better(answer))
    marks: list[Stroke | Dot] = [*picture.level_line(point), Dot((point[0], point[1]), Writer().say(tupled(point)))]
    caption = Message("The objective’s line leaves the shaded region at {point}.", point=tupled(point))
    return Conclusion(paragraph([headline, tie]), [proof], [picture.figure(caption, more=marks)])


def _unbounded(picture: Picture, step: Point) -> Conclusion:
    plane, start = picture.plane, picture.plane.ray[0]
    words = "From {start}, any number of steps of {step} stays feasible, and each changes the objective by {gain}."
    proof = Message(words, start=tupled(start), step=tupled(step), gain=dot(plane.normal(plane.model.objective), step))
    figure = picture.figure(Message("The region goes on for ever along the arrow."), more=[picture.arrow(start, step)])
    return Conclusion(as_written.headline(plane.answer), [proof], [figure])


def _empty(picture: Picture, lines: list[int]) -> Conclusion:
    plane = picture.plane
    named = tuple(plane.model.constraints[k - 1] for k in lines)
    rows, parts = some(map(relation, named)), _multiples(Plane(replace(plane.model, constraints=named)), lines)
    headline = Message("Infeasible. No point with the right signs keeps to {rows}.", rows=rows)
    proof = Message("To check it, add up {parts}. No such point satisfies the sum.", parts=parts)
    return Conclusion(headline, [proof], [picture.figure(Message("The lines leave no part to shade."))])
