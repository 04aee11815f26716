import pytest

from lexicon.lessons.drills import Notation
from lexicon.lessons.drills.sounds import regular_syllables
from lexicon.lessons.drills.typewriter import follow
from lexicon.phonology import System, Tone, spell


@pytest.mark.parametrize(
    ("notation", "system"),
    [("forpa", System.FORPA), ("tailo", System.TAILO_NUMBER), ("poj", System.POJ_NUMBER)],
)
def test_a_right_spelling_is_silent_and_unscolded_until_its_last_key(notation, system):
    for syllable in regular_syllables()[::7]:
        text = spell(syllable, system)
        for end in range(1, len(text)):
            (typed,) = follow(text[:end], Notation(notation))
            assert (typed.syllable, typed.hint) == (None, None), text[:end]
        assert follow(text, Notation(notation))[0].syllable == syllable


def test_tones_are_exactly_those_typed():
    tones = [typed.syllable.tone for typed in follow("hue4cia1 hak8 ang9--e5", Notation.FORPA)]
    assert tones == [
        *(Tone.HIGH_FALLING, Tone.HIGH_LEVEL, Tone.LOW_STOP, Tone.HIGH_RISING, Tone.NEUTRAL)
    ]


def test_a_syllable_with_a_mark_is_complete_at_the_space_since_more_may_follow():
    assert follow("tsiá", Notation.TAILO)[0].syllable is None
    assert follow("tsiá ", Notation.TAILO)[0].syllable.tone is Tone.HIGH_FALLING


@pytest.mark.parametrize(
    ("text", "notation", "hint"),
    [
        ("pha1", "forpa", "the initial ph is Tâi-lô; ForPA writes p"),
        ("ts", "forpa", "the initial ts is Tâi-lô; ForPA writes z"),
        ("hoo", "forpa", "the final oo is Tâi-lô; ForPA writes o"),
        ("bh", "tailo", "the initial bh is ForPA; Tâi-lô writes b"),
        ("dak2", "forpa", "tone 2 cannot go on"),
        ("má", "forpa", "as a digit"),
        ("ma ", "forpa", "add the tone's digit"),
        ("x", "forpa", "no initial “x”"),
        ("火車", "forpa", "such as hue4"),
    ],
)
def test_a_wrong_spelling_gets_its_own_hint(text, notation, hint):
    (typed,) = follow(text, Notation(notation))
    assert hint in typed.hint.english
    assert typed.hint.chinese
