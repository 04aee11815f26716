import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("不敢", "m̄ kánn"),
        ("不同", "bô-kāng"),
        ("走不動", "kiânn bē tín-tāng"),
        ("不孝", "put-hàu"),
        ("不要哭", "mài khàu"),
        ("別哭", "mài khàu"),
        ("我不去", "guá buaih khì"),
        ("他不來", "i m̄ lâi"),
        ("我不要", "guá bô-ài"),
        ("我不痛", "guá bē thiànn"),
        ("他不高", "i bô kuân"),
        ("我寫不完", "guá siá bē liáu"),
        ("你去不去？", "lí kám beh khì"),
        ("你喜不喜歡他？", "lí kám ū kah-ì i"),
        ("你可不可以來？", "lí kám ē-sái lâi"),
        ("你會不會來？", "lí kám ē lâi"),
        ("你累不累？", "lí ū thiám--bô"),
    ],
)
def test_not_has_six_readings_and_questions_have_their_own_form(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
