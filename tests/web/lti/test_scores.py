"""Scores on their way to the LMS's gradebook."""

from concurrent.futures import ThreadPoolExecutor, wait
from datetime import timedelta

import pytest
from sqlalchemy.exc import OperationalError
from starlette.responses import JSONResponse, Response

from classroom import OWN, ok, solve_first_example, text_of
from helpers import send
from pivot_tutor.store import database, sessions
from pivot_tutor.store.database import moment, now
from pivot_tutor.web.lti.passback import send_due_scores

AGS = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
CANVAS = "https://canvas.instructure.com/lti/submission"


@pytest.fixture(autouse=True)
def still_clock(campus, monkeypatch):
    """Waits are counted in seconds here, so time passes only when a test says."""
    present = [now() * 1_000_000]
    monkeypatch.setattr(database.time, "time_ns", lambda: present[0])
    campus.clock = lambda minutes: present.append(present.pop() + round(minutes * 60e9))


def shown(campus):
    return text_of(campus.teacher.get(f"/assignments/{campus.assignment}"))


def sent(campus, user="ann"):
    return [score.get("scoreGiven") for score in campus.lms.scores[campus.link, user]]


def change(campus, **task):
    ok(campus.teacher.put(f"/api/assignments/{campus.assignment}", json=campus.task | task))


def test_a_score_goes_back_after_a_solution_a_regrade_and_an_override(course):
    course.slips(*(ann := course.working("ann")))
    course.send_scores()
    assert (sent(course), "nothing to send" in shown(course)) == ([], True)
    solve_first_example(*ann)
    assert (course.lms.asked["items"], "waiting Send again : Ann" in shown(course)) == (0, True)
    for step in (
        lambda: None,
        lambda: change(course, title="No other score"),
        lambda: change(course, penalty=0.25),
        lambda: course.override("Ann", 0.5),
        lambda: course.override("Ann", None),
        lambda: change(course, parts=[OWN | {"points": 10}]),
    ):
        step()
        course.send_scores()
    scores = course.lms.scores[course.link, "ann"]
    assert [(s["scoreGiven"], s["scoreMaximum"]) for s in scores] == [(1.8, 2), (1.5, 2), (0.5, 2), (1.5, 2), (9, 10)]
    assert [score[CANVAS]["new_submission"] for score in scores] == [True, False, False, False, False]
    assert len({score["submission"]["submittedAt"] for score in scores}) == 1
    assert (course.lms.asked["token"], "sent 9 Send again" in shown(course)) == (1, True)


def test_an_override_that_is_taken_away_empties_the_cell(course):
    course.launch("ann", course.home), course.launch("teacher", course.link)
    for score in (None, 1, None, None):
        course.override("Ann", score)
        course.send_scores()
    assert sent(course) == [1, None]


@pytest.mark.parametrize("is_opened", [True, False])
def test_earlier_work_is_sent_once_its_link_is_opened_or_its_column_is_found(course, is_opened):
    ann = course.launch("ann", course.home).browser
    solve_first_example(ann, {"id": ok(ann.post(f"/api/assignments/{course.assignment}/start"))["sessions"][0]})
    assert "No score goes to the LMS yet for Week 2." in text_of(course.teacher.get(f"/courses/{course.course}/grades"))
    if is_opened:
        course.launch("teacher", course.link)
    else:
        course.app.state.jobs._sync_a_course()
    course.send_scores()
    assert sent(course) == [2]


@pytest.mark.parametrize("late_credit", [0, 0.5])
def test_steps_of_an_unfinished_problem_are_held_back_until_the_deadline(campus, late_credit):
    due = (moment(now()) + timedelta(hours=1)).isoformat()
    course = campus.set_up(scoring="steps", due=due, late_credit=late_credit)
    course.lms.enrol("absent")
    course.launch("absent", course.home)
    ok(send(*course.working("ann"), "pivot", enter="x1", leave="w1"))
    course.send_scores(3500)
    assert sent(course) == []
    course.send_scores(200)
    assert (sent(course), sent(course, "absent")) == ([0.666667], [])


def test_a_move_and_its_place_in_the_outbox_are_stored_together_or_not_at_all(course, monkeypatch):
    def fail(*_):
        raise OperationalError("", None, Exception("The disk is full."))

    ann, state = course.working("ann")
    monkeypatch.setattr(sessions, "mark_moves", fail)
    assert send(ann, state, "pivot", enter="x1", leave="w1").status_code == 503
    assert ok(ann.get(f"/api/sessions/{state['id']}"))["revision"] == 0


