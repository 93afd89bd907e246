"""The steps of pivoting, told in arcs, cycles and cuts."""

from collections.abc import Iterator

from pivot_tutor.activities.network import ratios
from pivot_tutor.activities.network.tables import arc_title, on_paper, potential_sentence
from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.ratios import WrongRatios
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.verdicts import Diagnosis
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.lp.methods.simplex import Dual
from pivot_tutor.maths.lp.position import PivotChoice
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RULES
from pivot_tutor.maths.lp.steps import Step, limiting
from pivot_tutor.maths.network.flows import flows, profitable_cycle, starved, tree_of
from pivot_tutor.maths.network.problem import Network, network_of
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.layout import constant
from pivot_tutor.write.message import Message, Series, paragraph

# Each pair is for a primal and for a dual step: the slip, and what is said. `first` is the arc that is chosen first.
_WRONG = {
    "zero_pivot": (
        ("off_cycle", "{first} closes the cycle {shape}, and {second} is not on it, so that would leave no tree."),
        ("no_bridge", "Taking out {first} parts {shape}. {second} does not bridge that cut to mend the tree."),
    ),
    "not_improving": (
        ("arc_gains_nothing", "The dual slack of {first} is {own}. Only an arc with a negative one lowers the cost."),
        ("flow_not_negative", "The flow on {first} is {own}. A dual step takes out an arc with a negative flow."),
    ),
    "wrong_sign": (
        ("wrong_direction", "On the cycle {shape}, {second} points the same way as {first}, so its flow rises and "
         "never reaches zero. An arc that points against it leaves."),
        ("wrong_direction", "Taking out {first} parts {shape}. {second} crosses the cut in the same direction, so it "
         "would get the negative flow. An arc that crosses against it enters."),
    ),
    "not_tightest": (
        ("not_least_flow", "{at_mu}{second} carries {mine}, but {best} only {least}. With {second} leaving, the flow "
         "on {best} would be {damage}. The least flow leaves."),
        ("not_least_slack", "{at_mu}{second} has the dual slack {mine}, but {best} only {least}. With {second} "
         "entering, that of {best} would be {damage}. The least dual slack enters."),
    ),
}  # fmt: skip
_PRINCIPLES = (
    "In a primal step an arc with a negative dual slack enters. Of the arcs on its cycle that point against it, the "
    "one with the least flow leaves.",
    "In a dual step a tree arc with a negative flow leaves. Of the arcs that bridge the two subtrees against it, the "
    "one with the least dual slack enters.",
)
_RIGHT = (
    "{at_mu}Of the arcs against it on the cycle {shape}, {second} had the least flow, {least}.",
    "{at_mu}Of the arcs that bridge the cut against {first}, {second} had the least dual slack, {least}.",
)
_LOOK = (
    "{options} could enter. {first} closes the cycle {shape}. {at_mu}Against it, the flows are {listed}.",
    "{options} could leave. Taking out {first} parts {shape}. {at_mu}Against it, the dual slacks are {listed}.",
)


