"""Sound that gets past buildings round their sides, and by reflection between them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.tables import resource_table

# dB. CNOSSOS-EU limits diffraction to 25 dB, and hard ground gives 3 dB back.
DEEPEST_SHADOW = -22.0
_LEAST_LOSS = -3.0  # dB, for a ray that any building blocks
_SLIVER = 0.03  # of the road; a bare root would jump as the first gap opens


class Leak(NamedTuple):
    per_metre: float  # dB for each metre of the width of the buildings in the way
    openness: float  # dB given back, times about the root of the share of the road in clear view

    def floor(self, width: np.ndarray, clear: np.ndarray | float = 0.0) -> np.ndarray:
        """The most that buildings of this summed width (m) take from a ray, in dB.

        >>> Leak(-0.5, 20).floor(np.array([2, 20, 200])).tolist()
        [-3.0, -10.0, -22.0]
        """
        root = np.sqrt(np.maximum(clear, 0) + _SLIVER) - _SLIVER**0.5
        loss = self.per_metre * width + self.openness * root
        return np.clip(loss, DEEPEST_SHADOW, _LEAST_LOSS)


def fitted_leak() -> Leak:
    return Leak(**{row["name"]: float(row["value"]) for row in resource_table("path.csv")})
