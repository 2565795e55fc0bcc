"""Spreads the dwellings of a building over distance bands and floors."""

from __future__ import annotations

import numpy as np
import shapely

from ..geometry.arrays import changes, expand
from ..geometry.plane import difference, intersection, union
from ..town.bands import band_edges
from ..town.scene import Scene
from .facades import approaches

# A band begins just beyond its near edge, which belongs to the band before.
_BEYOND = 0.012


def band_pieces(scene: Scene, footprints: np.ndarray) -> np.ndarray:
    """The footprints cut by distance from the nearest road edge, a column for each band.

    The last column is what lies beyond the depth. Missing pieces are None.
    """
    depth, segments = scene.settings.depth, scene.network.segments
    walls = approaches(scene, footprints, depth)
    first = np.flatnonzero(changes(walls.shape, walls.segment))
    shape, segment = walls.shape[first], walls.segment[first]
    nearest = np.minimum.reduceat(walls.nearest, first) if len(first) else np.zeros(0)

    reaches = [np.full(len(segment), edge) for edge in band_edges(depth)[1:]]
    if depth > 10:
        reaches.insert(1, np.clip(segments.proximal_depth[segment], 10, depth))
    pieces = np.full((len(footprints), len(reaches) + 1), None, dtype=object)
    rest = footprints.copy()
    for band, reach in enumerate(reaches):
        reached = (nearest < reach + _BEYOND) & ~shapely.is_empty(rest)[shape]
        if not reached.any():
            continue
        # A hair less each time: cut twice along one line, a piece would keep a sliver of it.
        beyond = _BEYOND - 1e-5 * band
        rows, zones = _zones(scene, shape[reached], segment[reached], reach[reached] + beyond)
        pieces[rows, band] = intersection(rest[rows], zones)
        rest[rows] = difference(rest[rows], zones)
    pieces[:, -1] = rest
    pieces[~(shapely.area(pieces) > 1e-6)] = None
    return pieces


def _zones(
    scene: Scene, shape: np.ndarray, segment: np.ndarray, reach: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each shape, the ground within reach of its segments. Neighbours share the work."""
    rows, counts = np.unique(shape, return_counts=True)
    used, first, capsule = np.unique(segment, return_index=True, return_inverse=True)
    capsules = np.append(scene.network.segments.take(used).capsules(reach[first]), None)
    sets = np.full((len(rows), counts.max()), -1)
    sets[expand(counts)] = capsule
    distinct, which = np.unique(sets, axis=0, return_inverse=True)
    return rows, union(capsules[distinct], axis=1)[which.ravel()]


def whole_shares(total: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Each total split by its row of weights, by largest remainder; ties go to the first.

    >>> whole_shares(np.array([5]), np.array([[1.0, 1.0, 0.0]])).tolist()
    [[3, 2, 0]]
    """
    exact = total[:, None] * weights / weights.sum(axis=1, keepdims=True)
    whole = np.floor(exact).astype(int)
    rank = np.argsort(np.argsort((whole - exact).round(4), axis=1, kind="stable"), axis=1)
    return whole + (rank < (total - whole.sum(axis=1))[:, None])


def over_floors(
    count: np.ndarray, dealt_before: np.ndarray, floors: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Row, floor (from 0) and dwellings, dealt out like cards so that floors stay even."""
    row, place = expand(np.minimum(count, floors))
    dwellings = count[row] // floors[row] + (place < count[row] % floors[row])
    return row, (dealt_before[row] + place) % floors[row], dwellings
