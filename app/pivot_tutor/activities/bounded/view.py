"""What the page and the JSON show of the bounded method."""

from collections.abc import Mapping
from functools import cached_property
from typing import ClassVar

from pydantic import BaseModel, Field
from sympy import Rational

from pivot_tutor.activities.bounded.state import run_of
from pivot_tutor.activities.bounded.table import BoundedTable
from pivot_tutor.activities.bounded.words import general_form_steps
from pivot_tutor.activities.pivoting.fields import PivotingFields
from pivot_tutor.activities.pivoting.ratio_words import Asking
from pivot_tutor.activities.pivoting.result import by_name
from pivot_tutor.activities.pivoting.statement import ProblemStatement, written_dual
from pivot_tutor.activities.pivoting.view import PivotingView
from pivot_tutor.maths.lp.bounded import BoundedDictionary, towards
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.general_form import BOUNDS, Bound
from pivot_tutor.maths.lp.labels import Label
from pivot_tutor.maths.numbers import spelled
from pivot_tutor.tutor.fields import Exact
from pivot_tutor.write.html_tables import grid_table
from pivot_tutor.write.statement import Tagged


class Bounds(BaseModel):
    limits: dict[str, list[Exact | None]] = Field(description="The lower and upper bound of each variable and row.")
    at: dict[str, Bound | None] = Field(description="Where each nonbasic variable stands. A free one is 0.")
    values: dict[str, Exact]


class BoundedFields(PivotingFields):
    bounds: Bounds


class BoundedView(PivotingView):
    parts: ClassVar[Mapping[str, str]] = {
        **PivotingView.parts,
        **{part: f"activities/bounded/{part}.html" for part in ("panes", "steps")},
    }
    scripts = ("pivoting", "bounded")
    has_dual = has_tableaus = has_picture = False
    options = ("numbers",)

    @property
    def here(self) -> BoundedDictionary:
        return run_of(self.state).here

    @property
    def invitation(self) -> str:
        if self.takes_ratios and not self.here.is_phase_one:
            return "Choose the variable to move."
        return "Choose the entering and the leaving variable, or flip one." if self.flips else super().invitation

    def fields(self) -> BoundedFields:
        here = self.here
        limits = {name: [own[b].value if b in own else None for b in BOUNDS] for name, own in here.form.limits.items()}
        bounds = Bounds(
            limits={name: [None if end is None else spelled(end) for end in ends] for name, ends in limits.items()},
            at=dict(here.at),
            values=by_name(here.values),
        )
        return BoundedFields.model_construct(**dict(super().fields()), bounds=bounds)

    def table(self, is_dual: bool = False) -> str:
        return grid_table(self.writer, BoundedTable(self.here).grid(self.writer), is_live=True)

    @property
    def flips(self) -> list[tuple[int, Label, Rational]]:
        """Each column that has another bound to go to, with its variable and that bound."""
        here, viewer = self.here, self.viewer
        if (
            here.is_phase_one
            or self.state.task
            or self.session.is_solved
            or not (viewer.can_move or viewer.is_following)
        ):
            return []
        others = (
            (k, v, here.form.limit(v.name, towards(here.direction(k)))) for k, v in enumerate(self.dictionary.nonbasic)
        )
        return [(k, v, other) for k, v, other in others if other is not None and other != here.values[v.name]]

    @cached_property
    def _asking(self) -> Asking:
        return Asking("row" if self.here.is_phase_one else "column", *self.words.ratio_asks, {})

    def _statement(self) -> ProblemStatement:
        problem, form = self.session.setup.problem, self.here.form
        shown = Tagged(form.model, names(form.labels[1]))
        return ProblemStatement(
            [problem.model], general_form_steps(form), shown, written_dual(problem), "To general form"
        )

    def _primal_remark(self) -> str:
        return self._remark(not self.here.outside)
