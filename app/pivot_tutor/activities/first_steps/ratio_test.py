"""The ratio test, one question at a time."""

from collections.abc import Iterator
from functools import partial

from pivot_tutor.activities.first_steps.common import FirstStep, kind
from pivot_tutor.activities.first_steps.exercises import for_a_ratio_test
from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.examples import from_rows
from pivot_tutor.activities.pivoting.reasons import reason
from pivot_tutor.activities.pivoting.skills import SKILLS
from pivot_tutor.activities.pivoting.slips import SLIPS
from pivot_tutor.activities.pivoting.verdicts import diagnose
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.position import Position, begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.steps import limiting, ratio_test
from pivot_tutor.tutor.exercises import Example, Recipe, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Number, Objection
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.verdict import TYPED, Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Entry, Message, Series

_NAME, _TITLE = "ratio-test", "The ratio test"
_LIMITS = {"falls": Message("Falls"), "does not fall": Message("Does not fall")}
_OWN_SLIPS = (
    "tableau_sign", "no_gain", "not_limiting", "ratio_missing", "ratio_inverted", "ratio_undivided", "ratio_sign",
    "largest_ratio", "smallest_constant", "wrong_ratio", "zero_pivot",
)  # fmt: skip
_SKILLS = {
    "column": SKILLS["column"],
    "limiting_rows": Skill("Seeing which rows set a limit", guess=0.15),
    "ratios": Skill("Working out the ratios", guess=TYPED),
    "least_ratio": Skill("Letting the least ratio leave", includes=("column",), guess=0.1),
}
_SLIPS = calculation.SLIPS | {name: SLIPS[name] for name in _OWN_SLIPS}
_EXAMPLES = {
    _NAME: Example(
        _TITLE, "Two rows fall, and the one with more to lose runs out first.", "",
        from_rows("-1 3 -2", "1 1 2 6", "2 -1 1 3", "1 4 -1 8"), _NAME,
    )
}  # fmt: skip
_UNITS = {_NAME: Unit(_TITLE, _NAME, _NAME, ("limiting_rows", "ratios", "least_ratio"))}


class RatioTest(FirstStep):
    name = _NAME
    methods, kinds = {_NAME: _TITLE}, kind(_NAME, _TITLE)
    skills, slips, examples, units = _SKILLS, _SLIPS, _EXAMPLES, _UNITS
    needs = ", in which some variable can enter and a row limits each one that can"

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return for_a_ratio_test(recipe.difficulty, recipe.choices(seed, index))

    def suits(self, problem: Problem) -> bool:
        return begin(problem, "primal").status == "open" and all(
            limiting(problem.dictionary(), column) for column in problem.dictionary().improving()
        )

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Which variable enters, how far can it grow, and which one leaves?")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.dictionary()

    def stages(self, problem: Problem, version: int) -> Stages:
        position = begin(problem, "primal")
        dictionary = position.dictionary
        column = names(dictionary.nonbasic).index((yield _entering(position))["enter"])
        yield _falling(dictionary, column)
        yield _ratios(position, column)
        row = _rows(dictionary).index((yield _leaving(position, column))["leave"])
        words = "{swap} A pivot does the rest, and {zeta} rises to {value}."
        cell = Cell(row, column)
        return Conclusion(Message(words, swap=phrases.swap(dictionary, cell), value=dictionary.pivot(cell).value()))


def _rows(dictionary: Dictionary) -> list[str]:
    """A history shows these as they are, and a slack's name depends on the book."""
    return [f"row {number}" for number in range(1, len(dictionary.basic) + 1)]


def _against(position: Position, cell: Cell) -> Objection | None:
    diagnosis = diagnose(position, cell)
    return Objection(diagnosis.slip, reason(position, diagnosis)) if diagnosis.slip else None


def _entering(position: Position) -> Stage:
    dictionary, best = position.dictionary, position.choice().column

    def against(name: str) -> Objection | None:
        column = names(dictionary.nonbasic).index(name)
        if column in dictionary.improving():
            return None
        words = "The {objective_coefficient} of {x} is {gain}, so letting it grow does not raise {zeta}."
        why = Message(words, x=dictionary.nonbasic[column], gain=phrases.objective_coefficient(dictionary, column))
        return Objection("tableau_sign" if dictionary.objective()[column] else "no_gain", why)

    options = {x.name: Message("{x}", x=x) for x in dictionary.nonbasic}
    gains = [
        Message("{gain} for {x}", x=x, gain=phrases.objective_coefficient(dictionary, k))
        for k, x in enumerate(dictionary.nonbasic)
    ]
    return Stage(
        name="entering",
        skill="column",
        prompt=Message("Which variable should grow from zero, so that {zeta} rises?"),
        blanks={"enter": Choice(Message("It enters"), dictionary.nonbasic[best].name, options=options, check=against)},
        principle=Message(
            "Look at the row of {zeta}. A variable raises it if its {objective_coefficient} is {improving}."
        ),
        clue=Message("That row has {gains}.", gains=Series(gains)),
        why=Message(
            "{x} can enter, with a {improving} {objective_coefficient}.",
            x=phrases.candidates(position.steps[0], " or "),
        ),
    )


