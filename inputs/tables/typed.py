"""Gives the columns of a text table their types, for passing them on to an output."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from pathlib import Path

import pandas as pd

from .columns import columns_named
from .files import read_table

# No leading zero, sign or exponent that would be lost, and no more digits than a float holds.
_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?")
_NEVER_NUMBERS = {"site", "track", "date", "time"}


def typed(frame: pd.DataFrame, as_written: Collection[str] = ()) -> pd.DataFrame:
    """Columns of plain numbers become numeric, and blank cells null. Codes stay as they are.

    >>> typed(pd.DataFrame({"code": ["007", "12"], "level": ["70.5", "68"]})).values.tolist()
    [['007', 70.5], ['12', 68.0]]
    """
    result = frame.copy()
    for name, column in frame.items():
        cells = {cell: cell.strip() for cell in column.unique()}
        texts = set(cells.values()) - {""}
        if texts and name not in as_written and all(map(_NUMBER.fullmatch, texts)):
            numbers = column.map({c: float(t or "nan") for c, t in cells.items()}).astype(float)
            whole = not any("." in text for text in texts)
            if not _merges_codes(texts):
                result[name] = numbers.astype("Int64") if whole else numbers
                continue
        if "" in cells.values():
            result[name] = column.astype(object).where(column.str.strip() != "", None)
    return result


def _merges_codes(texts: set[str]) -> bool:
    """Whether 1.1 and 1.10 both occur, as section numbers do."""
    decimals = [text for text in texts if "." in text and not float(text).is_integer()]
    return len(set(map(float, decimals))) < len(decimals)


def read_typed(path: Path, chosen: Mapping[str, str], sheet: str | None = None) -> pd.DataFrame:
    """A text table or sheet in which the columns `chosen` for some fields are expected."""
    frame = read_table(path, list(chosen.values()), sheet).rename(columns={"geometry": "geometry_"})
    codes = [chosen[name] for name in chosen.keys() & _NEVER_NUMBERS]
    return typed(frame, [column for name in codes for column in columns_named(frame.columns, name)])
