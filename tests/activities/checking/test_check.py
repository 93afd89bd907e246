import pytest

from classroom import Classroom, ok, solve
from helpers import TAHA, cases, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.checking.check import check_work
from pivot_tutor.activities.checking.report import Report
from pivot_tutor.activities.checking.result import result_of
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import read
from pivot_tutor.tutor.worked import solution_blocks
from pivot_tutor.write.books import BOOKS
from pivot_tutor.write.document import Section, as_text
from pivot_tutor.write.notation import Notation

SMALL = "max 7 x1 + 4 x2\n2 x1 + x2 <= 13\nx1 + 3 x2 <= 19"
FIRST = "x1 x2 s1 s2 rhs\ns1 2 1 1 0 13\ns2 1 3 0 1 19\nz -7 -4 0 0 0\n"
SECOND = "x1 1 1/2 1/2 0 13/2\ns2 0 5/2 -1/2 1 25/2\nz 0 -1/2 7/2 0 91/2\n"


def checked(work, problem=SMALL):
    return result_of(Report(check_work(read(problem).problem, work)))


def wrong_in(work, problem=SMALL):
    return [(cell.row, cell.column, cell.right, cell.slip) for cell in checked(work, problem).wrong]


AS_PEOPLE_WRITE_IT = {name: "\n".join(lines) for name, lines in cases("hand_work").items()}


@pytest.mark.parametrize("work", AS_PEOPLE_WRITE_IT.values(), ids=AS_PEOPLE_WRITE_IT)
def test_work_is_read_as_people_write_it(work):
    result = checked(work)
    assert (result.wrong, [pivot.verdict for pivot in result.pivots]) == ([], ["valid"])
    assert result.go_on.basis == ["x1", "w2"]
    slipped = work.replace("13/2", "15/2").replace("6.5", "7.5").replace("6,5", "7,5").replace("{13}", "{15}")
    assert [(cell.right, cell.follows) for cell in checked(slipped).wrong] == [("13/2", False)]


@pytest.mark.parametrize(
    ("header", "objective", "note"),
    [
        ("x1 x2 x3 R1 R2 x4", "z 7M - 4 4M - 1 -M 0 0 0 9M", "x3 is the surplus of row 2"),
        ("x1 x2 e1 A1 A2 s1", "z 696 399 -100 0 0 0 900", "M = 100"),
        ("x1 x2 S1 A1 A2 S2", "-z 4-7M 1-4M M 0 0 0 -9M", "S2 is the slack of row 3"),
        ("x1 x2 s2 a1 a2 s3", "z 4-7M 1-4M M 0 0 0 -9M", "maximizing the negative"),
        ("x1 x2 s2 a1 a2 s3", "w 7 4 -1 0 0 0 9\nz -4 -1 0 0 0 0 0", None),
    ],
)
def test_what_is_taken_for_granted_is_said(header, objective, note):
    first, second, third = header.split()[3:]
    result = checked(
        f"{header} rhs\n{objective}\n{first} 3 1 0 1 0 0 3\n{second} 4 3 -1 0 1 0 6\n{third} 1 2 0 0 0 1 4", TAHA
    )
    assert (result.wrong, note in " ".join(result.notes) if note else not result.notes) == ([], True), result.notes


@pytest.mark.parametrize(
    ("second", "wrong"),
    [
        (SECOND.replace("x1 1 1/2", "x1 1 1"), ("x1", "x2", "1/2", "missed_division")),
        (SECOND.replace("5/2 -1/2 1 25", "3 -1/2 1 25"), ("s2", "x2", "5/2", "not_updated")),
        (SECOND.replace("25/2", "51/2"), ("s2", "rhs", "25/2", "added_instead")),
        (SECOND.replace("25/2", "6"), ("s2", "rhs", "25/2", "missed_division")),
        (SECOND.replace("91/2", "13/2"), ("z", "rhs", "91/2", "missed_multiple")),
        (SECOND.replace("7/2", "-7/2"), ("z", "s1", "7/2", "sign")),
        (SECOND.replace("91/2", "44"), ("z", "rhs", "91/2", "arithmetic")),
        (SECOND.replace("x1 1", "s1 1"), ("s1", "basis", "x1", "wrong_label")),
    ],
)
def test_the_likely_slip_is_named(second, wrong):
    assert wrong_in(FIRST + "\n" + second) == [wrong]


