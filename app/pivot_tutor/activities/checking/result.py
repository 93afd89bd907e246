"""A check as JSON."""

from typing import Literal

from pydantic import BaseModel, Field

from pivot_tutor.activities.checking.cells import WrongCell
from pivot_tutor.activities.checking.notes import notes_on
from pivot_tutor.activities.checking.report import Report
from pivot_tutor.tutor.fields import MethodName
from pivot_tutor.write.writer import Writer


class WrongNumber(BaseModel):
    table: int = Field(description="From 1.")
    line: int
    row: str
    column: str
    written: str
    right: str = Field(description="In the work's own signs.")
    slip: str | None
    follows: bool = Field(description="Whether it is what right arithmetic makes of an earlier wrong number.")


class CheckedPivot(BaseModel):
    table: int = Field(description="The one that it leads to.")
    enter: str
    leave: str
    verdict: Literal["valid", "invalid", "follows", "unjudged"]
    slip: str | None
    message: str


class FirstError(BaseModel):
    table: int
    kind: Literal["cell", "pivot"]
    row: str | None
    column: str | None


class GoOn(BaseModel):
    """Options for a new session on the same problem."""

    method: MethodName
    basis: list[str]


class CheckResult(BaseModel):
    message: str
    bases: list[list[str]]
    wrong: list[WrongNumber]
    pivots: list[CheckedPivot]
    first_error: FirstError | None
    go_on: GoOn
    notes: list[str]


def result_of(report: Report) -> CheckResult:
    check, fit, say = report.check, report.fit, Writer(report.notation).say
    wrong = [
        WrongNumber(
            table=t + 1,
            line=fit.tables[t].table.rows[cell.row].line,
            row=report.row_name(t, cell.row),
            column=report.column_name(t, cell.column),
            written=cell.written,
            right=cell.right if isinstance(cell.right, str) else cell.right.spelled,
            slip=cell.slip,
            follows=cell.slip is None,
        )
        for t, table in enumerate(check.tables)
        for cell in table.wrong
    ]
    pivots = [
        CheckedPivot(
            table=t,
            enter=fit.called(pivot.swap.entering),
            leave=fit.called(pivot.swap.leaving),
            verdict=pivot.verdict,
            slip=pivot.slip,
            message=say(report.of_pivot(pivot)),
        )
        for t, (pivot, _, _) in enumerate(check.tables, 1)
        if pivot
    ]
    return CheckResult(
        message=say(report.headline),
        bases=[[fit.called(name) for name in placed.basis.values()] for placed in fit.tables],
        wrong=wrong,
        pivots=pivots,
        first_error=_first_error(report, *check.errors[0]) if check.errors else None,
        go_on=GoOn(method=check.method, basis=check.basis),
        notes=[say(note) for note in notes_on(check)],
    )


def _first_error(report: Report, t: int, cell: WrongCell | None) -> FirstError:
    if cell is None:
        return FirstError(table=t + 1, kind="pivot", row=None, column=None)
    return FirstError(
        table=t + 1, kind="cell", row=report.row_name(t, cell.row), column=report.column_name(t, cell.column)
    )
