"""What a notation calls the variables, and the words that go with it."""

from collections.abc import Iterator
from itertools import count

from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.general_form import GeneralForm
from pivot_tutor.maths.lp.labels import numbered
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.write.books import BARRED_X, BOOKS
from pivot_tutor.write.message import Message, Symbol
from pivot_tutor.write.notation import Notation

COST, WORTH = Symbol("c_j"), Symbol("z_j")


def problem_of(subject: object) -> Problem | None:
    found = subject.problem if isinstance(subject, EqualityForm | GeneralForm) else subject
    return found if isinstance(found, Problem) else None


def renaming(notation: Notation, subject: object) -> dict[str, str]:
    """The names that are shown differently. A renaming that would collide is not made."""
    problem = problem_of(subject)
    if problem is None or problem.given_as_dictionary or isinstance(subject, GeneralForm):
        return {}
    taken = {label.name for label in problem.variables} | {v.name for v in problem.model.variables}
    found: dict[str, str] = {}
    for family in (
        _added(notation, subject) if isinstance(subject, EqualityForm) else _standard(notation, problem, taken)
    ):
        if taken.isdisjoint(family.values()):
            found |= family
    return found


def _standard(notation: Notation, problem: Problem, taken: set[str]) -> Iterator[dict[str, str]]:
    n, m = len(problem.variables), len(problem.slacks)
    # s2 is constraint 2's under the methods with artificials, so it must not be half of an equation here.
    if notation.slacks == "x" or (notation.slacks == "s" and m == len(problem.model.constraints)):
        first = n + 1 if notation.slacks == "x" else 1
        yield {slack.name: f"{notation.slacks}{i}" for i, slack in enumerate(problem.slacks, first)}
    letter = "y"
    if not problem.model.is_standard:  # y is kept for the prices of the constraints as they were written
        internal = numbered("ud", range(1, m + n + 1), taken)
        letter = internal[0].removesuffix("1")
        yield {slack.dual_name: name for slack, name in zip(problem.slacks, internal, strict=False)}
    if notation.book == "chvatal":
        yield {label.dual_name: f"{letter}{m + j}" for j, label in enumerate(problem.variables, 1)}


def _added(notation: Notation, form: EqualityForm) -> Iterator[dict[str, str]]:
    book, numbers = BOOKS[notation.book], count(len(form.problem.variables) + 1)
    if notation.slacks == "x" and book.artificial == BARRED_X:
        letters = (pair for row in form.rows for pair in ((row.slack, "x"), (row.artificial, BARRED_X)) if pair[0])
        yield {name: f"{letter}{next(numbers)}" for name, letter in letters}
        return
    if notation.slacks == "x":
        yield {row.slack: f"x{next(numbers)}" for row in form.rows if row.slack}
    elif book.surplus != "s":
        yield {row.slack: f"{book.surplus}{row.number}" for row in form.rows if row.relation == "≥"}
    if book.artificial not in ("a", BARRED_X):
        yield {row.artificial: f"{book.artificial}{row.number}" for row in form.rows if row.artificial}


def criterion(notation: Notation) -> Message:
    """The last row of a layout with costs."""
    first, second = (COST, WORTH) if notation.shape.sign > 0 else (WORTH, COST)
    return Message("${first} − {second}$", first=first, second=second)


def vocabulary(notation: Notation, subject: object) -> dict[str, object]:
    """What a message may name without giving a value for it."""
    is_tableau, shape = notation.view == "tableau", notation.shape
    signs = {1: "positive", -1: "negative"}
    words: dict[str, object] = {
        "dictionary": "tableau" if is_tableau else "dictionary",
        "other_view": "dictionary" if is_tableau else "tableau",  # in stored verdicts
        # Of a coefficient in a row:
        "positive": signs[-1 if is_tableau else 1],
        "negative": signs[1 if is_tableau else -1],
        # Of one in the objective, when that is maximized or is shown as a minimization:
        "improving": signs[shape.gain_sign(1)],
        "improving_minimum": signs[shape.gain_sign(-1)],
        "coefficient": "entry" if is_tableau else "coefficient",
        "constant": "right-hand side" if is_tableau else "constant",
        "objective_coefficient": "objective coefficient",
    }
    if is_tableau:
        words["objective_coefficient"] = criterion(notation) if shape.has_costs else "objective-row entry"
    return words | _objectives(notation, subject)


def _objectives(notation: Notation, subject: object) -> dict[str, object]:
    book, problem = BOOKS[notation.book], problem_of(subject)
    is_minimum = problem is not None and problem.sense < 0

    taken = {variable.name for variable in problem.model.variables} if problem else set()

    def named(letter: str, is_negated: bool = False) -> object:
        """The problem may have a variable of that name."""
        free = Symbol(next((each for each in (letter, letter.upper(), "P", "f") if each not in taken), "Ω"))
        return Message("$−{letter}$", letter=free) if is_negated else free

    if not isinstance(subject, EqualityForm):
        return {"zeta": named(book.objective, is_minimum and book.has_tableaus), "eta": named("η")}
    turns, letter = not notation.shape.keeps_minimum, book.objective if book.has_tableaus else "z"
    return {"zeta": named(letter, is_minimum and turns), "eta": named(book.phase_one, turns)}
