"""What a section register says of each section, beyond the fields of its lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ...acoustics.decibels import to_energy, to_level
from ..flags import has_flag
from ..geometry.arrays import expand, group_median, group_sum
from ..geometry.plane import cross, left_of
from ..levels.levels import total_levels
from ..propagation.transfers import Points
from ..roads.stations import cross_sections
from ..roads.track import Track
from ..settings import RECEIVER_HEIGHT
from ..town.area import track_in_area
from ..town.scene import Scene
from .junctions import OtherSections, further_sections

BASES = ("measured", "borrowed", "calibrated", "by_route", "calculated")
_TWO_MORE_MICROPHONES = np.array([60.0, 300.0])  # m of line, from which on a section has them


@dataclass(frozen=True)
class Register:
    track: Track  # the segments that the rows describe, cut at the border of the area
    inside: np.ndarray  # for each segment; false on a section that only passes the area by
    share: np.ndarray  # for each segment, the metres of its section that it makes
    basis: np.ndarray  # for each segment and period, of BASES
    edge: np.ndarray  # for each section and period
    receiver: np.ndarray  # with `section`: where a receiver is listed beside its own section
    section: np.ndarray

    @property
    def length(self) -> np.ndarray:
        """For each segment, its `share` within the area."""
        return self.share * self.inside


def register_of(
    scene: Scene, own: np.ndarray, others: OtherSections, listed: np.ndarray
) -> Register:
    """`own` is the segment of each receiver, and `listed` are the sections."""
    track, inside = track_in_area(scene)
    # A section outside is described by where it passes the dwellings that count under it.
    passes = np.isin(scene.track.at(track.measure + track.length / 2), own)
    described = inside | (passes & ~np.isin(track.section, track.section[inside]))
    track, inside = track.take(described), inside[described]
    receiver, section = further_sections(scene.track, own, others)
    kept = np.isin(section, listed)
    return Register(
        track,
        inside,
        _shares(scene, track),
        _bases(scene)[track.emitter],
        _edge_levels(scene, track),
        receiver[kept],
        section[kept],
    )


def _shares(scene: Scene, track: Track) -> np.ndarray:
    """Lines of one section that run side by side within the area share their length."""
    network = scene.network
    segments, stations = network.segments, network.stations
    lines = cross_sections(segments, stations, pd.factorize(network.column("road_class"))[0])
    own = segments.section[lines.segment] == segments.section[stations.segment[lines.station]]
    if scene.area is not None:
        xy = stations.xy[lines.station] + stations.left[lines.station] * lines.offset[:, None]
        own &= lines.own | shapely.intersects_xy(scene.area, *xy.T)
    abreast = np.maximum(np.bincount(lines.station, own, len(stations)), 1)
    so_far = np.append(0, np.cumsum(stations.length / abreast))
    measures = np.append(stations.measure, stations.measure[-1] + stations.length[-1])
    return np.diff(
        np.interp([track.measure, track.measure + track.length], measures, so_far), axis=0
    )[0]


def _bases(scene: Scene) -> np.ndarray:
    """For each emitter and period."""
    emission, roads = scene.emission, scene.network.roads
    measured = ~np.isnan(emission.measured)
    lender = roads[["lender_d", "lender_n"]].notna().to_numpy()[emission.line]
    conditions = [
        measured & ((scene.set_by >= 0) | ~lender),
        measured,
        has_flag(emission.flags, "calibrated")[:, None],
        roads["by_route"].to_numpy(bool)[emission.line, None],
    ]
    return np.select(np.broadcast_arrays(*conditions), range(len(conditions)), len(conditions))


def _edge_levels(scene: Scene, described: Track) -> np.ndarray:
    """What a microphone reads at the edge, with all other sound.

    That is abreast of a section's measuring points; or the level that its lines were given; or
    else the median of a few places along it.
    """
    track, count = scene.track, len(scene.network.sections)
    (spaced, right), points = _spaced(scene, described), scene.points
    near, met = track.take(track.at(spaced)), track.take(track.at(points.measure))
    offset = np.where(right, -near.outer[:, 1], near.outer[:, 0])
    inward = -np.sign(cross(met.direction, points.xy - met.start)) * points.dist
    xy = np.concatenate([track.position(spaced), points.xy])
    xy += (
        left_of(np.concatenate([near.direction, met.direction]))
        * np.append(offset, inward)[:, None]
    )
    heard = total_levels(scene, Points(xy, np.full(len(xy), RECEIVER_HEIGHT)))

    section, length = near.section, described.length[:, None]
    edge = np.column_stack([group_median(section, one, count) for one in heard[: len(spaced)].T])
    given = np.where(scene.set_by < 0, scene.emission.measured, np.nan)[described.emitter]
    of_lines = _mean(described.section, given, length, count)
    mostly = group_sum(described.section, length * (0.5 - np.isnan(given)), count) > 0
    # A period that no point has measured is read at the same places as the other.
    has = ~np.isnan(points.level)
    speaks = has | (group_sum(met.section, has, count) == 0)[met.section]
    at_points = _mean(met.section, heard[len(spaced) :], speaks, count)
    return np.where(np.isnan(at_points), np.where(mostly, of_lines, edge), at_points).round(3)


def _mean(group: np.ndarray, levels: np.ndarray, weight: np.ndarray, count: int) -> np.ndarray:
    weight = weight * ~np.isnan(levels)
    total = group_sum(group, weight, count)
    return to_level(group_sum(group, weight * to_energy(levels), count) / np.fmax(total, 1e-9))


def _spaced(scene: Scene, track: Track) -> tuple[np.ndarray, np.ndarray]:
    """Measures at even steps along each section of `track`, and whether on the right.

    The side is the outer one of a divided road, and else the more built-up.
    """
    rows = np.argsort(track.section, kind="stable")
    length = np.bincount(track.section[rows], track.length[rows])
    count = (1 + 2 * np.searchsorted(_TWO_MORE_MICROPHONES, length)) * (length > 0)
    section, place = expand(count)
    along = (np.cumsum(length) - length)[section] + (place + 0.5) * (length / np.fmax(count, 1))[
        section
    ]
    before = np.cumsum(track.length[rows]) - track.length[rows]
    row = np.searchsorted(before, along, side="right") - 1
    measure, (left, right) = (
        track.measure[rows[row]] + along - before[row],
        track.outer[rows[row]].T,
    )
    built = [scene.land.at(measure, np.full(len(measure), side)).density for side in (False, True)]
    return measure, np.where(np.abs(left - right) > 1, right < left, built[1] > built[0])
