"""The conditions under which Maruyama's thesis tested its models."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .stream import LANE_CAPACITY


def outside_study(
    volume: np.ndarray,
    heavy_share: np.ndarray,
    speed: np.ndarray,
    lanes: ArrayLike,
    distance: ArrayLike,
) -> dict[str, np.ndarray]:
    """Where each quantity leaves the range of sections 3.2 and 6.7."""

    def outside(values: ArrayLike, least: float, most: float) -> np.ndarray:
        rounded = np.round(values, 6)
        return (rounded < least) | (rounded > most)

    return {
        "speed": outside(speed, 80, 120),
        "distance": outside(distance, 25, 100),
        "sparse": volume < 240,
        "crowded": volume / lanes >= LANE_CAPACITY,
        "heavy_share": outside(heavy_share, 0.05, 0.3) & (heavy_share > 0),
        "no_heavy": heavy_share == 0,
    }
