"""Branch and bound, and Gomory cuts. Pivots inside a node are judged like any others."""

from collections import Counter
from collections.abc import Iterator

from pivot_tutor.activities.pivoting.activity import Linear
from pivot_tutor.activities.pivoting.moves import Branch, Close, Cut, Pivot, StepMove, Visit
from pivot_tutor.activities.pivoting.proofs import Proof
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.integer.rows import Bound, Row, floor, gomory_cut
from pivot_tutor.maths.integer.search import Reason, Search
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.read.typed import read_constraints
from pivot_tutor.tutor.session import Feedback, Link
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Series, assignments, linear, paragraph
from pivot_tutor.write.text import TextWriter

_PRINCIPLES = {
    "branch-and-bound": "Pivot until the node is solved. Close it if it is infeasible, integer, or cannot beat the "
    "best solution so far. Otherwise branch on a fractional variable. With no node open, claim the end.",
    "gomory": "Pivot to an optimum. If a variable is fractional, cut from its row: round the constant down and the "
    "coefficients up. Dual steps follow. With nothing fractional, or no feasible point, claim the end.",
}
_AS: dict[Reason, str] = {"integer": "integer", "infeasible": "infeasible", "bound": "no better than the best"}


def bound_words(bound: Bound) -> Message:
    return Message(
        "${x} ≤ {limit}$" if bound.is_upper else "${x} ≥ {limit}$", x=Name(bound.variable), limit=bound.limit
    )


def _search(link: Link) -> Search:
    assert link.search
    return link.search


def _wrong(code: str, slip: str, words: str, **values: object) -> Feedback:
    return Feedback(False, code, Message(words, **values), slip, "mistake")


