"""The reading of a student's work under which the fewest of its numbers are wrong."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pivot_tutor.activities.checking.bases import Placed, placings, readings
from pivot_tutor.activities.checking.forms import RIGHT, Form, in_standard_form, with_artificials
from pivot_tutor.activities.checking.namings import Naming, by_place
from pivot_tutor.activities.checking.objectives import Meaning, meanings
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.read.draft import listed
from pivot_tutor.read.work.written import Work, WrittenTable, key_of


class Fit(NamedTuple):
    form: Form
    naming: Naming
    work: Work
    tables: list[Placed]
    meanings: list[dict[int, Meaning]]
    misfit: float
    own_names: dict[str, str]

    @property
    def has_usual_names(self) -> bool:
        return any(naming is self.naming for naming in self.form.namings)

    def called(self, variable: str) -> str:
        """The student's own name for it, if they have one."""
        return self.own_names.get(variable, variable)


def best_fit(problem: Problem, work: Work) -> Fit:
    """Where both forms fit alike, a dictionary is the standard form's, and so is a tableau for dual steps."""
    forms = [with_artificials(problem), in_standard_form(problem)]
    is_plain = problem.model.is_standard and not forms[0].artificials
    found: list[Fit] = []
    refusals: list[tuple[int, InputError]] = []
    for form in reversed(forms) if work.is_dictionary or is_plain else forms:
        for naming in _distinct(form, work):
            try:
                found.append(_fit(form, naming, work))
            except InputError as error:
                refusals.append((error.line or 0, error))
    if found:
        return min(found, key=lambda fit: fit.misfit + 0.1 * _needs_dual_steps(fit))
    raise max(refusals, key=lambda each: each[0])[1] if refusals else _stranger(forms, work)


def _needs_dual_steps(fit: Fit) -> bool:
    return not fit.form.is_standard and any(row[RIGHT] < 0 for row in fit.tables[0].body.values())


def _tables(work: Work, form: Form) -> Iterator[WrittenTable]:
    return (next(readings(table, len(form.first.basic)), table) for table in work.tables)


def _names(work: Work, form: Form) -> dict[str, int]:
    """Each name of a variable, with the line where it is first used."""
    found: dict[str, int] = {}
    for table in _tables(work, form):
        for name, line in (
            *((c, table.line) for c in table.columns),
            *((r.label, r.line) for r in table.rows if r.role == "basic"),
        ):
            found.setdefault(name, line)
    return found


def _distinct(form: Form, work: Work) -> list[Naming]:
    """The namings that know every name, and give no two of them one meaning."""
    used = list(_names(work, form))
    keys = sorted(set(map(key_of, used)))

    def sound(namings: Iterable[Naming]) -> list[Naming]:
        found: dict[tuple[str, ...], Naming] = {}
        for naming in (each for each in namings if each.keys() >= set(keys)):
            found.setdefault(tuple(naming[key] for key in keys), naming)
        return [naming for meant, naming in found.items() if len(set(meant)) == len(keys)]

    added = names(form.problem.slacks) if form.is_standard else form.variables[len(form.problem.variables) :]
    return sound(form.namings) or sound(by_place(form.problem, added, used))


def _fit(form: Form, naming: Naming, work: Work) -> Fit:
    tables = [_placed(form, naming, work, table) for table in work.tables]
    by_table, misfit = meanings(form, naming, work, tables)
    own_names = {naming[key_of(name)]: name for name in reversed(_names(work, form))}
    return Fit(form, naming, work, tables, by_table, misfit + sum(placed.wrong for placed in tables), own_names)


def _placed(form: Form, naming: Naming, work: Work, table: WrittenTable) -> Placed:
    rows, noun = len(form.first.basic), "dictionary" if work.is_dictionary else "tableau"
    found = [placed for each in readings(table, rows) for placed in placings(form, naming, each, work.is_dictionary)]
    fewest = min((placed.wrong for placed in found), default=0)
    found = [placed for placed in found if placed.wrong <= fewest + 2]
    if len(found) > 1:  # two columns may be alike but for the objective row
        return min(found, key=lambda placed: placed.wrong + meanings(form, naming, work, [placed])[1])
    if found:
        return found[0]
    basic = [row.label for row in table.rows if row.role in ("basic", "")]
    if len(basic) != rows and not (len(basic) == rows + 1 and not any(basic)):
        count = "1 row" if len(basic) == 1 else f"{len(basic)} rows"
        message = f"This {noun} has {count} beside its objective, but the problem needs {rows}."
        near = range(table.line - 1, max(row.line for row in table.rows) + 2)
        if skipped := next((line for line in work.passed_over if line in near), None):
            message += f" Line {skipped} could not be read as one."
        raise InputError(message, "shape", line=table.line)
    if all(basic):
        message = (
            f"No pivots lead to a {noun} with {listed(basic)} basic. Look at its labels, and for a pivot on a zero."
        )
        raise InputError(message, "bad_basis", line=table.line)
    raise InputError(
        "No basis fits this tableau. Write its basic variable before each row.", "bad_basis", line=table.line
    )


def _stranger(forms: list[Form], work: Work) -> InputError:
    form = forms[work.is_dictionary]
    used, known = _names(work, form), {key for each in forms for naming in each.namings for key in naming}
    usual = f"Its variables are {listed(form.variables, 20)}, and most books’ letters will do for the added ones."
    if name := next((name for name in used if key_of(name) not in known), None):
        return InputError(f"This problem has no variable {quoted(name)}. {usual}", "unknown_variable", line=used[name])
    message = (
        f"The names {listed(list(used), 20)} do not fit this problem, so a row may have the wrong variables. {usual}"
    )
    return InputError(message, "unknown_variable", line=work.tables[0].line)
