import pytest
from fastapi.testclient import TestClient

from classroom import PASSWORD, Classroom, instructor, ok, text_of


@pytest.fixture
def room(client):
    return Classroom(client.app)


def invitation(room, role="assistant", by=None):
    link = ok((by or room.teacher).post(f"{room.course_address}/invitations", json={"role": role}))["link"]
    return link.replace("/invitations", "/api/invitations")


def roles(room):
    return {member.name: member.role for member in room.app.state.store.staff.members(room.course)}


def test_an_invitation_works_once_and_looking_at_it_or_the_owners_own_try_does_not_use_it(room, stranger):
    address, account = invitation(room), {"name": "helper", "password": PASSWORD, "new_account": True}
    assert "as an assistant" in text_of(stranger.get(address.replace("/api", "")))
    ok(room.teacher.post(address, json={}))
    assert stranger.post(address, json=account | {"name": "Teacher"}).json()["error"]["field"] == "name"
    assert ok(stranger.post(address, json=account)) == {"id": room.course}
    assert TestClient(room.app).post(address, json=account | {"name": "second"}).status_code == 404
    assert roles(room) == {"helper": "assistant", "teacher": "owner"}


def test_an_existing_account_accepts_with_its_password_or_signed_in(room, stranger):
    other = instructor(room.app, "other")
    address = invitation(room)
    assert stranger.post(address, json={}).status_code == 401
    assert stranger.post(address, json={"name": "other", "password": "a wrong password"}).status_code == 401
    ok(stranger.post(address, json={"name": "other", "password": PASSWORD}))
    ok(other.post(invitation(room, "instructor"), json={}))
    assert roles(room)["other"] == "instructor"


def test_an_invitation_ends_after_a_week_or_when_it_or_its_sender_is_withdrawn(room, clock):
    other, second_owner = instructor(room.app, "other"), room.colleague("second", "owner")
    withdrawn, staff = invitation(room), room.app.state.store.staff
    ok(room.teacher.delete(f"{room.course_address}/invitations/{staff.invitations(room.course)[0].id}"))
    orphan, old = invitation(room, by=second_owner), invitation(room)
    ok(room.teacher.delete(f"{room.course_address}/instructors/{staff.members(room.course)[0].id}"))
    assert [other.post(address, json={}).status_code for address in (withdrawn, orphan)] == [404, 404]
    clock(7 * 24 * 60 + 1)
    assert (other.post(old, json={}).status_code, roles(room)) == (404, {"teacher": "owner"})


def test_only_someone_invited_to_teach_can_create_courses(room):
    people = [room.colleague(role, role) for role in ("assistant", "instructor")]
    assert [person.post("/api/courses", json={"title": "Mine"}).status_code for person in people] == [403, 201]


def test_a_course_keeps_an_owner(room):
    room.colleague("helper", "instructor")
    owner = room.app.state.store.staff.members(room.course)[1]
    for response in (
        room.teacher.delete(f"{room.course_address}/instructors/{owner.id}"),
        room.teacher.post(f"{room.course_address}/instructors", json={"name": "teacher", "role": "assistant"}),
    ):
        assert response.json()["error"]["message"] == "A course needs at least one owner."


def test_an_assistant_is_shown_no_private_link(room):
    assistant, student = room.colleague("helper", "assistant"), room.roster[0]["id"]
    for address in ("", f"/students/{student}", "/grades", "/changes"):
        assert "/in/" not in ok(assistant.get(f"/courses/{room.course}{address}"))
    assert "/in/" in ok(room.teacher.get(f"/courses/{room.course}/students/{student}"))
