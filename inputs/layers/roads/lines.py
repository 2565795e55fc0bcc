"""From the user's road lines, and any measurements, to the validated roads."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ....assessment.settings import PERIODS
from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...fields import MEASUREMENT_FIELDS, POINT_PREFIX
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
from .choice import are_assessed, are_heard
from .measurements import (
    Candidates,
    Measurements,
    as_when_measured,
    by_line,
    measuring_units,
    read_measurements,
    with_borrowed,
)
from .structure import with_corrections, with_structure


def read_road_layer(
    layer: Layer,
    points: gpd.GeoDataFrame | None,
    crs: CRS,
    fields: Mapping[str, str],
    notes: Notes,
    on_terrain: bool = False,
    year: int | None = None,
) -> gpd.GeoDataFrame:
    """Beside the road fields, the table has what measurements need:

    `unit` is the stretch for which a point speaks, and `microphones` its points. `meas_*` only
    marks a period as measured where `points_*` names the section whose points set the level.
    `lender_*` names the section whose level is borrowed. Measurements after `year` are left out.
    """
    table, lines = _open_air(layer, crs, fields, notes)
    sections, own = read_sections(table), own_measured(table)
    units = sections if points is None else measuring_units(table, lines, sections)
    near = Candidates(lines, sections, units, idle_lines(table, own), table.has("width_src"))
    measurements = None if points is None else _points(points, crs, near, fields, notes, year)

    levels, at_points = own, np.full(own.shape, np.nan)
    if measurements:
        at_points = by_line(measurements.unit, measurements.levels, units)
        levels = np.where(np.isnan(at_points), own, at_points)
        notes.add(
            Text(
                "{layer}: sections whose level a measurement sets", layer=measurements.table.layer
            ).plainly("The levels of some sections are set by their measurements"),
            len(set(measurements.unit)),
        )
        notes.add(
            Text(
                "{layer}: lines whose own measured level gave way to a measurement point",
                layer=layer.label,
            ).plainly(
                "Where a road has both a level of its own and a measuring point, the point was used"
            ),
            (~np.isnan(own) & (levels != own)).any(axis=1).sum(),
        )
    measured, origin = with_borrowed(table, sections, levels)
    lender = np.where(np.isnan(levels), origin, None)
    for period, known in enumerate(~np.isnan(at_points.T)):
        origin[~pd.Series(origin[:, period]).isin(sections[known]), period] = None
    notes.add(
        Text("{layer}: sections that borrow another's measurement", layer=layer.label).plainly(
            "Some sections take the level measured on another section"
        ),
        len(set(sections[(np.isnan(levels) & ~np.isnan(measured)).any(axis=1)])),
    )

    idle = minor_without_traffic(table, measured)
    if not idle.all():
        left_out = Text(
            "{layer}: side streets, ramps and paths left out for having no traffic",
            layer=layer.label,
        ).plainly("Side streets, ramps and paths without traffic data were left out")
        notes.add(left_out, idle.sum())
        table, lines, sections = table.take(~idle), lines[~idle], sections[~idle]
        units, origin, measured = units[~idle], origin[~idle], measured[~idle]
        lender = lender[~idle]

    attributes = read_roads(table, sections, measured, shapely.length(lines), on_terrain)
    attributes = with_corrections(table, with_structure(table, attributes))
    attributes = as_when_measured(table, attributes)
    readings = measurements.by_line(units) if measurements else [()] * len(table)
    of_points = {f"points_{period}": names for period, names in zip(PERIODS, origin.T)}
    of_points |= {f"lender_{period}": names for period, names in zip(PERIODS, lender.T)}
    for name, values in {"unit": units, "microphones": readings, **of_points}.items():
        attributes[name] = pd.Series(values, attributes.index, dtype=object)
    attributes["named"] = pd.notna(table.texts("section"))
    attributes["by_route"] = table.texts("cen_status") == "by_route"
    attributes["assessed"] = are_assessed(table)
    lines = np.where(drawn_backwards(table), shapely.reverse(lines), lines)
    roads = gpd.GeoDataFrame(attributes, geometry=lines, crs=crs)
    table.warn(
        Text(
            "{layer}: lines that run on top of another. Both are heard, so the same road drawn "
            "twice is 3 dB too loud: delete one",
            layer=layer.label,
        ).plainly(
            "Some roads lie on top of another in the data. If one road was entered twice, "
            "it is 3 dB too loud"
        ),
        repeated_roads(lines, roads["road_h"].to_numpy(), roads["oneway"].to_numpy()),
    )
    return roads


def _open_air(
    layer: Layer, crs: CRS, fields: Mapping[str, str], notes: Notes
) -> tuple[Table, np.ndarray]:
    lines = clean_lines(layer.shapes_in(crs), layer.label, notes, layer.frame)
    rows = np.flatnonzero(pd.notna(lines))
    table = layer.table(rows, fields, notes)
    if not (heard := are_heard(table, lines[rows])).all():
        table, rows = table.take(heard), rows[heard]
    tunnel = in_tunnel(table)
    notes.add(
        Text("{layer}: tunnels, which neither emit nor are assessed", layer=layer.label).plainly(
            "Tunnels give no sound, and are not assessed"
        ),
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
    year: int | None,
) -> Measurements | None:
    layer = Layer.checked(frame, Text("Measurements"), POINTS, notes)
    rows = np.flatnonzero(pd.notna(layer.shapes))
    chosen = {n.removeprefix(POINT_PREFIX): fields[n] for n in MEASUREMENT_FIELDS if n in fields}
    table = layer.table(rows, chosen, notes, POINT_PREFIX)
    found = read_measurements(table, shapely.centroid(layer.shapes_in(crs)[rows]), roads, year)
    return found if len(found.unit) else None
