"""What a session is about. It is fixed when the session is made."""

import json
from dataclasses import dataclass, fields, replace
from typing import Literal

from pivot_tutor.activities.pivoting.arithmetic import TaskKind
from pivot_tutor.activities.pivoting.stored import dump_problem, load_problem
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.integer.rows import with_whole_slacks
from pivot_tutor.maths.integer.search import TITLES, IntegerMethod, Search, begin_search
from pivot_tutor.maths.lp.methods import METHODS, MethodName, default_method
from pivot_tutor.maths.lp.position import Position, begin
from pivot_tutor.maths.lp.problem import Problem, check_size
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.maths.network.problem import METHODS as NETWORK_METHODS
from pivot_tutor.maths.network.problem import NetworkProblem
from pivot_tutor.read.draft import listed

Mode = Literal["explore", "practice"]
AnyMethod = Literal[MethodName, IntegerMethod]
METHOD_TITLES: dict[str, str] = {name: method.title for name, method in METHODS.items()}
METHOD_TITLES.update(TITLES.items())


@dataclass(frozen=True)
class Setup:
    problem: Problem
    method: AnyMethod
    rule: RuleName | None = None
    mode: Mode = "explore"
    arithmetic: TaskKind | None = None
    seed: str = ""
    title: str = ""
    notes: tuple[str, ...] = ()

    def begin(self, by_hand: bool = False) -> Position | Search:
        if self.method == "branch-and-bound" or self.method == "gomory":
            return begin_search(self.problem, self.method, self.rule, self.seed, by_hand)
        return begin(self.problem, self.method, self.rule, self.seed)

    def relaxed(self) -> "Setup":
        if not (integers := self.problem.model.integers):
            return self
        note = f"Integrality is dropped: {listed(integers)} may take fractional values."
        problem = self.problem.with_integers(False)
        return replace(self, problem=problem, method=default_method(problem), notes=(*self.notes, note))

    def using(self, method: AnyMethod | None) -> "Setup":
        """With another method, if it suits the problem."""
        method, problem, notes = method or self.method, self.problem, self.notes
        if isinstance(problem, NetworkProblem) and method not in NETWORK_METHODS:
            raise InputError(f"For a network, choose from {', '.join(NETWORK_METHODS)}.", "bad_start", field="method")
        if method not in TITLES and (integers := problem.model.integers):
            advice = "Choose branch-and-bound or gomory, or drop integrality (“relax”)."
            raise InputError(
                f"This problem has integer variables ({listed(integers)}). {advice}", "integer", field="relax"
            )
        if method in TITLES and not problem.model.integers:
            if problem.symbols or problem.given_as_dictionary:
                raise InputError("This problem has no integer variables.", "bad_start", field="method")
            problem, notes = (
                problem.with_integers(True),
                (*notes, "No variable was declared integer, so all are taken to be."),
            )
        if method == "gomory" and (whole := with_whole_slacks(problem)) is not problem:
            problem, notes = whole, (*notes, "Rows were scaled and bounds rounded, so that every slack is integer.")
        return replace(self, problem=problem, method=method, notes=notes)

    def check_size(self) -> "Setup":
        """Refuse what is too large to pivot by hand."""
        check_size(len(self.problem.b), len(self.problem.c), limits.SESSION_SIZE, "for pivoting by hand")
        self.problem.check_numbers(limits.SESSION_BITS, "for pivoting by hand")
        return self

    def dump(self) -> str:
        document = {field.name: getattr(self, field.name) for field in fields(self)}
        return json.dumps(document | {"problem": dump_problem(self.problem)}, separators=(",", ":"))

    @classmethod
    def load(cls, text: str) -> "Setup":
        document = json.loads(text)
        return cls(**document | {"problem": load_problem(document["problem"]), "notes": tuple(document["notes"])})


def methods_for(problem: Problem) -> dict[str, str]:
    """The titles of the methods that suit a problem's kind."""
    suited = NETWORK_METHODS if isinstance(problem, NetworkProblem) else TITLES if problem.model.integers else METHODS
    return {name: METHOD_TITLES[name] for name in suited}
