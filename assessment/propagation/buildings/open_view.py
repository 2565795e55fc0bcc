"""How much of a road's sound reaches a place in the clear, where that may be most of it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.arrays import group_reduce
from ...geometry.plane import norm, unit
from ..paths import Paths
from ..rays import offsets
from .obstacles import silhouettes
from .shadows import cast_shadows, traced_share

_PLAINLY_HIDDEN = 0.72  # by a rough count; an open view begins where under 0.45 is hidden
_NEIGHBOURS = -100.0  # m, added to the buildings' reach: houses count to 50 m
_SECTORS = 32  # of the half circle towards the road, as bits
_BITS_SET = np.unpackbits(np.arange(1 << 16, dtype=">u2").view("u1")).reshape(-1, 16).sum(axis=1)
_FINE = 0.17  # the length of a stretch over its distance
_ABOVE_LINE = 1.5  # m


def clear_share(paths: Paths, wanted: np.ndarray) -> np.ndarray:
    """[floor, row], where it is `wanted`. It is 0 behind so many houses that it cannot matter."""
    clear = np.zeros(wanted.shape, dtype=np.float32)
    rows = np.flatnonzero(wanted.any(axis=0))
    floors = np.flatnonzero(wanted.any(axis=1))[-1] + 1
    some = paths.of_rows(rows, floors, traced_share(paths, 0.75) > 0)
    ear = (some.height[:, some.exposure.spot] * wanted[:floors, rows]).max(axis=0)
    if (doubtful := _roughly_hidden(some, ear) < _PLAINLY_HIDDEN).any():
        some = some.of_rows(np.flatnonzero(doubtful), floors)
        # A hundredth of the share can be worth half a decibel, so the rays are finer.
        rays = some.rays.divided(_FINE)
        clear[:floors, rows[doubtful]] = cast_shadows(replace(some, rays=rays)).clear
    return clear


def _roughly_hidden(paths: Paths, ear: np.ndarray) -> np.ndarray:
    """For each row, the share of its road that the rectangles of the neighbours hide."""
    exposure, rays, buildings = paths.exposure, paths.rays, paths.scene.buildings
    xy, boxes = paths.xy[exposure.spot], buildings.boxes
    to_road, ahead = norm(exposure.foot - xy), unit(exposure.foot - xy).astype("f4")
    row, building = boxes.within_reach(xy, np.full(len(xy), _NEIGHBOURS))
    x, y = ((boxes.centre[:, k].take(building) - xy[:, k].take(row)).astype("f4") for k in (0, 1))
    forward = x * ahead[:, 0].take(row) + y * ahead[:, 1].take(row)
    source = np.maximum.reduceat(rays.surface, paths.first_ray)
    line = paths.ground[exposure.spot] + ear, (source - ear) / to_road
    above = buildings.top.take(building) - line[0].take(row) - line[1].take(row) * forward
    before = np.flatnonzero((forward > 0) & (forward < to_road.take(row)) & (above > _ABOVE_LINE))
    row, building, x, y = (column.take(before) for column in (row, building, x, y))

    low, high, _ = silhouettes(boxes, building, x, y)
    middle = _angle(ahead.take(row, axis=0), x, y)
    hides = _sectors(middle + low, middle + high) * boxes.is_outside(building, x, y)
    hidden = group_reduce(np.bitwise_or, row, hides, len(xy), 0).take(rays.row)
    ends = [
        _angle(ahead.take(rays.row, axis=0), *offsets(rays.direction, along, rays.across).T)
        for along in (rays.along, rays.along + rays.length)
    ]
    half = np.pi / _SECTORS / 2  # so that even a thin ray has a sector
    own = _sectors(np.minimum(*ends) - half, np.maximum(*ends) + half)
    # Sectors are too coarse for a road seen end-on.
    own *= (np.abs(ends[0] - ends[1]) < np.pi) & (np.abs(rays.across) > 0.6 * to_road[rays.row])
    weight = traced_share(paths) * rays.length / rays.distance**2
    share = _count(own & hidden) / np.maximum(_count(own), 1)
    return paths.by_row(weight * share) / paths.by_row(weight + 1e-12)


def _angle(ahead: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return np.arctan2(ahead[:, 0] * y - ahead[:, 1] * x, ahead[:, 0] * x + ahead[:, 1] * y)


def _sectors(low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """The bits of the sectors whose middles lie between these angles."""
    first, stop = (
        np.rint((angle / np.pi + 0.5).clip(0, 1) * _SECTORS).astype(np.int64)
        for angle in (low, high)
    )
    return (1 << stop) - (1 << first)


def _count(bits: np.ndarray) -> np.ndarray:
    return _BITS_SET.take(bits & 0xFFFF) + _BITS_SET.take(bits >> 16)
