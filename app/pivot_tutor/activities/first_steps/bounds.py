"""Where the dual comes from: multiples of the constraints, added up to bound the objective."""

from functools import partial

from sympy import Rational

from pivot_tutor.activities.first_steps.common import FirstStep, kind, product_sum
from pivot_tutor.activities.first_steps.exercises import with_whole_multipliers
from pivot_tutor.activities.pivoting.examples import from_rows
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.duality import dual
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem, Vector
from pivot_tutor.maths.numbers import all_spelled, dot
from pivot_tutor.tutor.exercises import Example, Recipe, Slip, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.blanks import Boxes, Choice, Numbers, Objection
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.verdict import TYPED, Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Name, Series, assignments, linear
from pivot_tutor.write.statement import relation

_NAME, _TITLE = "dual-bound", "Bounds from the constraints"
_SKILLS = {
    "adding_constraints": Skill("Adding up multiples of the constraints", guess=TYPED),
    "multipliers": Skill("Finding multipliers that prove a bound", guess=0.2),
}
_SLIPS = calculation.SLIPS | {
    "no_bound": Slip("Misjudging whether a sum of constraints bounds the objective"),
    "negative_multiplier": Slip("Multiplying a constraint by a negative number"),
    "loose_bound": Slip("Stopping at a bound that is not the least"),
}
_EXAMPLES = {
    _NAME: Example(
        _TITLE,
        "The workshop cannot earn more than its wood and time are worth.",
        "",
        from_rows("3 2", "2 1 10", "1 1 7"),
        _NAME,
    )
}
_UNITS = {_NAME: Unit("What is the dual?", _NAME, _NAME, tuple(_SKILLS))}


class DualBound(FirstStep):
    name = _NAME
    methods, kinds = {_NAME: _TITLE}, kind(_NAME, _TITLE, "Duality")
    skills, slips, examples, units = _SKILLS, _SLIPS, _EXAMPLES, _UNITS
    needs = ", and with an optimum"

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return with_whole_multipliers(recipe.difficulty, recipe.choices(seed, index))

    def suits(self, problem: Problem) -> bool:
        return _solved(problem).end.outcome == "optimal"

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Find multipliers of the constraints whose sum proves the least upper bound on the objective.")

    def stages(self, problem: Problem, version: int) -> Stages:
        best, draw = tuple(_solved(problem).prices), Draw("multipliers", *all_spelled([*problem.c, *problem.b]))
        tries = (tuple(map(Rational, draw.choices(range(1, 5), len(best)))) for _ in range(20))
        given = next((each for each in tries if each != best), best)
        yield _adding(problem, given)
        yield _bounding(problem, given)
        yield _least(problem, best)
        words = "The least bound is {value}, and that is the maximum too. Looking for it is the dual problem."
        return Conclusion(Message(words, value=dot(best, problem.b)))


def _solved(problem: Problem) -> Answer:
    *_, last = begin(problem, "primal").run()
    assert last.end
    return Answer(problem, last.end)


def _sum(problem: Problem, y: Numbers) -> Vector:
    """Its coefficients, and then its right side."""
    return tuple(dot(y, column) for column in (*zip(*problem.A, strict=True), problem.b))


def _inequality(problem: Problem, numbers: Numbers) -> Message:
    left = linear(dict(zip(names(problem.variables), numbers, strict=False)))
    return Message("${left} ≤ {right}$", left=left, right=numbers[-1])


def _short(problem: Problem, y: Numbers) -> Message | None:
    """Where the sum falls short of the objective, if it does."""
    words = "the sum has only {has} for {x}, where the objective has {needs}"
    found = zip(problem.variables, _sum(problem, y), problem.c, strict=False)
    return next((Message(words, x=x, has=has, needs=needs) for x, has, needs in found if has < needs), None)


