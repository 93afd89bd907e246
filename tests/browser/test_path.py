import pytest
from playwright.sync_api import expect

from classroom import PASSWORD, Classroom

PHONE = {"has_touch": True, "is_mobile": True, "color_scheme": "dark"}


def test_a_beginner_reads_a_unit_is_shown_its_example_and_masters_it_on_two_devices(visit):
    student = visit("/", 360, **PHONE).follow("Start from the beginning", "link")
    page = student.page
    assert student.barriers() == []
    student.follow("Slack variables", "link")
    page.get_by_role("link", name="constraint", exact=True).first.tap()
    expect(page.get_by_role("dialog")).to_contain_text("An inequality or equation")
    assert student.barriers() == []
    page.get_by_role("button", name="Close").tap()
    page.get_by_label("Box 1").tap()
    student.taps("10", "Enter", "2", "Enter", "1", "Enter").waits()
    expect(student.feedback).to_contain_text("each of its coefficients changes its sign")
    for _ in range(3):
        student.presses("Step")
    assert student.barriers() == []
    student.follow("Now try one yourself").answers_rightly()
    expect(student.feedback).to_contain_text("Next: a problem, without cues")
    assert student.barriers() == []

    student.follow("Learn", "link")
    page.get_by_text("Go on with this on another device").tap()
    assert student.barriers() == []
    laptop = visit(page.locator("[data-share]").get_attribute("data-share"))
    assert laptop.barriers() == []
    laptop.follow("Go on with it here").follow("Continue").answers_rightly()
    expect(laptop.feedback).to_contain_text("You have mastered")
    assert "One pivot" in laptop.follow("Continue", "link").page.title()
    expect(student.open("/learn").page.locator(".mastered")).to_contain_text("Slack variables")
    assert student.open("/glossary").barriers() == []


def test_an_instructor_sets_a_unit_and_a_student_is_led_through_it(visit, client):
    room = Classroom(client.app)
    teacher = visit("/teach")
    teacher.page.get_by_label("Name").first.fill("teacher")
    teacher.page.get_by_label("Password").first.fill(PASSWORD)
    page = teacher.follow("Sign in").open(f"/assignments/{room.assignment}/edit").page
    page.get_by_label("Problems").first.select_option("unit")
    page.locator('[name$=".unit"]').select_option("slacks")
    expect(page.get_by_label("Allow hints")).to_be_hidden()
    assert teacher.barriers() == []
    teacher.follow("Save the assignment")

    student = visit(room.roster[0]["link"].removeprefix("http://testserver"), 360).follow("Start", "link")
    student.follow("Go to the problems", "link").answers_rightly()
    student.follow("Continue", "link").answers_rightly()
    expect(student.page.locator("[data-worth]")).to_contain_text("mastered, 1 of 1")
    assert (student.barriers(), room.scores()[0]) == ([], 1)


@pytest.mark.parametrize(
    ("address", "width"),
    [
        ("/learn/self-dual", 1366),
        ("/learn/network", 1366),
        ("/learn/gomory", 360),
        ("/practice/1?kind=network-dual", 360),
    ],
)
def test_the_work_the_hint_and_its_button_are_in_view_together(visit, address, width):
    student = visit(address, width)
    student.page.set_viewport_size({"width": width, "height": 664})
    for _ in range(2):
        student.presses("Hint")
    work = student.page.locator('.net, [data-side="primal"] table').first
    for part in (work, student.feedback, student.page.get_by_role("button", name="Hint")):
        expect(part).to_be_in_viewport(ratio=0.99)
    assert (
        sum(work.bounding_box()[side] for side in ("y", "height"))
        <= student.page.locator(".response").bounding_box()["y"] + 1
    )
    assert student.barriers() == []
