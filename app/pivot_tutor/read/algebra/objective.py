"""Finding the objective among the words around it, or why there is none."""

import re
from collections.abc import Collection, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from pivot_tutor.maths.errors import InputError, Offer, quoted
from pivot_tutor.read.expressions import NAMES
from pivot_tutor.read.pasted import Edit, Pasted, Span
from pivot_tutor.read.tokens import Token, deeper, has, has_inequality, is_mu, span_of
from pivot_tutor.read.translation import has_a_sense, meaning_of

SENSE = re.compile(r"(?:[zf]_?)?(max|min)")
_IN_A_HEAD = ("open", "close", "comma", "colon", "times", "power", *NAMES)
Line = list[Token]


def sense_at(line: Line) -> int | None:
    """The place of “max” or “min”: before any sum or inequality, or at the end, as in “z = x + y → max”."""
    for place, token in enumerate(line[:60]):
        follows = line[place + 1].text if place + 1 < len(line) else ""
        if SENSE.fullmatch(token.word) and follows not in ("<=", ">=", ",", "*"):
            return place
        if has_inequality([token]) or token.text == "+":
            break
    last = len(line) - 1 - has(line[-1:], "close")
    if last < 2 or not SENSE.fullmatch(line[last].word):
        return None
    mark = line[last - 1]
    return last if mark.kind in ("arrow", "open") or mark.word == "filler" or mark.text == "=" else None


class _Candidate(NamedTuple):
    """`lead` stands before the sense, and `head` between that and the formula, as “the profit P =” does."""

    place: int
    lead: Line
    sense: Token
    head: Line
    body: Line
    is_plain: bool  # it begins with its sense, or with a label, or ends with an arrow

    @property
    def formula(self) -> Line:
        """The body may go on with constraints, or with a remark in brackets."""
        return _formula_in(self.body)


def _candidate(place: int, line: Line) -> _Candidate | None:
    if (at := sense_at(line)) is None:
        return None
    before, after = line[:at], line[at + 1 :]
    if not has(after, "number", *NAMES) and (has(before[-1:], "arrow") or has(before, "sign", "relation")):
        while before and (before[-1].kind in ("arrow", "open", "relation") or before[-1].word in ("filler", "to")):
            before = before[:-1]
        return _Candidate(place, [], line[at], *_headed(before), is_plain=has(line, "arrow"))
    if before and before[-1].text == "-":
        return None
    after = after[has(after[:1], "close") :]  # as in “Z(max) =”
    return _Candidate(place, before, line[at], *_headed(after), is_plain=not before or has(before[-1:], "colon"))


def _headed(line: Line) -> tuple[Line, Line]:
    """Cuts after “profit:”, “f(x, y) =” or “the value of”."""
    cut = 0
    for place, token in enumerate(line[:40]):
        is_hyphen = token.text == "-" and place and not token.is_spaced and has(line[place:40], "colon")
        if token.kind == "colon" or (token.kind == "relation" and token.text == "="):
            cut = place + 1
        if token.kind not in _IN_A_HEAD and not is_hyphen:
            break
    for token, following in pairwise(line[cut:]):
        if following.kind not in ("number", *NAMES) or meaning_of(token.text) not in ("filler", "objective"):
            break
        cut += 1
    if cut == 0 and len(line) > 2 and line[-2].text == "=" and has(line[-1:], *NAMES):  # 3x + 2y = z
        return [line[-1], line[-2]], line[:-2]
    return line[:cut], line[cut:]


def _formula_in(line: Line) -> Line:
    depth = 0
    for place, token in enumerate(line):
        is_remark = token.kind == "open" and token.is_spaced and has(line[place - 1 : place], *NAMES)
        is_remark = is_remark and not is_mu(line[place - 1])
        if depth == 0 and (token.kind == "comma" or token.word == "and" or is_remark):
            return line[:place]
        depth = deeper(depth, token)
    return line


def _is_a_sum(formula: Line, variables: Collection[str]) -> bool:
    """Unlike “profit”, or “its profit of 3 per chair”."""
    if not formula or has(formula, "relation", "colon"):
        return False
    names = [token.text for token in formula if token.kind in NAMES]
    side_by_side = (a for a, b in pairwise(formula) if a.kind in NAMES and b.kind in NAMES)
    if any(first.text not in variables and not is_mu(first) for first in side_by_side):
        return len(names) < 2 * sum(token.text == "+" for token in formula) + 2 and has(formula, "sign")
    return len(formula) > 1 or not names or names[0] in variables


