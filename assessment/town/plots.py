"""Plots: the even lengths of roadside in which the buildings are surveyed.

They are counted off along each continuous road, blind to features and sections. A place on a
kerb is one number: the measure along the roads, and on the right that plus the length of them all.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..geometry.arrays import Columns, best_rows, changes, expand, run_numbers
from ..geometry.plane import cross, dot, grown_boxes, left_of
from ..roads.segments import Segments
from ..roads.stations import (
    PARALLEL,
    WIDEST_MEDIAN,
    CrossSections,
    Stations,
    cross_sections,
    place_stations,
)

FACING_LAND = 1.0  # m; a kerb no further than this inside the road's edge is the edge
_USUAL_LENGTH = 100.0  # m
_SHORTEST_SURVEY = 50.0  # m; less would hit one house or one gap


@dataclass(frozen=True)
class Stretches(Columns):
    """Lengths of kerb, each on one side of one continuous road."""

    road: np.ndarray
    right: np.ndarray
    start: np.ndarray  # measure
    end: np.ndarray


@dataclass(frozen=True)
class Plots:
    surveyed: Stretches  # for each plot; a short one reaches beyond its ends
    length: np.ndarray
    places: np.ndarray  # rising; from each to the next, the kerb answers with one plot
    plot: np.ndarray
    medians: np.ndarray  # corners of rectangles that cover the ground between lines side by side


def right_offset(segments: Segments) -> float:
    """What is added to a measure to give the place on the right kerb."""
    return float(segments.measure[-1] + segments.length[-1])


def look_up(starts: np.ndarray, places: np.ndarray) -> np.ndarray:
    return np.maximum(np.searchsorted(starts, places, side="right") - 1, 0)


def lay_out_plots(segments: Segments, block_length: float) -> Plots:
    stations = place_stations(segments, _unbroken(segments, block_length), 0)
    alike = np.zeros(len(segments), dtype=int)
    lines = cross_sections(replace(segments, family=alike), stations, alike)
    offset = right_offset(segments)
    # Kerb i is left of station i; the right ones follow.
    right, station = np.divmod(np.arange(2 * len(stations)), len(stations))
    place = stations.measure[station] + right * offset
    faces_land, outer_place, across = _outer_kerbs(segments, stations, lines, place)

    kerbs = np.flatnonzero(faces_land)
    run = run_numbers(right[kerbs], stations.chain[station[kerbs]], kerbs - np.arange(len(kerbs)))
    run_length = np.bincount(run, stations.length[station[kerbs]])
    wanted = block_length or _USUAL_LENGTH
    count = np.maximum(np.floor(run_length / wanted + 0.5 + 1e-4), 1).astype(int)
    of_run, number = expand(count)
    first, length = kerbs[changes(run)][of_run], (run_length / count)[of_run]
    start = stations.measure[station[first]] + number * length
    starts = start + right[first] * offset
    more = overhang(length, wanted)
    road = segments.road[stations.segment[station[first]]]

    inner = np.flatnonzero(~faces_land)
    places = np.concatenate([starts, place[inner]])
    plot = np.concatenate([np.arange(len(starts)), look_up(starts, outer_place[inner])])
    order = np.argsort(places)
    return Plots(
        surveyed=Stretches(road, right[first] > 0, start - more, start + length + more),
        length=length,
        places=places[order],
        plot=plot[order],
        medians=median_corners(stations.take(station[inner]), across[inner]),
    )


def overhang(length: np.ndarray, block_length: float) -> np.ndarray:
    """How far beyond each of its ends a short plot or road is surveyed."""
    return np.maximum(min(block_length / 2, _SHORTEST_SURVEY) - length, 0) / 2


def all_kerbs(segments: Segments, block_length: float) -> Stretches:
    """Both sides of all roads in handy lengths. A short road reaches beyond its ends."""
    length = np.bincount(segments.road, segments.length)
    more = overhang(length, block_length)
    count = np.ceil(length / _USUAL_LENGTH).astype(int)
    road, number = (np.tile(column, 2) for column in expand(count))
    step = ((length + 2 * more) / count)[road]
    start = (segments.measure[changes(segments.road)] - more)[road] + number * step
    return Stretches(road, np.arange(len(road)) >= count.sum(), start, start + step)


def exact_medians(segments: Segments) -> np.ndarray:
    """Polygons of the ground between lines side by side, wherever the roads' stations fall."""
    lines, half_width = segments.lines(), segments.half_width
    reach = half_width + half_width.max() + WIDEST_MEDIAN
    own, other = shapely.STRtree(lines).query(grown_boxes(shapely.bounds(lines), reach))
    parallel = np.abs(dot(segments.direction[own], segments.direction[other])) > PARALLEL
    own, other = own[parallel], other[parallel]
    origin, ahead = segments.start[own], segments.direction[own]
    a, b = segments.start[other] - origin, segments.end[other] - origin
    x = np.sort([dot(a, ahead), dot(b, ahead)], axis=0).clip(0, segments.length[own])
    slope = cross(ahead, b - a) / dot(ahead, b - a)
    slope[np.abs(slope) < 1e-12] = 1e-12
    at_start = cross(ahead, a) - slope * dot(a, ahead)
    widest = half_width[own] + half_width[other] + WIDEST_MEDIAN + 1e-6
    found = []
    for side in (1, -1):
        # Where the other line is beyond the own edge, and near enough.
        limits = (side * np.array([half_width[own], widest]) - at_start) / slope
        ends = np.sort(limits, axis=0).clip(*x)
        near = origin + ahead * ends[..., None]
        far = near + left_of(ahead) * (at_start + slope * ends)[..., None]
        found.append(np.stack([*near, *far[::-1]], axis=1)[ends[1] - ends[0] > 1e-3])
    return shapely.polygons(np.concatenate(found))


