import pytest
from playwright.sync_api import expect

from helpers import TAHA

PHONE = {"width": 360, "has_touch": True, "is_mobile": True, "color_scheme": "dark"}


def entered(student, **options):
    student.page.locator('[name="text"]').fill(TAHA)
    for field, value in options.items():
        student.page.locator(f'[name="{field}"]').select_option(value)
    return student.follow("Start")


@pytest.mark.parametrize(
    ("book", "first", "last", "improving"),
    [
        ("Taha", ["z7M−44M−1−M0009M", "R13100103"], "z000−1/57/5−M−M17/5", "most positive entry"),
        ("cj − zj, with a cB column", ["cBx1x2s2s3A1A2RHS", "MA13100103"], "cj−zj0001/5M−7/5M", "most negative entry"),
    ],
)
def test_a_student_takes_the_problem_through_big_m_on_a_phone(visit, book, first, last, improving):
    student = entered(visit("/new", **PHONE).chooses_book(book), mode="practice", arithmetic="ratios")
    assert student.rows()[1:3] == first
    student.pivots_with_ratios(2, {"a2": "6"}, 1)
    expect(student.feedback).to_contain_text(improving)
    student.pivots_with_ratios(0, {"a1": "1", "a2": "1.5", "s3": "4"}, 0)
    expect(student.page.get_by_label("The last pivot")).to_contain_text(
        "Row operations: row 1 ÷ 3; row 2 − 4 × new row 1"
    )
    scrolls = "box => box.scrollWidth > box.clientWidth + 1"
    assert (student.page.locator('[data-side="primal"] .scroll').evaluate(scrolls), student.barriers()) == (False, [])
    student.pivots_with_ratios(1, {"x1": "3", "a2": "6/5", "s3": "9/5"}, 1)
    student.pivots_with_ratios(2, {"x1": "3", "s3": "1"}, 2)
    student.presses("Optimal")
    expect(student.feedback).to_contain_text("The minimum is 17/5")
    assert (last in student.rows(), student.page.locator("[data-tally]").inner_text()) == (True, "1 mistake, 0 hints")


def test_the_next_tableau_is_filled_in_with_the_signs_of_the_book(visit):
    student = visit("/new", **PHONE).chooses_book("Hillier–Lieberman")
    entered(student, mode="practice", arithmetic="dictionary").pivots(0, 0)
    numbers = [
        "-(5M+1)/3",
        "(7M-4)/3",
        "M",
        "-2M-4",
        "1/3",
        "1/3",
        "0",
        "1",
        "5/3",
        "-4/3",
        "-1",
        "2",
        "5/3",
        "-1/3",
        "0",
        "3",
    ]
    for box, number in zip(student.page.locator("[data-task] input").all(), numbers, strict=True):
        box.fill(number)
    assert student.barriers() == []
    student.presses("Check")
    expect(student.feedback).to_contain_text("All numbers are right.")


def test_the_ratio_column_follows_the_chosen_column(visit):
    student = visit("/examples/big-m")
    student.term(column=1).click()
    assert student.page.locator('[data-side="primal"] .basic .ratio').all_text_contents() == ["3", "2", "2"]


def test_a_flip_is_a_button_and_takes_its_ratios(visit):
    student = visit("/examples/bound-flip", **PHONE)
    student.chooses("Method and rule", "arithmetic", "ratios")
    flip = student.follow("Start again").page.locator('[data-flip="1"]')
    flip.click()
    student.page.locator('[data-ratio="w1"]').fill("5")
    flip.click()
    expect(student.feedback).to_contain_text("x2 flips to its other bound")
    assert (student.page.locator(".boxed").all_text_contents(), student.barriers()) == (["0", "4"], [])


def test_work_is_filled_in_checked_and_taken_on_to_the_workbench(visit):
    student = visit("/", **PHONE).follow("Check my work", role="link")
    page = student.page
    page.get_by_label("The problem").fill("max 7 x1 + 4 x2\n2 x1 + x2 <= 13\nx1 + 3 x2 <= 19")
    page.get_by_label("Fill in a tableau").check()
    page.get_by_label("Row 1: basic variable").select_option("x1")
    numbers = ["1", "1/2", "1/2", "", "13/2", "", "5/2", "1/2", "1", "25/2", "", "-1/2", "7/2", "", "91/2"]
    for box, number in zip(page.locator("[data-table] input").all(), numbers, strict=True):
        box.fill(number)
    page.reload()
    expect(page.get_by_label("Row 2, w1")).to_have_value("1/2")
    page.get_by_role("button", name="Check").click()
    expect(page.locator("[data-report] .feedback")).to_contain_text("the entry under w1 should be −1/2, not 1/2")
    assert (page.locator(".slipped").count(), student.barriers()) == (1, [])
    assert student.follow("Go on in the workbench").rows()[2] == "w205/2−1/2125/2"


def test_a_dictionary_is_filled_in_too(visit):
    page = visit("/check").page
    page.get_by_label("The problem").fill("max x1 + x2\nx1 + 2 x2 <= 4")
    page.get_by_label("A dictionary", exact=True).check()
    for label, text in (
        ("Row 1, constant", "4"),
        ("Row 1, term 1", "-1"),
        ("Row 1, term 2", "-2"),
        ("Objective, term 1", "1"),
    ):
        page.get_by_label(label).fill(text)
    page.get_by_role("button", name="Check").click()
    expect(page.locator("[data-report] .feedback")).to_contain_text("the coefficient of x2 should be 1, not 0")


def test_a_link_chooses_the_book_for_whoever_has_none(visit):
    student = entered(visit("/new?book=winston"))
    assert student.rows()[0] == "x1x2e2s3a1a2rhsRatio"
    student.open("/?book=taha").open("/examples/big-m")
    assert student.rows()[0] == "x1x2e2s3a1a2rhsRatio"
