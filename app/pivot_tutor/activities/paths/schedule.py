"""The forward pass, the backward pass, and the tasks that have no time to spare."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from pivot_tutor.activities.topics.words import known, summed, text
from pivot_tutor.maths.lp.problem import Vector
from pivot_tutor.maths.network.projects import Project
from pivot_tutor.maths.numbers import ZERO, total
from pivot_tutor.tutor.stages.blanks import WRONG, Number, Objection
from pivot_tutor.tutor.stages.stage import Stage
from pivot_tutor.tutor.stages.tables import Entries, Several, Slot
from pivot_tutor.tutor.view import Conclusion
from pivot_tutor.write.message import Message, Noted, Series, Table


def table(project: Project, **more: Sequence[object]) -> Table:
    after = [Series([project.tasks[k] for k in earlier] or ["–"], ", ") for earlier in project.predecessors]
    rows = list(zip(project.tasks, project.durations, after, *more.values(), strict=True))
    return Table(["Task", "Takes", "After", *map(str.capitalize, more)], rows, is_grid=True)


def _starts(
    project: Project, title: str, key: Vector, rule: Message, slips: dict[str, Vector], **before: Vector
) -> Entries:
    finishes = tuple(start + duration for start, duration in zip(key, project.durations, strict=True))
    layout = table(project, **before, **{title: [Slot(k) for k in range(len(key))]})
    told: dict[str, Any] = known(rule, finish_for_start=finishes, **slips)
    return Entries(Message(f"The {title} starts"), key, names=list(map(text, project.tasks)), layout=layout, **told)


def earliest(project: Project) -> Stage:
    rule, hasty = Message("A task starts when the last of those before it finishes."), dict[int, Any]()
    for task in project.order():
        hasty[task] = min((hasty[k] + project.durations[k] for k in project.predecessors[task]), default=ZERO)
    starts = _starts(
        project, "earliest", project.earliest, rule, {"start_too_early": tuple(hasty[k] for k in sorted(hasty))}
    )
    slips = known(Message("Tasks can go on side by side."), project_sum=total(project.durations))
    last = project.path()[-1]
    return Stage(
        name="earliest",
        skill="earliest_starts",
        prompt=Message("How early can each task start, and how long does the project take?"),
        blanks={"starts": starts, "length": Number(Message("The project takes"), project.length, **slips)},
        principle=rule,
        clue=Message("Go forwards. {task} can start at {time}.", task=project.tasks[last], time=project.earliest[last]),
    )


def latest(project: Project) -> Stage:
    rule = Message("A task must finish by the first latest start of those after it. Subtract its duration from that.")
    last = project.order()[-1]
    return Stage(
        name="latest",
        skill="latest_starts",
        prompt=Message("How late can each task start, if the project is to end at {length}?", length=project.length),
        blanks={"starts": _starts(project, "latest", project.latest, rule, {}, earliest=project.earliest)},
        principle=rule,
        clue=Message("Go backwards. {task} must start by {time}.", task=project.tasks[last], time=project.latest[last]),
    )


def _objection(project: Project, ticked: frozenset[str]) -> Objection | None:
    """All the critical tasks are right too, where they make several paths."""
    tasks, critical = {int(name) - 1 for name in ticked}, set(project.critical())
    if spare := sorted(tasks - critical):
        return Objection("task_not_critical", Message("{task} has time to spare.", task=project.tasks[spare[0]]))
    is_a_path = tasks and project.is_a_chain(tasks) and total(project.durations[k] for k in tasks) == project.length
    why = Message("These are not one chain from the start to the end.")
    return None if is_a_path or tasks == critical else Objection(WRONG, why)


def critical(project: Project) -> Stage:
    options, key = {str(k): text(task) for k, task in enumerate(project.tasks, 1)}, project.path()
    ticks = Several(
        Message("The tasks"), frozenset(str(k + 1) for k in key), options=options, check=partial(_objection, project)
    )
    return Stage(
        name="critical",
        skill="latest_starts",
        prompt=Message("Which tasks make a critical path?"),
        board=[table(project, earliest=project.earliest, latest=project.latest)],
        blanks={"tasks": ticks},
        principle=Message("It is a chain from start to end, of tasks whose earliest and latest starts are the same."),
        clue=Message("One begins with {task}, and has {count}.", task=project.tasks[key[0]], count=len(key)),
    )


def conclusion(project: Project, path: Sequence[int]) -> Conclusion:
    chain = Series([project.tasks[k] for k in path], " → ", " → ")
    headline = Message("The project takes {length}. A critical path is {chain}.", length=project.length, chain=chain)
    words = "Those tasks follow one another and take {sum}, so no plan is faster. The earliest starts achieve it."
    spare = [
        Noted(late - early, is_marked=late == early)
        for early, late in zip(project.earliest, project.latest, strict=True)
    ]
    final = table(project, earliest=project.earliest, latest=project.latest, spare=spare)
    return Conclusion(headline, [Message(words, sum=summed([project.durations[k] for k in path]))], [final])
