"""What routes are handed, and a route class that reads JSON numbers exactly."""

import json
import re
from collections.abc import Callable, Coroutine
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Depends, Request, Response
from fastapi.routing import APIRoute

from pivot_tutor.web.background_jobs import BackgroundJobs
from pivot_tutor.web.workers import Workers


async def _workers(request: Request) -> Workers:
    workers: Workers = request.app.state.workers
    return workers


async def _jobs(request: Request) -> BackgroundJobs:
    jobs: BackgroundJobs = request.app.state.jobs
    return jobs


Jobs = Annotated[BackgroundJobs, Depends(_jobs)]
Pool = Annotated[Workers, Depends(_workers)]
FILE_BODY = {
    "requestBody": {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}


class CsvResponse(Response):
    media_type = "text/csv"


def attachment(name: str) -> dict[str, str]:
    plain = re.sub(r"[^A-Za-z0-9._ -]", "_", name)
    return {"Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"}


class _ExactRequest(Request):
    async def json(self) -> Any:
        """Decimals and long integers stay as typed, so no float rounds them."""
        body = await self.body()
        try:
            value = json.loads(body, parse_float=str, parse_constant=str, parse_int=_integer)
            if b"\\ud" in body.lower():
                json.dumps(value, ensure_ascii=False).encode()
            if re.search(rb"(?<!\\)(?:\\\\)*+\\u0000", body):
                raise json.JSONDecodeError("it holds a NUL character", "", 0)
        except RecursionError:
            raise json.JSONDecodeError("it is nested too deeply", "", 0) from None
        except UnicodeError:
            raise json.JSONDecodeError("it is not valid Unicode", "", 0) from None
        return value


def _integer(text: str) -> int | str:
    return int(text) if len(text) < 19 else text


class _ExactRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def exactly(request: Request) -> Response:
            return await handle(_ExactRequest(request.scope, request.receive))

        return exactly


def api_router(tag: str, responses: dict[int | str, dict[str, Any]] | None = None) -> APIRouter:
    return APIRouter(prefix="/api", tags=[tag], responses=responses, route_class=_ExactRoute)


def page_router() -> APIRouter:
    return APIRouter(include_in_schema=False, route_class=_ExactRoute)
