"""The building table: every field checked, every default filled in."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ..assessment.settings import FLOOR_HEIGHT
from ..common.messages import Text
from ..common.tables import resource_table
from .table import Table
from .values import as_text, folded

SMALLEST_HOME = 20.0  # m² of footprint
ROOF = 1.0  # m above the top floor, so that two floors are 7 m


def read_buildings(table: Table, footprints: np.ndarray) -> pd.DataFrame:
    """`bldg_id`, `dwellings`, `floors` and `height`, for footprints in metres."""
    floors = table.numbers("floors", 0, 200, whole=True, blanks=(0, 9999))
    height = table.numbers("height", 0, 1000, unit="m", blanks=(0, -9999))
    known = ~(np.isnan(floors) & np.isnan(height))
    from_height = np.maximum(np.floor((height - ROOF) / FLOOR_HEIGHT + 0.5), 1)
    floors = table.filled("floors", floors, from_height, Text("an estimate from the height"), known)
    floors = table.filled("floors", floors, 2, Text("2 floors and a height of 7 m"))
    from_floors = FLOOR_HEIGHT * floors + ROOF
    height = table.filled("height", height, from_floors, Text("3 m × floors + 1 m"), known)
    return pd.DataFrame(
        {
            "bldg_id": _identifiers(table),
            "dwellings": _dwellings(table, shapely.area(footprints)),
            "floors": floors.astype(int),
            "height": height,
        },
        index=table.frame.index,
    )


def _identifiers(table: Table) -> np.ndarray:
    column, numbers = table.column_name("bldg_id"), table.frame.index.to_numpy()
    given = np.full(len(table), None) if column is None else table.frame[column].to_numpy(object)
    identifiers = table.filled("bldg_id", given, numbers.astype(object), Text("the feature number"))
    kind = pd.api.types.infer_dtype(identifiers)
    if kind == "integer":
        return identifiers.astype(np.int64)
    if kind == "string":
        return identifiers
    return np.array([as_text(value) for value in identifiers], dtype=object)


def _dwellings(table: Table, area: np.ndarray) -> np.ndarray:
    uses = resource_table("building_uses.csv")
    kinds = {row[key]: row["kind"] for row in uses for key in ("code", "label")}
    kind = table.converted("use", lambda value: kinds.get(folded(value) or "", "unknown"))
    known = kind != "unknown"
    dwellings = table.numbers("dwellings", 0, 10_000, unit="戸", whole=True)
    from_use = np.where(known, kind != "other", np.nan)
    dwellings = table.filled("dwellings", dwellings, from_use, Text("the building's use"), known)
    usual = Text("1 dwelling (0 for a footprint under 20 m²)")
    return table.filled("dwellings", dwellings, area.round(2) >= SMALLEST_HOME, usual).astype(int)
