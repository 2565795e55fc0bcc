"""Absorption of road traffic noise by the air. Recalled, after the ASJ RTN-Model."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

_FITTED = 1.5  # km
_BEYOND = 6.84 - 2 * 2.01 * _FITTED + 3 * 0.345 * _FITTED**2  # dB a km: the cubic's slope there


def air_loss(distance_m: ArrayLike) -> np.ndarray:
    """In dB, A-weighted, at 20 °C and 60 % humidity: -6.84 k + 2.01 k² - 0.345 k³, k in km.

    Far away the cubic would steepen again, though only low tones are left. So from 1.5 km its
    tangent is taken.

    >>> air_loss([100, 1000]).round(2).tolist()
    [-0.66, -5.18]
    """
    far = np.maximum(distance_m, 0) / 1000
    near = np.minimum(far, _FITTED)
    return ((2.01 - 0.345 * near) * near - 6.84) * near - _BEYOND * (far - near)
