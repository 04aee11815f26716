import json
import zipfile

from playwright.sync_api import expect

HOSTILE = "<img src=x onerror=alert(1)>"


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def paste(page, text):
    page.goto("/lists")
    page.locator("textarea").fill(text)
    button(page, "Add").click()
    expect(page.locator("#words .spoken").first).to_be_visible()


def stored(page):
    return json.loads(page.evaluate("localStorage.getItem('usiann-lists')"))


def downloaded(page, name):
    with page.expect_download() as download:
        button(page, name).click()
    return download.value


def test_a_starred_word_is_in_the_list_and_plays(page, check_page, heard):
    page.goto("/?q=火車")
    star = button(page, "Star 火車").first
    star.click()
    expect(star).to_have_attribute("aria-pressed", "true")
    page.goto("/lists")
    expect(page.locator("#words li")).to_contain_text(["hue1-tshia1"])
    button(page, "Play 火車").click()
    assert "/audio?" in heard(page)
    check_page(page)


def test_with_several_lists_a_star_asks_which(page, check_page):
    paste(page, "茶")
    page.get_by_role("button", name="New list").click()
    page.keyboard.type("Travel\n")
    expect(page.locator("#list-name")).to_have_text("Travel")
    page.goto("/?q=火車")
    button(page, "Star 火車").first.click()
    page.get_by_label("Travel").check()
    check_page(page)
    assert [[word["han"] for word in held["words"]] for held in stored(page)["lists"]] == [
        ["茶"],
        ["火車"],
    ]


def test_flash_cards_by_keyboard_alone(page, check_page, heard):
    page.goto("/lists")
    check_page(page)
    button(page, "Fruit").press("Enter")
    expect(page.locator("#words .spoken")).to_have_count(6)
    for _ in range(3):  # past Rename and Delete
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    heard(page)
    missed = page.locator("#card .han").inner_text()
    expect(page.locator("#card .meanings")).to_have_count(0)
    page.keyboard.press("Space")
    expect(page.locator("#card .meanings")).to_be_visible()
    check_page(page)
    page.keyboard.press("1")
    seen = []
    for _ in range(6):
        seen.append(page.locator("#card .han").inner_text())
        page.keyboard.press("Space")
        page.keyboard.press("2")
    assert missed in seen
    expect(page.locator("#card")).to_contain_text("You knew 5 of 6")
    page.keyboard.press("Enter")
    expect(page.locator("#review")).to_be_focused()
    page.reload()
    expect(page.locator("#summary")).to_contain_text("done for today")


def test_the_next_cards_sound_is_loaded_ahead(page):
    paste(page, "火車\n歹勢")
    page.evaluate("performance.clearResourceTimings()")
    page.locator("#review").click()
    page.wait_for_function(
        """() => new Set(performance.getEntriesByType("resource")
            .map((entry) => entry.name).filter((name) => name.includes("/audio?"))).size === 2"""
    )
    expect(page.locator("#progress-text")).to_have_text("0 / 2")


def test_a_file_opens_as_a_list_and_its_faults_are_shown(page):
    page.goto("/lists")
    content = "台語;台羅\n食飯;tsiah8-png7\n火車;xue2\n".encode("cp950")
    page.set_input_files("#file", {"name": "第三課.csv", "mimeType": "text/csv", "buffer": content})
    expect(page.locator("#list-name")).to_have_text("第三課")
    expect(page.locator("#words .written")).to_have_text(["tsia̍h-pn̄g", "hué-tshia"])
    expect(page.locator("#problems")).to_contain_text("Line 3")


def test_a_guessed_reading_can_be_corrected_and_a_removal_undone(page):
    paste(page, "行")
    expect(page.locator("#words .guess")).to_be_visible()
    button(page, "Edit 行").click()
    page.locator("[name=tailo]").fill("hxng5")
    button(page, "Save").click()
    expect(page.locator("dialog [role=alert]")).to_contain_text("hxng5")
    page.locator("[name=tailo]").fill("hang5")
    button(page, "Save").click()
    expect(page.locator("#words .written")).to_have_text("hâng")
    expect(page.locator("#words .guess")).to_have_count(0)
    for remover in ("Remove 行", "Delete"):
        button(page, remover).click()
        expect(page.locator("#words .written")).to_be_hidden()
        page.keyboard.press("Enter")
        expect(page.locator("#words .written")).to_be_visible()


def test_a_link_carries_a_list_as_text_to_another_browser(new_page):
    teacher, pupil = new_page(permissions=["clipboard-read", "clipboard-write"]), new_page()
    paste(teacher, f"台語,台羅,英文\n茶,tê,{HOSTILE}")
    button(teacher, "Share a link").click()
    expect(teacher.locator("#toast")).to_have_text("Copied.")
    link = teacher.evaluate("navigator.clipboard.readText()")

    pupil.goto(link[:-12])
    expect(pupil.locator("#error")).to_contain_text("incomplete")
    pupil.goto(link)
    expect(pupil.locator("#words .meanings")).to_have_text(HOSTILE)
    assert pupil.evaluate("localStorage.length") == 0
    button(pupil, "Save to my lists").click()
    assert stored(pupil)["lists"][0]["words"][0]["tailo"] == "tê"


def test_exports_and_print(page):
    paste(page, "行 kiânn\n行 hîng")
    assert "行,hîng" in downloaded(page, "CSV for Excel").path().read_text(encoding="utf-8")
    deck = downloaded(page, "Anki deck")
    assert deck.suggested_filename == "My words.apkg"
    with zipfile.ZipFile(deck.path()) as archive:
        assert len(json.loads(archive.read("media"))) == 2
    page.emulate_media(media="print")
    expect(page.locator("#words li").first).to_be_visible()
    expect(page.locator("button:visible")).to_have_count(0)


def test_a_backup_merges_and_a_newer_format_is_left_alone(new_page):
    old_phone, new_phone = new_page(), new_page()
    paste(old_phone, "火車")
    backup = downloaded(old_phone, "Export a backup").path()
    paste(new_phone, "歹勢")
    new_phone.set_input_files("#backup-file", backup)
    expect(new_phone.locator("#words .han")).to_have_text(["歹勢", "火車"])

    new_phone.evaluate("localStorage.setItem('usiann-lists', '{\"version\": 2}')")
    new_phone.reload()
    expect(new_phone.locator("#error")).to_contain_text("newer")
    new_phone.set_input_files("#backup-file", backup)
    expect(new_phone.locator("#toast")).to_contain_text("newer")
    assert stored(new_phone) == {"version": 2}
