"""Sheets of seeded exercises in several versions, and their worked keys."""

from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.tutor.activity import automatic_path
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Difficulty, Recipe
from pivot_tutor.tutor.fields import KindName, Seed
from pivot_tutor.tutor.room import Need, room_needed
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.worked import question_blocks, run_blocks
from pivot_tutor.write.document import Block, Heading, PageBreak, Section, Together
from pivot_tutor.write.message import Message, Series, paragraph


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
        in_turn = list(islice(cycle(recipes), self.count))
        needs = {} if key else {recipe: room_needed(catalogue, recipe) for recipe in set(in_turn)}
        for version in range(1, self.versions + 1):
            title = self.title + (f", version {version}" if self.versions > 1 else "") + (": key" if key else "")
            # Practice sets use the bare seed, so they do not give a sheet away.
            seed = f"worksheet/{self.seed}/{version}"
            setups = [catalogue.draw(recipe, seed, number) for number, recipe in enumerate(in_turn, 1)]
            body = _key(setups) if key else _sheet(setups, [needs[recipe] for recipe in in_turn])
            for section in (Section(None, [Heading(title, starts_page=True)]), *body):
                yield section._replace(version=version if self.versions > 1 else None)


def _sheet(setups: Sequence[Setup[Any]], needs: Sequence[Need]) -> Iterator[Section]:
    yield Section(None, [Message("Name:")])
    for number, (setup, need) in enumerate(zip(setups, needs, strict=True), 1):
        blocks: list[Block] = [Together([*_statement(number, setup), *setup.activity.to_draw_on(setup)], need.lines)]
        if number < len(setups) and (need.takes_page or needs[number].takes_page):
            blocks.append(PageBreak())
        yield Section(setup.subject, blocks)


def _key(setups: Sequence[Setup[Any]]) -> Iterator[Section]:
    """The answers, for marking, and then the work that leads to each."""
    runs = [(number, setup, list(automatic_path(setup))) for number, setup in enumerate(setups, 1)]
    yield Section(None, [Heading("Answers")])
    for number, setup, states in runs:
        yield Section(setup.subject, [_numbered(number, setup.activity.short_answer(states[-1]))])
    yield Section(None, [paragraph([*_notes(setups), Message("The worked solutions follow.")])])
    for number, setup, states in runs:
        yield Section(setup.subject, [Together(_statement(number, setup)), *run_blocks(setup, states)])


def _notes(setups: Sequence[Setup[Any]]) -> Iterator[Message]:
    """What else is right, with the problems that it holds for unless that is all of them."""
    for note in filter(None, dict.fromkeys(setup.activity.key_note for setup in setups)):
        numbers = [number for number, setup in enumerate(setups, 1) if setup.activity.key_note == note]
        words = "{note}" if len(numbers) == len(setups) else "For {numbers}: {note}"
        yield Message(words, numbers=Series(numbers), note=Message(note))


def _numbered(number: int, answer: Sequence[Block]) -> Together:
    """The sentences that it opens with run on from its number."""
    sentences = [Message("{number}.", number=number)]
    for block in answer:
        if not isinstance(block, Message):
            break
        sentences.append(block)
    return Together([paragraph(sentences), *answer[len(sentences) - 1 :]])


def _statement(number: int, setup: Setup[Any]) -> list[Block]:
    return [Heading(f"Problem {number}"), *question_blocks(setup)]
