"""Where a search stands."""

import sys
from dataclasses import dataclass, field
from typing import Self

from pivot_tutor.activities.integer.moves import Branch, Close, Cut, Visit
from pivot_tutor.activities.pivoting.moves import Pivot
from pivot_tutor.activities.pivoting.state import State, position_weight
from pivot_tutor.maths.integer.search import Search
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.position import Status
from pivot_tutor.tutor.moves import Move


@dataclass(frozen=True, eq=False)
class SearchState(State):
    """`position` is that of the search's current node."""

    search: Search = field(kw_only=True)
    best_after: int = 0  # the steps up to the closing of the best solution's node

    @property
    def status(self) -> Status:
        return self.search.status

    @property
    def pivots(self) -> int:
        return self.search.pivots

    def due(self) -> Move:
        kind, what = self.search.due()
        if isinstance(what, Cell):
            return self.named(what)
        if kind == "close":
            return Close.model_validate({"reason": what})
        return Cut(row=what) if kind == "cut" else Branch(variable=what)

    def after(self, step: Move) -> Self:
        cell = None
        match step:
            case Pivot():
                cell = self.cell_of(step)
                search, step = self.search.pivot(cell), self.named(cell)
            case Visit():
                search = self.search.visit(step.node - 1)
            case Close():
                search = self.search.close(step.reason)
            case Branch():
                search = self.search.branch(step.variable)
            case Cut():
                search = self.search.cut(step.row)
        best_after = self.best_after if search.best is self.search.best else self.count
        return self._then(search.position, step, cell, search=search, best_after=best_after)

    def weight(self, earlier: Self | None) -> int:
        shared = {id(node.position) for node in earlier.search.nodes} if earlier else set()
        new = [node.position for node in self.search.nodes if node.position and id(node.position) not in shared]
        own = 2500 + 150 * len(self.setup.problem.c) if earlier else super().weight(None)
        return own + sys.getsizeof(self.search.nodes) + sum(map(position_weight, new))


def search_of(state: State) -> Search:
    assert isinstance(state, SearchState)
    return state.search
