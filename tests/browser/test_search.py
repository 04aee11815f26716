import pytest
from playwright.sync_api import expect

PROJECTOR = {"width": 1920, "height": 1080}


def test_search_and_hear_by_keyboard(page, heard):
    page.goto("/")
    expect(page.get_by_role("combobox")).to_be_focused()
    page.keyboard.insert_text("今天")
    page.keyboard.press("Enter")
    page.wait_for_url("**/?q=*")
    first = page.locator(".word").first
    expect(first).to_contain_text("kin7-a1-jit8")
    first.get_by_role("button", name="Play 今仔日").press("Space")
    assert "gin2-a1-rit6" in heard(page)
    loudest = page.evaluate(
        """async () => {
          const bytes = await (await fetch(player.currentSrc)).arrayBuffer();
          const sound = await new OfflineAudioContext(1, 1, 16000).decodeAudioData(bytes);
          return sound.getChannelData(0).reduce((most, sample) => Math.max(most, sample));
        }"""
    )
    assert loudest > 0.05


def test_it_works_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("/")
    page.get_by_role("searchbox").fill("hue2-tshia1")
    page.get_by_role("button", name="Search").click()
    page.get_by_role("link", name="火車", exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_have_text("火車")


def test_a_suggestion_opens_its_entry(page):
    page.goto("/")
    page.get_by_role("combobox").press_sequentially("binats")
    expect(page.get_by_role("option").first).to_contain_text("明仔")
    page.get_by_role("combobox").dispatch_event(
        "keydown", {"key": "ArrowDown", "isComposing": True}
    )
    expect(page.get_by_role("option", selected=True)).to_have_count(0)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_contain_text("明仔")


def test_half_typed_zhuyin_is_not_sent(page):
    page.goto("/")
    page.get_by_role("combobox").focus()
    asked = []
    page.on("request", lambda request: "/api/" in request.url and asked.append(request.url))
    keyboard = page.context.new_cdp_session(page)
    for text in ("ㄐ", "ㄐㄧ", "ㄐㄧㄣ"):
        keyboard.send(
            "Input.imeSetComposition", {"text": text, "selectionStart": 1, "selectionEnd": 1}
        )
    keyboard.send("Input.insertText", {"text": "今"})
    expect(page.get_by_role("option").first).to_contain_text("今")
    assert [url.split("q=")[1].split("&")[0] for url in asked] == ["%E4%BB%8A"]


def test_the_language_switch_keeps_the_place(page):
    page.goto("/?q=火車")
    page.get_by_role("button", name="中文").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("「火車」")


@pytest.mark.parametrize(
    "options", [{}, {"viewport": PROJECTOR, "color_scheme": "dark", "locale": "zh-TW"}]
)
def test_pages_are_accessible(new_page, check_page, options):
    page = new_page(**options)
    for path in ("/", "/settings", "/about", "/nothing", "/character/行", "/?q=腳踏車"):
        page.goto(path)
        check_page(page)
    page.locator(".word h2 a").first.click()
    expect(page.locator(".entry")).to_be_visible()
    check_page(page)
