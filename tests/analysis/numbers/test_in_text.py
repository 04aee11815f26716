import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.analysis import Certainty, read
from tests.analysis.helpers import spoken, syllables, written

FULL_WIDTH = str.maketrans("0123456789.:%-", "０１２３４５６７８９．：％－")
IN_EITHER_LANGUAGE = [
    ("1個", "tsi̍t ê"),
    ("2個", "nn̄g ê"),
    ("1个", "tsi̍t ê"),
    ("2个", "nn̄g ê"),
    ("12個", "tsa̍p-jī ê"),
    ("0", "khòng"),
    ("11", "tsa̍p-it"),
    ("22", "jī-tsa̍p-jī"),
    ("100", "tsi̍t-pah"),
    ("102", "tsi̍t-pah khòng jī"),
    ("110", "tsi̍t-pah tsa̍p"),
    ("120", "tsi̍t-pah jī-tsa̍p"),
    ("222", "nn̄g-pah jī-tsa̍p-jī"),
    ("1001", "tsi̍t-tshing khòng it"),
    ("1500", "tsi̍t-tshing gōo-pah"),
    ("12000", "tsi̍t-bān nn̄g-tshing"),
    ("20000", "nn̄g-bān"),
    ("120000", "tsa̍p-jī-bān"),
    ("1000000", "tsi̍t-pah-bān"),
    ("1,000,000", "tsi̍t-pah-bān"),
    ("2億", "nn̄g-ik"),
    ("2萬5千", "nn̄g-bān gōo-tshing"),
    ("第1", "tē-it"),
    ("第2", "tē-jī"),
    ("第3", "tē-sann"),
    ("第2名", "tē-jī miâ"),
    ("2樓", "jī lâu"),
    ("1998年", "it kiú kiú pat nî"),
    ("2024年", "jī khòng jī sù nî"),
    ("2年", "nn̄g nî"),
    ("2年級", "jī nî-kip"),
    ("2個月", "nn̄g kò gue̍h"),
    ("☎ 035-6819", "khòng sam ngóo, lio̍k pat it kiú"),
    ("(02)2345-6789", "khòng jī jī sam sù ngóo lio̍k tshit pat kiú"),
    ("3.14", "sann tiám it sù"),
    ("0.2", "khòng tiám jī"),
    ("25%", "pah-hun-tsi jī-tsa̍p-gōo"),
    ("2月12號", "jī--gue̍h tsa̍p-jī hō"),
    ("2024-02-01", "jī khòng jī sù nî jī--gue̍h it hō"),
    ("拜1", "pài-it"),
    ("1:00", "tsi̍t tiám"),
    ("2:30", "nn̄g tiám-puànn"),
    ("12:15", "tsa̍p-jī tiám tsa̍p-gōo hun"),
    ("2點", "nn̄g tiám"),
    ("3:2", "sann pí jī"),
    ("$1,200", "tsi̍t-tshing nn̄g-pah khoo"),
    ("3-5歲", "sann kàu gōo huè"),
    ("-5°C", "hū gōo tōo"),
    ("3/4", "sì hun-tsi sann"),
    ("二十一", "jī-tsa̍p-it"),
    ("一百零二", "tsi̍t-pah khòng jī"),
    ("二〇二四年", "jī khòng jī sù nî"),
    ("第一", "tē-it"),
    ("二月", "jī--gue̍h"),
]


@pytest.mark.parametrize("source", ["mandarin", "taiwanese"])
@pytest.mark.parametrize(("text", "tailo"), IN_EITHER_LANGUAGE)
def test_a_number_is_read_by_its_use(text, tailo, source):
    assert written(text, source) == syllables(tailo)
    assert written(text.translate(FULL_WIDTH), source) == syllables(tailo)


@pytest.mark.parametrize(
    ("text", "tailo"),
    [
        ("星期2", "pài-jī"),
        ("250元", "nn̄g-pah gōo-tsa̍p khoo"),
        ("2塊錢", "nn̄g khoo"),
        ("3個人", "sann ê lâng"),
        ("2天", "nn̄g kang"),
        ("電話是5551234", "tiān-uē sī ngóo ngóo ngóo it jī sam sù"),
    ],
)
def test_the_words_around_a_mandarin_number_are_translated(text, tailo):
    assert written(text) == syllables(tailo)


@pytest.mark.parametrize(
    ("text", "tones"),
    [
        ("12000", "tsit4 ban7 nng3 tshing1"),
        ("1500", "tsit4 tshing1 goo3 pah4"),
        ("222", "nng3 pa2 ji3 tsap4 ji7"),
        ("1998年", "it8 kiu2 kiu1 pat8 ni5"),
        ("035-6819", "khong2 sam7 ngoo2 liok4 pat4 it8 kiu2"),
        ("2月12號", "ji7 gueh0 tsap4 ji3 ho7"),
    ],
)
def test_a_number_has_its_tone_groups(text, tones):
    assert spoken(text) == tones


def test_the_short_form_is_offered_but_not_before_a_classifier():
    def offered(text):
        return [other.reading.spell() for other in read(text).words[0].alternatives]

    assert "pah-jī" in offered("120")
    assert "pah-jī" not in offered("120個") + offered("102")


@settings(max_examples=400)
@given(
    st.text("0012359２.,:/-%$()+~ 第月年個", max_size=16),
    st.sampled_from(["mandarin", "taiwanese"]),
)
def test_no_digit_is_left_unsaid(text, source):
    for word in read(text, source).words:
        if any(character.isdigit() for character in word.source):
            assert word.spoken and word.certainty is not Certainty.UNKNOWN
