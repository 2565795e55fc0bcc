"""The three-dimensional calculation: over the roofs that stand in the way, and round them."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....acoustics.decibels import NEPERS, to_energy
from ....acoustics.leak import DEEPEST_SHADOW, Leak, fitted_leak
from ..methods import Attenuation
from ..paths import Paths
from .shadows import Shadows, cast_shadows


def path(paths: Paths) -> Attenuation:
    return through_buildings(cast_shadows(paths), fitted_leak())


def through_buildings(shadows: Shadows, leak: Leak) -> Attenuation:
    """The more sound gets in among the buildings, the more of it they reflect into the shadows."""
    if shadows.paths.scene.settings.reflections:  # which are traced in the leak's place
        passed = np.maximum(shadows.over_roofs, np.float32(to_energy(DEEPEST_SHADOW)))
        return Attenuation(partial(shadows.capped, passed, shadows.by_ray(passed)))
    clear = shadows.clear.take(shadows.paths.rays.row.take(shadows.ray), axis=1)
    passed = np.maximum(shadows.over_roofs, np.exp(leak.floor(shadows.width, clear) * NEPERS))
    return Attenuation(partial(shadows.capped, passed, shadows.by_ray(passed)))
