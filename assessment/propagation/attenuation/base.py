"""What a building attenuation method is."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ....common.messages import Text

if TYPE_CHECKING:
    import numpy as np

    from ..view import View

FURTHEST_LOOK = 500.0  # m from a point, beyond which no building is traced


@dataclass(frozen=True)
class Attenuation:
    """Shared by day and night."""

    # The share of the energy that passes the buildings, [floor, ray], held to a cap by screens.
    passed: Callable[[np.ndarray | None], np.ndarray]
    flags: np.ndarray | int = 0  # [floor, row of the exposure]
    details: dict[str, np.ndarray] = field(default_factory=dict)  # output fields, for each row


@dataclass(frozen=True)
class Method:
    name: str
    label: Text
    account: Text  # what the report says of it
    attenuate: Callable[[View], Attenuation]
    # Buildings matter up to this far from a road's edge, for points up to a depth.
    reach: Callable[[float], float] = lambda depth: max(depth, 50.0) + 60
    margin: float = FURTHEST_LOOK  # and up to this far from a point
    effort: float = 1.0  # for each ray; with more, fewer are worked at a time
    has_coefficients: bool = False  # which the user may replace
