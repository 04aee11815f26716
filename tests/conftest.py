import os
import shutil
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def source_data():
    """The dictionaries and corpora, which are not part of the project."""
    folder = os.environ.get("USIANN_TEST_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("set USIANN_TEST_DATA to the folder of source data")
    return Path(folder)


@pytest.fixture(scope="session")
def built_home(tmp_path_factory):
    """A home with the built-in dictionary. USIANN_TEST_HOME names one to keep between runs."""
    from lexicon.dictionary import Dictionary

    home = Path(os.environ.get("USIANN_TEST_HOME") or tmp_path_factory.mktemp("home"))
    Dictionary.open(home)
    return home


@pytest.fixture
def home(built_home, tmp_path, monkeypatch):
    """A copy of the built home that a test may change, and that commands use."""
    copy = shutil.copytree(built_home, tmp_path / "home", ignore=shutil.ignore_patterns("cache"))
    monkeypatch.setenv("USIANN_HOME", str(copy))
    return copy


@pytest.fixture(scope="session")
def app(built_home):
    from webapp import create_app

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("USIANN_RATE_LIMIT", "0")
        app = create_app(built_home)
    app.testing = True
    yield app
    app.extensions["usiann"].studio.background.close()


@pytest.fixture
def client(app):
    return app.test_client()