class NetworkWords(Words):
    noun = "tree"
    ratio_faults, ratio_asks = ratios.FAULTS, ratios.ASKS

    def variable(self, name: str) -> str:
        return arc_title(name)

    def objection(self, state: State, diagnosis: Diagnosis) -> tuple[str, Message]:
        position, (code, slip, choice) = state.position, diagnosis
        if code == "against_rule":
            rule, better = RULES[position.rule].title, self.sentence(state.due())
            words = "That is a valid step, but not by the rule “{rule}”. There {better}"
            return code, Message(words, rule=rule, better=better)
        if code == "not_blocking":
            words = "Neither arc is about to turn negative as μ falls below {mu}. Take the one that is."
            return "wrong_blocker", Message(words, mu=phrases.critical_mu(position))
        own, words = _WRONG[code][choice.step.is_dual]
        return "mu_ignored" if slip == "mu_ignored" else own, Message(words, **_facts(state, choice))

    def renamed_slips(self, found: WrongRatios) -> WrongRatios:
        return ratios.in_arcs(found)

    def opening(self, state: State) -> Message:
        dictionary = state.position.dictionary
        if STAND_IN in names(dictionary.objectives):
            return Message("Some flow is negative, so dual steps come first, on stand-in dual slacks that start at 1.")
        if STAND_IN in names(dictionary.constants):
            return Message("Phase I takes primal steps on stand-in flows that start at 1.")
        return Message(
            "μ is added to every flow and dual slack." if is_parametric(dictionary) else "This is the first tree."
        )

    def account(self, before: State, after: State) -> Message:
        choice, costs = after.cell and before.position.allowing(after.cell), [_cost(state) for state in (before, after)]
        why = Message(_RIGHT[choice.step.is_dual], **_facts(before, choice)) if choice else None
        change = Message("The cost stays at {old}.", old=costs[0])
        if costs[0] != costs[1]:
            change = Message("The cost goes from {old} to {new}.", old=costs[0], new=costs[1])
        is_real = before.position.dictionary.integers.shape == before.position.dictionary.only().integers.shape
        return paragraph([self.sentence(after.step), why, change if is_real else None, self.remarks(before, after)])

    def remarks(self, before: State, after: State) -> Message:
        old, new, found = before.position, after.position, []
        if new.phase is not old.phase and new.phase.title == "Phase II":
            found.append("Phase I is over, and the real numbers are back.")
        elif new.phase is not old.phase and STAND_IN in names(new.dictionary.objectives):
            found.append(
                "A cycle pays for ever, if any flow is feasible. Dual steps on stand-in slacks will show that."
            )
        if new.is_free and not old.is_free:
            found.append("What the method relies on is lost. Undo to get back to it. Until then, any step is allowed.")
        return paragraph(map(Message, found))

    def principle(self, state: State) -> Message:
        position = state.position
        if is_parametric(position.dictionary):
            lead = "Lower μ until a flow or a dual slack is about to turn negative, and compare at that μ. "
            words = lead + " ".join(_PRINCIPLES)
        else:
            words = _PRINCIPLES[position.steps[0].is_dual if position.is_free else isinstance(position.phase, Dual)]
        return Message(words + " But first see whether the tree already shows how the problem ends.")

    def where_to_look(self, state: State) -> Message:
        position, end = state.position, state.position.end
        if end and end.ray and end.outcome == "infeasible":
            name = arc_title(end.dictionary.basic[end.ray.column].name)
            return Message(
                "Look at the real flow on {name}, and at its cut. Does any arc cross the other way?", name=name
            )
        if end and end.ray:
            cycle = "–".join(profitable_cycle(network_of(state.setup.problem), end))
            return Message(
                "Look at the cycle {cycle}. What does it cost, and does any arc point against it?", cycle=cycle
            )
        if end:
            at_zero = ", at $μ = 0$" if is_parametric(position.dictionary) else ""
            return Message(
                "Look at the signs of the real flows and dual slacks" + at_zero + ". Is any of them negative?"
            )
        step, _, column = choice = position.choice()
        options = Series([arc_title(step.view.nonbasic[k].name) for k in step.candidates], " or ")
        facts = _facts(state, choice)
        return Message(_LOOK[step.is_dual], options=options, listed=_against(step, column), **facts)

    def ratio_test(self, state: State, step: Step, column: int) -> Message:
        shape = _shape(network_of(state.setup.problem), state.position.dictionary, step.is_dual, column)
        where = "It parts {shape}." if step.is_dual else "It closes the cycle {shape}."
        against = _against(step, column)
        listed = "Against it, the " + ("dual slacks" if step.is_dual else "flows") + " are {against}."
        return Message(
            f"{where} {listed if against.items else 'No arc points against it.'}", shape=shape, against=against
        )

    def proof(self, state: State) -> Conclusion:
        network, end = network_of(state.setup.problem), state.position.end
        assert end
        if end.outcome == "infeasible":
            nodes = starved(network, end)
            need = -sum((network.supplies[node] for node in nodes), ZERO)
            why = Message(
                "The nodes {cut} need {need} more than they supply, and no arc enters them.", cut=_set(nodes), need=need
            )
            return Conclusion(Message("Infeasible. No flow meets all the demands."), [why])
        if end.ray:
            cost = -end.ray.dictionary.entry(len(end.ray.dictionary.basic), end.ray.column)
            words = (
                "No flow is negative, and each unit sent round {cycle} costs {cost}. No arc there points against it."
            )
            why = Message(words, cycle="→".join(profitable_cycle(network, end)), cost=cost)
            return Conclusion(Message("Unbounded. The cost falls without limit."), [why])
        used = [(name, flow) for name, flow in zip(network.names, flows(end.dictionary), strict=True) if flow.p]
        sent = Series(
            [Message("{flow} on {arc}", flow=flow, arc=arc_title(name)) for name, flow in used] or ["nothing"]
        )
        why = Message(
            "No flow is negative, so the flow is feasible. No dual slack is negative, so no other costs less. Each arc "
            "has either no flow or no dual slack, which is complementary slackness."
        )
        headline = Message("Optimal. The least cost is {cost}: send {sent}.", cost=_cost(state), sent=sent)
        return Conclusion(headline, [why, potential_sentence(network, end.dictionary)])

    def contradiction(self, state: State, claim: Outcome) -> Message:
        real = state.position.dictionary.only()
        is_real = real.integers.shape == state.position.dictionary.integers.shape
        lead = (
            ""
            if is_real
            else "At $μ = 0$: "
            if is_parametric(state.position.dictionary)
            else "Go by the table’s column “Real”, not by the stand-ins. "
        )
        side, places = (
            (real, real.negative()) if real.negative() or claim == "infeasible" else (real.dual(), real.improving())
        )
        if not places:
            what = "flow" if claim == "infeasible" else "dual slack"
            return Message(f"{lead}No {what} is negative, so nothing here shows that the network is {claim}.")
        values = {"arc": arc_title(side.basic[places[0]].name), "value": constant(side, places[0])}
        fact = "The flow on {arc} is {value}" if side is real else "The dual slack of {arc} is {value}"
        if claim == "optimal" or (claim == "unbounded" and side is real):
            return Message(f"{lead}{fact}, and that claim needs it to be at least 0.", **values)
        other = side.nonbasic[limiting(side.dual(), places[0])[0]].name
        why = "{other} crosses its cut the other way" if side is real else "{other} points against it on its cycle"
        return Message(f"{lead}{fact}, but {why}.", other=arc_title(other), **values)

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield Message("Meet every demand at the least cost. A negative supply is a demand.")
        yield from on_paper(network_of(setup.problem))
        yield from setup.remarks

    def operations(self, before: State, after: State) -> None:
        """A network has no rows to operate on."""

    def state_blocks(self, state: State, cell: Cell | None) -> Iterator[Block]:
        network, dictionary = network_of(state.setup.problem), state.position.dictionary
        yield from on_paper(network, dictionary)
        yield potential_sentence(network, dictionary)


