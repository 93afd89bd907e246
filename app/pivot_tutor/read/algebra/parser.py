"""The parser of a problem in algebra, once the passes of its dialect have made it plain."""

import re
from collections.abc import Sequence

from pivot_tutor.maths.errors import quoted
from pivot_tutor.maths.model import Constraint
from pivot_tutor.read.algebra.big_m import drop_artificials, with_m_apart, without_m
from pivot_tutor.read.algebra.declarations import UNSUPPORTED, is_about_names, without_words, words_of
from pivot_tutor.read.algebra.dialects import ANSWER, Dialect
from pivot_tutor.read.algebra.dictionary import is_dictionary, read_dictionary, top_of
from pivot_tutor.read.algebra.labels import variables_in
from pivot_tutor.read.algebra.names import Names
from pivot_tutor.read.algebra.objective import no_objective, with_objective_marked
from pivot_tutor.read.algebra.parameter import read_with_mu
from pivot_tutor.read.algebra.prose import refuse_a_story, without_prose
from pivot_tutor.read.algebra.relations import Relations
from pivot_tutor.read.algebra.separators import Separators
from pivot_tutor.read.algebra.signs import Limits, Signs
from pivot_tutor.read.algebra.statements import Statement, lines_of, statements
from pivot_tutor.read.draft import Draft, Reading, listed, located
from pivot_tutor.read.encoding import plain
from pivot_tutor.read.expressions import NAMES, Linear, expression
from pivot_tutor.read.pasted import Pasted
from pivot_tutor.read.tokens import Token, has, span_of, tokens, unexpected
from pivot_tutor.read.translation import phrases_in

_NO_RELATION = "This line has no relation. A constraint needs <=, >= or =."


def read_typed(pasted: Pasted, dialect: Dialect, takes_mu: bool = False) -> Reading:
    draft = Draft(pasted)
    lines = _lines(draft, dialect)
    refuse_a_story(lines)
    lines = with_objective_marked(lines, variables_in(lines), pasted)
    objective = next((line for line in lines if line[0].kind == "sense"), None)
    if objective is None and not is_dictionary(lines):
        raise no_objective(lines, variables_in(lines), pasted)
    known = variables_in(lines)
    lines = list(map(Separators(pasted).undone, without_prose(lines, known, pasted)))
    found = statements(lines, known, draft)

    def read(found: list[Statement]) -> Reading:
        if objective is None:
            return read_dictionary(found, draft)
        return _Reader(draft, dialect).read(found)._replace(dialect=dialect.name)

    top = next((each for each in found if each.tokens[0].kind == "sense"), None) or top_of(found)
    return read_with_mu(found, top, draft, read) if takes_mu and top and not dialect.is_for_a_solver else read(found)


def read_constraints(text: str, known: Sequence[str]) -> list[Constraint]:
    """More rows for a problem that has these variables. None of them declares anything."""
    draft = Draft(Pasted(plain(text)))
    relations = Relations(Names(draft), Signs(draft), has_lists=False)
    lines = list(map(Separators(draft.pasted).undone, _lines(draft, ANSWER)))
    for statement in statements(lines, variables_in(lines), draft):
        line = statement.tokens
        if stranger := next((token for token in line if token.kind in NAMES and token.text not in known), None):
            raise stranger.error(f"There is no variable {quoted(stranger.text)}.", "unknown_variable")
        if not has(line, "relation"):
            raise line[0].error(_NO_RELATION)
        relations.read(line, statement.label)
    return draft.constraints


def _lines(draft: Draft, dialect: Dialect) -> list[list[Token]]:
    pasted = draft.pasted
    for undo in dialect.passes:
        undo(pasted)
    has_terminators = "\\\\" in pasted.text or (dialect.is_for_a_solver and ";" in pasted.text)
    return lines_of(tokens(pasted, phrases_in(pasted.text, is_english=bool(dialect.name))), draft, has_terminators)


