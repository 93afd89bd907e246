"""Which unit comes next, and which problem in it."""

from dataclasses import replace
from typing import Any, NamedTuple

from pivot_tutor.maths.draw import Draw
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import ALONE, CUES, Outcome, Recipe, Unit
from pivot_tutor.tutor.judging import judged
from pivot_tutor.tutor.path.learner import Learner
from pivot_tutor.tutor.path.tracing import MASTERED, FirstTry, traced
from pivot_tutor.tutor.replay import applied
from pivot_tutor.tutor.session import LAST_HINT, Session
from pivot_tutor.tutor.setup import OnPath, Setup

_RUSTY = 0.6  # an estimate below which a skill is gone over again
_DRAWS = 40
_NEARLY = 0.5  # of a unit, for a faultless problem that cannot be guessed


class Plan(NamedTuple):
    help: str
    aim: str | None


def next_unit(learner: Learner, after: str | None = None) -> str:
    """The unit in hand until it is mastered. Then one whose skill has gone rusty, or else the next of the course."""
    units = list(learner.catalogue.units)
    after = after or (learner.history[-1].on_path.unit if learner.history else units[0])
    if after not in learner.mastered:
        return after
    weakest = [
        (learner.estimates.get(skill, 1), unit)
        for unit in units
        if unit in learner.mastered
        for skill in learner.catalogue.units[unit].skills
    ]
    estimate, weak_unit = min(weakest, key=lambda pair: pair[0])
    place = units.index(after)
    ahead = [unit for unit in units[place:] + units[:place] if unit not in learner.mastered]
    return ahead[0] if ahead and estimate >= _RUSTY else weak_unit


def plan(learner: Learner, name: str) -> Plan:
    """The help that is due, and room for the most frequent slip, or else for the weakest skill."""
    catalogue, unit = learner.catalogue, learner.catalogue.units[name]
    helps, level = unit.helps, max(learner.level(name), 0)
    for slip in learner.open_slips(name):
        if slip.name not in catalogue.slips:
            continue
        if not catalogue.slips[slip.name].arithmetic:
            return Plan(helps[level], slip.name)
        if slip.help in helps[: level + 1]:
            return Plan(slip.help if slip.problems_left > 1 else helps[level], slip.name)
    weak = [skill for skill in unit.skills if skill in learner.missed and learner.estimates.get(skill, 1) < MASTERED]
    slips = [catalogue.skills[skill].slip for skill in sorted(weak, key=learner.estimates.__getitem__)]
    probe = unit.probes[level] if unit.probes else None
    return Plan(helps[level], next((slip for slip in slips if slip), probe))


def next_problem(learner: Learner, name: str, seed: str) -> Setup[Any]:
    catalogue, unit, number = learner.catalogue, learner.catalogue.units[name], len(learner.problems(name)) + 1
    help, aim = plan(learner, name)
    drawn = _drawn(catalogue, unit, aim, f"{seed}/{name}", number)
    setup = catalogue.using(drawn, mode="practice", arithmetic=None if help in (CUES, ALONE) else help)
    on_path = OnPath(name, help, aim, _worth(learner, name, help, setup))
    return replace(setup, title=f"{unit.title}, problem {number}", on_path=on_path)


def _drawn(catalogue: Catalogue, unit: Unit, aim: str | None, seed: str, number: int) -> Setup[Any]:
    """Of a few problems, the first that suits the unit and is sure to have room for the slip, or else the best."""
    # The first problem has the unit's first outcome. The others go round from a place that the seed settles.
    turn = 0 if number == 1 else number + Draw("turn", seed).choice(range(12))
    wanted, tried = recipe(catalogue, unit, aim, turn), []
    slip = aim or wanted.provoke
    for attempt in range(_DRAWS):
        setup = catalogue.draw(wanted, f"{seed}/{attempt}", number)
        room = setup.activity.room_for(setup, slip) if slip else 1
        suits = unit.suits is None or unit.suits(setup)
        tried.append((room + suits / 4, setup))
        if room == 1 and suits:
            break
    return max(tried, key=lambda each: each[0])[1]


def recipe(catalogue: Catalogue, unit: Unit, aim: str | None, turn: int) -> Recipe:
    """Always of the unit's own kind, so that nobody is sent to a method that they have not met."""
    options: dict[str, Any] = {"difficulty": "easy", **unit.recipe}
    outcomes: list[Outcome | None] = list(unit.outcomes)
    if aim:
        slip = catalogue.slips[aim]
        outcomes = [each for each in outcomes if each != slip.overuses] or outcomes
        if unit.kind in slip.kinds:
            options["provoke"] = aim
            outcomes = ["optimal"] if "optimal" in outcomes else outcomes  # with another end, it can be slow to find
    return Recipe(kind=unit.kind, outcome=outcomes[turn % len(outcomes)], **options)


def _worth(learner: Learner, name: str, help: str, setup: Setup[Any]) -> float:
    """The whole unit, if help has faded and a faultless solution would master every skill and close every slip."""
    unit = learner.catalogue.units[name]
    if help != unit.helps[-1]:
        return 0 if help in (CUES, ALONE) else _NEARLY
    known = traced(learner.catalogue.skills, learner.estimates, _faultless(setup))
    is_sure = all(known.get(skill, 0) >= MASTERED for skill in unit.skills)
    return 1 if is_sure and all(slip.problems_left == 1 for slip in learner.open_slips(name)) else _NEARLY


def _faultless(setup: Setup[Any]) -> list[FirstTry]:
    session, tries = Session.start(setup), []
    while not session.is_solved:
        hint = session.activity.hint(session.state, LAST_HINT)
        assert hint
        assert hint.suggestion
        made = judged(session, hint.suggestion)
        if made.verdict.skill:
            tries.append(FirstTry(made.verdict.skill, None))
        session = applied(session, [made])
    return tries
