"""What a route can ask to be handed. `app.py` makes them all."""

from typing import Annotated

from fastapi import Depends, Request

from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.web.access import Access
from pivot_tutor.web.background_jobs import BackgroundJobs
from pivot_tutor.web.own_homework import HomeworkGuard
from pivot_tutor.web.saving import Saver
from pivot_tutor.web.workers import Workers


def access_of(request: Request) -> Access:
    """One for each request, so that its sign-in is looked up once."""
    if not hasattr(request.state, "access"):
        request.state.access = Access(request, request.app.state.store)
    access: Access = request.state.access
    return access


def catalogue_of(request: Request) -> Catalogue:
    catalogue: Catalogue = request.app.state.catalogue
    return catalogue


# These are async because FastAPI would hand a plain function to a thread.


async def _access(request: Request) -> Access:
    return access_of(request)


async def _catalogue(request: Request) -> Catalogue:
    return catalogue_of(request)


async def _store(request: Request) -> Stores:
    store: Stores = request.app.state.store
    return store


async def _saver(request: Request) -> Saver:
    state = request.app.state
    return Saver(access_of(request), state.store, state.catalogue, state.commits)


async def _guard(request: Request) -> HomeworkGuard:
    return HomeworkGuard(access_of(request), request.app.state.store, request.app.state.workers)


async def _workers(request: Request) -> Workers:
    workers: Workers = request.app.state.workers
    return workers


async def _jobs(request: Request) -> BackgroundJobs:
    jobs: BackgroundJobs = request.app.state.jobs
    return jobs


Who = Annotated[Access, Depends(_access)]
Activities = Annotated[Catalogue, Depends(_catalogue)]
Store = Annotated[Stores, Depends(_store)]
Saving = Annotated[Saver, Depends(_saver)]
NotHomework = Annotated[HomeworkGuard, Depends(_guard)]
Pool = Annotated[Workers, Depends(_workers)]
Jobs = Annotated[BackgroundJobs, Depends(_jobs)]
