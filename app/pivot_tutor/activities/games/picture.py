"""A game's table, and its picture if a player has two strategies."""

from itertools import combinations

from sympy import Rational

from pivot_tutor.maths.games import PLAYERS, Game, opponent
from pivot_tutor.maths.numbers import ONE, ZERO
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Table

_MOST_LINES = 12


def table(game: Game) -> Table:
    return Table(["", *game.columns], [[name, *row] for name, row in zip(game.rows, game.payoffs, strict=True)], True)


def picture(game: Game, solved: tuple[Rational, dict[str, dict[str, Rational]]] | None = None) -> list[Figure]:
    """Once it is `solved`, with its value and each player's shares by name, the optimum is marked."""
    player = next((each for each in PLAYERS if len(game.names(each)) == 2), None)
    if player is None or len(replies := game.names(opponent(player))) > _MOST_LINES:
        return []
    lines, first = game.lines(opponent(player)), game.names(player)[0]
    strokes = [Stroke([(ZERO, b), (ONE, a)], width=1) for a, b in lines]
    dots = [Dot((ONE, a), name, "none") for name, (a, _) in zip(replies, lines, strict=True)]
    crossings = {(d - b) / (a - b - c + d) for (a, b), (c, d) in combinations(lines, 2) if a - b != c - d}
    shares = sorted(share for share in crossings | {ZERO, ONE} if 0 <= share <= 1)
    if solved:
        envelope = [(share, game.worst(player, game.against(player, (share, 1 - share)))) for share in shares]
        strokes.append(Stroke(envelope, 1, "what the best reply leaves", width=3.5))
        dots.append(Dot((solved[1][player][first], solved[0]), shape="hollow"))
    across = Axis(f"chance of {first}", Rational(-1, 20), Rational(23, 20))
    up = Axis.around("payoff", (entry for line in lines for entry in line))
    words = "The expected payoff of each reply, as the {player} player mixes {first} with {second}."
    return [Figure(Message(words, player=player, first=first, second=game.names(player)[1]), across, up, strokes, dots)]
