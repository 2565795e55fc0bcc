"""Loss by diffraction over an edge."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .decibels import NEPERS

WEDGE_RELIEF = 2.5  # dB that a shoulder or a crest screens less than a thin wall
_CLEAR = -0.054  # the scaled δ at which the formula has just returned to no loss


def diffraction_loss(
    path_difference: ArrayLike, porous: ArrayLike = False, wedge: ArrayLike = False
) -> np.ndarray:
    """In dB, for road traffic. The path difference δ (m) is negative where the source is visible.

    >>> diffraction_loss([-1, 0, 10 / 0.85]).round(1).tolist()
    [0.0, -5.0, -30.0]
    """
    x = 0.85 * np.asarray(path_difference)
    x = x * np.where(porous, 0.75 / 0.85, 1).astype(x.dtype) if np.any(porous) else x
    # Upper floors look far over most edges, and are spared the logarithms.
    thin, screened = np.zeros(x.shape, x.dtype), np.flatnonzero(~(x < _CLEAR))
    thin.reshape(-1)[screened] = _thin_wall_loss(x.take(screened))
    return np.minimum(thin + WEDGE_RELIEF * np.asarray(wedge, dtype=thin.dtype), 0)


def _thin_wall_loss(x: np.ndarray) -> np.ndarray:
    # One natural logarithm serves for |x|^0.414 and for 10 lg x, and is quicker than either.
    with np.errstate(divide="ignore"):
        ln = np.log(np.abs(x))
    near_grazing = -5 - 17 * np.sign(x) * np.arcsinh(np.exp(0.414 * ln))
    return np.where(x >= 1, -20 - ln / NEPERS, near_grazing)


def detour(
    to_source: np.ndarray,
    source_rise: np.ndarray,
    to_receiver: np.ndarray,
    receiver_rise: np.ndarray,
    along: np.ndarray | float = 0.0,
) -> np.ndarray:
    """δ of the shortest way over a level, straight edge.

    Distances are horizontal and square to the edge, positive on opposite sides of it; rises are
    heights above it. `along` is how far apart source and receiver are along the edge.
    """
    over = np.sqrt(to_source**2 + source_rise**2) + np.sqrt(to_receiver**2 + receiver_rise**2)
    direct = (to_source + to_receiver) ** 2 + (source_rise - receiver_rise) ** 2
    # The difference of the two roots, in a form that keeps its digits far along the edge.
    both = np.sqrt(over**2 + along**2) + np.sqrt(direct + along**2)
    difference = np.maximum(over**2 - direct, 0) / (both + 1e-12)
    clearance = source_rise * to_receiver + receiver_rise * to_source
    return np.copysign(difference, 0 - clearance)  # not −clearance, which can be −0
