"""An LMS on another loopback site. lti1p3platform makes its messages and checks ours.

What that library leaves unchecked is asserted here, and a failed assertion is kept in `faults`. It has no dynamic
registration, so that part is written here, after Moodle's.
"""

import json
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from html import escape
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlencode

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.response import generate_next_link
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
ROLES = {
    "student": [f"{ROLE}#Learner"],
    "instructor": [f"{ROLE}#Instructor"],
    "assistant": [f"{ROLE}#Instructor", f"{ROLE}/Instructor#TeachingAssistant"],
    "observer": [f"{ROLE}#Mentor", "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"],
}
CLIENT, DEPLOYMENT = "client-1", "deployment-1"


@cache
def key_pair(_name, bits=2048):
    """The private key is an object, since reading one from text takes 50 ms each time."""
    key = rsa.generate_private_key(65537, bits)
    public = key.public_key().public_bytes(serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo)
    return key, public.decode()


@dataclass
class Link:
    course: str
    title: str = "Pivot Tutor"
    url: str = ""
    custom: dict = field(default_factory=dict)
    out_of: float | None = None
    resource: str | None = None


class Registered(Registration):
    def get_kid(self):
        return self.get_jwks()[0]["kid"]


class Platform(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, lms):
        tool, (private, public) = lms.tool, lms.key
        registration = Registered().set_iss(lms.address).set_client_id(lms.client).set_deployment_id(lms.deployment)
        registration.set_platform_private_key(private).set_platform_public_key(public)
        if tool:
            registration.set_oidc_login_url(tool["initiate_login_uri"]).set_tool_key_set_url(tool["jwks_uri"])
            registration.set_launch_url(tool[TOOL]["target_link_uri"])
            registration.set_deeplink_launch_url(tool[TOOL]["messages"][0]["target_link_uri"])
        self._registration, self.fetch_public_key = registration, lms.fetch_keys or self.fetch_public_key

    def get_registration_by_params(self):
        return self._registration


class Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data):
        return launch_data


class Gradebook(AssignmentsGradesService):
    find_lineitem = create_lineitem = update_lineitem = delete_lineitem = get_results = None

    def find_lineitems(self, course):
        items = [
            {"id": f"{self.lms.address}/items/{key}?type_id=7", "label": link.title, "scoreMaximum": link.out_of}
            | {"resourceLinkId": key, "resourceId": link.resource}
            for key, link in self.lms.links.items()
            if link.course == course and link.out_of
        ]
        return {"content": items, "has_next": False}

    def update_score(self, line_item_id, score):
        return self.lms.record(line_item_id, score)


class ClassList(NamesRoleProvisioningService):
    def get_context_by_id(self):
        return Context(id=self.course, label="LP", title="LP")

    def get_member_data_page(self, page, limit):
        people = list(self.lms.courses[self.course].items())
        members = [
            {"user_id": user, "roles": ROLES[role], **self.lms.people[user]}
            for user, role in people[(page - 1) * limit : page * limit]
        ]
        return {"content": members, "has_next": page * limit < len(people)}


