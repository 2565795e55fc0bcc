"""From QGIS features to data frames."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ..common.runner import Runner
from .compat import is_null

_CURVE_TOLERANCE = np.radians(1)
_PLAIN = {int, float, str, bool, type(None)}


def features(source: QgsProcessingFeatureSource, request: Any = None) -> Iterator[QgsFeature]:
    """Invalid geometry included: the engine repairs it and says so."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return source.getFeatures(request or QgsFeatureRequest(), unchecked)


def read_frame(source: QgsProcessingFeatureSource, runner: Runner) -> pd.DataFrame:
    """Indexed by feature id. A GeoDataFrame, unless the layer is a plain table."""
    ids, rows, shapes = [], [], []
    total = max(source.featureCount(), 1)
    for count, feature in enumerate(features(source)):
        if count % 2000 == 0:
            runner.report(min(count / total, 1))
        ids.append(feature.id())
        rows.append(feature.attributes())
        shapes.append(feature.geometry().asWkb().data())

    names = source.fields().names()
    columns = zip(*rows) if rows else [()] * len(names)
    frame = pd.DataFrame(
        {name: _column(values) for name, values in zip(names, columns)}, index=range(len(ids))
    ).set_axis(pd.Index(ids, dtype="int64"))
    if source.wkbType() != QgsWkbTypes.Type.NoGeometry:
        frame = frame.rename(columns={"geometry": "geometry_"})
        frame = gpd.GeoDataFrame(
            frame, geometry=_geometries(shapes), crs=crs_text(source.sourceCrs())
        )
    return frame


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    if crs.authid().startswith("EPSG:"):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED) or None


def _column(values: tuple) -> pd.Series:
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


def _geometries(wkb: list[bytes]) -> np.ndarray:
    blobs = np.array([blob or None for blob in wkb], dtype=object)
    # Curves, surfaces and M values are beyond GEOS; the type code follows the byte-order mark.
    kinds = np.array([int.from_bytes(blob[1:5], "little") for blob in wkb], dtype=np.int64)
    plain = (kinds & 0xFFFF) <= 6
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
