"""Our stories, with seeded numbers. As with every exercise, nothing that affects a draw may change."""

from collections.abc import Callable, Sequence

from sympy import Rational

from pivot_tutor.activities.topics.drawing import by_level, counted, suiting
from pivot_tutor.maths.draw import Draw
from pivot_tutor.maths.lp.solving import solved, terms_of
from pivot_tutor.maths.lp.stories import Story
from pivot_tutor.maths.model import Constraint, Model, Variable
from pivot_tutor.tutor.exercises import Recipe

Rule = tuple[str, Sequence[int], str, int]  # what it counts or says, its coefficients, its relation and its right side


def _story(words: Sequence[str], units: Sequence[str], sense: str, objective: Sequence[int], *rules: Rule) -> Story:
    names, rows = counted("x", len(units)), []
    for name, row, sign, limit in rules:
        lower, upper = (None if sign == open_side else Rational(limit) for open_side in "≤≥")
        rows.append(Constraint(terms_of(names, row), lower, upper, name))
    model = Model(sense == "max", terms_of(names, objective), tuple(map(Variable, names)), tuple(rows))
    return Story(tuple(words), tuple(units), model)


def _between(draw: Draw, low: int, high: int, count: int, step: int = 1) -> list[int]:
    """All different, so that no mix-up passes."""
    return draw.shuffled(range(low, high + 1, step))[:count]


def _product_mix(draw: Draw) -> Story:
    (a, b), (d, c) = sorted(_between(draw, 2, 6, 2)), sorted(_between(draw, 1, 4, 2))
    (p, q), (x, y) = _between(draw, 20, 60, 2, 5), _between(draw, 2, 7, 2)
    sawing, painting = a * x + b * y, c * x + d * y
    words = [
        f"A workshop makes chairs and tables. A chair takes {a} hours of carpentry and {c} of painting, and a table "
        f"takes {b} hours of carpentry and {d} of painting. This week there are {sawing} hours for carpentry and "
        f"{painting} for painting.",
        f"A chair earns ${p} and a table ${q}. The workshop wants to earn as much as it can.",
    ]
    rules: list[Rule] = [("hours of carpentry", (a, b), "≤", sawing), ("hours of painting", (c, d), "≤", painting)]
    return _story(words, ["chair(s)", "table(s)"], "max", (p, q), *rules)


def _diet(draw: Draw) -> Story:
    (a, b), (d, c) = sorted(_between(draw, 3, 9, 2)), sorted(_between(draw, 2, 8, 2))
    (p, q), (x, y) = _between(draw, 30, 90, 2, 10), _between(draw, 2, 5, 2)
    protein, fibre = a * x + b * y, c * x + d * y
    words = [
        f"A canteen mixes oats and lentils. A scoop of oats has {a} grams of protein and {c} of fibre, and costs {p} "
        f"cents. A scoop of lentils has {b} grams of protein and {d} of fibre, and costs {q} cents.",
        f"A pot must have at least {protein} grams of protein and {fibre} of fibre, at the least cost.",
    ]
    rules: list[Rule] = [("grams of protein", (a, b), "≥", protein), ("grams of fibre", (c, d), "≥", fibre)]
    return _story(words, ["scoop(s) of oats", "scoop(s) of lentils"], "min", (p, q), *rules)


def _farm(draw: Draw) -> Story:
    (a, b), (p, q) = sorted(_between(draw, 2, 7, 2)), _between(draw, 200, 600, 2, 50)
    x, y = _between(draw, 10, 40, 2, 5)
    land, water, least = x + y, a * x + b * y, draw.choice(range(3, 9))
    words = [
        f"A farm has {land} hectares, and {water} tanks of water for the summer. A hectare of barley needs {a} tanks "
        f"and brings in ${p}. A hectare of beans needs {b} tanks and brings in ${q}. Land may lie fallow.",
        f"A brewery has been promised the barley of at least {least} hectares. The farm wants the most income.",
    ]
    return _story(
        words, ["hectare(s) of barley", "hectare(s) of beans"], "max", (p, q),
        ("hectares of land", (1, 1), "≤", land), ("tanks of water", (a, b), "≤", water),
        ("hectares of barley", (1, 0), "≥", least),
    )  # fmt: skip


def _advertising(draw: Draw) -> Story:
    (a, b), (p, q), times = _between(draw, 20, 80, 2, 10), _between(draw, 300, 900, 2, 100), draw.choice((2, 3))
    budget, most = draw.choice(range(12, 20)) * (times * a + b), draw.choice(range(8, 12))
    words = [
        f"A theatre has ${budget} for advertising. A poster costs ${a} and is seen by {p} people. A radio spot costs "
        f"${b} and is heard by {q}. The station has only {most} spots left.",
        f"The director wants at least {times} times as many posters as spots, and the largest audience in all.",
    ]
    return _story(
        words, ["poster(s)", "radio spot(s)"], "max", (p, q),
        ("dollars", (a, b), "≤", budget), ("radio spots", (0, 1), "≤", most),
        (f"there are at least {times} times as many posters as spots", (1, -times), "≥", 0),
    )  # fmt: skip


