"""Verbs that part from their objects: the 洗…澡 of 洗了一個舒服的澡.

The two halves are found and translated together, since apart they mean something else.
"""

from functools import cache
from typing import NamedTuple

from lexicon.analysis.grammar.negation import RESULTS
from lexicon.analysis.grammar.place import Place, joined, saying
from lexicon.analysis.tables import Candidate

# The Mandarin word, the Taiwanese verb, and its object if it parts too. Model-labelled.
SEPARABLE = """
    打針 注 tsu3 射 sia7; 洗澡 洗 se2 身軀 sin1-khu1; 照相 翕 hip4 相 siong3;
    拍照 翕 hip4 相 siong3; 吹牛 歕 pun5 雞胿 ke1-kui1; 開玩笑 講 kong2 耍笑 sng2-tshio3;
    撒謊 講 kong2 白賊 peh8-tshat8; 說謊 講 kong2 白賊 peh8-tshat8;
    打電話 敲 kha3 電話 tian7-ue7; 生氣 受 siu7 氣 khi3; 理髮 鉸 ka1 頭毛 thau5-mng5;
    剪頭髮 鉸 ka1 頭毛 thau5-mng5; 游泳 泅 siu5 水 tsui2; 睡覺 睏 khun3 眠 bin5;
    做夢 做 tso3 夢 bang7; 作夢 做 tso3 夢 bang7; 生病 破 phua3 病 penn7; 抽煙 食 tsiah8 薰 hun1;
    吸煙 食 tsiah8 薰 hun1; 刷牙 洗 se2 喙齒 tshui3-khi2; 打噴嚏 拍 phah4 咳啾 kha1-tshiunn3;
    打哈欠 哈 hah4 唏 hi3; 放假 歇 hioh4 假 ka2; 下雨 落 loh8 雨 hoo7; 下雪 落 loh8 雪 seh4;
    下棋 行 kiann5 棋 ki5; 上課 上 siong7 課 kho3; 上班 上 siong7 班 pan1;
    上車 上 tsiunn7 車 tshia1; 吃虧 食 tsiah8 虧 khui1; 盛飯 貯 te2 飯 png7;
    花錢 開 khai1 錢 tsinn5; 開車 駛 sai2 車 tshia1; 看病 看 khuann3 病 penn7;
    倒茶 斟 thin5 茶 te5; 澆水 沃 ak4 水 tsui2; 澆花 沃 ak4 花 hue1;
    撐傘 攑 giah8 雨傘 hoo7-suann3; 打傘 攑 giah8 雨傘 hoo7-suann3; 見面 見 kinn3 面 bin7;
    丟臉 落 lak4 氣 khui3; 吵架 冤家 uan1-ke1; 打架 相拍 sio1-phah4;
    幫忙 幫 pang1 忙 bang5; 聊天 開講 khai1-kang2; 摔跤 跋倒 puah8-to2;
    跌跤 跋倒 puah8-to2; 散步 散步 san3-poo7; 跑步 走 tsau2; 道歉 會失禮 hue7-sit4-le2;
    結婚 結婚 kiat4-hun1; 鞠躬 行禮 kiann5-le2; 搬家 搬厝 puann1-tshu3
"""
FINISHED = ("完", "好")
# What may come straight after the verb, when its object comes later.
INSERTIONS = (*"了過著完好個一兩幾半不得起我你他她", "下去", "什麼", "這", "那", "太", "很")
BETWEEN_OBJECT_AND_VERB = ("都", "也", "已經", "還沒", "沒", "不", "就")


class Halves(NamedTuple):
    verb: Candidate
    object: Candidate | None


@cache
def listed() -> dict[str, Halves]:
    halves = {}
    for row in SEPARABLE.split(";"):
        word, verb, reading, *rest = row.split()
        halves[word] = Halves(Candidate(verb, reading), saying(" ".join(rest)) if rest else None)
    return halves


@cache
def verbs() -> frozenset[str]:
    return frozenset(word[0] for word in listed())


def rejoin(place: Place) -> None:
    """打兩次針 注兩擺射; 洗完澡 身軀洗好; 吵過架 捌冤家; 澡洗好了 身軀洗好矣."""
    verb, attached = place.word()[0], place.word()[1:]
    if attached and attached not in RESULTS and attached not in INSERTIONS:
        return
    if attached or place.word(1).startswith(INSERTIONS) or place.is_number(1):
        for offset in place.offsets_after():
            halves = listed().get(verb + place.word(offset))
            if halves and (attached or offset > 1):
                _say_apart(place, halves, offset)
                return
            if offset > 1 and place.word(offset) in ("就", "再", "才", "又"):
                break
    before = -2 if place.word(-1) in BETWEEN_OBJECT_AND_VERB else -1
    if place.word(before) and (halves := listed().get(verb + place.word(before))) and halves.object:
        _say_verb(place, halves.verb)
        place.say(halves.object, before)


def _say_apart(place: Place, halves: Halves, offset: int) -> None:
    between = place.word()[1:] + "".join(place.after()[: offset - 1])
    whole = joined(*filter(None, halves))
    if between == "過":
        place.merge(0, offset, joined(saying("捌 bat4"), whole))
    elif between in FINISHED:
        place.merge(0, offset, joined(*filter(None, (halves.object, _finished(halves)))))
    else:
        _say_verb(place, halves.verb)
        if halves.object:
            place.say(halves.object, offset)
        else:
            _say_stand_in(place, offset)


def _finished(halves: Halves) -> Candidate:
    han, tailo = ("好", "ho2") if halves.object else ("煞", "suah4")
    return Candidate(halves.verb.han + han, f"{halves.verb.tailo}-{tailo}")


def _say_verb(place: Place, verb: Candidate) -> None:
    attached = place.word()[1:]
    result = saying(RESULTS[attached]) if attached in RESULTS else place.usual(attached)
    place.say(joined(verb, result) if result else verb)


def _say_stand_in(place: Place, offset: int) -> None:
    """A verb that does not part has no object to say: 吵了一架 is 冤家一擺."""
    if place.is_number(offset - 1):
        place.say("擺 pai2", offset)
    elif place.word(offset - 1) == "個":
        place.merge(offset - 1, offset, saying("一下 --tsit8-e7" if offset < 3 else "下 e7"))
    else:
        if place.word(offset - 1) == "的":
            place.drop(offset - 1)
        place.drop(offset)
