"""What a linear program asks: the objective at a point, whether it is feasible, and the best of a few."""

from itertools import product

from sympy import Rational

from pivot_tutor.activities.first_steps.common import FirstStep, kind, product_sum
from pivot_tutor.activities.first_steps.exercises import in_the_plane
from pivot_tutor.activities.pivoting.examples import from_rows
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.numbers import all_spelled, dot
from pivot_tutor.tutor.exercises import Example, Recipe, Slip, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Number, Objection
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.verdict import TYPED, Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series, assignments, linear, paragraph

_NAME, _TITLE = "linear-program", "Objective and constraints"
_MULTIPLY = {WRONG: Message("Multiply each coefficient by the value of its own variable, and add.")}
_VERDICTS = {"feasible": Message("Feasible"), "infeasible": Message("Not feasible")}
_SKILLS = {
    "evaluating": Skill("Working out the objective", guess=TYPED),
    "feasibility": Skill("Telling which points are feasible", guess=0.15),
}
_SLIPS = calculation.SLIPS | {
    "feasibility_misread": Slip("Misjudging whether a point is feasible"),
    "best_but_infeasible": Slip("Taking the best point without checking that it is feasible"),
}
_EXAMPLES = {
    _NAME: Example(
        "A workshop", "Tables and chairs share wood and time.", "", from_rows("3 2", "2 1 10", "1 1 7"), _NAME
    )
}
_UNITS = {_NAME: Unit("What is a linear program?", _NAME, _NAME, tuple(_SKILLS))}


class Points(FirstStep):
    name = _NAME
    methods, kinds = {_NAME: _TITLE}, kind(_NAME, _TITLE)
    skills, slips, examples, units = _SKILLS, _SLIPS, _EXAMPLES, _UNITS
    needs = ", and with whole points from 1 to 6 both inside and outside its constraints"

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        draw = recipe.choices(seed, index)
        return next(p for p in iter(lambda: in_the_plane(recipe.difficulty, draw), None) if self.suits(p))

    def suits(self, problem: Problem) -> bool:
        return len(problem.c) == 2 and _points(problem) is not None

    def instruction(self, setup: Setup[Problem]) -> Message:
        points = _points(setup.problem) or []
        words = "Which of the points {points} are feasible, and what is the objective at each?"
        return Message(words, points=Series([_pair(point) for point in points]))

    def summary(self, state: Progress) -> list[Block]:
        problem, lines = state.setup.problem, list[Block]()
        for point in _points(problem) or []:
            words = (
                "{point} is " + ("not " if _broken(problem, point) else "") + "feasible, with the objective {value}."
            )
            lines.append(Message(words, point=_pair(point), value=dot(problem.c, point)))
        return lines

    def stages(self, problem: Problem, version: int) -> Stages:
        points = _points(problem)
        assert points
        yield _objective(problem, points[0])
        yield _feasibility(problem, points[0])
        yield _best(problem, points[1:])
        words = "That is the best of three points. The simplex method finds the best of all, without trying them all."
        return Conclusion(Message(words))


def _broken(problem: Problem, point: Vector) -> list[int]:
    return [i for i, (row, b) in enumerate(zip(problem.A, problem.b, strict=True), 1) if dot(row, point) > b]


def _points(problem: Problem) -> list[Vector] | None:
    """One to examine. Then three to compare, of which the one with the highest objective is not feasible."""
    draw = Draw("points", *all_spelled([*problem.c, *problem.b]))
    grid = draw.shuffled([tuple(map(Rational, point)) for point in product(range(1, 7), repeat=2)])
    inside = list({dot(problem.c, point): point for point in grid if not _broken(problem, point)}.values())
    top = max((dot(problem.c, point) for point in inside[1:3]), default=0)
    outside = [point for point in grid if len(_broken(problem, point)) == 1 and dot(problem.c, point) > top]
    if len(inside) < 3 or len(outside) < 2:
        return None
    return [draw.choice([inside[0], outside[0]]), *draw.shuffled([*inside[1:3], outside[1]])]


