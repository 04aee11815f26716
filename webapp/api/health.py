"""For load balancers: 200 once look-ups are served."""

from flask import Blueprint

from webapp.services import services

blueprint = Blueprint("health", __name__)


@blueprint.get("/healthz")
def health() -> dict[str, object]:
    return {"status": "ok", "words": len(services().dictionary)}
