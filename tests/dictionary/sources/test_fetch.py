import socket

import pytest

from lexicon.dictionary.sources import fetch
from lexicon.dictionary.sources.pins import PINS
from lexicon.errors import InputError
from tests.dictionary.sources.mirror import HANG, pin_for, serving

CONTENT = "詞目".encode() * 30_000


@pytest.fixture(autouse=True)
def impatient(monkeypatch):
    monkeypatch.setattr(fetch, "RETRY_PAUSES", (0, 0))
    monkeypatch.setattr(fetch, "TIMEOUT_SECONDS", 1.0)


def test_a_download_reports_its_progress():
    progress = []
    with serving([CONTENT]) as (address, requests):
        files = fetch.download([pin_for(address, "詞目.csv", CONTENT)], progress=progress.append)
    assert files == {"詞目.csv": CONTENT}
    assert requests == ["/%E8%A9%9E%E7%9B%AE.csv"]
    assert len(progress) > 1
    assert progress[-1] == len(CONTENT)


@pytest.mark.parametrize("failure", [503, 429, b"cut short", HANG])
def test_a_passing_failure_is_tried_again(failure):
    with serving([failure, CONTENT]) as (address, _):
        assert fetch.download([pin_for(address, "a.csv", CONTENT)]) == {"a.csv": CONTENT}


@pytest.mark.parametrize(
    ("answer", "message", "attempts"),
    [(b"<h1>Log in to the Wi-Fi</h1>", "SHA-256", 3), (CONTENT * 2, "SHA-256", 3), (404, "404", 1)],
    ids=["altered", "too long", "missing"],
)
def test_a_lasting_failure_names_its_cause(answer, message, attempts):
    with serving([answer] * 3) as (address, requests), pytest.raises(InputError, match=message):
        fetch.download([pin_for(address, "a.csv", CONTENT)])
    assert len(requests) == attempts


def test_offline_it_says_so():
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{unanswered.getsockname()[1]}"
        with pytest.raises(InputError, match=r"may be offline\. Nothing was changed"):
            fetch.download([pin_for(address, "a.csv", CONTENT)])


def test_the_pins_are_the_published_ones(source_data):
    lines = (source_data / "upstream.tsv").read_text(encoding="utf-8").splitlines()[1:]
    published = {tuple(line.split("\t")[1:]) for line in lines}
    assert {(str(pin.size), pin.sha256, pin.address()) for pin in PINS} == published
