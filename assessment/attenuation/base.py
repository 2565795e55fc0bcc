"""What a building attenuation method is."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..exposure import Exposure, Points
from ..flags import flag
from ..scene import Scene
from ..settings import FLOOR_HEIGHT


@dataclass(frozen=True)
class Attenuation:
    """One value for each row of the exposure, shared by day and night."""

    correction: np.ndarray  # dB, 0 or negative
    flags: np.ndarray
    details: dict[str, np.ndarray] = field(default_factory=dict)  # further output fields
    # Set by a method that traces the screens itself: the correction by them and the buildings.
    with_screens: np.ndarray | None = None


Method = Callable[[Scene, Points, Exposure], Attenuation]


def no_attenuation(scene: Scene, points: Points, exposure: Exposure) -> Attenuation:
    return Attenuation(np.zeros(len(exposure)), np.zeros(len(exposure), dtype=np.int64))


def height_flags(
    scene: Scene, points: Points, exposure: Exposure, behind: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For formulas made for the ground floor: which rows `behind` houses they shield, and flags."""
    height, deck = points.height[exposure.point], scene.network.segments.height[exposure.segment]
    above = behind & (np.maximum(height, deck) > scene.blocks.roof_height[exposure.block])
    shielded = behind & ~above
    upstairs = shielded & (height > FLOOR_HEIGHT)
    return shielded, flag("above_roofs", above) | flag("upper_floor", upstairs)
