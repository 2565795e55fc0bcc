"""Text tables and workbooks as people save them."""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import itertools
import zipfile
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

import pandas as pd

from ...common.errors import InputError
from ...common.messages import tr
from .headers import Header, find_header
from .values import as_text, unguarded
from .workbooks import DAMAGED, Row, read_sheets

LARGEST_TABLE = 500  # MB
_HEADER_WITHIN = 200  # rows; sound level meters write their settings first
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_table(
    path: Path, expected: Collection[str] = (), sheet: str | None = None
) -> pd.DataFrame:
    """Every cell as text, indexed by line number; `attrs["name"]` is the file's name.

    The header is the row with most of the `expected` column names, under any of their names.
    `attrs["repeated"]` lists the names that several columns with different values have, and
    `attrs["short"]` the lines that have fewer cells than the header.
    """
    path, delimiter = Path(path), ","
    rows: Iterator[Row]
    check_size(path, LARGEST_TABLE)
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        header, rows = _best_sheet(path, sheet, expected)
    else:
        text = _decoded(path)
        header, delimiter = _layout(text, path, expected)
        rows = _rows(text, delimiter, path)
    heading = [row for _, row in itertools.islice(rows, header.start, header.end)]
    width = len(header.names)
    lines, cells, short = [], [], []
    for line, row in rows:
        if row in heading:  # files that were pasted together
            continue
        if len(row) != width:
            if "".join(row[width:]).strip():
                raise _too_many_cells(path, line, delimiter)
            short += [line] * (len(row) < width)
            row = (row + [""] * width)[:width]
        lines.append(line)
        cells.append(row)
    frame = pd.DataFrame(cells, columns=range(width), index=lines, dtype=object)
    frame = _named(frame, header.names)
    frame.attrs.update(name=path.name, short=tuple(short))
    return frame


def _first(rows: Iterable[Row]) -> list[list[str]]:
    return [row for _, row in itertools.islice(rows, _HEADER_WITHIN)]


def _best_sheet(
    path: Path, sheet: str | None, expected: Collection[str]
) -> tuple[Header, Iterator[Row]]:
    """The sheet that is named, or else the one with most of the expected columns."""
    try:
        with zipfile.ZipFile(path) as archive:
            size = sum(entry.file_size for entry in archive.infolist()) / 1e6
        sheets = read_sheets(path, sheet) if size <= LARGEST_TABLE else None
    except OSError as error:
        raise _unreadable(path, error) from None
    except DAMAGED:
        raise InputError(
            tr(
                "{file} is not an Excel workbook, or has a password. Save the table as CSV.",
                file=path.name,
            )
        ) from None
    if sheets is None:
        raise too_large(path.name, size, LARGEST_TABLE)
    if sheet and not sheets:
        raise InputError(
            tr("{file} has no sheet '{sheet}'. Check its name.", file=path.name, sheet=sheet)
        )
    headers = {name: find_header(_first(rows), expected) for name, rows in sheets.items() if rows}
    if not headers:
        raise _empty(path)
    most = max(header.merit[0] for header in headers.values())
    best = [name for name, header in headers.items() if header.merit[0] == most]
    if most and len(best) > 1:
        raise InputError(
            tr(
                "{file} has such a table on each of the sheets {sheets}. Choose one as the layer, "
                "or save it as CSV.",
                file=path.name,
                sheets=", ".join(best),
            )
        )
    return headers[best[0]], iter(sheets[best[0]])


def _empty(path: Path) -> InputError:
    return InputError(tr("{file} is empty. Choose a file that holds a table.", file=path.name))


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(
        tr(
            "{file} cannot be read: {reason}. Close it in other programs, and try again.",
            file=path.name,
            reason=error.strerror,
        )
    )


def check_size(path: Path, megabytes: int) -> None:
    """Refuses a file that is missing or too large, before any of it is read."""
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check its name and folder.", path=path))
    if (size := path.stat().st_size / 1e6) > megabytes:
        raise too_large(path.name, size, megabytes)


def too_large(name: str, size: float, megabytes: int) -> InputError:
    return InputError(
        tr(
            "{file} has {size:,.0f} MB, and the limit is {most:,} MB. Split it, or keep only "
            "the part that you need.",
            file=name,
            size=size,
            most=megabytes,
        )
    )


def marked_encoding(head: bytes) -> str | None:
    """The encoding that the first bytes of a file give away."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if head.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    even, odd = head[:4000:2].count(0), head[1:4000:2].count(0)
    if max(even, odd) > len(head[:4000]) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decoded(path: Path) -> str:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise _unreadable(path, error) from None
    if content.startswith(_WORKBOOKS):
        raise InputError(
            tr("{file} is a workbook or an archive. Save the table as CSV.", file=path.name)
        )
    marked = marked_encoding(content)
    for encoding in [marked] if marked else ["utf-8", "cp932"]:
        with contextlib.suppress(UnicodeDecodeError):
            text = content.decode(encoding).rstrip("\x1a\0")
            if "\0" not in text:
                return text
    raise InputError(
        tr(
            "{file} is not text in UTF-8, UTF-16 or Shift_JIS (CP932). Save it as CSV in UTF-8.",
            file=path.name,
        )
    )


def _rows(text: str, delimiter: str, path: Path, strict: bool = True) -> Iterator[Row]:
    """The rows that are not empty, with their line numbers."""
    lines = io.StringIO(text, newline=None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line, marked = 0, "'" in text
    try:
        for row in reader:
            # A quotation mark that is never closed would swallow the rows after it.
            if strict and reader.line_num > line + 1 and _swallows_rows(row, delimiter):
                raise csv.Error
            line = reader.line_num
            if "".join(row).strip():
                yield line, list(map(unguarded, row)) if marked else row
    except csv.Error:
        if strict:
            raise InputError(
                tr(
                    "{file}, line {line}: a quotation mark is not closed. Close or remove it.",
                    file=path.name,
                    line=line + 1,
                )
            ) from None


def _swallows_rows(row: list[str], delimiter: str) -> bool:
    inner = [line for cell in row for line in cell.split("\n")[1:] if line]
    return any(line.count(delimiter) >= max(len(row) - 1, 1) for line in inner)


def _layout(text: str, path: Path, expected: Collection[str]) -> tuple[Header, str]:
    """The header, and the delimiter."""
    choices = []
    for delimiter in ",\t;|":
        if not (head := _first(_rows(text[:500_000], delimiter, path, strict=False))):
            raise _empty(path)
        choices.append((find_header(head, expected), delimiter))
    return max(choices, key=lambda choice: choice[0].merit)


def _named(frame: pd.DataFrame, header: list[str]) -> pd.DataFrame:
    """With a name of its own for each column; those with neither name nor values are dropped."""
    places: dict[str, int] = {}
    repeated = []
    for place, cell in enumerate(header):
        if (name := as_text(cell)) is None:
            if not "".join(frame[place]).strip():
                continue
            name = f"field_{place + 1}"
        if name in places:
            if not frame[place].equals(frame[places[name]]):
                repeated.append(name)
            name = f"{name}#{place + 1}"
        places[name] = place
    named = frame[list(places.values())].set_axis(list(places), axis=1)
    named.attrs["repeated"] = repeated
    return named


def _too_many_cells(path: Path, line: int, delimiter: str) -> InputError:
    return InputError(
        tr(
            "{file}, line {line} has more cells than the header. Put values that hold "
            "{delimiter!r}, such as 1,200, in quotation marks, or name the extra column.",
            file=path.name,
            line=line,
            delimiter=delimiter,
        )
    )
