"""The headers on every answer, and how far a proxy's headers are believed."""

from flask import Flask, Response
from werkzeug.middleware.proxy_fix import ProxyFix

HEADERS = (
    (
        "Content-Security-Policy",
        # blob: is for recordings and sound files, which stay in the browser.
        "default-src 'self'; media-src 'self' blob:; object-src 'none'; base-uri 'none'; "
        "form-action 'self'; frame-ancestors 'self'",
    ),
    ("X-Content-Type-Options", "nosniff"),
    ("X-Frame-Options", "SAMEORIGIN"),
    ("Referrer-Policy", "same-origin"),
    ("Permissions-Policy", "microphone=(self), camera=(), geolocation=()"),
)


def install(app: Flask, proxies: int) -> None:
    app.after_request(_add_headers)
    if proxies:
        app.wsgi_app = ProxyFix(  # type: ignore[method-assign]
            app.wsgi_app, x_for=proxies, x_proto=1, x_prefix=1
        )


def _add_headers(response: Response) -> Response:
    response.headers.extend(HEADERS)
    return response