def test_a_wrong_pivot_row_takes_the_rest_of_its_column_with_it():
    result = checked(FIRST + "x1 1 1 1/2 0 13/2\ns2 0 2 -1/2 1 25/2\nz 0 3 7/2 0 91/2")
    assert [(cell.row, cell.follows) for cell in result.wrong] == [("x1", False), ("s2", True), ("z", True)]
    assert "2 more wrong numbers only follow from it" in result.message


def test_a_wrong_pivot_comes_before_its_numbers_and_the_work_goes_on_from_before_it():
    result = checked(FIRST + "s1 0 -5 1 -2 -25\nx1 1 3 0 1 19\nz 0 17 0 7 130")
    assert (result.first_error.kind, result.pivots[0].slip, result.go_on.basis) == (
        "pivot",
        "largest_ratio",
        ["w1", "w2"],
    )
    assert "x1 can only grow to 13/2 before s1 reaches zero" in result.message


def test_a_pivot_that_fits_the_students_own_numbers_only_follows():
    result = checked(FIRST.replace("1 19", "1 5") + "s1 0 -5 1 -2 3\nx1 1 3 0 1 5\nz 0 17 0 7 35")
    assert (result.pivots[0].verdict, result.first_error.table, result.wrong[0].slip) == ("follows", 1, "miscopied")
    assert [cell.follows for cell in result.wrong] == [False, True, True, True]


def test_a_row_that_is_not_cleared_yet_is_right_until_a_pivot_is_taken_from_it():
    raw = "x1 x2 s2 s3 a1 a2 rhs\nz -4 -1 0 0 -M -M 0\na1 3 1 0 0 1 0 3\na2 4 3 -1 0 0 1 6\ns3 1 2 0 1 0 0 4\n"
    assert (wrong_in(raw, TAHA), "must be cleared" in checked(raw, TAHA).message) == ([], True)
    assert wrong_in(raw + raw.replace("-4 -1 0 0 -M -M 0", "7M-4 4M-1 -M 0 0 0 9M"), TAHA) == []
    after = "z 0 1/3 0 0 4/3-M -M 4\nx1 1 1/3 0 0 1/3 0 1\na2 0 5/3 -1 0 -4/3 1 2\ns3 0 5/3 0 1 -1/3 0 3"
    result = checked(raw + "x1 x2 s2 s3 a1 a2 rhs\n" + after, TAHA)
    assert {(cell.table, cell.slip) for cell in result.wrong} == {(1, "not_cleared"), (2, None)}
    assert [cell.right for cell in result.wrong if cell.table == 2] == ["5/3M+1/3", "-M", "-7/3M+4/3", "0", "2M+4"]


def test_decimals_count_to_two_places_and_ratios_are_checked_too():
    work = "x1 x2 s2 s3 rhs ratio\nx1 1 0.33 0 0 1 3\na2 0 1.67 -1 0 2 {}\ns3 0 {} 0 1 3 1.8"
    assert wrong_in(work.format("1.2", "1.666"), TAHA) == []
    assert wrong_in(work.format("0.83", "1.7"), TAHA) == [
        ("s3", "x2", "5/3", "rounded"),
        ("a2", "ratio", "6/5", "ratio_inverted"),
    ]


def test_a_redundant_row_may_be_struck_out():
    problem = "min x1 + 3 x2 + x3\nx1 + x2 + x3 = 6\nx1 - x2 + 2 x3 = 4\n2 x1 + 3 x3 = 10"
    result = checked("x1 x2 x3 rhs\nz 0 0 -1 8\nx2 0 1 -1/2 1\nx1 1 0 3/2 5", problem)
    assert (result.wrong, "is optimal" in result.message, len(result.go_on.basis)) == ([], True, 3)


