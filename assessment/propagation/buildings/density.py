"""The published formulas, handed over to the three-dimensional calculation where they fail.

They describe one picture: a low receiver, 15 to 60 m from a road on the ground, behind scattered
low houses. Each pair below goes from where a formula has no say to where it stands alone.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....acoustics.building_density import modal_attenuation, section_mean_attenuation
from ....acoustics.decibels import NEPERS
from ...flags import flag
from ...geometry.arrays import ramp
from ...geometry.plane import cross, unit
from ...settings import FLOOR_HEIGHT
from ..methods import METHODS, Attenuation
from ..paths import Paths
from .roofs import through_buildings
from .shadows import Shadows, cast_shadows

Formula = Callable[[np.ndarray, np.ndarray], np.ndarray]

NEAREST, FARTHEST = 15.0, 60.0  # m from the road's edge
SPARSEST, DENSEST = 0.2, 0.375
NEAR, FAR = (10.0, NEAREST), (80.0, FARTHEST)  # m from the road's edge
_RECEIVER_HEIGHT, _ROAD_HEIGHT = (7.0, FLOOR_HEIGHT), (4.0, 1.0)  # m
_ABREAST = 0.5, 0.9  # beyond the end of a road: the sine of the angle from its axis
# Shares of the road's sound:
_IN_THE_CLEAR = 0.85, 0.55
_OVER_THE_ROOFS = 0.3, 0.1
_BEHIND_LARGE_BUILDINGS = 0.5, 0.1
_BELOW_ROOFS = 1.5  # m under the mean roof, from which the bare formula counts in full


def modal(paths: Paths) -> Attenuation:
    return handed_over(paths, *by_density(modal_attenuation, paths))


def section_mean(paths: Paths) -> Attenuation:
    return handed_over(paths, *by_density(section_mean_attenuation, paths))


def by_density(formula: Formula, paths: Paths) -> tuple[np.ndarray, np.ndarray]:
    """The loss in dB and the flags of each row, with the formula held to its range."""
    density, setback = paths.exposure.density, paths.exposure.setback
    loss = formula(np.minimum(density, DENSEST), np.clip(setback, NEAREST, FARTHEST))
    applies = (setback >= NEAREST) | paths.scene.settings.open_view
    flags = flag("density_high", density > DENSEST) | flag("density_low", density < SPARSEST)
    return np.minimum(loss, 0) * applies, flags * applies


def handed_over(
    paths: Paths, loss: np.ndarray, flags: np.ndarray, **details: np.ndarray
) -> Attenuation:
    """From a formula's loss in dB and its flags, for each row."""
    exposure, ear = paths.exposure, paths.height[:, paths.exposure.spot]
    raised, behind = paths.scene.track.height[exposure.segment], exposure.setback >= NEAREST
    if paths.scene.settings.open_view:
        shadows = cast_shadows(paths)
        beside = ramp(exposure.setback, *NEAR) * ramp(exposure.setback, *FAR) * _abreast(paths)
        low = ramp(ear, *_RECEIVER_HEIGHT) * ramp(raised, *_ROAD_HEIGHT)
        hidden = ramp(shadows.clear, *_IN_THE_CLEAR)
        weight, traced = beside * low * hidden * _behind_houses(shadows), through_buildings(shadows)
        behind = behind & (beside > 0)
    else:
        low, hidden = (
            ramp(exposure.roof_height - np.maximum(ear, raised), 0, _BELOW_ROOFS),
            np.ones(1),
        )
        weight, traced = low * (loss < 0), METHODS["none"].attenuate(paths)
    flags = (flags | flag("upper_floor", ear > FLOOR_HEIGHT)) * (weight > 0.01)
    flags |= flag("above_roofs", behind & (low == 0)) | flag("open_view", behind & (hidden < 0.99))
    return Attenuation(_blended(paths, loss, traced, weight), flags, {**details, "formula": weight})


def _abreast(paths: Paths) -> np.ndarray:
    exposure = paths.exposure
    toward = unit(exposure.foot - paths.xy[exposure.spot])
    sine = np.abs(cross(toward, paths.scene.track.direction[exposure.segment]))
    return np.where(exposure.past_end, ramp(sine, *_ABREAST), 1)


def _behind_houses(shadows: Shadows) -> np.ndarray:
    """[floor, row]: how far only houses are in the way, and the way runs well below their roofs."""
    large = shadows.mean_by_row(shadows.large * (1 - shadows.over_roofs))
    over = shadows.mean_by_row(shadows.over_roofs)
    return ramp(large, *_BEHIND_LARGE_BUILDINGS) * ramp(over, *_OVER_THE_ROOFS)


def _blended(
    paths: Paths, loss: np.ndarray, traced: Attenuation, weight: np.ndarray
) -> Callable[[np.ndarray | None], np.ndarray]:
    """Ray by ray in energy, in the proportion that blends the whole road's losses in decibels."""
    if not weight.any():
        return traced.passed
    gap = loss * NEPERS - np.log(paths.mean_by_row(traced.passed(None)))
    # Traced reflections are added afterwards, so with them the blend must be one of energies.
    gap = np.where((np.abs(gap) < 1e-6) | paths.scene.settings.reflections, 1e-6, gap)
    share = (np.expm1(weight * gap) / np.expm1(gap)).astype("f4").take(paths.rays.row, axis=1)
    formula = np.exp(loss * NEPERS).astype("f4").take(paths.rays.row)

    def passed(cap: np.ndarray | None) -> np.ndarray:
        own = formula if cap is None else np.minimum(formula, cap)
        return share * own + (1 - share) * traced.passed(cap)

    return passed
