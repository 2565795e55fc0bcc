"""Vectors in the plane, as arrays whose last axis is (x, y)."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from numpy.typing import ArrayLike

from .arrays import changes


def dot(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 0] + a[..., 1] * b[..., 1]


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Positive where `b` points to the left of `a`."""
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def norm(a: np.ndarray) -> np.ndarray:
    return np.sqrt(dot(a, a))


def unit(a: np.ndarray) -> np.ndarray:
    return a / np.maximum(norm(a), 1e-12)[..., None]


def left_of(a: np.ndarray) -> np.ndarray:
    return np.stack([-a[..., 1], a[..., 0]], axis=-1)


def rotate(a: np.ndarray, angle: np.ndarray | float) -> np.ndarray:
    return a * np.cos(angle)[..., None] + left_of(a) * np.sin(angle)[..., None]


def turn(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The angle from `a` to `b`, positive to the left."""
    return np.arctan2(cross(a, b), dot(a, b))


def nearest_on_segment(point: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    along = end - start
    share = dot(point - start, along) / np.maximum(dot(along, along), 1e-24)
    return start + np.clip(share, 0, 1)[..., None] * along


def segment_lines(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    return shapely.linestrings(np.stack([start, end], axis=1))


def segments_of(lines: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Start, end and line number of every segment of single lines or rings."""
    xy, line = shapely.get_coordinates(lines, return_index=True)
    first = np.flatnonzero((line[1:] == line[:-1]) & (xy[1:] != xy[:-1]).any(axis=1))
    return xy[first], xy[first + 1], line[first]


def rings_of(footprints: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Every ring as a line, and the number of its footprint, which rises."""
    outlines = shapely.boundary(footprints)
    several = shapely.get_type_id(outlines) == shapely.GeometryType.MULTILINESTRING
    parts, whole = shapely.get_parts(outlines[several], return_index=True)
    owner = np.concatenate([np.flatnonzero(~several), np.flatnonzero(several)[whole]])
    order = np.argsort(owner, kind="stable")
    return np.concatenate([outlines[~several], parts])[order], owner[order]


def walls_of(footprints: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Start, end and footprint number of every wall, those of courtyards included."""
    rings, owner = rings_of(footprints)
    start, end, ring = segments_of(rings)
    return start, end, owner[ring]


def clockwise_walls(shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Like `walls_of` for normalized shapes, but makes no new geometry for those of one ring."""
    start, end, owner = segments_of(shapes)
    opens = changes(owner)
    first = start[opens].take(np.cumsum(opens) - 1, 0)
    closes = norm(end - first) == 0
    simple = np.bincount(owner, closes != np.roll(opens, -1), len(shapes)) == 0
    flip = np.bincount(owner, cross(start - first, end - first)) > 0
    rows = np.flatnonzero(simple[owner])
    start, end, owner = start.take(rows, 0), end.take(rows, 0), owner[rows]
    flip = flip[owner, None]
    others = walls_of(shapely.normalize(shapes[~simple]))
    owner = np.append(owner, np.flatnonzero(~simple)[others[2]])
    order = np.argsort(owner, kind="stable")
    return (
        np.concatenate([np.where(flip, end, start), others[0]]).take(order, 0),
        np.concatenate([np.where(flip, start, end), others[1]]).take(order, 0),
        owner[order],
    )


def polygonal(shapes: np.ndarray) -> np.ndarray:
    """The shapes without the stray points and lines that overlay and repair leave behind."""
    shapes = np.array(shapes, dtype=object, ndmin=1)
    kind = shapely.get_type_id(shapes)
    areas = (shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON)
    for row in np.flatnonzero(~np.isin(kind, areas)):
        parts = shapely.get_parts(shapely.get_parts(shapes[row]))
        shapes[row] = shapely.MultiPolygon([p for p in parts if p.area > 0])
    return shapes


def intersection(a: ArrayLike, b: ArrayLike) -> np.ndarray:
    """The areas that the shapes have in common."""
    with np.errstate(all="ignore"):  # GEOS 3.11 trips the flag on perfectly good input
        return polygonal(shapely.intersection(a, b))


def union(shapes: ArrayLike, axis: int | None = None) -> Any:
    with np.errstate(all="ignore"):
        return shapely.union_all(shapes, axis=axis)


def difference(a: ArrayLike, b: ArrayLike) -> np.ndarray:
    with np.errstate(all="ignore"):
        return polygonal(shapely.difference(a, b))


def shared_area(regions: np.ndarray, shapes: np.ndarray) -> tuple[np.ndarray, ...]:
    """Region, shape and common area of the pairs that meet. Made for small shapes."""
    shapely.prepare(regions)
    region, shape = shapely.STRtree(shapes).query(regions, "intersects")
    area = shapely.area(shapes)[shape]
    astride = ~shapely.contains_properly(regions[region], shapes[shape])
    area[astride] = shapely.area(intersection(regions[region[astride]], shapes[shape[astride]]))
    shapely.destroy_prepared(regions)
    return region, shape, area


def grown_boxes(bounds: np.ndarray, margin: np.ndarray | float) -> np.ndarray:
    """Rectangles around (xmin, ymin, xmax, ymax) rows."""
    x0, y0, x1, y1 = np.asarray(bounds).T
    return shapely.box(x0 - margin, y0 - margin, x1 + margin, y1 + margin)
