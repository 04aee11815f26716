"""Imports run one way."""

import ast
import re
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
SCRIPT_IMPORT = re.compile(
    r'^import (?:\{(.*?)\}|\* as \w+) from "(.*?)";', re.MULTILINE | re.DOTALL
)
SCRIPT_EXPORT = re.compile(
    r"^export (?:async )?(?:function\*?|const|let|class) (\w+)", re.MULTILINE
)


def imports_of(folder, pattern="**/*.py"):
    for path in (ROOT / folder).glob(pattern):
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


def test_every_part_of_the_library_has_a_rule():
    parts = {path.parent.name for path in ROOT.glob("lexicon/*/__init__.py")}
    assert parts == {*MAY_IMPORT, "training"}


def test_the_basics_import_only_each_other():
    assert {name[1] for name in imports_of("lexicon", "*.py") if name[0] == "lexicon"} <= BASICS


def script_imports():
    """Each importing file, the file that it imports, and the names that it takes."""
    for path in ROOT.glob("static/**/*.js"):
        for names, address in SCRIPT_IMPORT.findall(path.read_text(encoding="utf-8")):
            taken = {name.split()[0] for name in names.split(",") if name.strip()}
            yield path, (path.parent / address).resolve(), taken


def test_a_page_imports_only_its_own_scripts_and_the_shared_ones():
    def folder(path):
        return path.resolve().relative_to(ROOT.resolve() / "static").parts[0]

    crossing = {(folder(path), folder(source)) for path, source, _ in script_imports()}
    assert {source for page, source in crossing if source != page} == {"shared"}


def test_what_a_script_imports_is_exported():
    for path, source, taken in script_imports():
        assert taken <= set(SCRIPT_EXPORT.findall(source.read_text(encoding="utf-8"))), path
