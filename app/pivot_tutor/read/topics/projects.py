"""The tasks of a project. A header says what each column is, and without one they are task, duration and after."""

import re
from collections.abc import Sequence

from pivot_tutor.maths.errors import quoted
from pivot_tutor.maths.network.projects import Project
from pivot_tutor.read.cells import Row
from pivot_tutor.read.draft import located
from pivot_tutor.read.topics.headed import Headed, checked_names, number

_COLUMNS = {
    "tail": r"^(?:from|start|tail|i)(?: node| event)?$",
    "head": r"^(?:to|end|head|j)(?: node| event)?$",
    "successors": r"succe|^next|followed by|followers|precedes?$|^before$|prior to|(?:quisite|needed) for|dependents",
    "predecessors": r"prede|preced|prereq|after|depend|follows|requires|needs|previous|prior",
    "duration": r"dur|time|days|weeks|months|hours|minutes|takes|length",
    "words": r"descri|name|title",
}
_NO_TASK = ("-", "–", "—", "none", "after")


def _places(headed: Headed, header: Row) -> dict[str, int]:
    """The first column has the tasks, unless they are arcs."""
    found: dict[str, int] = {}
    for place, cell in enumerate(header.cells):
        what = next((what for what, words in _COLUMNS.items() if re.search(words, cell.lower())), None)
        if not cell or what == "words" or (place == 0 and what != "tail"):
            continue
        if what is None or what in found:
            columns = "one “Duration”, and “Predecessors”, “Successors”, or “From” and “To”"
            raise header.error(place, f"What is the column {quoted(cell)}? After the tasks there may be {columns}.")
        found[what] = place
    if "duration" not in found or ("tail" in found) != ("head" in found):
        raise headed.error("The table needs a column “Duration”, and has both “From” and “To” or neither.")
    return found


def _check_widths(header: Row, rows: Sequence[Row], places: dict[str, int]) -> None:
    """Only a list of tasks in the last column may run on."""
    width = max(k for k, cell in enumerate(header.cells, 1) if cell)
    can_run_on = width - 1 in (places.get("predecessors"), places.get("successors"))
    if not can_run_on and (long := next((row for row in rows if any(row.cells[width:])), None)):
        raise long.error(width, "This row has more cells than the header. Put a list of tasks in quotes.", "shape")


def _tasks_in(row: Row, column: int, places: dict[str, int], tasks: Sequence[str]) -> list[str]:
    """In a last column they may run on into further cells."""
    cells = row.cells[column:] if column == max(places.values()) else row.cells[column : column + 1]
    parts = [part.strip() for cell in cells for part in re.split("[,;]", cell)]
    names = [name for part in parts for name in ([part] if part in tasks else part.split())]
    return [name for name in names if name in tasks or name.lower() not in _NO_TASK]


def read_project(headed: Headed, words: str) -> Project:
    rows, places = headed.rows(), {"duration": 1, "predecessors": 2}
    if len(rows) > 1 and not any(re.search("[0-9]", cell) for cell in rows[0].cells[1:]) and rows[0].at(1):
        header, *rows = rows
        places = _places(headed, header)
        _check_widths(header, rows, places)
    if "tail" in places:
        arcs = [(row.at(places["tail"]), row.at(places["head"])) for row in rows]
        names = [row.cells[0] if places["tail"] else "→".join(arc) for row, arc in zip(rows, arcs, strict=True)]
    else:
        names = [row.cells[0] for row in rows]
        ends = [re.fullmatch(r"\(?([0-9]+) ?(?:[-–→,]|->) ?([0-9]+)\)?", name) for name in names]
        is_on_arcs = all(ends) and not any(any(row.cells[2:]) for row in rows)
        arcs = [(each[1], each[2]) for each in ends if each and is_on_arcs]
    with located(rows[0].line):
        tasks = checked_names(names, "task")
    after: dict[str, list[str]] = {task: [] for task in tasks}
    for task, (tail, _) in zip(tasks, arcs, strict=False):
        after[task] += [other for other, (_, head) in zip(tasks, arcs, strict=True) if head == tail]
    for task, row in zip(tasks, rows, strict=True):
        if "predecessors" in places:
            after[task] += _tasks_in(row, places["predecessors"], places, tasks)
        for later in _tasks_in(row, places["successors"], places, tasks) if "successors" in places else ():
            if later not in after:
                raise row.error(places["successors"], f"There is no task {quoted(later)}.", "shape")
            after[later].append(task)
    if len(tasks) > 1 and not any(after.values()):
        headed.pasted.note("No task comes after another. If some do, list those before each in a last column.")
    durations = [number(row, places["duration"]) for row in rows]
    with located(headed.line):
        return Project.of(tasks, durations, [list(dict.fromkeys(each)) for each in after.values()])
