import csv
import io

import pytest

from class_lists import EXPORTS
from pivot_tutor.course.assignment import Assignment
from pivot_tutor.course.exports import blackboard_header, grades_csv, selected
from pivot_tutor.course.gradebook import Adjustment, Student, Times, grade
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import read_roster


def exported(layout, *people):
    assignment = Assignment(title="=Week 2", due="2099-01-01T00:00Z", parts=[{"kind": "dual", "count": 2}])
    terms = Adjustment(score=1.5, reason="+ill"), Times(assignment.due)
    grades = [grade(assignment, Student(str(k), "c", person, ""), {}, *terms) for k, person in enumerate(people)]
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


def test_canvass_own_id_never_goes_back_as_a_sis_id():
    (person,) = read_roster("Student,ID,SIS Login ID,Section\nAnn,4711,ann,A\n").people
    header, _, row = exported("canvas", person)
    assert (header[:4], row[:4]) == (["Student", "ID", "SIS Login ID", "Section"], ["Ann", "4711", "ann", "A"])


WHOLE = Person(name="Whole", number="1", username="w", email="w@x.test")
CLASS = [
    Student("whole", "", WHOLE, ""),
    Student("number", "", Person(name="Number", number="2"), ""),
    Student("name", "", Person(name="Name"), ""),
    Student("dropped", "", WHOLE, "", is_dropped=True),
    Student("typed", "", WHOLE, "", is_self_enrolled=True),
]


@pytest.mark.parametrize(
    ("layout", "kept"),
    [
        ("plain", ["whole", "number", "name", "dropped", "typed"]),
        ("canvas", ["whole", "number"]),
        ("moodle", ["whole", "number"]),
        ("brightspace", ["whole", "number"]),
        ("blackboard", ["whole"]),
    ],
)
def test_whoever_an_lms_could_not_find_or_might_mistake_is_left_out_with_a_reason(layout, kept):
    selection = selected(layout, CLASS, has_a_list=True)
    assert [student.id for student in selection.students] == kept
    assert sorted(student.id for those in selection.left_out.values() for student in those) == sorted(
        student.id for student in CLASS if student.id not in kept
    )


def test_a_class_that_enrolled_by_code_alone_is_exported_as_it_typed():
    assert selected("canvas", CLASS[::4], has_a_list=False).students == CLASS[::4]


def test_moodle_is_given_no_id_column_with_a_gap_and_is_told_the_fullest():
    people = [WHOLE, Person(name="Address", email="a@x.test")]
    assert selected("moodle", [Student("", "", person, "") for person in people], True).key == "Email address"
    assert exported("moodle", *people)[0] == ["First name", "Last name", "Email address", "'=Week 2"]


def test_blackboards_own_header_is_remembered_from_the_class_list():
    columns = "\n".join(read_roster(EXPORTS["blackboard"]).lms_columns)
    assert [blackboard_header(title, columns) for title in ("quiz", "Quiz 2")] == ["Quiz [Total Pts: 10] |66", None]
