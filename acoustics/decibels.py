"""Between levels and energies. Silence is NaN as a level and 0 as an energy."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike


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
