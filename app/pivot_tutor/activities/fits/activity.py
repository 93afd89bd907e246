"""Fitting as an activity."""

from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import BaseModel, Field

from pivot_tutor.activities.fits import stages
from pivot_tutor.activities.topics import given
from pivot_tutor.activities.topics.drawing import are_plain, by_level, numbers, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.maths import limits
from pivot_tutor.maths.fits import NORMS, Fit, Norm
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.numbers import all_spelled, exact, spelled
from pivot_tutor.tutor.catalogue import Catalogue
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact, NumberText
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.sources import Source
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.files import model_as_text
from pivot_tutor.write.message import Message

_NAME, _TITLE = "fit", "Fit in three norms"
_EXAMPLE = "fit|a, b|0, 1|1, 2|2, 8|3, 4|4, 5"


class GivenFit(BaseModel, extra="forbid"):
    a: given.Numbers | None = Field(default=None, description="Without these, one constant is fitted to b.")
    b: given.Numbers
    norm: NumberText | None = Field(default=None, pattern="^(1|2|max)$", description="By default all three.")


class FitSource(Source):
    fit: GivenFit

    def setup(self, catalogue: Catalogue) -> Setup[Any]:
        a, norm = self.fit.a and given.vector(self.fit.a, "fit.a"), next((n for n in NORMS if n == self.fit.norm), None)
        return catalogue.setup(Fit(a or None, given.vector(self.fit.b, "fit.b"), norm).checked())


class BestFit(BaseModel):
    objective: Exact = Field(description="For the 2 norm, the sum of squares.")
    coefficients: list[Exact] = Field(description="The slope and the intercept, or the constant.")
    weights: list[Exact] = Field(description="Under them the residuals of every line add up to the objective.")


class FitResult(CalculationResult, BestFit):
    """For the norm that was named, or else for the 2 norm."""

    fits: dict[Norm, BestFit]


class Fitting(Topic[Fit]):
    name, data_class, result_schema, sources = _NAME, Fit, FitResult, (FitSource,)
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Applications", _NAME)}
    examples = {_NAME: example("One stray point", "It pulls three best lines in three ways.", _EXAMPLE, _NAME)}
    skills = typed_skills(least_squares="Least squares", fit_by_corners="Fitting in the 1 and max norms")
    units = {_NAME: Unit("Fitting a line", _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        fit_sum_then_square="Adding before squaring or multiplying",
        fit_other_norm="Giving the best fit of another norm",
        fit_swapped="Swapping slope and intercept",
        fit_gaps_cancel="Letting gaps cancel",
    )
    key_note = "Any line with the same error is right."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Fit:
        draw, count = recipe.choices(seed, index), by_level(recipe, 3, 4, 5)

        def candidate() -> Fit:
            a = sorted(map(exact, draw.shuffled(range(count + 1))[:count]))
            slope, start, gaps = (
                draw.choice((-2, -1, 1, 2)),
                draw.choice(range(2, 9)),
                numbers(draw, range(-3, 4), count),
            )
            return Fit(tuple(a), tuple(start + slope * x + gap for x, gap in zip(a, gaps, strict=True)))

        def is_plain(fit: Fit) -> bool:
            return are_plain(fit.least_squares.coefficients, 5)

        def differ(fit: Fit) -> bool:
            return len({each.coefficients for each in fit.best.values()}) == 3

        return suiting(candidate, lambda fit: fit.least_squares.error, is_plain, differ, patience=300)

    def measures(self, problem: Fit) -> Sequence[Measure]:
        return Measure(len(problem.b), "points", limits.POINTS), Measure(2, "coefficients", (2, 2))

    def program(self, problem: Fit) -> Model:
        return problem.program("max")

    def instruction(self, setup: Setup[Fit]) -> Message:
        norms = f"the {setup.problem.norm} norm" if setup.problem.norm else "the 2, 1 and max norms"
        return Message(f"Find the best fit in {norms}, and its error.")

    def statement(self, problem: Fit) -> Iterator[Block]:
        model = "the line $b =$ slope $× a +$ intercept" if problem.a else "one constant"
        yield from (Message(f"Fit {model}. A gap is measured up or down."), stages.points(problem))

    def stages(self, problem: Fit, version: int) -> Stages:
        found = {}
        for norm in [problem.norm] if problem.norm else NORMS:
            if norm == "2" and problem.a:
                yield stages.sums(problem)
            found[norm] = (yield stages.best(problem, norm))["fit"]
        return stages.conclusion(problem, found)

    def conclusion(self, setup: Setup[Fit]) -> Conclusion:
        return stages.conclusion(setup.problem, {})

    def related(self, state: Progress) -> dict[str, Document]:
        fit = state.setup.problem
        texts = {norm: model_as_text(fit.program(norm)) for norm in NORMS[1:]}
        return {f"The linear program of the {norm} norm": {"problem": {"text": text}} for norm, text in texts.items()}

    def findings(self, setup: Setup[Fit]) -> Document:
        fits = {
            norm: BestFit(objective=spelled(error), coefficients=all_spelled(line), weights=all_spelled(weights))
            for norm, (line, error, weights) in setup.problem.best.items()
        }
        return {"fits": fits, **dict(fits[setup.problem.norm or "2"])}
