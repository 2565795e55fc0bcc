"""The level at any point: all roads by energy, and the terms of the loudest section."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ..flags import flag
from ..geometry.arrays import best_rows, group_reduce, group_sum
from ..roads.measured import edge_spreading
from ..settings import PERIODS
from ..town.scene import Scene
from .attenuation import METHODS
from .attenuation.base import Attenuation
from .exposure import Exposure, Points, expose
from .peaks import night_peaks
from .screening import screened_correction

_TELLING_SHARE = 0.1  # a road with this share of the energy passes on its flags


def _propagate(scene: Scene, points: Points) -> tuple[Exposure, Attenuation, np.ndarray]:
    """With the correction by buildings and screens together, for each row of the exposure."""
    exposure = expose(scene, points)
    attenuation = METHODS[scene.settings.method].attenuate(scene, points, exposure)
    correction = attenuation.with_screens
    if correction is None:
        correction = screened_correction(scene, points, exposure, attenuation.correction)
    # NaN would pass for silence, and silence meets every limit.
    if not (np.isfinite(correction).all() and np.isfinite(exposure.energy).all()):
        raise ArithmeticError("A level could not be calculated. Please report this with the data.")
    return exposure, attenuation, correction


def total_levels(scene: Scene, points: Points) -> np.ndarray:
    """Day and night levels alone, which is all that a map needs."""
    exposure, _, correction = _propagate(scene, points)
    heard = exposure.energy * to_energy(correction)[:, None]
    energy = group_sum(exposure.point, heard, len(points))
    residual = scene.network.segments.residual[exposure.segment]
    if residual.any():
        lead, _ = _loudest_section(scene, exposure, heard)
        energy[exposure.point[lead]] += residual[lead]
    return to_level(energy)


def point_levels(scene: Scene, points: Points) -> pd.DataFrame:
    """One row for each point. `section`, `block` and `segment` are numbers; −1 if out of range."""
    exposure, attenuation, correction = _propagate(scene, points)
    segments, count, point = scene.network.segments, len(points), exposure.point
    heard = exposure.energy * to_energy(correction)[:, None]
    lead, in_lead = _loudest_section(scene, exposure, heard)

    def at_lead(values: np.ndarray, empty: float = np.nan) -> np.ndarray:
        result = np.full((count, *values.shape[1:]), empty)
        result[point[lead]] = values[lead]
        return result

    def in_total(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
        return group_sum(point[rows], values[rows], count)

    traffic = group_sum(point, heard, count)
    residual = at_lead(segments.residual[exposure.segment], 0.0)
    edge = in_total(_edge_energy(scene, exposure), in_lead & _at_lead_front(exposure, lead, count))
    unshielded, screened = in_total(exposure.energy, in_lead), in_total(heard, in_lead)
    shielded = in_total(exposure.energy * to_energy(attenuation.correction)[:, None], in_lead)
    within_depth = exposure.distance <= scene.settings.depth
    within_depth[lead] = True
    proximal_depth = segments.proximal_depth[exposure.segment]
    proximal = within_depth & (proximal_depth > 0) & (exposure.distance <= proximal_depth)
    lanes = segments.road_lanes[exposure.segment] * within_depth

    columns = {
        "segment": at_lead(exposure.segment, -1),
        "section": at_lead(segments.section[exposure.segment], -1),
        "block": at_lead(exposure.block, -1),
        "dist": at_lead(np.maximum(exposure.distance, 0)),
        "proximal": np.bincount(point[proximal], minlength=count) > 0,
        "lanes": group_reduce(np.maximum, point, lanes, count, 0).astype(int),
        "density": at_lead(exposure.density),
        "dl_dist": _ratio(unshielded, edge),
        "dl_bldg": _ratio(shielded, unshielded),
        "dl_bar": _ratio(screened, shielded),
        **{name: at_lead(values) for name, values in attenuation.details.items()},
        "flags": _flags(scene, exposure, attenuation, heard, traffic, lead),
    }
    others = in_total(heard, ~in_lead) + residual
    for name, energy in (("edge", edge), ("other", others), ("laeq", traffic + residual)):
        for period, level in zip(PERIODS, to_level(energy).T):
            columns[f"{name}_{period}"] = level.round(3)
    if scene.settings.peaks:
        columns.update(night_peaks(scene, points, exposure, correction, lead))
    return pd.DataFrame(columns)


def _loudest_section(
    scene: Scene, exposure: Exposure, heard: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The row of each point's nearest road of its loudest section, and all that section's rows.

    A continuous road counts for the section that the point fronts. Sections within the depth
    come first, because only they have a block and a band at the point.
    """
    section = scene.network.segments.section[exposure.segment]
    key = exposure.point * len(scene.network.sections) + section
    _, nearest, group = np.unique(key, return_index=True, return_inverse=True)
    daily = 2 * heard[:, 0] + heard[:, 1]
    loudness = np.nan_to_num(to_level(np.bincount(group, daily)), nan=-999).round(3)
    distance = exposure.distance[nearest]
    beyond = distance > scene.settings.depth
    lead = nearest[best_rows(exposure.point[nearest], beyond, -loudness, distance)]
    return lead, np.isin(group, group[lead])


def _at_lead_front(exposure: Exposure, lead: np.ndarray, count: int) -> np.ndarray:
    front = np.zeros(count, dtype=int)
    front[exposure.point[lead]] = exposure.front[lead]
    return exposure.front == front[exposure.point]


def _edge_energy(scene: Scene, exposure: Exposure) -> np.ndarray:
    """What each line, were it endless, gives at the near edge of its section's cross-section."""
    near = scene.network.segments.take(exposure.segment)
    key = exposure.front * len(scene.network.sections) + near.section
    _, nearest, group = np.unique(key, return_index=True, return_inverse=True)
    from_edge = near.half_width + exposure.distance - exposure.distance[nearest][group]
    return near.power * edge_spreading(from_edge, near.source_offset, near.height)[:, None]


def _ratio(energy: np.ndarray, reference: np.ndarray) -> np.ndarray:
    """The difference in decibels by day, or by night where the day is silent."""
    day, night = (to_level(energy) - to_level(reference)).T
    return np.where(np.isnan(day), night, day).round(3) + 0.0


def _flags(
    scene: Scene,
    exposure: Exposure,
    attenuation: Attenuation,
    heard: np.ndarray,
    traffic: np.ndarray,
    lead: np.ndarray,
) -> np.ndarray:
    count, point = len(traffic), exposure.point
    telling = (heard > _TELLING_SHARE * traffic[point]).any(axis=1)
    telling[lead] = True
    bits = attenuation.flags | scene.network.segments.flags[exposure.segment]
    bits[lead] |= flag("past_end", exposure.past_end[lead])
    bits = bits * telling | flag("on_road", exposure.distance < -0.01)
    in_range = np.bincount(point, minlength=count) > 0
    return (
        group_reduce(np.bitwise_or, point, bits, count, 0)
        | flag("no_road", ~in_range)
        | flag("no_traffic_d", in_range & (traffic[:, 0] == 0))
        | flag("no_traffic_n", in_range & (traffic[:, 1] == 0))
    )
