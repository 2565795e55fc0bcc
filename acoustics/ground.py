"""Excess attenuation over soft ground, for road traffic. Recalled, after the ASJ RTN-Model."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .decibels import NEPERS

GREATEST_LOSS = 30.0  # dB
_LOWEST_PATH = 0.6  # m
_STEEPEST = 20.0  # dB a decade, the limit of a grazing wave


def _soft_slope(height: np.ndarray) -> np.ndarray:
    return 3.93 * np.sqrt(height + 0.081) + 15.1


def _grass_slope(height: np.ndarray) -> np.ndarray:
    low = 6.98 * np.sqrt(np.minimum(height, 1.5) - 0.537) + 9.85
    return low + 2.48 * (np.sqrt(np.maximum(height, 1.5) - 1.42) - 0.08**0.5)


def _hard_slope(height: np.ndarray) -> np.ndarray:
    low = np.minimum(height, 3.0)
    high = 1.53 * (np.sqrt(np.maximum(height, 3.0) - 2.94) - 0.06**0.5)
    return (4.97 - 0.472 * low) * low + 5.0 + high


class _Ground(NamedTuple):
    """The loss is K lg(r / r_c), with r_c = g(Z) H^f(Z). Polynomials begin with their constant.

    Each branch of K and f is added to the end of the one before, so that none of them steps.
    """

    slope: Callable[[np.ndarray], np.ndarray]  # K(H)
    scale: tuple[float, ...]  # g(Z)
    exponent: float  # f(0)
    branches: tuple[tuple[float, float, tuple[float, ...]], ...]  # from Z, to Z, the change of f
    low_path: tuple[float, ...] = ()  # below H = 1.1 m, lg r_c falls by this for each metre


_GROUNDS = {
    "hard": _Ground(
        _hard_slope,
        (18.6, 0.946, -32.5, 32.2),
        2.3,
        ((0.2, 1.0, (0, 0.170, -1.38, -0.648)),),
        (0.517, -0.0592, -1.30, 1.19),
    ),
    "grass": _Ground(
        _grass_slope, (23.8, 1.69, -38.2, 23.3), 2.3, ((0.4, 1.0, (0, -0.387, 0.92, -5.47)),)
    ),
    "soft": _Ground(
        _soft_slope,
        (35.1, 3.26, -61.2, 30.3),
        2.09,
        ((0.4, 0.8, (0, -0.124, 0.711, -2.47)), (0.8, 1.0, (0, -1.72, 21.6, -189))),
    ),
}


def ground_loss(
    kind: str, stretch: ArrayLike, first_height: ArrayLike, second_height: ArrayLike
) -> np.ndarray:
    """In dB, from 0 to -30, against `paved` ground. The others are `hard`, `grass` and `soft`.

    The ray runs for `stretch` metres over that ground, and has the two heights above it at the
    ends. A height below the ground counts as 0.

    >>> [round(float(ground_loss(kind, 50, 0, 1.2)), 1) for kind in ("soft", "grass", "hard")]
    [-19.2, -11.0, -4.2]
    """
    given = stretch, first_height, second_height
    single = any(getattr(value, "dtype", None) == np.float32 for value in given)
    length, first, second = (
        np.maximum(np.asarray(value, np.float32 if single else float), 0) for value in given
    )
    if kind == "paved":
        return np.zeros(np.broadcast(length, first, second).shape, length.dtype)
    ground = _GROUNDS[kind]
    height = np.maximum((first + second) / 2, _LOWEST_PATH)
    tilt = np.abs(first - second) / (2 * height)
    with np.errstate(divide="ignore"):
        beyond = np.maximum(np.log(length) - _ln_onset(ground, height, tilt), 0) / (10 * NEPERS)
    slope = np.minimum(ground.slope(height), _STEEPEST)
    return np.asarray(0 - np.minimum(slope * beyond, GREATEST_LOSS), length.dtype)


def _ln_onset(ground: _Ground, height: np.ndarray, tilt: np.ndarray) -> np.ndarray:
    """ln r_c, the distance at which the loss begins."""
    exponent = ground.exponent + sum(
        _polynomial(change, np.clip(tilt, start, end) - start)
        for start, end, change in ground.branches
    )
    onset = np.log(_polynomial(ground.scale, tilt))
    if not ground.low_path:
        return onset + exponent * np.log(height)
    held = np.maximum(height, 1.1)
    fall = 10 * NEPERS * (held - height) * _polynomial(ground.low_path, tilt)
    return onset + exponent * np.log(held) - fall


def _polynomial(coefficients: tuple[float, ...], x: np.ndarray) -> np.ndarray:
    """Unlike numpy's own, this keeps single precision."""
    value = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        value = (value + coefficient) * x
    return value + coefficients[0]
