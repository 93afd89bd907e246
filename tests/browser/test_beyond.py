import json
from itertools import combinations

import pytest
from playwright.sync_api import expect

from classroom import Classroom


def hinted(student):
    """Takes the step that the third hint names, by the controls that a student has."""
    page = student.page
    student.takes_three_hints()
    words = student.feedback.text_content()
    if pointed := page.locator("[data-side]").first.get_attribute("data-pointed"):
        row, column = json.loads(pointed)
        if not page.locator(".net").count():
            return student.pivots(row, column)
        page.locator(f'.net [data-c="{column}"] text').click()
        page.locator(f'.arcs [data-r="{row}"]').press("Enter")
        return student.waits()
    if "Press “" in words:
        return student.presses(words.split("“")[1].split("”")[0].capitalize())
    if "It is" in words:
        page.get_by_label("The cut").fill(words.split("It is")[1].strip().rstrip("."))
    name = words.split(".")[1].split()[-1]
    page.locator(f".steps-bar [data-move*='\"{name}\"']").click()
    return student.waits()


def test_one_exercise_of_each_activity_as_homework(visit, client):
    kinds = ["network-self-dual", "branch-and-bound", "gomory"]
    room = Classroom(client.app, parts=[{"kind": k, "difficulty": "easy", "rows": 2, "columns": 2} for k in kinds])
    student = visit(room.roster[0]["link"].removeprefix("http://testserver"), 360).follow("Start", "link")
    for kind in kinds:
        assert student.barriers() == [], kind
        while not student.page.locator(".answer").count():
            hinted(student)
        expect(student.page.locator("[data-tally]")).to_contain_text("0 mistakes")
        student.follow("Go on", "link")
    expect(student.page.locator(".assignment")).to_contain_text("Solved: 3 of 3")
    sessions = room.teacher.get(f"{room.address}/grades").json()["students"][0]["sessions"]
    expect(student.open(f"/s/{sessions[0]}/replay?move=4").page.locator(".net .node")).to_have_count(6)
    expect(student.open(f"/s/{sessions[1]}/replay?move=99").page.locator(".tree-node")).to_have_count(3)


def collisions(page):
    boxes = page.locator(".net text").evaluate_all("all => all.map(text => text.getBoundingClientRect().toJSON())")

    def overlap(a, b):
        return min(a["right"], b["right"]) - max(a["left"], b["left"]), min(a["bottom"], b["bottom"]) - max(
            a["top"], b["top"]
        )

    return [pair for pair in combinations(boxes, 2) if min(overlap(*pair)) > 4]


@pytest.mark.parametrize(
    "address",
    [
        "/examples/network",
        "/examples/assignment",
        "/examples/transportation",
        "/practice/1?kind=network-self-dual&nodes=9&seed=1",
    ],
)
def test_labels_do_not_collide(visit, address):
    assert collisions(visit(address).page) == collisions(visit(address, 360).page) == []


def test_an_arc_shows_its_cycle_or_its_subtrees_and_nodes_can_be_dragged(visit):
    student = visit("/examples/network")
    page = student.page
    page.get_by_role("button", name="a→c").click()
    expect(page.locator(".net .wire.involved")).to_have_count(3)
    student.types("Escape")
    page.get_by_role("button", name="f→a").click()
    expect(page.locator(".net .apart .title")).to_have_text(list("bcefg"))
    node = page.locator('.node[data-name="g"] .body')
    before = node.bounding_box()
    page.mouse.move(before["x"] + 10, before["y"] + 10)
    page.mouse.down()
    page.mouse.move(before["x"] + 80, before["y"] - 30)
    page.mouse.up()
    student.presses("Step")
    assert node.bounding_box()["x"] > before["x"] + 40
    student.chooses("Display", "network", "dictionary")
    expect(page.locator('[data-side="primal"]')).to_contain_text("Equivalent dictionary")
