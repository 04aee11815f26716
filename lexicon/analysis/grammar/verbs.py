"""Verbs and prepositions whose Taiwanese depends on what follows them."""

from lexicon.analysis.grammar.people import KIN_AND_HOME
from lexicon.analysis.grammar.place import Place

PEOPLE = KIN_AND_HOME | {
    *"我你妳他她人狗",
    "我們",
    "你們",
    "他們",
    "大家",
    "朋友",
    "同學",
    "學生",
    "路",
}
# By the last character of the object: the Taiwanese verb. The list is model-labelled.
BY_OBJECT = {
    "開": {"車船機": "駛 sai2", "門窗燈視箱會店花": "開 khui1"},
    "花": {"錢元塊間": "開 khai1"},
    "打": {"球人牌鼓": "拍 phah4", "話": "敲 kha3", "傘": "攑 giah8"},
    "戴": {"帽": "戴 ti3", "鏡錶罩指": "掛 kua3"},
    "吹": {"笛簫叭球泡哨燭": "歕 pun5"},
    "拿": {"筷刀傘筆旗": "攑 giah8"},
    "倒": {"茶酒水": "斟 thin5", "圾": "倒 to3"},
    "養": {"狗貓雞魚豬牛鳥羊兔物": "飼 tshi7"},
    "拉": {"琴胡": "挨 e1", "屎尿": "放 pang3"},
}
SPOKEN_TO = tuple("說講借要買道問拿討求")


def by_object(place: Place) -> None:
    """開車 駛車, but 開門 開門; 戴帽子 tì 帽仔, but 戴眼鏡 掛目鏡."""
    if place.is_counted():
        return
    for word in place.after()[:4]:
        last = word.removesuffix("子")[-1:]
        for objects, verb in BY_OBJECT[place.word()].items():
            if last and last in objects:
                place.say(verb)
                return


def bringing(place: Place) -> None:
    """One 𤆬 a person along, and 紮 a thing: 帶弟弟 𤆬小弟; 帶雨傘 紮雨傘."""
    if place.is_counted() or not place.word(1):
        return
    if PEOPLE.isdisjoint(place.after()[:2]):
        place.say("紮 tsah4", 0, "𤆬 tshua7", "提 theh8")
    else:
        place.say("𤆬 tshua7", 0, "紮 tsah4")


def with_or_to(place: Place) -> None:
    """跟 and 和 are 佮, but one speaks 共 somebody, and follows 綴 them."""
    if not place.word(1):
        return
    if place.word(2).startswith(SPOKEN_TO) and place.word(2) not in ("說話", "講話", "要好"):
        place.say("共 ka7" if place.word() == "跟" else "佮 kah4", 0, "佮 kah4", "共 ka7")
    elif place.word() == "跟" and place.word(2) in ("來", "走", "唸", "念"):
        place.say("綴 tue3", 0, "佮 kah4")
    else:
        place.say("佮 kah4")