def test_a_busy_or_broken_lms_is_left_alone_for_longer_and_longer(course):
    course.lms.enrol("bob")
    for user in ("ann", "bob"):
        solve_first_example(*course.working(user))
        course.clock(0.001)  # the earlier is sent first
    busy = Response(status_code=429, headers={"retry-after": "120"})
    limited = Response("403 Forbidden (Rate Limit Exceeded)", 403)
    course.lms.instead["items"] += [Response(status_code=502), Response(status_code=503), limited, busy]
    for seconds, asked in ((1, 1), (1, 1), (1, 2), (3, 2), (1, 3), (7, 3), (1, 4), (110, 4)):
        course.send_scores(seconds)
        assert course.lms.asked["items"] == asked
    assert "0 sent, 2 waiting, 0 refused" in shown(course)
    assert "The LMS answered 429" in shown(course)
    course.send_scores(10)
    assert (sent(course), sent(course, "bob"), "2 sent, 0 waiting" in shown(course)) == ([2], [2], True)


def test_a_refusal_is_shown_with_its_reason_until_the_score_is_sent_again(course):
    course.lms.enrol("bob")
    for user in ("ann", "bob"):
        solve_first_example(*course.working(user))
        course.clock(0.001)  # the earlier is sent first
    course.lms.instead["items"].append(JSONResponse({"errors": {"message": "<Still> unpublished"}}, 422))
    course.send_scores()
    course.send_scores(3600)
    assert "refused Send again : Ann The LMS answered 422: <Still> unpublished." in shown(course)
    assert "&lt;Still&gt;" in course.teacher.get(f"/assignments/{course.assignment}").text
    assert "2 refused" in text_of(course.teacher.get(f"/courses/{course.course}/grades"))
    for again, wanted in (({"student": course.students()["Ann"].id}, ([2], [2])), ({}, ([2, 2], [2, 2]))):
        ok(course.teacher.post(f"{course.api}/lms/scores", json=again))
        course.send_scores()
        assert (sent(course), sent(course, "bob")) == wanted


def test_a_token_that_is_ended_early_is_renewed_and_one_that_is_denied_loses_no_score(course):
    solve_first_example(*course.working("ann"))
    course.lms.instead["token"].append(JSONResponse({"error": "invalid_client"}, 401))
    course.send_scores()
    assert "waiting Send again : Ann The LMS gave this server no access" in shown(course)
    course.send_scores(3)
    course.lms.instead["items"].append(Response(status_code=401))
    course.override("Ann", 1)
    course.send_scores()
    assert (sent(course), course.lms.asked["token"]) == ([2, 1], 3)


def test_no_score_or_token_goes_to_a_host_that_is_not_registered(course):
    """It is the same server under another name."""
    other = course.lms.address.replace("localhost", "127.0.0.1")
    page = course.launch("ann", course.link, changes={AGS: {"lineitem": f"{other}/items/{course.link}?type_id=7"}})
    solve_first_example(page.browser, {"id": page.url.path.rpartition("/")[2]})
    course.send_scores()
    assert (course.lms.asked["items"], f"{other}, which is not among its registered hosts" in shown(course)) == (
        0,
        True,
    )
    course.store.lms.platforms.save(course.platform.model_copy(update={"hosts": (other,)}))
    ok(course.teacher.post(f"{course.api}/lms/scores", json={}))
    course.send_scores()
    assert sent(course) == [2]


def test_while_one_worker_sends_a_score_no_other_sends_the_next(course):
    """The grade changes, and a second worker looks, while the LMS is dealing with the first score."""

    def meanwhile():
        course.override("Ann", 1)
        course.clock(0.2)
        looked.append(send_due_scores(course.store, course.app.state.tool.services))

    solve_first_example(*course.working("ann"))
    looked = []
    course.lms.instead["items"].append(meanwhile)
    course.send_scores()
    assert (looked, sent(course)) == ([False], [2, 1])


