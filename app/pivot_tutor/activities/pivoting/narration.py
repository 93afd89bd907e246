"""What a pivot did, and what is worth noticing afterwards."""

from collections.abc import Iterator

from pivot_tutor.activities.pivoting import phrases
from pivot_tutor.maths.lp.dictionary import Cell, names
from pivot_tutor.maths.lp.labels import STAND_IN
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.lp.methods.simplex import Dual
from pivot_tutor.maths.lp.methods.stand_ins import RayKnown, SeekFeasibility
from pivot_tutor.maths.lp.methods.two_phase import Auxiliary
from pivot_tutor.maths.lp.position import PivotChoice, Position
from pivot_tutor.write.layout import constant, objective_name
from pivot_tutor.write.message import Message, Series, paragraph, worded


def opening(position: Position) -> Message:
    """What the method has done to the first dictionary."""
    phase, dictionary = position.phase, position.dictionary
    if isinstance(phase, SeekFeasibility) and isinstance(phase.then, RayKnown):
        return ray_known(phase.then)
    if isinstance(phase, Auxiliary):
        words = "The start is not feasible, so Phase I adds {x0} to every row and maximizes $η = −{x0}$."
        return Message(words, x0=dictionary.nonbasic[-1])
    if isinstance(phase, SeekFeasibility):
        return Message("The start is not feasible, so Phase I takes dual steps on the stand-in objective $η$.")
    if STAND_IN in names(dictionary.constants):
        return Message("Phase I takes primal steps on stand-in constants. The real ones are carried on the right.")
    if is_parametric(dictionary):
        return Message("μ is added to every {constant}, and each variable earns μ less.")
    if position.plan.method == "lexicographic":
        return Message("Each row gets an ε of its own, and each ε is far smaller than the one before.")
    return Message("This is the first {dictionary}.")


def narrate(before: Position, cell: Cell) -> Message:
    """The account of a pivot that is right. It never tells whether an end has been reached."""
    choice = before.allowing(cell)
    why = _why(before, choice) if choice else None
    return paragraph([phrases.swap(before.dictionary, cell), why, _progress(before, cell, choice)])


def _why(position: Position, choice: PivotChoice) -> Message:
    step, row, column = choice
    values = {"first": phrases.chosen(step, column), "second": phrases.partner(step, row)}
    if step.kind == "x0-enters":
        return Message("{second} was the most negative row, so now every row is feasible.", **values)
    if step.kind == "drive-out":
        return Message("{first} was basic at zero, and this degenerate pivot takes it out.", **values)
    if step.kind == "criss-cross":
        return Message("{first} was the first variable with a wrong sign, and {second} its first partner.", **values)
    least = phrases.ratio(step.view, row, column)
    if step.kind == "parametric":
        blockers = phrases.blockers(position)
        return Message(
            "{blockers}; there {second} has the least ratio, {least}.", blockers=blockers, least=least, **values
        )
    if step.is_dual:
        return Message("{first} was negative, and {second} had the least ratio, {least}.", least=least, **values)
    as_dictionary = "{first} grows to {least}, where {second} reaches zero."
    return worded(as_dictionary, "The pivot row had the least ratio, {least}.", least=least, **values)


def _progress(position: Position, cell: Cell, choice: PivotChoice | None) -> Message | None:
    dictionary = position.dictionary
    if is_parametric(dictionary) or (choice and choice.step.kind in ("x0-enters", "drive-out")):
        return None
    goal = objective_name(dictionary)
    old, new = phrases.objective_value(dictionary), phrases.objective_value(dictionary.pivot(cell))
    if old != new:
        return Message("{goal} goes from {old} to {new}.", goal=goal, old=old, new=new)
    if any(value for value, _ in constant(dictionary, cell.row).terms):
        return Message("{goal} stays at {old}, because that {objective_coefficient} was zero.", goal=goal, old=old)
    return Message(
        "The basis changes, but the point and {goal} do not. Such a pivot is called “degenerate”.", goal=goal
    )


def remarks(before: Position, after: Position) -> Iterator[Message]:
    """Changes of phase, of feasibility and of rule."""
    if after.phase is not before.phase and (news := _new_phase(before, after)):
        yield news
    yield from remarks_on_the_method(before, after)


def remarks_on_the_method(before: Position, after: Position) -> Iterator[Message]:
    if after.plan.method == "free":
        if not before.dictionary.only().negative() and after.dictionary.only().negative():
            yield _loss(after)
    elif after.is_free and not before.is_free:
        yield _loss(after)
        yield Message("Undo to get back to the method.")
    elif before.is_free and not after.is_free:
        yield Message("The method applies again.")
    yield turn_to_bland(before, after)


def turn_to_bland(before: Position, after: Position) -> Message:
    has_turned = after.memory.turned_to_bland and not before.memory.turned_to_bland
    return Message("A basis has returned, so automatic steps now follow Bland’s rule, which cannot cycle." * has_turned)


def _new_phase(before: Position, after: Position) -> Message | None:
    phase = after.phase.then if isinstance(after.phase, SeekFeasibility) else after.phase
    if isinstance(phase, RayKnown):
        return ray_known(phase) if phase is not after.phase else None
    if isinstance(before.phase, Auxiliary):
        return Message("Phase I is over: the auxiliary variable is gone, and Phase II works on the real objective.")
    if STAND_IN in names(before.dictionary.constants):
        return Message("Phase I is over: Phase II takes dual steps on the real constants.")
    return Message("Phase I is over: Phase II takes primal steps on the real objective.")


def ray_known(phase: RayKnown) -> Message:
    return Message(
        "No row limits {name}, which proves only that the dual is infeasible. Dual steps on a stand-in objective "
        "will show whether the problem has a feasible point.",
        name=phase.ray.dictionary.nonbasic[phase.ray.column],
    )


def _loss(position: Position) -> Message:
    dictionary = position.dictionary
    if is_parametric(dictionary):
        return Message("Now no $μ ≥ 0$ makes the {dictionary} optimal.")
    if isinstance(position.phase, Dual):
        improving = Series([dictionary.nonbasic[column] for column in dictionary.improving()])
        return Message("Dual feasibility is lost: the objective row is {improving} under {names}.", names=improving)
    if rows := dictionary.negative():
        return Message("Feasibility is lost in {names}.", names=Series([dictionary.basic[row] for row in rows]))
    return Message("The {dictionary} no longer has the form that this phase needs.")
