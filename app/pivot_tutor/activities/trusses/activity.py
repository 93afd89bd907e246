"""The lightest truss as an activity."""

from collections.abc import Iterator, Sequence

from pydantic import BaseModel, Field

from pivot_tutor.activities.topics.drawing import are_plain, by_level, numbers, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.activities.trusses import stages
from pivot_tutor.maths import limits
from pivot_tutor.maths.model import Model
from pivot_tutor.maths.numbers import ZERO, all_spelled, exact, spelled
from pivot_tutor.maths.trusses import Truss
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

_NAME, _TITLE = "truss", "Lightest truss"
_BRACKET = "truss|a, 0, 0, anchor|b, 0, 2, anchor|c, 0, 3, anchor|d, 2, 1, 0, -6"
_BRIDGE = "truss|a, 0, 0, anchor|b, 2, 0, 0, -1|c, 4, 0, 0, -2|d, 6, 0, 0, -1|e, 8, 0, anchor|f, 1, 2|g, 4, 3|h, 7, 2"


class Bar(BaseModel):
    ends: tuple[str, str]
    q: Exact = Field(description="Its tension, divided by its length.")


class TrussResult(CalculationResult):
    objective: Exact | None = if_any()
    bars: list[Bar] | None = if_any("Those that are used.")
    motion: dict[str, list[Exact]] = Field(description="Of each free joint. It solves the dual, or shows a mechanism.")


class LightestTruss(Topic[Truss]):
    name, data_class, result_schema = _NAME, Truss, TrussResult
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Applications", _NAME)}
    examples = {
        _NAME: example("A bracket", "Three bars could hold one load, and the lightest two do.", _BRACKET, _NAME),
        "bridge": example(
            "A bridge", "Of all possible bars, a few are left. Move its joints or its loads.", _BRIDGE, _NAME
        ),
    }
    skills = typed_skills(truss_weights="What a bar weighs", truss_forces="Balancing a joint at the least weight")
    units = {_NAME: Unit("The lightest truss", _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        truss_not_squared="Not squaring a bar’s length",
        truss_sign="Mixing up tension and compression",
        truss_not_lightest="Stopping at a truss that stands",
        truss_signed_weight="Counting compression as negative weight",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Truss:
        """One free joint, and anchors round it."""
        draw, count = recipe.choices(seed, index), by_level(recipe, 3, 3, 4)
        spots = [(x, y) for x in range(5) for y in (0, 3, 4) if x in (0, 4) or y == 4]

        def candidate() -> Truss:
            places = (
                *(tuple(map(exact, spot)) for spot in sorted(draw.shuffled(spots)[:count])),
                numbers(draw, (1, 2), 2),
            )
            load = (
                exact(draw.choice(by_level(recipe, (0,), (-4, -2, 0, 3), (-5, -3, 2, 4)))),
                exact(-draw.choice(range(2, 13))),
            )
            return Truss(tuple("abcde"[: count + 1]), places, (*[(ZERO, ZERO)] * count, load), tuple(range(count)))

        def is_plain(truss: Truss) -> bool:
            tensions = truss.design.tensions or ()
            return sum(map(bool, tensions)) == 2 and are_plain(tensions, by_level(recipe, 1, 2, 3))

        return suiting(candidate, lambda truss: len(truss.bars) == count and truss.design.tensions, is_plain)

    def measures(self, problem: Truss) -> Sequence[Measure]:
        return [Measure(len(problem.joints), "joints", limits.JOINTS)]

    def program(self, problem: Truss) -> Model:
        return problem.program()

    def outcome(self, problem: Truss) -> str:
        return "optimal" if problem.design.tensions else "infeasible"

    def instruction(self, setup: Setup[Truss]) -> Message:
        return Message("Find the lightest truss that carries the load.")

    def statement(self, problem: Truss) -> Iterator[Block]:
        yield Message("A bar may join any two joints. It weighs its force times its length, and $q$ is force ÷ length.")
        yield from (stages.picture(problem), stages.joints(problem))

    def stages(self, problem: Truss, version: int) -> Stages:
        yield stages.weights(problem)
        key = problem.design.tensions
        return stages.conclusion(problem, (yield stages.forces(problem, key))["q"] if key else None)

    def conclusion(self, setup: Setup[Truss]) -> Conclusion:
        return stages.conclusion(setup.problem, setup.problem.design.tensions)

    def related(self, state: Progress) -> dict[str, Document]:
        program = state.setup.problem.program()
        is_small = len(program.variables) <= limits.SESSION_SIZE
        return {"Its linear program": {"problem": {"text": model_as_text(program)}}} if is_small else {}

    def findings(self, setup: Setup[Truss]) -> Document:
        truss, (tensions, motion) = setup.problem, setup.problem.design
        found: Document = {"motion": {truss.joints[k]: all_spelled(step) for k, step in motion.items()}}
        if tensions:
            used = [
                ((truss.joints[i], truss.joints[j]), q) for (i, j), q in zip(truss.bars, tensions, strict=True) if q
            ]
            found |= {
                "objective": spelled(truss.weight(tensions)),
                "bars": [Bar(ends=e, q=spelled(q)) for e, q in used],
            }
        return found
