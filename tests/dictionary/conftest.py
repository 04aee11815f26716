import pytest

from lexicon.dictionary import Dictionary, layers
from lexicon.dictionary.index.stack import Stack
from tests.dictionary.sample import SOURCES


@pytest.fixture(scope="session")
def sample_home(tmp_path_factory):
    home = tmp_path_factory.mktemp("sample")
    layers.build_missing(home, SOURCES, None)
    return home


@pytest.fixture(scope="session")
def sample(sample_home):
    """The sample sources alone, in a base layer and a layer for the word list."""
    return Dictionary(Stack(layers.open_layers(sample_home, SOURCES), SOURCES))


@pytest.fixture(scope="session")
def built_in(built_home):
    return Dictionary.open(built_home)
