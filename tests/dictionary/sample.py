"""A small dictionary of our own, with one source of each sort."""

from lexicon.dictionary.record import (
    Example,
    Kind,
    Link,
    LocalReading,
    OtherReading,
    Record,
    Sense,
    Source,
    Tier,
)
from lexicon.phonology import parse_reading


def word(han, tailo, mandarin="", english="", **details):
    return Record(
        han,
        parse_reading(tailo),
        mandarin=tuple(mandarin.split()),
        english=tuple(filter(None, english.split(";"))),
        **details,
    )


def source(name, tier, *records):
    return Source(
        name, name, tier, fingerprint=repr(records), count=len(records), records=lambda: records
    )


OFFICIAL = source(
    "official",
    Tier.OFFICIAL,
    word(
        "愛睏",
        "ài-khùn",
        senses=(
            Sense(
                "想睡覺。很疲倦，眼睛快要閉上的樣子。",
                "形容詞",
                (Example("我讀冊就愛睏。", "Guá tha̍k-tsheh tō ài-khùn.", "我讀書就想睡。"),),
            ),
        ),
        synonyms=(Link("盹龜"),),
        antonyms=(Link("精神", parse_reading("tsing-sîn")),),
        categories=("生理",),
    ),
    word("盹龜", "tuh-ku", senses=(Sense("打瞌睡、打盹。", "動詞"),), categories=("生理",)),
    word(
        "雞",
        "ke",
        senses=(Sense("會下蛋的家禽。", "名詞"),),
        other_readings=(OtherReading(parse_reading("kue"), "又唸作"),),
        localities=(LocalReading("鹿港", "kere", parse_reading("kere")),),
        categories=("禽類",),
    ),
    word("跤踏車", "kha-ta̍h-tshia", variants=("腳踏車",), senses=(Sense("自行車。"),)),
    word("臺灣", "Tâi-uân", kind=Kind.SHARED),
    word("行", "kiânn", labels=("白",), senses=(Sense("走、步行。"),)),
    word("行", "hîng", labels=("文",), kind=Kind.CHARACTER),
    word("後日", "āu--ji̍t", senses=(Sense("後天。"),)),
    word("後日", "āu-ji̍t", senses=(Sense("改天。"),)),
)
EDITED = source(
    "edited",
    Tier.EDITED,
    word("台灣", "tâi-uân", "台灣"),
    word("腳踏車", "kha-ta̍h-tshia", "單車"),
    word("行路", "kiânn-lōo", "走路"),
    word("行李", "hîng-lí", "行李"),
    word("旅行", "lí-hîng", "旅行"),
    word("走", "tsáu", "跑 走"),
    word("火車", "hué-tshia", "火車"),
    word("火車頭", "hué-tshia-thâu", "火車站"),
    word("坐火車", "tsē hué-tshia", "搭火車"),
    word("肉", "bah", "肉"),
    word("牛", "gû", "牛"),
    word("學生", "ha̍k-sing", "學生"),
    word("運動", "ūn-tōng", "運動"),
    word("食飯", "tsia̍h-pn̄g", "吃飯"),
    word("衫", "sann", "衣服"),
    word("好話", "hó-uē", "好話"),
    word("雨", "hōo", "雨"),
    word("涼", "liâng", "涼"),
    word("紅", "âng", "紅"),
    word("", "tsia̍h-pn̄g", "吃飯", "to have a meal"),
    word("", "phòng-se", "毛線", "knitting wool"),
)
CROWD = source("crowd", Tier.CROWD, word("孝孤", "hàu-koo", "吃飯"), word("𪜶", "in", "他們"))
WORD_LIST = source(
    "my-list",
    Tier.WORD_LIST,
    word("火車", "hué-tshia", "列車", "railway train", notes=("第三課",)),
    word("磁浮車", "tsû-phû-tshia", "磁浮列車", guessed=True),
    word("", "gû", "牛", notes=("第四課",)),
)
SOURCES = [CROWD, EDITED, OFFICIAL, WORD_LIST]