def _facts(state: State, choice: PivotChoice) -> dict[str, object]:
    position, (step, row, column) = state.position, choice
    view, n = step.view, len(step.view.nonbasic)
    facts = {
        "first": arc_title(view.nonbasic[column].name),
        "second": arc_title(view.basic[row].name),
        "shape": _shape(network_of(state.setup.problem), position.dictionary, step.is_dual, column),
        "own": -view.entry(len(view.basic), column),
        "mine": view.entry(row, n),
        "at_mu": Message("(At $μ = {mu}$.) ", mu=phrases.critical_mu(position)) if step.kind == "parametric" else "",
    }
    for best in step.partners(column)[:1]:
        least = view.entry(best, n)
        facts |= {"best": arc_title(view.basic[best].name), "least": least, "damage": least - view.entry(row, n)}
    return facts


def _shape(network: Network, dictionary: Dictionary, is_cut: bool, place: int) -> str:
    """The cycle of the arc in a column, or the two subtrees of the arc in a row."""
    tree = tree_of(dictionary)
    if not is_cut:
        return "–".join(network.cycle(tree, dictionary.nonbasic[place].rank - 1))
    side = network.side(tree, tree[place])
    return f"{_set(side)} from {_set([node for node in network.supplies if node not in side])}"


def _cost(state: State) -> object:
    return -state.position.dictionary.value()


def _set(nodes: list[str]) -> str:
    return "{" + ", ".join(nodes) + "}"


def _against(step: Step, column: int) -> Series:
    view = step.view
    pairs = [(view.entry(row, len(view.nonbasic)), view.basic[row].name) for row in limiting(view, column)]
    return Series([Message("{value} on {arc}", value=value, arc=arc_title(name)) for value, name in pairs])
