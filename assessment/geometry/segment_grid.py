"""Straight segments in a grid of squares, so that many rays can find the ones that they cross."""

from __future__ import annotations

import numpy as np

from .arrays import changes, expand, ranges, stable_order
from .plane import norm

_SIDE = 1024  # squares, after which the grid repeats: far segments only cost a test


class SegmentGrid:
    """Rays go in steps. A square lists all that a step with its middle there can cross.

    Lengths are in m.
    """

    def __init__(self, start: np.ndarray, end: np.ndarray, step: float) -> None:
        self._step, self._square, span = step, 0.6 * step, end - start
        self._ends = [np.ascontiguousarray(column) for column in (*start.T, *span.T)]
        count = np.ceil(norm(span) / (2 * step)).astype(int)
        segment, number = expand(count)
        piece = span[segment] / count[segment, None]
        middle = start[segment] + piece * (number[:, None] + 0.5)
        low, high = (
            np.floor((middle + side * (np.abs(piece) + step) / 2) / self._square).astype(np.int32)
            for side in (-1, 1)
        )
        size = high - low + 1
        own, column = ranges(low[:, 0], size[:, 0])
        strip, row = ranges(low[own, 1], size[own, 1])
        key = _key(column.take(strip), row).astype(np.int32)
        # Stable, so that a ray through a corner meets the same face among more segments.
        self._segment = segment.astype(np.int32).take(own).take(strip).take(stable_order(key))
        self._first = np.cumsum(np.bincount(key + 1, minlength=_SIDE**2 + 1))

    def crossings(
        self, xy: np.ndarray, heading: np.ndarray, near: np.ndarray, far: np.ndarray, sides: int = 2
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Ray, which rises, segment and distance, for rays from `xy` between `near` and `far`.

        With one side, a segment is met only from its left, and may be listed more than once.
        """
        x, y, east, north = (np.ascontiguousarray(column) for column in (*xy.T, *heading.T))
        ray, number = expand(np.ceil((far - near) / self._step - 1e-9).clip(0).astype(int))
        middle = near.take(ray) + (number + 0.5) * self._step
        column, row = (
            np.floor((origin.take(ray) + ahead.take(ray) * middle) / self._square).astype(int)
            for origin, ahead in ((x, east), (y, north))
        )
        key = _key(column, row)
        first = self._first.take(key)
        step, entry = ranges(first, self._first.take(key + 1) - first)
        ray, segment = ray.take(step), self._segment.take(entry).astype(np.intp)

        # The two ends lie to either side of the ray's line.
        x0, y0, dx, dy = (column.take(segment) for column in self._ends)
        offset, east, north = (east * y - north * x).take(ray), east.take(ray), north.take(ray)
        aside, closing = east * y0 - north * x0 - offset, east * dy - north * dx
        begins, ends = aside <= 0, aside + closing > 0
        met = np.flatnonzero(begins & ends if sides == 1 else begins == ends)
        ray, segment, x0, y0, dx, dy = (c.take(met) for c in (ray, segment, x0, y0, dx, dy))
        away = ((x0 - x.take(ray)) * dy - (y0 - y.take(ray)) * dx) / closing.take(met)
        kept = np.flatnonzero((away > near.take(ray)) & (away <= far.take(ray)))
        if sides == 2:
            kept = kept[np.lexsort((segment[kept], ray[kept]))]
            kept = kept[changes(ray[kept], segment[kept])]
        return ray.take(kept), segment.take(kept), away.take(kept)


def _key(column: np.ndarray, row: np.ndarray) -> np.ndarray:
    return (column & _SIDE - 1) * _SIDE + (row & _SIDE - 1)
