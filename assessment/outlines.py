"""Building outlines as arrays of walls, for work on many points at once."""

from __future__ import annotations

import numpy as np
import shapely

from .arrays import changes, group_max, ranges
from .plane import norm, segments_of

ON_WALL = 1e-4  # m


class Outlines:
    """Walls run clockwise round a building, and the other way round a courtyard."""

    def __init__(self, footprints: np.ndarray) -> None:
        polygons, owner = shapely.get_parts(shapely.normalize(footprints), return_index=True)
        rings, polygon = shapely.get_rings(polygons, return_index=True)
        start, end, ring = segments_of(rings)
        self.building = owner[polygon[ring]]
        self.x0, self.y0, self.x1, self.y1 = (np.ascontiguousarray(c) for c in (*start.T, *end.T))
        self.count = np.bincount(self.building, minlength=len(footprints))
        self._first = np.cumsum(self.count) - self.count
        # How many places back the wall before lies: 1, except for the first of a ring.
        self.back = np.ones(len(ring), dtype=int)
        opens = np.flatnonzero(changes(ring))
        self.back[opens] = 1 - np.diff(opens, append=len(ring))

        self.centre = np.zeros((len(footprints), 2))
        present = self.count > 0
        self.centre[present] = shapely.get_coordinates(shapely.centroid(footprints[present]))
        reach = norm(start - self.centre[self.building])
        self.radius = group_max(self.building, reach, len(footprints), 0.0)
        self._index = shapely.STRtree(footprints)

    def near(self, corners: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of convex region (its corners anticlockwise) and building that may meet it."""
        low, high = corners.min(axis=1), corners.max(axis=1)
        region, building = self._index.query(shapely.box(*low.T, *high.T))
        for side in range(corners.shape[1]):
            a, b = corners[:, side - 1], corners[:, side]
            east, north = ((b - a) / np.maximum(norm(b - a), 1e-12)[:, None]).T
            level = east * a[:, 1] - north * a[:, 0]
            inside = (
                east[region] * self.centre[building, 1] - north[region] * self.centre[building, 0]
            )
            meets = inside - level[region] > -self.radius[building]
            region, building = region[meets], building[meets]
        return region, building

    def walls_of(self, buildings: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The walls of each building in turn, and how many each has."""
        count = self.count[buildings]
        return ranges(self._first[buildings], count), count


def encloses(
    x0: np.ndarray, y0: np.ndarray, x1: np.ndarray, y1: np.ndarray, count: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For runs of `count` walls around the origin: whether it is inside, and the walls it is on.

    A point inside a building stands for a dwelling at one of its windows, so that building is no
    obstacle to it. A point on a wall is outside.
    """
    area = x0 * y1 - y0 * x1
    squared = (x1 - x0) ** 2 + (y1 - y0) ** 2
    touched = area * area < ON_WALL**2 * squared
    near = np.flatnonzero(touched)
    ahead = x0[near] * x1[near] + y0[near] * y1[near]
    touched[near] = ahead < ON_WALL * np.sqrt(squared[near])
    crossed = ((y0 > 0) != (y1 > 0)) & ((area > 0) == (y1 > y0))
    run = np.repeat(np.arange(len(count)), count)
    odd = np.bincount(run[crossed], minlength=len(count)) % 2 == 1
    odd[run[touched]] = False
    return odd, touched
