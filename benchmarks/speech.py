"""How fast an uncached sentence comes from /audio, beside Piper, and what `usiann say` holds.

    python -m benchmarks.speech

The comparison needs `pip install piper-tts huggingface_hub`, and downloads Piper's voice once.
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from http.client import HTTPConnection
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from urllib.parse import urlencode

import soundfile

from benchmarks.costs import scratch_home
from benchmarks.harness import serving, timed

PIPER_VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"
PEOPLE = ("阿公", "阿媽", "老師", "阮小弟", "隔壁的阿伯", "伊的朋友")
DOINGS = (
    "今仔日透早就坐火車去台南，欲去看一个真久無見面的同學。",
    "逐工食飽了後，攏會去公園散步，順紲買一寡果子轉來。",
    "講明仔載若是落雨，咱就留佇厝裡讀冊、聽音樂。",
    "上愛食的物件，是市場口彼擔的肉圓佮魚丸湯。",
)
ENGLISH_PEOPLE = ("Grandpa", "Grandma", "The teacher", "My brother", "Our neighbour", "Her friend")
ENGLISH_DOINGS = (
    " took the train south early today, to see a classmate from long ago.",
    " walks in the park after dinner every day, and buys some fruit on the way home.",
    " says that if it rains tomorrow, we will stay at home, read and listen to music.",
    " likes nothing better than the dumplings and fish soup from the market stall.",
)
SHORT_FILE, LONG_FILE = 20, 400  # sentences
# Linux only. getrusage would not do: a child inherits its parent's peak, which is Piper's.
PEAK_MEMORY = """
import re, sys
from webapp.cli import main
main(sys.argv[1:], standalone_mode=False)
print(int(re.search("VmHWM:(.*)kB", open("/proc/self/status").read())[1]) / 1000)
"""

Speaker = Callable[[str], float]  # says a text, and returns how many times real time that was


def ours(connection: HTTPConnection) -> Speaker:
    def say(text: str) -> float:
        query = urlencode({"text": text, "from": "taiwanese", "format": "wav"})
        seconds, body = timed(connection, f"/audio?{query}")
        return soundfile.info(BytesIO(body)).duration / seconds

    return say


def piper() -> Speaker:
    from huggingface_hub import hf_hub_download
    from piper import PiperVoice

    model, config = (
        hf_hub_download("rhasspy/piper-voices", name)
        for name in (PIPER_VOICE, f"{PIPER_VOICE}.json")
    )
    voice = PiperVoice.load(model, config)

    def say(text: str) -> float:
        start = time.perf_counter()
        samples = sum(len(chunk.audio_float_array) for chunk in voice.synthesize(text))
        return samples / voice.config.sample_rate / (time.perf_counter() - start)

    return say


def compare_speed(home: Path, sentences: list[str]) -> None:
    """The two take turns, so that both meet the same load. The first turn only warms them up."""
    english = [person + doing for person in ENGLISH_PEOPLE for doing in ENGLISH_DOINGS]
    rival = piper() if find_spec("piper") else None
    our_speeds, rival_speeds = [], []
    with serving(home) as server:
        for sentence, translation in zip(sentences, english, strict=True):
            our_speeds.append(ours(server.connect())(sentence))
            if rival:
                rival_speeds.append(rival(translation))
                time.sleep(0.2)  # Piper's threads spin for a while after it has finished
    our_speed = statistics.median(our_speeds[1:])
    print(f"/audio, uncached WAV: {our_speed:.0f} times real time")
    if rival:
        rival_speed = statistics.median(rival_speeds[1:])
        print(f"Piper: {rival_speed:.1f} times real time; ratio {our_speed / rival_speed:.1f}")
    else:
        print("Piper is not installed, so there is no comparison.")


def peak_megabytes(folder: Path, sentences: list[str], count: int) -> float:
    text = folder / "text.txt"
    lines = (sentences[number % len(sentences)] for number in range(count))
    text.write_text("\n".join(lines), encoding="utf-8")
    arguments = ["say", "--file", str(text), "--out", str(folder / "said.wav")]
    command = [sys.executable, "-c", PEAK_MEMORY, *arguments]
    return float(subprocess.run(command, capture_output=True, check=True).stdout.split()[-1])


def main() -> None:
    sentences = [person + doing for person in PEOPLE for doing in DOINGS]
    with scratch_home() as folder:
        compare_speed(folder, sentences)
        short, long = (peak_megabytes(folder, sentences, n) for n in (SHORT_FILE, LONG_FILE))
    print(
        f"usiann say: {short:.0f} MB for {SHORT_FILE} sentences, {long:.0f} MB for {LONG_FILE}; "
        f"ratio {long / short:.2f}"
    )


if __name__ == "__main__":
    main()
