"""The ways in which JSON gives a linear program."""

from typing import Any

from pydantic import BaseModel, Field, StrictInt

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.klee_minty import klee_minty
from pivot_tutor.maths.lp.parametric import Parametric
from pivot_tutor.maths.lp.problem import Vector, check_size, from_dictionary, standard_problem
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.fields import NumberText
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source


class MatrixSource(Source):
    """Maximize c·x subject to Ax ≤ b and x ≥ 0."""

    c: list[NumberText] | None = None
    A: list[list[NumberText]] | None = None
    b: list[NumberText] | None = None
    variables: list[str] | None = Field(default=None, description="Names for the columns of A.")
    c_mu: list[NumberText] | None = Field(default=None, description="With this, the objective is c + μ·c_mu.")
    b_mu: list[NumberText] | None = Field(default=None, description="With this, the right sides are b + μ·b_mu.")

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        if self.c is None or self.A is None or self.b is None:
            raise InputError("A problem in standard form needs all of c, A and b.", "shape")
        widest = max(map(len, [self.c, *self.A]))
        check_size(max(len(self.A), len(self.b)), widest, limits.SOLVE_SIZE, "for solving")
        problem = standard_problem(self.c, self.A, self.b, self.variables)
        if self.c_mu is None and self.b_mu is None:
            return catalogue.setup(problem)
        return catalogue.setup(Parametric(problem, _rates(self.c_mu, self.c, "c"), _rates(self.b_mu, self.b, "b")))


def _rates(given: list[str] | None, base: list[str], name: str) -> Vector:
    field = f"{name}_mu"
    if given is not None and len(given) != len(base):
        raise InputError(f"{field} has {len(given)} entries, but {name} has {len(base)}.", "shape", field=field)
    return tuple(exact(text, f"{field}.{k}") for k, text in enumerate(given or ["0"] * len(base)))


class Cube(BaseModel, extra="forbid"):
    n: StrictInt
    base: StrictInt = 10
    symbolic: bool = False


class CubeSource(Source):
    klee_minty: Cube

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        cube = self.klee_minty
        return catalogue.setup(klee_minty(cube.n, cube.base, cube.symbolic), f"Klee–Minty cube, n = {cube.n}")


class GivenDictionary(BaseModel):
    """The table has the objective as its first row and the constants as its first column."""

    basic: list[str]
    nonbasic: list[str]
    table: list[list[NumberText]]


class DictionarySource(Source):
    dictionary: GivenDictionary

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        given = self.dictionary
        check_size(len(given.basic), len(given.nonbasic), limits.SOLVE_SIZE, "for solving")
        return catalogue.setup(from_dictionary(given.basic, given.nonbasic, given.table))
