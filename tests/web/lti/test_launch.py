"""Each check of a launch, broken once."""

import base64
import hmac
import json
from urllib.parse import parse_qsl, urlsplit

import pytest
from starlette.responses import JSONResponse, Response

from campus import SITE, claims_of, post_launch, refusal
from classroom import ok
from lms import CLIENT, LTI, Registration, key_pair
from pivot_tutor.store.database import now


def test_a_login_asks_the_lms_afresh_each_time_and_hands_its_hints_back(campus):
    browser, (address, _, query) = campus.browser(), campus.lms.login_address("teacher", campus.home).partition("?")
    answers = [
        browser.get(f"{address}?{query}", follow_redirects=False),
        browser.post(address, content=query, headers={"sec-fetch-site": "cross-site"}, follow_redirects=False),
    ]
    first, second = (dict(parse_qsl(urlsplit(answer.headers["location"]).query)) for answer in answers)
    assert {name for name in first if first[name] != second[name]} == {"state", "nonce"}
    assert (first["lti_message_hint"], first["login_hint"]) == ("hint 0&", "teacher")
    assert (first["client_id"], first["redirect_uri"]) == (CLIENT, f"{SITE}/lti/launch")


def test_a_login_from_an_unknown_or_unclear_lms_goes_nowhere(campus):
    def login(**fields):
        return campus.browser().get("/lti/login", params={"login_hint": "x"} | fields, follow_redirects=False)

    issuer = campus.lms.address
    assert refusal(login()) == (400, "login")
    assert refusal(login(iss="https://<b>other")) == refusal(login(iss=issuer, client_id="other")) == (403, "platform")
    assert "<b>" not in login(iss="https://<b>other").text
    assert login(iss=issuer).status_code == 302
    campus.store.lms.platforms.save(campus.platform.model_copy(update={"client_id": "2", "deployments": ("two",)}))
    assert refusal(login(iss=issuer)) == (400, "login")
    assert "client_id=2&" in login(iss=issuer, lti_deployment_id="two").headers["location"]


def test_each_wrong_claim_is_refused_with_its_cause(campus):
    present = now() // 1000
    campus.store.lms.platforms.save(campus.platform.model_copy(update={"client_id": "sibling"}))
    cases = [
        ({"iss": "https://other.example.edu"}, 403, "platform"),
        ({"aud": "other", "azp": None}, 403, "platform"),
        ({"aud": [CLIENT, "other"], "azp": "other"}, 403, "platform"),
        ({"aud": "other"}, 401, "audience"),
        ({"aud": [CLIENT, "other"], "azp": None}, 401, "audience"),
        ({"aud": [], "azp": None}, 401, "audience"),
        ({"aud": "sibling", "azp": "sibling"}, 401, "nonce"),
        ({"exp": present - 90}, 401, "expired"),
        ({"iat": present - 3600}, 401, "expired"),
        ({"iat": present + 200}, 401, "early"),
        ({"nbf": present + 200}, 401, "early"),
        ({"exp": "never"}, 400, "claim"),
        ({"exp": float("inf")}, 400, "claim"),
        ({"nonce": "another"}, 401, "nonce"),
        ({"sub": "a\0b"}, 400, "claim"),
        ({"name": "\ud800"}, 400, "claim"),
        ({LTI + "deployment_id": "other"}, 403, "deployment"),
        ({LTI + "version": "1.1"}, 400, "version"),
        ({LTI + "message_type": "LtiSubmissionReviewRequest"}, 400, "message"),
        ({LTI + "message_type": "LtiDeepLinkingRequest"}, 400, "claim"),
        ({LTI + "context": None}, 400, "context"),
        ({LTI + "roles": []}, 403, "role"),
    ]
    needed = ["iss", "aud", "sub", "exp", "iat", "nonce"]
    needed += [LTI + name for name in ("deployment_id", "version", "message_type", "roles", "resource_link")]
    cases += [({name: None}, 400, "claim") for name in needed]
    for changes, *wanted in cases:
        assert refusal(campus.launch("teacher", campus.home, changes=changes)) == tuple(wanted), changes
    assert campus.store.lms.courses.at(campus.platform.id, campus.lms.deployment, "lp") is None


def test_what_real_lmss_send_is_accepted(campus):
    present = now() // 1000
    for changes in (
        {"aud": [CLIENT], "azp": None},
        {"aud": [CLIENT, "other"]},
        {"iat": present + 30, "exp": present - 30},
        {LTI + "custom": [], LTI + "lis": {"person_sourcedid": None}, LTI + "resource_link": {"id": 7, "title": None}},
        {"name": None, "email": None, LTI + "target_link_uri": None, LTI + "roles": ["Instructor"]},
    ):
        assert campus.launch("teacher", campus.home, changes=changes).url.path.startswith("/courses/"), changes


def encoded(part):
    return base64.urlsafe_b64encode(part if isinstance(part, bytes) else json.dumps(part).encode()).decode().rstrip("=")


