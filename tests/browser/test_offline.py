import threading

import pytest
from playwright.sync_api import expect
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.serving import make_server

RANGE = """async ([address, range]) => {
    const response = await fetch(address, { headers: { Range: range } });
    return [response.status, (await response.arrayBuffer()).byteLength];
}"""
UNTIL_KEPT = """async () => {
    const { keptSounds } = await import("/school/static/lists/offline.js");
    for (let tries = 0; tries < 200; tries++) {
        if ((await keptSounds([{ han: "火車", tailo: "hué-tshia" }]))[0]) return;
        await new Promise((resolve) => setTimeout(resolve, 100));
    }
}"""


@pytest.fixture
def running(app):
    """A server under a URL prefix, which the test may stop for good."""
    mounted = DispatcherMiddleware(NotFound(), {"/school": app})
    running = make_server("127.0.0.1", 0, mounted, threaded=True)
    threading.Thread(target=running.serve_forever, daemon=True).start()
    yield running
    running.shutdown()


@pytest.fixture
def server(running):
    return f"http://127.0.0.1:{running.port}"


def test_a_saved_list_is_read_and_played_with_the_server_gone(new_page, running, heard):
    page = new_page(service_workers="allow")
    page.goto("/school/lists")
    page.get_by_role("button", name="Greetings").click()
    expect(page.locator("#offline-status")).to_contain_text("Ready to use offline")
    page.wait_for_function("() => navigator.serviceWorker.controller")
    devtools = page.context.new_cdp_session(page)
    assert devtools.send("Page.getAppManifest")["errors"] == []

    running.shutdown()
    running.server_close()
    devtools.send("Network.clearBrowserCache")
    page.goto("/school/")  # where the icon on a home screen leads
    expect(page.locator("#no-connection")).to_be_visible()
    expect(page.locator("#words li").nth(2)).to_contain_text("to7-sia7")
    page.get_by_role("button", name="Play 多謝").click()
    address = heard(page)
    assert page.evaluate(RANGE, [address, "bytes=0-1"]) == [206, 2]
    assert page.evaluate(RANGE, [address, "bytes=-5"]) == [206, 5]
    assert page.evaluate(RANGE, [address, "bytes=9999999-"]) == [416, 0]


def test_a_word_that_was_only_starred_plays_offline(new_page, running, heard):
    page = new_page(service_workers="allow")
    page.goto("/school/?q=火車")
    page.wait_for_function("() => navigator.serviceWorker.controller")
    page.get_by_role("button", name="Star 火車", exact=True).first.click()
    page.evaluate(UNTIL_KEPT)

    running.shutdown()
    running.server_close()
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.goto("/school/lists")
    page.get_by_role("button", name="Play 火車").click()
    assert "kept=" in heard(page)
