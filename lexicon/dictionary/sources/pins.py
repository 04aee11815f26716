"""Where each published dictionary file is, pinned to a commit and to its SHA-256."""

from typing import NamedTuple
from urllib.parse import quote


class Pin(NamedTuple):
    """One file: the source that it belongs to, its folder's address, and what it must hold."""

    source: str
    folder: str
    file_name: str
    size: int
    sha256: str

    def address(self, mirror: str | None = None) -> str:
        """Where to get the file. A mirror keeps it at SOURCE/FILE_NAME."""
        folder = f"{mirror.rstrip('/')}/{self.source}" if mirror else self.folder
        return f"{folder}/{quote(self.file_name)}"


TAIHOA = (
    "https://raw.githubusercontent.com/ChhoeTaigi/ChhoeTaigiDictProcessor/"
    "d1b84fbfd91cd5064ad9a52718248e901052c77a/src/main/resources"
)
CHHOETAIGI = (
    "https://raw.githubusercontent.com/ChhoeTaigi/ChhoeTaigiDatabase/"
    "b33c6a1fcc2d11a2962e76b6055d528d11677c3b/ChhoeTaigiDatabase"
)
MOE = (
    "https://raw.githubusercontent.com/tddschn/moe-hokkien-sutian-data/"
    "dac63494ce54ec277cd4184b60ab43089a31cd9a/out"
)

PINS = (
    Pin(
        "taihoa",
        TAIHOA,
        "TaiHoa20170516_fix20201006.xlsx",
        2_803_428,
        "90a21ffe50eb98d212b3245d791187adf6542491c476950b99124eef07347026",
    ),
    Pin(
        "itaigi",
        CHHOETAIGI,
        "ChhoeTaigi_iTaigiHoataiTuichiautian.csv",
        2_602_115,
        "eec28ed3fec522b72a70257c6d6d454f4f710d0ad6d63a07994a6354a4f0d3b4",
    ),
    Pin(
        "kichhoo",
        CHHOETAIGI,
        "ChhoeTaigi_TaioanPehoeKichhooGiku.csv",
        1_092_496,
        "16e9c0e20b08a6e46eeb3c49f8181f4973c1bd4a36a2bb6adf40eef39ab8c6a5",
    ),
    Pin(
        "moe",
        MOE,
        "詞目.csv",
        1_771_110,
        "3730710dc6b1a0d181b7bbc07674b365b13adb9d33f917ff1fec3b14d03f3eba",
    ),
    Pin(
        "moe",
        MOE,
        "義項.csv",
        1_496_185,
        "3a1305d923ce7870a4b6fcc01502ce0b84648a54d97ec92c894c7f996615f9e6",
    ),
    Pin(
        "moe",
        MOE,
        "例句.csv",
        2_399_838,
        "2f6609eb6f5ab7eea3b7176e8e7e1e64c8f5ef1a94cb5381c0ef2ad9b6e9b0e9",
    ),
    Pin(
        "moe",
        MOE,
        "又唸作.csv",
        45_264,
        "1fb3299bb2eb3eae7bf583b71e0b96b625cc6a40110862efe810f7e98bfc0a3b",
    ),
    Pin(
        "moe",
        MOE,
        "俗唸作.csv",
        1_335,
        "c12b9eb4c9237953b0078b17abce920029835245a5c2a691d6026ffe1ee29d48",
    ),
    Pin(
        "moe",
        MOE,
        "合音唸作.csv",
        898,
        "6324bc15d396401476265f694c7333ca767fccc1bb1630f80d16598a1fe577e3",
    ),
    Pin(
        "moe",
        MOE,
        "語音差異.csv",
        26_726,
        "e0ea1e428ca0f1f42f7594f3fd99bc4a4d9be329edc4214a8464f6268d28a2a6",
    ),
    Pin(
        "moe",
        MOE,
        "詞彙比較.csv",
        562_657,
        "f3b0c3ccb34f1ada2c8328c69f7d5e3296dbdaef7cffc7955c898734e406a6e9",
    ),
    Pin(
        "moe",
        MOE,
        "異用字.csv",
        64_576,
        "4a9dfc73f28120f0d49cc4d1f7982c795afeb89cdc3ce204729d1e3222e3a4e0",
    ),
    Pin(
        "moe",
        MOE,
        "漢字羅馬字對應.csv",
        409_008,
        "4db97b1a516aada15fd56e027095ab1c8daff2fc92489bc39d348a5ee5e207d0",
    ),
    Pin(
        "moe",
        MOE,
        "羅馬字清單.csv",
        108_428,
        "311ee875575fbd7697559951345bedb55b9787d608857290fc74e64cf7fff9f9",
    ),
    Pin(
        "moe",
        MOE,
        "姓.csv",
        32_363,
        "4634a9b2e1719e7f396a441f9432f49256dfea81f7125f4561e4df308aaff62a",
    ),
    Pin(
        "moe",
        MOE,
        "名.csv",
        262_827,
        "0afe1cdf419a8d45e86fc0999559085b0ea005cc50603af3992bd6046bbb4c41",
    ),
    Pin(
        "moe",
        MOE,
        "詞目tuì詞目近義.csv",
        50_765,
        "d4c6bf99f500614e0f5a2b4f901158f829309a59ade8097c4152c713bcc3dbb5",
    ),
    Pin(
        "moe",
        MOE,
        "詞目tuì詞目反義.csv",
        1_777,
        "7b74ad13133aaefa7f484162e2082e51f1efd2cfc99482737555bda97f4408ea",
    ),
)