@pytest.mark.parametrize(
    ("work", "line", "words"),
    [
        (" \n", None, "no work"),
        ("2 1 1 0 13\n1 3 0 1 19", 1, "line of column names"),
        (FIRST.replace("0 13", "13"), 2, "4 numbers, but line 1 names 5"),
        ("rhs x1 x2 s1 s2\n13 s1 2 1 1 0\n19 s2 1 3 0 1", 2, "not in the order of the columns of line 1"),
        (FIRST.replace("19", "1o"), 3, "“1o” is not a number"),
        (FIRST.replace("s2 1", "q7 1"), 3, "no variable “q7”"),
        (FIRST.replace("s2 1", "s2=9 1"), 3, "as 9 and as 19"),
        (FIRST.replace("1 3 0 1 19", "1 19"), 2, "Line 3 could not be read"),
        (FIRST.replace(" ", ",").replace("19", "#N/A"), 3, "“#N/A” is not a number"),
        (FIRST.replace("s2 1 3 0 1 19\n", ""), 2, "has 1 row beside its objective, but the problem needs 2"),
        (FIRST.replace("x2", "x1"), 1, "Two columns"),
        ("z - 7 x1 - 4 x2 = 0", 1, "alone on the left"),
        ("z = 7 x1 + 4 x2\nw1 = 13 - 2 x1 x2", 2, "not linear"),
        (FIRST * 41, None, "At most 40"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(work, line, words):
    with pytest.raises(InputError, match=words) as refusal:
        checked(work)
    assert (refusal.value.line, refusal.value.field) == (line, "work")


def test_the_work_goes_on_in_the_workbench(client):
    work = "x1 x2 e2 s3 R2 rhs\nr 0 5/3 -1 0 0 2\nx1 1 1/3 0 0 0 1\nR2 0 5/3 1 0 1 2\ns3 0 5/3 0 1 0 3"
    result = ok(client.post("/api/check", json={"problem": {"text": TAHA}, "work": work}))
    assert [(cell["row"], cell["column"], cell["right"]) for cell in result["wrong"]] == [("R2", "e2", "-1")]
    state = start(client, {"text": TAHA}, **result["go_on"])
    assert (state["method"], state["phase"], state["primal"]["basic"]) == ("artificial", "Phase I", ["x1", "a2", "s3"])


def test_names_stay_text_in_the_report(client):
    problem = {"c": [1], "A": [[1]], "b": [1], "variables": ["<i>"]}
    page = ok(client.post("/check/report", json={"problem": problem, "work": "x1 s1 rhs\ns1 1 1 2\nz -1 0 0"}))
    blank = ok(client.post("/check/blank", json={"problem": problem, "view": "tableau"}))
    assert ("<i>" in page + blank, "&lt;i&gt;" in page, "&lt;i&gt;" in blank) == (False, True, True)


def test_a_students_own_homework_is_not_checked_until_it_is_finished(client):
    room = Classroom(client.app, parts=[{"kind": "big-m"}])
    (state,) = room.dealt(student := room.student())
    setup, shown = client.app.state.store.sessions.setup(state["id"]), state["tableau"]
    work = "\n".join(" ".join(row) for row in (shown["columns"], *shown["rows"]))
    body = {"problem": {"text": setup.activity.typed(setup.problem)}, "work": work}
    assert [student.post(route, json=body).status_code for route in ("/api/check", "/check/report")] == [403, 403]
    solve(student, state, room.app)
    assert ok(student.post("/api/check", json=body))["wrong"] == []


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize("example", ["first-example", "dual-simplex", "big-m", "two-phases", "redundant-row"])
def test_the_tutors_own_text_is_found_right(example, book):
    setup = CATALOGUE.example(example)
    result = result_of(
        Report(
            check_work(
                setup.problem,
                "".join(as_text([Section(setup.subject, solution_blocks(setup))], Notation.of_book(book))),
            )
        )
    )
    assert (result.wrong, {pivot.verdict for pivot in result.pivots}) == ([], {"valid"})
    assert "is optimal" in result.message


@pytest.mark.parametrize(
    ("problem", "work"),
    [
        ("max x + y + 3 z; x + y + z <= 4", "P = 12 - 2x - 2 y - 3 s1\nz = 4 - x - y - s1"),
        ("max 3 M + 2 T; M + T <= 4", "z = 3 M + 2 T\ns1 = 4 - M - T"),
        ("max 3 x1 + 2 x2; x1 + x2 <= 1200", "x1 x2 s rhs\ns 1 1 1 1,200\nz -3 -2 0 0"),
        ("max x1; 2 x1 <= 2; 3 x1 >= 12", "x1 x3 x2 R b\nr 3 -1 0 0 12\nx2 2 0 1 0 2\nR 3 -1 0 1 12"),
        (TAHA, "x1 x2 t1 y1 y2 s1 rhs\ny1 3 1 0 1 0 0 3\ny2 4 3 -1 0 1 0 6\ns1 1 2 0 0 0 1 4"),
        (TAHA, "x1 x2 s2 s3 a1 a2 rhs\nx1 1 1/3 0 0 - 0 1\na2 0 5/3 -1 0 - 1 2\ns3 0 5/3 0 1 - 0 3"),
        # They did not come here by the one pivot that would lead here from our start.
        ("min 2 x1 + x2; x1 + x2 >= 2", "z = -4 + x2 - 2 w1\nx1 = 2 - x2 + w1"),
        (
            "min x1 + x2; x1 - x2 >= 0; x1 + x2 >= 3",
            "x1 x2 s1 s2 a2 rhs\nz M-1 M-1 0 -M 0 3M\ns1 -1 1 1 0 0 0\na2 1 1 0 -1 1 3",
        ),
        # An artificial is driven out, with no row of Phase I in sight.
        (
            "max x1 + x2; 2 x1 + x2 <= 4; 3 x1 + x2 >= 6",
            "x1 x2 s1 s2 a2\nx1 1 .5 .5 0 0 2\na2 0 -.5 -1.5 -1 1 0\nx1 1 0 -1 -1 1 2\nx2 0 1 3 2 -2 0",
        ),
    ],
)
def test_right_work_is_not_accused(problem, work):
    result = checked(work, problem)
    assert (result.wrong, result.first_error) == ([], None), result.message


@pytest.mark.parametrize(
    "work", [FIRST.replace("-7 -4", "7 4"), "z = -7 x1 - 4 x2\nw1 = 13 - 2 x1 - x2\nw2 = 19 - x1 - 3 x2"]
)
def test_a_first_objective_row_with_every_sign_wrong_is_no_other_books(work):
    assert [cell.slip for cell in checked(work).wrong] == ["sign", "sign"]


def test_the_wrong_sign_of_m_is_corrected_in_the_students_own_layout():
    work = "x1 x2 s2 s3 a1 a2 rhs\nz -4-7M -1-4M M 0 0 0 -9M\na1 3 1 0 0 1 0 3\na2 4 3 -1 0 0 1 6\ns3 1 2 0 1 0 0 4"
    assert wrong_in(work, TAHA)[0] == ("z", "x1", "7M-4", "penalty_sign")


def test_drift_from_rounded_decimals_is_no_slip():
    first = "x1 x2 s1 s2 b\nz 0 -0.67 0.83 0 20\nx1 1 0.67 0.17 0 4\ns2 0 1.33 -0.17 1 2\n"
    second = "z 0 0 0.74 0.50 21.01\nx1 1 0 0.26 -0.50 2.99\nx2 0 1 -0.13 0.75 1.50"
    result = checked(first + second, "max 5 x1 + 4 x2; 6 x1 + 4 x2 <= 24; x1 + 2 x2 <= 6")
    assert (result.first_error, len(result.wrong), "drift" in result.message) == (None, 4, True)
