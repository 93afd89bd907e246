"""The gradebook of a whole term."""

import csv
import io
import re

import pytest

from classroom import OWN, TASK, Classroom, ok, solve_first_example, text_of
from helpers import send

PAST, FUTURE = "2020-01-0{}T00:00Z", "2099-01-01T00:00Z"


class Term(Classroom):
    """Three assignments of 10, 20 and 10 points are past due, and a fourth is not. Scores are given by override."""

    def __init__(self, app):
        super().__init__(app, title="Open", parts=[OWN])
        self.past = [self.assign(f"Week {k}", PAST.format(k), points) for k, points in enumerate((10, 20, 10), 1)]
        for key, scores in zip(self.past, ((10, 5), (5, 20), (8,)), strict=True):
            for entry, score in zip(self.roster, scores, strict=False):
                terms = {"score": score, "reason": "On paper"}
                ok(self.teacher.put(f"/api/assignments/{key}/students/{entry['id']}", json=terms))

    def assign(self, title, due, points=1):
        task = TASK | {"title": title, "due": due, "parts": [OWN | {"points": points}]}
        return ok(self.teacher.post(f"{self.course_address}/assignments", json=task))["id"]

    def read(self, **query):
        return ok(self.teacher.get(f"{self.course_address}/grades", params=query))

    def totals(self):
        return [student["total"] for student in self.read()["students"]]

    def weigh(self, *weights, drop_lowest=0):
        body = {"weights": dict(zip(self.past, weights, strict=False)), "drop_lowest": drop_lowest}
        return self.teacher.put(f"{self.course_address}/weights", json=body)

    def file(self, **query):
        text = ok(self.teacher.get(f"{self.course_address}/grades.csv", params=query))
        return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))

    def shown(self, **query):
        page = ok(self.teacher.get(f"/courses/{self.course}/grades", params=query))
        keys = re.findall(rf"/courses/{self.course}/students/(\w+)", page)
        return [[entry["id"] for entry in self.roster].index(key) for key in keys]


@pytest.fixture
def term(client):
    return Term(client.app)


def test_the_total_goes_by_points_or_by_weights_and_can_drop_the_lowest(term):
    assert term.totals() == [57.5, 62.5, 0]
    ok(term.weigh(1, 1, 2))
    assert term.totals() == [71.25, 37.5, 0]
    ok(term.weigh(1, 1, 2, drop_lowest=1))
    assert term.totals() == [86.6667, 75, 0]
    ok(term.weigh(0, 1, 1, drop_lowest=9))
    assert term.totals() == [80, 100, 0]
    assert [entry["what"] for entry in term.log() if entry["assignment"] == "Week 1"][-2:] == [
        "Weight: its points → 1.",
        "Weight: 1 → 0.",
    ]


def test_an_open_assignment_joins_the_total_once_it_is_finished(term):
    send(student := term.student(2), state := term.dealt(student)[0], "hint")
    assert (term.totals()[2], term.read()["students"][2]["scores"]) == (0, [0, 0, 0, 0])
    solve_first_example(student, state)
    assert term.totals() == [57.5, 62.5, pytest.approx(100 * 0.9 / 41, abs=1e-4)]


def test_means_leave_out_those_who_have_not_begun_or_have_dropped_and_say_so(term):
    assert [each["mean"] for each in term.read()["assignments"]] == [7.5, 12.5, 8, None]
    assert "The mean is 8 of 10, leaving out 2 who have not begun." in text_of(
        term.teacher.get(f"/assignments/{term.past[2]}")
    )
    assert "Mean of those who have begun 60 (2) 7.5 (2)" in text_of(term.teacher.get(f"/courses/{term.course}/grades"))
    ok(term.teacher.put(f"{term.course_address}/students/{term.roster[0]['id']}/dropped", json={"dropped": True}))
    assert [each["mean"] for each in term.read()["assignments"]] == [5, 20, None, None]


def test_the_page_searches_sorts_and_shows_one_section(term):
    assert term.shown() == [2, 1, 0]
    assert term.shown(sort="total", descending=True) == [1, 0, 2]
    assert term.shown(sort=term.past[0]) == [2, 1, 0]
    assert term.shown(sort=term.past[1]) == [2, 0, 1]
    assert (term.shown(search="zoe MULLER"), term.shown(search="008"), term.shown(section="B")) == ([0], [1], [2])


def test_one_file_has_every_assignment(term):
    term.assign("Week 1", FUTURE)
    header, first, *_, last = term.file()
    assert header[5:] == ["Week 1", "Week 2", "Week 3", "Open", "Week 1, no. 2", "Total %", "Status"]
    assert (first[5:], last[5:]) == (["10", "5", "8", "", "", "57.5", ""], ["0", "0", "0", "", "", "0", "not begun"])
    term.assign("Section", FUTURE)
    assert "Section, no. 2" in term.file()[0]
    _, possible, *rows = term.file(layout="canvas", section="A")
    assert (possible[5:], [row[1] for row in rows]) == (["10", "20", "10", "1", "1", "1"], ["101", "102"])


def test_blackboard_gets_its_own_headers_back_and_the_page_names_those_that_it_lacks(term):
    ok(
        term.teacher.post(
            f"{term.course_address}/roster", content="Username,Week 2 [Total Pts: 100 Score] |6617\ns1,\n"
        )
    )
    assert term.file(layout="blackboard")[0][4:6] == ["Week 1", "Week 2 [Total Pts: 100 Score] |6617"]
    page = text_of(term.teacher.get(f"/courses/{term.course}/grades"))
    assert "Week 2 is worth 20 here and 100 in Blackboard." in page
    assert "worth no points: Week 1; Week 3; Open." in page


def test_skills_are_rated_from_first_tries(client):
    room = Classroom(client.app, parts=[OWN] * 2)
    weak, strong = room.student(0), room.student(1)
    for state in room.dealt(weak):
        for enter, leave in (("x1", "w2"), ("x1", "w3"), ("x1", "w1"), ("x3", "x1")):
            send(weak, state, "pivot", enter=enter, leave=leave)
    for state in room.dealt(strong):
        solve_first_example(strong, state)
    page = text_of(room.teacher.get(f"/courses/{room.course}/skills"))
    assert "The ratio test weak 50% of 8 Choosing the entering variable 100% of 8 Seeing how it ends 100% of 2" in page
    assert page.endswith("Students with a weak skill Müller, Zoë The ratio test 0 of 4")
    own = text_of(room.teacher.get(f"/courses/{room.course}/students/{room.roster[1]['id']}"))
    assert ("The ratio test 100% of 4" in own, "weak" in own) == (True, False)
