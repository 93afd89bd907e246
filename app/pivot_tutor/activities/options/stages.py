"""The option's payoffs, the holdings that enclose them, and their picture."""

from collections.abc import Mapping, Sequence
from functools import partial

from sympy import Rational

from pivot_tutor.activities.topics.words import best_value, known, some, tupled
from pivot_tutor.maths.numbers import dot
from pivot_tutor.maths.options import Asset, Market, Side
from pivot_tutor.tutor.stages.blanks import WRONG, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Values
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Table

Holdings = Sequence[Rational]
_SIGN = {"upper": 1, "lower": -1}


def title(asset: Asset) -> Message:
    return Message("{kind}" if asset[1] is None else "{kind} at {strike}", kind=asset[0], strike=asset[1])


def table(market: Market, has_option: bool = False) -> Table:
    rows = [
        [title(asset), price, *market.payoffs(asset)] for asset, price in zip(market.assets, market.prices, strict=True)
    ]
    rows += [[title(market.option), "?", *market.payoffs(market.option)]] if has_option else []
    return Table(["", "Price", *(Message("At {stock}", stock=stock) for stock in market.scenarios)], rows, is_grid=True)


def payoffs(market: Market) -> Stage:
    (kind, strike), key = market.option, market.payoffs(market.option)
    rule = Message("A call pays the stock less the strike, and a put the strike less the stock. Neither pays below 0.")
    slips = {}
    if strike is not None:
        slips["option_negative"] = tuple((stock - strike) * (1 if kind == "call" else -1) for stock in market.scenarios)
        slips["option_call_or_put"] = market.payoffs(("put" if kind == "call" else "call", strike))
    names = [Message("at {stock}", stock=stock) for stock in market.scenarios]
    return Stage(
        name="payoffs",
        skill="option_payoffs",
        prompt=Message("What does the {option} pay in each scenario?", option=title(market.option)),
        board=[table(market)],
        blanks={"payoffs": Entries(Message("It pays"), key, names=names, **known(rule, **slips))},
        principle=rule,
        clue=Message("At {stock} it pays {payoff}.", stock=market.scenarios[-1], payoff=key[-1]),
    )


def _objection(market: Market, side: Side, holdings: Values) -> Objection | None:
    best, everywhere = market.hedges[side].cost, range(len(holdings))
    due = market.payoffs(market.option) if best is not None else [0] * len(market.scenarios)
    for stock, worth, wanted in zip(market.scenarios, market.worth(holdings), due, strict=True):
        if _SIGN[side] * (worth - wanted) < 0:
            words = (
                "At {stock} these pay {worth}, which is " + ("less" if side == "upper" else "more") + " than {wanted}."
            )
            return Objection("hedge_fails", Message(words, stock=stock, worth=worth, wanted=wanted), everywhere)
    cost = dot(market.prices, holdings)
    if cost == best or (best is None and cost < 0):
        return None
    words = "These do, but they cost {cost}. Others " + ("cost less." if side == "upper" else "cost more.")
    return Objection(WRONG if best is None else "hedge_not_best", Message(words, cost=cost), everywhere)


def hedge(market: Market, side: Side) -> Stage:
    key, cost, weights = market.hedges[side]
    how = "A negative amount is sold short. An empty box is 0."
    names, check = list(map(title, market.assets)), partial(_objection, market, side)
    holdings = Entries(Message("Hold"), key, names=names, is_sparse=True, check=check, how=how)
    if cost is None:
        return Stage(
            name="free-lunch",
            skill="hedging",
            prompt=Message("These prices allow a free lunch. Find holdings that cost below 0, and never pay below 0."),
            board=[table(market)],
            blanks={"holdings": holdings},
            principle=Message("Buy what is too cheap for its payoffs, and sell what is too dear."),
            clue=Message("It takes {used}.", used=some(name for name, x in zip(names, key, strict=True) if x)),
        )
    asks = "the cheapest holdings that pay at least" if side == "upper" else "the dearest holdings that pay at most"
    touching = some(stock for stock, weight in zip(market.scenarios, weights, strict=True) if weight)
    return Stage(
        name=side,
        skill="hedging",
        prompt=Message(f"Find {asks} as much as the option in every scenario."),
        board=[table(market, has_option=True)],
        blanks={"holdings": holdings, "cost": best_value(Message("They cost"), cost)},
        principle=Message("The best holdings pay just what the option does in some scenarios. Solve those equations."),
        clue=Message("They match the option at {touching}.", touching=touching),
    )


def conclusion(market: Market, held: Mapping[Side, Holdings]) -> Conclusion:
    lower, upper = (market.hedges[side] for side in ("lower", "upper"))
    if upper.cost is None:
        lunch = held["upper"]
        words = "Holding {holdings} costs {cost}, and pays {worth}."
        proof = Message(
            words, holdings=tupled(lunch), cost=dot(market.prices, lunch), worth=tupled(market.worth(lunch))
        )
        return Conclusion(Message("These prices allow a free lunch, so no price of the option is fair."), [proof])
    words = "The price of the {option} " + (
        "must be {low}." if lower.cost == upper.cost else "lies between {low} and {high}."
    )
    proofs = [
        Message(
            "{beyond} {cost}, trading it against {holdings} is a sure gain. The weights {weights} on the scenarios "
            "price every asset rightly, and the option at {cost}.",
            beyond="Above" if side == "upper" else "Below",
            cost=market.hedges[side].cost,
            holdings=tupled(holdings),
            weights=tupled(market.hedges[side].weights),
        )
        for side, holdings in held.items()
    ]
    headline = Message(words, option=title(market.option), low=lower.cost, high=upper.cost)
    return Conclusion(headline, proofs, [_picture(market, held)])


def _picture(market: Market, held: Mapping[Side, Holdings]) -> Figure:
    option = list(zip(market.scenarios, market.payoffs(market.option), strict=True))
    strokes = [
        Stroke(list(zip(market.scenarios, market.worth(holdings), strict=True)), pen, f"holdings of the {side} bound")
        for pen, (side, holdings) in enumerate(held.items(), 1)
    ]
    across = Axis.around("stock at expiry", market.scenarios)
    up = Axis.around("payoff", (y for stroke in strokes for _, y in stroke.points))
    caption = Message("The dots are what the option pays. The two holdings enclose them.")
    return Figure(caption, across, up, strokes, [Dot(point) for point in option])
