"""Whole verdicts beside the moves, and problems that need no conversion.

A verdict is made from the stored code, slip and mark, and from the shape of the log. No move is judged again.
"""

import json
import logging
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from alembic import op
from sqlalchemy import BigInteger, Boolean, Column, Connection, ForeignKey, Integer, String, Text, insert, text

from pivot_tutor.store.migrations.format_1 import whole_setup

revision = "2"
down_revision = "1"
_log = logging.getLogger("pivot_tutor")
_AT_ONCE = 200  # sessions
_UNJUDGED = ("finished", "arithmetic_first", "no_step", "nothing_to_undo", "nothing_to_redo", "nothing_to_fill")
# Whether a pivot was a primal or a dual step was not stored, so each tests choosing a pivot.
_SKILLS = {"pivot": "pivot", "branch": "branch", "close": "close", "cut": "cut", "claim": "end"}
_SESSIONS = text("SELECT id, setup FROM sessions WHERE id > :last ORDER BY id LIMIT :most")
_MOVES = text(
    "SELECT session_id, revision, move, code, slip, mark, made_at FROM moves WHERE session_id = :id ORDER BY 2"
)
_DEALT = text(
    "SELECT setup FROM attempts JOIN sessions ON sessions.id = session_id "
    "WHERE assignment_id = :id AND attempts.place = :place"
)


def upgrade() -> None:
    connection = op.get_bind()
    judged_moves = op.create_table(
        "judged_moves",
        Column("session_id", String(32), ForeignKey("sessions.id", ondelete="CASCADE"), primary_key=True),
        Column("revision", Integer, primary_key=True, autoincrement=False),
        Column("move", Text, nullable=False),
        Column("is_accepted", Boolean, nullable=False),
        Column("code", String(32), nullable=False),
        Column("effect", String(16)),
        Column("mark", String(16)),
        Column("skill", String(32)),
        Column("slip", String(32)),
        Column("is_first_try", Boolean),
        Column("words", Text),
        Column("details", Text),
        Column("mistakes", Integer, nullable=False),
        Column("hints", Integer, nullable=False),
        Column("made_at", BigInteger, nullable=False),
        sqlite_with_rowid=False,
    )
    for key, stored in _sessions(connection):
        log = _Log(_migrate_setup(connection, key, stored))
        if rows := [log.row(old) for old in connection.execute(_MOVES, {"id": key}).mappings().all()]:
            connection.execute(insert(judged_moves), rows)
    op.drop_table("moves")
    op.rename_table("judged_moves", "moves")
    for name, column, condition in (
        ("solving_moves", "revision", text("mark = 'solved'")),
        ("early_mistakes", "slip", text("mark = 'mistake' AND mistakes <= 50")),
    ):
        op.create_index(name, "moves", ["session_id", column], sqlite_where=condition, postgresql_where=condition)
    op.add_column("assignments", Column("own_problems", Text, nullable=False, server_default="[]"))
    for key, definition in connection.execute(text("SELECT id, definition FROM assignments")).all():
        own = json.dumps(list(_own_problems(connection, key, json.loads(definition)["parts"])))
        connection.execute(text("UPDATE assignments SET own_problems = :own WHERE id = :id"), {"own": own, "id": key})


def _sessions(connection: Connection) -> Iterator[Sequence[Any]]:
    last = ""
    while rows := connection.execute(_SESSIONS, {"last": last, "most": _AT_ONCE}).all():
        yield from rows
        last = rows[-1].id


def _migrate_setup(connection: Connection, key: str, stored: str) -> Mapping[str, Any]:
    try:
        setup = whole_setup(json.loads(stored))
    except (ValueError, LookupError, TypeError, ArithmeticError) as error:
        _log.error("Session %s is damaged. Its problem is left as it was, and its score stands: %r", key, error)
        return {}
    values = {"setup": json.dumps(setup, separators=(",", ":")), "id": key}
    connection.execute(text("UPDATE sessions SET setup = :setup WHERE id = :id"), values)
    return setup


def _own_problems(connection: Connection, key: str, parts: Sequence[Mapping[str, Any]]) -> Iterator[str | None]:
    """As somebody was dealt it. One that nobody was dealt is read when the server next starts."""
    place = 1
    for part in parts:
        dealt = connection.scalars(_DEALT, {"id": key, "place": place}).all() if part.get("problem") else []
        yield next((setup for setup in dealt if '"activity":' in setup), None)
        place += part.get("count", 1)


@dataclass
class _Log:
    """Follows one session's moves, far enough to tell which were steps and which were first tries."""

    setup: Mapping[str, Any]
    decisions: list[int] = field(default_factory=lambda: [0])  # at each place of the path, as far as redo leads
    steps: int = 0
    is_begun: bool = False
    tried: tuple[int, int] = (-1, 0)
    marks: dict[str | None, int] = field(default_factory=lambda: {"mistake": 0, "hint": 0, "solved": 0})

    def row(self, old: Mapping[Any, Any]) -> dict[str, Any]:
        code, mark, move = old["code"], old["mark"], _move(old["move"])
        kind = move.get("type")
        is_carried_out = kind == "pivot" and self.setup.get("mode") == "explore" and code != "zero_pivot"
        is_accepted = code in ("ok", "hint") or (is_carried_out and code not in _UNJUDGED)
        effect = self._effect(kind, code, mark) if is_accepted else None
        skill = None if code in _UNJUDGED else self._skill(kind)
        decision = self.decisions[self.steps], int(self.is_begun)
        is_first_try = (decision > self.tried and mark != "shown") if skill else None
        if skill or code == "hint":
            self.tried = max(self.tried, decision)
        if is_accepted:
            self._follow(move, effect, skill)
        if mark in self.marks and not self.marks["solved"]:
            self.marks[mark] += 1
        verdict = {"is_accepted": is_accepted, "effect": effect, "skill": skill, "is_first_try": is_first_try}
        totals = {"mistakes": self.marks["mistake"], "hints": self.marks["hint"]}
        spelled = json.dumps(move, ensure_ascii=False, separators=(",", ":")) if move else old["move"]
        return {**old, "move": spelled, **verdict, **totals}

    def _effect(self, kind: str | None, code: str, mark: str | None) -> str | None:
        if kind == "pivot" and code == "ok" and mark != "shown" and self.setup.get("arithmetic"):
            return "begin"
        return "step" if kind in ("pivot", "branch", "node", "close", "cut", "fill") else None

    def _skill(self, kind: str | None) -> str | None:
        if kind == "fill" or (kind == "pivot" and self.is_begun):
            return "negative_transpose" if self.setup.get("arithmetic") == "dual" else "pivot_arithmetic"
        return _SKILLS.get(kind or "")

    def _follow(self, move: Mapping[str, Any], effect: str | None, skill: str | None) -> None:
        steps, kind = self.steps, move.get("type")
        if effect == "step":
            self.decisions[steps + 1 :] = [self.decisions[steps] + (skill is not None)]
        if effect == "step" or kind == "redo":
            steps += 1
        elif kind == "jump":
            steps = move.get("pivots", 0)
        elif kind == "undo" and not self.is_begun:
            steps -= 1
        if effect or kind == "undo" or steps != self.steps:
            self.is_begun = effect == "begin"
        self.steps = max(0, min(steps, len(self.decisions) - 1))


def _move(stored: str) -> dict[str, Any]:
    """A step that the tutor took was wrapped, and is now known by its mark alone. A damaged move is empty."""
    try:
        move = json.loads(stored)
        return dict(move["step"] if move["type"] == "shown" else move)
    except (ValueError, LookupError, TypeError):
        return {}
