"""The two methods that need only a block's building density, held within their range."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...acoustics.building_density import modal_attenuation, section_mean_attenuation
from ..exposure import Exposure, Points
from ..flags import flag
from ..scene import Scene
from .base import Attenuation, height_flags

NEAREST, FARTHEST = 15.0, 60.0
SPARSEST, DENSEST = 0.2, 0.375


def modal(scene: Scene, points: Points, exposure: Exposure) -> Attenuation:
    return _within_range(modal_attenuation, scene, points, exposure)


def section_mean(scene: Scene, points: Points, exposure: Exposure) -> Attenuation:
    return _within_range(section_mean_attenuation, scene, points, exposure)


def _within_range(
    formula: Callable[[np.ndarray, np.ndarray], np.ndarray],
    scene: Scene,
    points: Points,
    exposure: Exposure,
) -> Attenuation:
    """Never stretches the formula towards more attenuation than it was fitted for."""
    density, setback = scene.blocks.density[exposure.block], exposure.setback
    shielded, flags = height_flags(scene, points, exposure, setback >= NEAREST)
    loss = formula(np.minimum(density, DENSEST), np.clip(setback, NEAREST, FARTHEST))
    return Attenuation(
        correction=np.where(shielded, np.minimum(loss, 0), 0.0),
        flags=flags
        | flag("density_high", shielded & (density > DENSEST))
        | flag("density_low", shielded & (density < SPARSEST)),
    )
