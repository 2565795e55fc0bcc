"""`asj`: the mean loss along a section."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(view: Any) -> Attenuation:
    from ....acoustics.building_density import section_mean_attenuation
    from ..buildings.density import by_density

    return by_density(section_mean_attenuation, view)


ASJ = Method(
    name="asj",
    label=Text("asj: section mean by building density"),
    account=Text(
        "Building attenuation is the section mean that follows from each block's building density."
    ),
    attenuate=_attenuate,
)
