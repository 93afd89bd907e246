"""Subtracting minima, covering the zeros, shifting, and choosing the pairs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from pivot_tutor.activities.topics.words import known, some, summed, text, tupled
from pivot_tutor.maths.network.assignment import Assignment, Cover, Reduced
from pivot_tutor.maths.numbers import total
from pivot_tutor.tutor.stages.blanks import WRONG, Number, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Several, Slot, in_a_grid
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Noted, Table

Pairs = Sequence[tuple[int, int]]
_SHIFT = Message("Subtract the least uncovered entry from every uncovered one, and add it where two lines cross.")


def cover_of(ticked: frozenset[str]) -> Cover:
    places = [name.split("-") for name in ticked]
    return Cover(*(frozenset(int(k) - 1 for side, k in places if side == own) for own in ("row", "column")))


def pairs_of(ticked: frozenset[str]) -> Pairs:
    return sorted((int(i) - 1, int(j) - 1) for i, j in (name.split("-") for name in ticked))


@dataclass(frozen=True)
class Hungarian:
    problem: Assignment

    def _padded(self, names: tuple[str, ...]) -> list[str]:
        return [*names, *(f"Dummy {k}" for k in range(1, self.problem.size - len(names) + 1))]

    @cached_property
    def rows(self) -> list[str]:
        return self._padded(self.problem.rows)

    @cached_property
    def columns(self) -> list[str]:
        return self._padded(self.problem.columns)

    def table(self, inside: Callable[[int, int], object], cover: Cover | None = None) -> Table:
        rows, columns = (
            [Noted(name, is_marked=bool(cover and k in cover[side])) for k, name in enumerate(names)]
            for side, names in enumerate((self.rows, self.columns))
        )
        cells = [[head, *(inside(i, j) for j in range(len(columns)))] for i, head in enumerate(rows)]
        return Table(["", *columns], cells, is_grid=True)

    def _shown(self, reduced: Reduced) -> Table:
        return self.table(lambda i, j: reduced.table[i][j])

    def _preparations(self) -> list[Message]:
        problem, everything = self.problem, range(self.problem.size)
        ruled_out = [problem.start.costs[i][j] for i in everything for j in everything if problem.is_ruled_out(i, j)]
        return [
            *[Message("To maximize, the entries are negated.")] * problem.maximize,
            *[Message("Dummies with 0 make the table square.")] * (len(problem.rows) != len(problem.columns)),
            *(
                Message("A pair that is ruled out costs {cost}, more than it could save.", cost=c)
                for c in ruled_out[:1]
            ),
        ]

    def minima(self, reduced: Reduced, side: str) -> Stage:
        lines = reduced.table if side == "row" else list(zip(*reduced.table, strict=True))
        rule, names = (
            Message(f"It is the least entry of that {side}, in the table as it is now."),
            self.rows if side == "row" else self.columns,
        )
        slips = {"hungarian_largest": tuple(map(max, lines))}
        if side == "column":
            slips["hungarian_old_table"] = tuple(map(min, zip(*reduced.costs, strict=True)))
        blank = Entries(
            Message("Subtract"), tuple(map(min, lines)), names=list(map(text, names)), **known(rule, **slips)
        )
        return Stage(
            name=f"{side}s",
            skill="hungarian_minima",
            prompt=Message(f"What is subtracted from each {side}, so that it has a zero and nothing negative?"),
            given=self._preparations() if side == "row" else [],
            board=[self._shown(reduced)],
            blanks={"minima": blank},
            principle=rule,
            clue=Message("For {name} it is {least}.", name=names[0], least=min(lines[0])),
        )

    def _objection_to_cover(self, reduced: Reduced, ticked: frozenset[str]) -> Objection | None:
        cover = cover_of(ticked)
        if bare := next(
            ((i, j) for i, zeros in enumerate(reduced.zeros) for j in zeros if not cover.times(i, j)), None
        ):
            words = "The zero of {row} and {column} is not covered."
            return Objection(
                "cover_misses_a_zero", Message(words, row=self.rows[bare[0]], column=self.columns[bare[1]])
            )
        too_many = Objection("cover_too_many", Message("These cover the zeros, but fewer lines do too."))
        return too_many if cover.size > len(reduced.matching) else None

    def cover(self, reduced: Reduced, number: int) -> Stage:
        sides, options = (("row", self.rows), ("column", self.columns)), dict[str, Message]()
        for side, names in sides:
            options |= {f"{side}-{k}": Message(side + " {name}", name=name) for k, name in enumerate(names, 1)}
        key = frozenset(
            f"{side}-{k + 1}" for (side, _), lines in zip(sides, reduced.cover(), strict=True) for k in lines
        )
        ticks = Several(Message("The lines"), key, options=options, check=partial(self._objection_to_cover, reduced))
        return Stage(
            name=f"cover-{number}",
            skill="hungarian_cover",
            prompt=Message("Cover all the zeros with as few rows and columns as you can."),
            board=[self._shown(reduced)],
            blanks={"lines": ticks},
            principle=Message("It takes as many lines as there can be zeros in different rows and columns."),
            clue=Message("Lines that it takes: {count}.", count=len(key)),
            why=Message(
                "With a line for each row, the zeros hold an assignment."
                if reduced.is_done
                else "That is too few for an assignment."
            ),
        )

    def shift(self, reduced: Reduced, cover: Cover, number: int) -> Stage:
        least, key = reduced.least_uncovered(cover), reduced.shifted(cover).table
        entries = [(entry, cover.times(i, j)) for i, row in enumerate(reduced.table) for j, entry in enumerate(row)]
        slips = known(
            _SHIFT,
            shift_not_added=tuple(entry if times else entry - least for entry, times in entries),
            shift_added_to_lines=tuple(entry + (least if times else -least) for entry, times in entries),
        )
        return Stage(
            name=f"shift-{number}",
            skill="hungarian_shift",
            prompt=Message("The marked lines are the cover, and the marked entries are uncovered. Shift the table."),
            board=[self.table(lambda i, j: Noted(reduced.table[i][j], is_marked=not cover.times(i, j)), cover)],
            blanks={"table": in_a_grid(Message("The new table"), key, self.rows, self.columns, **slips)},
            principle=_SHIFT,
            clue=Message("The least uncovered entry is {least}.", least=least),
            why=Message("The least uncovered entry was {least}.", least=least),
        )

    def _objection_to_pairs(self, reduced: Reduced, ticked: frozenset[str]) -> Objection | None:
        pairs, everything = pairs_of(ticked), list(range(self.problem.size))
        if any(sorted(pair[side] for pair in pairs) != everything for side in (0, 1)):
            return Objection("pairs_clash", Message("Tick just one cell in each row, and one in each column."))
        is_on_zeros = not any(reduced.table[i][j] for i, j in pairs)
        return None if is_on_zeros else Objection(WRONG, Message("Only zeros will do."))

    def pairs(self, reduced: Reduced) -> Stage:
        problem, size, key = self.problem, self.problem.size, reduced.pairs()
        cells = [(i, j) for i in range(size) for j in range(size)]
        ticks = Several(
            Message("The pairs"),
            frozenset(f"{i + 1}-{j + 1}" for i, j in key),
            options={f"{i + 1}-{j + 1}": self._pair(i, j) for i, j in cells},
            layout=self.table(lambda i, j: Slot(i * size + j, problem.value([(i, j)]), reduced.table[i][j])),
            check=partial(self._objection_to_pairs, reduced),
            how="The small numbers are the entries as they were at first.",
        )
        slips = known(Message("Add up the entries as they were at first."), total_of_the_zeros=total([]))
        return Stage(
            name="pairs",
            skill="hungarian_cover",
            prompt=Message("Choose a zero in each row, all in different columns. What is their total?"),
            blanks={"pairs": ticks, "total": Number(Message("The total"), problem.value(key), **slips)},
            principle=Message(
                "Begin with a row or a column that has only one zero, and cross out what that rules out."
            ),
            clue=Message("One assignment has {pair}.", pair=self._pair(*key[0])),
        )

    def _pair(self, row: int, column: int) -> Message:
        return Message("{row}→{column}", row=self.rows[row], column=self.columns[column])

    def conclusion(self, reduced: Reduced, pairs: Pairs) -> Conclusion:
        problem, sense = self.problem, -1 if self.problem.maximize else 1
        if any(problem.is_ruled_out(*pair) for pair in pairs):
            crowded = problem.crowded()
            rows, columns = (
                some(self.rows[i] for i in sorted(crowded.rows)),
                some(self.columns[j] for j in sorted(crowded.columns)),
            )
            proof = Message("Open to {rows} are only these, which are too few: {columns}.", rows=rows, columns=columns)
            return Conclusion(Message("Infeasible. No assignment avoids the pairs that are ruled out."), [proof])
        best, beyond = ("greatest", "more") if problem.maximize else ("least", "less")
        chosen = some(self._pair(*pair) for pair in pairs if problem.is_real(*pair))
        headline = Message(
            f"Optimal. The {best} total is {{total}}, with {{pairs}}.", total=problem.value(pairs), pairs=chosen
        )
        u, v = ([sense * each for each in side] for side in (reduced.u, reduced.v))
        words = "Give the rows {u} and the columns {v}. "
        words += f"No entry is {beyond} than the sum of its two, so no total is {beyond} than {{bound}}."
        proof = Message(words, u=tupled(u), v=tupled(v), bound=summed([total(u), total(v)]))
        final = self.table(
            lambda i, j: Noted(
                "–" if problem.is_ruled_out(i, j) else problem.value([(i, j)]), is_marked=(i, j) in pairs
            )
        )
        return Conclusion(headline, [proof], [final])
