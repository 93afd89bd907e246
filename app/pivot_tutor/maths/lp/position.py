"""Where a run stands. Solving, judging, hinting and drawing exercises all read this one answer."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Literal, NamedTuple, get_args

from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.ends import End
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.methods import METHODS, WITH_ARTIFICIALS, MethodName, default_method
from pivot_tutor.maths.lp.methods.free import free_steps
from pivot_tutor.maths.lp.methods.phase import Phase
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RULES, RuleName, preferred
from pivot_tutor.maths.lp.steps import Step

Status = Literal["open", "optimal", "unbounded", "infeasible", "cycling", "limit"]
_NO_BASES: frozenset[Hashable] = frozenset()


class Plan(NamedTuple):
    """How a run is to go. `seed` settles the draws of the random-edge rule."""

    method: MethodName
    rule: RuleName | None = None
    seed: str = ""


class PivotChoice(NamedTuple):
    """A pivot that a step allows, by its place in the step's view."""

    step: Step
    row: int
    column: int

    @property
    def cell(self) -> Cell:
        return self.step.cell(self.row, self.column)


class Memory(NamedTuple):
    """What a run must remember in order to end."""

    stalled_at: frozenset[Hashable] = _NO_BASES  # the bases left since the last real progress
    returned: bool = False
    turned_to_bland: bool = False
    ray_seen: bool = False

    def stalling(self, left: Hashable, reached: Hashable, rule: RuleName | None) -> "Memory":
        """After a degenerate step, which alone can lead back to a basis."""
        stalled_at = self.stalled_at | {left}
        returned = reached in stalled_at
        return Memory(stalled_at, returned, self.turned_to_bland or (returned and rule is None), self.ray_seen)

    def moving_on(self) -> "Memory":
        return self._replace(stalled_at=_NO_BASES, returned=False) if self.stalled_at else self


class Position(NamedTuple):
    plan: Plan
    phase: Phase
    dictionary: Dictionary
    steps: Sequence[Step]
    end: End | None
    is_free: bool  # no method applies: none was asked for, or a wrong pivot broke it
    pivots: int
    memory: Memory

    @property
    def status(self) -> Status:
        if self.end:
            return self.end.outcome
        return "cycling" if self.memory.returned and self.plan.rule not in (None, "random-edge") else "open"

    @property
    def rule(self) -> RuleName:
        """The rule that an automatic step follows."""
        return self.plan.rule or ("bland" if self.memory.turned_to_bland else "largest-coefficient")

    def favourite(self, tried: Step | None = None) -> tuple[Step, int]:
        """The candidate that the rule picks, or picks instead of one of a step that was `tried`.

        Every tie goes by the order of variables.
        """
        rule, steps = self.rule, self._rivals(tried)
        options = [(s.view.nonbasic[k].rank, k, s) for s in steps for k in preferred(s, rule)]
        _, column, step = Draw(self.plan.seed, self.pivots).choice(options) if rule == "random-edge" else min(options)
        return step, column

    def _rivals(self, tried: Step | None) -> list[Step]:
        """A rule compares the candidates of an optional step only with each other."""
        return [tried] if tried and tried.is_optional else [step for step in self.steps if not step.is_optional]

    def choice(self) -> PivotChoice:
        """The automatic step. There is one unless an end is proved."""
        step, column = self.favourite()
        return PivotChoice(step, step.first_partner(column), column)

    def allowing(self, cell: Cell, rule: RuleName | None = None) -> PivotChoice | None:
        """The step under which a pivot is valid and, if a rule is given, follows it."""
        for step in self.steps:
            row, column = step.cell(*cell)
            if column not in step.candidates or row not in step.partners(column):
                continue
            if rule == "bland" and not self._is_first(step, row, column):
                continue
            if rule is None or column in preferred(step, rule):
                return PivotChoice(step, row, column)
        return None

    def _is_first(self, step: Step, row: int, column: int) -> bool:
        first = min(other.view.nonbasic[k].rank for other in self._rivals(step) for k in other.candidates)
        return step.view.nonbasic[column].rank == first and row == step.first_partner(column)

    def pivot(self, cell: Cell) -> "Position":
        """Carry out any nonzero pivot, right or wrong."""
        return self._after(cell, self.allowing(cell, self.plan.rule))

    def advance(self) -> "Position":
        choice = self.choice()
        return self._after(choice.cell, choice)

    def run(self) -> Iterator["Position"]:
        """This position and those that automatic steps lead to."""
        position = self
        yield position
        while position.status == "open":
            position = position.advance()
            yield position

    def _after(self, cell: Cell, choice: PivotChoice | None) -> "Position":
        dictionary, memory = self.dictionary.pivot(cell), self.memory
        # Criss-cross never leads back to a basis.
        if choice and choice.step.view.is_degenerate(choice.row) and choice.step.kind != "criss-cross":
            memory = memory.stalling(self.dictionary.basis(), dictionary.basis(), self.plan.rule)
        else:
            memory = memory.moving_on()
        return _arrive(self.plan, self.phase, dictionary, self.pivots + 1, memory)


def begin(
    problem: Problem,
    method: MethodName | None = None,
    rule: RuleName | None = None,
    seed: str = "",
    basis: Sequence[str] = (),
) -> Position:
    """The first position, or the one with these basic variables. With no method named, the simplest that can start."""
    method = method or default_method(problem)
    check_plan(problem, method, rule)
    if method in WITH_ARTIFICIALS:
        phase, dictionary = WITH_ARTIFICIALS[method](EqualityForm(problem))
    else:
        first = problem.dictionary()
        if basis and method != "self-dual" and set(basis) <= set(names(first.basic + first.nonbasic)):
            first, basis = first.with_basis(basis), ()  # the method must be able to start there, not at the origin
        phase, dictionary = METHODS[method].start(first)
    return _arrive(Plan(method, rule, seed), phase, dictionary.with_basis(basis) if basis else dictionary, 0, Memory())


def check_plan(problem: Problem, method: MethodName, rule: RuleName | None) -> None:
    for field, name, known in (("method", method, get_args(MethodName)), ("rule", rule, RULES)):
        if name is not None and name not in known:
            raise InputError(f"There is no {field} {quoted(name)}. Choose from {', '.join(known)}.", field=field)
    if problem.symbols and method not in ("primal", "free"):
        message = "The symbolic cube runs with the primal method or with free pivoting."
        raise InputError(message, "bad_start", field="method")


def resume(dictionary: Dictionary, plan: Plan) -> Position:
    """Dual steps from a dictionary that was optimal until it got one more row."""
    return _arrive(plan._replace(method="dual"), *METHODS["dual"].start(dictionary), 0, Memory())


def _arrive(plan: Plan, phase: Phase, dictionary: Dictionary, pivots: int, memory: Memory) -> Position:
    while start := phase.successor(dictionary):
        phase, dictionary = start
        memory = memory.moving_on()
    steps = phase.steps(dictionary)
    end, is_free = phase.end(dictionary, steps), steps is None
    if steps is None:
        steps, ray_seen = free_steps(phase.plain(dictionary), memory.ray_seen)
        memory = memory._replace(ray_seen=ray_seen)
    return Position(plan, phase, dictionary, steps, end, is_free, pivots, memory)
