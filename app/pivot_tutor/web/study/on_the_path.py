"""What the page of a problem says of its unit, if it has one."""

from typing import Any

from pivot_tutor.store.stores import Stores
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.path.learner import Learner
from pivot_tutor.tutor.path.outlook import NextStep, estimates, next_step, stakes
from pivot_tutor.tutor.path.planning import next_unit
from pivot_tutor.web.access import Opened


def on_the_path(catalogue: Catalogue, store: Stores, opened: Opened, is_whole_page: bool) -> dict[str, Any]:
    """The history is read only once the problem is solved, so a move costs no more than any other."""
    session, attempt = opened.record.session, opened.attempt
    if (on_path := session.setup.on_path) is None:
        return {}
    unit = catalogue.units[on_path.unit]
    values = {"unit": unit, "display": unit.display}
    if not opened.can_move:
        return values
    if not session.is_solved:
        return values | {
            "stakes": "" if session.mistakes or session.hints else stakes(on_path, is_graded=bool(attempt))
        }
    if attempt:
        learner = Learner(catalogue, store.paths.in_homework(attempt.stored.id, attempt.student, attempt.number))
        is_mastered = on_path.unit in learner.mastered
        step = NextStep(on_path.unit, False, "You have mastered this unit.") if is_mastered else None
        step = step or next_step(learner, on_path.unit, on_path.unit)
    else:
        learner = Learner(catalogue, store.paths.of_learner(opened.record.owner))
        step = next_step(learner, next_unit(learner, on_path.unit), on_path.unit)
    mistakes = store.mistakes.in_session(opened.record.id) if is_whole_page else []
    return values | {"step": step, "estimates": estimates(learner, on_path.unit), "mistakes": mistakes}
