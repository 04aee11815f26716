"""The words that stand before a verb or join it to its result: 把, 被, 給, 在, 會, 得."""

from lexicon.analysis.grammar.measures import measure_word
from lexicon.analysis.grammar.negation import RESULTS, say_result
from lexicon.analysis.grammar.place import Place, joined, saying

# What one does for or to somebody, rather than lets them do.
SERVICES = tuple("買寫打做煮洗剪倒講說唱念唸帶找開準介道拜加添換修回留")
LOCATIONS = ("上", "下", "裡", "中", "內", "前", "後", "旁", "方面", "期間", "時", "之")
SKILLS = (*"說講寫讀唱跳畫煮騎游彈算拼念唸織用", "開車", "打球", "做菜", "做飯", "下棋", "走路")
LANGUAGES = ("語", "文", "話")
# With one of these before it, 會 foretells.
FORETELLING = frozenset(
    """明天 後天 明年 下次 以後 將來 今晚 等一下 待會
    一定 可能 應該 也許 大概 就 才 常常 每天 有時候""".split()  # noqa: SIM905
)
DEGREES = ("很", "真", "最", "好", "太", "非常", "這麼", "那麼")


def disposal(place: Place) -> None:
    """把 is 共, unless it counts knives: 把門打開 共門拍開; 一把刀 一支刀."""
    if place.is_counted():
        measure_word(place)
    elif place.word(1):
        place.say("共 ka7")


def passive(place: Place) -> None:
    """予 needs an agent, so 人 stands in when there is none: 被罵 予人罵; 被狗咬 予狗咬."""
    has_later_verb = any(place.word_class(offset) == "v" for offset in range(2, 4))
    has_agent = place.table.listing(place.word(1)[:1]).word_class == "n1"  # 被風吹
    is_verb = place.word_class(1) == "v" or (place.is_verb(1) and not has_later_verb)
    if is_verb and not has_agent:
        place.say("予人 hoo7 lang5")
    elif place.word(1):
        place.say("予 hoo7")


def giving(place: Place) -> None:
    """給 is 予 "give, let", and 共 "for, to": 給我看 予我看; 給他打電話 共伊敲電話."""
    is_service = place.is_verb(2) and place.word(2).startswith(SERVICES)
    if is_service and not any(place.is_verb(offset) for offset in (-1, -2)):
        place.say("共 ka7", 0, "予 hoo7")
    else:
        place.say("予 hoo7", 0, "共 ka7")


def helping(place: Place) -> None:
    """幫 is 替 "for" before a verb; otherwise one says 共 somebody 鬥相共."""
    helped = place.said(1)
    if helped is None or place.word_class(1) not in ("r", "n"):
        return
    if place.is_verb(2) or place.word(2) == "把":
        place.say("替 the3", 0, "共 ka7")
    elif place.word(2) in ("", "嗎", "吧", "一下", "好嗎"):
        place.merge(0, 1, joined(saying("共 ka7"), helped, saying("鬥相共 tau3-sann1-kang7")))


def at_or_doing(place: Place) -> None:
    """在 is 佇 before a place and 咧 before a verb: 在學校 佇學校; 在看書 咧看冊."""
    is_place = place.word(2).startswith(LOCATIONS) or place.word_class(-1) == "v"
    is_doing = place.is_verb(1) or place.word(1) in ("跟", "和", "對", "給", "幫", "用")
    if is_doing and (not is_place or place.word_class(1) == "v"):
        place.say("咧 teh4", 0, "佇咧 ti7-leh4")
    elif place.word(1) in ("", "嗎"):
        place.say("佇咧 ti7--leh4")
    else:
        place.say("佇 ti7")


def will_or_can(place: Place) -> None:
    """會 is 會曉 before a skill, and 𠢕 after 很: 會游泳 會曉泅水; 會下雨 會落雨."""
    is_negative = place.word() == "不會"
    will, can = ("袂 be7", "袂曉 be7-hiau2") if is_negative else ("會 e7", "會曉 e7-hiau2")
    if place.is_counted() or place.word(1) in ("上", "中", "的", "後"):
        return  # a meeting
    if place.word(-1) in DEGREES and place.is_verb(1) and not is_negative:
        place.say("𠢕 gau5", 0, can)
    elif is_skill(place) and FORETELLING.isdisjoint(place.before()):
        place.say(can, 0, will)
    else:
        place.say(will, 0, can)


def want_or_must(place: Place) -> None:
    """要 is 欲 "want to" of oneself and in questions, and 愛 "must" in advice."""
    is_question = place.ending in ("？", "?") or "嗎" in place.after()
    if place.word(-1) in ("一定", "必須", "記得", "千萬") or (
        place.word(-1) in ("你", "你們") and not is_question
    ):
        is_asking = any(
            word.startswith(("什麼", "哪", "幾", "多少", "怎", "誰")) for word in place.after()
        )
        place.say("欲 beh4" if is_asking else "愛 ai3", 0, "欲 beh4", "愛 ai3")
    elif is_question and place.word(-1) in ("你", "你們"):
        place.say("欲 beh4", 0, "愛 ai3")


def is_skill(place: Place) -> bool:
    following = place.word(1)
    if following in ("說", "講", "用"):
        return place.word(2).endswith(LANGUAGES) or (
            following == "用" and place.word_class(2) == "n"
        )
    return following.startswith(SKILLS) or (len(following) == 2 and following.endswith(LANGUAGES))


def so_that_or_must(place: Place) -> None:
    """得 is 甲 before a degree, 會 before what can be achieved, and alone means "must".

    跑得很快 走甲真緊; 吃得完 食會了; 我得走 我著行.
    """
    follows_verb = (place.is_verb(-1) or place.is_adjective(-1)) and place.word(1)
    if place.word(-1) == "長":
        place.merge(-1, 0, saying("生做 senn1-tso3"))
    elif follows_verb and place.word(1) in RESULTS and place.word(2) not in ("很", "不", "得"):
        place.say("會 e7")
        say_result(place)
    elif follows_verb:
        place.say("甲 kah4", 0, "了 liau2")
    elif place.is_verb(1) or place.word_class(1) in ("d", "p"):
        place.say("著 tioh8", 0, "愛 ai3")
