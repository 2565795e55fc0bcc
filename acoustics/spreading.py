"""Spreading from a line of incoherent sources over hard ground, as energy ratios."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

# θ / l is smooth as l → 0, so a tiny l gives the end-on limit to full precision.
_END_ON = 1e-6


def piece_spreading(slant: ArrayLike, start: ArrayLike, length: ArrayLike) -> np.ndarray:
    """θ / (2π l) for a straight piece.

    `slant` is the distance l to the piece's line; the piece runs from `start` to
    `start + length`, measured along that line from the foot of the perpendicular.
    """
    slant = np.maximum(slant, _END_ON)
    angle = np.arctan2(slant * length, slant * slant + start * np.add(start, length))
    return angle / (2 * np.pi * slant)


def endless_spreading(slant: ArrayLike) -> np.ndarray:
    """1 / (2 l), that is −3 − 10 lg l in decibels."""
    return 0.5 / np.asarray(slant, dtype=float)
