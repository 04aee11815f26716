import json
from importlib.util import find_spec

import pytest
from click.testing import CliRunner

from webapp.cli import main
from webapp.commands._training import NAMES


def run(*arguments):
    return CliRunner().invoke(main, [str(argument) for argument in arguments])


@pytest.mark.parametrize("command", ["lookup", "read"])
def test_json_is_what_the_route_returns(home, client, command):
    route = client.get(f"/api/{command}", query_string={"q": "今天", "text": "今天"})
    assert json.loads(run(command, "今天", "--json").stdout) == route.json


def test_every_model_that_is_offered_exists():
    assert all(find_spec(f"lexicon.training.{name}") for name in NAMES["evaluate"])


def test_an_unknown_model_lists_the_known(tmp_path):
    result = run("train", "vioce", "--data", tmp_path)
    assert result.exit_code == 2
    assert "polyphones, voice" in result.stderr


def test_missing_training_data_is_named(tmp_path):
    result = run("train", "equivalents", "--data", tmp_path, "--out", tmp_path)
    assert result.exit_code == 1
    assert ".tsv" in result.stderr


def test_a_mistake_in_the_environment_is_named(monkeypatch):
    monkeypatch.setenv("USIANN_RATE_LIMIT", "off")
    result = run("serve")
    assert result.exit_code == 1
    assert "USIANN_RATE_LIMIT must be a whole number" in result.stderr
