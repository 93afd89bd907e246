"""Pivoting as an activity. Networks and integer programs build on it."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import cast

from pydantic import BaseModel

from pivot_tutor.activities.pivoting import exercises
from pivot_tutor.activities.pivoting.arithmetic import TASKS, Task
from pivot_tutor.activities.pivoting.examples import EXAMPLES
from pivot_tutor.activities.pivoting.fields import PivotingFields
from pivot_tutor.activities.pivoting.judging import Judge
from pivot_tutor.activities.pivoting.moves import Claim, Fill, Pivot
from pivot_tutor.activities.pivoting.problems import LinearProblems, refuse_integers
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.activities.pivoting.result import Result
from pivot_tutor.activities.pivoting.skills import SKILLS
from pivot_tutor.activities.pivoting.slips import SLIPS
from pivot_tutor.activities.pivoting.sources import CubeSource, DictionarySource, MatrixSource
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.statement import written_dual
from pivot_tutor.activities.pivoting.temptations import room_for
from pivot_tutor.activities.pivoting.units import BY_HAND, UNITS
from pivot_tutor.activities.pivoting.view import PivotingView
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.maths.errors import InputError
from pivot_tutor.maths.lp.dictionary import Cell
from pivot_tutor.maths.lp.likeness import as_shown
from pivot_tutor.maths.lp.methods import METHODS, MethodName, default_method
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.rules import RULES, RuleName
from pivot_tutor.maths.numbers import rounded
from pivot_tutor.read.with_m import read_with_m
from pivot_tutor.tutor.activity import Activity, Ballot, Hint
from pivot_tutor.tutor.exercises import Recipe
from pivot_tutor.tutor.moves import Jump, Move, Plain
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.verdict import JudgedMove, Verdict, right
from pivot_tutor.tutor.view import Conclusion, Viewer
from pivot_tutor.write.document import Block, Heading
from pivot_tutor.write.message import Message, paragraph

_SMALL = 150  # entries of a dictionary, long ones counting several times


class Pivoting(LinearProblems, Activity[Problem, State]):
    name = "pivoting"
    methods: Mapping[str, str] = {name: method.title for name, method in METHODS.items()}
    rules: Mapping[str, str] = {name: rule.title for name, rule in RULES.items()}
    arithmetic: Mapping[str, str] = TASKS
    by_hand = BY_HAND
    graded_arithmetic = RATIOS
    moves: Sequence[type[Move]] = (Pivot, Claim, Fill)
    skills, slips, kinds, examples, units = SKILLS, SLIPS, exercises.KINDS, EXAMPLES, UNITS
    sources: Sequence[type[Source]] = (MatrixSource, CubeSource, DictionarySource)
    state_class = State
    state_schema: type[BaseModel] = PivotingFields
    result_schema: type[Result] = Result
    key_note = "Other valid steps lead to the same outcome."
    takes_a_basis = True
    has_what_if = True
    words = Words()
    judging = Judge(words)

    # Problems

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        return exercises.drawn_problem(recipe, seed, index)

    def check_recipe(self, recipe: Recipe) -> None:
        exercises.check_recipe(recipe)

    def off_length(self, recipe: Recipe, setup: Setup[Problem]) -> int:
        return abs(sum(1 for _ in self.run(setup)) - 1 - self.usual_steps(recipe))

    def room_for(self, setup: Setup[Problem], slip: str) -> float:
        return room_for(self.start(setup).position, slip)

    def usual_steps(self, recipe: Recipe) -> int:
        return exercises.usual_pivots(recipe)

    def default_method(self, problem: Problem) -> str | None:
        return None if problem.model.integers else default_method(problem)

    def prepare(self, setup: Setup[Problem]) -> Setup[Problem]:
        refuse_integers(setup.problem)
        if setup.arithmetic == RATIOS and setup.problem.symbols:
            raise InputError(
                "The ratios of a symbolic cube are no numbers, so they cannot be typed.", field="arithmetic"
            )
        if setup.arithmetic and setup.arithmetic not in self.arithmetic:
            message = f"Under this method you can do the arithmetic for: {', '.join(self.arithmetic.values()).lower()}."
            raise InputError(message, field="arithmetic")
        return setup

    def likenesses_at(self, state: State) -> Iterable[Hashable]:
        return as_shown(state.position.dictionary)

    # Moves

    def start(self, setup: Setup[Problem]) -> State:
        method, rule = cast(MethodName, setup.method), cast(RuleName | None, setup.rule)
        return self.state_class(setup, begin(setup.problem, method, rule, setup.seed, setup.basis))

    def judge(self, state: State, move: Move) -> Verdict:
        return self.judging.verdict(state, move)

    def apply(self, state: State, move: Move, verdict: Verdict) -> State:
        if verdict.effect == "step":
            after = state.after(state.named(state.task.cell) if state.task else move)
            return replace(after, wrong_at=after.count) if verdict.slip else after
        if verdict.effect == "begin" and isinstance(move, Pivot) and state.setup.arithmetic:
            return replace(state, task=self.task(state, state.setup.arithmetic, state.cell_of(move)))
        if isinstance(move, Fill):
            return replace(state, typed=move, faults=verdict.faults)
        return state

    def task(self, state: State, kind: str, cell: Cell) -> Task:
        return Task(kind, state.position.dictionary, cell)

    def due(self, state: State) -> JudgedMove | None:
        if state.task is None and state.status != "open":
            return None
        step = state.named(state.task.cell) if state.task else state.due()
        return JudgedMove(step, right(self.judging.skill_due(state)))

    def hint(self, state: State, depth: int) -> Hint | None:
        if state.status == "limit":
            return None
        words, task, skill = self.words, state.task, self.judging.skill_due(state)
        if depth == 1:
            return Hint(task.principle() if task else words.first_hint(state), skill)
        if depth == 2:
            return Hint(
                task.worked(state.faults) if task else words.on_a_detour(state, words.where_to_look(state)), skill
            )
        if task:
            numbers = Fill(table=[[number.spelled for number in row] for row in task.solution()])
            return Hint(Message("Here are all the numbers. Compare them with yours, then check."), skill, numbers)
        if outcome := state.outcome:
            return Hint(
                Message(f"No step is left, and the {words.noun} proves the end. Press “{outcome.capitalize()}”."),
                skill,
                Claim(status=outcome),
            )
        step, message = words.suggestion(state)
        return Hint(words.on_a_detour(state, message), skill, step)

    def status(self, state: State, is_secret: bool = False) -> str:
        return "open" if is_secret and state.outcome else state.status

    def ballot(self, state: State, move: Move) -> Ballot:
        """Judged as in practice. A vote for a step leaves its arithmetic to the tutor."""
        if isinstance(move, Plain | Jump):
            raise InputError("A vote is for a step, such as a pivot, or for how the problem ends.", field="type")
        if type(move) not in self.moves:
            raise InputError(f"This problem takes no {move.type} move.", "wrong_move", field="type")
        if isinstance(move, Fill):
            return self._ballot_on_numbers(state, move)
        state = replace(state, setup=replace(state.setup, mode="practice", arithmetic=None), task=None)
        move = move.unread()
        verdict = self.judge(state, move)
        if isinstance(move, Claim):
            return Ballot(move, verdict.is_accepted, verdict.objection or paragraph(self._proof(state)[:2]))
        if not isinstance(move, Pivot):  # its account would tell of what the room cannot see yet
            return Ballot(move, verdict.is_accepted, verdict.objection or Message("That is a right step."))
        cell, why = state.cell_of(move), verdict.objection or self.words.account(state, state.after(move))
        return Ballot(state.named(cell), verdict.is_accepted, why, cell)

    def _ballot_on_numbers(self, state: State, fill: Fill) -> Ballot:
        if state.task is None:
            raise InputError("There is nothing to fill in.", field="type")
        state.task.check(fill)  # which says where something is no number
        table = [[read_with_m(text.strip() or "0", "table").spelled for text in row] for row in fill.table]
        spelled = Fill(table=table, layout=fill.layout)
        verdict = self.judge(state, spelled)
        return Ballot(spelled, verdict.is_accepted, verdict.objection or Message("All numbers are right."))

    def judges_quickly(self, state: State) -> bool:
        dictionary = state.position.dictionary
        return dictionary.integers.size * (1 + dictionary.denominator.bit_length() // 256) <= _SMALL

    def weight(self, state: State, earlier: State | None) -> int:
        return state.weight(earlier)

    # Words

    def label(self, move: Move) -> Message:
        return self.words.label(move)

    def details(self, move: Move) -> Message | None:
        return self.words.details(move)

    def situation(self, state: State) -> Message:
        if state.step is None:
            return self.words.opening(state)
        return Message("After step {count}: {step}", count=state.count, step=self.words.sentence(state.step))

    def account(self, before: State, made: JudgedMove, after: State) -> Message:
        words, (move, verdict) = self.words, made
        if isinstance(move, Claim):
            return paragraph([Message("Right."), *self._proof(after)])
        if verdict.effect == "begin":
            return words.asking(after)
        if verdict.slip:
            told = [
                Message("Carried out anyway: {swap}", swap=words.sentence(after.step)),
                words.remarks(before, after),
            ]
        elif verdict.mark == "shown":
            told = [words.on_a_detour(before, words.account(before, after))]
        else:
            told = [Message("All numbers are right." if isinstance(move, Fill) else ""), words.account(before, after)]
        return paragraph([*told, words.returning(after)])

    def _proof(self, state: State) -> list[Message]:
        headline, steps, _ = self.words.proof(state) if state.outcome else Conclusion(Message(""))
        return [headline, *steps]

    def why_no_step(self, state: State, is_secret: bool) -> Message:
        if state.status == "cycling":
            return Message("This rule only goes round in a circle from here. Try another rule.")
        if state.status == "limit":
            return Message("The search has reached its limit.")
        if is_secret:
            return Message(f"There is no step to take. What does the {self.words.noun} prove?")
        return Message(f"There is no step to take: the problem is {state.status}.")

    def view(self, session: Session, viewer: Viewer) -> PivotingView:
        return PivotingView(session, viewer, self.words)

    # Whole runs, and documents

    def run(self, setup: Setup[Problem]) -> Iterator[State]:
        return (self.state_class(setup, position) for position in self.start(setup).position.run())

    def progress(self, state: State) -> str:
        return ", ".join(filter(None, [f"{state.pivots:,} pivots", state.position.phase.title]))

    def result(self, state: State) -> Result:
        return self.result_schema.of(state)

    def summary(self, state: State) -> list[Message]:
        setup, found = state.setup, [self.words.stop(state) or self.words.proof(state).headline]
        if state.status == "optimal" and (optimum := self.words.optimum(state)).q > 1:
            about = "about " * bool(10**10 % optimum.q)
            found.append(Message("As a decimal, the optimum is " + about + "{value}.", value=rounded(optimum, 10)))
        if state.status == "optimal":
            found += self.words.prices(state)
        size = self.words.size(setup)
        count = f"{state.pivots:,} pivot" + "s" * (state.pivots != 1)
        found.append(Message("{method}: {count} on {size}.", method=setup.method_line, count=count, size=size))
        return found + setup.remarks

    def short_answer(self, state: State) -> list[Message]:
        return self.summary(state)[:1]

    def instruction(self, setup: Setup[Problem]) -> Message:
        rule = f" and the rule “{self.rules[setup.rule].lower()}”" if setup.rule else ""
        method = self.words.method(setup.method)
        return Message(f"Use {method}{rule}. Give an optimal solution, or show that there is none.")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterable[Block]:
        return self.words.problem_blocks(setup)

    def step_blocks(self, before: State | None, state: State, objection: Message | None) -> Iterator[Block]:
        """A state is printed with the step that leaves it, since a tableau shows that step's ratios."""
        words = self.words
        if before is None:
            yield from words.opening_blocks(state)
            return
        yield from words.state_blocks(before, state.cell)
        told = paragraph([words.sentence(state.step), objection]) if objection else words.account(before, state)
        values = {"word": words.step_noun, "count": state.count, "operations": words.operations(before, state) or ""}
        yield Message("{word} {count}. {told}{operations}", told=told, **values)
        yield from words.pivot_blocks(before, state)

    def closing_blocks(self, state: State, is_secret: bool) -> Iterator[Block]:
        yield from self.words.state_blocks(state, None)
        if state.outcome and not is_secret:
            headline, *steps = self._proof(state)
            yield from (headline, paragraph(steps))
            problem = state.setup.problem
            if state.outcome == "optimal" and not problem.model.is_standard and (dual := written_dual(problem)):
                yield from (Heading("The dual of the problem as written"), *dual)
        else:
            yield self.words.stop(state) or Message("The work stops here.")
