"""Holds the formulas that need only a block's building density within their range."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..flags import flag
from ..settings import FLOOR_HEIGHT
from ..town.scene import Scene
from .attenuation.base import Attenuation
from .exposure import Exposure, Points

NEAREST, FARTHEST = 15.0, 60.0
SPARSEST, DENSEST = 0.2, 0.375


def by_density(
    formula: Callable[[np.ndarray, np.ndarray], np.ndarray],
    scene: Scene,
    points: Points,
    exposure: Exposure,
) -> Attenuation:
    """Never stretches the formula towards more attenuation than it was fitted for."""
    density, setback = exposure.density, exposure.setback
    shielded, flags = height_flags(scene, points, exposure, setback >= NEAREST)
    loss = formula(np.minimum(density, DENSEST), np.clip(setback, NEAREST, FARTHEST))
    return Attenuation(
        correction=np.where(shielded, np.minimum(loss, 0), 0.0),
        flags=flags
        | flag("density_high", shielded & (density > DENSEST))
        | flag("density_low", shielded & (density < SPARSEST)),
    )


def height_flags(
    scene: Scene, points: Points, exposure: Exposure, behind: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For formulas made for the ground floor: which rows `behind` houses they shield, and flags."""
    height, deck = points.height[exposure.point], scene.network.segments.height[exposure.segment]
    above = behind & (np.maximum(height, deck) > exposure.roof_height)
    shielded = behind & ~above
    upstairs = shielded & (height > FLOOR_HEIGHT)
    return shielded, flag("above_roofs", above) | flag("upper_floor", upstairs)
