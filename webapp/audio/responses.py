"""Answering a request with a clip."""

from flask import Response, request

from webapp.audio.studio import Order
from webapp.services import services

MEDIA_TYPES = {"mp3": "audio/mpeg", "wav": "audio/wav", "ogg": "audio/ogg"}
MONTH = 30 * 24 * 60 * 60


def clip_response(order: Order, max_age: int = MONTH) -> Response:
    """The clip, with an ETag and byte ranges. `X-Cache` says whether it was made just now."""
    response = Response(mimetype=MEDIA_TYPES[order.format])
    response.set_etag(order.name)
    response.headers["Cache-Control"] = f"public, max-age={max_age}"
    response.headers["Accept-Ranges"] = "bytes"
    if request.method != "POST" and request.if_none_match.contains_weak(order.name):
        response.status_code = 304
        return response
    clip, is_new = services().studio.clip(order, request.remote_addr or "")
    response.set_data(clip)
    response.headers["X-Cache"] = "miss" if is_new else "hit"
    response.make_conditional(request, accept_ranges=True, complete_length=len(clip))
    return response
