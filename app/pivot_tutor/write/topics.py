"""The problem of each topic as text that reads back to it."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from functools import singledispatch

from sympy import Rational

from pivot_tutor.maths.fits import Fit
from pivot_tutor.maths.games import Game
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.lp.parametric import Parametric
from pivot_tutor.maths.lp.problem import general_problem
from pivot_tutor.maths.lp.slackness import AtPoint
from pivot_tutor.maths.lp.stories import Story
from pivot_tutor.maths.network.assignment import Assignment
from pivot_tutor.maths.network.capacities import Capacitated
from pivot_tutor.maths.network.graphs import Graph
from pivot_tutor.maths.network.max_flow import MaxFlow
from pivot_tutor.maths.network.moving import MovingNetwork
from pivot_tutor.maths.network.paths import Paths
from pivot_tutor.maths.network.problem import network_of
from pivot_tutor.maths.network.projects import Project
from pivot_tutor.maths.network.transport import Transport
from pivot_tutor.maths.numbers import ZERO
from pivot_tutor.maths.options import Market
from pivot_tutor.maths.portfolios import Portfolio
from pivot_tutor.maths.trusses import Truss
from pivot_tutor.read.topics.tables import SHORT_HEADING
from pivot_tutor.write.files import arc_list, as_text, exactly, sign_lines, typed_name, typed_sum


@singledispatch
def topic_text(problem: object) -> str:
    raise TypeError(f"No text is known for {type(problem).__name__}.")


def _table(heading: str, rows: Iterable[Sequence[object]]) -> str:
    def cell(value: object) -> str:
        quoted = io.StringIO()
        written = "-" if value is None else value if isinstance(value, str) else exactly(Rational(value))
        csv.writer(quoted, lineterminator="").writerow([written] if written else [])
        return quoted.getvalue()

    return "\n".join([heading, *(", ".join(map(cell, row)) for row in rows)]) + "\n"


def _labelled(rows: Sequence[str], columns: Sequence[str], cells: Iterable[Sequence[object]]) -> list[Sequence[object]]:
    return [["", *columns], *([name, *row] for name, row in zip(rows, cells, strict=True))]


@topic_text.register
def _game(game: Game) -> str:
    return _table(f"game paid to the {game.paid_to} player", _labelled(game.rows, game.columns, game.payoffs))


@topic_text.register
def _portfolio(portfolio: Portfolio) -> str:
    _, *rows = _labelled(portfolio.periods, portfolio.assets, portfolio.returns)
    return _table("portfolio", [["Period", *portfolio.assets], *rows])


@topic_text.register
def _fit(fit: Fit) -> str:
    points = [("a", "b"), *zip(fit.a, fit.b, strict=True)] if fit.a else [(b,) for b in fit.b]
    return _table(f"fit in the {fit.norm} norm" if fit.norm else "fit", points)


@topic_text.register
def _assignment(problem: Assignment) -> str:
    heading = "assignment max" if problem.maximize else "assignment min"
    return _table(heading, _labelled(problem.rows, problem.columns, problem.cost))


@topic_text.register
def _transport(problem: Transport) -> str:
    def cost(i: int, j: int) -> str:
        given = problem.cost[i][j]
        return ("-" if given is None else exactly(given)) + ("*" if (i, j) in problem.tree else "")

    rows = [[*(cost(i, j) for j in range(len(problem.demand))), supply] for i, supply in enumerate(problem.supply)]
    table = _labelled([*problem.sources, "Demand"], [*problem.sinks, "Supply"], [*rows, problem.demand])
    return _table(SHORT_HEADING if problem.may_fall_short else "transport", table)


def _arcs(graph: Graph, title: str) -> list[Sequence[object]]:
    return [("From", "To", title), *((graph.nodes[i], graph.nodes[j], number) for i, j, number in graph.arcs)]


@topic_text.register
def _paths(paths: Paths) -> str:
    ends = f"{'from' if paths.is_from_root else 'to'} {paths.nodes[paths.root]}"
    goal = "" if paths.goal is None else f" to {paths.nodes[paths.goal]}"
    return _table(f"shortest paths {ends}{goal}", _arcs(paths, "Length"))


@topic_text.register
def _max_flow(flow: MaxFlow) -> str:
    return _table(f"max flow from {flow.nodes[flow.source]} to {flow.nodes[flow.sink]}", _arcs(flow, "Capacity"))


@topic_text.register
def _project(project: Project) -> str:
    after = [", ".join(project.tasks[k] for k in earlier) or "-" for earlier in project.predecessors]
    return _table(
        "project", [("Task", "Duration", "After"), *zip(project.tasks, project.durations, after, strict=True)]
    )


@topic_text.register
def _truss(truss: Truss) -> str:
    rows = [
        [name, *place, *(["anchor"] if k in truss.anchors else load if any(load) else [])]
        for k, (name, place, load) in enumerate(zip(truss.joints, truss.places, truss.loads, strict=True))
    ]
    return _table("truss", [("Joint", "x", "y", "Load x", "Load y"), *rows])


@topic_text.register
def _market(market: Market) -> str:
    priced = [*zip(market.assets, market.prices, strict=True), (market.option, "?")]
    rows = [[kind, price] if strike is None else [kind, strike, price] for (kind, strike), price in priced]
    return _table("option", [["scenarios", *market.scenarios], *rows])


@topic_text.register
def _capacitated(problem: Capacitated) -> str:
    remarks = [
        ("" if most is None else f", capacity {exactly(most)}") + (" full" if k in problem.full else "")
        for k, most in enumerate(problem.capacities)
    ]
    return arc_list(problem.network, remarks=remarks)


@topic_text.register
def _moving_network(problem: MovingNetwork) -> str:
    return arc_list(network_of(problem.problem), problem.rates)


@topic_text.register
def _parametric(parametric: Parametric) -> str:
    problem, (objective, constant, sides) = parametric.problem, parametric.as_written()
    model = problem.model
    is_quoted = not all(re.fullmatch(r"[a-zA-Z][0-9]*", variable.name) for variable in model.variables)

    def moving(base: Rational, rate: Rational) -> str:
        return typed_sum({MU: rate} if rate else {}, False, base)

    terms = [
        f"({moving(model.objective.get(name, ZERO), rate)}) {typed_name(name, is_quoted)}"
        for name, rate in objective.items()
    ]
    # A product shows that μ is a parameter, wherever else it stands.
    terms += [] if any(objective.values()) else [f"0 {MU} {typed_name(model.variables[0].name, is_quoted)}"]
    formula = " + ".join([moving(model.constant, constant), *terms] if model.constant or constant else terms)
    if problem.given_as_dictionary:
        lines = [f"ζ = {formula}"]
        for slack, row, rate in zip(problem.slacks, model.constraints, sides, strict=True):
            rest = typed_sum({name: -a for name, a in row.terms.items()}, is_quoted)
            lines.append(
                f"{typed_name(slack.name, is_quoted)} = {moving(row.limit, rate)} + {rest}".replace("+ -", "- ")
            )
        return "\n".join(lines) + "\n"
    lines = [f"{'maximize' if model.maximize else 'minimize'} {formula}", "subject to"]
    for row, rate in zip(model.constraints, sides, strict=True):
        limits = [("=", row.limit)] if row.is_equation else [("<=", row.upper), (">=", row.lower)]
        left = typed_sum(row.terms, is_quoted)
        lines += [f"  {left} {sign} {moving(limit, rate)}" for sign, limit in limits if limit is not None]
    return "\n".join([*lines, *sign_lines(model, is_quoted)]) + "\n"


@topic_text.register
def _at_point(question: AtPoint) -> str:
    return f"test the point ({', '.join(map(exactly, question.point))})\n{as_text(question.problem)}"


def story_text(story: Story) -> str:
    """Without its model."""
    units = (f"{variable.name}: {unit}" for variable, unit in zip(story.model.variables, story.units, strict=True))
    return "\n".join(["story", "\n\n".join(story.paragraphs), "variables", *units]) + "\n"


@topic_text.register
def _story(story: Story) -> str:
    return f"{story_text(story)}model\n{as_text(general_problem(story.model))}"
