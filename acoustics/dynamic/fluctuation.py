"""Peaks and ranges of road traffic noise in closed form: Maruyama's thesis, chapters 4 to 6.

Distances are in metres from the lane.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..decibels import to_level
from .stream import LANE_CAPACITY, Stream, mean_intensity, point_intensity

_CELLS_REACH = 6.25  # distances each way: 25 cells of half a distance


def laeq_difference(day: Stream, night: Stream) -> np.ndarray:
    """Day less night, at any distance (equation 4.2)."""
    return to_level(mean_intensity(day, 1.0) / mean_intensity(night, 1.0))


def printed_laeq_difference(day: Stream, night: Stream) -> np.ndarray:
    """Equation 4.3 as printed. Its 20 lg V overlooks that faster traffic is also sparser."""
    mix = _mix(day) / _mix(night)
    return to_level(day.volume / night.volume * (day.speed / night.speed) ** 2 * mix)


def lamax_difference(day: Stream, night: Stream) -> np.ndarray:
    """Night less day (equation 4.5)."""
    return to_level(night.loudest_power / day.loudest_power)


def pass_by_level(stream: Stream, distance: ArrayLike) -> np.ndarray:
    """LAFmax of one heavy vehicle (equation 6.1), or of a light one where there are none."""
    return to_level(point_intensity(stream.loudest_power, distance))


def share_behind_pass_by(distance: ArrayLike, spacing: ArrayLike, lanes: ArrayLike) -> np.ndarray:
    """The share of a road's mean energy that the other vehicles give while one passes.

    In its own lane they are equally spaced (equation 1.5 less the vehicle itself); the other lanes
    give their mean. `spacing` is that of all lanes as one.
    """
    x = np.pi * np.asarray(distance) / np.multiply(spacing, lanes)
    return 1 - (1 - 1 / np.tanh(x) + 1 / x) / lanes


def pass_by_level_in_traffic(stream: Stream, distance: ArrayLike) -> np.ndarray:
    """`pass_by_level` with the other vehicles added, so never below LAeq."""
    share = share_behind_pass_by(distance, stream.spacing, stream.lanes)
    others = share * mean_intensity(stream, distance)
    return to_level(point_intensity(stream.loudest_power, distance) + others)


def peak_excess_bounds(stream: Stream, distance: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """LAFmax − LAeq for one heavy vehicle (4.10), and lanes packed with them (4.9, coth)."""
    loudest = np.where(stream.heavy_share > 0, stream.heavy_ratio, 1)
    packed = loudest / _mix(stream) * LANE_CAPACITY / stream.volume
    reduced = np.pi * np.asarray(distance) / stream.speed
    return to_level(packed / reduced), to_level(packed * stream.lanes / np.tanh(reduced))


def _mix(stream: Stream) -> np.ndarray:
    """The thesis's 1 + 4p."""
    return 1 + (stream.heavy_ratio - 1) * stream.heavy_share


def heavy_groups(
    volume: ArrayLike, heavy_share: ArrayLike, lanes: ArrayLike = 1, size: int | None = None
) -> np.ndarray:
    """How often an hour `size` heavy vehicles pass in a row (section 5.2); None: any number.

    The thesis has one form for a mean spacing near the least and one for a spacing well above it.
    They change over at twice the least spacing, which parts its day from its night samples.

    >>> round(float(heavy_groups(419, 0.205, size=1)))
    72
    """
    load = np.divide(volume, lanes) / LANE_CAPACITY  # D_min / D
    followed = heavy_share * np.where(load < 0.5, load, -np.expm1(-load))
    groups = np.multiply(volume, heavy_share) * (1 - followed)
    return groups if size is None else groups * (1 - followed) * followed ** (size - 1)


class LevelRange(NamedTuple):
    upper: np.ndarray
    lower: np.ndarray
    cut_off: np.ndarray  # the other vehicles are beyond the 25 cells, and were left out

    @property
    def width(self) -> np.ndarray:
        return self.upper - self.lower


def level_range(
    stream: Stream, distance: ArrayLike, percent: float, *, endless: bool = False
) -> LevelRange:
    """The range that holds `percent` of the time, by the nearest source (equations 6.5 to 6.14).

    With `endless`, the other vehicles count however far away they are.
    """
    nearest = stream.spacing / 2 * np.log(100 / (100 - percent))
    others_from = nearest + stream.spacing / 4
    cut_off = (others_from >= _CELLS_REACH * np.asarray(distance)) & (not endless)
    others = mean_intensity(stream, distance) * np.arctan2(distance, others_from) * 2 / np.pi
    others = np.where(cut_off, 0, others)
    upper = point_intensity(stream.loudest_power, distance) + others
    lower = point_intensity(stream.quietest_power, distance, nearest) + others
    return LevelRange(to_level(upper), to_level(lower), cut_off)
