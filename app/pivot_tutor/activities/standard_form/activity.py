"""Converting to standard form, as an activity."""

from dataclasses import replace

from pivot_tutor.activities.duality.exercises import drawn_program
from pivot_tutor.activities.standard_form import stages
from pivot_tutor.activities.topics.drawing import by_level
from pivot_tutor.activities.topics.linear import Questions
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.maths.lp.problem import Problem, general_problem
from pivot_tutor.maths.model import Variable
from pivot_tutor.maths.numbers import exact
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.progress import Progress
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message
from pivot_tutor.write.statement import Tagged, standard_model

_NAME, _TITLE = "standard-form", "Convert to standard form"
_GENERAL = "minimize 2 x1 - 3 x2|x1 + x2 = 7|x1 - 2 x2 >= 4|x2 free"


class StandardForm(Questions):
    name, usual_stages = _NAME, 3
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Modelling", _NAME)}
    examples = {_NAME: example("To standard form", "A minimum, an equation and a free variable.", _GENERAL, _NAME)}
    skills = typed_skills(standard_variables="Making every variable nonnegative", standard_rows="Rewriting the rows")
    units = {_NAME: Unit("Standard form", _NAME, _NAME, tuple(skills), recipe={"rows": 2, "columns": 2})}
    slips = named_slips(
        form_split="Not splitting a variable that has no sign",
        form_substitution="Measuring a variable from its bound the wrong way",
        form_one_row="Giving an equation only one row",
        form_bound_dropped="Dropping an upper bound",
        form_not_negated="Getting the sign of the objective wrong",
        form_not_turned="Not multiplying a ≥ row by −1",
        form_half_turned="Negating only one side of a row",
        form_shift_lost="Losing the number in a substitution",
    )
    key_note = "The rows may come in any order."

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        """A general program as it is drawn for writing its dual. Beyond the easy ones, a variable gets other bounds."""
        draw = recipe.choices(seed, index)
        general = recipe.model_copy(update={"difficulty": "hard" if recipe.difficulty == "hard" else "medium"})
        model = drawn_program(general, draw).model
        low, width = draw.choice((-3, -2, -1)), draw.choice(range(4, 8))
        bounds: list[tuple[int | None, int | None]] = by_level(
            recipe, [(0, None)], [(low, None), (None, 0)], [(low, low + width), (None, width)]
        )
        lower, upper = (None if end is None else exact(end) for end in draw.choice(bounds))
        plain = next((v for v in model.variables if v.is_nonnegative), model.variables[0])
        variables = (Variable(v.name, lower, upper) if v is plain else v for v in model.variables)
        return general_problem(replace(model, variables=tuple(variables)))

    def subject(self, problem: Problem) -> None:
        """Nothing is renamed."""

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Convert this to standard form: maximize, with only $≤$ rows and nonnegative variables.")

    def stages(self, problem: Problem, version: int) -> Stages:
        yield stages.counts(problem)
        yield stages.objective(problem)
        yield stages.rows(problem)
        back = "the problem’s own" if problem.model.maximize else "minus the problem’s"
        proof = Message(f"Each feasible point of either is one of the other, and this objective is {back} there.")
        blocks: list[Block] = [Tagged(standard_model(problem)), *stages.substitutions(problem)]
        return Conclusion(Message("That is the standard form."), [proof], blocks)

    def short_answer(self, state: Progress) -> list[Block]:
        assert state.conclusion
        return list(state.conclusion.blocks)
