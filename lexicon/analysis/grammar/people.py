"""Pronouns that own, and personal names."""

from lexicon.analysis.grammar.place import Place
from lexicon.analysis.pieces import Kind
from lexicon.analysis.tables import Candidate

OWNERS = {"我": "阮 guan2", "你": "恁 lin2", "妳": "恁 lin2", "他": "𪜶 in1", "她": "𪜶 in1"}
# Kin and home belong to a family, so their owner is plural. The lists are model-labelled.
KIN_AND_HOME = frozenset(
    """爸 媽 爸爸 媽媽 父親 母親 父母 爸媽 老爸 老媽 哥 姊 姐 弟 妹 哥哥 姊姊 姐姐 弟弟 妹妹 大哥
    大姊 大姐 兒子 女兒 孩子 小孩 孫子 孫女 爺爺 奶奶 外公 外婆 阿公 阿嬤 祖父 祖母 叔叔 伯伯 伯父
    伯母 舅舅 舅媽 阿姨 姑姑 嬸嬸 表哥 表姊 表弟 表妹 堂哥 堂弟 嫂嫂 大嫂 媳婦 女婿 公公 婆婆 岳父
    岳母 家人 家裡 老家 老闆""".split()  # noqa: SIM905
)
ONCE_OWNED = {
    **dict.fromkeys(("太太", "老婆", "妻子"), "某 boo2"),
    **dict.fromkeys(("先生", "老公", "丈夫"), "翁 ang1"),
    "家": "兜 tau1",
}
SURNAME_READINGS = """
    陳tan5 林lim5 黃ng5 張tiunn1 李li2 王ong5 吳ngoo5 劉lau5 蔡tshua3 楊iunn5 許khoo2 鄭tenn7
    謝tsia7 洪ang5 郭kueh4 邱khu1 曾tsan1 廖liau7 賴lua7 徐tshi5 周tsiu1 葉iap8 蘇soo1 莊tsng1
    呂li7 江kang1 何ho5 蕭siau1 羅lo5 高ko1 潘phuann1 簡kan2 朱tsu1 游iu5 彭phenn5 詹tsiam1
    胡oo5 施si1 沈sim2 余i5 盧loo5 梁niu5 趙tio7 顏gan5 柯kua1 翁ang1 魏gui7 孫sun1 戴te3 范huan7
    方png1 宋song3 鄧ting7 杜too7 傅poo3 侯hau5 曹tso5 薛sih4 丁ting1 卓toh4 馬ma2 董tang2
    唐tng5 藍na5 石tsioh8 蔣tsiunn2 紀ki2 姚iau5 連lian5 馮pang5 汪ong1 鄒tsau1 白peh8 田tian5
"""
SURNAMES = {item[0]: item[1:] for item in SURNAME_READINGS.split()}
# These are ordinary words too often to be taken for the start of a full name.
ALSO_WORDS = "曾何高簡游施方馬藍石紀連白田周謝許葉"
TITLES = frozenset("先生 小姐 太太 老師 醫師 醫生 同學 教授 校長 主任 經理 老闆 頭家 女士".split())  # noqa: SIM905
COMMON_WORD_COST = 7.6


def owner(place: Place) -> None:
    """我妹妹 阮小妹; 你的女兒 恁查某囝; 他太太 𪜶某."""
    offset = 2 if place.word(1) == "的" else 1
    owned = place.word(offset)
    if owned not in KIN_AND_HOME and owned not in ONCE_OWNED:
        return
    place.say(OWNERS[place.word()[0]])
    if owned in ONCE_OWNED:
        place.say(ONCE_OWNED[owned], offset)
    if offset == 2:
        place.drop(1)


def plural(place: Place) -> None:
    """Nouns have no plural: 學生們 學生."""
    if place.said(-1):
        place.drop()


def name(place: Place) -> None:
    """A surname has a reading of its own, and a full name is one untranslated tone group."""
    surname = Candidate(place.word(), SURNAMES[place.word()].capitalize())
    if place.is_counted():
        return  # 三張, 兩方
    if place.word(-1) == "姓" or place.word(1) in TITLES:
        place.say(surname)
        if place.word(1) == "先生":
            place.say("先生 sian1-sinn1", 1)
    elif place.word() not in ALSO_WORDS and (given := _given_name(place)):
        han, tailo = "".join(each.han for each in given), "-".join(each.tailo for each in given)
        full = Candidate(surname.han + han, f"{surname.tailo} {tailo.capitalize()}")
        place.merge(0, len(given), full)
        place.clause[place.at].group_ends = ()
        place.clause[place.at].doubtful = True


def _given_name(place: Place) -> list[Candidate]:
    """Find two characters that are no common words, or one word that is known as a name."""
    offsets = [1] if len(place.word(1)) == 2 and place.word_class(1) == "R" else [1, 2]
    given = []
    for offset in offsets:
        piece = place.piece(offset)
        if piece is None or piece.kind is not Kind.HAN or len(piece.text) * len(offsets) != 2:
            return []
        ways = [
            way
            for way in (piece.choice, *piece.listing.candidates)
            if way and way.han == piece.text
        ]
        if not ways or place.table.cost(piece.text) < COMMON_WORD_COST:
            return []
        given.append(ways[0])
    return given
