"""From QGIS features to data frames."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import Transformer
from pyproj.exceptions import ProjError
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...common.runner import Runner
from ...inputs.tables.encoding import decoded, likely_encoding
from ..compat import is_null
from .files import file_and_layer, source_of
from .geopackage import Rows, read_rows

_CURVE_TOLERANCE = np.radians(1)
_MANY = 10_000  # features; fewer are read in a moment
_DEGREE = 110_500.0  # m of latitude, at the least
_CURVES = (8, 9, 10, 11, 12)
_GARBLED = re.compile("[\x80-\x9f\ufffd]")
_PLAIN = {int, float, str, bool, type(None)}


def features(source: QgsProcessingFeatureSource, request: Any = None) -> Iterator[QgsFeature]:
    """Invalid geometry included: the engine repairs it and says so."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return source.getFeatures(request or QgsFeatureRequest(), unchecked)


def window_around(
    frame: pd.DataFrame, margin: float, source: QgsProcessingFeatureSource
) -> QgsRectangle | None:
    """The frame's extent and a margin in metres, in the source's CRS; None if that saves little."""
    crs = crs_text(source.sourceCrs())
    if 0 <= source.featureCount() < _MANY or not crs or getattr(frame, "crs", None) is None:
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
    window, extent = QgsRectangle(*bounds), source.sourceExtent()
    small = np.isfinite(bounds).all() and window.intersect(extent).area() < extent.area() / 2
    return window if small else None


def _features_in(source: QgsProcessingFeatureSource, window: QgsRectangle) -> Iterable[QgsFeature]:
    """With those that have no geometry, which the readers count. All, if the window is empty."""
    found = {f.id(): f for f in features(source, QgsFeatureRequest().setFilterRect(window))}
    if not any(feature.hasGeometry() for feature in found.values()):
        return features(source)
    nowhere = QgsFeatureRequest().setFilterExpression("is_empty_or_null($geometry)")
    found.update({feature.id(): feature for feature in features(source, nowhere)})
    return [found[number] for number in sorted(found)]


def _rows_of(
    source: QgsProcessingFeatureSource, runner: Runner, window: QgsRectangle | None
) -> Rows:
    ids, shapes = [], []
    cells: list[Any] = []  # flat: a list for each feature would keep the garbage collector busy
    total, width = max(source.featureCount(), 1), source.fields().count()
    for count, feature in enumerate(
        features(source) if window is None else _features_in(source, window)
    ):
        if count % 2000 == 0:
            runner.report(min(count / total, 1))
        ids.append(feature.id())
        cells += feature.attributes()
        shapes.append(feature.geometry().asWkb().data())
    return Rows(ids, shapes, [cells[place::width] for place in range(width)])


def read_frame(
    source: QgsProcessingFeatureSource,
    runner: Runner,
    window: QgsRectangle | None = None,
    geopackage: tuple[Path, str | None] | None = None,
) -> pd.DataFrame:
    """Indexed by feature id. A GeoDataFrame, unless the layer is a plain table.

    `geopackage` is the file and layer that the source is the whole of, if there is one.
    """
    names, rows = source.fields().names(), None
    if geopackage and source.featureCount() >= _MANY:
        bounds = window and (
            window.xMinimum(),
            window.yMinimum(),
            window.xMaximum(),
            window.yMaximum(),
        )
        rows = read_rows(*geopackage, names, bounds)
    ids, shapes, columns = rows or _rows_of(source, runner, window)
    runner.report(1)

    frame = pd.DataFrame(
        {name: column_of(values) for name, values in zip(names, columns)}, index=range(len(ids))
    ).set_axis(pd.Index(ids, dtype="int64"))
    if source.wkbType() != QgsWkbTypes.Type.NoGeometry:
        frame = frame.rename(columns={"geometry": "geometry_"})
        # The type code follows the byte-order mark; thousands say whether there is Z or M.
        kinds = np.array([int.from_bytes(b[1:5], "little") & 0xFFFF for b in shapes], dtype=int)
        curved, measured = np.isin(kinds % 1000, _CURVES), kinds >= 2000
        geometry = _geometries(shapes, (kinds % 1000 <= 6) & ~measured)
        # Wrapped here, because an older geopandas would check the shapes one by one.
        geometry = gpd.array.GeometryArray(geometry, crs_text(source.sourceCrs()))
        frame = gpd.GeoDataFrame(frame, geometry=geometry)
        frame.attrs.update(curved=int(curved.sum()), measured=int(measured.sum()))
    return frame


