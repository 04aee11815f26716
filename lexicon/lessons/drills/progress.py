"""A learner's progress, as the browser stores it. It comes with each request and is never kept."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple

from lexicon.errors import InputError

from .notation import Notation

FORMAT = "usiann-trainer"
VERSION = 1
MOST_ENTRIES = 40_000  # a century of days
# Dates in this span can have any interval added to them.
EARLIEST, LATEST = date(2000, 1, 1), date(2999, 1, 1)


class Card(NamedTuple):
    """FSRS's memory of one skill. `stability` is in days; `difficulty` runs from 1 to 10."""

    stability: float
    difficulty: float
    last: date
    due: date


@dataclass
class Track:
    """Progress in one romanization. Names that this release does not know are carried along."""

    cards: dict[str, Card] = field(default_factory=dict)
    steps: dict[str, float] = field(default_factory=dict)  # the best score, from 0 to 1
    confusions: dict[str, float] = field(default_factory=dict)  # "said>heard": a fading count


@dataclass
class Progress:
    tracks: dict[Notation, Track] = field(default_factory=dict)
    days: dict[date, int] = field(default_factory=dict)  # questions answered

    def track(self, notation: Notation) -> Track:
        return self.tracks.setdefault(notation, Track())

    def merge(self, other: "Progress") -> None:
        """Take in another device's progress. Doing so twice changes nothing more."""
        _keep_greater(self.days, other.days)
        for notation, theirs in other.tracks.items():
            mine = self.track(notation)
            _keep_greater(mine.steps, theirs.steps)
            _keep_greater(mine.confusions, theirs.confusions)
            for name, card in theirs.cards.items():
                if name not in mine.cards or card.last > mine.cards[name].last:
                    mine.cards[name] = card

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "version": VERSION,
            "days": {day.isoformat(): count for day, count in sorted(self.days.items())},
            "tracks": {name.value: _track_json(track) for name, track in self.tracks.items()},
        }

    @classmethod
    def from_json(cls, data: object) -> "Progress":
        if not isinstance(data, dict) or data.get("format") != FORMAT:
            raise InputError(
                "this is not the trainer's progress: choose a file that the trainer exported",
                "這不是拼音練習的進度，請選擇從這裡匯出的檔案",
            )
        if _number(data.get("version"), "version", 1, 1e9) > VERSION:
            raise InputError(
                "this progress is from a newer Ū-siann: upgrade first",
                "這份進度來自較新的 Ū-siann，請先升級",
            )
        days = {
            read_date(day, "days"): int(_number(count, "days", 0, 1e9))
            for day, count in _table(data.get("days", {}), "days").items()
        }
        tracks = _table(data.get("tracks", {}), "tracks")
        if not set(tracks) <= set(Notation):
            raise _damaged("tracks")
        return cls({Notation(name): _track(track) for name, track in tracks.items()}, days)


def read_date(text: object, name: str) -> date:
    try:
        day = date.fromisoformat(text) if isinstance(text, str) else date.min
    except ValueError:
        day = date.min
    if not EARLIEST <= day <= LATEST:
        raise InputError(
            f"`{name}` must be a date such as 2026-03-01: check the device's clock",
            f"{name} 必須是像 2026-03-01 的日期，請檢查裝置的時間",
        )
    return day


def _track(data: object) -> Track:
    table = _table(data, "tracks")
    cards, steps, confusions = (
        _table(table.get(name, {}), name) for name in ("cards", "steps", "confusions")
    )
    return Track(
        {name: _card(card) for name, card in cards.items()},
        {name: _number(score, "steps", 0, 1) for name, score in steps.items()},
        {name: _number(count, "confusions", 0, 1e3) for name, count in confusions.items()},
    )


def _card(data: object) -> Card:
    table = _table(data, "cards")
    return Card(
        _number(table.get("stability"), "stability", 0.001, 1e6),
        _number(table.get("difficulty"), "difficulty", 1, 10),
        read_date(table.get("last"), "last"),
        read_date(table.get("due"), "due"),
    )


def _track_json(track: Track) -> dict[str, Any]:
    cards = {
        name: card._asdict() | {"last": card.last.isoformat(), "due": card.due.isoformat()}
        for name, card in track.cards.items()
    }
    return {"cards": cards, "steps": track.steps, "confusions": track.confusions}


def _table(data: object, name: str) -> dict[str, Any]:
    if not isinstance(data, dict) or len(data) > MOST_ENTRIES:
        raise _damaged(name)
    if not all(key.isascii() and len(key) <= 100 for key in data):
        raise _damaged(name)
    return data


def _number(value: object, name: str, lowest: float, highest: float) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _damaged(name)
    if not lowest <= value <= highest:
        raise _damaged(name)
    return value


def _damaged(name: str) -> InputError:
    return InputError(
        f"the progress is damaged at `{name}`: import an earlier export, or start again",
        f"進度資料的 {name} 已損壞，請匯入先前的備份或重新開始",
    )


def _keep_greater(mine: dict[Any, Any], theirs: dict[Any, Any]) -> None:
    for key, value in theirs.items():
        mine[key] = max(value, mine.get(key, value))
