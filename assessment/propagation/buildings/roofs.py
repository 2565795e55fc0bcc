"""Follows each ray over the roofs that stand in its way."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ....acoustics.decibels import NEPERS
from ....common.tables import resource_table
from ..methods import Attenuation
from ..paths import Paths
from .shadows import cast_shadows

_LEAST_LOSS = -3.0  # dB, for a ray that any building blocks


class Leak(NamedTuple):
    """The most that buildings take from a ray, in dB: sound also goes round and between them."""

    per_metre: float  # of the width of the buildings in the way
    openness: float  # given back, times the root of the share of the road in clear view
    most: float

    def floor(self, width: np.ndarray, clear_root: np.ndarray) -> np.ndarray:
        return np.clip(self.per_metre * width + self.openness * clear_root, self.most, _LEAST_LOSS)


def fitted_leak() -> Leak:
    return Leak(**{row["name"]: float(row["value"]) for row in resource_table("path.csv")})


def over_roofs(paths: Paths) -> Attenuation:
    shadows = cast_shadows(paths)
    clear_root = np.sqrt(shadows.clear).take(paths.rays.row.take(shadows.ray), axis=1)
    leak = np.exp(fitted_leak().floor(shadows.width, clear_root) * NEPERS)
    passed = np.maximum(shadows.over_roofs, leak)
    return Attenuation(partial(shadows.capped, passed, shadows.by_ray(passed)))
