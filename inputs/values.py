"""Cell values as people type them."""

from __future__ import annotations

import re
import unicodedata
from typing import Any

import numpy as np
import pandas as pd

_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?")


def as_text(value: Any) -> str | None:
    """The value as it would be shown, trimmed; None if it is null or blank."""
    if not isinstance(value, (list, tuple, np.ndarray)) and pd.isna(value):
        return None
    if isinstance(value, (float, np.floating)) and float(value).is_integer():
        value = int(value)
    return str(value).strip() or None


def folded(value: Any) -> str | None:
    """Text for comparing: without differences of letter case and character width."""
    text = as_text(value)
    return None if text is None else unicodedata.normalize("NFKC", text).strip().lower()


def as_number(value: Any, unit: str = "") -> float:
    """NaN if the value is null or blank; ValueError unless it is plainly one number.

    >>> as_number(" １,２００ "), as_number("12%", unit="%")
    (1200.0, 12.0)
    """
    text = folded(value)
    if text is None:
        return np.nan
    text = text.replace("−", "-").removesuffix(unit.lower()).strip()
    if _GROUPED.fullmatch(text):
        text = text.replace(",", "")
    if not _PLAIN.fullmatch(text):
        raise ValueError(value)
    return float(text)
