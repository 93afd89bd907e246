import re
import shutil
import subprocess

import pytest

from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.tutor.worked import result
from pivot_tutor.tutor.worksheets import Worksheet
from pivot_tutor.web.study.printing import printed_worksheet
from pivot_tutor.write.document import PageBreak, Together
from pivot_tutor.write.notation import Notation


def printed(sheet, kind, key=False):
    return printed_worksheet(CATALOGUE, sheet, key, kind, Notation())


def layout(sheet):
    """The blank lines of each problem, and the page breaks."""
    blocks = [block for section in sheet.sections(CATALOGUE) for block in section.blocks]
    kept = [block for block in blocks if isinstance(block, Together | PageBreak)]
    return [block.blank_lines if isinstance(block, Together) else "break" for block in kept]


def test_the_room_is_the_same_whatever_a_problems_steps_and_outcome():
    sheet = Worksheet(kinds=["primal"], seed="room", count=10, rows=2, columns=2, difficulty="easy")
    setups = [CATALOGUE.draw(sheet.recipes(CATALOGUE)[0], "worksheet/room/1", k) for k in range(1, 11)]
    assert {result(setup).status for setup in setups} == {"optimal", "unbounded"}
    (lines,) = {*layout(sheet), *layout(sheet.model_copy(update={"seed": "another"}))}
    assert lines >= 12  # three dictionaries of four lines


def test_short_problems_share_a_page_and_a_long_one_has_its_own():
    found = layout(Worksheet(kinds=["write-dual", "write-dual", "two-phase"], seed="s", count=4))
    assert [each == "break" for each in found] == [False, False, True, False, True, False]


def test_the_parts_of_an_answer_in_a_key_do_not_run_together():
    key = " ".join(printed(Worksheet(kinds=["ratio-test"], seed="s", count=1), "txt", key=True).split())
    assert re.search(r"The variable that leaves: w\d\. The value of x\d: [\d/]+\. ", key.split("Problem 1")[0])


def test_each_version_of_a_key_opens_with_the_answers_that_its_solutions_reach():
    sheet = Worksheet(kinds=["primal", "network-dual", "write-dual"], seed="s", count=3, versions=2)
    versions = " ".join(printed(sheet, "txt", key=True).split()).split("Simplex worksheet, version")[1:]
    assert len(versions) == 2
    for version in versions:
        answers, first, second, third = re.split(r"Problem \d -+", version)
        listed = re.search(r"key =+ Answers -+ 1\. (.+) 2\. (.+) 3\. .+ The dual: (.+) For 1 and 2: Other", answers)
        assert (listed[1] in first, listed[2] in second, listed[3] in third) == (True, True, True)
        assert "ivot" not in answers
    assert not re.search("Answers|Optimal|Pivot", printed(sheet, "txt"))


@pytest.mark.parametrize("key", [False, True])
def test_tex_keeps_each_statement_on_a_page_and_numbers_each_version_from_1(key, tmp_path, unavailable):
    if not shutil.which("pdflatex"):
        unavailable("Install a TeX distribution, such as texlive-latex-base, to compile the LaTeX.")
    sheet = Worksheet(kinds=["network-primal", *["write-dual"] * 3], seed="s", versions=2, nodes=9)
    # TeX carries out a \write when it sets the page, so the log tells where each one fell.
    source = re.sub(r"\\subsection\*{Problem \d}", r"\g<0>\\write-1{STARTS \\thepage}", printed(sheet, "tex", key))
    source = source.replace(r"\end{together}", r"\write-1{ENDS \thepage}\end{together}")
    (tmp_path / "sheet.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-draftmode", "-halt-on-error", "-interaction=nonstopmode", "sheet.tex"]
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    log = (tmp_path / "sheet.log").read_text(errors="replace")
    pages = [(int(start), int(end)) for start, end in re.findall(r"STARTS (\d+)\s+ENDS (\d+)", log)]
    assert [start == end for start, end in pages] == [True] * 8
    assert pages[4] < pages[3]
    assert "Overfull" not in log


def test_a_stand_alone_page_carries_the_footer_of_each_version():
    page = printed(Worksheet(kinds=["primal"], seed="s", count=1, versions=2), "html")
    assert re.findall(r'content: "Version (\d), page " counter\(version-\1\)', page) == ["1", "2"]
    assert set(re.findall(r'class="version-(\d)"', page)) == {"1", "2"}
    assert "<link" not in page
