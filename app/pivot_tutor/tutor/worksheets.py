"""Sheets of seeded exercises in several versions, and their worked keys."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Difficulty, Recipe
from pivot_tutor.tutor.fields import KindName, Seed
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.worked import automatic_blocks
from pivot_tutor.write.document import Block, Heading, Section
from pivot_tutor.write.message import Message


class Worksheet(BaseModel, frozen=True):
    """`count` problems in each version, taking the kinds in turn."""

    kinds: list[KindName] = Field(min_length=1)
    seed: Seed
    count: int = Field(default=4, ge=1, le=100)
    versions: int = Field(default=1, ge=1)
    rows: int = Field(default=3, ge=2, le=6)
    columns: int = Field(default=3, ge=2, le=6)
    nodes: int = Field(default=6, ge=5, le=9)
    difficulty: Difficulty = "medium"
    title: str = Field(default="Simplex worksheet", max_length=200)

    def recipes(self, catalogue: Catalogue) -> list[Recipe]:
        recipes = [Recipe(kind=kind, **self.model_dump(include=set(Recipe.model_fields))) for kind in self.kinds]
        for place, recipe in enumerate(recipes):
            catalogue.drawing(recipe.kind, f"kinds.{place}")
            catalogue.check(recipe)
        return recipes

    def sections(self, catalogue: Catalogue, key: bool = False) -> Iterator[Section]:
        recipes = self.recipes(catalogue)
        key_notes = " ".join(dict.fromkeys(catalogue.drawing(kind).key_note for kind in self.kinds))
        for version in range(1, self.versions + 1):
            title = self.title + (f", version {version}" if self.versions > 1 else "") + (": key" if key else "")
            yield Section(None, [Heading(title, starts_page=True), Message(key_notes if key else "Name:")])
            for number in range(1, self.count + 1):
                # Practice sets use the bare seed, so they do not give a sheet away.
                setup = catalogue.draw(recipes[(number - 1) % len(recipes)], f"worksheet/{self.seed}/{version}", number)
                yield Section(setup.subject, list(_exercise(number, setup, key)))


def _exercise(number: int, setup: Setup[Any], key: bool) -> Iterator[Block]:
    yield Heading(f"Problem {number}")
    yield setup.activity.instruction(setup)
    yield from setup.activity.problem_blocks(setup)
    if key:
        yield from automatic_blocks(setup)