def _adding(problem: Problem, y: Vector) -> Stage:
    key, x = _sum(problem, y), problem.variables
    around = [Message(""), *(Message("${x} +$", x=each) for each in x[:-1]), Message("${x} ≤$", x=x[-1]), Message("")]
    multiples = Series([Message("{y} times constraint {i}", y=each, i=i) for i, each in enumerate(y, 1)])
    first = product_sum(y, [row[0] for row in problem.A])
    return Stage(
        name="adding",
        skill="adding_constraints",
        prompt=Message("Add up {multiples}.", multiples=multiples),
        blanks={"sum": Boxes(Message("The sum"), key, around=around, written=partial(_inequality, problem))},
        principle=Message("Multiply both sides of each constraint, and then add like terms, the right sides too."),
        clue=Message("The coefficient of {x} is ${first}$.", x=x[0], first=first),
        why=Message("Every feasible point has {sum}.", sum=_inequality(problem, key)),
    )


def _yes_or_no(label: Message, is_so: bool, why: Message) -> Choice:
    key, options = "yes" if is_so else "no", {"yes": Message("Yes"), "no": Message("No")}
    return Choice(
        label, key, options=options, check=lambda chosen: None if chosen == key else Objection("no_bound", why)
    )


def _bounding(problem: Problem, y: Vector) -> Stage:
    short, bound = _short(problem, y), dot(y, problem.b)
    why = Message("Each coefficient is at least the objective’s, so the objective is at most {bound}.", bound=bound)
    if short:
        why = Message("It proves no such bound: {short}.", short=short)
    rule = Message("It does only if, for every variable, the sum’s coefficient is at least the objective’s.")
    compare = Message("Compare its coefficient in the sum with that in the objective.")
    blanks = {
        f"enough{j}": _yes_or_no(Message("Enough {x}?", x=x), has >= needs, compare)
        for j, (x, has, needs) in enumerate(zip(problem.variables, _sum(problem, y), problem.c, strict=False), 1)
    }
    objective = linear(dict(zip(names(problem.variables), problem.c, strict=True)))
    return Stage(
        name="bounding",
        skill="multipliers",
        prompt=Message(
            "Does {sum} show, term by term, that the objective is at most {bound}?",
            sum=_inequality(problem, _sum(problem, y)),
            bound=bound,
        ),
        blanks=blanks | {"bounds": _yes_or_no(Message("So is it a bound?"), short is None, rule)},
        principle=rule,
        clue=Message("Compare its left side with {objective}, one variable at a time.", objective=objective),
        why=why,
    )


def _least(problem: Problem, best: Vector) -> Stage:
    prices, value = [slack.dual_name for slack in problem.slacks], dot(best, problem.b)

    def against(y: Numbers) -> Objection | None:
        if min(y) < 0:
            return Objection("negative_multiplier", Message("A negative multiplier would turn its ≤ round."))
        if short := _short(problem, y):
            return Objection("no_bound", Message("That proves no bound: {short}.", short=short))
        why = Message("That proves the bound {bound}, and a lower one can be proved.", bound=dot(y, problem.b))
        return Objection("loose_bound", why) if dot(y, problem.b) > value else None

    def written(y: Numbers) -> Message:
        return Message("{y}", y=assignments(dict(zip(prices, y, strict=True))))

    around = [*(Message("${y} =$", y=Name(name)) for name in prices), Message("")]
    program = dual(problem.model, prices)
    return Stage(
        name="least",
        skill="multipliers",
        prompt=Message(
            "Now choose the multipliers {y} yourself, to prove that the objective is at most {value}.",
            y=Series([Name(name) for name in prices]),
            value=value,
        ),
        blanks={"y": Boxes(Message("The multipliers"), best, around=around, written=written, check=against)},
        principle=Message("Waste nothing: try to make the sum’s coefficients just equal to the objective’s."),
        clue=Message(
            "They must satisfy {rows}." + (" Try these as equations." if _sum(problem, best)[:-1] == problem.c else ""),
            rows=Series([relation(row) for row in program.constraints]),
        ),
        working=[Message("The multipliers solve this problem, which is the dual:"), program],
        why=Message("With {y}, the sum is {sum}.", y=written(best), sum=_inequality(problem, _sum(problem, best))),
    )
