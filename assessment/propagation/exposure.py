"""Which roads each place hears, and where each of them is nearest."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...acoustics.decibels import to_energy
from ..geometry.arrays import (
    Columns,
    changes,
    first_greatest,
    group_reduce,
    group_sum,
    ramp,
    ranges,
    run_numbers,
)
from ..geometry.plane import cross, dot, norm, unit
from ..roads.chords import Chords
from ..roads.stations import PARALLEL, WIDEST_MEDIAN
from ..settings import HEARING_RANGE
from ..town.frontage import NEARLY_AS_NEAR
from ..town.scene import Scene

# Splits the wedge outside a bend, where two segments are equally near, along its middle.
_OVERSHOOT_PENALTY = 1e-4
_FADED, _FADE_LENGTH = -26.0, 130.0  # dB; m. A road fades before it ends, so that no level steps
_NUDGE = 1e-5  # m
_APART, _ASKEW = 70.0, np.cos(np.radians(45))  # where a road no longer lies behind another at all
_EXACT_WITHIN = 150.0  # m from a road; beyond, B is taken at the nearest point alone
_CHORD_STRAY = 2.0  # m that a chord may be off its road within that
_LEVEL_WITH = 2.0  # m; a road less far behind another keeps some of its own B
_STRIDE = 1e5  # m; keeps the distances of different places apart on one axis
_NEAR_END = 2.8  # times the distance to the road: within it, a road cut off is 0.5 dB too quiet


@dataclass(frozen=True)
class SeenChords(Columns):
    """A straight piece of centre line as one place sees it.

    foot - - along - - +=== length ===>
      | across
    place
    """

    row: np.ndarray  # of the exposure; rising
    chord: np.ndarray
    along: np.ndarray
    length: np.ndarray
    across: np.ndarray  # of the place, to the left of the piece
    origin: np.ndarray  # the `along` at which its chord begins


@dataclass(frozen=True)
class Exposure(Columns):
    """One row for each place and continuous road that it hears, by place and then distance."""

    spot: np.ndarray
    segment: np.ndarray  # of the track: the road's nearest
    foot: np.ndarray  # nearest point of the centre line
    distance: np.ndarray  # from the road's edge, to the centimetre; negative on the road
    nearest: np.ndarray  # the least distance of its place
    heard: np.ndarray  # the share of the energy that is left of a far road
    setback: np.ndarray  # how much land lies between: roads alongside are no land
    front: np.ndarray  # the row of the nearest road that lies alongside, or the row itself
    block: np.ndarray
    density: np.ndarray  # B around the place
    roof_height: np.ndarray  # mean of the same buildings; infinite without any
    past_end: np.ndarray
    near_end: np.ndarray


def expose(
    scene: Scene, xy: np.ndarray, spot: np.ndarray, chord: np.ndarray
) -> tuple[Exposure, SeenChords]:
    """From the pairs of `Chords.around`."""
    track, chords = scene.track, scene.chords
    x, y = (chords.start[:, k].take(chord) - xy[:, k].take(spot) for k in (0, 1))
    east, north, length = (column.take(chord) for column in (*chords.direction.T, chords.length))
    along, across = x * east + y * north, x * north - y * east
    overshoot = np.maximum(np.maximum(along, -along - length), 0)
    middle = chords.middle
    handicap = (track.half_width[middle] - 1e-9 * track.line[middle]).take(chord)
    away = np.sqrt(overshoot**2 + across**2) + _OVERSHOOT_PENALTY * overshoot - handicap
    opens = changes(spot, track.road[middle].take(chord))
    pair = np.cumsum(opens) - 1
    best, opens = first_greatest(pair, -away), np.flatnonzero(opens)

    near = chords.take(chord[best])
    share = np.clip(-along[best] / length[best], 0, 1)
    segment = np.clip(
        track.at(track.measure[near.first] + share * near.path), near.first, near.last
    )
    squared = overshoot**2 + across**2
    reach = (np.sqrt(squared[best]) + NEARLY_AS_NEAR + _CHORD_STRAY) ** 2
    close = np.flatnonzero(squared < np.where(away[best] < _EXACT_WITHIN, reach, 0).take(pair))
    rivals = pair[close], *_segments_of(scene, chords.take(chord[close]))
    rows, exposure = _rows(scene, xy, spot[best], segment, rivals)
    row, seen = ranges(opens[rows], np.diff(opens, append=len(chord))[rows])
    chord, along, length, across = (column.take(seen) for column in (chord, along, length, across))
    return exposure, SeenChords(row, chord, along, length, across, along)


def _segments_of(scene: Scene, chords: Chords) -> tuple[np.ndarray, np.ndarray]:
    """The first of the network's segments under each chord, and their number."""
    middle = (
        scene.track.measure[s] + scene.track.length[s] / 2 for s in (chords.first, chords.last)
    )
    first, last = map(scene.network.segments.at, middle)
    return first, last - first + 1


