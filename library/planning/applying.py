"""The user's own layers with a plan's measures written into them."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.planning.offers import POROUS, SPEED, WALL, Offers
from ...assessment.roads.works import FORMER
from ...common.messages import Text
from ...common.notes import Notes
from ...inputs.given import Layers
from ...inputs.layers.barriers import prefixed_table
from ...inputs.layers.geometry import LINES
from ...inputs.layers.layer import Layer
from ...inputs.layers.roads.attributes import in_tunnel
from ...inputs.sources import osm
from ...inputs.tables.table import Table
from ...inputs.tables.values import as_text
from ..mapping.scenes import Prepared

_SHOWN = "_shown"  # from QGIS, where only some of a layer's roads were chosen
_CHANGED_BY = {"pavement": POROUS, "pave_age": POROUS, "speed_d": SPEED, "speed_n": SPEED}


def side_streets(layers: Layers, heard: gpd.GeoDataFrame) -> np.ndarray:
    """The lines that are not heard, but whose junctions a wall must leave open all the same."""
    layer, table = _roads(layers)
    shapes = layer.shapes_in(heard.crs)
    others = ~layers.roads.index.isin(heard.index) & (shapely.length(shapes) > 0)
    rest = table.take(others)
    return shapes[others][~in_tunnel(rest) & ~osm.not_roads(rest)]


def _roads(layers: Layers) -> tuple[Layer, Table]:
    layer = Layer.checked(layers.roads, Text("Roads"), LINES, Notes())
    return layer, layer.table(np.arange(len(layers.roads)), layers.chosen, Notes())


def roads_after(layers: Layers, offers: Offers, chosen: np.ndarray) -> gpd.GeoDataFrame:
    """Changed in the columns that were read, so that the same choice of fields reads them again."""
    roads, table, before = layers.roads.copy(), _roads(layers)[1], offers.scene.network.roads
    after, first_part = offers.roads_of(chosen), ~before.index.duplicated()
    is_measured = before[["meas_d", "meas_n"]].notna().any(axis=None)
    for name, kind in _CHANGED_BY.items():
        changed = offers.changed(kind, chosen[offers.slots(kind)][offers.stretch]) & first_part
        _write(roads, table, name, after[name][changed].dropna())
        if is_measured:  # what an earlier plan noted stays
            blank = pd.Series(pd.isna(table.texts(FORMER[name])), roads.index)[before.index]
            _write(roads, table, FORMER[name], before[name][changed & blank.to_numpy()].dropna())
    if _SHOWN not in roads:
        return roads
    # The selection is gone once the layer is written, so the layer must say what it meant.
    marked, shown = table.booleans("assessed"), (roads.pop(_SHOWN) == "yes").to_numpy()
    roads[_column(roads, table, "assessed")] = shown & (pd.isna(marked) | marked.astype(bool))
    return roads[shown | roads.index.isin(before.index)]


def barriers_after(ready: Prepared, offers: Offers, chosen: np.ndarray) -> gpd.GeoDataFrame:
    """Those that stand, and then the plan's."""
    layers, options = ready.layers, chosen[offers.slots(WALL)]
    sites = offers.sites.take(options > 0)
    new = pd.DataFrame(
        {
            "section": pd.Series(offers.scene.network.roads["section"].to_numpy()[sites.line]),
            "height": offers.values[WALL][options[options > 0]] + sites.foot,
            "foot_h": sites.foot,
            "planned": np.ones(len(sites), dtype=bool),
        }
    )
    shapes, given = gpd.GeoSeries(sites.shape, crs=ready.town.roads.crs), layers.barriers
    field = layers.barrier_height_field
    if given is None or not len(given):
        crs = _roads(layers)[0].crs
        new = new.rename(columns={"height": field or "height"})
        return gpd.GeoDataFrame(new, geometry=shapes.to_crs(crs))

    layer = Layer.checked(given, Text("Barriers"), LINES, Notes())
    table = prefixed_table(layer, np.arange(len(given)), "barrier", {"height": field}, Notes())
    # A GeoPackage's own numbers would be missing for the new lines.
    own = [c for c in given.columns if c != given.geometry.name and str(c).lower() != "fid"]
    result = pd.DataFrame(given[own]).reset_index(drop=True)
    result = result.reindex(range(len(given) + len(new)))
    new.index += len(given)
    table.chosen = {**table.chosen, "height": table.column_name("barrier_height") or "height"}
    for name in new:
        _write(result, table, name, new[name])
    return gpd.GeoDataFrame(
        result, geometry=[*layer.shapes, *shapes.to_crs(layer.crs)], crs=layer.crs
    )


def _column(frame: pd.DataFrame, table: Table, name: str) -> str:
    """The one that is read as a field. A tag that was packed with others gives way to a new one."""
    column = table.column_name(name)
    return column if column is not None and column in frame else name


def _write(frame: pd.DataFrame, table: Table, name: str, values: pd.Series) -> None:
    """Into some rows, by their index. A column holds numbers only if all its values are."""
    if not len(values):
        return
    column = _column(frame, table, name)
    cells = (
        frame[column].astype(object) if column in frame else pd.Series(None, frame.index, object)
    )
    cells = cells.where(cells.notna(), None)
    cells[values.index] = values.astype(object)
    kind = pd.api.types.infer_dtype(cells)
    if kind == "boolean":
        frame[column] = cells.astype("boolean")
    elif kind in ("integer", "floating", "mixed-integer-float"):
        frame[column] = cells.astype(float)
    else:
        frame[column] = pd.Series([as_text(cell) for cell in cells], frame.index, dtype=object)
