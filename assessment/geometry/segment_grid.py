"""Straight segments in a grid of squares, so that many rays can find the ones that they cross."""

from __future__ import annotations

import numpy as np

from .arrays import changes, expand, ranges
from .plane import norm

_SIDE = 1024  # squares, after which the grid repeats: far segments only cost a test


class SegmentGrid:
    """Lengths are in m."""

    def __init__(self, start: np.ndarray, end: np.ndarray, square: float) -> None:
        self._square, span = square, end - start
        length = np.maximum(norm(span), 1e-9)
        segment, x, y = self._squares(*start.T, *(span / length[:, None]).T, 0 * length, length)
        key = self._key(x, y)
        order = np.argsort(key, kind="stable")
        self._first = np.cumsum(np.bincount(key + 1, minlength=_SIDE**2 + 1))
        self._segment = segment[order]
        self._ends = [column[self._segment] for column in (*start.T, *span.T)]

    def crossings(
        self, xy: np.ndarray, heading: np.ndarray, near: np.ndarray, far: np.ndarray, sides: int = 2
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Ray, segment and distance, for rays from `xy` between `near` and `far`.

        With one side, a segment is met only from its left, and may be listed more than once.
        """
        x, y, east, north = (np.ascontiguousarray(column) for column in (*xy.T, *heading.T))
        ray, column, row = self._squares(x, y, east, north, near, far)
        key = self._key(column, row)
        first = self._first.take(key)
        square, entry = ranges(first, self._first.take(key + 1) - first)
        ray = ray.take(square)
        x0, y0, dx, dy = (column.take(entry) for column in self._ends)
        x0 -= x.take(ray)
        y0 -= y.take(ray)
        # The two ends lie to either side of the ray's line.
        aside = east.take(ray) * y0 - north.take(ray) * x0
        closing = east.take(ray) * dy - north.take(ray) * dx
        begins, ends = aside <= 0, aside + closing > 0
        met = np.flatnonzero(begins & ends if sides == 1 else begins == ends)
        ray, entry = ray.take(met), entry.take(met)
        away = (x0.take(met) * dy.take(met) - y0.take(met) * dx.take(met)) / closing.take(met)
        kept = (away > near.take(ray)) & (away <= far.take(ray))
        ray, segment, away = ray[kept], self._segment.take(entry[kept]), away[kept]
        if sides == 1:
            return ray, segment, away
        order = np.lexsort((segment, ray))
        order = order[changes(ray[order], segment[order])]
        return ray[order], segment[order], away[order]

    def _squares(self, *lines: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Line, which rises, column and row of every square that each line passes."""
        x, y, east, north, near, far = lines
        x0, x1, y0, y1 = (
            (origin + step * at) / self._square
            for origin, step in ((x, east), (y, north))
            for at in (near, far)
        )
        west = np.floor(np.minimum(x0, x1))
        line, column = expand((np.floor(np.maximum(x0, x1)) - west).astype(int) + 1)
        column, x0, x1 = column + west.take(line), x0.take(line), x1.take(line)
        run = np.where(x0 == x1, 1e-12, x1 - x0)
        ends = [
            np.floor(y0.take(line) + (y1 - y0).take(line) * np.clip((edge - x0) / run, 0, 1))
            for edge in (column - 1e-9, column + 1)
        ]
        own, row = ranges(np.minimum(*ends).astype(int), np.abs(ends[1] - ends[0]).astype(int) + 1)
        return line.take(own), column.astype(int).take(own), row

    @staticmethod
    def _key(column: np.ndarray, row: np.ndarray) -> np.ndarray:
        return (column & _SIDE - 1) * _SIDE + (row & _SIDE - 1)
