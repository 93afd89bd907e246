"""Which objective a written row is, and which signs it has."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from pivot_tutor.activities.checking.bases import Placed, cells_of
from pivot_tutor.activities.checking.forms import RIGHT, Form, Naming, Objective
from pivot_tutor.maths.lp.labels import BIG_M, REAL, STAND_IN
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.read.work.written import Number, Work, WrittenRow

OBJECTIVE_ROLES = ("objective", "cj-zj", "zj-cj", "worths", "costs")
# How many wrong cells a less likely reading must explain before it is preferred.
_OTHER_SENSE, _NOT_CLEARED, _OUT_OF_PLACE = 1.5, 0.75, 0.25


class Meaning(NamedTuple):
    """`sense` is 1 if the student maximizes the objective, and −1 if they minimize its negative."""

    objective: Objective
    sense: int
    is_raw: bool = False  # not cleared of the basic variables yet

    def sign(self, row: WrittenRow, column: str, is_dictionary: bool) -> int:
        """Of a cell, against `entry`."""
        is_turned = column != RIGHT and (is_dictionary or row.role == "cj-zj")
        return self.sense * (-1 if is_turned else 1)

    def entry(self, placed: Placed, row: WrittenRow, column: str) -> WithM:
        """As it is when the objective is maximized, and in a z row unless it is c_j or z_j."""
        cost = self.objective.cost(column)
        if row.role == "costs":
            return cost
        entry = cost.times(-1) if self.is_raw else self.objective.entry(placed.body, column)
        return entry.plus(cost) if row.role == "worths" and column != RIGHT else entry


def wrong_cells(
    placed: Placed, row: WrittenRow, meaning: Meaning, naming: Naming, is_dictionary: bool
) -> Iterator[tuple[str, Number, WithM]]:
    """Each with its column and the right number. Beside c_j − z_j, books put the value with either sign."""
    for column, number in cells_of(row, naming).items():
        right = meaning.entry(placed, row, column).times(meaning.sign(row, column, is_dictionary))
        if not (number.means(right) or (column == RIGHT and row.role == "cj-zj" and number.means(right.times(-1)))):
            yield column, number, right


def _groups(placed: Placed) -> list[list[int]]:
    """The rows c_j, z_j and c_j − z_j are of one objective. Any other row is one of its own."""
    rows = placed.table.rows
    own = [[place] for place, row in enumerate(rows) if row.role == "objective"]
    shared = [place for place, row in enumerate(rows) if row.role in OBJECTIVE_ROLES[1:]]
    if len(own) == 1 and {rows[place].role for place in shared} == {"costs"}:
        return [own[0] + shared]
    return [*own, shared] if shared else own


class _Group(NamedTuple):
    """Rows of one table, with the best meaning for each sense of the objective that fits them best."""

    table: int
    places: list[int]
    is_negated: bool
    by_sense: dict[int, tuple[float, Meaning]]


def meanings(
    form: Form, naming: Naming, work: Work, tables: Sequence[Placed]
) -> tuple[list[dict[int, Meaning]], float]:
    """For each table by the place of the row, and how ill they fit. An objective keeps its signs throughout."""
    options, by_objective = list(_options(form, naming, tables)), dict[str, list[_Group]]()
    for t, placed in enumerate(tables):
        # A row is cleared before any pivot is taken from it, and only where an objective is new.
        is_new = t == 0 or tables[t - 1].body is placed.body or bool(form.artificials)
        may_be_raw = is_new and (t + 1 == len(tables) or tables[t + 1].body is placed.body)
        for places in _groups(placed):
            possible = (each for each in options if may_be_raw or not each.is_raw)
            fits = sorted(((_misfit(form, naming, work, placed, places, m), m) for m in possible), key=itemgetter(0))
            objective = fits[0][1].objective
            by_sense = {m.sense: (misfit, m) for misfit, m in reversed(fits) if m.objective is objective}
            group = _Group(t, places, placed.table.rows[places[0]].is_negated, by_sense)
            by_objective.setdefault(objective.name, []).append(group)
    by_table: list[dict[int, Meaning]] = [{} for _ in tables]
    total, always_maximizes = 0.0, False
    for name, groups in by_objective.items():
        usual = groups[0].by_sense[1][1].objective.sense * (-1 if groups[0].is_negated else 1)
        # Phase I is as often maximized as minimized, and whoever turns it round turns a minimum round too.
        priors = {usual: 0, -usual: _OTHER_SENSE / 3 if name == STAND_IN or always_maximizes else _OTHER_SENSE}
        sense = min(priors, key=lambda each: priors[each] + _against_a_sense(groups, each))
        total += priors[sense] + sum(group.by_sense[sense][0] for group in groups)
        always_maximizes = sense > usual
        for group in groups:
            by_table[group.table] |= dict.fromkeys(group.places, group.by_sense[sense][1])
    return by_table, total


def _against_a_sense(groups: Sequence[_Group], sense: int) -> float:
    """After the first wrong row, the later ones follow from it and say nothing."""
    total = 0.0
    for group in groups:
        total += group.by_sense[sense][0]
        if min(misfit for misfit, _ in group.by_sense.values()) >= 1:
            break
    return total


def _options(form: Form, naming: Naming, tables: Sequence[Placed]) -> Iterator[Meaning]:
    cells = [cells_of(row, naming) for placed in tables for row in placed.table.rows]
    numbers = [number.value for row in cells for number in row.values()]
    used = {name for row in cells for name in row} | {name for placed in tables for name in placed.basis.values()}
    largest, has_m = max((abs(number.small) for number in numbers), default=0), any(n.large for n in numbers)
    for objective in form.objectives:
        penalty = abs(objective.cost(min(form.artificials, default=RIGHT)).small)
        if has_m and form.artificials and not form.is_standard:
            is_possible = objective.name == BIG_M
        else:
            has_penalty = objective.name != BIG_M and bool(used & form.artificials)
            is_possible = objective.name == REAL or (
                has_penalty and (objective.name == STAND_IN or 2 * largest > penalty)
            )
        if is_possible:
            yield from (Meaning(objective, sense, is_raw) for sense in (1, -1) for is_raw in (False, True))


def _misfit(form: Form, naming: Naming, work: Work, placed: Placed, group: Sequence[int], meaning: Meaning) -> float:
    rows = [placed.table.rows[place] for place in group]
    if meaning.is_raw and any(row.role != "objective" for row in rows):
        return float("inf")
    wrong = sum(1 for row in rows for _ in wrong_cells(placed, row, meaning, naming, work.is_dictionary))
    is_phase_one = bool(form.artificials & set(placed.basis.values()))
    return wrong + _NOT_CLEARED * meaning.is_raw + _OUT_OF_PLACE * (is_phase_one == (meaning.objective.name == REAL))
