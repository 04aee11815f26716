"""The settings page. It sets cookies, and stores nothing on the server."""

from urllib.parse import parse_qsl, quote, urlencode

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from webapp.preferences import CHOICES, remember

blueprint = Blueprint("settings", __name__)


@blueprint.get("/settings")
def show() -> str:
    return render_template("settings/show.html", saved="saved" in request.args)


@blueprint.post("/settings")
def save() -> Response:
    chosen = {
        name: request.form[name] for name in CHOICES if request.form.get(name) in CHOICES[name]
    }
    back = request.form.get("back")
    response = redirect(_own_page(back, chosen) if back else url_for(".show", saved=1), 303)
    for name, value in chosen.items():
        remember(response, name, value)
    return response


def _own_page(address: str, chosen: dict[str, str]) -> str:
    """An address on this site, without parameters that would override what was just chosen."""
    path, _, query = address.partition("?")
    kept = urlencode([pair for pair in parse_qsl(query) if pair[0] not in chosen])
    return f"{request.script_root}/{quote(path.lstrip('/'))}{'?' if kept else ''}{kept}"
