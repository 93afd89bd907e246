"""What is said about branches and cuts."""

from collections import Counter
from collections.abc import Iterator

from sympy import Rational

from pivot_tutor.activities.integer.moves import Branch, Close, Cut, Visit
from pivot_tutor.activities.integer.numbers import right_values
from pivot_tutor.activities.integer.state import search_of
from pivot_tutor.activities.pivoting.moves import Pivot
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.maths import limits
from pivot_tutor.maths.integer.rows import Bound, gomory_cut
from pivot_tutor.maths.integer.search import Reason, Search
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.numbers import spelled
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Series, assignments, linear, paragraph, worded
from pivot_tutor.write.text import TextWriter

_PRINCIPLES = {
    "branch-and-bound": "Pivot until the node is solved. Close it if it is infeasible, integer, or cannot beat the "
    "best solution so far. Otherwise branch on a fractional variable. With no node open, claim the end.",
    "gomory": "Pivot to an optimum. If a variable is fractional, cut from its row: {rounding}. "
    "Dual steps follow. With nothing fractional, or no feasible point, claim the end.",
}
CLOSED_AS: dict[Reason, str] = {"integer": "integer", "infeasible": "infeasible", "bound": "no better than the best"}


def bound_words(bound: Bound) -> Message:
    return Message(
        "${x} ≤ {limit}$" if bound.is_upper else "${x} ≥ {limit}$", x=Name(bound.variable), limit=bound.limit
    )


def bound_and_best(search: Search) -> Message:
    sense, top = search.conversion.model.sense, search.node.ceiling
    if search.best is None:
        return Message("No integer solution has been found yet, so there is nothing to compare with.")
    if top is None:
        return Message("This node has no bound yet.")
    words = "This node can reach {top}, and the best solution so far has {best}."
    return Message(words, top=sense * top, best=sense * search.best.zeta)


def not_whole(search: Search) -> Message:
    name = search.fractional[0]
    return Message("{x} is {value}, which is not whole.", x=Name(name), value=search.values[name])


