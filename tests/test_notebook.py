import doctest
from pathlib import Path

import pytest

import pivot_tutor
from helpers import TAHA
from pivot_tutor import InputError, Problem


def test_the_manuals_examples_run():
    manual = Path(__file__).parent.parent / "docs" / "python.md"
    failed, attempted = doctest.testfile(str(manual), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 5) == (0, True)


def test_the_public_names():
    assert pivot_tutor.__all__ == ["Dictionary", "InputError", "Problem", "Solution"]


def test_a_notebook_sees_a_dictionary_typeset():
    latex = Problem.example("first-example").dictionary().pivot("x1", "w1").dual()._repr_latex_()
    assert latex.startswith(r"$$\begin{array}")
    assert r"-\xi " in latex
    assert r"\tfrac{5}{2}\,z_{1}" in latex


def test_dictionaries_compare_by_content():
    first = Problem([1, "2/3"], [[0.1, 1]], [1]).dictionary()
    assert first.pivot("x1", "w1").pivot("w1", "x1") == first.dual().dual() != first.dual()


def test_integrality_is_never_dropped_silently():
    problem = Problem.read("max x\n2 x <= 1\nx integer")
    with pytest.raises(InputError, match="relax"):
        problem.solve()
    assert str(problem.solve(relax=True).objective) == "1/2"


@pytest.mark.parametrize("method", ["big-m", "artificial", "bounded"])
def test_the_methods_on_a_problem_as_written_give_the_same_solution(method):
    problem = Problem.read(TAHA)
    solution, (first, second, *_) = problem.solve(method), problem.dictionaries(method)
    assert (str(solution.objective), solution.values) == ("17/5", problem.solve().values)
    assert (len(first.basic), solution.values.items() <= solution.dictionary.solution.items()) == (3, True)
    (entering,), (leaving,) = set(second.basic) - set(first.basic), set(first.basic) - set(second.basic)
    assert (first.pivot(entering, leaving) == second, r"\begin{array}" in second._repr_latex_()) == (True, True)
