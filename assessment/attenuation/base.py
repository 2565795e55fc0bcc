"""What a building attenuation method is."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ..exposure import Exposure, Points
from ..scene import Scene


@dataclass(frozen=True)
class Attenuation:
    """One value for each row of the exposure, shared by day and night."""

    correction: np.ndarray  # dB, 0 or negative
    flags: np.ndarray
    details: dict[str, np.ndarray] = field(default_factory=dict)  # further output fields


Method = Callable[[Scene, Points, Exposure], Attenuation]


def no_attenuation(scene: Scene, points: Points, exposure: Exposure) -> Attenuation:
    return Attenuation(np.zeros(len(exposure)), np.zeros(len(exposure), dtype=np.int64))
