"""The static models that chapter 1 of Maruyama's thesis prints, with its equation numbers.

Levels in dB, distances in m, speeds in km/h, volumes in vehicles an hour. Corrections are added.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .decibels import to_energy, to_level
from .dynamic.stream import point_intensity

REFERENCE_DISTANCE = 15.0
_UNIT_PATTERN_REACH = 20  # distances each way


def equal_spacing_laeq(power: ArrayLike, spacing: ArrayLike, distance: ArrayLike) -> np.ndarray:
    """Equation 1.7, for vehicles of the power level `power`.

    >>> float(equal_spacing_laeq(100, 100, 50))
    60.0
    """
    return power - to_level(2 * np.multiply(distance, spacing))


def equal_spacing_level(
    power: ArrayLike, spacing: ArrayLike, distance: ArrayLike, along: ArrayLike
) -> np.ndarray:
    """The level while the nearest vehicle is `along` metres from abreast (equation 1.8)."""
    # sinh a / (cosh a − cos b) in terms of exp(−a), which cannot overflow.
    decay = np.exp(-2 * np.pi * np.divide(distance, spacing))
    phase = np.pi * np.divide(along, spacing)
    ripple = (1 - decay**2) / ((1 - decay) ** 2 + 4 * decay * np.sin(phase) ** 2)
    return equal_spacing_laeq(power, spacing, distance) + to_level(ripple)


def equal_spacing_percentile(
    power: ArrayLike, spacing: ArrayLike, distance: ArrayLike, percent: float = 50.0
) -> np.ndarray:
    """The level exceeded `percent` of the time; equation 1.9 for the median."""
    return equal_spacing_level(power, spacing, distance, np.multiply(spacing, percent / 200))


def asj1975_l50(
    power: ArrayLike, spacing: ArrayLike, distance: ArrayLike, correction: ArrayLike = 0.0
) -> np.ndarray:
    """Equation 1.10. `correction` is α_d + α_i, which the model reads from charts."""
    reduced = np.pi * np.divide(distance, spacing)
    row = to_level(reduced * np.tanh(2 * reduced))
    return np.subtract(power, 8) - 20 * np.log10(distance) + row + correction


def asj1993_laeq(
    power: ArrayLike, volume: ArrayLike, speed: ArrayLike, distance: ArrayLike
) -> np.ndarray:
    """One vehicle's unit pattern, summed to LAE and repeated (equations 1.11 to 1.14).

    The road reaches 20 distances each way, in pieces half a distance long.
    """
    middles = np.arange(-_UNIT_PATTERN_REACH, _UNIT_PATTERN_REACH, 0.5) + 0.25
    pattern = point_intensity(1.0, 1.0, middles).sum() / np.square(distance)
    seconds = 3.6 * np.divide(distance, 2) / speed
    return power + to_level(pattern * seconds * np.divide(volume, 3600))


def fhwa_laeq(
    reference_level: ArrayLike,
    volume: ArrayLike,
    speed: ArrayLike,
    distance: ArrayLike,
    *,
    deviation: ArrayLike = 0.0,
    ground: float = 0.0,
    angles: tuple[float, float] = (-90.0, 90.0),
    shielding: ArrayLike = 0.0,
) -> np.ndarray:
    """One vehicle class by equation 1.15, from the mean and deviation of its peaks at 15 m.

    The printed D / D₀ is turned over, and the speed taken in metres an hour. The road is seen
    between `angles`, in degrees; the printed ψ holds for `ground` (α) = 0, and is ∫ cos^α here.
    """
    first, last = np.radians(angles)
    nodes, weights = np.polynomial.legendre.leggauss(32)
    bearing = (first + last + nodes * (last - first)) / 2
    seen = weights @ np.cos(bearing) ** ground * (last - first) / 2
    flow = np.pi * REFERENCE_DISTANCE * np.divide(volume, speed) / 1000
    spreading = np.divide(REFERENCE_DISTANCE, distance) ** (1 + ground) * seen / np.pi
    return reference_level + 0.115 * np.square(deviation) + to_level(flow * spreading) + shielding


def cortn_l10(
    volume: ArrayLike, heavy_percent: ArrayLike, speed: ArrayLike, gradient: ArrayLike = 0.0
) -> np.ndarray:
    """The hourly LA10 at the model's reference distance (equation 1.16); `gradient` in per cent."""
    speed = np.asarray(speed, dtype=float)
    pace = 33 * np.log10(speed + 40 + 500 / speed)
    mix = to_level(1 + 5 * np.asarray(heavy_percent) / speed)
    return to_level(volume) + pace + mix + 0.3 * np.abs(gradient) - 27.6


def rls90_level(volume: ArrayLike, heavy_percent: ArrayLike) -> np.ndarray:
    """The mean level at 25 m, before the corrections for speed and surface (equation 1.19).

    >>> float(rls90_level(1000, 0))
    67.3
    """
    return 37.3 + to_level(volume * (1 + 0.082 * np.asarray(heavy_percent)))


def mithra_power(
    volume: ArrayLike,
    heavy_percent: ArrayLike,
    speed: ArrayLike,
    equivalence: ArrayLike,
    flow_correction: ArrayLike = 0.0,
) -> np.ndarray:
    """The power level per metre (1.20, 1.21); a heavy vehicle equals `equivalence` light ones."""
    light = 46 + 30 * np.log10(np.maximum(speed, 30)) + flow_correction
    as_light = volume * (1 + np.divide(heavy_percent, 100) * np.subtract(equivalence, 1))
    return light + to_level(as_light / speed) - 30


def leq20_laeq(
    leq20: ArrayLike, volume: ArrayLike, distance: ArrayLike, exponent: float = 0.66
) -> np.ndarray:
    """One vehicle class by equation 1.24, from the 20-second Leq of one pass-by at 15 m."""
    spreading = np.divide(REFERENCE_DISTANCE, distance) ** exponent
    return leq20 + to_level(spreading * volume) - 22.553


def pass_by_leq20(power: ArrayLike, speed: ArrayLike) -> np.ndarray:
    """The 20-second Leq at 15 m of a point source, which stands in for a measured one."""
    metres_a_second = np.divide(speed, 3.6)
    angle = 2 * np.arctan(10 * metres_a_second / REFERENCE_DISTANCE)
    exposure = to_energy(power) * angle / (2 * np.pi * REFERENCE_DISTANCE * metres_a_second)
    return to_level(exposure / 20)