class IntegerWords(Words):
    noun = "search"
    step_noun = "Step"

    def label(self, move: Move) -> Message:
        match move:
            case Visit():
                return Message(f"Go to node {move.node}")
            case Close():
                return Message(f"Close the node: {move.reason}")
            case Branch():
                return Message("Branch on {x}", x=Name(move.variable))
            case Cut():
                typed = ": {cut}" if move.inequality else ""
                return Message("Cut from the row of {x}" + typed, x=Name(move.row), cut=move.inequality[:120])
        return super().label(move)

    def details(self, move: Move) -> Message | None:
        if isinstance(move, Branch | Close) and move.value:
            return Message("{value}", value=move.value[:30])
        return super().details(move)

    def sentence(self, step: Move | None) -> Message:
        if isinstance(step, Visit | Close | Branch | Cut):
            return Message("{label}.", label=self.label(step))
        return super().sentence(step)

    def opening(self, state: State) -> Message:
        return paragraph([Message("First solve the relaxation."), self._news(None, search_of(state))])

    def account(self, before: State, after: State) -> Message:
        old, new, step = search_of(before), search_of(after), after.step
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
            told = Message("Node {k} is closed as {what}.", k=old.current + 1, what=CLOSED_AS[step.reason])
        else:
            told = Message("")
        return paragraph([told, self._news(old, new)])

    def remarks(self, before: State, after: State) -> Message:
        return super().remarks(before, after) if search_of(before).has_ray == search_of(after).has_ray else Message("")

    def _news(self, old: Search | None, new: Search) -> Message:
        """Nothing here tells what a node or the search has come to."""
        found = []
        if new.has_ray and not (old and old.has_ray):
            words = "The relaxation is unbounded. Any integer point now settles it, so the objective is set to 0."
            found.append(Message(words))
        if old and new.best and new.best != old.best and new.method != "gomory" and not new.has_ray:
            found.append(
                Message("Its value, {value}, is the best so far.", value=new.conversion.model.sense * new.best.zeta)
            )
        if old and new.current != old.current and new.node.bound:
            words = "Now at node {k}, where the row of {w} says {bound}."
            found.append(Message(words, k=new.current + 1, w=new.node.added[-1][0], bound=bound_words(new.node.bound)))
        return paragraph(found)

    def principle(self, state: State) -> Message:
        rounding = worded(
            "round the constant down and the coefficients up", "round every number down, and write ≤ for ="
        )
        return Message(_PRINCIPLES[search_of(state).method], rounding=rounding)

    def where_to_look(self, state: State) -> Message:
        search = search_of(state)
        if state.outcome and search.method != "gomory":
            return Message("Look at the tree. Is any node still open, and has an integer solution been found?")
        if search.reason == "bound":
            return bound_and_best(search)
        if state.position.status != "optimal":
            return super().where_to_look(state)
        integers = {name: search.values[name] for name in search.conversion.model.integers}
        return Message("The {dictionary} is optimal, with {values}. Are these whole?", values=assignments(integers))

    def suggestion(self, state: State) -> tuple[Move, Message]:
        step, told = super().suggestion(state)
        if isinstance(step, Branch | Close) and state.setup.arithmetic == RATIOS:
            value = right_values(search_of(state), step)[0]
            number = Message("Its number is {value}.", value=value)
            return step.model_copy(update={"value": spelled(value)}), paragraph([told, number])
        if not isinstance(step, Cut):
            return step, told
        typed = TextWriter().say(_cut_words(state.position.dictionary.only(), step.row), in_formula=True)
        told = paragraph([told, Message("It is {cut}.", cut=_cut_words(state.position.dictionary.only(), step.row))])
        return Cut(row=step.row, inequality=typed if state.setup.arithmetic else ""), told

    def proof(self, state: State) -> Conclusion:
        search, sense = search_of(state), state.setup.problem.sense
        fates = Counter(node.fate for node in search.nodes)
        closed = Series([f"{fates[reason]} as {what}" for reason, what in CLOSED_AS.items() if fates[reason]])
        why = Message("The branches leave out no integer point, and every node is closed: {closed}.", closed=closed)
        if search.method == "gomory":
            last = "is optimal and integer" if search.best else "is infeasible"
            count = f"{search.cuts} cut{'s' * (search.cuts != 1)}"
            why = Message(
                "No cut removes an integer point, and after {count} the {dictionary} {last}.", count=count, last=last
            )
        if search.best is None:
            return Conclusion(Message("Infeasible. No integer point satisfies all the constraints."), [why])
        point = assignments(search.best.values)
        if search.has_ray:
            words = "{point} is an integer point, and whole steps along the relaxation’s ray lead to ever better ones."
            return Conclusion(
                Message("Unbounded. The objective improves without limit."), [Message(words, point=point)]
            )
        words = "Optimal. The integer {extreme} is {value}, at {point}."
        extreme = "maximum" if sense > 0 else "minimum"
        return Conclusion(Message(words, extreme=extreme, value=sense * search.best.zeta, point=point), [why])

    def contradiction(self, state: State, claim: Outcome) -> Message:
        search = search_of(state)
        if claim == "unbounded" and not search.has_ray:
            return Message("The relaxation has shown no ray, and the integer points are among its points.")
        if search.best and claim == "infeasible":
            return Message("{point} is an integer solution.", point=assignments(search.best.values))
        if search.has_ray and claim == "unbounded" and search.method != "gomory":
            return Message("That needs an integer point, and no node has been closed as integer.")
        if state.outcome:
            return Message("The relaxation has a ray." if search.best else "No integer solution has been found.")
        if claim == "optimal" and search.method != "gomory" and search.due()[0] == "branch":
            words = "The {dictionary} is optimal for this node, but {why} Branch on a variable that is not whole."
            return Message(words, why=not_whole(search))
        if search.method != "gomory":
            waiting = Series([k for k, node in enumerate(search.nodes, 1) if node.fate == "open"])
            return Message("The search is over only when every node is closed. Still open: {nodes}.", nodes=waiting)
        if state.position.status == "optimal" and claim != "infeasible":
            return paragraph([not_whole(search), Message("Cut from a row whose constant is not whole.")])
        return super().contradiction(state, "infeasible" if claim == "infeasible" else "optimal")

    def stop(self, state: State) -> Message | None:
        search, sense = search_of(state), state.setup.problem.sense
        if state.status != "limit":
            return super().stop(state)
        limit = f"{search.most_nodes:,} nodes, or {search.most_rows} levels"
        if search.method == "gomory":
            limit = f"{search.most_rows} cuts, or denominators of {limits.CUT_DIGITS} digits"
        found = [Message(f"Stopped at the limit of {limit}.")]
        if search.ceiling is not None:
            found.append(Message("No integer point does better than {bound}.", bound=sense * search.ceiling))
        if best := search.best:
            words = "The best so far is {value}, at {point}."
            found.append(Message(words, value=sense * best.zeta, point=assignments(best.values)))
        return paragraph(found)

    def optimum(self, state: State) -> Rational:
        best = search_of(state).best
        assert best
        return state.setup.problem.sense * best.zeta

    def method(self, name: str) -> str:
        return {"gomory": "Gomory cuts", "branch-and-bound": "branch and bound"}.get(name) or super().method(name)

    def state_blocks(self, state: State, cell: Cell | None) -> Iterator[Block]:
        if not (isinstance(state.step, Close) and state.outcome):
            yield from super().state_blocks(state, cell)


def _cut_words(dictionary: Dictionary, row: str) -> Message:
    constant, terms = gomory_cut(dictionary, names(dictionary.basic).index(row))
    right = linear({name: value for name, value in terms.items() if name != row}, constant)
    return Message("${x} ≤ {right}$", x=Name(row), right=right)
