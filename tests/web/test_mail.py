"""Links by mail, against a real SMTP server on loopback."""

import email
import email.policy
import re
import socket
import ssl
import time
from contextlib import ExitStack

import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from fastapi.testclient import TestClient

from classroom import Classroom, ok, text_of
from helpers import sql
from pivot_tutor.course.gradebook import Student
from pivot_tutor.course.person import Person
from pivot_tutor.maths.errors import InputError
from pivot_tutor.store.outbox import Letter
from pivot_tutor.web.app import create_app
from pivot_tutor.web.mail import Mailer

SITE, SENDER = "https://tutor.example.edu/lp", "Pivot Tutor <tutor@example.edu>"


class Inbox:
    def __init__(self):
        self.received, self.unknown = [], set()

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.unknown:
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.received.append((envelope.rcpt_tos, email.message_from_bytes(envelope.content, policy=email.policy.SMTP)))
        return "250 OK"

    def links(self):
        return sorted((*to, re.search(r"https\S+", message.get_content())[0]) for to, message in self.received)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@pytest.fixture
def smtp():
    with ExitStack() as running:

        def start(port, **options):
            controller = Controller(inbox := Inbox(), "127.0.0.1", port, server_hostname="localhost", **options)
            controller.start()
            running.callback(controller.stop)
            return inbox

        yield start


@pytest.fixture(scope="module")
def port():
    return free_port()


@pytest.fixture(scope="module")
def mailing_app(location, port):
    return create_app(location, smtp=f"smtp+plain://127.0.0.1:{port}", mail_from=SENDER, site=SITE)


@pytest.fixture
def room(mailing_app, migrated):
    with TestClient(mailing_app):
        room = Classroom(mailing_app)
        ok(room.teacher.put(f"{room.course_address}/mail-domain", json={"domain": "@Example.edu"}))
        yield room


def delivered(database):
    for _ in range(2000):
        if not sql(database, "select 1 from mail where state in ('waiting', 'sending')"):
            return
        time.sleep(0.01)
    pytest.fail("The outbox did not empty.")


def mailed(room, database, **body):
    answer = ok(room.teacher.post(f"{room.course_address}/mail", json=body))
    delivered(database)
    return answer


def link_of(room, place):
    return (f"s{place + 1}@example.edu", room.roster[place]["link"].replace("http://testserver", SITE))


def test_each_student_gets_their_own_link_once_and_a_failure_can_be_sent_again(room, database, smtp, port):
    inbox = smtp(port)
    inbox.unknown.add("s2@example.edu")
    ok(room.teacher.post(f"{room.course_address}/roster", content="No Address"))
    assert mailed(room, database) == {"queued": 3, "without_address": ["No Address"]}
    assert inbox.links() == [link_of(room, 0), link_of(room, 2)]
    assert "2 sent, 1 failed. =1+1: Refused: 550 No such user" in text_of(room.teacher.get(f"/courses/{room.course}"))
    inbox.unknown.clear()
    assert mailed(room, database)["queued"] == 1
    assert inbox.links() == [link_of(room, place) for place in range(3)]
    assert any("Hello Zoë Müller," in message.get_content() for _, message in inbox.received)


def test_a_mail_server_that_is_down_loses_nobody(room, database, smtp, port):
    mailed(room, database)
    assert "0 sent, 3 failed" in text_of(room.teacher.get(f"/courses/{room.course}"))
    inbox = smtp(port)
    mailed(room, database)
    assert len(inbox.received) == 3


def test_what_was_waiting_when_the_server_stopped_is_sent_when_it_starts(mailing_app, database, smtp, port):
    inbox = smtp(port)
    with TestClient(mailing_app):
        room = Classroom(mailing_app)
    sql(database, f"insert into mail values ('{room.roster[0]['id']}', 's1@example.edu', 'sending', 0, '')")
    with TestClient(mailing_app):
        delivered(database)
    assert inbox.links() == [link_of(room, 0)]


def test_asking_for_a_lost_link_tells_nobody_who_is_enrolled(room, database, smtp, port):
    inbox, asker = smtp(port), TestClient(room.app, headers={"Host": "elsewhere.test"})
    ok(room.teacher.put(f"{room.course_address}/students/{room.roster[1]['id']}/dropped", json={"dropped": True}))
    answers = {}
    for address in ("S1@example.edu", "s2@example.edu", "s9@example.edu", "s%@example.edu", "s1@example.edu.test"):
        answers[address] = []
        for _ in range(4):
            response = asker.post("/api/lost-link", json={"address": address})
            answers[address].append((response.status_code, response.text))
            delivered(database)
    assert [[status for status, _ in each] for each in answers.values()] == [[204, 204, 204, 429]] * 5
    assert len(set(map(tuple, answers.values()))) == 1
    assert inbox.links() == [link_of(room, 0)] * 3


