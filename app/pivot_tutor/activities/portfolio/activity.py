"""The efficient frontier as an activity."""

from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.activities.pivoting.examples import BOOK
from pivot_tutor.activities.portfolio import stages
from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import are_plain, by_level, counted, numbers, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.activities.topics.words import some, tupled
from pivot_tutor.maths import limits
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.numbers import all_spelled, spelled, total
from pivot_tutor.maths.portfolios import Portfolio
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message
from pivot_tutor.write.topics import topic_text

_NAME, _TITLE = "portfolio", "Efficient frontier"


class GivenPortfolio(BaseModel, extra="forbid"):
    returns: given.Rows = Field(description="A row for each period, and a column for each asset.")
    assets: list[str] | None = None


class PortfolioSource(Source):
    portfolio: GivenPortfolio

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        returns = given.table(self.portfolio.returns, "portfolio.returns")
        assets = given.names(self.portfolio.assets, "A", len(returns[0]), "asset")
        return catalogue.setup(Portfolio(returns, counted("", len(returns)), assets))


class EfficientPortfolio(BaseModel):
    mu: list[Exact | None]
    x: list[Exact] = Field(description="The share of each asset.")
    reward: Exact
    risk: Exact


class PortfolioResult(CalculationResult):
    portfolios: list[EfficientPortfolio] = Field(description="From the largest μ down to 0.")


class Frontier(Topic[Portfolio]):
    name, data_class, result_schema, sources = _NAME, Portfolio, PortfolioResult, (PortfolioSource,)
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "After the optimum", _NAME)}
    examples = {
        _NAME: example(
            "An efficient frontier", "From the highest reward to the least risk, in four portfolios.",
            "portfolio|Year, A, B, C|1, 1, 2, 1|2, 2, 2, 1|3, 2, 1/2, 1|4, 1/2, 2, 1", _NAME, BOOK + "exercise 13.2",
        )
    }  # fmt: skip
    skills = typed_skills(reward_and_risk="Reward and risk", frontier_breakpoint="Where the best portfolio changes")
    units = {_NAME: Unit("Reward against risk", _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        mean_not_divided="Not dividing by the number of periods",
        risk_with_signs="Letting deviations cancel",
        breakpoint_inverted="Dividing reward by risk",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Portfolio:
        draw, assets = recipe.choices(seed, index), by_level(recipe, 2, 2, 3)

        def candidate() -> Portfolio:
            columns = []
            for mean in draw.shuffled(range(2, 9))[:assets]:
                swings = numbers(draw, range(-mean, mean + 1), 3)
                columns.append([mean + swing for swing in draw.shuffled([*swings, -total(swings)])])
            return Portfolio(tuple(zip(*columns, strict=True)), counted("", 4), tuple("ABC"[:assets]))

        def is_short(portfolio: Portfolio) -> bool:
            shares = (share for each in portfolio.frontier for share in each.shares)
            return len(portfolio.frontier) in by_level(recipe, (2,), (2, 3), (3, 4)) and are_plain(shares, 6)

        return suiting(candidate, lambda each: len(each.frontier) > 1, is_short, patience=40)

    def measures(self, problem: Portfolio) -> Sequence[Measure]:
        periods = Measure(len(problem.periods), "periods", limits.PERIODS)
        return periods, Measure(len(problem.assets), "assets", limits.ASSETS)

    def program(self, problem: Portfolio) -> Model:
        return problem.program.problem.model

    def instruction(self, setup: Setup[Portfolio]) -> Message:
        words = "These are efficient: {shares}. Give the reward and risk of each, and the $μ$ at which it takes over."
        return Message(words, shares=some(tupled(each.shares) for each in setup.problem.frontier))

    def statement(self, problem: Portfolio) -> Iterator[Block]:
        words = "Share out one unit among these assets, to maximize $μ$ × reward − risk. The reward is the mean return."
        yield from (Message(f"{words} {stages.RISK}"), stages.returns(problem))

    def stages(self, problem: Portfolio, version: int) -> Stages:
        board, frontier = [stages.returns(problem)], problem.frontier
        yield stages.means(problem, board)
        for number, portfolio in enumerate(frontier, 1):
            yield stages.weighing(problem, portfolio, number, board)
            if number > 1:
                yield stages.takeover(problem, frontier[number - 2], portfolio, number)
        return stages.conclusion(problem)

    def conclusion(self, setup: Setup[Portfolio]) -> Conclusion:
        return stages.conclusion(setup.problem)

    def short_answer(self, state: Progress) -> list[Block]:
        assert state.conclusion
        return [state.conclusion.headline, state.conclusion.blocks[-1]]

    def related(self, state: Progress) -> dict[str, Document]:
        program = state.setup.problem.program
        is_small = max(len(program.b_mu), len(program.c_mu)) <= limits.PARAMETRIC[0]
        return {"Walk through its linear program": {"problem": {"text": topic_text(program)}}} if is_small else {}

    def findings(self, setup: Setup[Portfolio]) -> Document:
        problem, found = setup.problem, []
        for *ends, shares in problem.frontier:
            reward, risk = spelled(problem.reward(shares)), spelled(problem.risk(shares))
            found.append(EfficientPortfolio(mu=given.with_nulls(ends), x=all_spelled(shares), reward=reward, risk=risk))
        return {"portfolios": found}
