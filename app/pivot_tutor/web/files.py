"""Files that come in a request, and files to download."""

import re
from urllib.parse import quote

from fastapi import Response
from fastapi.responses import HTMLResponse, PlainTextResponse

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


def download(text: str, name: str, kind: str) -> Response:
    """A page to print is shown instead."""
    if kind == "html":
        return HTMLResponse(text)
    return PlainTextResponse(text, headers=attachment(f"{name}.{kind}"))
