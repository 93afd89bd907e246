from contextlib import closing

from playwright.sync_api import expect

from classroom import PASSWORD, ROSTER
from pivot_tutor.store.accounts import Accounts
from pivot_tutor.store.database import Database


def test_from_set_up_to_export(visit, database):
    with closing(Database(database)) as opened:
        teacher = visit(f"/setup#{Accounts(opened).setup_token()}")
    page = teacher.page
    page.get_by_label("Your name").fill("teacher")
    page.get_by_label("Password").fill(PASSWORD)
    teacher.follow("Create my account")
    page.get_by_label("Title").fill("Optimization")
    teacher.follow("Create the course")
    page.locator("[name=file]").set_input_files({"name": "a.csv", "mimeType": "", "buffer": ROSTER.encode("utf-16")})
    expect(page.locator("[data-preview]")).to_contain_text("3 new. Nothing is saved yet.")
    teacher.follow("Apply this list")
    assert teacher.barriers() == []
    link = page.locator("[data-share]").first.get_attribute("data-share")

    teacher.follow("New assignment", "link")
    page.get_by_label("Title").fill("Week 2")
    page.get_by_label("Due").fill("2099-01-01T12:00")
    page.get_by_label("How many").fill("1")
    page.get_by_role("button", name="Add a part").click()
    page.get_by_label("Rule").last.select_option("penalties")
    for task in page.get_by_label("Students work out").all():
        task.select_option("")
    page.locator("[name$=kind]").last.select_option("own")
    page.locator("[data-own] textarea").last.fill("max 5 x1 + 4 x2\n2 x1 + 3 x2 <= 5\n4 x1 * x2 <= 11")
    page.get_by_role("button", name="Save the assignment").click()
    expect(page.get_by_role("alert")).to_contain_text("Line 3, column 8")
    page.locator("[data-own] textarea").last.fill("max 5 x1 + 4 x2\n2 x1 + 3 x2 <= 5\n4 x1 + x2 <= 11")
    assert teacher.barriers() == []
    teacher.follow("Save the assignment")

    phone = visit(link, 360)
    expect(phone.page.get_by_label("Account")).to_contain_text("Müller, Zoë")
    assert phone.barriers() == []
    phone.follow("Start", "link").follows_hints()
    phone.follow("Go on", "link").pivots(1, 0)
    expect(phone.page.locator("[data-saved]")).to_have_text("Saved")
    phone.page.route("**/board*", lambda route: route.abort())
    phone.pivots(0, 0)
    expect(phone.page.locator("[data-saved]")).to_have_text("Not saved")
    assert phone.barriers() == []
    phone.follow("Sign out")
    expect(phone.page.get_by_label("Account")).to_have_count(0)

    laptop = visit(link).follow("Go on", "link")
    expect(laptop.page.locator("[data-tally]")).to_contain_text("1 mistake")
    laptop.pivots(0, 0)
    laptop.presses("Optimal")
    expect(laptop.page.locator(".standing")).to_contain_text("Score so far: 1.4 of 2")

    page.reload()
    expect(page.locator(".chart")).to_contain_text("largest ratio")
    assert teacher.ready().barriers() == []
    page.get_by_text("Export the grades").click()
    page.get_by_label("Layout").select_option("canvas")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download").click()
    assert '"Müller, Zoë",101,007,s1,A,1.4' in download.value.path().read_text(encoding="utf-8")
    teacher.follow("0.9", "link").follow("Next move", "link")
    expect(page.locator(".feedback")).to_contain_text("can only grow to 5/2")
    assert teacher.barriers() == []
