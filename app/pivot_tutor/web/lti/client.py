"""Requests to an LMS: only to its own hosts, and within limits of time and size."""

import json
import time
from collections.abc import Collection
from email.utils import parsedate_to_datetime
from functools import cache, cached_property
from typing import Any, NamedTuple, TypeVar

import httpx2
from pydantic import BaseModel, ValidationError

from pivot_tutor.course.lms import one_line, origin_of
from pivot_tutor.store.database import milliseconds, now

SECONDS = 8
MOST_BYTES = 500_000
_LONGEST_WAIT = 3600_000
Model = TypeVar("Model", bound=BaseModel)


class LmsFailure(Exception):
    """The message is for an instructor. One that `may_pass` is worth another try, after `wait` ms if the LMS said."""

    def __init__(self, message: str, may_pass: bool = False, status: int = 0, wait: int = 0) -> None:
        super().__init__(message)
        self.may_pass, self.status, self.wait = may_pass, status, wait


class Answer(NamedTuple):
    body: bytes
    next_page: str | None

    def read(self, model: type[Model], what: str) -> Model:
        try:
            return model.model_validate_json(self.body.removeprefix(b"\xef\xbb\xbf"))
        except ValidationError as error:
            place = ".".join(map(str, error.errors()[0]["loc"]))
            detail = f" “{one_line(place)}” is missing or malformed." if place else ""
            raise LmsFailure(f"The LMS’s answer is not {what}.{detail}", may_pass=True) from None


_trusted = cache(httpx2.create_ssl_context)  # reading the certificates is slow


class Client:
    @cached_property
    def _http(self) -> httpx2.Client:
        # Plain HTTP is only ever to this machine, so it must not go to a proxy that the environment names.
        direct = {"http://": httpx2.HTTPTransport(verify=_trusted())}
        headers = {"user-agent": "pivot-tutor", "accept": "application/json", "accept-encoding": "identity"}
        return httpx2.Client(headers=headers, mounts=direct, verify=_trusted(), follow_redirects=False)

    def close(self) -> None:
        if "_http" in vars(self):
            self._http.close()

    def ask(self, origins: Collection[str], method: str, url: str, most: int = MOST_BYTES, **content: Any) -> Answer:
        if (origin := origin_of(url)) not in origins:
            advice = "Whoever runs this server can allow it, with pivot-tutor add-platform --host."
            if origin is None:
                raise LmsFailure(f"The LMS named “{one_line(url, 80)}”, which is not an https:// address.")
            raise LmsFailure(f"The LMS named {origin}, which is not among its registered hosts. {advice}")
        deadline, body = time.monotonic() + SECONDS, bytearray()
        try:
            with self._http.stream(method, url, timeout=SECONDS, **content) as response:
                for chunk in response.iter_raw():
                    body += chunk
                    if len(body) > most:
                        raise LmsFailure(f"The LMS’s answer is longer than {most:,} bytes.", may_pass=True)
                    if time.monotonic() > deadline:
                        raise httpx2.ReadTimeout("too slow")
        except httpx2.TimeoutException:
            raise LmsFailure(f"The LMS at {origin} did not answer in time.", may_pass=True) from None
        except (httpx2.HTTPError, httpx2.InvalidURL, UnicodeError) as error:
            raise LmsFailure(f"The LMS at {origin} could not be reached: {one_line(str(error))}", True) from None
        if not response.is_success:
            raise _failure(response, bytes(body))
        if body.lstrip()[:9].lower().startswith((b"<!doctype", b"<html")):
            raise LmsFailure("The LMS answered with a web page, as it may while it is being maintained.", may_pass=True)
        return Answer(bytes(body), response.links.get("next", {}).get("url"))


def _failure(response: httpx2.Response, body: bytes) -> LmsFailure:
    status = response.status_code
    # Canvas limits the rate with a 403. Moodle gives its reason in the status line.
    is_busy = status in (408, 429) or (status == 403 and b"rate limit" in body.lower())
    said = one_line(_explanation(body) or response.reason_phrase).rstrip(".")
    message = f"The LMS answered {status}" + (f": {said}." if said else ".")
    # A redirect is never followed. It is most often to a page that says the LMS is being maintained.
    may_pass = is_busy or status >= 500 or status < 400 or status == 401
    return LmsFailure(message, may_pass, status, _wait(response.headers.get("retry-after", "")))


def _explanation(body: bytes) -> str:
    """Each LMS has a shape of its own for it."""
    try:
        found = json.loads(body)
    except (ValueError, RecursionError):
        text = body.decode(errors="replace")
        return "" if text.lstrip().startswith("<") else text
    while isinstance(found, dict | list) and found:
        if isinstance(found, list):
            found = found[0]
        else:
            names = ("message", "error_description", "reason", "errors", "error")
            found = next((found[name] for name in names if found.get(name)), "")
    return found.encode(errors="replace").decode() if isinstance(found, str) else ""


def _wait(retry_after: str) -> int:
    try:
        wait = (
            int(retry_after) * 1000
            if retry_after.isdigit()
            else milliseconds(parsedate_to_datetime(retry_after)) - now()
        )
    except (ValueError, OverflowError):
        return 0
    return min(max(wait, 0), _LONGEST_WAIT)
