"""The three-dimensional calculation: over the roofs that stand in the way, and round them."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....acoustics.decibels import NEPERS
from ....acoustics.leak import DEEPEST_SHADOW, Leak, fitted_leak
from ..methods import Attenuation
from ..paths import Paths
from .shadows import Shadows, cast_shadows


def path(paths: Paths) -> Attenuation:
    return through_buildings(cast_shadows(paths))


def through_buildings(shadows: Shadows, leak: Leak | None = None) -> Attenuation:
    """With the fitted leak, unless another is given or reflections are traced in its place."""
    paths, least = shadows.paths, np.full((1, 1), DEEPEST_SHADOW, "f4")
    if not paths.scene.settings.reflections:
        clear = shadows.clear.take(paths.rays.row.take(shadows.ray), axis=1)
        least = (leak or fitted_leak()).floor(shadows.width, clear)
    passed = np.maximum(shadows.over_roofs, np.exp(least * NEPERS))
    return Attenuation(partial(shadows.capped, passed, shadows.by_ray(passed)))
