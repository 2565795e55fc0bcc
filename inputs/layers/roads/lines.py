"""From the user's road lines, and any measurements, to the validated roads."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...fields import MEASUREMENT_FIELDS, POINT_PREFIX
from ...tables.findings import has_errors
from ...tables.table import Table
from ..geometry import POINTS, clean_lines
from ..layer import Layer
from ..overlaps import repeated_roads
from .attributes import (
    drawn_backwards,
    idle_lines,
    in_tunnel,
    minor_without_traffic,
    own_measured,
    read_roads,
    read_sections,
)
from .measurements import (
    MEASURED,
    Candidates,
    Measurements,
    by_line,
    edge_levels,
    read_measurements,
    with_borrowed,
)


def read_road_layer(
    layer: Layer,
    points: gpd.GeoDataFrame | None,
    crs: CRS,
    fields: Mapping[str, str],
    notes: Notes,
) -> gpd.GeoDataFrame:
    table, lines = _open_air(layer, crs, fields, notes)
    sections, own = read_sections(table), own_measured(table)
    near = Candidates(lines, sections, idle_lines(table, own), table.has("width_src"))
    measurements = None if points is None else _points(points, crs, near, fields, notes)

    # Until the roads are read, the levels at the points only mark which periods are measured.
    levels = own
    if measurements:
        levels = _replaced(own, by_line(measurements.section, measurements.levels, sections))
        notes.add(
            Text(
                "{layer}: lines whose own measured level gave way to a measurement point",
                layer=layer.label,
            ),
            (~np.isnan(own) & (levels != own)).any(axis=1).sum(),
        )
    measured = with_borrowed(table, sections, levels)
    notes.add(
        Text("{layer}: sections that borrow another's measurement", layer=layer.label),
        len(set(sections[(np.isnan(levels) & ~np.isnan(measured)).any(axis=1)])),
    )

    idle = minor_without_traffic(table, measured)
    if not idle.all():
        left_out = Text(
            "{layer}: side streets, ramps and paths left out for having no traffic",
            layer=layer.label,
        )
        table.warn(left_out, idle)
        table, lines, sections = table.take(~idle), lines[~idle], sections[~idle]
        own, measured = own[~idle], measured[~idle]

    attributes = read_roads(table, sections, measured, shapely.length(lines))
    lines = np.where(drawn_backwards(table), shapely.reverse(lines), lines)
    roads = gpd.GeoDataFrame(attributes, geometry=lines, crs=crs)
    if measurements and not has_errors(notes):
        levels = _replaced(own, edge_levels(measurements, roads))
        roads[MEASURED] = with_borrowed(table, sections, levels)
    table.warn(
        Text(
            "{layer}: lines that run on top of another. Both are heard, so the same road drawn "
            "twice is 3 dB too loud: delete one",
            layer=layer.label,
        ),
        repeated_roads(lines, roads["road_h"].to_numpy(), roads["oneway"].to_numpy()),
    )
    return roads


def _replaced(levels: np.ndarray, better: np.ndarray) -> np.ndarray:
    return np.where(np.isnan(better), levels, better)


def _open_air(
    layer: Layer, crs: CRS, fields: Mapping[str, str], notes: Notes
) -> tuple[Table, np.ndarray]:
    lines = clean_lines(layer.shapes_in(crs), layer.label, notes, layer.frame)
    rows = np.flatnonzero(pd.notna(lines))
    table = layer.table(rows, fields, notes)
    tunnel = in_tunnel(table)
    notes.add(
        Text("{layer}: tunnels, which neither emit nor are assessed", layer=layer.label),
        tunnel.sum(),
    )
    if tunnel.all():
        raise InputError(
            tr(
                "{layer}: every line is a tunnel or has no length. Give at least one road in "
                "the open air.",
                layer=layer.label,
            )
        )
    return table.take(~tunnel), lines[rows[~tunnel]]


def _points(
    frame: gpd.GeoDataFrame,
    crs: CRS,
    roads: Candidates,
    fields: Mapping[str, str],
    notes: Notes,
) -> Measurements | None:
    layer = Layer.checked(frame, Text("Measurements"), POINTS, notes)
    rows = np.flatnonzero(pd.notna(layer.shapes))
    chosen = {n.removeprefix(POINT_PREFIX): fields[n] for n in MEASUREMENT_FIELDS if n in fields}
    table = layer.table(rows, chosen, notes, POINT_PREFIX)
    found = read_measurements(table, shapely.centroid(layer.shapes_in(crs)[rows]), roads)
    return found if len(found.points) else None
