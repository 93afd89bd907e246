"""What a search adds to the JSON of a session and of a result."""

from pydantic import BaseModel, Field

from pivot_tutor.activities.integer.state import search_of
from pivot_tutor.activities.pivoting.fields import PivotingFields
from pivot_tutor.activities.pivoting.result import Result, by_name
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.numbers import spelled
from pivot_tutor.tutor.fields import Exact, if_any


class TreeNode(BaseModel):
    parent: int | None
    branch: str | None
    fate: str = Field(description="open, branched, integer, infeasible or bound.")
    bound: Exact | None


class Tree(BaseModel):
    nodes: list[TreeNode] = Field(description="Numbered from 1.")
    current: int
    best: Exact | None


def tree(state: State, is_secret: bool) -> Tree:
    search, sense, nodes = search_of(state), state.setup.problem.sense, []
    for parent, bound, _, _, ceiling, fate in search.nodes:
        branch = f"{bound.variable} {'<=' if bound.is_upper else '>='} {spelled(bound.limit)}" if bound else None
        top = None if ceiling is None or search.has_ray else spelled(sense * ceiling)
        nodes.append(TreeNode(parent=None if parent is None else parent + 1, branch=branch, fate=fate, bound=top))
    # Gomory's one node closes by itself, which would tell the end.
    if is_secret and search.method == "gomory":
        return Tree(nodes=[nodes[0].model_copy(update={"fate": "open"})], current=1, best=None)
    best = spelled(sense * search.best.zeta) if search.best and not search.has_ray else None
    return Tree(nodes=nodes, current=search.current + 1, best=best)


class IntegerFields(PivotingFields):
    tree: Tree = Field(description="`primal` is the dictionary of its current node.")


class IntegerResult(Result):
    nodes: int | None = if_any("The size of the tree.")
    cuts: int | None = if_any()
    bound: Exact | None = if_any("At a limit, what no integer point can beat. `objective` is then the best so far.")

    def _add_end(self, state: State) -> None:
        search, sense = search_of(state), state.setup.problem.sense
        self.nodes, self.cuts = len(search.nodes), search.cuts
        if search.best:
            self.values = by_name(search.best.values)
            self.objective = None if search.has_ray else spelled(sense * search.best.zeta)
        if search.status == "limit" and search.ceiling is not None:
            self.bound = spelled(sense * search.ceiling)
