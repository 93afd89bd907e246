"""Routers that read the numbers of JSON exactly."""

import json
import re
from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.routing import APIRoute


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