def reread_garbled(frame: pd.DataFrame, value: Any, context: Any) -> pd.DataFrame | None:
    """The frame of a shapefile or CSV whose Japanese came out garbled, put right; else None.

    Public shapefiles often lack the .cpg file that would name their encoding.
    """
    source = source_of(value, context)
    path = file_and_layer(source)[0]
    if (
        source is None
        or path is None
        or path.suffix.lower() not in (".shp", ".dbf", ".zip", ".csv")
    ):
        return None
    texts = [column for _, column in frame.items() if column.dtype.kind == "O"]
    texts = [column.dropna().astype(str) for column in texts if column.name != "geometry"]
    if not any(_GARBLED.search("".join(column)) for column in (frame.columns, *texts)):
        return None
    # Latin-1 hands the bytes over as they are.
    layer = QgsVectorLayer(source if isinstance(source, str) else source.source(), "", "ogr")
    layer.setProviderEncoding("ISO-8859-1")
    names = layer.fields().names()
    rows = {feature.id(): feature.attributes() for feature in layer.getFeatures()}
    edited = not isinstance(source, str) and source.isModified()
    if (
        edited
        or len(names) != frame.shape[1] - ("geometry" in frame)
        or set(frame.index) - set(rows)
    ):
        return None

    cells = [*names, *(cell for number in frame.index for cell in rows[number])]
    encoding = likely_encoding(cell.encode("latin-1") for cell in cells if isinstance(cell, str))
    if encoding is None:
        return None

    def decode(cell: Any) -> Any:
        return decoded(cell.encode("latin-1"), encoding) if isinstance(cell, str) else cell

    columns = zip(*(map(decode, rows[number]) for number in frame.index))
    mended = pd.DataFrame({decode(name): column_of(c) for name, c in zip(names, columns)})
    mended = mended.set_axis(frame.index)
    if "geometry" in frame:
        mended = gpd.GeoDataFrame(mended, geometry=frame.geometry)
    mended.attrs = {**frame.attrs, "encoding": encoding}
    return mended


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) or None


def column_of(values: Sequence) -> pd.Series:
    kinds = set(map(type, values))
    if not kinds <= _PLAIN:
        values = tuple(value if type(value) in _PLAIN else _plain(value) for value in values)
        kinds = set(map(type, values))
    if kinds == {float, type(None)}:
        return pd.Series(values, dtype=float)
    return pd.Series(values, dtype=None if kinds in ({int}, {float}, {bool}) else object)


def _plain(value: Any) -> Any:
    if is_null(value):
        return None
    for kind, convert in ((QDateTime, "toPyDateTime"), (QDate, "toPyDate"), (QTime, "toPyTime")):
        if isinstance(value, kind):
            return getattr(value, convert)() if value.isValid() else None
    return value


def _geometries(wkb: list[bytes], plain: np.ndarray) -> np.ndarray:
    """Those that are not `plain` have curves, surfaces or M values, which are beyond GEOS."""
    blobs = np.array([blob or None for blob in wkb], dtype=object)
    shapes = np.full(len(blobs), None, dtype=object)
    shapes[plain] = shapely.from_wkb(blobs[plain], on_invalid="ignore")
    for row in np.flatnonzero(pd.isna(shapes) & pd.notna(blobs)):
        shapes[row] = _simple(blobs[row])
    return shapes


def _simple(wkb: bytes) -> shapely.Geometry | None:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    if geometry.isNull():
        return None
    geometry.convertToStraightSegment(_CURVE_TOLERANCE)
    geometry.get().dropMValue()
    geometry.get().dropZValue()
    shape = shapely.from_wkb(geometry.asWkb().data(), on_invalid="ignore")
    if shape is None:  # a ring that is not closed, or a line of one point
        shape = shapely.from_wkb(geometry.makeValid().asWkb().data() or None, on_invalid="ignore")
    return shape
