import pytest
from playwright.sync_api import expect

from student import Student


def test_solving_by_mouse_with_history_and_a_reload(visit):
    student = visit("/examples/first-example")
    student.term(0, 0).hover()
    expect(student.page.locator(".term.crossed")).to_have_count(2)
    student.term(column=0).click()
    expect(student.feedback).to_contain_text("Which variable leaves?")
    student.pivots(0, None)
    assert student.rows()[1] == "x1=5/2−1/2w1−3/2x2−1/2x3"
    assert student.rows("dual")[0] == "−ξ=−25/2−5/2z1−y2−1/2y3"
    student.term(row=2).click()
    student.pivots(None, 2)
    expect(student.feedback).to_contain_text("The maximum is 13")
    student.presses("Before any step")
    student.page.reload()
    student.ready().presses("Redo")
    assert student.rows()[0].startswith("ζ=25/2")


def test_solving_by_keyboard_from_the_dual_side(visit):
    student = visit("/examples/dual-simplex")
    for _ in range(20):
        student.types("Tab")
        if student.page.evaluate("!!document.activeElement.closest('[data-side=dual]')"):
            break
    student.types("ArrowRight", "Enter", "ArrowDown", "ArrowLeft", "ArrowLeft", "Enter")
    student.waits()
    expect(student.feedback).to_contain_text("x1 enters and w2 leaves")
    student.types(*["ArrowRight"] * 4, "Enter")
    student.waits()
    expect(student.feedback).to_contain_text("The maximum is −7")
    student.types("u")
    expect(student.feedback).to_contain_text("After step 1")


def test_play_runs_to_the_end_on_a_phone(visit):
    student = visit("/examples/auxiliary-x0", 360, has_touch=True, is_mobile=True)
    student.page.get_by_role("button", name="Play").tap()
    expect(student.feedback).to_contain_text("The maximum is −3")


def test_the_slider_shows_what_blocks_mu(visit):
    student = visit("/examples/self-dual")
    reading = student.page.locator(".reading")
    expect(reading).to_contain_text("Any lower, and the coefficient of x2 turns positive")
    student.page.get_by_role("slider").fill("0")
    expect(reading).to_contain_text("w1 is negative, w2 is negative")
    expect(student.term(row=1)).to_contain_class("blocks")


def test_the_display_options_and_a_clickable_tableau(visit):
    student = visit("/examples/first-example")
    student.chooses("Display", "view", "tableau")
    expect(student.page.locator(".tableau")).to_have_count(2)
    student.pivots(0, 0)
    student.pivots(1, 1)
    expect(student.feedback).to_contain_text("of x2 is 7/2")
    student.presses("Undo")
    for field, value in [("view", "dictionary"), ("numbers", "decimals"), ("dual", "hidden")]:
        student.chooses("Display", field, value)
    student.page.reload()
    assert (student.ready().rows()[0], student.rows("dual")) == ("ζ=12.5−2.5w1−3.5x2+0.5x3", [])
    assert student.chooses_book("Chvátal; Matoušek–Gärtner").rows()[-1] == "z=12.5−2.5x4−3.5x2+0.5x3"


@pytest.mark.parametrize("arrives", [False, True])
def test_a_failed_move_says_so_and_a_retry_makes_it_once(visit, arrives):
    student = visit("/examples/klee-minty-3")
    student.presses("Step")
    student.page.route("**/board*", lambda route: (arrives and route.fetch(), route.abort()), times=1)
    student.presses("Step")
    expect(student.feedback).to_contain_text("The move was not saved")
    student.presses("Retry")
    expect(student.page.locator(".history [aria-current]")).to_contain_text("2 x2 in")


def test_someone_elses_session_is_read_only_until_copied(visit):
    owner = visit("/examples/first-example")
    owner.presses("Step")
    guest = visit(owner.page.url)
    guest.term(2, 2).click()
    expect(guest.feedback).to_contain_text("someone else’s")
    guest.follow("Make my own copy").pivots(2, 2)
    expect(guest.feedback).to_contain_text("The maximum is 13")


def test_the_home_pages_dictionary_survives_a_reload(visit):
    student = visit("/")
    student.pivots(0, 0)
    student.page.reload()
    assert student.ready().rows()[0].startswith("ζ=25/2")


def test_another_rule_starts_the_same_problem_again(visit):
    student = visit("/examples/klee-minty-3")
    student.chooses("Method and rule", "rule", "steepest-edge")
    student.follow("Start again").presses("Step")
    expect(student.feedback).to_contain_text("The maximum is 10000")


@pytest.mark.parametrize(
    ("width", "scheme", "pages", "stepped"),
    [
        (1280, "light", ["/", "/examples", "/new", "/worksheets"], ["self-dual", "beale?view=matrix", "write-dual"]),
        (
            360,
            "dark",
            ["/new#grid", "/practice", "/practice/summary", "/learn/two-phase"],
            ["lexicographic?view=tableau", "self-dual"],
        ),
    ],
)
def test_axe_finds_nothing_serious(visit, width, scheme, pages, stepped):
    student = visit("/live", width, color_scheme=scheme)
    for address in pages:
        assert student.open(address).barriers() == [], address
    for example in stepped:
        student.open(f"/examples/{example}").presses("Step")
        student.page.locator("details").evaluate_all("all => all.forEach(drawer => drawer.open = true)")
        assert student.barriers() == [], example


def test_a_display_option_in_an_old_tab_shows_where_the_session_stands(visit):
    old = visit("/practice/1?kind=primal&seed=tabs")
    old.presses("Hint")
    new = Student(old.page.context.new_page()).open(old.page.url)
    for _ in range(2):
        new.presses("Hint")
    new.page.locator('[data-side="primal"] .pointed').click()
    new.waits()
    old.chooses("Display", "dual", "hidden")
    expect(old.feedback).to_contain_text("had already moved on")
    assert old.rows() == new.rows()


def test_a_right_first_choice_stays_when_the_second_is_refused(visit):
    student = visit("/examples/first-example")
    student.chooses("Method and rule", "mode", "practice")
    student.follow("Start again").term(column=0).click()
    student.pivots(1, None)
    expect(student.feedback).to_contain_text("Choose another one to leave")
    student.pivots(0, None)
    expect(student.feedback).to_contain_text("x1 enters and w1 leaves")
