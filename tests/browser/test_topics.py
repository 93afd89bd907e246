"""The further topics, with their own controls."""

from playwright.sync_api import expect

PHONE = {"width": 360, "has_touch": True, "color_scheme": "dark"}
ON_THE_SCREEN = """(picture, point) => {
    picture.scrollIntoView({block: "center"});
    const {axes} = JSON.parse(picture.dataset.tool);
    const [x, y] = axes.map(({low, high, from, to}, k) => from + (point[k] - low) / (high - low) * (to - from));
    const at = new DOMPoint(x, y).matrixTransform(picture.getScreenCTM());
    return [at.x, at.y];
}"""


def test_lines_are_drawn_by_touch_and_by_keyboard(visit):
    student = visit("/examples/graphical", **PHONE)
    page, picture = student.page, student.page.locator("[data-tool]")
    for point in ([5, 0], [2, 6]):
        page.touchscreen.tap(*picture.evaluate(ON_THE_SCREEN, point))
    page.get_by_label("Above").check()
    expect(picture.locator(".sketch polygon")).to_have_count(1)
    student.presses("Check")
    expect(student.feedback).to_contain_text("side")
    assert (student.session.steps, student.barriers()) == (0, [])
    page.get_by_label("Below").check()
    student.presses("Check")

    picture.focus()
    student.types(*["ArrowRight"] * 3, *["ArrowUp"] * 4, "Enter", "ArrowRight", "ArrowDown", "Enter")
    page.get_by_label("Below").check()
    student.presses("Check")
    assert student.session.steps == 2
    student.presses("Step")
    level = page.locator("label:has([type=range]) b")
    before = float(level.text_content())
    page.get_by_role("slider").press("ArrowRight")
    assert float(level.text_content()) > before
    student.answers_rightly()
    expect(page.locator(".answer")).to_contain_text("17")


def test_a_pasted_table_is_worked_changed_and_seen_as_a_network(visit):
    student = visit("/new")
    page = student.page
    page.get_by_text("Other tables").click()
    page.get_by_label("What it is").select_option(label="Transport")
    paste = """(box, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text", text);
        box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
    }"""
    page.get_by_label("Row 1, column 1").evaluate(
        paste, "\t<b>Oslo\tRome\tSupply\nP\t4\t1\t5\nQ\t2\t6\t5\nDemand\t4\t6\n"
    )
    expect(page.locator("[data-preview]:visible")).to_contain_text("<b>Oslo")
    assert student.barriers() == []
    student.follow("Start").answers_rightly()
    expect(page.locator(".answer")).to_contain_text("19")

    page.get_by_text("Change the data").click()
    box = page.locator("[data-change] textarea")
    box.fill(box.input_value().replace("4", "four", 1))
    page.get_by_role("button", name="Start with this").click()
    expect(page.get_by_role("alert").filter(has_text="four")).to_be_visible()
    box.fill(box.input_value().replace("four", "3"))
    student.follow("Start with this").presses("Step")
    assert student.follow("network").session.activity.name == "network"
