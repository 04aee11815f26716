"""Download the published dictionaries, and check that they are the pinned files."""

import hashlib
import socket
import time
from collections.abc import Callable, Iterable
from http import HTTPStatus
from http.client import HTTPException
from urllib.error import HTTPError, URLError
from urllib.parse import urlsplit
from urllib.request import Request, urlopen

from lexicon.dictionary.sources.pins import Pin
from lexicon.errors import InputError

TIMEOUT_SECONDS = 20.0
# The pauses between attempts; there is one more attempt than there are pauses.
RETRY_PAUSES = (1.0, 3.0)
# A server that drips bytes never trips the time-out, so a download also has a lowest speed.
SLOWEST_BYTES_A_SECOND = 5_000
CHUNK_BYTES = 64 * 1024
WORTH_RETRYING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


class _WrongContentError(Exception):
    """What arrived is not the pinned file."""


def download(
    pins: Iterable[Pin],
    mirror: str | None = None,
    progress: Callable[[int], object] = lambda bytes_so_far: None,
) -> dict[str, bytes]:
    """Every file's content by its name. Nothing is written, so a failure changes nothing."""
    if mirror and not mirror.startswith(("http://", "https://")):
        raise InputError(
            "A mirror's address starts with http:// or https://.",
            "鏡像站的網址要以 http:// 或 https:// 開頭。",
        )
    files: dict[str, bytes] = {}

    def report(received: int) -> None:
        progress(sum(map(len, files.values())) + received)

    for pin in pins:
        files[pin.file_name] = _download_with_retries(pin, pin.address(mirror), report)
    return files


def _download_with_retries(pin: Pin, address: str, report: Callable[[int], None]) -> bytes:
    pauses = list(RETRY_PAUSES)
    while True:
        try:
            return _download_once(pin, address, report)
        except (OSError, HTTPException, ValueError, _WrongContentError) as error:
            if not pauses or _is_final(error):
                raise _explain(error, pin, address) from error
        time.sleep(pauses.pop(0))


def _download_once(pin: Pin, address: str, report: Callable[[int], None]) -> bytes:
    deadline = time.monotonic() + TIMEOUT_SECONDS + pin.size / SLOWEST_BYTES_A_SECOND
    content = bytearray()
    request = Request(address, headers={"User-Agent": "usiann"})
    with urlopen(request, timeout=TIMEOUT_SECONDS) as response:
        while len(content) <= pin.size and (chunk := response.read1(CHUNK_BYTES)):
            content += chunk
            report(min(len(content), pin.size))
            if time.monotonic() > deadline:
                raise TimeoutError("timed out")
    if hashlib.sha256(content).hexdigest() != pin.sha256:
        raise _WrongContentError
    return bytes(content)


def _is_final(error: Exception) -> bool:
    """Whether trying again would only make the user wait for the same answer."""
    if isinstance(error, HTTPError):
        return error.code < HTTPStatus.INTERNAL_SERVER_ERROR and error.code not in WORTH_RETRYING
    if isinstance(error, URLError):
        return isinstance(error.reason, socket.gaierror)
    return isinstance(error, ValueError)


def _explain(error: Exception, pin: Pin, address: str) -> InputError:
    if isinstance(error, _WrongContentError):
        english = f"{pin.file_name} arrived incomplete or altered: its SHA-256 is wrong."
        chinese = f"下載到的 {pin.file_name} 不完整或遭到更動：SHA-256 不符。"
    elif isinstance(error, HTTPError):
        english = f"The server answered {error.code} for {address}."
        chinese = f"伺服器對 {address} 回應 {error.code}。"
    else:
        host = urlsplit(address).netloc
        reason = error.reason if isinstance(error, URLError) else error
        english = f"Could not download from {host} ({reason}). This computer may be offline."
        chinese = f"無法從 {host} 下載（{reason}），這部電腦可能沒有連上網路。"
    return InputError(f"{english} Nothing was changed.", f"{chinese}辭典沒有任何更動。")
