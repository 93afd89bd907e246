"""Dominance, the saddle point, the linear program, and the strategies."""

import re
from dataclasses import replace
from functools import partial

from pivot_tutor.activities.games.picture import picture, table
from pivot_tutor.activities.topics.words import known, some, text, verdict
from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.maths.games import PLAYERS, Dominance, Game, Player, opponent
from pivot_tutor.maths.lp.equivalence import difference, is_equivalent
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.maths.numbers import total
from pivot_tutor.tutor.stages.algebra import LinearProgram
from pivot_tutor.tutor.stages.blanks import WRONG, Choice, Number, Objection, any_of
from pivot_tutor.tutor.stages.stage import Answer, Stage
from pivot_tutor.tutor.stages.tables import Entries, Values
from pivot_tutor.write.message import Message, Name, assignments, paragraph
from pivot_tutor.write.statement import relation


def _wants(game: Game) -> Message:
    words = "The {paid} player wants large entries, and the {paying} player small ones."
    return Message(words, paid=game.paid_to, paying=opponent(game.paid_to))


def strategy_called(answer: str) -> tuple[Player, int]:
    player, _, number = answer.partition("-")
    return "row" if player == "row" else "column", int(number) - 1


def dominance(game: Game, found: list[Dominance], number: int) -> Stage:
    player, worse, better = found[0]
    options = {
        f"{each}-{k}": Message(
            "{each} {name}" if name in game.names(opponent(each)) else "{name}", each=each, name=name
        )
        for each in PLAYERS
        for k, name in enumerate(game.names(each), 1)
    }

    def check(answer: Answer) -> Objection | None:
        (own, dropped), (other, kept) = strategy_called(answer["worse"]), strategy_called(answer["better"])
        if own != other or dropped == kept:
            return Objection(WRONG, Message("Compare two rows, or two columns."))
        if (own, dropped, kept) in found:
            return None
        if (own, kept, dropped) in found:
            return Objection("dominance_reversed", _wants(game))
        pairs = zip(game.names(opponent(own)), game.lines(own)[dropped], game.lines(own)[kept], strict=True)
        reply = next(name for name, first, second in pairs if game.sense(own) * (first - second) > 0)
        words = "Against {reply}, {name} does better for its player."
        return Objection("dominance_not_everywhere", Message(words, reply=reply, name=game.names(own)[dropped]))

    rule = Message("A strategy can be dropped if another is at least as good against every reply.")
    return Stage(
        name=f"dominance-{number}",
        skill="dominance",
        prompt=Message("Which strategy is dominated, and by which?"),
        board=[table(game)],
        blanks={
            "worse": Choice(Message("Drop"), f"{player}-{worse + 1}", options=options, check=any_of),
            "better": Choice(Message("Because of"), f"{player}-{better + 1}", options=options, check=any_of),
        },
        check=check,
        principle=paragraph([rule, _wants(game)]),
        clue=Message("Compare {name} with the other {player}s.", name=game.names(player)[worse], player=player),
    )


def saddle(game: Game) -> Stage:
    levels, blanks, worst = {player: game.security(player) for player in PLAYERS}, dict[str, Number](), []
    for player in PLAYERS:
        turned = replace(game, paid_to=opponent(game.paid_to)).security(player)
        label = Message("The {player} player’s", player=player)
        blanks[player] = Number(label, levels[player], **known(_wants(game), game_wrong_player=turned))
        entries = some(game.worst(player, line) for line in game.lines(player))
        worst.append(Message("The worst entries of the {player}s are {entries}.", player=player, entries=entries))
    rule = Message("There is a saddle point just if the two are equal.")
    key = "yes" if levels["row"] == levels["column"] else "no"
    return Stage(
        name="saddle",
        skill="security_levels",
        prompt=Message(
            "What payoff can each player make sure of, with one fixed strategy? Give each as the table has it."
        ),
        board=[table(game)],
        blanks={**blanks, "saddle": verdict("A saddle point?", key, {"yes": "Yes", "no": "No"}, "game_saddle", rule)},
        principle=paragraph(
            [Message("Note the worst entry of each strategy, and take the best of those."), _wants(game)]
        ),
        clue=paragraph(worst),
        why=paragraph(worst),
    )


def _variable(count: int, typed: str) -> str:
    if typed.lower() in ("v", "w", "z", "u", "t"):
        return "v"
    if not (match := re.fullmatch("(?i)[xp]([1-9][0-9]?)", typed)) or int(match[1]) > count:
        raise InputError(f"There is no variable {quoted(typed)} here. Use x1 to x{count}, and v.", "unknown_variable")
    return f"x{match[1]}"


