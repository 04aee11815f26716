"""
Draw the Taiwanese Phonetic Symbols (方音符號) that Iansui's web slices lack, as a small font.

    pip install fonttools brotli skia-pathops && python tools/draw_tps_font.py
"""

from pathlib import Path

import pathops
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.svgLib.path import parse_path

TARGET = Path(__file__).parent.parent / "static" / "fonts" / "usiann-tps.woff2"
EM, ASCENT, PEN_WIDTH = 1000, 880, 56

# The path of the pen, in SVG's notation, in a square of 100.
LETTERS = {
    "ㄫ": "M16 22H84M38 22V45Q38 72 16 85M62 22V76Q62 84 70 84H86",
    "ㆠ": "M34 14L26 36H76Q75 66 68 79C60 93 42 88 44 76C46 66 62 64 70 72",
    "ㆡ": "M18 20H82Q82 46 77 57L64 55M47 20V76C47 92 26 92 26 78C26 68 40 66 47 72",
    "ㆢ": "M30 20V58L68 50M68 14V76C68 92 47 92 47 78C47 68 61 66 68 72",
    "ㆣ": "M40 15L17 50L42 86M67 15L44 50L64 79C73 92 89 84 85 72C82 63 68 63 61 73",
    "ㆤ": "M14 44L84 34L68 58M38 16V72Q38 83 49 83H80",
    "ㆥ": "M14 40L84 30L72 48M36 16V70Q36 80 46 80H72C88 80 88 60 75 60C62 60 62 80 73 90",
    "ㆦ": "M18 20H82M55 20Q44 42 25 56L48 84Q68 74 80 56",
    "ㆧ": "M18 20H82M52 20Q42 42 22 56L44 84Q64 74 74 62C82 48 58 44 58 58Q60 70 80 78",
    "ㆨ": "M22 22L80 84M74 16Q54 60 16 84M52 52H88",
    "ㆩ": "M22 16L52 44L80 16M52 44V76C52 92 30 92 30 78C30 66 50 66 64 76",
    "ㆪ": "M12 56H72C92 56 90 34 76 34C64 34 58 48 56 68",
    "ㆫ": "M72 16Q52 60 14 84M22 22Q50 44 68 78C76 92 92 82 86 70C82 60 66 64 54 80",
    "ㆬ": "M20 84V22H80V84M50 22V82",
    "ㆭ": "M14 22H86M32 22V45Q32 72 13 84M50 22V86M68 22V72Q68 80 76 80H88",
    "ㆮ": "M20 18H84M32 28L26 46H80Q78 70 68 86"
    "M56 18Q54 56 34 78C20 92 8 76 16 67C24 60 38 70 42 86",
    "ㆯ": "M46 14L20 48L48 46M66 28L20 80L72 77C92 75 88 56 75 57C64 58 59 72 58 88",
    "ㆰ": "M28 14L50 40L72 14M20 86V42H80V86M50 40V84",
    "ㆱ": "M16 18H84M20 86V36H80V86M53 18Q47 42 35 56L50 74Q60 68 67 56",
    "ㆲ": "M20 24H80M50 24V78M16 78H84",
    # Final stops are written small and low.
    "ㆴ": "M22 48L16 63H46Q45 84 40 90L30 88",
    "ㆵ": "M22 48L16 62H48Q47 84 42 90L34 88M33 62Q28 82 12 90",
    "ㆷ": "M50 54H22Q22 80 12 91",
    "ㆻ": "M26 52L13 71L27 91M47 52L34 71L48 91",
}
SMALL = "ㆴㆵㆷㆻ"


def outline(strokes: str) -> object:
    path = pathops.Path()
    parse_path(strokes, TransformPen(path.getPen(), (EM / 100, 0, 0, -EM / 100, 0, ASCENT)))
    path.stroke(PEN_WIDTH, pathops.LineCap.ROUND_CAP, pathops.LineJoin.ROUND_JOIN, 4)
    path.convertConicsToQuads()
    path.simplify(clockwise=True)
    pen = TTGlyphPen(None)
    path.draw(Cu2QuPen(pen, max_err=1))
    return pen.glyph()


def main() -> None:
    names = {letter: f"uni{ord(letter):04X}" for letter in LETTERS}
    glyphs = {names[letter]: outline(strokes) for letter, strokes in LETTERS.items()}
    widths = {names[letter]: EM * 6 // 10 if letter in SMALL else EM for letter in LETTERS}
    font = FontBuilder(EM)
    font.setupGlyphOrder([".notdef", *glyphs])
    font.setupCharacterMap({ord(letter): name for letter, name in names.items()})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), **glyphs})
    metrics = {name: (width, glyphs[name].xMin) for name, width in widths.items()}
    font.setupHorizontalMetrics({".notdef": (EM, 0), **metrics})
    font.setupHorizontalHeader(ascent=ASCENT, descent=ASCENT - EM)
    font.setupNameTable({"familyName": "Usiann TPS", "styleName": "Regular"})
    font.setupOS2(usWinAscent=ASCENT, usWinDescent=EM - ASCENT)
    font.setupPost()
    font.font.flavor = "woff2"
    font.save(TARGET)


if __name__ == "__main__":
    main()
