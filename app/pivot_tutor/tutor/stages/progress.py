"""How far a calculation has come: its accepted answers, fed to a fresh generator."""

from collections.abc import Callable, Mapping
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


class _Suspended:
    """The generator that waits at a stage. It can go on only once, so where that led is remembered."""

    def __init__(self, stages: Stages | None) -> None:
        self._unused = [stages] if stages else []
        self.led_to: Progress | None = None

    def take(self) -> Stages | None:
        try:
            return self._unused.pop()  # in one step, since two threads may ask
        except IndexError:
            return None


class Progress(NamedTuple):
    setup: Setup[Any]
    stored: Mapping[str, Document]  # the accepted answers by stage, as their verdicts hold them
    done: tuple[Done, ...]
    stage: Stage | None  # the one that is waiting, or else there is a conclusion
    conclusion: Conclusion | None
    typed: Mapping[str, str] = {}  # the last try at it, if that was wrong
    wrong: frozenset[tuple[int, int]] = frozenset()  # its blanks by their place, each with its wrong entries
    suspended: _Suspended = _Suspended(None)

    def after(self, name: str, answer: Document, afresh: Callable[[], Stages]) -> "Progress":
        """Going forward costs one stage. Another answer, after an undo, works through them all again."""
        stored, known = {**self.stored, name: answer}, self.suspended.led_to
        if known and known.stored == stored:
            return known
        if self.stage and self.stage.name == name and (stages := self.suspended.take()):
            self.suspended.led_to = _gone_on(self.setup, stages, stored, self.done, self.stage)
            return self.suspended.led_to
        return worked_through(self.setup, afresh(), stored)


def worked_through(setup: Setup[Any], stages: Stages, stored: Mapping[str, Document]) -> Progress:
    return _gone_on(setup, stages, stored, (), next(stages))


def _gone_on(
    setup: Setup[Any], stages: Stages, stored: Mapping[str, Document], earlier: tuple[Done, ...], stage: Stage
) -> Progress:
    done = list(earlier)
    try:
        while stage.name in stored and len(done) <= len(stored):
            answer = {name: blank.load(stored[stage.name][name]) for name, blank in stage.blanks.items()}
            done.append(Done(stage, answer))
            stage = stages.send(answer)
    except StopIteration as end:
        progress = Progress(setup, stored, tuple(done), None, end.value)
    else:
        progress = Progress(setup, stored, tuple(done), stage, None, suspended=_Suspended(stages))
    if [each.stage.name for each in done] != list(stored):
        raise ValueError(f"The stages of {setup.method} repeat a name, or have changed without a new version.")
    return progress