def _rows(
    scene: Scene, xy: np.ndarray, spot: np.ndarray, segment: np.ndarray, rivals: tuple
) -> tuple[np.ndarray, Exposure]:
    """The pairs of place and nearest segment that are heard, in order, and their exposure.

    `rivals` are runs of segments that may be nearly as near: the pair, the first, and how many.
    """
    track = scene.track
    offset, direction = xy[spot] - track.start[segment], track.direction[segment]
    along = dot(offset, direction)
    foot = track.start[segment] + direction * np.clip(along, 0, track.length[segment])[:, None]
    distance = (norm(xy[spot] - foot) - track.half_width[segment]).round(2)
    nearest = group_reduce(np.minimum, spot, distance, len(xy), 0)[spot]
    gone = ramp(distance, HEARING_RANGE - _FADE_LENGTH, HEARING_RANGE)
    heard = (gone < 1) * to_energy(gone * _FADED)
    rows = np.flatnonzero(heard)
    rows = rows[np.lexsort((track.line[segment[rows]], distance[rows], spot[rows]))]
    spot, segment, along, foot, distance = (c[rows] for c in (spot, segment, along, foot, distance))

    length, turn = track.length[segment], track.turn[segment]
    past_end = np.isnan(turn[:, 0]) & (along < -0.01)
    past_end |= np.isnan(turn[:, 1]) & (along > length + 0.01)
    measure = track.measure[segment] + np.clip(along, 0, length)
    to_end = np.abs(track.loose_ends[segment] - measure[:, None]).min(axis=1)
    near_end = to_end < _NEAR_END * (distance + track.half_width[segment])
    right = cross(direction[rows], offset[rows]) < 0
    own = track.measure[segment] + np.clip(along, _NUDGE, length - _NUDGE)
    at_foot = scene.land.at(own, right)
    built, bearing = _built_around(scene, xy[spot], foot, own, right, rows, rivals)
    fixed, density, roofs = _of_blocks(scene, segment, measure, right)
    given = np.column_stack([density, density * np.where(np.isfinite(roofs), roofs, 0)])
    if not scene.settings.block_length:
        built = given
    built = np.column_stack([np.where(fixed, density, built[:, 0]), built])
    away = norm(xy[spot] - foot) - track.half_width[segment]
    setback, front, built = _fronts(spot, bearing, distance, track.half_width[segment], away, built)
    density, covered, volume = built.T
    roofs = np.where(covered > 0, volume / np.maximum(covered, 1e-300), np.inf)
    return rows, Exposure(
        spot=spot,
        segment=segment,
        foot=foot,
        distance=distance,
        nearest=nearest[rows],
        heard=heard[rows],
        setback=setback,
        front=front,
        block=at_foot.block,
        density=(density + 1e-9).round(6),
        roof_height=roofs.round(3),
        past_end=past_end,
        near_end=near_end,
    )


