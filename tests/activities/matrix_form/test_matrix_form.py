import pytest
from sympy import Matrix

from calculations import answers, at_stage, book, slip_of, stumbling
from oracle import awkward, glpk_answer
from pivot_tutor.maths.lp.matrix_form import MatrixForm
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import standard_problem


def listed(values):
    return ", ".join(map(str, values))


@book("revised", having="method")
def test_every_iteration_is_the_books(problem, expect):
    found = answers(at_stage({key: problem[key] for key in "cAb"}, method="matrix-form"))
    for k, step in enumerate((step for step in expect["steps"] if "j" in step), 1):
        primal, dual = ({"direction": listed(step[d]), "length": step[t]} for d, t in (("dx", "t"), ("dz", "s")))
        first, partner, tested, other = (
            ("j", "i", primal, dual) if step["kind"] == "primal" else ("i", "j", dual, primal)
        )
        assert found[f"choice-{k}"] == {"first": str(step[first])}
        assert (found[f"ratio-{k}"], found[f"other-{k}"]) == (tested | {"partner": str(step[partner])}, other)
        assert found[f"update-{k}"] == {"x": listed(step["xB"]), "z": listed(step["zN"])}
    restored = [{"z": listed(step["zN"])} for step in expect["steps"] if "j" not in step]
    assert [found[name] for name in found if name == "phase-two"] == restored
    assert found["end"] == {"value": expect["value"], "end": "optimal"}


@book("revised", having="B")
def test_it_starts_from_any_basis(problem, expect):
    basis = [f"x{j}" for j in problem["B"]]
    found = answers(at_stage({key: problem[key] for key in "cAb"}, method="matrix-form", basis=basis))
    assert found["solution"] == {"x": listed(expect["xB"]), "z": listed(expect["zN"])}


@pytest.mark.parametrize(
    ("stage", "values", "slip"),
    [
        ("matrices", {"N": "1, 2, 0, -1, -1, 1"}, "matrix_transposed"),
        ("solution", {"z": "4, 3"}, "matrix_z_sign"),
        ("choice-1", {"first": "2"}, None),
        ("choice-2", {"first": "3"}, "matrix_not_negative"),
        ("ratio-2", {"direction": "-1, -1, 1"}, "matrix_not_solved"),
        ("ratio-1", {"partner": "4"}, "matrix_ratio"),
        ("other-1", {"direction": "1, -1"}, "matrix_step_sign"),
        ("other-1", {"length": "1/4"}, "matrix_step_inverted"),
        ("update-1", {"x": "1, 5, 5"}, "matrix_update_sign"),
        ("end", {"end": "unbounded"}, "matrix_wrong_end"),
    ],
)
def test_a_slip_is_named(stage, values, slip):
    assert slip_of(at_stage("matrix-form", stage), **values) == slip


@pytest.mark.sweep
def test_it_solves_with_b_and_ends_as_glpk_says():
    for seed in range(100):
        c, A, b = awkward(seed, largest=4)
        assert stumbling({"c": c, "A": A, "b": b}, seed, method="matrix-form").status == glpk_answer(c, A, b)[0]
        *_, last = begin(problem := standard_problem(c, A, b)).run()
        form = MatrixForm(problem, last.dictionary)
        B, N = Matrix(form.columns(form.basic)), Matrix(form.columns(form.nonbasic))
        assert (B * Matrix(form.x), B * Matrix(form.dx(0))) == (Matrix(problem.b), N[:, 0])
        assert (B.T * Matrix(form.v(0)), -N.T * Matrix(form.v(0))) == (Matrix.eye(len(b))[:, 0], Matrix(form.dz(0)))
