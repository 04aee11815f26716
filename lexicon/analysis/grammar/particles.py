"""Aspect and sentence-final particles: 了, 過, 嗎, 呢, 吧."""

from lexicon.analysis.grammar.place import Place, joined, saying

FINAL_PARTICLES = ("", "嗎", "吧", "啦", "啊", "呀", "呢", "喔", "哦", "耶", "嘛")
THEN = ("就", "再", "才", "以後", "之後", "後")
NEGATIVES = ("不", "沒")
KAM = saying("敢 kam2")


def completed(place: Place) -> None:
    """了 is 矣 at the end of a clause, and is not said between a verb and its object.

    他來了 伊來矣; 買了三本書 買三本冊; 吃了再走 食了閣行.
    """
    before = place.said(-1)
    if place.word(1) in ("嗎", "沒", "沒有") and not place.word(2) and before:
        place.merge(0, 1, saying("未 --bue7"))  # 吃了嗎 食未
    elif place.word(1) in FINAL_PARTICLES:
        place.say("矣 --ah4")
    elif place.word(1) in THEN or before is None:
        place.say("了 liau2")
    else:
        place.drop()


def experienced(place: Place) -> None:
    """What one has never done takes 毋捌: 沒去過 毋捌去過."""
    if place.word(-2) in ("沒", "沒有") and place.is_verb(-1):
        place.say("毋捌 m7-bat4", -2, "無 bo5")


def yes_or_no(place: Place) -> None:
    """嗎 is a final 無, but 是 and negatives ask with 敢 before them instead.

    你累嗎 你忝無; 你是學生嗎 你敢是學生; 你不去嗎 你敢毋去.
    """
    for offset in range(-len(place.before()), 0):
        word, said = place.word(offset), place.said(offset)
        if said and (word == "是" or word.startswith(NEGATIVES)) and place.said(-1):
            place.say(joined(KAM, said), offset)
            place.drop()
            return
    place.say("無 --bo5")


def what_about(place: Place) -> None:
    """呢 is 咧 in a question (你呢 你咧), and otherwise 呢."""
    place.say("咧 --leh4" if place.ending in "？?" else "呢 --neh4")


def suggestion(place: Place) -> None:
    """吧 urges with 啦, and asks for agreement with 乎."""
    if not place.word(1):
        place.say("乎 --honnh4" if place.ending in ("？", "?") else "啦 --lah4")
