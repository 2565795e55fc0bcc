"""`sightline`: how much of the road each point sees between the buildings."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(scene: Any, points: Any, exposure: Any) -> Attenuation:
    from ..view_triangles import sightline

    return sightline(scene, points, exposure)


SIGHTLINE = Method(
    name="sightline",
    label=Text("sightline: each dwelling's view of the road"),
    account=Text(
        "Building attenuation follows from the angle φ over which each dwelling sees the road, "
        "and the share ξ of its view that buildings cover."
    ),
    attenuate=_attenuate,
    reach=lambda settings: settings.hearing_range,
    margin=lambda settings: 1.3 * settings.exact_range,
    part_size=4800,  # much of the work is outlining the margin's buildings, which each part repeats
    has_coefficients=True,
)
