"""A step of Dijkstra's, a round of Bellman's, and the path or the cycle at the end."""

from collections.abc import Collection, Sequence
from typing import Any

from pivot_tutor.activities.topics.graphs import picture
from pivot_tutor.activities.topics.words import known, some, summed, text
from pivot_tutor.maths.network.paths import Labels, Paths
from pivot_tutor.maths.numbers import total
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Objection, any_of
from pivot_tutor.tutor.stages.stage import Answer, Stage
from pivot_tutor.tutor.stages.tables import ENDLESS, Entries, Several
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Factor, Message, Series, Table, paragraph

_NEAREST = Message("Finish the unfinished node with the least label.")


def _lowering(paths: Paths) -> Message:
    near, far = ("tail", "head") if paths.is_from_root else ("head", "tail")
    return Message(f"An arc lowers the label at its {far} to the one at its {near} plus its length, if that is less.")


def way(paths: Paths) -> Message:
    return Message("from {root}" if paths.is_from_root else "to {root}", root=paths.nodes[paths.root])


def board(paths: Paths, labels: Labels, finished: Collection[int] = (), thick: Collection[int] = ()) -> list[Block]:
    said = [
        ENDLESS if label is None else Message("[{label}]" if k in finished else "{label}", label=label)
        for k, label in enumerate(labels)
    ]
    caption = "Each node shows its label" + (", in brackets if it is finished." if finished else ".")
    caption += " Thick arcs are the shortest paths." if thick else ""
    return picture(paths, "Length", Message(caption), labels=said, thick=thick)


def _labels(paths: Paths, nodes: Sequence[int], key: Labels, **others: Any) -> Entries:
    names, how = [text(paths.nodes[k]) for k in nodes], "Write inf for a node that is not reached yet."
    return Entries(Message("The labels"), tuple(key[k] for k in nodes), names=names, none="infinity", how=how, **others)


def _offers(paths: Paths, labels: Labels, through: Collection[int] | None = None) -> Message:
    found = []
    for k, far, _ in paths.offers(labels, through):
        near, _, length = paths.outwards[k]
        found.append(
            Message("${label} + {length}$ for {node}", label=labels[near], length=Factor(length), node=paths.nodes[far])
        )
    return Message("Lower are: {found}.", found=some(found)) if found else Message("No arc offers less.")


def finishing(paths: Paths, labels: Labels, finished: Collection[int], number: int) -> Stage:
    """Which labels are right depends on the node, so the stage checks the two together."""
    nearest, waiting = paths.nearest(labels, finished), [k for k in range(len(labels)) if k not in finished]
    key = paths.relaxed(labels, nearest[:1])

    def check(answer: Answer) -> Objection | None:
        node = int(answer["node"]) - 1
        arcs = {far: length for near, far, length in paths.outwards if near == node}
        bare = tuple(arcs.get(k, label) for k, label in enumerate(labels))
        always = tuple(labels[node] + arcs[k] if k in arcs else label for k, label in enumerate(labels))
        slips = {"label_overwritten": always, "label_not_added": bare}
        results = {slip: tuple(result[k] for k in waiting) for slip, result in slips.items()}
        return _labels(paths, waiting, paths.relaxed(labels, [node]), **known(_lowering(paths), **results)).objection(
            answer["labels"]
        )

    choice = Choice(
        Message("Finish"),
        str(nearest[0] + 1),
        options={str(k + 1): text(paths.nodes[k]) for k in waiting},
        check=lambda chosen: None if int(chosen) - 1 in nearest else Objection("not_the_nearest", _NEAREST),
    )
    return Stage(
        name=f"finish-{number}",
        skill="dijkstra_step",
        prompt=Message("Which node is finished next, and what are the labels after that?"),
        board=board(paths, labels, finished),
        blanks={"node": choice, "labels": _labels(paths, waiting, key, check=any_of)},
        check=check,
        principle=paragraph([_NEAREST, _lowering(paths)]),
        clue=paragraph([Message("Finish {node}.", node=paths.nodes[nearest[0]]), _offers(paths, labels, nearest[:1])]),
    )


