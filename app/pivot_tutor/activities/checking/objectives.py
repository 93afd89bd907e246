"""Which objective a written row is, and which signs it has."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import NamedTuple

from pivot_tutor.activities.checking.bases import Placed, cells_of
from pivot_tutor.activities.checking.forms import RIGHT, Form, Objective
from pivot_tutor.activities.checking.namings import Naming
from pivot_tutor.maths.lp.labels import BIG_M, REAL, STAND_IN
from pivot_tutor.maths.lp.with_m import WithM
from pivot_tutor.read.work.written import Number, Work, WrittenRow

OBJECTIVE_ROLES = ("objective", "cj-zj", "zj-cj", "worths", "costs")
# How many wrong cells a less likely reading must explain before it is preferred.
_OTHER_SENSE, _NOT_CLEARED, _OUT_OF_PLACE = 1.5, 0.75, 0.25
_SIGN_OF_M = 0.6  # of a wrong cell, since that one slip spoils a whole row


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
    by_sense: dict[int, tuple[float, Meaning]]


def meanings(
    form: Form, naming: Naming, work: Work, tables: Sequence[Placed]
) -> tuple[list[dict[int, Meaning]], float]:
    """For each table by the place of the row, and how ill they fit. An objective keeps its signs throughout."""
    by_objective: dict[str, list[_Group]] = {}
    for group in _fitted_groups(form, naming, work, tables):
        by_objective.setdefault(group.by_sense[1][1].objective.name, []).append(group)
    by_table: list[dict[int, Meaning]] = [{} for _ in tables]
    total, has_turned = 0.0, False
    for groups in by_objective.values():  # in the order of the work, so Phase I comes first
        doubts = _doubts(groups, tables, has_turned)
        sense = min(doubts, key=lambda each: doubts[each] + _against_a_sense(groups, each))
        total, has_turned = total + doubts[sense] + sum(group.by_sense[sense][0] for group in groups), doubts[sense] > 0
        for group in groups:
            by_table[group.table] |= dict.fromkeys(group.places, group.by_sense[sense][1])
    return by_table, total


def _fitted_groups(form: Form, naming: Naming, work: Work, tables: Sequence[Placed]) -> Iterator[_Group]:
    options = list(_options(form, naming, tables))
    for t, placed in enumerate(tables):
        possible = [each for each in options if not each.is_raw or _may_be_raw(form, tables, t, each.objective)]
        for places in _groups(placed):
            fits = sorted(((_misfit(form, naming, work, placed, places, m), m) for m in possible), key=itemgetter(0))
            yield _Group(
                t, places, {m.sense: (misfit, m) for misfit, m in reversed(fits) if m.objective is fits[0][1].objective}
            )


def _may_be_raw(form: Form, tables: Sequence[Placed], t: int, objective: Objective) -> bool:
    """Only at the start of the work or of Phase II, and not once a pivot has been taken from it."""
    body = tables[t].body
    if t + 1 < len(tables) and tables[t + 1].body is not body:
        return False
    if body.keys() == {label.name for label in form.first.basic}:
        return True
    is_new = t == 0 or tables[t - 1].body is body or bool(form.artificials & tables[t - 1].body.keys())
    return objective.name == REAL and is_new and not any(body[name][RIGHT] for name in form.artificials & body.keys())


def _doubts(groups: Sequence[_Group], tables: Sequence[Placed], has_turned: bool) -> dict[int, float]:
    """What speaks against each sense before any number is looked at, the usual one first."""
    rows = [tables[group.table].table.rows[place] for group in groups for place in group.places]
    objective = groups[0].by_sense[1][1].objective
    usual = -objective.sense if rows[0].is_negated else objective.sense
    # Phase I is as often maximized as minimized, and whoever turns it round turns a minimum round too.
    if objective.sense < 0 and (objective.name == STAND_IN or has_turned):
        return {usual: 0, -usual: _OTHER_SENSE / 3}
    # Books turn a minimum round, but hardly a maximum. Only its value or its costs can tell that from wrong signs.
    is_told = any(row.role == "costs" or (row.right_side and not row.right_side.value.is_zero) for row in rows)
    return {usual: 0, -usual: _OTHER_SENSE} if objective.sense < 0 or is_told or rows[0].is_negated else {usual: 0}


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
    cells = (cell for row in rows for cell in wrong_cells(placed, row, meaning, naming, work.is_dictionary))
    wrong = sum(_SIGN_OF_M if mine.value == WithM(-right.large, right.small) else 1 for _, mine, right in cells)
    is_phase_one = bool(form.artificials & set(placed.basis.values()))
    return wrong + _NOT_CLEARED * meaning.is_raw + _OUT_OF_PLACE * (is_phase_one == (meaning.objective.name == REAL))
