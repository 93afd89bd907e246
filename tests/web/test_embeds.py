from classroom import instructor, ok
from helpers import start


def test_what_an_instructor_makes_or_embeds_never_expires(client, clock):
    teacher = instructor(client.app, "teacher")
    made, embedded, other = start(teacher), start(client), start(client)
    asked = ((teacher, embedded), (client, other), (client, made))
    assert [ok(who.post(f"/api/sessions/{state['id']}/embedding"))["kept"] for who, state in asked] == [
        True,
        False,
        True,
    ]
    clock(5 * 365 * 24 * 60)
    client.app.state.store.sessions.expire(60)
    assert [client.get(f"/s/{state['id']}/embed").status_code for state in (made, embedded, other)] == [200, 200, 404]
