"""The part of a page where a session is worked. It has what all activities share, and the `view` has the rest."""

from collections.abc import Mapping
from typing import Any, Self

from pivot_tutor.tutor.session import Feedback, Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.access import Opened
from pivot_tutor.write.message import Message, paragraph
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer

_HISTORY = 12  # steps listed on each side of the present one


class Board:
    def __init__(
        self,
        session: Session,
        viewer: Viewer,
        id: str = "",
        *,
        allows_hints: bool = True,
        is_embedded: bool = False,
        start: Mapping[str, Any] | None = None,
    ) -> None:
        """A session that is not stored yet has `start`: the request that will create it at the first move."""
        self.session, self.id, self.start = session, id, start or {}
        self.can_move, self.is_following = viewer.can_move, viewer.is_following
        self.allows_hints, self.is_embedded = allows_hints, is_embedded
        self.view = session.activity.view(session, viewer)

    @classmethod
    def of(cls, opened: Opened, notation: Notation) -> Self:
        record, viewer = opened.record, Viewer(opened.notation(notation), opened.can_move)
        return cls(record.session, viewer, record.id, allows_hints=opened.allows_hints)

    @classmethod
    def unsaved(cls, setup: Setup[Any], notation: Notation, body: dict[str, Any], path: str = "/api/sessions") -> Self:
        return cls(Session.start(setup), Viewer(notation), start={"path": path, "body": body})

    @property
    def data(self) -> dict[str, Any]:
        """For the scripts."""
        session = self.session
        return self.view.data | {
            "id": self.id,
            "revision": session.revision,
            "status": session.status,
            "canMove": self.can_move,
            "steps": session.steps,
            "begun": " ".join(Writer().say(session.activity.label(made.move)) for made in session.begun),
            "isSolved": session.is_solved,
        }

    @property
    def actions(self) -> list[tuple[str, str, bool, str]]:
        """Each button's move, its label, whether it can be used now, and its key."""
        session, is_own = self.session, self.can_move
        found = [
            ("undo", "Undo" if is_own else "Back", bool(session.steps or session.begun), "U"),
            ("redo", "Redo" if is_own else "Forward", session.steps < session.tip.count, "R"),
        ]
        if is_own and self.allows_hints:
            found.append(("hint", "Hint", not session.is_solved, "H"))
        if is_own and session.setup.mode == "explore":
            found += [("auto", "Step", session.status == "open", "S"), ("play", "Play", session.status == "open", "P")]
        return [] if self.is_following else found

    @property
    def tone(self) -> str:
        if self.session.feedback is None:
            return "plain"
        verdict = self.session.feedback.verdict
        if verdict.code == "hint":
            return "hint"
        return "wrong" if verdict.slip else "right" if verdict.effect or verdict.mark == "solved" else "plain"

    @property
    def message(self) -> Message:
        session, feedback = self.session, self.session.feedback
        if feedback and feedback.verdict.mark == "solved":  # the conclusion follows, and need not be said twice
            return Message("Right.")
        if feedback:
            return self._with_advice(feedback) if self.can_move else feedback.message
        is_inviting = self.can_move and session.status == "open" and not session.steps
        situation = session.activity.situation(session.state)
        return Message(
            "{situation} {more}", situation=situation, more=Message(self.view.invitation if is_inviting else "")
        )

    def _with_advice(self, feedback: Feedback) -> Message:
        view, verdict = self.view, feedback.verdict
        if verdict.slip:
            return paragraph([feedback.message, Message(view.after_a_mistake)])
        if verdict.mark == "shown":
            return paragraph([view.before_a_shown_step, feedback.message])
        return paragraph([feedback.message, Message(view.after_a_step) if verdict.effect == "step" else None])

    @property
    def history(self) -> list[tuple[int, Message]]:
        """The start and the places near this one, each with the step that led to it."""
        session = self.session
        nodes = session.tip.back_to(session.steps + _HISTORY).since(session.steps - _HISTORY)
        steps = [(node.count, session.activity.step_label(node.moves[0])) for node in nodes if node.moves]
        return [(0, Message("Before any step")), *steps] if steps else []
