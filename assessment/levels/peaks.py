"""The night's maximum level and heavy-vehicle peaks at each point, after Maruyama's thesis."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.dynamic.fluctuation import heavy_groups, share_behind_pass_by
from ...acoustics.dynamic.stream import point_intensity
from ...acoustics.dynamic.studied_range import outside_study
from ...acoustics.emission import uphill_correction, vehicle_power
from ...acoustics.spreading import CLOSEST
from ..geometry.arrays import Columns, best_rows, group_sum
from ..geometry.plane import dot, norm
from ..propagation.transfers import TERMS, Pairs, Points, Transfers
from ..roads.emission import emitter_table, is_steady
from ..settings import LANE_WIDTH, PERIODS
from ..town.scene import Scene
from .peak_notes import note_names

_NIGHT = PERIODS.index("n")
_COUNTED_SHARE = 0.1  # another road's peaks count if they are within 10 dB of the highest
_UNKNOWN_TELLS, _UNKNOWN_RULES = 0.1, 0.5  # shares of the energy, from roads without counts
_SHIELDED = -0.5  # dB
_PASSING_WITHIN = 100.0  # m; a louder vehicle is looked for this far, beside the nearest place


@dataclass(frozen=True)
class _Traffic(Columns):
    """By night, on some segments."""

    volume: np.ndarray
    heavy_share: np.ndarray
    speed: np.ndarray
    lanes: np.ndarray
    steady: np.ndarray
    measured: np.ndarray
    power: np.ndarray  # of the loudest class of vehicle; 0 if there is none or it is not known


def night_peaks(
    scene: Scene, points: Points, transfers: Transfers, energy: np.ndarray, lead: np.ndarray
) -> dict[str, np.ndarray]:
    """`lamax_n`, `peaks_n` and `peak_note` for each point.

    `energy` is what is heard from each row, and `lead` the row of each point's loudest section.
    The highest peak need not come from that section.
    """
    count, pairs, point = len(points), transfers.pairs, transfers.pairs.point
    traffic, slant = _loudest_pass_bys(scene, points, pairs)
    passed, heard = transfers.passed(scene.sources, TERMS), energy[:, _NIGHT]
    single = point_intensity(traffic.power, slant) * passed
    top = best_rows(point, -single, pairs.distance)

    def at_top(values: np.ndarray) -> np.ndarray:
        result = np.zeros(count, dtype=values.dtype)
        result[point[top]] = values[top]
        return result

    from_roads, highest = group_sum(point, heard, count), at_top(single)
    lead_line = scene.track.line[pairs.segment[lead]]
    total = from_roads.copy()
    total[point[lead]] += to_energy(scene.network.roads["resid_n"].to_numpy(float)[lead_line])
    spacing = np.where(traffic.power > 0, 1000 * traffic.speed / np.fmax(traffic.volume, 1e-9), 1)
    replaced = heard * (1 - share_behind_pass_by(slant, spacing, traffic.lanes))
    lamax = total + np.maximum(highest - at_top(replaced), 0)

    # Both carriageways count, as they do where one line stands for the whole road.
    front = np.arange(len(pairs)) - pairs.to_front
    same_road = front == at_top(front)[point]
    same_road &= _alike(scene, pairs, at_top(pairs.segment)[point])
    counts = (traffic.power > 0) & (same_road | (single >= _COUNTED_SHARE * highest[point]))
    groups = heavy_groups(traffic.volume, traffic.heavy_share, traffic.lanes)
    peaks = group_sum(point, groups * counts, count)

    unknown = group_sum(point, heard * (traffic.power == 0), count)
    known = (highest > 0) & (unknown <= _UNKNOWN_RULES * from_roads)
    road_volume = group_sum(point, traffic.volume * same_road, count)[point]
    where = outside_study(traffic.volume, traffic.heavy_share, traffic.speed, traffic.lanes, slant)
    where.update(
        sparse=outside_study(road_volume, traffic.heavy_share, traffic.speed, 1, slant)["sparse"],
        masked=single < total[point],
        nonsteady=~traffic.steady,
        shielded=to_level(passed) < _SHIELDED,
        measured=traffic.measured,
    )
    where = {name: at_top(rows) & known for name, rows in where.items()}
    where.update(no_counts=~(unknown <= _UNKNOWN_TELLS * from_roads), no_traffic=from_roads == 0)
    return {
        "lamax_n": np.where(known, to_level(lamax), np.nan).round(3),
        "peaks_n": np.where(known | (from_roads == 0), peaks, np.nan).round(2),
        "peak_note": note_names(where),
    }


def _alike(scene: Scene, pairs: Pairs, other: np.ndarray) -> np.ndarray:
    """Whether each row's road is of the class of the segment `other`: a side street is not."""
    road_class, line = scene.network.roads["road_class"].to_numpy(), scene.track.line
    return road_class[line[pairs.segment]] == road_class[line[other]]


