"""A real server on loopback, and a client that times it. Tests use these too."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from pathlib import Path

ROOT = Path(__file__).parent.parent
START_SECONDS = 600


@dataclass
class Server:
    port: int
    process: subprocess.Popen[bytes]

    @property
    def url(self) -> str:
        return f"http://127.0.0.1:{self.port}"

    def connect(self) -> HTTPConnection:
        return HTTPConnection("127.0.0.1", self.port, timeout=120)

    def workers(self) -> list[int]:
        """Process ids. Like `worker_megabytes`, this needs Linux."""
        pid = self.process.pid
        return [int(pid) for pid in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()]

    def worker_megabytes(self) -> list[float]:
        pages = (Path(f"/proc/{pid}/statm").read_text().split()[1] for pid in self.workers())
        return [int(count) * os.sysconf("SC_PAGE_SIZE") / 1e6 for count in pages]

    def wait_until_up(self) -> None:
        deadline = time.monotonic() + START_SECONDS
        while self.process.poll() is None and time.monotonic() < deadline:
            with suppress(OSError, HTTPException):
                timed(self.connect(), "/healthz")
                return
            time.sleep(0.05)
        raise RuntimeError("The server did not start.")


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def running(command: Sequence[str | Path], port: int, **options: object) -> Iterator[Server]:
    """Run a command that serves on `port`, and stop it afterwards."""
    process = subprocess.Popen(command, **options)
    try:
        server = Server(port, process)
        server.wait_until_up()
        yield server
    finally:
        process.terminate()
        process.wait()


@contextmanager
def serving(
    home: Path, workers: int = 1, environment: Mapping[str, str] | None = None, **options: object
) -> Iterator[Server]:
    """gunicorn as it is shipped, with no rate limit, and with /empty to compare against."""
    port = free_port()
    command = [sys.executable, "-m", "gunicorn", "benchmarks.baseline_app:app"]
    command += [f"--bind=127.0.0.1:{port}", f"--workers={workers}", "--log-level=warning"]
    variables = {"USIANN_HOME": str(home), "USIANN_RATE_LIMIT": "0", **(environment or {})}
    with running(command, port, cwd=ROOT, env=os.environ | variables, **options) as server:
        yield server


def timed(connection: HTTPConnection, path: str) -> tuple[float, bytes]:
    """Seconds taken by a GET that must succeed, and its body."""
    start = time.perf_counter()
    connection.request("GET", path)
    response = connection.getresponse()
    body = response.read()
    if response.status != 200:
        raise HTTPException(f"{path} gave {response.status}: {body[:200]!r}")
    return time.perf_counter() - start, body
