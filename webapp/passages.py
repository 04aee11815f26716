"""A passage as /api/read and `usiann read --json` give it."""

from typing import Any

from lexicon.analysis import Word, split_sentences
from lexicon.phonology import to_script
from webapp.presenting import audio_url, sound_json, syllable_json

# Planning pitch costs more than reading. Later sentences get theirs from /api/timing.
TIMED_SYLLABLES = 200


def word_json(word: Word) -> dict[str, Any]:
    described = {
        "source": word.source,
        "start": word.start,
        "end": word.end,
        "han": word.han,
        "tailo": word.reading.spell() if word.reading else "",
        "typed": word.typed,
        "certainty": word.certainty,
        "alternatives": [
            {"han": other.han, "tailo": other.reading.spell()} for other in word.alternatives
        ],
        "syllables": list(map(syllable_json, word.spoken, word.characters)),
    }
    if word.problem:
        described |= {"problem": str(word.problem), "problem_zh": word.problem.chinese}
    return described


def sentences_json(words: list[Word], words_before: int = 0) -> list[dict[str, Any]]:
    """Describe each sentence. `words_before` counts the words of a text's earlier passages."""
    sentences = []
    syllables_before = 0
    for first, end, spoken in split_sentences(words):
        is_timed = not words_before and syllables_before < TIMED_SYLLABLES
        place = {
            "start": words[first].start,
            "end": words[end - 1].end,
            "first_word": words_before + first,
            "end_word": words_before + end,
            "script": to_script(spoken),
        }
        sentences.append(place | (sound_json(spoken) if is_timed else {"audio": audio_url(spoken)}))
        syllables_before += len(spoken)
    return sentences
