"""Each augmenting path with its amount, and the cut at the end."""

from collections.abc import Collection
from functools import partial

from pivot_tutor.activities.topics.graphs import picture
from pivot_tutor.activities.topics.words import some, summed, text
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.max_flow import MaxFlow, Path
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.tutor.stages.blanks import WRONG, Number, Objection, any_of
from pivot_tutor.tutor.stages.stage import Answer, Stage
from pivot_tutor.tutor.stages.tables import Several
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series

_ROOM = Message("A path may go along an arc that is not full, or backwards along one that has flow.")
_LEAST = Message("The amount is the least room on the path: what is left of a capacity, or backwards the flow.")


def board(problem: MaxFlow, flows: Vector, cut: Collection[int] = ()) -> list[Block]:
    values = [Message("{flow} [{most}]", flow=flow, most=arc[2]) for flow, arc in zip(flows, problem.arcs, strict=True)]
    caption = "Each arc shows its flow [and capacity]." + (" The thick arcs leave the cut." if cut else "")
    return picture(problem, "Flow and capacity", Message(caption), values, thick=cut)


def path_of(problem: MaxFlow, ticked: frozenset[str]) -> Path | None:
    """If those arcs are one path from the source to the sink, whichever way they point."""
    path = problem.search(None, {int(name) - 1 for name in ticked}).get(problem.sink)
    return path if path and len(path) == len(ticked) else None


def _route(problem: MaxFlow, path: Path) -> Series:
    steps = [("→" if way > 0 else "←") + problem.nodes[problem.arcs[k][way > 0]] for k, way in path]
    return Series([problem.nodes[problem.source], *steps], "", "")


def _objection_to_path(problem: MaxFlow, flows: Vector, ticked: frozenset[str]) -> Objection | None:
    if not ticked:
        if not (missed := problem.search(flows).get(problem.sink)):
            return None
        return Objection(
            "backward_arc_missed" if any(way < 0 for _, way in missed) else "path_missed",
            Message("There is one. {rule}", rule=_ROOM),
        )
    if not (path := path_of(problem, ticked)):
        return Objection(WRONG, Message("These arcs are not one path from the source to the sink."))
    blocked = next(((k, way) for k, way in path if not problem.room(flows, k, way)), None)
    if blocked is None:
        return None
    words = "{arc} is full." if blocked[1] > 0 else "That goes backwards along {arc}, which has no flow to give up."
    return Objection("path_has_no_room", Message(words, arc=problem.titles[blocked[0]]))


def _objection_to_amount(problem: MaxFlow, flows: Vector, answer: Answer) -> Objection | None:
    path, amount = path_of(problem, answer["path"]), answer["amount"]
    if amount == (problem.bottleneck(flows, path) if path else 0):
        return None
    if not path:
        return Objection(WRONG, Message("With no path, the amount is 0."))
    return Objection("amount_ignores_flow" if amount == min(problem.arcs[k][2] for k, _ in path) else WRONG, _LEAST)


def augmenting(problem: MaxFlow, flows: Vector, number: int) -> Stage:
    reached = problem.search(flows)
    key = reached.get(problem.sink, [])
    ticks = Several(
        Message("The arcs of the path"),
        frozenset(str(k + 1) for k, _ in key),
        options={str(k): text(title) for k, title in enumerate(problem.titles, 1)},
        check=partial(_objection_to_path, problem, flows),
        how="If there is no path, tick nothing and give 0.",
    )
    amount = Number(Message("The amount"), problem.bottleneck(flows, key) if key else ZERO, check=any_of)
    clue = Message("Mark what the source can reach: {nodes}.", nodes=some(problem.nodes[k] for k in reached))
    return Stage(
        name=f"path-{number}",
        skill="augmenting",
        prompt=Message(
            "The flow is {value}. Find an augmenting path, and how much it can take.", value=problem.value(flows)
        ),
        board=board(problem, flows),
        blanks={"path": ticks, "amount": amount},
        check=partial(_objection_to_amount, problem, flows),
        principle=Message("{room} {least}", room=_ROOM, least=_LEAST),
        clue=Message("Try {route}.", route=_route(problem, key)) if key else clue,
    )


def side_of(problem: MaxFlow, ticked: frozenset[str]) -> list[int]:
    return sorted({int(name) - 1 for name in ticked} | {problem.source})


def _objection_to_cut(problem: MaxFlow, flows: Vector, ticked: frozenset[str]) -> Objection | None:
    side = side_of(problem, ticked)
    if problem.sink in side:
        return Objection(WRONG, Message("The sink is on the other side."))
    words = "The arcs that leave these can carry {capacity}, which is more than the flow."
    is_least = problem.capacity(side) == problem.value(flows)
    return None if is_least else Objection("cut_not_least", Message(words, capacity=problem.capacity(side)))


def cut(problem: MaxFlow, flows: Vector) -> Stage:
    side, options = problem.search(flows), {str(k): text(node) for k, node in enumerate(problem.nodes, 1)}
    ticks = Several(
        Message("The source’s side"),
        frozenset(str(k + 1) for k in side),
        options=options,
        check=partial(_objection_to_cut, problem, flows),
    )
    return Stage(
        name="cut",
        skill="minimum_cut",
        prompt=Message("No path is left. Which nodes are on the source’s side of a minimum cut?"),
        board=board(problem, flows),
        blanks={"side": ticks},
        principle=Message("Take the nodes that the source can still reach. {rule}", rule=_ROOM),
        clue=Message("With the source itself, it can reach {count}.", count=len(side)),
    )


def conclusion(problem: MaxFlow, flows: Vector, side: Collection[int]) -> Conclusion:
    leaving, nodes = problem.leaving(side), some(problem.nodes[k] for k in sorted(side))
    headline = Message(
        "Optimal. The maximum flow is {value}, and a minimum cut has {nodes}.", value=problem.value(flows), nodes=nodes
    )
    words = "All flow must leave those nodes, and the arcs that do can carry only {capacity}."
    proof = Message(words, capacity=summed([problem.arcs[k][2] for k in leaving]))
    return Conclusion(headline, [proof], board(problem, flows, leaving))
