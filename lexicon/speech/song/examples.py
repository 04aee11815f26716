"""The songs that come with Ū-siann. The words are ours; each tune is ours or traditional."""

from typing import NamedTuple


class Example(NamedTuple):
    title: str
    english: str
    score: str


STARS = """\
# 看天星。曲 tune: Ah! vous dirai-je, maman (traditional)
1=C 4/4 tempo 96
1 1 5 5 | 6 6 5 - |
暗時攑頭看天頂
4 4 3 3 | 2 2 1 - |
天星親像一葩燈
5 5 4 4 | 3 3 2 - |
一粒兩粒三四粒
5 5 4 4 | 3 3 2 - |
算來算去算袂清
1 1 5 5 | 6 6 5 - |
月娘陪我行轉去
4 4 3 3 | 2 2 1 - ||
一暝好睏到天(thinn)明
"""

MORNING = """\
# 緊起床。曲 tune: Frère Jacques (traditional)
1=D 4/4 tempo 108
1 2 3 1 | 1 2 3 1 |
天欲光矣，天欲光矣
3 4 5 - | 3 4 5 - |
緊起床，緊起床
5_ 6_ 5_ 4_ 3 1 | 5_ 6_ 5_ 4_ 3 1 |
阿母咧煮早頓，阿母咧煮早頓
1 5, 1 - | 1 5, 1 - ||
來食飯，來食飯
"""

TRAIN = """\
# 坐火車。曲 tune: Ū-siann
tempo 92
火:G4:0.5 車:G4:0.5 火:G4:0.5 車:G4:0.5 欲:E4:0.5 起:G4:0.5 行:D4:0.5 _:E4:0.5
載:A4:0.5 阮:C5:0.5 過:A4:0.5 橋:A4:0.5 閣:G4:0.5 過:A4:0.5 嶺:G4:0.5 _:D4:0.5
沿:C4:0.5 路:E4:0.5 唱:A4:0.5 歌:A4:0.5 予:D4:0.5 你:G4:0.5 聽:G4:1
做:A4:0.5 伙:G4:0.5 來:E4:0.5 去:G4:0.5 看:G4:1 府:D4:1 城:A3:1 _:C4:3
"""

EXAMPLES = (
    Example("看天星", "Looking at the stars", STARS),
    Example("緊起床", "Time to get up", MORNING),
    Example("坐火車", "On the train", TRAIN),
)