class Lms:
    """An ASGI application. Give it its `address` once it is served."""

    def __init__(self):
        self.address = None
        self.reset()

    def reset(self):
        self.client, self.deployment, self.key = CLIENT, DEPLOYMENT, key_pair("first")
        self.tool, self.fetch_keys, self.clock = None, None, time.time
        self.people, self.courses, self.links = {}, defaultdict(dict), {}
        self.history, self.hints, self.assertions = {}, {}, set()
        self.scores = defaultdict(list)  # by link and user, all that were accepted
        self.asked, self.faults = Counter(), []
        self.instead = defaultdict(list)  # by route, answers or functions that come before its own

    def enrol(self, user, role="student", course="lp", **told):
        self.courses[course][user] = role
        self.people[user] = {"name": user.title(), "email": f"{user}@example.edu"} | self.people.get(user, {}) | told

    def add_link(self, course="lp", **link):
        self.links[key := f"link-{len(self.links) + 1}"] = Link(course, **link)
        return key

    def copy_course(self, course, new):
        """As an LMS does: the links have new ids, and name what they named before."""
        self.history[new] = [course, *self.history.get(course, ())]
        old = [link for link in self.links.values() if link.course == course]
        return [self.add_link(**vars(link) | {"course": new}) for link in old]

    def score(self, link, user):
        return (self.scores[link, user] or [{}])[-1].get("scoreGiven")

    def registration(self):
        urls = {"auth_url": "/auth", "token_url": "/token", "keys_url": "/keys"}
        ids = {"issuer": self.address, "client_id": self.client, "deployments": [self.deployment]}
        return ids | {name: self.address + path for name, path in urls.items()}

    def login_address(self, user, link=None, course="lp"):
        """With no link, it is for choosing one."""
        self.hints[hint := f"hint {len(self.hints)}&"] = link, self.links[link].course if link else course
        login = Login(None, Platform(lms=self))
        login.set_lti_message_hint(hint)
        return login.initiate_login(user)

    def launch_form(self, query):
        """Its answer to an authentication request."""
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert {name: query[name] for name in fixed} == fixed
        assert query["redirect_uri"] in self.tool["redirect_uris"]
        user, (key, course) = query["login_hint"], self.hints[query["lti_message_hint"]]
        self.hints[query["lti_message_hint"]] = None  # in Moodle too it works once
        launch, told = Launch(SimpleNamespace(get_data=query), Platform(lms=self)), dict(self.people[user])
        launch.set_user_data(user, ROLES[self.courses[course][user]], told.get("name"), told.get("email"))
        launch.set_launch_context_claim(course, context_title=f"Course {course.upper()}")
        launch.set_nrps(f"{self.address}/members/{course}")
        launch.set_extra_claims({"iat": int(self.clock()), "exp": int(self.clock()) + 300})
        launch.set_id_token_expiration(None)  # which would go by a clock that no test can move
        known = {"$Context.id.history": ",".join(self.history.get(course, ()))}
        custom = {name: known.get(value, value) for name, value in self.tool[TOOL]["custom_parameters"].items()}
        if link := self.links.get(key):
            launch.set_resource_link_claim(key, title=link.title)
            launch.set_launch_url(link.url)
            item = link.out_of and f"{self.address}/items/{key}?type_id=7"
            launch.set_ags(f"{self.address}/columns/{course}", item, allow_creating_lineitems=False)
        else:
            launch.set_dl(f"{self.address}/chosen/{course}", extra_data=f"data of {course}")
        launch.set_custom_parameters_claim(custom | (link.custom if link else {}))
        return launch.lti_launch()

    def take_links(self, course, token):
        items = Platform(lms=self).validate_deeplinking_resp({"JWT": token})
        claims = jwt.decode(token, options={"verify_signature": False})
        assert (claims["iss"], claims["aud"], claims[LTI + "version"]) == (self.client, self.address, "1.3.0")
        assert (claims[LTI + "deployment_id"], bool(claims["nonce"])) == (self.deployment, True)
        assert claims["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == f"data of {course}"
        assert 0 < claims["exp"] - claims["iat"] < 600
        return [
            self.add_link(
                course,
                **{name: item[name] for name in ("title", "url", "custom")},
                out_of=item.get("lineItem", {}).get("scoreMaximum"),
                resource=item.get("lineItem", {}).get("resourceId"),
            )
            for item in items
        ]

    def record(self, link, score):
        stamp, known = datetime.fromisoformat(score["timestamp"]), self.scores[link, score["userId"]]
        assert stamp.tzinfo
        assert "." in score["timestamp"]
        assert stamp.timestamp() <= self.clock()
        assert score["activityProgress"] in ("Initialized", "Started", "InProgress", "Submitted", "Completed")
        assert score["gradingProgress"] == ("FullyGraded" if "scoreGiven" in score else "NotReady")
        assert "scoreGiven" not in score or (score["scoreGiven"] >= 0 and score["scoreMaximum"] > 0)
        # Moodle compares whole seconds.
        if known and int(stamp.timestamp()) <= int(datetime.fromisoformat(known[-1]["timestamp"]).timestamp()):
            self.asked["stale"] += 1
            return UpdateScoreStatus.OLD_TIMESTAMP
        known.append(score)
        return UpdateScoreStatus.SUCCESS

    async def __call__(self, scope, receive, send):
        if scope["type"] == "http":
            request = Request(scope, receive)
            response = await run_in_threadpool(self.answer, request, await request.body())
            await response(scope, receive, send)

    def answer(self, request, body):
        route, *rest = request.url.path.strip("/").split("/")
        self.asked[route] += 1
        if self.instead[route]:
            instead = self.instead[route].pop(0)
            if response := instead if isinstance(instead, Response) else instead():
                return response
        fields = dict(request.query_params) | dict(parse_qsl(body.decode()))
        try:
            serve = getattr(self, f"serve_{route}", lambda *_: Response(status_code=404))
            return serve(SimpleNamespace(method=request.method, headers=request.headers, body=body), fields, *rest)
        except Exception as error:
            self.faults.append(error)
            raise

    def serve_configuration(self, request, fields):
        endpoints = {"authorization_endpoint": "/auth", "token_endpoint": "/token", "jwks_uri": "/keys"}
        endpoints["registration_endpoint"] = "/registrations"
        return JSONResponse({"issuer": self.address} | {name: self.address + path for name, path in endpoints.items()})

    def serve_registrations(self, request, fields):
        tool = json.loads(request.body)
        assert request.headers["authorization"] == "Bearer may-register"
        assert (tool["response_types"], tool["token_endpoint_auth_method"]) == (["id_token"], "private_key_jwt")
        assert (tool["application_type"], set(tool["grant_types"])) == ("web", {"implicit", "client_credentials"})
        assert tool[TOOL]["domain"] in tool[TOOL]["target_link_uri"]
        self.tool = tool
        return JSONResponse(tool | {"client_id": self.client, TOOL: tool[TOOL] | {"deployment_id": self.deployment}})

    def serve_keys(self, request, fields):
        return JSONResponse(Platform(lms=self).get_jwks())

    def serve_token(self, request, fields):
        assert fields["client_assertion_type"] == "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
        assert set(fields["scope"].split()) <= set(self.tool["scope"].split())
        claims = jwt.decode(fields["client_assertion"], options={"verify_signature": False})
        assert (claims["iss"], claims["sub"], claims["aud"]) == (self.client, self.client, f"{self.address}/token")
        assert claims["iat"] <= self.clock() < claims["exp"] < claims["iat"] + 600
        assert claims["jti"] not in self.assertions
        self.assertions.add(claims["jti"])
        platform = Platform(lms=self)
        platform._jwt_verify_options |= {"verify_iat": False}  # done above, by a clock that a test can move
        return JSONResponse(platform.get_access_token(fields))

    def serve_items(self, request, fields, link, service):
        assert (service, fields["type_id"]) == ("scores", "7")
        assert request.headers["content-type"] == "application/vnd.ims.lis.v1.score+json"
        request.json = json.loads(request.body)
        if self.courses[self.links[link].course].get(request.json["userId"]) != "student":
            return JSONResponse({"errors": {"message": "User not found in course or is not a student"}}, 422)
        gradebook = Gradebook(request, Platform(lms=self), f"{self.address}/items")
        gradebook.lms = self
        return Response(status_code=gradebook.handle_resp(gradebook.handle_update_score, line_item_id=link).code)

    def serve_columns(self, request, fields, course):
        assert request.headers["accept"] == "application/vnd.ims.lis.v2.lineitemcontainer+json"
        request.get_data = {"course": course}
        gradebook = Gradebook(request, Platform(lms=self), "", allow_creating_lineitems=False)
        gradebook.lms = self
        return JSONResponse(gradebook.handle_get_lineitems().result["content"])

    def serve_members(self, request, fields, course):
        assert request.headers["accept"] == "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        request.get_data = {"page": int(fields.get("page", 1)), "limit": 2}
        listing = ClassList(request, Platform(lms=self), f"{self.address}/members/{course}")
        listing.lms, listing.course = self, course
        found = listing.handle_resp(listing.handle_get_members)
        following = found.result.pop("next", None)
        return JSONResponse(found.result, found.code, {"link": generate_next_link(following)} if following else {})

    def serve_auth(self, request, fields):
        form = self.launch_form(fields)
        return _posting(form.pop("launch_url"), form)

    def serve_chosen(self, request, fields, course):
        added = self.take_links(course, fields["JWT"])
        return HTMLResponse(f"<p>Added {len(added)}.</p><script>parent.postMessage('added', '*')</script>")

    def serve_login(self, request, fields):
        """Canvas and Moodle post this."""
        address, _, query = self.login_address(fields["user"], fields.get("link"), fields["course"]).partition("?")
        return _posting(address, dict(parse_qsl(query)))

    def serve_register(self, request, fields):
        query = urlencode(
            {"openid_configuration": f"{self.address}/configuration", "registration_token": "may-register"}
        )
        return _framing(f"{fields['url']}?{query}")

    def serve_open(self, request, fields):
        """A page of a course, with a link's content or the dialog that adds one."""
        address = f"/login?{urlencode({'course': 'lp'} | fields)}"
        return RedirectResponse(address) if "tab" in fields else _framing(address)

    def serve_frame(self, request, fields):
        return _framing(fields["url"])

    def serve_gradebook(self, request, fields):
        rows = [
            f"<li>{escape(self.people[user]['name'])}, {escape(self.links[link].title)}: {self.score(link, user)}"
            for (link, user), sent in self.scores.items()
            if sent
        ]
        return HTMLResponse(f"<h1>Gradebook</h1><ul>{''.join(rows)}</ul>")


def _posting(address, fields):
    inputs = "".join(f'<input type="hidden" name="{name}" value="{escape(value)}">' for name, value in fields.items())
    form = f'<form method="post" action="{escape(address)}">{inputs}</form>'
    return HTMLResponse(f"{form}<script>document.forms[0].submit()</script>")


def _framing(address):
    """Its title is the last message that the frame has sent."""
    listener = "<script>onmessage = ({data}) => document.title = data.subject ?? data</script>"
    frame = f'<iframe src="{escape(address)}" style="width: 100%; height: 92vh; border: 0" title="Tool"></iframe>'
    return HTMLResponse(
        f'<meta name="viewport" content="width=device-width"><body style="margin: 0">LMS{frame}{listener}'
    )
