"""Roadside measurements: which section each is for, and what it means at the road edge."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ....acoustics.decibels import to_energy, to_level
from ....assessment.geometry.plane import dot, nearest_on_segment, norm
from ....assessment.roads.measured import edge_spreading
from ....assessment.roads.network import Network, build_network
from ....assessment.roads.stations import cross_sections, outer_edges
from ....assessment.settings import PERIODS, RECEIVER_HEIGHT, Settings
from ....common.messages import Text, tr
from ....common.notes import Notes
from ...tables.table import Table
from ...tables.values import as_code

FARTHEST = 100.0  # m from the road's line
MEASURED = [f"meas_{period}" for period in PERIODS]
_IDLE_HANDICAP = 30.0  # m; a main road's edge is often nearer to a side street's line than its own
_AS_NEAR = 5.0  # m; with another section this little further, the nearest may be the wrong one
_DISAGREE = 3.0  # dB
_ROUNDS, _SETTLED = 12, 0.005  # dB
_SURROUNDINGS = 300.0  # m; the lines beyond have no part in a point's cross-section


@dataclass(frozen=True)
class Measurements:
    table: Table
    points: np.ndarray
    section: np.ndarray
    levels: np.ndarray  # day and night
    dist: np.ndarray  # from the road edge; NaN where the point's position is to tell
    height: np.ndarray


@dataclass(frozen=True)
class Candidates:
    """The road lines to which a point may belong."""

    lines: np.ndarray
    sections: np.ndarray
    idle: np.ndarray  # without traffic, so left out unless a point is theirs
    prepared: bool  # by prepareroads, whose names for sections no earlier survey can know


def section_named(names: np.ndarray, sections: np.ndarray) -> np.ndarray:
    """The section that each name means, even if it has lost leading zeros; None for no section."""
    known = pd.unique(sections)
    codes = pd.Series([as_code(section) for section in known], dtype=object)
    by_code = {c: s for c, s, twice in zip(codes, known, codes.duplicated(keep=False)) if not twice}
    exact = {section: section for section in known}
    return np.array([exact.get(name) or by_code.get(as_code(name)) for name in names], dtype=object)


def read_measurements(table: Table, points: np.ndarray, roads: Candidates) -> Measurements:
    """The points that belong to one of the roads."""
    for period in PERIODS:
        table.fall_back(f"laeq_{period}", f"meas_{period}")
    if not any(table.has(f"laeq_{period}") for period in PERIODS):
        table.missing("laeq_d")
    levels = np.column_stack([table.numbers(f"laeq_{p}", 20, 120, unit="dB") for p in PERIODS])
    dist = table.numbers("dist", 0, FARTHEST, unit="m")
    height = table.numbers("height", 0, 100, unit="m")
    blank = np.isnan(levels).all(axis=1)
    table.warn(Text("{layer}: points left out for having no level", layer=table.layer), blank)

    section = _sections_of(table, points, roads, ~np.isnan(levels).any(axis=1))
    table.warn(
        Text(
            "{layer}: points left out, because their section is not among the roads or is more "
            "than {reach:g} m away",
            layer=table.layer,
            reach=FARTHEST,
        ),
        pd.isna(section) & ~blank,
    )
    used = pd.notna(section) & ~blank
    table.filled("dist", dist, np.nan, Text("the point's position"), used)
    height = table.filled("height", height, RECEIVER_HEIGHT, "1.2 m", used)
    return Measurements(
        table.take(used), points[used], section[used], levels[used], dist[used], height[used]
    )


def _sections_of(
    table: Table, points: np.ndarray, roads: Candidates, whole: np.ndarray
) -> np.ndarray:
    """`whole` points have a level for both periods, so their road needs no traffic."""
    lines, sections, names = roads.lines, roads.sections, table.texts("section")
    named = section_named(names, sections)
    if roads.prepared and pd.isna(named).all():
        unknown = Text(
            "{layer}: points whose 'section' the prepared roads do not have, so the nearest road "
            "was taken",
            layer=table.layer,
        )
        table.warn(unknown, pd.notna(names))
        names = named
    point, line = shapely.STRtree(lines).query(points, "dwithin", FARTHEST)
    distance, idle = shapely.distance(points[point], lines[line]), roads.idle[line]
    plausible = ~idle | (whole[point] & (distance <= _IDLE_HANDICAP))
    fits = np.where(pd.isna(names)[point], plausible, named[point] == sections[line])
    point, line, distance = point[fits], line[fits], (distance + _IDLE_HANDICAP * idle)[fits]
    nearest = np.lexsort((-distance, point))  # last, so that it is assigned last
    section, least = np.full(len(points), None), np.zeros(len(points))
    section[point[nearest]], least[point[nearest]] = sections[line[nearest]], distance[nearest]
    table.filled("section", names, None, Text("the nearest road"), pd.notna(section))
    table.warn(
        Text(
            "{layer}: points that are about as near to another section. Name theirs in 'section'",
            layer=table.layer,
        ),
        point[(sections[line] != section[point]) & (distance < least[point] + _AS_NEAR)],
    )
    return section


def by_line(section: np.ndarray, levels: np.ndarray, sections: np.ndarray) -> np.ndarray:
    """For each of `sections`, the energy mean of the levels given for it; NaN without any."""
    energy = pd.DataFrame(np.where(np.isnan(levels), np.nan, to_energy(levels)))
    return to_level(energy.groupby(section).mean().reindex(sections).to_numpy(float))


def edge_levels(measurements: Measurements, roads: pd.DataFrame) -> np.ndarray:
    """For each road, what its section's points mean at the edge, 1.2 m high; NaN without any.

    A divided road's lines share the sound as the measurement makes them, so this iterates.
    """
    table, sections = measurements.table, roads["section"].to_numpy(object)
    tree = shapely.STRtree(np.asarray(roads["geometry"]))
    near = roads.iloc[np.unique(tree.query(measurements.points, "dwithin", _SURROUNDINGS)[1])]
    at_edge = measurements.levels
    for _ in range(_ROUNDS):
        trial = by_line(measurements.section, at_edge, near["section"].to_numpy(object))
        trial = np.where(np.isnan(trial), near[MEASURED].to_numpy(float), trial)
        near = near.assign(**dict(zip(MEASURED, trial.T)))
        network = build_network(near, measurements.points, Settings(), Notes())
        before, at_edge = at_edge, measurements.levels + _rise_to_edge(measurements, network)
        if not (np.abs(at_edge - before) > _SETTLED).any():
            break

    groups = pd.DataFrame(at_edge).groupby(measurements.section)
    table.notes.add(
        Text("{layer}: sections whose level a measurement sets", layer=table.layer), groups.ngroups
    )
    table.warn(
        Text(
            "{layer}: points of one section that differ by more than {limit:g} dB at the road "
            "edge. Their energy mean was used; consider splitting the section",
            layer=table.layer,
            limit=_DISAGREE,
        ),
        (groups.transform("max") - groups.transform("min") > _DISAGREE).any(axis=1).to_numpy(),
    )
    return by_line(measurements.section, at_edge, sections)


def _rise_to_edge(measurements: Measurements, network: Network) -> np.ndarray:
    """By how many decibels the edge is louder than each point, by day and by night."""
    segments, xy = network.segments, shapely.get_coordinates(measurements.points)
    ends = segments.start + segments.direction * segments.length[:, None]
    station, side_of_line = np.zeros(len(xy), dtype=int), np.zeros(len(xy))
    for row, name in enumerate(measurements.section):
        own = np.flatnonzero(network.sections[segments.section] == name)
        foot = nearest_on_segment(xy[row], segments.start[own], ends[own])
        best = np.argmin(norm(foot - xy[row]))
        along = np.clip(norm(foot[best] - segments.start[own[best]]), 1e-3, None)
        along = min(along, segments.length[own[best]] - 1e-3)
        station[row] = network.stations.at(segments.measure[own[best]] + along)
        side_of_line[row] = dot(xy[row] - foot[best], network.stations.left[station[row]])

    road_class = pd.factorize(network.roads["road_class"].to_numpy(object))[0][segments.line]
    lines = cross_sections(segments, network.stations.take(station), road_class)
    left, right = outer_edges(lines, segments).T
    side = np.where(side_of_line >= (left - right) / 2, 1, -1)
    edge = np.where(side > 0, left, right)
    by_position = np.maximum(side * side_of_line - edge, 0)
    dist = np.where(np.isnan(measurements.dist), by_position, measurements.dist)

    point, member = lines.station, segments.take(lines.segment)
    to_edge = edge[point] - side[point] * lines.offset

    def heard(beyond_edge: np.ndarray, height: np.ndarray) -> np.ndarray:
        deck = member.height - (height[point] - RECEIVER_HEIGHT)
        spreading = edge_spreading(to_edge + beyond_edge[point], member.source_offset, deck)
        return np.column_stack([np.bincount(point, power * spreading) for power in member.power.T])

    at_edge = heard(0 * dist, np.full(len(xy), RECEIVER_HEIGHT))
    at_point = heard(dist, measurements.height)
    return 10 * np.log10(np.divide(at_edge, at_point, np.ones_like(at_edge), where=at_point > 0))


def with_borrowed(table: Table, sections: np.ndarray, levels: np.ndarray) -> np.ndarray:
    """The lines' levels, and where they have none, those of the section in `meas_from`."""
    names = table.texts("meas_from")
    if pd.isna(names).all():
        return levels
    lender = section_named(names, sections)
    table.refuse(
        "meas_from",
        pd.notna(names) & pd.isna(lender),
        tr(
            "there is no such section among the roads in the open air. Name one, or leave it empty."
        ),
    )
    # One line of a section may name the lender for all.
    of_section = pd.Series(lender).groupby(sections).transform("first").to_numpy(object)
    lender = np.where(pd.isna(lender), of_section, lender)
    while True:  # a lender may have borrowed in turn
        lent = by_line(sections, levels, lender)
        if not (new := np.isnan(levels) & ~np.isnan(lent)).any():
            break
        levels = np.where(new, lent, levels)
    table.refuse(
        "meas_from",
        pd.notna(names) & pd.notna(lender) & np.isnan(levels).all(axis=1),
        tr("that section has no measurement to lend. Name one that has."),
    )
    return levels
