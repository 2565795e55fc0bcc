"""The polygons of bands: outlined from the cells, and overlaid only where a road crosses."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, changes, run_numbers, split_by
from ..geometry.plane import cross, difference, dot, left_of, norm, polygonal, union
from ..roads.network import Network
from .block_land import Cells

_SLIVER = 0.5  # m²
_OVERLAP = 0.02  # m; cells that meet head on overlap, so that no hairline is left between them
_SAME_POINT = 0.05  # m


@dataclass(frozen=True)
class Surfaces(Columns):
    """What is no land."""

    shape: np.ndarray
    road: np.ndarray  # −2 for a median


def band_shapes(
    cells: Cells, group: np.ndarray, inner: float, outer: float
) -> tuple[np.ndarray, np.ndarray]:
    """The groups of cells that have land between these distances from the edge, and its shape."""
    rows = np.flatnonzero(cells.depth.max(axis=1) > inner + _OVERLAP)
    if not len(rows):
        return group[rows], np.zeros(0, dtype=object)
    ring = run_numbers(run_numbers(cells.stretch, group)[rows])
    shapes = _outlined(cells.take(rows), ring, inner, outer)
    tangled = ~shapely.is_valid(shapes)
    with np.errstate(all="ignore"):
        shapes[tangled] = shapely.buffer(shapes[tangled], 0)

    group = group[rows][changes(ring)]
    groups, first, count = np.unique(group, return_index=True, return_counts=True)
    joined = shapes[first]
    for row in np.flatnonzero(count > 1):
        joined[row] = union(shapes[group == groups[row]])
    return groups, joined


def _outlined(cells: Cells, ring: np.ndarray, inner: float, outer: float) -> np.ndarray:
    """For each ring of cells, the polygon along their near edge and back along the far one."""
    depth = cells.depth[:, :1] + _OVERLAP
    rise = np.diff(cells.depth, axis=1)
    rise[rise == 0] = 1e-12
    enters, levels = (np.clip((limit - depth) / rise, 0, 1) for limit in (inner, outer))
    start, end = np.where(rise > 0, enters, 0), np.where(rise > 0, 1, enters)

    def edge(shares: np.ndarray, limit: float) -> tuple[np.ndarray, np.ndarray]:
        reach = np.clip(depth + shares * rise, inner, limit)
        xy = []
        for origin, outward in zip(cells.origin.T, cells.outward.T):
            x, dx = (a[:, None] + shares * (b - a)[:, None] for a, b in (origin, outward))
            xy.append((x + dx * (cells.half_width[:, None] + reach)).ravel())
        short = reach.ravel() < limit - 1e-6
        return _tidied(np.column_stack(xy), np.repeat(ring, shares.shape[1]), short)

    near, near_ring = edge(np.hstack([start, end]), inner)
    far, far_ring = edge(np.hstack([start, levels, end]), outer)
    xy, of_ring = np.concatenate([near, far[::-1]]), np.append(near_ring, far_ring[::-1])
    order = np.argsort(of_ring, kind="stable")
    return shapely.polygons(shapely.linearrings(xy[order], indices=of_ring[order]))


def _tidied(xy: np.ndarray, line: np.ndarray, short: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The lines without needless points. Their ends stay.

    Inside a bend the rays fall `short` of the edge and come back to where they left it.
    """
    ends = changes(line) | changes(line[::-1])[::-1]
    firm = np.flatnonzero(~short | ends)
    returns = norm(np.diff(xy.take(firm, 0), axis=0)) < np.where(np.diff(firm) > 1, _SAME_POINT, 0)
    needless = np.append(False, returns)[np.searchsorted(firm, np.arange(len(xy)))]
    gap = norm(np.diff(xy, axis=0))
    needless[1:] |= gap < _SAME_POINT
    rows = np.flatnonzero(~needless | ends)
    step = np.diff(xy.take(rows, 0), axis=0)
    before, after = step[:-1], step[1:]
    ahead = dot(before, after)
    straight = (np.abs(cross(before, after)) < 1e-6 * ahead) | (dot(after, after) < 1e-10)
    rows = rows[ends[rows] | ~np.concatenate([[False], straight, [False]])]
    return xy.take(rows, 0), line[rows]


def without_roads(
    shapes: np.ndarray, block: np.ndarray, road: np.ndarray, surfaces: Surfaces
) -> tuple[np.ndarray, np.ndarray]:
    """Which bands keep some land, and that as multipolygons. `road` is the one beside each."""
    row, surface = shapely.STRtree(surfaces.shape).query(shapes)
    other = surfaces.road[surface] != road[row]
    row, surface = row[other], surface[other]
    shapely.prepare(shapes[row])
    with np.errstate(all="ignore"):
        meets = shapely.intersects(shapes[row], surfaces.shape[surface])
    shapely.destroy_prepared(shapes)
    row, surface = row[meets], surface[meets]
    paved = np.full(len(shapes), None)
    for pairs in split_by(block[row]):
        paved[row[pairs]] = union(surfaces.shape[np.unique(surface[pairs])])
    shapes, crossed = shapes.copy(), np.unique(row)
    shapes[crossed] = difference(shapes[crossed], paved[crossed])

    parts, row = shapely.get_parts(shapes, return_index=True)
    large = shapely.area(parts) >= _SLIVER
    parts, row = parts[large], row[large]
    return np.unique(row), shapely.multipolygons(parts, indices=run_numbers(row))


def road_surfaces(network: Network) -> Surfaces:
    medians = _medians(network)
    return Surfaces(
        np.concatenate([network.segments.strips(0), medians]),
        np.append(network.segments.road, np.full(len(medians), -2)),
    )


def _medians(network: Network) -> np.ndarray:
    """Polygons that cover what lies between the lines of one road."""
    stations = network.stations
    half_width = network.segments.half_width[stations.segment]
    side, station = np.nonzero(
        (network.road_edges > half_width[:, None] + 1).T & network.has_median
    )
    run = run_numbers(side, stations.slot[station], station - np.arange(len(station)))
    first, last = changes(run), changes(run[::-1])[::-1]
    # Well short of the far edge, so that no corner sticks out of a bend.
    reach = np.maximum(network.road_edges[station, side] - half_width[station], 1) * (1 - 2 * side)
    ahead = -left_of(stations.left[station]) * 0.501 * stations.length[station, None]
    rows = np.concatenate([np.flatnonzero(first), np.arange(len(run)), np.flatnonzero(last)])
    shift = np.concatenate([-ahead[first], 0 * ahead, ahead[last]])
    place = rows + np.repeat([-0.25, 0, 0.25], [first.sum(), len(run), last.sum()])
    near = stations.xy[station[rows]] + shift
    far = near + stations.left[station[rows]] * reach[rows, None]
    ring = np.tile(run[rows], 2)
    order = np.lexsort((np.concatenate([place, 2 * len(run) - place]), ring))
    if not len(order):
        return np.zeros(0, dtype=object)
    outlines = shapely.linearrings(np.concatenate([near, far])[order], indices=ring[order])
    return polygonal(shapely.make_valid(shapely.simplify(shapely.polygons(outlines), 0.01)))
