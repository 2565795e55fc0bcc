"""A passing train as a finite line of sources with cos θ directivity, and peak levels to Leq.

Imaizumi, Nakamura, Uehara and Imai, 鉄道騒音最大値から Leq への換算について. Equation numbers are
the paper's. Lengths are in metres, speeds in km/h, and `power` is the level per metre of train.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .decibels import level_mean, to_level

MEASURED_DISTANCES = (12.5, 25.0, 50.0)
PEAK_TO_MEAN = -2.5  # ΔL1: from the peak to the energy mean within 10 dB of it
_UPPER_HALF_TO_ALL = (-2.5, -2.0, -2.0)  # ΔL2
_EXTRA_SECONDS = (2.5, 3.0, 4.5)  # ΔT


def passing_time(length: ArrayLike, speed: ArrayLike) -> np.ndarray:
    return 3.6 * np.divide(length, speed)


def level_at(
    time: ArrayLike, power: ArrayLike, distance: ArrayLike, length: ArrayLike, speed: ArrayLike
) -> np.ndarray:
    """Equation 3, `time` seconds after the middle of the train has passed."""
    position = np.divide(time, passing_time(length, speed))
    return _line_level(power, distance, _instant(position, np.divide(distance, length)))


def peak_level(power: ArrayLike, distance: ArrayLike, length: ArrayLike) -> np.ndarray:
    """Equation 7."""
    return _line_level(power, distance, _instant(0, np.divide(distance, length)))


def peak_on_stretch(
    power: ArrayLike, distance: ArrayLike, length: ArrayLike, before: ArrayLike, after: ArrayLike
) -> np.ndarray:
    """Equation 3 at its greatest, where the track is open only this far to either side.

    >>> [round(float(peak_on_stretch(100, 25, 400, end, np.inf)), 1) for end in (np.inf, 0)]
    [84.8, 81.8]
    """
    heard = np.minimum(length, np.add(before, after))
    middle = np.clip(0, heard / 2 - before, np.subtract(after, heard / 2))
    return _line_level(power, distance, _instant(middle / heard, np.divide(distance, heard)))


def duration_ratio(relative_distance: ArrayLike) -> np.ndarray:
    """Equation 8 and table 3: the time within 10 dB of the peak over the passing time, by r/ℓ.

    >>> duration_ratio([0.05, 0.2, 1]).round(2).tolist()
    [1.09, 1.38, 3.27]
    """
    r = np.asarray(relative_distance, dtype=float)
    tenth = _instant(0, r) / 10
    low, high = np.zeros_like(r), 0.5 + 2 * r
    for _ in range(40):
        middle = (low + high) / 2
        louder = _instant(middle, r) > tenth
        low, high = np.where(louder, middle, low), np.where(louder, high, middle)
    return low + high


def duration(distance: ArrayLike, length: ArrayLike, speed: ArrayLike) -> np.ndarray:
    """Seconds within 10 dB of the peak."""
    return passing_time(length, speed) * duration_ratio(np.divide(distance, length))


def mean_level(power: ArrayLike, distance: ArrayLike, length: ArrayLike) -> np.ndarray:
    """Equation 12: the energy mean within 10 dB of the peak. Equation 10 is printed without ½."""
    r = np.divide(distance, length)
    x = duration_ratio(r) / 2
    front, rear = (end * np.arctan(end / r) for end in (x + 0.5, x - 0.5))
    return _line_level(power, distance, (front - rear) / (2 * x))


def exposure_level(
    power: ArrayLike, distance: ArrayLike, length: ArrayLike, speed: ArrayLike
) -> np.ndarray:
    """Equation 17: LAE within 10 dB of the peak."""
    return mean_level(power, distance, length) + to_level(duration(distance, length, speed))


def total_exposure_level(
    power: ArrayLike, distance: ArrayLike, length: ArrayLike, speed: ArrayLike
) -> np.ndarray:
    """Equation 23: LAE of the whole passage."""
    return _line_level(power, distance, np.pi / 2 * passing_time(length, speed))


def upper_half_mean(peaks: ArrayLike) -> float:
    """LMP: the energy mean of the louder half of the peaks, with the middle one of an odd number.

    >>> upper_half_mean([70, 80, 60, 80])
    80.0
    """
    ordered = np.sort(np.asarray(peaks, dtype=float))
    return float(level_mean(ordered[len(ordered) // 2 :]))


def mean_peak(lmp: ArrayLike, distance: ArrayLike) -> np.ndarray:
    """LM, the mean peak of all trains, from that of the louder half."""
    return np.add(lmp, _by_distance(distance, _UPPER_HALF_TO_ALL))


def exposure_by_extra_time(
    peak: ArrayLike, distance: ArrayLike, length: ArrayLike, speed: ArrayLike
) -> np.ndarray:
    """Equation 4.1, from the mean peak of all trains."""
    seconds = passing_time(length, speed) + _by_distance(distance, _EXTRA_SECONDS)
    return np.add(peak, PEAK_TO_MEAN) + to_level(seconds)


def exposure_by_ratio(
    peak: ArrayLike, distance: ArrayLike, length: ArrayLike, speed: ArrayLike
) -> np.ndarray:
    """Equation 4.2, from the mean peak of all trains."""
    return np.add(peak, PEAK_TO_MEAN) + to_level(duration(distance, length, speed))


def daily_level(exposure: ArrayLike, trains: ArrayLike) -> np.ndarray:
    """Leq,24h. The paper prints 49.6 for 10 lg 86400 = 49.4."""
    return np.add(exposure, to_level(np.divide(trains, 86400)))


def _instant(x: ArrayLike, r: ArrayLike) -> np.ndarray:
    """A′ of equation 2, with lengths in train lengths. Equation 1 misprints −2x² as −2r²."""
    front, rear = np.arctan2(np.add(x, 0.5), r), np.arctan2(np.subtract(x, 0.5), r)
    return (front - rear) / 2 + (np.sin(2 * front) - np.sin(2 * rear)) / 4


def _line_level(power: ArrayLike, distance: ArrayLike, factor: ArrayLike) -> np.ndarray:
    return np.add(power, to_level(3 / (2 * np.pi) * np.divide(factor, distance)))


def _by_distance(distance: ArrayLike, values: tuple[float, ...]) -> np.ndarray:
    """Table 4-1, interpolated in the logarithm of distance and held beyond its ends."""
    return np.interp(np.log(distance), np.log(MEASURED_DISTANCES), values)
