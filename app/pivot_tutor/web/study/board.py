"""What the workbench templates need to know about a session."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any

from sympy import Rational

from pivot_tutor.activities.pivoting import parameter, phrases
from pivot_tutor.activities.pivoting.matrices import Matrix, matrices
from pivot_tutor.activities.pivoting.moves import Fill
from pivot_tutor.activities.pivoting.pictures import scenes
from pivot_tutor.activities.pivoting.proofs import Proof
from pivot_tutor.activities.pivoting.sensitivity import is_linear
from pivot_tutor.maths.lp.answer import values_at
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.network.problem import NetworkProblem
from pivot_tutor.maths.numbers import ZERO, all_spelled
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.subjects import subject_of
from pivot_tutor.tutor.worked import method_line, stop
from pivot_tutor.web.access import Opened
from pivot_tutor.web.panes import NetworkPane, SearchPane
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.message import Message, assignments
from pivot_tutor.write.notation import Notation

_HISTORY = 12  # steps listed on each side of the present one


@dataclass
class Board:
    """A session that is not stored yet has `start`: the request that will create it at the first move."""

    session: Session
    chosen: Notation
    id: str = ""
    can_move: bool = True
    allows_hints: bool = True
    start: dict[str, Any] = field(default_factory=dict)
    is_followed: bool = False
    is_embedded: bool = False

    def __post_init__(self) -> None:
        self.subject, self.is_linear = subject_of(self.session.setup), is_linear(self.session)

    @classmethod
    def of(cls, opened: Opened, notation: Notation) -> "Board":
        return cls(opened.record.session, notation, opened.record.id, opened.can_move, opened.allows_hints)

    @classmethod
    def unsaved(cls, setup: Setup, notation: Notation, body: dict[str, Any], path: str = "/api/sessions") -> "Board":
        return cls(Session.start(setup), notation, start={"path": path, "body": body})

    @cached_property
    def notation(self) -> Notation:
        forced = {}
        if not self.is_linear:  # cuts are typed in these names, and added rows have no place in A
            forced = {"slacks": "w", "view": "dictionary" if self.chosen.view == "matrix" else self.chosen.view}
        if self.session.setup.arithmetic and not self.session.is_solved:  # by hand, numbers must be exact
            forced |= {"numbers": "fractions", "view": "dictionary", "network": "dictionary"}
        return self.chosen.model_copy(update=forced) if forced else self.chosen

    @cached_property
    def writer(self) -> HtmlWriter:
        return HtmlWriter(self.notation, self.session.setup.problem)

    @property
    def dictionary(self) -> Dictionary:
        return self.session.position.dictionary

    @cached_property
    def network(self) -> NetworkPane | None:
        problem = self.session.setup.problem
        return (
            NetworkPane(problem.network, self.dictionary, self.notation)
            if isinstance(problem, NetworkProblem)
            else None
        )

    @cached_property
    def search(self) -> SearchPane | None:
        return SearchPane(self.session, self.session.here.search) if self.session.here.search else None

    @property
    def shows_dual(self) -> bool:
        notation = self.notation
        return self.is_linear and notation.dual == "shown" and notation.view != "matrix" and not self.session.hides_dual

    @property
    def caption(self) -> str:
        position, search = self.session.position, self.session.here.search
        off = "off the method" if position.is_free and position.plan.method != "free" else ""
        node = f"node {search.current + 1}" if search and search.method != "gomory" else ""
        return " · ".join(filter(None, [method_line(self.session.setup), node, position.phase.title, off]))

    @property
    def data(self) -> dict[str, Any]:
        """For the scripts."""
        session, basic, nonbasic = self.session, names(self.dictionary.basic), names(self.dictionary.nonbasic)
        shown = {name: self.writer.say(self.subject.variable(name)) for name in basic + nonbasic}
        return {
            "id": self.id, "revision": session.revision, "status": session.status, "canMove": self.can_move,
            "basic": basic, "nonbasic": nonbasic, "shown": shown, "pivots": session.here.count,
            "isSolved": session.is_solved, "isNetwork": self.network is not None,
        }  # fmt: skip

    @property
    def actions(self) -> list[tuple[str, str, bool, str]]:
        """Each button's move, its label, whether it can be used now, and its key."""
        session, is_own = self.session, self.can_move
        found = [
            ("undo", "Undo" if is_own else "Back", bool(session.here.count or session.attempt), "U"),
            ("redo", "Redo" if is_own else "Forward", session.ahead is not None, "R"),
        ]
        if is_own and self.allows_hints:
            found.append(("hint", "Hint", not session.is_solved, "H"))
        if is_own and session.setup.mode == "explore":
            found += [("auto", "Step", session.status == "open", "S"), ("play", "Play", session.status == "open", "P")]
        return [] if self.is_followed else found

    @property
    def tone(self) -> str:
        feedback = self.session.feedback
        if feedback is None or feedback.code == "hint":
            return "hint" if feedback else "plain"
        is_right = feedback.cell or feedback.is_step or feedback.mark == "solved"
        return "wrong" if feedback.slip else "right" if is_right else "plain"

    @property
    def message(self) -> Message:
        here, feedback = self.session.here, self.session.feedback
        if feedback:
            return Message("Right.") if feedback.mark == "solved" else feedback.message
        if here.step:
            return Message("After step {count}: {step}", count=here.count, step=self.subject.sentence(here.step))
        return Message(
            "{plain} " + self.subject.invitation * (self.can_move and self.session.status == "open"),
            plain=self.subject.opening(here),
        )

    @cached_property
    def proof(self) -> Proof | None:
        session = self.session
        if session.status == "limit" and (stopped := stop(session.setup, session.here)):
            return Proof(stopped, [])
        return self.subject.proof(session.here) if session.has_ended else None

    @property
    def primal_solution(self) -> Message:
        problem, real = self.session.setup.problem, self.dictionary.only()
        point = real.point()
        has_x0 = any(label.rank == 0 and point[label.name] for label in real.basic)
        return Message(
            "cost {value}{remark}" if self.network else "{point}; objective {value}{remark}",
            point=assignments(values_at(problem, real)),
            value=problem.sense * real.value(),
            remark="" if self.session.is_secret else " (not feasible)" if real.negative() or has_x0 else " (feasible)",
        )

    @property
    def dual_solution(self) -> Message:
        problem, dual = self.session.setup.problem, self.dictionary.only().dual()
        point = dual.point()
        is_feasible = all(point[label.name] >= 0 for label in dual.basic if label.rank)
        return Message(
            "{point}{remark}",
            point=assignments({slack.dual_name: point[slack.dual_name] for slack in problem.slacks}),
            remark="" if self.session.is_secret else " (feasible)" if is_feasible else " (not feasible)",
        )

    @property
    def history(self) -> list[tuple[int, Message]]:
        """The start and the places near this one, each with the step that led to it."""
        here = self.session.here
        links = [*reversed(list(islice(here, _HISTORY + 1))), *islice(self.session.ahead or (), _HISTORY)]
        return [(0, Message("Start"))] + [(link.count, self.subject.label(link.step)) for link in links if link.step]

    @property
    def mu_span(self) -> Message | None:
        return parameter.span(self.dictionary) if is_parametric(self.dictionary) else None

    @cached_property
    def _mu_values(self) -> tuple[list[Rational], int]:
        return parameter.stops(self.dictionary) if is_parametric(self.dictionary) else ([ZERO], 0)

    @property
    def mu_stops(self) -> tuple[list[str], int, parameter.AtMu]:
        values, place = self._mu_values
        return all_spelled(values), place, self.reading(values[place])

    def reading(self, mu: Rational) -> parameter.AtMu:
        return parameter.reading(self.dictionary, mu, self.session.is_secret or self.is_followed)

    @cached_property
    def scenes(self) -> dict[str, Any]:
        values, place = self._mu_values
        return self.scenes_at(values[place])

    def scenes_at(self, mu: Rational) -> dict[str, Any]:
        is_shown = self.notation.picture == "shown" and not self.network and not self.session.attempt
        return scenes(self.session, self.notation, mu, self._mu_values[0][-1]) if is_shown else {}

    @property
    def matrices(self) -> list[Matrix]:
        return matrices(self.session.setup.problem, self.dictionary, self._next_pivot)

    @property
    def directions(self) -> Message | None:
        swap = self._next_pivot and phrases.swap(self.dictionary, self._next_pivot)
        return Message("The directions are those of the next step: {swap}", swap=swap) if swap else None

    @cached_property
    def _next_pivot(self) -> Cell | None:
        """The pivot that was taken from here, or else the automatic one, which practice keeps to itself."""
        session = self.session
        if session.ahead:
            return session.ahead.cell
        return session.position.choice().cell if session.status == "open" and not session.is_secret else None

    @property
    def boxes(self) -> dict[tuple[int, int | None], dict[str, Any]]:
        """Each blank of the arithmetic by its row and column: its field, what was typed, and any verdict."""
        attempt, feedback = self.session.attempt, self.session.feedback
        assert attempt
        told = feedback.suggestion.table if feedback and isinstance(feedback.suggestion, Fill) else None
        wrong = {(fault.line, fault.place) for fault in attempt.faults}
        return {
            (line.row, term.column): {
                "field": f"table.{i}.{j}",
                "typed": attempt.table[i][j] if attempt.table else "",
                "is_wrong": (i, j) in wrong,
                "told": term.value if told else None,
            }
            for i, row in enumerate(attempt.task.blanks())
            for j, (line, term) in enumerate(row)
        }
