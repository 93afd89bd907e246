"""Where a run of the bounded method stands, and which steps it allows. `bounded_run.py` takes them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.crossover import optimum_at
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import Certificate, End, Ray
from pivot_tutor.maths.lp.general_form import Bound, GeneralForm
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.steps import least
from pivot_tutor.maths.numbers import ONE, ZERO


class Stop(NamedTuple):
    """One line of a ratio test: `room` is used up at this `rate`.

    In a primal step `place` is a row, or None for the entering variable's own other bound. In a dual step it is
    a column.
    """

    place: int | None
    room: Rational
    rate: Rational

    @property
    def ratio(self) -> Rational:
        return self.room / self.rate


def tightest(stops: list[Stop]) -> list[Stop]:
    winners = least(range(len(stops)), [stop.room for stop in stops], [stop.rate for stop in stops])
    return [stops[index] for index in winners]


def towards(direction: int) -> Bound:
    return "upper" if direction > 0 else "lower"


@dataclass(frozen=True, eq=False)
class BoundedDictionary:
    """`at` marks the bound of each nonbasic variable. A free one has None, and is 0."""

    form: GeneralForm
    dictionary: Dictionary
    at: Mapping[str, Bound | None]
    values: Mapping[str, Rational]

    @property
    def is_phase_one(self) -> bool:
        """Its steps are dual ones, on a stand-in objective."""
        return self.dictionary.objectives[0].name == STAND_IN

    def objective_value(self, row: int) -> Rational:
        dictionary = self.dictionary
        terms = (dictionary.entry(row, k) * self.values[v.name] for k, v in enumerate(dictionary.nonbasic))
        return sum(terms, dictionary.entry(row, len(dictionary.nonbasic)))

    def room(self, name: str, direction: int) -> Rational | None:
        """How far a variable can move up or down. It is negative past the bound, and None without one."""
        limit = self.form.limit(name, towards(direction))
        return None if limit is None else direction * (limit - self.values[name])

    def can_move(self, column: int, direction: int) -> bool:
        return direction != 0 and self.room(self.dictionary.nonbasic[column].name, direction) != 0

    def direction(self, column: int) -> int:
        """The way that a nonbasic variable would move: off its bound, or if it is free, as the objective likes."""
        bound = self.at[self.dictionary.nonbasic[column].name]
        if bound is None:
            return _sign(self._gains[column]) or 1
        return 1 if bound == "lower" else -1

    @cached_property
    def _gains(self) -> list[int]:
        return self.dictionary.objective()

    @cached_property
    def improving(self) -> list[int]:
        return [k for k, gain in enumerate(self._gains) if self.can_move(k, _sign(gain))]

    @cached_property
    def outside(self) -> dict[int, int]:
        """The rows that are outside their bounds, each with the way that it must move."""
        rooms = ((r, way, self.room(v.name, -way)) for r, v in enumerate(self.dictionary.basic) for way in (1, -1))
        return {row: way for row, way, room in rooms if room is not None and room < 0}

    def excess(self, row: int) -> Rational:
        return -(self.room(self.dictionary.basic[row].name, -self.outside[row]) or ZERO)

    @property
    def candidates(self) -> list[int]:
        """What can be chosen first: columns, or in Phase I rows."""
        return list(self.outside) if self.is_phase_one else self.improving

    def stops(self, first: int) -> list[Stop]:
        return self._dual_stops(first) if self.is_phase_one else self._primal_stops(first)

    def motion(self, row: int, column: int) -> int:
        """The way that a row moves as a column's variable does."""
        return self.direction(column) * _sign(self.dictionary.integers[row, column])

    def _primal_stops(self, column: int) -> list[Stop]:
        dictionary = self.dictionary
        own = self.room(dictionary.nonbasic[column].name, self.direction(column))
        found = [] if own is None else [Stop(None, own, ONE)]
        for row, label in enumerate(dictionary.basic):
            if (way := self.motion(row, column)) and (room := self.room(label.name, way)) is not None:
                found.append(Stop(row, room, abs(dictionary.entry(row, column))))
        return found

    def _is_limited(self, column: int) -> bool:
        dictionary, limits = self.dictionary, self.form.limits
        if towards(self.direction(column)) in limits[dictionary.nonbasic[column].name]:
            return True
        ways = ((label.name, self.motion(row, column)) for row, label in enumerate(dictionary.basic))
        return any(way and towards(way) in limits[name] for name, way in ways)

    def helps(self, row: int, column: int) -> bool:
        """Whether a nonbasic variable can move so as to bring a row back towards its bounds."""
        return self.can_move(column, self.outside[row] * _sign(self.dictionary.integers[row, column]))

    def _dual_stops(self, row: int) -> list[Stop]:
        dictionary, m = self.dictionary, len(self.dictionary.basic)
        columns = (k for k in range(len(dictionary.nonbasic)) if self.helps(row, k))
        return [Stop(k, abs(dictionary.entry(m, k)), abs(dictionary.entry(row, k))) for k in columns]

    @cached_property
    def end(self) -> End | None:
        """The ray of an infeasible end is the row that nothing can repair."""
        dictionary, columns = self.dictionary, range(len(self.dictionary.nonbasic))
        if self.is_phase_one:
            row = next((r for r in self.outside if not any(self.helps(r, k) for k in columns)), None)
            return None if row is None else End("infeasible", dictionary, Ray(dictionary.dual(), row))
        if not self.improving:
            return End("optimal", dictionary)
        column = next((k for k in self.improving if not self._is_limited(k)), None)
        return None if column is None else End("unbounded", dictionary, Ray(dictionary, column))

    def answer(self) -> Answer:
        """What the end says of the standard form."""
        form, end = self.form, self.end
        assert end
        if end.ray is None:
            return Answer(form.problem, optimum_at(form.problem, form.standard_nonbasic(self.at, self.values)))
        if end.outcome == "infeasible":
            return Answer(form.problem, end, Certificate(y=form.standard_multipliers(self._farkas(end.ray.column))))
        change = {name: self.direction(end.ray.column) * rate for name, rate in end.ray.direction().items()}
        ray = form.standard_point(change, is_direction=True)
        return Answer(form.problem, end, Certificate(x=form.standard_point(self.values), ray=ray))

    def _farkas(self, row: int) -> dict[tuple[str, Bound], Rational]:
        """The bound that the row breaks, and those that keep each variable of the row from helping."""
        dictionary, way = self.dictionary, self.outside[row]
        weights = {(dictionary.basic[row].name, towards(-way)): ONE}
        for column, label in enumerate(dictionary.nonbasic):
            if entry := dictionary.entry(row, column):
                weights[label.name, towards(way * _sign(entry))] = abs(entry)
        return weights


def _sign(number: Rational | int) -> int:
    return 1 if number > 0 else -1 if number < 0 else 0
