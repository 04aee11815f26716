import os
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
