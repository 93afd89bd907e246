"""The answer for every μ: in words, plotted, and as JSON."""

from collections.abc import Sequence

from pydantic import BaseModel, Field
from sympy import Rational

from pivot_tutor.activities.parametric.statement import in_mu
from pivot_tutor.activities.topics.given import with_nulls
from pivot_tutor.activities.topics.words import some, tupled
from pivot_tutor.maths.lp.labels import MU
from pivot_tutor.maths.lp.parametric import Parametric, Piece, at_mu
from pivot_tutor.maths.numbers import ONE, ZERO, all_spelled, dot
from pivot_tutor.tutor.fields import Exact, if_any
from pivot_tutor.tutor.stages.blanks import within
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Name, Series, Symbol, Table

_CURVE = 12  # segments of a parabola


class MuInterval(BaseModel):
    mu: list[Exact | None] = Field(description="Its ends, with null for none.")
    status: str
    value: list[Exact] | None = Field(default=None, description="The optimum's coefficients of 1, μ and μ².")
    x: list[Exact] | None = if_any("The solution is x + μ·x_mu, in the author's variables.")
    x_mu: list[Exact] | None = if_any()
    y: list[Exact] | None = if_any("Of the standard form: the dual solution y + μ·y_mu, or Farkas's multipliers.")
    y_mu: list[Exact] | None = if_any()
    ray: list[Exact] | None = if_any("If unbounded, in the standard form.")

    @classmethod
    def of(cls, parametric: Parametric, piece: Piece) -> "MuInterval":
        found = cls(mu=with_nulls(piece.ends), status=piece.outcome)
        if piece.dictionary is None:
            return found.model_copy(update={"y" if piece.outcome == "infeasible" else "ray": all_spelled(piece.proof)})
        found.value = all_spelled(parametric.value(piece.dictionary))
        found.x, found.x_mu = map(all_spelled, zip(*parametric.solution(piece.dictionary).values(), strict=True))
        duals = [piece.dictionary.at(mu).dual().point() for mu in (ZERO, ONE)]
        y, at_one = ([dual[slack.dual_name] for slack in parametric.problem.slacks] for dual in duals)
        found.y, found.y_mu = all_spelled(y), all_spelled(b - a for a, b in zip(y, at_one, strict=True))
        return found


class ParametricResult(CalculationResult):
    intervals: list[MuInterval] = Field(description="They cover every μ, the largest first.")


def _interval(parametric: Parametric, piece: Piece) -> Message:
    """An end that two intervals share belongs to the optimal one, or else to the unbounded one."""
    low, high = piece.ends
    if piece.outcome == "optimal" or low == high:
        return within(Symbol(MU), piece.ends)
    taken = {end for other in parametric.pieces if other.dictionary for end in other.ends}
    below, above = ("<" if piece.outcome == "infeasible" or end in taken else "≤" for end in piece.ends)
    if high is None:
        return Message("$μ ≥ {low}$" if below == "≤" else "$μ > {low}$", low=low)
    return Message(
        f"$μ {above} {{high}}$" if low is None else f"${{low}} {below} μ {above} {{high}}$", low=low, high=high
    )


def _plot(parametric: Parametric, pieces: Sequence[Piece]) -> Figure:
    breaks = sorted({end for piece in pieces for end in piece.ends if end is not None}) or [ZERO]
    across, strokes, dots = Axis.around(MU, breaks, Rational(1, 4)), [], []
    for piece in pieces:
        assert piece.dictionary
        value, (low, high) = parametric.value(piece.dictionary), piece.ends
        dots += [Dot((end, at_mu(value, end))) for end in piece.ends if end is not None]
        low, high = across.low if low is None else low, across.high if high is None else high
        steps = _CURVE if value[2] else 1
        along = (low + (high - low) * k / steps for k in range(steps + 1))
        strokes.append(Stroke([(mu, at_mu(value, mu)) for mu in along], 1))
    up = Axis.around("optimal value", (point[1] for stroke in strokes for point in stroke.points))
    return Figure(Message("The optimal value for each $μ$. The dots part the intervals."), across, up, strokes, dots)


def _proof(parametric: Parametric, piece: Piece) -> Message:
    problem = parametric.problem
    if piece.outcome == "infeasible":
        words = (
            "add the rows with the multipliers {proof}. No coefficient is then negative, but the right side {sum} is."
        )
        parts = problem.b, parametric.b_mu
    else:
        words = "it is feasible, and stays so along {proof}, which gains {sum} at each step."
        parts = problem.c, parametric.c_mu
    values = {"proof": tupled(piece.proof), "sum": in_mu(*(dot(piece.proof, part) for part in parts))}
    form = "" if problem.model.is_standard else "in standard form, "
    return Message("For {where}, " + form + words, where=_interval(parametric, piece), **values)


def conclusion(parametric: Parametric) -> Conclusion:
    pieces, rows, said = parametric.pieces, list[list[object]](), list[Message]()
    for piece in pieces:
        where, value, point = _interval(parametric, piece), piece.outcome, list[object]([""])
        if piece.dictionary:
            solution = parametric.solution(piece.dictionary).items()
            point = [Message("${x} = {value}$", x=Name(name), value=in_mu(*own)) for name, own in solution if any(own)]
        shown = in_mu(*parametric.value(piece.dictionary)) if piece.dictionary else value
        rows.append([where, shown, Series(point or ["all are 0"], ", ")])
        said.append(Message("{value} for {where}", value=shown, where=where))
    optimal = [piece for piece in pieces if piece.dictionary]
    proofs = [Message("Over its own interval each basis is feasible, and cannot improve.")] if optimal else []
    proofs += [_proof(parametric, piece) for piece in pieces if piece.dictionary is None]
    blocks: list[Block] = [_plot(parametric, optimal)] if optimal else []
    headline = Message("The optimum is {said}." if optimal else "The problem is {said}.", said=some(said))
    return Conclusion(headline, proofs, [*blocks, Table([Symbol(MU), "Value", "What is not 0"], rows)])
