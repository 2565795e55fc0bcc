"""CSV that Excel opens right."""

from __future__ import annotations

import csv
from pathlib import Path

import pandas as pd

from ...inputs.tables.values import guarded
from .cells import column_kind, plain_cells


def write_csv(path: Path, table: pd.DataFrame, encoding: str = "utf-8") -> None:
    """With the mark by which Excel knows UTF-8, and no text that it would take for a formula."""
    columns = [
        [cell and guarded(cell) for cell in plain_cells(column)]
        if column_kind(column) == "s"
        else plain_cells(column)
        for _, column in table.items()
    ]
    with path.open("w", encoding=encoding.replace("utf-8", "utf-8-sig"), newline="") as file:
        writer = csv.writer(file)
        writer.writerow([guarded(str(name)) for name in table.columns])
        writer.writerows(zip(*columns))
