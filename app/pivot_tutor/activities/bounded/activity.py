"""The bounded method as an activity."""

from collections.abc import Iterator
from typing import cast

from pivot_tutor.activities.bounded.exercises import drawn_problem, fewest_steps
from pivot_tutor.activities.bounded.judging import BoundedJudge
from pivot_tutor.activities.bounded.listing import EXAMPLES, KINDS, METHODS, SKILLS, SLIPS, UNITS
from pivot_tutor.activities.bounded.state import BoundedState, Flip, run_of
from pivot_tutor.activities.bounded.view import BoundedFields, BoundedView
from pivot_tutor.activities.bounded.words import BoundedWords
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.arithmetic import Task
from pivot_tutor.activities.pivoting.exercises import outcome_of
from pivot_tutor.activities.pivoting.other_forms import AsWritten
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.bounded_run import begin_bounded
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.general_form import GeneralForm
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.tutor.activity import Ballot
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Viewer


class Bounded(AsWritten):
    name = "bounded"
    methods, kinds, examples, units = METHODS, KINDS, EXAMPLES, UNITS
    moves = (*Pivoting.moves, Flip)
    skills, slips = Pivoting.skills | SKILLS, Pivoting.slips | SLIPS
    state_schema = BoundedFields
    takes_a_basis = False
    words = BoundedWords()
    judging = BoundedJudge(words)

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return drawn_problem(recipe, outcome_of(recipe, KINDS[recipe.kind], seed, index), recipe.choices(seed, index))

    def usual_steps(self, recipe: Recipe) -> int:
        return fewest_steps(recipe)

    def subject(self, problem: Problem) -> GeneralForm:
        return GeneralForm(problem)

    def start(self, setup: Setup[Problem]) -> State:
        run = begin_bounded(setup.problem, cast(RuleName | None, setup.rule), setup.seed)
        return BoundedState(setup, run.position, run=run)

    def run(self, setup: Setup[Problem]) -> Iterator[State]:
        return (BoundedState(setup, run.position, run=run) for run in run_of(self.start(setup)).run())

    def room_for(self, setup: Setup[Problem], slip: str) -> float:
        """Its steps are not those of a plain dictionary."""
        return 1

    def task(self, state: State, kind: str, cell: Cell) -> Task:
        return Task(kind, state.position.dictionary, cell, has_constants=False)

    def ballot(self, state: State, move: Move) -> Ballot:
        found = super().ballot(state, move)
        is_a_right_flip = isinstance(move, Flip) and found.is_right
        return found._replace(why=self.words.account(state, state.after(move))) if is_a_right_flip else found

    def view(self, session: Session, viewer: Viewer) -> BoundedView:
        return BoundedView(session, viewer, self.words)
