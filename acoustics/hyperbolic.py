"""The inverse hyperbolic sine from a logarithm, for long arrays.

In single precision numpy's own is several times slower on most processors. The error of this
is small in absolute terms, but not relative to a result near zero.
"""

from __future__ import annotations

import numpy as np


def arcsinh(x: np.ndarray) -> np.ndarray:
    return np.copysign(np.log(np.abs(x) + np.sqrt(1 + x * x)), x)
