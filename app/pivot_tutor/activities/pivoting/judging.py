"""The verdicts of pivoting: on a pivot, on its arithmetic, and on a claim."""

from collections.abc import Mapping, Sequence

from pivot_tutor.activities.pivoting.arithmetic import FILLED
from pivot_tutor.activities.pivoting.moves import Claim, Fill, Pivot
from pivot_tutor.activities.pivoting.ratios import RATIOS, RatioFault, read_ratios, wrong_ratios
from pivot_tutor.activities.pivoting.skills import skill_of
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.verdicts import Diagnosis, diagnose
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.verdict import Fault, Verdict, right, turned_away, wrong
from pivot_tutor.write.message import Message


class Judge:
    def __init__(self, words: Words, skill_names: Mapping[str, str] | None = None) -> None:
        """`skill_names` has the skills that are called something else in this activity."""
        self.words, self._skill_names = words, skill_names or {}

    def verdict(self, state: State, move: Move) -> Verdict:
        verdict = self._verdict(state, move)
        is_step = verdict.effect == "step" and state.setup.mode == "practice"
        # Going round a loop of valid pivots is no decision, or each lap would earn credit.
        if is_step and state.would_return(state.named(state.task.cell) if state.task else move):
            return verdict._replace(skill=None)
        return verdict

    def _verdict(self, state: State, move: Move) -> Verdict:
        if isinstance(move, Fill):
            return self._on_numbers(state, move)
        if state.task:
            return turned_away("arithmetic_first", "Finish the arithmetic first, or undo to choose again.")
        return self._on_claim(state, move) if isinstance(move, Claim) else self.on_step(state, move)

    def on_step(self, state: State, step: Move) -> Verdict:
        assert isinstance(step, Pivot)
        diagnosis = diagnose(state.position, state.cell_of(step))
        if objection := self._on_ratios(state, step, diagnosis):
            return objection
        skill = self._named(skill_of(state.position, diagnosis.choice, diagnosis.code))
        if diagnosis.code == "ok":
            return right(skill, "begin" if state.setup.arithmetic in FILLED else "step")
        verdict = wrong(skill, diagnosis.code, *self.words.objection(state, diagnosis))
        # Exploring includes seeing what a wrong pivot does.
        if state.setup.mode == "explore" and diagnosis.code != "zero_pivot":
            return verdict._replace(is_accepted=True, effect="step")
        return verdict

    def _on_ratios(self, state: State, pivot: Pivot, diagnosis: Diagnosis) -> Verdict | None:
        """They are judged after the first choice and before the second, whose objection would give them away."""
        position = state.position
        if not asks_for_ratios(state, pivot.ratios):
            return None
        written = read_ratios(position.dictionary, pivot.ratios)
        found = wrong_ratios(position, state.cell_of(pivot), written, is_valid=diagnosis.code == "ok")
        if found is None or diagnosis.code == "against_rule":
            return None
        found = self.words.renamed_slips(found)
        skill = self._named(skill_of(position, found.choice))
        return against_ratios(state, skill, found.faults, self.words.against_ratios(found))

    def skill_due(self, state: State) -> str:
        """What the next move tests."""
        if state.task:
            return state.task.skill
        return "end" if state.outcome else self._named(skill_of(state.position, state.position.choice()))

    def _named(self, skill: str) -> str:
        return self._skill_names.get(skill, skill)

    def _on_claim(self, state: State, claim: Claim) -> Verdict:
        if state.outcome == claim.status:
            return right("end", effect=None, solves=True)
        return wrong("end", "wrong_claim", f"claimed_{claim.status}", self.words.contradiction(state, claim.status))

    def _on_numbers(self, state: State, fill: Fill) -> Verdict:
        if state.task is None:
            return turned_away("nothing_to_fill", "There is nothing to fill in. Choose a pivot first.")
        if faults := state.task.check(fill):
            slips = [fault.slip for fault in faults]
            usual = max(slips, key=slips.count)
            return wrong(state.task.skill, "wrong_cells", usual, state.task.explain(faults), faults)
        return right(state.task.skill)


def asks_for_ratios(state: State, given: Mapping[str, str] | None) -> bool:
    if given is not None and state.setup.arithmetic != RATIOS:
        raise InputError("This session does not ask for ratios.", field="ratios")
    return state.setup.arithmetic == RATIOS


def against_ratios(state: State, skill: str, found: Sequence[RatioFault], why: Message) -> Verdict:
    order = names(state.position.dictionary.basic + state.position.dictionary.nonbasic)
    return wrong(skill, "wrong_ratios", found[0].slip, why, [Fault(order.index(name), 0, slip) for name, slip in found])
