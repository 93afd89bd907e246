import shutil
import subprocess

import pytest

from helpers import moved, session_of
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.tutor.worked import session_blocks
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.write.document import Section, as_latex, as_text
from pivot_tutor.write.notation import Notation

GENERAL = "minimize 2 x + 3 y - u + 1\nlabour_1: x + y >= 4\nx - y = 1/2\n-1 <= u + x <= 5\nx free\ny >= -2\nu <= 0"
NAMES = [r"\input{x}", "a_b%&#", "étagère", "椅子", "α1", "[~^$]"]


def section(problem, **options):
    session = moved(session_of(problem, **options), *["auto"] * 9)
    return Section(session.setup.problem, list(session_blocks(session)))


def test_a_worked_solution_shows_the_conversion_and_answers_in_the_users_terms():
    text = " ".join("".join(as_text([section({"text": GENERAL})], Notation())).split())
    assert "x is free: put x = x_plus - x_minus" in text
    assert "y is at least -2: put y = -2 + y'" in text
    assert "Multiply constraint “labour_1” by -1" in text
    assert "The minimum is 43/4, at x = 9/4, y = 7/4, u = 0" in text


def test_unclaimed_practice_is_written_without_its_end():
    text = "".join(as_text([section("first-example", mode="practice")], Notation()))
    assert "Pivot 2." in text
    assert "ptimal" not in text


def test_versions_of_a_worksheet_differ_and_the_key_has_the_same_problems():
    sheet = Worksheet(kinds=["primal", "dual"], seed="s", count=3, versions=2)
    asked, answered = ([s.subject for s in sheet.sections(CATALOGUE, key) if s.subject] for key in (False, True))
    assert answered == asked[:3] * 2 + asked[3:] * 2  # the answers of a version, then its solutions
    assert len(set(asked)) == 6
    assert "Pivot 1" not in "".join(
        as_text(
            sheet.sections(
                CATALOGUE,
            ),
            Notation(),
        )
    )


@pytest.mark.parametrize("view", ["dictionary", "tableau"])
def test_a_real_tex_compiles_every_method_and_any_name(view, tmp_path, unavailable):
    if not shutil.which("pdflatex"):
        unavailable("Install a TeX distribution, such as texlive-latex-base, to compile the LaTeX.")
    odd = {"c": [1] * 6, "A": [[1, 2, 3, 4, 5, 6]], "b": [7], "variables": NAMES}
    nodes = {"text": "network\n" + "\n".join(f'hub -> "{name.strip("[]")}" 1' for name in NAMES)}
    others = [odd, nodes, {"text": GENERAL}, {"klee_minty": {"n": 3, "symbolic": True}}]
    sheet = Worksheet(kinds=["self-dual"], seed="s", count=1, title=r"100% \end{document} $_")
    source = as_latex(
        [*map(section, [*CATALOGUE.examples, *others]), *sheet.sections(CATALOGUE, key=True)], Notation(view=view)
    )
    assert r"\input" not in source
    (tmp_path / "all.tex").write_text(source, encoding="utf-8")
    run = subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex"], cwd=tmp_path, capture_output=True
    )
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-1500:]
