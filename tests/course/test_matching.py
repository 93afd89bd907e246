import pytest

from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.importing import UnsafeRoster, check_settled, planned
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import read_roster
from pivot_tutor.maths.errors import InputError

ANN, BO = "Ann Lee,1,ann@x.test", "Bo Ek,2,bo@x.test"


def listed(*rows):
    return read_roster("\n".join(["Name,ID,Email", *rows]))


def known(*rows):
    """A row that starts with * enrolled by code."""
    people = [listed(row.removeprefix("*")).people[0] for row in rows]
    return [Student(f"s{k}", "c", p, "", is_self_enrolled=rows[k][0] == "*") for k, p in enumerate(people)]


def fates(before, after, answers=None):
    """For each row, whom it is taken for. A "?" says that the preview asks."""
    plan = planned("c", known(*before), listed(*after), answers or {})
    asked = {question.row for question in plan.questions}
    return [(student.id or outcome) + "?" * (row in asked) for row, (outcome, student) in enumerate(plan.entries)][
        : len(after)
    ]


@pytest.mark.parametrize(
    ("before", "after", "wanted"),
    [
        ([ANN, BO], [BO, ANN, "Cy Young,3,"], ["s1", "s0", "new"]),
        (["Ann Lee,007,"], ['"LEE, Ánn",7,ann@x.test'], ["s0"]),
        (["Ann Lee,1,"], ["Ann Marie Lee,1,"], ["s0"]),
        (["Ann Lee,,"], [ANN], ["s0"]),
        ([ANN], [",1,"], ["s0"]),
        (["*Ann Lee,1,"], [ANN], ["s0"]),
        ([ANN], [ANN, "Ann Lee,9,other@x.test"], ["s0", "new"]),
    ],
)
def test_where_nothing_disagrees_nothing_is_asked(before, after, wanted):
    assert fates(before, after) == wanted


@pytest.mark.parametrize(
    ("before", "after", "wanted"),
    [
        ([ANN], ["Newly Added,1,new@x.test", "Ann Lee,2,ann@x.test"], ["new?", "s0?"]),
        ([ANN, BO], ["Bo Ek,1,bo@x.test", "Ann Lee,2,ann@x.test"], ["s1?", "s0?"]),
        ([ANN], ["Newly Added,1,new@x.test"], ["new?"]),
        ([ANN], ["Ann Lee,1,lee@x.test"], ["s0?"]),
        ([ANN], ["Ann Smith,1,ann@x.test"], ["s0?"]),
        (["*Ann Lee,,ann@x.test"], ["Ann Lee,1,"], ["s0?"]),
        (["Ann Lee,,ann@x.test"], ["Ann Lee,1,"], ["s0?"]),
        ([ANN], ["Ann Lee,9,other@x.test"], ["new?"]),
        (["Wei Chen,1,", "Wei Chen,2,"], ["Wei Chen,2,", "Wei Chen,3,"], ["s1?", "unsure?"]),
    ],
)
def test_where_the_evidence_leans_one_way_the_preview_suggests_it(before, after, wanted):
    assert fates(before, after) == wanted


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (["*Early Joiner,555,"], ["True Owner,555,owner@x.test"]),
        (["*Early Joiner,555,"], [",555,"]),
        (["Ann Lee,1,"], ["Bo Ek,1,"]),
        (["*Ann Lee,11,"], ["Ann Lee,1,"]),
        (["Ann Lee,1,"], ["Ann Lee,2,"]),
        (["Ann,1,"], ["Ann Lee,1,"]),
        ([ANN], ["Bo Ek,1,ann@x.test"]),
        (["Ann Lee,,"], ["Ann Lee,1,", "Ann Lee,2,"]),
        (["Ann Lee,1,", "Ann Lee,2,"], ["Ann Lee,,"]),
        (["Ann Lee,1,", "Ann Lee,,ann@x.test"], [ANN]),
    ],
)
def test_where_it_does_not_the_list_is_refused_by_line_until_that_is_answered(before, after):
    assert fates(before, after)[0] == "unsure?"
    with pytest.raises(UnsafeRoster, match="Line 2, "):
        check_settled(planned("c", known(*before), listed(*after), {}), listed(*after))
    assert [fates(before, after, {2: answer})[0] for answer in ("s0", "new")] == ["s0?", "new?"]