def test_a_worker_that_stalls_cannot_put_an_old_score_over_a_new_one(course):
    def meanwhile():
        course.override("Ann", 1)
        course.send_scores(31)

    solve_first_example(*course.working("ann"))
    course.lms.instead["items"].append(meanwhile)
    course.send_scores()
    assert (sent(course), course.lms.asked["stale"], "sent 1 Send again" in shown(course)) == ([1], 1, True)


def test_workers_that_race_send_each_score_once_and_a_second_apart(course):
    users = [f"user{k}" for k in range(6)]
    for user in users:
        course.lms.enrol(user)
    ok(course.teacher.post(f"{course.api}/lms/class-list"))
    course.launch("teacher", course.link)
    with ThreadPoolExecutor(4) as workers:
        for score, seconds in ((1, 1), (2, 0), (2, 1)):
            for user in users:
                course.override(user.title(), score)
            course.clock(seconds / 60)
            list(workers.map(course.send_scores, [0] * 4))
    assert ([sent(course, user) for user in users], course.lms.asked["stale"]) == ([[1, 2]] * 6, 0)


def test_a_score_whose_answer_was_lost_is_put_right_even_if_the_grade_goes_back(course):
    solve_first_example(*course.working("ann"))
    course.send_scores()
    course.override("Ann", 1)
    course.lms.instead["items"].append(Response(status_code=504))
    course.send_scores()
    course.override("Ann", None)
    course.send_scores(3)
    assert sent(course) == [2, 2]


def test_each_link_has_its_column_until_it_leads_elsewhere_or_is_forgotten(course):
    second, third = (course.choose(assignment=course.assignment) for _ in "12")
    for link in (second, third):
        course.launch("teacher", link)
    solve_first_example(*course.working("ann"))
    course.send_scores()
    course.lms.links[second].custom = {"unit": "dual"}
    course.launch("ann", second)
    (item,) = (each for each in course.store.lms.line_items.of(course.course) if third in each.url)
    ok(course.teacher.delete(f"/api/assignments/{course.assignment}/lms/{item.id}"))
    course.app.state.jobs._sync_a_course()
    course.override("Ann", 1)
    course.send_scores()
    assert [course.lms.score(link, "ann") for link in (course.link, second, third)] == [1, 2, 2]


def test_a_column_that_is_made_anew_gets_every_score_again(course):
    solve_first_example(*course.working("ann"))
    course.send_scores()
    new = course.lms.add_link()
    course.launch("teacher", course.link, changes={AGS: {"lineitem": f"{course.lms.address}/items/{new}?type_id=7"}})
    course.send_scores()
    assert course.lms.score(new, "ann") == 2


def test_a_link_that_is_given_another_assignment_loses_the_scores_of_the_first(course):
    solve_first_example(*course.working("ann"))
    course.send_scores()
    other = ok(course.teacher.post(f"{course.api}/assignments", json=course.task))["id"]
    for assignment in (other, course.assignment):
        course.lms.links[course.link].custom = {"assignment": assignment}
        course.launch("teacher", course.link)
        course.send_scores()
    assert sent(course) == [2, None, 2]


@pytest.mark.parametrize("status", [500, 401])
def test_a_column_that_fails_is_left_alone_for_a_while_and_holds_up_no_other(course, status):
    course.lms.enrol("bob")
    for user in ("ann", "bob"):
        solve_first_example(*course.working(user))
        course.clock(0.001)  # the earlier is sent first
    course.launch("teacher", other := course.choose(assignment=course.assignment))
    course.lms.instead["items"].append(Response(status_code=status))
    course.send_scores()
    assert [course.lms.score(link, user) for link in (course.link, other) for user in ("ann", "bob")] == [
        None,
        None,
        2,
        2,
    ]
    course.send_scores(3)
    assert (sent(course), sent(course, "bob")) == ([2], [2])


def test_canvas_is_told_of_one_submission_when_the_work_is_complete_even_after_a_failure(campus):
    course = campus.set_up(parts=[OWN, OWN])
    ann, first = course.working("ann")
    solve_first_example(ann, first)
    course.send_scores()
    solve_first_example(*course.working("ann"))
    course.lms.instead["items"].append(Response(status_code=503))
    course.send_scores()
    course.send_scores(3)
    course.override("Ann", 1.5)
    course.send_scores()
    told = [
        (score["activityProgress"], score[CANVAS]["new_submission"]) for score in course.lms.scores[course.link, "ann"]
    ]
    assert told == [("InProgress", False), ("Completed", True), ("Completed", False)]


