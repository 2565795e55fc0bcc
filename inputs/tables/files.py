"""Text tables as people save them."""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import itertools
from collections.abc import Collection, Iterator
from pathlib import Path

import pandas as pd

from ...common.errors import InputError
from ...common.messages import tr
from .columns import name_key, other_names
from .values import as_text

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
LARGEST_TABLE = 500  # MB
_HEADER_WITHIN = 200  # rows; sound level meters write their settings first
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

_Row = tuple[int, list[str]]


def read_table(path: Path, expected: Collection[str] = ()) -> pd.DataFrame:
    """Every cell as text, indexed by line number; `attrs["name"]` is the file's name.

    The header is the row with most of the `expected` column names, under any of their names.
    `attrs["repeated"]` lists the names that several columns with different values have.
    """
    path = Path(path)
    text = _decoded(path)
    delimiter, top = _layout(text, path, expected)
    rows = _rows(text, delimiter, path)
    header = next(itertools.islice(rows, top, None))[1]
    width = len(header)
    lines, cells = [], []
    for line, row in rows:
        if row == header:  # files that were pasted together
            continue
        if len(row) != width:
            if "".join(row[width:]).strip():
                raise _too_many_cells(path, line, delimiter)
            row = (row + [""] * width)[:width]
        lines.append(line)
        cells.append(row)
    frame = _named(pd.DataFrame(cells, columns=range(width), index=lines, dtype=object), header)
    frame.attrs["name"] = path.name
    return frame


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
    check_size(path, LARGEST_TABLE)
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr(
                "{file} cannot be read: {reason}. Close it in other programs, and try again.",
                file=path.name,
                reason=error.strerror,
            )
        ) from None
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


def _rows(text: str, delimiter: str, path: Path, strict: bool = True) -> Iterator[_Row]:
    """The rows that are not empty, with their line numbers."""
    lines = io.StringIO(text, newline=None)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    line = 0
    try:
        for row in reader:
            # A quotation mark that is never closed would swallow the rows after it.
            if strict and reader.line_num > line + 1 and _swallows_rows(row, delimiter):
                raise csv.Error
            line = reader.line_num
            if "".join(row).strip():
                yield line, row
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


def _layout(text: str, path: Path, expected: Collection[str]) -> tuple[str, int]:
    """The delimiter, and the place of the header among the rows."""
    wanted = {key for name in expected for key in (name_key(name), *other_names(name))} - {""}
    choices = []
    for delimiter in ",\t;|":
        rows = _rows(text[:500_000], delimiter, path, strict=False)
        head = [row for _, row in itertools.islice(rows, _HEADER_WITHIN)]
        if not head:
            raise InputError(
                tr("{file} is empty. Choose a file that holds a table.", file=path.name)
            )
        filled = [sum(bool(cell.strip()) for cell in row) for row in head]
        usual = sorted(filled)[len(filled) // 2]
        known = [len(wanted.intersection(map(name_key, row))) if wanted else 0 for row in head]
        # Where no name is known, a title is told by being narrower than the table.
        wide = [count >= min(usual, 2) and 2 * count > usual for count in filled]
        top = max(range(len(head)), key=lambda i: (known[i], wide[i], known[i] and filled[i]))
        choices.append(((known[top], min(filled[top], usual), filled[top]), delimiter, top))
    return max(choices, key=lambda choice: choice[0])[1:]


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
