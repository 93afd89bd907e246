"""Every failure as {"error": …} for a script, or as a page for a person."""

import logging
from collections.abc import Mapping, Sequence
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ValidationError
from starlette.exceptions import HTTPException

from pivot_tutor.course.importing import UnsafeRoster
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.accounts import TooManyGuesses
from pivot_tutor.store.allowance import Exhausted
from pivot_tutor.store.database import STORAGE_ERRORS
from pivot_tutor.store.sessions import DamagedSession, NoSuchSession, StaleMove, TooManyReplays
from pivot_tutor.tutor.fields import first_fault, if_any
from pivot_tutor.web.caller import SIGN_IN_COOKIE
from pivot_tutor.web.pages import page
from pivot_tutor.web.refusal import Refusal

_log = logging.getLogger("pivot_tutor")


class Offered(BaseModel):
    label: str
    text: str


class Error(BaseModel):
    code: str
    message: str
    field: str | None = if_any("The part of the request at fault, as in A.0.2.")
    line: int | None = if_any()
    column: int | None = if_any()
    offers: list[Offered] | None = if_any("Texts to send instead, one for each thing that might be meant.")


class ErrorBody(BaseModel):
    error: Error


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    return {status: {"model": ErrorBody} for status in statuses}


def answer(request: Request, status: int, error: Error, headers: Mapping[str, str] | None = None) -> Response:
    if request.state.is_from_an_lms:
        return page(request, "lti/refused.html", status, error=error, account=None)
    if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
        return page(
            request, "error.html", status, error=error, status=status, **({"account": None} if status == 503 else {})
        )
    return JSONResponse(ErrorBody(error=error).model_dump(), status, headers)


def describe(faults: Sequence[Any]) -> Error:
    fault = faults[0]
    if fault["type"] == "json_invalid":
        return Error(code="bad_json", message=f"The request is not valid JSON: {fault['ctx']['error']}.")
    found = first_fault(faults)
    return Error(code=found.code, message=found.message, field=found.field)


def handle(request: Request, error: Exception) -> Response:
    match error:
        case InputError():
            offers = [offer._asdict() for offer in error.offers] or None
            place = {"field": error.field, "line": error.line, "column": error.column, "offers": offers}
            return answer(request, 422, Error.model_validate({"code": error.code, "message": error.message, **place}))
        case RequestValidationError() | ValidationError():
            return answer(request, 422, describe(error.errors()))
        case Refusal():
            return answer(request, error.status, Error(code=error.code, message=error.message), error.headers)
        case TooManyGuesses():
            message = f"Too many tries. Wait {_wait(error.seconds)}, then try again."
            return answer(request, 429, Error(code="too_many", message=message), {"Retry-After": str(error.seconds)})
        case Exhausted():
            wait = _wait(error.seconds)
            message = f"The limit on what is stored outside homework has been reached. Try again in {wait}."
            return answer(request, 429, Error(code="limit", message=message), {"Retry-After": str(error.seconds)})
        case NoSuchSession():
            message = "There is no session at this address."
            if SIGN_IN_COOKIE in request.cookies:
                message += (
                    " If it is homework, a later sign-in in this browser may have ended yours. Open your link again."
                )
            return answer(request, 404, Error(code="not_found", message=message))
        case DamagedSession():
            message = (
                "What is stored of this session is damaged, so it cannot be opened. Scores and other problems are "
                "not affected. If this is homework, tell your instructor, who can override the score."
            )
            return answer(request, 500, Error(code="damaged", message=message))
        case TooManyReplays():
            message = "The server is busy opening other very long sessions. Try again soon."
            return answer(request, 503, Error(code="busy", message=message), {"Retry-After": "5"})
        case UnsafeRoster():
            return answer(request, 409, Error(code="roster", message=str(error)))
        case StaleMove():
            message = "The session has moved on, perhaps in another tab. This move changed nothing."
            return answer(request, 409, Error(code="stale", message=message))
        case HTTPException():
            message = "There is nothing at this address." if error.status_code == 404 else f"{error.detail}."
            code = "not_found" if error.status_code == 404 else "bad_request"
            return answer(request, error.status_code, Error(code=code, message=message), error.headers)
    _log.error("The database failed: %s", getattr(error, "orig", error))
    failure = Error(code="not_saved", message="The database did not answer, so nothing was saved. Try again.")
    return answer(request, 503, failure, {"Retry-After": "2"})


def _wait(seconds: int) -> str:
    return f"{seconds} seconds" if seconds < 120 else f"{-(-seconds // 60)} minutes"


def install(app: FastAPI) -> None:
    for kind in (
        InputError, RequestValidationError, ValidationError, Refusal, NoSuchSession, DamagedSession, StaleMove,
        HTTPException, TooManyGuesses, TooManyReplays, Exhausted, UnsafeRoster, *STORAGE_ERRORS,
    ):  # fmt: skip
        app.add_exception_handler(kind, handle)
