"""Formulating a model: one stage, in which any equivalent program is right."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from pivot_tutor.activities.formulate.judging import objection_to_model, plan, plural
from pivot_tutor.activities.formulate.stories import drawn_story
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.activities.topics.words import text
from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.maths.lp.stories import Story
from pivot_tutor.maths.model import Model
from pivot_tutor.read.draft import listed
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.algebra import LinearProgram
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stage, Stages
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.files import as_text
from pivot_tutor.write.message import Message, Name, Series, Table, linear
from pivot_tutor.write.statement import relation
from pivot_tutor.write.stored_models import dump_model, load_model
from pivot_tutor.write.topics import story_text

_NAME, _TITLE = "formulate", "Formulate a model"
_BAKERY = """story
A bakery makes pies and cakes. A pie takes 3 cups of flour and 1 hour in the oven, and a cake takes 2 cups and
2 hours. There are 24 cups of flour, and 16 hours of oven time.

A pie earns $4 and a cake $5. The baker wants to earn as much as possible.
variables
x1: pie(s)
x2: cake(s)
model
maximize 4 x1 + 5 x2
cups of flour: 3 x1 + 2 x2 <= 24
oven hours: x1 + 2 x2 <= 16
"""


class Formulate(Topic[Story]):
    name, data_class, usual_stages = _NAME, Story, 1
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Modelling", _NAME)}
    examples = {_NAME: example("A word problem", "From a story to its objective and constraints.", _BAKERY, _NAME)}
    units = {_NAME: Unit("From a story to a model", _NAME, _NAME, ("modelling",))}
    skills = typed_skills(modelling="Turning a story into a model")
    slips = named_slips(
        model_missing="Leaving a condition of the story out",
        model_direction="Mixing up “at most” and “at least”",
        model_equation="Writing a limit as an equation",
        model_too_loose="A model that allows too much",
        model_too_strict="A model that allows too little",
        model_sense="Mixing up maximizing and minimizing",
        model_objective="An objective that is not the story’s",
    )
    key_note = "Any model that allows the same plans, and ranks them alike, is right too."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Story:
        return drawn_story(recipe, seed, index)

    def measures(self, problem: Story) -> Sequence[Measure]:
        most, rows = (limits.QUESTIONS_SIZE, limits.QUESTIONS_SIZE), len(problem.model.constraints)
        return Measure(rows, "constraints", most), Measure(len(problem.units), "variables", most)

    def program(self, problem: Story) -> Model:
        return problem.model

    def prepare(self, setup: Setup[Story]) -> Setup[Story]:
        self.check_size(setup.problem, by_hand=True)
        if solved(setup.problem.model).end.outcome == "infeasible":
            raise InputError("No plan satisfies this model, so answers could not be compared with it. Check it.")
        return super().prepare(replace(setup, notes=()))  # they are about the model, and may give it away

    def dump(self, problem: Story) -> Document:
        return {"paragraphs": problem.paragraphs, "units": problem.units, "model": dump_model(problem.model)}

    def load(self, document: Document) -> Story:
        return Story(tuple(document["paragraphs"]), tuple(document["units"]), load_model(document["model"]))

    def stated(self, problem: Story) -> str:
        return story_text(problem)

    def likenesses(self, problem: Story) -> Iterable[Hashable]:
        """Whoever can type it in has the answer already."""
        return ()

    def outcome(self, problem: Story) -> str:
        return "finished"

    def instruction(self, setup: Setup[Story]) -> Message:
        return Message("Write a linear program for this story, in the variables that are given.")

    def statement(self, problem: Story) -> Iterator[Block]:
        yield from map(_shown, problem.paragraphs)
        pairs = zip(problem.model.variables, problem.units, strict=True)
        meanings = [Message("{name}: {unit}", name=Name(variable.name), unit=plural(unit)) for variable, unit in pairs]
        yield Message("{meanings}.", meanings=Series(meanings, "; ", "; "))

    def stages(self, problem: Story, version: int) -> Stages:
        model, rows = problem.model, problem.model.constraints
        key = replace(model, constraints=tuple(replace(row, name="") for row in rows))
        names = [variable.name for variable in model.variables]
        blank = LinearProgram(
            Message("The model"), key, check=partial(objection_to_model, problem), variable=partial(_called, names)
        )
        clue = "The objective is {objective}, and one model has {count} constraints"
        clue += ": {about}." if rows and all(row.name for row in rows) else "."
        about = Series([row.name for row in rows], "; ", "; ")
        yield Stage(
            name="model",
            skill="modelling",
            prompt=Message("Write the model, in {names}.", names=Series([Name(name) for name in names])),
            blanks={"model": blank},
            principle=Message(
                "Write what is to be made large or small, after max or min. Then give each limit in the story a line: "
                "what a plan uses or gives, <= or >= or =, and the limit."
            ),
            clue=Message(clue, objective=linear(model.objective), about=about, count=len(rows)),
            working=[Message("{row}: {name}.", row=relation(row), name=row.name) for row in rows if row.name],
        )
        return _conclusion(problem)

    def conclusion(self, setup: Setup[Story]) -> Conclusion:
        return _conclusion(setup.problem)

    def related(self, state: Progress) -> dict[str, Document]:
        if state.stage:
            return {}
        return {"Pivot on this model": {"problem": {"text": as_text(general_problem(state.setup.problem.model))}}}

    def summary(self, state: Progress) -> list[Block]:
        return [Message("The model is this."), state.setup.problem.model, *super().summary(state)[1:]]

    def short_answer(self, state: Progress) -> list[Block]:
        return self.summary(state)[:2]


def _shown(paragraph: str) -> Block:
    if "\n" not in paragraph:
        return text(paragraph)
    rows = [line.split("\t") for line in paragraph.split("\n")]
    titles, *body = ([*row, *[""] * (max(map(len, rows)) - len(row))] for row in rows)
    return Table(titles, body, is_grid=True)


def _conclusion(story: Story) -> Conclusion:
    answer = solved(story.model)
    best = Message("It is unbounded: ever better plans keep to its constraints.")
    if answer.end.outcome == "optimal":
        words = "Its best plan is {plan}, where the story’s objective is {value}."
        best = Message(words, plan=plan(story, answer.values), value=answer.objective)
    return Conclusion(Message("The model allows just the plans that the story does, and ranks them alike."), [best])


def _called(names: Sequence[str], typed: str) -> str:
    found = [typed] if typed in names else [name for name in names if name.lower() == typed.lower()]
    if len(found) != 1:
        raise InputError(f"This story has no variable {quoted(typed)}. Use {listed(names)}.", "unknown_variable")
    return found[0]
