"""The tutor does not solve a signed-in student's own homework."""

from fractions import Fraction

import pytest

from classroom import OWN, Classroom, ok, solve
from helpers import send, start
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.activity import Pivoting
from pivot_tutor.tutor.activity import automatic_path


def as_problem(table):
    """A dictionary, retyped as a problem of its own."""
    (_, *c), *rows = table
    return {"c": c, "A": [[str(-Fraction(entry)) for entry in row[1:]] for row in rows], "b": [row[0] for row in rows]}


def status(person, problem, route="/api/solve"):
    return person.post(route, json={"problem": problem}).status_code


@pytest.fixture
def dealt(client):
    room = Classroom(client.app, parts=[{"kind": "primal"}, OWN])
    student = room.student()
    return room, student, room.dealt(student)[0]


def test_every_way_to_solve_is_refused_until_the_problem_is_finished(dealt, stranger):
    room, student, state = dealt
    problem = as_problem(state["primal"]["table"])
    public = start(stranger, problem)["id"]
    text = ok(stranger.get(f"/api/sessions/{public}/problem.txt"))
    ways = [
        (route, {"problem": {"text": text}}) for route in ("/api/solve", "/api/sessions", "/new/answer", "/lab/race")
    ]
    ways += [("/new/preview", {"text": text}), (f"/api/sessions/{public}/copy", {"mode": "explore"})]
    for route, body in ways:
        assert "Other solvers exist" in student.post(route, json=body).json()["error"]["message"], route
    assert [status(person, problem) for person in (stranger, room.student(1), room.teacher)] == [200] * 3
    solve(student, state, room.app)
    assert all(student.post(route, json=body).is_success for route, body in ways)


def test_it_is_known_in_another_order_scaled_or_as_its_dual_but_not_with_another_number(dealt):
    _, student, state = dealt
    c, A, b = as_problem(state["primal"]["table"]).values()
    A, b = [[str(3 * Fraction(entry)) for entry in A[0]], *A[1:]], [str(3 * Fraction(b[0])), *b[1:]]
    shuffled = {"c": c[::-1], "A": [row[::-1] for row in A[::-1]], "b": b[::-1]}
    assert [status(student, each) for each in (shuffled, as_problem(state["dual"]["table"]))] == [403, 403]
    assert [status(student, shuffled | {field: ["97", *shuffled[field][1:]]}) for field in "cb"] == [200, 200]


@pytest.mark.parametrize("kind", [kind for kind in CATALOGUE.kinds if isinstance(CATALOGUE.drawing(kind), Pivoting)])
def test_it_is_refused_at_every_dictionary_of_the_path_even_before_that_is_reached(client, kind):
    room = Classroom(client.app, parts=[{"kind": kind, "difficulty": "easy", "rows": 2, "columns": 2}])
    state = room.dealt(student := room.student())[0]
    session, tables = client.app.state.store.sessions.get(state["id"]).session, []
    for each in automatic_path(session.setup):
        dictionary = each.position.dictionary
        tables += [[list(map(str, row)) for row in shown.table()] for shown in (dictionary, dictionary.only())]
    assert {status(student, as_problem(table)) for table in tables} == {403}


def test_it_is_refused_on_a_path_of_the_students_own(client):
    room = Classroom(client.app, parts=[{"kind": "primal", "method": "free"}])
    state = room.dealt(student := room.student())[0]
    seen = []
    for row in (1, 2, 3):
        here = state["primal"]
        column = next(k for k in (3, 2, 1) if here["table"][row][k] != "0")
        state = ok(send(student, state, "pivot", enter=here["nonbasic"][column - 1], leave=here["basic"][row - 1]))
        seen.append(as_problem(state["primal"]["table"]))
    ok(send(student, state, "jump", pivots=0))
    assert [status(student, problem) for problem in seen] == [403] * 3


@pytest.mark.parametrize("kind", ["write-dual", "network-primal", "set-up", "big-m", "artificial", "bounded"])
def test_a_problem_is_known_as_it_is_typed(client, kind):
    room = Classroom(client.app, parts=[{"kind": kind}])
    state = room.dealt(student := room.student())[0]
    setup = client.app.state.store.sessions.setup(state["id"])
    text = setup.activity.typed(setup.problem)
    assert status(student, {"text": text.replace(" tree", "")}) == 403


def test_the_instructors_own_problem_and_a_void_one_are_not_refused(dealt):
    room, student, state = dealt
    assert status(student, as_problem(room.dealt(student)[1]["primal"]["table"])) == 200
    ok(room.change(parts=[{"kind": "primal", "void": "credited"}, OWN]))
    assert status(student, as_problem(state["primal"]["table"])) == 200


def test_it_is_known_as_it_is_naturally_retyped(dealt):
    _, student, state = dealt

    def sum_of(row):
        return " ".join(f"{int(entry):+} x{k}" for k, entry in enumerate(row[1:], 1))

    top, *rows = state["primal"]["table"]
    equations = [f"w{k} = {row[0]} {sum_of(row)}" for k, row in enumerate(rows, 1)]
    texts = [
        [f"maximize {sum_of(top)}", *equations],
        [f"ζ = 0 {sum_of(top)}", *(f"{line} + ε{k}" for k, line in enumerate(equations, 1))],
        [f"ζ = 0 {sum_of(top)}", *equations, "w9 = 1000 - x1"],
    ]
    assert [status(student, {"text": "\n".join(lines)}) for lines in texts] == [403] * 3


_NOT_BY_TEXT = ("network-primal", "network-dual", "formulate")  # a story's text would have its answer


@pytest.mark.sweep
@pytest.mark.parametrize("unit", [name for name, unit in CATALOGUE.units.items() if unit.kind not in _NOT_BY_TEXT])
def test_the_problem_of_a_unit_is_refused_by_its_own_method(client, unit):
    room = Classroom(client.app, parts=[{"unit": unit}])
    state = room.dealt(student := room.student())[0]
    setup = client.app.state.store.sessions.get(state["id"]).session.setup
    asked = {"problem": {"text": setup.activity.typed(setup.problem)}, "method": setup.method}
    assert student.post("/api/solve", json=asked).status_code == 403
