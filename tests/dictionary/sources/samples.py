"""Files in the layouts of the published dictionaries, with words and sentences of our own."""

from lexicon.dictionary.sources.gathering import Gathering
from lexicon.dictionary.sources.moe_tables import PLACES
from lexicon.dictionary.sources.registry import records_of
from lexicon.dictionary.sources.wordlist.reader import Options
from lexicon.phonology import parse_reading

CHARACTERS = (
    "火hué 車tshia 食tsia̍h 飯pn̄g 吃khit 歹pháinn 勢sè 抱phō 歉khiam 落lo̍h 雨hōo 下ē 台tâi "
    "語gí 英ing 臺tâi 灣uân 心sim 肝kuann 人lâng 胎thai 好hó 天thinn 茶tê 鉛iân 筆pit"
)
READINGS = {item[0]: item[1:] for item in CHARACTERS.split()}

ITAIGI_HEADINGS = (
    "DictWordID,PojUnicode,PojInput,KipUnicode,KipInput,"
    "HanLoTaibunPoj,HanLoTaibunKip,HoaBun,DataProvidedBy\n"
)
ITAIGI = ITAIGI_HEADINGS + "1,,,hué-tsìnn-káu/hé-tsìnn-káu,,,火箭狗,太空犬,某位貢獻者\n"

MOE = {
    "詞目.csv": """詞目id,詞目類型,漢字,羅馬字,分類,羅馬字音檔檔名
901,主詞目,飛【替】,【白】pue/pe,"禽類,肢體動作",
902,臺華共同詞,降落傘,kàng-lo̍h-suànn,,
903,單字不成詞者,翔,siông,,
904,近反義詞不單列詞目者,飛懸,,,
905,附錄,測試庄（東爿）,Tshik-tshì-tsng (Tang-pîng),舊地名,
906,附錄,鳥欲飛，翼愛開。,"Tsiáu beh pue, si̍t ài khui.","全部,首字十一畫",
907,主詞目,壞,xyz,,
""",
    "義項.csv": "詞目id,義項id,詞性,解說\n901,71,動詞,在空中  移動（用翅膀）。\n999,72,,無主\n",
    "例句.csv": """詞目id,義項id,例句順序,漢字,羅馬字,華語,音檔檔名
901,71,10,飛去矣。,Pue--khì--ah.,飛走了。,
901,71,2,\ue701咧飛,in teh pue,他們在飛,
""",
    "又唸作.csv": "詞目id,漢字,羅馬字\n905,測試庄,Tshì-á-liâu(試仔寮)\n",
    "俗唸作.csv": "詞目id,漢字,羅馬字\n901,飛,hui\n",
    "異用字.csv": "詞目id,漢字,異用字\n901,飛,蜚\n",
    "詞目tuì詞目近義.csv": """詞目id,詞目漢字,對應詞目id,對應詞目漢字
901,飛,903,翔
901,飛,904,飛懸
""",
    "語音差異.csv": f'詞目id,漢字,{",".join(PLACES)}\n901,飛,per,"pe,pue",,,,,,,,pue\n',
    "詞彙比較.csv": """華語詞目id,華語詞目,腔,漢字,羅馬字
1,紙飛機(玩具),鹿港偏泉腔,紙飛,tsuá-per(小)
""",
    "姓.csv": "漢字,羅馬字,建議順序,類型\n飛,Hui,1,某位貢獻者\n\ue046,Sè,1,\n",
    "名.csv": "漢字,羅馬字,建議順序,類型\n飛,hui,1,文\n",
    "漢字羅馬字對應.csv": '漢字,羅馬字,來源\n飛,pue,"詞目,例句"\n',
}


def guess(text):
    """One reading for each character, so that tests do not depend on the text reader."""
    if all(character in READINGS for character in text):
        return parse_reading("-".join(READINGS[character] for character in text))
    return None


def gather(files, **options):
    """The copies of some files, given as text or bytes by name, and the problems found."""
    problems = []
    gathering = Gathering(guess, Options(**options), problems.append)
    for name, content in files.items():
        gathering.add_file(name, content.encode() if isinstance(content, str) else content)
    return gathering.copies, problems


def read(files, **options):
    copies, problems = gather(files, **options)
    records = [record for copy in copies.values() for record in records_of(copy, problems.append)]
    return records, problems
