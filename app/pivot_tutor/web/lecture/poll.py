"""What the room may see of a question: nothing that answers it while the vote is open, and then every verdict."""

from hashlib import sha256
from typing import Any

from pivot_tutor.store.lectures import Lecture
from pivot_tutor.tutor.activity import Ballot
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.web.study.board import Board
from pivot_tutor.write.html_blocks import block_html
from pivot_tutor.write.notation import Notation


def is_asked(lecture: Lecture, session: Session) -> bool:
    return lecture.asked_at == session.revision


def question_board(session: Session, viewer: Viewer, id: str) -> Board:
    return Board(
        session.as_question(),
        viewer._replace(notation=viewer.notation.changed({"cues": "hidden", "help": "usual"})),
        id,
    )


def followed_board(lecture: Lecture, session: Session) -> Board:
    """Followers keep the question after the verdicts, so that they can try its other choices."""
    viewer = Viewer(Notation.model_validate_json(lecture.notation), can_move=False, is_following=True)
    if is_asked(lecture, session):
        return question_board(session, viewer, lecture.session_id)
    return Board(session, viewer, lecture.session_id)


def explained(board: Board, ballot: Ballot) -> dict[str, Any]:
    """`choice` is the same for all votes that count together. The label, the answer and the reason are HTML."""
    session, writer, say = board.session, board.view.writer, board.view.writer.say
    return {
        "choice": sha256(ballot.move.model_dump_json().encode()).hexdigest()[:12],
        "cell": ballot.cell,
        "label": say(session.activity.label(ballot.move)),
        "asRead": "".join(block_html(writer, block) for block in session.activity.preview(session.state, ballot.move)),
        "isRight": ballot.is_right,
        "why": say(ballot.why),
    }
