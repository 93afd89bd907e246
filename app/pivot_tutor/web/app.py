"""The application, wired together."""

import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from importlib.metadata import version
from typing import Literal

from fastapi import APIRouter, FastAPI
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel

from pivot_tutor.store.accounts import Accounts
from pivot_tutor.store.allowance import Allowance
from pivot_tutor.store.courses import Courses
from pivot_tutor.store.database import Database
from pivot_tutor.store.homework import Homework
from pivot_tutor.store.lectures import Lectures
from pivot_tutor.store.sessions import Sessions
from pivot_tutor.web import errors
from pivot_tutor.web.background_jobs import BackgroundJobs
from pivot_tutor.web.commits import Commits
from pivot_tutor.web.course import accounts, assignments, courses, homework, teaching
from pivot_tutor.web.guard import Guard
from pivot_tutor.web.lecture import live
from pivot_tutor.web.lecture.broadcast import Broadcast
from pivot_tutor.web.linear import analysis, lab
from pivot_tutor.web.pages import folder
from pivot_tutor.web.settings import Settings
from pivot_tutor.web.study import exports, practice, public_pages, sessions, solving, workbench
from pivot_tutor.web.workers import Workers


class Health(BaseModel):
    status: Literal["ok"] = "ok"


_server = APIRouter(tags=["server"])
# Routes are tried in this order, so those of a move come first.
ROUTERS = (
    workbench.router,
    *(resource.api for resource in (sessions, solving, analysis, live, practice, exports)),
    *(resource.api for resource in (accounts, courses, assignments)),
    *(
        resource.router
        for resource in (homework, public_pages, analysis, live, lab, practice, exports, accounts, teaching)
    ),
    _server,
)


@_server.get("/health")
async def health() -> Health:
    return Health()


def worker_app() -> FastAPI:
    """What each process of `pivot-tutor serve` runs."""
    app = create_app(**Settings.handed().model_dump())
    # Cached sessions are many small objects with no cycles, and sweeping them often would stall every move.
    gc.freeze()
    gc.set_threshold(20_000, 20, 100)
    return app


def create_app(database: str, **others: float) -> FastAPI:
    settings = Settings(database=database, **others)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with closing(Database(settings.database)) as opened:
            state = app.state
            state.sessions, state.accounts, state.courses = Sessions(opened), Accounts(opened), Courses(opened)
            state.homework, state.lectures, state.workers = Homework(opened), Lectures(opened), Workers()
            state.allowance = Allowance(opened, settings.anonymous_megabytes)
            state.commits = Commits(state.sessions)
            state.broadcast = Broadcast(state.lectures, state.sessions)
            state.jobs = BackgroundJobs(state.sessions, state.homework, state.workers, settings.idle_days)
            try:
                yield
            finally:
                await state.jobs.stop()

    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(title="Pivot Tutor", version=version("pivot-tutor"), lifespan=lifespan, docs_url=None, redoc_url=None)
    app.add_middleware(GZipMiddleware, minimum_size=2000, compresslevel=1)
    app.add_middleware(Guard)
    errors.install(app)

    for router in ROUTERS:
        app.include_router(router)
    app.mount("/static", StaticFiles(directory=folder("static")))
    return app
