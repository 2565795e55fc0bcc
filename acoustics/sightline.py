"""Attenuation from how much of the road is in view, in the form of Fujimoto's F2006."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..common.tables import resource_table

FULL_VIEW = 2 * np.pi / 3
_FIRST_DEGREES = np.radians(3)  # of view, over which the hidden branch fades into the other


class Coefficients(NamedTuple):
    p: float
    q: float
    s: float
    t: float
    u: float
    v: float


def refitted_coefficients() -> Coefficients:
    """This project's own fit; the published coefficients were not available."""
    values = {row["name"]: float(row["value"]) for row in resource_table("sightline.csv")}
    return Coefficients(**values)


def sightline_attenuation(
    view: np.ndarray, cover: np.ndarray, distance: np.ndarray, c: Coefficients
) -> np.ndarray:
    """From the view angle φ (radians), the triangle's density ξ and the distance d (m)."""
    barely_seen = np.minimum(c.s * distance + c.t, 0)
    a = c.p + c.q * np.log10(distance / 30)
    b = 10 ** (barely_seen / a)
    seen = np.where(view > 0, a * np.log10(view / FULL_VIEW * (1 - b) + b + 1e-300), barely_seen)
    # Never louder than a receiver that barely sees the road.
    by_cover = np.minimum(c.u * cover + c.v, 0)
    return seen + by_cover * np.maximum(1 - view / _FIRST_DEGREES, 0)
