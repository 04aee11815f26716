from playwright.sync_api import expect


def test_a_typed_word_is_explained_and_its_arrow_lights(page, heard, check_page):
    page.goto("/sandhi")
    check_page(page)
    page.get_by_role("textbox").fill("火車")
    page.keyboard.press("Enter")
    expect(page.locator(".said")).to_have_text(["hue1", "tshia1"])
    expect(page.locator(".reason").first).to_contain_text("tone 2 (high falling) becomes tone 1")
    page.locator("#play-slow").press("Space")
    page.wait_for_function(
        "() => document.querySelector('[data-arrow=high_falling-high_level].lit')"
    )
    assert "hue1-cia1" in heard(page)
    check_page(page)

    page.get_by_role("link", name="ForPA numbers").press("Enter")
    expect(page.locator(".change").first).to_have_text("4 → 1")
    page.go_back()
    expect(page.locator(".change").first).to_have_text("2 → 1")


def test_an_arrow_plays_its_examples(page, heard):
    page.goto("/sandhi")
    page.locator("[data-arrow=mid_stop-high_stop]").press("Enter")
    assert "gok7,gok6-ga1" in heard(page)
    expect(page.locator("#arrow-examples")).to_contain_text("國家")


def test_building_up_and_moving_a_boundary(page):
    page.goto("/sandhi?text=hué-tshia-tsām&han=火車站")
    page.locator("#build").focus()
    for said in (["hue2"], ["hue1", "tshia1"], ["hue1", "tshia7", "tsam7"]):
        page.keyboard.press("Enter")
        expect(page.locator(".said")).to_have_text(said)
    page.get_by_role("link", name="End a group after tshia").press("Enter")
    expect(page.locator(".said")).to_have_text(["hue1", "tshia1", "tsam7"])
    page.reload()
    expect(page.locator(".said")).to_have_text(["hue1", "tshia1", "tsam7"])


def test_three_accents_stand_side_by_side(page, heard):
    page.goto("/sandhi?text=âng hué-tshia&han=紅火車")
    expect(page.locator(".accents td")).to_have_text(
        ["ang7 hue1 tshia1", "ang3 hue1 tshia1", "ang3 hue9 tshia1"]
    )
    page.locator("#play-coastal").click()
    assert "hue9" in heard(page)


def test_a_clicker_reveals_answers_and_goes_on(new_page, check_page):
    page = new_page(viewport={"width": 1280, "height": 720})
    page.goto("/sandhi?lesson=a")
    page.get_by_role("link", name="Present").press("Enter")
    expect(page.locator(".covered")).to_have_count(2)
    expect(page.locator(".said").first).to_be_hidden()
    page.keyboard.press("PageDown")
    page.reload()
    expect(page.locator(".said").first).to_be_visible()
    expect(page.locator(".caption")).to_contain_text("Before 仔")
    check_page(page)
    page.keyboard.press("PageDown")
    page.keyboard.press("PageDown")
    expect(page.locator(".han").first).to_have_text("燕")
    expect(page.locator(".covered")).to_have_count(2)
    page.keyboard.press("Escape")
    expect(page.get_by_role("textbox")).to_be_visible()


def test_a_worksheet_has_its_key_on_another_page(page, check_page):
    page.goto("/sandhi/worksheet")
    page.get_by_role("textbox").fill("學生\ntoh-á")
    page.get_by_role("button", name="Make the worksheet").press("Enter")
    expect(page.locator(".box")).to_have_text(["", "", "", "", "4", "1", "1", "2"])
    check_page(page)
    assert b"/Count 2" in page.pdf()
