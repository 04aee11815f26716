"""Say it yourself, with a sound file standing in for the microphone."""

from dataclasses import replace

import numpy as np
import pytest
from playwright.sync_api import expect

from lexicon.lessons.drills.speaking import range_phrase
from lexicon.phonology import from_script
from lexicon.speech import SAMPLE_RATE, default_voice, encode, plan


@pytest.fixture(scope="module")
def microphone(launch, tmp_path_factory):
    """A browser, and a way to set what a deep voice says when its microphone is next opened."""
    path = tmp_path_factory.mktemp("microphone") / "voice.wav"

    def will_say(spoken):
        planned = plan(spoken)
        deep = tuple(replace(each, hertz=each.hertz / 2) for each in planned.syllables)
        samples = default_voice().render(replace(planned, syllables=deep))
        path.write_bytes(encode(np.pad(samples, (SAMPLE_RATE, 4 * SAMPLE_RATE)), "wav"))

    browser = launch("--use-fake-ui-for-media-stream", f"--use-file-for-fake-audio-capture={path}")
    yield browser, will_say
    browser.close()


def test_a_deep_voice_is_judged_in_its_own_range_and_retuned(
    microphone, new_page, check_page, heard
):
    browser, will_say = microphone
    page = new_page(browser)
    page.goto("/forpa/say?text=ma5")
    will_say(range_phrase())
    page.get_by_role("button", name="Find my range").press("Enter")
    expect(page.locator("#range-title")).to_contain_text("Set to your range (about 1")

    will_say(from_script("ma1"))
    expect(page.locator("#record")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#verdicts")).to_contain_text(
        "Nearest to tone 1 (high level), but this one is tone 5 (rising)."
    )
    expect(page.locator("#staves polyline")).to_have_count(2)
    page.get_by_role("button", name="My voice, right tone").press("Enter")
    assert heard(page).startswith("blob:")
    check_page(page)
    assert page.evaluate("Object.keys(localStorage)") == ["usiann-voice-range"]
    assert len(page.evaluate("localStorage['usiann-voice-range']")) < 100
    page.reload()
    expect(page.locator("#range-title")).to_contain_text("Set to your range")


def test_a_word_of_ones_own_and_a_recording_stopped_by_hand(microphone, new_page):
    browser, will_say = microphone
    page = new_page(browser)
    page.goto("/forpa/say")
    page.get_by_label("A word of your own").fill("火車")
    page.keyboard.press("Enter")
    expect(page.locator("#target")).to_contain_text("hue4-cia1")
    will_say(from_script("hue1-cia1"))
    page.click("#record")
    expect(page.locator("#verdicts .judged")).to_have_count(2)
    expect(page.locator("#verdicts")).to_contain_text("A close call")  # no range was set

    will_say([])
    page.click("#record")
    page.get_by_role("button", name="tap to stop").click()
    expect(page.locator("#problem")).to_contain_text("no voice was heard")


def test_a_refused_microphone_gets_a_clear_message(launch, new_page):
    browser = launch("--use-fake-ui-for-media-stream=deny")
    page = new_page(browser)
    page.goto("/forpa/say?text=a1", wait_until="networkidle")
    page.get_by_role("button", name="Record").press("Enter")
    expect(page.locator("#problem")).to_contain_text("The microphone was refused. Allow it")
    expect(page.locator("#record")).to_have_text("Record")


def test_a_page_on_plain_http_says_why_it_has_no_microphone(page):
    page.add_init_script("delete Navigator.prototype.mediaDevices")
    page.goto("/forpa/say?text=a1", wait_until="networkidle")
    page.click("#record")
    expect(page.locator("#problem")).to_contain_text("HTTPS or localhost")
