"""Who a launch or a class list says that someone is."""

import pytest
from starlette.responses import JSONResponse, Response

from campus import refusal
from classroom import PASSWORD, Classroom, instructor, ok, solve_first_example, text_of
from lms import LTI, ROLES


def staff(campus):
    return {member.name: member.role for member in campus.store.staff.members(campus.course)}


def sync(campus):
    return campus.teacher.post(f"{campus.api}/lms/class-list")


def test_only_an_instructors_launch_sets_a_course_up(campus):
    campus.lms.enrol("helper", "assistant")
    assert {refusal(campus.launch(user, campus.home)) for user in ("ann", "helper")} == {(403, "not_set_up")}
    page = campus.launch("teacher", campus.home, changes={LTI + "custom": {"time_zone": "Asia/Tokyo"}})
    assert "This is “Course LP” in your LMS" in text_of(page)
    assert "Deadlines are in Asia/Tokyo" in text_of(page)
    assert campus.launch("teacher", campus.home).url == page.url == campus.launch("helper", campus.home).url
    own = campus.launch("ann", campus.home)
    assert (own.url.path, "Ann" in own.text, "private link" in own.text) == ("/homework", True, False)
    assert own.browser.get(str(page.url)).status_code == 403


def test_staff_have_the_role_that_the_lms_gives_them_today(course):
    for role, may_edit in (("instructor", 201), ("assistant", 403)):
        course.lms.enrol("colleague", role)
        browser = course.launch("colleague", course.link).browser
        assert browser.post(f"{course.api}/assignments", json=course.task).status_code == may_edit
        assert staff(course) == {"Teacher": "owner", "Colleague": role}
    course.lms.enrol("colleague", "observer")
    assert refusal(course.launch("colleague", course.link)) == (403, "role")
    assert (staff(course), browser.get(f"{course.api}/grades").status_code) == ({"Teacher": "owner"}, 404)


def test_the_class_list_takes_a_role_from_whoever_has_lost_it_but_the_last_owner(course):
    for user in ("left", "demoted"):
        course.lms.enrol(user, "assistant")
        course.launch(user, course.link)
    ok(sync(course))
    course.lms.enrol("demoted")
    for user in ("left", "teacher"):
        del course.lms.courses["lp"][user]
    ok(sync(course))
    assert (staff(course), list(course.students())) == ({"Teacher": "owner"}, ["Ann", "Demoted"])


def test_moodles_non_editing_teacher_is_an_assistant_and_an_administrator_keeps_a_role_for_a_week(course):
    """Both launch as instructors. One is listed as a student, and the other not at all."""
    for _ in "12":
        for user in ("helper", "admin"):
            course.lms.enrol(user)
            course.launch(user, course.link, changes={LTI + "roles": ROLES["instructor"]})
        del course.lms.courses["lp"]["admin"]
        course.app.state.jobs._sync_a_course()
        assert staff(course) == {"Teacher": "owner", "Helper": "assistant", "Admin": "instructor"}
        assert list(course.students()) == ["Ann"]
    course.clock(8 * 24 * 60)
    ok(sync(course))
    assert staff(course) == {"Teacher": "owner"}
    course.launch("helper", course.link, changes={LTI + "roles": ROLES["instructor"]})
    assert staff(course)["Helper"] == "assistant"


def test_an_owner_who_is_no_instructor_in_the_lms_hands_over_to_the_first_who_is(course):
    course.lms.enrol("teacher")
    ok(sync(course))
    assert staff(course) == {"Teacher": "owner"}
    course.lms.enrol("heir", "instructor")
    course.launch("heir", course.home)
    course.app.state.jobs._sync_a_course()
    assert staff(course) == {"Teacher": "assistant", "Heir": "owner"}


