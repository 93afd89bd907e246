"""Allowing an LMS, our keys, and the limits on what is asked of it."""

import asyncio
import json
import time

import jwt
import pytest
from starlette.responses import JSONResponse, RedirectResponse, Response, StreamingResponse
from typer.testing import CliRunner

from campus import SITE, refusal
from classroom import ok, solve_first_example
from lms import TOOL
from pivot_tutor import cli
from pivot_tutor.maths.errors import InputError
from pivot_tutor.web.lti import client as requests
from pivot_tutor.web.lti import signing
from pivot_tutor.web.lti.signing import new_key


@pytest.fixture
def run(client, database):
    def run(command):
        result = CliRunner().invoke(cli.app, [*command.split(), "--database", database])
        if isinstance(result.exception, InputError):
            return result.exception.message
        return result.output.strip()

    return run


@pytest.fixture
def register(client, lms, run):
    address = run(f"invite-platform --host {lms.address}/courses/1 --site {SITE}/").split()[-1]

    def register(configuration=f"{lms.address}/configuration", address=address):
        return client.get(address, params={"openid_configuration": configuration, "registration_token": "may-register"})

    return register


def test_an_invitation_registers_one_lms_once(client, lms, register, run):
    assert refusal(register(address="/lti/register/guessed")) == (403, "invitation")
    assert (refusal(register("")), lms.asked) == ((400, "registration"), {})
    assert "Pivot Tutor is registered" in ok(register())
    (platform,) = client.app.state.store.lms.platforms.all()
    assert platform.model_dump(mode="json", exclude_defaults=True) == lms.registration() | {"hosts": [lms.address]}
    assert lms.tool["redirect_uris"] == [f"{SITE}/lti/launch"]
    assert (refusal(register()), lms.asked["registrations"]) == ((403, "invitation"), 1)


def test_an_invitation_lasts_a_week(register, clock):
    clock(7 * 24 * 60 + 1)
    assert refusal(register()) == (403, "invitation")


def test_a_registration_that_fails_says_why_and_can_be_tried_again(client, lms, register, run):
    other = lms.address.replace("localhost", "127.0.0.1")
    assert (f"this is at {other}" in register(f"{other}/configuration").text, lms.asked) == (True, {})
    urls = f"--auth-url {other} --token-url {other} --keys-url {other}"
    run(f"add-platform --issuer {lms.address}/taken --client-id 1 --deployment 1 {urls}")
    good = {"issuer": lms.address, "authorization_endpoint": lms.address, "token_endpoint": lms.address}
    good |= {"jwks_uri": lms.address, "registration_endpoint": f"{lms.address}/registrations"}
    for changes, told in (
        ({"registration_endpoint": f"{other}/registrations"}, f"also uses {other}"),
        ({"issuer": "https://other.invalid"}, "also uses https://other.invalid"),
        ({"jwks_uri": "http://lms.invalid/keys"}, "not an https:// address"),
        ({"issuer": f"{lms.address}/taken"}, "with other keys"),
        ({"token_endpoint": None}, "“token_endpoint” is missing"),
    ):
        lms.instead["configuration"].append(JSONResponse(good | changes))
        assert told in register().text
    assert lms.asked["registrations"] == 0
    lms.instead["registrations"] += [Response("token_already_used", 401), JSONResponse({"client_id": 10001})]
    assert "401: token_already_used" in register().text
    assert "send its deployment id" in ok(register())
    assert "deployments  12:ab" in run(f"add-platform --issuer {lms.address} --client-id 10001 --deployment 12:ab")


def test_the_command_line_adds_changes_lists_and_removes_a_platform(run, course):
    which = "--issuer https://canvas.instructure.com --client-id 17"
    assert "give --auth-url, --token-url, --keys-url too" in run(f"add-platform {which} --deployment 1")
    urls = "--deployment 1 --auth-url https://a.invalid/x --token-url https://A.invalid:443 --keys-url"
    assert "must be an https:// address" in run(f"add-platform {which} {urls} http://a.invalid")
    assert "Add it with --host" in run(f"add-platform {which} {urls} https://a.invalid/keys")
    run(f"add-platform {which} --deployment 2 --host https://school.invalid/")
    assert "Either can sign in" in run(f"add-platform {which}0 {urls} https://b.invalid/keys")
    listed = " ".join(run("list-platforms").split())
    assert "deployments 1 2" in listed
    assert "hosts https://a.invalid https://canvas.instructure.com https://school.invalid" in listed

    solve_first_example(*course.working("ann"))
    assert "No LMS has" in run(f"remove-platform --issuer {course.lms.address} --client-id other")
    assert "Removed" in run(f"remove-platform --issuer {course.lms.address} --client-id {course.lms.client}")
    assert refusal(course.browser().get(course.lms.login_address("ann", course.link))) == (403, "platform")
    assert ok(course.teacher.get(f"{course.api}/grades"))["students"][0]["scores"] == [2]


