"""Barriers: lines, or the outlines of polygons, with the height of their top."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.geometry.plane import polygonal
from ...assessment.settings import WALL_ABSORPTION
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..tables.table import Table, layer_label
from .geometry import LINES, POLYGONS, within_reach
from .layer import Layer


def read_barriers(
    frame: gpd.GeoDataFrame, roads: gpd.GeoDataFrame, reach: float, field: str | None, notes: Notes
) -> pd.DataFrame | None:
    """`height`, `foot_h`, `planned`, `absorb` and `geometry`, in the roads' CRS; None if empty."""
    if not len(frame):
        notes.warn(
            Text("The barrier layer has no features")
            .plainly("The data on noise barriers are empty")
            .remedied("Check the layer and its filter")
        )
        return None
    layer = barrier_layer(frame, notes)
    lines = layer.shapes_in(roads.crs)
    rows = np.flatnonzero(shapely.length(lines) > 0)
    table = prefixed_table(layer, rows, "barrier", {"height": field}, notes)
    height = table.numbers("barrier_height", 0, 100, unit="m")
    table.refuse(
        "barrier_height", np.isnan(height), tr("give the height of the top above the ground.")
    )
    foot = np.nan_to_num(table.numbers("foot_h", 0, 100, unit="m"))
    table.refuse(
        "barrier_height",
        (foot > 0) & (height < foot),
        tr("the top lies below 'foot_h'. Give both heights above the ground."),
    )
    planned = table.booleans("planned").astype(bool)
    near = within_reach(lines[rows], np.asarray(roads.geometry), roads["edge"].to_numpy() + reach)
    notes.warn(
        Text(
            "{layer}: lines too far from every road to have an effect",
            layer=layer.label,
        )
        .plainly("Some noise barriers in the data are too far from every road to have an effect")
        .remedied("Check their place and CRS"),
        (~near).sum(),
    )
    columns = {"height": height, "foot_h": foot, "planned": planned, "geometry": lines[rows]}
    columns["absorb"] = np.nan_to_num(table.numbers("absorb", 0, 1), nan=WALL_ABSORPTION)
    return pd.DataFrame({name: values[near] for name, values in columns.items()})


def barrier_layer(frame: gpd.GeoDataFrame, notes: Notes) -> Layer:
    """Of lines only. A polygon is a screen or a bank with a flat top, whose edge is its outline."""
    role = Text("Barriers")
    shapes = np.array(getattr(frame, "geometry", []), dtype=object)
    if (areas := shapely.get_dimensions(shapes) == POLYGONS).any():
        shapes[areas] = shapely.boundary(polygonal(shapes[areas]))
        attrs, frame = frame.attrs, frame.copy()
        frame[frame.geometry.name] = gpd.array.GeometryArray(shapes, frame.crs)
        frame.attrs = attrs
        text = Text(
            "{layer}: polygons read as their outlines", layer=layer_label(role, frame)
        ).operator_only()
        notes.add(text, areas.sum())
    return Layer.checked(frame, role, LINES, notes)


def prefixed_table(
    layer: Layer, rows: np.ndarray, prefix: str, chosen: Mapping[str, str | None], notes: Notes
) -> Table:
    """For fields whose default names other layers have too: `height` becomes `barrier_height`,
    so that a message names the parameter BARRIER_HEIGHT_FIELD."""
    plain = layer.table(rows, {}, notes, f"{prefix}_")
    columns = {
        f"{prefix}_{name}": column or plain.column_name(name) for name, column in chosen.items()
    }
    return layer.table(rows, {name: column for name, column in columns.items() if column}, notes)
