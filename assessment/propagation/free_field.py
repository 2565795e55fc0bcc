"""Sound from whole roads with nothing in the way, by exact integration of their pieces."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...acoustics.spreading import piece_spreading
from ..geometry.arrays import Columns, batches, changes, expand, ranges, tile_keys
from ..geometry.plane import cross, dot, norm, unit
from ..roads.sources import SourceLines

CLOSEST = 0.5  # m; nothing comes nearer to a source line, where the level has no bound
_TILE = 100.0
_RINGS_PER_DOUBLING = 2
_BATCH = 120_000  # sightings at a time


@dataclass(frozen=True)
class Listeners(Columns):
    """Points, each with one road that it listens to."""

    xy: np.ndarray
    height: np.ndarray
    road: np.ndarray
    exact_within: np.ndarray  # m; beyond, pieces may be lumped


@dataclass(frozen=True)
class Sightings(Columns):
    """A straight piece of source line as one listener sees it; sorted by listener.

    foot - - along - - +=== length ===>   `slant` is the distance from the listener to the
      | across                            piece's line in three dimensions.
    listener
    """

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
    """The pieces that some listeners hear. Those of a fixed square of the map share them.

    Sightings are worked from the middle of the square, so single precision is ample for levels
    and twice as fast. The edges of shadows need double precision.
    """

    def __init__(self, sources: SourceLines, listeners: Listeners, precision: type) -> None:
        self.listeners = listeners
        _, tile = np.unique(tile_keys(listeners.xy, _TILE), return_inverse=True)
        key = tile * (sources.road[-1] + 1) + listeners.road
        _, first, group = np.unique(key, return_index=True, return_inverse=True)
        self.pieces, counts = _lumped(sources, listeners.take(first))
        self.count = counts[group]
        self._first = (np.cumsum(counts) - counts)[group]

        pieces, centre = self.pieces, _centres(listeners.xy)
        start, direction = pieces.start - centre[first][expand(counts)[0]], pieces.direction
        of_pieces = [dot(start, direction), cross(start, direction), *direction.T, pieces.height]
        self._of_pieces = np.array([*of_pieces, pieces.length], dtype=precision)
        self._of_listeners = np.array([*(listeners.xy - centre).T, listeners.height], precision)

    def sightings(self, rows: slice) -> Sightings:
        """Listeners are numbered from the start of `rows`."""
        listener, piece = ranges(self._first[rows], self.count[rows])
        along, across, east, north, height, length = (c.take(piece) for c in self._of_pieces)
        x, y, ear = (column[rows].take(listener) for column in self._of_listeners)
        along -= x * east + y * north
        across -= x * north - y * east
        slant = np.sqrt(np.maximum(across * across + (ear - height) ** 2, CLOSEST**2))
        return Sightings(listener, piece, along, length, across, slant)

    def __iter__(self) -> Iterator[tuple[slice, Sightings]]:
        return ((rows, self.sightings(rows)) for rows in batches(self.count, _BATCH))


def free_field_energy(sources: SourceLines, listeners: Listeners) -> np.ndarray:
    """Day and night energy for each listener."""
    energy = np.zeros((len(listeners), 2))
    view = View(sources, listeners, np.float32)
    powers = np.ascontiguousarray(view.pieces.power.T, np.float32)
    for rows, seen in view:
        spreading, first = seen.spreading, np.cumsum(view.count[rows]) - view.count[rows]
        for period, power in enumerate(powers):
            energy[rows, period] = np.add.reduceat(spreading * power.take(seen.piece), first)
    return energy


def _centres(xy: np.ndarray) -> np.ndarray:
    return (np.floor(xy / _TILE) + 0.5) * _TILE


def _lumped(sources: SourceLines, groups: Listeners) -> tuple[SourceLines, np.ndarray]:
    """The pieces for each group and their number; far ones merge into a source 1 m long.

    A lump is as loud at the middle of the square as its pieces, and fades as fast across it.
    That keeps a level within 0.02 dB, and the cost independent of the length of a road.
    """
    first, last = (np.searchsorted(sources.road, groups.road, side) for side in ("left", "right"))
    group, piece = ranges(first, last - first)
    centres = _centres(groups.xy)
    direction, length = sources.direction.take(piece, axis=0), sources.length.take(piece)
    start = sources.start.take(piece, axis=0) - centres.take(group, axis=0)
    along, across = dot(start, direction), cross(start, direction)
    distance = np.sqrt(np.clip(0, along, along + length) ** 2 + across**2)
    is_far = (distance > groups.exact_within.take(group) + 0.75 * _TILE) & (length < distance / 2)
    near, far = np.flatnonzero(~is_far), np.flatnonzero(is_far)
    if not len(far):
        return sources.take(piece), last - first

    member, length = piece[far], length[far]
    middle = start.take(far, axis=0) + direction.take(far, axis=0) * (length / 2)[:, None]
    away = norm(middle)
    ring = np.floor(_RINGS_PER_DOUBLING * np.log2(away))
    begins = changes(group[far], ring, sources.height[member])
    begins[1:] |= np.diff(sources.segment[member]) > 1
    opens = np.flatnonzero(begins)

    spreading = piece_spreading(np.abs(across[far]), along[far], length)
    energy = sources.power.take(member, axis=0) * spreading[:, None]
    weight = energy[:, 0] + energy[:, 1] + 1e-9 * spreading
    reach = np.add.reduceat(weight, opens) / np.add.reduceat(weight / away, opens)
    bearing = unit(np.add.reduceat(middle * (weight / away)[:, None], opens))
    like = (opens + np.append(opens[1:], len(far))) // 2
    owner, lumps = group[far[like]], sources.take(member[like])
    lumps = replace(
        lumps,
        start=centres[owner] + bearing * reach[:, None] - lumps.direction / 2,
        length=np.ones(len(opens)),
        power=np.add.reduceat(energy, opens) * (2 * np.pi * reach**2)[:, None],
    )
    owner = np.concatenate([group[near], owner])
    merged = SourceLines.concat([sources.take(piece[near]), lumps])
    return merged.take(np.argsort(owner, kind="stable")), np.bincount(owner)
