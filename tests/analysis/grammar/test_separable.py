import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("打針", "tsù-siā"),
        ("打兩次針", "tsù nn̄g pái siā"),
        ("打下去不會痛的針", "tsù lo̍h-khì bē thiànn ê siā"),
        ("洗完澡", "sin-khu sé-hó"),
        ("洗了一個舒服的澡", "sé tsi̍t ê sù-sī ê sin-khu"),
        ("澡洗好了", "sin-khu sé hó--ah"),
        ("照三張相", "hip sann tiunn siòng"),
        ("吵過架", "bat uan-ke"),
        ("吵了一架", "uan-ke tsi̍t pái"),
        ("吹了一個很大的牛", "pûn tsi̍t ê tsin tuā ê ke-kui"),
        ("生我的氣", "siū guá ê khì"),
    ],
)
def test_a_parted_verb_is_translated_as_one(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
