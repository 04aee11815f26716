import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from lexicon.dictionary import Dictionary
from lexicon.dictionary.sources import fetch
from lexicon.dictionary.sources.registry import installed_sources
from lexicon.phonology import parse_reading, say_reading
from lexicon.speech import default_voice, encode, plan
from tests.dictionary.sources.mirror import pin_for, serving
from webapp.cli import main
from webapp.commands import data

WORDS = "台語,台羅,華語\n火箭狗,hué-tsìnn-káu,太空犬\n火車貓,,車站貓\n龘龘龘\ue04b,,\n"
KILLED_WHILE_INDEXING = """
import os, sys
from lexicon.dictionary.building import build
from webapp.cli import main

build_layer = build.build_layer
build.build_layer = lambda *arguments: (build_layer(*arguments), os._exit(9))
main(sys.argv[1:])
"""


def run(*arguments, **options):
    return CliRunner().invoke(main, ["data", *map(str, arguments)], **options)


@pytest.fixture
def word_list(tmp_path):
    path = tmp_path / "第一課.csv"
    path.write_text(WORDS, encoding="utf-16")
    return path


@pytest.fixture
def pinned(monkeypatch):
    """Pin one small file on a loopback server, so that no test can reach the real ones."""
    monkeypatch.setattr(fetch, "RETRY_PAUSES", ())

    def pin(address):
        monkeypatch.setattr(data, "PINS", [pin_for(address, "pinned.csv", WORDS.encode())])

    return pin


@pytest.fixture
def on_a_terminal(monkeypatch):
    monkeypatch.setattr(data, "_is_on_a_terminal", lambda: True)


def test_an_open_dictionary_sees_a_list_come_and_go(home, word_list):
    dictionary = Dictionary.open(home)
    result = run("add", word_list)
    assert result.stdout == "Added 第一課: 2 words.\n"
    assert "第一課.csv, line 4: left out" in result.stderr
    [given], [guessed] = dictionary.find("火箭狗"), dictionary.find("火車貓")
    assert (given.guessed, given.sources) == (False, ("第一課",))
    assert (guessed.guessed, guessed.tailo.replace(" ", "-")) == (True, "hué-tshia-niau")

    listing = run("list").stdout
    assert "第一課" in listing
    assert "CC BY-SA 4.0" in listing
    assert run("remove", "第一課").exit_code == 0
    assert dictionary.find("火箭狗") == []


def test_a_killed_import_leaves_the_old_dictionary_whole(home, word_list):
    run("add", word_list)
    word_list.write_text("茶箭狗,tê-tsìnn-káu", encoding="utf-8")
    killed = subprocess.run(
        [sys.executable, "-c", KILLED_WHILE_INDEXING, "data", "add", word_list],
        capture_output=True,
        env=os.environ,
    )
    assert killed.returncode == 9
    dictionary = Dictionary.open(home)
    assert (len(dictionary.find("火箭狗")), dictionary.find("茶箭狗")) == (1, [])
    assert run("add", word_list).stdout == "Replaced 第一課: 1 word.\n"


def test_a_folder_of_recordings_becomes_a_voice(home, tmp_path):
    folder = tmp_path / "阿明"
    folder.mkdir()
    for name in ("hue2", "tshia1"):
        samples = default_voice().render(plan(say_reading(parse_reading(name))))
        (folder / f"{name}.wav").write_bytes(encode(samples, "wav"))
    assert run("add", folder).exit_code == 0
    assert "Voices:\n  阿明" in run("list").stdout
    assert run("remove", "阿明").exit_code == 0
    assert "阿明" not in run("list").stdout


def test_a_preview_adds_nothing(home, word_list):
    assert run("add", word_list, "--preview").stdout.startswith("火箭狗\thué-tsìnn-káu\t太空犬")
    assert installed_sources(home) == []


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["remove", "taibun"], "built in"),
        (["remove", "nothing"], "No source called nothing"),
        (["add", __file__, "--columns", "han"], "must be one of taiwanese"),
        (["add", sys.executable], "not a text file"),
    ],
)
def test_mistakes_get_a_message(home, arguments, message):
    result = run(*arguments)
    assert result.exit_code != 0
    assert message in result.stderr


def test_fetch_adds_what_it_downloads_or_else_changes_nothing(home, pinned):
    with serving([b"altered", WORDS.encode()]) as (address, requests):
        pinned(address)
        assert "SHA-256" in run("fetch").stderr
        assert installed_sources(home) == []
        assert run("fetch", "--mirror", f"{address}/copy/").stdout == "Added pinned: 2 words.\n"
    assert requests == ["/pinned.csv", "/copy/test/pinned.csv"]


def test_with_no_terminal_nothing_is_asked_or_downloaded(home, pinned):
    with serving([]) as (address, requests):
        pinned(address)
        result = run("offer", input="y\n")
    assert (result.exit_code, result.output, requests) == (0, "", [])


@pytest.mark.parametrize(("answer", "downloads"), [("y\n", 1), ("n\n", 0)])
def test_the_offer_is_made_once(home, pinned, on_a_terminal, answer, downloads):
    with serving([WORDS.encode()]) as (address, requests):
        pinned(address)
        assert "Download it now" in run("offer", input=answer).stdout
        assert run("offer", input="y\n").output == ""
    assert len(requests) == len(installed_sources(home)) == downloads


def test_a_failed_download_does_not_stop_the_server_from_starting(home, pinned, on_a_terminal):
    with serving([503]) as (address, _):
        pinned(address)
        result = run("offer", input="y\n")
    assert result.exit_code == 0
    assert "usiann data fetch" in result.stderr
