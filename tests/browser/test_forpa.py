"""The trainer's first page and its charts."""

import pytest
from playwright.sync_api import expect

from .clips import log_clips, wait_for_clips

PAGES = ["", "/charts", "/round?step=stop-sandhi", "/say", "/progress"]


@pytest.mark.parametrize(
    "options",
    [{}, {"locale": "zh-TW", "color_scheme": "dark", "viewport": {"width": 1920, "height": 1080}}],
    ids=["phone", "projector"],
)
def test_every_page_is_accessible(new_page, check_page, options):
    page = new_page(**options)
    for path in PAGES:
        page.goto(f"/forpa{path}", wait_until="networkidle")
        check_page(page)


def test_each_syllable_sounds_as_it_is_completed_in_the_tone_typed(page, check_page):
    page.goto("/forpa")
    log_clips(page)
    page.locator("#typing").press_sequentially("hue4-cia1")
    wait_for_clips(page, "hue4", "cia1")
    expect(page.locator("#syllable dd[data-system]")).to_have_text(
        ["cia1", "tshia", "chhia", "tɕʰia⁴⁴", "ㄑㄧㄚ"]
    )
    expect(page.locator(".word-list")).to_contain_text("車")
    page.get_by_role("button", name="5 rising").click()
    wait_for_clips(page, "hue4", "cia1", "cia5")
    page.locator("#typing").press_sequentially(" ph")
    expect(page.locator("#typing-hints")).to_contain_text("ph is Tâi-lô; ForPA writes p")
    check_page(page)


def test_typing_tailo_with_marks_and_the_whole_line(page):
    page.goto("/forpa")
    page.get_by_role("link", name="Tâi-lô").click()
    page.goto("/forpa")  # the choice is remembered
    log_clips(page)
    page.locator("#typing").press_sequentially("hué-tshia")
    wait_for_clips(page, "hue4")
    page.keyboard.press("Enter")
    wait_for_clips(page, "hue4", "hue4-cia1")


def test_half_typed_zhuyin_is_left_to_the_input_method(page):
    page.goto("/forpa")
    sent = []
    page.on(
        "request", lambda each: "/typed" in each.url and sent.append(each.post_data_json["text"])
    )
    page.focus("#typing")
    keyboard = page.context.new_cdp_session(page)
    for text in ("ㄐ", "ㄐㄧ", "ㄐㄧㄣ"):
        keyboard.send(
            "Input.imeSetComposition", {"text": text, "selectionStart": 1, "selectionEnd": 1}
        )
    keyboard.send("Input.insertText", {"text": "今"})
    expect(page.locator("#typing-hints")).to_contain_text("type ForPA letters")
    assert sent == ["今"]


def test_chart_cells_play_and_the_builder_shows_what_exists(page):
    page.goto("/forpa/charts")
    log_clips(page)
    page.locator(".chart").get_by_role("button", name="bh b").press("Space")
    wait_for_clips(page, "bha1")
    page.select_option("#final", "iunn")
    wait_for_clips(page, "bha1", "giunn1")
    expect(page.locator("#built")).to_contain_text("giunn1 ✓ exists")
    expect(page.locator("#built")).to_contain_text("giunn9 sandhi only")
    page.get_by_role("button", name="giunn9").press("Enter")
    wait_for_clips(page, "bha1", "giunn1", "giunn9")
    page.select_option("#initial", "m")
    expect(page.locator("#builder-note")).to_contain_text("cannot be joined")
