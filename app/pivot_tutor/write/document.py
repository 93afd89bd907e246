"""A worked solution or a worksheet as a list of blocks, and its plain text and LaTeX."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.model import Model
from pivot_tutor.write.diagram import Diagram, placed
from pivot_tutor.write.diagram_latex import diagram_latex
from pivot_tutor.write.figure import Figure
from pivot_tutor.write.figure_latex import figure_latex
from pivot_tutor.write.grid import Grid, Gridded, grid_as_latex, grid_as_text
from pivot_tutor.write.latex import RULE, LatexWriter, array
from pivot_tutor.write.latex_preamble import whole_document
from pivot_tutor.write.layout import lines
from pivot_tutor.write.message import Message, Table
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.statement import Tagged, statement
from pivot_tutor.write.tableau import Pivoted, tableau
from pivot_tutor.write.text import TextWriter, aligned
from pivot_tutor.write.writer import Writer


class Heading(NamedTuple):
    text: str
    starts_page: bool = False


class Together(NamedTuple):
    """Blocks that are not split across pages, and room under them for so many lines of handwriting."""

    blocks: Sequence["Block"]
    blank_lines: int = 0


class PageBreak:
    pass


Block = (
    Heading
    | Message
    | Table
    | Model
    | Tagged
    | Dictionary
    | Pivoted
    | Gridded
    | Diagram
    | Figure
    | Together
    | PageBreak
)


class Section(NamedTuple):
    """Blocks about one problem as its method lays it out, whose variables a notation may rename."""

    subject: object
    blocks: Iterable[Block]
    version: int | None = None  # of a worksheet that has several, each of which numbers its own pages


_BLANK_LINES_FOR_A_PAGE = 16  # plain text has no pages


def as_text(sections: Iterable[Section], notation: Notation) -> Iterator[str]:
    """One block after another, so that a long run prints as it goes."""
    for subject, blocks, _ in sections:
        writer = TextWriter(notation, subject)
        for block in blocks:
            yield _text_block(writer, block) + "\n\n"


def _text_block(writer: TextWriter, block: Block) -> str:
    if isinstance(block, Heading):
        return (
            f"{block.text}\n{'=' * len(block.text)}" if block.starts_page else f"{block.text}\n{'-' * len(block.text)}"
        )
    if isinstance(block, PageBreak):
        return "\n" * _BLANK_LINES_FOR_A_PAGE
    if isinstance(block, Together):
        return "\n\n".join(_text_block(writer, each) for each in block.blocks) + "\n" * block.blank_lines
    if isinstance(block, Diagram):
        return "\n\n".join(_text_block(writer, table) for table in block.tables)
    if isinstance(block, Figure):
        return _text_block(writer, Message("In the picture: {caption}", caption=block.caption))
    if isinstance(block, Message):
        return textwrap.fill(writer.say(block), 100, break_long_words=False, break_on_hyphens=False)
    if isinstance(block, Table):
        shown = "\n".join(
            aligned([[f" {writer.say(cell)}" for cell in row] for row in (block.titles, *block.rows) if row])
        )
    elif isinstance(block, Model | Tagged):
        rows, signs = statement(writer, block)
        width = max(len(caption) for caption, _ in rows)
        body = aligned([[caption.ljust(width), *cells] for caption, cells in rows])
        shown = "\n".join([*body, f"{' ' * width} {signs}"])
    elif isinstance(laid := laid_out(writer, block), Grid):
        shown = grid_as_text(writer, laid)
    else:
        shown = writer.dictionary(lines(laid, notation=writer.notation))
    return textwrap.indent(shown, "    ")


def laid_out(writer: Writer, block: Dictionary | Pivoted | Gridded) -> Grid | Dictionary:
    if isinstance(block, Gridded):
        return block.grid(writer)
    if writer.notation.view == "tableau":
        return tableau(writer, block)
    return block.dictionary if isinstance(block, Pivoted) else block


_NARROWEST_CAPTION = 200  # points
_ROWS_ON_A_PAGE = 30


def as_latex(sections: Iterable[Section], notation: Notation) -> str:
    """A whole document that needs only the packages of a basic TeX installation."""
    written = [_latex_block(LatexWriter(notation, subject), b) for subject, blocks, _ in sections for b in blocks]
    return whole_document("\n\n".join(written))


def _latex_block(writer: LatexWriter, block: Block) -> str:
    if isinstance(block, Heading):
        return ("\\opening" if block.starts_page else "\\subsection*") + f"{{{writer.words(block.text)}}}"
    if isinstance(block, Message):
        return writer.say(block)
    if isinstance(block, PageBreak):
        return "\\clearpage"
    if isinstance(block, Together):
        kept = "\n\n".join(_latex_block(writer, each) for each in block.blocks)
        return f"\\begin{{together}}{{{block.blank_lines}}}\n{kept}\n\\end{{together}}"
    if isinstance(block, Diagram):
        return _latex_diagram(writer, block)
    if isinstance(block, Figure):
        return _panels([figure_latex(writer, block)])
    if isinstance(block, Table):
        parts = _latex_table(writer, block)
        return _display(parts[0]) if len(parts) == 1 else _panels(f"${part}$" for part in parts)
    if isinstance(block, Model | Tagged):
        rows, signs = statement(writer, block)
        body = [" & ".join([rf"\text{{{writer.words(caption)}}}\quad", *cells]) for caption, cells in rows]
        width = len(rows[0][1])
        body.append(rf" & \multicolumn{{{width}}}{{r}}{{\text{{{signs}}}}}")
        return _display(array("l" + "r" * width, body))
    if isinstance(laid := laid_out(writer, block), Grid):
        return _display(grid_as_latex(writer, laid))
    return _display(writer.dictionary(lines(laid, notation=writer.notation)))


def _latex_table(writer: LatexWriter, table: Table) -> list[str]:
    """An array cannot run over a page, so a long table comes in parts."""
    titles, *rows = (" & ".join(rf"\quad\text{{{writer.say(c)}}}" for c in row) for row in (table.titles, *table.rows))
    parts = [rows[k : k + _ROWS_ON_A_PAGE] for k in range(0, len(rows), _ROWS_ON_A_PAGE)]
    columns = "r" * len(table.rows[0])
    return [array(columns, [titles, RULE + part[0], *part[1:]] if titles else part) for part in parts]


def _latex_diagram(writer: LatexWriter, diagram: Diagram) -> str:
    tables = [f"${part}$" for table in diagram.tables for part in _latex_table(writer, table)]
    if not (drawing := placed(diagram, writer.notation)):
        return _panels(tables)
    figure = (
        f"\\parbox{{{max(drawing.width, _NARROWEST_CAPTION):.1f}pt}}{{\\centering\n{diagram_latex(writer, drawing)}\n"
        f"\\par\\medskip\\footnotesize {writer.say(diagram.caption)}\\par}}"
    )
    return "\\nopagebreak\n" + _panels([figure, *tables])


def _panels(boxes: Iterable[str]) -> str:
    return "\\begin{panels}\n" + "".join(f"\\panel{{{box}}}%\n" for box in boxes) + "\\end{panels}"


def _display(math: str) -> str:
    return f"\\display{{\n{math}\n}}"
