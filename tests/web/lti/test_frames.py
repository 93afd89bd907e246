"""Who may frame our pages, and what other sites' requests do."""

from campus import SITE
from classroom import ok

FRAMED = {"sec-fetch-dest": "iframe", "sec-fetch-site": "cross-site"}


def framers(response):
    return response.headers["content-security-policy"].partition("frame-ancestors ")[2] or "anyone"


def test_only_the_platform_that_launched_may_frame_a_signed_in_page(course):
    page = course.launch("teacher", course.link, dest="iframe")
    browser, address = page.browser, str(page.url)
    assert ("Week 2" in page.text, framers(page)) == (True, course.lms.address)
    assert framers(browser.get(address)) == "'none'"
    for referrer in (f"{course.lms.address}/", f"{SITE}/"):
        assert "Week 2" in browser.get(address, headers=FRAMED | {"referer": referrer}).text

    elsewhere = [browser.get(address, headers=FRAMED | {"referer": "https://notes.example.edu/"})]
    elsewhere.append(course.teacher.get(address, headers=FRAMED))
    course.store.lms.platforms.remove(course.platform)
    elsewhere.append(browser.get(address, headers=FRAMED))
    for response in elsewhere:
        assert ("in a new tab" in response.text, "Week 2" in response.text, framers(response)) == (
            True,
            False,
            "anyone",
        )


def test_only_a_framed_launch_sets_cookies_that_other_sites_send(course):
    for dest, wanted in (("document", "SameSite=Lax; Secure"), ("iframe", "SameSite=None; Secure; Partitioned")):
        cookies = course.launch("ann", course.link, dest=dest, follow_redirects=False).headers.get_list("set-cookie")
        assert [each for each in cookies if each.startswith("pivot_sign_in")][-1].endswith(f"HttpOnly; {wanted}")


def test_a_frame_without_cookies_is_offered_a_tab_before_the_lms_is_asked(course):
    login, browser = course.lms.login_address("ann", course.link), course.browser()
    probe = browser.get(login, headers=FRAMED, follow_redirects=False).headers["location"]
    assert "lti_deployment_id=deployment-1" in probe
    assert browser.get(probe, headers=FRAMED, follow_redirects=False).headers["location"].startswith(course.lms.address)
    unregistered = browser.get(login, headers=FRAMED | {"referer": "https://other.example.edu/"})
    for page in (course.browser().get(probe, headers=FRAMED), unregistered):
        assert (page.text.count('class="button'), 'target="_blank"' in page.text, framers(page)) == (1, True, "anyone")


def test_every_other_cross_site_request_is_refused_and_sets_no_cookie(course):
    ann = course.launch("ann", course.link, dest="iframe").browser
    choice = course.launch("teacher").url.path
    for sent in ({"sec-fetch-site": "cross-site"}, {"sec-fetch-site": "same-site"}, {"origin": course.lms.address}):
        for path in ("/api/logout", "/api/sessions", choice, "/lti/launch/", "/lti/login/../../api/logout"):
            for browser in (ann, course.teacher, course.browser()):
                response = browser.post(path, headers=sent)
                assert (response.json()["error"]["code"], response.headers.get("set-cookie")) == ("cross_site", None)
    assert "Ann" in ok(ann.get("/homework"))


def test_no_step_of_a_launch_replaces_the_visitors_cookie(course):
    answers = [
        course.browser().post("/lti/launch", headers={"sec-fetch-site": "cross-site"}),
        course.launch("ann", course.link, follow_redirects=False),
    ]
    assert [answer for answer in answers if "pivot_visitor" in answer.headers.get("set-cookie", "")] == []
