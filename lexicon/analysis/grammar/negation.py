"""The readings of 不, and questions of the form A-not-A."""

import re

from lexicon.analysis.grammar.place import Place, joined, saying
from lexicon.analysis.tables import Candidate

# What a verb may or may not achieve, as in 走不動 and 吃得完.
RESULTS = {
    "動": "振動 tin2-tang7",
    "到": "著 tioh8",
    "見": "著 tioh8",
    "著": "著 tioh8",
    "完": "了 liau2",
    "了": "了 liau2",
    "住": "牢 tiau5",
    "下": "落 loh8",
    "下去": "落去 loh8-khi3",
    "下來": "落來 loh8-lai5",
    "上去": "起去 khi2-khi3",
    "起": "起 khi2",
    "起來": "起來 khi2-lai5",
    "出": "出 tshut4",
    "出來": "出來 tshut4-lai5",
    "出去": "出去 tshut4-khi3",
    "進去": "入去 jip8-khi3",
    "進來": "入來 jip8-lai5",
    "回來": "轉來 tng2-lai5",
    "回去": "轉去 tng2-khi3",
    "過": "過 kue3",
    "過去": "過去 kue3-khi3",
    "開": "開 khui1",
    "掉": "掉 tiau7",
    "及": "赴 hu3",
    "慣": "慣勢 kuan3-si3",
    "贏": "贏 iann5",
}
ALWAYS_M = ("是", "知", "敢", "肯", "願", "甘", "認識", "對", "信", "相信")
# Acts of will, which a speaker may refuse.
DEEDS = tuple("去來吃喝買賣做說講看聽走玩睡穿寫給借等回坐唱洗參跟告")
# States that do not come about take 袂: 不痛 袂疼.
SENSATIONS = tuple("痛冷熱累餓渴貴難重辣苦怕癢")
AUXILIARIES = ("是", "有", "會", "能", "可", "要", "想", "肯", "應", "該", "需", "知", "在", "記")
LIKINGS = ("喜", "愛", "相信", "同意", "滿意", "習慣")
A_NOT_A = re.compile(r"([^不沒]{1,2})[不沒]\1")

M, BO, BE, MAI, BUAIH, BO_AI = "毋 m7", "無 bo5", "袂 be7", "莫 mai3", "無愛 buaih4", "無愛 bo5-ai3"


def cannot(place: Place) -> None:
    """Between a verb and its result, 不 is 袂: 走不動 行袂振動."""
    is_potential = place.is_verb(-1) and (len(place.word(-1)) == 1 or not place.is_verb(2))
    if is_potential and place.word(1) in RESULTS:
        place.say(BE)
        say_result(place)
    elif place.word(1).startswith(ALWAYS_M):
        place.say(M)


def achievable(place: Place) -> None:
    """The same where 不 or 得 and the result were taken for one word: 看不到, 買得起."""
    marker, result = place.word()[0], place.word()[1:]
    if place.word_class(-1) == "v" and len(place.word(-1)) == 1 and not place.is_number(1):
        place.say(joined(saying(BE if marker == "不" else "會 e7"), _result(place, result)))


def not_(place: Place) -> None:
    """不 refuses with 毋, or buaih of oneself, and denies a quality with 無 or 袂."""
    following = place.word(1)
    if place.is_verb(1) and following.startswith(DEEDS) and following not in ("來得及", "喜歡"):
        is_supposed = not {"如果", "要是", "若", "再"}.isdisjoint(place.before())
        if is_supposed:
            place.say(BO, 0, M)
        elif place.word(-1) in ("我", "我們"):
            place.say(BUAIH, 0, BO_AI, M, BO)
        else:
            place.say(M, 0, BO_AI, BO)
    elif following in SENSATIONS:
        place.say(BE, 0, BO)
    elif place.is_adjective(1) or following.startswith(("好", "太", "很", "想")):
        place.say(BO, 0, BE)
    cannot(place)


def say_result(place: Place) -> None:
    place.say(_result(place, place.word(1)), 1)


def _result(place: Place, result: str) -> Candidate:
    """Only what moves by itself is said to 振動; a load 搬袂行."""
    is_load = result == "動" and place.word(-1) in tuple("搬拿推拉抬提")
    return saying("行 kiann5" if is_load else RESULTS[result])


def do_not(place: Place) -> None:
    """不要 and 別 forbid with 莫; said of oneself or a third person, 不要 is "does not want"."""
    has_verb = place.is_verb(1) or place.is_adjective(1) or place.word_class(1) in ("d", "p")
    has_verb |= place.word(1) in ("這樣", "那樣", "這麼", "那麼", "把", "亂")
    is_wish = place.word(-1) in ("我", "他", "她", "他們") and not place.is_verb(-2)
    if has_verb and not is_wish:
        place.say(MAI, 0, "毋通 m7-thang1")
    elif place.word() == "不要":
        place.say(BO_AI, 0, BUAIH)


def a_not_a(place: Place) -> None:
    """Taiwanese asks with 敢, or a final 無, where Mandarin repeats a word around 不.

    去不去 敢欲去; 喜不喜歡 敢有佮意; 可不可以 敢會使; a final 熱不熱 有熱無.
    """
    found = A_NOT_A.match("".join([place.word(), *place.after()[:3]]))
    if not found or len(place.word()) >= found.end():
        return
    covered, last = place.word(), 0
    while len(covered) < found.end():
        last += 1
        covered += place.word(last)
    asked = covered[len(found[1]) + 1 :]
    said = place.usual(asked)
    if said is None:
        return
    is_quality = place.table.listing(asked).word_class[0] not in "vw" or asked.startswith("好")
    if asked.startswith(AUXILIARIES):
        question = joined(saying("敢 kam2"), said)
    elif is_quality and not place.word(last + 1):
        question = joined(saying("有 u7"), said, saying("無 --bo5"))
    elif is_quality or asked.startswith(LIKINGS):
        question = joined(saying("敢有 kam2 u7"), said)
    else:
        question = joined(saying("敢欲 kam2 beh4"), said)
    place.merge(0, last, question)
