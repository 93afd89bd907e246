"""The blocks of a document as HTML. Everything returned here is already escaped."""

from collections.abc import Iterable, Sequence
from html import escape

from pivot_tutor.maths.model import Model
from pivot_tutor.write.diagram import Diagram, placed
from pivot_tutor.write.diagram_svg import diagram_svg
from pivot_tutor.write.document import Block, Heading, PageBreak, Together, laid_out
from pivot_tutor.write.figure import Figure
from pivot_tutor.write.figure_svg import figure_svg
from pivot_tutor.write.grid import Grid
from pivot_tutor.write.html import HtmlWriter
from pivot_tutor.write.html_tables import grid_table, table
from pivot_tutor.write.message import Message, Table
from pivot_tutor.write.statement import Tagged, statement


def block_html(writer: HtmlWriter, block: Block) -> str:
    if isinstance(block, Heading):
        return _element("h1" if block.starts_page else "h2", escape(block.text))
    if isinstance(block, Message):
        return _element("p", writer.say(block))
    if isinstance(block, PageBreak):
        return '<hr class="page-break">'
    if isinstance(block, Together):
        return _together(writer, block)
    if isinstance(block, Diagram):
        return _diagram(writer, block)
    if isinstance(block, Figure):
        return f'<figure class="plane">{figure_svg(block)}{_element("figcaption", writer.say(block.caption))}</figure>'
    if isinstance(block, Table):
        inner = _plain_table(writer, block)
    elif isinstance(block, Model | Tagged):
        inner = _statement(writer, block)
    elif isinstance(laid := laid_out(writer, block), Grid):
        inner = grid_table(writer, laid)
    else:
        inner = table(writer, laid)
    return f'<div class="scroll" tabindex="0">{inner}</div>'


def _element(tag: str, inner: str) -> str:
    return f"<{tag}>{inner}</{tag}>"


def _cells(written: Iterable[str]) -> str:
    return "".join(_element("td", cell) for cell in written)


def _together(writer: HtmlWriter, together: Together) -> str:
    """The room is made of empty lines, since the pages' policy forbids a style attribute with its height."""
    kept = "".join(block_html(writer, block) for block in together.blocks)
    room = f'<div class="room" aria-hidden="true">{"<br>" * together.blank_lines}</div>' if together.blank_lines else ""
    return f'<div class="together">{kept}{room}</div>'


def _diagram(writer: HtmlWriter, diagram: Diagram) -> str:
    tables = "".join(block_html(writer, shown) for shown in diagram.tables)
    if not (drawing := placed(diagram, writer.notation)):
        return tables
    figure = _element("figure", diagram_svg(drawing) + _element("figcaption", writer.say(diagram.caption)))
    return f'<div class="diagram">{figure}{tables}</div>'


def _plain_table(writer: HtmlWriter, shown: Table) -> str:
    def row(cells: Sequence[object]) -> str:
        head = f'<th scope="row">{writer.say(cells[0])}</th>' if shown.is_grid else ""
        return head + _cells(map(writer.say, cells[bool(head) :]))

    titles = "".join(
        f'<th scope="col">{said}</th>' if said or not shown.is_grid else "<td></td>"
        for said in map(writer.say, shown.titles)
    )
    body = "\n".join(_element("tr", each) for each in [titles, *map(row, shown.rows)] if each)
    return f'<table class="numbers{" ruled-grid" if shown.is_grid else ""}">{body}</table>'


def _statement(writer: HtmlWriter, model: Model | Tagged) -> str:
    lines, signs = statement(writer, model)
    rows = [
        (f'<th scope="row">{escape(caption)}</th>' if caption else "<td></td>") + _cells(cells)
        for caption, cells in lines
    ]
    rows.append(f'<td></td><td colspan="{len(lines[0][1])}" class="signs">{signs}</td>')
    return '<table class="statement">' + "\n".join(_element("tr", row) for row in rows) + "</table>"