def _blending(draw: Draw) -> Story:
    low, wanted, middle, high = sorted(_between(draw, 10, 60, 4, 5))
    prices, batch = sorted(_between(draw, 2, 9, 3)), draw.choice(range(40, 101, 20))
    most = batch // 2
    words = [
        f"A bottler blends three syrups. Pale syrup is {low}% sugar and costs ${prices[0]} a litre, amber is {middle}% "
        f"and costs ${prices[1]}, and dark is {high}% and costs ${prices[2]}. There are only {most} litres of amber.",
        f"The order is for exactly {batch} litres with at least {wanted}% sugar, at the least cost.",
    ]
    return _story(
        words, ["litre(s) of pale", "litre(s) of amber", "litre(s) of dark"], "min", prices,
        ("litres in all", (1, 1, 1), "=", batch), ("litres of amber", (0, 1, 0), "≤", most),
        (f"the blend is at least {wanted}% sugar", (low - wanted, middle - wanted, high - wanted), "≥", 0),
    )  # fmt: skip


def _staffing(draw: Draw) -> Story:
    needs, (day, night) = _between(draw, 3, 12, 4), sorted(_between(draw, 100, 180, 2, 10))
    times = ("midnight", "6 am", "noon", "6 pm")
    spans = [f"from {start} to {end}" for start, end in zip(times, [*times[1:], times[0]], strict=True)]
    listed = ", ".join(f"{need} {span}" for need, span in zip(needs, spans, strict=True))
    words = [
        f"Every day a help line needs at least these numbers of people on duty: {listed}.",
        "Each person starts at one of those four times and works for 12 hours. A shift that starts at 6 am or noon "
        f"costs ${day}, and any other ${night}. The line wants the least cost for a day.",
    ]
    rules: list[Rule] = [
        (f"people on duty {span}", [int((k - j) % 4 < 2) for j in range(4)], "≥", need)
        for k, (span, need) in enumerate(zip(spans, needs, strict=True))
    ]
    return _story(words, [f"shift(s) starting at {time}" for time in times], "min", (night, day, day, night), *rules)


def _transport(draw: Draw) -> Story:
    costs, (first, second) = _between(draw, 2, 9, 4), _between(draw, 20, 60, 2, 5)
    north, south = first + 3, second + 12
    words = [
        f"The north depot has {north} crates and the south depot {south}. The market needs at least {second} crates, "
        f"and the harbour at least {first}.",
        f"From the north a crate costs ${costs[0]} to the market and ${costs[1]} to the harbour. From the south it "
        f"costs ${costs[2]} and ${costs[3]}. The firm wants the cheapest plan.",
    ]
    units = [f"crate(s) from the {a} to the {b}" for a in ("north", "south") for b in ("market", "harbour")]
    return _story(
        words, units, "min", costs,
        ("crates from the north", (1, 1, 0, 0), "≤", north), ("crates from the south", (0, 0, 1, 1), "≤", south),
        ("crates at the market", (1, 0, 1, 0), "≥", second), ("crates at the harbour", (0, 1, 0, 1), "≥", first),
    )  # fmt: skip


def _investment(draw: Draw) -> Story:
    rates, fund = sorted(_between(draw, 2, 9, 3)), draw.choice(range(100, 301, 50))
    share, least = draw.choice((20, 25, 30, 40)), draw.choice(range(10, 31, 5))
    words = [
        f"A charity can invest up to ${fund} thousand. Savings yield {rates[0]}% a year, bonds {rates[1]}% and shares "
        f"{rates[2]}%. It wants the largest yield.",
        f"At least ${least} thousand must go into savings, and shares may be at most {share}% of all that is invested.",
    ]
    return _story(
        words, ["thousand in savings", "thousand in bonds", "thousand in shares"], "max",
        [Rational(rate, 100) for rate in rates],
        ("thousand dollars", (1, 1, 1), "≤", fund), ("thousand in savings", (1, 0, 0), "≥", least),
        (f"shares are at most {share}% of all that is invested", (-share, -share, 100 - share), "≤", 0),
    )  # fmt: skip


def _inventory(draw: Draw) -> Story:
    (may, most, june), (cheap, dear) = sorted(_between(draw, 30, 80, 3, 5)), sorted(_between(draw, 200, 400, 2, 20))
    most, keeping = max(most, (may + june) // 2 + 2), draw.choice(range(30, 80, 10))
    words = [
        f"A yard must deliver exactly {may} canoes in May and {june} in June. It can build at most {most} in a month, "
        f"at ${cheap} each in May and ${dear} in June. It starts with none, and wants none left at the end.",
        f"Each canoe that is stored from May to June costs ${keeping}. The yard wants the least cost in all.",
    ]
    return _story(
        words, ["canoe(s) built in May", "canoe(s) built in June", "canoe(s) stored"], "min", (cheap, dear, keeping),
        (f"what is built in May and not stored is the {may} delivered", (1, 0, -1), "=", may),
        ("canoes for June", (0, 1, 1), "=", june),
        ("canoes built in May", (1, 0, 0), "≤", most), ("canoes built in June", (0, 1, 0), "≤", most),
    )  # fmt: skip


_EASY: tuple[Callable[[Draw], Story], ...] = (_product_mix, _diet, _farm)
_HARD = (_advertising, _blending, _staffing, _transport, _investment, _inventory)


def drawn_story(recipe: Recipe, seed: str, index: int) -> Story:
    """A practice set goes through its stories in turn."""
    stories = Draw("stories", seed).shuffled(by_level(recipe, _EASY, _EASY + _HARD, _HARD))
    draw = recipe.choices(seed, index)
    return suiting(lambda: stories[index % len(stories)](draw), lambda s: solved(s.model).end.outcome == "optimal")
