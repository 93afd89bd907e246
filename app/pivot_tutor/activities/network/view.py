"""What the page and the JSON show of a network."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, ClassVar

from sympy import Rational

from pivot_tutor.activities.network import tables
from pivot_tutor.activities.network.fields import NetworkFields, network_state
from pivot_tutor.activities.pivoting.statement import ProblemStatement
from pivot_tutor.activities.pivoting.view import PivotingView
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.maths.network.problem import Network, network_of
from pivot_tutor.maths.network.transport import as_a_table
from pivot_tutor.tutor.fields import Document
from pivot_tutor.write.message import Message, Sum
from pivot_tutor.write.topics import topic_text
from pivot_tutor.write.writer import Writer


class NetworkView(PivotingView):
    parts: ClassVar[Mapping[str, str]] = {
        **PivotingView.parts,
        **{part: f"activities/network/{part}.html" for part in ("panes", "drawers", "keys")},
    }
    scripts = ("pivoting", "network")
    is_plain = has_tableaus = has_picture = False
    asks = "Choose the entering and the leaving arc."
    asks_first: ClassVar[Mapping[str, str]] = {
        "column": "Choose the entering arc.",
        "row": "Choose the leaving arc.",
        "either": "Choose an arc to enter the tree, or one to leave it.",
    }

    @property
    def network(self) -> Network:
        return network_of(self.session.setup.problem)

    def fields(self) -> NetworkFields:
        return NetworkFields.model_construct(
            **dict(super().fields()), network=network_state(self.network, self.dictionary)
        )

    @property
    def related(self) -> Mapping[str, Document]:
        is_shown = not (self.session.is_secret or self.dictionary.only().negative())
        table = as_a_table(self.network, tree_of(self.dictionary)) if is_shown else None
        return {"See this tree as a transportation table": {"problem": {"text": topic_text(table)}}} if table else {}

    @property
    def classes(self) -> list[str]:
        return ["with-network", *super().classes]

    @property
    def data(self) -> dict[str, Any]:
        return super().data | {"basis": "the tree", "what": "arc"}

    def _statement(self) -> ProblemStatement:
        return ProblemStatement([*tables.tables(self.network)], [])

    @property
    def solutions(self) -> list[tuple[str, Message]]:
        return [("This tree", Message("cost {cost}" + self._primal_remark(), cost=-self.dictionary.value()))]

    @property
    def drawing(self) -> dict[str, Any]:
        return tables.drawing(Writer(self.notation), self.network, self.dictionary)

    @cached_property
    def arcs(self) -> list[tables.ArcRow]:
        return tables.arc_rows(self.network, self.dictionary)

    @property
    def titles(self) -> tuple[str, str]:
        return tables.titles(self.dictionary)

    @property
    def nodes(self) -> list[tuple[str, Rational, Sum | None]]:
        potentials = tables.potentials(self.network, self.dictionary)
        return [(node, supply, potentials.get(node)) for node, supply in self.network.supplies.items()]
