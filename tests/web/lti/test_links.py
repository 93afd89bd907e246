"""Choosing what a link leads to, and the links of a course that is copied."""

import pytest

from campus import refusal
from classroom import OWN, Classroom, ok, solve_first_example, text_of
from lms import CLIENT, LTI

SETTINGS = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"


def test_a_link_leads_to_the_assignment_unit_or_example_that_was_chosen(course):
    links = [course.link, course.choose(unit="dual"), course.choose(example="first-example")]
    assert [course.lms.links[link].out_of for link in links] == [2, None, None]
    assert course.lms.links[course.link].title == "Week 2"
    wanted = [f"/assignments/{course.assignment}", "/learn/dual", "/examples/first-example"]
    assert [course.launch("teacher", link).url.path for link in links] == wanted
    for lost in ({LTI + "custom": None}, {LTI + "target_link_uri": None}):
        assert course.launch("ann", links[1], changes=lost).url.path == "/learn/dual"
    assert course.choose() is None


def test_only_the_courses_staff_choose_and_only_what_is_its_own(course):
    page, other = course.launch("teacher"), Classroom(course.app, "other")
    address = str(page.url)
    assert refusal(course.launch("ann")) == (403, "role")
    for person, status in ((course.browser(), 401), (course.working("ann")[0], 403), (other.teacher, 404)):
        answers = person.get(page.url.path), person.post(page.url.path, data={"unit": "dual"})
        assert [answer.status_code for answer in answers] == [status, status]
    for chosen in ({"assignment": other.assignment}, {"unit": "none"}, {"example": course.assignment}):
        assert page.browser.post(address, data=chosen).status_code == 404
    course.clock(9 * 60)
    assert "has run out" in page.browser.get(address).text


def test_a_choice_goes_back_only_to_the_lms(course):
    for settings, wanted in (
        ({"deep_link_return_url": "https://evil.example/"}, (403, "host")),
        ({"deep_link_return_url": "javascript:alert(1)"}, (403, "host")),
        ({"deep_link_return_url": course.lms.address, "accept_types": ["file"]}, (400, "types")),
    ):
        assert refusal(course.launch("teacher", changes={SETTINGS: settings})) == wanted


def test_a_link_to_a_deleted_assignment_says_so(course):
    ok(course.teacher.delete(f"/api/assignments/{course.assignment}"))
    assert "has been deleted" in course.launch("teacher", course.link).text
    assert refusal(course.launch("ann", course.link)) == (404, "not_set_up")


def copied(campus, old="lp", new="next", teacher="teacher"):
    campus.lms.enrol(teacher, "instructor", new)
    campus.lms.enrol("ann", course=new)
    return campus.lms.copy_course(old, new)


def assignments(campus, context):
    known = campus.store.lms.courses.at(campus.platform.id, campus.lms.deployment, context)
    return campus.store.homework.of_course(known.course)


def test_a_copied_course_gets_its_own_assignments_and_never_the_old_gradebook(course):
    solve_first_example(*course.working("ann"))
    ok(course.teacher.post(f"{course.api}/assignments", json=course.task | {"title": "Week 3"}))
    _, link = copied(course)
    assert refusal(course.launch("ann", link)) == (403, "not_set_up")
    page = course.launch("teacher", link)
    (copy, later), original = assignments(course, "next"), course.store.homework.get(course.assignment)
    assert (page.url.path, "Ann" in page.text, later.assignment.title) == (f"/assignments/{copy.id}", False, "Week 3")
    assert (copy.problems, copy.secret != original.secret) == (original.problems, True)

    course.slips(*(again := course.working("ann", link)))
    solve_first_example(*again)
    course.send_scores()
    assert (course.lms.score(course.link, "ann"), course.lms.score(link, "ann")) == (2, 1.8)
    course.launch("teacher", link)
    assert len(assignments(course, "next")) == 2


