"""Writes tables as an .xlsx file with the standard library, because QGIS on macOS lacks openpyxl.

No cell is ever a formula, and text is formatted as text, so that it survives editing too.
"""

from __future__ import annotations

import re
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from .markup import Markup, tag, text_width

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_LONGEST_TEXT, _LONGEST_NAME, _WIDEST_COLUMN = 32767, 31, 80
_MANY_COLUMNS, _LINE = 16, 16  # the height of a line of text is in points
# What XML cannot hold, and an underscore that would be read as the start of such an escape.
_ESCAPED = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_HEADER, _TEXT, _NOTE, _FIRST_NUMBER = 1, 2, 3, 4  # cell styles; one for each of _FORMATS
_FORMATS = ("#,##0", *(f"#,##0.{'0' * places}" for places in range(1, 7)))


@dataclass(frozen=True)
class Table:
    name: str  # short enough for a sheet
    header: Sequence[str]
    rows: Sequence[Sequence[Any]]
    decimals: Mapping[int, int] = field(default_factory=dict)  # by column; otherwise one
    notes: Sequence[str] = ()  # footnotes


def write_xlsx(tables: Sequence[Table], path: Path | str) -> None:
    """One sheet for each table, with its header in the first row."""
    texts: dict[str, int] = {}
    sheets = {f"worksheets/sheet{n}.xml": _sheet(one, texts) for n, one in enumerate(tables, 1)}
    strings = (tag("si", tag("t", _storable(text), **{"xml:space": "preserve"})) for text in texts)
    parts = [
        *((name, "worksheet", xml) for name, xml in sheets.items()),
        ("styles.xml", "styles", _styles()),
        ("sharedStrings.xml", "sharedStrings", tag("sst", strings, xmlns=_MAIN)),
    ]
    files = {
        "[Content_Types].xml": _content_types(
            {"workbook.xml": "sheet.main", **{name: kind for name, kind, _ in parts}}
        ),
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": _workbook(tables),
        "xl/_rels/workbook.xml.rels": _relations({name: kind for name, kind, _ in parts}),
        **{f"xl/{name}": xml for name, _, xml in parts},
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in files.items():
            archive.writestr(name, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>' + xml)


def _storable(text: str) -> str:
    return _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", text[:_LONGEST_TEXT])


def _content_types(kinds: dict[str, str]) -> Markup:
    vendor = "application/vnd.openxmlformats"
    return tag(
        "Types",
        tag("Default", Extension="rels", ContentType=f"{vendor}-package.relationships+xml"),
        tag("Default", Extension="xml", ContentType="application/xml"),
        (
            tag(
                "Override",
                PartName=f"/xl/{name}",
                ContentType=f"{vendor}-officedocument.spreadsheetml.{kind}+xml",
            )
            for name, kind in kinds.items()
        ),
        xmlns=f"{_SCHEMAS}/package/2006/content-types",
    )


def _relations(kinds: dict[str, str]) -> Markup:
    links = (
        tag("Relationship", Id=f"rId{n}", Type=f"{_RELATIONS}/{kind}", Target=name)
        for n, (name, kind) in enumerate(kinds.items(), 1)
    )
    return tag("Relationships", links, xmlns=f"{_SCHEMAS}/package/2006/relationships")


def _workbook(tables: Sequence[Table]) -> Markup:
    names = [table.name[:_LONGEST_NAME] for table in tables]
    sheets = (
        tag("sheet", name=name, sheetId=n, **{"r:id": f"rId{n}"}) for n, name in enumerate(names, 1)
    )
    repeated_headers = (
        tag("definedName", f"'{name}'!$1:$1", name="_xlnm.Print_Titles", localSheetId=n)
        for n, name in enumerate(names)
    )
    return tag(
        "workbook",
        tag("bookViews", tag("workbookView")),
        tag("sheets", sheets),
        tag("definedNames", repeated_headers),
        xmlns=_MAIN,
        **{"xmlns:r": _RELATIONS},
    )


def _styles() -> Markup:
    def listed(name: str, *items: Markup) -> Markup:
        return tag(name, items, count=len(items))

    def style(number_format: int, *alignment: Markup, font: int = 0, fill: int = 0) -> Markup:
        applied = {f"apply{part}": 1 for part in ("NumberFormat", "Border", "Alignment")}
        ids = {"numFmtId": number_format, "fontId": font, "fillId": fill, "borderId": 1, "xfId": 0}
        return tag("xf", alignment, **ids, **applied)

    face = [tag("sz", val=10), tag("name", val="Yu Gothic")]
    shaded = tag("patternFill", tag("fgColor", rgb="FFEEF2F5"), patternType="solid")
    sides = ("left", "right", "top", "bottom")
    lines = (tag(side, tag("color", rgb="FFBBBBBB"), style="thin") for side in sides)
    plain = tag("xf", numFmtId=0, fontId=0, fillId=0, borderId=0)
    centred = tag("alignment", horizontal="center", vertical="center", wrapText=1)
    as_text, first_own = 49, 164  # number formats
    return tag(
        "styleSheet",
        listed(
            "numFmts",
            *(tag("numFmt", numFmtId=n, formatCode=f) for n, f in enumerate(_FORMATS, first_own)),
        ),
        listed("fonts", tag("font", face), tag("font", tag("b"), face)),
        listed(
            "fills",
            *(tag("fill", tag("patternFill", patternType=kind)) for kind in ("none", "gray125")),
            tag("fill", shaded),
        ),
        listed("borders", tag("border"), tag("border", lines)),
        listed("cellStyleXfs", plain),
        listed(
            "cellXfs",
            plain,
            style(as_text, centred, font=1, fill=2),
            style(as_text, tag("alignment", wrapText=1)),
            tag("xf", numFmtId=as_text, fontId=0, fillId=0, borderId=0, xfId=0),
            *(style(first_own + n) for n in range(len(_FORMATS))),
        ),
        listed("cellStyles", tag("cellStyle", name="Normal", xfId=0, builtinId=0)),
        xmlns=_MAIN,
    )


def _sheet(table: Table, texts: dict[str, int]) -> Markup:
    def cell(row: int, column: int, value: Any) -> Markup:
        place = f"{_letters(column)}{row}"
        if value is None or value != value:
            return tag("c", r=place, s=_FIRST_NUMBER)
        if isinstance(value, Integral):
            return tag("c", tag("v", int(value)), r=place, s=_FIRST_NUMBER)
        if isinstance(value, Real):
            style = _FIRST_NUMBER + table.decimals.get(column, 1)
            return tag("c", tag("v", float(value)), r=place, s=style)
        number = texts.setdefault(str(value), len(texts))
        return tag("c", tag("v", number), r=place, t="s", s=_HEADER if row == 1 else _TEXT)

    lines = [table.header, *table.rows]
    # Not every program fits a row to its wrapped text.
    header_lines = 2 if len(table.header) <= _MANY_COLUMNS else 5
    heights = {1: {"ht": _LINE * (header_lines + 0.5), "customHeight": 1}}
    rows = (
        tag("row", (cell(row, *one) for one in enumerate(line)), r=row, **heights.get(row, {}))
        for row, line in enumerate(lines, 1)
    )
    notes = (
        tag(
            "row",
            tag("c", tag("v", texts.setdefault(note, len(texts))), r=f"A{row}", t="s", s=_NOTE),
            r=row,
        )
        for row, note in enumerate(table.notes, len(lines) + 2)
    )
    widths = (
        tag("col", min=n, max=n, width=_width(column, header_lines), customWidth=1)
        for n, column in enumerate(zip(*lines), 1)
    )
    pane = {"topLeftCell": "A2", "activePane": "bottomLeft"}
    if len(table.header) > _MANY_COLUMNS:
        pane = {"xSplit": "1", "topLeftCell": "B2", "activePane": "bottomRight"}
    frozen = tag("pane", ySplit=1, **pane, state="frozen")
    return tag(
        "worksheet",
        tag("sheetPr", tag("pageSetUpPr", fitToPage=1)),
        tag("sheetViews", tag("sheetView", frozen, workbookViewId=0)),
        tag("cols", widths),
        tag("sheetData", rows, notes),
        tag("pageSetup", paperSize=9, fitToHeight=0, orientation="landscape"),
        xmlns=_MAIN,
    )


def _letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (_letters(before - 1) if before else "") + chr(ord("A") + last)


def _width(column: Sequence[Any], header_lines: int) -> int:
    """In characters."""
    header, *body = (text_width(value) if isinstance(value, str) else 0 for value in column)
    word = max((len(one) for one in str(column[0]).split() if one.isascii()), default=0)
    return min(max(10, header // header_lines + 3, word + 1, *body) + 2, _WIDEST_COLUMN)
