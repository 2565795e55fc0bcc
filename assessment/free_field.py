"""Sound from whole roads with nothing in the way, by exact integration of their pieces."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..acoustics.spreading import piece_spreading
from .arrays import Columns, batches, best_rows, changes, expand, group_sum, ranges, tile_keys
from .plane import cross, dot, norm, unit
from .sources import SourceLines

CLOSEST = 0.5  # m; nothing comes nearer to a source line, where the level has no bound
_TILE = 64.0
_RINGS_PER_DOUBLING = 2
_BATCH = 40_000  # sightings at a time, which keeps the arrays in the processor's cache


@dataclass(frozen=True)
class Listeners(Columns):
    """Points, each with one road that it listens to."""

    xy: np.ndarray
    height: np.ndarray
    road: np.ndarray
    exact_within: np.ndarray  # m; beyond, pieces may be lumped


@dataclass(frozen=True)
class Sightings(Columns):
    """A listener and a piece, sorted by listener. The piece starts `along` m past the foot."""

    listener: np.ndarray
    piece: np.ndarray
    along: np.ndarray
    length: np.ndarray
    across: np.ndarray  # of the listener, to the left of the piece
    slant: np.ndarray

    @property
    def spreading(self) -> np.ndarray:
        return piece_spreading(self.slant, self.along, self.length)


class View:
    """The pieces that some listeners hear. Those of a fixed square of the map share them."""

    def __init__(self, sources: SourceLines, listeners: Listeners) -> None:
        self.listeners = listeners
        _, tile = np.unique(tile_keys(listeners.xy, _TILE), return_inverse=True)
        key = tile * (sources.road[-1] + 1) + listeners.road
        _, first, group = np.unique(key, return_index=True, return_inverse=True)
        self.pieces, counts = _lumped(sources, listeners.take(first))
        self.count = counts[group]
        self._first = (np.cumsum(counts) - counts)[group]
        self._columns = [
            np.ascontiguousarray(c) for c in (*self.pieces.start.T, *self.pieces.direction.T)
        ]

    def sightings(self, rows: slice) -> Sightings:
        """Listeners are numbered from the start of `rows`."""
        count, some = self.count[rows], self.listeners.take(rows)
        piece = ranges(self._first[rows], count)
        x, y, east, north = (column[piece] for column in self._columns)
        x -= np.repeat(some.xy[:, 0], count)
        y -= np.repeat(some.xy[:, 1], count)
        across = x * north - y * east
        rise = np.repeat(some.height, count) - self.pieces.height[piece]
        return Sightings(
            listener=np.repeat(np.arange(len(count)), count),
            piece=piece,
            along=x * east + y * north,
            length=self.pieces.length[piece],
            across=across,
            slant=np.sqrt(np.maximum(across * across + rise * rise, CLOSEST**2)),
        )

    def __iter__(self) -> Iterator[tuple[slice, Sightings]]:
        return ((rows, self.sightings(rows)) for rows in batches(self.count, _BATCH))


def free_field_energy(sources: SourceLines, listeners: Listeners) -> np.ndarray:
    """Day and night energy for each listener."""
    energy = np.zeros((len(listeners), 2))
    view = View(sources, listeners)
    powers = np.ascontiguousarray(view.pieces.power.T)
    for rows, seen in view:
        spreading, first = seen.spreading, np.cumsum(view.count[rows]) - view.count[rows]
        for period, power in enumerate(powers):
            energy[rows, period] = np.add.reduceat(spreading * power[seen.piece], first)
    return energy


def _lumped(sources: SourceLines, groups: Listeners) -> tuple[SourceLines, np.ndarray]:
    """The pieces for each group and their number; far ones merge into a source 1 m long.

    A lump is as loud at the middle of the square as its pieces, and fades as fast across it.
    That keeps a level within 0.01 dB, and the cost independent of the length of a road.
    """
    first, last = (np.searchsorted(sources.road, groups.road, side) for side in ("left", "right"))
    group, place = expand(last - first)
    pieces = sources.take(first[group] + place)
    centre = ((np.floor(groups.xy / _TILE) + 0.5) * _TILE)[group]
    start = pieces.start - centre
    along, across = dot(start, pieces.direction), cross(start, pieces.direction)
    distance = np.hypot(np.clip(0, along, along + pieces.length), across)
    far = (distance > (groups.exact_within + _TILE)[group]) & (pieces.length < distance / 2)
    if not far.any():
        return pieces, last - first

    members, centre, middle = pieces.take(far), centre[far], start[far]
    middle += members.direction * members.length[:, None] / 2
    ring = np.floor(_RINGS_PER_DOUBLING * np.log2(norm(middle)))
    begins = changes(group[far], ring, members.height)
    begins[1:] |= np.diff(members.segment) > 1
    lump, count = np.cumsum(begins) - 1, int(begins.sum())
    spreading = piece_spreading(np.abs(across[far]), along[far], members.length)
    energy = group_sum(lump, members.power * spreading[:, None], count)
    weight = spreading * (members.power.sum(axis=1) + 1e-9)
    reach = np.bincount(lump, weight) / np.bincount(lump, weight / norm(middle))
    bearing = unit(group_sum(lump, unit(middle) * weight[:, None], count))
    like = best_rows(lump, np.abs(norm(middle) - reach[lump]))
    lumps = replace(
        members.take(like),
        start=centre[like] + bearing * reach[:, None] - members.direction[like] / 2,
        length=np.ones(count),
        power=energy * (2 * np.pi * reach**2)[:, None],
    )
    owner = np.concatenate([group[~far], group[far][like]])
    merged = SourceLines.concat([pieces.take(~far), lumps]).take(np.argsort(owner, kind="stable"))
    return merged, np.bincount(owner)
