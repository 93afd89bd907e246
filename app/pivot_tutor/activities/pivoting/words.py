"""What is said about pivots. Networks and integer programs change only what they must."""

from collections.abc import Iterator, Mapping

from sympy import Rational

from pivot_tutor.activities.pivoting import as_written, hints, narration, phrases, proofs, ratio_words, reasons
from pivot_tutor.activities.pivoting.moves import Claim, Fill, Pivot
from pivot_tutor.activities.pivoting.ratios import RATIOS, WrongRatios, right_ratios
from pivot_tutor.activities.pivoting.row_operations import pivoted, row_operations
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.verdicts import Diagnosis
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.steps import Step
from pivot_tutor.maths.numbers import spelled
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block, Heading
from pivot_tutor.write.message import Message, Name, Series, paragraph, worded
from pivot_tutor.write.statement import conversion_steps, standard_model

_ASK = {
    "dictionary": "Now fill in the next {dictionary}.",
    "few": "Now fill in the numbers that are missing from the next {dictionary}.",
    "row": "Now fill in the new pivot row.",
    "dual": "Before it is carried out, fill in the dual of this dictionary.",
}
_METHODS = {
    "primal": "the primal simplex method",
    "dual": "the dual simplex method",
    "two-phase": "the two-phase method with an auxiliary variable",
    "dual-primal": "a dual Phase I and a primal Phase II",
    "primal-dual": "a primal Phase I and a dual Phase II",
    "self-dual": "the parametric self-dual method",
}


