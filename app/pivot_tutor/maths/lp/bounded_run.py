"""The bounded method's start, its automatic steps, and what a pivot or a flip does."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.bounded import BoundedDictionary, Stop, tightest, towards
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary
from pivot_tutor.maths.lp.general_form import BOUNDS, Bound, GeneralForm
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.methods.free import Free
from pivot_tutor.maths.lp.position import Memory, Plan, Position, check_plan
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.maths.numbers import ONE, ZERO


class BoundedStep(NamedTuple):
    """A pivot, or without a row a flip."""

    row: int | None
    column: int


def in_turn(here: BoundedDictionary, step: BoundedStep) -> tuple[int, int | None]:
    """What is chosen first, and its partner from the ratio test."""
    if here.is_phase_one and step.row is not None:
        return step.row, step.column
    return step.column, step.row


def _is_valid_and_degenerate(here: BoundedDictionary, step: BoundedStep) -> bool:
    first, partner = in_turn(here, step)
    is_due = step.row is not None and first in here.candidates
    return is_due and any(stop.place == partner and not stop.room for stop in here.stops(first))


class BoundedRun(NamedTuple):
    """Its `position` has the plan, the phase's title, the end and the memory, but no steps."""

    here: BoundedDictionary
    position: Position

    def rank(self, place: int | None, is_row: bool) -> int:
        """A flip wins a tie."""
        dictionary = self.here.dictionary
        return -1 if place is None else (dictionary.basic if is_row else dictionary.nonbasic)[place].rank

    def merit(self, first: int, rule: RuleName) -> Rational:
        """What a rule likes most of, among the candidates to be chosen first."""
        here = self.here
        dictionary, is_dual = here.dictionary, here.is_phase_one
        size = here.excess(first) if is_dual else abs(dictionary.entry(len(dictionary.basic), first))
        if rule == "largest-increase":
            return size * next((stop.ratio for stop in tightest(here.stops(first))), ZERO)
        if rule == "steepest-edge":
            view = dictionary.dual() if is_dual else dictionary
            return size**2 / (1 + sum(view.entry(r, first) ** 2 for r in range(len(view.basic))))
        return {"largest-coefficient": size, "bland": Rational(-self.rank(first, is_dual)), "random-edge": ONE}[rule]

    def preferred(self, rule: RuleName) -> list[int]:
        """In the order of variables."""
        merits = {first: self.merit(first, rule) for first in self.here.candidates}
        best = max(merits.values())
        return sorted((k for k in merits if merits[k] == best), key=lambda k: self.rank(k, self.here.is_phase_one))

    def first_stop(self, first: int) -> Stop:
        return min(tightest(self.here.stops(first)), key=lambda stop: self.rank(stop.place, not self.here.is_phase_one))

    def choice(self) -> BoundedStep:
        """The automatic step. There is one unless an end is proved."""
        position = self.position
        options = self.preferred(position.rule)
        first = (
            Draw(position.plan.seed, position.pivots).choice(options) if position.rule == "random-edge" else options[0]
        )
        partner = self.first_stop(first).place
        if not self.here.is_phase_one:
            return BoundedStep(partner, first)
        assert partner is not None
        return BoundedStep(first, partner)

    def after(self, step: BoundedStep) -> "BoundedRun":
        """Carry out a step, right or wrong."""
        here, position = self.here, self.position
        moved = _flipped(here, step.column) if step.row is None else _pivoted(here, Cell(step.row, step.column))
        there = _in_its_phase(moved)
        if there is moved and _is_valid_and_degenerate(here, step):
            memory = position.memory.stalling(marks(here), marks(there), position.plan.rule)
        else:
            memory = position.memory.moving_on()
        return _arrive(
            there, position.plan, position.pivots + (step.row is not None), memory, position.phase.title != ""
        )

    def run(self) -> Iterator["BoundedRun"]:
        run = self
        yield run
        while run.position.status == "open":
            run = run.after(run.choice())
            yield run


def marks(here: BoundedDictionary) -> Hashable:
    """What a basis is under this method."""
    return frozenset(here.at.items())


