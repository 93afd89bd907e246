"""The activity that runs a row of stages. A topic adds its problems and its `stages`, and nothing else."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError
from pivot_tutor.tutor.activity import Activity, Ballot, Hint
from pivot_tutor.tutor.exercises import CUES, Slip
from pivot_tutor.tutor.fields import Document
from pivot_tutor.tutor.moves import Move
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.blanks import WRONG
from pivot_tutor.tutor.stages.judging import about, accepted, key_of, read_reply, spelled_reply, typed_in, verdict_on
from pivot_tutor.tutor.stages.progress import Progress, Reply, worked_through
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.tables import NONE
from pivot_tutor.tutor.stages.view import (
    CalculationFields,
    CalculationResult,
    CalculationView,
    answer_blocks,
    answers_of,
)
from pivot_tutor.tutor.verdict import JudgedMove, Verdict, turned_away
from pivot_tutor.tutor.view import Viewer
from pivot_tutor.write.document import Block, Section, as_text
from pivot_tutor.write.figure import Figure
from pivot_tutor.write.message import Message, paragraph
from pivot_tutor.write.notation import Notation

Problem = TypeVar("Problem")
SLIPS = {WRONG: Slip("A wrong answer of no known kind")}  # every calculation has this one
_LABEL = 300  # characters of an answer


class Calculation(Activity[Problem, Progress]):
    moves: Sequence[type[Move]] = (Reply,)
    slips = SLIPS
    state_schema = CalculationFields
    result_schema: type[CalculationResult] = CalculationResult
    usual_stages = 1
    repeats_its_data = False  # each stage shows the problem's last table or drawing, as far as it needs it
    has_cues = True  # whether a dictionary may have its negative constants and improving columns marked
    version = 1  # raised whenever the stages change, while `stages` goes on serving the earlier ones

    @abstractmethod
    def stages(self, problem: Problem, version: int) -> Stages: ...

    def stages_of(self, setup: Setup[Problem]) -> Stages:
        """An activity with several methods chooses between them here."""
        return self.stages(setup.problem, setup.version)

    def stated(self, problem: Problem) -> str:
        """The problem as text, without any part of it that is the answer."""
        return self.typed(problem)

    def outcome(self, problem: Problem) -> str:
        """The status once every stage is done."""
        return "finished"

    def related(self, state: Progress) -> Mapping[str, Document]:
        return (state.stage or state.done[-1].stage).related

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        return replace(setup, rule=None, arithmetic=None, version=self.version)

    def check_key_can_be_typed(self, problem: Problem) -> None:
        """For `check_size`, where a user's own problem can be large. A third hint must be a move that is accepted."""
        stage = next(self.stages(problem, self.version))
        try:
            read_reply(stage, spelled_reply(stage, key_of(stage)))
        except InputError as error:
            raise InputError(f"The answer to this problem could not be typed. {error.message}", "limit") from None

    # Moves

    def start(self, setup: Setup[Problem]) -> Progress:
        return worked_through(setup, self.stages_of(setup), {})

    def judge(self, state: Progress, move: Move) -> Verdict:
        assert isinstance(move, Reply)
        if state.stage is None:
            return turned_away("no_step", self.why_no_step(state, is_secret=False))
        if len(state.done) >= limits.STAGES:
            raise InputError(
                f"The limit is {limits.STAGES} answers in a row. Go back, and take a shorter way.", "limit"
            )
        verdict = verdict_on(state.stage, read_reply(state.stage, move), self.slips)
        is_last = verdict.is_accepted and self.apply(state, move, verdict).stage is None
        return verdict._replace(mark="solved") if is_last else verdict

    def apply(self, state: Progress, move: Move, verdict: Verdict) -> Progress:
        assert isinstance(move, Reply)
        if not verdict.is_accepted:
            return state._replace(
                typed=move.values, wrong=frozenset((fault.line, fault.place) for fault in verdict.faults)
            )
        return state.after(verdict.detail("stage"), verdict.detail("answer"), lambda: self.stages_of(state.setup))

    def due(self, state: Progress) -> JudgedMove | None:
        stage = state.stage
        return JudgedMove(spelled_reply(stage, key_of(stage)), accepted(stage, key_of(stage))) if stage else None

    def hint(self, state: Progress, depth: int) -> Hint | None:
        if (stage := state.stage) is None:
            return None
        on_path = state.setup.on_path
        is_cued = on_path and on_path.help == CUES  # the principle is on the page already
        first, second = (stage.clue, stage.why) if is_cued and stage.why else (stage.principle, stage.clue)
        if depth < 3:
            return Hint(first if depth == 1 else second, stage.skill)
        words = Message("A right answer is now shown under yours. Compare the two, then check.")
        return Hint(words, stage.skill, spelled_reply(stage, key_of(stage)))

    def status(self, state: Progress, is_secret: bool = False) -> str:
        return "open" if state.stage else self.outcome(state.setup.problem)

    def ballot(self, state: Progress, move: Move) -> Ballot:
        if not (isinstance(move, Reply) and state.stage):
            raise InputError("A vote is an answer to the stage that is waiting.", field="type")
        answer = read_reply(state.stage, move)
        verdict = verdict_on(state.stage, answer, self.slips)
        why = verdict.objection or Message("That is right.")
        if verdict.is_accepted:
            answer = {name: blank.as_vote(answer[name]) for name, blank in state.stage.blanks.items()}
        spelled = spelled_reply(state.stage, answer)
        read_reply(state.stage, spelled)  # it is counted in this spelling, which may be too long to read
        return Ballot(spelled, verdict.is_accepted, why)

    def weight(self, state: Progress, earlier: Progress | None) -> int:
        """A stage is about as large as the problem. The first state pays for those that are worked out ahead."""
        rows, columns = self.size(state.setup.problem)
        is_shared = earlier and earlier.done and state.done[:1] and earlier.done[0] is state.done[0]
        own = len(state.done) - (len(earlier.done) if earlier and is_shared else 0)
        return (own + (1 if earlier else 1 + self.usual_stages)) * (5000 + 300 * (rows + 1) * (columns + 1))

    # Words

    def label(self, move: Move) -> Message:
        assert isinstance(move, Reply)
        lines = (line.strip() for value in move.values.values() for line in _counted(value).splitlines())
        text = "; ".join(line for line in lines if line)
        return Message("“{text}”", text=text if len(text) <= _LABEL else text[: _LABEL - 1] + "…")

    def step_label(self, made: JudgedMove) -> Message:
        """Its answer is on the page already, and as typed it may be only the stored names of options."""
        return Message("{stage}", stage=made.verdict.detail("stage").replace("-", " "))

    def situation(self, state: Progress) -> Message:
        if state.stage is None:
            return Message("Every question is answered.")
        count = len(state.done)
        return Message("Question {count} is answered." if count else "Nothing is answered yet.", count=count)

    def account(self, before: Progress, made: JudgedMove, after: Progress) -> Message:
        why, is_shown = after.done[-1].stage.why, made.verdict.mark == "shown"
        told = paragraph([Message("Right."), why]) if not is_shown else why or Message("Here is the answer.")
        if made.verdict.mark == "solved" and after.conclusion:
            return paragraph([told, after.conclusion.headline, *after.conclusion.steps])
        return paragraph([told, Message("Now for the next question.") if after.stage else None])

    def why_no_step(self, state: Progress, is_secret: bool) -> Message:
        return Message("Every question is answered. Undo to try one yourself.")

    def preview(self, state: Progress, move: Move) -> Iterator[Block]:
        if not (state.stage and isinstance(move, Reply)):
            return
        for name, blank in state.stage.blanks.items():
            if move.values.get(name, "").strip():
                with about(name):
                    yield from blank.preview(typed_in(move, name))

    def view(self, session: Session, viewer: Viewer) -> CalculationView:
        return CalculationView(session, viewer)

    # Whole runs, and documents

    def result(self, state: Progress) -> CalculationResult:
        status, setup = self.status(state), state.setup
        return CalculationResult(status=status, method=setup.method, answers=answers_of(state), notes=list(setup.notes))

    def summary(self, state: Progress) -> list[Block]:
        assert state.conclusion
        answer = list(answer_blocks(state.done[-1]))
        if all(isinstance(block, Message) for block in answer):  # a key runs these together in one paragraph
            answer = [Message("{answer}.", answer=block) for block in answer]
        return [state.conclusion.headline, *answer, *state.setup.remarks]

    def step_blocks(self, before: Progress | None, state: Progress, objection: Message | None) -> Iterator[Block]:
        if before:
            stage, earlier = state.done[-1].stage, [each.stage for each in before.done[-1:]]
            above = [*self.problem_blocks(state.setup), *(b for each in earlier for b in (*each.given, *each.board))]
            yield from (
                Message("({number}) {prompt}", number=len(state.done), prompt=stage.prompt),
                *_unseen([*stage.given, *stage.board], above),
                *(stage.working or filter(None, [stage.why])),
                *answer_blocks(state.done[-1]),
            )

    def closing_blocks(self, state: Progress, is_secret: bool) -> Iterable[Block]:
        if state.stage:
            return [state.stage.prompt, *state.stage.given, *state.stage.board, Message("The work stops here.")]
        assert state.conclusion
        return [state.conclusion.headline, *state.conclusion.steps, *state.conclusion.blocks]


def _unseen(blocks: Sequence[Block], above: Sequence[Block]) -> Iterator[Block]:
    """On paper a table is not repeated, and only the conclusion has a figure: the finished one."""

    def text(block: Block) -> str:
        return "".join(as_text([Section(None, [block])], Notation()))

    seen = {text(block) for block in above} if blocks else set()
    return (block for block in blocks if not isinstance(block, Figure) and text(block) not in seen)


def _counted(text: str) -> str:
    """The page sends ticks by their stored names, which mean nothing to a reader, after one “none”."""
    first, *ticks = text.split("; ")
    return f"{len(ticks)} ticked" if first == NONE and ticks else text
