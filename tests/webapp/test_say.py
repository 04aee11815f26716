import pytest
import soundfile
from click.testing import CliRunner

from webapp.cli import main
from webapp.commands import say


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setenv("USIANN_HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path)
    return lambda *arguments, **options: CliRunner().invoke(main, ["say", *arguments], **options)


@pytest.mark.parametrize("extension", ["wav", "mp3", "ogg"])
def test_the_extension_chooses_the_format(run, extension):
    assert run("火車", "--out", f"train.{extension}").exit_code == 0
    sound = soundfile.info(f"train.{extension}")
    assert sound.format.lower() == extension
    assert 0.3 < sound.duration < 2


def test_it_writes_what_the_audio_route_sends(run, client, tmp_path):
    run("臺灣真媠。", "--accent", "north", "--rate", "1.5", "--out", "north.wav")
    asked = {"text": "臺灣真媠。", "accent": "north", "rate": 1.5, "format": "wav"}
    assert (tmp_path / "north.wav").read_bytes() == client.get("/audio", query_string=asked).data


def test_a_file_in_big5_is_said_a_clip_at_a_time(run, tmp_path, monkeypatch):
    monkeypatch.setattr(say, "SYLLABLES_AT_ONCE", 6)
    (tmp_path / "text.txt").write_bytes("今天天氣很好。\n".encode("cp950") * 3)
    run("今天天氣很好。", "--out", "once.wav")
    assert run("--file", "text.txt", "--out", "thrice.wav").exit_code == 0
    ratio = soundfile.info("thrice.wav").frames / soundfile.info("once.wav").frames
    assert ratio == pytest.approx(3, rel=0.05)


def test_words_that_are_left_out_are_named(run):
    result = run("我愛 Xyzzy", "--out", "partial.wav")
    assert result.exit_code == 0
    assert "'Xyzzy'" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["！？"], "nothing to say"),
        ([], "TEXT or --file"),
        (["好", "--rate", "3"], "--rate"),
        (["好", "--rate", "nan"], "--rate"),
        (["好", "--voice", "nobody"], "nobody"),
        (["好", "--format", "ogg"], "ends in .wav"),
        (["--file", "old.wav"], "the text file itself"),
    ],
)
def test_a_failure_names_its_cause_and_keeps_the_old_file(run, tmp_path, arguments, named):
    (tmp_path / "old.wav").write_bytes(b"precious")
    result = run(*arguments, "--out", "old.wav")
    assert result.exit_code != 0
    assert named in result.stderr
    assert [path.read_bytes() for path in tmp_path.iterdir() if path.is_file()] == [b"precious"]


@pytest.mark.parametrize(("out", "named"), [("a.txt", ".wav"), ("missing/a.wav", "no folder")])
def test_a_bad_destination_is_refused(run, out, named):
    result = run("好", "--out", out)
    assert result.exit_code != 0
    assert named in result.stderr
