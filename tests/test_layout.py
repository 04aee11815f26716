"""Imports run one way."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
BASICS = {"errors", "files", "home", "decoding", "pinyin"}
MAY_IMPORT = {
    "phonology": set(),
    "tables": BASICS,
    "speech": BASICS | {"phonology"},
    "dictionary": BASICS | {"phonology", "tables"},
    "analysis": BASICS | {"phonology", "dictionary"},
    "lists": BASICS | {"phonology", "tables", "dictionary"},
    "transcripts": BASICS | {"phonology", "dictionary", "analysis"},
    "lessons": BASICS | {"phonology", "dictionary", "analysis", "speech"},
}
TRAINING_ONLY = {"torch", "scipy", "pyworld", "parselmouth", "transformers", "jieba"}


def imports_of(folder):
    for path in (ROOT / folder).rglob("*.py"):
        package = ".".join(path.relative_to(ROOT).parent.parts)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.split(".") for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                yield from ([*module.split("."), alias.name] for alias in node.names)


@pytest.mark.parametrize("part", MAY_IMPORT)
def test_a_part_of_the_library_imports_only_what_is_below_it(part):
    imports = list(imports_of(f"lexicon/{part}"))
    assert {name[1] for name in imports if name[0] == "lexicon"} <= MAY_IMPORT[part] | {part}
    assert not {name[0] for name in imports} & {"webapp", "flask", *TRAINING_ONLY}


def test_the_web_app_imports_no_training():
    imports = list(imports_of("webapp"))
    assert not [name for name in imports if "training" in name or name[0] in TRAINING_ONLY]
