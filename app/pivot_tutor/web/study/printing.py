"""Documents as text, LaTeX or a page to print. These run in a worker process or from the command line."""

from collections.abc import Iterable
from typing import Literal

from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.web.pages import folder, render
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.notation import Notation

Format = Literal["txt", "tex", "html"]
FORMATS: tuple[Format, ...] = ("txt", "tex", "html")


def printed(sections: Iterable[Section], kind: Format, notation: Notation, title: str, root: str | None = None) -> str:
    """Without a `root` to fetch its styles from, a page carries them inside."""
    if kind == "txt":
        return "".join(as_text(sections, notation))
    if kind == "tex":
        return as_latex(sections, notation)
    sheets = [] if root is not None else [folder("static") / "css" / f"{name}.css" for name in ("math", "print")]
    styles = "".join(sheet.read_text(encoding="utf-8") for sheet in sheets)
    return render("print.html", root or "", sections=sections, notation=notation, title=title, styles=styles)


def printed_worksheet(
    catalogue: Catalogue, sheet: Worksheet, key: bool, kind: Format, notation: Notation, root: str | None = None
) -> str:
    return printed(sheet.sections(catalogue, key), kind, notation, sheet.title + (": key" if key else ""), root)
