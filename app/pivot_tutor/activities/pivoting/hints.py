"""Hints before the one that names the move: the principle, and where to look."""

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.activities.pivoting.reasons import RULE_WORDS, rule_words
from pivot_tutor.maths.lp.methods.criss_cross import CrissCross
from pivot_tutor.maths.lp.methods.self_dual import SelfDual, is_parametric
from pivot_tutor.maths.lp.methods.simplex import EPSILON, Dual
from pivot_tutor.maths.lp.methods.stand_ins import RayKnown
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.maths.lp.steps import limiting
from pivot_tutor.write.message import Message, Series, paragraph, worded

_PRIMAL = (
    "A variable with a positive objective coefficient enters. In each row where its coefficient is negative, divide "
    "the constant by the size of that coefficient. The row with the least ratio leaves.",
    "The pivot column has a {improving} {objective_coefficient}, and most books take the most {improving} entry. "
    "Divide each right-hand side by that column’s entry, where it is positive. The pivot row has the least ratio.",
)
_DUAL = (
    "In a dual step, a variable with a negative constant leaves. Of the variables with a positive coefficient in its "
    "row, the one with the least ratio of objective coefficient to that coefficient enters. Ignore the signs.",
    "In a dual step, the pivot row has a negative right-hand side. Divide each {objective_coefficient} by that row’s "
    "entry, where it is negative. Without signs, the pivot column has the least ratio.",
)
_SELF_DUAL = (
    "Lower μ until a constant or an objective coefficient is about to get the wrong sign. A coefficient calls for a "
    "primal step and a constant for a dual step, with the ratios taken at that μ."
)
_CRISS_CROSS = (
    "Go through the variables in order, and take the first that is negative or has a {improving} "
    "{objective_coefficient}. Pivot it with the first partner that has the helpful sign. There is no ratio test."
)
_X0 = {
    "x0-enters": "Phase I has a special first pivot: the auxiliary variable enters, and the most negative row leaves.",
    "drive-out": "The auxiliary variable is basic at zero. A pivot on any nonzero entry of its row takes it out.",
}
FIRST_SEE = Message("But first see whether the {dictionary} already shows how the problem ends.")


def principle(position: Position) -> Message:
    """The same words whether or not an end has been reached, so that they give nothing away."""
    dictionary, phase = position.dictionary, position.phase
    is_dual = position.steps[0].is_dual if position.is_free else isinstance(phase, Dual)
    kind = position.steps[0].kind if position.steps else "simplex"
    sentences: list[Message | None]
    if isinstance(phase, SelfDual) and not position.is_free:
        sentences = [Message(_SELF_DUAL)]
    elif isinstance(phase, CrissCross) or kind == "criss-cross":
        sentences = [Message(_CRISS_CROSS)]
    elif kind in _X0:
        sentences = [Message(_X0[kind])]
    else:
        sentences = simplex_principle(position, is_dual, phrases.phase_one_numbers(dictionary))
    return paragraph([*sentences, None if kind == "x0-enters" else FIRST_SEE])


def simplex_principle(position: Position, is_dual: bool, remark: Message | None) -> list[Message | None]:
    dictionary = position.dictionary
    sentences = [worded(*(_DUAL if is_dual else _PRIMAL), improving=phrases.improving(dictionary)), remark]
    if dictionary.constants[-1].name.startswith(EPSILON):
        sentences.append(Message("The ε terms break ties."))
    if position.plan.rule in RULE_WORDS:
        sentences.append(Message("Under this rule {words}.", words=rule_words(position, is_dual)))
    return sentences


def where_to_look(position: Position) -> Message:
    if position.end:
        return _look_at_the_end(position)
    step, _, column = position.choice()
    first, options = phrases.chosen(step, column), phrases.candidates(step, " or ")
    if step.kind == "x0-enters":
        rows = [
            Message("${name} = {value}$", name=v, value=step.view.entry(row, len(step.view.nonbasic)))
            for row, v in enumerate(step.view.basic)
        ]
        return Message("{first} enters. Compare the constants: {rows}.", first=first, rows=Series(rows, ", "))
    if step.kind == "drive-out":
        partners = Series([phrases.partner(step, row) for row in step.partners(column)])
        return Message("The row of {first} has nonzero entries under {partners}.", first=first, partners=partners)
    if step.kind == "criss-cross":
        return Message(
            "{first} is the first variable with a wrong sign. The helpful sign is at {partners}.",
            first=first,
            partners=Series([phrases.partner(step, row) for row in limiting(step.view, column)]),
        )
    if step.kind == "parametric":
        opening = Message("{blockers}.", blockers=phrases.blockers(position))
    else:
        opening = Message("{options} could " + ("leave." if step.is_dual else "enter."), options=options)
    ratios = Message(
        "{at_mu}" + ("the" if step.kind == "parametric" else "The") + " ratios for {first} are {ratios}.",
        at_mu=phrases.at_mu(position, step),
        first=first,
        ratios=phrases.worked_ratios(step, column),
    )
    return paragraph([opening, ratios])


def _look_at_the_end(position: Position) -> Message:
    end = position.end
    assert end
    if end.ray and end.outcome == "infeasible":
        name = end.dictionary.basic[end.ray.column]
        return Message("Look along the row of {name}. Could any variable raise it to zero?", name=name)
    if end.ray and isinstance(position.phase, RayKnown):
        return Message("Look at the constants, and recall the column that no row limited.")
    if end.ray:
        name = end.dictionary.nonbasic[end.ray.column]
        return Message("Look down the column of {name}. Does any row stop it from growing?", name=name)
    if end.outcome == "infeasible":
        return Message("Look at the objective of Phase I. Can it still improve, and has it reached zero?")
    return worded(
        "{at_zero}Is any constant negative? Does any variable still have a positive objective coefficient?",
        "{at_zero}Is any right-hand side negative? Does any column still improve the objective?",
        at_zero=Message("Put $μ = 0$. " if is_parametric(position.dictionary) else ""),
    )
