"""A term as its people live it: three assignments, a corrected problem, and a student who drops."""

from contextlib import closing

from playwright.sync_api import expect

from classroom import PASSWORD
from pivot_tutor.store.accounts import Accounts
from pivot_tutor.store.database import Database

LIST = "Name,ID,Email\nAnn Lee,1,ann@x.test\nBo Ek,2,bo@x.test\nCy Young,3,cy@x.test\n"
MISTYPED, MEANT = (f"max 3 x1 - x2\n2 x1 + x2 <= {limit}\nx1 + x2 <= 5" for limit in (40, 4))


def imports(teacher, text):
    page = teacher.page
    if not page.get_by_label("Or paste names").is_visible():
        page.get_by_text("Add or update the class list").click()
    page.get_by_label("Or paste names").fill(text)
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("[data-preview]")).to_contain_text("Nothing is saved yet")


def assigns(teacher, course, title, day, problem=None, **boxes):
    page = teacher.open(f"{course}/assignments/new").page
    for label, text in {"Title": title, "Due": f"2099-01-0{day}T12:00", **boxes}.items():
        page.get_by_label(label).first.fill(text)
    if problem:
        page.locator("[name$=kind]").select_option("own")
        page.get_by_label("The problem, in any form").fill(problem)
        expect(page.locator("[data-preview]")).to_contain_text("maximize")
    return teacher.follow("Save the assignment").page.url


def test_a_term(visit, database):
    with closing(Database(database)) as opened:
        Accounts(opened).set_password("teacher", PASSWORD)
    teacher = visit("/teach")
    page = teacher.page
    page.get_by_label("Name").fill("teacher")
    page.get_by_label("Password").fill(PASSWORD)
    teacher.follow("Sign in").page.get_by_label("Title").fill("Optimization")
    course = teacher.follow("Create the course").page.url
    imports(teacher, LIST)
    teacher.follow("Apply this list")
    links = [button.get_attribute("data-share") for button in page.locator("[data-share]").all()]
    first = assigns(teacher, course, "Week 1", 1, MISTYPED, **{"Instructions, if any": "Show your ratios."})
    assigns(teacher, course, "Week 2", 2, **{"How many": "1", "Tries": "2"})
    quiz = assigns(teacher, course, "Quiz", 3, MEANT, Minutes="20")

    # Ann makes one slip on her phone. Bo takes a step, and leaves it at that.
    ann = visit(links[0], 360).follow("Week 1", "link")
    assert ann.page.locator(".panes .marked").count() == 0
    ann.pivots_with_ratios(0, {"w1": "1/20", "w2": "5"}, 1)
    expect(ann.feedback).to_contain_text("upside down")
    expect(ann.page.locator('[data-ratio="w1"]')).to_have_attribute("aria-invalid", "true")
    assert ann.barriers() == []
    ann.page.locator('[data-ratio="w1"]').fill("20")
    ann.pivots(1, None)
    ann.presses("Optimal")
    expect(ann.page.locator(".standing")).to_contain_text("0.75 of 1 (mistakes and hints cost 0.25)")
    bo = visit(links[1]).follow("Week 1", "link")
    bo.pivots_with_ratios(0, {"w1": "20", "w2": "5"}, 1)

    # The problem is corrected, and nobody is to keep anything from the wrong one.
    teacher.open(first).follow("Edit, void or replace", "link")
    page.get_by_role("button", name="Replace this part").click()
    page.get_by_label("The problem, in any form").last.fill(MEANT)
    page.get_by_label("Whoever did the part").last.select_option("")
    page.get_by_role("button", name="Save the assignment").click()
    expect(page.locator("[data-effects-shown] tr")).to_contain_text(["Now", "0.75 of 1", "0.5 of 1"])
    teacher.follow("Save, and change these scores")
    ann.follow("Go on", "link").pivots_with_ratios(0, {"w1": "2", "w2": "5"}, 0)
    ann.presses("Optimal")
    expect(ann.follow("Go on", "link").page.locator("main")).to_contain_text("Problem 1: withdrawn")

    ann.follow("Week 2", "link").presses("Hint")
    ann.follow("My homework", "link").confirms("Try problem 1 again")
    expect(ann.page.locator("h1")).to_contain_text("try 2 of 2")

    # An assistant is invited, and gives Ann extra time.
    teacher.open(course).page.get_by_text("Instructors and assistants").click()
    page.get_by_role("button", name="Make a link").click()
    helper = visit(page.get_by_label("Send this to one person").input_value())
    helper.page.get_by_label("Your name").fill("helper")
    helper.page.get_by_label("Password").fill(PASSWORD)
    helper.follow("Accept").open(quiz).follow("Ann Lee", "link").page.get_by_label("Extra minutes").fill("10")
    helper.follow("Save")
    ann.follow("My homework", "link").confirms("Start the quiz")
    expect(ann.page.get_by_role("timer")).to_contain_text("29:")
    ann.pivots_with_ratios(0, {"w1": "2", "w2": "5"}, 0)
    ann.presses("Optimal")

    # Bo has dropped, and the new list gives his number to someone else.
    imports(teacher, "Name,ID\nAnn Lee,1\nDi Ross,2\nCy Young,3\n")
    page.get_by_role("button", name="Apply this list").click()
    expect(page.get_by_role("alert")).to_have_text("Answer this first.")
    page.get_by_label("Someone new").check()
    page.get_by_label("Mark whoever is not in this list as dropped").check()
    teacher.follow("Apply this list")
    expect(bo.open("/homework").page.locator("main")).to_contain_text("Your work is kept")

    teacher.follow("Gradebook", "link")
    assert [" ".join(row.split()) for row in page.locator(".scores tbody tr").all_inner_texts()][1:] == [
        "Ann Lee 1 100 1 0 … 1",
        "Cy Young 3 – – – –",
        "Di Ross 2 – – – –",
        "Bo Ek dropped – 0 … – –",
    ]
    page.get_by_text("Export all grades").click()
    page.get_by_label("Layout").select_option("moodle")
    expect(page.locator("[data-layout=moodle]")).to_contain_text("Left out, dropped: Bo Ek.")
    assert teacher.barriers() == []
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert download.value.path().read_text(encoding="utf-8").splitlines() == [
        "First name,Last name,ID number,Username,Week 1,Week 2,Quiz",
        "Ann,Lee,1,,1,0,1",
        "Cy,Young,3,,,,",
        "Di,Ross,2,,,,",
    ]
    expect(teacher.follow("Changes", "link").page.locator(".log")).to_contain_text("Extra minutes: 0 → 10.")