def test_a_link_never_goes_to_a_classmates_address_that_someone_typed(room, database, smtp, port):
    inbox, code = (
        smtp(port),
        ok(room.teacher.put(room.course_address, json={"title": "LP", "joinable": True}))["join_code"],
    )
    ok(TestClient(room.app).post("/api/join", json={"code": code, "name": "Typo", "identifier": "s1@example.edu"}))
    assert mailed(room, database)["without_address"] == ["Typo"]
    ok(TestClient(room.app).post("/api/lost-link", json={"address": "s1@example.edu"}))
    delivered(database)
    assert inbox.links() == [link_of(room, place) for place in (0, 0, 1, 2)]
    assert ok(room.teacher.get(f"{room.course_address}/links.csv")).count("s1@example.edu,http") == 1


def test_one_caller_cannot_ask_about_a_whole_campus(room):
    asker = TestClient(room.app)
    statuses = [asker.post("/api/lost-link", json={"address": f"{k}@x.test"}).status_code for k in range(61)]
    assert statuses == [204] * 60 + [429]


def test_without_smtp_settings_the_server_says_so(client):
    room = Classroom(client.app)
    for address, body in ((f"{room.course_address}/mail", {}), ("/api/lost-link", {"address": "a@x.test"})):
        assert room.teacher.post(address, json=body).json()["error"]["code"] == "no_mail"


def letter(address="ann@x.test", course="LP"):
    return Letter(Student("s", "c", Person(name="Ann"), "link"), address, course)


def test_what_people_typed_adds_no_header_and_no_recipient(smtp):
    inbox = smtp(port := free_port())
    letters = [
        letter("a@x.test, b@x.test"),
        letter("a@x.test\r\nBcc: b@x.test"),
        letter("@"),
        letter(course="LP\u2028Bcc: b"),
    ]
    failures = Mailer(f"smtp+plain://127.0.0.1:{port}", SENDER, SITE).send(letters)
    assert failures == ["That is not an e-mail address."] * 3 + [""]
    ((to, message),) = inbox.received
    assert (to, message["Bcc"], message["Subject"]) == (["ann@x.test"], None, "Your homework link for LP Bcc: b")


@pytest.mark.filterwarnings("ignore:Session.login_data", "ignore:Requiring AUTH while not requiring TLS")
@pytest.mark.parametrize("scheme", ["smtp", "smtps"])
def test_the_password_goes_only_over_tls_to_a_server_that_is_trusted(smtp, scheme, tmp_path, monkeypatch):
    authority, context, passwords = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH), []
    authority.issue_cert("127.0.0.1").configure_cert(context)

    def authenticator(server, session, envelope, mechanism, given):
        passwords.append(given.password)
        return AuthResult(success=True)

    tls = {"tls_context" if scheme == "smtp" else "ssl_context": context, "auth_require_tls": False}
    inbox = smtp(port := free_port(), authenticator=authenticator, auth_required=True, **tls)
    mailer = Mailer(f"{scheme}://tutor:p%40ss@127.0.0.1:{port}", SENDER, SITE)
    assert ("certificate" in mailer.send([letter()])[0], passwords) == (True, [])
    authority.cert_pem.write_to_path(tmp_path / "authority.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
    assert (mailer.send([letter()]), passwords, len(inbox.received)) == ([""], [b"p@ss"], 1)


def test_a_server_that_offers_no_tls_is_sent_nothing(smtp):
    inbox = smtp(port := free_port())
    assert ("STARTTLS" in Mailer(f"smtp://127.0.0.1:{port}", SENDER, SITE).send([letter()])[0], inbox.received) == (
        True,
        [],
    )


@pytest.mark.parametrize(
    ("settings", "flag"),
    [
        (("localhost:25", SENDER, SITE), "--smtp"),
        (("smtp://localhost:mail", SENDER, SITE), "--smtp"),
        (("smtp://localhost", "", SITE), "--mail-from"),
        (("smtp://localhost", SENDER, ""), "--site"),
    ],
)
def test_settings_that_cannot_work_are_refused_by_name(settings, flag):
    with pytest.raises(InputError, match=flag):
        Mailer(*settings)
