import random
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import networkx
import pytest

from helpers import drawn, moved, said, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.network.exercises import KINDS as NETWORK_KINDS
from pivot_tutor.activities.network.tables import tables
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.network.layout import crosses, grazes, places
from pivot_tutor.read import read
from pivot_tutor.tutor.sources import Run
from pivot_tutor.tutor.worked import result as solved
from pivot_tutor.write.files import as_lp, as_text
from pivot_tutor.write.writer import Writer

ARCS = "a: 5\nb: 0\nc: -5\na -> b: 1\nb -> c: 1/2\na -> c: 3 tree"
DIMACS = "c a file\np min 3 3\nn 1 5\nn 3 -5\na 1 2 0 9 1\na 2 3 0 5 0.5\na 1 3 0 -1 3\n"


def result(problem, **options):
    return solved(Run(problem=problem, **options).setup(CATALOGUE))


def random_network(seed):
    draw = random.Random(seed)
    nodes = "abcdefg"[: draw.randint(2, 7)]
    ends = [draw.sample(pair, 2) for pair in pairwise(nodes)] + draw.choices(list(permutations(nodes, 2)), k=seed % 11)
    supplies = [draw.randint(-3, 3) for _ in nodes[1:]]
    arcs = [[*pair, draw.randint(-2, 7)] for pair in ends]
    return {"supplies": dict(zip(nodes, [-sum(supplies), *supplies], strict=True)), "arcs": arcs}


def by_networkx(network):
    graph = networkx.MultiDiGraph()
    graph.add_nodes_from((node, {"demand": -supply}) for node, supply in network["supplies"].items())
    graph.add_weighted_edges_from(network["arcs"])
    if networkx.negative_edge_cycle(graph):  # its simplex may not end on these, so only feasibility is asked
        networkx.set_edge_attributes(graph, 0, "weight")
        status = "unbounded"
    else:
        status = "optimal"
    try:
        cost = networkx.network_simplex(graph)[0]
    except networkx.NetworkXUnfeasible:
        return "infeasible", None
    return status, str(cost) if status == "optimal" else None


@pytest.mark.parametrize("method", ["dual-primal", "primal-dual", "self-dual", "free"])
def test_every_end_agrees_with_networkx_and_has_its_proof(method):
    statuses = set()
    for network in map(random_network, range(250)):
        found, arcs = result({"network": network}, method=method), network["arcs"]
        assert (found.status, found.objective) == by_networkx(network), network
        statuses.add(found.status)
        if found.cut:
            assert sum(network["supplies"][node] for node in found.cut) < 0
            assert not any(tail not in found.cut and head in found.cut for tail, head, _ in arcs)
        elif found.cycle:
            assert sum(min(arc[2] for arc in arcs if tuple(arc[:2]) == ends) for ends in pairwise(found.cycle)) < 0
        else:
            y = {node: Fraction(value) for node, value in found.potentials.items()}
            slacks = [y[tail] + cost - y[head] for tail, head, cost in arcs]
            assert all(z >= 0 and z * Fraction(x) == 0 for z, x in zip(slacks, found.flows, strict=True))
    assert len(statuses) == 3


@pytest.mark.parametrize(
    ("example_name", "enter", "leave", "slip", "words"),
    [
        ("network", "a,c", "g,e", "off_cycle", "a→c closes the cycle a–c–b–f–a, and g→e is not on it"),
        ("network", "a,c", "f,a", "wrong_direction", "f→a points the same way as a→c"),
        ("network", "a,c", "b,c", "not_least_flow", "b→c carries 6, but f→b only 3"),
        ("network", "b,e", "g,e", "arc_gains_nothing", "The dual slack of b→e is 21"),
        (None, "a,c", "b,a", "no_bridge", "Taking out b→a parts {b} from {a, c, d}"),
        (None, "b,c", "b,a", "wrong_direction", "crosses the cut in the same direction"),
        (None, "d,b", "b,a", "not_least_slack", "d→b has the dual slack 7, but a→b only 3"),
        (None, "a,c", "a,d", "no_bridge", "does not bridge"),
    ],
)
def test_a_wrong_pick_is_explained_with_the_networks_own_numbers(example_name, enter, leave, slip, words):
    dual = "a: 4\nb: -2\nc: -1\nd: -1\nb->a 1 *\na->c 1 *\na->d 1 *\na->b 2\nd->b 5\nb->c 9\na->c 4"
    enter = "a,c,2" if enter == "a,c" and not example_name else enter
    session = moved(session_of(example_name or {"text": dual}, mode="practice"), f"x[{enter}] x[{leave}]")
    assert (session.feedback.verdict.slip, session.mistakes) == (slip, 1)
    assert words in said(session)


