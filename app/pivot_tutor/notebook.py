"""The Python API. It wraps the core, so that the core is free to change."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from textwrap import dedent

from sympy import Rational

from pivot_tutor.activities.bounded.state import BoundedState
from pivot_tutor.activities.bounded.table import BoundedTable
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp import dictionary as core
from pivot_tutor.maths.lp import problem as core_problem
from pivot_tutor.maths.lp.bounded_run import BoundedRun, BoundedStep
from pivot_tutor.maths.lp.ends import Certificate
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.general_form import GeneralForm
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.methods import MethodName, default_method
from pivot_tutor.maths.lp.position import Status, check_plan
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import read_text
from pivot_tutor.write.grid import Grid, grid_as_latex, grid_as_text
from pivot_tutor.write.latex import LatexWriter
from pivot_tutor.write.layout import lines
from pivot_tutor.write.tableau import tableau
from pivot_tutor.write.text import TextWriter
from pivot_tutor.write.writer import Writer


class Dictionary:
    """An immutable dictionary in exact arithmetic. Get one from `Problem.dictionary()`."""

    def __init__(self, inner: core.Dictionary, is_dual: bool = False) -> None:
        self._inner, self._is_dual = inner, is_dual

    @property
    def basic(self) -> list[str]:
        return core.names(self._inner.basic)

    @property
    def nonbasic(self) -> list[str]:
        return core.names(self._inner.nonbasic)

    @property
    def table(self) -> list[list[Rational]]:
        """The numbers as they stand in the equations: row 0 is the objective, column 0 the constants."""
        return self._inner.table()

    @property
    def solution(self) -> dict[str, Rational]:
        """The basic solution."""
        return self._inner.point()

    def pivot(self, entering: str, leaving: str) -> "Dictionary":
        """Swap two variables, or the opposites of two dual variables."""
        return Dictionary(self._inner.pivot(self._inner.locate(entering, leaving)), self._is_dual)

    def dual(self) -> "Dictionary":
        """The negative transpose."""
        return Dictionary(self._inner.dual(), not self._is_dual)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Dictionary) and repr(self) == repr(other)

    def __hash__(self) -> int:
        return hash(repr(self))

    def __repr__(self) -> str:
        return TextWriter().dictionary(lines(self._inner, self._is_dual))

    def _repr_latex_(self) -> str:
        return f"$${LatexWriter().dictionary(lines(self._inner, self._is_dual))}$$"


class _Tableau(Dictionary):
    """Of a method with artificial variables. It is shown as a tableau, and its `table` has no M."""

    def __init__(self, inner: core.Dictionary, form: EqualityForm | GeneralForm) -> None:
        super().__init__(inner)
        self._form = form

    def pivot(self, entering: str, leaving: str) -> Dictionary:
        return _Tableau(super().pivot(entering, leaving)._inner, self._form)

    def dual(self) -> Dictionary:
        return Dictionary(self._inner.only()).dual()

    def _grid(self, writer: Writer) -> Grid:
        return tableau(writer, self._inner)

    def __repr__(self) -> str:
        return dedent(grid_as_text(writer := TextWriter(subject=self._form), self._grid(writer)))

    def _repr_latex_(self) -> str:
        return f"$${grid_as_latex(writer := LatexWriter(subject=self._form), self._grid(writer))}$$"


class _Bounded(_Tableau):
    """Of the bounded method. It is shown with its bounds, and a variable that leaves stays at the one it moves to."""

    def __init__(self, run: BoundedRun) -> None:
        super().__init__(run.here.dictionary, run.here.form)
        self._run = run

    @property
    def solution(self) -> dict[str, Rational]:
        return {name: self._run.here.values[name] for name in self._inner.point()}

    def pivot(self, entering: str, leaving: str) -> Dictionary:
        return _Bounded(self._run.after(BoundedStep(*self._inner.locate(entering, leaving))))

    def _grid(self, writer: Writer) -> Grid:
        return BoundedTable(self._run.here).grid(writer)


@dataclass(frozen=True)
class Solution:
    """`objective` and `values` are in the problem's own sense and names, and None without an optimum."""

    status: Status
    pivots: int
    objective: Rational | None
    values: dict[str, Rational] | None
    certificate: Certificate
    dictionary: Dictionary


class Problem:
    """Maximize c·x subject to Ax ≤ b and x ≥ 0. Numbers may be written 3, "2/3" or 0.1."""

    def __init__(
        self,
        c: Iterable[object],
        A: Iterable[Iterable[object]],
        b: Iterable[object],
        variables: Sequence[str] | None = None,
    ) -> None:
        self._inner = core_problem.standard_problem(c, A, b, variables)

    @classmethod
    def _wrap(cls, inner: object) -> "Problem":
        if not isinstance(inner, core_problem.Problem):
            raise InputError("This is no plain linear program. Use the pivot-tutor command for it.", "unsupported")
        problem = cls.__new__(cls)
        problem._inner = inner
        return problem

    @classmethod
    def read(cls, text: str) -> "Problem":
        """Typed text, LP, MPS, CSV or JSON, in any general form."""
        return cls._wrap(read_text(CATALOGUE, text)[0].problem)

    @classmethod
    def example(cls, name: str) -> "Problem":
        return cls._wrap(CATALOGUE.example(name).problem)

    @classmethod
    def klee_minty(cls, n: int, base: int = 10, *, symbolic: bool = False) -> "Problem":
        return cls._wrap(klee_minty(n, base, symbolic))

    def dictionary(self) -> Dictionary:
        """The first dictionary, with the slacks basic."""
        return Dictionary(self._inner.dictionary())

    def dictionaries(
        self, method: MethodName | None = None, rule: RuleName | None = None, *, seed: str = "", relax: bool = False
    ) -> list[Dictionary]:
        """Every dictionary of an automatic run."""
        return [_shown(state) for state in self._run(method, rule, seed, relax)]

    def solve(
        self, method: MethodName | None = None, rule: RuleName | None = None, *, seed: str = "", relax: bool = False
    ) -> Solution:
        (last,) = deque(self._run(method, rule, seed, relax), maxlen=1)
        answer = last.answer if last.outcome else None
        objective, values = (answer.objective, answer.values) if answer and last.status == "optimal" else (None, None)
        certificate = answer.certificate if answer else Certificate()
        return Solution(last.status, last.pivots, objective, values, certificate, _shown(last))

    def _run(self, method: MethodName | None, rule: RuleName | None, seed: str, relax: bool) -> Iterator[State]:
        if self._inner.model.integers and not relax:
            raise InputError("This solves linear programs. Pass relax=True to drop integrality.", "integer")
        method = method or default_method(self._inner)
        check_plan(self._inner, method, rule)
        activity = next(activity for activity in CATALOGUE if method in activity.methods)
        return activity.run(Setup(activity, self._inner, method, rule, seed=seed))


def _shown(state: State) -> Dictionary:
    if isinstance(state, BoundedState):
        return _Bounded(state.run)
    subject, inner = state.setup.subject, state.position.dictionary
    return _Tableau(inner, subject) if isinstance(subject, EqualityForm) else Dictionary(inner)
