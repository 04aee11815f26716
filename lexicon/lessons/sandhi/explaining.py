"""One plain sentence that names the rule behind a spoken tone."""

from lexicon.lessons.wording import Text, describe_tone
from lexicon.phonology import Rule, Spoken, System

SENTENCES = {
    Rule.GENERAL: Text(
        "一般變調：後面還有音節，{written}變成{spoken}。",
        "General rule: another syllable follows, so {written} becomes {spoken}.",
    ),
    Rule.STOP: Text(
        "入聲變調：-{coda} 結尾，{written}變成{spoken}。",
        "Stop rule: with a final -{coda}, {written} becomes {spoken}.",
    ),
    Rule.BEFORE_A: Text(
        "「仔」前變調：{written}唸成{spoken}，「仔」的前面不用降調。",
        "Before 仔, where no tone may fall, {written} is said as {spoken}.",
    ),
    Rule.TRIPLE: Text(
        "三疊字：第一個音節要高，{written}變成{spoken}。",
        "Triple: the first of three is high, so {written} becomes {spoken}.",
    ),
    Rule.DOUBLE: Text(
        "再變調：這個詞連變兩次，{written}變成{spoken}。",
        "Double sandhi: this word changes twice, so {written} becomes {spoken}.",
    ),
    Rule.GROUP_END: Text(
        "變調組的最後一個音節不變，仍是{written}。",
        "The last syllable of a tone group keeps its tone: {written}.",
    ),
    Rule.BEFORE_NEUTRAL: Text(
        "輕聲前面的音節不變，仍是{written}。",
        "The syllable before a neutral tone keeps its own: {written}.",
    ),
    Rule.UNCHANGING: Text("{written}不會再變調。", "No rule changes {written}."),
    Rule.AS_TYPED: Text("照寫的唸：{written}。", "It is said as typed: {written}."),
    Rule.NEUTRAL_LOW: Text(
        "固定輕聲：失去本調，唸得又低又短。",
        "Neutral tone: it loses its own tone, and is low and short.",
    ),
    Rule.NEUTRAL_SPREADING: Text(
        "隨前輕聲：失去本調，接著前一個音節的音高。",
        "Neutral tone: it loses its own tone, and continues the pitch before it.",
    ),
}
DROPS_H = Text(
    "入聲變調：-h 脫落，{written}變成{spoken}。",
    "Stop rule: the final -h drops, and {written} becomes {spoken}.",
)


def explain(spoken: Spoken, system: System) -> Text:
    """
    >>> from lexicon.phonology import parse_reading, say_reading
    >>> explain(say_reading(parse_reading("kok-ka"))[0], System.FORPA).english
    'Stop rule: with a final -k, tone 7 (mid stop) becomes tone 6 (high stop).'
    """
    coda = spoken.written.coda
    sentence = DROPS_H if spoken.rule is Rule.STOP and coda == "h" else SENTENCES[spoken.rule]
    before = describe_tone(spoken.written.tone, system)
    after = describe_tone(spoken.syllable.tone, system)
    return Text(
        sentence.chinese.format(written=before.chinese, spoken=after.chinese, coda=coda),
        sentence.english.format(written=before.english, spoken=after.english, coda=coda),
    )
