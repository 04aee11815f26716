import logging
import shutil
import threading

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from werkzeug.serving import make_server

CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    "--use-fake-device-for-media-stream",
]
PHONE = {"width": 360, "height": 740}
expect.set_options(timeout=20_000)


def pytest_itemcollected(item):
    # These race real playback and key events. The summary counts each rerun.
    item.add_marker(pytest.mark.flaky(reruns=2))


@pytest.fixture(scope="session")
def server(app):
    """The address of the app, on loopback."""
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    running = make_server("127.0.0.1", 0, app, threaded=True)
    threading.Thread(target=running.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{running.port}"
    running.shutdown()


@pytest.fixture(scope="package")
def launch():
    """Start a Chromium with extra flags."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        yield lambda *flags: playwright.chromium.launch(
            executable_path=path, args=[*CHROMIUM_FLAGS, *flags]
        )


@pytest.fixture(scope="package")
def browser(launch):
    return launch()


@pytest.fixture
def new_page(browser, server):
    """Open a phone-sized page in English. A script error or a request elsewhere fails the test."""
    contexts, faults = [], []

    def check_request(request):
        if not request.url.startswith((server, "blob:", "data:")):
            faults.append(request.url)

    def check_message(message):
        if "Content Security Policy" in message.text:
            faults.append(message.text)

    def open_page(browser=browser, **options):
        defaults = {"viewport": PHONE, "locale": "en", "service_workers": "block"}
        context = browser.new_context(base_url=server, **defaults | options)
        context.on("request", check_request)
        context.on("console", check_message)
        context.on("weberror", lambda error: faults.append(error.error.stack))
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def check_page():
    """Assert that axe finds nothing serious, and that the page does not scroll sideways."""

    def check(page):
        violations = Axe().run(page).response["violations"]
        serious = [found for found in violations if found["impact"] in ("serious", "critical")]
        assert [(found["id"], found["nodes"][0]["html"]) for found in serious] == []
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    return check


@pytest.fixture
def heard():
    """Wait until the page's player has decoded and begun a clip, and return its address."""

    def wait(page):
        page.wait_for_function("() => player.duration > 0.1 && player.currentTime > 0")
        return page.evaluate("player.currentSrc")

    return wait