def test_a_person_is_their_issuer_and_subject_whatever_their_name(course):
    _, first = course.working("ann")
    course.lms.enrol("ann", name="Ann <Married>", email="new@example.edu")
    assert course.working("ann")[1] == first
    course.lms.enrol("twin", **course.lms.people["ann"])
    twin, other = course.working("twin")
    assert (other != first, twin.get(f"/api/sessions/{first['id']}").status_code) == (True, 404)
    assert "Ann &lt;Married&gt;" in course.teacher.get(f"/courses/{course.course}").text
    exported = ok(course.teacher.get(f"{course.api}/export"))["students"]
    assert [each["lms"] for each in exported] == [{"issuer": course.lms.address, "subject": s} for s in ("ann", "twin")]


def test_the_same_ids_from_another_issuer_or_deployment_are_another_course(course):
    other = course.platform.model_copy(update={"issuer": "https://other.example.edu", "deployments": ("two",)})
    course.store.lms.platforms.save(other)
    course.store.lms.platforms.save(course.platform.model_copy(update={"deployments": ("deployment-1", "two")}))
    two, own = {LTI + "deployment_id": "two"}, f"/courses/{course.course}"
    assert course.launch("teacher", course.home, changes=two).url.path != own
    browser = course.browser()
    address = course.lms.login_address("teacher", course.home).replace("iss=", "iss=https://other.example.edu&was=")
    course.lms.login_address = lambda *_: address
    try:
        page = course.launch("teacher", browser=browser, changes=two | {"iss": other.issuer})
    finally:
        del course.lms.login_address
    assert (page.status_code, page.url.path != own, browser.get(own).status_code) == (200, True, 404)


def test_an_instructor_is_not_the_account_with_their_name(campus):
    room = Classroom(campus.app, "Teacher")
    page = campus.launch("teacher", campus.home)
    assert page.browser.get(f"/courses/{room.course}").status_code == 404
    campus.store.accounts.set_password("Teacher", "another password")
    assert page.browser.get(str(page.url)).status_code == 200
    assert campus.store.staff.role(page.url.path.rpartition("/")[2], campus.store.accounts.named("Teacher").id) is None


def test_an_existing_course_is_linked_and_its_records_merged_only_when_the_instructor_says(campus):
    room = Classroom(campus.app, "owner", parts=[{"problem": {"example": "first-example"}}])
    solve_first_example(student := room.student(), room.dealt(student)[0])
    page = campus.launch("teacher", campus.home)
    teacher, made = page.browser, page.url.path
    assert teacher.put(f"/api{made}/lms/course", json={"id": room.course}).status_code == 404
    assert teacher.post("/api/lms/account", json={"name": "owner", "password": "wrong"}).status_code == 401
    ok(teacher.post("/api/lms/account", json={"name": "owner", "password": PASSWORD}))
    ok(teacher.put(f"/api{made}/lms/course", json={"id": room.course}))
    assert teacher.get(made).status_code == 404
    assert campus.launch("teacher", campus.home).url.path == f"/courses/{room.course}"

    campus.lms.enrol("zoe", name="Zoë Müller")
    link = campus.choose(assignment=room.assignment)
    campus.launch("zoe", link, changes={LTI + "lis": {"person_sourcedid": "007"}})
    campus.send_scores()
    assert (room.scores(), campus.lms.score(link, "zoe")) == ([1, 0, 0, 0], None)
    assert "Müller, Zoë (007, s1). Same name and id." in text_of(teacher.get(f"/courses/{room.course}"))
    same = {campus.students(room.course)["Zoë Müller"].id: room.roster[0]["id"]}
    ok(teacher.post(f"{room.course_address}/lms/merges", json={"same": same}))
    campus.send_scores()
    assert (room.scores(), campus.lms.score(link, "zoe")) == ([1, 0, 0], 1)
    assert "1 of 1" in text_of(campus.launch("zoe", link))


