"""`modal`: the most frequent loss behind detached houses."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(view: Any) -> Attenuation:
    from ....acoustics.building_density import modal_attenuation
    from ..buildings.density import by_density

    return by_density(modal_attenuation, view)


MODAL = Method(
    name="modal",
    label=Text("modal: most frequent loss behind detached houses"),
    account=Text(
        "Building attenuation is the most frequent insertion loss behind detached houses, from "
        "each block's building density (Hiraguri, Anai and Fujimoto, 2007)."
    ),
    attenuate=_attenuate,
)
