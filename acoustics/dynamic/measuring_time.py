"""How long to measure for a stable LAeq: Maruyama's thesis, sections 3.2 and 3.3."""

from __future__ import annotations

from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from ..decibels import NEPERS

_RULE_OF_THUMB = 100.0  # vehicles for ± 1 dB; the thesis halves them for ± 2 dB


def vehicles_needed(
    accuracy: float = 1.0, confidence: float | None = None, *, chebyshev: bool = False
) -> float:
    """Pass-bys that give LAeq within ± `accuracy` dB, `confidence` per cent of the time (3.8).

    Without a confidence it is the thesis's 100 vehicles. That rule says nothing of accuracies
    under 1 dB, which keep its confidence by the square law of equation 3.8.

    >>> round(vehicles_needed(1, 99.73))
    170
    """
    if confidence is None:
        return _RULE_OF_THUMB / min(accuracy, accuracy**2)
    missed = 1 - confidence / 100
    deviations = missed**-0.5 if chebyshev else -NormalDist().inv_cdf(missed / 2)
    return (deviations / (NEPERS * accuracy)) ** 2


def measuring_time(volume: ArrayLike, vehicles: float = _RULE_OF_THUMB) -> np.ndarray:
    """Seconds until so many vehicles have passed (equation 3.10)."""
    return 3600 * vehicles / np.asarray(volume, dtype=float)
