"""Holds the formulas that need only a block's building density to where they make sense."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....acoustics.decibels import NEPERS
from ...flags import flag
from ...geometry.arrays import ramp
from ...settings import FLOOR_HEIGHT
from ..attenuation.base import Attenuation
from ..view import View
from .open_view import clear_share

Formula = Callable[[np.ndarray, np.ndarray], np.ndarray]

NEAREST, FARTHEST = 15.0, 60.0
SPARSEST, DENSEST = 0.2, 0.375
ROADSIDE_ENDS = 70.0, 100.0  # m; over this stretch a road becomes a far one
_BELOW_ROOFS = 1.5  # m under the roofs, from which they shield in full
_OPEN = 0.55, 0.85  # of a road's sound in the clear: from the bare formula to the open view
_UNEVEN = 1.2  # m by which the ground may sag before it lifts a place above the roofs


def by_density(formula: Formula, view: View) -> Attenuation:
    correction, flags = density_correction(formula, view)
    return held_to_view(view, correction, flags, 1.0)


def density_correction(formula: Formula, view: View) -> tuple[np.ndarray, np.ndarray]:
    """In dB, and flags. Never stretches the formula towards more than it was fitted for."""
    exposure = view.exposure
    density, setback = exposure.density, exposure.setback
    low, high = _ends(view)
    shielded, flags = height_flags(view, setback >= NEAREST, high)
    correction = _held(formula, density, setback) * shielded

    # From a far road the way to a high floor, or from a deck, still runs some way among houses.
    far = np.flatnonzero((setback > ROADSIDE_ENDS[0]) & (density > 0))
    here = exposure.nearest_row[far]
    roofs = np.minimum(exposure.roof_height[far], exposure.roof_height[here])
    among = (
        np.clip((roofs - low[:, far]) / np.maximum(high - low, 0.1)[:, far], 0, 1) * setback[far]
    )
    loss = _held(formula, np.minimum(density[far], density[here]), np.maximum(among, NEAREST))
    loss *= ramp(among, 0, NEAREST) * ramp(setback[far], *ROADSIDE_ENDS)
    correction[:, far] = np.minimum(correction[:, far], loss)
    flags |= flag("density_high", (shielded > 0) & (density > DENSEST))
    return correction, flags | flag("density_low", (shielded > 0) & (density < SPARSEST))


def _held(formula: Formula, density: np.ndarray, distance: np.ndarray) -> np.ndarray:
    return np.minimum(
        formula(np.minimum(density, DENSEST), np.clip(distance, NEAREST, FARTHEST)), 0
    )


def _ends(view: View) -> tuple[np.ndarray, np.ndarray]:
    """The lower and the higher end of the way, above the ground that the houses stand on."""
    exposure, terrain = view.exposure, view.scene.terrain
    ear, deck = view.height[:, exposure.spot], view.scene.track.height[exposure.segment].clip(0)
    low, high = np.minimum(ear, deck), np.maximum(ear, deck)
    if terrain:
        way = np.linspace(view.xy[exposure.spot], exposure.foot, 6)
        ground = terrain.height(way)
        high += np.maximum(ground[0] + ground[-1] - 2 * ground[1:-1].mean(axis=0) - _UNEVEN, 0)
    return low, high


def height_flags(
    view: View, behind: np.ndarray, high: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """For formulas made for the ground floor: how fully the rows `behind` houses are shielded."""
    high = _ends(view)[1] if high is None else high
    shielded = behind * ramp(view.exposure.roof_height - high, 0, _BELOW_ROOFS)
    upstairs = (shielded > 0) & (view.height[:, view.exposure.spot] > FLOOR_HEIGHT)
    return shielded, flag("above_roofs", behind & (shielded == 0)) | flag("upper_floor", upstairs)


def held_to_view(
    view: View,
    correction: np.ndarray,
    flags: np.ndarray,
    applies: np.ndarray | float,
    **details: np.ndarray,
) -> Attenuation:
    """Where most of a road's sound arrives in the clear, only the hidden part takes the loss."""
    passed = np.exp(correction * NEPERS)
    applies = applies * ramp(view.exposure.setback, *ROADSIDE_ENDS[::-1]) * (correction < 0)
    if view.scene.settings.open_view and applies.any():
        clear = clear_share(view, applies > 0)
        open_view = ramp(clear, *_OPEN) * applies
        passed = passed * (1 + clear * (1 / passed - 1)) ** open_view
        # The formula's range says nothing of a level that hardly rests on it.
        flags = np.where(open_view > 0.99, 0, flags) | flag("open_view", open_view > 0.01)
    by_ray = passed.astype(np.float32).take(view.rays.row, axis=1)
    return Attenuation(
        lambda cap: by_ray if cap is None else np.minimum(by_ray, cap), flags, details
    )
