"""Building outlines as arrays of walls, for work on many points at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely

from ...common.caching import cached
from ..geometry.arrays import group_max, group_sum, ranges
from ..geometry.plane import clockwise_walls, cross, norm, unit

ON_WALL = 1e-4  # m
_LONGEST_WALL = 5000.0


class SeenWalls(NamedTuple):
    pair: np.ndarray
    wall: np.ndarray
    x0: np.ndarray
    y0: np.ndarray
    x1: np.ndarray
    y1: np.ndarray
    # A point inside a building stands for a dwelling at one of its windows, so that building is
    # no obstacle to it. A point on a wall is outside.
    inside: np.ndarray
    touched: np.ndarray


class Outlines:
    """Walls run clockwise round a building, and the other way round a courtyard."""

    def __init__(self, footprints: np.ndarray) -> None:
        start, end, self.building = clockwise_walls(footprints)
        self.ends = [np.ascontiguousarray(column) for column in (*start.T, *end.T)]
        self.count = np.bincount(self.building, minlength=len(footprints))
        self._first = np.cumsum(self.count) - self.count

        # The centroid, from a fan of triangles about each building's first corner.
        self.centre = np.zeros((len(footprints), 2))
        self.centre[self.count > 0] = start[self._first[self.count > 0]]
        a, b = (corner - self.centre.take(self.building, axis=0) for corner in (start, end))
        area = cross(b, a)
        moment = group_sum(self.building, (a + b) * area[:, None], len(footprints))
        self.centre += moment / group_sum(self.building, 3 * area, len(moment)).clip(1e-9)[:, None]
        reach = norm(start - self.centre[self.building])
        self.radius = group_max(self.building, reach, len(footprints), 0.0)
        self._footprints = footprints

    @cached
    def _index(self) -> shapely.STRtree:
        return shapely.STRtree(self._footprints)

    def near(self, corners: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of convex region (its corners anticlockwise) and building that may meet it."""
        low, high = corners.min(axis=1), corners.max(axis=1)
        region, building = self._index.query(shapely.box(*low.T, *high.T))
        (x, y), radius = self.centre.take(building, axis=0).T, self.radius.take(building)
        meets = np.ones(len(region), dtype=bool)
        for side in range(corners.shape[1]):
            start, along = corners[:, side - 1], unit(corners[:, side] - corners[:, side - 1])
            inward = along[:, 0].take(region) * y - along[:, 1].take(region) * x
            meets &= inward - cross(along, start).take(region) > -radius
        return region[meets], building[meets]

    def walls_around(self, xy: np.ndarray, buildings: np.ndarray) -> SeenWalls:
        """The walls of each building in turn, relative to the point in its row of `xy`."""
        pair, wall = ranges(self._first[buildings], self.count[buildings])
        x, y = xy[:, 0].take(pair), xy[:, 1].take(pair)
        x0, y0, x1, y1 = (c.take(wall) - origin for c, origin in zip(self.ends, (x, y, x, y)))
        inside, touched = _inside_and_touched(pair, len(buildings), x0, y0, x1, y1)
        return SeenWalls(pair, wall, x0, y0, x1, y1, inside, touched)


def _inside_and_touched(
    pair: np.ndarray, count: int, x0: np.ndarray, y0: np.ndarray, x1: np.ndarray, y1: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each wall: whether the origin is inside its building, and whether it is on the wall."""
    area = x0 * y1 - y0 * x1
    touched = np.zeros(len(pair), dtype=bool)
    near = np.flatnonzero(np.abs(area) < ON_WALL * _LONGEST_WALL)
    tolerance = ON_WALL * np.hypot(x1[near] - x0[near], y1[near] - y0[near])
    ahead = x0[near] * x1[near] + y0[near] * y1[near]
    touched[near] = (np.abs(area[near]) < tolerance) & (ahead < tolerance)
    crossed = ((y0 > 0) != (y1 > 0)) & ((area > 0) == (y1 > y0))
    odd = np.bincount(pair[crossed], minlength=count) % 2 == 1
    odd[pair[touched]] = False
    return odd.take(pair), touched
