"""What the methods share that lay a problem out as it was written, and not in standard form."""

from collections.abc import Hashable, Iterable, Mapping

from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.arithmetic import TASKS
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.problem import Problem


class AsWritten(Pivoting):
    arithmetic: Mapping[str, str] = {name: title for name, title in TASKS.items() if name != "dual"}

    def default_method(self, problem: Problem) -> str | None:
        return None if problem.model.integers or problem.symbols else next(iter(self.methods))

    def likenesses_at(self, state: State) -> Iterable[Hashable]:
        return *as_shown(state.setup.problem.dictionary()), *super().likenesses_at(state)
