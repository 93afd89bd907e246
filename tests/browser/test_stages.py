from playwright.sync_api import expect

from classroom import Classroom

DUAL = "min 8 y1 + 2 y2 + y3\ny1 + 2 y2 + y3 >= 4\n2 y1 - y2 + y3 = 9\ny1 + 3 y2 - y3 >= 3\ny2 <= 0\ny3 free"


def test_writing_a_dual_as_homework_on_a_phone(visit, client):
    room = Classroom(client.app, parts=[{"problem": {"example": "write-dual"}}])
    student = visit(room.roster[0]["link"].removeprefix("http://testserver"), 360, color_scheme="dark")
    page = student.follow("Start", "link").page
    box, preview, tally = page.get_by_role("textbox"), page.locator("[data-read-as]"), page.locator("[data-tally]")
    box.press_sequentially("min hush")  # none of these letters is a shortcut while one types
    expect(preview).to_contain_text("Not understood yet")
    student.presses("Check")
    expect(page.get_by_role("alert")).to_contain_text("no variable “hush”")
    expect(tally).to_contain_text("0 mistakes, 0 hints")

    box.fill(wrong := DUAL.replace("= 9", ">= 9"))
    expect(preview).to_contain_text("subject to")
    student.presses("Check")
    expect(student.feedback).to_contain_text("is free, so its constraint is an equation")
    expect(student.feedback).to_be_in_viewport()
    box.fill(wrong + "\n")
    student.presses("Hint")
    expect(box).to_have_value(wrong + "\n")
    page.reload()
    expect(box).to_have_value(wrong + "\n")
    assert student.ready().barriers() == []

    box.fill(DUAL)
    box.press("Control+Enter")
    expect(page.get_by_role("link", name="Go on")).to_be_focused()
    assert room.scores()[0] == 0.8
    expect(student.open(page.url + "/replay?move=1").page.get_by_role("textbox")).to_have_value(wrong)
