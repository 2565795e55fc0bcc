"""`path`: every direction in three dimensions, over the roofs as they stand."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(view: Any) -> Attenuation:
    from ..buildings.roofs import over_roofs

    return over_roofs(view)


PATH = Method(
    name="path",
    label=Text("path: three-dimensional, with building heights"),
    account=Text(
        "Building attenuation follows from the paths to each dwelling in three dimensions, with "
        "diffraction over roofs."
    ),
    attenuate=_attenuate,
    effort=5.0,
    reach=lambda depth: max(depth, 50.0) + 150,
)
