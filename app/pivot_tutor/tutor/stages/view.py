"""What the page and the JSON show of a calculation. A stage's key and working show only once it is done."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, cast

from pydantic import BaseModel, Field

from pivot_tutor.tutor.fields import Document, MethodName, if_any
from pivot_tutor.tutor.stages.blanks import Blank, Boxes, Choice, Range
from pivot_tutor.tutor.stages.progress import Done, Progress, Reply
from pivot_tutor.tutor.stages.tables import Entries, Several, filled
from pivot_tutor.tutor.view import Conclusion, View
from pivot_tutor.write.document import Block, Section, as_text
from pivot_tutor.write.message import Message, Noted, Table
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.writer import Writer

if TYPE_CHECKING:
    from pivot_tutor.tutor.stages.calculation import Calculation


class BlankState(BaseModel):
    name: str
    label: str
    how: str = Field(description="What to type.")
    options: dict[str, str] | None = if_any("Of a choice, or of ticks: the name to send, and what it says.")
    entries: list[str] | None = if_any("Of boxes with names: what to send, in order, with commas between.")


class StageState(BaseModel):
    name: str
    prompt: str
    given: str | None = if_any("The tables that go with the prompt, as plain text.")
    blanks: list[BlankState]


class GivenProblem(BaseModel):
    text: str


class CalculationFields(BaseModel):
    problem: GivenProblem
    answers: dict[str, dict[str, str]] = Field(description="The accepted ones, by stage and by blank.")
    stage: StageState | None = if_any("The stage that waits for an answer move.")


class CalculationResult(BaseModel):
    status: str
    method: MethodName
    answers: dict[str, dict[str, str]] = Field(description="By stage and by blank.")
    notes: list[str]


class ShownStage(NamedTuple):
    prompt: Message
    answer: Sequence[Block]
    working: Sequence[Block]


class ShownBlank(NamedTuple):
    name: str
    label: Message
    control: str
    how: str
    options: Mapping[str, Message]
    typed: str
    wrong: set[int]  # its entries
    told: Block | str | None  # by the third hint
    around: Sequence[Message]  # of its boxes
    names: Sequence[object]  # of its entries
    layout: Table | None
    extra_key: str

    @property
    def entries(self) -> list[str]:
        """What was typed in each of its boxes."""
        typed = [entry.strip() for entry in self.typed.split(";" if ";" in self.typed else ",")]
        count = len(self.names) or len(self.around) - 1
        return (typed + [""] * count)[:count]

    @property
    def as_asked(self) -> Table | None:
        return self.layout and filled(self.layout, lambda slot: Noted(slot.value if self.options else "?", slot.note))

    @property
    def ticked(self) -> list[str]:
        return re.findall(r"[^\s,;]+", self.typed)

    @property
    def is_told_in_a_table(self) -> bool:
        return isinstance(self.told, Table)


def answers_of(progress: Progress) -> dict[str, dict[str, str]]:
    return {
        stage.name: {name: blank.typed(answer[name]) for name, blank in stage.blanks.items()}
        for stage, answer in progress.done
    }


def answer_blocks(done: Done) -> Iterator[Block]:
    """The answer as it was given."""
    for name, blank in done.stage.blanks.items():
        shown = blank.shown(done.answer[name])
        if isinstance(blank, Boxes | Range):
            yield shown
        elif isinstance(shown, Message) and blank.label.template.endswith(("=$", "?")):
            yield Message("{label} {value}", label=blank.label, value=shown)
        elif isinstance(shown, Message):
            yield Message("{label}: {value}", label=blank.label, value=shown)
        else:
            yield from (Message("{label}:", label=blank.label), shown)


class CalculationView(View):
    parts: ClassVar[Mapping[str, str]] = {part: f"activities/stages/{part}.html" for part in ("panes", "drawers")}
    scripts = ("stages",)

    @property
    def progress(self) -> Progress:
        progress: Progress = self.session.state
        return progress

    @property
    def activity(self) -> "Calculation[Any]":
        return cast("Calculation[Any]", self.session.activity)

    def fields(self) -> CalculationFields:
        setup, stage, say = self.session.setup, self.progress.stage, Writer().say
        blanks = [
            BlankState(
                name=b.name,
                label=say(b.label),
                how=b.how,
                options={k: say(v) for k, v in b.options.items()} or None,
                entries=[say(name) for name in b.names] or None,
            )
            for b in self.blanks
        ]
        tables = [*stage.given, *stage.board, *filter(None, (b.as_asked for b in self.blanks))] if stage else []
        given = "".join(as_text([Section(setup.subject, tables)], Notation())).rstrip() or None
        return CalculationFields(
            problem=GivenProblem(text=self.activity.stated(setup.problem)),
            answers=answers_of(self.progress),
            stage=StageState(name=stage.name, prompt=say(stage.prompt), given=given, blanks=blanks) if stage else None,
        )

    @property
    def conclusion(self) -> Conclusion | None:
        return self.progress.conclusion

    @property
    def ending(self) -> Sequence[Block]:
        return self.conclusion.blocks if self.conclusion else ()

    @property
    def related(self) -> Mapping[str, Document]:
        return {} if self.session.is_secret else self.activity.related(self.progress)

    @property
    def editable(self) -> str:
        """The problem as text, for whoever may see all of it."""
        setup = self.session.setup
        return self.activity.typed(setup.problem) if setup.mode == "explore" and not self.session.is_secret else ""

    @cached_property
    def notation(self) -> Notation:
        """Answers are exact."""
        cues = {} if self.activity.has_cues else {"cues": "hidden"}
        return self.viewer.notation.model_copy(update={"numbers": "fractions", **cues})

    @property
    def invitation(self) -> str:
        return "Give your answer, and press Check. Nothing counts until then."

    @property
    def after_a_mistake(self) -> str:
        return "Change that, and check again."

    @property
    def classes(self) -> Sequence[str]:
        return ("with-stages",)

    @property
    def problem(self) -> list[Block]:
        return list(self.session.activity.problem_blocks(self.session.setup))

    @property
    def done(self) -> list[ShownStage]:
        return [
            ShownStage(
                each.stage.prompt,
                [*each.stage.given, *answer_blocks(each)],
                each.stage.working or [*filter(None, [each.stage.why])],
            )
            for each in self.progress.done
        ]

    @property
    def asked(self) -> tuple[Message, Sequence[Block]] | None:
        stage = self.progress.stage
        return (stage.prompt, [*stage.given, *stage.board]) if stage else None

    @property
    def cue(self) -> Message | None:
        stage = self.progress.stage
        return stage.principle if stage and self.notation.help == "more" else None

    @cached_property
    def blanks(self) -> list[ShownBlank]:
        progress, feedback = self.progress, self.session.feedback
        told = feedback.suggestion.values if feedback and isinstance(feedback.suggestion, Reply) else {}
        return [
            ShownBlank(
                name,
                blank.label,
                blank.control,
                blank.how or blank.advice,
                blank.options if isinstance(blank, Choice | Several) else {},
                progress.typed.get(name, ""),
                {entry for line, entry in progress.wrong if line == place},
                self._told(blank, told[name]) if name in told else None,
                blank.around if isinstance(blank, Boxes | Range) else (),
                blank.names if isinstance(blank, Entries) else (),
                blank.layout if isinstance(blank, Entries | Several) else None,
                blank.extra_key,
            )
            for place, (name, blank) in enumerate(progress.stage.blanks.items() if progress.stage else ())
        ]

    def _told(self, blank: Blank[Any], text: str) -> Block | str:
        if blank.control in ("boxes", "choice", "entries", "several"):
            return blank.shown(blank.read(text))
        return blank.as_told(text, self.notation)
