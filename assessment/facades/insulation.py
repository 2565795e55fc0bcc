"""The insulation that brings the level indoors down to its limit, and the window that gives it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ..settings import PERIODS

INDOOR_LIMITS = {"d": 45.0, "n": 40.0}  # dB
NO_GRADE = "no grade is enough"
Grades = Mapping[str, float]  # each window's insulation in dB, the weakest first


def with_need(levels: pd.DataFrame, grades: Grades) -> pd.DataFrame:
    """Adds `need` in dB and `window` to `laeq_*`; where there is `rail_*`, also `total_*`.

    The roads' and the railways' levels are added as they are, each being that of its own period.
    A point that hears nothing has no need and no window.

    >>> found = with_need(pd.DataFrame({"laeq_d": [70.0], "laeq_n": [67.0]}), {"A": 25, "B": 30})
    >>> found[["need", "window"]].values.tolist()
    [[27.0, 'B']]
    """
    outdoors = levels[[f"laeq_{period}" for period in PERIODS]].to_numpy(float)
    if "rail_d" in levels:
        trains = levels[[f"rail_{period}" for period in PERIODS]].to_numpy(float)
        outdoors = to_level(np.nansum(to_energy(np.stack([outdoors, trains])), axis=0)).round(3)
        levels = levels.assign(**{f"total_{p}": one for p, one in zip(PERIODS, outdoors.T)})
    excess = outdoors - [INDOOR_LIMITS[period] for period in PERIODS]
    need = np.fmax.reduce(excess, axis=1).clip(0).round(1)
    return levels.assign(need=need, window=window_for(need, grades))


def window_for(need: np.ndarray, grades: Grades) -> np.ndarray:
    """The weakest grade that gives it; NO_GRADE beyond the best, and None for NaN."""
    names = np.array([*grades, NO_GRADE], dtype=object)
    return np.where(
        np.isnan(need), np.array(None), names[np.searchsorted([*grades.values()], need)]
    )
