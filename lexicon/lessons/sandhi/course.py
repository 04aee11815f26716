"""The short lessons. Their examples are model-labelled; `#` ends a tone group."""

from dataclasses import dataclass

from lexicon.lessons.wording import Text, tone_number
from lexicon.phonology import System, Tone


@dataclass(frozen=True)
class Lesson:
    """In `body`, a tone's name in braces stands for its number. Examples are Han and Tâi-lô."""

    title: Text
    body: Text
    examples: tuple[tuple[str, str], ...]

    def numbered(self, system: System) -> Text:
        numbers = {tone.name: tone_number(tone, system) for tone in Tone}
        return Text(*(text.format(**numbers) for text in self.body))


def _examples(*lines: str) -> tuple[tuple[str, str], ...]:
    return tuple((han, tailo) for han, _, tailo in (line.partition(" ") for line in lines))


LESSONS = {
    "tones": Lesson(
        Text("七個聲調", "The seven tones"),
        Text(
            "同樣的音，音高不同就是不同的詞。五個調可以拉長：{HIGH_LEVEL} 高平、"
            "{HIGH_FALLING} 高降、{LOW_FALLING} 低降、{RISING} 上升、{MID_LEVEL} 中平。"
            "另外兩個很短，以 -p、-t、-k、-h 收尾：{MID_STOP} 中促、{HIGH_STOP} 高促。",
            "The same sounds on another pitch are another word. Five tones can be held: "
            "{HIGH_LEVEL} is high and level, {HIGH_FALLING} falls from high, {LOW_FALLING} falls "
            "low, {RISING} rises, and {MID_LEVEL} is mid and level. Two are cut short by -p, -t, "
            "-k or -h: {MID_STOP} is mid, and {HIGH_STOP} is high.",
        ),
        _examples("東 tong", "黨 tóng", "棟 tòng", "督 tok", "同 tông", "洞 tōng", "獨 to̍k"),
    ),
    "general": Lesson(
        Text("一般變調", "The general rule"),
        Text(
            "一個詞只有最後一個音節唸本調，前面的都要變。四個調繞成一圈：{HIGH_LEVEL} → "
            "{MID_LEVEL} → {LOW_FALLING} → {HIGH_FALLING} → {HIGH_LEVEL}。第 {RISING} 調從桅頂"
            "滑下來，南部變 {MID_LEVEL}，北部變 {LOW_FALLING}。寫的時候仍然寫本調。",
            "Only the last syllable of a word keeps its tone; each one before it changes. Four "
            "tones go round the hull: {HIGH_LEVEL} → {MID_LEVEL} → {LOW_FALLING} → {HIGH_FALLING} "
            "→ {HIGH_LEVEL}. Tone {RISING} slides down the sail, to {MID_LEVEL} in the south and "
            "{LOW_FALLING} in the north. Writing keeps the original tones.",
        ),
        _examples(
            "風吹 hong-tshue",
            "雨傘 hōo-suànn",
            "菜頭 tshài-thâu",
            "海邊 hái-pinn",
            "茶杯 tê-pue",
            "火車站 hué-tshia-tsām",
        ),
    ),
    "stops": Lesson(
        Text("入聲", "Stop tones"),
        Text(
            "以 -p、-t、-k 收尾時，高低互換：中促 {MID_STOP} 變高促 {HIGH_STOP}，高促 {HIGH_STOP} "
            "變低促 {LOW_STOP}。以 -h 收尾時，-h 脫落，音節變長：{MID_STOP} 變 {HIGH_FALLING}，"
            "{HIGH_STOP} 變 {LOW_FALLING}。",
            "With -p, -t or -k, high and low trade places: the mid stop {MID_STOP} becomes the "
            "high stop {HIGH_STOP}, and the high stop becomes a low one, {LOW_STOP}. An -h drops, "
            "and the syllable grows long: {MID_STOP} becomes {HIGH_FALLING}, and {HIGH_STOP} "
            "becomes {LOW_FALLING}.",
        ),
        _examples(
            "出門 tshut-mn̂g",
            "竹筍 tik-sún",
            "日頭 ji̍t-thâu",
            "十五 tsa̍p-gōo",
            "肉圓 bah-uân",
            "月娘 gue̍h-niû",
        ),
    ),
    "a": Lesson(
        Text("「仔」前變調", "Before 仔"),
        Text(
            "「仔」前面的音節不下降。先照一般規則變；若變成 {HIGH_FALLING} 就改唸 {HIGH_LEVEL}，"
            "若變成 {LOW_FALLING} 就改唸 {MID_LEVEL}。",
            "A syllable does not fall before the suffix 仔. Apply the general rule first; if that "
            "gives {HIGH_FALLING}, say {HIGH_LEVEL}, and if it gives {LOW_FALLING}, "
            "say {MID_LEVEL}.",
        ),
        _examples(
            "兔仔 thòo-á", "燕仔 ìnn-á", "柿仔 khī-á", "帽仔 bō-á", "鴨仔 ah-á", "葉仔 hio̍h-á"
        ),
    ),
    "triples": Lesson(
        Text("三疊字", "Triples"),
        Text(
            "形容詞說三次表示「非常」。第一個音節要高：一般變調後若已經是高的就照唸，否則唸成高升的"
            "第 {HIGH_RISING} 調。第二個照一般規則，第三個唸本調。",
            "An adjective said three times means “very”. The first is high: if the general rule "
            "does not make it so, it takes the high rising tone {HIGH_RISING}. The second follows "
            "the general rule, and the third keeps its tone.",
        ),
        _examples(
            "紅紅紅 âng-âng-âng",
            "甜甜甜 tinn-tinn-tinn",
            "重重重 tāng-tāng-tāng",
            "白白白 pe̍h-pe̍h-pe̍h",
            "冷冷冷 líng-líng-líng",
            "暗暗暗 àm-àm-àm",
        ),
    ),
    "neutral": Lesson(
        Text("輕聲", "The neutral tone"),
        Text(
            "「--」後面的音節唸輕聲，前面的音節不變調。多數輕聲又低又短；「的」、「矣」和代名詞常接著"
            "前面的音高。輕聲會改變意思：āu--ji̍t 是後天，āu-ji̍t 是改天。",
            "What follows “--” is neutral, and the syllable before it keeps its tone. Most neutral "
            "syllables are low and short; 的, 矣 and pronouns often continue the pitch before "
            "them. It changes meaning: āu--ji̍t is the day after tomorrow, and āu-ji̍t is some "
            "other day.",
        ),
        _examples(
            "後日 āu--ji̍t",
            "後日 āu-ji̍t",
            "走出去 tsáu--tshut-khì",
            "新的 sin--ê",
            "舊的 kū--ê",
            "好矣 hó--ah",
        ),
    ),
    "groups": Lesson(
        Text("變調組", "Tone groups"),
        Text(
            "句子分成幾個變調組，每組只有最後一個音節唸本調。名詞、時間詞和標點會結束一組，「的」的"
            "前面也是。代名詞主語、數詞、多數副詞和帶賓語的動詞不會。「欲」、「去」、「閣」常連變兩次。",
            "A sentence falls into tone groups, and only the last syllable of each keeps its tone. "
            "A group ends at a noun, a time word or punctuation, and just before 的. It does not "
            "end at a subject pronoun, a number, most adverbs, or a verb before its object. "
            "欲, 去 and 閣 often change twice.",
        ),
        _examples(
            "我愛啉茶 guá ài lim tê",
            "阿母咧煮飯 a-bú # teh tsú pn̄g",
            "小弟的冊 sió-tī # ê tsheh",
            "今仔日天氣真好 kin-á-ji̍t # thinn-khì # tsin hó",
            "伊欲去買菜 i beh khì bé tshài",
        ),
    ),
    "accents": Lesson(
        Text("腔口", "Accents"),
        Text(
            "第 {RISING} 調在南部變 {MID_LEVEL}，在北部和海口變 {LOW_FALLING}。第 {HIGH_FALLING} "
            "調在海口不變 {HIGH_LEVEL}，而是升成 {HIGH_RISING}。三種都對。",
            "Tone {RISING} becomes {MID_LEVEL} in the south, but {LOW_FALLING} in the north and on "
            "the coast. On the coast, tone {HIGH_FALLING} rises to {HIGH_RISING} instead of "
            "becoming {HIGH_LEVEL}. All three are right.",
        ),
        _examples("台南 Tâi-lâm", "朋友 pîng-iú", "海水 hái-tsuí", "紅火車 âng hué-tshia"),
    ),
}
