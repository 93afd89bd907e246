"""A run of pivots on the equations as they were written."""

from dataclasses import dataclass

from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.equality_form import EqualityForm


@dataclass(frozen=True, eq=False)
class TableauState(State):
    @property
    def answer(self) -> Answer:
        assert self.position.end
        return form_of(self).answer(self.position.end)


def form_of(state: State) -> EqualityForm:
    assert isinstance(state.setup.subject, EqualityForm)
    return state.setup.subject
