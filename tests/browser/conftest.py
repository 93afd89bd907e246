import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from helpers import serving
from pivot_tutor.web import guard
from pivot_tutor.web.app import create_app
from student import Student

ADVICE = "No browser found. Install Chromium or Chrome, run `playwright install chromium`, or set CHROMIUM to its path."
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


@pytest.fixture(scope="module")
def browser(unavailable):
    with sync_playwright() as playwright:
        found = [os.environ.get("CHROMIUM"), *map(shutil.which, BROWSERS), playwright.chromium.executable_path]
        path = next((path for path in found if path and Path(path).exists()), None)
        if not path:
            unavailable(ADVICE)
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def served_app(location):
    return create_app(location)


@pytest.fixture
def site(served_app, migrated, monkeypatch):
    # Asking again for each style sheet and script would be most of every page's time.
    monkeypatch.setattr(guard, "_STATIC_CACHING", "max-age=600")
    with serving(served_app) as address:
        yield address


@pytest.fixture
def visit(browser, site, served_app):
    """Opens an address as a new visitor. A script error or a blocked resource fails the test."""
    contexts, faults = [], []

    def visit(address, width=1280, **options):
        context = browser.new_context(base_url=site, viewport={"width": width, "height": 800}, **options)
        contexts.append(context)
        page = context.new_page()
        page.set_default_timeout(20_000)
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        return Student(page, served_app.state.store.sessions).open(address)

    yield visit
    for context in contexts:
        context.close()
    assert faults == []
