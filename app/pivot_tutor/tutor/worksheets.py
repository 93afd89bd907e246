"""Sheets of seeded exercises in several versions, and their worked keys."""

from collections.abc import Iterator

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.exercises import Difficulty, Recipe, Seed
from pivot_tutor.activities.pivoting.slips import Kind
from pivot_tutor.maths.lp.rules import RULES
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.subjects import subject_of
from pivot_tutor.tutor.worked import automatic_path, path_blocks
from pivot_tutor.write.document import Block, Heading, Section
from pivot_tutor.write.message import Message

_METHOD_WORDS = {
    "primal": "the primal simplex method",
    "dual": "the dual simplex method",
    "two-phase": "the two-phase method with an auxiliary variable",
    "dual-primal": "a dual Phase I and a primal Phase II",
    "primal-dual": "a primal Phase I and a dual Phase II",
    "self-dual": "the parametric self-dual method",
    "branch-and-bound": "branch and bound",
    "gomory": "Gomory cuts",
}


class Worksheet(BaseModel, frozen=True):
    """`count` problems in each version, taking the kinds in turn."""

    kinds: list[Kind] = Field(min_length=1)
    seed: Seed
    count: int = Field(default=4, ge=1, le=100)
    versions: int = Field(default=1, ge=1)
    rows: int = Field(default=3, ge=2, le=6)
    columns: int = Field(default=3, ge=2, le=6)
    nodes: int = Field(default=6, ge=5, le=9)
    difficulty: Difficulty = "medium"
    title: str = Field(default="Simplex worksheet", max_length=200)

    def recipes(self) -> list[Recipe]:
        recipes = [Recipe(kind=kind, **self.model_dump(include=set(Recipe.model_fields))) for kind in self.kinds]
        for recipe in recipes:
            recipe.check()
        return recipes

    def sections(self, key: bool = False) -> Iterator[Section]:
        recipes = self.recipes()
        for version in range(1, self.versions + 1):
            title = self.title + (f", version {version}" if self.versions > 1 else "") + (": key" if key else "")
            opening = "Other valid pivots lead to the same outcome." if key else "Name:"
            yield Section(None, [Heading(title, starts_page=True), Message(opening)])
            for number in range(1, self.count + 1):
                recipe = recipes[(number - 1) % len(recipes)]
                # Practice sets use the bare seed, so they do not give a sheet away.
                problem = recipe.draw(f"worksheet/{self.seed}/{version}", number)
                yield Section(problem, list(_exercise(number, Setup(problem, recipe.method, recipe.rule), key)))


def _exercise(number: int, setup: Setup, key: bool) -> Iterator[Block]:
    method = _METHOD_WORDS.get(setup.method, f"the {setup.method} method")
    rule = f" and the rule “{RULES[setup.rule].title.lower()}”" if setup.rule else ""
    yield Heading(f"Problem {number}")
    yield Message(f"Use {method}{rule}. Give an optimal solution, or show that there is none.")
    yield from subject_of(setup).problem_blocks()
    if key:
        yield from path_blocks(setup, automatic_path(setup))