def begin_bounded(problem: Problem, rule: RuleName | None = None, seed: str = "") -> BoundedRun:
    check_plan(problem, "bounded", rule)
    form = GeneralForm(problem)
    dictionary = form.dictionary()
    at = {v.name: _any_bound(form, v.name) for v in dictionary.nonbasic}
    here = _substituted(form, dictionary, at)
    if here.outside:
        m = len(dictionary.basic)
        eta = {v.name: _stand_in(form, v.name, dictionary.entry(m, k)) for k, v in enumerate(dictionary.nonbasic)}
        at |= {name: towards(gain) for name, gain in eta.items() if gain}
        here = _substituted(form, dictionary.with_objective(STAND_IN, list(eta.values())), at)
    return _arrive(_in_its_phase(here), Plan("bounded", rule, seed), 0, Memory())


def resume_bounded(form: GeneralForm, at: Mapping[str, Bound | None]) -> BoundedRun:
    """With the nonbasic variables at these bounds."""
    return _arrive(_in_its_phase(_substituted(form, form.dictionary(), at)), Plan("bounded"), 0, Memory())


def _any_bound(form: GeneralForm, name: str) -> Bound | None:
    return next((bound for bound in BOUNDS if bound in form.limits[name]), None)


def _stand_in(form: GeneralForm, name: str, gain: Rational) -> Rational:
    if not form.limits[name]:
        return ZERO
    return gain if towards(gain) in form.limits[name] else -gain


def _substituted(form: GeneralForm, dictionary: Dictionary, at: Mapping[str, Bound | None]) -> BoundedDictionary:
    values = {name: form.limits[name][bound].value if bound else ZERO for name, bound in at.items()}
    terms = [(k, values[v.name]) for k, v in enumerate(dictionary.nonbasic) if values[v.name]]
    for row, label in enumerate(dictionary.basic):
        constant = dictionary.entry(row, len(dictionary.nonbasic))
        values[label.name] = sum((dictionary.entry(row, k) * value for k, value in terms), constant)
    return BoundedDictionary(form, dictionary, at, values)


def _moved(here: BoundedDictionary, column: int, distance: Rational) -> dict[str, Rational]:
    return {name: here.values[name] + distance * rate for name, rate in here.dictionary.direction(column).items()}


def _flipped(here: BoundedDictionary, column: int) -> BoundedDictionary:
    name, bound = here.dictionary.nonbasic[column].name, towards(here.direction(column))
    distance = here.form.limits[name][bound].value - here.values[name]
    return replace(here, at={**here.at, name: bound}, values=_moved(here, column, distance))


def landing(here: BoundedDictionary, cell: Cell) -> Bound | None:
    """Where the leaving variable stays: at the bound that it has broken, or else the one that it moves towards."""
    name = here.dictionary.basic[cell.row].name
    bound = towards(-here.outside[cell.row] if cell.row in here.outside else here.motion(*cell))
    return bound if bound in here.form.limits[name] else _any_bound(here.form, name)


def _pivoted(here: BoundedDictionary, cell: Cell) -> BoundedDictionary:
    old, bound = here.dictionary, landing(here, cell)
    new, entering, leaving = old.pivot(cell), old.nonbasic[cell.column].name, old.basic[cell.row].name
    target = here.form.limits[leaving][bound].value if bound else ZERO
    at = {name: mark for name, mark in here.at.items() if name != entering} | {leaving: bound}
    return BoundedDictionary(
        here.form, new, at, _moved(here, cell.column, (target - here.values[leaving]) / old.entry(*cell))
    )


def _in_its_phase(here: BoundedDictionary) -> BoundedDictionary:
    """After a wrong step, Phase I starts again with a stand-in that suits the marked bounds."""
    if not here.outside:
        return replace(here, dictionary=here.dictionary.only()) if here.is_phase_one else here
    if here.is_phase_one and not here.improving:
        return here
    signs = {"lower": -ONE, "upper": ONE, None: ZERO}
    eta = [signs[here.at[label.name]] for label in here.dictionary.nonbasic]
    return replace(here, dictionary=here.dictionary.only().with_objective(STAND_IN, eta))


def _arrive(here: BoundedDictionary, plan: Plan, pivots: int, memory: Memory, has_phases: bool = False) -> BoundedRun:
    phase = Free("Phase I" if here.is_phase_one else "Phase II" if has_phases else "")
    return BoundedRun(here, Position(plan, phase, here.dictionary, (), here.end, False, pivots, memory))