def test_another_terms_course_cannot_be_linked_nor_a_begun_one_left(course):
    course.lms.enrol("teacher", "instructor", "next")
    later = course.launch("teacher", course.lms.add_link("next")).url.path
    assert "another course of an LMS" in course.teacher.put(f"/api{later}/lms/course", json={"id": course.course}).text
    outside = ok(course.teacher.post("/api/courses", json={"title": "Outside"}))
    course.working("ann")
    assert "have begun" in course.teacher.put(f"{course.api}/lms/course", json={"id": outside["id"]}).text
    assert instructor(course.app, "own").post("/api/lms/account", json={"name": "", "password": ""}).status_code == 409


def test_two_people_of_the_lms_are_never_merged(course):
    course.lms.enrol("bob")
    ok(sync(course))
    ann, bob = course.students().values()
    assert "two people" in course.teacher.post(f"{course.api}/students/{ann.id}/merge", json={"other": bob.id}).text


def test_the_class_list_is_read_page_by_page_and_followed(course):
    for user in ("bob", "cyd", "dee"):
        course.lms.enrol(user)
    course.lms.enrol("parent", "observer")
    course.lms.enrol("unnamed", name=None, email=None)
    assert (ok(sync(course)), course.lms.asked["members"]) == ({"added": 5, "dropped": 0}, 4)
    assert list(course.students()) == ["Ann", "Bob", "Cyd", "Dee", "Student unnamed"]
    ann, _, _, dee, _ = course.students().values()
    ok(course.teacher.put(f"{course.api}/students/{ann.id}", json={"name": "Ann Corrected"}))
    ok(course.teacher.put(f"{course.api}/students/{dee.id}/dropped", json={"dropped": True}))
    del course.lms.courses["lp"]["bob"]
    course.lms.enrol("cyd", status="Inactive")
    assert ok(sync(course)) == {"added": 0, "dropped": 2}
    assert [name for name, each in course.students().items() if not each.is_dropped] == [
        "Ann Corrected",
        "Student unnamed",
    ]
    course.lms.enrol("bob")
    course.working("bob")
    assert "dropped this course" in course.launch("dee", course.link).text


def test_the_class_list_is_synced_by_itself_while_the_course_is_in_use(course):
    def syncs(days):
        course.clock(days * 24 * 60)
        return course.app.state.jobs._sync_a_course()

    assert (syncs(0), list(course.students()), syncs(0.5), syncs(0.6)) == (True, ["Ann"], False, True)
    assert (syncs(29), syncs(2)) == (True, False)
    course.launch("ann", course.home)
    assert syncs(0)


def test_someone_who_comes_while_the_list_is_being_read_is_not_dropped(course):
    def comes():
        course.clock(0.01)
        course.lms.enrol("late")
        course.working("late")
        del course.lms.courses["lp"]["late"]

    course.lms.instead["members"].append(comes)
    assert ok(sync(course))["dropped"] == 0


TEACHER = {"user_id": "teacher", "roles": ROLES["instructor"]}


@pytest.mark.parametrize(
    ("members", "following", "told"),
    [
        ({"members": [TEACHER]}, "?page=2", "answered 500"),
        ({"members": [TEACHER]}, "/members/lp", "does not end"),
        ({"members": [TEACHER]}, "https://elsewhere.invalid/", "not among its registered hosts"),
        ({"members": [TEACHER], "context": {"id": "other"}}, None, "of another course"),
        ({"members": [TEACHER, {"roles": []}]}, None, "members.1.user_id"),
        ({"members": []}, None, "nobody in it"),
    ],
)
def test_a_class_list_that_cannot_be_read_whole_drops_nobody(course, members, following, told):
    course.working("ann")
    link = {"link": f'<{following}>; rel="next"'} if following else {}
    course.lms.instead["members"] += [JSONResponse(members, headers=link), Response(status_code=500)]
    assert told in sync(course).json()["error"]["message"]
    assert told in text_of(course.teacher.get(f"/courses/{course.course}"))
    assert not course.students()["Ann"].is_dropped
