from contextlib import suppress
from pathlib import Path

import pytest
from playwright import sync_api as playwright
from playwright.sync_api import expect

from tests.browser.transcribe.sounds import tone, write_sound

LAPTOP = {"width": 1280, "height": 720}
LINES = """[...document.querySelectorAll("#lines li")].map((line) =>
    [...line.querySelectorAll(".word > :first-child")].map((han) => han.textContent).join(" "))"""


class Desk:
    """The page, worked as a student works it: by keyboard."""

    def __init__(self, page, address="/transcribe"):
        self.page = page
        self.press = page.keyboard.press
        # Playwright starts to catch choosers a moment after it is asked, which a key can beat.
        page.on("filechooser", lambda _: None)
        page.goto(address)
        expect(page.locator("#box")).to_be_focused()

    def type(self, text):
        for number, part in enumerate(text.split("\t")):
            if number:
                self.press("Tab")
            self.page.keyboard.type(part)

    def another_tab(self):
        return Desk(self.page.context.new_page())

    def offers(self, text):
        """Type a text, and wait for its candidates."""
        self.page.keyboard.insert_text(text)
        expect(self.page.locator("#candidates")).to_have_attribute("data-text", text)
        return self.page.get_by_role("listbox").get_by_role("option")

    def expect_lines(self, *lines):
        """Each utterance's characters, with a space between words."""
        with suppress(playwright.TimeoutError):
            self.page.wait_for_function(f"(lines) => `${{{LINES}}}` === `${{lines}}`", arg=lines)
        assert self.page.evaluate(f"() => {LINES}") == list(lines)

    def tab_to(self, selector):
        for _ in range(40):
            if self.page.locator(f"{selector}:focus").count():
                return
            self.press("Tab")
        raise AssertionError(f"Tab never reaches {selector}")

    def open_sound(self, path):
        with self.page.expect_file_chooser() as chooser:
            self.press("Control+o")
        chooser.value.set_files(path)
        expect(self.page.locator("#sound-name")).to_have_text(path.name)

    def import_file(self, name, data):
        self.press("Control+i")
        expect(self.page.locator("#new-transcript")).to_be_focused()
        self.tab_to("#import")
        with self.page.expect_file_chooser() as chooser:
            self.press("Enter")
        chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": data})

    def export(self, file_format):
        self.press("Control+s")
        expect(self.page.get_by_label("Format")).to_be_focused()
        self.press("Home")
        while self.page.get_by_label("Format").input_value() != file_format:
            self.press("ArrowDown")
        with self.page.expect_download() as download:
            self.press("Enter")
        return Path(download.value.path()).read_text(encoding="utf-8")

    @property
    def position(self):
        parts = self.page.inner_text("#time").split(" /")[0].split(":")
        return sum(float(part) * 60**place for place, part in enumerate(reversed(parts)))


@pytest.fixture
def open_desk(new_page):
    def open_one(address="/transcribe", before=None, **options):
        page = new_page(**{"viewport": LAPTOP} | options)
        if before:
            page.context.add_init_script(before)
        return Desk(page, address)

    return open_one


@pytest.fixture
def desk(open_desk):
    return open_desk()


@pytest.fixture(scope="session")
def interview(tmp_path_factory):
    return write_sound(tmp_path_factory.mktemp("sound") / "interview.wav", tone(60))
