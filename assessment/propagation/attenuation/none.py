"""`none`: the level in the open."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(scene: Any, points: Any, exposure: Any) -> Attenuation:
    return Attenuation(0.0 * exposure.point, 0 * exposure.point)


NONE = Method(
    name="none",
    label=Text("none: no building attenuation"),
    account=Text("Buildings were taken to shield nothing, which errs on the loud side."),
    attenuate=_attenuate,
)
