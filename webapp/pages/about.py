"""The About page: what to trust, and who made the data."""

from flask import Blueprint, render_template

from webapp.services import services

blueprint = Blueprint("about", __name__)


@blueprint.get("/about")
def show() -> str:
    return render_template("about/show.html", sources=services().dictionary.sources())
