from urllib.parse import parse_qs, urlencode, urlparse

import pytest
import soundfile
from playwright.sync_api import expect

MANDARIN = "他今天心情很好。\n老師說：「我和你去銀行。」"


def read(page, text, **options):
    page.goto("/read#" + urlencode({"text": text, **options}))
    page.wait_for_selector(".word")


def script_of(address):
    return parse_qs(urlparse(address).query)["script"][0]


def word(page, source):
    return page.locator(".word").filter(has_text=source).first


def test_text_is_shown_interlinear_with_its_lines(page, check_page):
    page.goto("/read")
    check_page(page)
    page.fill("#text", MANDARIN + " <i>Xyzzy</i>")
    page.get_by_role("button", name="Read", exact=True).click()
    expect(page.locator("#verdict")).to_contain_text("Detected Mandarin")
    expect(page.locator("#verdict")).to_contain_text("word by word")
    expect(page.locator(".line")).to_have_count(2)
    expect(word(page, "今天").locator(".han")).to_have_text(["今", "仔", "日"])
    expect(word(page, "今天").locator(".spoken")).to_have_text(["kin7", "a1", "jit8"])
    expect(word(page, "今天").locator(".closes .han")).to_have_text("日")
    expect(word(page, "Xyzzy").locator(".flag.unknown")).to_be_visible()
    expect(page.locator("#passage i")).to_have_count(0)
    page.check("#show-zhuyin")
    expect(word(page, "和").locator("rt")).to_have_text("ㄏㄢˋ")
    check_page(page)


def test_playing_all_marks_each_word_in_turn(page):
    read(page, "老師來矣。火車真緊。", **{"from": "taiwanese"})
    page.click("#play")
    expect(page.locator("#play")).to_have_text("Stop")
    for source in ("老師", "火車"):
        page.wait_for_function(
            "source => document.querySelector('.speaking')?.textContent.startsWith(source)",
            arg=source,
        )
    expect(page.locator("#play")).to_have_text("Play all", timeout=20_000)
    expect(page.locator(".speaking")).to_have_count(0)


def test_a_boundary_is_moved_by_keyboard_and_kept_in_the_link(new_page, check_page):
    page = new_page(color_scheme="dark")
    read(page, "老師的筆", **{"from": "taiwanese"})
    page.focus("#show-spoken")
    for key in ("Tab", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#word li a").first).to_have_text("老師 lāu-su")
    check_page(page)
    boundary = page.get_by_label("師: Group ends here")
    boundary.press("Space")
    expect(word(page, "老師").locator(".spoken")).to_have_text(["lau3", "su7"])
    expect(boundary).to_be_focused()
    page.wait_for_function("() => player.src.includes('lau3-su2_e2')")
    page.keyboard.press("Escape")
    expect(word(page, "老師")).to_be_focused()

    friend = new_page()
    friend.goto(page.url)
    expect(word(friend, "老師").locator(".spoken")).to_have_text(["lau3", "su7"])
    friend.click("#undo")
    expect(word(friend, "老師").locator(".spoken")).to_have_text(["lau3", "su1"])


def test_an_alternative_replaces_the_word(page, heard):
    read(page, "我們一起去。")
    word(page, "我們").click()
    assert script_of(heard(page)) == "lan1"
    page.locator("#word button", has_text="阮").first.click()
    expect(word(page, "我們").locator(".han")).to_have_text("阮")
    page.wait_for_function("() => player.src.includes('script=ghu')")


def test_copying_printing_and_downloading(new_page):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    read(page, "lāu-su ê pit")
    page.click("#copy")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert copied.splitlines() == ["lāu-su ê pit", "老師的筆", "[lau3-su1] [e7 pit4]"]
    page.click("#share")
    assert page.evaluate("navigator.clipboard.readText()") == page.url
    with page.expect_download() as download:
        page.click("#download")
    assert download.value.suggested_filename == "usiann.mp3"
    assert soundfile.info(download.value.path()).duration > 0.6

    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    expect(page.locator("#passage")).to_be_hidden()
    expect(page.locator("#handout rt").first).to_be_visible()
    expect(page.locator("#handout ruby ruby rt")).to_have_text(["lāu", "-su", "ê", "pit"])


def test_a_long_download_is_joined_into_one_sound(page, monkeypatch):
    monkeypatch.setattr("webapp.passage_view.SYLLABLES_PER_DOWNLOAD", 2)
    read(page, "火車。火車。火車。")
    with page.expect_download() as download:
        page.click("#download")
    samples, _ = soundfile.read(download.value.path(), dtype="int16")
    first, second, third = samples.reshape(3, -1).tolist()
    assert first == second == third
    assert max(first) > 1000


def test_a_file_longer_than_the_limit_opens_in_parts(page, check_page):
    page.goto("/read")
    page.evaluate("document.getElementById('reader').dataset.limit = 100")
    text = "今天天氣很好。\n" * 15 + "謝謝老師。"
    file = {"name": "a.txt", "mimeType": "text/plain", "buffer": text.encode("cp950")}
    page.set_input_files("#file", file)
    expect(page.locator("#verdict")).to_contain_text("in 2 parts")
    page.select_option("#part", index=1)
    expect(page.locator(".word .source").last).to_have_text("老師")
    expect(page.locator("button.sentence")).to_have_count(4)
    check_page(page)


@pytest.mark.parametrize("text", ["W" * 200 + "好", "好" + "！？" * 60, "-".join(["hó"] * 40)])
def test_awkward_text_fits_a_phone(page, text):
    read(page, text)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_link_whose_edits_do_not_fit_still_shows_its_text(page):
    read(page, "火車", edits='[{"at": 1, "syllable": 0, "group_end": true}]')
    expect(page.locator("#toast")).to_contain_text("could not be applied")
    expect(page.locator("#problem")).to_be_empty()


def test_a_failure_is_explained_and_keeps_the_text(page):
    page.goto("/read")
    page.route("**/read/passage", lambda route: route.abort())
    page.fill("#text", "你好")
    page.press("#text", "Control+Enter")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    expect(page.locator("#text")).to_have_value("你好")
