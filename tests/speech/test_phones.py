import pytest

from lexicon.phonology import parse
from lexicon.phonology.syllable import legal_syllables
from lexicon.speech.phones import KINDS, Kind, phone_names


def test_every_legal_syllable_is_known_phones_around_one_vowel():
    for syllable in legal_syllables():
        kinds = [KINDS[name] for name in phone_names(syllable)]
        assert kinds.count(Kind.VOWEL) == 1, syllable


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("tshiau1", "(ts) tsh i- a -u"),
        ("mia5", "m inn- ann"),
        ("moo5", "m oonn"),
        ("ho2", "h o"),
        ("hong1", "h oo -ng"),
        ("sian1", "s i- (i)a(n) -n"),
        ("sik4", "s i(ng) -k"),
        ("hmh4", "h =m -h"),
        ("sir1", "s ir"),
        ("ere5", "er- e"),
        ("oi1", "oo -i"),
    ],
)
def test_letters_become_the_sounds_they_stand_for(text, names):
    assert phone_names(parse(text)) == names.split()
