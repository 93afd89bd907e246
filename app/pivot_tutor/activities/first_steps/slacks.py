"""Slack variables, and reading a point off a dictionary."""

from sympy import Rational

from pivot_tutor.activities.first_steps.common import WithAFirstPivot, equation, kind, row_boxes, row_of
from pivot_tutor.activities.pivoting.examples import from_rows
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.exercises import Example, Slip, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.blanks import WRONG, Number, Objection
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.stages.view import answer_blocks
from pivot_tutor.tutor.verdict import TYPED, Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series, assignments, paragraph, worded
from pivot_tutor.write.statement import relation

_NAME, _TITLE = "slacks", "Slack variables"
_READ_OFF = {WRONG: Message("Take the {constant} of its row.")}
_SKILLS = {
    "slack_row": Skill("Writing a slack variable", guess=TYPED),
    "basic_solution": Skill("Reading off the basic solution", guess=TYPED),
}
_SLIPS = calculation.SLIPS | {
    "slack_sign": Slip("Adding the left side to a slack instead of taking it away"),
    "nonbasic_not_zero": Slip("Giving a nonbasic variable a value other than zero"),
}
_EXAMPLES = {_NAME: Example(_TITLE, "What the workshop leaves unused.", "", from_rows("3 2", "2 1 10", "1 1 7"), _NAME)}
_UNITS = {_NAME: Unit("Slack variables and dictionaries", _NAME, _NAME, tuple(_SKILLS))}


class Slacks(WithAFirstPivot):
    name = _NAME
    methods, kinds = {_NAME: _TITLE}, kind(_NAME, _TITLE)
    skills, slips, examples, units = _SKILLS, _SLIPS, _EXAMPLES, _UNITS

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Give each constraint a slack variable, and write it in terms of the others.")

    def summary(self, state: Progress) -> list[Block]:
        return [Message("{row}.", row=block) for done in state.done[:-1] for block in answer_blocks(done)]

    def stages(self, problem: Problem, version: int) -> Stages:
        first = begin(problem, "primal")
        for row in range(len(problem.b)):
            yield _slack(problem, row)
        yield _reading(problem, first.advance().dictionary)
        words = "Every {dictionary} shows one point in this way. The next unit makes one {dictionary} from another."
        return Conclusion(Message(words))


def _slack(problem: Problem, row: int) -> Stage:
    slack, key = problem.slacks[row], row_of(problem.dictionary(), row)
    why = Message("The left side is taken away, so each of its coefficients changes its sign.")
    blank = row_boxes(
        slack,
        key,
        problem.variables,
        slips={"slack_sign": (key[0], *problem.A[row])},
        reasons={"slack_sign": why, WRONG: why},
    )
    return Stage(
        name=f"slack{row + 1}",
        skill="slack_row",
        prompt=Message("Write {w}, the slack of {row}", w=slack, row=relation(problem.model.constraints[row])),
        blanks={"row": blank},
        principle=Message("The slack is what is left over: the right side minus the left side."),
        clue=paragraph([Message("Start with {b}.", b=key[0]), why]),
        why=Message("Right side minus left side: {row}.", row=equation(slack, key, problem.variables)),
    )


def _reading(problem: Problem, dictionary: Dictionary) -> Stage:
    point = dictionary.point()
    blanks = {
        f"x{j}": Number(
            Message("${x} =$", x=x),
            point[x.name],
            reasons=_READ_OFF,
            check=_only_zero if x in dictionary.nonbasic else None,
        )
        for j, x in enumerate(problem.variables, 1)
    }
    zeros = Series(dictionary.nonbasic)
    return Stage(
        name="reading",
        skill="basic_solution",
        prompt=Message("Here are the same equations, solved for other variables. What is the basic solution?"),
        given=[dictionary],
        blanks=blanks | {"value": Number(Message("${zeta} =$"), dictionary.value(), reasons=_READ_OFF)},
        principle=worded(
            "Set the nonbasic variables, on the right, to zero. Each variable on the left then equals its constant.",
            "A variable with no row of its own is zero. Each of the others equals the right-hand side of its row.",
        ),
        clue=Message("{zeros} are nonbasic, and so are zero. Read the rest off the {constant}s.", zeros=zeros),
        why=Message(
            "{zeros} are nonbasic, and so zero. That leaves {basic}, and ${zeta} = {value}$.",
            zeros=zeros,
            basic=assignments({label.name: point[label.name] for label in dictionary.basic}),
            value=dictionary.value(),
        ),
    )


def _only_zero(value: Rational) -> Objection | None:
    return Objection("nonbasic_not_zero", Message("It is nonbasic, since it has no row of its own.")) if value else None
