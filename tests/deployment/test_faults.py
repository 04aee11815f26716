"""Real gunicorn servers on loopback, and what can go wrong with them."""

import io
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from http.client import HTTPException
from urllib.parse import quote

import pytest
import soundfile

from benchmarks.harness import serving, timed

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs gunicorn and /proc")

SENTENCE = "/audio?text=" + quote("今仔日天氣真好，咱做伙來去公園散步，順紲買寡果子轉來食。")


def fetch(server, path):
    connection = server.connect()
    connection.request("GET", path)
    response = connection.getresponse()
    return response.status, response.getheader("X-Cache"), response.read()


def first_word(server, query):
    return timed(server.connect(), f"/api/lookup?limit=1&q={quote(query)}")[1].decode()


def test_a_class_that_presses_play_together_costs_one_synthesis(home):
    with serving(home, workers=2) as server, ThreadPoolExecutor(60) as pupils:
        answers = list(pupils.map(lambda _: fetch(server, SENTENCE), range(60)))
    assert sorted(cache for _, cache, _ in answers) == ["hit"] * 59 + ["miss"]
    (clip,) = {body for _, _, body in answers}
    assert soundfile.info(io.BytesIO(clip)).duration > 4


def test_a_worker_killed_while_it_makes_a_clip_is_replaced(home):
    long_text = SENTENCE + quote("食飽未？" * 100) + "&format=wav"
    with serving(home) as server, ThreadPoolExecutor(1) as pupil:
        asking = pupil.submit(fetch, server, long_text)
        while not (home / "cache" / "locks").exists():
            time.sleep(0.01)
        os.kill(server.workers()[0], signal.SIGKILL)
        with suppress(OSError, HTTPException):
            asking.result()
        status, _, clip = fetch(server, long_text)
    assert status == 200
    assert len(soundfile.read(io.BytesIO(clip))[0]) * 2 == pytest.approx(len(clip), abs=100)


def test_a_damaged_or_unusable_cache_still_gives_whole_clips(home):
    with serving(home) as server:
        _, _, clip = fetch(server, SENTENCE)
        (stored,) = (home / "cache" / "clips").iterdir()
        os.truncate(stored, 500)
        assert fetch(server, SENTENCE) == (200, "miss", clip)
        shutil.rmtree(home / "cache")
        assert fetch(server, SENTENCE) == (200, "miss", clip)
        assert fetch(server, SENTENCE) == (200, "hit", clip)
        # Permissions do not stop root, but a file in the folder's place stops everyone.
        shutil.rmtree(home / "cache")
        (home / "cache").touch()
        assert fetch(server, SENTENCE) == (200, "miss", clip)


def test_two_servers_start_at_once_on_a_new_home(tmp_path):
    with ExitStack() as servers, ThreadPoolExecutor(2) as starters:
        started = starters.map(lambda _: servers.enter_context(serving(tmp_path)), range(2))
        assert ["今仔日" in first_word(server, "今天") for server in started] == [True, True]


def test_a_word_list_added_while_serving_outlives_the_index(home, tmp_path):
    words = tmp_path / "class.csv"
    words.write_text("台語,台羅,華語\n月球貓,gue̍h-kiû-niau,登月的貓\n", encoding="utf-8")
    with serving(home) as server:
        adding = subprocess.Popen([sys.executable, "-m", "webapp", "data", "add", words])
        while adding.poll() is None:
            assert "今仔日" in first_word(server, "今天")
            time.sleep(0.05)
        assert "月球貓" in first_word(server, "登月的貓")
    for path in (home / "index").rglob("*"):
        if path.is_file():
            os.truncate(path, path.stat().st_size // 2)
    with serving(home) as server:
        assert "月球貓" in first_word(server, "登月的貓")


def test_logs_do_not_hold_what_was_typed(home, tmp_path):
    log = tmp_path / "log"
    with log.open("wb") as file, serving(home, stdout=file, stderr=file) as server:
        assert fetch(server, "/api/lookup?q=secret")[0] == 200
        with socket.create_connection(("127.0.0.1", server.port)) as broken:
            broken.sendall(b"GET /?q=secret\r\n\r\n")
            assert b"400" in broken.recv(100)
    assert "Invalid request" in log.read_text()
    assert "secret" not in log.read_text()


def test_no_route_changes_what_is_stored(home):
    def stored():
        files = (path for path in home.rglob("*") if path.is_file())
        kept = (path for path in files if "cache" not in path.parts and path.stat().st_size)
        return {path: path.read_bytes() for path in kept}

    before = stored()
    with serving(home) as server:
        for path in ("/?q=tsiah", SENTENCE + "&voice=psola", "/sandhi?text=hue2", "/forpa"):
            assert fetch(server, path)[0] == 200
    assert stored() == before
