"""Judged moves as rows of the `moves` table."""

from collections.abc import Sequence
from typing import Any

from pivot_tutor.store.database import now
from pivot_tutor.store.tables import moves
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.verdict import JudgedMove, Verdict

COLUMNS = (moves.c.move, *(moves.c[name] for name in Verdict._fields))


def move_row(key: str, made: JudgedMove, after: Session) -> dict[str, Any]:
    totals = {"revision": after.revision, "mistakes": after.mistakes, "hints": after.hints}
    totals |= {"halves": after.credit.halves, "decided": after.credit.decided, "remaining": after.credit.remaining}
    return {
        "session_id": key,
        "move": made.move.model_dump_json(),
        **made.verdict._asdict(),
        **totals,
        "made_at": now(),
    }


def read_move(catalogue: Catalogue, row: Sequence[Any]) -> JudgedMove:
    """From the `COLUMNS`, in which SQLite's driver gives truth as a number."""
    move, is_accepted, code, effect, mark, skill, slip, is_first_try, words, details, ahead = row
    first = None if is_first_try is None else bool(is_first_try)
    verdict = Verdict(bool(is_accepted), code, effect, mark, skill, slip, first, words, details, ahead)
    return JudgedMove(catalogue.moves.validate_json(move), verdict)


def stored_size(made: JudgedMove) -> int:
    """The characters of its row that depend on the move."""
    return len(made.move.model_dump_json()) + len(made.verdict.words or "") + len(made.verdict.details or "")


def row_size(row: Sequence[Any]) -> int:
    """The same, from the `COLUMNS`."""
    move, *_, words, details, _ahead = row
    return len(move) + len(words or "") + len(details or "")
