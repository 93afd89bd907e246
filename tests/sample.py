"""A calculation with every kind of blank, on max c x with a x ≤ b. It is listed only in tests."""

from sympy import Rational

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.problems import LinearProblems
from pivot_tutor.maths.lp.duality import dual
from pivot_tutor.maths.lp.equivalence import is_equivalent
from pivot_tutor.maths.lp.problem import standard_problem
from pivot_tutor.maths.model import Constraint
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Example, Kind, Slip
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.algebra import Inequality, LinearProgram
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Interval, Matrix, Number, Objection, Vector
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.verdict import Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message


def stage(name, **blanks):
    said = [Message(f"The {part} of the stage that is called {name}.") for part in ("prompt", "principle", "clue")]
    return Stage(name, "sums", said[0], blanks, *said[1:], working=[Message(f"The secret working of the {name}.")])


class Sample(LinearProblems, calculation.Calculation):
    name = "sample"
    methods = {"sample": "Sample"}
    kinds = {"sample": Kind("Sample", "Samples", "sample", unit="primal")}
    examples = {"sample": Example("Sample", "All blanks.", "", standard_problem([3], [[2]], [7]), "sample")}
    units = {}
    skills = {"sums": Skill("Sums")}
    slips = calculation.SLIPS | {"inverted": Slip("Dividing the wrong way round")}

    def draw(self, recipe, seed, index):
        c, a, b = recipe.choices(seed, index).shuffled(range(2, 10))[:3]
        return standard_problem([c], [[a]], [b])

    def default_method(self, problem):
        return "sample" if self.size(problem) == (1, 1) else None

    def instruction(self, setup):
        return Message("Work through the stages.")

    def problem_blocks(self, setup):
        return [setup.problem.model]

    def stages(self, problem, version):
        (c,), ((a,),), (b,) = problem.c, problem.A, problem.b
        limit, key = b / a, dual(problem.model)

        def is_inside(x):
            return None if 0 <= x <= limit else Objection(WRONG, Message("{x} is not feasible.", x=x))

        def is_dual(model):
            return None if model.variables == key.variables and is_equivalent(key, model) else Objection(WRONG)

        yield stage(
            "region",
            limit=Number(Message("The limit"), limit, slips={"inverted": a / b}),
            values=Interval(Message("The slack"), (None, b)),
        )
        x = (yield stage("point", x=Number(Message("Any feasible point"), limit, check=is_inside)))["x"]
        yield stage(
            "value",
            pair=Vector(Message("The objective and the slack there"), (c * x, b - a * x)),
            table=Matrix(Message("The first dictionary"), ((Rational(0), c), (b, -a))),
        )
        options = {"yes": Message("It is."), "no": Message("It is not.")}
        yield stage(
            "verdict",
            best=Choice(Message("Is it optimal?"), "yes" if x == limit else "no", options=options),
            bound=Inequality(Message("The constraint"), Constraint({"x1": a}, upper=b), variables=["x1"]),
        )
        if version > 1:
            yield stage("added", zero=Number(Message("Zero"), Rational(0)))
        yield stage("dual", dual=LinearProgram(Message("The dual"), key, check=is_dual))
        return Conclusion(Message("The maximum of the sample is {value}.", value=c * limit))


WITH_SAMPLE = Catalogue(*CATALOGUE, Sample())
