"""What `preparebuildings` derived, kept beside it so that later edits can be told from it."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import pandas as pd

from ..tables.table import Table
from ..tables.values import as_text

FIELD = "derived"
_NAMES = ("dwellings", "kind", "floors", "height", "area")
_RECORD = re.compile(
    r"(?:(\d+) dwellings, )?(\w+), (\d+) floors, (\d+(?:\.\d+)?) m, (\d+(?:\.\d+)?) m2"
)


def records(buildings: pd.DataFrame, area: np.ndarray) -> list[str]:
    """For the table of `read_buildings`. Dwellings that were given are left out."""
    columns = (buildings[name].tolist() for name in ("derived", *_NAMES[:-1]))
    return [
        f"{dwellings} dwellings, " * derived
        + f"{kind}, {floors} floors, {height:.2f} m, {footprint:.1f} m2"
        for derived, dwellings, kind, floors, height, footprint in zip(*columns, area.tolist())
    ]


def read_records(table: Table) -> dict[str, np.ndarray]:
    """`dwellings`, `kind`, `floors`, `height` and `area` as they were written; else null."""

    def parsed(value: Any) -> tuple:
        found = _RECORD.fullmatch(as_text(value) or "")
        return found.groups() if found else (None,) * len(_NAMES)

    if not table.has(FIELD):
        return dict.fromkeys(_NAMES, np.full(len(table), np.nan))
    found = pd.DataFrame(list(map(parsed, table.texts(FIELD))), columns=_NAMES, dtype=object)
    return {n: found[n].to_numpy(object if n == "kind" else float, na_value=np.nan) for n in _NAMES}
