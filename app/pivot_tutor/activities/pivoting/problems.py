"""What every activity on a linear program does with the problem itself."""

from collections.abc import Hashable, Iterable

from pivot_tutor.activities.pivoting.result import StandardForm
from pivot_tutor.activities.pivoting.stored import dump_problem, load_problem
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.likeness import as_retyped
from pivot_tutor.maths.lp.problem import Problem, check_size
from pivot_tutor.maths.network.problem import NetworkProblem
from pivot_tutor.read.draft import listed
from pivot_tutor.tutor.fields import Document
from pivot_tutor.write.files import as_text

_SMALL = 64  # entries
_RECOGNIZED = 30  # rows or columns, which is more than any drawn problem comes to


class LinearProblems:
    def can_take(self, problem: object) -> bool:
        return isinstance(problem, Problem) and not isinstance(problem, NetworkProblem)

    def size(self, problem: Problem) -> tuple[int, int]:
        return len(problem.b), len(problem.c)

    def check_size(self, problem: Problem, by_hand: bool) -> None:
        if by_hand:
            check_size(*self.size(problem), limits.SESSION_SIZE, "for working by hand")
            problem.check_numbers(limits.SESSION_BITS, "for working by hand")
        else:
            problem.check_numbers(limits.SOLVE_BITS, "for solving over the web")

    def solves_quickly(self, problem: Problem) -> bool:
        is_small = (len(problem.b) + 1) * (len(problem.c) + 1) <= _SMALL
        return is_small and problem.bits < 2000 and not problem.model.integers

    def dump(self, problem: Problem) -> Document:
        return dump_problem(problem)

    def load(self, document: Document) -> Problem:
        return load_problem(document)

    def likenesses(self, problem: Problem) -> Iterable[Hashable]:
        return as_retyped(problem.dictionary().only()) if max(self.size(problem)) <= _RECOGNIZED else ()

    def typed(self, problem: Problem) -> str:
        return as_text(problem)

    def exported(self, problem: Problem) -> Document:
        return {"standard_form": StandardForm.of(problem).model_dump()}


def refuse_integers(problem: Problem) -> None:
    if integers := problem.model.integers:
        advice = "Choose branch-and-bound or gomory, or drop integrality (“relax”)."
        raise InputError(f"This problem has integer variables ({listed(integers)}). {advice}", "integer", field="relax")
