"""The cells of an Excel workbook as text. QGIS on macOS has no openpyxl, and GDAL loses merges."""

from __future__ import annotations

import datetime as dt
import posixpath
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree  # nosec B405

Row = tuple[int, list[str]]  # its number, and its cells
Element = ElementTree.Element

# The built-in formats of dates and times, those of the Japanese eras included.
_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]|general|g/標準')
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")
_FIRST_DATE = 61  # a smaller number is a time of day or a duration
DAMAGED = (zipfile.BadZipFile, ElementTree.ParseError, LookupError, ValueError, OverflowError)


def read_sheets(path: Path, only: str | None = None) -> dict[str, list[Row]]:
    """The rows that are not empty, of one sheet or of all that are visible. Raises `DAMAGED`."""
    with zipfile.ZipFile(path) as archive:
        book = _part(archive, "xl/workbook.xml")
        targets = {
            link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:]
            for link in _part(archive, "xl/_rels/workbook.xml.rels")
        }
        cells = _Cells(archive, book)
        return {
            sheet.get("name", ""): cells.rows(_part(archive, targets[_link(sheet)]))
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            if (sheet.get("name") == only if only else sheet.get("state", "visible") == "visible")
        }


def _part(archive: zipfile.ZipFile, name: str) -> Element:
    content = archive.read(name)
    if b"<!DOCTYPE" in content:  # whose entities could fill the memory
        raise ValueError("DOCTYPE")
    return ElementTree.fromstring(content)  # nosec B314


def _link(sheet: Element) -> str | None:
    return next((value for key, value in sheet.items() if key.endswith("}id")), None)


def _text(holder: Element) -> str:
    """Without the readings (ふりがな) that Excel keeps beside Japanese text."""
    runs = (*holder.iterfind("{*}t"), *holder.iterfind("{*}r/{*}t"))
    return "".join(run.text or "" for run in runs).replace("_x000D_", "")


def _place(address: str) -> tuple[int, int]:
    """The row's number, and the column's place from 0."""
    letters, row = _ADDRESS.findall(address)[0]
    return int(row), sum(26**n * (ord(c) - 64) for n, c in enumerate(reversed(letters))) - 1


class _Cells:
    def __init__(self, archive: zipfile.ZipFile, book: Element) -> None:
        def optional(name: str) -> Element:
            return _part(archive, name) if name in archive.namelist() else Element("none")

        self._shared = list(map(_text, optional("xl/sharedStrings.xml")))
        styles = optional("xl/styles.xml")
        codes = {
            one.get("numFmtId"): _LITERAL.sub("", one.get("formatCode", "").lower())
            for one in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        used = [one.get("numFmtId", "0") for one in styles.iterfind("{*}cellXfs/{*}xf")]
        usual = {**dict.fromkeys(map(str, _DATE_FORMATS), "d"), "9": "%", "10": "%"}
        self._formats = {str(n): codes.get(f, usual.get(f, "")) for n, f in enumerate(used)}
        mac = any(one.get("date1904") in ("1", "true") for one in book.iterfind("{*}workbookPr"))
        self._epoch = dt.datetime(1904, 1, 1) if mac else dt.datetime(1899, 12, 30)

    def rows(self, sheet: Element) -> list[Row]:
        table: dict[int, dict[int, str]] = {}
        for row, column, text in self._filled(sheet):
            table.setdefault(row, {})[column] = text
        # A cell merged downwards stands for each of its rows.
        for merge in sheet.iterfind("{*}mergeCells/{*}mergeCell"):
            corners = merge.get("ref", "").split(":")
            (first, column), (last, _) = _place(corners[0]), _place(corners[-1])
            if text := table.get(first, {}).get(column, ""):
                for row in filter(table.__contains__, range(first + 1, last + 1)):
                    table[row][column] = text
        width = max((max(cells) + 1 for cells in table.values()), default=0)
        return [(n, [table[n].get(place, "") for place in range(width)]) for n in sorted(table)]

    def _filled(self, sheet: Element) -> Iterator[tuple[int, int, str]]:
        number = 0
        for row in sheet.iterfind("{*}sheetData/{*}row"):
            number, column = int(row.get("r", number + 1)), -1
            for cell in row:
                column = _place(address)[1] if (address := cell.get("r")) else column + 1
                if (text := self._shown(cell)).strip():
                    yield number, column, text

    def _shown(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v") or ""
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind("{*}is")))
        if not value:
            formula = cell.findtext("{*}f")  # that no program has calculated yet
            return f"={formula}" if formula and kind == "n" else ""
        if kind != "n":
            return self._shared[int(value)] if kind == "s" else value
        form = self._formats.get(cell.get("s", "0"), "")
        if re.search("[ymdhs]", form) and float(value) >= 0:
            return self._moment(float(value))
        return f"{100 * float(value):.15g}%" if "%" in form else f"{float(value):.15g}"

    def _moment(self, days: float) -> str:
        span = dt.timedelta(milliseconds=round(days * 86_400_000))
        if days >= _FIRST_DATE:
            return (self._epoch + span).isoformat(" ")
        minutes, seconds = divmod(span.total_seconds(), 60)
        return f"{minutes // 60:02.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
