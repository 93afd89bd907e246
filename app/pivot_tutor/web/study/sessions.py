"""The JSON API of sessions."""

from dataclasses import replace
from typing import Annotated, Any

from fastapi import Body, Response
from pydantic import BaseModel, Field

from pivot_tutor.maths import limits
from pivot_tutor.store.accounts import Instructor
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.fields import AnyMove, ArithmeticName, MethodName, Named, RuleName
from pivot_tutor.tutor.judging import path_as_shown
from pivot_tutor.tutor.setup import Mode, Setup
from pivot_tutor.tutor.sources import Run
from pivot_tutor.web.dependencies import Activities, NotHomework, Pool, Saving, Store, Who
from pivot_tutor.web.errors import documented
from pivot_tutor.web.routing import api_router
from pivot_tutor.web.study.state import MoveState, State, move_state, state

api = api_router("sessions")
MoveBody = Annotated[AnyMove, Body()]


class NewSession(Run):
    mode: Mode = "explore"
    arithmetic: ArithmeticName | None = Field(default=None, description="What the student works out after each step.")
    basis: list[Named] = Field(default=[], max_length=limits.SESSION_SIZE, description="To start at, row by row.")

    def setup(self, catalogue: Catalogue, **options: Any) -> Setup[Any]:
        return (
            super().setup(catalogue, mode=self.mode, arithmetic=self.arithmetic, basis=tuple(self.basis)).check_size()
        )


class Changes(BaseModel, extra="forbid"):
    """With no field given, the copy stands where the original does. With any, it starts again."""

    method: MethodName | None = None
    rule: RuleName | None = None
    mode: Mode | None = None
    arithmetic: ArithmeticName | None = None


class Embedding(BaseModel):
    kept: bool = Field(description="If not, the session goes once it has been idle for long.")


@api.post("/sessions", status_code=201, response_model=State, responses=documented(403, 413, 422, 429, 503))
async def create_session(request: NewSession, saver: Saving, pool: Pool, guard: NotHomework) -> Response:
    setup = await guard.setup(request)
    return await pool.quickly(lambda: state(saver.create(setup), status_code=201))


@api.get("/sessions/{id}", response_model=State, responses=documented(401, 403, 404, 422, 500))
def read_session(id: str, who: Who) -> Response:
    """Anyone who has the address may look, unless it is homework."""
    opened = who.session(id)
    return state(opened.record, opened.can_move)


@api.post("/sessions/{id}/moves", response_model=MoveState, responses=documented(401, 403, 404, 409, 422, 429, 503))
async def make_move(id: str, move: MoveBody, saver: Saving) -> Response:
    """The move is on disk before the answer is sent. A refused move is still a 200."""
    return await saver.move(id, move, lambda opened: move_state(opened.record))


@api.post("/sessions/{id}/copy", status_code=201, response_model=State, responses=documented(401, 403, 404, 422, 429))
def copy_session(
    id: str, who: Who, saver: Saving, catalogue: Activities, guard: NotHomework, changes: Changes | None = None
) -> Response:
    session = who.public_session(id).session
    setup = replace(guard.checked(session.setup), on_path=None)  # a copy counts for nothing on the path
    changed = changes.model_dump(exclude_unset=True) if changes else {}
    if not changed:
        return state(saver.create(setup, path_as_shown(session)), status_code=201)
    kept = {name: value for name, value in changed.items() if value is not None or name in ("rule", "arithmetic")}
    return state(saver.create(catalogue.using(setup, **kept)), status_code=201)


@api.post("/sessions/{id}/embedding", responses=documented(401, 403, 404, 422))
def embed_session(id: str, who: Who, store: Store) -> Embedding:
    """If an instructor asks, the session is kept for good."""
    who.public_session(id)
    if isinstance(who.account, Instructor):
        store.sessions.keep(id)
    return Embedding(kept=store.sessions.is_kept(id))
