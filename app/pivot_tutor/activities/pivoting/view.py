"""What the page and the JSON show of a run of pivots. In practice that never tells whether an end has been reached."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar

from sympy import Rational

from pivot_tutor.activities.pivoting import parameter, phrases, pictures
from pivot_tutor.activities.pivoting.arithmetic import FILLED
from pivot_tutor.activities.pivoting.as_written import AboutTheDual, priced
from pivot_tutor.activities.pivoting.boxes import Filling
from pivot_tutor.activities.pivoting.fields import PivotingFields, pivoting_fields
from pivot_tutor.activities.pivoting.matrices import NamedMatrix, matrices
from pivot_tutor.activities.pivoting.moves import Fill, Pivot
from pivot_tutor.activities.pivoting.ratio_words import Asking, asking
from pivot_tutor.activities.pivoting.ratios import RATIOS
from pivot_tutor.activities.pivoting.row_operations import ratios_at, row_operations
from pivot_tutor.activities.pivoting.state import State
from pivot_tutor.activities.pivoting.statement import SHOWN_ENTRIES, ProblemStatement, statement_of
from pivot_tutor.activities.pivoting.words import Words
from pivot_tutor.maths.lp.dictionary import Cell, Dictionary, names
from pivot_tutor.maths.lp.methods.self_dual import is_parametric
from pivot_tutor.maths.numbers import ZERO, all_spelled
from pivot_tutor.tutor.session import Session
from pivot_tutor.tutor.view import Conclusion, View, Viewer
from pivot_tutor.write.document import Block
from pivot_tutor.write.html_tables import table, term
from pivot_tutor.write.layout import Term
from pivot_tutor.write.message import Message, Series, assignments
from pivot_tutor.write.notation import Notation
from pivot_tutor.write.tableau import Pivoted

_ASKS_IN_A_TABLEAU = "Choose the pivot column and the pivot row, or the entry where they cross."
_ASKS_FIRST_IN_A_TABLEAU = {"column": "Choose the pivot column.", "row": "Choose the pivot row."}
_GUIDANCE = {
    "column": "Choose the entering variable in the objective row, and then the row that leaves, by its name.",
    "row": "Choose the row that leaves, by its name, and then the entering variable in the objective row.",
}
_SMALL = 200  # entries


class PivotingView(View):
    parts: ClassVar[Mapping[str, str]] = {
        part: f"activities/pivoting/{part}.html" for part in ("panes", "claims", "below", "drawers", "keys")
    }
    scripts: ClassVar[Sequence[str]] = ("pivoting",)
    pages: ClassVar[Mapping[str, str]] = {"/lab?session={id}": "Race the methods and rules"}
    files: ClassVar[Mapping[str, str]] = {"problem.txt": "Typed text", "problem.lp": "LP", "problem.mps": "MPS"}
    is_plain: ClassVar[bool] = True  # a linear program with only its own rows, whose dual means something
    has_dual: ClassVar[bool] = True  # a dictionary that is shown beside this one
    has_picture: ClassVar[bool] = True
    options: ClassVar[Sequence[str]] = ("view", "layout", "numbers", "dual", "picture", "slacks")  # under Display
    has_tableaus: ClassVar[bool] = True  # whether a pivot can be chosen and worked out in one
    asks = "Choose the entering and the leaving variable, or the term where they cross."
    asks_first: ClassVar[Mapping[str, str]] = {
        "column": "Choose the entering variable.",
        "row": "Choose the leaving variable.",
        "either": "Choose a variable to enter in the objective, or one to leave by its name.",
    }

    def __init__(self, session: Session, viewer: Viewer, words: Words) -> None:
        super().__init__(session, viewer)
        self.words = words
        self.state: State = session.state
        self.dictionary: Dictionary = self.state.position.dictionary

    def fields(self) -> PivotingFields:
        return pivoting_fields(self.state, self.hides_dual)

    @cached_property
    def conclusion(self) -> Conclusion | None:
        state = self.state
        if state.status == "limit" and (stopped := self.words.stop(state)):
            return Conclusion(stopped)
        if not state.outcome or self.session.is_secret:
            return None
        headline, steps, _ = self.words.proof(state)
        if self.notation.help != "usual" and not self.shows_dual:
            steps = [step for step in steps if not isinstance(step, AboutTheDual)]
        return Conclusion(headline, steps)

    @cached_property
    def notation(self) -> Notation:
        chosen, forced = self.viewer.notation, {}
        if not self.is_plain:  # cuts are typed in these names, and added rows have no place in A
            forced = {"slacks": "w", "view": "dictionary" if chosen.view == "matrix" else chosen.view}
        if self.session.setup.arithmetic and not self.session.is_solved:  # by hand, numbers must be exact
            forced |= {"numbers": "fractions"}
        if self.session.setup.arithmetic in FILLED and not self.session.is_solved:
            forced |= {"view": "tableau" if self._fills_a_tableau(chosen) else "dictionary", "network": "dictionary"}
        if self.state.typed and not self.viewer.can_move:  # someone else's numbers have the signs of their layout
            layout = self.state.typed.layout
            forced |= {"view": "tableau", "layout": layout} if layout else {"view": "dictionary", "layout": "z-last"}
        return (chosen.model_copy(update=forced) if forced else chosen).suited_to(self.session.setup.subject)

    def _fills_a_tableau(self, chosen: Notation) -> bool:
        return chosen.view == "tableau" and self.has_tableaus and self.session.setup.arithmetic != "dual"

    @property
    def caption(self) -> Message:
        position = self.state.position
        detour = self.words.detour(self.state) if position.plan.method != "free" else None
        off = f"now by {detour}" if detour else ""
        parts = [self.method_line, self.place, position.phase.title, off, self.mu_span]
        return Message("{parts}", parts=Series([part for part in parts if part], " · ", " · "))

    @property
    def place(self) -> str:
        """Which part of the problem the dictionary belongs to, if not to all of it."""
        return ""

    @property
    def invitation(self) -> str:
        if self.takes_ratios:
            return self._asks_first[self._asking.first]
        if self.has_more_help:
            return self._guidance
        return _ASKS_IN_A_TABLEAU if self.is_tableau else self.asks

    @property
    def _guidance(self) -> str:
        """Where to tap, for someone who has not done it before."""
        first = self._asking.first
        if any(step.kind == "x0-enters" for step in self.state.position.steps):
            return "Choose x₀ in the row of {eta}, and then the row that leaves, by its name."
        if self.is_tableau or not self.has_tableaus or first == "either":
            return self._asks_first[first]
        return _GUIDANCE[first]

    @property
    def has_more_help(self) -> bool:
        viewer = self.viewer
        return self.notation.help == "more" and viewer.can_move and not (viewer.is_following or self.takes_ratios)

    @property
    def before_a_shown_step(self) -> Message | None:
        if not self.has_more_help:
            return None
        before: State = self.session.at(self.session.steps - 1).state
        return None if before.position.is_free else self.words.where_to_look(before)

    @property
    def after_a_step(self) -> str:
        is_asked = self.notation.help != "usual" and self.session.is_secret and not self.state.task
        return "Go on, or if no step is left, say how it ends." if is_asked else ""

    @property
    def after_a_mistake(self) -> str:
        feedback = self.session.feedback
        assert feedback
        if feedback.verdict.is_accepted or feedback.verdict.code == "wrong_ratios":
            return ""
        if self.state.task:
            return "Mend that, and check again."
        if still := self._still_chosen:
            return "Choose another one to enter." if "row" in still else "Choose another one to leave."
        return "Look again." if feedback.move.type == "claim" else "Choose again."

    @property
    def is_tableau(self) -> bool:
        return self.has_tableaus and self.notation.view == "tableau"

    @property
    def _asks_first(self) -> Mapping[str, str]:
        return {**self.asks_first, **_ASKS_FIRST_IN_A_TABLEAU} if self.is_tableau else self.asks_first

    @property
    def extras(self) -> dict[str, str]:
        if self.state.task:
            return {}
        found = {}
        if self.is_plain and self.has_dual and not self.hides_dual and self.notation.view != "matrix":
            found["dual"] = "Dual"
        can_be_drawn = any(pictures.can_be_drawn(self.session.setup.problem, side) for side in self._sides)
        if self.has_picture and can_be_drawn and not self.session.is_secret:
            found["picture"] = "Picture"
        return found

    @property
    def classes(self) -> list[str]:
        return ["with-picture"] * bool(self.scenes) + ["with-task"] * bool(self.state.task)

    @property
    def data(self) -> dict[str, Any]:
        basic, nonbasic = names(self.dictionary.basic), names(self.dictionary.nonbasic)
        shown = {name: self.writer.say(self.words.variable(name)) for name in basic + nonbasic}
        words = {
            "basis": "the primal basis" if self.shows_dual else "the basis",
            "what": "variable",
            "question": "Which numbers go in the boxes?" if self.state.task else "What comes next?",
        }
        data: dict[str, Any] = {"basic": basic, "nonbasic": nonbasic, "shown": shown, **words}
        data |= {
            "howToVote": "Fill them in, and press Vote." if self.state.task else "Tap your choice to vote.",
            "isTableau": self.is_tableau,
            "ratioColumns": self._ratio_columns,
            "isAstray": self.words.detour(self.state) is not None and self.state.wrong_at is not None,
            "stillChosen": self._still_chosen,
            "laidOut": self._laid_out,
        }
        return data | {"ratios": self._ratios(basic + nonbasic)} if self.takes_ratios else data

    @property
    def _still_chosen(self) -> dict[str, int] | None:
        """The first choice of a pivot that was refused only for its second."""
        refused, skills = self.session.refused, self.session.activity.skills
        if not (refused and isinstance(refused.move, Pivot) and self.viewer.can_move) or self.takes_ratios:
            return None
        skill, (row, column) = skills.get(refused.verdict.skill or ""), self.state.cell_of(refused.move)
        if not (skill and skill.includes and self._asking.first != "either"):
            return None
        return {"row": row} if self._asking.first == "row" else {"column": column}

    @property
    def _laid_out(self) -> dict[str, str]:
        if not self.has_more_help or self.dictionary.integers.size > _SMALL:
            return {}
        return {name: self.writer.say(test) for name, test in self.words.laid_out(self.state).items()}

    @cached_property
    def _ratio_columns(self) -> list[list[str]] | None:
        """What the ratio column shows for each column that is pointed at. In practice the ratios are the student's."""
        position = self.state.position
        is_own = (self.session.is_secret and not self.has_more_help) or self.takes_ratios or self.viewer.is_following
        step = next((step for step in position.steps if step.kind == "simplex" and not step.is_dual), None)
        if not (self.is_tableau and step) or is_own or position.is_free or self.dictionary.integers.size > _SMALL:
            return None
        columns = (ratios_at(step, column) for column in range(len(self.dictionary.nonbasic)))
        return [[self.writer.say(ratios.get(v.name, "–"), True) for v in self.dictionary.basic] for ratios in columns]

    @property
    def last_pivot(self) -> list[Block]:
        """The tableau before this one, with its ratios and row operations."""
        if not (self.is_tableau and self.state.cell and self.dictionary.integers.size <= _SMALL):
            return []
        before: State = self.session.at(self.session.steps - 1).state
        operations = row_operations(before.position.dictionary, self.state.cell)
        return [
            *self.words.state_blocks(before, self.state.cell),
            operations,
            *self.words.pivot_blocks(before, self.state),
        ]

    @property
    def can_animate(self) -> bool:
        """Only the pivot that led here, so nothing is told of a step that is still to be made."""
        return self.state.cell is not None and self.dictionary.integers.size <= _SMALL

    @property
    def takes_ratios(self) -> bool:
        viewer, session = self.viewer, self.session
        return session.setup.arithmetic == RATIOS and viewer.can_move and not (viewer.is_following or session.is_solved)

    @cached_property
    def _asking(self) -> Asking:
        return asking(self.state.position, self.words.ratio_asks)

    def _ratios(self, order: Sequence[str]) -> dict[str, Any]:
        """What the boxes ask for, and which of them the last try had wrong."""
        refused = self.session.refused
        wrong = [order[fault.line] for fault in refused.verdict.faults] if refused else []
        return self._asking._asdict() | {"invitation": self.invitation, "wrong": wrong}

    def table(self, is_dual: bool = False) -> str:
        if is_dual:
            return table(self.writer, self.dictionary.dual(), is_dual, is_live=True)
        return table(self.writer, Pivoted(self.dictionary, ratios={} if self._ratio_columns else None), is_live=True)

    def term(self, shown: Term) -> str:
        return term(self.writer, shown)

    @property
    def pointed(self) -> Cell | None:
        """The pivot that is being worked out, was just refused, or is hinted at."""
        if self.state.task:
            return self.state.task.cell
        if (feedback := self.session.feedback) is None:
            return None
        is_refused = feedback.verdict.slip and not feedback.verdict.is_accepted
        move = feedback.move if is_refused and feedback.verdict.code != "wrong_ratios" else feedback.suggestion
        return self.state.cell_of(move) if isinstance(move, Pivot) else None

    @property
    def hides_dual(self) -> bool:
        session = self.session
        return session.setup.arithmetic == "dual" and session.status == "open" and not session.is_solved

    @property
    def shows_dual(self) -> bool:
        return self.is_plain and self.has_dual and self.notation.dual == "shown" and not self.hides_dual

    @property
    def statement(self) -> ProblemStatement | None:
        """None if it is too large to show."""
        problem = self.session.setup.problem
        return self._statement() if len(problem.b) * len(problem.c) <= SHOWN_ENTRIES else None

    def _statement(self) -> ProblemStatement:
        return statement_of(self.session.setup.problem, with_dual=not self.hides_dual)

    @property
    def solutions(self) -> list[tuple[str, Message]]:
        problem, real = self.session.setup.problem, self.dictionary.only()
        if self.notation.help != "usual" and self.state.position.phase.title == "Phase I":
            return []  # it would tell a beginner of the objective that they are to leave aside
        found = [("Primal solution" if self.shows_dual else "Basic solution", self._basic_solution())]
        if self.shows_dual and real.basic:
            point = real.dual().point()
            is_feasible = all(point[label.name] >= 0 for label in real.dual().basic if label.rank)
            y = {slack.dual_name: point[slack.dual_name] for slack in problem.slacks}
            title, prices = "Dual solution", assignments(y)
            if not problem.model.is_standard:
                title, prices = "Prices", priced(problem.model, problem.conversion.prices(list(y.values())))
            if prices.items:
                found.append((title, Message("{prices}" + self._remark(is_feasible), prices=prices)))
        return found

    def _basic_solution(self) -> Message:
        words = "{point}; objective {value}" + self._primal_remark()
        return Message(words, point=assignments(self.state.values), value=self.state.objective)

    def _primal_remark(self) -> str:
        real = self.dictionary.only()
        has_x0 = any(label.rank == 0 and not real.is_degenerate(row) for row, label in enumerate(real.basic))
        return self._remark(not (real.negative() or has_x0))

    def _remark(self, is_feasible: bool) -> str:
        return "" if self.session.is_secret else " (feasible)" if is_feasible else " (not feasible)"

    @property
    def mu_span(self) -> Message | None:
        is_shown = is_parametric(self.dictionary) and self.notation.help != "less"
        return parameter.span(self.dictionary) if is_shown else None

    @cached_property
    def _mu_values(self) -> tuple[list[Rational], int]:
        return parameter.stops(self.dictionary) if is_parametric(self.dictionary) else ([ZERO], 0)

    @property
    def mu_stops(self) -> tuple[list[str], int, parameter.AtMu]:
        values, place = self._mu_values
        return all_spelled(values), place, self.reading(values[place])

    def reading(self, mu: Rational) -> parameter.AtMu:
        return parameter.reading(self.dictionary, mu, self.session.is_secret or self.viewer.is_following)

    @cached_property
    def scenes(self) -> dict[str, Any]:
        values, place = self._mu_values
        return self.scenes_at(values[place])

    def scenes_at(self, mu: Rational) -> dict[str, Any]:
        """By side. A region shows how the problem ends, so practice has none until that is claimed."""
        if not self.has_picture or self.notation.picture == "hidden" or self.state.task or self.session.is_secret:
            return {}
        return self._scenes(mu, self._mu_values[0][-1])

    def _scenes(self, mu: Rational, largest_mu: Rational) -> dict[str, Any]:
        return pictures.scenes(self.session, self.notation, self._sides, mu, largest_mu)

    @property
    def _sides(self) -> Sequence[str]:
        return ("primal", "dual") if self.shows_dual else ("primal",)

    @property
    def matrices(self) -> list[NamedMatrix]:
        return matrices(self.session.setup.problem, self.dictionary, self._next_pivot)

    @property
    def directions(self) -> Message | None:
        swap = self._next_pivot and phrases.swap(self.dictionary, self._next_pivot)
        return Message("The directions are those of the next step: {swap}", swap=swap) if swap else None

    @cached_property
    def _next_pivot(self) -> Cell | None:
        """The pivot that was taken from here, or else the automatic one, which practice keeps to itself."""
        session = self.session
        if session.steps < session.tip.count:
            ahead: State = session.at(session.steps + 1).state
            return ahead.cell
        return self.state.position.choice().cell if session.status == "open" and not session.is_secret else None

    @property
    def filling(self) -> Filling:
        feedback = self.session.feedback
        is_told = feedback is not None and isinstance(feedback.suggestion, Fill)
        return Filling(self.state, self.writer, self.notation.layout if self.is_tableau else None, is_told)
