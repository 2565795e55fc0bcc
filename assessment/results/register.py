"""What a section register says of each section, beyond the fields of its lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ..dwellings.receivers import Choice
from ..flags import has_flag
from ..geometry.arrays import expand, group_median, group_sum
from ..geometry.plane import cross, left_of
from ..propagation.exposure import Points
from ..propagation.levels import total_levels
from ..roads.stations import cross_sections
from ..settings import RECEIVER_HEIGHT
from ..town.scene import Scene
from .junctions import further_sections

BASES = ("measured", "borrowed", "calibrated", "by_route", "calculated")
_TWO_MORE_MICROPHONES = np.array([60.0, 300.0])  # m of line, from which on a section has them


@dataclass(frozen=True)
class Register:
    share: np.ndarray  # for each segment of the track, the metres of its section that it makes
    basis: np.ndarray  # for each segment and period, of BASES
    edge: np.ndarray  # for each section and period
    receiver: np.ndarray  # with `section`: where a receiver is listed beside its own section
    section: np.ndarray


def register_of(choice: Choice, rows: np.ndarray) -> Register:
    scene = choice.levels.scene
    return Register(
        _shares(scene), _bases(scene), _edge_levels(scene), *further_sections(choice, rows)
    )


def _shares(scene: Scene) -> np.ndarray:
    """Lines of one section that run side by side share their length."""
    network, track = scene.network, scene.track
    segments, stations = network.segments, network.stations
    lines = cross_sections(segments, stations, pd.factorize(network.column("road_class"))[0])
    own = segments.section[lines.segment] == segments.section[stations.segment[lines.station]]
    abreast = np.maximum(np.bincount(lines.station, own, len(stations)), 1)
    so_far = np.append(0, np.cumsum(stations.length / abreast))
    measures = np.append(stations.measure, stations.measure[-1] + stations.length[-1])
    return np.diff(
        np.interp([track.measure, track.measure + track.length], measures, so_far), axis=0
    )[0]


def _bases(scene: Scene) -> np.ndarray:
    emission, roads = scene.emission, scene.network.roads
    measured = ~np.isnan(emission.measured)
    lender = roads[["lender_d", "lender_n"]].notna().to_numpy()[emission.line]
    conditions = [
        measured & ((scene.governor >= 0) | ~lender),
        measured,
        has_flag(emission.flags, "calibrated")[:, None],
        roads["by_route"].to_numpy(bool)[emission.line, None],
    ]
    found = np.select(np.broadcast_arrays(*conditions), range(len(conditions)), len(conditions))
    return found[scene.track.emitter]


def _edge_levels(scene: Scene) -> np.ndarray:
    """What a microphone reads at the edge, with all other sound.

    That is abreast of a section's measuring points; or the level that its lines were given; or
    else the median of a few places along it.
    """
    track, count = scene.track, len(scene.network.sections)
    (spaced, right), points = _spaced(scene), scene.points
    near, met = track.take(track.at(spaced)), track.take(track.at(points.measure))
    offset = np.where(right, -near.outer[:, 1], near.outer[:, 0])
    inward = -np.sign(cross(met.direction, points.xy - met.start)) * points.dist
    xy = np.concatenate([track.position(spaced), points.xy])
    xy += (
        left_of(np.concatenate([near.direction, met.direction]))
        * np.append(offset, inward)[:, None]
    )
    heard = total_levels(scene, Points(xy, np.full(len(xy), RECEIVER_HEIGHT)))

    section, length = near.section, track.length[:, None]
    edge = np.column_stack([group_median(section, one, count) for one in heard[: len(spaced)].T])
    given = np.where(scene.governor < 0, scene.emission.measured, np.nan)[track.emitter]
    of_lines = _mean(track.section, given, length, count)
    mostly = group_sum(track.section, length * (0.5 - np.isnan(given)), count) > 0
    # A period that no point has measured is read at the same places as the other.
    has = ~np.isnan(points.level)
    speaks = has | (group_sum(met.section, has, count) == 0)[met.section]
    at_points = _mean(met.section, heard[len(spaced) :], speaks, count)
    return np.where(np.isnan(at_points), np.where(mostly, of_lines, edge), at_points).round(3)


def _mean(group: np.ndarray, levels: np.ndarray, weight: np.ndarray, count: int) -> np.ndarray:
    weight = weight * ~np.isnan(levels)
    total = group_sum(group, weight, count)
    return to_level(group_sum(group, weight * to_energy(levels), count) / np.fmax(total, 1e-9))


def _spaced(scene: Scene) -> tuple[np.ndarray, np.ndarray]:
    """Measures at even steps along each assessed section, and whether on the right.

    The side is the outer one of a divided road, and else the more built-up.
    """
    track = scene.track
    rows = np.flatnonzero(track.assessed)
    rows = rows[np.argsort(track.section[rows], kind="stable")]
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
