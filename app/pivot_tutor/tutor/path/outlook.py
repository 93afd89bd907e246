"""What a learner is told of where they stand in a unit, and of what comes next."""

from typing import NamedTuple

from pivot_tutor.tutor.exercises import help_title
from pivot_tutor.tutor.path.learner import Learner
from pivot_tutor.tutor.path.planning import plan
from pivot_tutor.tutor.path.tracing import MASTERED
from pivot_tutor.tutor.setup import OnPath
from pivot_tutor.tutor.stages.blanks import WRONG


class Estimate(NamedTuple):
    skill: str
    title: str
    known: float | None  # None until it has been tried

    @property
    def is_mastered(self) -> bool:
        return self.known is not None and self.known >= MASTERED


class NextStep(NamedTuple):
    """The unit's page if `is_reading`, and else a problem of it."""

    unit: str
    is_reading: bool
    words: str


def estimates(learner: Learner, unit: str) -> list[Estimate]:
    skills = learner.catalogue.skills
    return [
        Estimate(name, skills[name].title, learner.estimates.get(name)) for name in learner.catalogue.units[unit].skills
    ]


def stakes(on_path: OnPath, is_graded: bool) -> str:
    if on_path.worth == 1:
        return "Solve it with no mistake or hint to master the unit."
    return "With no mistake or hint, this secures half the points." if on_path.worth and is_graded else ""


def next_step(learner: Learner, unit: str, after: str | None = None) -> NextStep:
    """In the `unit` that is to come, `after` a problem of that one or of another."""
    catalogue, title = learner.catalogue, learner.catalogue.units[unit].title
    done = f"You have mastered “{catalogue.units[after].title}”. " if after in learner.mastered and after else ""
    if not learner.problems(unit):
        return NextStep(unit, True, f"{done}Next: {title}")
    if learner.unsolved(unit):
        return NextStep(unit, False, f"{done}You have a problem to finish in “{title}”.")
    if learner.level(unit) < 0:
        return NextStep(unit, True, f"{done}That one was hard. Next: the worked example again, and then one with cues.")
    help, aim = plan(learner, unit)
    what = "a problem" if unit == after and not done else f"a problem of “{title}”"
    room = (
        f" It is chosen to check an earlier slip: {_lowered(catalogue.slip_title(aim))}."
        if aim and aim in _recurring(learner, unit)
        else ""
    )
    return NextStep(unit, False, f"{done}Next: {what}, {help_title(help, catalogue.by_hand)}.{room}")


def _recurring(learner: Learner, unit: str) -> list[str]:
    return [slip.name for slip in learner.open_slips(unit) if slip.times > 1 and slip.name != WRONG]


def _lowered(title: str) -> str:
    return title[0].lower() + title[1:]
