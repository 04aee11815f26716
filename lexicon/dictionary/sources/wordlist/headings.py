"""What the heading of a column says that it holds."""

import re
import unicodedata
from enum import StrEnum
from functools import lru_cache

from lexicon.dictionary.sources.fields import BRACKETED
from lexicon.phonology import System


class Column(StrEnum):
    """The values are also what `--columns` takes."""

    TAIWANESE = "taiwanese"
    ROMANIZATION = "romanization"  # in a system that the content must show
    TAILO = "tailo"
    POJ = "poj"
    FORPA = "forpa"
    TLPA = "tlpa"
    MANDARIN = "mandarin"
    ENGLISH = "english"
    NOTES = "notes"
    SKIP = "skip"


SYSTEMS = {
    Column.TAILO: System.TAILO,
    Column.POJ: System.POJ,
    Column.FORPA: System.FORPA,
    Column.TLPA: System.TLPA,
}
READINGS = (Column.ROMANIZATION, *SYSTEMS)

# Written as `_fold` leaves them: lower case, no marks or spaces, traditional, and 台 for 臺.
NAMES = {
    Column.TAILO: "台羅 台羅拼音 教育部台羅 tailo tl kip kipunicode kipinput",
    Column.POJ: "白話字 教羅 教會羅馬字 poj pehoeji pehueji pojunicode pojinput",
    Column.FORPA: "forpa 福爾摩沙音標",
    Column.TLPA: "tlpa",
    Column.ROMANIZATION: "羅馬字 羅馬拼音 拼音 音標 讀音 音讀 發音 標音 唸法 念法 讀法 "
    "romanization romanisation romanized roman reading pronunciation lomaji",
    Column.TAIWANESE: "台語 台文 台灣話 台灣台語 閩南語 台灣閩南語 漢字 漢羅 詞目 taiwanese taigi "
    "hokkien minnan han hanji hanzi hanlo characters hanlotaibunkip",
    Column.MANDARIN: "華語 華文 國語 中文 普通話 北京話 mandarin chinese hoabun huagi zh",
    Column.ENGLISH: "英語 英文 english engbun eng en",
    Column.NOTES: "備註 備注 附註 註 註解 註記 說明 筆記 例句 用例 造句 "
    "notes note memo remarks remark comments comment examples example",
    Column.SKIP: "編號 序號 序 號 項次 題號 注音 漢語拼音 變調 "
    "spoken no id number index pinyin zhuyin ipa",
}
# These say less, and give way to a heading above in the same row.
VAGUE_NAMES = {
    Column.TAIWANESE: "詞 詞彙 詞語 語詞 生詞 單字 字詞 word words term vocabulary headword",
    Column.MANDARIN: "意思 解釋 釋義 詞義 翻譯 對譯 意義",
    Column.ENGLISH: "meaning translation definition gloss",
}
FOLDED = str.maketrans(
    "臺语汉罗马话华国说备读词汇闽湾编号释义译标发", "台語漢羅馬話華國說備讀詞彙閩灣編號釋義譯標發"
)
# Words that may stand beside a heading's name without changing what it means.
FILLERS = re.compile("對應|對照|用字|寫法|欄位?|數字調|調符|column|text|numbered|in")
LONGEST_HEADING = 60


def is_heading(cell: str) -> bool:
    return column_named(cell) is not None


def is_vague(heading: str) -> bool:
    names = "|".join(" ".join(VAGUE_NAMES.values()).split())
    return re.fullmatch(f"(?:{names}){{1,2}}", _fold(heading)) is not None


@lru_cache(maxsize=1024)
def column_named(heading: str) -> Column | None:
    """
    >>> [str(column_named(name)) for name in ("臺語漢字", "Tâi-lô", "羅馬字 (POJ)", "華語解釋")]
    ['taiwanese', 'tailo', 'poj', 'mandarin']
    """
    if len(heading) > LONGEST_HEADING:
        return None
    if heading == "#":
        return Column.SKIP
    return _made_of_names(_fold(heading)) or _made_of_names(_fold(BRACKETED.sub("", heading)))


def _made_of_names(text: str) -> Column | None:
    """The most telling of the names that make up the text: 台語讀音 is a reading."""
    ranked = [
        (name, column)
        for table in (NAMES, VAGUE_NAMES)
        for column, names in table.items()
        for name in names.split()
    ]
    found = []
    while text:
        starts = [at for at, (name, _) in enumerate(ranked) if text.startswith(name)]
        if starts:
            at = max(starts, key=lambda at: len(ranked[at][0]))
            found.append(at)
            text = text.removeprefix(ranked[at][0])
        elif filler := FILLERS.match(text):
            text = text[filler.end() :]
        else:
            return None
    columns = [ranked[at][1] for at in sorted(found)]
    if Column.NOTES in columns:
        return Column.NOTES
    if Column.MANDARIN in columns and columns[0] in READINGS:
        return Column.SKIP  # 華語拼音
    if Column.MANDARIN in columns and columns[0] is Column.TAIWANESE:
        return Column.MANDARIN  # Chinese characters, 華語漢字, 詞語解釋
    return columns[0] if columns else None


def _fold(heading: str) -> str:
    letters = unicodedata.normalize("NFKD", heading.casefold()).translate(FOLDED)
    return "".join(filter(str.isalnum, letters))
