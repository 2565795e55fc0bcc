"""Brings layers into one CRS in which a unit is a metre on the ground."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS, Transformer
from pyproj.crs import ProjectedCRS
from pyproj.crs.coordinate_operation import TransverseMercatorConversion
from pyproj.exceptions import ProjError

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes

TRUE_SCALE = 0.001  # 5 cm in 50 m
_TOO_DISTORTED = 0.005
_FAR_FROM_HOME = 5.0  # degrees


def crs_of(frame: pd.DataFrame, shapes: np.ndarray, layer: Text) -> CRS:
    """The layer's horizontal CRS, once its coordinates are seen to fit it."""
    crs = getattr(frame, "crs", None)
    if crs is None or crs.name.lower().startswith("undefined"):
        raise InputError(
            tr(
                "{layer} has no coordinate reference system (CRS). Set the one it was drawn in, "
                "for example with 'Assign projection'.",
                layer=layer,
            )
        )
    crs = crs.sub_crs_list[0] if crs.is_compound else crs
    x0, y0, x1, y1 = shapely.total_bounds(shapes)
    like_degrees = max(abs(x0), abs(x1)) <= 180 and max(abs(y0), abs(y1)) <= 90
    tiny = 0 < max(x1 - x0, y1 - y0) < 1
    if (crs.is_geographic and not like_degrees) or (crs.is_projected and like_degrees and tiny):
        raise _wrong_label(layer, crs, x0, y0)
    return crs


def warn_if_far_from_home(shapes: np.ndarray, crs: CRS, layer: Text, notes: Notes) -> None:
    """Coordinates of another projection usually fall far outside the area of the one named."""
    if not crs.is_projected or (area := crs.area_of_use) is None or area.west > area.east:
        return
    x0, y0, x1, y1 = shapely.total_bounds(shapes)
    to_degrees = Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform
    longitude, latitude = to_degrees((x0 + x1) / 2, (y0 + y1) / 2)
    east = (longitude - (area.west + area.east) / 2 + 180) % 360 - 180
    outside = abs(east) - (area.east - area.west) / 2, area.south - latitude, latitude - area.north
    if not max(outside) < _FAR_FROM_HOME:
        notes.warn(
            Text(
                "{layer} lies far outside the area that its CRS, {crs}, is made for. If it was "
                "drawn in another, distances are wrong: set that one with 'Assign projection'",
                layer=layer,
                crs=crs.name,
            ).plainly(
                "Some of the map data lie far outside the area of their coordinate system, "
                "so distances may be wrong"
            )
        )


def _wrong_label(layer: Text, crs: CRS, x: float, y: float) -> InputError:
    return InputError(
        tr(
            "{layer}: coordinates such as ({x:.6g}, {y:.6g}) do not fit its CRS, {crs}. "
            "Set the CRS it was drawn in, for example with 'Assign projection'.",
            layer=layer,
            x=x,
            y=y,
            crs=crs.name,
        )
    )


def reprojected(shapes: np.ndarray, source: CRS, target: CRS, layer: Text) -> np.ndarray:
    """Coordinates that the target cannot hold, on the far side of the earth, become infinite."""
    if source == target:
        return shapes
    try:
        transformer = Transformer.from_crs(source, target, always_xy=True)
    except ProjError:
        raise InputError(
            tr(
                "{layer}: its CRS, {crs}, cannot be converted to {other}. "
                "Give all layers a CRS that is tied to the earth.",
                layer=layer,
                crs=source.name,
                other=target.name,
            )
        ) from None
    return shapely.transform(shapes, lambda xy: np.column_stack(transformer.transform(*xy.T)))


def metric_crs(preferred: CRS, roads: np.ndarray, roads_crs: CRS, layer: Text, notes: Notes) -> CRS:
    """`preferred` if it is true to scale at the roads, else a transverse Mercator centred there."""
    if preferred.geodetic_crs is None and preferred.axis_info[0].unit_conversion_factor == 1:
        return preferred
    earth = preferred.geodetic_crs or CRS.from_epsg(4326)
    x0, y0, x1, y1 = shapely.total_bounds(roads)
    corners = shapely.points([(x0, y0), (x0, y1), (x1, y0), (x1, y1)])
    degrees = reprojected(corners, roads_crs, CRS.from_epsg(4326), layer)
    longitude, latitude = shapely.get_coordinates(degrees).T
    if not np.isfinite(longitude + latitude).all():
        raise _wrong_label(layer, roads_crs, x0, y0)
    if preferred.is_projected and _scale_error(preferred, longitude, latitude) <= TRUE_SCALE:
        return preferred
    local = ProjectedCRS(
        TransverseMercatorConversion(round(latitude.mean(), 2), round(longitude.mean(), 2)),
        name="Local transverse Mercator",
        geodetic_crs=earth,
    )
    if (error := _scale_error(local, longitude, latitude)) > _TOO_DISTORTED:
        notes.warn(
            Text(
                "The area is so wide that distances at its rim are off by {percent:.1f} %. "
                "Assess it region by region",
                percent=100 * error,
            ).plainly("The area is so wide that distances at its rim are off by {percent:.1f} %")
        )
    return CRS(local.to_wkt())


def _scale_error(crs: CRS, longitude: np.ndarray, latitude: np.ndarray) -> float:
    project = Transformer.from_crs(4326, crs, always_xy=True).transform
    here, step, errors = np.array(project(longitude, latitude)), 100.0, []
    for azimuth in (0.0, 90.0):
        same = np.ones_like(longitude)
        ahead = CRS.from_epsg(4326).get_geod().fwd(longitude, latitude, azimuth * same, step * same)
        with np.errstate(invalid="ignore"):
            errors.append(np.hypot(*(np.array(project(*ahead[:2])) - here)) / step - 1)
    return float(np.nan_to_num(np.abs(errors), nan=np.inf).max())
