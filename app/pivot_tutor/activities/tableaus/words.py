"""What is said of a tableau with artificial variables, where that differs from any other."""

from collections.abc import Iterator

from pivot_tutor.activities.pivoting import hints, narration, phrases
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.verdicts import Diagnosis
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.activities.tableaus import ends, equations
from pivot_tutor.activities.tableaus.clearing import Clearing
from pivot_tutor.activities.tableaus.state import form_of
from pivot_tutor.maths.lp.dictionary import Dictionary
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.equality_form import EqualityForm
from pivot_tutor.maths.lp.methods.artificials import BigM, PhaseOne, watching
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Series, paragraph

_METHODS = {"big-m": "the Big-M method", "artificial": "the two-phase method with artificial variables"}
_M_FIRST = "M is larger than any number, so its multiple decides, and the rest only breaks a tie."
_DRIVE_OUT = (
    "Before Phase II, an artificial that is basic at zero must leave. Any nonzero entry of its row will do as the "
    "pivot, even a negative one, but not under another artificial."
)


class TableauWords(Words):
    def objection(self, state: State, diagnosis: Diagnosis) -> tuple[str, Message]:
        dictionary, cell = state.position.dictionary, diagnosis.choice.cell
        name, gain = dictionary.nonbasic[cell.column], phrases.objective_coefficient(dictionary, cell.column)
        if diagnosis.code == "zero_pivot":
            return super().objection(state, diagnosis)
        if name.name in form_of(state).artificials and (
            diagnosis.choice.step.is_dual or diagnosis.code == "not_improving"
        ):
            words = "{name} is an artificial that has left. The aim is to be rid of it, so choose another column."
            return "artificial_returns", Message(words, name=name)
        if diagnosis.code == "not_improving" and gain.value.large < 0 < gain.value.small:
            words = "The {objective_coefficient} of {name} is {gain}, which is not {improving}. " + _M_FIRST
            return "m_outweighs", Message(words, name=name, gain=gain, improving=phrases.improving(dictionary))
        if diagnosis.slip == "real_in_phase_one":  # these books do not show the real objective in Phase I
            diagnosis = diagnosis._replace(slip="no_gain" if gain.value.is_zero else "tableau_sign")
        return super().objection(state, diagnosis)

    def opening(self, state: State) -> Message:
        form, phase, dictionary = form_of(state), state.position.phase, state.position.dictionary
        if state.setup.basis:
            return self.resumed
        if not form.artificials:
            return Message("Every row has a slack to start from, so no artificial variable is needed.")
        told = None
        if isinstance(phase, BigM):
            told = Message("Each artificial costs M, and has been cleared from the objective row.")
        elif isinstance(phase, PhaseOne):
            told = Message("Phase I drives the sum of the artificials to zero.")
        return paragraph([told, *self._at_zero(state, dictionary, set())])

    def remarks(self, before: State, after: State) -> Message:
        return paragraph(
            [*self._news(before, after), *narration.remarks_on_the_method(before.position, after.position)]
        )

    def _news(self, before: State, after: State) -> Iterator[Message]:
        artificials, old, new = watching(form_of(after)), before.position.dictionary, after.position.dictionary
        if new.negative():
            return
        if after.position.phase is not before.position.phase:
            yield Message(
                "Phase I is over. Phase II drops the artificials’ columns, and goes on with the real objective."
            )
        elif artificials.positive(old) and not artificials.positive(new):
            yield Message("Every artificial is now zero, so this point is feasible.")
        known = {(r, r in artificials.redundant(old)) for r in artificials.rows(old) if not artificials.positive(old)}
        yield from self._at_zero(after, new, known | {(r, True) for r in artificials.redundant(old)})

    def _at_zero(self, state: State, dictionary: Dictionary, known: set[tuple[int, bool]]) -> Iterator[Message]:
        """Each artificial that is basic at zero is explained once, and once more if its row turns out redundant."""
        form = form_of(state)
        artificials = watching(form)
        redundant = artificials.redundant(dictionary)
        yield from (ends.redundancy(form, dictionary, r) for r in redundant if (r, True) not in known)
        stuck = [
            dictionary.basic[r] for r in artificials.rows(dictionary) if r not in redundant and (r, False) not in known
        ]
        if stuck and not artificials.positive(dictionary):
            then = _DRIVE_OUT if isinstance(state.position.phase, PhaseOne) else "That does no harm: M keeps it there."
            yield Message("Still basic, though at zero: {stuck}. " + then, stuck=Series(stuck))

    def principle(self, state: State) -> Message:
        position, phase = state.position, state.position.phase
        if position.is_free:
            return super().principle(state)
        if position.steps[0].kind == "drive-out" and not position.steps[0].is_optional:
            return Message(_DRIVE_OUT)
        return paragraph(
            [*hints.simplex_principle(position, False, Message(_M_FIRST * isinstance(phase, BigM))), hints.FIRST_SEE]
        )

    def where_to_look(self, state: State) -> Message:
        if state.outcome == "infeasible":
            return Message("Look at the artificials that are basic. Are they zero, and could any column lower them?")
        if state.outcome == "optimal":
            return Message("Look at the artificials, and along the objective row. Could any column still improve it?")
        return super().where_to_look(state)

    def proof(self, state: State) -> Conclusion:
        return ends.prove(state)

    def contradiction(self, state: State, claim: Outcome) -> Message:
        return ends.contradiction(state, claim, tells_ratios=state.setup.arithmetic != RATIOS)

    def method(self, name: str) -> str:
        return _METHODS.get(name) or super().method(name)

    def size(self, setup: Setup[Problem]) -> str:
        form = EqualityForm(setup.problem)
        return f"{len(form.rows)} rows and {len(form.labels)} columns"

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.model
        yield from setup.remarks

    def opening_blocks(self, state: State) -> Iterator[Block]:
        form = form_of(state)
        yield from (paragraph(equations.steps(form, state.setup.method)), equations.equations(form))
        yield from self.clearing_blocks(state)
        yield self.opening(state)

    def clearing_blocks(self, state: State) -> Iterator[Block]:
        return Clearing(form_of(state), state.position.dictionary).blocks()

    def pivot_blocks(self, before: State, after: State) -> Iterator[Block]:
        if after.cell and after.position.phase is not before.position.phase:
            yield from (
                Message("That gives the last tableau of Phase I."),
                before.position.dictionary.pivot(after.cell),
            )
            yield from self.clearing_blocks(after)
