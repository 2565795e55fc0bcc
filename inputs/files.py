"""Text tables as people save them."""

from __future__ import annotations

import codecs
import csv
import io
from collections.abc import Collection
from pathlib import Path

import pandas as pd

from ..common.errors import InputError
from ..common.messages import tr
from .values import folded

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")


def read_table(path: Path, expected: Collection[str] = ()) -> pd.DataFrame:
    """Every cell as text, indexed by line number; `attrs["name"]` is the file's name.

    The header is the first row with one of the `expected` column names, or else the first row.
    """
    text = _decoded(path)
    delimiter = max(",\t;", key=text[:10_000].count)
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter)
    rows = [(reader.line_num, row) for row in reader if any(cell.strip() for cell in row)]
    if not rows:
        raise InputError(tr("{file} is empty. Choose a file that holds a table.", file=path.name))
    wanted = {folded(name) for name in expected}
    top = next((i for i, (_, row) in enumerate(rows[:50]) if wanted & set(map(folded, row))), 0)
    header = [name.strip() for name in rows[top][1]]
    body = rows[top + 1 :]
    cells = [(row + [""] * len(header))[: len(header)] for _, row in body]
    frame = pd.DataFrame(cells, columns=header, index=[line for line, _ in body], dtype=object)
    frame.attrs["name"] = path.name
    return frame


def _decoded(path: Path) -> str:
    content = path.read_bytes()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp932")
