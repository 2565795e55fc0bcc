"""Each building as a rectangle of its own area, which is all that can be told of it from afar."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import changes, group_sum, ranges
from ..outlines import Outlines

REACH, FADE = 100.0, 25.0  # m from a place to the circle round a building that is traced
_BOXY = 0.7  # of its rectangle; a footprint that fills less keeps its walls for longer
_RADII = np.array([9.0, 30.0])  # m; larger buildings are sought further
_STRIP = 40.0  # m


class Boxes:
    def __init__(self, outlines: Outlines, astride: np.ndarray) -> None:
        """A building `astride` a road hides only a part of it, so its walls always count."""
        count, building = len(outlines.count), outlines.building
        start, end = (x + 1j * y for x, y in (outlines.ends[:2], outlines.ends[2:]))
        origin = outlines.centre @ [1, 1j]
        start, end = start - origin[building], end - origin[building]
        span = end - start
        # Walls at right angles agree in four times their angle.
        square = span**4 / np.abs(span) ** 3
        agreed = group_sum(building, np.column_stack([square.real, square.imag]), count) @ [1, 1j]
        axis = np.exp(0.25j * np.angle(agreed))
        local, first = start / axis[building], np.flatnonzero(changes(building))
        size = np.full((2, count), 1e-3)
        for along, values in zip(size, (local.real, local.imag)):
            if len(first):
                spread = np.maximum.reduceat(values, first) - np.minimum.reduceat(values, first)
                along[building[first]] = np.maximum(spread, 1e-3)
        area = np.abs(group_sum(building, (start.conj() * end).imag, count)) / 2
        filled = np.minimum(area / size.prod(axis=0), 1)
        long, short = size * np.sqrt(filled) / 2 * [axis, 1j * axis]

        self.centre = outlines.centre
        self.half_axes = np.array([long.real, long.imag, short.real, short.imag], dtype="f4")
        self.radius = outlines.radius.astype("f4")
        self.exact_within = (np.where(filled >= _BOXY, 3, 6) * self.radius + 5).astype("f4")
        self.exact_within[astride] = np.inf
        self._radii = np.append(_RADII, self.radius.max(initial=_RADII[-1]))

        # Sorted by class of size, by strip from south to north, and within a strip to the east.
        # The strips lie where they would among more buildings, so that sums keep their order.
        self._corner = self.centre.min(axis=0) // _STRIP * _STRIP if count else np.zeros(2)
        x, y = (self.centre - self._corner).T
        self._size = np.array([x.max(initial=0) + 1, y.max(initial=0) // _STRIP + 1])
        strip = _RADII.searchsorted(self.radius) * self._size[1] + y // _STRIP
        self._order = np.lexsort((self.centre[:, 0], strip))
        self._keys = (strip * self._size[0] + x)[self._order]

    def within_reach(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of place and building, a superset, sorted by place."""
        (width, strips), classes = self._size, len(self._radii)
        x, y = np.repeat(xy - self._corner, classes, axis=0).T
        reach = np.tile(REACH + self._radii, len(xy))
        south = np.maximum((y - reach) // _STRIP, 0).astype(int)
        north = np.minimum((y + reach) // _STRIP, strips - 1).astype(int)
        query, strip = ranges(south, np.maximum(north - south + 1, 0))
        aside = np.maximum(np.abs((strip + 0.5) * _STRIP - y[query]) - _STRIP / 2, 0)
        half = np.sqrt(np.maximum(reach[query] ** 2 - aside**2, 0))
        base = (query % classes * strips + strip) * width
        first, last = (
            self._keys.searchsorted(base + np.clip(x[query] + side * half, -0.25, width - 0.5))
            for side in (-1, 1)
        )
        row, place = ranges(first, last - first)
        return (query // classes).take(row), self._order.take(place)
