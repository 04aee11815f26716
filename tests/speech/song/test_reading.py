from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lexicon.errors import InputError
from lexicon.phonology import parse
from lexicon.speech.song import ReadWord, read_song
from lexicon.speech.song.accompaniment import accompany
from lexicon.speech.song.lines import karaoke_lines
from lexicon.speech.song.phrasing import plan_song
from tests.sounds import midi_file, track, tune

WORDS = {"銀行": "gin5 hang5", "行": "kiann5", "啦": "la"}


def reader(text):
    """Reads the longest words that it knows."""
    at = 0
    while at < len(text):
        word = next((word for word in WORDS if text.startswith(word, at)), "")
        if word:
            yield ReadWord(at, at + len(word), tuple(map(parse, WORDS[word].split())))
        at += len(word) or 1


def letters(score):
    return [sung.syllable.letters for sung in read_song(score, reader).syllables]


def test_characters_are_read_in_context_across_holds_and_lines_of_one_item():
    assert letters("銀:C4:1\n_:D4:1\n行:C4:1\nla:C4:1\n行:C4:1") == ["gin", "hang", "la", "kiann"]


def test_a_reading_can_be_given():
    assert letters("1 2\n銀行(hîng)") == ["gin", "hing"]


def test_a_character_with_no_reading_is_pointed_at():
    with pytest.raises(InputError, match="line 2, column 2, at “龘”: no reading"):
        letters("1 2\n啦龘")


def test_tempo_and_key_change_the_whole_song():
    song = read_song("1=C tempo 60\n1\nla\ntempo 120\n5\nla", reader, tempo=120, key=-3)
    assert ([note.pitch for note in song.notes], song.tonic) == ([57, 64], 57)
    assert song.seconds(2) == pytest.approx(0.85)


def test_five_minutes_is_allowed():
    assert read_song("tempo 60\n" + "a:C4:0.1 " * 3000, reader).duration == 300.2


@pytest.mark.parametrize(
    ("score", "options"),
    [
        ("tempo 60\n啦:C4:300 -:-:0.1", {}),
        ("啦:C4:999999999999", {}),
        ("啦:C4:" + "9" * 400, {}),
        ("啦:C4:200", {"tempo": 30}),
        ("啦:C4:1 " * 100_000, {}),
        ("1\n" + "啦" * 20_000 + "\n" + "1" * 20_000 + "\n" + "啦" * 20_000, {}),
        (midi_file(track([(0, 700, 60)])), {"lyrics": "啦"}),
    ],
    ids=range(7),
)
def test_a_longer_song_is_refused_before_its_words_are_read(score, options):
    with pytest.raises(InputError, match="5 minutes"):
        read_song(score, reader=None, **options)


@pytest.mark.parametrize(
    ("score", "options", "message"),
    [
        ("", {}, "nothing to sing"),
        ("tempo 90\n-:-:4", {}, "nothing to sing"),
        ("0 0", {}, "nothing to sing"),
        ("a:C4:1 a:C9:1", {}, "column 8.*C9 is outside.*C2 to C6"),
        ("a:C6:1", {"key": 1}, "C#6 is outside"),
        ("a:C4:0.01", {}, "at least 0.05 seconds"),
        ("a:C4:1", {"lyrics": "la"}, "its own words"),
    ],
)
def test_what_cannot_be_sung_is_explained(score, options, message):
    with pytest.raises(InputError, match=message):
        read_song(score, reader, **options)


def test_a_long_line_is_cut_at_a_rest():
    song = read_song("la:C4:1 " * 9 + "-:-:1 " + "la:C4:1 " * 11, reader)
    assert list(map(len, karaoke_lines(song))) == [9, 11]


def sings_or_is_refused(score, **options):
    with suppress(InputError):
        song = read_song(score, reader, **options)
        plan = plan_song(song)
        assert plan.duration == song.duration
        assert len(plan.syllables) == sum(map(len, karaoke_lines(song)))
        assert len(accompany(song)) == plan.frames * 160


def joined(pieces, most):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=most).map("".join)


ITEMS = st.tuples(
    st.sampled_from(["a", "kuaih", "tshiang", "mngh", "_", "啦", "ji"]),
    st.sampled_from(["C2", "C4", "C6"]),
    st.sampled_from(["0.001", "1/12", "0.09", "1/3", "2"]),
).map(":".join)
SIGNS = [*"0123 -_=.,'#b|(){}~:\n啦", "\nla", "1=G", " 3/4 ", "\ntempo 900\n", "a:C4:1 ", "\n1. "]


@settings(max_examples=150)
@given(st.lists(ITEMS | st.sampled_from(["-:-:0.01", "-:-:1", "\ntempo 33.3\n"]), max_size=6))
def test_any_rhythm_is_sung_or_refused(items):
    sings_or_is_refused(" ".join(items))


@settings(max_examples=300)
@given(joined(SIGNS, 14), st.sampled_from(["", "la", "啦_", "la la la"]))
def test_any_text_is_sung_or_refused(score, lyrics):
    sings_or_is_refused(score, lyrics=lyrics)
    sings_or_is_refused(f"1 {score}", lyrics=lyrics)


@settings(max_examples=300)
@given(st.dictionaries(st.integers(4, 85), st.integers(0, 255), max_size=3), st.booleans())
def test_any_damage_to_a_midi_file_is_sung_or_refused(changes, typed):
    words = [(0, b"la"), (1, "啦".encode()), (2, b"li")]
    data = bytearray(midi_file(track(tune(60, 62, 64), words, tempos=[(0, 90), (1, 100)])))
    for at, byte in changes.items():
        data[at] = byte
    sings_or_is_refused(bytes(data), lyrics="la la la" * typed)