def with_objective_marked(lines: Sequence[Line], variables: Collection[str], pasted: Pasted) -> list[Line]:
    """The objective's line becomes a token of the kind “sense”, its name with = if it has one, and its body."""
    found = [each for place, line in enumerate(lines) if (each := _candidate(place, line))]
    sums = [each for each in found if _is_a_sum(each.formula, variables)]
    sums = [each for each in sums if each.is_plain] or sums
    for other in sums[1:]:
        if not (has(other.head[:1], "colon") and has(other.head, "relation")):  # a row called min
            offers = pasted.offer_to_leave_out(
                Span(lines[other.place][0].span.start, len(pasted.original)), "Delete from here on"
            )
            raise other.sense.error("This is a second objective, and a problem has only one.", "unsupported", offers)
    lines = list(lines)
    chosen = next(iter(sums), None) or _continued(found, lines, variables, pasted) or _unfinished(found)
    if chosen is None:
        return lines
    for words in (chosen.lead, chosen.head):
        named = [token for token in takewhile(lambda each: each.kind != "open", words) if token.kind == "name"]
        if len(named) > 1 and {meaning_of(token.text) for token in named[:-1]} - {"objective", "filler"}:
            pasted.pass_over(span_of(named), "title" if words is chosen.lead else "remark")
    sense = chosen.sense._replace(kind="sense", meaning="max" if "max" in chosen.sense.word else "min")
    name = chosen.head[-2:] if len(chosen.head) == 2 and chosen.head[1].text == "=" else []
    lines[chosen.place] = [sense, *name, *chosen.body]
    return [line for line in lines if line]


def _continued(
    found: Sequence[_Candidate], lines: list[Line], variables: Collection[str], pasted: Pasted
) -> _Candidate | None:
    """As in “Maximize the profit”, with “P = 3x + 2y” on the next line."""
    for each in reversed(found):
        if has(lines[each.place], "relation") or each.place + 1 == len(lines):
            continue
        head, body = _headed(lines[each.place + 1])
        formula = _formula_in(body)
        if has(formula, *NAMES) and _is_a_sum(formula, variables):
            if each.lead or each.body:
                pasted.pass_over(span_of(lines[each.place]), "title")
            lines[each.place] = []
            return _Candidate(each.place + 1, [], each.sense, head, body, is_plain=True)
    return None


def _unfinished(found: Sequence[_Candidate]) -> _Candidate | None:
    """One that is too short or too long, of which the parser can say more."""
    plain = (each for each in found if each.is_plain and not has(each.head[-1:], *NAMES))
    return next((each for each in plain if len(each.formula) < 2 or has(each.formula, "sign", "times")), None)


def no_objective(lines: Sequence[Line], variables: Collection[str], pasted: Pasted) -> InputError:
    """Names what stands in its place."""
    for line in lines:
        if line[0].text == "-" and sense_at(line) == 1:
            return line[0].error("A minus sign cannot stand before max or min. Negate the terms, and swap the word.")
        start = next((k for k, token in enumerate(line) if token.kind != "name" or token.text in variables), 0)
        head, body = _headed(line)
        if head and has(body, "sign", "number") and has(body, *NAMES) and _is_a_sum(_formula_in(body), variables):
            return _no_sense(line, head[:-2] if len(head) > 2 and not has(head, "open", "colon") else [], pasted)
        if has(line[start:], "sign") and has(line[start:], *NAMES) and _is_a_sum(line[start:], variables):
            return _no_sense(line, line[:start], pasted)
    for line in lines:
        if (place := sense_at(line)) is not None:
            message = (
                f"{quoted(line[place].text)} is not followed by a sum. Write the objective’s terms, as in 3x + 2y."
            )
            return line[place].error(message, "no_objective")
    if remark := next((each for each in pasted.remarks if has_a_sense(each.text)), None):
        return pasted.error(remark.span, "The objective is in a comment. Take away the mark before it.", "no_objective")
    message = "There is no objective. Begin with a line such as “maximize 3 x1 + 2 x2”."
    advice = "For a dictionary, begin with “ζ = …”."
    if sum(sum(token.kind == "number" for token in line) > 2 and not has(line, "relation") for line in lines) > 1:
        message = "This is a table of numbers, with no relations."
        advice = "A sheet needs a row that begins with max or min, and <= or >= in each other row. "
        advice += "A tableau needs a line such as “x1 x2 s1 s2 rhs” above it."
    return pasted.error(lines[0][0].span if lines else Span(), f"{message} {advice}", "no_objective")


def _no_sense(line: Line, words: Line, pasted: Pasted) -> InputError:
    """`words` stand where the sense should."""
    start = line[0].span.start
    offers: list[Offer] = []
    for sense in ("maximize", "minimize"):
        edit = span_of(words).becomes(sense) if words else Edit(start, start, f"{sense} ")
        offers += pasted.offer(sense.capitalize(), edit)
    message = "This looks like the objective, but nothing says whether to maximize or minimize it."
    if words:
        message = f"{quoted(pasted.words(span_of(words)))} is not known as a word for maximize or minimize."
    return line[0].error(message, "no_sense", offers)
