"""Small workbooks for tests, written as spreadsheet programs write them."""

import io
import zipfile
from xml.sax.saxutils import escape

import openpyxl


def xlsx(*sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for rows in sheets:
        sheet = workbook.create_sheet()
        for row in rows:
            sheet.append(row)
    return saved(workbook)


def saved(workbook):
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def xlsx_with_sheet_data(sheet_data, **other_members):
    with zipfile.ZipFile(io.BytesIO(xlsx([["x"]]))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    sheet = f"<worksheet><sheetData>{sheet_data}</sheetData></worksheet>"
    return zipped(members | {"xl/worksheets/sheet1.xml": sheet} | other_members)


def ods(rows):
    return ods_with_rows("".join(ods_row("".join(map(ods_cell, row))) for row in rows))


def ods_with_rows(rows):
    content = f'<office:body><table:table table:name="一">{rows}</table:table></office:body>'
    return zipped({"content.xml": content})


def ods_row(cells, repeat=1):
    return f'<table:table-row table:number-rows-repeated="{repeat}">{cells}</table:table-row>'


def ods_cell(text, repeat=1):
    paragraph = f"<text:p>{escape(text)}</text:p>" if text else ""
    attribute = f'table:number-columns-repeated="{repeat}"'
    return f"<table:table-cell {attribute}>{paragraph}</table:table-cell>"


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()
