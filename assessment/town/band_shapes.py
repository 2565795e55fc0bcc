"""The polygons of bands: outlined from the cells, and overlaid only where a road crosses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import changes, run_numbers, split_by
from ..geometry.plane import difference, norm, polygonal, union
from ..roads.network import Network
from ..roads.segments import Segments
from .block_land import Cells
from .plots import median_corners

_SLIVER = 0.5  # m²
_OVERLAP = 0.02  # m; cells that meet head on overlap, so that no hairline is left between them


@dataclass(frozen=True)
class Surfaces:
    index: shapely.STRtree
    road: np.ndarray  # −1 for a median

    def near(self, cells: Cells, segments: Segments) -> tuple[np.ndarray, np.ndarray]:
        return self.index.geometries, self.road


def road_surfaces(network: Network) -> Surfaces:
    segments, stations = network.segments, network.stations
    half_width = segments.half_width[stations.segment]
    side, station = np.nonzero(
        (network.road_edges > half_width[:, None] + 1).T & network.has_median
    )
    # Well short of the far edge, so that no corner sticks out of a bend.
    across = np.maximum(network.road_edges[station, side] - half_width[station], 1) * (1 - 2 * side)
    medians = shapely.polygons(median_corners(stations.take(station), across))
    shapes = np.concatenate([segments.strips(-0.001), medians])
    return Surfaces(shapely.STRtree(shapes), np.append(segments.road, np.full(len(medians), -1)))


def band_shapes(
    cells: Cells, group: np.ndarray, inner: float, outer: float
) -> tuple[np.ndarray, np.ndarray]:
    """The groups that have land between these distances from the edge, and its shape."""
    ring = run_numbers(cells.stretch, group)
    depth = cells.depth + _OVERLAP
    rows = np.flatnonzero(depth.max(axis=1) > inner + 2 * _OVERLAP)
    cells, depth, group, ring = cells.take(rows), depth[rows], group[rows], run_numbers(ring[rows])
    if not len(rows):
        return group, np.zeros(0, dtype=object)
    rise = np.where(depth[:, 1] == depth[:, 0], 1e-12, depth[:, 1] - depth[:, 0])
    enters, levels = (np.clip((limit - depth[:, 0]) / rise, 0, 1) for limit in (inner, outer))
    start, end = np.where(rise > 0, enters, 0), np.where(rise > 0, 1, enters)

    def points(shares: np.ndarray, limit: float) -> np.ndarray:
        reach = np.clip(depth[:, :1] + shares * rise[:, None], inner, limit)
        origin, outward = (
            ends[:, :1] + shares[..., None] * (ends[:, 1:] - ends[:, :1])
            for ends in (cells.origin, cells.outward)
        )
        return (origin + outward * (cells.half_width[:, None] + reach)[..., None]).reshape(-1, 2)

    near = points(np.column_stack([start, end]), inner)
    far = points(np.column_stack([start, levels, end]), outer)
    xy = np.concatenate([near, far[::-1]])
    of_ring = np.concatenate([np.repeat(ring, 2), np.repeat(ring, 3)[::-1]])
    order = np.argsort(of_ring, kind="stable")
    xy, of_ring = xy[order], of_ring[order]
    distinct = changes(of_ring)
    distinct[1:] |= norm(np.diff(xy, axis=0)) > 1e-5
    distinct |= (np.bincount(of_ring, distinct) < 4)[of_ring]
    shapes = shapely.polygons(shapely.linearrings(xy[distinct], indices=of_ring[distinct]))
    crossed = ~shapely.is_valid(shapes)
    shapes[crossed] = shapely.buffer(shapes[crossed], 0)

    group = group[changes(ring)]
    groups, first, count = np.unique(group, return_index=True, return_counts=True)
    joined = shapes[first]
    for row in np.flatnonzero(count > 1):
        joined[row] = union(shapes[group == groups[row]])
    return groups, joined


def without_roads(
    shapes: np.ndarray, block: np.ndarray, surfaces: np.ndarray, road: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    shapes = shapes.copy()
    index = shapely.STRtree(surfaces)
    row, surface = index.query(shapes, "intersects")
    for pairs in split_by(block[row]):
        rows = np.unique(row[pairs])
        shapes[rows] = difference(shapes[rows], union(surfaces[np.unique(surface[pairs])]))
    parts, row = shapely.get_parts(polygonal(shapes), return_index=True)
    large = shapely.area(parts) >= _SLIVER
    kept = np.bincount(row[large], minlength=len(shapes)) > 0
    return kept, shapely.multipolygons(parts[large], indices=run_numbers(row[large]))
