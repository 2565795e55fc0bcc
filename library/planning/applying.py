"""The user's own layers with a plan's measures written into them."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.planning.offers import POROUS, SPEED, WALL, Offers
from ...assessment.roads.works import FORMER
from ...assessment.town.area import as_one, split_at_border
from ...common.messages import Text
from ...common.notes import Notes
from ...inputs.given import Layers
from ...inputs.layers.barriers import barrier_layer, prefixed_table
from ...inputs.layers.geometry import LINES
from ...inputs.layers.layer import Layer
from ...inputs.layers.roads.attributes import in_tunnel
from ...inputs.sources import osm
from ...inputs.tables.table import Table
from ...inputs.tables.values import as_text
from ..mapping.study import Study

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


def roads_after(study: Study, offers: Offers, chosen: np.ndarray) -> gpd.GeoDataFrame:
    """Changed in the columns that were read, so that the same choice of fields reads them again."""
    layers = study.layers
    roads, table, before = layers.roads.copy(), _roads(layers)[1], offers.scene.network.roads
    after, touched = offers.roads_of(chosen), np.zeros(len(before), dtype=bool)
    is_measured = before[["meas_d", "meas_n"]].notna().any(axis=None)
    for name, kind in _CHANGED_BY.items():
        changed = offers.changed(kind, chosen[offers.slots(kind)][offers.stretch])
        changed[changed] = ~before.index[changed].duplicated()
        touched |= changed
        _write(roads, table, name, after[name][changed].dropna())
        if is_measured:  # what an earlier plan noted stays
            blank = pd.Series(pd.isna(table.texts(FORMER[name])), roads.index)[before.index]
            _write(roads, table, FORMER[name], before[name][changed & blank.to_numpy()].dropna())
    kept, unchanged = np.ones(len(roads), dtype=bool), layers.roads.copy()
    if _SHOWN in roads:
        # The selection is gone once the layer is written, so the layer must say what it meant.
        marked, shown = table.booleans("assessed"), (roads[_SHOWN] == "yes").to_numpy()
        for frame in (roads, unchanged):
            del frame[_SHOWN]
            frame[_column(frame, table, "assessed")] = shown & (
                pd.isna(marked) | marked.astype(bool)
            )
        kept = shown | roads.index.isin(before.index)
    if "in_area" not in before:
        return roads[kept]
    leaving = before.index[touched].intersection(before.index[~before["in_area"].to_numpy(bool)])
    return _cut_at_border(study, roads[kept], unchanged.loc[leaving])


def _cut_at_border(
    study: Study, roads: gpd.GeoDataFrame, leaving: gpd.GeoDataFrame
) -> gpd.GeoDataFrame:
    """Changed lines end at the border. What is `leaving` the area follows, as it was before."""
    if not len(leaving):
        return roads
    layer, metric = _roads(study.layers)[0], study.town.roads.crs
    lines = layer.shapes_in(metric)[study.layers.roads.index.get_indexer(leaving.index)]
    inside, outside = (
        list(gpd.GeoSeries(list(map(as_one, side)), crs=metric).to_crs(layer.crs))
        for side in zip(*(split_at_border(line, study.town.area) for line in lines))
    )
    shapes = np.array(roads.geometry)
    shapes[roads.index.get_indexer(leaving.index)] = inside
    added = np.arange(1, len(leaving) + 1)
    if pd.api.types.is_integer_dtype(leaving.index):
        leaving = leaving.set_axis(study.layers.roads.index.max() + added)
    else:
        leaving = leaving.set_axis([f"{label}+" for label in leaving.index])
    for own in (c for c in roads.select_dtypes("number") if str(c).lower() == "fid"):
        leaving = leaving.assign(**{own: roads[own].max() + added})  # a GeoPackage's own numbers
    whole = pd.concat([roads, leaving])
    whole[roads.geometry.name] = gpd.array.from_shapely([*shapes, *outside], roads.crs)
    table = _roads(study.layers)[1]
    for name in (*_CHANGED_BY, *FORMER.values()):  # so that each column has one type again
        if (column := _column(whole, table, name)) in whole:
            _write(whole, table, name, whole[column].dropna())
    return whole


def barriers_after(study: Study, offers: Offers, chosen: np.ndarray) -> gpd.GeoDataFrame:
    """Those that stand, and then the plan's."""
    layers, options = study.layers, chosen[offers.slots(WALL)]
    sites = offers.sites.take(options > 0)
    new = pd.DataFrame(
        {
            "section": pd.Series(offers.scene.network.roads["section"].to_numpy()[sites.line]),
            "height": offers.values[WALL][options[options > 0]] + sites.foot,
            "foot_h": sites.foot,
            "planned": np.ones(len(sites), dtype=bool),
        }
    )
    shapes, given = gpd.GeoSeries(sites.shape, crs=study.town.roads.crs), layers.barriers
    field = layers.barrier_height_field
    if given is None or not len(given):
        crs = _roads(layers)[0].crs
        new = new.rename(columns={"height": field or "height"})
        return gpd.GeoDataFrame(new, geometry=shapes.to_crs(crs))

    layer = barrier_layer(given, Notes())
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
