import numpy as np
import pytest
import soundfile

from lexicon.errors import InputError
from lexicon.phonology import System, parse
from lexicon.speech import default_voice
from lexicon.speech.psola import stored
from lexicon.speech.voices import add_voice, find_voice, is_voice_folder, list_voices, remove_voice
from tests.sounds import hiss, in_a_room, vowel


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "林老師"
    folder.mkdir()
    soundfile.write(folder / "a1.wav", in_a_room(vowel()), 16000)
    stereo = np.column_stack([in_a_room(hiss(0.1, 44100), vowel(rate=44100), rate=44100)] * 2)
    soundfile.write(folder / "Chhá.MP3", stereo, 44100)
    return folder


@pytest.fixture
def home(tmp_path):
    return tmp_path / "home"


def test_the_built_in_voices_need_no_home(home):
    assert find_voice("default", home) is default_voice()
    assert find_voice("psola", home).version != default_voice().version
    assert list_voices(home) == []


def test_a_voice_is_found_as_soon_as_it_is_added_changed_or_removed(folder, home):
    add_voice(folder, home)
    first = find_voice("林老師", home)
    assert find_voice("林老師", home) is first
    soundfile.write(folder / "i.flac", vowel(), 16000)
    assert add_voice(folder, home).replaced
    assert find_voice("林老師", home).version != first.version
    remove_voice("林老師", home)
    with pytest.raises(InputError, match="there is no voice"):
        find_voice("林老師", home)


@pytest.mark.parametrize("name", ["lin", "../林老師", "", "a\0", "x" * 300])
def test_an_unknown_name_lists_the_known_ones(folder, home, name):
    add_voice(folder, home)
    with pytest.raises(InputError, match="default, psola, 林老師"):
        find_voice(name, home)


def test_missing_syllables_and_bad_files_are_reported(folder, home):
    soundfile.write(folder / "take 3.wav", vowel(), 16000)
    soundfile.write(folder / "u.wav", in_a_room(np.zeros(100)), 16000)
    (folder / "e.m4a").write_bytes(b"from a phone")
    (folder / "._a1.wav").write_bytes(b"left by macOS")
    added = add_voice(folder, home, wanted=map(parse, ["a2", "ah4", "u7", "sam", "sám"]))
    assert (added.recorded, added.missing) == (["a", "tsha"], ["sam", "u"])
    assert len(added.problems) == 3
    for part in ("e.m4a: this is not sound", "take 3.wav: the name", "u.wav: no voice", "sam u"):
        assert part in str(added)


def test_files_can_be_named_in_forpa(folder, home):
    (folder / "a1.wav").rename(folder / "da1.wav")
    assert add_voice(folder, home, system=System.FORPA).recorded == ["ta"]


def test_of_two_tones_the_level_one_is_kept(folder, home):
    soundfile.write(folder / "a2.wav", vowel((400, 250)), 16000)
    add_voice(folder, home, "lin")
    assert find_voice("lin", home).units["a"].hertz == pytest.approx(200, rel=0.01)


def test_a_failed_replacement_leaves_the_voice(folder, home):
    add_voice(folder, home, "lin")
    version = find_voice("lin", home).version
    for file in folder.iterdir():
        file.write_bytes(b"damaged")
    with pytest.raises(InputError, match="no usable recording"):
        add_voice(folder, home, "lin")
    assert find_voice("lin", home).version == version


@pytest.mark.parametrize("name", ["default", "psola", "a/b", "x" * 51])
def test_a_name_that_cannot_be_used_is_refused(folder, home, name):
    with pytest.raises(InputError, match="--name"):
        add_voice(folder, home, name)


def test_a_newer_format_is_refused_and_not_overwritten(folder, home, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(stored, "FORMAT", stored.FORMAT + 1)
        add_voice(folder, home, "lin")
    [file] = (home / "voices").iterdir()
    before = file.read_bytes()
    with pytest.raises(InputError, match="newer"):
        find_voice("lin", home)
    with pytest.raises(InputError, match="newer"):
        add_voice(folder, home, "lin")
    assert file.read_bytes() == before


@pytest.mark.parametrize("kept", [0, 3, 5000])
def test_a_damaged_voice_is_reported_and_can_be_added_again(folder, home, kept):
    add_voice(folder, home, "lin")
    [file] = (home / "voices").iterdir()
    file.write_bytes(file.read_bytes()[:kept])
    with pytest.raises(InputError, match="damaged"):
        find_voice("lin", home)
    add_voice(folder, home, "lin")
    assert find_voice("lin", home).has(parse("a"))


def test_a_folder_of_word_lists_is_not_a_voice(folder, tmp_path):
    lists = tmp_path / "lists"
    lists.mkdir()
    for name in ("week1.csv", "lesson.mp3"):
        (lists / name).touch()
    assert is_voice_folder(folder)
    assert not is_voice_folder(lists)
