"""The parametric walk as an activity."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import count

from pivot_tutor.activities.network.stored import dump_network, load_network, with_network
from pivot_tutor.activities.parametric import answer, stages, statement
from pivot_tutor.activities.pivoting.examples import BOOK
from pivot_tutor.activities.pivoting.problems import LinearProblems
from pivot_tutor.activities.pivoting.stored import dump_problem, load_problem
from pivot_tutor.activities.topics.drawing import are_plain, by_level, matrix, numbers, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic, dumped, loaded
from pivot_tutor.maths import limits
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.methods.self_dual import mu_range
from pivot_tutor.maths.lp.parametric import Parametric, is_a_point, walk
from pivot_tutor.maths.lp.problem import standard_problem
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.network.moving import MovingNetwork
from pivot_tutor.maths.network.problem import network_of
from pivot_tutor.maths.numbers import ONE
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.verdict import Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message

_NAME, _TITLE = "parametric", "Parametric walk"


class ParametricWalk(Topic[Parametric]):
    name, data_class, result_schema = _NAME, Parametric, answer.ParametricResult
    has_cues = False  # they would be those of μ = 0
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "After the optimum", _NAME)}
    examples = {
        _NAME: example(
            "A price that moves", "As μ falls, the optimum goes from corner to corner.",
            "max (4 - μ) x1 + (3 - μ) x2|x1 + x2 <= 5|2 x1 + x2 <= 8", _NAME,
        ),
        "parametric-both": example(
            "μ on both sides", "Primal and dual steps in turn, until the problem turns infeasible.",
            "max (-2 - μ) x1 + (3 - μ) x2|-x1 + x2 <= -1 + μ|-x1 - 2 x2 <= -2 + μ|x2 <= 1 + μ", _NAME, BOOK + "§7.2",
        ),
    }  # fmt: skip
    skills = typed_skills(mu_interval="The interval of a basis")
    skills |= {"mu_pivot": Skill("Pivoting on what blocks μ", guess=0.15)}
    units = {_NAME: Unit("Every value of a parameter", _NAME, _NAME, tuple(skills), recipe={"rows": 2, "columns": 2})}
    slips = named_slips(
        mu_sign="Solving for μ with the wrong sign",
        mu_stops_at_zero="Stopping μ at 0",
        mu_not_blocking="Pivoting on what does not block μ",
        mu_ratio="Not doing the ratio test at the present μ",
        mu_feasibility="Misjudging whether any μ is feasible",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Parametric:
        """For large μ the slacks are basic. Beyond the easy ones, μ is in the right sides too."""
        draw, m, n = recipe.choices(seed, index), recipe.rows, recipe.columns
        lengths, rates = by_level(recipe, (3,), (3, 4), (4, 5)), by_level(recipe, (0,), (0, 0, 1), (0, 1))

        def candidate() -> Parametric:
            c, b = numbers(draw, range(1, 8), n), numbers(draw, range(2, 10), m)
            problem = standard_problem(c, matrix(draw, (0, 1, 1, 1, 2), m, n), b)
            return Parametric(problem, numbers(draw, (-1, -1, -2), n), numbers(draw, rates, m))

        def is_short(parametric: Parametric) -> bool:
            spans = []
            for dictionary, span in walk(parametric.dictionary()):
                spans.append(span[:2])
                if dictionary.denominator > 3 or is_a_point(span[:2]) or len(spans) > max(lengths):
                    return False
            return len(spans) in lengths and are_plain((end for ends in spans for end in ends if end), 4)

        return suiting(candidate, lambda each: all(map(any, each.problem.A)), is_short, patience=1000)

    def measures(self, problem: Parametric) -> Sequence[Measure]:
        rows = Measure(len(problem.b_mu), "rows in standard form", limits.PARAMETRIC)
        return rows, Measure(len(problem.c_mu), "columns in standard form", limits.PARAMETRIC)

    def subject(self, problem: Parametric) -> object:
        return problem.problem

    def program(self, problem: Parametric) -> Model | None:
        """With numbers as long as those of either part. A network that is a tree has nothing to pivot."""
        return problem.at(ONE / 7).model if problem.c_mu else None

    def dump(self, problem: Parametric) -> Document:
        document = {
            "problem": dump_problem(problem.problem),
            "mu": dumped((problem.c_mu, problem.b_mu, problem.corner)),
        }
        if isinstance(problem, MovingNetwork):
            document |= {"network": dump_network(network_of(problem.problem)), "rates": dump_network(problem.rates)}
        return document

    def load(self, document: Document) -> Parametric:
        problem, moving = load_problem(document["problem"]), loaded(document["mu"])
        if "network" not in document:
            return Parametric(problem, *moving)
        return MovingNetwork(with_network(problem, document["network"]), *moving, rates=load_network(document["rates"]))

    def likenesses(self, problem: Parametric) -> Iterable[Hashable]:
        return LinearProblems().likenesses(problem.problem)

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        return as_shown(state.setup.problem.problem.dictionary())

    def outcome(self, problem: Parametric) -> str:
        return "finished"

    def instruction(self, setup: Setup[Parametric]) -> Message:
        return Message("Find the optimum for every $μ$, from the largest down. Give each interval and its pivot.")

    def statement(self, problem: Parametric) -> Iterable[Block]:
        return statement.statement(problem)

    def stages(self, problem: Parametric, version: int) -> Stages:
        dictionary = problem.top
        if dictionary is None:
            yield stages.no_optimum(problem)
        for number in count(1):
            if not (dictionary and (span := mu_range(dictionary))):
                break
            board = statement.state(problem, dictionary)
            yield stages.interval(dictionary, span, number, board)
            if span.low is None:
                break
            chosen = yield stages.pivot(dictionary, span, number, board)
            row, column = stages.place_of(chosen["leave"]), stages.place_of(chosen["enter"])
            dictionary = None if row is None or column is None else dictionary.pivot(Cell(row, column))
        return answer.conclusion(problem)

    def conclusion(self, setup: Setup[Parametric]) -> Conclusion:
        return answer.conclusion(setup.problem)

    def findings(self, setup: Setup[Parametric]) -> Document:
        return {"intervals": [answer.MuInterval.of(setup.problem, piece) for piece in setup.problem.pieces]}
