"""What a building attenuation method is."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ....common.messages import Text

if TYPE_CHECKING:
    import numpy as np

    from ...settings import Settings
    from ...town.scene import Scene
    from ..exposure import Exposure, Points


@dataclass(frozen=True)
class Attenuation:
    """One value for each row of the exposure, shared by day and night."""

    correction: np.ndarray  # dB, 0 or negative
    flags: np.ndarray
    details: dict[str, np.ndarray] = field(default_factory=dict)  # further output fields
    # Set by a method that traces the screens itself: the correction by them and the buildings.
    with_screens: np.ndarray | None = None


@dataclass(frozen=True)
class Method:
    name: str
    label: Text
    account: Text  # what the report says of it
    attenuate: Callable[[Scene, Points, Exposure], Attenuation]
    # Buildings matter up to this far from a road's edge, and (but for a density) from a point.
    reach: Callable[[Settings], float] = lambda settings: settings.depth
    margin: Callable[[Settings], float] = lambda settings: 0.0
    part_size: int = 2400  # points in one part of the work: enough for long arrays, yet soon done
    has_coefficients: bool = False  # which the user may replace
