"""A passage as the reader page shows it, spelled in the visitor's romanization."""

from collections.abc import Iterator, Sequence
from typing import Any

from lexicon.analysis import Passage, Word, split_sentences
from lexicon.phonology import Break, Reading, Role, Rule, Spoken, System, spell, to_script
from lexicon.phonology.conversion import spell_after
from webapp.clips import clips_of
from webapp.preferences import t
from webapp.word_view import NUMBERED

# Well under the limit on speech, so that a download shows progress and others get their turn.
SYLLABLES_PER_DOWNLOAD = 1000


def passage_view(passage: Passage, system: System) -> dict[str, Any]:
    edges = _group_edges(passage.spoken)
    return {
        "from": passage.source,
        "words": [_word_view(word, system, edges) for word in passage.words],
        "sentences": [
            {"first_word": first, "end_word": end, "script": to_script(spoken)}
            for first, end, spoken in split_sentences(passage.words)
        ],
        "downloads": [
            to_script(clip.spoken) for clip in clips_of(passage.words, SYLLABLES_PER_DOWNLOAD)
        ],
        "rules": _rules_in_words(),
    }


def _word_view(word: Word, system: System, edges: Iterator[dict[str, bool]]) -> dict[str, Any]:
    view = {"source": word.source, "start": word.start, "certainty": word.certainty}
    if word.reading is None:
        problem = word.problem and t(word.problem.chinese, str(word.problem))
        return view | {"han": "", "problem": problem, "syllables": [], "alternatives": []}
    written = _written_syllables(word.reading, word.spoken, system)
    characters = word.characters or [""] * len(written)
    syllables = [
        {
            "han": han,
            "written": spelling,
            "spoken": spell(spoken.syllable, NUMBERED.get(system, system)),
            "role": spoken.role,
            "rule": spoken.rule,
            **next(edges),
        }
        for han, spelling, spoken in zip(characters, written, word.spoken, strict=True)
    ]
    return view | {
        "han": word.han,
        "tailo": word.reading.spell(),
        "written": "".join(written),
        "script": to_script(word.spoken),
        "syllables": syllables,
        "alternatives": [
            {"han": way.han, "tailo": way.reading.spell(), "written": way.reading.spell(system)}
            for way in word.alternatives
        ],
    }


def _written_syllables(reading: Reading, spoken: Sequence[Spoken], system: System) -> list[str]:
    """Spell each syllable after its joint, with `--` wherever a neutral tone starts here."""
    spellings = []
    was_neutral = False
    for index, item in enumerate(spoken):
        is_neutral = item.role is Role.NEUTRAL
        joint = reading.joints[index].replace("--", "-" if index else "")
        if is_neutral and not was_neutral:
            joint = "--"
        syllable, case = reading.syllables[index], reading.cases[index]
        spellings.append(spell_after(joint, syllable, case, system))
        was_neutral = is_neutral
    return spellings


def _group_edges(spoken: Sequence[Spoken]) -> Iterator[dict[str, bool]]:
    """Say where each syllable stands in its tone group, which runs to its last neutral one."""
    opens = True
    for item, following in zip(spoken, [*spoken[1:], None], strict=False):
        is_full_toned = item.role is not Role.NEUTRAL
        runs_on = following is not None and item.after < Break.CLAUSE
        leans = runs_on and following is not None and following.role is Role.NEUTRAL
        keeps_tone = item.after >= Break.GROUP or item.rule is Rule.GROUP_END
        ends = not leans and (keeps_tone or not is_full_toned)
        is_movable = is_full_toned and not leans and item.after is not Break.SENTENCE
        yield {"opens_group": opens, "ends_group": ends, "is_movable": is_movable}
        opens = ends


def _rules_in_words() -> dict[Rule, str]:
    return {
        Rule.GENERAL: t("不在組尾，所以變調", "Changes: it is not last in its group"),
        Rule.STOP: t("不在組尾，入聲變調", "Changes, as a stop does inside a group"),
        Rule.BEFORE_A: t("「仔」前變調", "Changes, as before the suffix á"),
        Rule.TRIPLE: t("三疊字的第一字", "Changes, as the first of a triple"),
        Rule.DOUBLE: t("再變調：連變兩次", "Changes twice"),
        Rule.GROUP_END: t("在組尾，唸本調", "Keeps its tone: it ends its group"),
        Rule.BEFORE_NEUTRAL: t("在輕聲前，唸本調", "Keeps its tone before a neutral one"),
        Rule.UNCHANGING: t("這個調不會變", "This tone never changes"),
        Rule.AS_TYPED: t("照輸入的調唸", "Said as typed"),
        Rule.NEUTRAL_LOW: t("輕聲，固定低調", "Neutral, and low"),
        Rule.NEUTRAL_SPREADING: t("輕聲，隨前字的音高", "Neutral, at the pitch before it"),
    }
