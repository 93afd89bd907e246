"""How far a calculation has come: its accepted answers, fed to a fresh generator."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from pydantic import Field

from pivot_tutor.tutor.fields import Document, Named, NumberText
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.stage import Answer, Stage, Stages
from pivot_tutor.tutor.view import Conclusion


class Reply(Move, frozen=True):
    """Text for each blank of the stage that is waiting."""

    type: Literal["answer"] = "answer"
    values: dict[Named, NumberText] = Field(max_length=100)

    def unread(self) -> "Reply":
        return Reply(values={})


class Done(NamedTuple):
    stage: Stage
    answer: Answer


class Progress(NamedTuple):
    setup: Setup[Any]
    stored: Mapping[str, Document]  # the accepted answers by stage, as their verdicts hold them
    done: tuple[Done, ...]
    stage: Stage | None  # the one that is waiting, or else there is a conclusion
    conclusion: Conclusion | None
    typed: Mapping[str, str] = {}  # the last try at it, if that was wrong
    wrong: frozenset[tuple[int, int]] = frozenset()  # its blanks by their place, each with its wrong entries


def worked_through(setup: Setup[Any], stages: Stages, stored: Mapping[str, Document]) -> Progress:
    done: list[Done] = []
    try:
        stage = next(stages)
        while stage.name in stored:
            answer = {name: blank.load(stored[stage.name][name]) for name, blank in stage.blanks.items()}
            done.append(Done(stage, answer))
            stage = stages.send(answer)
    except StopIteration as end:
        progress = Progress(setup, stored, tuple(done), None, end.value)
    else:
        progress = Progress(setup, stored, tuple(done), stage, None)
    if [each.stage.name for each in done] != list(stored):
        raise ValueError(f"The stages of {setup.method} repeat a name, or have changed without a new version.")
    return progress
