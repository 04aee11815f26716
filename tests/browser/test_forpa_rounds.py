"""Rounds of questions, and the progress that they leave."""

import json
from datetime import datetime, timedelta

import pytest
from playwright.sync_api import expect

from .clips import log_clips, wait_for_clips

KEY = "usiann-trainer"


def open_round(page, query):
    """Start a round by keyboard, and return its questions."""
    with page.expect_response("**/api/forpa/round*") as reply:
        page.goto(f"/forpa/round?seed=1&{query}")
    log_clips(page)
    page.keyboard.press("Enter")
    expect(page.locator("#question h2")).to_contain_text("1 / 10")
    return reply.value.json()["questions"]


def answer(page, question, rightly=True):
    """By keyboard alone."""
    for place, choice in enumerate(question["choices"], 1):
        if (choice["audio"] == question["audio"]) == rightly:
            page.keyboard.press(str(choice["tone"]["number"] if choice["tone"] else place))
            break
    else:
        page.keyboard.type(question["word"]["said"] + "\n")
    expect(page.locator(".verdict")).to_contain_text("Right" if rightly else "Not quite")


def stored(page):
    return json.loads(page.evaluate("key => localStorage.getItem(key)", KEY))


def test_a_step_is_passed_by_keyboard_and_is_due_again_tomorrow(page, check_page):
    page.goto("/forpa")
    expect(page.locator("#today")).to_contain_text("1. Six vowels")
    questions = open_round(page, "step=vowels")
    for place, question in enumerate(questions):
        answer(page, question, rightly=place != 9)
        page.keyboard.press("Enter")
    expect(page.locator("#question h2")).to_contain_text("Once more")
    answer(page, questions[9])
    page.keyboard.press("Enter")
    expect(page.locator("#result h2")).to_have_text("9 / 10 Step passed")
    expect(page.locator("#result .primary")).to_have_text("Next: Five long tones")
    check_page(page)
    assert sum(stored(page)["days"].values()) == 10

    page.goto("/forpa")
    expect(page.locator("#today")).to_contain_text("2. Five long tones")
    expect(page.locator("#today")).to_contain_text("next review tomorrow")
    page.clock.set_fixed_time(datetime.now() + timedelta(days=1))
    page.reload()
    expect(page.locator("#today")).to_contain_text("6 sounds to review")
    page.get_by_role("link", name="Review").press("Enter")
    expect(page.locator("#start")).to_be_enabled()
    page.get_by_role("button", name="Start").press("Enter")
    expect(page.locator("#question h2")).to_contain_text("1 / 10")


@pytest.mark.parametrize("system", ["forpa", "tailo"])
def test_every_drill_can_be_answered_by_keyboard(page, system):
    for drill in ("choose", "type", "tone", "pairs", "convert", "sandhi"):
        first, second, *_ = open_round(page, f"drill={drill}&system={system}")
        answer(page, first)
        page.keyboard.press("Enter")
        answer(page, second)
    assert list(stored(page)["tracks"]) == [system]


def test_the_next_sound_is_loaded_ahead_and_a_wrong_choice_is_played_back(page, check_page):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    first, second, *_ = open_round(page, "drill=sandhi&skills=sandhi:mid-stop-h")
    check_page(page)
    assert any(url.endswith(second["audio"]) for url in fetched)
    answer(page, first, rightly=False)
    wrong = next(choice for choice in first["choices"] if choice["audio"] != first["audio"])
    wait_for_clips(page, wrong["value"], first["audio"].split("=")[1])  # and nothing before
    expect(page.locator(".choice.wrong")).to_contain_text("✗")
    expect(page.locator(".choice.right")).to_contain_text("✓")
    check_page(page)
    for control in page.locator("#asking :is(button, .button):visible").all():
        assert min(control.bounding_box()[side] for side in ("width", "height")) >= 44


def test_a_typed_answer_gets_a_hint_and_then_the_wrong_part(page, check_page):
    first, *_ = open_round(page, "drill=type&skills=initial:b")
    said = first["word"]["said"]
    wait_for_clips(page, said)
    page.keyboard.type("pha1\n")
    expect(page.locator("#hint")).to_contain_text("ph is Tâi-lô; ForPA writes p")
    check_page(page)
    typed = said.replace("bh", "b")
    page.fill("#answer", typed[:-1])
    page.locator(".tone-keys button", has_text=typed[-1]).click()
    page.get_by_role("button", name="Check").click()
    expect(page.locator(".verdict")).to_contain_text("The initial was bh, not b.")
    expect(page.locator(".take mark")).to_have_text(["b", "bh"])
    wait_for_clips(page, said, typed, said)


def test_an_answer_that_cannot_be_sent_can_be_given_again(page):
    first, *_ = open_round(page, "drill=pairs")
    page.route("**/api/forpa/answer*", lambda route: route.abort(), times=1)
    page.keyboard.press("1")
    expect(page.locator("#hint")).to_contain_text("cannot be reached")
    answer(page, first)


def test_progress_is_drawn_exported_and_imported(page, new_page, check_page, tmp_path):
    first, *_ = open_round(page, "drill=pairs&skills=ending:p")
    answer(page, first, rightly=False)
    page.goto("/forpa/progress")
    expect(page.locator("#confusions")).to_contain_text("heard as")
    expect(page.locator("#strengths").get_by_role("img", name="learning")).to_have_count(1)
    check_page(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="Export").press("Enter")
    download.value.save_as(tmp_path / "progress.json")

    other = new_page()
    other.goto("/forpa/progress", wait_until="networkidle")
    with other.expect_file_chooser() as chooser:
        other.get_by_role("button", name="Import").press("Enter")
    chooser.value.set_files(tmp_path / "progress.json")
    expect(other.locator("#outcome")).to_contain_text("Imported")
    for text, message in [("[oops", "not a file of"), ('{"version": 1}', "not the trainer's")]:
        file = {"name": "x.json", "mimeType": "application/json", "buffer": text.encode()}
        other.set_input_files("#import-file", file)
        expect(other.locator("#outcome")).to_contain_text(message)
    assert stored(other) == stored(page)

    other.once("dialog", lambda dialog: dialog.accept())
    other.get_by_role("button", name="Start again").click()
    expect(other.locator("#confusions")).to_contain_text("Nothing for now")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": "usiann-trainer", "version": 2}', "newer"),
        ('{"format": "usiann-trainer", "version": 1, "tracks": 3}', "damaged"),
        ("{not json", "damaged"),
    ],
)
def test_progress_that_cannot_be_read_is_left_unharmed_and_drills_go_on(page, text, message):
    page.goto("/healthz")
    page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, text])
    first, *_ = open_round(page, "step=vowels")
    answer(page, first)
    expect(page.locator("#storage-problem")).to_contain_text(message)
    assert page.evaluate("key => localStorage.getItem(key)", KEY) == text


def test_full_storage_is_reported_and_the_round_goes_on(page):
    page.add_init_script("Storage.prototype.setItem = () => { throw new DOMException('full'); }")
    first, *_ = open_round(page, "step=vowels")
    answer(page, first)
    expect(page.locator("#storage-problem")).to_contain_text("will not be saved")
