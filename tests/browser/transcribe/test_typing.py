import pytest
from playwright.sync_api import expect

SUBTITLES = """1
00:00:05,000 --> 00:00:08,000
阿媽: 運動 真 好

2
00:00:40,000 --> 00:00:42,000
阿明: 食飯

3
00:00:50,000 --> 00:00:52,000
阿媽: 運動
"""


def test_an_interview_from_first_key_to_export(desk, interview, heard, check_page):
    desk.open_sound(interview)
    desk.type("@Amah\n")
    expect(desk.offers("unton").first).to_contain_text("運動")
    desk.press("Space")
    expect(desk.page.locator("#entry")).to_contain_text("written ūn-tōng spoken un3-tong7")
    assert "un3-dong2" in heard(desk.page)
    check_page(desk.page)
    desk.type("\ncin1")
    desk.press("Shift+ArrowRight")
    desk.type("\n@Bîng 2\ntsiahpng?[laughs\n\n@1")
    desk.offers("今天")
    desk.type("\n")
    desk.expect_lines("運動 真", "食飯 ？ [laughs]", "今仔日")
    corpus = desk.export("paper")
    assert corpus == (
        "Participants: 001 (Amah), 002 (Bîng 2)\n"
        "001: 運動<un7tong7> 真<cin1>\n"
        "002: 食飯<ciah8png7> ？ [laughs]\n"
        "001: 今仔日<kin1a2jit8>\n"
    )
    assert desk.export("srt").startswith("1\n00:00:00,000 --> 00:00:05,000\nAmah: 運動真\n")

    own = desk.export("json")
    desk.import_file("corpus.txt", corpus.encode("utf-16"))
    expect(desk.page.locator("#title")).to_have_value("corpus")
    assert desk.export("paper") == corpus
    desk.import_file("own.json", own.encode())
    expect(desk.page.locator("#title")).to_have_value("own")
    assert desk.export("json") == own.replace('"title": ""', '"title": "own"')


def test_any_romanization_a_first_character_or_mandarin(desk):
    for text in ("tsiahp", "chiahp", "ziahb", "ciahp", "食", "吃飯"):
        expect(desk.offers(text).filter(has_text="食飯").first).to_contain_text("tsia̍h-pn̄g")
        desk.page.fill("#box", "")
    expect(desk.offers("baktsiu").first).not_to_contain_text("near")
    desk.page.fill("#box", "")
    expect(desk.offers("battsiu").filter(has_text="目睭").first).to_contain_text("near")


def test_arrows_go_on_past_the_ninth_candidate(desk):
    first_page = desk.offers("ki").locator(".han").all_inner_texts()
    desk.press("PageDown")
    desk.press("ArrowDown")
    marked = desk.page.locator("#candidate-2[aria-selected=true] .han")
    expect(desk.page.locator("#candidates .han")).not_to_have_text(first_page)
    han = marked.inner_text()
    desk.type("2")
    desk.expect_lines(han)


def test_keys_typed_before_the_candidates_come_act_in_order(desk):
    held = []
    desk.page.route("**/api/complete*", lambda route: held.append(route))
    desk.page.reload()
    expect(desk.page.locator("#box")).to_be_focused()
    desk.type("unton\ncin1\ntsiahpng.")
    desk.page.wait_for_function("() => box.value === ''")
    desk.expect_lines("")
    for route in reversed(held):
        route.continue_()
    desk.page.unroute("**/api/complete*")
    desk.expect_lines("運動 真", "食飯 。")


def test_without_the_server_the_letters_stay_and_json_can_be_saved(desk):
    desk.type("unton\n")
    desk.expect_lines("運動")
    # A route added to an open page can miss the very next request.
    desk.page.evaluate("() => { window.fetch = () => Promise.reject(new TypeError()) }")
    desk.type("cin\n")
    expect(desk.page.locator("#toast")).to_contain_text("cannot be reached")
    expect(desk.page.locator("#box")).to_have_value("cin")
    assert "運動" in desk.export("json")


def test_an_input_method_keeps_its_keys(desk, interview):
    desk.open_sound(interview)
    asked = []
    desk.page.on("request", lambda request: "complete" in request.url and asked.append(request.url))
    desk.page.evaluate("""() => {
        window.taken = [];
        addEventListener("keydown", (event) => event.defaultPrevented && taken.push(event.key));
    }""")
    method = desk.page.context.new_cdp_session(desk.page)

    def press_its_keys():
        for key in ("Enter", "Escape", " ", "1", "ArrowDown", "Backspace"):
            event = {"type": "rawKeyDown", "key": key, "windowsVirtualKeyCode": 229}
            method.send("Input.dispatchKeyEvent", event)

    for text in ("ㄐ", "ㄐㄧ", "ㄐㄧㄣ"):
        ends = {"selectionStart": len(text), "selectionEnd": len(text)}
        method.send("Input.imeSetComposition", {"text": text, **ends})
    press_its_keys()
    expect(desk.offers("今").first).to_contain_text("今")
    press_its_keys()  # Safari sends the last one after the composition has ended
    assert desk.page.evaluate("[taken, recording.paused, box.value]") == [[], True, "今"]
    assert len(asked) == 1 and "q=%E4%BB%8A&" in asked[0]
    desk.expect_lines("")


def test_recent_words_are_inserted_by_digit_and_can_be_cleared(desk):
    desk.type("unton\ncin\n2")
    desk.expect_lines("運動 真 運動")
    desk.tab_to("#clear-recent")
    desk.press("Enter")
    expect(desk.page.locator("#candidates")).to_be_hidden()
    expect(desk.another_tab().page.locator("#examples")).to_be_visible()


