import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("他來了。", "i lâi--ah"),
        ("我買了三本書。", "guá bé sann pún tsheh"),
        ("你看了嗎？", "lí khuànn--buē"),
        ("你累嗎？", "lí thiám--bô"),
        ("你是學生嗎？", "lí kám sī ha̍k-sing"),
        ("你不去嗎？", "lí kám m̄ khì"),
        ("你呢？", "lí--leh"),
        ("你去吧！", "lí khì--lah"),
        ("我沒去過。", "guá m̄-bat khì kuè"),
    ],
)
def test_particles_follow_taiwanese_grammar(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
