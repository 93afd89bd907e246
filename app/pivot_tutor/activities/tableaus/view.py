"""What the page and the JSON show of a tableau with artificial variables."""

from collections.abc import Mapping
from typing import ClassVar

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.fields import PivotingFields
from pivot_tutor.activities.pivoting.statement import ProblemStatement, written_dual
from pivot_tutor.activities.pivoting.view import PivotingView
from pivot_tutor.activities.tableaus import equations
from pivot_tutor.activities.tableaus.clearing import Clearing
from pivot_tutor.activities.tableaus.state import form_of
from pivot_tutor.maths.lp.methods.artificials import watching
from pivot_tutor.maths.lp.with_m import WithM, plain
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, assignments
from pivot_tutor.write.tableau import in_columns, tableau
from pivot_tutor.write.writer import Writer


class ShownTableau(BaseModel):
    columns: list[str]
    rows: list[list[str]] = Field(description="Those of `primal.basic`, then the z row. Each ends with its right side.")


class TableauFields(PivotingFields):
    tableau: ShownTableau


class TableauView(PivotingView):
    parts: ClassVar[Mapping[str, str]] = {
        **PivotingView.parts,
        **{part: f"activities/tableaus/{part}.html" for part in ("panes", "below")},
    }
    has_dual = has_picture = False
    options = ("layout", "numbers")

    def fields(self) -> TableauFields:
        writer = Writer(subject=self.session.setup.subject)
        _, *rows = tableau(writer, self.dictionary).rows
        numbers = [[s.value if isinstance(s.value, WithM) else plain(s.value) for s in row.spots[1:]] for row in rows]
        shown = ShownTableau(
            columns=[label.name for label in in_columns(writer, self.dictionary)],
            rows=[[number.spelled for number in row] for row in numbers],
        )
        return TableauFields.model_construct(**dict(super().fields()), tableau=shown)

    @property
    def clearing(self) -> list[Block]:
        """How the first objective row came about."""
        return [] if self.session.steps else list(Clearing(form_of(self.state), self.dictionary).blocks())

    def _statement(self) -> ProblemStatement:
        form, setup = form_of(self.state), self.session.setup
        steps, shown = equations.steps(form, setup.method), equations.equations(form)
        return ProblemStatement([setup.problem.model], steps, shown, written_dual(setup.problem), "To equations")

    def _basic_solution(self) -> Message:
        """While an artificial is positive, the real objective's value says nothing."""
        dictionary, point = self.dictionary, self.dictionary.point()
        rows = watching(form_of(self.state)).positive(dictionary)
        if not rows:
            return super()._basic_solution()
        artificials = {name: point[name] for name in (dictionary.basic[r].name for r in rows)}
        return Message("{point}" + self._remark(is_feasible=False), point=assignments(self.state.values | artificials))
