"""The pictures of a session: its feasible region, and the dual's."""

from dataclasses import replace
from itertools import islice
from typing import Any

from sympy import Rational

from pivot_tutor.activities.pivoting.scene import Extras, scene
from pivot_tutor.maths.integer.search import Node, Search
from pivot_tutor.maths.lp.frame import Frame, combined
from pivot_tutor.maths.lp.geometry import Halfspace
from pivot_tutor.tutor.session import Session
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer

_PATH = 40  # the latest steps, so that a long session draws no slower
_BITS = 4000


def scenes(session: Session, notation: Notation, mu: Rational, largest_mu: Rational) -> dict[str, Any]:
    """By side. A region shows how the problem ends, so practice has none until that is claimed."""
    problem, search, found = session.setup.problem, session.here.search, {}
    if session.is_secret or problem.bits > _BITS:
        return {}
    here = session.here
    if search and search.best and here.outcome and search.method != "gomory":  # back to the node of the answer
        here = next(link for link in here if link.search and link.search.best is not search.best)
    links = list(islice(here, _PATH))[::-1]
    for side in ("primal", "dual") if notation.dual == "shown" and not (search or session.hides_dual) else ("primal",):
        if frame := Frame.of(problem, is_dual=side == "dual"):
            path = [link.position.dictionary for link in links]
            extras = _extras(frame, search, here.search.node) if search and here.search else Extras()
            found[side] = scene(Writer(notation, problem), replace(frame, mu=mu), path, extras, largest_mu)
    return found


def _extras(frame: Frame, search: Search, shown: Node) -> Extras:
    def rows(node: Node) -> tuple[Halfspace, ...]:
        known = dict(frame.variables)
        for label, row in node.added:
            known[label.name] = combined(label.name, row.constant, row.terms, known)
        return tuple(known[label.name] for label, _ in node.added)

    # A cut may tell the halves of a free variable apart, and is then no line in this plane.
    added = () if frame.halves and search.method == "gomory" else rows(shown)
    others = {rows(node)[-1]._replace(name="") for node in search.nodes[1:_PATH]}
    elsewhere = tuple(sorted(others - {row._replace(name="") for row in added}))
    return Extras(added, elsewhere, tuple(search.conversion.model.integers))
