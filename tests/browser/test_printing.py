import re

SHEET = "/worksheets/sheet.html?kinds=network-primal&kinds=write-dual&kinds=write-dual&seed=s&count=3&versions=2"


def test_a_served_sheet_prints_each_version_on_pages_of_its_own(visit):
    page = visit("/worksheets").page
    page.goto(f"{SHEET}&nodes=9&rows=2&columns=2")
    names = page.eval_on_selector_all("div:has(> h1)", "found => found.map(each => getComputedStyle(each).page)")
    assert names == ["version-1", "version-2"]
    assert page.locator(".together svg").count() == 2
    assert page.locator(".room").first.bounding_box()["height"] > 150
    # A network has a page to itself, and two small duals share one.
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 4
