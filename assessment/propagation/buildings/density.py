"""Holds the formulas that need only a block's building density to where they make sense."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....acoustics.building_density import modal_attenuation, section_mean_attenuation
from ....acoustics.decibels import NEPERS
from ...flags import flag
from ...geometry.arrays import ramp
from ...geometry.plane import unit
from ...settings import FLOOR_HEIGHT
from ..methods import Attenuation
from ..paths import Paths
from .open_view import clear_share

Formula = Callable[[np.ndarray, np.ndarray], np.ndarray]

NEAREST, FARTHEST = 15.0, 60.0
SPARSEST, DENSEST = 0.2, 0.375
ROADSIDE_ENDS = 70.0, 100.0  # m; over this stretch a road becomes a far one
_BELOW_ROOFS = 1.5  # m under the roofs, from which they shield in full
_OPEN = 0.55, 0.85  # of a road's sound in the clear: from the bare formula to the open view
_NO_LOSS = -0.001  # dB; what the formulas give on empty land, which is not worth tracing
_AHEAD = 30.0  # m; the radius of the disc whose houses stand before a far road
_UNEVEN = 1.2  # m by which the ground may sag before it lifts a place above the roofs


def modal(paths: Paths) -> Attenuation:
    return by_density(modal_attenuation, paths)


def section_mean(paths: Paths) -> Attenuation:
    return by_density(section_mean_attenuation, paths)


def by_density(formula: Formula, paths: Paths) -> Attenuation:
    correction, flags = density_correction(formula, paths)
    return held_to_view(paths, correction, flags, 1.0)


def density_correction(formula: Formula, paths: Paths) -> tuple[np.ndarray, np.ndarray]:
    """In dB, and flags. Never stretches the formula towards more than it was fitted for."""
    exposure = paths.exposure
    density, setback = exposure.density, exposure.setback
    ear, deck = _ends(paths)
    shielded, flags = height_flags(paths, setback >= NEAREST, np.maximum(ear, deck))
    correction = _held(formula, density, setback) * shielded

    # A far road's own block says nothing of the houses before the place. And the way to a high
    # floor, or from a deck, still runs below the roofs at its other end.
    far = np.flatnonzero(setback > ROADSIDE_ENDS[0])
    ear, deck, way = ear[:, far], deck[far], setback[far]
    for (cover, roofs), own, other in (
        ((density[far], exposure.roof_height[far]), deck, ear),
        (_built_ahead(paths, far), ear, deck),
    ):
        among = way * np.clip((roofs - own) / np.maximum(other - own, 0.1), 0, 1)
        loss = _held(formula, cover, among) * ramp(among, 0, NEAREST) * ramp(way, *ROADSIDE_ENDS)
        correction[:, far] = np.minimum(
            correction[:, far], loss * ramp(roofs - own, 0, _BELOW_ROOFS)
        )
    flags |= flag("density_high", (shielded > 0) & (density > DENSEST))
    return correction, flags | flag("density_low", (shielded > 0) & (density < SPARSEST))


def _held(formula: Formula, density: np.ndarray, distance: np.ndarray) -> np.ndarray:
    return np.minimum(
        formula(np.minimum(density, DENSEST), np.clip(distance, NEAREST, FARTHEST)), 0
    )


def _built_ahead(paths: Paths, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """B and the mean roof height in a disc before each place, weighted towards its middle."""
    buildings, xy = paths.scene.buildings, paths.xy[paths.exposure.spot[rows]]
    middle, boxes = xy + _AHEAD * unit(paths.exposure.foot[rows] - xy), buildings.boxes
    row, building = boxes.within(middle, _AHEAD)
    x, y = (boxes.centre[:, k].take(building) - middle[:, k].take(row) for k in (0, 1))
    area = boxes.area.take(building) * np.maximum(1 - (x * x + y * y) / _AHEAD**2, 0)
    # A dwelling's own building is no estate before it.
    x, y = (offset + (middle - xy)[:, k].take(row) for k, offset in enumerate((x, y)))
    area *= ramp(np.sqrt(x * x + y * y) - boxes.radius.take(building), 0, 5)
    built, volume = (
        np.bincount(row, v, len(rows)) for v in (area, area * buildings.height[building])
    )
    return built / (np.pi / 2 * _AHEAD**2), volume / np.maximum(built, 1e-9)


def _ends(paths: Paths) -> tuple[np.ndarray, np.ndarray]:
    """The heights of the place and of the road, above the ground that the houses stand on."""
    exposure, terrain = paths.exposure, paths.scene.terrain
    ear, deck = paths.height[:, exposure.spot], paths.scene.track.height[exposure.segment].clip(0)
    if not terrain:
        return ear, deck
    ground = terrain.height(np.linspace(paths.xy[exposure.spot], exposure.foot, 6))
    sag = np.maximum(ground[0] + ground[-1] - 2 * ground[1:-1].mean(axis=0) - _UNEVEN, 0)
    # It lifts the higher end: a house on a bluff, or a road on a bank.
    is_place = ramp(ground[0] - ground[-1], -1, 1)
    return ear + sag * is_place, deck + sag * (1 - is_place)


def height_flags(
    paths: Paths, behind: np.ndarray, high: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """For formulas made for the ground floor: how fully the rows `behind` houses are shielded."""
    high = np.maximum(*_ends(paths)) if high is None else high
    shielded = behind * ramp(paths.exposure.roof_height - high, 0, _BELOW_ROOFS)
    upstairs = (shielded > 0) & (paths.height[:, paths.exposure.spot] > FLOOR_HEIGHT)
    return shielded, flag("above_roofs", behind & (shielded == 0)) | flag("upper_floor", upstairs)


def held_to_view(
    paths: Paths,
    correction: np.ndarray,
    flags: np.ndarray,
    applies: np.ndarray | float,
    **details: np.ndarray,
) -> Attenuation:
    """Where most of a road's sound arrives in the clear, only the hidden part takes the loss."""
    passed = np.exp(correction * NEPERS)
    applies = applies * ramp(paths.exposure.setback, *ROADSIDE_ENDS[::-1]) * (correction < _NO_LOSS)
    if paths.scene.settings.open_view and applies.any():
        clear = clear_share(paths, applies > 0)
        open_view = ramp(clear, *_OPEN) * applies
        passed = passed * (1 + clear * (1 / passed - 1)) ** open_view
        # The formula's range says nothing of a level that hardly rests on it.
        flags = np.where(open_view > 0.99, 0, flags) | flag("open_view", open_view > 0.01)
    by_ray = passed.astype(np.float32).take(paths.rays.row, axis=1)
    return Attenuation(
        lambda cap: by_ray if cap is None else np.minimum(by_ray, cap), flags, details
    )
