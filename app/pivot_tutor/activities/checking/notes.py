"""Whatever was taken for granted in reading a student's work, so that nothing is guessed silently."""

from collections.abc import Iterator

from pivot_tutor.activities.checking.check import Check
from pivot_tutor.activities.checking.fitting import Fit
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.labels import BIG_M, STAND_IN
from pivot_tutor.read.draft import listed
from pivot_tutor.read.work.written import key_of
from pivot_tutor.write.message import Message, Name, Series

_ANOTHER_PROBLEM = (
    "So many numbers differ that this may be another problem, or have its constraints in another order. "
    "Work with bounds, stand-in numbers, ε or μ cannot be checked."
)


def notes_on(check: Check) -> Iterator[Message]:
    fit = check.fit
    cells = sum(len(row.entries) + 1 for placed in fit.tables for row in placed.table.rows)
    if 3 * len(check.errors) > cells:
        yield Message(_ANOTHER_PROBLEM)
    if pairs := list(_names(fit)):
        yield Message("Your names were read so: {pairs}.", pairs=Series(pairs))
    senses = {m.objective.name: (m.objective.sense, m.sense) for each in fit.meanings for m in each.values()}
    for name, (usual, own) in senses.items():
        if own != usual:
            row = "Your row of Phase I" if name == STAND_IN else "Your objective row"
            aim = "maximizing" if own > 0 else "minimizing"
            yield Message(f"{row} has the signs of {aim} the negative of its objective, as in some books.")
        if name.startswith(f"{BIG_M} ="):
            yield Message("Your numbers were read with {value}.", value=name)
    if lines := [str(line) for line in fit.work.passed_over]:
        words = (
            "Lines {lines} were passed over as remarks." if lines[1:] else "Line {lines} was passed over as a remark."
        )
        yield Message(words, lines=listed(lines))


def _names(fit: Fit) -> Iterator[Message]:
    """Those that say something other than their row's number, or than the problem's own name."""
    problem = fit.form.problem
    for name in names(problem.variables):
        if key_of(fit.called(name)) != key_of(name):
            yield Message("{own} is {name}", own=Name(fit.called(name)), name=Name(name))
    added = [(name, "slack", number) for number, name in enumerate(names(problem.slacks), 1)]
    if not fit.form.is_standard:
        rows = EqualityForm(problem).rows
        added = [(row.slack, "slack" if row.relation == "≤" else "surplus", row.number) for row in rows if row.slack]
        added += [(row.artificial, "artificial", row.number) for row in rows if row.artificial]
    for name, kind, number in added:
        if key_of(fit.called(name))[1:] != key_of(name)[1:] or not fit.has_usual_names:
            yield Message("{own} is the {kind} of row {i}", own=Name(fit.called(name)), kind=kind, i=number)
