"""Tell the tables of the Ministry of Education's dictionary apart."""

import unicodedata

from lexicon.dictionary.sources.guessing import Guess
from lexicon.dictionary.sources.publication import select_columns
from lexicon.errors import InputError
from lexicon.tables import Row, Table

HEADWORDS = "詞目"
SENSES = "義項"
EXAMPLES = "例句"
ALSO_READ = "又唸作"
COMMONLY_READ = "俗唸作"
CONTRACTED = "合音唸作"
VARIANTS = "異用字"
SYNONYMS = "詞目tuì詞目近義"
ANTONYMS = "詞目tuì詞目反義"
LOCAL_SOUNDS = "語音差異"
LOCAL_WORDS = "詞彙比較"
SURNAMES = "姓"
GIVEN_NAMES = "名"
# Indexes of the other tables. They are recognised, so as not to be taken for word lists.
INDEXES = "索引"

PLACES = (
    *("鹿港偏泉腔", "三峽偏泉腔", "臺北偏泉腔", "宜蘭偏漳腔", "臺南混合腔"),
    *("高雄混合腔", "金門偏泉腔", "馬公偏泉腔", "新竹偏泉腔", "臺中偏漳腔"),
)

# The columns that are kept, and the tables that have them. The first match counts.
LAYOUTS = (
    (("詞目id", "詞目類型", "漢字", "羅馬字", "分類"), (HEADWORDS,)),
    (("詞目id", "義項id", "詞性", "解說"), (SENSES,)),
    (("義項id", "例句順序", "漢字", "羅馬字", "華語"), (EXAMPLES,)),
    (("詞目id", "異用字"), (VARIANTS,)),
    (("詞目id", *PLACES), (LOCAL_SOUNDS,)),
    (("華語詞目", "腔", "漢字", "羅馬字"), (LOCAL_WORDS,)),
    (("詞目id", "對應詞目id", "對應詞目漢字"), (SYNONYMS, ANTONYMS)),
    (("詞目id", "羅馬字"), (ALSO_READ, COMMONLY_READ, CONTRACTED)),
    (("漢字", "羅馬字", "建議順序", "類型"), (SURNAMES, GIVEN_NAMES)),
)


def recognise(table: Table, guess: Guess) -> Table | None:
    """Nothing is guessed: what is shown under the Ministry's name is the Ministry's."""
    if _is_index(table):
        return Table(INDEXES)
    for headings, names in LAYOUTS:
        rows = select_columns(table, headings)
        if rows is not None:
            name = _which(names, table.name, rows)
            if name == SURNAMES:
                # Here the last column sometimes names whoever supplied the reading.
                rows = [Row(row.line, (*row.cells[:-1], "")) for row in rows]
            return Table(name, rows)
    return None


def _is_index(table: Table) -> bool:
    if table.rows[0].cells not in (("漢字", "羅馬字", "來源"), ("羅馬字", "來源")):
        return False
    table_names = {name for _, names in LAYOUTS for name in names}
    cited = [row.cells[-1].split(",")[0] for row in table.rows[1:]]
    return 2 * sum(name in table_names for name in cited) > len(cited)


def _which(names: tuple[str, ...], called: str, rows: list[Row]) -> str:
    """Choose among tables with the same headings."""
    if len(names) == 1:
        return names[0]
    if names == (SURNAMES, GIVEN_NAMES):
        capitalized = sum(row.cell(1)[:1].isupper() for row in rows)
        return SURNAMES if 2 * capitalized > len(rows) else GIVEN_NAMES
    for name in names:
        if name.removeprefix("詞目tuì詞目") in unicodedata.normalize("NFC", called):
            return name
    raise InputError(
        f"The Ministry's tables {', '.join(names)} have the same columns, and nothing shows "
        "which this is. Give the file its original name.",
        f"教育部的 {'、'.join(names)} 欄位相同，無法判斷這是哪一個。請把檔名改回原來的名稱。",
    )
