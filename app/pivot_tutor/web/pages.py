"""Rendering templates, in the notation that the reader has chosen."""

import json
from collections.abc import Mapping
from datetime import datetime
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode
from zoneinfo import ZoneInfo

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup
from pydantic import ValidationError

from pivot_tutor.course.export_notes import named
from pivot_tutor.course.gradebook import Student, points
from pivot_tutor.course.standing import rounded, scoring_rule
from pivot_tutor.maths.numbers import spelled
from pivot_tutor.store.staff import reaches
from pivot_tutor.web.dependencies import access_of, catalogue_of
from pivot_tutor.web.terms import anchor, linked
from pivot_tutor.write.books import BOOKS, LAYOUTS, BookName
from pivot_tutor.write.chart import svg
from pivot_tutor.write.document import Block
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.html_blocks import block_html
from pivot_tutor.write.naming import vocabulary
from pivot_tutor.write.notation import Notation

NOTATION_COOKIE = "pivot_notation"


def folder(name: str) -> Path:
    """A wheel has templates/ and static/ inside the package, and a checkout at its top."""
    package = Path(__file__).parent.parent
    return package / name if (package / name).is_dir() else package.parent.parent / name


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(folder("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(books=BOOKS, layout_titles={name: each.title for name, each in LAYOUTS.items()})
    environment.globals.update(HtmlWriter=HtmlWriter, svg=svg, scoring_rule=scoring_rule, reaches=reaches)
    # Jinja's own is unsafe between double quotes, which are what the formatter writes. Plain JSON gets escaped.
    del environment.filters["tojson"]
    environment.filters["json"] = partial(json.dumps, separators=(",", ":"), ensure_ascii=False)
    environment.filters.update(html=_html, said=_said, counted=_counted, local=_local, points=points, spelled=spelled)
    environment.filters.update(rounded=rounded, named=named, linked=linked, anchor=anchor)
    environment.globals.update(vocabulary=vocabulary)
    return environment


class BookChoice(NamedTuple):
    is_chosen: bool
    is_set: bool  # by the student's course
    is_linked: bool  # by the address alone, so the browser is yet to remember it


def notation_of(request: Request, display: Mapping[str, str] | None = None) -> Notation:
    """The cookie holds the reader's habits. A course's book, a page's `display` and its address override in turn."""
    query = request.scope["query_string"][:500].decode("latin-1")
    query = f"{urlencode(display)}&{query}" if display else query
    return _notation(request.cookies.get(NOTATION_COOKIE, "")[:500], _course_book(request), query)


def _course_book(request: Request) -> BookName | None:
    account = access_of(request).account
    return account.book if isinstance(account, Student) else None


def _book_choice(request: Request) -> BookChoice:
    is_set = _course_book(request) is not None
    is_known = is_set or "book=" in request.cookies.get(NOTATION_COOKIE, "")
    is_linked = not is_known and request.query_params.get("book") in BOOKS
    return BookChoice(is_known or is_linked, is_set, is_linked)


@lru_cache(maxsize=256)
def _notation(cookie: str, course_book: BookName | None, query: str) -> Notation:
    return _changed(_changed(Notation(), cookie).in_course(course_book), query)


def _changed(notation: Notation, settings: str) -> Notation:
    try:
        return notation.changed(dict(parse_qsl(settings)))
    except ValidationError:
        return notation


def root_of(request: Request) -> str:
    return str(request.scope.get("root_path", ""))


def _html(block: Block, writer: HtmlWriter) -> Markup:
    return Markup(block_html(writer, block))


def _said(value: object, writer: HtmlWriter) -> Markup:
    return Markup(writer.say(value))


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}" + "s" * (count != 1)


def _local(time: datetime, zone: str, pattern: str = "%a %d %b %Y, %H:%M %Z") -> str:
    return time.astimezone(ZoneInfo(zone)).strftime(pattern)


def render(template: str, root: str, **values: Any) -> str:
    return _environment().get_template(template).render(root=root, **values)


def page(request: Request, template: str, status_code: int = 200, /, **values: Any) -> HTMLResponse:
    values |= {"notation": notation_of(request), "book": _book_choice(request), "catalogue": catalogue_of(request)}
    if "account" not in values and not template.startswith("partials/"):
        values["account"] = access_of(request).account
    return HTMLResponse(render(template, root_of(request), **values), status_code)
