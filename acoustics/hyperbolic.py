"""Hyperbolic functions from exp and log, for long arrays.

In single precision numpy's own are several times slower on most processors. The error of these
is small in absolute terms, but not relative to a result near zero.
"""

from __future__ import annotations

import numpy as np


def arcsinh(x: np.ndarray) -> np.ndarray:
    return np.copysign(np.log(np.abs(x) + np.sqrt(1 + x * x)), x)


def sinh_and_cosh(x: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    rising = np.exp(x) / 2
    falling = 0.25 / rising
    return rising - falling, rising + falling
