"""Directions seen from numbered places, and which of them fall into which angles."""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import ranges

TURN = 2 * np.pi
_STRIDE = 8.0  # keeps the bearings of different owners apart on one axis


class Bearings:
    """Ready to be looked up by angular interval."""

    def __init__(self, owner: np.ndarray, bearing: np.ndarray) -> None:
        keys = owner * _STRIDE + bearing
        self.order = np.argsort(keys)
        self._keys = keys[self.order]

    def within(
        self, owner: np.ndarray, bearing: np.ndarray, sweep: np.ndarray, side: str = "left"
    ) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of interval and direction. An interval sweeps either way from its bearing.

        It holds its low end, or with `side` "right" its high end.
        """
        low = bearing + np.minimum(sweep, 0, dtype=float)
        low += TURN * (low < -np.pi)
        high = low + np.abs(sweep)
        wraps = np.flatnonzero(high > np.pi)
        interval = np.concatenate([np.arange(len(low)), wraps])
        base = owner[interval] * _STRIDE
        first = self._keys.searchsorted(base + np.append(low, np.full(len(wraps), -3.2)), side)
        high = np.append(np.minimum(high, 3.2), high[wraps] - TURN)
        row, place = ranges(first, self._keys.searchsorted(base + high, side) - first)
        return interval.take(row), self.order.take(place)


def bearing_of(offset: np.ndarray) -> np.ndarray:
    return np.arctan2(offset[:, 1], offset[:, 0])


def sweep_between(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The signed angle, under half a turn, from one bearing to another."""
    sweep = end - start
    return sweep - TURN * np.round(sweep / TURN)