def test_no_number_of_ids_outweighs_another_name_with_another_address():
    header = "Student,ID,SIS User ID,SIS Login ID,Email\n"
    old = Student("s", "c", read_roster(f"{header}Ann Lee,1,11,s1,a@x.test").people[0], "")
    (question,) = planned("c", [old], read_roster(f"{header}Bo Lee,1,11,s1,b@x.test"), {}).questions
    assert question.suggestion is None


@pytest.mark.parametrize(
    ("row", "suggestions"), [("Wei Chen,wchen1,B", []), ("Wei Chen,wchen2,A", [None]), ("Wei Chen,,B", [None])]
)
def test_a_name_alone_is_doubted_if_the_login_or_the_section_points_elsewhere(row, suggestions):
    old = Student("s", "c", Person(name="Wei Chen", email="wchen1@x.test", section="A"), "")
    plan = planned("c", [old], read_roster(f"Name,Login,Section\n{row}"), {})
    assert [question.suggestion for question in plan.questions] == suggestions


def test_a_dropped_student_who_is_listed_again_is_pointed_out():
    plan = planned("c", [known(ANN)[0]._replace(is_dropped=True)], listed(ANN), {})
    assert plan.notes == ["In this list, but marked as dropped until you take them back: Ann Lee."]


def test_an_answer_must_fit_its_question_and_give_each_student_one_row():
    with pytest.raises(InputError, match="cannot be that student"):
        fates(["Ann Lee,1,", BO], ["Cy Young,1,"], {2: "s1"})
    with pytest.raises(UnsafeRoster, match="Nothing is asked about line 2"):
        fates([ANN, BO], [ANN], {2: "s1"})
    with pytest.raises(UnsafeRoster, match="Lines 2 and 3 cannot both be Ann Lee"):
        fates(["Ann Lee,,"], ["Ann Lee,1,", "Ann Lee,2,"], {2: "s0", 3: "s0"})


def test_an_id_that_the_list_gives_to_someone_else_is_taken_from_its_old_holder():
    plan = planned("c", known(ANN), listed("Newly Added,1,new@x.test"), {})
    assert [student.person.number for _, student in plan.entries] == ["1", ""]
    assert "taken as someone new" in plan.assumed[0]
    assert "loses it" in plan.notes[0]


@pytest.mark.parametrize(
    ("before", "after", "person"),
    [
        ("Ann Lee,007,ann@x.test", "Ann Lee,7,", Person(name="Ann Lee", number="007", email="ann@x.test")),
        ("*Ann Lee,,anne@x.test", "Ann Lee,1,", Person(name="Ann Lee", number="1")),
        ("*Ann Lee,11,", "Ann Lee,,ann@x.test", Person(name="Ann Lee", email="ann@x.test")),
    ],
)
def test_a_record_keeps_what_the_list_leaves_out_but_nothing_that_the_student_typed(before, after, person):
    ((_, student),) = planned("c", known(before), listed(after), {}).entries
    assert (student.person, student.is_self_enrolled) == (person, False)


def test_a_canvas_id_that_was_stored_as_a_student_number_is_put_right():
    old = Student("s", "c", Person(name="Ann Lee", number="4711", username="ann"), "")
    ((_, student),) = planned("c", [old], read_roster("Student,ID,SIS Login ID\nAnn Lee,4711,ann"), {}).entries
    assert (student.id, student.person) == ("s", Person(name="Ann Lee", lms_id="4711", username="ann"))


def test_a_student_number_that_equals_canvass_own_id_survives_another_import():
    roster = read_roster("Student,ID,SIS User ID,SIS Login ID\nAnn Lee,7,7,ann")
    ((outcome, student),) = planned("c", [Student("s", "c", roster.people[0], "")], roster, {}).entries
    assert (outcome, student.person.number) == ("unchanged", "7")
