import pytest

from lexicon.errors import InputError
from lexicon.speech.song.midi import parse_midi
from tests.sounds import midi_file, track, tune

MELODY = tune(60, 62, 64, 65)


def summary(song):
    return [(sung.lyric.text, *(note.pitch for note in sung.notes)) for sung in song.syllables]


def timed(text, encoding="utf-8"):
    return [(beat, syllable.encode(encoding)) for beat, syllable in enumerate(text)]


@pytest.mark.parametrize("encoding", ["utf-8", "cp950", "gbk"])
def test_embedded_lyrics_in_the_usual_encodings(encoding):
    song = parse_midi(midi_file(track(MELODY, timed("我是好人", encoding))))
    assert summary(song) == [("我", 60), ("是", 62), ("好", 64), ("人", 65)]


def test_romanized_lyrics_in_latin_1_and_a_note_without_a_word_is_held():
    words = [(0, "hué-".encode("latin-1")), (2, b"tshia "), (3, b"-")]
    song = parse_midi(midi_file(track(MELODY, words)))
    assert summary(song) == [("hué", 60, 62), ("tshia", 64, 65)]


def test_an_encoding_can_be_named():
    data = midi_file(track(MELODY, timed("阮兜佇遮", "cp950")))
    assert summary(parse_midi(data, encoding="big5"))[0] == ("阮", 60)


def test_typed_lyrics_replace_the_files_and_can_have_verses():
    data = midi_file(track(MELODY, timed("我是好人")))
    song = parse_midi(data, "春天_來\n秋天_去")
    assert summary(song)[1::3] == [("天", 62, 64), ("天", 62, 64)]
    assert song.beats == 8


def test_a_karaoke_file_keeps_its_words_and_lines_in_a_track_of_text():
    words = [(0, b"@TTitle"), (8, b"\\la"), (9, b" li"), (10, b"/lu"), (11, b" le")]
    flute = track(tune(*[80] * 16), channel=1)
    song = parse_midi(
        midi_file(track(words=words, kind="text"), flute, track(tune(60, 62, 64, 65, start=8)))
    )
    assert summary(song) == [("la", 60), ("li", 62), ("lu", 64), ("le", 65)]
    assert [sung.lyric.starts_line for sung in song.syllables] == [True, False, True, False]
    assert song.notes[0].start == 0


def test_the_melody_is_found_among_chords_bass_and_drums_or_can_be_named():
    chords = track(tune(72, 72, 72, 72) + tune(76, 76, 76, 76), channel=1)
    bass, drums = track(tune(40, 40, 40, 40), channel=2), track(tune(81, 81, 81, 81), channel=9)
    data = midi_file(chords, bass, drums, track(MELODY))
    assert summary(parse_midi(data, "la la la la"))[0] == ("la", 60)
    assert summary(parse_midi(data, "la la la la", track=1))[0] == ("la", 76)
    with pytest.raises(InputError, match="choose one of 1, 2, 4"):
        parse_midi(data, "la", track=3)


def test_a_played_melody_is_tidied_and_its_rests_are_kept():
    played = [(0, 1.1, 64), (1, 0.9, 62), (2, 0.5, 60), (4, 1, 60), (5, 1, 60), (4.5, 0.4, 48)]
    notes = parse_midi(midi_file(track(played)), "la la la la la").notes
    assert [(note.start, note.end) for note in notes] == [(0, 1), (1, 2), (2, 2.5), (4, 5), (5, 6)]


def test_changes_of_tempo_are_followed():
    song = parse_midi(midi_file(track(tempos=[(0, 60), (2, 120)]), track(MELODY)), "la la la la")
    assert song.seconds(4) == pytest.approx(3.1)


@pytest.mark.parametrize(
    ("data", "lyrics", "message"),
    [
        (midi_file(track(MELODY)), "", "no lyrics"),
        (midi_file(track()), "la", "no notes"),
        (midi_file(track(MELODY)), "la la", "bar 1, beat 3: the words run out"),
        (midi_file(track(MELODY)), "la la\nla la la", "lyrics, line 2, column 7"),
        (midi_file(track(MELODY, timed(["la", "xyz"]))), "", "bar 1, beat 2: “xyz”"),
        (midi_file(track(MELODY, timed("啦啦啦啦啦"))), "", "bar 2, beat 1: “啦” has no note"),
        (midi_file(track(MELODY))[:30], "la", "damaged"),
        (midi_file(track(MELODY))[:22] + b"\xff" * 400_000, "la", "damaged"),
        (b"ID3", "la", "not a MIDI file"),
        (b"MThd" + bytes(500_000), "la", "limit of 500 kB"),
    ],
    ids=range(10),
)
def test_what_cannot_be_sung_is_explained(data, lyrics, message):
    with pytest.raises(InputError, match=message):
        parse_midi(data, lyrics)
