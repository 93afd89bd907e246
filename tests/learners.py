"""Simulated learners. Each is a function that gives the moves to try at a decision, before the hints."""

from guesses import blind_move
from pivot_tutor.activities.catalogue import CATALOGUE
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.steps import limiting
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.path.learner import Learner, Tried
from pivot_tutor.tutor.path.planning import next_problem
from pivot_tutor.tutor.path.tracing import FirstTry
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import Session

HINTS = [{"type": "hint"}] * 3


def right_move(session):
    return session.activity.hint(session.state, 3).suggestion


def solved(setup, student):
    session, tries = Session.start(setup), []
    while not session.is_solved:
        for move in [*student(session), *HINTS, right_move(session)]:
            try:
                made = judged(session, CATALOGUE.moves.validate_python(move) if isinstance(move, dict) else move)
            except InputError:
                continue
            session, verdict = applied(session, [made]), made.verdict
            if verdict.is_first_try:
                tries.append(FirstTry(verdict.skill, verdict.mark, verdict.slip))
            if verdict.is_accepted and verdict.code != "hint":
                break
    return Tried("", setup.on_path, tries, session.mistakes + session.hints)


def through(unit, student, seed, most, history=()):
    """Problems of a unit, until it is mastered."""
    history = list(history)
    for _ in range(most):
        history.append(solved(next_problem(Learner(CATALOGUE, history), unit, seed), student))
        if history[-1].masters:
            break
    return history


def careful(session):
    return [right_move(session)]


def good(draw):
    """Wrong at one decision in twenty, and then right."""
    return lambda session: [*[blind_move(session, draw)] * (draw.random() < 0.05), right_move(session)]


def guesser(draw):
    """Takes what a cue points at half the time, and claims an optimum when it is offered nothing."""

    def guesses(session):
        position = getattr(session.state, "position", None)
        if position and not session.setup.arithmetic and position.steps and draw.random() < 0.5:
            step = position.steps[0]
            if not step.candidates:
                return [{"type": "claim", "status": "optimal"}]
            cell = step.cell(draw.randrange(len(step.view.basic)), draw.choice(step.candidates))
            return [session.state.named(cell), blind_move(session, draw)]
        return [blind_move(session, draw), blind_move(session, draw)]

    return guesses


def with_partner(choose):
    """Right in all but how the second variable is chosen."""

    def student(session):
        state, right = session.state, right_move(session)
        if right.type != "pivot" or state.position.choice().step.kind == "x0-enters":
            return [right]
        step, _, column = state.position.choice()
        view, n = step.view, len(step.view.nonbasic)
        rows = {r: (view.entry(r, n), view.entry(r, column)) for r in range(len(view.basic)) if view.entry(r, column)}
        wrong = state.named(Cell(*step.cell(choose(rows, limiting(view, column)), column)))
        ratios = {"ratios": right.ratios} if session.setup.arithmetic == RATIOS else {}
        return [wrong.model_copy(update=ratios), right]

    return student


def ratio(rows):
    return lambda r: abs(rows[r][0] / rows[r][1])


def with_tableau_sign(session):
    """Lets a variable with a negative objective coefficient enter, if there is one."""
    state, right = session.state, right_move(session)
    dictionary = state.position.dictionary
    columns = [k for k, gain in enumerate(dictionary.objective()) if gain < 0]
    if state.task or not columns:
        return [right]
    return [state.named(Cell(0, columns[0])).model_copy(update={"ratios": getattr(right, "ratios", None)}), right]


def always_optimal(session):
    """Where no step is left."""
    right = right_move(session)
    return [{"type": "claim", "status": "optimal"}, right] if right.type == "claim" else [right]


def skipping_zero(rows, limits):
    return min([r for r in limits if rows[r][0]] or limits, key=ratio(rows))


MISCONCEPTIONS = {
    "the smallest constant": ("primal", with_partner(lambda rows, limits: min(limits, key=lambda r: rows[r][0]))),
    "the largest ratio": ("primal", with_partner(lambda rows, limits: max(limits, key=ratio(rows)))),
    "signs do not matter": ("primal", with_partner(lambda rows, limits: min(rows, key=ratio(rows)))),
    "zero is no ratio": ("degeneracy", with_partner(skipping_zero)),
    "a tableau's sign": ("primal", with_tableau_sign),
    "every end is optimal": ("ends", always_optimal),
    "the largest dual ratio": ("dual", with_partner(lambda rows, limits: max(limits, key=ratio(rows)))),
}
