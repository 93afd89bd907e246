"""Reading a class list: an LMS export, a spreadsheet, or names pasted one to a line."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from pydantic import BaseModel

from pivot_tutor.maths.errors import InputError, quoted
from pivot_tutor.read import plain

MOST_STUDENTS = 5000
IDENTIFIERS = ("lms_id", "number", "username", "email")


class Person(BaseModel, frozen=True):
    """Identity cells as the LMS wrote them, to be written back beside the scores."""

    name: str = ""
    first: str = ""
    last: str = ""
    email: str = ""
    username: str = ""
    number: str = ""
    lms_id: str = ""
    integration_id: str = ""
    section: str = ""

    @property
    def identifier(self) -> str:
        return self.number or self.username or self.email or self.lms_id

    @property
    def keys(self) -> list[tuple[str, str]]:
        return [(field, value.casefold()) for field in IDENTIFIERS if (value := getattr(self, field))]


class Roster(NamedTuple):
    people: list[Person]
    notes: list[str]


_HEADERS = {
    "name": "student, name, full name, student name, nom complet, nombre completo",
    "first": "first name, given name, forename, vorname, prénom, nombre, nome, voornaam, förnamn, imię, имя, 名",
    "last": "last name, surname, family name, nachname, nom, nom de famille, apellidos, apellido, apellido(s), "
    "cognome, sobrenome, apelido, achternaam, efternamn, nazwisko, фамилия, 姓",
    "email": "email, email address, mail, e-mail-adresse, adresse de courriel, adresse e-mail, courriel, "
    "dirección de correo, correo, indirizzo email, endereço de email, e-mailadres",
    "username": "username, login, login id, sis login id, user id, netid, anmeldename, nom d'utilisateur",
    "number": "id, sis user id, id number, student id, student number, orgdefinedid, id-nummer, matrikelnummer, "
    "numéro d'identification, número de id, codice identificativo, número de identificação",
    "integration_id": "integration id",
    "section": "section, group",
}
_EMAIL = re.compile(r"[^\s@<>,;()]{1,100}@[^\s@<>,;()]{1,200}")


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text.casefold())))


_FIELD_OF = {_folded(title): field for field, titles in _HEADERS.items() for title in titles.split(", ")}


def read_roster(text: str) -> Roster:
    lines = plain(text).replace("\0", "")
    found = _from_table(lines)
    notes = [] if found is not None else ["No header row was found, so each line was read as one student."]
    people: dict[Person, int] = {}
    owners: dict[tuple[str, str], int] = {}
    for line, person in _from_list(lines) if found is None else found:
        if max(map(len, person.model_dump().values())) > 200:
            raise InputError("A cell has more than 200 characters. Is this a class list?", "roster", line=line)
        if person in people and person.identifier:
            notes.append(f"Line {line} repeats line {people[person]}, and was left out.")
            continue
        for key in person.keys or [("name", person.name.casefold())]:
            if owners.setdefault(key, line) != line:
                what = f"Lines {owners[key]} and {line} both have {quoted(key[1])}."
                raise InputError(f"{what} Give each student an id or e-mail address of their own.", "roster", line=line)
        people[person] = line
        if len(people) > MOST_STUDENTS:
            raise InputError(f"A roster may have at most {MOST_STUDENTS:,} students.", "limit")
    if not people:
        raise InputError("No students were found. Paste one to a line, or open your LMS’s CSV export.", "roster")
    return Roster(list(people), notes)


def _rows(text: str, separator: str) -> list[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        rows = [(reader.line_num, [" ".join(cell.split()) for cell in row]) for row in reader]
    except csv.Error:
        raise InputError(
            "A quotation mark is not closed, or a cell is too long.", "roster", line=reader.line_num
        ) from None
    # An apostrophe before a formula is how spreadsheets, and our own exports, keep it text.
    return [(line, [re.sub(r"^'(?=[=+@-])", "", cell) for cell in row]) for line, row in rows if any(row)]


def _from_table(text: str) -> list[tuple[int, Person]] | None:
    """None if none of the first rows is a header."""
    start = "\n".join(text.split("\n", 30)[:30])
    headers = [
        (len(columns), -line, separator, columns)
        for separator in ",;\t|"
        for rows in [_rows(start, separator)]
        for place, (line, cells) in enumerate(rows[:6])
        if (columns := _columns(cells, [row for _, row in rows[place + 1 :]])) and (place == 0 or len(columns) > 1)
    ]
    if not headers:
        return None
    _, header_line, separator, columns = max(headers, key=lambda header: header[:2])
    found = []
    for line, cells in _rows(text, separator):
        values = {field: cells[place] for field, place in columns.items() if place < len(cells)}
        if line > -header_line and _columns(cells, []) != columns and (person := _person(values)):
            found.append((line, person))
    return found


def _columns(cells: list[str], below: list[list[str]]) -> dict[str, int]:
    titles = [_folded(cell) for cell in cells]
    columns: dict[str, int] = {}
    for place, title in enumerate(titles):
        # Beside another student number, a bare ID is the LMS's own.
        is_lms_id = title == "id" and sum(_FIELD_OF.get(other) == "number" for other in titles) > 1
        if field := "lms_id" if is_lms_id else _FIELD_OF.get(title):
            columns.setdefault(field, place)
    if "name" in columns and "first" in columns and "last" not in columns:  # Vorname, Name
        columns["last"] = columns.pop("name")
    is_named = bool({"name", "first", "last"} & set(columns))
    has_moodles_shape = len(cells) > 5 and all(cells[:6]) and "@" not in "".join(cells) and below
    if not is_named and has_moodles_shape and all(len(row) > 5 and "@" in row[5] for row in below[:3]):
        return {"first": 0, "last": 1, "number": 2, "email": 5}
    return columns if is_named or {"email", "username", "number"} & set(columns) else {}


def _person(values: dict[str, str]) -> Person | None:
    values = {field: value.removeprefix("#") if field in IDENTIFIERS else value for field, value in values.items()}
    name = values.get("name") or ", ".join(filter(None, (values.get("last"), values.get("first"))))
    person = Person(**values | {"name": name})
    # Canvas adds rows that are no students: points possible, posting policies, and a test student.
    is_canvas_extra = "lms_id" in values and (not person.identifier or (name == "Student, Test" and not person.number))
    if is_canvas_extra or name.casefold() == "points possible" or not (name or person.identifier):
        return None
    return person.model_copy(update={"name": name or person.identifier})


def _from_list(text: str) -> Iterator[tuple[int, Person]]:
    for line, entry in enumerate(text.split("\n"), 1):
        if len(entry) > 1000:
            raise InputError(
                "This line is too long for one student. Put each on a line of their own.", "roster", line=line
            )
        emails = _EMAIL.findall(entry)
        if len(emails) > 1:
            raise InputError("This line has several e-mail addresses. Put each student on a line.", "roster", line=line)
        parts = [" ".join(part.split()) for part in re.split(r'[\t;,<>()"]', _EMAIL.sub(",", entry))]
        words = [word for part in parts for word in part.split()]
        number = next((word for word in words if sum(map(str.isdigit, word)) > 1 and not word.endswith(".")), "")
        names = [re.sub(r"^\d+\. ", "", " ".join(word for word in part.split() if word != number)) for part in parts]
        email = emails[0] if emails else ""
        if name := ", ".join(filter(None, names)) or email or number:
            yield line, Person(name=name, email=email, number=number)
