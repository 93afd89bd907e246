import pytest

from classroom import Classroom, ok, solve
from helpers import TAHA, cases, start
from pivot_tutor.activities.checking.check import check_work
from pivot_tutor.activities.checking.report import Report
from pivot_tutor.activities.checking.result import result_of
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import read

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
    assert {(cell.table, cell.slip) for cell in checked(raw + after, TAHA).wrong} == {(1, "not_cleared"), (2, None)}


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
        (FIRST.replace("19", "1o"), 3, "“1o” is not a number"),
        (FIRST.replace("s2", "q7"), 2, "no variable “q7”"),
        (FIRST.replace("s2 1 3 0 1 19\n", ""), 2, "has 1 rows beside its objective, but the problem needs 2"),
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
