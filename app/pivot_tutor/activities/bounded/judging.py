"""The verdict on a pivot or a flip of the bounded method, and on the ratios that come with it."""

from collections.abc import Iterator

from sympy import Rational

from pivot_tutor.activities.bounded import phrases, verdicts
from pivot_tutor.activities.bounded.state import BoundedState, Flip, run_of
from pivot_tutor.activities.pivoting import ratio_words
from pivot_tutor.activities.pivoting.arithmetic import FILLED
from pivot_tutor.activities.pivoting.judging import Judge, against_ratios, asks_for_ratios
from pivot_tutor.activities.pivoting.moves import Pivot
from pivot_tutor.activities.pivoting.ratios import Written, check_rounding, faults_among, read_ratios
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.maths.lp.bounded import BoundedDictionary
from pivot_tutor.maths.lp.bounded_run import in_turn
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.verdict import Verdict, right, wrong
from pivot_tutor.write.message import Name

_HOW = (
    "It is the distance to the bound that the row moves towards, divided by the size of the coefficient.",
    "It is the coefficient in {eta} divided by the row’s, without signs.",
)
_WHICH = (
    "Each row that moves towards a finite bound has a ratio, and no other.",
    "Each variable that can move so as to repair {first} has a ratio, and no other.",
)
_FAULTS: ratio_words.Wording = {
    **ratio_words.FAULTS,
    **{
        slip: (f"{fault} {rule[0]}", f"{fault} {rule[1]}")
        for slip, fault, rule in (
            ("ratio_not_limiting", "There is no ratio for {these}.", _WHICH),
            ("ratio_missing", "A ratio is missing for {these}.", _WHICH),
            ("ratio_inverted", "The ratio is upside down for {these}.", _HOW),
            ("ratio_undivided", "Nothing was divided for {these}.", _HOW),
            ("other_bound", "For {these} you measured to the wrong bound, or to zero.", _HOW),
            ("wrong_quotient", "The ratio is not right for {these}.", _HOW),
        )
    },
}


class BoundedJudge(Judge):
    def on_step(self, state: State, step: Move) -> Verdict:
        assert isinstance(state, BoundedState)
        assert isinstance(step, Pivot | Flip)
        here, taken, written = state.run.here, state.step_of(step), None
        if asks_for_ratios(state, step.ratios):  # no row need limit a flip
            written = read_ratios(here.dictionary, step.ratios, may_be_none=isinstance(step, Flip))
        choosing, testing = _skills(here)
        if found := verdicts.against_the_first_choice(here, taken):
            return self._against(state, choosing, verdicts.impossible(here, taken) or found)
        if written is not None and (verdict := _on_ratios(state, in_turn(here, taken)[0], written)):
            return verdict
        if found := verdicts.impossible(here, taken) or verdicts.against_the_partner(state.run, taken):
            return self._against(state, testing, found)
        if found := verdicts.against_the_rule(state.run, taken):
            return self._against(state, "rule", found)
        return right(testing, "begin" if state.setup.arithmetic in FILLED and isinstance(step, Pivot) else "step")

    def _against(self, state: State, skill: str, objection: verdicts.Objection) -> Verdict:
        verdict = wrong(skill, *objection)
        if state.setup.mode == "explore" and objection.code not in ("zero_pivot", "no_other_bound"):
            return verdict._replace(is_accepted=True, effect="step")
        return verdict

    def skill_due(self, state: State) -> str:
        return super().skill_due(state) if state.task or state.outcome else _skills(run_of(state).here)[1]


def _skills(here: BoundedDictionary) -> tuple[str, str]:
    return ("bounded_row", "bounded_dual_test") if here.is_phase_one else ("bounded_column", "bounded_ratio_test")


def _on_ratios(state: BoundedState, first: int, written: dict[str, Written]) -> Verdict | None:
    here = state.run.here
    chosen, right_ones = phrases.first_of(here, first), phrases.ratios_of(here, first)
    if not here.is_phase_one:  # the entering variable's own range is the student's own note
        written = {name: number for name, number in written.items() if name != chosen.name}
    side = names(here.dictionary.nonbasic if here.is_phase_one else here.dictionary.basic)
    faults = list(faults_among(side, written, right_ones, lambda name: _typical(here, first, side.index(name))))
    if not faults:
        return None
    check_rounding(faults, written, right_ones)
    why = ratio_words.by_slip([(Name(name), slip) for name, slip in faults], _FAULTS, chosen, here.is_phase_one)
    return against_ratios(state, _skills(here)[1], faults, why)


def _typical(here: BoundedDictionary, first: int, place: int) -> Iterator[tuple[str, Rational]]:
    stop = next(stop for stop in here.stops(first) if stop.place == place)
    yield "ratio_sign", -stop.ratio
    if not here.is_phase_one:
        name = here.dictionary.basic[place].name
        for limit in (0, *(each.value for each in here.form.limits[name].values())):
            yield "other_bound", abs(limit - here.values[name]) / stop.rate
    if stop.room:
        yield "ratio_inverted", 1 / stop.ratio
    yield "ratio_undivided", stop.room
