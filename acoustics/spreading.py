"""Spreading from a line of incoherent sources over hard ground, as energy ratios."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

CLOSEST = 0.5  # m; nothing comes nearer to a source line, where the level has no bound


def piece_spreading(
    across: np.ndarray, rise: np.ndarray, start: np.ndarray, length: np.ndarray
) -> np.ndarray:
    """θ / (2π l) for straight pieces, in 1/m. The arrays are in m, and need only broadcast.

    `across` and `rise` make up the distance l to a piece's line. The piece runs from `start` to
    `start + length`, measured along that line from the foot of the perpendicular.
    """
    squared = np.maximum(across * across + rise * rise, CLOSEST**2)
    slant = np.sqrt(squared)
    angle = np.arctan2(slant * np.abs(length), squared + start * (start + length))
    return angle / (slant * (2 * np.pi))


def endless_spreading(slant: ArrayLike) -> np.ndarray:
    """1 / (2 l), that is −3 − 10 lg l in decibels."""
    return 0.5 / np.asarray(slant, dtype=float)
