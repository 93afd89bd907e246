from xml.etree import ElementTree

from playwright.sync_api import expect


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return ElementTree.parse(download.value.path()).getroot()


def test_a_presenter_and_two_followers_run_a_vote(visit):
    presenter = visit("/examples/polygon", 1920)
    page = presenter.page
    presenter.follow("Present").follow("Go live")
    code = page.locator(".joining .code").text_content()
    expect(page.get_by_label("A QR code")).to_be_visible()
    presenter.types("Escape")
    followers = [visit("/live", 360) for _ in range(2)]
    for follower in followers:
        follower.page.get_by_label("The code").fill(code.lower())
        follower.follow("Follow").term(0, 0).click()
        expect(follower.feedback).to_contain_text("No question is open")

    page.get_by_role("button", name="Ask").click()
    for follower, row in zip(followers, (2, 1), strict=True):
        expect(follower.page.locator(".poll")).to_contain_text("Tap your choice")
        follower.term(row, 0).click()
        expect(follower.feedback).to_contain_text("Your vote is in")
    expect(page.locator(".poll")).to_contain_text("2 votes")
    expect(page.locator(".picture")).to_have_count(0)
    assert [each.page.locator("[data-votes], .panes .marked").count() for each in (presenter, *followers)] == [0, 0, 0]
    presenter.types("PageDown")
    for each in (presenter, *followers):
        expect(each.term(2, 0)).to_have_attribute("data-verdict", "right")
    expect(page.locator(".picture")).to_be_visible()
    expect(followers[0].page.locator(".poll .right")).to_contain_text("Your vote: x1 in, w3 out")
    expect(followers[1].page.locator(".poll .wrong")).to_contain_text("Your vote: x1 in, w2 out")
    followers[1].page.get_by_role("button", name="Unbounded").click()
    expect(followers[1].page.locator(".poll .wrong")).to_contain_text("Claims unbounded")
    expect(page.locator(".poll .wrong")).to_contain_text("can only grow to 5")
    presenter.types("PageDown")
    expect(page.locator(".poll .right")).to_contain_text("x1 grows to 5")
    assert presenter.barriers() == followers[0].barriers() == []

    presenter.types("PageDown")
    expect(followers[0].feedback).to_contain_text("x1 enters and w3 leaves")
    expect(followers[0].page.locator(".poll")).to_be_hidden()
    followers[1].follow("Make my own copy").presses("Step")
    presenter.types("ArrowLeft")
    expect(followers[0].feedback).to_contain_text("first dictionary")
    expect(followers[1].page.locator(".answer")).to_contain_text("22")


def test_the_picture_is_linked_both_ways_and_what_if_goes_on(visit):
    student = visit("/examples/polygon")
    page, canvas = student.page, student.page.locator(".picture [data-canvas]")
    student.term(column=0).hover()
    expect(page.locator(".move.shown .name")).to_have_text(["w2", "w3"])
    for row, column in ((2, 0), (1, 1)):
        page.locator(f'.target[data-r="{row}"][data-c="{column}"]').click()
        student.waits()
    assert "(0, 0), (5, 0), (6, 2)" in canvas.get_attribute("aria-label")
    assert "5 vertices" in downloaded(page, page.get_by_role("button", name="SVG"))[0].text

    page.get_by_role("button", name="Dual region").click()
    before = canvas.inner_html()
    canvas.press("ArrowLeft")
    assert canvas.inner_html() != before

    page.get_by_text("What if").click()
    page.locator('[data-plot="2"]').click()
    expect(page.locator("[data-value]")).to_contain_text("0 at 0, 15 at 5, 194/5 at 76/5")
    assert student.barriers() == []
    page.get_by_label("Add a constraint").fill("x1 <= q")
    page.get_by_role("button", name="Go on from").click()
    expect(page.get_by_role("alert")).to_contain_text("no variable “q”")
    page.get_by_label("Add a constraint").fill("x1 <= 5")
    page.get_by_label("Right-hand side of constraint 2", exact=True).fill("17/2")
    student.follow("Go on from").presses("Step")
    expect(page.locator(".caption")).to_contain_text("Dual simplex")
    expect(page.locator(".answer")).to_contain_text("22, at x1 = 5, x2 = 7/2")


def test_the_region_deforms_with_the_slider(visit):
    page = visit("/examples/self-dual").page
    page.get_by_role("slider").press("Home")
    expect(page.locator("[data-description]")).to_contain_text("region in (x1, x2) is unbounded, with 3 vertices")


def test_the_lab(visit):
    student = visit("/lab", 360)
    page = student.page
    page.get_by_role("button", name="Race").click()
    expect(page.locator(".race tr").nth(1)).to_contain_text("7")
    page.get_by_role("button", name="Chart").click()
    expect(page.locator("[data-lab=cubes]")).to_contain_text("Largest coefficient 1023, Bland’s rule 177")
    page.get_by_label("Problems").fill("1000")
    page.get_by_label("Largest size").fill("200")
    page.get_by_role("button", name="Run").click()
    expect(page.locator("[data-lab=experiment] figcaption")).to_contain_text("in floating point")
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_role("progressbar")).to_be_hidden()
    expect(page.locator("[data-lab=experiment] figcaption")).not_to_contain_text("1,000 random")
    assert student.barriers() == []


def test_a_class_that_is_brought_to_another_activity_can_vote_there(visit):
    presenter = visit("/examples/polygon").follow("Present").follow("Go live")
    follower = visit("/live/" + presenter.page.locator(".joining .code").text_content().replace(" ", ""), 360)
    presenter.open("/examples/write-dual").follow("Present").follow("Bring the class here").types("Escape")
    presenter.page.get_by_role("button", name="Ask").click()
    expect(follower.page.locator(".poll")).to_contain_text("Give yours")
    follower.page.get_by_role("textbox").fill("min y1 + y2 + y3\ny1 + y2 + y3 >= 1")
    follower.page.get_by_role("button", name="Vote").click()
    expect(presenter.page.locator(".poll")).to_contain_text("1 vote")
    presenter.types("PageDown")
    expect(presenter.page.locator(".voted-for")).to_contain_text("subject to")
