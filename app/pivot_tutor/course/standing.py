"""What a student is told of their scores. It is true, and never tells how many steps a problem has left."""

from datetime import datetime
from typing import NamedTuple

from pivot_tutor.course.assignment import Assignment, Part
from pivot_tutor.course.gradebook import Grade, PartGrade, Times, grade
from pivot_tutor.course.scoring import Work, kept_share, share
from pivot_tutor.tutor.credit import WHOLE, Credit


class Standing(NamedTuple):
    """`holds_back` is true if steps of unfinished problems have earned more than the `grade` shows."""

    grade: Grade
    holds_back: bool


def rounded(score: float) -> str:
    """To two places, with a half going up as it does on paper."""
    return f"{score + 1e-9:.2f}".rstrip("0").rstrip(".")


def percent(share: float) -> str:
    return f"{share * 100:g}%"


def can_earn(assignment: Assignment, times: Times, now: datetime) -> bool:
    return not times.is_up(now) and (now <= times.due or assignment.late_credit > 0)


def as_told(assignment: Assignment, true: Grade, now: datetime) -> Standing:
    """An unfinished problem's share is its steps made over all its steps, so it waits until it can grow no more."""
    if assignment.scoring != "steps" or not can_earn(assignment, true.times, now):
        return Standing(true, False)
    tries: dict[int, dict[int, Work]] = {}
    holds_back = False
    for part in true.parts:
        for each in part.tries:
            for number, work in zip(part.numbers, each.work, strict=True):
                if work and not work.solved_at and not (part.part.void or part.part.unit):
                    holds_back = holds_back or work.credit.halves > 0
                    work = work._replace(credit=Credit(), in_time=None)
                if work:
                    tries.setdefault(each.number, {})[number] = work
    return Standing(grade(assignment, true.student, tries, true.adjustment, true.times), holds_back)


def scoring_rule(assignment: Assignment) -> str:
    late = f"earns {percent(assignment.late_credit)} of its score" if assignment.late_credit else "earns nothing"
    in_units = (
        "A unit gives you problems until you have mastered it, which earns all its points. Before that, a later "
        "problem can secure half of them, and says so. Mistakes take nothing away. "
        f"Work after the deadline {late}."
    )
    rules = (in_units if part.unit else _rule_for_problems(assignment, late) for part in assignment.parts)
    return " ".join(dict.fromkeys(rules))


def _rule_for_problems(assignment: Assignment, late: str) -> str:
    if assignment.scoring == "steps":
        return (
            "Each step, and the claim that finishes a problem, earns its share in full at the first try, half at the "
            "second, and nothing after that. A hint counts as a try, and undoing takes no try back. Steps before the "
            f"deadline count even if the problem is never finished. Work after it {late}."
        )
    rule = "A problem earns its points when you finish it, by rightly claiming its end or with the last right answer. "
    if assignment.penalty and assignment.floor < 1:
        rule += f"Each mistake or hint costs {percent(assignment.penalty)} of them"
        rule += f", but you keep at least {percent(assignment.floor)}. " if assignment.floor else ". "
    return f"{rule}A problem finished after the deadline {late}."


def worth(assignment: Assignment, part: Part, work: Work, times: Times, now: datetime) -> str:
    """What one problem has earned or can still earn, and what the rest was lost to."""
    if part.void:
        return "withdrawn, and " + ("credited to everyone" if part.void == "credited" else "left out of the score")
    most, kept = part.points, part.points * kept_share(assignment, work)
    if work.solved_at:
        score = part.points * share(assignment, work, times.due)
        return f"{rounded(score)} of {rounded(most)}{_costs(max(0, most - max(kept, score)), kept - score)}"
    if not can_earn(assignment, times, now):
        return (
            f"{rounded(most * share(assignment, work, times.due))} of {rounded(most)}, as it was not finished in time"
        )
    factor = assignment.late_credit if now > times.due else 1
    if assignment.scoring == "steps":
        return _steps_so_far(work.credit, factor)
    return f"up to {rounded(kept * factor)} of {rounded(most)}{_costs(most - kept, kept - kept * factor)}"


def unit_worth(own: PartGrade) -> str:
    earned = f"{rounded(own.score)} of {rounded(own.part.points)}"
    return f"mastered, {earned}" if own.is_mastered else f"{earned} so far, and mistakes take nothing away"


def _costs(of_mistakes: float, of_lateness: float) -> str:
    costs = (("mistakes and hints", of_mistakes), ("lateness", of_lateness))
    told = [f"{what} cost {rounded(cost)}" for what, cost in costs if cost >= 0.005]
    return f" ({', '.join(told)})" if told else ""


def _steps_so_far(credit: Credit, factor: float) -> str:
    stake = ("nothing", "half", "in full")[credit.at_stake]
    if factor < 1 and credit.at_stake:
        stake = f"{percent(factor * credit.at_stake / WHOLE)}, being late"
    if not credit.decided:
        return f"the first step earns {stake}"
    return f"steps so far earn {rounded(credit.halves / WHOLE)} of {credit.decided}, and the next {stake}"
