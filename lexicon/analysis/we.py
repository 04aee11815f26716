"""Whether a Mandarin 我們 includes the listener (咱 lán) or not (阮 guán).

The words next to it say little. What tells is the kind of passage: a writer who
recounts what the family did says 阮, and one who argues or urges says 咱.
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from typing import NamedTuple

import marisa_trie

from lexicon.analysis.model_files import check_version
from lexicon.home import MODELS

WE = "我們"
FILE_NAME = "we.marisa"
VERSION = 1
RECORD = "<ff"  # a feature's rarity and its weight
VERSION_KEY, BIAS_KEY = "model version", "model bias"

WINDOW = 80  # characters on each side: about two lines, and the rest of its own
HALF_STRENGTH_DISTANCE = 60
CUE_FADING_DISTANCE = 8
NEIGHBOUR_STRENGTH, CUE_STRENGTH = 0.1, 0.07

# A text this short is a remark to someone, which has weights of its own. At twice the length
# it is taken as part of an essay.
REMARK, REMARK_LENGTH = "in a remark: ", 15
# "Let us": whatever the passage is about, the listener is invited.
PROPOSAL = re.compile(r"(?<![帶給跟和幫陪等])我們\w{1,12}(吧|好嗎|好不好)")
PROPOSAL_ODDS = 3.0

# Kinds of words that go with one reading, so that a rare word counts as its common kin do.
# The lists are model-labelled; their weights are learned.
CUES = {
    "I": "我(?!們)",
    "you": "你(?!們)|妳|您",
    "you all": "你們",
    "he or she": "他(?!們)|她",
    "they": "他們",
    "we": WE,
    "kin": "爸|媽|阿公|阿嬤|父親|母親|[哥姊姐弟妹孫叔伯舅姨姑]|兒子|女兒|太太|老[公婆]|家人|全家",
    "children": "孩子|小孩|小朋友",
    "school or work": "老師|同學|學[校生長]|[班隊組店]|校長|教授|社團|上課|公司|同事|老闆|客人",
    "the past": "[那當][時天年]|小時候|後來|以前|昨|記得|[一這那]次|去年|之後|結果|剛|原本|本來|曾",
    "the clock": "[早晚]上|[下中]午|夜|[今隔]天|星期|禮拜|[0-9][月點日天]|小時|分鐘|假",
    "completion": "了",
    "travel": "[去到回走搭坐車帶住逛旅]|參觀|拜訪|出發|抵達",
    "daily life": "[吃喝玩睡買聊笑煮飯菜唱]",
    "done to us": "(告訴|招[待呼]|[跟對向問帶請叫給教幫陪送替為和找])我們",
    "the nation": "[台臺]灣|中國|國[家民際]|民[族主]|人民|政[府治權]|社會|歷史|文化|獨立|殖民|體制|"
    "世界|族群|祖先|土地|主權|台獨|建國",
    "language": "[母台華]語|語言|[文漢]字|台文|文學",
    "duty": "應|該|必須|務必|[定就需不得]要|不[能可]|才[能會]",
    "conditions": "如果|若|假[使如]|只要|除非|即使|就算|無論|不管|否則",
    "questions": "[?？嗎呢怎]|難道|為什麼|[為如]何",
    "argument": "所以|因此|其實|事實上|也就是|[例比譬]如|可見|然而|換句話",
    "thought": "思考|想想|反省|[了瞭]解|認識|知道|發現|看[出看]|面對|意[識義]|價值|觀念|問題|精神",
    "everyone": "大家|一起|共同|每一?個|自己|人[類們]|一般|常常|往往",
    "let us": "吧|讓我們|咱|好[嗎不]",
    "a proposal": "(^|[。！？「])我們(來|一起|一塊|快)",
    "our stance": "我們[也都很就只才並還]?(希望|認為|相信|決定|主張|要求|呼籲|期[待望]|感謝|"
    "歡迎|覺得|想|打算|計畫)",
    "we can": "我們([也都就才還更]|一定)?([可能要應該得會]|必須|不[能要]|需要)",
    "what all share": "我們的?([台臺]灣|國|社會|母語|語言|文化|祖先|土地|歷史|政府|人|生活|子孫)",
    "our own circle": "我們的?([家班村隊組系店兩二三四五六幾0-9]|學校|公司|[這那][裡邊]|夫妻|全家)",
    "quotation": "[「」]",
    "exclamation": "[!！]",
    "foreign words": "[A-Za-z]+",
    "figures": "[0-9]+",
}


class Context(NamedTuple):
    """The text around one 我們, without its spaces and line breaks."""

    text: str
    at: int

    @classmethod
    def around(cls, text: str, at: int) -> Context:
        before = "".join(text[max(at - 2 * WINDOW, 0) : at].split())[-WINDOW:]
        return cls(before + "".join(text[at : at + 2 * WINDOW].split())[:WINDOW], len(before))


def includes_listener(text: str, at: int) -> float:
    """Give the chance that the 我們 at an offset of traditional Mandarin text is 咱.

    >>> includes_listener("我們一起去吃飯吧！", 0) > 0.5
    True
    >>> includes_listener("我們先走，你們慢用。", 0) > 0.5
    False
    """
    return chance_of_listener(_shipped_model(), Context.around(text, at))


def chance_of_listener(model: marisa_trie.RecordTrie, context: Context) -> float:
    topic = length = 0.0
    for gram, strength in topic_features(context).items():
        for rarity, weight in model.get(gram, ()):
            topic += strength * rarity * weight
            length += (strength * rarity) ** 2
    local = local_features(context)
    in_essay = (topic / math.sqrt(length) if length else 0.0) + _weighed(model, "", local)
    essay_share = min(max(len(context.text) / REMARK_LENGTH - 1, 0), 1)
    odds = essay_share * in_essay + (1 - essay_share) * _weighed(model, REMARK, local)
    if PROPOSAL.match(context.text, context.at):
        odds += PROPOSAL_ODDS
    return (1 + math.tanh(odds / 2)) / 2


def _weighed(model: marisa_trie.RecordTrie, prefix: str, features: dict[str, float]) -> float:
    return sum(
        strength * weight
        for name, strength in features.items()
        for _, weight in model.get(prefix + name, ())
    )


def topic_features(context: Context) -> dict[str, float]:
    """Count the characters and their pairs, the nearer the stronger."""
    counts: defaultdict[str, float] = defaultdict(float)
    for start, character in enumerate(context.text):
        nearness = 1 / (1 + abs(start - context.at) / HALF_STRENGTH_DISTANCE)
        counts[character] += nearness
        counts[context.text[start : start + 2]] += nearness
    return {gram: math.sqrt(count) for gram, count in counts.items() if gram.isprintable()}


def local_features(context: Context) -> dict[str, float]:
    text, at = context
    end = at + len(WE)
    neighbours = {f"later {text[i : i + n]}": 0.5 for i in range(end, end + 8) for n in (1, 2)}
    neighbours |= {f"earlier {character}": 0.5 for character in text[max(at - 4, 0) : at]}
    # A writer mostly keeps to one reading, so the neighbours of each other 我們 count a little.
    for found in re.finditer(WE, text):
        before, after = text[: found.start()], text[found.end() :]
        for name in ("after " + before[-1:], "before " + after[:1], "before " + after[:2]):
            neighbours[name] = neighbours.get(name, 0) + (1 if found.start() == at else 0.4)
    features = {n: NEIGHBOUR_STRENGTH * s for n, s in neighbours.items() if n.isprintable()}

    features[BIAS_KEY] = 1.0
    for name, pattern in CUES.items():
        distances = [abs(found.start() - at) for found in re.finditer(pattern, text)]
        nearby = sum(math.exp(-distance / CUE_FADING_DISTANCE) for distance in distances)
        features[f"cue {name}"] = CUE_STRENGTH * math.log1p(len(distances))
        features[f"nearby cue {name}"] = CUE_STRENGTH * math.log1p(nearby)
    return features


def load_model(path: Path) -> marisa_trie.RecordTrie:
    model = marisa_trie.RecordTrie(RECORD).mmap(str(path))
    check_version(path, round(model.get(VERSION_KEY, [(0, 0)])[0][1]), VERSION)
    return model


@cache
def _shipped_model() -> marisa_trie.RecordTrie:
    return load_model(MODELS / FILE_NAME)
