"""The ways of saying which problem is meant, and how to run it."""

import json
import re
from dataclasses import replace

from pydantic import BaseModel, Field, StrictInt, ValidationError

from pivot_tutor.activities.pivoting.examples import example
from pivot_tutor.activities.pivoting.exercises import KIND_TITLES, Exercise, Seed
from pivot_tutor.activities.pivoting.moves import Number
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.integer.search import TITLES
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.methods import default_method
from pivot_tutor.maths.lp.problem import Problem, check_size, from_dictionary, standard_problem
from pivot_tutor.maths.lp.rules import RuleName
from pivot_tutor.maths.network.problem import Arc, Network, network_problem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.read import Reading, plain, read
from pivot_tutor.tutor.setup import AnyMethod, Setup


class Cube(BaseModel, extra="forbid"):
    n: StrictInt
    base: StrictInt = 10
    symbolic: bool = False


class GivenDictionary(BaseModel):
    """The table has the objective as its first row and the constants as its first column."""

    basic: list[str]
    nonbasic: list[str]
    table: list[list[Number]]


class GivenNetwork(BaseModel, extra="forbid"):
    supplies: dict[str, Number] = Field(description="A demand is negative. A node that is left out has 0.")
    arcs: list[list[Number]] = Field(description="Each is tail, head and cost.", examples=[[["a", "b", 7]]])
    tree: list[tuple[Number, Number]] = Field(default=[], description="Arcs of the starting tree, by tail and head.")

    def problem(self) -> Problem:
        if odd := next((k for k, arc in enumerate(self.arcs, 1) if len(arc) != 3), None):
            message = f"Arc {odd} should be a tail, a head and a cost. Capacities are not supported."
            raise InputError(message, "unsupported", field=f"network.arcs.{odd - 1}")
        arcs = tuple(
            Arc(tail, head, exact(cost, f"network.arcs.{k}")) for k, (tail, head, cost) in enumerate(self.arcs)
        )
        supplies = {node: exact(supply, "network.supplies") for node, supply in self.supplies.items()}
        supplies |= {end: exact(0) for arc in arcs for end in arc[:2] if end not in supplies}
        place = {arc[:2]: k for k, arc in reversed(list(enumerate(arcs)))}
        if stray := next((ends for ends in self.tree if ends not in place), None):
            raise InputError(f"The tree has {quoted('→'.join(stray))}, which is no arc.", "shape", field="network.tree")
        return network_problem(Network(supplies, arcs, tuple(place[ends] for ends in self.tree)))


class Source(BaseModel, extra="forbid"):
    """Give c, A and b, or exactly one of the other fields."""

    c: list[Number] | None = None
    A: list[list[Number]] | None = None
    b: list[Number] | None = None
    variables: list[str] | None = Field(default=None, description="Names for the columns of A.")
    klee_minty: Cube | None = None
    example: str | None = None
    exercise: Exercise | None = None
    text: str | None = Field(default=None, description="Typed text, LP, MPS, CSV or JSON, told apart by content.")
    dictionary: GivenDictionary | None = None
    network: GivenNetwork | None = None

    def length(self) -> int:
        """About how much there is to read. Drawing a hard exercise can take a while too."""
        is_slow = self.exercise and (self.exercise.provoke or self.exercise.difficulty == "hard")
        return limits.REQUEST_BYTES if is_slow else len(self.model_dump_json())

    def setup(self) -> Setup:
        """The problem with the method and rule that go with it."""
        given = {"c" if name in ("A", "b", "variables") else name for name, value in self if value is not None}
        if len(given) != 1:
            ways = "c, A and b; klee_minty; example; exercise; text; dictionary; or network"
            raise InputError(f"Give the problem in exactly one way: {ways}.", "shape")
        if self.example is not None:
            chosen = example(self.example)
            return Setup(chosen.problem, chosen.method, chosen.rule, title=chosen.title)
        if exercise := self.exercise:
            title = f"{KIND_TITLES[exercise.kind]}, seed {exercise.seed}, problem {exercise.index}"
            return Setup(exercise.problem(), exercise.method, exercise.rule, title=title)
        if cube := self.klee_minty:
            return _plain(klee_minty(cube.n, cube.base, cube.symbolic), f"Klee–Minty cube, n = {cube.n}")
        if self.text is not None:
            reading = read_any(self.text)
            return replace(_plain(reading.problem), notes=reading.notes)
        if self.network:
            return _plain(self.network.problem(), "Your network")
        if table := self.dictionary:
            check_size(len(table.basic), len(table.nonbasic), limits.SOLVE_SIZE, "for solving")
            return _plain(from_dictionary(table.basic, table.nonbasic, table.table))
        if self.c is None or self.A is None or self.b is None:
            raise InputError("A problem in standard form needs all of c, A and b.", "shape")
        widest = max(map(len, [self.c, *self.A]))
        check_size(max(len(self.A), len(self.b)), widest, limits.SOLVE_SIZE, "for solving")
        return _plain(standard_problem(self.c, self.A, self.b, self.variables))


def read_any(text: str) -> Reading:
    """The text formats, and our JSON: a problem, a request that holds one, or a result or state."""
    if not re.match(r'\s*\{\s*["}]', text := plain(text)):
        return read(text)
    try:
        document = json.loads(text, parse_float=str, parse_constant=str, parse_int=_whole)
        is_derived = "problem" not in document and "standard_form" in document
        setup = Source.model_validate(document.get("problem", document.get("standard_form", document))).setup()
    except json.JSONDecodeError as error:
        raise InputError(
            f"This is not valid JSON: {error.msg}.", "syntax", line=error.lineno, column=error.colno
        ) from None
    except RecursionError:
        raise InputError("This JSON is nested too deeply.", "limit") from None
    except ValidationError as error:
        fault = error.errors()[0]
        place = quoted(".".join(map(str, fault["loc"])) or "problem")
        raise InputError(f"In the JSON, {place}: {fault['msg']}.", "shape") from None
    except InputError as error:
        raise InputError(f"In the JSON, {error.field}: " * bool(error.field) + error.message, error.code) from None
    notes = ("The standard form was read, without any objective constant.",) * is_derived
    return Reading(setup.problem, (*notes, *setup.notes), "JSON")


def _whole(digits: str) -> int | str:
    return int(digits) if len(digits) < 19 else digits


def _plain(problem: Problem, title: str = "Your problem") -> Setup:
    return Setup(problem, "branch-and-bound" if problem.model.integers else default_method(problem), title=title)


class Run(BaseModel, extra="forbid"):
    problem: Source
    method: AnyMethod | None = Field(default=None, description="By default the simplest one that can start.")
    rule: RuleName | None = Field(default=None, description="A named rule is followed to the letter.")
    relax: bool = Field(default=False, description="Drop integrality.")
    seed: Seed = Field(default="", description="Settles the draws of the random-edge rule.")

    def setup(self) -> Setup:
        setup = self.problem.setup()
        # A rule that is given as null overrides an example's own.
        rule = self.rule if "rule" in self.model_fields_set else setup.rule
        if self.relax and self.method in TITLES:
            raise InputError("Dropping integrality leaves nothing to branch on or to cut.", field="method")
        return replace((setup.relaxed() if self.relax else setup).using(self.method), rule=rule, seed=self.seed)
