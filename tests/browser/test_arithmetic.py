from playwright.sync_api import expect

from helpers import start

PHONE = {"has_touch": True, "is_mobile": True}


def working(visit, client, arithmetic):
    state = start(client, mode="practice", arithmetic=arithmetic)
    return visit(f"/s/{state['id']}", 360, **PHONE).follow("Make my own copy")


def test_the_keypad_fills_boxes_that_fit_and_what_is_typed_outlives_a_lost_connection(visit, client):
    student = working(visit, client, "row")
    page, boxes = student.page, student.page.locator("[data-task] input")
    student.pivots(0, 0)
    student.taps("-11/12")
    assert boxes.first.evaluate("box => box.scrollWidth <= box.clientWidth && box.inputMode") == "none"
    for part in (student.term(0, 0), boxes.last, student.feedback):
        expect(part).to_be_in_viewport(ratio=1)
    assert student.barriers() == []
    student.taps(*["Backspace"] * 6, "5/2", "Enter", "-1/2", "Enter", "-3/2", "Enter", "-1/2")
    page.context.set_offline(True)
    student.taps("Enter")
    expect(student.feedback).to_contain_text("The move was not saved")
    page.context.set_offline(False)
    later = type(student)(page.context.new_page()).open(page.url)
    later.presses("Check")
    expect(later.feedback).to_contain_text("All numbers are right")


def test_ratios_outlive_a_reload(visit, client):
    student = working(visit, client, "ratios")
    student.term(column=0).tap()
    student.taps("5/2", "Enter", "11/4", "Enter", "8/3").page.reload()
    student.ready().pivots(0, None)
    expect(student.feedback).to_contain_text("x1 enters and w1 leaves")
