"""Short ways to say what a topic offers."""

from pivot_tutor.read import read
from pivot_tutor.tutor.exercises import Example, Kind, Slip
from pivot_tutor.tutor.stages import calculation
from pivot_tutor.tutor.verdict import TYPED, Skill


def kind(title: str, topic: str, method: str, unit: str = "") -> Kind:
    because = "it is drawn to have an answer"
    return Kind(title, topic, method, unit or method, never=("unbounded", "infeasible"), because=because)


def example(title: str, shows: str, text: str, method: str, source: str = "") -> Example:
    """A bar in the text ends a line."""
    return Example(title, shows, source, read(text.replace("|", "\n")).problem, method)


def typed_skills(**titles: str) -> dict[str, Skill]:
    return {name: Skill(title, guess=TYPED) for name, title in titles.items()}


def named_slips(**titles: str) -> dict[str, Slip]:
    return calculation.SLIPS | {name: Slip(title) for name, title in titles.items()}
