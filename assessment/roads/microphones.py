"""Where measurements were taken, and which stretch of road each one speaks for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import shapely

from ..geometry.arrays import (
    Columns,
    changes,
    expand,
    group_reduce,
    ramp,
    ranges,
    run_numbers,
    split_by,
)
from ..geometry.plane import cross, left_of, nearest_on_segment, norm
from ..settings import LANE_WIDTH, PERIODS, RECEIVER_HEIGHT
from .emission import by_period
from .network import LABELS, Network, kinds
from .track import Survey, Track

_POOLED = 100.0  # m along a road, within which points cannot be met one by one
_ALONG_A_LINE = np.array([0.1, 0.3, 0.5, 0.7, 0.9])


class Reading(NamedTuple):
    """A measuring point as the user gave it. NaN stands for what is not given."""

    feature: Any
    x: float
    y: float
    height: float
    dist: float  # from the road's edge
    dist_cw: float  # from the carriageway
    day: float
    night: float
    year: float  # fiscal
    site: int  # points of one site share it
    name: str | None  # of the site, or its address
    changes: tuple[float, ...]  # dB between the site's successive years; at one of its points


@dataclass(frozen=True)
class Microphones(Columns):
    """A line's `meas_*` is several microphones along its edge. Lengths are in m."""

    feature: np.ndarray  # of the measurement layer; None along a line
    xy: np.ndarray
    height: np.ndarray
    dist: np.ndarray  # from the road's edge; negative on the footway
    measure: np.ndarray  # of the nearest place on its road
    level: np.ndarray  # [microphone, period], dB; NaN along a line, whose level the roads have
    group: np.ndarray  # [microphone, period]: those of a group set one power together; −1 for none
    year: np.ndarray  # fiscal year of the levels; NaN if not given, which is the year assessed
    site: np.ndarray  # a number that the points of one site share; −1 along a line
    name: np.ndarray  # of the site, or its address; None if not given
    changes: np.ndarray  # a tuple for each: dB between its site's successive years


def measuring_points(roads: pd.DataFrame, network: Network, survey: Survey) -> Microphones:
    """The points of the table's column `microphones`, moved to their given distance."""
    segments, stations = network.segments, survey.stations
    given = [(unit, one) for unit, some in zip(roads["unit"], roads["microphones"]) for one in some]
    readings = pd.DataFrame([one for _, one in given], columns=Reading._fields)
    xy = readings[["x", "y"]].to_numpy(float)
    units, names = pd.factorize(network.column("unit"))
    of_unit, ends, row = dict(zip(names, split_by(units))), segments.end, np.zeros(len(xy), int)
    for number, (unit, _) in enumerate(given):
        own = of_unit[unit]
        away = norm(nearest_on_segment(xy[number], segments.start[own], ends[own]) - xy[number])
        row[number] = own[np.argmin(away - segments.half_width[own])]
    near = segments.take(row)
    foot = nearest_on_segment(xy, near.start, near.end)
    along = np.clip(norm(foot - near.start), 1e-3, None).clip(None, near.length - 1e-3)
    station = stations.at(near.measure + along)

    lines = survey.one_road
    reach = segments.half_width[lines.segment, None] + lines.offset[:, None] * [1, -1]
    reach[lines.own] = 0
    reach = np.maximum.reduceat(reach, np.flatnonzero(changes(lines.station)))[station]
    left, right = np.maximum(reach, near.half_width[:, None]).T
    across = cross(near.direction, xy - foot)
    side = np.where(across >= (left - right) / 2, 1, -1)
    edge = np.where(side > 0, left, right)
    footway = np.maximum(near.half_width - LANE_WIDTH * near.lanes / 2, 0)
    from_edge = readings["dist_cw"].to_numpy(float) - footway
    # On the footway a microphone would be on the wrong side of a wall or a shoulder.
    screened = ramp(np.maximum(near.wall_height, np.abs(near.height)), 0, 1)
    from_edge = np.maximum(from_edge, from_edge * (1 - screened))
    dist = readings["dist"].to_numpy(float)
    dist = np.where(np.isnan(dist), from_edge, dist)
    dist = np.where(np.isnan(dist) & (side * across < edge) & (norm(xy - foot) < edge), 0, dist)
    moved = foot + left_of(near.direction) * (side * (edge + dist))[:, None]

    levels, measure = readings[["day", "night"]].to_numpy(float), near.measure + along
    year = readings["year"].to_numpy(float)
    return Microphones(
        feature=readings["feature"].to_numpy(object),
        xy=np.where(np.isnan(dist)[:, None], xy, moved),
        height=readings["height"].to_numpy(float),
        dist=np.where(np.isnan(dist), side * across - edge, dist),
        measure=measure,
        level=levels,
        group=_pooled(near.road, units[row], measure, ~np.isnan(levels), year),
        year=year,
        site=readings["site"].to_numpy(int),
        name=np.array([one.name for _, one in given], dtype=object),
        changes=readings["changes"].to_numpy(object),
    )


