"""One pivot, as the substitution that it is."""

from collections.abc import Iterator

from pivot_tutor.activities.first_steps.common import WithAFirstPivot, equation, kind, row_boxes, row_of
from pivot_tutor.activities.pivoting.examples import from_rows
from pivot_tutor.activities.pivoting.skills import SKILLS
from pivot_tutor.activities.pivoting.substitution import Rewriting, substitution
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.exercises import Example, Slip, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.blanks import WRONG
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.verdict import TYPED, Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series, assignments
from pivot_tutor.write.writer import Writer

_NAME, _TITLE = "substitution", "One pivot by substitution"
_ZETA = Message("{zeta}")
_SKILLS = {
    "solving_a_row": Skill("Solving a row for the entering variable", guess=TYPED),
    "pivot_arithmetic": SKILLS["pivot_arithmetic"],
}
_SLIPS = calculation.SLIPS | {
    "side_sign": Slip("Moving a variable across the equals sign without changing its sign"),
    "row_undivided": Slip("Not dividing the pivot row"),
    "terms_left_out": Slip("Substituting, and forgetting the terms that the row had"),
}
_EXAMPLES = {
    _NAME: Example(_TITLE, "One row is solved, and put into the others.", "", from_rows("3 2", "2 2 8", "1 3 9"), _NAME)
}
_UNITS = {_NAME: Unit("One pivot, line by line", _NAME, _NAME, tuple(_SKILLS))}


class OnePivot(WithAFirstPivot):
    name = _NAME
    methods, kinds = {_NAME: _TITLE}, kind(_NAME, _TITLE)
    skills, slips, examples, units = _SKILLS, _SLIPS, _EXAMPLES, _UNITS

    def instruction(self, setup: Setup[Problem]) -> Message:
        old, (row, column) = setup.problem.dictionary(), _pivot(setup.problem)
        words = "Let {x} enter and {w} leave, and work out every new row."
        return Message(words, x=old.nonbasic[column], w=old.basic[row])

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        """Equations, whatever the book, since it is equations that are substituted."""
        old = setup.problem.dictionary()
        return (_equation(old, row) for row in (len(old.basic), *range(len(old.basic))))

    def summary(self, state: Progress) -> list[Block]:
        assert state.conclusion
        return [Message("{row}.", row=row) for row in state.conclusion.steps]

    def stages(self, problem: Problem, version: int) -> Stages:
        old, cell = problem.dictionary(), _pivot(problem)
        new, lines = old.pivot(cell), substitution(old, cell)
        yield _solving(old, cell, [line for line in lines if line.rows == (cell.row,)])
        for row in range(len(old.basic) + 1):
            if row != cell.row and old.entry(row, cell.column):
                yield _putting_in(old, cell, row, [line for line in lines if line.rows == (row,)])
        point = {x.name: new.point()[x.name] for x in problem.variables}
        words = "That was one pivot. The basic solution is now {point}, and {zeta} has risen from 0 to {value}."
        rows = [_equation(new, row) for row in (len(old.basic), *range(len(old.basic)))]
        return Conclusion(Message(words, point=assignments(point), value=new.value()), rows)


def _pivot(problem: Problem) -> Cell:
    return begin(problem, "primal").choice().cell


def _head(dictionary: Dictionary, row: int) -> object:
    return dictionary.basic[row] if row < len(dictionary.basic) else _ZETA


def _equation(dictionary: Dictionary, row: int) -> Message:
    return equation(_head(dictionary, row), row_of(dictionary, row), dictionary.nonbasic)


def _working(lines: list[Rewriting]) -> list[Block]:
    return [Message("{words} {equation}", words=line.words, equation=line.equation) for line in lines]


def _in_turn(lines: list[Rewriting]) -> Message:
    """Collecting terms may change nothing, and is then not said."""
    said = {Writer().say(line.equation): line.equation for line in lines}
    return Message("{lines}.", lines=Series(list(said.values()), ", so ", ", so "))


def _solving(old: Dictionary, cell: Cell, lines: list[Rewriting]) -> Stage:
    new, (row, column) = old.pivot(cell), cell
    key, names = row_of(new, row), {"x": old.nonbasic[column], "w": old.basic[row]}
    slips = {
        "side_sign": tuple(-number if k == column + 1 else number for k, number in enumerate(key)),
        "row_undivided": tuple(-old.entry(*cell) * number for number in key),
    }
    reasons = {
        "side_sign": Message("{w} goes from the left to the right, so it gets a minus sign.", **names),
        "row_undivided": Message("That is ${a}{x}$. Divide every term by {a}.", a=-old.entry(*cell), **names),
    }
    return Stage(
        name="solving",
        skill="solving_a_row",
        prompt=Message("{x} is to enter and {w} to leave. Solve the row of {w} for {x}.", **names),
        blanks={"row": row_boxes(names["x"], key, new.nonbasic, slips=slips, reasons=reasons)},
        principle=Message(
            "Take the term with {x} to the left, and {w} to the right. Then divide to leave {x} alone.", **names
        ),
        clue=_in_turn(lines[:-1]),
        working=_working(lines),
        why=_in_turn(lines),
    )


def _putting_in(old: Dictionary, cell: Cell, row: int, lines: list[Rewriting]) -> Stage:
    new, names = old.pivot(cell), {"x": old.nonbasic[cell.column], "head": _head(old, row)}
    brought = tuple(old.entry(row, cell.column) * number for number in row_of(new, cell.row))
    why = Message("That is only what {x} brings in. Add the other terms of the row.", **names)
    factor = old.entry(row, cell.column)
    times = Message("Every term in the brackets is multiplied by {factor}, sign and all.", factor=factor)
    blank = row_boxes(
        names["head"],
        row_of(new, row),
        new.nonbasic,
        slips={"terms_left_out": brought},
        reasons={"terms_left_out": why, WRONG: times},
    )
    return Stage(
        name=f"row{row + 1}",
        skill="pivot_arithmetic",
        prompt=Message("Put {solved} into the row of {head}.", solved=_equation(new, cell.row), **names),
        blanks={"row": blank},
        principle=Message("Write that in brackets in the place of {x}. Multiply out, and collect the terms.", **names),
        clue=_in_turn(lines[:-1]),
        working=_working(lines),
        why=_in_turn(lines),
    )
