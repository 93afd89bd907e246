"""What a person does in the browser."""

import json

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

expect.set_options(timeout=20_000)


class Student:
    def __init__(self, page, sessions=None):
        self.page, self.sessions = page, sessions
        self.feedback = page.locator('[data-part="feedback"]')

    def open(self, address):
        self.page.goto(address)
        return self.ready()

    def ready(self):
        self.page.wait_for_selector("body[data-ready]")
        return self

    def follow(self, name, role="button"):
        with self.page.expect_event("load"):  # a new document, not just a new address
            self.page.get_by_role(role, name=name).first.click()
        return self.ready()

    def waits(self):
        self.page.wait_for_selector('.workbench[aria-busy="false"]')

    def term(self, row=None, column=None, side="primal"):
        parts = [
            f":not([data-{key}])" if at is None else f'[data-{key}="{at}"]' for key, at in (("r", row), ("c", column))
        ]
        return self.page.locator(f'[data-side="{side}"] button{"".join(parts)}').first

    def pivots(self, row, column):
        self.term(row, column).click()
        self.waits()

    def pivots_with_ratios(self, column, ratios, row):
        self.term(column=column).click()
        for name, ratio in ratios.items():
            self.page.locator(f'[data-ratio="{name}"]').fill(ratio)
        self.pivots(row, None)

    def confirms(self, name):
        self.page.get_by_role("button", name=name).first.click()
        return self.follow("Yes, do it")

    def presses(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()
        self.waits()

    def types(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def taps(self, *texts):
        """On the keypad. A word is the name of one key."""
        for key in (key for text in texts for key in ([text] if text.istitle() else text)):
            self.page.locator(f'.keypad [data-types="{key}"]').tap()
        return self

    def fills(self, values):
        """The blanks of a stage, through whatever controls they have."""
        for name, text in values.items():
            own = f'[name="values.{name}"], [name^="values.{name}#"]'
            controls = self.page.locator(f':is({own}):not([type="hidden"])').all()
            kind, entries = controls[0].get_attribute("type"), text.split(", ") if controls[1:] else [text]
            for place, control in enumerate(controls):
                if kind not in ("radio", "checkbox"):
                    control.fill(entries[place].replace("none", ""))
                elif kind == "checkbox" or control.get_attribute("value") == text:
                    control.set_checked(control.get_attribute("value") in text.split(", "))

    @property
    def session(self):
        return self.sessions.get(self.page.url.rpartition("/")[2]).session

    def answers_rightly(self):
        """Each stage, with no hint."""
        while self.page.locator("[data-stage]").count():
            self.fills(self.session.activity.hint(self.session.state, 3).suggestion.values)
            self.presses("Check")

    def chooses(self, drawer, field, value):
        if not self.page.locator(f'[name="{field}"]').is_visible():
            self.page.get_by_text(drawer, exact=True).click()
        self.page.locator(f'[name="{field}"]').select_option(value)

    def chooses_book(self, title):
        if (menu := self.page.get_by_role("button", name="Menu")).is_visible():
            menu.click()
        with self.page.expect_event("load"):
            self.page.get_by_label("Book").select_option(label=title)
        return self.ready()

    def rows(self, side="primal"):
        """The equations as they are read, without spaces and without the terms that are zero."""
        script = """rows => rows.map(row => {
            const copy = row.cloneNode(true);
            copy.querySelectorAll(".absent").forEach(term => term.remove());
            return copy.textContent.replace(/\\s/g, "");
        })"""
        return self.page.locator(f'[data-side="{side}"] tr').evaluate_all(script)

    def takes_three_hints(self):
        """In one go, since a real click waits for frames and these tests take hundreds of hints."""
        script = """async bench => {
            for (let k = 0; k < 3; k++) {
                bench.querySelector('[data-action="hint"]').click();
                while (bench.ariaBusy === "true") await new Promise(resolve => setTimeout(resolve, 2));
            }
        }"""
        self.page.locator(".workbench").evaluate(script)

    def follows_hints(self):
        """Solve the problem by doing what each third hint points at."""
        while not self.page.locator(".answer").count():
            self.takes_three_hints()
            if self.page.locator(".told").count():
                for cell in self.page.locator("[data-task] td:has(input)").all():
                    cell.locator("input").fill(cell.locator(".told").text_content())
                self.presses("Check")
            elif pointed := self.page.locator('[data-side="primal"]').get_attribute("data-pointed"):
                self.pivots(*json.loads(pointed))
            else:
                self.presses(self.feedback.text_content().split("“")[1].split("”")[0].capitalize())

    def barriers(self):
        """What axe finds serious, and sideways scrolling of the whole page."""
        violations = Axe().run(self.page).response["violations"]
        found = [(v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")]
        return found + ["too wide"] * self.page.evaluate("document.documentElement.scrollWidth > innerWidth")
