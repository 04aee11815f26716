"""The table that finds Han for romanized words: the Taiwanese table, filed by sound."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from lexicon.analysis.choosing import best_path, score_candidates
from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.tables import UNLISTED, WordTable
from lexicon.training.reader.building import Material, context_pieces
from lexicon.training.reader.dictionaries import Dictionaries
from lexicon.training.reader.sounds import fold, folded_sounds
from lexicon.training.reader.support import Example, Options, Saying, Support

FIRST_LETTER = 0x4E00  # any run of letters would do
PROSE_WEIGHT = 4  # only the essays for reading contests are all in standard characters


def sound_letters(known: Dictionaries) -> dict[str, str]:
    """Give each syllable a letter. Accents of one syllable share it: jit8 and lit8."""
    sounds = {
        sound
        for table in (known.readings, known.older_readings)
        for readings in table.values()
        for sound in readings.values()
    }
    letters = {
        each: chr(FIRST_LETTER + at) for at, each in enumerate(sorted(set(map(fold, sounds))))
    }
    northern = {sound.replace("ue", "e") for sound in sounds} | set(map(fold, sounds))
    return {
        sound: letters[fold(sound)] for sound in sorted(sounds | northern) if fold(sound) in letters
    }


def sound_material(
    taiwanese: Material,
    table: WordTable,
    prose: Sequence[str],
    known: Dictionaries,
    letters: Mapping[str, str],
) -> Material:
    def spelled(saying: Saying) -> str:
        return "".join(letters.get(sound, "?") for sound in folded_sounds(saying.tailo))

    read_prose = [_read(context_pieces(text, table), table) for text in prose]
    counts = Counter(saying for example in read_prose for saying in example.said if saying)
    options: dict[str, Options] = defaultdict(lambda: defaultdict(Support))
    for word, ways in taiwanese.options.items():
        for saying, support in ways.items():
            uses = support.news.total() + PROSE_WEIGHT * counts[saying]
            if (
                (support.listed or len(support.news) > 2)
                and (uses > 1 or word in known.words)
                and "?" not in spelled(saying)
            ):
                weight = uses + support.dictionary / 2 + 0.01
                options[spelled(saying)][saying] = Support(
                    dictionary=weight, glossary=weight, listed=True
                )
    weights = {key: sum(each.dictionary for each in ways.values()) for key, ways in options.items()}
    total = sum(weights.values())
    costs = {key: math.log(total / weight) for key, weight in weights.items()}

    examples = []
    for pieces, said, _, _ in read_prose:
        for piece, way in zip(pieces, said, strict=True):
            if way:
                piece.key, piece.listing = spelled(way), UNLISTED
        examples.append(Example(pieces, said, True))
    return Material(costs, options, examples)


def _read(pieces: list[Piece], table: WordTable) -> Example:
    listings = [piece.listing for piece in pieces]
    scores = score_candidates([piece.key for piece in pieces], listings, 1.0)
    said = [
        Saying(*piece.listing.candidates[chosen][:2])
        if piece.kind is Kind.HAN and piece.listing.candidates
        else None
        for piece, chosen in zip(
            pieces, best_path(listings, scores, table.transitions), strict=True
        )
    ]
    return Example(pieces, said, True)
