"""The critical path of a project, as an activity."""

from collections.abc import Iterator, Sequence

from pivot_tutor.activities.paths import schedule
from pivot_tutor.activities.topics.drawing import by_level, numbers, suiting
from pivot_tutor.activities.topics.listing import example, kind, named_slips, typed_skills
from pivot_tutor.activities.topics.topic import Measure, Topic
from pivot_tutor.maths import limits
from pivot_tutor.maths.network.projects import Project
from pivot_tutor.maths.numbers import all_spelled, spelled
from pivot_tutor.tutor.exercises import Recipe, Unit
from pivot_tutor.tutor.fields import Document, Exact
from pivot_tutor.tutor.setup import Setup
from pivot_tutor.tutor.stages.stage import Stages
from pivot_tutor.tutor.stages.view import CalculationResult
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.document import Block
from pivot_tutor.write.message import Message

_NAME, _TITLE = "critical-path", "Critical path"
_EXAMPLE = "project|dig, 3|order, 2|walls, 4, dig, order|pipes, 2, dig|roof, 3, walls|finish, 1, pipes, roof"


class ProjectResult(CalculationResult):
    objective: Exact
    earliest: list[Exact]
    latest: list[Exact]
    path: list[str]


class CriticalPath(Topic[Project]):
    name, data_class, result_schema = "project", Project, ProjectResult
    repeats_its_data = True
    methods, kinds = {_NAME: _TITLE}, {_NAME: kind(_TITLE, "Networks", _NAME)}
    examples = {_NAME: example("A project", "Its longest chain of tasks sets its length.", _EXAMPLE, _NAME)}
    skills = typed_skills(earliest_starts="Earliest starts", latest_starts="Latest starts, and what is critical")
    units = {_NAME: Unit("The critical path", _NAME, _NAME, tuple(skills))}
    slips = named_slips(
        start_too_early="Waiting only for the first of the tasks before",
        finish_for_start="Giving finishes for starts",
        project_sum="Adding up all the durations",
        task_not_critical="Taking a task with time to spare for critical",
    )

    def draw(self, recipe: Recipe, seed: str, index: int) -> Project:
        draw, size = recipe.choices(seed, index), recipe.nodes + by_level(recipe, -1, 0, 2)

        def candidate() -> Project:
            earlier = [sorted(draw.shuffled(range(k))[: draw.choice((1, 1, 2))]) if k > 1 else [] for k in range(size)]
            return Project(tuple("ABCDEFGHIJK"[:size]), numbers(draw, range(1, 10), size), tuple(map(tuple, earlier)))

        def has_a_wait(project: Project) -> bool:
            return any(
                len({project.earliest[k] + project.durations[k] for k in each}) > 1 for each in project.predecessors
            )

        return suiting(candidate, has_a_wait, lambda project: len(project.critical()) == len(project.path()) > 2)

    def measures(self, problem: Project) -> Sequence[Measure]:
        return [Measure(len(problem.tasks), "tasks", limits.TASKS)]

    def instruction(self, setup: Setup[Project]) -> Message:
        return Message("Give the earliest and the latest start of each task, and a critical path.")

    def statement(self, problem: Project) -> Iterator[Block]:
        yield Message("The project starts at time 0. A task can start once those before it are finished.")
        yield schedule.table(problem)

    def stages(self, problem: Project, version: int) -> Stages:
        yield schedule.earliest(problem)
        yield schedule.latest(problem)
        ticked = {int(name) - 1 for name in (yield schedule.critical(problem))["tasks"]}
        own = [task for task in problem.order() if task in ticked]
        return schedule.conclusion(problem, own if problem.is_a_chain(own) else problem.path())

    def conclusion(self, setup: Setup[Project]) -> Conclusion:
        return schedule.conclusion(setup.problem, setup.problem.path())

    def findings(self, setup: Setup[Project]) -> Document:
        project = setup.problem
        starts = {"earliest": all_spelled(project.earliest), "latest": all_spelled(project.latest)}
        return {"objective": spelled(project.length), "path": [project.tasks[k] for k in project.path()], **starts}
