"""The JSON API of sessions."""

from dataclasses import replace

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.arithmetic import TaskKind
from pivot_tutor.activities.pivoting.moves import Move
from pivot_tutor.activities.pivoting.sources import Run
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.tutor.play import path_as_moves
from pivot_tutor.tutor.setup import AnyMethod, Mode, Setup
from pivot_tutor.web.access import Who
from pivot_tutor.web.dependencies import Pool, api_router
from pivot_tutor.web.errors import documented
from pivot_tutor.web.study.state import MoveState, State, move_state, state

api = api_router("sessions")


class NewSession(Run):
    mode: Mode = "explore"
    arithmetic: TaskKind | None = Field(default=None, description="What the student fills in after each pivot.")

    def setup(self) -> Setup:
        return replace(super().setup(), mode=self.mode, arithmetic=self.arithmetic).check_size()


class Changes(BaseModel, extra="forbid"):
    """With no field given, the copy stands where the original does. With any, it starts again."""

    method: AnyMethod | None = None
    rule: RuleName | None = None
    mode: Mode | None = None
    arithmetic: TaskKind | None = None


@api.post("/sessions", status_code=201, responses=documented(413, 422, 429, 503))
async def create_session(request: NewSession, who: Who, pool: Pool) -> State:
    setup = await pool.setup(request)
    return await pool.quickly(lambda: state(who.create(setup)))


@api.get("/sessions/{id}", responses=documented(401, 403, 404, 422))
def read_session(id: str, who: Who) -> State:
    """Anyone who has the address may look, unless it is homework."""
    return state(*who.session(id)[:2])


@api.post("/sessions/{id}/moves", responses=documented(401, 403, 404, 409, 422, 429, 503))
async def make_move(id: str, move: Move, who: Who) -> MoveState:
    """The move is on disk before the answer is sent. A refused move is still a 200."""
    return await who.move(id, move, lambda opened: move_state(opened.record))


@api.post("/sessions/{id}/copy", status_code=201, responses=documented(401, 403, 404, 422, 429))
def copy_session(id: str, who: Who, changes: Changes | None = None) -> State:
    session = who.public_session(id).session
    changed = changes.model_dump(exclude_unset=True) if changes else {}
    if not changed:
        return state(who.create(session.setup, path_as_moves(session)))
    kept = {name: value for name, value in changed.items() if value or name in ("rule", "arithmetic")}
    return state(who.create(replace(session.setup.using(kept.pop("method", None)), **kept)))
