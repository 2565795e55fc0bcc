"""The buildings that BLDG_ID and AREA choose."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...tables.findings import Findings
from ..buildings import named_ids, read_buildings, read_ids
from ..geometry import POLYGONS, valid_polygons
from ..layer import Layer


def chosen_rows(
    buildings: Layer,
    bldg_id: Any,
    area: pd.DataFrame | None,
    fields: Mapping[str, str],
    notes: Notes,
) -> np.ndarray:
    """The positions of the buildings that either names, rising."""
    has_ids = bool(named_ids(bldg_id, pd.Series(dtype=object)))
    if not has_ids and area is None:
        raise InputError(tr("Choose the buildings to study: give BLDG_ID, or polygons as AREA."))
    rows = _with_ids(buildings, bldg_id, fields, notes) if has_ids else np.zeros(0, dtype=int)
    return rows if area is None else np.union1d(rows, _within(buildings, area, notes))


def _with_ids(
    buildings: Layer, bldg_id: Any, fields: Mapping[str, str], notes: Notes
) -> np.ndarray:
    table = buildings.table(np.arange(len(buildings.shapes)), fields, Notes())
    known = pd.Series([str(one).strip() for one in read_ids(table)], dtype=object)
    wanted = named_ids(bldg_id, known)
    found = known[known.isin(wanted)]
    if missing := sorted(set(wanted) - set(found)):
        raise InputError(
            tr(
                "{layer} has no building with the ID {missing} near the traffic. Its IDs look "
                "like {example}. Check BLDG_ID, or choose their field with BLDG_ID_FIELD.",
                layer=buildings.label,
                missing=", ".join(missing[:5]),
                example=known.iloc[0],
            )
        )
    shared = found[found.duplicated()].unique()
    notes.warn(
        Text(
            "IDs that several footprints have, all of which were studied: {ids}",
            ids=", ".join(shared[:5]),
        ),
        len(shared),
    )
    return found.index.to_numpy()


def _within(buildings: Layer, area: pd.DataFrame, notes: Notes) -> np.ndarray:
    """By one point of each footprint, as in an assessment."""
    layer = Layer.checked(area, Text("Area"), POLYGONS, notes)
    shapes = valid_polygons(layer.shapes_in(buildings.crs), layer.label, notes, layer.frame)
    rows = np.unique(shapely.STRtree(buildings.shapes).query(shapes)[1])
    footprints = valid_polygons(buildings.shapes[rows], buildings.label, Notes())
    inside = shapely.STRtree(shapely.point_on_surface(footprints)).query(shapes, "intersects")[1]
    if not len(inside):
        raise InputError(
            tr(
                "{area} holds the middle of no building of {buildings}. Draw it round whole "
                "buildings, and check its CRS.",
                area=layer.label,
                buildings=buildings.label,
            )
        )
    return rows[np.unique(inside)]


def of_unknown_size(buildings: Layer, rows: np.ndarray, fields: Mapping[str, str]) -> np.ndarray:
    """Those of the rows that state neither floors nor height."""
    # Their faults are reported where the town is read.
    read = read_buildings(buildings.table(rows, fields, Findings()), buildings.shapes[rows])
    return rows[(read["floors_estimated"] & read["height_estimated"]).to_numpy()]
