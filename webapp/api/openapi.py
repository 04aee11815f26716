"""The API's description, put together from one fragment for each group of routes."""

import json
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from flask import Blueprint, request

blueprint = Blueprint("openapi", __name__)

FRAGMENTS = Path(__file__).parent.parent / "openapi"
ERROR = {
    "description": "What is wrong, and what to do. A 429 comes with Retry-After.",
    "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Error"}}},
}


@blueprint.get("/openapi.json")
def describe() -> dict[str, Any]:
    return description() | {"servers": [{"url": request.script_root or "/"}]}


@cache
def description() -> dict[str, Any]:
    paths: dict[str, Any] = {}
    components: dict[str, dict[str, Any]] = {}
    for path in sorted(FRAGMENTS.glob("*.json")):
        fragment = json.loads(path.read_bytes())
        paths |= fragment["paths"]
        for kind, items in fragment.get("components", {}).items():
            components.setdefault(kind, {}).update(items)
    for route in paths.values():
        for method in route.keys() & {"get", "post"}:
            route[method]["responses"]["4XX"] = ERROR
    info = {
        "title": "Ū-siann",
        "version": version("usiann"),
        "description": "Routes marked x-internal serve our own pages, and may change.",
    }
    return {"openapi": "3.1.0", "info": info, "paths": paths, "components": components}
