import numpy as np
import pytest
from playwright.sync_api import expect

from tests.browser.transcribe import sounds

NOTE_LARGEST_READS = """
    window.largest = { seconds: 0, bytes: 0 };
    const { decodeAudioData } = BaseAudioContext.prototype;
    BaseAudioContext.prototype.decodeAudioData = async function (bytes) {
        const sound = await decodeAudioData.call(this, bytes);
        largest.seconds = Math.max(largest.seconds, sound.duration);
        return sound;
    };
    const { arrayBuffer } = Blob.prototype;
    Blob.prototype.arrayBuffer = function () {
        largest.bytes = Math.max(largest.bytes, this.size);
        return arrayBuffer.call(this);
    };
"""
LISTEN = """() => {
    const context = new AudioContext({ sampleRate: 8000 });
    const ear = new AnalyserNode(context, { fftSize: 1024, smoothingTimeConstant: 0 });
    context.createMediaElementSource(recording).connect(ear).connect(context.destination);
    window.heard = () => {
        const levels = new Float32Array(512);
        ear.getFloatFrequencyData(levels);
        const level = Math.max(...levels);
        return level > -25 && { hertz: (levels.indexOf(level) * 8000) / 1024 };
    };
}"""
# The shares of a waveform's width between which it is drawn tall.
LOUD_STRETCH = """(canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, canvas.height * 0.2, canvas.width, 1);
    const tall = [...Array(canvas.width).keys()].filter((x) => data[4 * x + 3]);
    return [tall[0] / canvas.width, (tall.at(-1) + 1) / canvas.width];
}"""


def loud_stretch(desk, wave):
    expect(desk.page.locator("#wave-status")).to_have_text("", timeout=120_000)
    return desk.page.locator(f"#{wave} canvas").evaluate(LOUD_STRETCH)


def click_wave(desk, wave, share):
    canvas = desk.page.locator(f"#{wave} canvas")
    canvas.click(position={"x": share * canvas.bounding_box()["width"], "y": 5})


def play_past(desk, seconds):
    desk.press("Escape")
    desk.page.wait_for_function("(time) => recording.currentTime > time", arg=seconds)
    desk.press("Escape")


def test_escape_plays_stops_and_resumes_earlier(desk, interview):
    desk.open_sound(interview)
    desk.page.get_by_label("Rewind").fill("3")
    desk.tab_to("#box")
    desk.press("Shift+ArrowRight")
    play_past(desk, 5.2)
    assert desk.page.evaluate("recording.paused && recording.played.start(0)") == 5
    stopped = desk.position
    desk.press("Escape")
    desk.page.wait_for_function("() => recording.played.start(0) < 5")
    assert desk.page.evaluate("recording.played.start(0)") == pytest.approx(stopped - 3, abs=0.2)


def test_slower_playing_keeps_the_pitch(desk, interview):
    desk.open_sound(interview)
    desk.page.evaluate(LISTEN)
    for _ in range(4):
        desk.press("Shift+ArrowDown")
    desk.press("Escape")
    desk.page.wait_for_function("() => recording.currentTime > 0.3")
    hertz = desk.page.wait_for_function("() => heard()").json_value()["hertz"]
    assert desk.page.evaluate("recording.playbackRate") == 0.5
    assert hertz == pytest.approx(sounds.HERTZ, abs=10)


@pytest.mark.parametrize("kind", ["wav", "mp3", "m4a"])
def test_an_hour_is_drawn_and_played_without_being_held_whole(open_desk, tmp_path, kind):
    desk = open_desk(before=NOTE_LARGEST_READS)
    if kind == "m4a" and not desk.page.evaluate("recording.canPlayType('audio/aac')"):
        pytest.skip("this Chromium has no AAC decoder")
    path = tmp_path / f"hour.{kind}"
    start = getattr(sounds, f"hour_of_{kind}")(path)
    sent = []
    desk.page.on("request", lambda request: request.post_data_buffer and sent.append(request.url))
    desk.open_sound(path)
    duration = int(desk.page.get_by_role("slider").get_attribute("aria-valuemax"))
    assert duration == pytest.approx(3600, abs=30)

    first, _ = loud_stretch(desk, "whole-wave")
    assert first * duration == pytest.approx(start, abs=5)
    largest = desk.page.evaluate("largest")
    assert largest["seconds"] < 35 and largest["bytes"] < 5e6 and sent == []

    click_wave(desk, "whole-wave", first)
    first, last = loud_stretch(desk, "close-wave")
    assert (last - first) * 20 == pytest.approx(4, abs=0.4)
    click_wave(desk, "close-wave", first)
    assert desk.position == pytest.approx(start, abs=0.3)
    if kind != "m4a":
        desk.page.evaluate(LISTEN)
        desk.press("Escape")
        desk.page.wait_for_function("() => heard()")
        assert start - 0.3 < desk.position < start + 4.5
    path.unlink()


@pytest.mark.parametrize(
    ("name", "subtype"),
    [("a.flac", "PCM_24"), ("a.ogg", "VORBIS"), ("b.ogg", "OPUS"), ("a.wav", "FLOAT")],
)
def test_other_kinds_are_drawn_in_pieces_too(open_desk, tmp_path, name, subtype):
    desk = open_desk(before=NOTE_LARGEST_READS)
    samples = np.concatenate([sounds.hiss(70), sounds.tone(10), sounds.hiss(20)])
    right_only = np.stack([samples / 100, samples], axis=1)
    desk.open_sound(sounds.write_sound(tmp_path / name, right_only, subtype=subtype))
    assert loud_stretch(desk, "whole-wave") == pytest.approx([0.7, 0.8], abs=0.003)
    assert desk.page.evaluate("largest.seconds") < 40


def test_a_file_that_is_not_sound_is_refused_and_the_open_one_stays(desk, interview):
    desk.open_sound(interview)
    fake = {"name": "notes.mp3", "mimeType": "audio/mpeg", "buffer": b"not sound" * 100}
    desk.page.set_input_files("#sound-file", fake)
    expect(desk.page.locator("#toast")).to_contain_text("cannot play “notes.mp3”")
    play_past(desk, 0.1)


def test_times_follow_the_playhead_and_one_utterance_can_be_replayed(desk, interview):
    desk.open_sound(interview)
    click_wave(desk, "whole-wave", 0.5)
    desk.type("unton\n")
    desk.press("Shift+ArrowRight")
    desk.type("\ncin\n")
    expect(desk.page.locator(".when")).to_have_text(["0:30.0–0:35.0", "0:35.0–"])
    desk.page.get_by_role("slider").press("Home")
    assert desk.position == 0
    click_wave(desk, "whole-wave", 35.5 / 60)
    desk.type(">")
    desk.press("Control+Enter")
    desk.page.wait_for_function("() => recording.played.length && recording.paused")
    assert desk.page.evaluate("recording.played.start(0)") == pytest.approx(35, abs=0.1)
    assert desk.position == pytest.approx(35.5, abs=0.1)


def test_the_practice_dictation(desk):
    desk.page.get_by_role("button", name="Try a dictation").click()
    expect(desk.page.locator("#sound-name")).to_have_text("practice.mp3", timeout=60_000)
    play_past(desk, 0.1)
