import pytest

from lexicon.speech.song import ScoreError
from lexicon.speech.song.numbered import is_numbered, parse_numbered


def notes(line, syllables, heading=""):
    return parse_numbered(f"{heading}\n{line}\n{'la ' * syllables}").notes


def words(song):
    return "".join(sung.lyric.text for sung in song.syllables)


def test_pitches():
    found = notes("1 7 1' 5, #4 4 b7 1\u0307 6\u0323 1’", 10)
    assert [note.pitch for note in found] == [60, 71, 72, 55, 66, 65, 70, 72, 57, 72]


@pytest.mark.parametrize(
    ("key", "pitch"),
    [("C", 60), ("G", 67), ("A", 57), ("Bb", 58), ("bB", 58), ("#F", 66), ("G3", 55)],
)
def test_keys(key, pitch):
    assert notes("1", 1, f"1={key}")[0].pitch == pitch


def test_lengths():
    found = notes("1 - - 2_ 3= 4. 5_. 6\u0332 {1 2 3} 0 - 7", 10)
    lengths = [3, 0.5, 0.25, 1.5, 0.75, 0.5, 2 / 3, 2 / 3, 2 / 3, 1]
    assert [note.beats for note in found] == pytest.approx(lengths)
    assert found[-1].start == 10.5


def test_notes_need_no_spaces_and_may_be_full_width():
    assert [note.beats for note in notes("１１５５｜６６５－", 7)] == [1, 1, 1, 1, 1, 1, 2]


def test_slurs_ties_and_holds_share_a_syllable():
    song = parse_numbered("(1 2 3) 5~ | 5 6 5\n來唱歌_")
    assert [len(sung.notes) for sung in song.syllables] == [3, 2, 2]


def test_verses_repeat_the_tune_and_a_refrain_is_sung_in_each():
    song = parse_numbered("1 2\n1. 春天\n2. 秋天\n3 -\n來")
    assert words(song) == "春天來秋天來"
    assert [note.start for note in song.notes] == [0, 1, 2, 4, 5, 6]


def test_words_can_follow_all_the_notes_or_come_apart():
    assert words(parse_numbered("1 2\n3\n春\n天來")) == "春天來"
    assert words(parse_numbered("1 2\n3", "春天來")) == "春天來"


def test_the_first_and_last_bars_may_be_short():
    song = parse_numbered("1=F 3/4 ♩=80\n5, | 1 2 3 | 1 - ||\n啦啦啦啦啦")
    assert (song.bar, song.pickup, song.tempo, song.tonic) == (3, 1, 80, 65)


def test_a_score_of_items_with_a_mistake_is_not_taken_for_numbered_notation():
    assert not is_numbered("hué:G4")
    assert not is_numbered("hué:G4:1\n1:G4:1")


@pytest.mark.parametrize(
    ("score", "line", "column", "message"),
    [
        ("1 2 8\n啦啦啦", 1, 5, "digit from 1 to 7"),
        ("1 2 3\n啦啦", 1, 5, "words run out.*2 syllables for 3 notes"),
        ("1 2\n啦啦啦", 2, 3, "notes run out"),
        ("1 2\nla tak2", 2, 4, "tone 2"),
        ("1 (2 3\n啦啦", 1, 3, "never closed"),
        ("1 2) 3\n啦啦", 1, 4, "no partner"),
        ("|: 1 2 :|\n啦啦", 1, 2, "repeat signs"),
        ("2/4\n1 2 | 3 | 4 5 |", 2, 9, "has 1 beats, and should have 2"),
        ("2/4\n1 2 3 |", 2, 7, "has 3 beats"),
        ("1=H\n1\n啦", 1, 1, "the key"),
        ("我的歌\n1\n啦", 1, 1, "title"),
        ("1\n春夏秋\n2\n來去", 4, 1, "2 verses, and others have 3"),
    ],
)
def test_a_mistake_is_reported_with_its_place(score, line, column, message):
    with pytest.raises(ScoreError, match=message) as caught:
        parse_numbered(score)
    assert (caught.value.place.line, caught.value.place.column) == (line, column)