class _Reader:
    def __init__(self, draft: Draft, dialect: Dialect) -> None:
        self.draft, self.dialect, self.names, self.signs = draft, dialect, Names(draft), dialect.signs(draft)
        self.relations = Relations(self.names, self.signs, is_for_a_solver=dialect.is_for_a_solver)
        self.last_listed: list[str] = []
        self.on_last_line: list[str] = []
        self.on_last_lines: list[str] = []  # since the last row
        self.last_line = 0
        self.is_declared = False  # whether those have been given a kind already
        self.with_m: tuple[Linear, Token] | None = None
        pasted = draft.pasted
        pasted.declaration = lambda names, kind: dialect.declaration(pasted, [*map(self.names.typed, names)], kind)

    def read(self, found: list[Statement]) -> Reading:
        objective = next(statement for statement in found if statement.tokens[0].kind == "sense")
        rest = [statement for statement in found if statement is not objective]
        called = self._objective(objective.tokens, {token.text for line, *_ in rest for token in line})
        for label in objective.labels:
            self.draft.pasted.pass_over(label.span, "title")
        # Variables come first, since a declaration may speak of “all variables” or of x_i.
        for statement in rest:
            if has(statement.tokens, "relation") and not is_about_names(statement.tokens):
                for token in without_words(statement.tokens):
                    if token.kind in NAMES:
                        self.names.add(token)
        section = ""
        for statement, following in zip(rest, [*rest[1:], None], strict=False):
            rows = len(self.draft.constraints)
            with located(statement.tokens[0].line, statement.tokens[0].column):
                section = self._statement(statement, following, section)
            self._pass_over_labels(statement, names_a_row=len(self.draft.constraints) > rows)
        if called and called.text in self.draft.names:
            raise called.error(f"{quoted(called.text)} is the name of the objective and of a variable.", "ambiguous")
        if self.with_m:
            drop_artificials(self.draft, *self.with_m)
        self.names.check([objective, *rest])
        self._check_objective(objective.tokens[-1], rest)
        self.signs.settle()
        return self.draft.reading("algebra", self.names.order())

    def _objective(self, line: list[Token], used: set[str]) -> Token | None:
        """Returns the objective's name, if it is given one with =."""
        self.draft.maximize = line[0].meaning == "max"
        called = line[1] if has(line[1:2], *NAMES) and line[2:] and line[2].text == "=" else None
        body = line[3 if called else 1 :]
        if relation := next((token for token in body if token.kind == "relation"), None):
            raise relation.error("The objective cannot have a relation. Put each constraint on a line of its own.")
        if not (body or self.dialect.is_for_a_solver):
            raise line[-1].error("The objective is missing. To look for any feasible point, write 0.")
        body = with_m_apart(body, used)
        if m := next((token for token in body if token.kind == "m"), None):
            (self.draft.objective, self.draft.constant), large = without_m(body, self.names)
            self.with_m = large, m
        elif body:
            self.draft.objective, self.draft.constant = expression(body, self.names.add)
        return called

    def _pass_over_labels(self, statement: Statement, names_a_row: bool) -> None:
        for place, (text, span) in enumerate(statement.labels):
            if re.search(r"[^\W\d]{3}|[^\x00-\x7f]{2}|0 ?(?:or|/|-) ?1|^[ZN]$", text):  # unlike (3) or c1
                self.draft.pasted.pass_over(span, "label" if names_a_row and not place else "remark", self.last_listed)

    def _check_objective(self, last: Token, rest: list[Statement]) -> None:
        """As in “maximize z” with “z = …” below."""
        name, draft = last.text, self.draft
        heads = [line[0].text for line, *_ in rest if has(line[:1], *NAMES) and line[1:2] and line[1].text == "="]
        if draft.objective != {name: 1} or name in draft.lower or name in self.signs.free:
            return
        if name in heads:
            note = f"The objective {name} is a variable here, so it cannot be negative. If it can, add “{name} free”."
            draft.note(note, draft.pasted.offer_to_declare([name], "free"))
        elif (
            name.isalpha()
            and (heads or (len(name) > 2 and draft.constraints))
            and not any(name in row.terms for row in draft.constraints)
        ):
            raise last.error(
                f"{quoted(name)} is in no constraint. Write the objective’s terms on this line.", "ambiguous"
            )

    def _statement(self, statement: Statement, following: Statement | None, section: str) -> str:
        """Returns the section that the next statement is in: “bounds”, “integer”, … or none."""
        line, _, indices = statement
        first, words = line[0], words_of(line)
        if len(line) == 1 and first.word in ("bounds", "bound", "end"):
            return "end" if first.word == "end" else "bounds"
        if section == "end" and first.word == "int":  # LINDO's word for 0 or 1
            words = [(first, "binary")]
        if first.word in ("sub", "slb") and len(line) > 2 and has(line[1:2], *NAMES) and not has(line, "relation"):
            self._simple_bound(line)
            return section
        if words and len(line) == 2 and line[1].text.isdecimal() and section == "end":  # LINDO's first so many
            self.signs.declare(list(self.draft.names)[: int(line[1].text[:9])], words)
            return section
        if first.word in UNSUPPORTED and not has(line, "relation"):
            raise first.error("Semi-continuous variables and special ordered sets are not supported.", "unsupported")
        subject = without_words(line) if words else line
        if words and not subject:
            after = following.tokens if following else []
            if after and all(t.kind in ("comma", *NAMES) for t in after) and after[0].text in self.draft.names:
                return words[0][1]
            self.signs.declare(self._meant_by(line, words[0][1]), words)
            self.is_declared = True
            return section
        if self.is_declared:
            self.on_last_line, self.on_last_lines, self.is_declared = [], [], False
        earlier = self.on_last_line if first.line == self.last_line else []
        self.last_listed, self.last_line = [], line[-1].line
        if has(subject, "relation"):
            self.last_listed = self.relations.read(subject, statement.label, indices, is_bound=section == "bounds")
            if words and not self.last_listed:
                raise words[0][0].error(f"Say which variables are {words[0][1]}, on a line of its own.")
            self.signs.declare(self.last_listed, words)
        elif words or (section not in ("", "bounds", "end") and not has(line, "sign", "number")):
            self.last_listed = self.names.listed(subject, indices)
            self.signs.declare(self.last_listed, words or [(first, section)])
        else:
            if odd := next((token for token in line if token.kind in ("other", "unequal", "power", "grouped")), None):
                raise unexpected(odd)
            raise first.error(_NO_RELATION)
        if indices and not self.last_listed:
            raise indices[0].error("Rows cannot be given by an index. Write each one out.", "unsupported")
        self.on_last_line = earlier + self.last_listed if self.last_listed else []
        self.on_last_lines = self.on_last_lines + self.last_listed if self.last_listed else []
        return section

    def _simple_bound(self, line: list[Token]) -> None:
        """LINDO's “SUB x 5” and “SLB x 1”."""
        if has(line[2:], *NAMES):
            raise line[2].error(f"{line[0].text} takes one variable and a number.")
        value = expression(line[2:], self.names.add).constant
        for name in self.names.listed(line[1:2]):
            self.signs.bound(name, Limits(value, None) if line[0].word == "slb" else Limits(None, value))

    def _meant_by(self, words: list[Token], kind: str) -> list[str]:
        """For a declaration that names no variable, as in “x, y >= 0 and integer”."""
        pasted, span, meant = self.draft.pasted, span_of(words), self.on_last_line
        if any(token.word == "variables" for token in words) and words[0].line != self.last_line:
            return list(self.draft.names)
        if not meant or (words[0].line != self.last_line and set(meant) != set(self.on_last_lines)):
            choices = [self.on_last_lines or list(self.draft.names), meant]
            offers = [offer for names in choices if names for offer in pasted.offer_to_declare(names, kind, span)]
            raise words[0].error(f"Say which variables are {kind}.", "ambiguous", offers)
        if meant != self.last_listed or meant != self.on_last_lines or words[0].line != self.last_line:
            self.draft.note(f"{quoted(pasted.words(span))} was taken to hold for {listed(meant)}.")
        return meant
