"""Ways to measure the points of a building's plan against roads, and the bands that they give."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import changes, expand
from ..geometry.plane import dot, norm
from ..town.bands import BAND_WIDTH
from .plans import Walls, rows_of, steps

# A band includes its far edge, and distances are rounded to centimetres, so the next band's
# receivers stand this far beyond it.
_BEYOND = 0.02
PROXIMAL_EDGE = 15.0  # the one proximal limit that falls inside a band
_FARTHEST = 2000.0  # m; all beyond is one band
_EXACT = 1e-7  # m

# The far edges of the bands of each kind of scale.
PLAIN, TRUNK, ROAD_END = range(3)
_TENS = np.arange(BAND_WIDTH, _FARTHEST, BAND_WIDTH)
_EDGES = np.full((3, len(_TENS) + 2), np.inf)
_EDGES[PLAIN, :-2] = _TENS
_EDGES[TRUNK, :-1] = np.sort([*_TENS, PROXIMAL_EDGE])
_EDGES[ROAD_END, 0] = 0
_BAND_BY_METRE = np.array([np.searchsorted(row, np.arange(_FARTHEST + 1)) for row in _EDGES])


@dataclass(frozen=True)
class Scale(ABC):
    """Measures points of the buildings in `shapes`, and cuts the measure into bands."""

    shapes: np.ndarray
    kind: np.ndarray  # for every building
    gradient: np.ndarray  # for every building: roughly the way in which the measure grows
    owner: np.ndarray  # the building of each row that a subclass adds; rising

    @abstractmethod
    def measure(self, shape: np.ndarray, xy: np.ndarray) -> np.ndarray: ...

    def band(self, shape: np.ndarray, measure: np.ndarray) -> np.ndarray:
        return _BAND_BY_METRE[self.kind[shape], np.ceil(measure).clip(0, _FARTHEST).astype(int)]

    def far_edge(self, shape: np.ndarray, band: np.ndarray) -> np.ndarray:
        return _EDGES[self.kind[shape], band]

    def band_of_walls(self, walls: Walls) -> np.ndarray:
        """For walls that have been cut at the `crossings`."""
        middle = self.measure(walls.shape, (walls.start + walls.end) / 2)
        return self.band(walls.shape, middle - _BEYOND)

    def crossings(self, walls: Walls) -> tuple[np.ndarray, np.ndarray]:
        """The wall, and the share of its length, wherever one passes into another band."""
        wall = walls.of(self.shapes)[1]
        count = steps(norm(walls.end[wall] - walls.start[wall]))
        row, place = expand(count + 1)
        wall, share = wall[row], place / count[row]
        shape = walls.shape[wall]
        measure = self.measure(shape, walls.at(wall, share)) - _BEYOND
        band = self.band(shape, measure)
        step = np.flatnonzero((wall[1:] == wall[:-1]) & (band[1:] != band[:-1]))
        edge = self.far_edge(shape[step], np.minimum(band[step], band[step + 1]))
        bracket = np.stack([step, step + 1])
        wall, share, miss = wall[step], share[bracket], measure[bracket] - edge

        # False position, which is exact at once beside a straight road.
        found, rows = np.zeros(len(wall)), np.arange(len(wall))
        for _ in range(30):
            if not len(rows):
                break
            found[rows] = tried = share[0] + (share[1] - share[0]) * miss[0] / (miss[0] - miss[1])
            now = self.measure(walls.shape[wall[rows]], walls.at(wall[rows], tried))
            now -= _BEYOND + edge[rows]
            passed = (now > 0) != (miss[1] > 0)
            share = np.stack([np.where(passed, share[1], share[0]), tried])
            miss = np.stack([np.where(passed, miss[1], miss[0] / 2), now])
            off = np.abs(now) > _EXACT
            rows, share, miss = rows[off], share[:, off], miss[:, off]
        return wall, found


@dataclass(frozen=True)
class FromEdge(Scale):
    """The distance from the nearest edge of a building's road segments."""

    start: np.ndarray
    direction: np.ndarray
    length: np.ndarray
    half_width: np.ndarray

    def measure(self, shape: np.ndarray, xy: np.ndarray) -> np.ndarray:
        point, row = rows_of(self.owner, shape)
        x, y = (xy[:, axis].take(point) - self.start[:, axis].take(row) for axis in (0, 1))
        east, north = (self.direction[:, axis].take(row) for axis in (0, 1))
        along, across = x * east + y * north, y * east - x * north
        along -= np.minimum(np.maximum(along, 0), self.length.take(row))
        distance = np.sqrt(along * along + across * across) - self.half_width.take(row)
        return np.minimum.reduceat(distance, np.flatnonzero(changes(point)))


@dataclass(frozen=True)
class PastEnds(Scale):
    """How far a point lies beyond the ends of all its roads."""

    end: np.ndarray
    outward: np.ndarray
    road: np.ndarray

    def measure(self, shape: np.ndarray, xy: np.ndarray) -> np.ndarray:
        point, row = rows_of(self.owner, shape)
        past = dot(xy[point] - self.end[row], self.outward[row])
        first = np.flatnonzero(changes(point, self.road[row]))
        by_road = np.maximum.reduceat(past, first)
        return np.minimum.reduceat(by_road, np.flatnonzero(changes(point[first])))