class Words:
    noun = "{dictionary}"  # what proves an end
    step_noun = "Pivot"
    resumed = Message("This is the {dictionary} of the basis that you came with.")
    ratio_faults, ratio_asks = ratio_words.FAULTS, ratio_words.ASKS

    # Moves

    def variable(self, name: str) -> object:
        return Name(name)

    def label(self, move: Move) -> Message:
        if isinstance(move, Pivot):
            names = {"enter": self.variable(move.enter), "leave": self.variable(move.leave)}
            return Message("{enter} in, {leave} out", **names)
        if isinstance(move, Claim):
            return Message("Claims {status}", status=move.status)
        if isinstance(move, Fill):
            numbers = "; ".join(", ".join(row) for row in move.table)
            return Message("Fills in {numbers}", numbers=numbers if len(numbers) <= 120 else numbers[:119] + "…")
        return Message("{type}", type=move.type.capitalize())

    def details(self, move: Move) -> Message | None:
        if not (ratios := getattr(move, "ratios", None)):
            return None
        pairs = [Message("{name}: {text}", name=self.variable(n), text=text[:30]) for n, text in ratios.items()]
        return Message("{pairs}", pairs=Series(pairs[:12], "; ", "; "))

    def sentence(self, step: Move | None) -> Message:
        assert isinstance(step, Pivot)
        names = {"enter": self.variable(step.enter), "leave": self.variable(step.leave)}
        return Message("{enter} enters and {leave} leaves.", **names)

    def objection(self, state: State, diagnosis: Diagnosis) -> tuple[str, Message]:
        """The slip that a wrong pivot points to, and why it is wrong."""
        return diagnosis.slip or diagnosis.code, reasons.reason(state.position, diagnosis)

    def renamed_slips(self, found: WrongRatios) -> WrongRatios:
        """For an activity in which a slip with the ratios is something else."""
        return found

    def against_ratios(self, found: WrongRatios) -> Message:
        return ratio_words.explain(found, self.ratio_faults, self.variable)

    def asking(self, state: State) -> Message:
        """After a right pivot whose arithmetic is the student's."""
        assert state.task
        return Message("Right: {swap} " + _ASK[state.task.kind], swap=self.sentence(state.named(state.task.cell)))

    # Steps

    def opening(self, state: State) -> Message:
        return self.resumed if state.setup.basis else narration.opening(state.position)

    def account(self, before: State, after: State) -> Message:
        """Of a step that is right."""
        assert after.cell
        return paragraph([narration.narrate(before.position, after.cell), self.remarks(before, after)])

    def remarks(self, before: State, after: State) -> Message:
        return paragraph(narration.remarks(before.position, after.position))

    def returning(self, state: State) -> Message | None:
        """Point out a basis that is on the path already."""
        if state.returns_to is None:
            return None
        when = f"after {self.step_noun.lower()} {state.returns_to}" if state.returns_to else "at the start"
        cycle = " The rule is cycling, and would go round for ever." if state.status == "cycling" else ""
        return Message(f"This is the same basis as {when}.{cycle}")

    # Hints

    def detour(self, state: State) -> str | None:
        """The method that hints and automatic steps follow, if it is not the session's own."""
        position = state.position
        if not position.is_free or position.end:
            return None
        step = position.steps[0]
        return self.method("criss-cross" if step.kind == "criss-cross" else "dual" if step.is_dual else "primal")

    def first_hint(self, state: State) -> Message:
        """The principle. Someone who has strayed is told to undo, and spared the rule of a method not yet met."""
        detour, own, opening = self.detour(state), self.method(state.setup.method), None
        if detour and state.setup.method == "free":
            opening = Message("Any pivot is allowed. From here, {detour} is sure to reach an end.", detour=detour)
        elif detour:
            words = "Press Undo: a wrong step has led to where {own} cannot go on. If you stay, hints follow {detour}."
            return Message(words, own=own, detour=detour)
        elif state.wrong_at == state.count:
            opening = Message("Press Undo to take the wrong step back. Or go on, since {own} still applies.", own=own)
        return paragraph([opening, self.principle(state)])

    def on_a_detour(self, state: State, told: Message) -> Message:
        detour = self.detour(state)
        return Message("By {detour}: {told}", detour=detour, told=told) if detour else told

    def principle(self, state: State) -> Message:
        return hints.principle(state.position)

    def where_to_look(self, state: State) -> Message:
        return hints.where_to_look(state.position)

    def laid_out(self, state: State) -> dict[str, Message]:
        """The ratio test of each variable that may be chosen first, as a cue."""
        position, found = state.position, {}
        for step in (step for step in position.steps if step.kind in ("simplex", "parametric")):
            for column in step.candidates:
                found[phrases.chosen(step, column).name] = self.ratio_test(state, step, column)
        return found

    def ratio_test(self, state: State, step: Step, column: int) -> Message:
        ratios = phrases.worked_ratios(step, column)
        if not ratios.items:
            return Message("It has no ratio at all.")
        at_mu = phrases.at_mu(state.position, step)
        return Message(
            "{at_mu}" + ("the" if at_mu.template else "The") + " ratios are {ratios}.", at_mu=at_mu, ratios=ratios
        )

    def suggestion(self, state: State) -> tuple[Move, Message]:
        step = state.due()
        told = Message("Take this step: {step}", step=self.sentence(step))
        if not (isinstance(step, Pivot) and state.setup.arithmetic == RATIOS):
            return step, told
        return self.with_ratios(step, told, right_ratios(state.position, state.position.choice()))

    def with_ratios(self, step: Move, told: Message, ratios: Mapping[str, Rational]) -> tuple[Move, Message]:
        numbers = [Message("{value} at {name}", value=v, name=self.variable(name)) for name, v in ratios.items()]
        step = step.model_copy(update={"ratios": {name: spelled(value) for name, value in ratios.items()}})
        return step, paragraph([told, Message("Write {numbers}.", numbers=Series(numbers)) if numbers else None])

    # Ends

    def proof(self, state: State) -> Conclusion:
        return proofs.prove(state.answer)

    def contradiction(self, state: State, claim: Outcome) -> Message:
        return proofs.contradiction(state.position, claim, tells_ratios=state.setup.arithmetic != RATIOS)

    def prices(self, state: State) -> list[Message]:
        """For a summary, if they are few."""
        model = state.setup.problem.model
        if (
            not 0 < len(model.constraints) <= as_written.LISTED
            or model.integers
            or state.setup.problem.given_as_dictionary
        ):
            return []
        return [Message("The prices of the constraints are {y}.", y=as_written.priced(model, state.answer.prices))]

    def stop(self, state: State) -> Message | None:
        """Why a run stopped without an end, if it did."""
        if state.status != "cycling":
            return None
        return Message("Cycling. The rule has returned to an earlier basis, and would go round for ever.")

    def optimum(self, state: State) -> Rational:
        return state.objective

    # Documents

    def method(self, name: str) -> str:
        return _METHODS.get(name, f"the {name} method")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        problem = setup.problem
        if not problem.given_as_dictionary:
            yield problem.model
        yield from setup.remarks
        if steps := conversion_steps(problem):
            yield Heading("Standard form")
            yield from steps
            yield standard_model(problem)

    def size(self, setup: Setup[Problem]) -> str:
        return f"{len(setup.problem.b)} rows and {len(setup.problem.c)} columns in standard form"

    def opening_blocks(self, state: State) -> Iterator[Block]:
        yield self.opening(state)

    def state_blocks(self, state: State, cell: Cell | None) -> Iterator[Block]:
        """`cell` is the pivot that is taken from here."""
        yield pivoted(state.position, cell) if cell else state.position.dictionary

    def pivot_blocks(self, before: State, after: State) -> Iterator[Block]:
        """What comes between the account of a step and the state that it leads to."""
        return iter(())

    def operations(self, before: State, after: State) -> Message | None:
        """It is said only of a tableau, and continues a paragraph."""
        if after.cell is None:
            return None
        return worded("", " {operations}", operations=row_operations(before.position.dictionary, after.cell))
