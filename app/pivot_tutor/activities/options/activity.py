"""Bounding an option's price, as an activity."""

from collections.abc import Iterator, Sequence

from pydantic import BaseModel, Field

from pivot_tutor.activities.options import stages
from pivot_tutor.activities.topics.drawing import are_plain, by_level, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.maths import limits
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.numbers import ONE, all_spelled, dot, exact, spelled
from pivot_tutor.maths.options import SIDES, Asset, Market, Side, payoff
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact, if_any
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.files import model_as_text
from pivot_tutor.write.message import Message

_NAME, _TITLE = "option", "Bounds on an option"
_EXAMPLE = "option|scenarios, 80, 90, 110, 120|bond, 1|stock, 100|call, 100, ?"


class OptionBound(BaseModel):
    price: Exact
    holdings: list[Exact]
    weights: list[Exact] = Field(description="On the scenarios. They price every asset rightly.")


class OptionResult(CalculationResult):
    bounds: dict[Side, OptionBound] | None = if_any()
    free_lunch: list[Exact] | None = if_any("If unbounded: holdings that cost below 0 and never pay below 0.")


class OptionBounds(Topic[Market]):
    name, data_class, result_schema = _NAME, Market, OptionResult
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Applications", _NAME)}
    examples = {_NAME: example("An option’s price", "Two holdings of stock and bonds enclose it.", _EXAMPLE, _NAME)}
    skills = typed_skills(option_payoffs="What an option pays", hedging="Enclosing a payoff at the best cost")
    units = {_NAME: Unit("What is an option worth?", _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        option_negative="Letting an option pay below 0",
        option_call_or_put="Mixing up a call and a put",
        hedge_fails="Holdings that fail in one scenario",
        hedge_not_best="Stopping at holdings that are not the best",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Market:
        """Its prices come from weights on the scenarios, so there is no free lunch."""
        draw, count = recipe.choices(seed, index), by_level(recipe, 3, 4, 5)

        def candidate() -> Market:
            stocks = tuple(sorted(map(exact, draw.shuffled(range(10, 100, 10))[:count])))
            first, second = draw.shuffled(range(int(stocks[0]) + 5, int(stocks[-1]), 5))[:2]
            assets: list[Asset] = [("bond", None), ("stock", None)]
            assets += [("call", exact(second))] if recipe.difficulty == "hard" else []
            tenths = [*range(count), *draw.choices(range(count), 10 - count)]
            weights = [ONE * tenths.count(k) / 10 for k in range(count)]
            prices = tuple(dot(weights, (payoff(asset, stock) for stock in stocks)) for asset in assets)
            return Market(stocks, tuple(assets), prices, (draw.choice(("call", "put")), exact(first)))

        def is_plain(market: Market) -> bool:
            return all(any(hedge.holdings) and are_plain(hedge.holdings, 4) for hedge in market.hedges.values())

        return suiting(candidate, lambda market: len({hedge.cost for hedge in market.hedges.values()}) == 2, is_plain)

    def measures(self, problem: Market) -> Sequence[Measure]:
        scenarios = Measure(len(problem.scenarios), "scenarios", limits.SCENARIOS)
        return scenarios, Measure(len(problem.assets), "assets", limits.SCENARIOS)

    def program(self, problem: Market) -> Model:
        return problem.program("upper")

    def outcome(self, problem: Market) -> str:
        return "unbounded" if problem.hedges["upper"].cost is None else "optimal"

    def instruction(self, setup: Setup[Market]) -> Message:
        return Message("Find the highest and the lowest price of the option that allow no sure gain.")

    def statement(self, problem: Market) -> Iterator[Block]:
        words = "What may a {option} cost? The table has what each asset costs now, and pays if the stock ends so."
        yield from (Message(words, option=stages.title(problem.option)), stages.table(problem))

    def stages(self, problem: Market, version: int) -> Stages:
        yield stages.payoffs(problem)
        held = {}
        for side in SIDES if self.outcome(problem) == "optimal" else SIDES[:1]:
            held[side] = (yield stages.hedge(problem, side))["holdings"]
        return stages.conclusion(problem, held)

    def conclusion(self, setup: Setup[Market]) -> Conclusion:
        return stages.conclusion(setup.problem, {side: each.holdings for side, each in setup.problem.hedges.items()})

    def related(self, state: Progress) -> dict[str, Document]:
        texts = {side: model_as_text(state.setup.problem.program(side)) for side in SIDES}
        return {f"The linear program of the {side} bound": {"problem": {"text": text}} for side, text in texts.items()}

    def findings(self, setup: Setup[Market]) -> Document:
        hedges = setup.problem.hedges
        if hedges["upper"].cost is None:
            return {"free_lunch": all_spelled(hedges["upper"].holdings)}
        bounds = {
            side: OptionBound(price=spelled(cost), holdings=all_spelled(holdings), weights=all_spelled(weights))
            for side, (holdings, cost, weights) in hedges.items()
        }
        return {"bounds": bounds}
