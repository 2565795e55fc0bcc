"""Points and lines at which levels are wanted."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..fields import POINT_FIELDS
from .barriers import prefixed_table
from .geometry import LINES, POINTS, clean_lines
from .layer import Layer

_MOST_LINES, _SHORTEST, _LONGEST = 20, 1.0, 5000.0  # of cross-sections


def read_points(
    frame: gpd.GeoDataFrame, crs: Any, height: float, fields: Mapping[str, str], notes: Notes
) -> pd.DataFrame:
    """`x`, `y`, `height` and, where the layer has them, `meas_d` and `meas_n`.

    Indexed by position in the frame; features without geometry have no row.
    """
    layer = Layer.checked(frame, Text("Points"), POINTS, notes)
    shapes = layer.shapes_in(crs)
    if (several := shapely.get_num_coordinates(shapes) > 1).any():
        raise InputError(
            tr(
                "{layer}, feature {feature} holds several points. "
                "Split it with 'Multipart to singleparts'.",
                layer=layer.label,
                feature=frame.index[several][0],
            )
        )
    xy, rows = shapely.get_coordinates(shapes, return_index=True)
    xy, rows = xy[np.isfinite(xy).all(axis=1)], rows[np.isfinite(xy).all(axis=1)]
    chosen = {name.removeprefix("point_"): fields.get(name) for name in POINT_FIELDS}
    table = prefixed_table(layer, rows, "point", chosen, notes)
    points = pd.DataFrame(xy, columns=["x", "y"], index=rows)
    own = table.numbers("point_height", 0, 1000, unit="m")
    usual = Text("{height:g} m above the ground", height=height)
    points["height"] = table.ordinary("height", own, height, usual)
    for name in ("meas_d", "meas_n"):
        if table.has(f"point_{name}"):
            points[name] = table.numbers(f"point_{name}", 0, 140, unit="dB")
    return points


def read_section_lines(frame: gpd.GeoDataFrame, crs: Any, notes: Notes) -> dict[int, Any]:
    """By their place in the layer, from 1. Each keeps the direction in which it was drawn."""
    layer = Layer.checked(frame, Text("Line of the cross-section"), LINES, notes)
    lines = clean_lines(layer.shapes_in(crs), layer.label, notes, frame)
    rows = np.flatnonzero(shapely.is_geometry(lines))
    if not 0 < len(rows) <= _MOST_LINES:
        raise InputError(
            tr(
                "{layer} has {count:,} lines. Give 1 to {most}, or select some.",
                layer=layer.label,
                count=len(rows),
                most=_MOST_LINES,
            )
        )
    found = {}
    for row in rows:
        line, *others = shapely.get_parts(lines[row])
        if others:
            line, *others = shapely.get_parts(shapely.line_merge(lines[row], directed=True))
        if others or not _SHORTEST <= line.length <= _LONGEST:
            raise InputError(
                tr(
                    "{layer}, feature {feature}: a cross-section needs one unbroken line of "
                    "{least:g} to {most:,g} m. Check its CRS, or draw it again.",
                    layer=layer.label,
                    feature=frame.index[row],
                    least=_SHORTEST,
                    most=_LONGEST,
                )
            )
        found[int(row) + 1] = line
    return found
