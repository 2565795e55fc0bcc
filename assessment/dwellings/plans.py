"""A floor plan as arrays: its walls, and the small tiles that fill it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, best_rows, changes, expand, group_reduce, group_sum, ranges
from ..geometry.plane import cross, dot, left_of, nearest_on_segment, norm, unit, walls_of

TILE = 3.5  # m at most; its diagonal is under the narrowest band, so it lies in two bands at most
_JOINTS = 0.743  # m; corners this close share a joint. No round number, which a plan might hit
_HAIR = 1e-6  # m
_INSIDE, _TOUCHING = 0.005, 0.001  # m


@dataclass(frozen=True)
class Walls(Columns):
    """Sorted by shape. Shapes are numbered from 0 without a gap."""

    shape: np.ndarray
    start: np.ndarray
    end: np.ndarray

    @classmethod
    def around(cls, footprints: np.ndarray) -> Walls:
        start, end, shape = walls_of(footprints)
        return cls(shape, start, end)

    def of(self, shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For every wall of each of these shapes: the place in `shapes`, and the wall."""
        return rows_of(self.shape, shapes)

    def copies(self, shapes: np.ndarray) -> Walls:
        """The walls of these shapes, which are numbered anew."""
        number, wall = self.of(shapes)
        return Walls(number, self.start.take(wall, axis=0), self.end.take(wall, axis=0))

    def at(self, wall: np.ndarray, share: np.ndarray) -> np.ndarray:
        """Exactly the start at 0, and exactly the end at 1."""
        share = share[:, None]
        return self.start.take(wall, axis=0) * (1 - share) + self.end.take(wall, axis=0) * share

    def circles(self) -> tuple[np.ndarray, np.ndarray]:
        """Centre and radius of a circle round each shape, which turns with the map."""
        count, length = self.shape.max(initial=-1) + 1, norm(self.end - self.start)
        weight = np.maximum(length, _HAIR * _HAIR)
        centre = group_sum(self.shape, (self.start + self.end) / 2 * weight[:, None], count)
        centre /= group_sum(self.shape, weight, count)[:, None]
        own = centre.take(self.shape, axis=0)
        reach = np.maximum(norm(self.start - own), norm(self.end - own))
        return centre, group_reduce(np.maximum, self.shape, reach, count, 0.0)

    def just_inside(self, footprints: np.ndarray, shape: np.ndarray, xy: np.ndarray) -> np.ndarray:
        """Points on these walls, moved a few millimetres into the footprints that they enclose."""
        point, wall = self.of(shape)
        own, at = self.take(wall), xy.take(point, axis=0)
        touching = norm(at - nearest_on_segment(at, own.start, own.end)) < _TOUCHING
        own = own.take(touching)
        left = group_sum(point[touching], left_of(unit(own.end - own.start)), len(xy))
        step = _INSIDE * unit(left)
        inward = shapely.contains_xy(footprints[shape], *(xy + step).T)
        return np.where(inward[:, None], xy + step, xy - step)


@dataclass(frozen=True)
class Tiles(Columns):
    """Rectangles that together stand for their shape, sorted by shape."""

    shape: np.ndarray
    xy: np.ndarray
    axis: np.ndarray  # unit vector
    length: np.ndarray  # along the axis
    width: np.ndarray

    def extents(self, direction: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How far its length and its width reach in this direction."""
        along, across = dot(self.axis, direction), cross(self.axis, direction)
        return np.abs(along * self.length) + _HAIR, np.abs(across * self.width) + _HAIR


def share_within(reach: np.ndarray, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Of a tile with the extents a and b, the share within this reach of its first corner."""
    whole, past_a, past_b = ((reach - corner).clip(0, a + b) ** 2 for corner in (0, a, b))
    return np.where(reach < a + b, (whole - past_a - past_b) / (2 * a * b), 1).clip(0, 1)


def rows_of(key: np.ndarray, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For every row of the sorted `key` that holds a wanted value: its place there, and the row."""
    count = np.bincount(key, minlength=wanted.max(initial=-1) + 1)
    return ranges((np.cumsum(count) - count)[wanted], count[wanted])


def steps(length: np.ndarray) -> np.ndarray:
    """Into how many equal parts to cut each length, so that none is longer than a tile."""
    return np.maximum(np.ceil(length / TILE - _HAIR), 1).astype(int)


def tiles_of(walls: Walls) -> Tiles:
    """Laid in strips along the longest wall, with a joint at every corner."""
    longest = best_rows(walls.shape, -norm(walls.end - walls.start).round(4))
    origin, axis = walls.start[longest], unit(walls.end[longest] - walls.start[longest])
    ends = np.stack([walls.start, walls.end]) - origin[walls.shape]
    along, across = dot(axis[walls.shape], ends), cross(axis[walls.shape], ends)

    owner = np.tile(walls.shape, 2)
    order = np.lexsort((across.ravel(), owner))
    rising = across.ravel()[order]
    new = changes(owner[order], np.round(rising / _JOINTS))
    joint = np.empty(len(order), dtype=int)
    joint[order] = np.cumsum(new) - 1
    level, owner = np.bincount(joint, across.ravel()) / np.bincount(joint), owner[order][new]
    gap = np.diff(level, append=0)
    strips = steps(gap) * (np.diff(owner, append=-1) == 0)
    below, place = expand(strips)
    width = gap[below] / strips[below]
    middle = level[below] + (place + 0.5) * width

    first, last = np.sort((np.cumsum(strips) - strips)[joint].reshape(2, -1), axis=0)
    wall, strip = ranges(first, last - first)
    share = (middle[strip] - across[0, wall]) / (across[1, wall] - across[0, wall])
    crossing = along[0, wall] + share.clip(0, 1) * (along[1, wall] - along[0, wall])
    order = np.lexsort((crossing, strip))
    # Along a strip, walls lead in and out by turns.
    strip, (enters, leaves) = strip[order][::2], crossing[order].reshape(-1, 2).T
    count = steps(leaves - enters)
    chord, place = expand(count)
    strip, length = strip[chord], ((leaves - enters) / count)[chord]
    shape = owner[below[strip]]
    axis = axis.take(shape, axis=0)
    xy = origin.take(shape, axis=0) + left_of(axis) * middle[strip, None]
    xy += axis * (enters[chord] + (place + 0.5) * length)[:, None]
    return Tiles(shape, xy, axis, length, width[strip])
