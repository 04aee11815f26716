import pytest

from tests.analysis.helpers import syllables, written


@pytest.mark.parametrize(
    ("mandarin", "tailo"),
    [
        ("他把門打開了。", "i kā mn̂g phah-khui--ah"),
        ("一把刀", "tsi̍t ki to"),
        ("我被老師罵了。", "guá hōo lāu-su mē--ah"),
        ("我被罵了。", "guá hōo lâng mē--ah"),
        ("給我一杯水。", "hōo guá tsi̍t pue tsuí"),
        ("給我看。", "hōo guá khuànn"),
        ("我給他打電話。", "guá kā i khà-tiān-uē"),
        ("他在學校。", "i tī ha̍k-hāu"),
        ("他在看書。", "i teh khuànn-tsheh"),
        ("他還在睡覺。", "i iáu teh khùn"),
        ("我會游泳。", "guá ē-hiáu siû-tsuí"),
        ("我不會說英語。", "guá bē-hiáu kóng Ing-gí"),
        ("明天會下雨。", "bîn-á-tsài ē lo̍h-hōo"),
        ("他不會來。", "i bē lâi"),
        ("他很會唱歌。", "i tsin gâu tshiùnn-kua"),
        ("他跑得很快。", "i tsáu kah tsin kín"),
        ("我吃得完。", "guá tsia̍h ē liáu"),
        ("請幫我開門。", "tshiánn thè guá khui-mn̂g"),
        ("我得走了。", "guá tio̍h kiânn--ah"),
    ],
)
def test_a_grammar_word_is_read_by_its_place(mandarin, tailo):
    assert written(mandarin) == syllables(tailo)