def test_an_arc_list_a_dimacs_file_and_our_exports_agree():
    loose = 'Network\nsupply a 5\nc demand 5  # shop\narcs:\na → b 1\nb->c, cost 0.5\n"a" --> c: 3\ntree: a->c'
    problem = read(ARCS).problem
    texts = (ARCS, loose, DIMACS, as_text(problem), as_lp(problem))
    assert {result({"text": text}).objective for text in texts} == {"15/2"}
    assert (read(as_text(problem)).problem, problem.network.tree) == (problem, (0, 2))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (ARCS.replace("a: 5", "a: 7"), "Supply exceeds demand by 2"),
        (ARCS + "\nc -> c: 1", "to itself"),
        (ARCS + "\nc -> a", "one cost"),
        (ARCS + "\nc -> a: 1,5", "no commas"),
        (ARCS + "\nc -> a: 1 tree", "closes a cycle"),
        (ARCS + "\nb: 0", "given twice"),
        (DIMACS.replace("0 9 1", "1 9 1"), "Lower bounds"),
        (DIMACS.replace("p min", "p sp"), "only “p min”"),
        (DIMACS.replace("3 3", "3 4"), "cut short"),
    ],
)
def test_what_cannot_be_solved_as_given_is_refused(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def faults(network):
    at = dict(zip(network.supplies, places(network), strict=True))
    segments = [(at[arc.tail], at[arc.head]) for arc in network.arcs]
    crossings = [pair for pair in combinations(segments, 2) if crosses(*pair[0], *pair[1])]
    return crossings + [node for segment in segments for node in at.values() if grazes(*segment, node)]


@pytest.mark.parametrize("nodes", range(5, 10))
@pytest.mark.parametrize("kind", NETWORK_KINDS)
def test_an_exercise_draws_without_crossings_and_needs_its_method(kind, nodes):
    for index in range(1, 6):
        exercise = {"kind": kind, "seed": "test", "index": index, "nodes": nodes}
        problem = drawn(**exercise)
        assert (len(problem.network.supplies), faults(problem.network)) == (nodes, [])
        assert (min(problem.b) >= 0, max(problem.c) <= 0) == (kind == "network-primal", kind == "network-dual")
        assert 1 <= result({"exercise": exercise}).pivots <= 3


def test_a_typed_network_is_laid_out_without_crossings_where_that_is_easy():
    assert faults(read(as_text(CATALOGUE.example("shortest-path").problem)).problem.network) == []


@pytest.mark.parametrize(
    ("name", "cost"), [("network", "1109"), ("transportation", "305"), ("assignment", "10"), ("shortest-path", "32")]
)
def test_the_examples_have_their_optima(name, cost):
    network = CATALOGUE.example(name).problem.network
    plain = {
        "supplies": {k: int(v) for k, v in network.supplies.items()},
        "arcs": [(*a[:2], int(a[2])) for a in network.arcs],
    }
    assert result({"example": name}).objective == by_networkx(plain)[1] == cost


def test_in_phase_one_the_real_flows_are_carried_along():
    session = session_of({"text": "a: 1\nb: -1\nb -> a: 1\na -> b: 3\nb -> a: 0"}, method="primal-dual")
    (table,) = tables(session.setup.problem.network, session.state.position.dictionary)
    assert [Writer().say(cell) for cell in (table.titles[-1], *table.rows[0])] == ["Real", "b→a", "1", "1", "", "−1"]
