"""`none`: the level in the open."""

from __future__ import annotations

from typing import Any

from ....common.messages import Text
from .base import Attenuation, Method


def _attenuate(view: Any) -> Attenuation:
    return Attenuation(lambda cap: 0 * view.ear + 1 if cap is None else cap)


NONE = Method(
    name="none",
    label=Text("none: no building attenuation"),
    account=Text("Buildings were taken to shield nothing, which errs on the loud side."),
    attenuate=_attenuate,
    reach=lambda depth: max(depth, 50.0),
    margin=0.0,
)
