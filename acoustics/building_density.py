"""Attenuation behind houses from their density B and the distance d from the road edge.

These are the bare formulas. `assessment.attenuation.density` keeps them within their range.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike


def modal_attenuation(density: ArrayLike, distance: ArrayLike) -> np.ndarray:
    """ΔL_bldgs*, for 15 ≤ d ≤ 60 m.

    Equation 1 of Hiraguri, Anai and Fujimoto (2007), "A simple predicting method of the highest
    frequency level of insertion loss of road traffic noise caused by detached houses". The
    logistic's exponent is negative: only that sign reproduces the paper's table 1.

    >>> modal_attenuation(0.3, [15, 30, 60]).round(2).tolist()
    [-3.37, -6.49, -16.35]
    """
    density, d = np.asarray(density, dtype=float), np.asarray(distance, dtype=float)
    a = 126 * (1 - np.exp(-0.0343 * d)) ** 4.72
    b = 303 / (d - 13.3) ** 2 + 0.861
    step = 1 + np.exp(-(density + 4.36e-6 * (d - 40.2) ** 3 - 0.289) / 0.014)
    c = (4.98 * np.exp(-0.004 * (d - 24.3) ** 2) - 6.39) / step
    return a * np.log10(1 - density ** (1 / b)) + c


def section_mean_attenuation(density: ArrayLike, distance: ArrayLike) -> np.ndarray:
    """The section mean in the form of ASJ RTN-Model 2003, for d ≥ 15 m.

    >>> section_mean_attenuation(0.3, [20, 50]).round(1).tolist()
    [-5.3, -13.1]
    """
    density, d = np.asarray(density, dtype=float), np.asarray(distance, dtype=float)
    behind_first_row = 0.775 * (density / (1 - density)) ** 0.630 * (d - 15) ** 0.859
    return 10 * np.log10(1 - np.sqrt(density)) - behind_first_row
