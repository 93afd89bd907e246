from itertools import combinations, pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.network.examples import EXAMPLES
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.sources import Run
from pivot_tutor.tutor.worked import solution_blocks
from pivot_tutor.write.diagram import NODE_HEIGHT, Arrow, Diagram, Node, placed
from pivot_tutor.write.diagram_svg import diagram_svg
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.html_blocks import block_html
from pivot_tutor.write.message import Message, Table
from pivot_tutor.write.notation import Notation

SMALL = "network\nsupply a 3\ndemand c 3\na -> b 1 *\nb -> c 2 *\na -> c -1/2"


def diagrams(setup):
    return [block for block in solution_blocks(setup) if isinstance(block, Diagram)]


def typed(text):
    return Run(problem={"text": text}).setup(CATALOGUE)


def drawn(nodes, ends):
    arrows = [Arrow(tail, head, -10, is_thick=False) for tail, head in ends]
    return Diagram([Node(name, 0, at) for name, at in nodes.items()], arrows, Message(""), [Table(["Arc"], [["a"]])])


def is_inside(points, centre, width, height):
    return ((abs(points.real - centre.real) < width / 2) & (abs(points.imag - centre.imag) < height / 2)).any()


def assert_clear(diagram):
    drawing = placed(diagram, Notation())
    labels = [shaft.label for shaft in drawing.shafts] + [label for oval in drawing.ovals for label in oval.labels]
    lines = [line for shaft in drawing.shafts for line in (*shaft.lines, [shaft.lines[-1][-1], shaft.tip])]
    ink = np.concatenate([np.linspace(start, end, 100) for line in lines for start, end in pairwise(line)])
    for first, second in combinations(labels, 2):
        assert not is_inside(np.array(first.centre), second.centre, first.width + second.width, first.size + 1)
    assert [label for label in labels if is_inside(ink, label.centre, label.width, label.size)] == []
    assert [oval for oval in drawing.ovals if (abs(ink - oval.centre) < NODE_HEIGHT / 2 - 0.1).any()] == []
    assert 0 < ink.real.min() <= ink.real.max() < drawing.width <= 480
    assert 0 < ink.imag.min() <= ink.imag.max() < drawing.height


@pytest.mark.parametrize("nodes", range(5, 10))
def test_every_tree_of_a_seeded_network_is_drawn_with_nothing_touching_a_label(nodes):
    for kind in ("network-primal", "network-self-dual"):  # the second has the longest labels
        for index in (1, 2):
            found = diagrams(CATALOGUE.draw(Recipe(kind=kind, nodes=nodes), "drawn", index))
            assert len(found) > 2
            for diagram in found:
                assert_clear(diagram)


@pytest.mark.parametrize("name", EXAMPLES)
def test_so_is_every_tree_of_the_gallery(name):
    for diagram in diagrams(CATALOGUE.example(name)):
        assert_clear(diagram)


def test_arcs_bend_round_a_node_and_apart_from_each_other():
    assert_clear(drawn({"a": (0, 0), "b": (300, 0), "c": (600, 0)}, [(0, 1), (1, 2), (0, 2)]))
    assert_clear(drawn({"a": (0, 0), "b": (600, 0)}, [(0, 1), (1, 0), (0, 1)]))


def test_the_problem_shows_costs_and_the_starting_tree_and_the_last_drawing_shows_the_optimal_flow():
    def arcs(diagram):
        drawing = placed(diagram, Notation())

        def nearest(point):
            return min(drawing.ovals, key=lambda oval: abs(oval.centre - point)).labels[0].text

        return {nearest(s.lines[0][0]) + nearest(s.tip): (s.label.text, s.is_thick) for s in drawing.shafts}

    problem, *_, last = diagrams(typed(SMALL))
    assert {node.name: node.value for node in problem.nodes} == {"a": 3, "b": 0, "c": -3}
    assert arcs(problem) == {"ab": ("1", True), "bc": ("2", True), "ac": ("−1/2", False)}
    assert arcs(last)["ac"] == ("3", True)


def test_a_name_stays_text_in_svg_and_the_tree_is_marked_by_thickness():
    problem = diagrams(typed(SMALL.replace(" b", ' "<b>&"').replace("\nb", '\n"<b>&"')))[0]
    svg = ElementTree.fromstring(diagram_svg(placed(problem, Notation())))
    assert "<b>&" in [text.text for text in svg.iter("text")]
    thickness = [float(arrow.find("polyline").get("stroke-width")) for arrow in svg.findall("g[@class='arrow']")]
    assert thickness[0] == thickness[1] > 3 * thickness[2]
    assert not any("style" in element.attrib for element in svg.iter())


def test_the_tables_stay_beside_a_drawing_and_stand_alone_where_it_cannot_be_clear():
    for at, is_drawn in (((600, 0), True), ((0, 0), False)):
        diagram = drawn({"a": (0, 0), "b": at}, [(0, 1)])
        sections, html = [Section(None, [diagram])], block_html(HtmlWriter(), diagram)
        latex = as_latex(sections, Notation()).partition(r"\begin{document}")[2]
        assert ("<svg" in html, "{picture}" in latex) == (is_drawn, is_drawn)
        assert all("Arc" in written for written in (html, latex, *as_text(sections, Notation())))


def test_a_large_network_is_tables_in_parts_that_fit_a_page():
    setup = typed("network\n" + "\n".join(f"n{k} -> n{k + 1} 1" for k in range(35)))
    blocks = list(setup.activity.problem_blocks(setup))
    assert [type(block) for block in blocks if not isinstance(block, Message)] == [Table, Table]
    latex = as_latex([Section(None, blocks)], Notation())
    assert (latex.count(r"\begin{array}"), latex.count(r"\to ")) == (4, 35)
