"""The revised simplex method as an activity. Its numbers are read off the dictionary of the same basis."""

from collections.abc import Iterator
from itertools import count

from pivot_tutor.activities.matrix_form import basis
from pivot_tutor.activities.matrix_form.iteration import Iteration
from pivot_tutor.activities.pivoting import as_written
from pivot_tutor.activities.pivoting.examples import BOOK
from pivot_tutor.activities.topics.drawing import by_level, counted
from pivot_tutor.activities.topics.linear import Questions, at_basis, starting_at, with_an_optimum
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.words import some
from pivot_tutor.maths.lp.answer import Answer
from pivot_tutor.maths.lp.dictionary import names
from pivot_tutor.maths.lp.ends import End, Ray
from pivot_tutor.maths.lp.matrix_form import MatrixForm
from pivot_tutor.maths.lp.position import begin
from pivot_tutor.maths.lp.problem import Problem
from pivot_tutor.maths.lp.solving import solved
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.verdict import Skill
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message, Symbol
from pivot_tutor.write.statement import conversion_steps, standard_model

_NAME, _TITLE = "matrix-form", "Revised simplex, in matrix form"
_EXAMPLE = "max 4 x1 + 3 x2|x1 - x2 <= 1|2 x1 - x2 <= 3|x2 <= 5"
_PROOFS = {
    "optimal": "No entry of {xB} or {zN} is negative, so both the problem and its dual are met, with one value.",
    "unbounded": "No entry of {dxB} is positive, so the step can be as long as one likes.",
    "infeasible": "No entry of {dzN} is positive, so no nonbasic variable can raise the negative one.",
}
_SKILLS = typed_skills(matrix_solution="The solution of a basis, from B and N", matrix_step="Directions and steps")


class RevisedSimplex(Questions):
    name, takes_a_basis, usual_stages = _NAME, True, 12
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "After the optimum", _NAME)}
    examples = {
        _NAME: example("In matrix form", "Three iterations with no dictionary.", _EXAMPLE, _NAME, BOOK + "§6.3")
    }
    skills = _SKILLS | {"matrix_choice": Skill("Choosing from a negative entry")}
    units = {_NAME: Unit("The method in matrices", _NAME, _NAME, tuple(_SKILLS), recipe={"rows": 2, "columns": 2})}
    slips = named_slips(
        matrix_transposed="Writing columns as rows",
        matrix_not_solved="Not solving with B",
        matrix_z_sign="Giving z the wrong sign",
        matrix_not_negative="Choosing an entry that is not negative",
        matrix_step_sign="Giving a direction the wrong sign",
        matrix_step_inverted="Turning a step length upside down",
        matrix_ratio="Missing the least quotient",
        matrix_update_sign="Adding a step that is to be subtracted",
        matrix_wrong_end="Misreading what a basis shows",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Problem:
        """One iteration before its end, or two. Beyond the easy ones, one in three takes dual steps."""
        is_dual = recipe.difficulty != "easy" and recipe.choices(seed, index).choice(range(3)) == 0
        problem = with_an_optimum(recipe, seed, index, "dual" if is_dual else "primal")
        return starting_at(problem, list(begin(problem).run())[-by_level(recipe, 2, 2, 3) :][0].dictionary)

    def subject(self, problem: Problem) -> None:
        """The variables go by their numbers."""

    def fitted(self, setup: Setup[Problem]) -> Problem:
        return at_basis(setup)

    def outcome(self, problem: Problem) -> str:
        return solved(problem).end.outcome

    def instruction(self, setup: Setup[Problem]) -> Message:
        return Message("Go on from this basis by the revised simplex method. Give each direction and step length.")

    def problem_blocks(self, setup: Setup[Problem]) -> Iterator[Block]:
        problem, n = setup.problem, len(setup.problem.c)
        yield problem.model
        if steps := conversion_steps(problem):
            yield from steps
            yield standard_model(problem)
        if tuple(names(problem.variables)) != counted("x", n):
            yield Message("The columns are numbered from 1 in this order: {names}.", names=some(problem.variables))
        numbers = range(n + 1, n + len(problem.b) + 1), MatrixForm(problem, problem.dictionary()).basic
        slacks, basic = (some(Symbol(f"x{j}") for j in each) for each in numbers)
        yield Message("The slacks are {slacks}, and the first basis is {basic}.", slacks=slacks, basic=basic)
        yield from setup.remarks

    def stages(self, problem: Problem, version: int) -> Stages:
        position = begin(problem)
        form = MatrixForm(problem, position.dictionary)
        yield basis.matrices(form)
        yield basis.solution(form)
        for number in count(1):
            if (end := position.end) and end.ray is None:
                break
            (step,) = position.steps
            iteration = Iteration(form, step, number)
            answer = yield iteration.first_choice(end.ray.column if end and end.ray else position.choice().column)
            first = iteration.chosen.numbers.index(int(answer["first"]))
            answer = yield iteration.ratio_test(first)
            if "partner" not in answer:
                real = position.dictionary.only()
                end = End(
                    "infeasible" if step.is_dual else "unbounded",
                    real,
                    Ray(real.dual() if step.is_dual else real, first),
                )
                break
            partner = iteration.tested.numbers.index(int(answer["partner"]))
            yield iteration.other_length(first, partner)
            yield iteration.update(step.cell(partner, first))
            position, before = position.pivot(step.cell(partner, first)), form
            form = MatrixForm(problem, position.dictionary)
            if len(form.dictionary.objectives) < len(before.dictionary.objectives):
                yield basis.solution(form, is_phase_two=True)
        assert end
        yield basis.end(form, end.outcome)
        return Conclusion(as_written.headline(Answer(problem, end)), [basis.say(_PROOFS[end.outcome])])
