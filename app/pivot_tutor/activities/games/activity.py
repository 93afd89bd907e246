"""A matrix game as an activity."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from typing import Any

from pydantic import BaseModel, Field
from sympy import Rational

from pivot_tutor.activities.games import stages
from pivot_tutor.activities.games.picture import picture, table
from pivot_tutor.activities.pivoting.examples import BOOK
from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import are_plain, by_level, counted, matrix, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.activities.topics.words import some
from pivot_tutor.maths import limits
from pivot_tutor.maths.games import PLAYERS, Game, Player, opponent
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.numbers import ZERO, all_spelled, spelled
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.verdict import Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.files import model_as_text
from pivot_tutor.write.message import Message, paragraph

_NAME, _TITLE = "game", "Matrix game"
_POKER = (
    "game paid to the column player|, 114, 124, 314, 324|112, 0, 0, 1/6, 1/6|113, 0, -1/6, 1/3, 1/6|"
    "122, 1/6, 1/6, -1/6, -1/6|123, 1/6, 0, 0, -1/6|312, -1/6, 1/3, 0, 1/2|313, -1/6, 1/6, 1/6, 1/2|"
    "322, 0, 1/2, -1/3, 1/6|323, 0, 1/3, -1/6, 1/6"
)
_POKER_RULES = (
    "Three cards, an ante and a bet of 1. A strategy has a digit for each card. The row player may 1 pass and fold, "
    "2 pass and call, or 3 bet. The column player may 1 pass, 2 copy, 3 do the opposite, or 4 bet. Both must bluff."
)


class GivenGame(BaseModel, extra="forbid"):
    payoffs: given.Rows
    paid_to: Player = Field(description="The player who is paid the entries, and so maximizes.")
    rows: list[str] | None = None
    columns: list[str] | None = None


class GameSource(Source):
    game: GivenGame

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        game, payoffs = self.game, given.table(self.game.payoffs, "game.payoffs")
        names = (
            given.names(game.rows, "R", len(payoffs), "row"),
            given.names(game.columns, "C", len(payoffs[0]), "column"),
        )
        return catalogue.setup(Game(payoffs, game.paid_to, *names))


class GameResult(CalculationResult):
    objective: Exact = Field(description="The value, for the player who is paid.")
    row: list[Exact]
    column: list[Exact]


class MatrixGame(Topic[Game]):
    name, data_class, result_schema, sources = _NAME, Game, GameResult, (GameSource,)
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Applications", _NAME)}
    examples = {
        _NAME: example(
            "A matrix game", "One strategy is dominated, and then a picture finds the mix.",
            "game paid to the row player|, Left, Middle, Right|Up, 3, -1, 4|Down, -2, 2, 3", _NAME,
        ),
        "kuhn-poker": example("Kuhn poker", _POKER_RULES, _POKER, _NAME, BOOK + "§11.4"),
    }  # fmt: skip
    skills = {"dominance": Skill("Spotting a dominated strategy", guess=0.1)} | typed_skills(
        security_levels="What a fixed strategy makes sure of",
        game_program="A game as a linear program",
        mixed_strategies="Finding the optimal mix",
    )
    units = {_NAME: Unit("Games", _NAME, _NAME, ("security_levels", "mixed_strategies"))}
    slips = named_slips(
        dominance_reversed="Dropping the better strategy",
        dominance_not_everywhere="Dropping a strategy that is better against some reply",
        game_wrong_player="Mixing up who maximizes",
        game_saddle="Misjudging whether there is a saddle point",
        game_value_signed="Not letting the value be negative",
        game_no_sum="Chances that do not add up to 1",
        game_pure="Playing one fixed strategy where a mix is needed",
        game_mix_beaten="A mix that a reply can beat",
    )
    key_note = "Any strategies that make sure of the value are right."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Game:
        """Dominance leaves two strategies for one player, or three if it is hard. One in five has a saddle point."""
        draw = recipe.choices(seed, index)
        m, n = draw.shuffled(by_level(recipe, (2, 3), (3, 3), (3, 4)))
        paid_to = "row" if recipe.difficulty == "easy" else draw.choice(PLAYERS)
        has_a_saddle = recipe.difficulty != "easy" and draw.choice(range(5)) == 0

        def candidate() -> Game:
            return Game(matrix(draw, range(-4, 7), m, n), paid_to, counted("R", m), counted("C", n))

        def is_plain(game: Game) -> bool:
            left = _reduced(game)
            fewest = min(len(left.rows), len(left.columns))
            is_reduced = left != game and (has_a_saddle or fewest <= by_level(recipe, 2, 2, 3))
            return is_reduced and are_plain(left.solution.strategies["row"], by_level(recipe, 6, 9, 15))

        return suiting(
            candidate, lambda g: (g.security("row") == g.security("column")) == has_a_saddle, is_plain, patience=500
        )

    def measures(self, problem: Game) -> Sequence[Measure]:
        return [Measure(len(problem.names(player)), f"{player}s", limits.GAME) for player in PLAYERS]

    def program(self, problem: Game) -> Model:
        return problem.program(problem.paid_to)

    def instruction(self, setup: Setup[Game]) -> Message:
        return Message("Drop dominated strategies, and look for a saddle point. Give the value and optimal strategies.")

    def statement(self, problem: Game) -> Iterator[Block]:
        words = "The {paying} player pays each entry to the {paid} player."
        yield from (Message(words, paid=problem.paid_to, paying=opponent(problem.paid_to)), table(problem))

    def stages(self, problem: Game, version: int) -> Stages:
        game = problem
        for number in count(1):
            if not (found := list(game.dominances())):
                break
            game = game.without(*stages.strategy_called((yield stages.dominance(game, found, number))["worse"]))
        yield stages.saddle(game)
        if game.security("row") != game.security("column"):
            yield stages.program(game)
        if len(game.rows) * len(game.columns) == 1:
            return _conclusion(problem, game, game.solution.strategies)
        answer = yield stages.strategies(game)
        return _conclusion(problem, game, {player: answer[player] for player in PLAYERS})

    def conclusion(self, setup: Setup[Game]) -> Conclusion:
        return _conclusion(setup.problem, setup.problem, setup.problem.solution.strategies)

    def related(self, state: Progress) -> dict[str, Document]:
        game = state.setup.problem
        texts = {player: model_as_text(game.program(player)) for player in PLAYERS}
        return {
            f"Pivot on the {player} player’s program": {"problem": {"text": text}} for player, text in texts.items()
        }

    def findings(self, setup: Setup[Game]) -> Document:
        value, strategies = setup.problem.solution
        return {"objective": spelled(value), **{player: all_spelled(strategies[player]) for player in PLAYERS}}


def _reduced(game: Game) -> Game:
    while found := next(game.dominances(), None):
        game = game.without(found.player, found.worse)
    return game


def _conclusion(whole: Game, left: Game, strategies: Mapping[Player, Sequence[Rational]]) -> Conclusion:
    """The strategies are those of what dominance has left, and the proof is in the whole game."""
    value, plays, proofs = left.solution.value, [], []
    shares = {str(player): dict(zip(left.names(player), strategies[player], strict=True)) for player in PLAYERS}
    for player in PLAYERS:
        used = [
            Message("{name}" if p == 1 else "{name} with chance {p}", name=name, p=p)
            for name, p in shares[player].items()
            if p
        ]
        plays.append(Message("The {player} player plays {used}.", player=player, used=some(used)))
        payoffs = whole.against(player, [shares[player].get(name, ZERO) for name in whole.names(player)])
        words = "Against the {player} player’s strategy the replies give {payoffs}, so never {beyond} than {value}."
        beyond = "less" if player == whole.paid_to else "more"
        proofs.append(Message(words, player=player, payoffs=some(payoffs), beyond=beyond, value=value))
    headline = Message("The value is {value}, paid to the {player} player.", value=value, player=whole.paid_to)
    figures = picture(left, (value, shares)) if min(len(left.rows), len(left.columns)) > 1 else []
    return Conclusion(paragraph([headline, *plays]), proofs, figures)
