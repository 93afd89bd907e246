"""Big-M and the two-phase method of the books with artificial variables, as an activity."""

from dataclasses import replace

from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.arithmetic import Task
from pivot_tutor.activities.pivoting.exercises import outcome_of
from pivot_tutor.activities.pivoting.judging import Judge
from pivot_tutor.activities.pivoting.other_forms import AsWritten
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.tableaus.exercises import drawn_problem, level_of
from pivot_tutor.activities.tableaus.listing import EXAMPLES, KINDS, METHODS, SLIPS, UNITS
from pivot_tutor.activities.tableaus.state import TableauState
from pivot_tutor.activities.tableaus.view import TableauFields, TableauView
from pivot_tutor.activities.tableaus.words import TableauWords
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import BIG_M
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.write.books import Book

_M_IS_TAKEN = "Your variable M only heads its column and its row. Any other M is the method’s large number."


class Tableaus(AsWritten):
    name = "tableaus"
    methods, kinds, examples, units = METHODS, KINDS, EXAMPLES, UNITS
    slips = Pivoting.slips | SLIPS
    state_class, state_schema = TableauState, TableauFields
    words = TableauWords()
    judging = Judge(words)

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return drawn_problem(recipe, outcome_of(recipe, KINDS[recipe.kind], seed, index), recipe.choices(seed, index))

    def usual_steps(self, recipe: Recipe) -> int:
        return level_of(recipe).fewest

    def method_in(self, book: Book, problem: Problem) -> str | None:
        """A maximization that can start from its slacks is the primal method's in any book."""
        is_plain = problem.given_as_dictionary or (problem.model.is_standard and all(b >= 0 for b in problem.b))
        return "big-m" if book.has_tableaus and not is_plain else None

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        is_taken = setup.method == "big-m" and any(variable.name == BIG_M for variable in setup.problem.model.variables)
        notes = (*(note for note in setup.notes if note != _M_IS_TAKEN), *[_M_IS_TAKEN] * is_taken)
        return super().prepare(replace(setup, notes=notes))

    def subject(self, problem: Problem) -> EqualityForm:
        return EqualityForm(problem)

    def task(self, state: State, kind: str, cell: Cell) -> Task:
        return Task(kind, state.position.dictionary, cell, layout="z-last")

    def view(self, session: Session, viewer: Viewer) -> TableauView:
        return TableauView(session, viewer, self.words)
