"""Turning errors into answers: JSON for programs, and a page for people."""

import traceback

from flask import Flask, Response, current_app, jsonify, make_response, render_template, request
from werkzeug.exceptions import HTTPException

from lexicon.errors import InputError
from lexicon.phonology import SyllableError
from webapp import limits
from webapp.audio.limiter import RateLimited

BODY_MEGABYTES = limits.BODY_BYTES // 2**20
HTTP_MESSAGES = {
    404: ("there is nothing at this address: check the link", "找不到這一頁，請檢查網址"),
    405: ("this route does not take that method: see the Allow header", "這個網址不接受這種請求"),
    413: (
        f"the request body is over the limit of {BODY_MEGABYTES} MB: send less",
        f"送出的內容超過 {BODY_MEGABYTES} MB 的上限",
    ),
    416: ("the byte range is outside the file: ask for all of it", "要求的範圍超出檔案"),
}


def install(app: Flask) -> None:
    app.register_error_handler(InputError, _bad_input)
    app.register_error_handler(SyllableError, _bad_input)
    app.register_error_handler(RateLimited, _rate_limited)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(Exception, _unexpected)


def _answer(status: int, english: str, chinese: str, **details: str) -> Response:
    # A message may quote the request, and JSON can carry half a character.
    english, chinese = (text.encode(errors="replace").decode() for text in (english, chinese))
    if not _wants_a_page():
        return make_response(jsonify(error=english, error_zh=chinese, **details), status)
    page = render_template("shared/error.html", english=english, chinese=chinese, status=status)
    return make_response(page, status)


def _wants_a_page() -> bool:
    """A script that posts to a page's own route accepts anything; a form asks for HTML."""
    if request.path.startswith(("/api/", "/audio", "/healthz")):
        return False
    return request.method == "GET" or "text/html" in request.accept_mimetypes.values()


def _bad_input(error: InputError | SyllableError) -> Response:
    details = {"part": error.part} if isinstance(error, SyllableError) else {}
    return _answer(400, str(error), error.chinese, **details)


def _rate_limited(error: RateLimited) -> Response:
    response = _answer(429, str(error), error.chinese)
    response.headers["Retry-After"] = str(error.retry_after)
    return response


def _http_error(error: HTTPException) -> Response:
    status = error.code or 500
    description = error.description or error.name
    response = _answer(status, *HTTP_MESSAGES.get(status, (description, description)))
    response.headers.extend(item for item in error.get_headers() if item[0] != "Content-Type")
    return response


def _unexpected(error: Exception) -> Response:
    if current_app.testing:
        raise error
    # The address and the error's own message may hold what the user typed, so both are left out.
    cause = error.strerror if isinstance(error, OSError) else ""
    frames = "".join(traceback.format_tb(error.__traceback__))
    current_app.logger.error(
        "%s in %s %s\n%s", type(error).__name__, request.endpoint, cause, frames
    )
    return _answer(
        500,
        "something went wrong on the server: try again, and tell its administrator if it recurs",
        "伺服器發生錯誤。請再試一次；若一再發生，請告知管理員",
    )
