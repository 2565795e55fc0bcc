"""The periods for which levels are given. Arrays have an axis of them, in the order of PERIODS."""

from __future__ import annotations

import numpy as np

from .settings import PERIOD_HOURS


def daily_mean(energy: np.ndarray, axis: int = -1) -> np.ndarray:
    """The mean over 24 hours, which decides what is loudest. `axis` is that of the periods.

    >>> float(daily_mean(np.array([3.0, 0.0])))
    2.0
    """
    periods = zip(np.moveaxis(energy, axis, 0), PERIOD_HOURS.values())
    return np.sum([hours * one for one, hours in periods], axis=0) / 24
