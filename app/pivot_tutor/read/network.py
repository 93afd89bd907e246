"""A network as a typed list of arcs, or as a tree with its flows and dual slacks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from sympy import Rational

from pivot_tutor.maths import limits
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.network.capacities import flow_problem
from pivot_tutor.maths.network.moving import moving_network
from pivot_tutor.maths.network.problem import Arc, Network, check_node
from pivot_tutor.maths.numbers import MINUS_SIGNS, ZERO, exact
from pivot_tutor.read.draft import Reading, listed, located
from pivot_tutor.read.expressions import expression
from pivot_tutor.read.pasted import QUOTED, Pasted
from pivot_tutor.read.tokens import tokens_of
from pivot_tutor.read.translation import has_a_sense

NODE = r"""(?:"(?:[^"]|"")+"|\w(?:[\w.']|-(?!-?>))*+)"""
NO_LOWER_BOUNDS = "Lower bounds on arcs are not supported. Send that much along the arc first, and change the supplies."
_ARROW = r"(?:--?>|→|⟶)"
_ENDS = rf"(?P<tail>{NODE}) *{_ARROW} *(?P<head>{NODE})"
_NUMBER = rf"[-+{MINUS_SIGNS}]? ?\.?[0-9][^\s,;*]*(?:,[0-9]+)?"
_MU = r"(?:[μµ]|mu\b)"
_AMOUNT = rf"(?:[-+{MINUS_SIGNS}0-9./* ]{{0,60}}{_MU}(?: *[-+{MINUS_SIGNS}/] *[0-9./]+)?|{_NUMBER})"
_ARC = re.compile(
    rf"(?i){_ENDS}[ :,=]*(?:(?P<kind>cost|flow|(?:dual )?slack)[ :=]*)?(?P<amount>{_AMOUNT})?[ ,;]*(?P<rest>.*)"
)
_REST = re.compile(
    rf"(?i)\(?(?:(?P<word>(?:cap(?:acity)?|upper|<=|≤)[ :=]*)?(?P<capacity>{_NUMBER}|inf|∞)\)?[ ,;]*)?"
    r"\(?(?P<mark>\*|tree|full)?\)?"
)
_SUPPLY = re.compile(
    rf"(?i)(?:(?P<before>supply|demand|node) +(?={NODE}[ :=]+\S))?(?P<node>{NODE})[ :=]+"
    rf"(?:(?P<after>supply|demand)[ :=]*)?(?P<amount>{_AMOUNT})[ ,;]*"
)
_SPACES = "A name with spaces goes in double quotes."
Amount = tuple[Rational, Rational]  # its coefficients of 1 and μ


def is_network(text: str) -> bool:
    if re.search(r"(?im)^[ \t]*(?:p[ \t]+[a-z]+[ \t]+[0-9]+[ \t]+[0-9]+[ \t]*$|network:?[ \t]*$)", text):
        return True
    has_an_arc = re.search(rf'[\w"] {{0,9}}{_ARROW} *[\w"]', text)
    return bool(has_an_arc) and not has_a_sense(text)


def read_network(pasted: Pasted) -> Reading:
    arcs = _ArcList(pasted)
    for number, line in numbered_lines(pasted.text):
        with located(number):
            arcs.read(re.sub(rf"({NODE})|(?:#|//).*", lambda match: match[1] or "", line).strip(), number)
    problem = arcs.problem()
    for match in re.finditer(rf"{QUOTED}|((?:#|//).*)", pasted.text):
        if match[1]:
            pasted.pass_over(pasted.span(*match.span(1)), "comment")
    return Reading(problem, tuple(pasted.notes), "network", passed_over=tuple(pasted.remarks))


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    lines = ((number, line.replace("\t", " ").strip()) for number, line in enumerate(text.split("\n"), 1))
    return ((number, line) for number, line in lines if line)


def node_called(written: str) -> str:
    name = written[1:-1].replace('""', '"') if written[0] == '"' else written
    check_node(name)
    return name


def check_count(items: int) -> None:
    if items > 3 * limits.SOLVE_SIZE:
        size = f"{limits.SOLVE_SIZE} tree arcs and {limits.SOLVE_SIZE} others"
        raise InputError(f"This network is too large. The limit for solving is {size}.", "limit")