def test_only_an_rs256_signature_by_the_platforms_own_key_will_do(campus):
    browser = campus.browser()
    form = campus.begin(browser, "ann", campus.home)
    (head, _, signature), claims = form["id_token"].split("."), claims_of(form)
    claims[LTI + "roles"] = ["Instructor"]
    stranger, public = key_pair("stranger")
    as_secret = f"{encoded({'alg': 'HS256'})}.{encoded(claims)}"
    forged = {
        f"{head}.{encoded(claims)}.{signature}": (401, "signature"),
        f"{head}.{encoded(claims)}.": (401, "signature"),
        campus.signed(claims, stranger): (401, "signature"),
        campus.signed(claims, stranger, jku=f"{campus.lms.address}/theirs"): (401, "signature"),
        campus.signed(claims, stranger, kid=Registration.get_jwk(public)["kid"]): (401, "key"),
        campus.signed(claims, algorithm="none"): (401, "algorithm"),
        campus.signed(claims, algorithm="RS512"): (401, "algorithm"),
        campus.signed(claims, algorithm="PS256"): (401, "algorithm"),
        f"{as_secret}.{encoded(hmac.digest(campus.lms.key[1].encode(), as_secret.encode(), 'sha256'))}": (
            401,
            "algorithm",
        ),
        f"{encoded({'alg': 'RS256', 'kid': ['x']})}.{encoded(claims)}.{signature}": (401, "key"),
        f"{head}.{encoded(b'[')}.{signature}": (400, "claim"),
        f"{encoded(['alg'])}.{encoded(claims)}.{signature}": (401, "algorithm"),
        "not a token": (400, "token"),
        "é.é.é": (400, "token"),
    }
    assert {token: refusal(post_launch(browser, form | {"id_token": token})) for token in forged} == forged
    assert campus.lms.asked["theirs"] == 0
    assert post_launch(browser, form | {"id_token": campus.signed(claims)}).url.path.startswith("/courses/")


@pytest.mark.filterwarnings("ignore:The RSA key is 1024 bits")
def test_a_short_key_is_not_trusted(campus):
    campus.lms.key = key_pair("short", 1024)
    assert refusal(campus.launch("teacher", campus.home)) == (401, "key")


def test_a_launch_works_only_in_the_browser_that_began_it(campus):
    own, other = campus.browser(), campus.browser()
    form, theirs = campus.begin(own, "teacher", campus.home), campus.begin(other, "teacher", campus.home)
    assert refusal(post_launch(other, form)) == (401, "state")
    assert refusal(post_launch(own, form | {"state": ""})) == refusal(post_launch(own, theirs)) == (401, "state")
    assert refusal(post_launch(other, form | {"state": theirs["state"]})) == (401, "nonce")
    other.cookies.set(f"pivot_login_{form['state']}", form["state"])
    assert refusal(post_launch(other, form)) == (401, "state")
    assert post_launch(own, form).url.path.startswith("/courses/")


def test_a_nonce_works_once_even_with_its_cookie(campus):
    browser = campus.browser()
    form = campus.begin(browser, "teacher", campus.home)
    form["id_token"] = campus.signed(claims_of(form) | {"exp": now() // 1000 + 86400})
    cookies = dict(browser.cookies)
    ok(post_launch(browser, form))
    for minutes, cause in ((0, "replay"), (10, "replay"), (11, "expired")):
        campus.clock(minutes)
        (again := campus.browser()).cookies.update(cookies)
        assert refusal(post_launch(again, form)) == (401, cause)


def test_two_frames_of_one_page_can_log_in_at_once(campus):
    browser = campus.browser()
    for form in [campus.begin(browser, "teacher", campus.home) for _ in "12"]:
        assert post_launch(browser, form).url.path.startswith("/courses/")


def test_what_is_no_launch_gets_a_page_that_says_so(campus):
    assert refusal(campus.browser().get("/lti/launch?assignment=x")) == (400, "token")
    assert refusal(post_launch(campus.browser(), {"oauth_consumer_key": "old"})) == (400, "token")
    said = post_launch(campus.browser(), {"error": "login_required", "error_description": "<Must> be logged in"})
    assert (refusal(said), "&lt;Must&gt; be logged in" in said.text) == ((401, "lms"), True)


def test_keys_are_cached_and_fetched_again_for_a_new_id_but_not_for_each(campus):
    def launch():
        return campus.launch("teacher", campus.home).status_code, campus.lms.asked["keys"]

    assert (launch(), launch()) == ((200, 1), (200, 1))
    campus.lms.key = key_pair("stranger")
    assert (launch(), launch()) == ((200, 2), (200, 2))
    campus.lms.key = key_pair("first")
    assert (launch(), launch()) == ((401, 2), (401, 2))
    campus.clock(0.6)
    assert launch() == (200, 3)
    campus.clock(61)
    assert launch() == (200, 4)


def test_known_keys_outlast_an_outage_by_a_day_and_a_withdrawn_one_by_an_hour(campus):
    ok(campus.launch("teacher", campus.home))
    campus.lms.instead["keys"] += [
        Response(status_code=503),
        Response("<html>"),
        JSONResponse({"keys": [{"kty": "RSA"}]}),
    ]
    campus.clock(61)
    assert [campus.launch("teacher", campus.home).status_code for _ in "12"] == [200, 200]
    campus.clock(24 * 60)
    assert refusal(campus.launch("teacher", campus.home)) == (503, "keys")
    campus.clock(1)
    assert refusal(campus.launch("teacher", campus.home)) == (401, "key")
    assert campus.lms.asked["keys"] == 4


def test_the_target_is_never_a_redirect_to_another_site(course):
    targets = {
        "https://evil.example/": f"/courses/{course.course}",
        "//evil.example": f"/courses/{course.course}",
        f"{SITE}//evil.example/": f"/courses/{course.course}",
        f"{SITE}/lti/launch?next=https://evil.example": f"/courses/{course.course}",
        "https://evil.example/learn/dual": "/learn/dual",
        f"{SITE}/homework/{course.assignment}": f"/assignments/{course.assignment}",
        f"{SITE}/lti/launch?unit=//evil.example": None,
        f"{SITE}/lti/launch?example=../../api/logout": None,
    }
    for target, wanted in targets.items():
        answer = course.launch(
            "teacher", course.home, changes={LTI + "target_link_uri": target}, follow_redirects=False
        )
        assert answer.headers.get("location") == wanted, target
