"""The means, the reward and risk of each portfolio, and the μ at which it takes over."""

from collections.abc import Sequence

from sympy import Rational

from pivot_tutor.activities.topics.words import known, some, text, tupled
from pivot_tutor.maths.numbers import ZERO, rounded
from pivot_tutor.maths.portfolios import Efficient, Portfolio
from pivot_tutor.tutor.stages.blanks import Number, within
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Symbol, Table

RISK = "The risk is the mean distance of a period’s return from the reward."
_READABLE = 10_000  # the largest denominator that the table of portfolios shows exactly
_NUMBERED = 6  # portfolios


def returns(problem: Portfolio) -> Table:
    rows = [[name, *row] for name, row in zip(problem.periods, problem.returns, strict=True)]
    return Table(["Period", *problem.assets], rows, is_grid=True)


def means(problem: Portfolio, board: Sequence[Block]) -> Stage:
    sums = tuple(len(problem.periods) * mean for mean in problem.means)
    rule, names = Message("Add up its column, and divide by the number of periods."), list(map(text, problem.assets))
    blank = Entries(Message("The means"), problem.means, names=names, **known(rule, mean_not_divided=sums))
    return Stage(
        name="means",
        skill="reward_and_risk",
        prompt=Message("What is the mean return of each asset?"),
        board=board,
        blanks={"means": blank},
        principle=rule,
        clue=Message("The columns add up to {sums}.", sums=some(sums)),
    )


def weighing(problem: Portfolio, portfolio: Efficient, number: int, board: Sequence[Block]) -> Stage:
    shares = portfolio.shares
    reward, risk = problem.reward(shares), problem.risk(shares)
    slips = known(Message(RISK), risk_with_signs=ZERO, mean_not_divided=len(problem.periods) * risk)
    parts = [(share, asset) for share, asset in zip(shares, problem.assets, strict=True) if share]
    held = some(
        Message("{asset} alone" if share == 1 else "{share} in {asset}", share=share, asset=asset)
        for share, asset in parts
    )
    opening = "For large $μ$ the walk starts with {held}." if number == 1 else "As $μ$ falls, it pivots to {held}."
    working = Message("The returns are {returns}.", returns=some(reward + each for each in problem.deviations(shares)))
    return Stage(
        name=f"portfolio-{number}",
        skill="reward_and_risk",
        prompt=Message(opening + " What are its reward and its risk?", held=held),
        board=board,
        blanks={"reward": Number(Message("Reward"), reward), "risk": Number(Message("Risk"), risk, **slips)},
        principle=Message("Work out the portfolio’s return in each period. Their mean is the reward. " + RISK),
        clue=working,
        why=working,
    )


def takeover(problem: Portfolio, before: Efficient, after: Efficient, number: int) -> Stage:
    (a, b), (c, d) = ((problem.reward(each.shares), problem.risk(each.shares)) for each in (before, after))
    rule = Message("It is the risk that is saved, divided by the reward that is lost.")
    prompt = "The reward falls from {a} to {c}, and the risk from {b} to {d}. At which $μ$ are the two as good?"
    return Stage(
        name=f"breakpoint-{number}",
        skill="frontier_breakpoint",
        prompt=Message(prompt, a=a, b=b, c=c, d=d),
        blanks={"mu": Number(Message("$μ =$"), before.low, **known(rule, breakpoint_inverted=1 / before.low))},
        principle=Message("There $μ$ × reward − risk is the same for both."),
        clue=Message("Solve ${a}μ − {b} = {c}μ − {d}$.", a=a, b=b, c=c, d=d),
        why=rule,
    )


def conclusion(problem: Portfolio) -> Conclusion:
    frontier = problem.frontier
    points = [(problem.risk(each.shares), problem.reward(each.shares)) for each in frontier]
    rows = [[each.low, reward, risk, *each.shares] for each, (risk, reward) in zip(frontier, points, strict=True)]
    is_rounded = any(cell.q > _READABLE for row in rows for cell in row)
    cells = [[k, *(rounded(cell, 4) if is_rounded else cell for cell in row)] for k, row in enumerate(rows, 1)]
    table = Table(["", Message("$μ$ from"), "Reward", "Risk", *problem.assets], cells, is_grid=True)
    found = [Message("{x} for {mu}", x=tupled(each.shares), mu=within(Symbol("μ"), each[:2])) for each in frontier]
    headline = Message("The efficient portfolios are {found}.", found=some(found))
    if is_rounded or len(frontier) > _NUMBERED:
        remark = " The table is rounded." if is_rounded else ""
        headline = Message("Efficient portfolios at the frontier’s corners: {count}." + remark, count=len(frontier))
    proof = Message("Each solves a dictionary that is optimal on its interval, so none has more reward for its risk.")
    return Conclusion(headline, [proof], [_picture(problem, points), table])


def _picture(problem: Portfolio, points: list[tuple[Rational, Rational]]) -> Figure:
    dots = [Dot(point, str(k) if len(points) <= _NUMBERED else "") for k, point in enumerate(points, 1)]
    for k, (name, mean) in enumerate(zip(problem.assets, problem.means, strict=True)):
        alone = [Rational(int(j == k)) for j in range(len(problem.assets))]
        dots.append(Dot((problem.risk(alone), mean), name, "hollow"))
    x, y = (Axis.around(title, (dot.at[k] for dot in dots)) for k, title in enumerate(("risk", "reward")))
    return Figure(Message("The efficient frontier. A ring is one asset alone."), x, y, [Stroke(points, 1)], dots)
