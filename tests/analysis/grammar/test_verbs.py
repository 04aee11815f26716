import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("你要帶雨傘。", "lí ài tsah hōo-suànn"),
        ("我帶弟弟去。", "guá tshuā sió-tī khì"),
        ("我戴了一頂帽子。", "guá tì tsi̍t tíng bō-á"),
        ("你跟我們一起去。", "lí kah guán tsò-hué khì"),
        ("我跟你說。", "guá kā lí kóng"),
    ],
)
def test_a_verb_suits_its_object(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
