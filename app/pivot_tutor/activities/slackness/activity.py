"""Complementary slackness as an activity."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from pivot_tutor.activities.pivoting.problems import LinearProblems
from pivot_tutor.activities.pivoting.stored import dump_problem, load_problem
from pivot_tutor.activities.slackness import ends, stages
from pivot_tutor.activities.topics.drawing import suiting
from pivot_tutor.activities.topics.linear import check_questions, is_askable, with_an_optimum
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic, dumped, loaded
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.answer import values_at
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.slackness import AtPoint, is_feasible, named
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, assignments
from pivot_tutor.write.statement import Tagged

_NAME, _TITLE = "complementary-slackness", "Complementary slackness"
_ADVICE = "put a line such as “test the point (1, 2)” above the problem."


class Slackness(Topic[AtPoint]):
    name, data_class, usual_stages = "slackness", AtPoint, 4
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Duality", _NAME)}
    examples = {
        _NAME: example(
            "Is this point optimal?", "Its slacks settle the dual solution, which proves it.",
            "test the point (4, 0, 2)|max 5 x1 + 3 x2 + 4 x3|x1 + x2 + x3 <= 6|2 x1 + x2 + x3 <= 10|x1 + 2 x2 <= 7",
            _NAME,
        ),
        "strict-pair": example(
            "A strictly complementary pair", "A variable and its opposite are both 0 here, but need not be.",
            "test the point (4, 0)|max x1 + x2|x1 + x2 <= 4|x2 <= 3", _NAME,
        ),
    }  # fmt: skip
    skills = typed_skills(slackness_pairs="Pairing variables with slacks", slackness_dual="Finding the dual solution")
    units = {_NAME: Unit("Is this point optimal?", _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        slack_negated="Giving a slack the wrong sign",
        slack_is_left_side="Taking the left side for the slack",
        slackness_reversed="Drawing conclusions from the zeros",
        slackness_zero="Missing which dual variables are 0",
        slackness_tight="Missing which constraints of the dual are equations",
        slackness_many="Stopping at one of many solutions",
        slackness_verdict="Misjudging what the dual solution shows",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> AtPoint:
        """The last corner of the simplex method's path, or as often the one before."""
        back, attempts = recipe.choices(seed, index).choice((1, 2)), count()

        def candidate() -> AtPoint:
            problem = with_an_optimum(recipe, f"{seed}/{next(attempts)}", index)
            position = list(begin(problem).run())[-back:][0]
            return AtPoint(problem, tuple(values_at(problem, position.dictionary).values()))

        return suiting(candidate, lambda question: any(question.point))

    def can_take(self, problem: object) -> bool:
        return isinstance(problem, AtPoint) or LinearProblems().can_take(problem)

    def default_method(self, problem: Any) -> str | None:
        return _NAME if isinstance(problem, AtPoint) or is_askable(problem) else None

    def prepare(self, setup: Setup[Any]) -> Setup[AtPoint]:
        given = setup.problem
        check_questions(given.problem if isinstance(given, AtPoint) else given)
        if isinstance(given, Problem):
            if (answer := solved(given)).end.outcome != "optimal":
                message = f"This problem is {answer.end.outcome}. To test a point of it, {_ADVICE}"
                raise InputError(message, "bad_start", field="method")
            point = tuple(answer.values[variable.name] for variable in given.model.variables)
            note = f"No point was given, so the tutor chose one. To test your own, {_ADVICE}"
            setup = replace(setup, problem=AtPoint(given, point), notes=(*setup.notes, note))
        return super().prepare(setup)

    def measures(self, problem: AtPoint) -> Sequence[Measure]:
        most, model = (limits.QUESTIONS_SIZE, limits.QUESTIONS_SIZE), problem.problem.model
        return Measure(len(model.constraints), "constraints", most), Measure(len(model.variables), "variables", most)

    def dump(self, problem: AtPoint) -> Document:
        return {"problem": dump_problem(problem.problem), "point": dumped(problem.point)}

    def load(self, document: Document) -> AtPoint:
        return AtPoint(load_problem(document["problem"]), loaded(document["point"]))

    def likenesses(self, problem: AtPoint) -> Iterable[Hashable]:
        return LinearProblems().likenesses(problem.problem)

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        return as_shown(state.setup.problem.problem.dictionary())

    def outcome(self, problem: AtPoint) -> str:
        return "finished"

    def instruction(self, setup: Setup[AtPoint]) -> Message:
        return Message("Use complementary slackness to decide whether the point is optimal.")

    def statement(self, problem: AtPoint) -> Iterator[Block]:
        yield Tagged(problem.primal, [variable.name for variable in problem.dual.variables])
        yield Message("The point is {point}.", point=assignments(problem.x))

    def stages(self, problem: AtPoint, version: int) -> Stages:
        yield stages.slacks(problem)
        if not is_feasible(problem.primal, problem.x):
            return ends.conclusion(problem, None)
        board = stages.shown_dual(problem)
        yield stages.conditions(problem, board)
        y = named(problem.dual, (yield stages.prices(problem, board))["y"]) if problem.candidate else None
        yield stages.optimality(problem, y, board)
        return ends.conclusion(problem, y)

    def conclusion(self, setup: Setup[AtPoint]) -> Conclusion:
        return ends.conclusion(setup.problem, setup.problem.candidate)
