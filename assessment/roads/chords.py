"""The roads as each place needs them: exact nearby, and as long chords far away.

So the cost of a point hardly depends on how long a road is, or on how finely it is drawn. A chord
is divided at its sharpest bend, so neither the road's direction nor its far ends decide where.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Columns, changes, first_greatest, ranges, run_numbers
from ..geometry.plane import grown_boxes, norm, unit
from ..settings import HEARING_RANGE
from .track import Track

# A chord d metres away may stray d² / _STRAY from its road, which costs under 0.03 dB.
_STRAY, _STRAY_NEAR, _STRAY_AT_WALLS = 25_000.0, 0.01, 0.1  # m
_LOOSER_FROM = 300.0  # m; beyond, little of the sound is left to be wrong
_HEIGHT_STRESS = 4.0  # a chord must keep to the ground more closely than to the plan
_SAME_SECTION_WITHIN, _SAME_POWER_WITHIN = 130.0, 800.0  # m


@dataclass(frozen=True)
class Chords(Columns):
    """A tree for each road: the first rows are the whole roads. Lengths are in m."""

    first: np.ndarray  # of the track's segments that it stands for
    last: np.ndarray
    start: np.ndarray
    direction: np.ndarray
    length: np.ndarray
    path: np.ndarray  # the length of those segments
    parts: np.ndarray  # the first of the two rows into which it is divided
    serves_from: np.ndarray  # how far away a place must be to take it undivided

    @property
    def middle(self) -> np.ndarray:
        return (self.first + self.last) // 2

    def around(self, track: Track, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of place and chord that cover all roads in hearing range, sorted along them."""
        spot, chord = track.road_index.query(grown_boxes(np.tile(xy, 2), HEARING_RANGE))
        found = [(spot[:0], chord[:0])]
        while len(spot):
            x, y = (xy[:, k].take(spot) - self.start[:, k].take(chord) for k in (0, 1))
            east, north = (self.direction[:, k].take(chord) for k in (0, 1))
            along = np.clip(x * east + y * north, 0, self.length.take(chord))
            squared = (x - along * east) ** 2 + (y - along * north) ** 2
            serves = squared >= self.serves_from.take(chord) ** 2
            found.append((spot[serves], chord[serves]))
            spot, chord = np.tile(spot[~serves], 2), self.parts.take(chord[~serves])
            chord = np.append(chord, chord + 1)
        spot, chord = map(np.concatenate, zip(*found))
        order = np.argsort(spot * len(track) + self.first.take(chord))
        return spot.take(order), chord.take(order)


def chords_of(track: Track, beside_wall: np.ndarray) -> Chords:
    first, last, parts = _divided(track)
    span, surface = track.end[last] - track.start[first], _HEIGHT_STRESS * track.surface
    walked = np.append(0, np.cumsum(np.hypot(track.length, surface[:, 1] - surface[:, 0])))
    chord = np.hypot(norm(span), surface[last, 1] - surface[first, 0])
    path = walked[last + 1] - walked[first]
    # No line of this length between these ends can stray further from the chord.
    stray = np.sqrt(np.abs(path**2 - chord**2)) / 2
    away = np.minimum(np.sqrt(stray * _STRAY), np.cbrt(stray * _STRAY * _LOOSER_FROM)) + stray
    away *= stray > _STRAY_NEAR

    section = run_numbers(track.outer, track.shoulder, track.headroom, track.cover)
    at_walls = np.append(0, np.cumsum(beside_wall))
    for differs, within in (
        (section[first] != section[last], _SAME_SECTION_WITHIN),
        (track.emitter[first] != track.emitter[last], _SAME_POWER_WITHIN),
        ((at_walls[last + 1] > at_walls[first]) & (stray > _STRAY_AT_WALLS), HEARING_RANGE),
        (chord < 0.7 * path, np.inf),
    ):
        away = np.where(differs, np.maximum(away, within), away)
    path = track.measure[last] + track.length[last] - track.measure[first]
    line = track.start[first], unit(span), np.maximum(norm(span), 1e-9), path  # a ring has no span
    return Chords(first, last, *line, parts, np.where(last > first, away, 0))


def _divided(track: Track) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """`first`, `last` and `parts` of every chord, down to the single segments."""
    slope = _HEIGHT_STRESS * np.diff(track.surface)[:, 0] / track.length
    bend = np.hypot(np.nan_to_num(track.turn[:, 0]), np.diff(slope, prepend=0)).round(4)
    bend += 10 * changes(track.emitter)
    # Equal bends are ranked as the marks of a ruler, counted from the road's middle.
    twice_middle = (track.first_of_road[:-1] + track.first_of_road[1:])[track.road]
    mark = np.abs(2 * np.arange(len(track)) - twice_middle) // 2 + (1 << 30)
    bend += 1e-6 * np.log2(mark & -mark)
    first, last = track.first_of_road[:-1], track.first_of_road[1:] - 1
    found, count = [], 0
    while len(first):
        several, count = last > first, count + len(first)
        found.append((first, last, count + 2 * (np.cumsum(several) - 1)))
        first, last = first[several], last[several]
        row, vertex = ranges(first + 1, last - first)
        at = vertex[first_greatest(row, bend[vertex])]
        first, last = np.column_stack([first, at]).ravel(), np.column_stack([at - 1, last]).ravel()
    first, last, parts = map(np.concatenate, zip(*found))
    return first, last, parts