class Integer(Linear):
    noun = "search"
    invitation = "Choose a pivot, or one of the other steps."

    def due(self, link: Link) -> StepMove:
        kind, what = _search(link).due()
        if isinstance(what, Cell):
            return self.named(link.position, what)
        return (
            Close.model_validate({"reason": what})
            if kind == "close"
            else Cut(row=what)
            if kind == "cut"
            else Branch(variable=what)
        )

    def objection(self, link: Link, step: StepMove) -> Feedback | None:
        search = _search(link)
        if not isinstance(step, Pivot) and isinstance(step, Cut) != (search.method == "gomory"):
            raise InputError(f"This method takes no {step.type} move.", "wrong_move", field="type")
        if search.status not in ("open", "cycling"):
            why = "The search has reached its limit." if search.status == "limit" else "There is no step to take."
            return Feedback(False, "no_step", Message(why))
        if isinstance(step, Pivot):
            return super().objection(link, step)
        if isinstance(step, Visit):
            if not (step.node <= len(search.nodes) and search.nodes[step.node - 1].fate == "open"):
                raise InputError(f"There is no open node {step.node}.", "unknown_node", field="node")
            return None
        if isinstance(step, Close):
            return self._against_closing(link, step.reason)
        return self._against_branching(link, step) if isinstance(step, Branch) else self._against_cutting(link, step)

    def _unsolved(self, link: Link, what: str) -> Feedback | None:
        if link.position.status == "optimal":
            return None
        why = super().contradiction(link, "optimal")
        return _wrong("too_soon", "too_soon", what + " needs an optimal {dictionary}. {why}", why=why)

    def _against_branching(self, link: Link, step: Branch) -> Feedback | None:
        search, name = _search(link), step.variable
        if name not in search.values:
            raise InputError(f"There is no variable {quoted(name)}.", "unknown_variable", field="variable")
        if early := self._unsolved(link, "Branching"):
            return early
        if name not in search.fractional:
            why = "is {value}, which is whole already" if search.values[name].q == 1 else "need not be integer"
            words = (
                "{x} " + why + ". A branch must cut off the present point, so it takes a fractional integer variable."
            )
            return _wrong("not_fractional", "not_fractional", words, x=Name(name), value=search.values[name])
        if search.reason:
            return _wrong(
                "needless_branch", "needless_branch", "{why} Its branches could do no better.", why=self._race(search)
            )
        return None

    def _race(self, search: Search) -> Message:
        """The node's bound beside the best solution."""
        sense, top = self.setup.problem.sense, search.node.ceiling
        if search.best is None:
            return Message("No integer solution has been found yet, so there is nothing to compare with.")
        if top is None:
            return Message("This node has no bound yet.")
        words = "This node can reach {top}, and the best solution so far has {best}."
        return Message(words, top=sense * top, best=sense * search.best.zeta)

    def _against_closing(self, link: Link, reason: Reason) -> Feedback | None:
        search = _search(link)
        if reason == search.reason or (reason == "bound" and search.is_beaten()):
            return None
        if reason == "bound":
            why = self._race(search)
        elif reason == "infeasible" or link.position.status != "optimal":
            why = super().contradiction(link, "infeasible" if reason == "infeasible" else "optimal")
        else:
            why = self._not_whole(search)
        return _wrong(
            "wrong_reason", f"closed_{reason}", "The node cannot be closed as {what}. {why}", what=_AS[reason], why=why
        )

    def _not_whole(self, search: Search) -> Message:
        name = search.fractional[0]
        return Message("{x} is {value}, which is not whole.", x=Name(name), value=search.values[name])

    def _against_cutting(self, link: Link, step: Cut) -> Feedback | None:
        dictionary = link.position.dictionary.only()
        if step.row not in names(dictionary.basic):
            raise InputError(f"There is no row of {quoted(step.row)}.", "unknown_variable", field="row")
        r, typed = names(dictionary.basic).index(step.row), _typed_row(dictionary, step.inequality)
        if typed is None and self.setup.arithmetic:
            raise InputError("Here the arithmetic is yours, so type the cut.", field="inequality")
        if early := self._unsolved(link, "A cut"):
            return early
        if (value := dictionary.entry(r, len(dictionary.nonbasic))).q == 1:
            words = (
                "{x} is {value}, which is whole, so its row cuts nothing off. Take a row with a fractional constant."
            )
            return _wrong("not_fractional", "not_fractional", words, x=Name(step.row), value=value)
        cut = gomory_cut(dictionary, r)
        if typed is None or _same(typed, cut, dictionary):
            return None
        down = {v.name: floor(dictionary.entry(r, k)) for k, v in enumerate(dictionary.nonbasic)}
        if _same(typed, Row(cut.constant, {**cut.terms, **down}), dictionary):
            words = (
                "You rounded the coefficients down. On the right of a {dictionary} they round up, or points are lost."
            )
            return _wrong("wrong_cut", "cut_rounding", words)
        fault = (
            "does not cut off the present point" if typed.entries(dictionary)[-1].p >= 0 else "is not this row’s cut"
        )
        words = "That {fault}. {x} is at most its row with the constant rounded down and each coefficient rounded up."
        return _wrong("wrong_cut", "wrong_cut", words, fault=fault, x=Name(step.row))

    def after(self, link: Link, step: StepMove) -> Link:
        search, cell = _search(link), None
        if isinstance(step, Pivot):
            cell = self.cell(link, step)
            search, step = search.pivot(cell), self.named(link.position, cell)
        elif isinstance(step, Visit):
            search = search.visit(step.node - 1)
        elif isinstance(step, Close):
            search = search.close(step.reason)
        else:
            search = search.branch(step.variable) if isinstance(step, Branch) else search.cut(step.row)
        return link.then(search.position, step, cell, search)

    def label(self, step: StepMove) -> Message:
        if isinstance(step, Pivot):
            return super().label(step)
        if isinstance(step, Visit | Close):
            return Message(f"Go to node {step.node}" if isinstance(step, Visit) else f"Close the node: {step.reason}")
        if isinstance(step, Branch):
            return Message("Branch on {x}", x=Name(step.variable))
        return Message("Cut from the row of {x}", x=Name(step.row))

    def sentence(self, step: StepMove) -> Message:
        return super().sentence(step) if isinstance(step, Pivot) else Message("{label}.", label=self.label(step))

    def opening(self, link: Link) -> Message:
        return paragraph([Message("First solve the relaxation."), self._news(None, _search(link))])

    def account(self, before: Link, after: Link) -> Message:
        old, new, step = _search(before), _search(after), after.step
        if isinstance(step, Pivot):
            told = super().account(before, after) if new.has_ray == old.has_ray else self.sentence(step)
        elif isinstance(step, Branch):
            low, high = (bound_words(node.bound) for node in new.nodes[-2:] if node.bound)
            words = "{x} is {value}, so either {low} (node {k}) or {high} (node {next})."
            count = len(new.nodes)
            told = Message(
                words,
                x=Name(step.variable),
                value=old.values[step.variable],
                low=low,
                high=high,
                k=count - 1,
                next=count,
            )
        elif isinstance(step, Cut):
            cut = _cut_words(before.position.dictionary.only(), step.row)
            told = Message("The cut is {cut}. Its slack {w} joins as the last row.", cut=cut, w=new.node.added[-1][0])
        elif isinstance(step, Close):
            told = Message("Node {k} is closed as {what}.", k=old.current + 1, what=_AS[step.reason])
        else:
            told = Message("")
        return paragraph([told, self._news(old, new)])

    def remarks(self, before: Link, after: Link) -> Message:
        return super().remarks(before, after) if _search(before).has_ray == _search(after).has_ray else Message("")

    def _news(self, old: Search | None, new: Search) -> Message:
        """Nothing here tells what a node or the search has come to."""
        found = []
        if new.has_ray and not (old and old.has_ray):
            words = "The relaxation is unbounded. Any integer point now settles it, so the objective is set to 0."
            found.append(Message(words))
        if old and new.best and new.best != old.best and new.method != "gomory" and not new.has_ray:
            found.append(
                Message("Its value, {value}, is the best so far.", value=self.setup.problem.sense * new.best.zeta)
            )
        if old and new.current != old.current and new.node.bound:
            words = "Now at node {k}, where the row of {w} says {bound}."
            found.append(Message(words, k=new.current + 1, w=new.node.added[-1][0], bound=bound_words(new.node.bound)))
        return paragraph(found)

    def principle(self, link: Link) -> Message:
        return Message(_PRINCIPLES[_search(link).method])

    def where_to_look(self, link: Link) -> Message:
        search = _search(link)
        if link.outcome and search.method != "gomory":
            return Message("Look at the tree. Is any node still open, and has an integer solution been found?")
        if search.reason == "bound":
            return self._race(search)
        if link.position.status != "optimal":
            return super().where_to_look(link)
        integers = {name: search.values[name] for name in search.conversion.model.integers}
        return Message("The {dictionary} is optimal, with {values}. Are these whole?", values=assignments(integers))

    def suggestion(self, link: Link) -> tuple[StepMove, Message]:
        step, told = super().suggestion(link)
        if not isinstance(step, Cut):
            return step, told
        typed = TextWriter().say(_cut_words(link.position.dictionary.only(), step.row), in_formula=True)
        told = paragraph([told, Message("It is {cut}.", cut=_cut_words(link.position.dictionary.only(), step.row))])
        return Cut(row=step.row, inequality=typed if self.setup.arithmetic else ""), told

    def proof(self, link: Link) -> Proof:
        search, sense = _search(link), self.setup.problem.sense
        fates = Counter(node.fate for node in search.nodes)
        closed = Series([f"{fates[reason]} as {what}" for reason, what in _AS.items() if fates[reason]])
        why = Message("The branches leave out no integer point, and every node is closed: {closed}.", closed=closed)
        if search.method == "gomory":
            last = "is optimal and integer" if search.best else "is infeasible"
            count = f"{search.cuts} cut{'s' * (search.cuts != 1)}"
            why = Message(
                "No cut removes an integer point, and after {count} the {dictionary} {last}.", count=count, last=last
            )
        if search.best is None:
            return Proof(Message("Infeasible. No integer point satisfies all the constraints."), [why])
        point = assignments(search.best.values)
        if search.has_ray:
            words = "{point} is an integer point, and whole steps along the relaxation’s ray lead to ever better ones."
            return Proof(Message("Unbounded. The objective improves without limit."), [Message(words, point=point)])
        words = "Optimal. The integer {extreme} is {value}, at {point}."
        extreme = "maximum" if sense > 0 else "minimum"
        return Proof(Message(words, extreme=extreme, value=sense * search.best.zeta, point=point), [why])

    def contradiction(self, link: Link, claim: Outcome) -> Message:
        search = _search(link)
        if claim == "unbounded" and not search.has_ray:
            return Message("The relaxation has shown no ray, and the integer points are among its points.")
        if search.best and claim == "infeasible":
            return Message("{point} is an integer solution.", point=assignments(search.best.values))
        if search.has_ray and claim == "unbounded" and search.method != "gomory":
            return Message("That needs an integer point, and no node has been closed as integer.")
        if link.outcome:
            return Message("The relaxation has a ray." if search.best else "No integer solution has been found.")
        if search.method != "gomory":
            waiting = Series([k for k, node in enumerate(search.nodes, 1) if node.fate == "open"])
            return Message("The search is over only when every node is closed. Still open: {nodes}.", nodes=waiting)
        if link.position.status == "optimal" and claim != "infeasible":
            return self._not_whole(search)
        return super().contradiction(link, "infeasible" if claim == "infeasible" else "optimal")

    def state_blocks(self, link: Link) -> Iterator[Block]:
        if not (isinstance(link.step, Close) and link.outcome):
            yield link.position.dictionary


