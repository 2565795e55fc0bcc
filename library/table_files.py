"""What both front ends need for table files: reading an input, plain cells, and CSV."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ..common.options import POINTS, Input
from ..inputs.sources.point_tables import read_point_table
from ..inputs.tables.typed import read_typed
from ..inputs.tables.values import guarded

_KINDS = {"boolean": "b", "integer": "i", "floating": "f", "mixed-integer-float": "f"}
_TYPES = {"b": bool, "i": int, "f": float, "s": str}


def read_input_table(
    one: Input, path: Path, sheet: str | None, chosen: Mapping[str, str]
) -> pd.DataFrame:
    """A text table or a sheet for this input, given the columns that the user chose."""
    if one.kind == POINTS:
        columns = [chosen[name] for name in one.fields if name in chosen]
        return read_point_table(path, one.role or one.label, sheet, columns)
    return read_typed(path, {name: chosen.get(name, name) for name in one.fields}, sheet)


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


def write_csv(path: Path, table: pd.DataFrame) -> None:
    """With the mark by which Excel knows UTF-8, and no text that it would take for a formula."""
    columns = [
        [cell and guarded(cell) for cell in plain_cells(column)]
        if column_kind(column) == "s"
        else plain_cells(column)
        for _, column in table.items()
    ]
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([guarded(str(name)) for name in table.columns])
        writer.writerows(zip(*columns))
