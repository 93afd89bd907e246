"""The normal equations, the best line in each norm, and the three drawn together."""

from collections.abc import Mapping
from functools import partial

from pivot_tutor.activities.topics.words import best_value, known, some, tupled, with_decimal
from pivot_tutor.maths.fits import NORMS, Fit, Norm
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.numbers import ZERO, dot, total
from pivot_tutor.tutor.stages.blanks import WRONG, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Values
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.figure import Axis, Dot, Figure, Stroke
from pivot_tutor.write.message import Message, Sum, Symbol, Table, paragraph

_MEASURES = {"2": "sum of squared gaps", "1": "sum of the gaps", "max": "largest gap"}
_HOW_FOR_A_LINE = {
    "2": "Solve the normal equations: slope × Σa² + intercept × Σa = Σab, and slope × Σa + intercept × n = Σb.",
    "1": "Some best line goes through two of the points. Try likely pairs, and add up the gaps without signs.",
    "max": "The best line misses three points by the same gap, on alternate sides, and no point by more.",
}
_HOW_FOR_A_CONSTANT = {"2": "It is the mean.", "1": "It is a median.", "max": "It is midway between the extremes."}
_PROOFS = {
    "2": "Least squares: its gaps add up to 0, also when each is multiplied by its $a$. So no change can lower it.",
    "1": "1 norm: with the weights {weights}, every fit’s gaps add up to {error}, and no weight is beyond ±1.",
    "max": "Max norm: with the weights {weights}, whose sizes add up to 1 at most, every fit’s gaps add up to {error}.",
}
_ACROSS = 8  # points, up to which their table lies on its side
_WEIGHTS_SHOWN = 12


def points(fit: Fit) -> Table:
    rows = [[Symbol(letter), *values] for letter, values in (("a", fit.a), ("b", fit.b)) if values]
    titles, *down = zip(*rows, strict=True)
    return Table([], rows, is_grid=True) if len(fit.b) <= _ACROSS else Table(titles, down)


def picture(fit: Fit, lines: Mapping[Norm, Vector]) -> Figure:
    a = fit.a or tuple(ZERO + k for k in range(1, len(fit.b) + 1))
    across, strokes = Axis.around("a" if fit.a else "number of the point", a), []
    for norm, coefficients in lines.items():
        ends = [(x, dot(coefficients, (x, ZERO + 1)[-len(coefficients) :])) for x in (across.low, across.high)]
        strokes.append(Stroke(ends, NORMS.index(norm) + 1, f"{norm} norm"))
    up = Axis.around("b", [*fit.b, *(y for stroke in strokes for _, y in stroke.points)])
    caption = Message("The points, with the best fit in each norm." if lines else "The points.")
    return Figure(caption, across, up, strokes, [Dot(point) for point in zip(a, fit.b, strict=True)])


def sums(fit: Fit) -> Stage:
    (aa, a, ab), (_, _, b) = fit.normal_equations()
    names, rule = ["Σa", "Σb", "Σa²", "Σab"], Message("Square or multiply for each point first, and then add.")
    slips = known(rule, fit_sum_then_square=(a, b, a * a, a * b))
    products = some(x * y for x, y in zip(fit.a or (), fit.b, strict=True))
    return Stage(
        name="sums",
        skill="least_squares",
        prompt=Message("Least squares needs four sums. Work them out."),
        board=[points(fit)],
        blanks={"sums": Entries(Message("The sums"), (a, b, aa, ab), names=names, **slips)},
        principle=rule,
        clue=Message("The products $ab$ are {products}.", products=products),
    )


def _objection(fit: Fit, norm: Norm, coefficients: Values) -> Objection | None:
    error, everywhere = fit.error(norm, coefficients), range(len(coefficients))
    if error == fit.best[norm].error:
        return None
    other = next((each for each in NORMS if fit.error(each, coefficients) == fit.best[each].error), None)
    if other:
        return Objection("fit_other_norm", Message("That is the best in the {other} norm.", other=other), everywhere)
    if fit.error(norm, coefficients[::-1]) == fit.best[norm].error:
        return Objection("fit_swapped", Message("The slope is the number that multiplies $a$."), everywhere)
    words = f"With these the {_MEASURES[norm]} is {{error}}, and it can be less."
    return Objection(WRONG, Message(words, error=error), everywhere)


def best(fit: Fit, norm: Norm) -> Stage:
    coefficients, error, _ = fit.best[norm]
    gaps, measure = fit.residuals(coefficients), _MEASURES[norm]
    names = ["slope", "intercept"] if fit.a else ["constant"]
    blank = Entries(Message("The fit"), coefficients, names=names, check=partial(_objection, fit, norm))
    slips = known(Message("A gap counts without its sign."), fit_gaps_cancel=abs(total(gaps)))
    named = [tupled(point) for point in zip(*filter(None, [fit.a, fit.b]), strict=True)]
    clues = {
        "2": Message("The equations have the rows {rows}.", rows=some(map(tupled, fit.normal_equations()))),
        "1": Message("It goes through {these}.", these=some(p for p, gap in zip(named, gaps, strict=True) if not gap)),
        "max": Message(
            "It is farthest from {these}.", these=some(p for p, g in zip(named, gaps, strict=True) if abs(g) == error)
        ),
    }
    return Stage(
        name=f"norm-{norm}",
        skill="least_squares" if norm == "2" else "fit_by_corners",
        prompt=Message(f"Which {'line' if fit.a else 'constant'} has the least {measure}? This is the {norm} norm."),
        board=[points(fit), picture(fit, {})],
        blanks={"fit": blank, "error": best_value(Message(f"The {measure}"), error, **slips)},
        principle=Message((_HOW_FOR_A_LINE if fit.a else _HOW_FOR_A_CONSTANT)[norm]),
        clue=clues[norm],
    )


def conclusion(fit: Fit, found: Mapping[Norm, Vector]) -> Conclusion:
    """What was not `found` by hand is filled in."""
    lines = {norm: found.get(norm, fit.best[norm].coefficients) for norm in NORMS}
    said, proofs = [], []
    for norm in [fit.norm] if fit.norm else NORMS:
        _, error, weights = fit.best[norm]
        line = Sum(list(zip(lines[norm], (Symbol("a"), None)[-len(lines[norm]) :], strict=True)))
        words = f"In the {norm} norm $b = {{line}}$, where the {_MEASURES[norm]} is {{error}}."
        said.append(Message(words, line=line, error=with_decimal(error)))
        shown = tupled(weights) if len(weights) <= _WEIGHTS_SHOWN else "that solve its program’s dual"
        proof = _PROOFS[norm] if fit.a or norm != "2" else "Least squares: its gaps add up to 0."
        proofs.append(Message(proof, weights=shown, error=error))
    return Conclusion(paragraph(said), proofs, [picture(fit, lines)])
