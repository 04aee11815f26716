"""Ten minutes of mixed load from wrk: errors, memory over time, and the cache against its bound."""

import argparse
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from benchmarks.costs import scratch_home
from benchmarks.harness import serving
from benchmarks.traffic import Traffic

CACHE_MEGABYTES = 20  # small, so that clips are evicted all the time
PATHS = 100_000
SAMPLES = 10


def mixed_paths(traffic: Traffic) -> list[str]:
    shares = {
        traffic.lookup: 30,
        traffic.completion: 30,
        traffic.page: 10,
        traffic.word_audio: 22,
        traffic.text_audio: 4,
        traffic.reading: 4,
    }
    return [make() for make in traffic.random.choices(list(shares), list(shares.values()), k=PATHS)]


def megabytes_in(folder: Path) -> float:
    total = 0
    for path in folder.glob("*"):
        with suppress(FileNotFoundError):
            total += path.stat().st_size
    return total / 1e6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=600)
    seconds = parser.parse_args().seconds
    if not shutil.which("wrk"):
        sys.exit("This benchmark needs wrk.")
    bound = {"USIANN_CACHE_MB": str(CACHE_MEGABYTES)}
    with scratch_home() as home, serving(home, workers=2, environment=bound) as server:
        paths = home / "paths.txt"
        paths.write_text("\n".join(mixed_paths(Traffic(home))), encoding="utf-8")
        script = Path(__file__).with_suffix(".lua")
        options = ["-t1", "-c32", f"-d{seconds}s", "--timeout=30s", "--latency", "-s", script]
        wrk = subprocess.Popen(["wrk", *options, server.url, "--", paths])
        while wrk.poll() is None:
            with suppress(subprocess.TimeoutExpired):
                wrk.wait(seconds / SAMPLES)
            workers = ", ".join(f"{size:.0f}" for size in server.worker_megabytes())
            cache = megabytes_in(home / "cache" / "clips")
            print(f"workers {workers} MB; cache {cache:.1f} of {CACHE_MEGABYTES} MB", flush=True)


if __name__ == "__main__":
    main()
