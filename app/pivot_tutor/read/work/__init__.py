"""Reading a student's own tableaus or dictionaries, as they stand on paper. Nothing here knows what is right."""

from collections.abc import Collection

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read.encoding import plain
from pivot_tutor.read.work.dictionaries import read_dictionaries
from pivot_tutor.read.work.lines import lines_of
from pivot_tutor.read.work.tableaus import read_tableaus
from pivot_tutor.read.work.written import Work, key_of


def read_work(text: str, variables: Collection[str]) -> Work:
    """`variables` are the problem's own, by which a line of column names is known."""
    lines, known = lines_of(plain(text)), {key_of(name) for name in variables}
    if not lines:
        raise InputError("There is no work to check yet. Paste or fill in a tableau or a dictionary.", "empty")
    work = read_tableaus(lines, known) or read_dictionaries(lines, known)
    if work is None:
        message = (
            "No tableau or dictionary was found. A tableau needs a line of column names above it, such as "
            "“x1 x2 s1 s2 rhs”. A dictionary has lines such as “w1 = 5 - 2 x1 - x2”."
        )
        raise InputError(message, "syntax", line=lines[0].number)
    if len(work.tables) > limits.CHECKED_TABLES:
        raise InputError(f"At most {limits.CHECKED_TABLES} tableaus can be checked at once.", "limit")
    return work
