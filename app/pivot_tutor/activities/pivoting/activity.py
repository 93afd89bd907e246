"""Linear programs. The other subjects change only what they must."""

from collections.abc import Iterator

from pivot_tutor.activities.pivoting import hints, narration, proofs, reasons
from pivot_tutor.activities.pivoting.moves import Pivot, StepMove
from pivot_tutor.activities.pivoting.proofs import Proof
from pivot_tutor.activities.pivoting.verdicts import diagnose
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.ends import Outcome
from pivot_tutor.maths.lp.position import Position
from pivot_tutor.tutor.session import Feedback, Link
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.write.document import Block, Heading
from pivot_tutor.write.message import Message, Name, paragraph
from pivot_tutor.write.statement import conversion_steps, standard_model


class Linear:
    noun = "{dictionary}"
    invitation = "Choose the entering and the leaving variable, or the term where they cross."

    def __init__(self, setup: Setup) -> None:
        self.setup = setup

    # Steps

    def named(self, position: Position, cell: Cell) -> Pivot:
        dictionary = position.dictionary
        return Pivot(enter=dictionary.nonbasic[cell.column].name, leave=dictionary.basic[cell.row].name)

    def due(self, link: Link) -> StepMove:
        """The automatic step, while the run is open."""
        return self.named(link.position, link.position.choice().cell)

    def objection(self, link: Link, step: StepMove) -> Feedback | None:
        """What is wrong with a step, if anything. One that is no step here at all raises InputError."""
        position, cell = link.position, self.cell(link, step)
        if (verdict := diagnose(position, cell)).code == "ok":
            return None
        return Feedback(False, verdict.code, reasons.reason(position, verdict), verdict.slip, "mistake", cell)

    def cell(self, link: Link, step: StepMove) -> Cell:
        if not isinstance(step, Pivot):
            raise InputError(f"Only an integer problem takes a {step.type} move.", "wrong_move", field="type")
        return link.position.dictionary.locate(step.enter, step.leave)

    def after(self, link: Link, step: StepMove) -> Link:
        """Carry out a step, right or wrong."""
        cell = self.cell(link, step)
        return link.then(link.position.pivot(cell), self.named(link.position, cell), cell)

    # Words

    def variable(self, name: str) -> object:
        return Name(name)

    def label(self, step: StepMove) -> Message:
        """For the history, and for a replay, which also lists steps that were refused unread."""
        if not isinstance(step, Pivot):
            return Message(step.type.capitalize())
        return Message("{enter} in, {leave} out", enter=self.variable(step.enter), leave=self.variable(step.leave))

    def sentence(self, step: StepMove) -> Message:
        assert isinstance(step, Pivot)
        names = {"enter": self.variable(step.enter), "leave": self.variable(step.leave)}
        return Message("{enter} enters and {leave} leaves.", **names)

    def opening(self, link: Link) -> Message:
        return narration.opening(link.position)

    def account(self, before: Link, after: Link) -> Message:
        """Of a step that is right."""
        assert after.cell
        return narration.narrate(before.position, after.cell, after.position)

    def remarks(self, before: Link, after: Link) -> Message:
        return paragraph(narration.remarks(before.position, after.position))

    def principle(self, link: Link) -> Message:
        return hints.principle(link.position)

    def where_to_look(self, link: Link) -> Message:
        return hints.where_to_look(link.position)

    def suggestion(self, link: Link) -> tuple[StepMove, Message]:
        step = self.due(link)
        return step, Message("Take this step: {step}", step=self.sentence(step))

    def proof(self, link: Link) -> Proof:
        assert link.position.end
        return proofs.prove(Answer(self.setup.problem, link.position.end))

    def contradiction(self, link: Link, claim: Outcome) -> Message:
        return proofs.contradiction(link.position, claim)

    # Documents

    def problem_blocks(self) -> Iterator[Block]:
        problem = self.setup.problem
        if not problem.given_as_dictionary:
            yield problem.model
        yield from (Message("Note: {note}", note=note) for note in self.setup.notes)
        if steps := conversion_steps(problem):
            yield Heading("Standard form")
            yield from steps
            yield standard_model(problem)

    def state_blocks(self, link: Link) -> Iterator[Block]:
        yield link.position.dictionary
