"""Judge by its content what a column is. Where the content cannot tell, ask the user."""

from lexicon.dictionary.han import has_han, is_han
from lexicon.dictionary.sources import fields
from lexicon.dictionary.sources.guessing import Guess, guess_reading
from lexicon.errors import InputError
from lexicon.phonology import Reading, System
from lexicon.phonology.conversion import scan
from lexicon.phonology.typed import has_tone
from lexicon.tables import Row

# Characters that are common in one of the written languages and rare in the other.
# Both lists are model-labelled.
TAIWANESE_SIGNS = set(
    "仔袂毋佇咧阮恁𪜶遮遐啥欲閣攏嘛佮甲予伊厝囡囝跤喙箸冊媠歹𠢕揣啉睏食囥佗偌矣个翁某晝"
)
MANDARIN_SIGNS = set("們嗎呢這那哪很吃喝他她它沒什麼怎找睡說給把玩誰腳嘴漂孩筷爸媽今昨")
GUESSED_ROWS = 30
# Mandarin beside its Taiwanese reading fits about half, since many words are shared.
LEAST_FIT = 0.75


def has_letters(cell: str) -> bool:
    return not has_han(cell) and any(map(str.isalpha, cell))


def shows_a_tone(cell: str) -> bool:
    return any(has_tone(token.text) for token in scan(cell))


def has_toned_reading(cell: str) -> bool:
    return bool(_any_readings(cell)) and shows_a_tone(cell)


def is_romanization(cells: list[str]) -> bool:
    """Whether a column is readings. A column of English has a few (man, pin) by chance."""
    readable = [cell for cell in cells if _any_readings(cell)]
    if any(map(shows_a_tone, readable)):
        return 2 * len(readable) >= len(cells)
    is_hyphenated = any("-" in cell for cell in readable)
    return (is_hyphenated or len(set(readable)) >= 3) and len(readable) > 0.8 * len(cells)


def _any_readings(cell: str) -> list[Reading]:
    if has_han(fields.without_brackets(cell)):
        return []
    return fields.try_readings(cell) or fields.try_readings(cell, system=System.FORPA)


def taiwanese_column(
    sample: list[Row], places: list[int], reading_at: int | None, guess: Guess
) -> int | None:
    """Which column of Han is the Taiwanese; None if the only one translates the readings."""
    if reading_at is not None:
        fits = {at: _fit_to_readings(sample, at, reading_at, guess) for at in places}
        best = max(places, key=fits.__getitem__)
        is_translation = fits[best] < LEAST_FIT and _looks_mandarin(sample, best, reading_at)
        return None if is_translation else best
    leads = {at: sum(_taiwanese_lead(row.cell(at)) for row in sample) for at in places}
    full = [at for at in places if 2 * sum(bool(row.cell(at)) for row in sample) > len(sample)]
    best, *others = sorted(full or places, key=lambda at: -leads[at])
    if not others or leads[best] >= leads[others[0]] + 2:
        return best
    differing = next((row for row in sample if row.cell(best) != row.cell(others[0])), None)
    if differing is None:
        return best
    first, second = (differing.cell(at)[:20] for at in sorted((best, others[0])))
    raise InputError(
        f"Line {differing.line} has both {first} and {second}, and nothing shows which column is "
        "Taiwanese. Add the headings 台語 and 華語, or say so with --columns taiwanese,mandarin "
        "or --columns mandarin,taiwanese.",
        f"第 {differing.line} 行有「{first}」和「{second}」，看不出哪一欄是台語。"
        "請在第一列加上「台語」「華語」標題。",
    )


def _looks_mandarin(sample: list[Row], han_at: int, reading_at: int) -> bool:
    """An unusual reading is not enough: 行 is Taiwanese beside hîng as well as beside kiânn."""
    lead = sum(_taiwanese_lead(row.cell(han_at)) for row in sample)
    lengths_differ = [
        sum(map(is_han, row.cell(han_at))) != len(readings[0].syllables)
        for row in sample
        if (readings := _any_readings(row.cell(reading_at)))
    ]
    return lead < 0 or (lead == 0 and 4 * sum(lengths_differ) > len(lengths_differ))


def _taiwanese_lead(text: str) -> int:
    return sum((sign in TAIWANESE_SIGNS) - (sign in MANDARIN_SIGNS) for sign in text)


def _fit_to_readings(sample: list[Row], han_at: int, reading_at: int, guess: Guess) -> float:
    """From 0 to 1, how far the column's characters are read as the row's reading says."""
    shares = []
    for row in [row for row in sample if row.cell(han_at)][:GUESSED_ROWS]:
        cell = row.cell(reading_at)
        readings = fields.try_readings(cell) + fields.try_readings(cell, system=System.FORPA)
        if not readings:
            continue
        if guessed := guess_reading(row.cell(han_at), guess):
            agreement = max(_agreement(reading, guessed) for reading in readings)
            same_length = len(guessed.syllables) == len(readings[0].syllables)
        else:
            agreement, same_length = LEAST_FIT, len(row.cell(han_at)) == len(readings[0].syllables)
        shares.append(0.7 * agreement + 0.3 * same_length)
    return sum(shares) / len(shares) if shares else LEAST_FIT


def _agreement(written: Reading, guessed: Reading) -> float:
    """The share of syllables that match, counting a third each for initial, final and tone."""
    matches = sum(
        (one.initial == other.initial) + (one.final == other.final) + (one.tone == other.tone)
        for one, other in zip(written.syllables, guessed.syllables, strict=False)
    )
    return matches / (3 * max(len(written.syllables), len(guessed.syllables)))


def system_of(sample: list[Row], reading_at: int, han_at: int | None, guess: Guess) -> System:
    """Whether a column is Tâi-lô (or POJ, which never clashes with it) or ForPA."""
    tailo_lead = 0.0
    two_ways = []
    for row in sample:
        cell = row.cell(reading_at)
        as_tailo = fields.try_readings(cell)
        as_forpa = fields.try_readings(cell, system=System.FORPA)
        tailo_lead += bool(as_tailo) - bool(as_forpa)
        if as_tailo and as_forpa and as_tailo != as_forpa and shows_a_tone(cell):
            two_ways.append((row, as_tailo[0], as_forpa[0]))
    for row, tailo, forpa in two_ways[:GUESSED_ROWS]:
        if guessed := guess_reading(row.cell(han_at), guess):
            tailo_lead += 3 * (_agreement(tailo, guessed) - _agreement(forpa, guessed))
    if tailo_lead or not two_ways:
        return System.FORPA if tailo_lead < 0 else System.TAILO
    row, tailo, forpa = two_ways[0]
    cell = row.cell(reading_at)[:40]
    raise InputError(
        f"Line {row.line}: {cell} is {tailo} if it is Tâi-lô, but {forpa} if it is ForPA. Head "
        "the column 台羅 or ForPA, or say so with --romanization tailo or --romanization forpa.",
        f"第 {row.line} 行的 {cell} 當作台羅是 {tailo}，當作 ForPA 是 {forpa}。"
        "請在這一欄加上「台羅」或「ForPA」標題。",
    )