@dataclass
class _ArcList:
    pasted: Pasted
    supplies: dict[str, Amount] = field(default_factory=dict)
    given: set[str] = field(default_factory=set)
    ends: list[tuple[str, str]] = field(default_factory=list)
    costs: list[Amount] = field(default_factory=list)
    capacities: list[Rational | None] = field(default_factory=list)
    tree: list[int] = field(default_factory=list)
    full: list[int] = field(default_factory=list)
    tree_lines: list[tuple[int, str]] = field(default_factory=list)
    heading: str = ""
    has_mu: bool = False
    is_a_tree: bool = False  # with flows and dual slacks, in place of supplies and costs

    def read(self, line: str, number: int) -> None:
        check_count(len(self.ends) + len(self.supplies))
        if re.fullmatch("(?i)(network|nodes|supplies|demands|arcs|)(:)?", line):
            self.heading = line.lower() or self.heading
        elif match := re.fullmatch(rf"(?i)(?:starting )?tree[ :]+(?!{_ARROW})(.*{_ARROW}.*)", line):
            self.tree_lines.append((number, match[1]))
        elif match := _ARC.fullmatch(line):
            self._arc(match, number)
        elif match := _SUPPLY.fullmatch(line):
            if (node := node_called(match["node"])) in self.given:
                raise InputError(f"The supply of {quoted(node)} is given twice.", "ambiguous")
            is_demand = (match["before"] or match["after"] or self.heading).lower().startswith("demand")
            self.supplies[node] = (ZERO, ZERO)
            self._add(node, self._amount(match["amount"]), -1 if is_demand else 1)
            self.given.add(node)
        else:
            raise InputError(f"Write an arc as “a -> b: 7” with its cost, and a supply as “a: 5”. {_SPACES}", "syntax")

    def _amount(self, text: str) -> Amount:
        if not re.search(f"(?i){_MU}", text):
            return exact(text), ZERO
        self.has_mu = True
        try:
            terms, constant = expression([*tokens_of(re.sub(f"(?i){_MU}", MU, text))], lambda token: token.text)
        except InputError:
            raise InputError(f"{quoted(text)} is not a number. Write it like 3 + 2μ.", "not_a_number") from None
        return constant, terms[MU]

    def _add(self, node: str, amount: Amount, sign: int) -> None:
        base, rate = self.supplies.get(node, (ZERO, ZERO))
        self.supplies[node] = base + sign * amount[0], rate + sign * amount[1]

    def _arc(self, match: re.Match[str], line: int) -> None:
        rest, kind = _REST.fullmatch(match["rest"]), (match["kind"] or "cost").lower()
        if not (rest and match["amount"]) or (kind != "cost" and match["rest"]):
            is_lower = match["amount"] and re.search("(?i)lower|min", match["rest"])
            message = "An arc needs one cost, and after it at most “capacity 5” and “tree”."
            code, column = "unsupported" if is_lower else "syntax", match.start("rest") + 1
            raise InputError(NO_LOWER_BOUNDS if is_lower else message, code, line=line, column=column)
        if self.ends and self.is_a_tree != (kind != "cost"):
            raise InputError("Give every arc a cost, or else every arc a flow or a dual slack.", "ambiguous")
        self.is_a_tree, mark = kind != "cost", (rest["mark"] or "").lower()
        with located(line, match.start("amount") + 1):
            tail, head, amount = node_called(match["tail"]), node_called(match["head"]), self._amount(match["amount"])
            most = exact(rest["capacity"].rstrip(")")) if rest["capacity"] not in (None, "inf", "∞") else None
        if rest["capacity"] and not rest["word"]:
            self.pasted.note("Of an arc’s two numbers, the first was read as its cost and the second as its capacity.")
        if mark or kind == "flow":
            (self.full if mark == "full" else self.tree).append(len(self.ends))
        self._add(tail, amount, int(kind == "flow"))
        self._add(head, amount, -int(kind == "flow"))
        self.ends.append((tail, head))
        self.costs.append((ZERO, ZERO) if kind == "flow" else amount)
        self.capacities.append(most)

    def _named_arc(self, line: int, written: str) -> int:
        with located(line):
            match = re.fullmatch(_ENDS, written.strip())
            if not match or (ends := (node_called(match["tail"]), node_called(match["head"]))) not in self.ends:
                raise InputError(f"The tree has {quoted(written.strip())}, which is not one of the arcs.", "syntax")
        return self.ends.index(ends)

    def _network(self, power: int) -> Network:
        arcs = tuple(Arc(*ends, cost[power]) for ends, cost in zip(self.ends, self.costs, strict=True))
        return Network({node: supply[power] for node, supply in self.supplies.items()}, arcs, tuple(self.tree))

    def problem(self) -> object:
        self.tree += [self._named_arc(k, part) for k, parts in self.tree_lines for part in re.split("[,;]", parts)]
        network = self._network(0)
        spans = len(network.parts(self.tree)) == len(network.parts(range(len(self.ends))))
        if self.is_a_tree and (self.given or not spans):
            raise InputError("The arcs with a flow must join all the nodes, and they settle the supplies.", "shape")
        if self.is_a_tree:
            self.pasted.note("Costs and supplies were chosen to give these flows and dual slacks. The tree costs 0.")
        elif rest := [node for node in self.supplies if node not in self.given]:
            self.pasted.note(f"Nodes with no supply given have 0: {listed(rest)}.")
        if self.tree and not spans:
            self.pasted.note("The starting tree did not span the network, so arcs were added to it in their order.")
        if self.has_mu and set(self.capacities) != {None}:
            raise InputError("A network with μ cannot have capacities as well.", "unsupported")
        if self.has_mu:
            return moving_network(network, self._network(1))
        return flow_problem(network, tuple(self.capacities), tuple(self.full))
