"""What each kind of request costs, and how look-ups fare while long texts are being spoken."""

import shutil
import statistics
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.harness import Server, serving, timed
from benchmarks.traffic import Traffic
from lexicon.home import data_home

REQUESTS = 300
SPEAKERS = 4
LONG_TEXT = 850  # characters: about the most that fits in an address


@contextmanager
def scratch_home() -> Iterator[Path]:
    """A copy of the home with an empty cache, so that the real one is left alone."""
    with tempfile.TemporaryDirectory() as folder:
        skipped = shutil.ignore_patterns("cache")
        yield shutil.copytree(data_home(), Path(folder) / "home", ignore=skipped)


def milliseconds(server: Server, paths: list[str]) -> list[float]:
    connection = server.connect()
    return [1000 * timed(connection, path)[0] for path in paths]


def print_costs(server: Server, traffic: Traffic) -> None:
    words = list(dict.fromkeys(traffic.word_audio() for _ in range(REQUESTS)))
    kinds = {
        "empty route": ["/empty"] * REQUESTS,
        "static file": ["/static/shared/base.css"] * REQUESTS,
        "look-up": [traffic.lookup() for _ in range(REQUESTS)],
        "suggestions": [traffic.completion() for _ in range(REQUESTS)],
        "search page": [traffic.page() for _ in range(REQUESTS)],
        "reading 200 characters": [traffic.reading() for _ in range(REQUESTS)],
        "new word, as MP3": words,
        "new sentence of 20 characters, as MP3": [traffic.text_audio() for _ in range(50)],
        "cached clip, by text": words,
        "cached clip, by script": ["/audio?script=gin2-a1-rit6"] * REQUESTS,
    }
    milliseconds(server, [traffic.text_audio(), traffic.word_audio(), traffic.page()])
    empty = statistics.mean(milliseconds(server, kinds["empty route"]))
    for kind, paths in kinds.items():
        mean = statistics.mean(milliseconds(server, paths))
        print(f"{kind:40} mean {mean:7.2f} ms {mean / empty:7.1f} × empty")


def print_interference(server: Server, traffic: Traffic) -> None:
    def look_up() -> list[float]:
        return milliseconds(server, [traffic.lookup() for _ in range(10 * REQUESTS)])

    texts = [traffic.text_audio(LONG_TEXT) for _ in range(200)]
    done = threading.Event()

    def speak() -> None:
        while texts and not done.is_set():
            timed(server.connect(), texts.pop())

    look_up()
    idle = look_up()
    speakers = [threading.Thread(target=speak) for _ in range(SPEAKERS)]
    for speaker in speakers:
        speaker.start()
    busy = look_up()
    done.set()
    for speaker in speakers:
        speaker.join()
    for name, place in (("median", 9), ("95th percentile", 18)):
        before, during = (statistics.quantiles(times, n=20)[place] for times in (idle, busy))
        print(f"look-ups while long texts are spoken, {name}: {during / before:.2f} × idle")


def main() -> None:
    with scratch_home() as home, serving(home, workers=2) as server:
        traffic = Traffic(home)
        print_costs(server, traffic)
        print_interference(server, traffic)


if __name__ == "__main__":
    main()
