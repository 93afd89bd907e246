"""From registration to a score in the LMS's gradebook. The LMS is at localhost, and the tutor at 127.0.0.1."""

import re

import pytest
from playwright.sync_api import expect
from typer.testing import CliRunner

from helpers import serving
from lms import Lms
from pivot_tutor import cli
from pivot_tutor.web import cookies
from pivot_tutor.web.lti import launch


@pytest.fixture
def lms():
    with serving(lms := Lms()) as address:
        lms.address = address.replace("127.0.0.1", "localhost")
        yield lms
    assert lms.faults == []


@pytest.fixture
def in_lms(browser, lms, third_party, monkeypatch):
    """Opens a page of the LMS as a new visitor."""
    contexts, faults = [], []
    if third_party != "partitioned":
        # Chromium keeps partitioned cookies whatever is blocked. An older Safari does not know the attribute.
        made = cookies.partitioned_cookie
        for module in (cookies, launch):
            monkeypatch.setattr(module, "partitioned_cookie", lambda *given: made(*given).removesuffix("; Partitioned"))

    def in_lms(path, width=1280):
        contexts.append(
            context := browser.new_context(viewport={"width": width, "height": 800}, timezone_id="Asia/Tokyo")
        )
        context.set_default_timeout(20_000)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page = context.new_page()
        controls = {"enableThirdPartyCookieRestriction": third_party != "allowed"}
        controls |= {"disableThirdPartyCookieMetadata": True, "disableThirdPartyCookieHeuristics": True}
        (devtools := context.new_cdp_session(page)).send("Network.enable")
        devtools.send("Network.setCookieControls", controls)
        page.goto(lms.address + path)
        return page

    yield in_lms
    for context in contexts:
        context.close()
    assert faults == []


def ready(tutor, heading):
    expect(tutor.locator("body[data-ready] h1")).to_contain_text(heading)
    return tutor


@pytest.mark.parametrize("third_party", ["allowed", "partitioned", "blocked"])
def test_from_registration_to_the_lmss_gradebook(site, database, lms, in_lms, third_party):
    def tutor_in(page):
        frame = page.frame_locator("iframe")
        if third_party != "blocked":
            return frame
        with page.expect_popup() as opened:
            ready(frame, "Go on in a new tab").get_by_role("link").filter(has_text="new tab").click()
        return opened.value

    command = ["invite-platform", "--host", lms.address, "--site", site, "--database", database]
    page = in_lms(f"/register?url={CliRunner().invoke(cli.app, command).stdout.strip()}")
    ready(page.frame_locator("iframe"), "is registered").get_by_role("button", name="Finish").click()
    expect(page).to_have_title("org.imsglobal.lti.close")

    for user, role in (("teacher", "instructor"), ("ann", "student"), ("bob", "student")):
        lms.enrol(user, role)
    teacher = in_lms("/open?user=teacher")
    tutor = ready(tutor_in(teacher), "Add a link to Course LP")
    expect(tutor.get_by_text("Deadlines are in Asia/Tokyo")).to_be_visible()
    tutor.get_by_role("link", name="New assignment").click()
    ready(tutor, "New assignment").get_by_label("Title").fill("Week 1")
    tutor.get_by_label("Due, in Asia/Tokyo").fill("2099-01-01T12:00")
    tutor.locator('[name$=".kind"]').select_option("own")
    tutor.locator('[name$=".problem"]').fill("max x\nx <= 4")
    tutor.locator('[name$=".arithmetic"]').select_option("")
    tutor.get_by_label("Points each").fill("5")
    tutor.get_by_role("button", name="Save the assignment").click()
    tutor.get_by_role("button", name=re.compile("Add.*Week 1")).click()
    expect(teacher).to_have_title("added")
    ((link, added),) = lms.links.items()
    assert (added.title, added.out_of) == ("Week 1", 5)

    student = in_lms(f"/open?user=ann&link={link}", width=360)
    tutor = ready(tutor_in(student), "Week 1")
    tutor.locator('[data-side="primal"] button[data-r="0"][data-c="0"]').click()
    tutor.locator('.workbench[aria-busy="false"]').get_by_role("button", name="Optimal").click()
    expect(tutor.locator("[data-worth]")).to_contain_text("5 of 5")
    for _ in range(200):
        if lms.score(link, "ann"):
            break
        student.wait_for_timeout(100)
    teacher.goto(f"{lms.address}/gradebook")
    expect(teacher.get_by_role("listitem")).to_have_text(["Ann, Week 1: 5.0"])

    teacher.goto(f"{lms.address}/open?user=teacher&link={link}")
    rows = ready(tutor_in(teacher), "Week 1").locator(".scores .delivery:is(td)")
    expect(rows).to_contain_text(["sent 5", "nothing to send"])

    # Some other site shows a link to the same page.
    elsewhere = lms.address.replace("localhost", "127.0.0.1")
    teacher.goto(f"{elsewhere}/frame?url={site}/teach")
    expect(teacher.frame_locator("iframe").get_by_role("link", name="Open it in a new tab")).to_be_visible()