def _cut_words(dictionary: Dictionary, row: str) -> Message:
    constant, terms = gomory_cut(dictionary, names(dictionary.basic).index(row))
    right = linear({name: value for name, value in terms.items() if name != row}, constant)
    return Message("${x} ≤ {right}$", x=Name(row), right=right)


def _typed_row(dictionary: Dictionary, text: str) -> Row | None:
    try:
        rows = read_constraints(text, names(dictionary.basic + dictionary.nonbasic))
        if text.strip() and (len(rows) != 1 or (rows[0].lower is None) == (rows[0].upper is None)):
            raise InputError("A cut is one inequality, as in x1 <= 2 + w1.", "syntax")
    except InputError as error:
        error.field, error.line, error.column = "inequality", None, None
        raise
    if not rows:
        return None
    (row,) = rows
    if row.lower is not None:
        return Row(-row.lower, row.terms)
    return Row(row.upper, {name: -value for name, value in row.terms.items()})


def _same(first: Row, second: Row, dictionary: Dictionary) -> bool:
    """Any positive multiple is the same inequality, in whichever variables it is written."""
    a, b = first.entries(dictionary), second.entries(dictionary)
    return bool(a[-1] * b[-1] > 0) and all(x * b[-1] == y * a[-1] for x, y in zip(a, b, strict=True))
