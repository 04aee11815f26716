"""
A low-priority process for long clips.

In a worker's own threads, synthesis would hold Python's lock and slow every look-up. This is a
plain child process rather than a pool: it ends when its pipe closes, so a worker that is killed
leaves nothing behind.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

Job = Callable[[], bytes]
NICENESS = 15


class Background:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._child: subprocess.Popen[bytes] | None = None

    def run(self, job: Job) -> bytes:
        """Run a job that can be pickled. If the child fails, it is run here instead."""
        with self._lock:
            try:
                outcome = self._send(job)
            except (OSError, EOFError, pickle.UnpicklingError):
                self.close()
                outcome = None
        return job() if outcome is None else outcome

    def close(self) -> None:
        child, self._child = self._child, None
        if child:
            child.kill()
            with suppress(OSError):
                child.communicate()

    def _send(self, job: Job) -> bytes | None:
        if self._child is None:
            self._child = subprocess.Popen(
                [sys.executable, "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                cwd=Path(__file__).parents[2],
            )
        assert self._child.stdin
        assert self._child.stdout
        self._child.stdin.write(pickle.dumps(job))
        self._child.stdin.flush()
        outcome: bytes | None = pickle.load(self._child.stdout)
        return outcome


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    with suppress(EOFError, BrokenPipeError):
        while True:
            job = pickle.load(sys.stdin.buffer)
            outcome = None
            with suppress(Exception):  # the worker runs it again, and reports the error
                outcome = job()
            sys.stdout.buffer.write(pickle.dumps(outcome))
            sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve()