def _pair(point: Vector) -> Message:
    return Message("$({x}, {y})$", x=point[0], y=point[1])


def _at(problem: Problem, point: Vector) -> Series:
    return assignments(dict(zip(names(problem.variables), point, strict=True)))


def _objective(problem: Problem, point: Vector) -> Stage:
    value, worked = dot(problem.c, point), product_sum(problem.c, point)
    return Stage(
        name="objective",
        skill="evaluating",
        prompt=Message("Try the point {point}. What is the objective there?", point=_at(problem, point)),
        blanks={"value": Number(Message("The objective is"), value, reasons=_MULTIPLY)},
        principle=Message("The objective is the line after “maximize”. Put the point’s numbers in for its variables."),
        clue=Message("Work out ${worked}$.", worked=worked),
        why=Message("The objective is ${worked} = {value}$.", worked=worked, value=value),
    )


def _feasibility(problem: Problem, point: Vector) -> Stage:
    sides, broken = [dot(row, point) for row in problem.A], _broken(problem, point)
    key = "infeasible" if broken else "feasible"
    rule = Message("A point is feasible only if every left side is at most the number on its right. Equal is fine.")
    numbers = {
        f"left{i}": Number(Message("${left} =$", left=linear(row.terms)), side, reasons=_MULTIPLY)
        for i, (row, side) in enumerate(zip(problem.model.constraints, sides, strict=True), 1)
    }
    verdict = Choice(
        Message("The point"),
        key,
        options=_VERDICTS,
        check=lambda chosen: None if chosen == key else Objection("feasibility_misread", rule),
    )
    worked = Series([Message("${sum}$", sum=product_sum(row, point)) for row in problem.A])
    compared = [
        Message("${side} > {b}$" if side > b else "${side} ≤ {b}$", side=side, b=b)
        for side, b in zip(sides, problem.b, strict=True)
    ]
    so = "breaks a constraint, and is not feasible" if broken else "is feasible"
    return Stage(
        name="feasibility",
        skill="feasibility",
        prompt=Message("Does {point} keep to the constraints?", point=_at(problem, point)),
        blanks=numbers | {"verdict": verdict},
        principle=paragraph([Message("Put the point’s numbers into the left side of each constraint."), rule]),
        clue=Message("The left sides are {worked}.", worked=worked),
        why=Message("The constraints give {compared}, so the point " + so + ".", compared=Series(compared)),
    )


def _best(problem: Problem, points: list[Vector]) -> Stage:
    values = {point: dot(problem.c, point) for point in points}
    outside = next(point for point in points if _broken(problem, point))
    best = max((point for point in points if point != outside), key=values.__getitem__)
    broken = Message("{point} breaks constraint {i}", point=_pair(outside), i=_broken(problem, outside)[0])
    blank = Number(
        Message("The best objective is"),
        values[best],
        slips={"best_but_infeasible": values[outside]},
        reasons={"best_but_infeasible": Message("{broken}, so it does not count.", broken=broken)},
    )
    listed = Series([Message("{value} at {point}", value=values[point], point=_pair(point)) for point in points])
    return Stage(
        name="best",
        skill="feasibility",
        prompt=Message(
            "Here are three points {variables}: {points}. What is the best objective among the feasible ones?",
            variables=Message("$({entries})$", entries=Series(problem.variables, ", ")),
            points=Series([_pair(point) for point in points]),
        ),
        blanks={"value": blank},
        principle=Message("Drop each point that breaks a constraint. Of the others, take the highest objective."),
        clue=Message("The objective is {listed}. One of these points is not feasible.", listed=listed),
        why=Message(
            "{broken}. Of the others, {best} has more: {value}.", broken=broken, best=_pair(best), value=values[best]
        ),
    )
