import io
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from class_lists import EXPORTS
from pivot_tutor.course.person import Person
from pivot_tutor.course.roster import read_file, read_roster
from pivot_tutor.maths.errors import InputError
from pivot_tutor.read import decode


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("text", EXPORTS.values(), ids=EXPORTS)
def test_every_export_gives_the_same_student(text, encoding):
    if encoding == "cp1252" and "Имя" in text:
        encoding = "utf-8"
    people = read_file(text.replace("\n", "\r\n").encode(encoding)).people
    assert [(person.name, person.identifier) for person in people] == [("Müller, Zoë", "007")]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [("Name,ID\nA,1\nB,1", 3, "both have “1”"), ("Ann\nAnn", 2, "both have"), ("Name,ID\n", None, "No students")],
)
def test_a_list_that_cannot_tell_students_apart_is_refused(text, line, words):
    with pytest.raises(InputError, match=words) as caught:
        read_roster(text)
    assert caught.value.line == line


def test_another_code_page_can_be_named_and_one_stray_byte_spoils_nothing_else():
    assert decode("Иванов".encode("cp1251"), "cp1251")[0] == "Иванов"
    assert decode("Zoë Müller".encode() + b" \xe9")[0] == "Zoë Müller \ufffd"


def test_without_sis_ids_canvass_own_id_is_no_student_number_and_its_test_student_no_student():
    test_student = f"Étudiant test,4799,{'5f1c0a9be2' * 4},A\n"
    roster = read_roster(f'Student,ID,SIS Login ID,Section\n"One, Ann",4711,one@x.test,A\n{test_student}')
    assert roster.people == [Person(name="One, Ann", lms_id="4711", username="one@x.test", section="A")]
    assert "test student" in roster.notes[0]


@pytest.mark.parametrize(
    ("person", "domain", "address"),
    [
        (Person(email="a@x.test", username="b@x.test"), "y.test", "a@x.test"),
        (Person(username="b@x.test"), "y.test", "b@x.test"),
        (Person(username="b"), "y.test", "b@y.test"),
        (Person(username="b"), "", ""),
        (Person(number="1"), "y.test", ""),
    ],
)
def test_an_address_is_the_lists_or_the_login_with_a_domain(person, domain, address):
    assert person.address(domain) == address


@pytest.mark.parametrize(
    "header", ["First name,Last name,Year,Major,Phone,Email", "Vorname,Nachname,Jahr,Fach,Telefon,Kontakt"]
)
def test_a_list_that_only_resembles_moodles_gets_no_ids_from_its_third_column(header):
    people = read_roster(f"{header}\nAnn,Lee,2,,,a@x.test\nBo,Ek,2,,,b@x.test\n").people
    assert [(person.number, person.email) for person in people] == [("", "a@x.test"), ("", "b@x.test")]


def workbook(**sheets):
    book, data = Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        sheet["B3"].number_format = "000"
    book.save(data)
    return data.getvalue()


def test_a_workbook_is_read_as_it_is_shown():
    rows = [[], ["Name", "ID", "Email"], ["Müller,\nZoë", 7, " z@x.test"], [], ['Bo "B" Ek', 20261234567.0]]
    roster = read_file(workbook(Notes=[["Remember the quiz"]] * 9, Class=rows))
    assert [(p.name, p.number, p.email) for p in roster.people] == [
        ("Müller, Zoë", "007", "z@x.test"),
        ('Bo "B" Ek', "20261234567", ""),
    ]
    assert (roster.lines, roster.notes) == ([3, 5], ["The sheet “Class” was read, and not “Notes”."])


def zipped(name, content):
    data = io.BytesIO()
    with ZipFile(data, "w", ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (lambda: workbook(Class=[["Ann"]])[:900], "damaged"),
        (lambda: zipped("word/document.xml", "<a/>"), "not an .xlsx"),
        (lambda: zipped("xl/sharedStrings.xml", " " * 31_000_000), "too large"),
        (workbook, "No students"),
    ],
)
def test_what_is_no_usable_workbook_is_refused_with_the_cause(data, words):
    with pytest.raises(InputError, match=words):
        read_file(data())


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Nimi,Tunnus\nAnn,1001\nBo,1002", "line 1 has no id"),
        ("Name,ID\nAnn,1\nBo,2\nTotal: 2 students,", "line 4 has no id"),
        ("Apellidos;Nombre;DNI;Correo\nLee;Ann;123Z;a@x.test", "If they are in “DNI”"),
        ("Username,Last Name\nann,Lee\nprof_previewuser,Preview", "test student"),
    ],
)
def test_what_may_have_been_misread_is_pointed_out(text, words):
    assert words in read_roster(text).notes[-1]


def test_moodles_order_may_have_the_surname_first():
    (person,) = read_roster("姓,名,IDナンバ,所属組織,部署,メールアドレス\n山田,花子,007,,,h@x.test").people
    assert (person.last, person.number, person.email) == ("山田", "007", "h@x.test")


def test_an_id_that_a_spreadsheet_has_rounded_is_refused():
    with pytest.raises(InputError, match="rounded"):
        read_roster("Name,ID\nAnn,2.02601E+11")
