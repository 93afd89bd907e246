"""Why a pivot is wrong, in the student's own numbers."""

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.verdicts import Diagnosis
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.labels import REAL
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import limiting
from pivot_tutor.maths.lp.with_m import has_m
from pivot_tutor.write.layout import constant
from pivot_tutor.write.message import Message, Series, Sum, paragraph, worded

# Each pair is the wording for a primal step and for a dual step. `first` is the variable that is
# chosen first, `second` its partner from the ratio test, and `best` the partner that wins it.
_FACTS = {
    "not_improving": (
        "The {objective_coefficient} of {first} is {gain}, so letting it grow cannot improve {goal}.",
        "{first} is {gain}, which is not negative, so it has no reason to leave.",
    ),
    "wrong_sign": (
        "{first} has the {coefficient} {entry} in the row of {second}, so {second} rises as {first} grows and never "
        "reaches zero.",
        "{second} has the {coefficient} {entry} in the row of {first}, so letting it grow pushes {first} down, "
        "not up to zero.",
    ),
    "not_tightest": (
        "{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be "
        "{damage}.",
        "{at_mu}{second} has the ratio {ratio}, but {best} has only {least}. With {second} entering, {best} would "
        "improve the objective by {excess} a unit, and dual feasibility would be lost.",
    ),
    "not_first_partner": (
        "Criss-cross has no ratio test. Of the rows with a {negative} {coefficient} for {first}, the first in the "
        "order of variables leaves, and {best} comes before {second}.",
        "Criss-cross has no ratio test. Of the variables with a {positive} {coefficient} in the row of {first}, "
        "the first in the order of variables enters, and {best} comes before {second}.",
    ),
}
_LESSONS = {
    "tableau_sign": "In a dictionary, the variable that enters needs a positive one.",
    "no_gain": "A variable that enters needs a positive coefficient in the objective row.",
    "not_negative": "A dual step starts from a row with a negative constant.",
    "not_limiting": "Only a row with a negative coefficient takes part in the ratio test.",
    "primal_test": "That is how a primal step chooses. A dual step takes a row with a negative constant, and looks "
    "along it for positive coefficients.",
    "skipped_zero": "A ratio of zero counts: it is the least, even though the step then goes nowhere.",
    "largest_ratio": "You took the largest ratio, or had the ratios upside down. Divide by the coefficient, and take "
    "the least.",
    "smallest_constant": "It is not enough to take the smallest number: divide each by its coefficient first.",
    "wrong_ratio": "The least ratio wins.",
    "epsilon_ignored": "Without the ε terms these rows tie. Compare the terms in turn, ε₁ first, since it is the "
    "largest.",
    "mu_ignored": "Your choice wins at $μ = 0$, but the ratios are taken at the present μ.",
}
_FOR_TABLEAUS = {
    "tableau_sign": "The pivot column needs a {improving} one, and most books take the most {improving} entry.",
    "no_gain": "The pivot column needs a {improving} one.",
    "not_negative": "In a dual step the pivot row has a negative right-hand side.",
    "not_limiting": "Only a row with a positive entry in the pivot column can be the pivot row.",
    "primal_test": "That is how a primal step chooses. In a dual step the pivot row has a negative right-hand side, "
    "and the pivot is one of its negative entries.",
    "largest_ratio": "You took the largest ratio, or had the ratios upside down. Divide each "
    "right-hand side by the entry in the pivot column. The pivot row has the least.",
    "smallest_constant": "It is not enough to take the smallest right-hand side: divide each by its entry in the pivot "
    "column first.",
    "wrong_ratio": "The pivot row is the one with the least ratio.",
}
_EITHER = (
    "Your row has the smallest {constant}, but the largest ratio. Divide each {constant} by the {coefficient} first, "
    "and take the least of those."
)
_IN_DUAL_STEPS = ("not_negative", "primal_test")
RULE_WORDS = {
    "largest-coefficient": (
        "the variable with the most {improving} {objective_coefficient} enters",
        "the most negative variable leaves",
    ),
    "bland": ("every choice goes to the first variable in the order",) * 2,
    "largest-increase": (
        "the variable enters whose whole step, coefficient times ratio, gains most",
        "the variable leaves whose whole step, constant times ratio, changes the objective most",
    ),
    "steepest-edge": (
        "the variable enters that has the largest squared objective coefficient over 1 plus the squares in its column",
        "the variable leaves that has the largest squared constant over 1 plus the squares in its row",
    ),
}


def reason(position: Position, diagnosis: Diagnosis) -> Message:
    code, slip, (step, row, column) = diagnosis
    if code == "zero_pivot":
        cell, dictionary = diagnosis.choice.cell, position.dictionary
        return worded(
            "{entering} does not appear in the row of {leaving}, so that row cannot be solved for it. "
            "A pivot entry must not be zero.",
            "The entry under {entering} in the row of {leaving} is zero, and the pivot row cannot be divided by that.",
            entering=dictionary.nonbasic[cell.column],
            leaving=dictionary.basic[cell.row],
        )
    if code in _OWN_WORDING:
        return _OWN_WORDING[code](position, diagnosis)
    values: dict[str, object] = {
        "first": phrases.chosen(step, column),
        "second": phrases.partner(step, row),
        "entry": phrases.entry(step, row, column),
        "gain": phrases.gain(step, column),
        "goal": phrases.goal(position),
        "at_mu": phrases.at_mu(position, step),
    }
    if code in ("not_tightest", "not_first_partner"):
        values |= _against_the_best(diagnosis, show_symbols=slip == "epsilon_ignored")
    lesson = _lesson(position, slip or "", step.is_dual)
    if slip == "largest_ratio" and not step.is_dual and _has_the_smallest_constant(diagnosis):
        lesson = Message(_EITHER)
    return paragraph([Message(_FACTS[code][step.is_dual], **values), lesson])


