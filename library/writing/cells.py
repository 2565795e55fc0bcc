"""A frame's columns as plain values."""

from __future__ import annotations

from typing import Any

import pandas as pd

_KINDS = {"boolean": "b", "integer": "i", "floating": "f", "mixed-integer-float": "f"}
_TYPES = {"b": bool, "i": int, "f": float, "s": str}


def column_kind(column: pd.Series) -> str:
    """b, i, f or s, for boolean, integer, float or text."""
    return _KINDS.get(pd.api.types.infer_dtype(column, skipna=True), "s")


def plain_cells(column: pd.Series, null: Any = None) -> list:
    """Python's own values of the column's kind."""
    missing = column.isna().to_numpy()
    if column.dtype.kind in "bif" and not missing.any():
        return column.to_numpy().tolist()
    values = column.to_numpy(object, copy=True)
    if column.dtype.kind != "f" and pd.api.types.infer_dtype(column, skipna=True) != "string":
        values[~missing] = list(map(_TYPES[column_kind(column)], values[~missing]))
    values[missing] = null
    return values.tolist()
