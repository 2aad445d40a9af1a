"""Writing XLSX and ODS row by row. GDAL's drivers keep every row in memory until the end."""

from __future__ import annotations

import html
import itertools
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

SHEET_ROWS = 1_048_575  # below the header; a spreadsheet drops any more
XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
OPEN_XML = "http://schemas.openxmlformats.org"
SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
RELATION = f"{OPEN_XML}/officeDocument/2006/relationships"
ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
OASIS = "urn:oasis:names:tc:opendocument:xmlns"

Row = Sequence[Any]  # of numbers, texts and None
Sheets = Iterable[tuple[str, Iterable[Row]]]


def write_spreadsheet(path: Path, names: Sequence[str], rows: Iterable[Row]) -> int:
    """Write the format that `path` ends in, and return the number of sheets that it took."""
    write = _write_xlsx if path.suffix.lower() == ".xlsx" else _write_ods
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        return write(archive, _sheets(path.stem, names, iter(rows)))


def _sheets(title: str, names: Row, rows: Iterator[Row]) -> Sheets:
    title = html.escape(re.sub(r"[][:*?/\\'\x00-\x1f]", "_", title)[:28])
    for number in itertools.count(1):
        first = list(itertools.islice(rows, 1))
        if number > 1 and not first:
            return
        rest = itertools.islice(rows, SHEET_ROWS - 1)
        yield title if number == 1 else f"{title} {number}", itertools.chain([names], first, rest)


def _write_xlsx(archive: zipfile.ZipFile, sheets: Sheets) -> int:
    main = f'xmlns="{OPEN_XML}/spreadsheetml/2006/main"'
    listed, relations, types = [], [], []
    for number, (title, rows) in enumerate(sheets, start=1):
        part = f"worksheets/sheet{number}.xml"
        with archive.open(f"xl/{part}", "w") as file:
            file.write(f"{XML}<worksheet {main}><sheetData>".encode())
            letters: list[str] = []
            for line, row in enumerate(rows, start=1):
                letters = letters or [_column_letters(index) for index in range(len(row))]
                cells = "".join(_xlsx_cell(f"{a}{line}", cell) for a, cell in zip(letters, row))
                file.write(f'<row r="{line}">{cells}</row>'.encode())
            file.write(b"</sheetData></worksheet>")
        listed.append(f'<sheet name="{title}" sheetId="{number}" r:id="rId{number}"/>')
        relations.append(("worksheet", part))
        types.append(f'<Override PartName="/xl/{part}" ContentType="{SHEET_TYPE}.worksheet+xml"/>')
    parts = {
        "xl/workbook.xml": f'<workbook {main} xmlns:r="{RELATION}"><sheets>{"".join(listed)}'
        "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _relations(relations),
        "_rels/.rels": _relations([("officeDocument", "xl/workbook.xml")]),
        "[Content_Types].xml": f'<Types xmlns="{OPEN_XML}/package/2006/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/xl/workbook.xml" ContentType="{SHEET_TYPE}.sheet.main+xml"/>'
        f"{''.join(types)}</Types>",
    }
    for name, text in parts.items():
        archive.writestr(name, XML + text)
    return len(listed)


def _relations(targets: Sequence[tuple[str, str]]) -> str:
    items = "".join(
        f'<Relationship Id="rId{number}" Type="{RELATION}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, start=1)
    )
    return f'<Relationships xmlns="{OPEN_XML}/package/2006/relationships">{items}</Relationships>'


def _column_letters(index: int) -> str:
    return (_column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _xlsx_cell(place: str, cell: Any) -> str:
    if isinstance(cell, str):
        text = f'<t xml:space="preserve">{html.escape(cell)}</t>'
        return f'<c r="{place}" t="inlineStr"><is>{text}</is></c>'
    return "" if cell is None else f'<c r="{place}"><v>{cell}</v></c>'


def _write_ods(archive: zipfile.ZipFile, sheets: Sheets) -> int:
    archive.writestr("mimetype", ODS_TYPE, zipfile.ZIP_STORED)
    entry = '<manifest:file-entry manifest:full-path="{}" manifest:media-type="{}"/>'
    archive.writestr(
        "META-INF/manifest.xml",
        f'{XML}<manifest:manifest xmlns:manifest="{OASIS}:manifest:1.0" manifest:version="1.2">'
        f"{entry.format('/', ODS_TYPE)}{entry.format('content.xml', 'text/xml')}"
        f"{entry.format('settings.xml', 'text/xml')}"
        "</manifest:manifest>",
    )
    names = "office", "table", "text", "config"
    spaces = " ".join(f'xmlns:{name}="{OASIS}:{name}:1.0"' for name in names)
    titles = []
    with archive.open("content.xml", "w", force_zip64=True) as file:  # it may pass 2 GB
        file.write(f'{XML}<office:document-content {spaces} office:version="1.2">'.encode())
        file.write(b"<office:body><office:spreadsheet>")
        for title, rows in sheets:
            titles.append(title)
            file.write(f'<table:table table:name="{title}"><table:table-column/>'.encode())
            for row in rows:
                cells = "".join(map(_ods_cell, row))
                file.write(f"<table:table-row>{cells}</table:table-row>".encode())
            file.write(b"</table:table>")
        file.write(b"</office:spreadsheet></office:body></office:document-content>")
    settings = f'<office:document-settings {spaces} office:version="1.2">{_frozen_headers(titles)}'
    archive.writestr("settings.xml", f"{XML}{settings}</office:document-settings>")
    return len(titles)


def _frozen_headers(titles: Sequence[str]) -> str:
    """By these, GDAL knows that the first row is a header."""

    def config(kind: str, name: str, content: str, more: str = "") -> str:
        named = name and f' config:name="{name}"'
        return f"<config:config-{kind}{named}{more}>{content}</config:config-{kind}>"

    split = config("item", "VerticalSplitMode", "2", ' config:type="short"') + "".join(
        config("item", name, "1", ' config:type="int"')
        for name in ("VerticalSplitPosition", "PositionBottom")
    )
    tables = "".join(config("item-map-entry", title, split) for title in titles)
    view = config("item-map-entry", "", config("item-map-named", "Tables", tables))
    views = config("item-set", "ooo:view-settings", config("item-map-indexed", "Views", view))
    return f"<office:settings>{views}</office:settings>"


def _ods_cell(cell: Any) -> str:
    if isinstance(cell, str):
        lines = "".join(f"<text:p>{html.escape(line)}</text:p>" for line in cell.split("\n"))
        return f'<table:table-cell office:value-type="string">{lines}</table:table-cell>'
    value = "" if cell is None else f' office:value-type="float" office:value="{cell}"'
    return f"<table:table-cell{value}/>"
