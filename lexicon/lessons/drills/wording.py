"""How each sound is made, as the trainer explains it."""

from lexicon.lessons.wording import Text
from lexicon.phonology import Tone

TONE_TIPS = {
    Tone.HIGH_LEVEL: Text("又高又平，像華語一聲。", "Start high and stay there."),
    Tone.MID_LEVEL: Text("平平的，在平常說話的高度。", "Hold the pitch that you usually speak at."),
    Tone.LOW_FALLING: Text("從低處再往下沉。", "Start low and sink lower."),
    Tone.HIGH_FALLING: Text("從最高往下掉，像華語四聲。", "Start at the top and fall."),
    Tone.RISING: Text("先壓低，再往上揚。", "Dip low, then rise."),
    Tone.HIGH_STOP: Text("又高又短，馬上收住。", "High, and cut off at once."),
    Tone.MID_STOP: Text("不高，很短，稍微下降。", "Not high, cut off, falling a little."),
    Tone.LOW_STOP: Text("又低又短，只出現在變調之後。", "Low and short. Only sandhi makes it."),
    Tone.HIGH_RISING: Text(
        "從中間升到最高，如「紅紅紅」的第一個字。", "From mid to the top, as 紅紅紅 begins."
    ),
}

# Initials and finals go by their Tâi-lô letters. The tips name no letters, which vary by system.
INITIAL_TIPS = {
    "p": Text("雙唇，不送氣，像ㄅ。", "Lips, no puff of air: as in “spin”."),
    "ph": Text("雙唇，送氣，像ㄆ。", "Lips, with a puff of air: as in “pin”."),
    "b": Text(
        "雙唇還閉著，喉嚨就先振動；氣不走鼻子。",
        "The voice starts before the lips open, and no air goes through the nose.",
    ),
    "m": Text("雙唇，氣走鼻子，像ㄇ。", "Lips, through the nose: the vowel is nasal too."),
    "t": Text("舌尖，不送氣，像ㄉ。", "Tongue tip, no puff of air: as in “stop”."),
    "th": Text("舌尖，送氣，像ㄊ。", "Tongue tip, with a puff of air: as in “top”."),
    "n": Text("舌尖，氣走鼻子，像ㄋ。", "Tongue tip, through the nose: the vowel is nasal too."),
    "l": Text("舌尖輕彈，接近ㄌ。", "A light tap, between the starts of “low” and “dough”."),
    "k": Text("舌根，不送氣，像ㄍ。", "Back of the tongue, no puff of air: as in “skin”."),
    "kh": Text("舌根，送氣，像ㄎ。", "Back of the tongue, with a puff of air: as in “kin”."),
    "g": Text(
        "舌根還抵著，喉嚨就先振動；氣不走鼻子。",
        "The voice starts before the back of the tongue lets go; no air goes through the nose.",
    ),
    "ng": Text("舌根，氣走鼻子，像ㄤ的尾音。", "Through the nose, like the end of “sing”."),
    "h": Text("輕輕呵氣，比ㄏ更輕。", "A breath, as in “hat”."),
    "ts": Text("不送氣，像ㄗ；在ㄧ前面像ㄐ。", "Like the end of “cats”, with no puff of air."),
    "tsh": Text("送氣，像ㄘ；在ㄧ前面像ㄑ。", "Like the end of “cats”, with a puff of air."),
    "s": Text("像ㄙ；在ㄧ前面像ㄒ。", "As in “saw”; nearer to “she” before i."),
    "j": Text("像ㄗ，但喉嚨要振動。", "Like the end of “beds”, with the voice on."),
}

VOWEL_TIPS = {
    "a": Text("嘴張大，像ㄚ。", "Mouth wide, as in “father”."),
    "i": Text("像ㄧ。", "As in “see”."),
    "u": Text("像ㄨ。", "As in “too”."),
    "e": Text("像ㄝ，嘴再小一點。", "As in “café”, with no glide."),
    "oo": Text("嘴圓而大，像ㄛ。", "Lips round and open, as in “law”."),
    "o": Text("南部像ㄜ，北部嘴較圓。", "As in “her” with no r; rounder in the north."),
}

CODA_TIPS = {
    "p": Text("閉上雙唇收住，不放開。", "Close the lips, and keep them closed."),
    "t": Text("舌尖抵住上齒齦收住。", "Stop with the tongue tip behind the teeth."),
    "k": Text("舌根抵住收住，嘴還張著。", "Stop with the back of the tongue, mouth open."),
    "h": Text("只用喉嚨收住，嘴和舌頭不動。", "Stop in the throat, as in “uh-oh”."),
    "m": Text("最後閉上雙唇，氣走鼻子。", "End with the lips closed, humming."),
    "n": Text("最後舌尖抵住上齒齦，像ㄢ的尾音。", "End with the tongue tip up, as in “sun”."),
    "ng": Text("最後舌根抵住，像ㄤ的尾音。", "End with the back of the tongue up, as in “sung”."),
}

NASAL_VOWEL_TIP = Text(
    "整個母音都帶鼻音，舌頭和嘴唇不收。", "The whole vowel is nasal, and nothing closes at the end."
)
SYLLABIC_TIP = Text("沒有母音，用鼻音哼出來。", "There is no vowel: hum it.")
GLIDING_TIP = Text("從一個母音滑到下一個。", "Glide from one vowel to the next.")