def test_our_key_is_made_once_and_an_old_one_is_published_for_a_week_after_rotation(client, run, clock, monkeypatch):
    def published():
        return [key["kid"] for key in ok(client.get("/lti/keys"))["keys"]]

    def signer():
        return jwt.get_unverified_header(signing.signed(client.app.state.store.lms.keys, {}))["kid"]

    (key,) = ok(client.get("/lti/keys"))["keys"]
    assert (set(key), published()) == ({"kty", "n", "e", "kid", "alg", "use"}, [signer()])
    monkeypatch.setattr(signing, "new_key", new_key)
    run("rotate-key")
    assert published() == [signer(), key["kid"]]
    clock(7 * 24 * 60 + 1)
    (second,) = published()
    run("rotate-key --revoke")
    assert published() == [signer()] != [second]


def test_canvas_gets_a_configuration_with_our_own_addresses(campus):
    found = ok(campus.browser().get("/lti/canvas.json"))
    addresses = [found[name] for name in ("oidc_initiation_url", "target_link_uri", "public_jwk_url")]
    assert addresses == [f"{SITE}/lti/{name}" for name in ("login", "launch", "keys")]
    placements = {each["placement"]: each["message_type"] for each in found["extensions"][0]["settings"]["placements"]}
    assert placements["assignment_selection"] == "LtiDeepLinkingRequest"


def test_a_request_follows_no_redirect_and_has_limits_of_size_and_time(client, lms, monkeypatch):
    async def dripping():
        for _ in range(40):
            yield b" "
            await asyncio.sleep(0.02)

    def told(answer):
        lms.instead["keys"].append(answer)
        with pytest.raises(requests.LmsFailure) as failure:
            client.app.state.tool.client.ask([lms.address], "GET", f"{lms.address}/keys")
        return str(failure.value)

    assert ("answered 307" in told(RedirectResponse("/elsewhere")), lms.asked["elsewhere"]) == (True, 0)
    assert "with a web page" in told(Response("\n<!DOCTYPE html>Back soon"))
    assert "longer than 500,000 bytes" in told(Response(b" " * 500_001))
    monkeypatch.setattr(requests, "SECONDS", 0.1)
    assert "did not answer in time" in told(StreamingResponse(dripping()))
    assert "did not answer in time" in told(lambda: time.sleep(0.4) or Response())


def test_hosted_canvas_registers_at_its_shared_hosts_and_nobody_else_as_it(client, lms, run, monkeypatch):
    def answers(origins, method, url, **sent):
        asked.append(sent.get("json"))
        return requests.Answer(json.dumps(found if method == "GET" else {"client_id": "17"}).encode(), None)

    school, shared, asked = "https://school.instructure.com", "https://sso.canvaslms.com", []
    found = dict.fromkeys(("authorization_endpoint", "token_endpoint", "registration_endpoint"), shared)
    found |= {"issuer": "https://canvas.instructure.com", "jwks_uri": school, "authorization_server": "canvas"}
    found["https://purl.imsglobal.org/spec/lti-platform-configuration"] = {"product_family_code": "canvas"}
    monkeypatch.setattr(client.app.state.tool.client, "ask", answers)
    address = run(f"invite-platform --host {school} --site {SITE}").split()[-1]
    assert "does not have that issuer’s keys" in client.get(address, params={"openid_configuration": shared}).text
    found["jwks_uri"] = shared
    ok(client.get(address, params={"openid_configuration": shared}))
    (platform,) = client.app.state.store.lms.platforms.all()
    assert (school in platform.origins, platform.token_audience) == (True, "")
    assert "assignment_selection" in asked[-1][TOOL]["messages"][0]["placements"]
