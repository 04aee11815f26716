"""Which clips a page has played, by their scripts."""


def log_clips(page):
    page.evaluate(
        "window.clips = [];"
        "player.addEventListener('playing', () => clips.push(player.src.split('script=')[1]))"
    )


def wait_for_clips(page, *scripts):
    page.wait_for_function("count => clips.length >= count", arg=len(scripts))
    assert page.evaluate("clips") == list(scripts)
