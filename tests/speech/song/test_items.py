import pytest

from lexicon.speech.song import ScoreError
from lexicon.speech.song.items import parse_items


def notes(score):
    return [(note.start, note.beats, note.pitch) for note in parse_items(score).notes]


def test_notes_holds_and_rests():
    song = parse_items("hué:G4:1 tshia:A4:0.5 _:C5:0.5 -:-:1")
    assert [(sung.syllable.letters, len(sung.notes)) for sung in song.syllables] == [
        ("hue", 1),
        ("tshia", 2),
    ]
    assert (song.tempo, song.beats, song.duration) == (100, 3, 2.0)


@pytest.mark.parametrize(
    "score",
    [
        "a:F#4:1/2 a:Bb3:1.",
        "\ufeff# a comment\r\n\r\nA:f♯4:.5 |\r\n\ta:B♭3:1\r\n",
        "啊：Ｆ＃４：０．５\u3000啊，:bb3:1",
    ],
)
def test_the_ways_that_people_type_one_score(score):
    assert notes(score) == [(0, 0.5, 66), (0.5, 1, 58)]


def test_the_tempo_can_change():
    song = parse_items("tempo 60\na:C4:2\nTempo=120 a:C4:2")
    assert [song.seconds(beat) for beat in (0, 2, 4)] == pytest.approx([0.1, 2.1, 3.1])


@pytest.mark.parametrize(
    ("item", "message"),
    [
        ("hué:H4:1", "A to G"),
        ("hué:G:1", "octave"),
        ("hué:-:1", "A to G"),
        ("hué:G4", "syllable:note:beats"),
        ("hué:G4:0", "above 0"),
        ("hué:G4:-1", "above 0"),
        ("hué:G4:nan", "above 0"),
        ("hué:G4:1/0", "above 0"),
        ("tak2:G4:1", "tone 2"),
        ("火車:G4:1", "one syllable"),
        ("-:G4:1", "a rest is"),
        ("あ:G4:1", "cannot be sung"),
        ("_:G4:1", "no syllable to hold"),
    ],
)
def test_a_mistake_is_reported_with_its_line_and_column(item, message):
    with pytest.raises(ScoreError, match=message) as caught:
        parse_items(f"tempo 90\n\n𪜶:C4:1 -:-:1 {item} a:C4:1")
    assert str(caught.value).startswith(f"line 3, column 14, at “{item}”: ")
    assert caught.value.chinese.startswith("第 3 行第 14 字")


@pytest.mark.parametrize("heading", ["tempo", "tempo 0", "tempo fast", "tempo -5", "tempo inf"])
def test_a_bad_tempo(heading):
    with pytest.raises(ScoreError, match=r"line 1.*beats a minute"):
        parse_items(f"{heading}\na:C4:1")
