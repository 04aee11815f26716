"""Study lists, and what lets a phone install the site and use the lists offline."""

import hashlib
from pathlib import Path

from flask import Blueprint, Response, current_app, jsonify, render_template, request, url_for

from lexicon.lists.meanings import short_english, short_mandarin
from webapp.preferences import t

blueprint = Blueprint("lists", __name__)
# For the star beside each word of the dictionary.
blueprint.add_app_template_global(short_mandarin)
blueprint.add_app_template_global(short_english)

# The page needs these to open with no connection. Fonts are kept as they are used.
OFFLINE_FILES = ("shared/*", "lists/*.js", "lists/*.css", "fonts/*.css")
ICON_SIZES = (192, 512)


@blueprint.get("/lists")
def show() -> str:
    return render_template("lists/show.html")


@blueprint.get("/manifest.webmanifest")
def manifest() -> Response:
    root = f"{request.script_root}/"
    icons = [
        {
            "src": url_for("static", filename=f"lists/icon-{size}.png"),
            "sizes": f"{size}x{size}",
            "type": "image/png",
            "purpose": "any maskable",
        }
        for size in ICON_SIZES
    ]
    response = jsonify(
        name="Ū-siann 有聲",
        short_name="Ū-siann",
        description=t("會說話的台語辭典", "A talking dictionary of Taiwanese"),
        id=root,
        start_url=root,
        scope=root,
        display="standalone",
        background_color="#faf7f1",
        theme_color="#0d6660",
        icons=icons,
        shortcuts=[{"name": t("詞單", "Lists"), "url": url_for("lists.show")}],
    )
    response.mimetype = "application/manifest+json"
    return response


@blueprint.get("/service-worker.js")
def service_worker() -> Response:
    """Served from the root, since a worker serves only the addresses below its own.

    Its text changes whenever a file that it keeps does, which makes browsers fetch them anew.
    """
    static = Path(current_app.static_folder or "")
    paths = sorted(path for pattern in OFFLINE_FILES for path in static.glob(pattern))
    version = hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()[:12]
    files = [url_for("static", filename=path.relative_to(static).as_posix()) for path in paths]
    script = render_template("lists/service-worker.js", version=version, files=files)
    return Response(script, mimetype="text/javascript", headers={"Cache-Control": "no-cache"})
