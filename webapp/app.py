"""The app factory."""

import mimetypes
import pkgutil
from importlib import import_module
from pathlib import Path

from flask import Flask

from webapp import api, errors, limits, pages, preferences, security
from webapp.config import Config
from webapp.services import Services

YEAR = 365 * 24 * 60 * 60


class App(Flask):
    def get_send_file_max_age(self, filename: str | None) -> int | None:
        # Scripts and styles are revalidated, so that an upgrade shows at once.
        return YEAR if filename and filename.endswith(".woff2") else None


def create_app(home: str | Path | None = None) -> Flask:
    """The application, with its data in `home` (by default, `USIANN_HOME`)."""
    config = Config.from_environment(Path(home) if home else None)
    # Windows takes these from a registry that is often wrong.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("font/woff2", ".woff2")

    app = App(__name__, static_folder=_folder("static"), template_folder=_folder("templates"))
    app.config.update(MAX_CONTENT_LENGTH=limits.BODY_BYTES, MAX_FORM_MEMORY_SIZE=limits.BODY_BYTES)
    app.json.ensure_ascii = app.json.sort_keys = False  # type: ignore[attr-defined]
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    app.extensions["usiann"] = Services(config)

    errors.install(app)
    preferences.install(app)
    security.install(app, config.proxies)
    for package in (api, pages):
        for module in pkgutil.iter_modules(package.__path__, f"{package.__name__}."):
            app.register_blueprint(import_module(module.name).blueprint)
    return app


def _folder(name: str) -> Path:
    """The wheel carries templates and static files inside this package; a checkout, beside it."""
    package = Path(__file__).parent
    return package / name if (package / name).is_dir() else package.parent / name
