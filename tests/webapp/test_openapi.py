import os
from unittest import SkipTest

import pytest
import schemathesis
from hypothesis import given, settings
from hypothesis.errors import Unsatisfiable
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import (
    content_type_conformance,
    response_schema_conformance,
    status_code_conformance,
)

from webapp.api.openapi import description

EXAMPLES = int(os.environ.get("USIANN_FUZZ_EXAMPLES", "15"))
OPERATIONS = [
    (path, method.upper())
    for path, route in description()["paths"].items()
    for method in ("get", "post")
    if method in route
]
CHECKS = [
    not_a_server_error,
    status_code_conformance,
    content_type_conformance,
    response_schema_conformance,
]


@pytest.fixture(scope="module")
def published(app):
    return schemathesis.openapi.from_wsgi("/openapi.json", app)


def test_every_api_route_is_described(app, client):
    routes = {rule.rule for rule in app.url_map.iter_rules() if rule.rule.startswith("/api/")}
    described = client.get("/openapi.json").json["paths"]
    plain = {route for route in routes if "<" not in route}
    assert plain <= set(described)


@pytest.mark.parametrize("mode", schemathesis.GenerationMode)
@pytest.mark.parametrize(("path", "method"), OPERATIONS)
def test_the_api_keeps_to_its_description(published, path, method, mode):
    @settings(max_examples=EXAMPLES)
    @given(published[path][method].as_strategy(generation_mode=mode))
    def check(case):
        case.call_and_validate(checks=CHECKS)

    try:
        check()
    except (Unsatisfiable, SkipTest):
        assert mode is schemathesis.GenerationMode.NEGATIVE  # it has nothing that can be wrong
