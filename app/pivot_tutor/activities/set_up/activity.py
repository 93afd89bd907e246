"""Setting up the first tableau: a calculation of two stages."""

from collections.abc import Hashable, Iterable, Iterator
from functools import partial

from pivot_tutor.activities.pivoting.problems import LinearProblems, refuse_integers
from pivot_tutor.activities.set_up.listing import EXAMPLES, KINDS, METHODS, SKILLS, SLIPS, UNITS, WHY
from pivot_tutor.activities.set_up.objective_row import Numbers, ObjectiveRow
from pivot_tutor.activities.tableaus import equations
from pivot_tutor.activities.tableaus.clearing import Clearing
from pivot_tutor.activities.tableaus.exercises import drawn_for_setting_up
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.equality_form import EqualityForm, Row
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.methods.artificials import big_m
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.with_m import WithM, entry_with_m
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.stages.blanks import Choice, Objection
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series, paragraph
from pivot_tutor.write.statement import relation

_OPTIONS = {
    "slack": Message("Slack"),
    "surplus": Message("Surplus"),
    "artificial": Message("Artificial"),
    "surplus+artificial": Message("Surplus + artificial"),
    "slack+artificial": Message("Slack + artificial"),
}
_RIGHT = {"≤": "slack", "≥": "surplus+artificial", "=": "artificial"}


class SetUp(LinearProblems, calculation.Calculation[Problem]):
    name = "set-up"
    methods, kinds, examples, units, skills, slips = METHODS, KINDS, EXAMPLES, UNITS, SKILLS, SLIPS
    key_note = "The objective row may have the signs of any book."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return drawn_for_setting_up(recipe, recipe.choices(seed, index))

    def default_method(self, problem: Problem) -> str | None:
        return "set-up" if problem.b and not (problem.model.integers or problem.symbols) else None

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        refuse_integers(setup.problem)
        if self.default_method(setup.problem) is None:
            raise InputError("Setting up needs constraints, with numbers on their right.", "bad_start", field="method")
        return super().prepare(setup)

    def subject(self, problem: Problem) -> EqualityForm:
        return EqualityForm(problem)

    def likenesses_at(self, state: Progress) -> Iterable[Hashable]:
        return as_shown(state.setup.problem.dictionary())

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Give each row its variables, and write the first tableau of the Big-M method.")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.model
        yield from (*equations.preparation(EqualityForm(setup.problem)), *setup.remarks)

    def stages(self, problem: Problem, version: int) -> Stages:
        form = EqualityForm(problem)
        _, first = big_m(form)
        yield _variables(form)
        yield _objective_row(form, first)
        basis = Message("The first tableau has {basic} basic.", basic=Series(first.basic))
        two_phases = Message("Under the two-phase method, the objective row of Phase I is its multiples of M alone.")
        return Conclusion(basis, [two_phases] if form.artificials else [])


def _variables(form: EqualityForm) -> Stage:
    blanks = {
        f"row{row.number}": Choice(
            Message("Row {i}, {row}", i=row.number, row=relation(equations.as_written(form, row))),
            _RIGHT[row.relation],
            options=_OPTIONS,
            check=partial(_against_variables, row),
        )
        for row in form.rows
    }
    relations = [
        Message("row {i} is $" + row.relation + "$" + " once it is multiplied by $−1$" * row.is_turned, i=row.number)
        for row in form.rows
    ]
    return Stage(
        name="variables",
        skill="added_variables",
        prompt=Message("Which variables does each row get?"),
        blanks=blanks,
        principle=Message(
            "Each row must become an equation with a nonnegative right-hand side, and have a variable of its own with "
            "the coefficient $+1$ to be basic. Where there is none, it gets an artificial."
        ),
        clue=Message("With no right-hand side negative, {relations}.", relations=Series(relations)),
        working=[paragraph(map(equations.added_to, form.rows))],
    )


def _against_variables(row: Row, chosen: str) -> Objection | None:
    if chosen == _RIGHT[row.relation]:
        return None
    if row.relation == "=":
        slip = "slack_in_equation"
    elif chosen.startswith("slack" if row.relation == "≤" else "surplus"):
        slip = "artificial_needless" if row.relation == "≤" else "artificial_missing"
    else:
        slip = "negative_right_side" if row.is_turned and chosen != "artificial" else "slack_or_surplus"
    return Objection(slip, WHY[slip])


def _objective_row(form: EqualityForm, first: Dictionary) -> Stage:
    sense, m, n = form.problem.sense, len(first.basic), len(first.nonbasic)
    rows = [r for r, row in enumerate(form.rows) if row.artificial]

    def z_row(gains: Iterable[WithM]) -> Numbers:
        return tuple(gain.times(sense if k == n else -sense) for k, gain in enumerate(gains))

    right = [entry_with_m(first, m, k) for k in range(n + 1)]
    surpluses = range(len(form.problem.variables), n)
    slips = {
        "not_cleared": z_row(WithM(small=gain.small) for gain in right),
        "penalty_sign": z_row(WithM(-gain.large, gain.small) for gain in right),
        "surplus_sign": z_row(gain.times(-1) if k in surpluses else gain for k, gain in enumerate(right)),
        "value_not_cleared": z_row([*right[:n], WithM(small=right[n].small)]),
        "row_not_cleared": z_row(
            gain.plus(WithM(first.entry(rows[-1], k))) if rows else gain for k, gain in enumerate(right)
        ),
    }
    label = Message("Under {columns}, and then on the right", columns=Series(first.nonbasic, ", "))
    blank = ObjectiveRow(label, z_row(right), slips=slips, columns=first.nonbasic, sense=sense, reasons=WHY)
    used = Message(
        "Take M times " + ("rows" if len(rows) > 1 else "row") + " {rows}.", rows=Series([r + 1 for r in rows])
    )
    return Stage(
        name="objective",
        skill="clearing",
        prompt=Message("Under Big-M, what is the objective row once the artificials are cleared from it?"),
        blanks={"objective": blank},
        principle=Message(
            "An artificial costs $+M$ in a minimization and $−M$ in a maximization. Add or subtract M times its row, "
            "right-hand side included, so that the objective row has 0 under it."
        ),
        clue=paragraph([equations.penalty(form, "big-m"), used]) if rows else Message("There is nothing to clear."),
        given=[equations.equations(form)],
        working=[*Clearing(form, first).blocks(), first],
    )
