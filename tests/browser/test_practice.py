from playwright.sync_api import expect


def test_working_a_set_with_mistakes_hints_and_arithmetic(visit):
    student = visit("/practice", 360)
    page = student.page
    page.get_by_label("Seed").fill("week 2")
    page.get_by_label("I do the arithmetic").select_option("row")
    page.get_by_text("Difficulty, size and outcome").click()
    page.locator("[name=difficulty]").select_option("easy")
    page.locator("[name=outcome]").select_option("infeasible")
    page.get_by_role("button", name="Start").click()
    expect(page.get_by_role("alert")).to_contain_text("cannot be infeasible")
    page.locator("[name=outcome]").select_option("")
    student.follow("Start")

    for _ in range(2):
        student.presses("Optimal")
    expect(student.feedback).to_contain_text("still has the objective coefficient")
    for _ in range(3):
        student.presses("Hint")
    page.locator('[data-side="primal"] .pointed').click()
    boxes, tally = page.locator("[data-task] input"), page.locator("[data-tally]")
    expect(boxes.first).to_be_focused()
    for box, text in zip(boxes.all(), ["99", "oops", "99", "99"], strict=True):
        box.fill(text)
    student.presses("Check")
    expect(page.get_by_role("alert")).to_contain_text("“oops” is not a number")
    expect(tally).to_contain_text("2 mistakes, 3 hints")
    boxes.nth(1).fill("99")
    student.presses("Check")
    expect(tally).to_contain_text("3 mistakes")
    page.reload()
    expect(boxes.first).to_have_value("99")
    assert student.ready().barriers() == []

    student.follows_hints()
    expect(page.locator(".proof")).to_contain_text("Complementary slackness")
    student.follow("Next problem", "link").follows_hints()
    student.follow("10", "link").follows_hints()
    student.follow("See the summary", "link")
    expect(page.locator(".lead")).to_contain_text("solved 3 of 10, with 3 mistakes")
    expect(page.locator(".habits li").first).to_contain_text("Claiming an optimum")
    student.follow("problem 1", "link")
    expect(page.locator("#mistakes .wrong").first).to_contain_text("still has the objective coefficient")
    student.follow("Summary", "link").follow("Practise this", "link")
    expect(tally).to_contain_text("0 mistakes")
