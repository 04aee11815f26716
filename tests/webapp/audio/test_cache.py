import errno
import os
from pathlib import Path

import pytest

from webapp.audio.cache import ClipCache


@pytest.fixture
def cache(tmp_path):
    return ClipCache(tmp_path, limit_bytes=10_000)


def stored_bytes(cache):
    return sum(path.stat().st_size for path in (cache.folder / "clips").iterdir())


def test_the_least_recently_used_goes_first(cache):
    for number in range(9):
        cache.put(f"{number}.mp3", bytes(1000))
        os.utime(cache.folder / "clips" / f"{number}.mp3", (number, number))
    assert cache.get("0.mp3")
    cache.put("new.mp3", bytes(1000))
    assert [name for name in "0128" if cache.get(f"{name}.mp3")] == ["0", "8"]


def test_workers_share_one_bound(cache):
    other = ClipCache(cache.folder, cache.limit_bytes)
    for number in range(40):
        (cache, other)[number % 2].put(f"{number}.mp3", bytes(700))
        assert stored_bytes(cache) <= cache.limit_bytes


@pytest.mark.parametrize("damage", [lambda data: data[:100], lambda data: b"x" + data[1:], bytes])
def test_a_damaged_clip_is_a_miss(cache, damage):
    cache.put("a.mp3", bytes(1000))
    path = cache.folder / "clips" / "a.mp3"
    path.write_bytes(b"" if damage is bytes else damage(path.read_bytes()))
    assert cache.get("a.mp3") is None


def test_what_a_killed_writer_left_is_cleared(cache):
    cache.put("a.mp3", bytes(1000))
    (cache.folder / "clips" / ".dead.partial").write_bytes(bytes(5000))
    (cache.folder / "bytes-used").write_bytes(b"")
    cache.put("b.mp3", bytes(1000))
    assert sorted(path.name for path in (cache.folder / "clips").iterdir()) == ["a.mp3", "b.mp3"]


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS])
def test_a_disk_that_refuses_is_reported_once_and_leaves_nothing(cache, monkeypatch, caplog, code):
    write = Path.write_bytes

    def write_half(path, data):
        write(path, data[: len(data) // 2] if path.suffix else data)
        if path.suffix:
            raise OSError(code, os.strerror(code))

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", write_half)
        cache.put("a.mp3", bytes(1000))
        cache.put("b.mp3", bytes(1000))
    assert stored_bytes(cache) == 0
    assert caplog.text.count(os.strerror(code)) == 1
    cache.put("a.mp3", b"sound")
    assert cache.get("a.mp3") == b"sound"
