"""The projector, the embed, the animation and a large search tree."""

from playwright.sync_api import expect

KNAPSACK = "max 18x1 + 24x2 + 17x3 + 22x4\n12x1 + 18x2 + 13x3 + 18x4 <= 65\nint x1, x2, x3, x4"
TYPE = "parseFloat(getComputedStyle(document.querySelector('[data-side=primal] var')).fontSize)"
SPILLS = """[document.documentElement, ...document.querySelectorAll(".panes, .panes > :not(.away)")].some(
    box => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)"""
IS_IN_ITS_BOX = """node => {
    const [inner, outer] = [node, node.closest(".scroll")].map(each => each.getBoundingClientRect());
    return inner.top >= outer.top && inner.bottom <= outer.bottom && inner.right <= outer.right;
}"""


def stepped(page, problem, steps):
    key = page.request.post("/api/sessions", data={"problem": problem}).json()["id"]
    for _ in range(steps):
        page.request.post(f"/api/sessions/{key}/moves", data={"type": "auto"})
    return f"/s/{key}"


def test_the_work_fills_the_projector_and_a_pivot_is_animated(visit):
    lecturer = visit("/examples/first-example?slacks=x", reduced_motion="reduce").follow("Present")
    page = lecturer.page
    page.set_viewport_size({"width": 1280, "height": 720})
    lecturer.open(page.url)
    assert lecturer.rows()[1].startswith("x4=")
    sizes = [page.evaluate(TYPE)]
    for _ in range(2):
        lecturer.types("PageDown")
        lecturer.waits()
        sizes.append(page.evaluate(TYPE))
    assert (len(set(sizes)), sizes[0] >= 36, page.evaluate(SPILLS)) == (1, True, False)
    expect(page.locator(".proof li").last).to_be_in_viewport(ratio=1)
    for name in ("Dual", "Picture"):
        page.get_by_role("button", name=name, exact=True).click()
        expect(page.get_by_role("region", name=name)).to_have_count(0)
    assert (page.evaluate(TYPE) > 1.2 * sizes[0], page.evaluate(SPILLS)) == (True, False)

    lecturer.types("a")
    words = page.get_by_role("dialog").get_by_role("status")
    expect(words).to_contain_text("x3 enters and x6 leaves")
    expect(page.get_by_role("dialog").get_by_role("button", name="Play")).to_be_visible()
    lecturer.types(*["PageDown"] * 4, "PageUp")
    expect(words).to_contain_text("In the row of x1, put that in for x3")
    assert (page.evaluate("document.getAnimations().length"), lecturer.barriers()) == (0, [])
    lecturer.types("Escape")
    expect(page.locator(".answer")).to_be_visible()  # the clicker moved only the slides
    page.get_by_role("button", name="More").click()
    expect(page.get_by_text("Print and download")).to_be_in_viewport()


def test_an_embed_fits_its_frame_and_leaves_the_notes_where_they_are(visit, site):
    page = visit("/live").page
    address = site + stepped(page, {"example": "first-example"}, 2)
    page.route("**/notes", lambda route: route.fulfill(content_type="text/html", body=notes))
    notes = f'<p style="height: 400px"></p><iframe src="{address}/embed" width="320" height="480"></iframe>'
    page.goto("/notes")
    frame = page.frames[1]
    frame.wait_for_selector("body[data-ready]")
    frame.get_by_role("button", name="Dual").click()
    assert (frame.locator('[data-side="dual"]').is_visible(), frame.evaluate(SPILLS)) == (True, False)
    frame.locator("[data-animate]").dispatch_event("click")
    frame.wait_for_selector("dialog[open]")
    assert page.evaluate("scrollY") == 0
    page.keyboard.press("Escape")
    page.locator("iframe").evaluate("frame => Object.assign(frame, { width: 1000, height: 700 })")
    expect(frame.locator(".pane-tabs")).to_be_hidden()
    assert (frame.evaluate(TYPE) > 30, frame.evaluate(SPILLS)) == (True, False)


def test_a_tree_of_forty_nodes_shows_the_present_node_and_finds_the_open_ones(visit):
    student = visit("/live", 360)
    page = student.page
    student.open(stepped(page, {"text": KNAPSACK}, 64))
    nodes = page.locator(".tree-node:visible")
    assert page.locator(".tree [aria-current]").evaluate(IS_IN_ITS_BOX)
    folded = nodes.count()
    page.get_by_role("button", name="Show all").click()
    assert folded < nodes.count() == 39
    page.get_by_role("button", name="Find node 25").click()
    assert page.locator('[data-key="node-25"]').evaluate(IS_IN_ITS_BOX)
    student.types("Enter")
    expect(page.locator(".caption")).to_contain_text("node 25")
    assert student.barriers() == []
