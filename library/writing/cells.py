"""A frame's columns as plain values, and as rows of SQL."""

from __future__ import annotations

import sqlite3
import struct
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...common.errors import InputError
from ...common.files import cut_short
from ...common.messages import tr
from ...inputs.sources.geopackage import quoted
from ...inputs.sources.rows import as_json

_KINDS = {"boolean": "b", "integer": "i", "floating": "f", "mixed-integer-float": "f"}
_MOST_VALUES = 999  # in one statement, in an older SQLite


def _text(cell: Any) -> str | None:
    if isinstance(cell, (bytes, bytearray)):
        return cell.hex()
    return as_json(cell) if isinstance(cell, (dict, list, np.ndarray)) else str(cell)


_TYPES: dict[str, Any] = {"b": bool, "i": int, "f": float, "s": _text}


def column_kind(column: pd.Series) -> str:
    """b, i, f or s, for boolean, integer, float or text."""
    return _KINDS.get(pd.api.types.infer_dtype(column, skipna=True), "s")


def plain_cells(column: pd.Series, null: Any = None) -> list:
    """Python's own values of the column's kind. Bytes become hexadecimal text."""
    missing = column.isna().to_numpy()
    if column.dtype.kind in "bif" and not missing.any():
        return column.to_numpy().tolist()
    values = column.to_numpy(object, copy=True)
    if column.dtype.kind != "f" and pd.api.types.infer_dtype(column, skipna=True) != "string":
        values[~missing] = list(map(_TYPES[column_kind(column)], values[~missing]))
    values[missing] = null
    return values.tolist()


def plain_number(value: Any) -> Any:
    """Neither QGIS nor JSON takes numpy's numbers, or NaN."""
    value = value.item() if isinstance(value, np.generic) else value
    return None if isinstance(value, float) and not np.isfinite(value) else value


def check_flatgeobuf(path: Path, shapes: Any) -> None:
    """GDAL would leave a row without geometry out of such a file, and not say so."""
    if path.suffix.lower() == ".fgb" and pd.isna(np.asarray(shapes, dtype=object)).any():
        raise InputError(
            tr(
                "{file} would lose the rows that have no geometry. Choose a GeoPackage or CSV.",
                file=path.name,
            )
        )


def check_shapefile_table(path: Path, rows: int) -> None:
    """GDAL reads a shapefile whose .dbf is damaged as if its rows had no values."""
    if path.suffix.lower() != ".shp":
        return
    with path.with_suffix(".dbf").open("rb") as table:
        count, header, record = struct.unpack("<4xIHH", table.read(12).ljust(12, b"\0"))
        if count < rows or not record or table.seek(0, 2) < header + count * record:
            raise cut_short(path)


def insert(database: sqlite3.Connection, name: str, columns: list[np.ndarray]) -> None:
    """Many rows a statement, and only their cells as Python objects at a time."""
    rows, marks = max(_MOST_VALUES // len(columns), 1), f"({','.join('?' * len(columns))})"
    for start in range(0, len(columns[0]), 100 * rows):
        block = np.stack([c[start : start + 100 * rows].astype(object) for c in columns], axis=1)
        for part in np.split(block, range(rows, len(block), rows)):
            statement = f"INSERT INTO {quoted(name)} VALUES {','.join([marks] * len(part))}"  # nosec B608
            database.execute(statement, part.ravel().tolist())
