"""Cell values as people type them."""

from __future__ import annotations

import re
import unicodedata
from typing import Any

import numpy as np
import pandas as pd

from .encoding import decoded, likely_encoding

_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?")
_INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060]")
_CONTROL = re.compile("[\x80-\x9f]")
_MINUS = re.compile("^[−‐‑–—―ー▲△]")
_CODE = re.compile(r"0*(\d+)(\.0*)?(\s*[:_ ]\s*\D.*)?")
_SPELLINGS = {
    "db": ("db(a)", "dba", "デシベル"),
    "km/h": ("km/時", "kph", "kmh", "キロ"),
    "m": ("メートル",),
    "台": ("台/時", "台/h"),
}
# What spreadsheets, statistics packages and printed tables put where there is no value.
_NO_VALUE = {"-", "--", "---", "na", "n/a", "#n/a", "nan", "null", "none", "欠測", "不明"}
_NO_VALUE |= {"未測定", "測定なし"}
_FORMULA = re.compile("'*[-=+@\t\r＝＋－＠].", re.DOTALL)


def as_text(value: Any) -> str | None:
    """The value as it would be shown, trimmed; None if it is null or blank."""
    if not isinstance(value, str):
        if not isinstance(value, (list, tuple, np.ndarray)) and pd.isna(value):
            return None
        if isinstance(value, (float, np.floating)) and float(value).is_integer():
            value = int(value)
    text = str(value)
    return (text if text.isascii() else _INVISIBLE.sub("", _unscrambled(text))).strip() or None


def _unscrambled(text: str) -> str:
    """Japanese that was read as Latin-1, as from a shapefile without a .cpg, is put right."""
    if _CONTROL.search(text) and max(text) <= "\xff":
        cell = text.encode("latin-1")
        if encoding := likely_encoding([cell]):
            return decoded(cell, encoding)
    return text


def is_garbled(value: Any) -> bool:
    """Whether characters were lost by reading the text in the wrong encoding."""
    return isinstance(value, str) and "\ufffd" in value


def folded(value: Any) -> str | None:
    """Text for comparing: without differences of letter case and character width."""
    text = as_text(value)
    return None if text is None else unicodedata.normalize("NFKC", text).strip().lower()


def as_code(value: Any) -> str | None:
    """Like `folded`, but a numeric code loses its padding and any label after it.

    >>> as_code("０３"), as_code("3.0"), as_code("3：一般国道"), as_code("Dense")
    ('3', '3', '3', 'dense')
    """
    text = folded(value)
    found = _CODE.fullmatch(text or "")
    return found[1] if found else text


def as_number(value: Any, unit: str = "") -> float:
    """NaN if the value is null or blank; ValueError unless it is plainly one number.

    >>> as_number(" １,２００ "), as_number("12%", unit="%")
    (1200.0, 12.0)
    """
    if isinstance(value, str) and _PLAIN.fullmatch(value):
        return float(value)
    text = folded(value)
    if text is None or (text := _MINUS.sub("-", text)) in _NO_VALUE:
        return np.nan
    unit = unit.lower()
    written = next((u for u in (*_SPELLINGS.get(unit, ()), unit) if text.endswith(u)), "")
    text = text.removesuffix(written).removeprefix("'").strip()
    if _GROUPED.fullmatch(text):
        text = text.replace(",", "")
    if not _PLAIN.fullmatch(text):
        raise ValueError(value)
    return float(text)


def guarded(text: str) -> str:
    """For a CSV file: behind an apostrophe if a spreadsheet would take it for a formula.

    >>> guarded("=1+1"), guarded("-5"), unguarded(guarded("'=1"))
    ("'=1+1", '-5', "'=1")
    """
    return f"'{text}" if _FORMULA.match(text) and not _PLAIN.fullmatch(text) else text


def unguarded(cell: Any) -> Any:
    marked = isinstance(cell, str) and cell.startswith("'") and guarded(cell[1:]) == cell
    return cell[1:] if marked else cell