def test_a_link_that_is_first_opened_during_a_move_does_not_miss_it(course, monkeypatch):
    """PostgreSQL could let the new column's score be worked out between the move's marking and its commit."""

    def opens_the_link():
        course.launch("teacher", course.link)
        course.send_scores()

    def marks(*given, mark=sessions.mark_moves):
        mark(*given)
        wait([other.submit(opens_the_link)], timeout=0.5)

    ann = course.launch("ann", course.home).browser
    state = {"id": ok(ann.post(f"/api/assignments/{course.assignment}/start"))["sessions"][0]}
    for enter, leave in (("x1", "w1"), ("x3", "w3")):
        ok(send(ann, state, "pivot", enter=enter, leave=leave))
    monkeypatch.setattr(sessions, "mark_moves", marks)
    with ThreadPoolExecutor(1) as other:
        ok(send(ann, state, "claim", status="optimal"))
    assert sent(course) == [2]


def test_a_move_in_a_session_that_this_process_has_not_cached_is_sent_too(course, monkeypatch):
    ann = course.working("ann")
    course.send_scores()
    monkeypatch.setattr(course.store.sessions, "at_hand", lambda _: None)
    solve_first_example(*ann)
    course.send_scores()
    assert sent(course) == [2]


def test_a_quiz_that_is_started_and_left_scores_nothing_when_its_time_is_up(campus):
    course = campus.set_up(time_limit=5)
    ann = course.launch("ann", course.link).browser
    course.send_scores()
    ok(ann.post(f"/api/assignments/{course.assignment}/start"))
    course.send_scores()
    assert sent(course) == []
    course.send_scores(302)
    assert sent(course) == [0]


def test_a_merge_while_a_score_is_being_worked_out_does_not_empty_the_cell(course, monkeypatch):
    def merged_meanwhile(*given, take=course.store.lms.scores.take):
        taken, students = take(*given), course.students()
        if "Ann" in students:
            course.store.rosters.merge(students["Earlier"], students["Ann"], "teacher")
        return taken

    ok(course.teacher.post(f"{course.api}/roster", content="Earlier"))
    solve_first_example(*course.working("ann"))
    course.send_scores()
    course.override("Ann", 1)
    monkeypatch.setattr(course.store.lms.scores, "take", merged_meanwhile)
    course.send_scores()
    course.send_scores(31)
    assert sent(course) == [2, 1]


def test_an_extension_does_not_take_a_score_out_of_the_lms(campus):
    course = campus.set_up(scoring="steps", due=(moment(now()) + timedelta(hours=1)).isoformat())
    ok(send(*(ann := course.working("ann")), "pivot", enter="x1", leave="w1"))
    course.send_scores(3700)
    change(course, due="2099-01-01T00:00")
    ok(send(*ann, "pivot", enter="x3", leave="w3"))
    course.send_scores()
    ok(course.teacher.post(f"{course.api}/lms/scores", json={}))
    course.send_scores()
    change(course, due="2099-01-01T00:00", parts=[OWN | {"points": 3}])
    course.send_scores()
    assert sent(course) == pytest.approx([2 / 3, 2 / 3, 2 / 3, 1], abs=1e-5)


def test_an_override_of_unfinished_work_leaves_nothing_behind_nor_does_one_that_was_refused(campus):
    course = campus.set_up(scoring="steps")
    ok(send(*course.working("ann"), "pivot", enter="x1", leave="w1"))
    course.lms.instead["items"].append(Response(status_code=422))
    for score in (0.5, None, 0.25, None):
        course.override("Ann", score)
        course.send_scores()
    assert sent(course) == [0.25, None]


def test_a_column_is_followed_by_the_lmss_list_and_outlasts_its_assignment(course):
    def synced():
        ok(course.teacher.post(f"{course.api}/lms/class-list"))
        course.send_scores()
        return [course.lms.score(link, "ann") for link in (course.link, second)]

    solve_first_example(*course.working("ann"))
    second = course.choose(assignment=course.assignment)
    assert synced() == [2, 2]
    other = ok(course.teacher.post(f"{course.api}/assignments", json=course.task))["id"]
    ok(course.teacher.delete(f"/api/assignments/{course.assignment}"))
    course.lms.links[second].resource = other
    assert synced() == [2, None]
