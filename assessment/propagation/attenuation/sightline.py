"""`sightline`: how much of the road each point sees between the buildings."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(view: Any) -> Attenuation:
    from ..buildings.view_triangles import sightline

    return sightline(view)


SIGHTLINE = Method(
    name="sightline",
    label=Text("sightline: each dwelling's view of the road"),
    account=Text(
        "Building attenuation follows from the angle φ over which each dwelling sees the road, "
        "and the share ξ of its view that buildings cover."
    ),
    attenuate=_attenuate,
    has_coefficients=True,
)