def bellman_round(paths: Paths, labels: Labels, number: int) -> Stage:
    key, in_turn = paths.relaxed(labels), labels
    for node in range(len(labels)):
        in_turn = paths.relaxed(in_turn, [node])
    rule = Message("All labels of a round come from those of the round before.")
    return Stage(
        name=f"round-{number}",
        skill="bellman_round",
        prompt=Message("What are the labels after round {number}?", number=number),
        board=board(paths, labels),
        blanks={"labels": _labels(paths, range(len(labels)), key, **known(rule, labels_of_this_round=in_turn))},
        principle=paragraph([_lowering(paths), rule]),
        clue=_offers(paths, labels),
        why=Message("Nothing has changed, so the labels are final.") if key == labels else None,
    )


def asked_about(paths: Paths, labels: Labels) -> int | None:
    """The goal, or else the node with the most arcs on its way."""
    tree = paths.tree(labels)
    node = max(tree, key=lambda k: len(tree[k])) if paths.goal is None else paths.goal
    return node if tree.get(node) else None


def path(paths: Paths, labels: Labels, node: int) -> Stage:
    key = paths.tree(labels)[node]

    def check(ticked: frozenset[str]) -> Objection | None:
        left, at = {int(name) - 1 for name in ticked}, paths.root
        length = total(paths.arcs[k][2] for k in left)
        while len(onward := [k for k in left if paths.outwards[k][0] == at]) == 1:
            left, at = left - set(onward), paths.outwards[onward[0]][1]
        if left or at != node:
            return Objection(WRONG, Message("These arcs are not one path between those two nodes."))
        longer = Message(
            "That path has the length {length}, and the label is {label}.", length=length, label=labels[node]
        )
        return None if length == labels[node] else Objection("path_not_shortest", longer)

    start, end = (paths.nodes[k] for k in ((paths.root, node) if paths.is_from_root else (node, paths.root)))
    options = {str(k): text(title) for k, title in enumerate(paths.titles, 1)}
    ticks = frozenset(str(k + 1) for k in key)
    return Stage(
        name="path",
        skill="tracing_a_path",
        prompt=Message(
            "The labels are final. Which arcs make a shortest path from {start} to {end}?", start=start, end=end
        ),
        board=board(paths, labels),
        blanks={"arcs": Several(Message("The arcs"), ticks, options=options, check=check, how="Tick one whole path.")},
        principle=Message("On a shortest path, the labels at the ends of each arc differ by just its length."),
        clue=Message("One such path ends with {arc}.", arc=paths.titles[key[-1]]),
    )


def route(paths: Paths, arcs: Sequence[int]) -> Series:
    return Series(paths.nodes_along(arcs), "→", "→")


def conclusion(paths: Paths, labels: Labels) -> Conclusion:
    if min(length for _, _, length in paths.arcs) < 0 and (cycle := paths.negative_cycle()):
        length = summed([paths.arcs[k][2] for k in cycle])
        proof = Message("The cycle {cycle} has the length {length}.", cycle=route(paths, cycle), length=length)
        drawn = picture(paths, "Length", Message("The thick arcs are the cycle."), thick=cycle)
        return Conclusion(Message("Unbounded. The labels fall for ever, so there is no shortest way."), [proof], drawn)
    tree, goal = paths.tree(labels), paths.goal
    found = some(Message("{node}: {label}", node=paths.nodes[k], label=labels[k]) for k in sorted(tree) if tree[k])
    headline = Message("The distances {way} are: {found}.", way=way(paths), found=found)
    if goal is not None and tree.get(goal):
        headline = Message(
            "A shortest path is {path}, of length {length}.", path=route(paths, tree[goal]), length=labels[goal]
        )
    elif goal is not None and goal not in tree:
        headline = Message("Infeasible. No path leads {way} to {goal}.", way=way(paths), goal=paths.nodes[goal])
    proof = Message(
        "No arc can lower a label, so no path is shorter than its label. And each label has a path that long."
    )
    rows = [
        [name, *([labels[k], route(paths, tree[k])] if k in tree else [ENDLESS, "none"])]
        for k, name in enumerate(paths.nodes)
        if k != paths.root
    ]
    thick = {k for arcs in tree.values() for k in arcs}
    return Conclusion(
        headline, [proof], [*board(paths, labels, thick=thick), Table(["Node", "Distance", "Path"], rows)]
    )
