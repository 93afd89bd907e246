"""What is said of the bounded method's steps."""

from collections.abc import Iterator

from pivot_tutor.activities.bounded import ends, phrases
from pivot_tutor.activities.bounded.state import BoundedState, Flip, run_of
from pivot_tutor.activities.bounded.table import BoundedTable
from pivot_tutor.activities.pivoting.hints import FIRST_SEE
from pivot_tutor.activities.pivoting.narration import turn_to_bland
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.maths.lp.bounded_run import in_turn
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.general_form import GeneralForm
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RULES
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Name, Series, paragraph

_PRIMAL = (
    "A variable may move if its objective coefficient is positive and it can rise, or negative and it can fall. Move "
    "it until some variable reaches a bound. If that is a basic one, it leaves. If it is the same one, it flips."
)
_DUAL = (
    "In a dual step, a variable that is outside its bounds leaves. Of the variables that can move so as to bring it "
    "back, the one with the least ratio of its coefficient in {eta} to that in the row enters. Ignore the signs."
)


def general_form_steps(form: GeneralForm) -> list[Message]:
    steps = (
        [] if form.problem.model.maximize else [Message("To minimize the objective, maximize its negative, {zeta}.")]
    )
    steps.append(Message("A variable that is compared with a number has a bound, which needs no row."))
    if rows := form.labels[1]:
        steps.append(Message("Each other constraint is one row, whose value is named: {rows}.", rows=Series(rows)))
    return steps


class BoundedWords(Words):
    step_noun = "Step"
    ratio_asks = (
        "Beside each row that moves towards a bound, write how far it lets that variable move. Then choose the row "
        "that leaves, or flip.",
        "Write the ratio under each variable that could repair it, without its sign. Then choose the one that enters.",
    )

    def label(self, move: Move) -> Message:
        return Message("{name} flips", name=Name(move.variable)) if isinstance(move, Flip) else super().label(move)

    def sentence(self, step: Move | None) -> Message:
        if isinstance(step, Flip):
            return Message("{name} flips to its other bound.", name=Name(step.variable))
        return super().sentence(step)

    def opening(self, state: State) -> Message:
        told = "A box marks the bound at which each variable on the right stands."
        if run_of(state).here.is_phase_one:
            told += " A row is outside its bounds, so Phase I takes dual steps on the stand-in objective {eta}."
        return Message(told)

    def account(self, before: State, after: State) -> Message:
        assert isinstance(before, BoundedState)
        assert after.step
        old, new = before.run.here, run_of(after).here
        first, partner = in_turn(old, before.step_of(after.step))
        stop, name = next(stop for stop in old.stops(first) if stop.place == partner), phrases.first_of(old, first)
        if old.is_phase_one:
            words = "{name} lands on {bound}, which it had broken. {partner} had the least ratio, {least}."
            values = {
                "bound": phrases.bound(old, name, -old.outside[first]),
                "partner": phrases.partner_of(old, partner or 0),
            }
            told = Message(words, name=name, least=stop.ratio, **values)
        elif stop.ratio:
            words = "{name} " + phrases.MOVES[old.direction(first)] + " by {least}, where {stop}. "
            words += "{zeta} goes from {old} to {new}."
            top = len(old.dictionary.basic)
            values = {
                "stop": phrases.stopped_by(old, first, stop),
                "old": old.objective_value(top),
                "new": new.objective_value(top),
            }
            told = Message(words, name=name, least=stop.ratio, **values)
        else:
            told = Message("The step is degenerate: the basis changes, but the point and {zeta} do not.")
        is_over = old.is_phase_one and not new.is_phase_one
        return paragraph(
            [
                self.sentence(after.step),
                told,
                self.remarks(before, after) if is_over else turn_to_bland(before.position, after.position),
            ]
        )

    def remarks(self, before: State, after: State) -> Message:
        old, new = run_of(before).here, run_of(after).here
        if not new.is_phase_one:
            return Message(
                "Phase I is over: every variable is within its bounds, and {zeta} decides again." * old.is_phase_one
            )
        if old.is_phase_one:
            return Message("Undo to get back to the method. Or go on, with a stand-in {eta} that suits these bounds.")
        words = "Now {broken}. Undo to get back to the method. Or go on, with a Phase I of dual steps."
        return Message(words, broken=phrases.broken(new, new.candidates[0]))

    def detour(self, state: State) -> str | None:
        is_astray = state.wrong_at is not None and run_of(state).here.is_phase_one and not state.outcome
        return "a new Phase I of dual steps" if is_astray else None

    def principle(self, state: State) -> Message:
        rule = state.position.plan.rule
        follow = Message("Follow the rule “{rule}”, going by sizes.", rule=RULES[rule].title) if rule else None
        return paragraph([Message(_DUAL if run_of(state).here.is_phase_one else _PRIMAL), follow, FIRST_SEE])

    def where_to_look(self, state: State) -> Message:
        run = run_of(state)
        here, end = run.here, run.here.end
        if end and end.ray is None:
            return Message("Look at each objective coefficient and at the box above it. Can any variable move its way?")
        if end and end.ray:
            words = "Look along the row of {name}. Can any variable move so as to repair it?"
            if not here.is_phase_one:
                words = "Look down the column of {name}. As it moves, does any variable approach a finite bound?"
            return Message(words, name=phrases.first_of(here, end.ray.column))
        first, _ = in_turn(here, run.choice())
        options = Series([phrases.first_of(here, each) for each in here.candidates], " or ")
        words = (
            "{options} could " + ("leave" if here.is_phase_one else "move") + ". The ratios for {first} are {ratios}."
        )
        return Message(
            words, options=options, first=phrases.first_of(here, first), ratios=phrases.worked_ratios(here, first)
        )

    def laid_out(self, state: State) -> dict[str, Message]:
        here = run_of(state).here
        tests = {phrases.first_of(here, first).name: phrases.worked_ratios(here, first) for first in here.candidates}
        return {
            name: Message("The ratios are {ratios}." if ratios.items else "It has no ratio at all.", ratios=ratios)
            for name, ratios in tests.items()
        }

    def suggestion(self, state: State) -> tuple[Move, Message]:
        run, step = run_of(state), state.due()
        told = Message("Take this step: {step}", step=self.sentence(step))
        if state.setup.arithmetic != RATIOS:
            return step, told
        return self.with_ratios(step, told, phrases.ratios_of(run.here, in_turn(run.here, run.choice())[0]))

    def proof(self, state: State) -> Conclusion:
        return ends.prove(run_of(state).here)

    def contradiction(self, state: State, claim: Outcome) -> Message:
        return ends.contradiction(run_of(state).here, claim)

    def method(self, name: str) -> str:
        return "the simplex method for bounded variables"

    def size(self, setup: Setup[Problem]) -> str:
        variables, rows = GeneralForm(setup.problem).labels
        return f"{len(rows)} rows and {len(variables)} columns, with their bounds"

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        yield setup.problem.model
        yield from setup.remarks

    def opening_blocks(self, state: State) -> Iterator[Block]:
        yield paragraph([*general_form_steps(run_of(state).here.form), self.opening(state)])

    def state_blocks(self, state: State, cell: Cell | None) -> Iterator[Block]:
        yield BoundedTable(run_of(state).here)
