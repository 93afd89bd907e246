"""For each tree: its potentials, the arc that enters, and how far the flow can change round its cycle."""

from functools import partial

from pivot_tutor.activities.capacities import picture
from pivot_tutor.activities.topics.words import known, some, text
from pivot_tutor.maths.lp.bounded import BoundedDictionary, tightest
from pivot_tutor.maths.lp.bounded_run import BoundedRun
from pivot_tutor.maths.network.capacities import Capacitated
from pivot_tutor.maths.network.flows import tree_of
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import NONE, Entries, Several, Values
from pivot_tutor.write.message import Factor, Message, paragraph

_ENTERS = Message("An empty arc may enter if its dual slack is negative, and a full one if it is positive.")
_STOPS = Message("Round the cycle, an arc that gains stops at its capacity, and one that loses stops at 0.")


def arc_in(here: BoundedDictionary, column: int) -> int:
    return here.dictionary.nonbasic[column].rank - 1


def _objection_to_potentials(problem: Capacitated, here: BoundedDictionary, values: Values) -> Objection | None:
    """Any node may have the 0."""
    network, y = problem.network, dict(zip(problem.network.supplies, values, strict=True))
    rises = {k: y[network.arcs[k].head] - y[network.arcs[k].tail] for k in sorted(tree_of(here.dictionary))}
    if (off := next((k for k, rise in rises.items() if rise != network.arcs[k].cost), None)) is None:
        return None
    is_turned = all(rise == -network.arcs[k].cost for k, rise in rises.items())
    why = Message(
        "Along {arc} they must rise by its cost, {cost}.", arc=picture.titles(problem)[off], cost=network.arcs[off].cost
    )
    ends = [list(y).index(node) for node in network.arcs[off][:2]]
    return Objection("potential_sign" if is_turned else WRONG, why, ends)


def potentials(problem: Capacitated, here: BoundedDictionary, number: int, note: Message | None) -> Stage:
    y = problem.potentials(here)
    root, second, *_ = y
    check = partial(_objection_to_potentials, problem, here)
    return Stage(
        name=f"potentials-{number}",
        skill="tree_potentials",
        prompt=Message("Find the potentials of this tree, with 0 at {root}.", root=root),
        given=[note] if note else [],
        board=picture.with_costs(problem, here, has_potentials=False),
        blanks={"y": Entries(Message("Potentials"), tuple(y.values()), names=list(map(text, y)), check=check)},
        principle=Message("Along each arc of the tree, the potential rises by the arc’s cost."),
        clue=Message(
            "Go out from {root} along the thick arcs. {second} gets {y}.", root=root, second=second, y=y[second]
        ),
    )


def entering(problem: Capacitated, run: BoundedRun, number: int) -> Stage:
    here, titles, slacks = run.here, picture.titles(problem), problem.dual_slacks(run.here)
    columns = sorted(range(len(here.dictionary.nonbasic)), key=partial(arc_in, here))
    arcs, end = [arc_in(here, column) for column in columns], here.end
    best = run.choice().column if end is None else end.ray.column if end.ray else None

    def check(chosen: str) -> Objection | None:
        if (chosen == NONE and not here.improving) or (chosen != NONE and int(chosen) - 1 in here.improving):
            return None
        if chosen != NONE and problem.capacities[arc_in(here, int(chosen) - 1)] == 0:
            return Objection(WRONG, Message("Its capacity is 0, so its flow cannot change."))
        suspects = here.improving if chosen == NONE else [int(chosen) - 1]
        is_about_full = all(here.direction(column) < 0 for column in suspects)
        return Objection("full_arc_rule" if is_about_full else "empty_arc_rule", _ENTERS)

    options = {str(column + 1): text(titles[arc]) for column, arc in zip(columns, arcs, strict=True)}
    choice = Choice(
        Message("Enters"),
        NONE if best is None else str(best + 1),
        options=options | {NONE: Message("None: optimal")},
        check=check,
    )
    rule, key = (
        Message("A dual slack is the tail’s potential, plus the cost, less the head’s."),
        tuple(slacks[k] for k in arcs),
    )
    names, y = [text(titles[k]) for k in arcs], problem.potentials(here)
    numbers = Entries(
        Message("Dual slacks"), key, names=names, **known(rule, dual_slack_sign=tuple(-each for each in key))
    )
    sums = [
        Message("${a} + {c} − {b}$", a=y[tail], c=Factor(cost), b=Factor(y[head]))
        for tail, head, cost in (problem.network.arcs[k] for k in arcs)
    ]
    return Stage(
        name=f"entering-{number}",
        skill="capacity_entering",
        prompt=Message("Find the dual slack of each arc outside the tree. Which arc enters?"),
        board=picture.with_costs(problem, here, has_potentials=True),
        blanks={"slacks": numbers, "enter": choice} if arcs else {"enter": choice},
        principle=paragraph([rule, _ENTERS]),
        clue=Message("The sums are: {sums}.", sums=some(sums)),
    )


