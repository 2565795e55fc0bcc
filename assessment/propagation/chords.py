"""The roads as each square of the map needs them: exact nearby, and as long chords far away.

So the cost of a point hardly depends on how long a road is, or on how finely it is drawn.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Columns, changes, group_reduce, ramp, run_numbers
from ..geometry.plane import grown_boxes, nearest_on_segment, norm, unit
from ..roads.track import Track
from ..settings import HEARING_RANGE
from ..town.scene import Scene

TILE = 100.0  # m
_TILE_RADIUS = 0.71 * TILE
# A chord d metres away may stray d² / _STRAY from its road, which costs under 0.03 dB.
_STRAY, _STRAY_NEAR, _STRAY_AT_WALLS = 25_000.0, 0.01, 0.1
_LOOSER_FROM = 200.0  # m; beyond, little of the sound is left to be wrong
_HEIGHT_STRESS = 4.0  # a chord must keep to the ground more closely than to the plan
_SAME_SECTION_WITHIN, _SAME_POWER_WITHIN = 60.0, 800.0  # m

_FULL, _FULL_MAJOR = 200.0, 350.0  # m
_FADE, _FADE_LENGTH = 0.2, 130.0  # dB a metre; m
_ROADSIDE = 50.0  # m


@dataclass(frozen=True)
class Chords(Columns):
    """Sorted by tile, and then along the roads."""

    tile: np.ndarray
    first: np.ndarray  # of the track's segments that it stands for
    last: np.ndarray
    start: np.ndarray
    direction: np.ndarray
    length: np.ndarray
    path: np.ndarray  # the length of those segments

    @property
    def middle(self) -> np.ndarray:
        return (self.first + self.last) // 2


def faded(distance: np.ndarray, nearest: np.ndarray, major: np.ndarray) -> np.ndarray:
    """The share of a road's energy that is heard. A point far from all roads listens further.

    It fades to -26 dB before it ends, so that no level steps and no map shows a seam.
    """
    full = np.where(major, _FULL_MAJOR, _FULL) + np.maximum(nearest - _ROADSIDE, 0)
    gone = ramp(distance - np.minimum(full, HEARING_RANGE - _FADE_LENGTH), 0, _FADE_LENGTH)
    return np.where(gone < 1, 10 ** (-gone * (_FADE * _FADE_LENGTH / 10)), 0.0)


def chords_around(scene: Scene, centres: np.ndarray) -> Chords:
    """For the tiles with these centres, of all roads that a point in them may hear."""
    track = scene.track
    boxes = grown_boxes(np.tile(centres, 2), HEARING_RANGE + TILE / 2)
    tile, road = track.road_index.query(boxes)
    tile, first, last, away = _descended(
        scene, centres, tile, track.first_of_road[road], track.first_of_road[road + 1] - 1
    )
    order = np.lexsort((first, tile))
    tile, first, last, away = (column[order] for column in (tile, first, last, away))

    pair = run_numbers(tile, track.road[first])
    of_road = group_reduce(np.minimum, pair, away - track.half_width[first], len(pair), 0)[pair]
    nearest = group_reduce(np.minimum, tile, away, len(centres), 0)[tile] + 2.2 * _TILE_RADIUS
    heard = faded(of_road, nearest, track.major[first]) > 0
    tile, first, last = tile[heard], first[heard], last[heard]
    span = _ends(track, last) - track.start[first]
    path = track.measure[last] + track.length[last] - track.measure[first]
    return Chords(tile, first, last, track.start[first], unit(span), norm(span), path)


def _descended(
    scene: Scene, centres: np.ndarray, tile: np.ndarray, first: np.ndarray, last: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Halves runs of segments until a chord can stand for each. Also how near the tile it is."""
    track = scene.track
    surface = _HEIGHT_STRESS * track.surface
    walked = np.append(0, np.cumsum(np.hypot(track.length, surface[:, 1] - surface[:, 0])))
    at_walls = np.append(0, np.cumsum(scene.beside_wall))
    section = run_numbers(track.outer, track.shoulder, track.headroom, track.cover)
    opens = np.append(np.flatnonzero(changes(track.emitter)), len(track))
    done = [(tile[:0], first[:0], last[:0], np.zeros(0))]
    while len(tile):
        start, end, centre = track.start[first], _ends(track, last), centres[tile]
        chord = np.hypot(norm(end - start), surface[last, 1] - surface[first, 0])
        path = walked[last + 1] - walked[first]
        # No line of this length between these ends can stray further from the chord.
        stray = np.sqrt(np.abs(path**2 - chord**2)) / 2
        away = norm(centre - nearest_on_segment(centre, start, end)) - stray - _TILE_RADIUS
        away = np.maximum(away, 0)
        allowed = np.maximum(away**2 / _STRAY * np.maximum(away / _LOOSER_FROM, 1), _STRAY_NEAR)
        walled = (at_walls[last + 1] > at_walls[first]) & (away < HEARING_RANGE)
        allowed = np.where(walled, np.minimum(allowed, _STRAY_AT_WALLS), allowed)
        mixed = (track.emitter[first] != track.emitter[last]) & (away < _SAME_POWER_WITHIN)
        split = (stray > allowed) | (chord < 0.7 * path) | mixed
        split |= (section[first] != section[last]) & (away < _SAME_SECTION_WITHIN)
        split &= last > first
        done.append((tile[~split], first[~split], last[~split], away[~split]))

        tile, first, last, mixed = tile[split], first[split], last[split], mixed[split]
        half = (first + last + 1) // 2
        emitter = track.emitter[half]
        border = np.where(opens[emitter] > first, opens[emitter], opens[emitter + 1])
        half = np.where(mixed, border, half)
        tile, first, last = np.tile(tile, 2), np.append(first, half), np.append(half - 1, last)
    return tuple(np.concatenate(column) for column in zip(*done))


def _ends(track: Track, rows: np.ndarray) -> np.ndarray:
    return track.start[rows] + track.direction[rows] * track.length[rows, None]
