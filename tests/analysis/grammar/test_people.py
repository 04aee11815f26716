import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("我妹妹", "guán sió-muē"),
        ("你女兒", "lín tsa-bóo-kiánn"),
        ("他太太", "in bóo"),
        ("他的弟弟", "in sió-tī"),
        ("你家", "lín tau"),
        ("我的書", "guá ê tsheh"),
        ("黃老師", "N̂g lāu-su"),
        ("我姓謝", "guá sènn Tsiā"),
        ("林文賢", "Lîm Bûn-hiân"),
    ],
)
def test_owners_and_names(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