def step(problem: Capacitated, run: BoundedRun, column: int, number: int) -> Stage:
    here, titles = run.here, picture.titles(problem)
    own, tree, stops = arc_in(here, column), tree_of(here.dictionary), here.stops(column)
    rooms = {own if stop.place is None else tree[stop.place]: stop for stop in stops}
    tight = [str(arc + 1) for arc, stop in rooms.items() if stop in tightest(stops)]
    first = run.first_stop(column) if stops else None
    losing = [stop.room for stop in stops if stop.place is not None and here.motion(stop.place, column) < 0]
    others = [stop.room for stop in stops if stop.place is not None]
    slips = known(
        _STOPS, capacity_ignored=(min(losing, default=None),), own_capacity_missed=(min(others, default=None),)
    )
    amount = Entries(
        Message("The change"),
        (first.room if first else None,),
        names=[Message("$t$")],
        none="infinity",
        how="Write inf for no limit.",
        **slips,
    )
    leaving = Choice(
        Message("Reaches a bound first"),
        next((str(arc + 1) for arc, stop in rooms.items() if stop == first), NONE),
        options={str(arc + 1): text(titles[arc]) for arc in sorted([own, *tree])} | {NONE: Message("None")},
        check=lambda chosen: None if chosen in (tight or [NONE]) else Objection("capacity_leaving", _STOPS),
    )
    way = "rises" if here.direction(column) > 0 else "falls"
    limits = some(Message("{room} on {arc}", room=stop.room, arc=titles[arc]) for arc, stop in rooms.items())
    return Stage(
        name=f"step-{number}",
        skill="capacity_step",
        prompt=Message(
            f"The flow on {{arc}} {way} by $t$, and its cycle keeps the balance. How large can $t$ be?", arc=titles[own]
        ),
        board=picture.with_flows(problem, here),
        blanks={"t": amount, "leave": leaving},
        principle=paragraph([_STOPS, Message("If the entering arc itself stops first, the tree stays.")]),
        clue=Message("The limits are: {limits}.", limits=limits),
        why=Message("The limits were: {limits}.", limits=limits),
    )


def shortfall(problem: Capacitated) -> Stage:
    key, nodes = problem.starved(), list(problem.network.supplies)

    def check(ticked: frozenset[str]) -> Objection | None:
        chosen = [nodes[int(name) - 1] for name in ticked]
        need, room = problem.need(chosen), problem.room_into(chosen)
        words = "Together these need {need}, and the arcs into them can bring that."
        return None if room is not None and room < need else Objection(WRONG, Message(words, need=need))

    options = {str(k): text(node) for k, node in enumerate(nodes, 1)}
    ticks = Several(
        Message("The nodes"), frozenset(str(nodes.index(node) + 1) for node in key), options=options, check=check
    )
    return Stage(
        name="shortfall",
        skill="capacity_step",
        prompt=Message("No flow is feasible. Which nodes need more, together, than can reach them?"),
        board=picture.statement(problem),
        blanks={"nodes": ticks},
        principle=Message(
            "Add up the demands of some nodes, less their supplies. Compare the capacity of the arcs in."
        ),
        clue=Message("One such set has {count}, and {node} is among them.", count=len(key), node=key[0]),
    )