def _loudest_pass_bys(scene: Scene, points: Points, pairs: Pairs) -> tuple[_Traffic, np.ndarray]:
    """For each pair, the traffic where its vehicles are loudest, and the distance there.

    That is not always the road's nearest place: heavy vehicles may turn off just before it.
    """
    segments = scene.track
    near = shapely.STRtree(segments.lines())
    point, segment = near.query(shapely.points(points.xy), "dwithin", _PASSING_WITHIN)
    roads = segments.road[-1] + 1
    row_key = pairs.point.astype(int) * roads + segments.road[pairs.segment]
    key = point * roads + segments.road[segment]
    audible = np.isin(key, row_key)
    order = np.argsort(row_key)
    # The nearest segments come first, so that every row has one and ties fall to it.
    row = np.r_[np.arange(len(pairs)), order[np.searchsorted(row_key[order], key[audible])]]
    segment = np.r_[pairs.segment, segment[audible]]

    distinct, which = np.unique(segment, return_inverse=True)
    traffic = _night_traffic(scene, distinct)
    slant = _lane_distance(scene, points.take(pairs.point[row]), segment)
    loudness = to_level(point_intensity(traffic.power[which], slant)).round(2)
    # Where the nearest place is measured but not counted, a far count says nothing of it.
    uncounted = traffic.measured[which] & (traffic.power[which] == 0)
    uncounted[len(pairs) :] = False
    best = best_rows(row, ~uncounted, -np.nan_to_num(loudness, nan=-999))
    return traffic.take(which[best]), slant[best]


def _lane_distance(scene: Scene, points: Points, segment: np.ndarray) -> np.ndarray:
    """From each point to the middle of the nearest lane of its segment."""
    segments = scene.track
    offset, direction = points.xy - segments.start[segment], segments.direction[segment]
    along = dot(offset, direction)
    overshoot = along - np.clip(along, 0, segments.length[segment])
    across = norm(offset - direction * along[:, None])
    outer_lane = LANE_WIDTH * (segments.lanes[segment] - 1) / 2
    outer_lane = np.minimum(outer_lane, 0.75 * segments.paved[segment])
    level = np.hypot(np.maximum(across - outer_lane, 0), overshoot)
    ear = points.height + (scene.terrain.height(points.xy) if scene.terrain else 0)
    surface = segments.surface_at(segment, segments.measure[segment] + along - overshoot)
    return np.maximum(np.hypot(level, ear - surface), CLOSEST)


def _night_traffic(scene: Scene, segment: np.ndarray) -> _Traffic:
    segments, emitter = scene.track, scene.track.emitter[segment]
    roads = emitter_table(scene.network.roads, segments).iloc[emitter]
    emission = scene.emission
    light, heavy, speed, gradient = (
        roads[name].to_numpy(float) for name in ("light_n", "heavy_n", "speed_n", "gradient")
    )
    steady = is_steady(roads)[:, _NIGHT]
    vehicle = vehicle_power(
        speed,
        edition=scene.edition,
        steady=steady,
        porous=roads["pavement"].to_numpy() == "porous",
        expressway=roads["road_class"].to_numpy() == "expressway",
        age=roads["pave_age"].to_numpy(float),
    )
    climb = uphill_correction(np.where(roads["oneway"], gradient, np.abs(gradient)), speed)
    power = to_energy(np.where(heavy > 0, vehicle.heavy + climb, vehicle.light))
    # A measurement or a correction shifts every vehicle by as much as it shifts the road.
    calculated = emission.calculated[emitter, _NIGHT] / to_energy(roads["corr_n"].to_numpy(float))
    shift = emission.power[emitter, _NIGHT] / np.where(calculated > 0, calculated, np.inf)
    return _Traffic(
        volume=light + heavy,
        heavy_share=heavy / np.where(heavy > 0, light + heavy, 1),
        speed=speed,
        lanes=segments.lanes[segment],
        steady=steady,
        measured=~np.isnan(emission.measured[emitter, _NIGHT]),
        power=np.where(calculated > 0, power * shift, 0),
    )
