import pytest
from playwright.sync_api import expect

from tests.sounds import midi_file, track, tune


@pytest.fixture
def page(page):
    page.goto("/sing")
    expect(page.locator(".line")).to_have_count(6)
    return page


def test_a_song_is_sung_and_lit_by_keyboard(page, check_page, heard):
    page.get_by_role("button", name="坐火車").press("Enter")
    expect(page.locator(".line")).to_have_count(4)
    page.get_by_role("button", name="Sing", exact=True).press("Enter")
    heard(page)
    expect(page.locator(".sung.done").first).to_have_text("火hué")
    check_page(page)
    page.locator(".line").nth(3).press("Enter")
    page.wait_for_function("() => player.played.length && player.played.start(0) > 7")
    expect(page.locator(".line.current")).to_contain_text("做")
    page.get_by_role("button", name="Stop").press("Space")
    expect(page.locator(".sung.now")).to_have_count(0)
    assert page.evaluate("player.paused")


def test_tempo_and_key_change_what_is_sung(page, heard):
    page.get_by_label("Tempo").fill("192")
    page.get_by_label("Key").press("ArrowRight")
    expect(page.locator("#key-shown")).to_have_text("1=C♯ (+1)")
    page.get_by_label("Accompaniment").check()
    with page.expect_request("**/api/sing") as sent:
        page.locator("#sing").click()
    assert sent.value.post_data_json.items() >= {"key": 1, "accompaniment": True}.items()
    heard(page)
    assert page.evaluate("player.duration") == pytest.approx(15.2, abs=0.2)
    with page.expect_download() as saved:
        page.get_by_role("button", name="Download").click()
    assert saved.value.path().stat().st_size > 10_000


def test_a_mistake_is_shown_and_selected(page, check_page):
    page.locator("#score").fill("tempo 90\n𪜶:C4:1 <b>:H4:1 a:C4:1")
    expect(page.get_by_role("alert")).to_contain_text("line 2, column 8, at “<b>:H4:1”")
    page.get_by_role("button", name="Go there").click()
    assert (
        page.evaluate("score.value.slice(score.selectionStart, score.selectionEnd)") == "<b>:H4:1"
    )
    page.get_by_text("How to write a score").click()
    check_page(page)


def test_own_songs_are_kept_and_editing_an_example_overwrites_none(page):
    page.get_by_role("button", name="New song").click()
    page.keyboard.type("a:C4:1")
    page.get_by_role("button", name="坐火車").click()
    page.locator("#score").fill("i:D4:1")
    page.reload()
    expect(page.locator("#score")).to_have_value("i:D4:1")
    page.get_by_role("button", name="My song 1").click()
    expect(page.locator("#score")).to_have_value("a:C4:1")


def test_a_midi_file_is_sung_with_typed_lyrics(page, check_page, heard):
    file = {"name": "a.mid", "mimeType": "audio/midi", "buffer": midi_file(track(tune(60, 64)))}
    page.get_by_label("Or open a MIDI file").set_input_files(file)
    expect(page.get_by_role("alert")).to_contain_text("no lyrics")
    page.locator("#lyrics").fill("火車")
    expect(page.locator(".sung")).to_have_text(["火hué", "車tshia"])
    check_page(page)
    page.locator("#sing").click()
    assert heard(page).startswith("blob:")


def test_on_a_projector_in_chinese_in_the_dark(new_page, check_page):
    page = new_page(viewport={"width": 1920, "height": 1080}, locale="zh-TW", color_scheme="dark")
    page.goto("/sing")
    expect(page.locator("#key-shown")).to_have_text("1=C")
    expect(page.get_by_role("button", name="唱", exact=True)).to_be_visible()
    check_page(page)
