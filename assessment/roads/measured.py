"""Sound power from a level measured at the road edge."""

from __future__ import annotations

import numpy as np

from ...acoustics.decibels import to_energy
from ...acoustics.spreading import endless_spreading
from ..geometry.arrays import group_sum
from ..settings import RECEIVER_HEIGHT
from .segments import Segments
from .stations import CrossSections, outer_edges

_ROUNDS = 40
_EVEN = 0.5  # m; a line this near the middle of the road belongs to both edges


def edge_spreading(
    distance: np.ndarray, source_offset: np.ndarray, road_height: np.ndarray
) -> np.ndarray:
    """From an endless line's two sources to 1.2 m above the ground, this far from its centre."""
    rise = road_height - RECEIVER_HEIGHT
    near, far = (np.maximum(np.hypot(distance + s * source_offset, rise), 0.5) for s in (-1, 1))
    return (endless_spreading(near) + endless_spreading(far)) / 2


def calibrated_power(
    segments: Segments, lines: CrossSections, measured: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each station's own power, such that the whole cross-section gives the measured levels.

    `measured` holds each segment's day and night level, or NaN. A line answers for the nearer
    edge of the road, so two lines side by side meet their own measurement each. Also returns by
    how many decibels the station's edge misses the measurement.
    """
    count = int(lines.station[-1]) + 1
    member = segments.take(lines.segment)
    edges = outer_edges(lines, segments)[lines.station]
    to_edge = edges - lines.offset[:, None] * [1, -1]
    spreading = edge_spreading(to_edge, member.source_offset[:, None], member.height[:, None])
    answers_for = to_edge <= to_edge[:, ::-1] + _EVEN
    answers_for = answers_for / answers_for.sum(axis=1, keepdims=True)

    target = to_energy(measured[lines.segment])
    is_measured = target > 0
    # Lines that answer for one edge share it as their traffic does, or else by lanes.
    uncounted = group_sum(lines.station, is_measured & (member.power == 0), count) > 0
    by_lanes = is_measured & uncounted[lines.station]
    power = np.where(by_lanes, target * member.lanes[:, None], member.power)
    rows = lines.station
    for _ in range(_ROUNDS if is_measured.any() else 1):
        heard = sum(
            group_sum(rows, power * spreading[:, [side]], count)[rows] * answers_for[:, [side]]
            for side in (0, 1)
        )
        ratio = np.divide(target, heard, out=np.ones_like(target), where=is_measured)
        power = power * ratio
    return power[lines.own], np.abs(10 * np.log10(ratio[lines.own]))
