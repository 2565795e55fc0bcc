"""Directions seen from numbered places, and which of them fall into which angles."""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import ranges, stable_order

TURN = 2 * np.pi
_SECTORS = 512
_STRIDE = 8.0  # keeps the bearings of different owners apart on one axis


class Bearings:
    """Ready to be looked up by angular interval."""

    def __init__(self, owner: np.ndarray, bearing: np.ndarray) -> None:
        keys = owner * _STRIDE + bearing
        self.order = np.argsort(keys)
        self._keys = keys[self.order]

    def within(
        self, owner: np.ndarray, bearing: np.ndarray, sweep: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of interval and direction. An interval sweeps either way from its bearing."""
        low = bearing + np.minimum(sweep, 0, dtype=float)
        low += TURN * (low < -np.pi)
        high = low + np.abs(sweep)
        wraps = np.flatnonzero(high > np.pi)
        interval = np.concatenate([np.arange(len(low)), wraps])
        base = owner[interval] * _STRIDE
        first = self._keys.searchsorted(base + np.append(low, np.full(len(wraps), -3.2)))
        high = np.append(np.minimum(high, 3.2), high[wraps] - TURN)
        row, place = ranges(first, self._keys.searchsorted(base + high) - first)
        return interval.take(row), self.order.take(place)


def overlapping(*angles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """From owner, low end and positive sweep of two sets of angles: the pairs that may overlap.

    Two angles overlap if either begins within the other. That is judged by sectors, whose tables
    are far quicker than a search.
    """
    one, other = (_Sectors(*angles[k : k + 3]) for k in (0, 3))
    owners = max(one.owner.max(initial=0), other.owner.max(initial=0)) + 1
    found, also = one.holding(other, owners, 0), other.holding(one, owners, 1)
    return np.append(found[0], also[1]), np.append(found[1], also[0])


class _Sectors:
    def __init__(self, owner: np.ndarray, low: np.ndarray, sweep: np.ndarray) -> None:
        place = (low + np.float32(TURN)) * np.float32(_SECTORS / TURN)
        first = place.astype(np.int32)
        self.owner, self.first = owner, first & (_SECTORS - 1)
        self.stop = self.first + (place + sweep * np.float32(_SECTORS / TURN)).astype(np.int32)
        self.stop += 1 - first

    def holding(self, other: _Sectors, owners: int, skip: int) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of an own angle and another that begins in it, but not in its first `skip`."""
        order = stable_order(other.owner, stable_order(other.first))
        key = other.owner * _SECTORS + other.first
        before = np.cumsum(np.bincount(key + 1, minlength=owners * _SECTORS + 1))
        wraps = np.flatnonzero(self.stop > _SECTORS)
        own = np.append(np.arange(len(self.first)), wraps)
        base = self.owner.take(own) * _SECTORS
        first = before.take(base + np.append(self.first + skip, 0 * wraps))
        stop = np.append(np.minimum(self.stop, _SECTORS), self.stop[wraps] - _SECTORS)
        row, place = ranges(first, before.take(base + stop) - first)
        return own.take(row), order.take(place)


def bearing_of(offset: np.ndarray) -> np.ndarray:
    return np.arctan2(offset[:, 1], offset[:, 0])


def sweep_between(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The signed angle, under half a turn, from one bearing to another."""
    sweep = end - start
    return sweep - TURN * np.round(sweep / TURN)
