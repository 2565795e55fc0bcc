"""The area type of each building."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ..assessment.plane import shared_area
from ..assessment.settings import AREA_TYPES
from ..common.tables import resource_table
from .table import Table

NOT_ASSESSED = "-"
_TYPES = {name.lower(): name for name in AREA_TYPES}


def own_area_types(table: Table) -> np.ndarray:
    return table.choices("area_type", _TYPES, ", ".join(AREA_TYPES))


def read_zones(table: Table) -> np.ndarray:
    """The area type of each zone; None where it has none."""
    name = next((n for n in ("zone", "area_type", "a29_004") if table.has(n)), None)
    if name is None:
        table.missing("zone")
    zoning = resource_table("zoning.csv")
    meanings = {**_TYPES, **{row["name"]: row["area_type"] for row in zoning}}
    if str(table.column_name(name)).lower() == "a29_004":
        meanings.update({row["a29"]: row["area_type"] for row in zoning})
    return table.choices(name, meanings, ", ".join([*AREA_TYPES, zoning[0]["name"], "…"]))


def area_types_from_zones(
    footprints: np.ndarray, zones: np.ndarray, types: np.ndarray
) -> np.ndarray:
    """The type that covers most of each footprint; None if more of it lies in no zone."""
    zones, types = zones[pd.notna(types)], types[pd.notna(types)]
    zone, building, shared = shared_area(zones, footprints)
    area = shapely.area(footprints)

    # Strictest first, so that it wins a tie.
    names = np.array([*AREA_TYPES, NOT_ASSESSED, None], dtype=object)
    cover = np.zeros((len(footprints), len(names)))
    np.add.at(cover, (building, pd.Index(names[:-1]).get_indexer(types)[zone]), shared)
    cover[:, -1] = area - cover.sum(axis=1)
    return names[(cover / area[:, None]).round(4).argmax(axis=1)]
