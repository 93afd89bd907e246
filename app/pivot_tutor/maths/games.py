"""Two-player zero-sum games."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import permutations
from typing import Literal, NamedTuple

from sympy import Rational

from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.lp.solving import solved, terms_of
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import ONE, ZERO, dot

Player = Literal["row", "column"]
PLAYERS: tuple[Player, Player] = ("row", "column")


def opponent(player: Player) -> Player:
    return "column" if player == "row" else "row"


class Dominance(NamedTuple):
    player: Player
    worse: int
    better: int


class Solution(NamedTuple):
    value: Rational
    strategies: dict[Player, Vector]


@dataclass(frozen=True)
class Game:
    """The player who is paid maximizes, and the other minimizes."""

    payoffs: tuple[Vector, ...]
    paid_to: Player
    rows: tuple[str, ...]
    columns: tuple[str, ...]

    def names(self, player: Player) -> tuple[str, ...]:
        return self.rows if player == "row" else self.columns

    def lines(self, player: Player) -> Sequence[Vector]:
        """The payoffs of each of a player's strategies."""
        return self.payoffs if player == "row" else list(zip(*self.payoffs, strict=True))

    def sense(self, player: Player) -> int:
        return 1 if player == self.paid_to else -1

    def dominances(self) -> Iterator[Dominance]:
        """Rows first, and the lowest index first."""
        for player in PLAYERS:
            lines, sense = self.lines(player), self.sense(player)
            for worse, better in permutations(range(len(lines)), 2):
                if all(sense * (b - w) >= 0 for w, b in zip(lines[worse], lines[better], strict=True)):
                    yield Dominance(player, worse, better)

    def without(self, player: Player, place: int) -> "Game":
        rows, columns = ([k for k in range(len(self.names(p))) if (p, k) != (player, place)] for p in PLAYERS)
        payoffs = tuple(tuple(self.payoffs[i][j] for j in columns) for i in rows)
        return Game(payoffs, self.paid_to, tuple(self.rows[i] for i in rows), tuple(self.columns[j] for j in columns))

    def worst(self, player: Player, payoffs: Sequence[Rational]) -> Rational:
        return min(payoffs) if player == self.paid_to else max(payoffs)

    def security(self, player: Player) -> Rational:
        """The best that a pure strategy guarantees."""
        return self.worst(opponent(player), [self.worst(player, line) for line in self.lines(player)])

    def against(self, player: Player, strategy: Sequence[Rational]) -> list[Rational]:
        """The expected payoff of each reply to a mixed strategy."""
        return [dot(line, strategy) for line in self.lines(opponent(player))]

    def program(self, player: Player) -> Model:
        """In x for the player who is paid, and y for the other. Each is the other's dual."""
        is_paid = player == self.paid_to
        names = [f"{'x' if is_paid else 'y'}{k}" for k in range(1, len(self.names(player)) + 1)]
        limits = (ZERO, None) if is_paid else (None, ZERO)
        rows = [Constraint(terms_of(names, line) | {"v": -ONE}, *limits) for line in self.lines(opponent(player))]
        variables = (*map(Variable, names), Variable.signed("v", 0))
        return Model(is_paid, {"v": ONE}, variables, (*rows, Constraint(dict.fromkeys(names, ONE), ONE, ONE)))

    @cached_property
    def solution(self) -> Solution:
        """With every payoff raised to 1 or more, y ÷ v solves a program that is feasible at 0, and takes few pivots."""
        payer, lines = opponent(self.paid_to), self.lines(self.paid_to)
        shift, names = 1 - min(map(min, lines)), [f"y{k}" for k in range(1, len(self.names(payer)) + 1)]
        rows = tuple(Constraint(terms_of(names, (each + shift for each in line)), upper=ONE) for line in lines)
        answer = solved(Model(True, dict.fromkeys(names, ONE), tuple(map(Variable, names)), rows))
        value = 1 / answer.objective
        own, other = (tuple(value * each for each in found) for found in (answer.prices, answer.values.values()))
        return Solution(value - shift, {self.paid_to: own, payer: other})
