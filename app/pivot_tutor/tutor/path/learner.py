"""Where a learner stands. It is worked out from the stored verdicts of their problems, and never kept."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.path.tracing import FirstTry, traced
from pivot_tutor.tutor.setup import OnPath

_GOES_UP, _GOES_DOWN = 0.75, 0.5  # shares of a problem's first tries that are right


class Tried(NamedTuple):
    """One problem of the path. `faults` counts its mistakes, hints and automatic steps, once it is solved."""

    session: str
    on_path: OnPath
    tries: list[FirstTry]
    faults: int | None = None

    @property
    def is_solved(self) -> bool:
        return self.faults is not None

    @property
    def slips(self) -> list[str]:
        return [each.slip for each in self.tries if each.slip]

    @property
    def masters(self) -> bool:
        return self.faults == 0 and self.on_path.worth == 1

    @property
    def change_of_level(self) -> int:
        share = sum(each.is_right for each in self.tries) / max(len(self.tries), 1)
        if share >= _GOES_UP and self.faults in (0, 1):
            return 1
        return -1 if share < _GOES_DOWN else 0


class OpenSlip(NamedTuple):
    """A slip that has not been put behind. It takes so many more problems without it."""

    name: str
    times: int
    problems_left: int
    help: str  # under which it was last made


class Learner:
    def __init__(self, catalogue: Catalogue, history: Sequence[Tried]) -> None:
        """The `history` has the oldest problem first."""
        self.catalogue = catalogue
        self.history = [each for each in history if each.on_path.unit in catalogue.units]

    @cached_property
    def estimates(self) -> dict[str, float]:
        return traced(self.catalogue.skills, {}, (tried for each in self.history for tried in each.tries))

    @cached_property
    def missed(self) -> set[str]:
        return {tried.skill for each in self.history for tried in each.tries if not tried.is_right}

    @cached_property
    def mastered(self) -> set[str]:
        """The units. One stays mastered, whatever becomes of its skills."""
        return {each.on_path.unit for each in self.history if each.masters}

    def problems(self, unit: str) -> list[Tried]:
        return [each for each in self.history if each.on_path.unit == unit]

    def unsolved(self, unit: str) -> Tried | None:
        """Only the last can be waiting. Merged records may leave an earlier one behind."""
        return next((each for each in self.problems(unit)[-1:] if not each.is_solved), None)

    def level(self, unit: str) -> int:
        """The place in the unit's levels of help that is due, or −1 for the worked example."""
        helps = self.catalogue.units[unit].helps
        last = next((each for each in reversed(self.problems(unit)) if each.is_solved), None)
        if last is None or last.on_path.help not in helps:
            return 0 if self.problems(unit) else -1
        # A slip that is made again in the very problem that was to check it needs more help, not another try.
        times = sum(each.slips.count(last.on_path.aim or "") for each in self.problems(unit) if each is not last)
        change = -1 if times and last.on_path.aim in last.slips else last.change_of_level
        return min(helps.index(last.on_path.help) + change, len(helps) - 1)

    def open_slips(self, unit: str) -> list[OpenSlip]:
        """The most frequent first. One that was made once takes one problem without it, and one that recurs takes two.

        A problem counts towards that if it gave room for the slip, or had no fault at all.
        """
        times, found = Counter[str](), dict[str, OpenSlip]()
        for each in self.problems(unit):
            times.update(each.slips)
            for name, slip in found.items():
                if each.faults == 0 or (each.is_solved and name == each.on_path.aim):
                    found[name] = slip._replace(problems_left=slip.problems_left - 1)
            found |= {name: OpenSlip(name, times[name], min(times[name], 2), each.on_path.help) for name in each.slips}
        return sorted((slip for slip in found.values() if slip.problems_left > 0), key=lambda slip: -slip.times)
