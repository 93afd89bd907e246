"""A visitor's textbook, and a course's."""

import re
from html import unescape

import pytest

from classroom import Classroom, ok
from helpers import TAHA, send, start
from pivot_tutor.write.books import BOOKS


def text_of(response):
    return " ".join(unescape(re.sub("<[^>]*>", "", ok(response))).split())


def set_book(room, **book):
    return ok(room.teacher.put(room.course_address, json={"title": "LP", **book}))["book"]


@pytest.mark.parametrize("book", BOOKS)
def test_every_unit_opens_in_every_book(client, book):
    for unit in client.app.state.catalogue.units:
        ok(client.get(f"/learn/{unit}?book={book}"))


def test_a_book_chooses_the_layout_the_names_and_the_words(client):
    client.cookies.set("pivot_notation", "book=cj-zj")
    page = text_of(client.get("/"))
    assert ("cj − zj543000" in page, "cBx1x2x3s1s2s3" in page, "Choose the pivot column" in page) == (True,) * 3
    assert "ζ=0" in text_of(client.get("/?book=vanderbei"))


@pytest.mark.parametrize(
    ("problem", "book", "method"),
    [
        ({"text": TAHA}, None, "dual"),
        ({"text": TAHA}, "chvatal", "dual"),
        ({"text": TAHA}, "winston", "big-m"),
        ({"text": "max x + y\nx + 2 y <= 4"}, "taha", "primal"),
        ({"text": "min x\nx >= 3\nx integer"}, "taha", "branch-and-bound"),
        ({"example": "dual-simplex"}, "taha", "dual"),
    ],
)
def test_a_book_chooses_the_method_of_a_problem_that_has_none(client, problem, book, method):
    assert start(client, problem, book=book)["method"] == method
    assert start(client, {"text": TAHA}, book=book, method="self-dual")["method"] == "self-dual"


def test_a_course_sets_the_book_of_its_students_alone(client):
    room = Classroom(client.app)
    student = room.student()
    student.cookies.set("pivot_notation", "book=winston&numbers=decimals")
    assert "a1" in text_of(student.get("/examples/big-m"))
    assert (set_book(room, book="taha"), set_book(room)) == ("taha", "taha")
    page = text_of(student.get("/examples/big-m"))
    assert ("R1" in page, "a1" in page, "R1" in text_of(client.get("/examples/big-m"))) == (True, False, False)
    assert (set_book(room, book="any"), "R1" in text_of(student.get("/examples/big-m"))) == (None, False)


def test_an_instructors_problem_gets_the_method_of_the_courses_book_and_keeps_it(client):
    room = Classroom(client.app)
    set_book(room, book="taha")
    parts = [{"problem": {"text": TAHA}}]
    ok(room.change(parts=parts))
    set_book(room, book="vanderbei")
    ok(room.change(parts=parts, title="Renamed"))
    (state,) = room.dealt(student := room.student())
    assert state["method"] == "big-m"
    set_book(room, book="taha")
    ok(send(student, state, "pivot", enter="s2", leave="a2"))
    assert "R1" in text_of(room.teacher.get(f"/s/{state['id']}/replay"))
    assert "entry of s2 is −M" in text_of(room.teacher.get(f"/assignments/{room.assignment}"))
