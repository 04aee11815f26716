from functools import partial

import pytest

from webapp.audio.background import Background


@pytest.fixture
def background():
    background = Background()
    yield background
    background.close()


def test_a_killed_child_costs_no_clip(background):
    assert background.run(partial(bytes, 3)) == bytes(3)
    background._child.kill()
    assert [background.run(partial(bytes, count)) for count in (4, 5)] == [bytes(4), bytes(5)]
    assert background._child.poll() is None


def test_an_error_reaches_the_caller(background):
    with pytest.raises(ValueError, match="negative"):
        background.run(partial(bytes, -1))
