"""Looks left and right from points along road lines.

    ───────┬───────  what is met
           │ left
═══════════●═══════▶  the line, with a point every few metres
           │ right
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from .....assessment.geometry.arrays import Columns, expand, spatial_parts
from .....assessment.geometry.plane import (
    cross,
    dot,
    left_of,
    norm,
    segment_lines,
    segments_of,
    unit,
)

STEP = 4.0  # m between points
WIDEST_PAIR = 45.0  # m between two carriageways of one road
PARALLEL = np.cos(np.radians(25))
TOUCHING = 1.0  # m between ends that were meant to meet
_ONWARD = np.cos(np.radians(60))
_BATCH = 10_000


@dataclass(frozen=True)
class Met(Columns):
    """A row for each crossing of a transect with a line."""

    point: np.ndarray
    target: np.ndarray
    offset: np.ndarray  # m, positive to the left
    heading: np.ndarray  # the cosine of the angle between the two lines


@dataclass(frozen=True)
class Transects:
    parts: np.ndarray  # single lines
    line: np.ndarray  # for each part, its feature
    chain: np.ndarray  # for each part; shared by those that continue one another
    part: np.ndarray  # for each point
    xy: np.ndarray
    ahead: np.ndarray
    length: np.ndarray  # of line that the point stands for

    @classmethod
    def along(cls, lines: np.ndarray) -> Transects:
        """`lines` are in metres; None is skipped."""
        parts, line = shapely.get_parts(lines, return_index=True)
        length = shapely.length(parts)
        count = np.maximum(np.ceil(length / STEP), 1).astype(int)
        part, place = expand(count)
        step = (length / count)[part]
        before, xy, after = (
            shapely.get_coordinates(shapely.line_interpolate_point(parts[part], (place + s) * step))
            for s in (0.25, 0.5, 0.75)
        )
        return cls(parts, line, _chains(parts), part, xy, unit(after - before), step)

    @property
    def owner(self) -> np.ndarray:
        """For each point, its feature."""
        return self.line[self.part]

    def crossing(self, targets: np.ndarray, reach: float) -> Met:
        """Where single lines or rings cross the transects."""
        start, end, target = segments_of(targets)
        tree, none = shapely.STRtree(segment_lines(start, end)), np.zeros(0, dtype=int)
        found = [Met(none, none, none * 0.0, none * 0.0)]
        for rows in spatial_parts(self.xy, _BATCH):
            across = reach * left_of(self.ahead[rows])
            point, met = tree.query(segment_lines(self.xy[rows] - across, self.xy[rows] + across))
            point = rows[point]
            ahead, near, far = (self.ahead[point], *(p[met] - self.xy[point] for p in (start, end)))
            a, b = dot(near, ahead), dot(far, ahead)
            with np.errstate(invalid="ignore", divide="ignore"):
                offset = cross(ahead, near + (far - near) * (a / (a - b))[:, None])
            crossings = Met(point, target[met], offset, (b - a) / norm(far - near))
            found.append(crossings.take(((a < 0) != (b < 0)) & (np.abs(offset) <= reach)))
        return Met.concat(found)

    def alongside(self) -> Met:
        """The parts that run beside each point. A road that doubles back is not beside itself."""
        met = self.crossing(self.parts, WIDEST_PAIR)
        own = self.part[met.point]
        ring = shapely.is_closed(self.parts)[own] & (np.abs(met.offset) > TOUCHING)
        other = (self.chain[own] != self.chain[met.target]) | ring
        return met.take(other & (np.abs(met.heading) > PARALLEL))

    def mean(self, values: np.ndarray, count: int) -> np.ndarray:
        """Of a value at each point, over each of `count` features; 0 without geometry."""
        length = np.bincount(self.owner, self.length, count)
        return np.bincount(self.owner, values * self.length, count) / np.maximum(length, 1e-9)


def _chains(parts: np.ndarray) -> np.ndarray:
    """Where ends meet, the straightest pair continues, unless that turns a corner."""
    ends, inner = (
        np.stack([shapely.get_coordinates(shapely.get_point(parts, i)) for i in places], axis=1)
        for places in ((0, -1), (1, -2))
    )
    outward, points = unit(ends - inner).reshape(-1, 2), shapely.points(ends.reshape(-1, 2))
    a, b = shapely.STRtree(points).query(points, "dwithin", TOUCHING)
    straight = -dot(outward[a], outward[b])
    joined, taken = Groups(len(parts)), np.zeros(len(points), dtype=bool)
    for pair in np.argsort(-straight, kind="stable")[: (straight > _ONWARD).sum()]:
        if not (taken[a[pair]] or taken[b[pair]]):
            taken[[a[pair], b[pair]]] = True
            joined.join(a[pair] // 2, b[pair] // 2)
    return joined.labels()


class Groups:
    """Items 0 … count − 1, joined pair by pair."""

    def __init__(self, count: int) -> None:
        self._parent = list(range(count))

    def of(self, item: int) -> int:
        while (parent := self._parent[item]) != item:
            self._parent[item] = item = self._parent[parent]
        return item

    def join(self, kept: int, other: int) -> None:
        self._parent[self.of(other)] = self.of(kept)

    def labels(self) -> np.ndarray:
        return np.array([self.of(item) for item in range(len(self._parent))], dtype=int)
