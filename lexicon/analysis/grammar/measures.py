"""Measure words, which differ between the languages and depend on what is counted."""

from lexicon.analysis.grammar.place import Place, is_counting, saying
from lexicon.analysis.pieces import Kind, Piece
from lexicon.analysis.tables import WordTable

# Each Mandarin measure word's usual Taiwanese one. The lists are model-labelled.
MEASURES = {
    "個": "个 e5", "位": "位 ui7", "隻": "隻 tsiah4", "頭": "隻 tsiah4", "匹": "隻 tsiah4",
    "條": "條 tiau5", "輛": "台 tai5", "台": "台 tai5", "架": "台 tai5", "艘": "隻 tsiah4",
    "朵": "蕊 lui2", "棵": "欉 tsang5", "株": "欉 tsang5", "顆": "粒 liap8", "粒": "粒 liap8",
    "件": "件 kiann7", "首": "條 tiau5", "把": "支 ki1", "根": "支 ki1", "支": "支 ki1",
    "枝": "枝 ki1", "本": "本 pun2", "張": "張 tiunn1", "封": "張 tiunn1", "雙": "雙 siang1",
    "塊": "塊 te3", "片": "片 phinn3", "杯": "杯 pue1", "碗": "碗 uann2", "瓶": "罐 kuan3",
    "間": "間 king1", "家": "間 king1", "棟": "棟 tong3", "盞": "葩 pha1", "頓": "頓 tng3",
    "口": "喙 tshui3", "句": "句 ku3", "次": "擺 pai2", "趟": "逝 tsua7", "場": "場 tiunn5",
    "天": "工 kang1", "歲": "歲 hue3", "元": "箍 khoo1", "頂": "頂 ting2", "層": "層 tsan3",
    "群": "陣 tin7", "串": "捾 kuann7", "種": "種 tsiong2", "包": "包 pau1", "盤": "盤 puann5",
    "只": "隻 tsiah4",  # as simplified text writes it
}  # fmt: skip
# Nouns, by their last or first character, that take another.
EXCEPTIONS = {
    "條": {"魚蛇蟲龍蝦": "尾 bue2", "狗牛": "隻 tsiah4", "褲裙被毯": "領 nia2"},
    "件": {"衣衫褲裙套服袍": "領 nia2"},
    "個": {"蛋球果瓜橘桃梨包饅粽": "粒 liap8", "月": "個 ko3"},
    "把": {"椅": "條 tiau5", "菜蔥": "把 pe2"},
    "首": {"詩": "首 siu2"},
    "家": {"人": "家 ke1"},
    "塊": {"錢": "箍 khoo1"},
    "口": {"井": "口 khau2", "氣": "口 khau2"},
}
TAIWANESE_MEASURES = {saying(text).han for text in MEASURES.values()} | set("尾領款項爿站幫個")
NEVER_STARTS_A_COUNTED_NOUN = "個本張隻件條杯碗雙把"
POINTING = {"這": ("這 tsit4", "這 tse1"), "那": ("彼 hit4", "彼 he1"), "彼": ("彼 hit4", "彼 he1")}


def measure_word(place: Place) -> None:
    """兩條魚 兩尾魚; 一件衣服 一領衫; 五十塊 五十箍."""
    word = place.word()
    if not place.is_counted():
        return
    noun = _counted_noun(place)
    ends = {noun[:1], noun[-1:]} - {""}
    special = [said for nouns, said in EXCEPTIONS.get(word, {}).items() if ends & set(nouns)]
    is_price = word == "塊" and not noun and len(place.word(-1)) > 1
    place.say("箍 khoo1" if is_price else special[0] if special else MEASURES[word])
    if word == "塊" and place.word(1) == "錢":
        place.drop(1)
    if place.word(-1) == "一":
        place.say("一 tsit8", -1)


def _counted_noun(place: Place) -> str:
    """Skip what describes the noun: 一條很大的魚."""
    following = place.after()[:5]
    if "的" in following[:-1] and place.word_class(1) != "n":
        return following[following.index("的") + 1]
    return place.word(2 if place.is_adjective(1) else 1)


def split_measures(pieces: list[Piece], table: WordTable) -> list[Piece]:
    """After a number, 個人 and 本書 are each a measure word and a noun."""
    split: list[Piece] = []
    for piece in pieces:
        measure, noun = piece.text[0], piece.text[1:]
        is_pair = measure in NEVER_STARTS_A_COUNTED_NOUN and len(noun) == 1 and split
        if is_pair and is_counting(split[-1]) and table.listing(noun).word_class[0] in "nwz":
            for at, word in enumerate(piece.text, piece.start):
                split.append(Piece(Kind.HAN, at, at + 1, word, word, table.listing(word)))
        else:
            split.append(piece)
    return split


def this_or_that(place: Place) -> None:
    """這 and 彼 are tsit and hit before a measure word, and tse and he alone."""
    with_measure, alone = POINTING[place.word()]
    following = place.word(1)
    if following in MEASURES or following in TAIWANESE_MEASURES or place.is_number(1):
        place.say(with_measure, 0, alone)
    elif place.word() == "那" and not place.word(-1) and following.startswith(tuple("我你他她就")):
        place.say("按呢 an2-ne1", 0, alone)  # "in that case"
    elif not following or place.word_class(1) in ("v", "d"):
        place.say(alone, 0, with_measure)