def median_corners(stations: Stations, across: np.ndarray) -> np.ndarray:
    """Rectangles from each station's stretch to `across` metres on its left, clockwise."""
    ahead = -left_of(stations.left) * 0.501 * stations.length[:, None]
    low, high = (
        stations.xy + stations.left * side(across, 0)[:, None] for side in (np.minimum, np.maximum)
    )
    return np.stack([low - ahead, high - ahead, high + ahead, low + ahead], axis=1)


def _unbroken(segments: Segments, block_length: float) -> np.ndarray:
    """What plots are counted off along. Whole sides of sections are surveyed apart, if not tiny."""
    if block_length:
        return segments.road
    long = np.bincount(segments.chain, segments.length)[segments.chain] >= _SHORTEST_SURVEY
    return run_numbers(segments.road, np.where(long, segments.chain, -1))


def _outer_kerbs(
    segments: Segments, stations: Stations, lines: CrossSections, place: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each kerb: whether it faces land, and the place and offset of the road's outer line."""
    half_width = segments.half_width[lines.segment]
    edges = [half_width + side * lines.offset for side in (1, -1)]
    rows = [best_rows(lines.station, -edge.round(3)) for edge in edges]
    reach = np.concatenate([edge[row] for edge, row in zip(edges, rows)])
    outer = lines.take(np.concatenate(rows))
    faces_land = reach <= segments.half_width[stations.segment[outer.station]] + FACING_LAND

    left, direction = stations.left[outer.station], segments.direction[outer.segment]
    foot = stations.xy[outer.station] + left * outer.offset[:, None]
    along = dot(foot - segments.start[outer.segment], direction)
    length = segments.length[outer.segment]
    right = (np.arange(len(outer)) >= len(stations)) ^ (cross(direction, left) < 0)
    outer_place = segments.measure[outer.segment] + np.clip(along, 1e-3 * length, 0.999 * length)
    outer_place += right * right_offset(segments)
    # Seen from the outer line, yet another may lie outside it.
    for _ in range(3):
        kerb = look_up(place, outer_place)
        outer_place = np.where(faces_land[kerb], outer_place, outer_place[kerb])
    return faces_land | ~faces_land[look_up(place, outer_place)], outer_place, outer.offset
