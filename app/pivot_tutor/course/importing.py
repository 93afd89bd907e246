"""What importing a class list does to a course's students."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.matching import NEW, TITLES, Question, match, merged
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import Roster
from pivot_tutor.maths.errors import InputError

Outcome = Literal["new", "updated", "unchanged", "unsure", "absent"]
_NAMED = 10  # rows in one message


class Entry(NamedTuple):
    """A student as they will be. One who is new or unsure has no id yet."""

    outcome: Outcome
    student: Student


class Import(NamedTuple):
    """Nobody is ever removed: students whom the list leaves out come last, as absent."""

    entries: list[Entry]
    questions: list[Question]
    notes: list[str]
    assumed: list[str]  # what was done about each question that had no answer


class UnsafeRoster(Exception):
    """The list cannot be matched without the instructor's say. The message names the lines."""


def planned(course: str, known: Sequence[Student], roster: Roster, answers: Mapping[int, str]) -> Import:
    """`answers` are by line. A question without one follows its suggestion."""
    sure, questions = match(known, roster.people)
    students, unsure, assumed = dict(sure), set(), []
    if stray := answers.keys() - {roster.lines[question.row] for question in questions}:
        raise UnsafeRoster(f"Nothing is asked about line {min(stray)} any more. Preview the list again.")
    for question in questions:
        line, options = roster.lines[question.row], {each.student.id: each for each in question.candidates}
        answer = answers.get(line, question.suggestion)
        if answer is None:
            unsure.add(question.row)
        elif answer in options:
            students[question.row] = options[answer].student
        elif answer != NEW:
            raise InputError(f"Line {line} cannot be that student. Preview the list again.", field="answer")
        if answer and line not in answers:
            nearest = options.get(answer, question.candidates[0])
            taken = f"{'as' if answer in options else 'as someone new, and not as'} {nearest.student.person.described}"
            assumed.append(
                f"Line {line}, {roster.people[question.row].described}, is taken {taken}. {nearest.evidence}"
            )
    _check_one_row_each(students, roster)
    entries = []
    for row, person in enumerate(roster.people):
        if old := students.get(row):
            student = old._replace(
                person=merged(old, person), is_self_enrolled=old.is_self_enrolled and not person.identifier
            )
            entries.append(Entry("unchanged" if student == old else "updated", student))
        else:
            entries.append(Entry("unsure" if row in unsure else "new", Student("", course, person, "")))
    listed = {student.id for student in students.values()}
    entries += [Entry("absent", student) for student in known if student.id not in listed]
    entries, notes = (entries, []) if unsure else _with_one_owner_of_each_id(entries, roster.people)
    if back := [student.person.name for student in students.values() if student.is_dropped]:
        notes.append(f"In this list, but marked as dropped until you take them back: {'; '.join(back)}.")
    return Import(entries, questions, notes, assumed)


def _check_one_row_each(students: Mapping[int, Student], roster: Roster) -> None:
    counts = Counter(student.id for student in students.values())
    for key in (key for key, count in counts.items() if count > 1):
        rows = sorted(row for row, student in students.items() if student.id == key)
        lines = " and ".join(str(roster.lines[row]) for row in rows)
        raise UnsafeRoster(f"Lines {lines} cannot both be {students[rows[0]].person.described}.")


def _with_one_owner_of_each_id(entries: Sequence[Entry], people: Sequence[Person]) -> tuple[list[Entry], list[str]]:
    """The list says whose an id is. Anyone else loses it, or an export would give their score to its owner."""
    owners = {key: row for row, person in enumerate(people) for key in person.keys}
    found, notes = [], []
    for row, (outcome, student) in enumerate(entries):
        person = student.person
        if lost := [field for field, value in person.keys if owners.get((field, value), row) != row]:
            student = student._replace(person=person.model_copy(update=dict.fromkeys(lost, "")))
            what = " and ".join(TITLES[field] for field in lost)
            notes.append(f"The list gives the {what} of {person.described} to someone else, so that record loses it.")
        found.append(Entry("updated" if lost and outcome == "unchanged" else outcome, student))
    return found, notes


def check_settled(plan: Import, roster: Roster) -> None:
    unsure = [question for question in plan.questions if plan.entries[question.row].outcome == "unsure"]
    told = [
        f"Line {roster.lines[row]}, {roster.people[row].described}, may be {nearest.student.person.described}. "
        + nearest.evidence
        for row, (nearest, *_), _ in unsure[:_NAMED]
    ]
    if told:
        more = f" So may {len(unsure) - _NAMED} more." if len(unsure) > _NAMED else ""
        raise UnsafeRoster(f"{' '.join(told)}{more} Nothing was saved. Preview the list, and say who is who.")
