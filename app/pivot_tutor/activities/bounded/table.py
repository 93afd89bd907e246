"""A dictionary with its bounds, as Vanderbei prints it: a box marks each nonbasic variable's bound."""

from dataclasses import dataclass

from pivot_tutor.maths.lp.bounded import BoundedDictionary
from pivot_tutor.maths.lp.general_form import BOUNDS, Bound
from pivot_tutor.write.grid import Grid, Gridded, GridRow, Spot
from pivot_tutor.write.layout import Line, Term, lines
from pivot_tutor.write.message import Message, Symbol
from pivot_tutor.write.writer import Writer

_NONE = {"lower": Message("$−∞$"), "upper": Message("$∞$")}
_LETTERS = {"lower": Symbol("l"), "upper": Symbol("u")}


@dataclass(frozen=True, eq=False)
class BoundedTable(Gridded):
    here: BoundedDictionary

    def grid(self, writer: Writer) -> Grid:
        dictionary, has_cues = self.here.dictionary, writer.notation.cues == "shown"
        found = [self._row(line, has_cues) for line in lines(dictionary)]
        objectives = len(dictionary.objectives)
        ruled = [row._replace(is_ruled=k in (0, objectives)) for k, row in enumerate(found)]
        return Grid("dictionary bounded", [*map(self._bounds, BOUNDS), *ruled], (2,))

    def _limit(self, name: str, bound: Bound) -> object:
        limit = self.here.form.limit(name, bound)
        return _NONE[bound] if limit is None else limit

    def _bounds(self, bound: Bound) -> GridRow:
        corner = [Spot(_LETTERS[bound] if each == bound else "", "limit") for each in BOUNDS]
        limits = [
            Spot(self._limit(v.name, bound), "limit", mark="boxed" if self.here.at[v.name] == bound else "")
            for v in self.here.dictionary.nonbasic
        ]
        return GridRow("limits", [*corner, Spot(), Spot(), *limits, Spot()])

    def _row(self, line: Line, has_cues: bool) -> GridRow:
        here, (constant, *terms) = self.here, line.terms
        row = line.row if line.role == "basic" else None
        lead = next((term.column for term in terms if term.value), 0)
        marked = here.improving if has_cues and line.role == "objective" else ()
        shown: list[Term] = [t._replace(leads=t.column == lead, is_marked=t.column in marked) for t in terms]
        spots = [Spot(term, "", row, term.column) for term in shown]
        if row is None:
            more = (
                "$" + ("+" if constant.value > 0 else "−") + " {constant} = {value}$"
                if constant.value
                else "$= {value}$"
            )
            value = Message(more, constant=abs(constant.value), value=here.objective_value(line.row))
            return GridRow(
                line.role, [Spot(), Spot(), Spot(line.head, "head"), Spot("=", "equals"), *spots, Spot(value, "value")]
            )
        name = here.dictionary.basic[row].name
        value = Message("$= {value}$", value=here.values[name])
        margin = [Spot(self._limit(name, bound), "limit") for bound in BOUNDS]
        last = Spot(value, "value", mark="marked" if has_cues and row in here.outside else "")
        return GridRow(line.role, [*margin, Spot(line.head, "head", row), Spot("=", "equals"), *spots, last])
