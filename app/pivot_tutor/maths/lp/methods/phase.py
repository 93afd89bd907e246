"""What every method is made of."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import End, proved
from pivot_tutor.maths.lp.steps import Step


@dataclass(frozen=True)
class Phase(ABC):
    """A stretch of a method. Given a dictionary, it says which steps are due and what is proved."""

    title: str = ""

    @abstractmethod
    def steps(self, dictionary: Dictionary) -> Sequence[Step] | None:
        """The steps that may be taken, or None if the phase lacks what it relies on."""

    def successor(self, dictionary: Dictionary) -> "PhaseStart | None":
        """What follows, once this phase is over."""
        return None

    def end(self, dictionary: Dictionary, steps: Sequence[Step] | None) -> End | None:
        return proved(dictionary.only())

    def plain(self, dictionary: Dictionary) -> Dictionary:
        """The dictionary that steps without a method work on."""
        return dictionary.only()


PhaseStart = tuple[Phase, Dictionary]
