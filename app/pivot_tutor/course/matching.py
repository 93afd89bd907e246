"""Which of a course's students each row of a class list is."""

from collections.abc import Sequence

from pivot_tutor.course.roster import IDENTIFIERS, Person


def match(known: Sequence[Person], people: Sequence[Person]) -> list[int | None]:
    """For each person, which of the known students they are. Ids decide, and then a name that only one has."""
    by_key = {key: place for place, person in enumerate(known) for key in person.keys}
    found: list[int | None] = []
    taken: set[int] = set()
    for person in people:
        place = next((by_key[key] for key in person.keys if key in by_key and by_key[key] not in taken), None)
        found.append(place)
        taken |= set() if place is None else {place}
    by_name: dict[frozenset[str], list[int]] = {}
    for place, person in enumerate(known):
        if place not in taken:
            by_name.setdefault(_name_key(person), []).append(place)
    for index, person in enumerate(people):
        namesakes = by_name.get(_name_key(person), [])
        if found[index] is None and len(namesakes) == 1 and not _conflict(known[namesakes[0]], person):
            found[index] = namesakes.pop()
    return found


def _name_key(person: Person) -> frozenset[str]:
    return frozenset(person.name.casefold().replace(",", " ").split())


def _same_id(old: str, new: str) -> bool:
    """A spreadsheet may have dropped leading zeros."""
    return old.lstrip("0").casefold() == new.lstrip("0").casefold()


def _conflict(old: Person, new: Person) -> bool:
    pairs = [(getattr(old, field), getattr(new, field)) for field in IDENTIFIERS]
    shared = [_same_id(a, b) for a, b in pairs if a and b]
    return bool(shared) and not any(shared)


def merged(old: Person, new: Person) -> Person:
    """What the new list says, without losing what it leaves out."""
    changes = {field: value for field, value in new.model_dump().items() if value}
    for field in IDENTIFIERS:
        if field in changes and getattr(old, field).lstrip("0") == changes[field]:
            del changes[field]
    if new.name == new.identifier:
        del changes["name"]
    return old.model_copy(update=changes)
