"""Between levels and energies. Silence is NaN as a level and 0 as an energy."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

NEPERS = math.log(10) / 10  # in a decibel of energy


def to_energy(level: ArrayLike) -> np.ndarray:
    level = np.asarray(level, dtype=float)
    return np.where(np.isnan(level), 0.0, 10 ** (level / 10))


def to_level(energy: ArrayLike) -> np.ndarray:
    energy = np.asarray(energy, dtype=float)
    return 10 * np.log10(np.where(energy > 0, energy, np.nan))


def round_half_up(level: ArrayLike) -> np.ndarray:
    """Whole decibels, as levels are reported: 64.5 becomes 65.

    >>> round_half_up([64.5, 65.49]).tolist()
    [65.0, 65.0]
    """
    return np.floor(np.asarray(level, dtype=float) + 0.5)


def tenths(level: float) -> int:
    """In tenths of a decibel, which round to the whole decibels that the level itself does.

    >>> tenths(70.44), tenths(70.46), tenths(70.56)
    (704, 704, 706)
    """
    return int(min(np.floor(10 * level + 0.5), 10 * round_half_up(level) + 4))


def level_sum(levels: ArrayLike, axis: int | None = None) -> np.ndarray:
    """The level of all the sounds together.

    >>> round(float(level_sum([60, 60])), 2)
    63.01
    """
    return to_level(to_energy(levels).sum(axis=axis))


def level_mean(levels: ArrayLike, axis: int | None = None) -> np.ndarray:
    """The energy mean of the levels that are not NaN.

    >>> round(float(level_mean([60, 70, float("nan")])), 2)
    67.4
    """
    count = (~np.isnan(np.asarray(levels, dtype=float))).sum(axis=axis)
    return to_level(to_energy(levels).sum(axis=axis) / np.maximum(count, 1))


def level_difference(total: ArrayLike, background: ArrayLike) -> np.ndarray:
    """What is left without the background; NaN unless the total is the higher.

    >>> round(float(level_difference(70, 60)), 2)
    69.54
    """
    return to_level(to_energy(total) - to_energy(background))
