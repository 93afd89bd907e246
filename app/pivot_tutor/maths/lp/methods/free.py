"""No method: any pivot is right. Other methods act like this after a wrong pivot."""

from collections.abc import Sequence

from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.methods.criss_cross import criss_cross_steps
from pivot_tutor.maths.lp.methods.phase import Phase, PhaseStart
from pivot_tutor.maths.lp.steps import Step, dual_step, primal_step


class Free(Phase):
    def steps(self, dictionary: Dictionary) -> None:
        return None


def free(dictionary: Dictionary) -> PhaseStart:
    return Free(), dictionary


def free_steps(dictionary: Dictionary, ray_seen: bool) -> tuple[Sequence[Step], bool]:
    """A step that is sure to lead to an end, and whether a ray has been seen by now.

    Criss-cross has no partner for a ray. From then on only feasibility is in question.
    """
    if not dictionary.negative():
        return [primal_step(dictionary)], ray_seen
    if not dictionary.improving():
        return [dual_step(dictionary)], ray_seen
    (step,) = criss_cross_steps(dictionary, rows_only=ray_seen)
    if step.is_dual or step.partners(step.candidates[0]):
        return [step], ray_seen
    return free_steps(dictionary, ray_seen=True)
