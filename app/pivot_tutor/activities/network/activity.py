"""The network simplex method as an activity. A network is pivoted as its equivalent dictionary."""

from collections.abc import Hashable, Iterable, Mapping
from typing import cast

from pivot_tutor.activities.network.examples import EXAMPLES, UNITS
from pivot_tutor.activities.network.exercises import KINDS, USUAL_PIVOTS, drawn_network
from pivot_tutor.activities.network.fields import NetworkFields, NetworkResult
from pivot_tutor.activities.network.skills import IN_ARCS, SKILLS, SLIPS
from pivot_tutor.activities.network.sources import NetworkSource
from pivot_tutor.activities.network.stored import dump_network, with_network
from pivot_tutor.activities.network.view import NetworkView
from pivot_tutor.activities.network.words import NetworkWords
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.activities.pivoting.exercises import outcome_of
from pivot_tutor.activities.pivoting.judging import Judge
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.methods import MethodName
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.network.problem import NetworkProblem, network_of
from pivot_tutor.maths.numbers import spelled
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer


class NetworkSimplex(Pivoting):
    name = "network"
    methods: Mapping[str, str] = {
        name: Pivoting.methods[name] for name in ("primal", "dual", "dual-primal", "primal-dual", "self-dual", "free")
    }
    skills, slips = Pivoting.skills | SKILLS, Pivoting.slips | SLIPS
    kinds, examples, units = KINDS, EXAMPLES, UNITS
    sources = (NetworkSource,)
    state_schema, result_schema = NetworkFields, NetworkResult
    takes_a_basis = False
    has_what_if = False
    words = NetworkWords()
    judging = Judge(words, IN_ARCS)

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        kind, pivots = KINDS[recipe.kind], USUAL_PIVOTS[recipe.difficulty]
        outcome = outcome_of(recipe, kind, seed, index)
        return drawn_network(cast(MethodName, kind.method), recipe.nodes, outcome, pivots, recipe.choices(seed, index))

    def usual_steps(self, recipe: Recipe) -> int:
        return USUAL_PIVOTS[recipe.difficulty]

    def can_take(self, problem: object) -> bool:
        return isinstance(problem, NetworkProblem)

    def dump(self, problem: Problem) -> Document:
        return super().dump(problem) | {"network": dump_network(network_of(problem))}

    def load(self, document: Document) -> Problem:
        return with_network(super().load(document), document["network"])

    def likenesses(self, problem: Problem) -> Iterable[Hashable]:
        return _shape(problem), *super().likenesses(problem)

    def likenesses_at(self, state: State) -> Iterable[Hashable]:
        return _shape(state.setup.problem), *super().likenesses_at(state)

    def view(self, session: Session, viewer: Viewer) -> NetworkView:
        return NetworkView(session, viewer, self.words)


def _shape(problem: Problem) -> Hashable:
    """A network is the same whichever tree it starts from."""
    supplies, arcs = network_of(problem).supplies, network_of(problem).arcs
    return tuple(sorted(tuple(map(spelled, (supplies[tail], supplies[head], cost))) for tail, head, cost in arcs))
