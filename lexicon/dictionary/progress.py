"""Reporting how far a long job has got."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from tqdm import tqdm

Progress = Callable[[str, int, int], None]
"""Called with a stage's name, the items done and their total (0 when unknown)."""

Item = TypeVar("Item")
REPORT_EVERY = 1000


def tracked(
    items: Iterable[Item], stage: str, total: int, progress: Progress | None
) -> Iterator[Item]:
    """Yield the items, reporting now and then."""
    done = 0
    for item in items:
        if progress and done % REPORT_EVERY == 0:
            progress(stage, done, max(total, done) if total else 0)
        yield item
        done += 1
    if progress and done:
        progress(stage, done, done)


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """Show one bar a stage on standard error. Nothing is shown until there is progress."""
    bar: tqdm | None = None
    current_stage = ""

    def report(stage: str, done: int, total: int) -> None:
        nonlocal bar, current_stage
        if bar is None or stage != current_stage:
            if bar is not None:
                bar.close()
            # A log file keeps every redrawing.
            pause = 0.2 if sys.stderr.isatty() else 10
            bar = tqdm(desc=stage, total=total or None, unit=" words", mininterval=pause)
            current_stage = stage
        bar.total = total or None
        bar.update(done - bar.n)

    try:
        yield report
    finally:
        if bar is not None:
            bar.close()
