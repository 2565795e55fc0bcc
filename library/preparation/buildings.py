"""Building fields from the attributes of the public sources."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.buildings import ESTIMATED, REMOVED
from ...inputs.layers.corrections import read_corrections
from ...inputs.layers.crs import metric_crs
from ...inputs.layers.geometry import POLYGONS, valid_polygons
from ...inputs.layers.layer import Layer
from ...inputs.layers.occupants import (
    SHARED,
    read_homes,
    standing,
    warn_of_doubts,
    with_occupants,
    without_occupants,
)
from ...inputs.layers.sharing import shared_households
from ...inputs.layers.zones import NOT_ASSESSED
from ...inputs.sources import derived
from ...inputs.town import area_types
from ..job import described
from ..outcome import PreparedLayer
from .jobs import PREPARE_BUILDINGS


@described(PREPARE_BUILDINGS)
def prepare_buildings(
    buildings: gpd.GeoDataFrame,
    zones: gpd.GeoDataFrame | None = None,
    *,
    runner: Runner | None = None,
    **options: Any,
) -> PreparedLayer:
    """Every building, with the fields that `assess` would derive; the result's `output` has them.

    `flags` says which values are estimates, and which features the assessment leaves out.
    `basis` says whether the dwellings are counted, shared from `households`, or guessed.
    `derived` records them, so that they follow a later edit of the use, floors or outline.
    """
    notes, runner, layers = Notes(), runner or Runner(), Layers(None, buildings, zones, **options)
    layer = Layer.checked(buildings, Text("Buildings"), POLYGONS, notes)
    crs = metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, notes)
    rows = np.flatnonzero(pd.notna(layer.shapes))
    footprints = valid_polygons(
        layer.shapes_in(crs)[rows], layer.label, notes, buildings.iloc[rows]
    )
    rows, footprints = rows[pd.notna(footprints)], footprints[pd.notna(footprints)]
    if not len(rows):
        raise InputError(tr("{layer} has no polygon with an area.", layer=layer.label))
    runner.report(0.4)

    table = layer.table(rows, layers.chosen, notes)
    corrections = read_corrections(layer, layers, crs, notes)
    corrected = corrections.of(rows)
    notes.warn(
        Text(
            "Corrected receivers, which a layer of buildings cannot hold. Give CORRECTIONS to "
            "the assessment too"
        ).operator_only(),
        corrected["receiver"].notna().sum(),
    )
    read = read_homes(table, footprints, layers, corrected).set_axis(rows)
    kept, shares = standing(read, footprints), None
    if layers.households is not None:
        shares = shared_households(layer, layers, corrections, notes).iloc[rows]
    read = with_occupants(table, read, shares)
    warn_of_doubts(table, read, footprints, kept)
    runner.report(0.8)
    area_type = area_types(table, layers, footprints, crs, corrected)
    read = without_occupants(read, ~kept | (area_type == NOT_ASSESSED))
    read["derived"] &= (kept | ~read["walls"]) & (area_type != NOT_ASSESSED)  # these stay empty
    marks = {
        ESTIMATED: read["estimated"],
        "dwellings_shared": read["basis"] == SHARED,
        "use_unknown": read["use_unknown"],
        "floors_estimated": read["floors_estimated"],
        "height_estimated": read["height_estimated"],
        "no_walls": ~read["walls"] & ~read["removed"],
        "corrected": read["corrected"],
        REMOVED: read["removed"],
        "copy": read["walls"] & ~kept,
        "industrial": area_type == NOT_ASSESSED,
    }
    flags = np.full(len(read), "", dtype=object)
    for name, where in marks.items():
        flags[np.asarray(where)] += f",{name}"
    added = read[["bldg_id", "dwellings", "use", "floors", "height"]].assign(
        area_type=np.where(marks["industrial"], None, area_type),
        flags=[text[1:] for text in flags],
        people=read["people"],
        basis=read["basis"],
        derived=derived.records(read, shapely.area(footprints)),
    )
    added = added.astype(dict.fromkeys(added.select_dtypes("integer"), "Int64"))
    added = added.reindex(range(len(buildings))).set_axis(buildings.index)
    added = added.fillna({"dwellings": 0, "flags": "no_geometry"})
    numbers = {"buildings": len(added), "dwellings": int(added["dwellings"].sum())}
    return PreparedLayer(buildings, added, notes, numbers)
