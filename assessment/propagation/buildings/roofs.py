"""The three-dimensional calculation: over the roofs that stand in the way, and round them."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....acoustics.decibels import NEPERS
from ....acoustics.leak import Leak, fitted_leak
from ..methods import Attenuation
from ..paths import Paths
from .shadows import Shadows, cast_shadows


def path(paths: Paths) -> Attenuation:
    return through_buildings(cast_shadows(paths), fitted_leak())


def through_buildings(shadows: Shadows, leak: Leak) -> Attenuation:
    """The more sound gets in among the buildings, the more of it they reflect into the shadows."""
    clear = shadows.clear.take(shadows.paths.rays.row.take(shadows.ray), axis=1)
    passed = np.maximum(shadows.over_roofs, np.exp(leak.floor(shadows.width, clear) * NEPERS))
    return Attenuation(partial(shadows.capped, passed, shadows.by_ray(passed)))
