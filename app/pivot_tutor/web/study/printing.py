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
MOST_FOOTERS = 1000  # any further versions number their pages straight on

# Chromium cannot restart the counter of pages. So each version has a named page, with a counter of its own.
_FOOTER = """
.version-%(k)d { page: version-%(k)d; }
@page version-%(k)d {
  counter-increment: version-%(k)d;
  @bottom-right { content: "Version %(k)d, page " counter(version-%(k)d); }
}
"""


def version_footers(versions: int) -> str:
    """A style sheet. A served page links to it, since its policy forbids styles of its own."""
    return "".join(_FOOTER % {"k": version} for version in range(1, versions + 1))


def printed(sections: Iterable[Section], kind: Format, notation: Notation, title: str, root: str | None = None) -> str:
    """Without a `root` to fetch its styles from, a page carries them inside."""
    if kind == "txt":
        return "".join(as_text(sections, notation))
    if kind == "tex":
        return as_latex(sections, notation)
    sections = list(sections)
    versions = min(max(section.version or 0 for section in sections), MOST_FOOTERS)
    styles = _styles(versions) if root is None else ""
    values = {"sections": sections, "notation": notation, "title": title, "styles": styles, "versions": versions}
    return render("print.html", root or "", **values)


def _styles(versions: int) -> str:
    sheets = [folder("static") / "css" / f"{name}.css" for name in ("math", "print")]
    return "".join(sheet.read_text(encoding="utf-8") for sheet in sheets) + version_footers(versions)


def printed_worksheet(
    catalogue: Catalogue, sheet: Worksheet, key: bool, kind: Format, notation: Notation, root: str | None = None
) -> str:
    return printed(sheet.sections(catalogue, key), kind, notation, sheet.title + (": key" if key else ""), root)