def _built_around(
    scene: Scene,
    xy: np.ndarray,
    foot: np.ndarray,
    measure: np.ndarray,
    right: np.ndarray,
    pairs: np.ndarray,
    rivals: tuple,
) -> tuple[np.ndarray, np.ndarray]:
    """For each row: B and the built volume per land area, and the way to its road."""
    frontage, segments = scene.land.frontage, scene.network.segments
    run, rival = ranges(*rivals[1:])
    pair = rivals[0][run]
    keep = changes(pair, rival) & np.isin(pair, pairs)
    pair, rival = pair[keep], rival[keep]
    order = np.argsort(pairs)
    near = order[pairs[order].searchsorted(pair[changes(pair)])]
    built, bearing = np.zeros((len(xy), 2)), unit(foot - xy)
    built[near], bearing[near] = frontage.around(xy[near], run_numbers(pair), rival)
    far = np.flatnonzero(np.bincount(near, minlength=len(xy)) == 0)
    segment = segments.at(measure[far])
    built[far] = frontage.beside(segment, measure[far] - segments.measure[segment], right[far])
    return built, bearing


def _of_blocks(
    scene: Scene, segment: np.ndarray, measure: np.ndarray, right: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Whether the block's B holds at each foot, that B, and the block's roof height."""
    track = scene.track
    inset = np.where(np.isnan(track.turn[segment]), _NUDGE, -_NUDGE)
    low = track.measure[segment] + inset[:, 0]
    high = track.measure[segment] + track.length[segment] - inset[:, 1]
    before, after = (
        scene.land.at(np.clip(measure + n, low, high), right) for n in (-_NUDGE, _NUDGE)
    )
    # On a border the more open block stands.
    later = after.density < before.density
    density, roofs, fixed = (np.where(later, b, a) for a, b in zip(before[1:], after[1:]))
    return fixed, density, roofs


def _fronts(
    spot: np.ndarray,
    bearing: np.ndarray,
    distance: np.ndarray,
    half_width: np.ndarray,
    unrounded: np.ndarray,
    built: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A road right behind a nearer one, such as a second carriageway, takes that one's setback.

    place ... land ... | near road | median | far road |
                       ^ the front of both: houses can stand only between it and the place

    It takes what is `built` in front of that one too.
    """
    laid_out = spot * _STRIDE + distance
    first = laid_out.searchsorted(laid_out - _APART - 2 * half_width.max(initial=0) - 1)
    row, nearer = ranges(first, np.arange(len(spot)) - first)
    east, north = (along.take(row) * along.take(nearer) for along in bearing.T)
    alike = np.flatnonzero(east + north > _ASKEW)
    row, nearer, facing = row.take(alike), nearer.take(alike), east.take(alike) + north.take(alike)
    gap = distance[row] - distance[nearer] - 2 * half_width[nearer]
    behind = ramp(gap, _APART, WIDEST_MEDIAN) * ramp(facing, _ASKEW, PARALLEL)
    row, nearer, behind = (column[behind > 0] for column in (row, nearer, behind))
    own = setback = np.maximum(distance, 0)
    front, wholly = np.arange(len(spot)), np.flatnonzero(behind == 1)[::-1]
    for _ in range(3):  # a street, the viaduct in its median, and the street's other half
        blended = own[row] + behind * (setback[nearer] - own[row])
        setback = np.minimum(own, group_reduce(np.minimum, row, blended, len(own), np.inf))
        front[row[wholly]] = front[nearer[wholly]]

    share = behind * ramp(unrounded[row] - unrounded[nearer], 0, _LEVEL_WITH)
    row, nearer, share = (column[share > 0] for column in (row, nearer, share))
    taken = group_reduce(np.maximum, row, share, len(own), 0)
    share *= taken[row] / group_sum(row, share, len(own))[row]
    kept = built * (1 - taken[:, None])
    for _ in range(3):
        built = kept + group_sum(row, built[nearer] * share[:, None], len(own))
    return setback.round(6), front, built
