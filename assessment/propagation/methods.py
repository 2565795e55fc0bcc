"""The methods of building attenuation.

Dialogs list them where a numerical package is missing, so each names its function and is loaded
only when it is used.
"""

from __future__ import annotations

import importlib
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ...common.messages import Text
from ...common.options import Option

if TYPE_CHECKING:
    import numpy as np

    from .paths import Paths


@dataclass(frozen=True)
class Attenuation:
    """What the buildings take, in every period."""

    # The share of the energy that passes, [floor, ray], held to the share that screens let pass.
    passed: Callable[[np.ndarray | None], np.ndarray]
    flags: np.ndarray | int = 0  # [floor, row of the exposure]
    details: dict[str, np.ndarray] = field(default_factory=dict)  # output fields, as the flags


@dataclass(frozen=True)
class Method:
    name: str
    label: Text
    account: Text  # what the report says of it
    function: str  # "module:name" in `buildings`, from paths to their attenuation; "" for none
    beyond_depth: float = 130.0  # m further from the roads than the points, where buildings matter
    margin: float = 500.0  # m from a point, within which they matter
    effort: float = 5.0  # for each ray; with more, fewer are worked at a time
    has_coefficients: bool = False  # which the user may replace

    def reach(self, depth: float) -> float:
        """How far from a road's edge buildings matter, for points up to this far."""
        return max(depth, 50.0) + self.beyond_depth

    def attenuate(self, paths: Paths) -> Attenuation:
        if not self.function:
            return Attenuation(lambda cap: 0 * paths.ear + 1 if cap is None else cap)
        module, name = self.function.split(":")
        return getattr(importlib.import_module(f".buildings.{module}", __package__), name)(paths)


# In the order of the QGIS enum: only ever append.
_METHODS = (
    Method(
        "modal",
        Text("modal: most frequent loss behind detached houses"),
        Text(
            "Behind low houses, building attenuation is their most frequent insertion loss, from "
            "the building density around each dwelling (Hiraguri, Anai and Fujimoto, 2007). "
            "Elsewhere it is calculated in three dimensions."
        ),
        "density:modal",
    ),
    Method(
        "asj",
        Text("asj: section mean by building density"),
        Text(
            "Behind low houses, building attenuation is the section mean that follows from the "
            "building density around each dwelling. Elsewhere it is calculated in three dimensions."
        ),
        "density:section_mean",
    ),
    Method(
        "none",
        Text("none: no building attenuation"),
        Text("Buildings were taken to shield nothing, which errs on the loud side."),
        "",
        beyond_depth=0.0,
        margin=0.0,
        effort=1.0,
    ),
    Method(
        "sightline",
        Text("sightline: each dwelling's view of the road"),
        Text(
            "Behind low houses, building attenuation follows from the angle φ over which each "
            "dwelling sees the road, and the share ξ of its view that buildings cover. Elsewhere "
            "it is calculated in three dimensions."
        ),
        "view_triangles:sightline",
        has_coefficients=True,
    ),
    Method(
        "path",
        Text("path: three-dimensional, with building heights"),
        Text(
            "Building attenuation follows from the paths to each dwelling in three dimensions, "
            "with diffraction over roofs."
        ),
        "roofs:path",
    ),
)
METHODS = {method.name: method for method in _METHODS}
METHOD = Option(
    "method",
    Text("Building attenuation"),
    "modal",
    choices={name: method.label for name, method in METHODS.items()},
)
