"""Turn the bytes of a text file into text, however it was saved."""

import codecs
import re
from collections import Counter
from collections.abc import Callable
from contextlib import suppress

from lexicon.errors import InputError

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

# What people call Big5 or GB is, in a real file, the superset that Windows writes.
SUPERSETS = {"big5": "cp950", "gb2312": "gb18030", "gbk": "gb18030"}

# The frequently used characters of each standard fill one range of its codes.
FREQUENT_HAN = (("cp950", b"\xa4\x40", b"\xc6\x7e"), ("gb2312", b"\xb0\xa1", b"\xd7\xf9"))
CHINESE_PUNCTUATION = "，。、；：？！（）「」『』…—～／\u3000"
ACCENTED_LETTERS = "áàâāéèêēíìîīóòôōúùûūüńǹḿÁÀÂÉÈÊÍÌÎÓÒÔÚÙÛ"
WESTERN_PUNCTUATION = "‘’“”–—…·\xa0"
# Accented letters stand among plain ones. A run of them is a two-byte code misread.
NOT_WESTERN = re.compile("[^\x00-\x7f\xa0]{4}")

SAMPLE_BYTES = 64 * 1024
# The share of everyday characters below which a decoding is taken for noise.
LEAST_PLAUSIBLE = 0.5
# How much better the best decoding must look than the next.
CLEAR_LEAD = 0.05


def decode_text(data: bytes, encoding: str | None = None) -> str:
    """Decode a file, with no byte-order mark left at its start.

    A byte-order mark settles the encoding, then `encoding`, then the content.

    >>> decode_text("火車,hue2-tshia".encode("cp950"))
    '火車,hue2-tshia'
    >>> decode_text("火車".encode("utf-16"))
    '火車'
    """
    return _decode(data, _encoding_of_whole(data, encoding))


def encoding_of(head: bytes, encoding: str | None = None) -> str:
    """The codec for a file too long to hold, from a first part that may end inside a character.

    >>> encoding_of("火車".encode()[:-1]), encoding_of("火車，食飯".encode("cp950")[:-1])
    ('utf-8', 'cp950')
    """
    with suppress(UnicodeDecodeError):
        _, whole_characters = codecs.utf_8_decode(head, "strict", False)
        return _encoding_of_whole(head[:whole_characters], encoding)
    try:
        return _encoding_of_whole(head, encoding)
    except InputError:
        return _encoding_of_whole(head[:-1], encoding)


def _encoding_of_whole(data: bytes, encoding: str | None) -> str:
    for mark, marked_encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return marked_encoding
    if encoding:
        return _codec_named(encoding)
    if b"\0" in data:
        return _unmarked_wide_encoding(data)
    return "utf-8" if _is_mostly_utf8(data) else _likeliest_code_page(data)


def _codec_named(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(
            f"There is no encoding called {encoding!r}. Try utf-8, big5, gbk or utf-16.",
            f"沒有「{encoding}」這種編碼。請試試 utf-8、big5、gbk 或 utf-16。",
        ) from None
    name = codecs.lookup(encoding).name
    return SUPERSETS.get(name, name)


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeError as error:
        before = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
        line = before.decode(encoding, errors="replace").count("\n") + 1
        encoding = encoding.removesuffix("-sig")
        raise InputError(
            f"Line {line} is not valid {encoding}: the file is damaged or mixes encodings. "
            "Save it again as UTF-8, or name its encoding with --encoding.",
            f"第 {line} 行不是正確的 {encoding} 編碼：檔案可能損毀，或混用了不同編碼。"
            "請另存為 UTF-8，或用 --encoding 指定編碼。",
        ) from None


def _is_mostly_utf8(data: bytes) -> bool:
    """Whether the file is UTF-8, perhaps with a damaged byte that the error should point at."""
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        text = data[:SAMPLE_BYTES].decode("utf-8", errors="replace")
        damaged = text.count("\ufffd")
        sound = sum(not character.isascii() for character in text) - damaged
        return sound > 3 * damaged
    return True


def _unmarked_wide_encoding(data: bytes) -> str:
    """Tell UTF-16 and UTF-32 without a mark by which reading of the bytes looks like text."""
    shares = {}
    for encoding in ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        text = data[:SAMPLE_BYTES].decode(encoding, errors="replace")
        if "\0" not in text:
            shares[encoding] = _share(Counter(text), _is_everyday_text)
    if not shares or max(shares.values()) < LEAST_PLAUSIBLE:
        raise InputError(
            "This is not a text file. Save it as text in UTF-8.",
            "這不是文字檔。請另存為 UTF-8 文字檔。",
        )
    return max(shares, key=shares.__getitem__)


def _likeliest_code_page(data: bytes) -> str:
    """Pick the code page that gives everyday characters, or refuse when two do equally."""
    families: tuple[tuple[tuple[str, ...], Callable[[str], bool]], ...] = (
        (("cp950", "big5hkscs"), _is_everyday_chinese),
        (("gb18030",), _is_everyday_chinese),
        (("cp932",), _is_everyday_chinese),
        (("cp1252",), _is_everyday_western),
        (("mac_roman",), _is_everyday_western),
    )
    shares = {}
    for encodings, is_everyday in families:
        for encoding in encodings:
            try:
                text = data.decode(encoding)
            except UnicodeDecodeError:
                continue
            if is_everyday is _is_everyday_western and NOT_WESTERN.search(text):
                continue
            beyond_ascii = Counter(c for c in text[:SAMPLE_BYTES] if not c.isascii())
            shares[encoding] = _share(beyond_ascii, is_everyday)
            break

    best = max(shares.values(), default=0)
    leaders = [encoding for encoding, share in shares.items() if share > best - CLEAR_LEAD]
    if best >= LEAST_PLAUSIBLE and len(leaders) == 1:
        return leaders[0]
    choices = leaders if best >= LEAST_PLAUSIBLE else ["big5", "gbk"]
    flags = [f"--encoding {encoding}" for encoding in choices]
    raise InputError(
        "The file is not UTF-8, and its encoding cannot be told from its content. "
        f"Save it as UTF-8, or name the encoding: {' or '.join(flags)}.",
        f"檔案不是 UTF-8，也無法從內容判斷編碼。請另存為 UTF-8，或指定編碼：{' 或 '.join(flags)}。",
    )


def _share(characters: Counter[str], is_everyday: Callable[[str], bool]) -> float:
    everyday = sum(count for character, count in characters.items() if is_everyday(character))
    return everyday / characters.total() if characters else 1.0


def _is_everyday_text(character: str) -> bool:
    return character.isascii() or _is_everyday_chinese(character)


def _is_everyday_chinese(character: str) -> bool:
    if character in CHINESE_PUNCTUATION or character in ACCENTED_LETTERS:
        return True
    return any(
        first <= character.encode(encoding, errors="ignore") <= last
        for encoding, first, last in FREQUENT_HAN
    )


def _is_everyday_western(character: str) -> bool:
    return character in ACCENTED_LETTERS or character in WESTERN_PUNCTUATION
