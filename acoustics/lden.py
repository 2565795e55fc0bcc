"""The day–evening–night level as Japan's environmental standard for aircraft noise defines it.

村頭秀人, Lden（時間帯補正等価騒音レベル）の計算式の解説, equations 4.1 and 4.7.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .decibels import to_level

DAY, EVENING, NIGHT = range(3)
HOURS = np.array([12, 3, 9])
PENALTIES = np.array([0.0, 5.0, 10.0])
AIRCRAFT_LIMITS = {"I": 57.0, "II": 62.0}


def period_of(hour: ArrayLike) -> np.ndarray:
    """Day from 7 h, evening from 19 h, night from 22 h. A boundary belongs to what follows it.

    >>> period_of([6, 7, 18, 19, 21, 22]).tolist()
    [2, 0, 0, 1, 1, 2]
    """
    return np.array([NIGHT, DAY, EVENING, NIGHT])[np.searchsorted([7, 19, 22], hour, "right")]


def from_exposures(energies: ArrayLike) -> np.ndarray:
    """Equation 4.1. The last axis holds one day's sums of 10^(LAE/10) in the three periods."""
    return to_level(np.asarray(energies) @ 10 ** (PENALTIES / 10) / 86400)


def from_mean_energies(energies: ArrayLike) -> np.ndarray:
    """The last axis holds 10^(LAeq/10) of the three periods. NaN if one of them is NaN."""
    return from_exposures(np.asarray(energies) * HOURS * 3600)
