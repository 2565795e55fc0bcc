"""Each building as a rectangle of its own area, which is all that can be told of it from afar."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geometry.arrays import changes, group_sum, ranges
from .outlines import Outlines

# A house counts up to _LEAST_REACH from a place, and a large or tall building further.
_LEAST_REACH, FARTHEST_REACH, FADE = 150.0, 330.0, 40.0  # m
_HOUSE, _REACH_PER_METRE = 20.0, 6.0  # radius and height together; beyond that
_BOXY = 0.7  # of its rectangle; a footprint that fills less keeps its walls for longer
_CLASSES = np.array([_LEAST_REACH, 220.0, FARTHEST_REACH])
_ROOMY = 1.25  # a boxy footprint lies within its rectangle, grown by this
_STRIP = 40.0  # m


class Boxes:
    def __init__(self, outlines: Outlines, height: np.ndarray) -> None:
        count, building = len(height), outlines.building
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

        self.centre, self.area = outlines.centre, area
        self.half_axes = np.array([long.real, long.imag, short.real, short.imag], dtype="f4")
        self.radius = outlines.radius.astype("f4")
        self._is_boxy = filled >= _BOXY
        self.exact_within = (np.where(self._is_boxy, 3, 6) * self.radius + 5).astype("f4")
        grown = _LEAST_REACH + _REACH_PER_METRE * (self.radius + height - _HOUSE)
        self.reach = np.clip(grown, _LEAST_REACH, FARTHEST_REACH).astype("f4")

        # Sorted by class of reach, by strip from south to north, and within a strip to the east.
        self._corner = self.centre.min(axis=0, initial=np.inf) if count else np.zeros(2)
        x, y = (self.centre - self._corner).T
        self._size = np.array([x.max(initial=0) + 1, y.max(initial=0) // _STRIP + 1])
        strip = _CLASSES.searchsorted(self.reach) * self._size[1] + y // _STRIP
        self._order = np.argsort(strip * self._size[0] + x)
        self._keys = (strip * self._size[0] + x)[self._order]

    def is_outside(self, building: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Whether a place this far from their centres is surely in none of these buildings."""
        ax, ay, bx, by = (axis.take(building) for axis in self.half_axes)
        outside = np.abs(x * ax + y * ay) > _ROOMY * (ax * ax + ay * ay)
        outside |= np.abs(x * bx + y * by) > _ROOMY * (bx * bx + by * by)
        return outside & (self._is_boxy.take(building) | (np.hypot(x, y) > self.radius[building]))

    def within_reach(self, xy: np.ndarray, further: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of place and building, a superset, sorted by place."""
        return self.within(xy, further[:, None] + _CLASSES)

    def within(self, xy: np.ndarray, reach: Any) -> tuple[np.ndarray, np.ndarray]:
        """The same for centres within one distance, or one for each place and class of reach."""
        (width, strips), classes = self._size, len(_CLASSES)
        x, y = np.repeat(xy - self._corner, classes, axis=0).T
        reach = np.broadcast_to(reach, (len(xy), classes)).ravel()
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
