r"""Rays from listeners to short stretches of road.

    ====a=====b=======c====   The shadow of an obstacle (#), cast from the listener L, falls on
         \   /               the road from a to b. Sightings are cut there, so each stretch is
          ###                 wholly hidden or wholly seen, and one ray can stand for it.
           L

No gap is missed or overrated, however narrow; fans of evenly spaced rays would draw stripes.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...acoustics.hyperbolic import arcsinh, sinh_and_cosh
from ..geometry.arrays import Columns, changes, expand, ranges
from ..geometry.plane import cross, dot, left_of
from ..roads.sources import SourceLines
from .free_field import Sightings

# In asinh(along / slant): even in angle nearby, and even in log distance far along the road.
_LONGEST_STRETCH = 0.5
_TURN = 2 * np.pi
_STRIDE = 8.0  # keeps the bearings of different owners apart on one axis


@dataclass(frozen=True)
class Rays(Columns):
    listener: np.ndarray
    piece: np.ndarray
    along: np.ndarray  # of the source, as in `Sightings`
    across: np.ndarray
    weight: np.ndarray  # energy in the open, over a whole day

    def offsets(self, pieces: SourceLines) -> np.ndarray:
        """From the listener to the source, in plan."""
        return _offsets(pieces.direction.take(self.piece, axis=0), self.along, self.across)


class Bearings:
    """Directions seen from numbered owners, ready to be looked up by angular interval."""

    def __init__(self, owner: np.ndarray, bearing: np.ndarray) -> None:
        keys = owner * _STRIDE + bearing
        self.order = np.argsort(keys)
        self._keys = keys[self.order]

    def within(
        self, owner: np.ndarray, bearing: np.ndarray, sweep: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of interval and direction. An interval sweeps either way from its bearing."""
        low = bearing + np.minimum(sweep, 0)
        low += _TURN * (low < -np.pi)
        high = low + np.abs(sweep)
        wraps = np.flatnonzero(high > np.pi)
        interval = np.concatenate([np.arange(len(low)), wraps])
        base = owner[interval] * _STRIDE
        first = np.searchsorted(self._keys, base + np.append(low, np.full(len(wraps), -3.2)))
        high = np.append(np.minimum(high, 3.2), high[wraps] - _TURN)
        count = np.searchsorted(self._keys, base + high) - first
        row, place = ranges(first, count)
        return interval.take(row), self.order.take(place)


def bearing_of(offset: np.ndarray) -> np.ndarray:
    return np.arctan2(offset[:, 1], offset[:, 0])


def sweep_between(start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The signed angle, under half a turn, from one bearing to another."""
    sweep = end - start
    return sweep - _TURN * np.round(sweep / _TURN)


def cut_at_shadows(
    seen: Sightings,
    pieces: SourceLines,
    owner: np.ndarray,
    edge_owner: np.ndarray,
    edge: np.ndarray,
) -> Sightings:
    """Cuts the sightings where the line from their `owner` point through an `edge` meets them."""
    direction = pieces.direction.take(seen.piece, axis=0)
    start = bearing_of(_offsets(direction, seen.along, seen.across))
    end = bearing_of(_offsets(direction, seen.along + seen.length, seen.across))
    row, hit = Bearings(edge_owner, bearing_of(edge)).within(
        owner, start, sweep_between(start, end)
    )
    edge, direction = edge.take(hit, axis=0), direction.take(row, axis=0)
    sideways = cross(edge, direction)
    at = seen.across[row] * dot(edge, direction) / np.where(sideways == 0, np.inf, sideways)
    before_road = dot(edge, edge) < at * at + seen.across[row] ** 2 + 0.01
    return cut(seen, row[before_road], at[before_road])


def cut(seen: Sightings, row: np.ndarray, at: np.ndarray) -> Sightings:
    """Cuts the sightings of `row` at these values of `along`, where those fall inside."""
    share = (at - seen.along[row]) / seen.length[row]
    inside = (share > 1e-9) & (share < 1 - 1e-9)
    marks = np.sort(np.concatenate([np.arange(len(seen) + 1.0), row[inside] + share[inside]]))
    marks = marks[changes(marks)]
    parent = marks[:-1].astype(int)
    whole = seen.take(parent)
    return replace(
        whole,
        along=whole.along + (marks[:-1] - parent) * whole.length,
        length=np.diff(marks) * whole.length,
    )


def rays_of(seen: Sightings, pieces: SourceLines) -> Rays:
    """Sorted by listener. Long sightings give several, because diffraction varies along them."""
    start, end = seen.along / seen.slant, (seen.along + seen.length) / seen.slant
    low, high = arcsinh(start), arcsinh(end)
    count = np.maximum(np.ceil((high - low) / _LONGEST_STRETCH), 1)
    row, place = expand(count.astype(int))
    # Rounding may leave nothing of a tiny sighting, and a listener's weights must not all be zero.
    step = (np.maximum(high - low, 1e-12) / count).take(row)
    middle, cosh = sinh_and_cosh(low.take(row) + (place.astype(step.dtype) + 0.5) * step)
    # The angle between sinh(u − h) and sinh(u + h) is 2 atan(sinh h / cosh u). For stretches
    # this short, the series of sinh and atan give it within 0.001 dB.
    tangent = step * (0.5 + step * step / 48) / cosh
    angle = tangent * (1 - tangent * tangent * (1 / 3 - tangent * tangent / 5))
    listener, piece, across, slant = (
        c.take(row) for c in (seen.listener, seen.piece, seen.across, seen.slant)
    )
    daily = (2 * pieces.power[:, 0] + pieces.power[:, 1] + 1e-9).astype(step.dtype)
    return Rays(listener, piece, middle * slant, across, angle / slant * daily.take(piece))


def mean_by_listener(rays: Rays, values: np.ndarray) -> np.ndarray:
    first = np.flatnonzero(changes(rays.listener))
    return np.add.reduceat(rays.weight * values, first) / np.add.reduceat(rays.weight, first)


def _offsets(direction: np.ndarray, along: np.ndarray, across: np.ndarray) -> np.ndarray:
    return direction * along[:, None] - left_of(direction) * across[:, None]
