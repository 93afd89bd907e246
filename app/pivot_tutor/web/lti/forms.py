"""The fields of a request that is a form, as an LMS's are."""

from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import Depends, Request


async def _fields(request: Request) -> dict[str, str]:
    posted = (await request.body()).decode(errors="replace") if request.method == "POST" else ""
    return dict(request.query_params) | dict(parse_qsl(posted))


Fields = Annotated[dict[str, str], Depends(_fields)]
