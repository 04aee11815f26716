"""Transcripts for the tests: one written out, and a strategy for any."""

from hypothesis import strategies as st

from lexicon.phonology import Reading, Tone
from lexicon.phonology.syllable import legal_syllables
from lexicon.transcripts import Transcript, Utterance, Word
from lexicon.transcripts.transcript import one_line, word_reading


def word(han, tailo="", **more):
    return Word(han, word_reading(tailo) if tailo else None, **more)


def pairs(words):
    return [(each.han, str(each.reading or "")) for each in words]


def said(transcript):
    return [(each.speaker, pairs(each.words)) for each in transcript.utterances]


def times(transcript):
    return [(each.start, each.end) for each in transcript.utterances]


SPORT = (word("運動", "ūn-tōng"), word("真", "tsin"), word("好", "hó"), word("。"))
MEAL = (word("食飯", "tsia̍h-pn̄g"), word("矣", "--ah"), word("[笑]"))
INTERVIEW = Transcript(
    (Utterance(SPORT, "阿媽", 1.5, 3.25), Utterance(MEAL, "Mr Tân", 3661.0, 3662.5)),
    title="訪問",
    recording="amah.mp3",
    duration=4000.0,
)

SYLLABLES = [each for each in legal_syllables() if each.tone not in (Tone.NEUTRAL, Tone.LOW_STOP)]
any_text = st.text(st.characters(exclude_categories=["Cs"]), max_size=8).map(one_line)
awkward_text = any_text | st.sampled_from(['"', "<b>", "-->", "a & b", "\\", "!", "{\\an8}", "12"])
readings = st.lists(st.sampled_from(SYLLABLES), min_size=1, max_size=3).map(
    lambda syllables: Reading.of(*syllables)
)
read_words = st.builds(Word, st.text("運動真好𪜶", max_size=3), readings)
any_words = read_words | st.builds(
    Word, awkward_text.filter(bool), st.none() | readings, st.booleans()
)
seconds = st.none() | st.integers(0, 20_000).map(lambda milliseconds: milliseconds / 1000)


@st.composite
def utterances(draw, words, speakers):
    start, end = draw(seconds), draw(seconds)
    if start is not None and end is not None and end < start:
        start, end = end, start
    spoken = tuple(draw(st.lists(words, min_size=1, max_size=4)))
    return Utterance(spoken, draw(speakers), start, end)


def transcripts(words=any_words, speakers=awkward_text):
    lines = st.lists(utterances(words, speakers), min_size=1, max_size=5).map(tuple)
    return st.builds(Transcript, lines, any_text, any_text, seconds)
