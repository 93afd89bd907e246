"""The application, wired together."""

import gc
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, closing
from functools import cache
from importlib.metadata import version
from typing import Any, Literal

from fastapi import APIRouter, FastAPI
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.store.database import Database
from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web import errors
from pivot_tutor.web.background_jobs import BackgroundJobs
from pivot_tutor.web.commits import Commits
from pivot_tutor.web.course import (
    accounts,
    assignments,
    courses,
    grades,
    homework,
    links,
    records,
    staff,
    students,
    teaching,
    term,
    term_pages,
)
from pivot_tutor.web.guard import Guard
from pivot_tutor.web.lecture import live
from pivot_tutor.web.lecture.broadcast import Broadcast
from pivot_tutor.web.linear import analysis, check, entry, lab
from pivot_tutor.web.lti import courses as lms_courses
from pivot_tutor.web.lti import deep_linking, launch, registration
from pivot_tutor.web.lti.tool import Tool
from pivot_tutor.web.pages import folder
from pivot_tutor.web.schema import describe_activities
from pivot_tutor.web.settings import Settings
from pivot_tutor.web.study import exports, path, practice, public_pages, sessions, solving, workbench
from pivot_tutor.web.workers import Workers


class Health(BaseModel):
    status: Literal["ok"] = "ok"


_server = APIRouter(tags=["server"])
# Routes are tried in this order, so those of a move come first.
ROUTERS = (
    workbench.router,
    *(resource.api for resource in (sessions, solving, analysis, entry, check, live, practice, path, exports)),
    *(resource.api for resource in (accounts, courses, staff, students, links, term, records, assignments, grades)),
    *(resource.router for resource in (homework, public_pages, analysis, entry, check, live, lab, practice, exports)),
    *(resource.router for resource in (path, accounts, staff, links, term_pages, teaching)),
    lms_courses.api,
    *(resource.router for resource in (launch, deep_linking, registration)),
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


def create_app(database: str, catalogue: Catalogue = CATALOGUE, **others: Any) -> FastAPI:
    settings = Settings(database=database, **others)

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with closing(Database(settings.database)) as opened:
            state = app.state
            state.store = store = Stores.of(opened, catalogue, settings.anonymous_megabytes)
            store.homework.read_what_format_1_left()
            state.workers, state.commits = Workers(catalogue), Commits(store.sessions)
            state.broadcast = Broadcast(store, catalogue)
            state.tool = Tool(store.lms, settings.site)
            state.jobs = BackgroundJobs(store, catalogue, state.workers, settings, state.tool.services)
            try:
                yield
            finally:
                await state.jobs.stop()
                state.tool.client.close()

    # FastAPI's own documentation pages load their scripts from a CDN.
    app = FastAPI(title="Pivot Tutor", version=version("pivot-tutor"), lifespan=lifespan, docs_url=None, redoc_url=None)
    app.state.catalogue = catalogue
    app.add_middleware(GZipMiddleware, minimum_size=2000, compresslevel=1)
    app.add_middleware(Guard)
    errors.install(app)

    for router in ROUTERS:
        app.include_router(router)
    app.mount("/static", StaticFiles(directory=folder("static")))
    describe_routes = app.openapi

    @cache
    def openapi() -> dict[str, Any]:
        describe_activities(description := describe_routes(), catalogue)
        return description

    app.openapi = openapi  # type: ignore[method-assign]
    return app
