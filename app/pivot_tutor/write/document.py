"""A worked solution or a worksheet as a list of blocks, and its plain text and LaTeX."""

import textwrap
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.model import Model
from pivot_tutor.write.grid import Grid, Gridded, grid_as_latex, grid_as_text
from pivot_tutor.write.latex import RULE, LatexWriter, array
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


Block = Heading | Message | Table | Model | Tagged | Dictionary | Pivoted | Gridded


class Section(NamedTuple):
    """Blocks about one problem as its method lays it out, whose variables a notation may rename."""

    subject: object
    blocks: Iterable[Block]


def as_text(sections: Iterable[Section], notation: Notation) -> Iterator[str]:
    """One block after another, so that a long run prints as it goes."""
    for subject, blocks in sections:
        writer = TextWriter(notation, subject)
        for block in blocks:
            yield _text_block(writer, block) + "\n\n"


def _text_block(writer: TextWriter, block: Block) -> str:
    if isinstance(block, Heading):
        return (
            f"{block.text}\n{'=' * len(block.text)}" if block.starts_page else f"{block.text}\n{'-' * len(block.text)}"
        )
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


_ACCENTED_VOWELS = "àáâãäèéêëìíîïòóôõöùúûüýÿÀÁÂÃÄÈÉÊËÌÍÎÏÒÓÔÕÖÙÚÛÜÝ"
_PREAMBLE = r"""\documentclass[11pt]{article}
\usepackage{iftex}
\ifPDFTeX
\usepackage[utf8]{inputenc}
%s\fi
\usepackage{amsmath,graphicx}
\usepackage[margin=2.2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\arraycolsep}{2.5pt}
\raggedright
%% A display that shrinks if it is wider than the page.
\newsavebox{\displaybox}
\newcommand{\display}[1]{\sbox{\displaybox}{$#1$}\par\nopagebreak\smallskip
  \centerline{\ifdim\wd\displaybox>\linewidth\resizebox{\linewidth}{!}{\usebox{\displaybox}}%%
  \else\usebox{\displaybox}\fi}\smallskip\par}
\begin{document}

"""


def as_latex(sections: Iterable[Section], notation: Notation) -> str:
    """A whole document that needs only the packages of a basic TeX installation."""
    written = [_latex_block(LatexWriter(notation, subject), b) for subject, blocks in sections for b in blocks]
    body = unicodedata.normalize("NFC", "\n\n".join(written)).removeprefix("\\clearpage\n")
    # pdfTeX stops at a letter that it has no glyph for; XeTeX and LuaTeX do not.
    foreign = sorted({letter for letter in body if not _is_in_every_tex(letter)})
    fallbacks = "".join(f"\\DeclareUnicodeCharacter{{{ord(c):04X}}}{{(U+{ord(c):04X})}}\n" for c in foreign)
    return _PREAMBLE % fallbacks + body + "\n\n\\end{document}\n"


def _is_in_every_tex(letter: str) -> bool:
    return letter.isascii() or letter in "–—‘’“”…§ßøØæÆœŒłŁçÇñÑåÅčČšŠžŽřŘěĚćĆńŃśŚźŹőŐűŰ" + _ACCENTED_VOWELS


def _latex_block(writer: LatexWriter, block: Block) -> str:
    if isinstance(block, Heading):
        return ("\\clearpage\n\\section*" if block.starts_page else "\\subsection*") + f"{{{writer.words(block.text)}}}"
    if isinstance(block, Message):
        return writer.say(block)
    if isinstance(block, Table):
        titles, *cells = (
            " & ".join(rf"\quad\text{{{writer.say(c)}}}" for c in row) for row in (block.titles, *block.rows)
        )
        return _display(array("r" * len(block.rows[0]), [titles, RULE + cells[0], *cells[1:]] if titles else cells))
    if isinstance(block, Model | Tagged):
        rows, signs = statement(writer, block)
        body = [" & ".join([rf"\text{{{writer.words(caption)}}}\quad", *cells]) for caption, cells in rows]
        width = len(rows[0][1])
        body.append(rf" & \multicolumn{{{width}}}{{r}}{{\text{{{signs}}}}}")
        return _display(array("l" + "r" * width, body))
    if isinstance(laid := laid_out(writer, block), Grid):
        return _display(grid_as_latex(writer, laid))
    return _display(writer.dictionary(lines(laid, notation=writer.notation)))


def _display(math: str) -> str:
    return f"\\display{{\n{math}\n}}"