def test_copies_of_past_assignments_wait_for_dates_and_keep_their_time_of_day(campus):
    course = campus.set_up(due="2020-01-10T22:00Z")
    ok(course.teacher.put(course.api, json={"title": "LP", "time_zone": "Europe/Paris", "book": "taha"}))
    parts = [OWN | {"void": "left-out"}, OWN | {"stands_in_for": 1}]
    second = course.task | {"opens": "2020-01-11T09:00", "due": "2020-01-17T23:00", "parts": parts}
    ok(course.teacher.post(f"{course.api}/assignments", json=second))
    home, link = copied(course)
    page = course.launch("teacher", home)
    assert "2 assignments of an earlier course need new dates" in text_of(page)
    assert course.launch("teacher", link).url.path == page.url.path
    assert refusal(course.launch("ann", link)) == (404, "not_set_up")
    dating = f"/api{page.url.path}/lms/copies"
    assert page.browser.post(dating, json={"first_due": "2021-01-01"}).status_code == 422
    for _ in "12":
        ok(page.browser.post(dating, json={"first_due": "2090-07-01"}))
    first, last = (each.assignment for each in assignments(course, "next"))
    times = [f"{time:%Y-%m-%d %H:%M}" for time in (first.due, last.opens, last.due)]
    assert (times, len(last.parts)) == (["2090-07-01 21:00", "2090-07-02 07:00", "2090-07-08 21:00"], 1)
    assert course.store.courses.get(page.url.path.rpartition("/")[2]).book == "taha"
    course.working("ann", link)


def test_a_copy_of_a_copy_has_the_latest_terms_edits(course):
    _, link = copied(course)
    edited = course.launch("teacher", link).url.path
    ok(course.teacher.put(f"/api{edited}", json=course.task | {"title": "Edited"}))
    ok(course.teacher.delete(course.api))
    _, link = copied(course, "next", "third")
    page = course.launch("teacher", link)
    (copy,) = assignments(course, "third")
    assert (page.url.path, copy.assignment.title) == (f"/assignments/{copy.id}", "Edited")


def test_someone_elses_link_copies_only_what_its_students_have_seen(course):
    unseen = [{"opens": "2098-01-01T00:00"}, {"time_limit": 30}]
    named = [ok(course.teacher.post(f"{course.api}/assignments", json=course.task | each))["id"] for each in unseen]
    _, link = copied(course, teacher="successor")
    for key in (*named, Classroom(course.app, "outside").assignment):
        made_up = course.lms.add_link("next", custom={"assignment": key}, out_of=2)
        assert refusal(course.launch("successor", made_up)) == (404, "not_copied")
    page = course.launch("successor", link)
    assert [f"/assignments/{each.id}" for each in assignments(course, "next")] == [page.url.path]
    assert page.browser.get(f"/api/assignments/{course.assignment}/grades").status_code == 404


def test_a_copy_that_is_deleted_stays_deleted(course):
    home, link = copied(course)
    ok(course.teacher.delete(f"/api{course.launch('teacher', link).url.path}"))
    assert (course.launch("teacher", home).status_code, course.launch("teacher", link).status_code) == (200, 404)
    assert assignments(course, "next") == []


@pytest.mark.parametrize("client_id", [CLIENT, "registered again"])
def test_after_a_new_installation_nothing_is_copied_and_an_instructor_can_go_on_as_before(course, client_id):
    solve_first_example(*course.working("ann"))
    course.lms.enrol("colleague", "instructor")
    course.launch("colleague", course.home)
    course.store.lms.platforms.remove(course.platform)
    course.lms.client, course.lms.deployment = client_id, "again"
    course.platform = course.platform.model_copy(update={"client_id": client_id, "deployments": ("again",)})
    course.store.lms.platforms.save(course.platform)
    page = course.launch("colleague", course.link)
    ok(page.browser.post(f"/api{page.url.path}/assignments", json=course.task))
    page = course.launch("colleague", course.link)
    assert ("Go on with “Course LP”" in page.text, len(assignments(course, "lp"))) == (True, 1)
    assert refusal(course.launch("ann", course.link)) == (404, "not_set_up")
    ok(page.browser.put(f"/api{page.url.path}/lms/course", json={"id": course.course}))
    course.send_scores()
    assert (course.lms.score(course.link, "ann"), "2 of 2" in course.launch("ann", course.link).text) == (2, True)


def test_a_link_to_what_is_not_open_yet_shows_when_it_opens(campus):
    course = campus.set_up(opens="2098-01-01T09:00")
    page = course.launch("ann", course.link)
    assert (page.url.fragment, f'id="{course.assignment}"' in page.text) == (course.assignment, True)
    assert "Opens Wed 01 Jan 2098" in page.text


def test_a_copy_keeps_the_textbook_that_was_chosen_for_it(course):
    ok(course.teacher.put(course.api, json={"title": "LP", "time_zone": "Europe/Paris", "book": "taha"}))
    home, link = copied(course, teacher="successor")
    page = course.launch("successor", home)
    ok(page.browser.put(f"/api{page.url.path}", json={"title": "LP", "book": "vanderbei"}))
    course.launch("successor", link)
    copy = course.store.courses.get(page.url.path.rpartition("/")[2])
    assert (copy.book, copy.time_zone) == ("vanderbei", "Europe/Paris")
