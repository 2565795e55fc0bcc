"""Building attenuation. A method is a function `(scene, points, exposure) -> Attenuation`."""

from __future__ import annotations

from .base import Attenuation, Method, no_attenuation
from .density import modal, section_mean
from .path import path
from .sightline import sightline

BY_NAME: dict[str, Method] = {
    "modal": modal,
    "asj": section_mean,
    "none": no_attenuation,
    "sightline": sightline,
    "path": path,
}

__all__ = ["BY_NAME", "Attenuation", "Method"]
