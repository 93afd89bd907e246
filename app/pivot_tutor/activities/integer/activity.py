"""Branch and bound and Gomory cuts as an activity. Each node of a search is pivoted like any dictionary."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from pivot_tutor.activities.integer.examples import EXAMPLES, UNITS
from pivot_tutor.activities.integer.exercises import KINDS, METHODS, USUAL_SPLITS, drawn_program
from pivot_tutor.activities.integer.fields import IntegerFields, IntegerResult
from pivot_tutor.activities.integer.judging import IntegerJudge
from pivot_tutor.activities.integer.moves import Branch, Close, Cut, Visit
from pivot_tutor.activities.integer.skills import SKILLS, SLIPS
from pivot_tutor.activities.integer.state import SearchState, search_of
from pivot_tutor.activities.integer.view import IntegerView
from pivot_tutor.activities.integer.words import IntegerWords, bound_and_best
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.integer.rows import with_whole_slacks
from pivot_tutor.maths.integer.search import IntegerMethod, Search, begin_search
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.read.draft import listed
from pivot_tutor.tutor.activity import Ballot
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.verdict import JudgedMove
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.tutor.worked import last_state
from pivot_tutor.write.message import Message, Name


class IntegerPrograms(Pivoting):
    name = "integer"
    methods = METHODS
    moves = (*Pivoting.moves, Branch, Visit, Close, Cut)
    skills, slips = Pivoting.skills | SKILLS, Pivoting.slips | SLIPS
    kinds, examples, units = KINDS, EXAMPLES, UNITS
    state_schema, result_schema = IntegerFields, IntegerResult
    takes_a_basis = False
    has_what_if = False
    words = IntegerWords()
    judging = IntegerJudge(words)

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        method, splits = cast(IntegerMethod, recipe.kind), USUAL_SPLITS[recipe.kind][recipe.difficulty]
        return drawn_program(method, recipe.rows, recipe.columns, splits, recipe.choices(seed, index))

    def off_length(self, recipe: Recipe, setup: Setup[Problem]) -> int:
        return abs(search_of(last_state(setup)).splits - USUAL_SPLITS[recipe.kind][recipe.difficulty])

    def default_method(self, problem: Problem) -> str | None:
        return "branch-and-bound" if problem.model.integers else None

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        problem, notes = setup.problem, setup.notes
        if not problem.model.integers:
            if problem.symbols or problem.given_as_dictionary:
                raise InputError("This problem has no integer variables.", "bad_start", field="method")
            problem = problem.with_integers(True)
            notes += ("No variable was declared integer, so all are taken to be.",)
        if setup.method == "gomory" and (whole := with_whole_slacks(problem)) is not problem:
            problem = whole
            notes += ("Rows were scaled and bounds rounded, so that every slack is integer.",)
        return replace(setup, problem=problem, notes=notes)

    def relaxed(self, setup: Setup[Problem]) -> Setup[Problem]:
        note = f"Integrality is dropped: {listed(setup.problem.model.integers)} may take fractional values."
        return replace(setup, problem=setup.problem.with_integers(False), notes=(*setup.notes, note))

    def start(self, setup: Setup[Problem]) -> State:
        search = _first_search(setup, by_hand=True)
        return SearchState(setup, search.position, search=search)

    def ballot(self, state: State, move: Move) -> Ballot:
        found = super().ballot(state, Cut(row=move.row) if isinstance(move, Cut) else move)
        if found.is_right and isinstance(move, Branch | Close | Cut | Visit):
            return found._replace(why=_why_right(search_of(state), move))
        return found

    def account(self, before: State, made: JudgedMove, after: State) -> Message:
        if isinstance(made.move, Visit) and made.verdict.effect is None:
            return Message("You are at this node already.")
        return super().account(before, made, after)

    def view(self, session: Session, viewer: Viewer) -> IntegerView:
        return IntegerView(session, viewer, self.words)

    def run(self, setup: Setup[Problem]) -> Iterator[State]:
        searches = _first_search(setup, by_hand=False).run()
        return (SearchState(setup, search.position, search=search) for search in searches)

    def progress(self, state: State) -> str:
        search = search_of(state)
        return f"{search.pivots:,} pivots, {len(search.nodes):,} nodes, {search.cuts} cuts"


def _why_right(search: Search, step: Branch | Close | Cut | Visit) -> Message:
    match step:
        case Branch():
            words = "{x} is {value}, which is not whole, and both branches cut that off."
            return Message(words, x=Name(step.variable), value=search.values[step.variable])
        case Close(reason="bound"):
            return bound_and_best(search)
        case Close(reason="integer"):
            return Message("The node is solved, and every integer variable is whole.")
        case Close():
            return Message("The {dictionary} shows that this node has no feasible point.")
        case Cut():
            return Message("The row of {x} has a fractional {constant}, so it gives a cut.", x=Name(step.row))
    return Message("Any open node may be taken next.")


def _first_search(setup: Setup[Problem], by_hand: bool) -> Search:
    method, rule = cast(IntegerMethod, setup.method), cast(RuleName | None, setup.rule)
    return begin_search(setup.problem, method, rule, setup.seed, by_hand)