def _pooled(
    road: np.ndarray, unit: np.ndarray, measure: np.ndarray, has: np.ndarray, year: np.ndarray
) -> np.ndarray:
    """[point, period]: groups of points near each other, in which only the newest year speaks."""
    group, year = np.full(has.shape, -1), np.nan_to_num(year, nan=np.inf)
    for period, known in enumerate(has.T):
        rows = np.flatnonzero(known)[np.lexsort((measure[known], unit[known]))]
        apart = np.diff(measure[rows], prepend=-np.inf) > _POOLED
        pool = np.cumsum(changes(road[rows], unit[rows]) | apart) - 1
        newest = group_reduce(np.maximum, pool, year[rows], len(rows), 0)[pool]
        group[rows, period] = np.where(year[rows] == newest, pool, -1)
    return group


def setting_groups(
    network: Network, survey: Survey, points: Microphones, measure: np.ndarray
) -> np.ndarray:
    """For each measure and period, the group of the nearest point that speaks for it, or −1.

    A point speaks for its own section, and for the other carriageway unless that is measured too.
    """
    segments, others = network.segments, survey.one_road.take(~survey.one_road.own)
    unit = pd.factorize(network.column("unit"))[0]
    set_by, asked = np.full((len(measure), 2), -1), unit[segments.at(measure)]
    asked_of = dict(zip(np.unique(asked), split_by(asked)))
    station = survey.stations.at(points.measure)
    first, last = (others.station.searchsorted(station, side) for side in ("left", "right"))
    point, line = ranges(first, last - first)
    own = np.column_stack([unit[segments.at(points.measure)], np.arange(len(points))])
    beside = np.column_stack([unit[others.segment[line]], point])
    is_measured = ~np.isnan(by_period(network.roads, "meas"))[segments.line[others.segment[line]]]
    for period in range(len(PERIODS)):
        pairs = np.concatenate([own, beside[~is_measured[:, period]]])
        pairs = pairs[points.group[pairs[:, 1], period] >= 0]
        for rows in split_by(pairs[:, 0]):
            near, places = pairs[rows, 1], asked_of.get(pairs[rows[0], 0], rows[:0])
            _, nearest = shapely.STRtree(shapely.points(points.xy[near])).query_nearest(
                shapely.points(segments.position(measure[places])), all_matches=False
            )
            set_by[places, period] = points.group[near[nearest], period]
    return set_by


def like_runs(roads: pd.DataFrame, track: Track) -> np.ndarray:
    """For each segment, its run of equal lines along a road, however they are cut or named."""
    look = kinds(roads.drop(columns=LABELS, errors="ignore"))
    return run_numbers(track.road, look[track.line], track.open_side)


def along_lines(
    track: Track, run: np.ndarray, wanted: np.ndarray
) -> tuple[Microphones, np.ndarray]:
    """Microphones at the edges of the runs whose segments are `wanted`, and which are on the right.

    Their group is their run. A line of a divided road has them at the nearer outer edge only.
    """
    runs = np.unique(run[wanted])
    start, length = track.measure[changes(run)][runs], np.bincount(run, track.length)[runs]
    own, place = expand(np.full(len(runs), 2 * len(_ALONG_A_LINE)))
    measure, right = start[own] + length[own] * _ALONG_A_LINE[place // 2], place % 2 == 1
    near = track.take(track.at(measure))
    edge, other_edge = np.where(right[:, None], near.outer[:, ::-1], near.outer).T
    found = Microphones(
        feature=np.full(len(own), None),
        xy=track.position(measure) + left_of(near.direction) * (edge * (1 - 2 * right))[:, None],
        height=np.full(len(own), RECEIVER_HEIGHT),
        dist=np.zeros(len(own)),
        measure=measure,
        level=np.full((len(own), 2), np.nan),
        group=np.column_stack([runs[own]] * 2),
        year=np.full(len(own), np.nan),
        site=np.full(len(own), -1),
        name=np.full(len(own), None),
        changes=pd.Series([()] * len(own), dtype=object).to_numpy(),
    )
    outermost = edge <= other_edge + 1
    return found.take(outermost), right[outermost]
