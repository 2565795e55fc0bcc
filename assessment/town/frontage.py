"""The land and buildings along every kerb as running totals, which give B around any place.

Lengths are counted along the centre line, and round the outside of a bend at half the depth. All
kerbs lie on one axis: the left of each road in turn, and then the right.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Columns, changes, group_reduce, group_sum, ramp
from ..geometry.plane import cross, dot, left_of, norm
from ..roads.segments import Segments
from ..settings import SURVEY_DEPTH
from .block_land import Cells
from .coverage import Slices
from .plots import look_up, overhang

NEARLY_AS_NEAR = 4.0  # m; road that is so much further than the nearest has no say
SMALLEST_LAND = 1.0  # m²; less is all road
SMALLEST_BUILT = 0.01  # m²
_BETWEEN_ROADS = 100.0  # m of the axis, so that overhangs do not meet


@dataclass(frozen=True)
class Axis(Columns):
    """Where the left of each segment lies on the axis, and then the right of each."""

    start: np.ndarray
    road_start: np.ndarray
    road_length: np.ndarray
    overhang: np.ndarray
    ring: np.ndarray

    @classmethod
    def of(cls, segments: Segments, block_length: float) -> Axis:
        turn, length = np.concatenate([-segments.turn, segments.turn]), np.tile(segments.length, 2)
        fans = np.nan_to_num(turn).clip(0) / 2 * np.tile(_fan_radius(segments), 2)[:, None]
        opens = np.tile(changes(segments.road), 2)
        road, whole = np.cumsum(opens) - 1, length + fans.sum(axis=1)
        begins = np.cumsum(whole) - whole + (road + 1) * _BETWEEN_ROADS
        return cls(
            start=begins + fans[:, 0],
            road_start=begins[opens][road],
            road_length=np.bincount(road, whole)[road],
            overhang=overhang(np.bincount(road, length), block_length)[road],
            ring=~np.isnan(turn[opens, 0])[road],
        )

    def of_cells(self, segments: Segments, cells: Cells, right: np.ndarray) -> np.ndarray:
        """Where the first and the last ray of each cell lie."""
        direction = segments.direction[cells.segment, None]
        along = ((cells.origin - segments.start[cells.segment, None]) * direction).sum(axis=2)
        ahead = (cells.outward * direction).sum(axis=2).clip(-1, 1)
        fan = np.arcsin(ahead) * _fan_radius(segments)[cells.segment, None]
        return self.start[cells.segment + right * len(segments), None] + along + fan


def _fan_radius(segments: Segments) -> np.ndarray:
    return segments.half_width + SURVEY_DEPTH / 2


@dataclass(frozen=True)
class Strips(Columns):
    """Narrow pieces of land square to the kerb. The second axis is land, built area and volume."""

    start: np.ndarray  # on the axis
    width: np.ndarray
    sums: np.ndarray
    growth: np.ndarray  # as in `Slices`

    @classmethod
    def of(cls, slices: Slices, ends: np.ndarray, fans: np.ndarray, right: np.ndarray) -> Strips:
        """From the slices of cells with these `ends`. A fan is sliced across, so it stays whole."""
        in_fan = fans[slices.cell]
        fan = np.unique(slices.cell[in_fan])
        whole = group_sum(slices.cell, slices.sums, len(fans))[fan]
        slices = slices.take(~in_fan)
        (first, last), backwards = ends[slices.cell].T, right[slices.cell]
        start = np.where(backwards, last - slices.start - slices.width, first + slices.start)
        growth = slices.growth * np.where(backwards, -1, 1)[:, None]
        return cls(
            start=np.append(start, ends[fan, 0]),
            width=np.append(slices.width, np.diff(ends[fan])).clip(1e-9).astype("f4"),
            sums=np.concatenate([slices.sums, whole]),
            growth=np.concatenate([growth, 0 * whole]).astype("f4"),
        )


@dataclass(frozen=True)
class Frontage:
    segments: Segments
    block_length: float
    axis: Axis
    start: np.ndarray  # of each strip; rising
    width: np.ndarray
    growth: np.ndarray
    totals: np.ndarray  # before each strip, and after the last

    @classmethod
    def of(
        cls, segments: Segments, block_length: float, axis: Axis, parts: list[Strips]
    ) -> Frontage:
        nothing = Strips(np.zeros(1), np.ones(1, "f4"), np.zeros((1, 3)), np.zeros((1, 3), "f4"))

        # Column by column, since a prefecture has millions of strips.
        def whole(name: str) -> np.ndarray:
            return np.concatenate([getattr(part, name) for part in (nothing, *parts)])

        order = np.argsort(whole("start") + whole("width") / 2)
        totals = np.zeros((len(order) + 1, 3))
        for kind, column in enumerate(totals[1:].T):
            sums = np.concatenate([part.sums[:, kind] for part in (nothing, *parts)])
            column[:] = np.cumsum(sums.take(order))
        start, width, growth = (whole(n).take(order, axis=0) for n in ("start", "width", "growth"))
        start = np.maximum.accumulate(start)
        return cls(segments, block_length, axis, start, width, growth, totals)

    def around(
        self, xy: np.ndarray, place: np.ndarray, segment: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """What `beside` gives around each place, and the way to its road, from its segments.

        `place` rises and leaves none out. Each segment answers for the length centred on the foot
        on its line, and counts by how much of it is nearly as near as the nearest. So nothing
        steps where the nearest point jumps, and more vertices change nothing.
        """
        along, across, weight, ahead = _nearness(self.segments, xy, place, segment)
        # The sides mix on the road, and straight ahead of its end.
        right = ramp(across / self.segments.half_width[segment], 1, -1)
        found = np.zeros((len(xy), 2))
        for side, share in enumerate((weight * (1 - right), weight * right)):
            rows = np.flatnonzero(share)
            values = self.beside(segment[rows], along[rows], side)
            found += group_sum(place[rows], values * share[rows, None], len(xy))

        direction = self.segments.direction[segment]
        ways = direction * ahead[:, None] - left_of(direction) * across[:, None]
        way = group_sum(place, ways * weight[:, None], len(xy))
        # A unit vector, but midway between two legs of the road it shrinks and does not flip.
        away = group_sum(place, np.abs(across) * weight, len(xy))
        return found, way / np.maximum(norm(way), away / 2).clip(1e-9)[:, None]

    def beside(self, segment: np.ndarray, along: np.ndarray, right: np.ndarray | int) -> np.ndarray:
        """B and built volume per land area, centred `along` metres from each segment's start."""
        axis = self.axis.take(segment + right * len(self.segments))
        length, ring = axis.road_length, axis.ring
        centre = axis.start + along - axis.road_start
        centre = np.where(ring, centre, centre.clip(0, length))
        half = np.minimum(self.block_length, np.where(ring, length, np.inf)) / 2
        ends = np.array([centre - half, centre + half])
        laps = np.floor(ends / length) * ring
        ends = np.where(
            ring, ends - laps * length, ends.clip(-axis.overhang, length + axis.overhang)
        )
        sums = self._up_to(axis.road_start + ends[1]) - self._up_to(axis.road_start + ends[0])
        rows = np.flatnonzero(laps[1] != laps[0])
        start = axis.road_start[rows]
        sums[rows] += self._up_to(start + length[rows]) - self._up_to(start)
        return sums[:, 1:] * (sums[:, 1:2] >= SMALLEST_BUILT) / sums[:, :1].clip(SMALLEST_LAND)

    def _up_to(self, position: np.ndarray) -> np.ndarray:
        strip = look_up(self.start, position)
        part = ((position - self.start.take(strip)) / self.width.take(strip)).clip(0, 1)[:, None]
        before, after = self.totals.take(strip, 0), self.totals.take(strip + 1, 0)
        return before + part * (after - before - self.growth.take(strip, 0) * (1 - part) / 2)


def _nearness(
    segments: Segments, xy: np.ndarray, place: np.ndarray, segment: np.ndarray
) -> tuple[np.ndarray, ...]:
    """The place in each segment's frame, the segment's weight, and its centre from the foot."""
    offset, direction = xy[place] - segments.start[segment], segments.direction[segment]
    along, across = dot(offset, direction), cross(direction, offset)
    length = segments.length[segment]
    away = np.hypot(along - along.clip(0, length), across)
    radius = group_reduce(np.minimum, place, away, len(xy), 0)[place] + NEARLY_AS_NEAR
    # A point counts by radius² less its squared distance, which is chord² − t² at t from the foot.
    chord = np.sqrt((radius**2 - across**2).clip(0))
    low, high = (-along).clip(-chord, chord), (length - along).clip(-chord, chord)
    mass = (high - low) * (chord**2 - (low * low + low * high + high * high) / 3)
    moment = (high * high - low * low) * (2 * chord**2 - low * low - high * high) / 4
    # A segment that is seen end-on has neither side towards the place.
    weight = mass.clip(0) * (across**2 + 1)
    weight /= group_sum(place, weight, len(xy))[place]
    return along, across, weight, moment / mass.clip(1e-9)
