import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

FILL_STORAGE = """() => {
    for (let size = 1 << 22, count = 0; size >= 1; ) {
        try {
            localStorage.setItem(`filler${count++}`, "x".repeat(size));
        } catch {
            size = Math.floor(size / 2);
        }
    }
}"""
FREE_STORAGE = """() => Object.keys(localStorage)
    .filter((key) => key.startsWith("filler"))
    .forEach((key) => localStorage.removeItem(key))"""
NO_SPARE_STORE = "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError') }"
NO_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("", "SecurityError") } });"""
ASLEEP = """for (const name of ["storage", "focus"])
    addEventListener(name, (event) => event.stopImmediatePropagation());"""


def stored(desk):
    """The characters of each transcript in localStorage."""
    items = desk.page.evaluate("({ ...localStorage })")
    records = (json.loads(text) for key, text in items.items() if "transcript:" in key)
    return sorted(
        "".join(word["han"] for line in record["utterances"] for word in line["words"])
        for record in records
    )


def add(desk, letters, *lines):
    desk.type(f"{letters}\n")
    desk.expect_lines(*lines)


def test_a_closed_tab_comes_back_as_it_was(desk, interview):
    desk.open_sound(interview)
    desk.press("Shift+ArrowRight")
    add(desk, "unton\ncin", "運動 真")
    desk.press("ArrowLeft")
    desk.type("kinaji")
    desk.page.close()

    again = desk.another_tab()
    expect(again.page.locator("#sound-name")).to_have_text("Open “interview.wav” again to go on.")
    add(again, "", "運動 今仔日 真")
    again.open_sound(interview)
    assert again.position == 5


@pytest.mark.parametrize("before", [None, ASLEEP], ids=["awake", "asleep"])
def test_two_tabs_write_one_transcript(open_desk, before):
    first = open_desk(before=before)
    add(first, "kinaji", "今仔日")
    second = first.another_tab()
    add(second, "unton", "今仔日 運動")
    add(first, "cin", "今仔日 運動 真")
    add(second, "tsiahpng", "今仔日 運動 真 食飯")
    assert stored(second) == ["今仔日運動真食飯"]


def test_two_tabs_that_save_at_the_same_moment_are_both_kept(desk):
    add(desk, "kinaji", "今仔日")
    earlier = desk.page.evaluate("({ ...localStorage })")
    add(desk, "unton", "今仔日 運動")
    # A second tab that has not seen the last word.
    other = desk.page.context.new_page()
    other.goto("/about")
    key = next(key for key in earlier if "transcript:" in key)
    record = json.loads(earlier[key])
    record["utterances"][0]["words"].append({"han": "真", "tailo": "tsin"})
    record["clock"]["other"] = 1
    other.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, json.dumps(record)])
    expect(desk.page.locator("#toast")).to_contain_text("Both are kept")
    assert stored(desk) == ["今仔日真", "今仔日運動"]


def test_full_storage_is_said_and_nothing_is_lost(desk, check_page):
    add(desk, "kinaji", "今仔日")
    desk.page.evaluate(FILL_STORAGE)
    add(desk, "unton", "今仔日 運動")
    expect(desk.page.locator("#storage-warning")).to_contain_text("nothing is lost")
    check_page(desk.page)
    assert stored(desk) == ["今仔日"]
    desk.page.close()

    again = desk.another_tab()
    again.expect_lines("今仔日 運動")
    expect(again.page.locator("#storage-warning")).to_contain_text("storage is full")
    again.page.evaluate(FREE_STORAGE)
    add(again, "cin", "今仔日 運動 真")
    expect(again.page.locator("#storage-warning")).to_be_hidden()
    assert stored(again) == ["今仔日運動真"]


def test_full_storage_and_two_tabs(desk):
    add(desk, "kinaji", "今仔日")
    other = desk.another_tab()
    desk.page.evaluate(FILL_STORAGE)
    for tab, letters, line in ((desk, "unton", "今仔日 運動"), (other, "tsiahpng", "今仔日 食飯")):
        add(tab, letters, line)
        expect(tab.page.locator("#saved")).to_have_text("Kept for now")
    desk.page.close()
    other.page.close()

    again = desk.another_tab()
    again.page.evaluate(FREE_STORAGE)
    for name in ("今仔日 運動", "今仔日 食飯"):
        again.page.click("#show-library")
        expect(again.page.locator("#saved-transcripts li")).to_have_count(2)
        again.page.get_by_role("button", name=name, exact=True).click()
    assert stored(again) == ["今仔日運動", "今仔日食飯"]


def test_with_no_storage_at_all_it_warns_and_gives_a_copy(open_desk):
    desk = open_desk(before=NO_STORAGE + NO_SPARE_STORE)
    desk.type("unton\n1")
    desk.expect_lines("運動 運動")
    expect(desk.page.locator("#storage-warning")).to_contain_text("only in this tab")
    with desk.page.expect_download() as download:
        desk.page.get_by_role("button", name="Download a copy").click()
    assert Path(download.value.path()).read_text(encoding="utf-8").count("運動") == 2
    with desk.page.expect_event("dialog") as question:
        desk.page.close(run_before_unload=True)
    assert question.value.type == "beforeunload"
    question.value.dismiss()


@pytest.mark.parametrize(("text", "cause"), [('{"version": 2}', "newer"), ('{"vers', "damaged")])
def test_what_cannot_be_read_is_left_as_it_is(desk, text, cause):
    desk.page.evaluate("(text) => localStorage.setItem('usiann-transcript:old', text)", text)
    again = desk.another_tab()
    expect(again.page.locator("#note")).to_contain_text(cause)
    add(again, "unton", "運動")
    assert again.page.evaluate("localStorage.getItem('usiann-transcript:old')") == text


def test_several_transcripts_are_kept_and_one_can_be_deleted(desk):
    add(desk, "unton", "運動")
    desk.page.click("#show-library")
    desk.page.click("#new-transcript")
    expect(desk.page.locator("#box")).to_be_focused()
    add(desk, "cin", "真")
    assert stored(desk) == ["真", "運動"]
    desk.page.click("#show-library")
    desk.page.once("dialog", lambda question: question.accept())
    desk.page.get_by_role("button", name="Delete 真").click()
    expect(desk.page.locator("#saved-transcripts li")).to_have_count(1)
    desk.page.get_by_role("button", name="運動", exact=True).click()
    desk.expect_lines("運動")
    assert stored(desk) == ["運動"]
