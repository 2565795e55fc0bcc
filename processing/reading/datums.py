"""The datum transformations that the user chose for the project."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem as _Crs
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsLineString,
)


def chosen_steps(
    source: _Crs, target: _Crs, project: _Crs, context: QgsCoordinateTransformContext
) -> list[QgsCoordinateTransform]:
    """The way between two systems on which a chosen transformation lies; empty if there is none.

    QGIS draws both layers in the project's CRS, so the way may lead through that.
    """
    if source == target or not (source.isValid() and target.isValid()):
        return []
    for way in ([source, target], [source, project, target]):
        steps = [(a, b) for a, b in zip(way, way[1:]) if a != b]
        if any(context.calculateCoordinateOperation(a, b) for a, b in steps):
            return [QgsCoordinateTransform(a, b, context) for a, b in steps]
    return []


def moved(
    frame: gpd.GeoDataFrame, steps: list[QgsCoordinateTransform], crs: str | None
) -> gpd.GeoDataFrame:
    """The frame taken through the steps, which end in `crs`. May raise QgsCsException."""

    def move(xy: np.ndarray) -> np.ndarray:
        line = QgsLineString(*xy.T.tolist())  # all points at once
        for step in steps:
            line.transform(step)
        # After the nine bytes of the WKB's header.
        return np.frombuffer(line.asWkb().data()[9:], float).reshape(-1, 2).copy()

    shapes = shapely.transform(np.asarray(frame.geometry), move)
    result = gpd.GeoDataFrame(frame.drop(columns="geometry"), geometry=list(shapes), crs=crs)
    result.attrs = dict(frame.attrs)
    return result
