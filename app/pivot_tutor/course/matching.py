"""Which of a course's students each row of a class list is. Where the evidence disagrees, it is asked."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.person import IDENTIFIERS, Person, without_accents

NEW = "new"  # the answer that a row is nobody known
TITLES = {"name": "name", "lms_id": "LMS id", "number": "id", "username": "login", "email": "address"}
# A login is often an address or a student number, and whoever enrols by code may type any of them.
_ALSO_IN = {"email": ("username",), "username": ("email", "number"), "number": ("username",)}
_NAMESAKES = 10  # that are looked at for one row


class Candidate(NamedTuple):
    """A student whom a row may be, with the fields that say so and those that say otherwise."""

    student: Student
    agrees: list[str]
    differs: list[str]
    is_doubtful: bool  # for a reason that is too weak to count as a difference, or too strong to be outweighed

    @property
    def weight(self) -> int:
        return len(self.agrees) - len(self.differs)

    @property
    def is_plain(self) -> bool:
        """A name needs a second witness if the record could have one, and so does whatever a student typed."""
        needs_two = self.student.is_self_enrolled or (self.agrees == ["name"] and bool(self.student.person.keys))
        return not self.differs and len(self.agrees) > needs_two

    @property
    def is_likely(self) -> bool:
        is_bare_id = self.student.is_self_enrolled and "name" not in self.agrees
        return self.weight > 0 and not self.is_doubtful and not is_bare_id

    @property
    def evidence(self) -> str:
        same, other = (_listed([TITLES[field] for field in fields]) for fields in (self.agrees, self.differs))
        typed = " They enrolled by code, and typed that themselves." * self.student.is_self_enrolled
        return f"Same {same}" + (f", but another {other}." if other else ".") + typed


class Question(NamedTuple):
    """The `suggestion` is a student's id or NEW, if the evidence leans one way."""

    row: int
    candidates: list[Candidate]
    suggestion: str | None


class Matching(NamedTuple):
    sure: dict[int, Student]  # by row. A row that is neither here nor in a question is new.
    questions: list[Question]


def match(known: Sequence[Student], people: Sequence[Person]) -> Matching:
    by_id, by_name = defaultdict(list), defaultdict(list)
    for student in known:
        by_name[_name(student.person)].append(student)
        for value in set(_ids(student.person).values()):
            by_id[value].append(student)
    found: dict[int, list[Candidate]] = {}
    for row, person in enumerate(people):
        near = [student for value in _ids(person).values() for student in by_id.get(value, ())]
        near += by_name[_name(person)][:_NAMESAKES] if _name(person) else []
        compared = [compare(student, person) for student in {student.id: student for student in near}.values()]
        found[row] = sorted((each for each in compared if each.agrees), key=lambda each: -each.weight)
    sure = {row: best.student for row, best in _mutually_best(found).items() if best.is_plain}
    # If one of two namesakes is in doubt, ids may have shifted from one to the other.
    doubted = {_name(people[row]) for row in _without(found, sure)} - {frozenset[str]()}
    sure = {row: student for row, student in sure.items() if _name(people[row]) not in doubted}
    rest = _without(found, sure)
    likely = {row: best.student for row, best in _mutually_best(rest).items() if best.is_likely}
    unclaimed = _without(rest, likely)
    questions = []
    for row, candidates in rest.items():
        is_new = all(each.weight < 0 for each in unclaimed.get(row, ()))
        questions.append(Question(row, candidates, likely[row].id if row in likely else NEW if is_new else None))
    return Matching(sure, questions)


def _without(found: Mapping[int, list[Candidate]], settled: Mapping[int, Student]) -> dict[int, list[Candidate]]:
    """The rows that still have a candidate once some rows and students are settled."""
    taken = {student.id for student in settled.values()}
    left = {row: [each for each in own if each.student.id not in taken] for row, own in found.items()}
    return {row: own for row, own in left.items() if own and row not in settled}


def _mutually_best(found: Mapping[int, list[Candidate]]) -> dict[int, Candidate]:
    """Where a row and a student each fit the other strictly better than anyone else."""
    weights = defaultdict(list)
    for candidates in found.values():
        for each in candidates:
            weights[each.student.id].append(each.weight)

    def leads(weight: int, among: Iterable[int]) -> bool:
        return sum(other >= weight for other in among) == 1

    return {
        row: own[0]
        for row, own in found.items()
        if own and leads(own[0].weight, (each.weight for each in own))
        if leads(own[0].weight, weights[own[0].student.id])
    }


def compare(student: Student, person: Person) -> Candidate:
    old, new = _ids(student.person), _ids(person)
    shared = {new[field]: field for field in shared_ids(person, student.person)}
    agrees = list(shared.values())
    differs = [f for f in new if f in old and new[f] not in shared and old[f] not in shared]
    shorter, longer = sorted((_name(student.person), _name(person)), key=len)
    # A middle name may come or go, but one word in common is no evidence.
    if shorter and (shorter == longer or (agrees and len(shorter) > 1 and shorter < longer)):
        agrees.insert(0, "name")
    elif shorter:
        differs.insert(0, "name")
    is_another = (bool(shorter) and not shorter & longer) or {"name", "email"} <= set(differs)
    if agrees == ["name"]:
        logins = [_logins(each) for each in (student.person, person)]
        if logins[0] & logins[1] and not differs:
            agrees.append("username")
        else:
            is_another = all(logins) or len({student.person.section, person.section} - {""}) > 1
    return Candidate(student, agrees, differs, is_another)


def _logins(person: Person) -> set[str]:
    """An address often begins with the login."""
    return {text.partition("@")[0].casefold() for text in (person.username, person.email) if text}


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def _ids(person: Person) -> dict[str, str]:
    """A spreadsheet may have dropped leading zeros."""
    return {field: value.lstrip("0") or "0" for field, value in person.keys}


def _name(person: Person) -> frozenset[str]:
    """Its words in any order, without accents. Someone who is listed by an id alone has none."""
    if person.name == person.identifier:
        return frozenset()
    return frozenset(re.sub(r"[,.()-]", " ", without_accents(person.name)).split())


def shared_ids(one: Person, other: Person) -> list[str]:
    """The fields in which `one` has an id of the `other`."""
    old = _ids(other)
    return [f for f, value in _ids(one).items() if any(old.get(g) == value for g in (f, *_ALSO_IN.get(f, ())))]


def merged(old: Student, new: Person) -> Person:
    """What the new list says, without losing what it leaves out."""
    kept, changes = old.person.model_dump(), {field: value for field, value in new.model_dump().items() if value}
    for field in IDENTIFIERS:
        if field in changes and kept[field].lstrip("0") == changes[field] and not old.is_self_enrolled:
            del changes[field]
    if old.is_self_enrolled and new.identifier:  # what the student typed may be someone else's
        kept |= dict.fromkeys(IDENTIFIERS, "")
    if kept["number"] == new.lms_id and not new.number:  # Canvas's own id was once read as a student number
        kept["number"] = ""
    if new.name == new.identifier:
        del changes["name"]
    elif new.name != kept["name"]:
        kept |= {"first": "", "last": ""}
    return Person(**kept | changes)
