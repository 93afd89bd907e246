"""A whole check: every table and every pivot in turn, the first error, and where to go on from."""

from dataclasses import replace
from typing import NamedTuple

from pivot_tutor.activities.checking.cells import Numbers, TableCheck, WrongCell, swap_between
from pivot_tutor.activities.checking.fitting import Fit, best_fit
from pivot_tutor.activities.checking.pivots import PivotCheck, check_pivot
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import BIG_M, STAND_IN
from pivot_tutor.maths.lp.methods import MethodName, default_method
from pivot_tutor.maths.lp.position import Status, begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.read.work import read_work


class CheckedTable(NamedTuple):
    """`pivot` led to it. There is none if the basis is the same, or if `skips` says that several were taken."""

    pivot: PivotCheck | None
    skips: bool
    wrong: list[WrongCell]


class Error(NamedTuple):
    """In a table, or without a cell in the pivot that led to it."""

    table: int
    cell: WrongCell | None


class Check(NamedTuple):
    fit: Fit
    tables: list[CheckedTable]

    @property
    def errors(self) -> list[Error]:
        """Those that follow from no other, in the order in which they were made."""
        found = []
        for t, table in enumerate(self.tables):
            found += [Error(t, None)] * bool(table.pivot and table.pivot.verdict == "invalid")
            found += [Error(t, cell) for cell in table.wrong if cell.slip]
        return found

    @property
    def resumes_at(self) -> int:
        """The last table whose basis was rightly reached, from 0."""
        first = next(iter(self.errors), None)
        return len(self.tables) - 1 if first is None else first.table - (first.cell is None)

    @property
    def basis(self) -> list[str]:
        placed = self.fit.tables[self.resumes_at]
        return list(dict.fromkeys([*placed.basis.values(), *placed.body]))

    @property
    def method(self) -> MethodName:
        """For going on in the workbench."""
        form, basis = self.fit.form, self.basis
        objectives = {meaning.objective.name for each in self.fit.meanings for meaning in each.values()}
        if not form.is_standard:
            has_m = any(name.startswith(BIG_M) for name in objectives)
            return "artificial" if form.artificials and not has_m else "big-m"
        if form.artificials & set(basis):
            return "two-phase"
        usual = default_method(
            replace(form.problem, start=(*basis, *(v for v in form.variables if v not in {*basis, *form.artificials})))
        )
        return "two-phase" if usual != "primal" and STAND_IN in objectives else usual

    @property
    def status(self) -> Status:
        """What the true table there proves."""
        return begin(self.fit.form.problem, self.method, basis=self.basis).status


def check_work(problem: Problem, text: str) -> Check:
    try:
        fit = best_fit(problem, read_work(text, names(problem.variables)))
    except InputError as error:
        error.field = "work"
        raise
    tables, before = [], _start_if_next_to(fit)
    for t, placed in enumerate(fit.tables):
        table = TableCheck(fit, t, before)
        pivot = check_pivot(fit, t - 1 if t else None, before, table.swap) if before and table.swap else None
        following = swap_between(placed.body, fit.tables[t + 1].body) if t + 1 < len(fit.tables) else None
        ratios = table.wrong_ratios(following.entering if following else None)
        tables.append(
            CheckedTable(pivot, before is not None and not (table.swap or table.is_repeated), [*table.wrong, *ratios])
        )
        before = table.numbers
    return Check(fit, tables)


def _start_if_next_to(fit: Fit) -> Numbers | None:
    """The true first table, if one valid pivot leads from it to the student's. They may have come another way."""
    start = Numbers(fit.form.body(names(fit.form.first.basic)) or {})
    swap = swap_between(start.body, fit.tables[0].body)
    return start if swap and check_pivot(fit, None, start, swap).verdict == "valid" else None


def check_size(problem: Problem) -> None:
    if problem.symbols:
        raise InputError("Work on a symbolic cube cannot be checked.", "unsupported")
    problem.check_numbers(limits.SESSION_BITS, "for checking work")
    rows, columns, most = len(EqualityForm(problem).rows), len(problem.c), limits.CHECKED_SIZE
    if not rows:
        raise InputError("This problem has no constraints, so it has no tableau to check.", "shape")
    if max(rows, columns) > most:
        size = f"This problem has {rows} rows and {columns} variables."
        raise InputError(f"{size} The limit for checking work is {most} × {most}.", "limit")
