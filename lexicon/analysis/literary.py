"""Literary readings throughout, as for a classical poem. Nothing is translated."""

from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.tables import Candidate, shared_tables, taiwanese_table


def read_literary(sentence: list[Piece]) -> None:
    readings: dict[str, list[str]] = shared_tables()["literary"]
    for piece in sentence:
        if piece.kind in (Kind.HAN, Kind.NUMBER) and readings.keys() >= set(piece.text):
            _read_word(piece, [readings[character] for character in piece.text])


def _read_word(piece: Piece, readings: list[list[str]]) -> None:
    """A character may have two literary readings (樂, 長): a listed word tells which is meant."""
    listed = taiwanese_table().listing(piece.text).candidates if len(piece.text) > 1 else ()
    hints = [word.tailo.lower().replace("--", "-").split("-") for word in listed if word.attested]
    sounds, is_sure = [], set(piece.text).isdisjoint(shared_tables()["no_literary_reading"])
    for at, options in enumerate(readings):
        hinted = [hint[at] for hint in hints if hint[at:] and hint[at] in options]
        sounds.append(hinted[0] if hinted else options[0])
        is_sure &= bool(hinted) or len(options) == 1
    piece.say(Candidate(piece.text, "-".join(sounds)), doubtful=not is_sure)
    piece.group_ends = None
    piece.others = tuple(
        Candidate(piece.text, "-".join([*sounds[:at], other, *sounds[at + 1 :]]))
        for at, options in enumerate(readings)
        for other in options
        if other != sounds[at]
    )
