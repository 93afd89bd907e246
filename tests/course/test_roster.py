import csv
import io

import pytest

from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.exports import grades_csv
from pivot_tutor.course.gradebook import Adjustment, Student, Times, grade
from pivot_tutor.course.matching import match, merged
from pivot_tutor.course.roster import Person, read_roster
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import decode

EXPORTS = {
    "canvas": 'Student,ID,SIS User ID,SIS Login ID,Section,Quiz (7)\n    Points Possible,,,,,10\n'
    '"Müller, Zoë",101,007,zm,A,3\n"Student, Test",999,,abc,A,\n',
    "canvas, split names": "LastName,FirstName,ID,SIS User ID,SIS Login ID,Section\nMüller,Zoë,101,007,zm,A\n",
    "moodle": 'First name,Last name,ID number,Institution,Department,"Email address"\nZoë,Müller,007,,,z@x.test\n',
    "moodle, German": "Vorname;Nachname;ID-Nummer;Institution;Abteilung;E-Mail-Adresse\nZoë;Müller;007;;;z@x.test\n",
    "moodle, unknown language": "Etunimi,Sukunimi,Tunnus,Laitos,Osasto,Sähköposti\nZoë,Müller,007,,,z@x.test\n",
    "brightspace": "OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#007,#zm,Müller,Zoë,#\n",
    "blackboard": 'Last Name\tFirst Name\tUsername\tStudent ID\t"Quiz [Total Pts: 10] |66"\nMüller\tZoë\tzm\t007\t\n',
    "a title and empty rows": "Class list,,\n,,\nName,ID,\n,,\n\"Müller, Zoë\",007,\n,,\n",
    "pasted": "Müller, Zoë 007 <z@x.test>\n\n",
}  # fmt: skip


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("text", EXPORTS.values(), ids=EXPORTS)
def test_every_export_gives_the_same_student(text, encoding):
    people = read_roster(decode(text.replace("\n", "\r\n").encode(encoding))[0]).people
    assert [(person.name, person.identifier) for person in people] == [("Müller, Zoë", "007")]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [("Name,ID\nA,1\nB,1", 3, "both have “1”"), ("Ann\nAnn", 2, "both have"), ("Name,ID\n", None, "No students")],
)
def test_a_list_that_cannot_tell_students_apart_is_refused(text, line, words):
    with pytest.raises(InputError, match=words) as caught:
        read_roster(text)
    assert caught.value.line == line


def test_importing_again_finds_students_by_id_and_then_by_name():
    known = [Person(name="Ann Lee", number="007"), Person(name="Bo"), Person(name="Cy", number="3")]
    again = [Person(name="Bo", email="b@x.test"), Person(name="Lee, Ann", number="7"), Person(name="Cy", number="4")]
    assert match(known, again) == [1, 0, None]
    assert merged(known[0], again[1]) == Person(name="Lee, Ann", number="007")


def exported(layout, person):
    assignment = Assignment(title="=Week 2", due="2099-01-01T00:00Z", parts=[{"kind": "dual", "count": 2}])
    grades = [
        grade(
            assignment,
            Student("s", "c", person, "link"),
            {},
            Adjustment(score=1.5, reason="+ill"),
            Times(assignment.due),
        )
    ]
    return list(csv.reader(io.StringIO(grades_csv(assignment, grades, layout).lstrip("\ufeff"))))


@pytest.mark.parametrize(
    ("layout", "header", "row"),
    [
        ("canvas", "Student|ID|SIS User ID|SIS Login ID|Section|'=Week 2", "Müller, Zoë|101|007|zm|A|1.5"),
        ("moodle", "First name|Last name|ID number|Username|Email address|'=Week 2", "Zoë|Müller|007||z@x.test|1.5"),
        ("brightspace", "OrgDefinedId|Username|'=Week 2 Points Grade|End-of-Line Indicator", "#007|#zm|1.5|#"),
        ("blackboard", "Last Name|First Name|Username|Student ID|'=Week 2", "Müller|Zoë|zm|007|1.5"),
    ],
)
def test_identity_cells_go_back_as_they_came(layout, header, row):
    rows = exported(layout, read_roster(EXPORTS[layout]).people[0])
    assert (rows[0], rows[-1]) == (header.split("|"), row.split("|"))


@pytest.mark.parametrize("layout", ["plain", "canvas", "moodle", "brightspace", "blackboard"])
@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@A1", " =1", "a;=1"])
def test_no_cell_is_a_formula(layout, text):
    cells = [cell for row in exported(layout, Person(**dict.fromkeys(Person.model_fields, text))) for cell in row]
    assert not [part for cell in cells for part in cell.split(";") if part.strip().startswith(tuple("=+-@"))]


def test_another_code_page_can_be_named_and_one_stray_byte_spoils_nothing_else():
    assert decode("Иванов".encode("cp1251"), "cp1251")[0] == "Иванов"
    assert decode("Zoë Müller".encode() + b" \xe9")[0] == "Zoë Müller \ufffd"
