"""Points from a table with latitude and longitude, as authorities publish their measurements."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import Transformer

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ..fields import MEASUREMENT_FIELDS, POINT_PREFIX
from ..tables.table import Table, layer_label
from ..tables.typed import read_typed
from ..tables.values import as_number, folded

_JGD2011, _TOKYO = 6668, 4301
_AXES = {"longitude": 180, "latitude": 90}
_WANTED = (*_AXES, "datum", "meas_d", "meas_n")
_WANTED += tuple(name.removeprefix(POINT_PREFIX) for name in MEASUREMENT_FIELDS)
_SEXAGESIMAL = re.compile(
    r"(?:北緯|東経|[ne])? *(\d+)[°度:] *(\d+)[′'’分:] *(\d+(?:\.\d+)?)(?:′′|[\"”秒])? *[ne]?"
)
# 日本測地系2000 and 2011 are the world datum.
_OLD_DATUM = re.compile(r"tokyo.*|旧.*|日本測地系|(epsg:)?4301")


def read_point_table(
    path: Path, role: Text, sheet: str | None = None, chosen: Collection[str] = ()
) -> gpd.GeoDataFrame:
    """`chosen` are column names that the user gave, which help to find the header."""
    columns: Mapping[str, str] = {name: name for name in (*_WANTED, *chosen)}
    return as_points(read_typed(path, columns, sheet), role)


def as_points(given: Any, role: Text) -> gpd.GeoDataFrame:
    """A layer as it is; a table, or the path of one, with a point for each row that has a place."""
    if isinstance(given, (str, Path)):
        return read_point_table(Path(given), role)
    if "geometry" in given or hasattr(given, "crs") or not len(given):
        return given
    table = Table(given, layer_label(role, given), {}, Notes())
    if not all(map(table.has, _AXES)):
        raise InputError(
            tr(
                "{layer} has no geometry. Choose a layer of points, or a table with the columns "
                "緯度 and 経度 (latitude and longitude). It has: {fields}.",
                layer=table.layer,
                fields=", ".join(map(str, given.columns)) or "-",
            )
        )
    xy = np.column_stack([_degrees(table, name, most) for name, most in _AXES.items()])
    known = np.isfinite(xy).all(axis=1) & xy.any(axis=1)
    old = table.converted("datum", lambda value: _OLD_DATUM.fullmatch(folded(value) or ""))
    if (old := pd.notna(old) & known).any():
        to_new = Transformer.from_crs(_TOKYO, _JGD2011, always_xy=True)
        xy[old] = np.column_stack(to_new.transform(*xy[old].T.tolist()))
    shapes = np.full(len(xy), None, dtype=object)
    shapes[known] = shapely.points(xy[known])
    points = gpd.GeoDataFrame(given.copy(), geometry=gpd.array.from_shapely(shapes, _JGD2011))
    points.attrs = {**given.attrs, "placed": int(known.sum()), "old_datum": int(old.sum())}
    return points


def note_placing(points: pd.DataFrame, layer: Text, notes: Notes) -> None:
    """Says what `as_points` assumed, if it made the layer."""
    notes.add(
        Text(
            "{layer}: rows placed by their latitude and longitude, in JGD2011", layer=layer
        ).operator_only(),
        points.attrs.get("placed", 0),
    )
    notes.warn(
        Text(
            "{layer}: points in the Tokyo Datum, which may be some metres off",
            layer=layer,
        )
        .plainly("Some points were given in the old Tokyo Datum, and may be some metres off")
        .remedied("Check them on the map"),
        points.attrs.get("old_datum", 0),
    )
    if short := points.attrs.get("short"):
        notes.warn(
            Text(
                "{layer}: lines with fewer cells than the header, such as line {line}. Check that "
                "their values stand in the right columns",
                layer=layer,
                line=short[0],
            ).plainly(
                "Some rows of a table ({role}) are incomplete, so their values may have "
                "been misread"
            ),
            len(short),
        )


def _degrees(table: Table, name: str, most: float) -> np.ndarray:
    def angle(value: Any) -> float:
        if found := _SEXAGESIMAL.fullmatch(folded(value) or ""):
            return sum(float(part) / 60**place for place, part in enumerate(found.groups()))
        if abs(degrees := as_number(value, "度")) > most:
            raise ValueError(value)
        return degrees

    problem = tr("give degrees up to {most}, such as 35.6812 or 35°40′52″.", most=most)
    return table.converted(name, angle, problem).astype(float)
