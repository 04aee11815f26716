"""Other words whose Taiwanese depends on their meaning: 上, 下, 正當, 還, and a few in Han."""

from lexicon.analysis.grammar.negation import SENSATIONS
from lexicon.analysis.grammar.place import Place, saying

TURNS = ("次", "回", "個", "週", "周", "星期", "禮拜", "學期", "半", "一")
CLIMBED = tuple("山車樓船床岸台飛公火課班")
FALLING = tuple("雨雪霜冰")
PROPER_THINGS = ("的", "性", "理由", "防衛", "職業", "工作", "行為", "權", "手段", "途徑", "程序")
RETURNED = ("錢", "書", "債", "你", "我", "他", "她", "給", "了")


def up(place: Place) -> None:
    """上 is 頂 "previous, on top", and tsiūnn "go up": 上一次 頂一擺; 上火車 tsiūnn 火車."""
    is_on = place.word_class(-1) in ("n", "z", "P") and "在" in place.before()
    if not is_on and place.word(1).startswith(TURNS) and not place.is_verb(-1):
        _turn(place, "頂 ting2")
    elif not is_on and (place.word(1).startswith(CLIMBED) or place.word(1) == "了"):
        place.say("上 tsiunn7")
    elif is_on or place.word_class(-1) == "n":
        place.say("頂 ting2", 0, "頂懸 ting2-kuan5", "上 siong7")


def down(place: Place) -> None:
    """下 is 後 "next", 落 "go down, fall", 下 ē "a stroke" and 跤 "under"."""
    comes_down = any(word.endswith(FALLING) for word in place.after()[:4])
    if place.is_counted():
        place.say("下 e7")
    elif comes_down or place.word(1).startswith(CLIMBED) or place.word(1) == "了":
        place.say("落 loh8")
    elif place.word(1).startswith(TURNS) and not place.is_verb(-1):
        _turn(place, "後 au7")
    elif place.word_class(-1) == "n":
        place.say("跤 kha1", 0, "下 e7", "下 ha7")


def _turn(place: Place, said: str) -> None:
    """A week takes no measure word: 下個星期 後禮拜."""
    place.say(said)
    if place.word(1) == "個" and place.word(2).startswith(("星期", "禮拜", "週")):
        place.drop(1)


def proper_or_when(place: Place) -> None:
    """正當 is tsìng-tong "proper", or 當 tng "just when"."""
    proper, when = "正當 tsing3-tong1", "當 tng1"
    is_proper = place.word(-1) in ("不", "很", "無") or place.word(1).startswith(PROPER_THINGS)
    if is_proper or not place.word(1):
        place.say(proper, 0, when)
    else:
        place.say(when, 0, proper)


def still_or_return(place: Place) -> None:
    """還 is hîng "give back" before what is owed, and 猶 "still" before a state."""
    if place.word(1) in RETURNED or not place.word(1):
        place.say("還 hing5")
    elif place.word(1) in ("在", "很", "不", "小", "早"):
        place.say("猶 iau2", 0, "閣 koh4")


def or_or_still(place: Place) -> None:
    """還是 is 抑是 "or" between the choices of a question, and otherwise 猶是 "still"."""
    if place.ending in ("？", "?") and place.word(-1) and place.word_class(-1) != "r":
        place.say("抑是 iah8-si7", 0, "猶是 iau2-si7")


def side_or_while(place: Place) -> None:
    """一邊走一邊唱 那行那唱."""
    if place.is_verb(1):
        place.say("那 na2")


def good_or_very(place: Place) -> None:
    """好餓 足枵."""
    if (
        (place.is_adjective(1) or place.word(1) in SENSATIONS)
        and place.word(-1) not in ("不", "很", "真", "最")
        and not place.is_verb(-1)
    ):
        place.say("足 tsiok4", 0, "真 tsin1")


def job_or_working(place: Place) -> None:
    if not place.word(1) and "在" in place.before() and place.word(-1) != "的":
        place.say("做工課 tso3-khang1-khue3", 0, "食頭路 tsiah8-thau5-loo7")


def piece_or_together(place: Place) -> None:
    """一塊 is "together" only before a verb."""
    if place.word(1) == "錢":
        place.merge(0, 1, saying("一箍 tsit8 khoo1"))
    elif not place.is_verb(1):
        place.say("一塊 tsit8 te3")


def then(place: Place) -> None:
    """The news says 就 as to, or tio̍h. Schoolbooks have tō."""
    place.say("就 to7" if place.word() == "就" else "就是 to7-si7")


def here_or_so(place: Place) -> None:
    """Taiwanese 遮 and 遐 are tsiah and hiah "so" before an adjective, but not after 佇."""
    so = {"遮": "遮 tsiah4", "遐": "遐 hiah4"}[place.word()]
    if place.is_adjective(1) and place.word(-1) not in ("佇", "踮", "來", "去", "到"):
        place.say(so)


def doing_or_staying(place: Place) -> None:
    """Taiwanese 咧 is teh before a verb, and neutral leh at the end of a clause."""
    if not place.word(1):
        place.say("咧 --leh4")
    elif place.word_class(1) == "v" and not place.is_verb(-1):
        place.say("咧 teh4")


def counter(place: Place) -> None:
    """People write 個 for 个 ê. Before 月 it is kò."""
    if place.is_counted():
        place.say("個 ko3" if place.word(1).startswith("月") else "個 e5")
