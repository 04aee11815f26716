"""The sandhi board as its templates show it. All its state is in the address."""

import re
from dataclasses import asdict, dataclass, replace
from typing import Any, NamedTuple

from flask import url_for

from lexicon.analysis import read
from lexicon.errors import InputError
from lexicon.lessons.sandhi.arrows import arrows_used
from lexicon.lessons.sandhi.course import LESSONS
from lexicon.lessons.sandhi.explaining import explain
from lexicon.lessons.sandhi.phrase import Phrase
from lexicon.lessons.wording import tone_number
from lexicon.phonology import Accent, Break, Rule, Spoken, System, spell
from webapp.parameters import Parameters
from webapp.preferences import preferences, t
from webapp.presenting import audio_url, sound_json
from webapp.services import services
from webapp.word_view import NUMBERED, curve_points

MOST_SYLLABLES = 80
MOST_CHARACTERS = 10 * MOST_SYLLABLES


@dataclass(frozen=True)
class BoardState:
    """
    With `han`, `text` is its exact Tâi-lô; without, `text` is analysed.

    `ends` and `joins` list the syllables after which a group was ended or joined. `upto` is how
    many syllables have been built up, and `shown` how many answers a presentation has revealed.
    """

    text: str
    han: str
    lesson: str
    accent: Accent
    romanization: System
    ends: str
    joins: str
    upto: int
    present: int
    shown: int

    @classmethod
    def of_request(cls) -> "BoardState":
        parameters = Parameters.of_request()
        text, han, ends, joins = (
            parameters.text(name, MOST_CHARACTERS, required=False).strip()
            for name in ("text", "han", "ends", "joins")
        )
        lesson = parameters.choice("lesson", ("", *LESSONS))
        if lesson and not text:
            han, text = LESSONS[lesson].examples[0]
        upto, shown = (parameters.integer(name, 0, 0, MOST_SYLLABLES) for name in ("upto", "shown"))
        chosen = preferences()
        present = int(parameters.flag("present"))
        return cls(
            text, han, lesson, chosen.accent, chosen.romanization, ends, joins, upto, present, shown
        )

    def link(self, **changes: Any) -> str:
        state = asdict(replace(self, **changes))
        return url_for("sandhi.show", **{name: value for name, value in state.items() if value})

    def example_link(self, han: str, tailo: str, **changes: Any) -> str:
        return self.link(text=tailo, han=han, ends="", joins="", upto=0, shown=0, **changes)

    def regroup_link(self, index: int, end: bool) -> str:
        ends, joins = _places(self.ends) - {index}, _places(self.joins) - {index}
        (ends if end else joins).add(index)
        return self.link(ends=_listed(ends), joins=_listed(joins))

    def phrase(self) -> Phrase:
        found = Phrase.spelled(self.han, self.text) if self.han else analyse(self.text)
        if len(found.written) > MOST_SYLLABLES:
            raise InputError(
                f"the board's limit is {MOST_SYLLABLES} syllables: use the reader for longer text",
                f"變調板最多 {MOST_SYLLABLES} 個音節，較長的文章請用朗讀",
            )
        return found.regrouped(_places(self.ends), _places(self.joins))


def analyse(text: str) -> Phrase:
    return Phrase.analysed(read(text, dictionary=services().dictionary).words)


class Column(NamedTuple):
    """One syllable on the board. `regroup` is the link that moves the boundary after it."""

    han: str
    written: str
    spoken: str
    written_number: int
    spoken_number: int
    written_curve: str
    spoken_curve: str
    role: str
    explanation: str
    doubtful: bool
    ends_group: bool
    regroup: str
    audio: str


class Board:
    def __init__(self, state: BoardState, whole: Phrase) -> None:
        self.state = state
        self.total = len(whole.written)
        self.phrase = whole.first(state.upto or self.total)
        self.spoken = self.phrase.spoken(state.accent)

    def clip(self, accent: Accent | None = None, rate: float = 1.0) -> dict[str, Any]:
        """What a play button needs: the sound, and when to light each syllable and its arrows."""
        accent = accent or self.state.accent
        return self._clip(self.phrase.spoken(accent), accent, rate)

    def written_clip(self) -> dict[str, Any]:
        return self._clip(self.phrase.one_by_one(), self.state.accent, 1.0)

    def columns(self) -> list[Column]:
        apart = self.phrase.one_by_one()
        written_sounds = sound_json(apart)["syllables"]
        spoken_sounds = sound_json(self.spoken)["syllables"]
        system = self.state.romanization
        columns = []
        for index, spoken in enumerate(self.spoken):
            ends_group = spoken.after >= Break.GROUP or spoken.rule is Rule.GROUP_END
            movable = self.phrase.can_regroup(index, self.state.accent)
            columns.append(
                Column(
                    han=self.phrase.written[index].han,
                    written=spell(spoken.written, system),
                    spoken=self.spelled(spoken),
                    written_number=tone_number(spoken.written.tone, system),
                    spoken_number=tone_number(spoken.syllable.tone, system),
                    written_curve=curve_points(apart[index], written_sounds[index]["levels"]),
                    spoken_curve=curve_points(spoken, spoken_sounds[index]["levels"]),
                    role=spoken.role,
                    explanation=t(*explain(spoken, system)),
                    doubtful=index in self.phrase.doubtful,
                    ends_group=ends_group,
                    regroup=self.state.regroup_link(index, not ends_group) if movable else "",
                    audio=audio_url([apart[index]]),
                )
            )
        return columns

    def accents(self) -> list[tuple[Accent, list[tuple[str, bool]]]]:
        """The phrase in each accent: its syllables, and whether the accents differ on each."""
        rows = [[self.spelled(item) for item in self.phrase.spoken(accent)] for accent in Accent]
        differs = [len(set(column)) > 1 for column in zip(*rows, strict=True)]
        return [
            (accent, list(zip(row, differs, strict=True)))
            for accent, row in zip(Accent, rows, strict=True)
        ]

    def spelled(self, spoken: Spoken) -> str:
        system = self.state.romanization
        return spell(spoken.syllable, NUMBERED.get(system, system))

    def _clip(self, spoken: list[Spoken], accent: Accent, rate: float) -> dict[str, Any]:
        sound = sound_json(spoken, rate)
        steps = [
            {"start": syllable["start"], "arrows": arrows_used(item, accent)}
            for item, syllable in zip(spoken, sound["syllables"], strict=True)
        ]
        return {"audio": sound["audio"], "steps": steps}


def _places(listed: str) -> set[int]:
    return {int(place) for place in re.findall("[0-9]{1,3}", listed)}


def _listed(places: set[int]) -> str:
    return ".".join(map(str, sorted(places)))
