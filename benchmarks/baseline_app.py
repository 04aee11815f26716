"""The app, beside a bare Flask app whose one route, /empty, does nothing."""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask

from webapp import create_app

product = create_app()
bare = Flask(__name__)
bare.add_url_rule("/empty", "empty", lambda: "")


def app(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    return (bare if environ["PATH_INFO"] == "/empty" else product)(environ, start_response)