def _has_the_smallest_constant(diagnosis: Diagnosis) -> bool:
    step, row, column = diagnosis.choice
    constants = {r: step.view.entry(r, len(step.view.nonbasic)) for r in limiting(step.view, column)}
    return bool(constants[row] == min(constants.values()) < max(constants.values()))


def _lesson(position: Position, slip: str, is_dual: bool) -> Message | None:
    if slip == "real_in_phase_one":
        return phrases.phase_one_numbers(position.dictionary)
    if slip not in _LESSONS:
        return None
    if slip not in _FOR_TABLEAUS or is_dual != (slip in _IN_DUAL_STEPS):
        return Message(_LESSONS[slip])
    return worded(_LESSONS[slip], _FOR_TABLEAUS[slip], improving=phrases.improving(position.dictionary))


def rule_words(position: Position, is_dual: bool) -> Message:
    return Message(RULE_WORDS[position.rule][is_dual], improving=phrases.improving(position.dictionary))


def _against_the_best(diagnosis: Diagnosis, show_symbols: bool) -> dict[str, object]:
    step, row, column = diagnosis.choice
    best = step.first_partner(column)
    view = step.view if show_symbols or step.view.constants[0].name != REAL else step.view.only()
    after = view.pivot(Cell(row, column))
    damage = constant(after, best)
    return {
        "best": phrases.partner(step, best),
        "least": phrases.ratio(view, best, column),
        "ratio": phrases.ratio(view, row, column),
        "damage": damage,
        "excess": Sum([(-value, letter) for value, letter in damage.terms]),
    }


def _against_rule(position: Position, diagnosis: Diagnosis) -> Message:
    step, row, column = diagnosis.choice
    rule, (due, favourite) = position.rule, position.favourite(step)
    mine, better = phrases.chosen(step, column), phrases.chosen(due, favourite)
    if rule == "bland" and mine == better:
        mine, better = phrases.partner(step, row), phrases.partner(step, step.first_partner(column))
    if rule == "bland":
        detail = Message("{better} comes before {mine}.", better=better, mine=mine)
    elif has_m(step.view) and rule != "largest-coefficient":
        detail = Message("The rule picks {better}.", better=better)
    elif rule == "largest-coefficient":
        numbers = {"a": phrases.gain(step, column), "b": phrases.gain(step, favourite)}
        detail = Message("{mine} has {a}, but {better} has {b}.", better=better, mine=mine, **numbers)
    else:
        numbers = {"a": _merit(diagnosis, column, rule), "b": _merit(diagnosis, favourite, rule)}
        detail = Message("For {mine} that is {a}, but for {better} {b}.", better=better, mine=mine, **numbers)
    words = rule_words(position, step.is_dual)
    return paragraph([Message("That is a valid step, but under this rule {words}.", words=words), detail])


def _merit(diagnosis: Diagnosis, column: int, rule: str) -> object:
    step = diagnosis.choice.step
    view, m = step.view, len(step.view.basic)
    gain = view.entry(m, column)
    if rule == "steepest-edge":
        return gain**2 / (1 + sum(view.entry(row, column) ** 2 for row in range(m)))
    rows = step.partners(column)
    return constant(view, rows[0], -gain / view.entry(rows[0], column)) if rows else "without limit"


def _x0_must_enter(position: Position, diagnosis: Diagnosis) -> Message:
    step = diagnosis.choice.step
    negative = Series([phrases.partner(step, row) for row in step.view.negative()])
    return Message(
        "The {dictionary} is not feasible, because of {negative_rows}, so an ordinary step cannot start. "
        "{x0} enters first: it raises every row at once.",
        negative_rows=negative,
        x0=phrases.candidates(step),
    )


def _not_most_negative(position: Position, diagnosis: Diagnosis) -> Message:
    step, row, column = diagnosis.choice
    worst, constants = step.partners(column)[0], len(step.view.nonbasic)
    mine, lowest = step.view.entry(row, constants), step.view.entry(worst, constants)
    return Message(
        "With {second} leaving, {x0} would be {value}, and {best} would still be {damage}. There is no ratio test "
        "here: the most negative row leaves, so that {x0} is large enough for all of them.",
        second=phrases.partner(step, row),
        best=phrases.partner(step, worst),
        x0=phrases.candidates(step),
        value=-mine,
        damage=lowest - mine,
    )


def _not_blocking(position: Position, diagnosis: Diagnosis) -> Message:
    cell, dictionary, mu = diagnosis.choice.cell, position.dictionary, phrases.critical_mu(position)
    view = dictionary.at(mu)
    return Message(
        "At $μ = {mu}$ the constant of {leaving} is {value} and the {objective_coefficient} of {entering} is "
        "{gain}. Neither is about to get the wrong sign as μ falls. Pivot on the variable that is.",
        mu=mu,
        leaving=dictionary.basic[cell.row],
        entering=dictionary.nonbasic[cell.column],
        value=view.entry(cell.row, len(view.nonbasic)),
        gain=phrases.objective_coefficient(view, cell.column),
    )


def _not_first(position: Position, diagnosis: Diagnosis) -> Message:
    step = diagnosis.choice.step
    return Message(
        "Criss-cross takes the first variable in the order that is negative or has a {improving} "
        "{objective_coefficient}. Here that is {first}, with {gain}, so it must "
        + ("leave." if step.is_dual else "enter."),
        first=phrases.candidates(step),
        gain=phrases.gain(step, step.candidates[0]),
    )


_OWN_WORDING = {
    "against_rule": _against_rule,
    "x0_must_enter": _x0_must_enter,
    "not_most_negative": _not_most_negative,
    "not_blocking": _not_blocking,
    "not_first": _not_first,
}
