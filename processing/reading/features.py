"""From QGIS features to data frames."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from pyproj import Transformer
from pyproj.exceptions import ProjError
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QTime

from ...common.runner import Runner
from ...inputs.sources.geopackage import read_rows
from ...inputs.sources.rows import (
    ARC_STEP,
    RAW_TEXT,
    Rows,
    frame_of,
    looks_garbled,
    recoded,
    series_of,
)
from ..compat import is_null
from .snapshot import Snapshot

_MANY = 10_000  # features; fewer are read in a moment
_DEGREE = 110_500.0  # m of latitude, at the least
_PLAIN = {int, float, str, bool, type(None)}


def window_around(frame: pd.DataFrame, margin: float, source: Snapshot) -> QgsRectangle | None:
    """The frame's extent and a margin in metres, in the source's CRS; None if that saves little."""
    crs = crs_text(source.crs)
    if 0 <= source.count < _MANY or not crs or getattr(frame, "crs", None) is None:
        return None
    try:
        to_degrees = Transformer.from_crs(frame.crs, 4326, always_xy=True)
        west, south, east, north = to_degrees.transform_bounds(*frame.total_bounds)
        if not (-180 <= west <= east <= 180 and -80 <= south <= north <= 80):
            return None
        dy = margin / _DEGREE
        dx = dy / np.cos(np.radians(max(abs(south), abs(north))))
        to_source = Transformer.from_crs(4326, crs, always_xy=True)
        bounds = to_source.transform_bounds(west - dx, south - dy, east + dx, north + dy)
    except ProjError:
        return None
    window, extent = QgsRectangle(*bounds), source.extent
    small = np.isfinite(bounds).all() and window.intersect(extent).area() < extent.area() / 2
    return window if small else None


def _features_in(source: Snapshot, window: QgsRectangle) -> Iterable[QgsFeature]:
    """With those that have no geometry, which the readers count. All, if the window is empty."""
    found = {f.id(): f for f in source.features(QgsFeatureRequest().setFilterRect(window))}
    if not any(feature.hasGeometry() for feature in found.values()):
        return source.features()
    nowhere = QgsFeatureRequest().setFilterExpression("is_empty_or_null($geometry)")
    found.update({feature.id(): feature for feature in source.features(nowhere)})
    return [found[number] for number in sorted(found)]


def _rows_of(features: Iterable[QgsFeature], source: Snapshot, runner: Runner) -> Rows:
    ids, shapes = [], []
    cells: list[Any] = []  # flat: a list for each feature would keep the garbage collector busy
    total, names = max(source.count, 1), source.fields.names()
    for count, feature in enumerate(features):
        if count % 2000 == 0:
            runner.report(min(count / total, 1))
        ids.append(feature.id())
        cells += feature.attributes()
        shapes.append(feature.geometry().asWkb().data())
    return Rows(ids, shapes, names, [cells[place :: len(names)] for place in range(len(names))])


def given_rows(source: Snapshot, runner: Runner, window: QgsRectangle | None = None) -> Rows:
    """The features that the user gave; some of those outside the window may be left out."""
    rows = None
    if source.geopackage and source.count >= _MANY:
        bounds = window and (
            window.xMinimum(),
            window.yMinimum(),
            window.xMaximum(),
            window.yMaximum(),
        )
        rows = read_rows(*source.geopackage, source.fields.names(), bounds)
    if source.given is not None:
        chosen = source.features(QgsFeatureRequest().setFilterFids(list(source.given)))
        rows = _rows_of(sorted(chosen, key=QgsFeature.id), source, runner)
    elif rows is None:
        found = source.features() if window is None else _features_in(source, window)
        rows = _rows_of(found, source, runner)
    runner.report(1)
    return rows


def whole_rows(source: Snapshot, runner: Runner) -> tuple[Rows, list[str]]:
    """Every feature of the layer, and for each whether it is given: yes, unselected or filtered."""
    rows = _rows_of(source.features(), source, runner)
    shown = ["yes" if source.given is None or n in source.given else "unselected" for n in rows.ids]
    if source.unfiltered is None:
        return rows, shown
    rest = _rows_of(source.unfiltered.features(), source.unfiltered, runner.stage(1, 1))
    shapes = dict(zip(rest.ids, rest.wkb))
    if source.edited is not None or all(shapes.get(n) == b for n, b in zip(rows.ids, rows.wkb)):
        passed = {*rows.ids, *(source.edited or ())}
        hidden = [place for place, number in enumerate(rest.ids) if number not in passed]
        ids = [rest.ids[place] for place in hidden]
    else:  # a filter that numbers its features anew, as a SELECT may
        drawn = set(rows.wkb)
        hidden = [place for place, shape in enumerate(rest.wkb) if shape not in drawn]
        ids = list(itertools.islice(itertools.count(max(rows.ids) + 1), len(hidden)))
    others, nulls = dict(zip(rest.names, rest.columns)), [None] * len(rest.ids)
    columns = [
        [*column, *(others.get(name, nulls)[place] for place in hidden)]
        for name, column in zip(rows.names, rows.columns)
    ]
    wkb = rows.wkb + [rest.wkb[place] for place in hidden]
    return Rows(rows.ids + ids, wkb, rows.names, columns), shown + ["filtered"] * len(hidden)


def frame_from(rows: Rows, source: Snapshot) -> pd.DataFrame:
    """Indexed by feature id. A GeoDataFrame, unless the layer is a plain table."""
    spatial = source.wkb_type != QgsWkbTypes.Type.NoGeometry
    plain = rows._replace(columns=list(map(plain_values, rows.columns)))
    return frame_of(plain, crs_text(source.crs), spatial, _straightened)


def reread_garbled(rows: Rows, source: Snapshot) -> tuple[Rows, str] | None:
    """The rows of a shapefile or CSV whose Japanese came out garbled, put right, and its encoding.

    Public shapefiles often lack the .cpg file that would name it.
    """
    if source.text_address is None or source.edited is not None or not looks_garbled(rows):
        return None
    layer = QgsVectorLayer(source.text_address, "", "ogr", Snapshot.bare_options())
    layer.setProviderEncoding(RAW_TEXT)
    names = layer.fields().names()
    cells = {feature.id(): feature.attributes() for feature in layer.getFeatures()}
    if len(names) != source.own_fields or not cells.keys() >= set(rows.ids):
        return None
    raw = rows._replace(names=names, columns=list(zip(*(cells[number] for number in rows.ids))))
    if (found := recoded(raw)) is None:
        return None
    own, encoding = found
    # Joined and virtual fields follow the file's own.
    names, columns = own.names + rows.names[len(names) :], own.columns + rows.columns[len(names) :]
    return rows._replace(names=names, columns=columns), encoding


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) or None


def plain_values(values: Sequence) -> Sequence:
    """With Python's nulls, bytes, dates and times in place of Qt's."""
    if set(map(type, values)) <= _PLAIN:
        return values
    return [value if type(value) in _PLAIN else _plain(value) for value in values]


def column_of(values: Sequence) -> pd.Series:
    return series_of(plain_values(values))


def _plain(value: Any) -> Any:
    if is_null(value):
        return None
    if isinstance(value, QByteArray):
        return value.data()
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    for kind, convert in ((QDateTime, "toPyDateTime"), (QDate, "toPyDate"), (QTime, "toPyTime")):
        if isinstance(value, kind):
            return getattr(value, convert)() if value.isValid() else None
    return value


def _straightened(wkb: bytes) -> bytes | None:
    """By GDAL, as in the command. QGIS leaves a curve type on what has no arc in it."""
    from osgeo import ogr

    try:
        geometry = ogr.CreateGeometryFromWkb(wkb)
    except RuntimeError:
        return None
    if geometry is None:
        return None
    geometry.FlattenTo2D()
    if geometry.GetGeometryType() in (ogr.wkbPolyhedralSurface, ogr.wkbTIN, ogr.wkbTriangle):
        geometry = ogr.ForceTo(geometry, ogr.wkbMultiPolygon)
    return bytes(geometry.GetLinearGeometry(ARC_STEP).ExportToIsoWkb())