def _falling(dictionary: Dictionary, column: int) -> Stage:
    x, rows = dictionary.nonbasic[column], limiting(dictionary, column)

    def against(row: int, chosen: str) -> Objection | None:
        if (chosen == "falls") == (row in rows):
            return None
        why = Message("Its {coefficient} for {x} is {entry}.", x=x, entry=Entry(dictionary.entry(row, column)))
        return Objection("ratio_missing" if row in rows else "not_limiting", why)

    blanks = {
        f"row{row + 1}": Choice(
            Message("{w}", w=w),
            "falls" if row in rows else "does not fall",
            options=_LIMITS,
            check=partial(against, row),
        )
        for row, w in enumerate(dictionary.basic)
    }
    entries = [
        Message("{entry} for {w}", w=w, entry=Entry(dictionary.entry(r, column)))
        for r, w in enumerate(dictionary.basic)
    ]
    return Stage(
        name="falling",
        skill="limiting_rows",
        prompt=Message("As {x} grows, which basic variables fall?", x=x),
        blanks=blanks,
        principle=Message("Look down the column of {x}. A row falls if its {coefficient} there is {negative}.", x=x),
        clue=Message("That column has {entries}.", entries=Series(entries)),
        why=Message(
            "Only a {negative} {coefficient} makes a row fall, so the limit comes from {rows}.",
            rows=Series([dictionary.basic[row] for row in rows], " or "),
        ),
    )


def _ratios(position: Position, column: int) -> Stage:
    dictionary, blanks = position.dictionary, {}
    x, how = dictionary.nonbasic[column], Message("Divide the {constant} by the {coefficient}, without its sign.")
    for row in limiting(dictionary, column):
        constant, fall = dictionary.entry(row, len(dictionary.nonbasic)), -dictionary.entry(row, column)
        slips = {"ratio_undivided": constant, "ratio_inverted": fall / constant, "ratio_sign": -constant / fall}
        label = Message("The limit from {w}", w=dictionary.basic[row])
        blanks[f"row{row + 1}"] = Number(
            label, constant / fall, slips=slips, reasons=dict.fromkeys([*slips, WRONG], how)
        )
    row = limiting(dictionary, column)[0]
    return Stage(
        name="ratios",
        skill="ratios",
        prompt=Message("How far can {x} grow before each of these reaches zero?", x=x),
        blanks=blanks,
        principle=Message("The other nonbasic variables stay at zero. {how} That is the row’s ratio.", how=how),
        clue=Message(
            "{w} starts at {constant}, and loses {fall} for each unit of {x}.",
            w=dictionary.basic[row],
            constant=dictionary.entry(row, len(dictionary.nonbasic)),
            fall=-dictionary.entry(row, column),
            x=x,
        ),
        why=Message("The ratios are {ratios}.", ratios=phrases.worked_ratios(position.steps[0], column)),
    )


def _leaving(position: Position, column: int) -> Stage:
    dictionary = position.dictionary
    x, row = dictionary.nonbasic[column], ratio_test(dictionary, column)[0]
    least = -dictionary.entry(row, len(dictionary.nonbasic)) / dictionary.entry(row, column)
    leave = Choice(
        Message("The variable that leaves"),
        _rows(dictionary)[row],
        options={name: Message("{w}", w=w) for name, w in zip(_rows(dictionary), dictionary.basic, strict=True)},
        check=lambda name: _against(position, Cell(_rows(dictionary).index(name), column)),
    )
    return Stage(
        name="leaving",
        skill="least_ratio",
        prompt=Message("No variable may go below zero. Which one stops {x}, and where?", x=x),
        blanks={
            "leave": leave,
            "value": Number(
                Message("The value of {x}", x=x), least, reasons={WRONG: Message("It is the least ratio.")}
            ),
        },
        principle=Message("The row that reaches zero first has the least ratio. Its variable leaves."),
        clue=Message("Compare {ratios}.", ratios=phrases.worked_ratios(position.steps[0], column)),
        why=Message(
            "The least ratio is {least}, so {x} stops there, and {w} leaves.",
            least=least,
            x=x,
            w=Series([dictionary.basic[r] for r in ratio_test(dictionary, column)], " or "),
        ),
    )