def _objection_to_program(game: Game, typed: Model) -> Objection | None:
    key, own = game.program(game.paid_to), {variable.name: variable for variable in typed.variables}
    given = replace(typed, variables=tuple(own.get(v.name, Variable(v.name)) for v in key.variables))
    if is_equivalent(key, given):
        return None
    *replies, one = key.constraints
    turned = [Constraint(row.terms, row.upper, row.lower) for row in replies]
    slips = {
        "game_value_signed": (replace(key, variables=tuple(Variable(v.name) for v in key.variables)), "Add “v free”."),
        "game_no_sum": (replace(key, constraints=tuple(replies)), "The chances must add up to 1."),
        "game_wrong_player": (replace(key, maximize=False, constraints=(*turned, one)), "This player maximizes."),
    }
    for slip, (model, words) in slips.items():
        if is_equivalent(model, given):
            return Objection(slip, Message("A payoff can have any sign. " * (slip == "game_value_signed") + words))
    if not (found := difference(key, given)):
        return Objection(WRONG, Message("The constraints are right. The objective is to maximize $v$."))
    words = "Yours rules out {point}, which can be had." if found.is_in_first else "Yours allows {point}."
    words += " Each reply of the other player gives one constraint: $v$ is at most its expected payoff."
    return Objection(WRONG, Message(words, point=assignments(found.point)))


def program(game: Game) -> Stage:
    key, names = game.program(game.paid_to), game.names(game.paid_to)
    chances = some(Message("{x} of {name}", x=Name(f"x{k}"), name=name) for k, name in enumerate(names, 1))
    how = "The objective, then one constraint on each line. A variable is nonnegative unless you write that it is free."
    blank = LinearProgram(
        Message("The program"),
        key,
        check=partial(_objection_to_program, game),
        variable=partial(_variable, len(names)),
        how=how,
    )
    prompt = "Write the {player} player’s linear program, with {v} for the sure payoff. The chances are {chances}."
    return Stage(
        name="program",
        skill="game_program",
        prompt=Message(prompt, player=game.paid_to, chances=chances, v=Name("v")),
        board=[table(game)],
        blanks={"program": blank},
        principle=Message("Maximize $v$, which is at most the expected payoff of each reply. The chances add up to 1."),
        clue=Message(
            "The reply {reply} gives {row}.",
            reply=game.names(opponent(game.paid_to))[0],
            row=relation(key.constraints[0]),
        ),
        working=[Message("The other player’s program is its dual:"), game.program(opponent(game.paid_to))],
    )


def _objection_to_strategy(game: Game, player: Player, chances: Values) -> Objection | None:
    everywhere = range(len(chances))
    if min(chances) < 0 or total(chances) != 1:
        return Objection("game_no_sum", Message("Chances are not negative, and add up to 1."), everywhere)
    payoffs = game.against(player, chances)
    worst = game.worst(player, payoffs)
    if worst == game.solution.value:
        return None
    reply = game.names(opponent(player))[payoffs.index(worst)]
    slip = "game_pure" if max(chances) == 1 else "game_mix_beaten"
    words = "Against {reply} this gives {worst}, and another mix is sure to do better."
    return Objection(slip, Message(words, reply=reply, worst=worst), everywhere)


def strategies(game: Game) -> Stage:
    value, best = game.solution
    blanks = {
        str(player): Entries(
            Message("The {player} player’s chances", player=player),
            best[player],
            names=list(map(text, game.names(player))),
            is_sparse=True,
            check=partial(_objection_to_strategy, game, player),
        )
        for player in PLAYERS
    }
    used = [some(name for name, p in zip(game.names(each), best[each], strict=True) if p) for each in PLAYERS]
    rule = Message("The value is what the {player} player is paid.", player=game.paid_to)
    return Stage(
        name="strategies",
        skill="mixed_strategies",
        prompt=Message("Give an optimal strategy for each player, and the value of the game."),
        board=[table(game), *picture(game)],
        blanks={**blanks, "value": Number(Message("The value"), value, **known(rule, game_wrong_player=-value))},
        principle=Message(
            "Mix so that all the replies that the opponent uses give the same payoff. That is the value."
        ),
        clue=Message("One player uses {rows}, and the other {columns}.", rows=used[0], columns=used[1]),
    )
