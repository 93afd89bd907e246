"""An LMS and the tutor together, without a browser."""

import json
import re
from html import unescape
from urllib.parse import parse_qsl, urlsplit

import jwt
from fastapi.testclient import TestClient

from classroom import OWN, TASK, ok
from helpers import send
from lms import Platform as TheirPlatform
from pivot_tutor.course.lms import Platform
from pivot_tutor.store.database import now
from pivot_tutor.web.lti.configuration import registration
from pivot_tutor.web.lti.passback import send_due_scores

SITE = "https://tutor.example.edu"


class Campus:
    def __init__(self, app, lms, clock):
        self.app, self.lms, self.clock, self.store = app, lms, clock, app.state.store
        lms.tool, lms.clock = registration(SITE, is_canvas=False), lambda: now() / 1000
        lms.fetch_keys = lambda address: ok(self.browser().get(address))
        self.platform = Platform(**lms.registration())
        self.store.lms.platforms.save(self.platform)
        lms.enrol("teacher", "instructor")
        lms.enrol("ann")
        self.home = lms.add_link()

    def browser(self):
        return TestClient(self.app, SITE)

    def begin(self, browser, user, link=None, course="lp"):
        """The form that the LMS has the browser post."""
        answer = browser.get(self.lms.login_address(user, link, course), follow_redirects=False)
        form = self.lms.launch_form(dict(parse_qsl(urlsplit(answer.headers["location"]).query)))
        return {name: form[name] for name in ("id_token", "state")}

    def launch(self, user, link=None, course="lp", changes=None, browser=None, **request):
        """The page that it ends at, with its `browser`. `changes` are to the claims, which are then signed again."""
        browser = browser or self.browser()
        form = self.begin(browser, user, link, course)
        if changes:
            form["id_token"] = self.signed(claims_of(form) | changes)
        response = post_launch(browser, form, **request)
        response.browser = browser
        return response

    def signed(self, claims, key=None, algorithm="RS256", **header):
        header = {"kid": TheirPlatform(lms=self.lms).get_registration().get_kid()} | header
        claims = {name: value for name, value in claims.items() if value is not None}
        key = self.lms.key[0] if key is None and algorithm != "none" else key
        return jwt.PyJWS().encode(json.dumps(claims).encode(), key, algorithm, header)

    def set_up(self, **task):
        """The course, with an assignment of two points and a link to it."""
        page = self.launch("teacher", self.home)
        self.teacher, self.course = page.browser, page.url.path.rpartition("/")[2]
        self.api, self.task = f"/api/courses/{self.course}", TASK | {"parts": [OWN | {"points": 2}]} | task
        self.assignment = ok(self.teacher.post(f"{self.api}/assignments", json=self.task))["id"]
        self.link = self.choose(assignment=self.assignment)
        return self

    def choose(self, course="lp", user="teacher", **chosen):
        page = self.launch(user, course=course)
        answer = ok(page.browser.post(str(page.url), data=chosen))
        added = self.lms.take_links(course, unescape(re.search('name="JWT" value="([^"]*)', answer)[1]))
        return added[0] if added else None

    def working(self, user, link=None):
        """A student's browser, at the problem that their link leads to."""
        page = self.launch(user, link or self.link)
        assert page.url.path.startswith("/s/"), page.text
        return page.browser, {"id": page.url.path.rpartition("/")[2]}

    def slips(self, browser, state):
        assert not ok(send(browser, state, "pivot", enter="x1", leave="w2"))["feedback"]["accepted"]

    def students(self, course=None):
        return {
            each.person.name: each
            for each in self.store.courses.students(self.store.courses.get(course or self.course))
        }

    def override(self, name, score):
        terms = {} if score is None else {"score": score, "reason": "Oral"}
        ok(self.teacher.put(f"/api/assignments/{self.assignment}/students/{self.students()[name].id}", json=terms))

    def send_scores(self, seconds=1):
        """As the server does when so much time has passed."""
        self.clock(seconds / 60)
        while send_due_scores(self.store, self.app.state.tool.services):
            pass


def claims_of(form):
    return jwt.decode(form["id_token"], options={"verify_signature": False})


def post_launch(browser, form, dest="document", follow_redirects=True):
    sent = {"sec-fetch-site": "cross-site", "sec-fetch-dest": dest, "accept": "text/html"}
    return browser.post("/lti/launch", data=form, headers=sent, follow_redirects=follow_redirects)


def refusal(response):
    """The status and the cause on the page of a launch that was refused."""
    assert "pivot_sign_in" not in response.headers.get("set-cookie", "")
    return response.status_code, re.search(r'data-code="(\w+)"', response.text)[1]
