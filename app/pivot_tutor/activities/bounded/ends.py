"""What a bounded dictionary proves, and what in it contradicts a wrong claim."""

from pivot_tutor.activities.bounded import phrases
from pivot_tutor.activities.pivoting import as_written
from pivot_tutor.maths.lp.bounded import BoundedDictionary
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Series

_FEASIBLE = "Every variable is within its bounds"


def prove(here: BoundedDictionary) -> Conclusion:
    answer, end = here.answer(), here.end
    assert end
    if end.ray is None:
        words = _FEASIBLE + ". None can move the way that its objective coefficient asks, so {best}."
        steps = [Message(words, best=as_written.nothing_better(answer)), *as_written.dual_solution(answer)]
    elif end.outcome == "unbounded":
        way = phrases.MOVES[here.direction(end.ray.column)]
        words = _FEASIBLE + f". As {{name}} {way}, {{zeta}} grows, and no variable moves towards a finite bound."
        steps = [Message(words, name=here.dictionary.nonbasic[end.ray.column]), *as_written.along_the_ray(answer)]
    else:
        words = "{broken}. Each variable of its row is at the bound that helps it most already."
        steps = [Message(words, broken=phrases.broken(here, end.ray.column)), as_written.added_up(answer)]
    return Conclusion(as_written.headline(answer), steps)


def contradiction(here: BoundedDictionary, claim: Outcome) -> Message:
    """It does not name the right claim, and tells no ratio."""
    if here.is_phase_one and claim != "infeasible":
        words = "{broken}. Only a feasible dictionary can show that a problem is {claim}."
        return Message(words, broken=phrases.broken(here, here.candidates[0]), claim=claim)
    if here.is_phase_one:
        rows = Series([here.dictionary.basic[row] for row in here.candidates[: as_written.LISTED]])
        return Message("A broken bound proves nothing while its row can be repaired, as it can for {rows}.", rows=rows)
    if claim == "infeasible":
        return Message(_FEASIBLE + ", so this point is feasible.")
    if not here.improving:
        return Message("An unbounded problem shows a variable that can move so as to improve {zeta}. There is none.")
    if claim == "unbounded":
        return Message("Every variable that can improve {zeta} meets a bound, its own or that of a row.")
    column = here.improving[0]
    words = f"{{name}} has the objective coefficient {{gain}}, and can still {phrases.MOVE[here.direction(column)]}."
    return Message(
        words, name=here.dictionary.nonbasic[column], gain=here.dictionary.entry(len(here.dictionary.basic), column)
    )