def test_a_word_of_ones_own_is_checked_and_remembered(desk, check_page):
    expect(desk.offers("phiangbuax")).to_have_count(0)
    desk.press("Enter")
    expect(desk.page.get_by_label("Reading", exact=True)).to_be_focused()
    desk.type("phiang5-buak2\n")
    expect(desk.page.locator("#word-dialog .error")).to_contain_text("tone 2 cannot")
    check_page(desk.page)
    desk.press("Escape")  # out of habit, to listen again
    desk.press("Backspace")
    desk.type("8\t乒乓\n")
    desk.expect_lines("乒乓")

    later = desk.another_tab()
    for text in ("piangbh", "phiangb", "乒"):
        expect(later.offers(text).first).to_have_text("1乒乓phiâng-bua̍kyours")
        later.page.fill("#box", "")
    later.page.get_by_text("My own words").click()
    later.page.get_by_role("button", name="Forget 乒乓").click()
    later.page.focus("#box")
    expect(later.offers("phiangbuak")).to_have_count(0)


def test_another_pronunciation(desk):
    desk.offers("huetshia")
    desk.press("Space")
    expect(desk.page.locator("#entry")).to_contain_text("火車")
    desk.press("Shift+Enter")
    expect(desk.page.get_by_label("Reading", exact=True)).to_have_value("hué-tshia")
    desk.type("her2-tshia1\n")
    expect(desk.page.locator("#lines .word")).to_have_text("火車hér-tshia")
    desk.press("Shift+Enter")
    expect(desk.page.get_by_label("Reading", exact=True)).to_have_value("hér-tshia")
    desk.type("he2-tshia1\n")
    expect(desk.page.locator("#lines .word")).to_have_text("火車hé-tshia")


def test_editing_anywhere_with_undo(desk):
    desk.page.keyboard.insert_text("今仔日 運動 真 好")
    desk.type("\n")
    steps = [
        (["ArrowLeft", "Backspace"], ["今仔日 運動 好"]),
        (["Home", "ArrowRight", "Enter"], ["今仔日", "運動 好"]),
        (["Delete"], ["今仔日", "好"]),
        (["Backspace"], ["今仔日 好"]),
        (["Control+z"] * 3, ["今仔日 運動 好"]),
        (["Control+y", "Control+Shift+z"], ["今仔日", "好"]),
    ]
    for keys, lines in steps:
        for key in keys:
            desk.press(key)
        desk.expect_lines(*lines)


def test_an_utterance_as_text(desk, check_page):
    desk.type("unton\n")
    desk.press("F2")
    expect(desk.page.get_by_label("Words", exact=True)).to_have_value("運動<ūn-tōng>")
    desk.press("End")
    desk.type(" 真 好\t<b>A</b>\t1:05\t1:02\n")
    expect(desk.page.locator("#line-dialog .error")).to_have_text("It ends before it starts.")
    check_page(desk.page)
    desk.page.get_by_label("End", exact=True).fill("66.25")
    desk.press("Enter")
    desk.expect_lines("運動 真 好")
    expect(desk.page.locator(".about")).to_have_text("1<b>A</b>1:05.0–1:06.3")
    expect(desk.page.locator("#box")).to_be_focused()


def test_search_by_han_or_sound_jumps_into_the_recording(desk, interview):
    desk.open_sound(interview)
    desk.import_file("interview.srt", SUBTITLES.encode("big5"))
    desk.expect_lines("運動 真 好", "食飯", "運動")
    for query, line, seconds in (("chiahpng", 2, 40), ("運", 3, 50), ("undong", 1, 5)):
        desk.type(f"/{query}\n")
        expect(desk.page.locator("#lines [aria-current] .number")).to_have_text(str(line))
        expect(desk.page.locator("#box")).to_be_focused()
        assert desk.position == seconds


def test_the_caret_stays_in_sight_in_a_long_transcript(desk):
    lines = (f"001: {'運動<un7tong7> ' * (1 + number % 30)}\n" for number in range(300))
    desk.import_file("long.txt", "".join(lines).encode())
    expect(desk.page.locator("#lines li")).to_have_count(300)
    for key, line in (("End", 300), ("Control+Home", 1), ("PageDown", 11), ("Control+End", 300)):
        desk.press(key)
        expect(desk.page.locator("#lines [aria-current] .number")).to_have_text(str(line))
        expect(desk.page.locator(".caret")).to_be_in_viewport(ratio=0.9)


def test_a_bad_file_is_explained_and_changes_nothing(desk):
    desk.type("unton\n")
    desk.import_file("later.json", b'{"format": "usiann-transcript", "version": 2}')
    expect(desk.page.locator("#import-problem")).to_contain_text("newer Ū-siann")
    desk.expect_lines("運動")


@pytest.mark.parametrize(("language", "scheme"), [("zh", "dark"), ("en", "light")])
def test_on_a_phone_in_forpa(open_desk, interview, check_page, language, scheme):
    address = f"/transcribe?romanization=forpa&lang={language}"
    desk = open_desk(address, viewport={"width": 360, "height": 740}, color_scheme=scheme)
    desk.open_sound(interview)
    desk.type("undong\n")
    expect(desk.page.locator("#lines .sound")).to_have_text("un2-dong2")
    expect(desk.offers("ziahb").first).to_contain_text("ziah6-bng2")
    desk.page.locator("#desk summary").first.click()
    check_page(desk.page)
    desk.page.click("#show-library")
    expect(desk.page.locator("#saved-transcripts li")).to_have_count(1)
    check_page(desk.page)
