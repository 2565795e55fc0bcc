r"""Sound that does not come straight from the tyres.

       S'   image                S' image |  S   /|        A deck's underside mirrors the street
    ========== underside              far |_____/ | near   below, and a trench's far wall its
       S  /\                         wall              P   floor. An image counts as far as its
            P                                              reflector reaches.

A viaduct's structure radiates from under its girder.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.arrays import ramp
from ..roads.track import GIRDER, Track
from .rays import FAR_WALL, STRUCTURE, UNDERSIDE, Rays

_REFLECTED = 0.9  # of the energy, by concrete or steel
_STEEP = 0.5  # run for each metre of height; a flatter side throws the sound to the sky
_SOFT_RIM = 1.0  # m over which a reflector ends


def with_images(rays: Rays, track: Track, has_deck: np.ndarray) -> Rays:
    """`has_deck` says for each segment of the track whether its structure is heard."""
    trench = track.half_width - track.paved < -track.height * _STEEP
    # The sound meets the underside half way to the place, or nearer to it.
    within = np.abs(rays.across) / 2 < rays.facing(track.cover) + rays.spread + _SOFT_RIM
    under = rays.take((track.headroom > 0).take(rays.segment) & within)
    sunken, decks = rays.take(trench.take(rays.segment)), rays.take(has_deck.take(rays.segment))
    if not len(under) + len(sunken) + len(decks):
        return rays

    def in_role(some: Rays, role: int, **changes: np.ndarray) -> Rays:
        single = {name: column.astype(np.float32) for name, column in changes.items()}
        return replace(some, role=np.full_like(some.role, role), **single)

    far_wall = sunken.facing(track.shoulder[:, ::-1]) * np.where(sunken.across < 0, 1, -1)
    girder = np.minimum(track.height[decks.segment], GIRDER)
    found = Rays.concat(
        [
            rays,
            in_role(under, UNDERSIDE, lift=2 * track.headroom[under.segment]),
            in_role(sunken, FAR_WALL, shift=2 * far_wall),
            in_role(decks, STRUCTURE, lift=-girder, spread=np.zeros(len(decks))),
        ]
    )
    return found.take(np.argsort(found.row, kind="stable"))


def off_underside(rays: Rays, track: Track, ear: np.ndarray, lanes: np.ndarray) -> np.ndarray:
    """The share of each image's energy that is heard: [lane, floor, ray]."""
    headroom = rays.lift / 2
    below = np.maximum(rays.surface + headroom - ear, 0)
    meets = lanes + (rays.across - lanes) * (headroom / (headroom + below))
    left, right = track.cover[rays.segment].T
    inside = ramp(np.minimum(left - meets, right + meets), -_SOFT_RIM, _SOFT_RIM)
    return _REFLECTED * inside * ramp(below, 0, _SOFT_RIM) * ramp(headroom, 0, 3)


def off_far_wall(rays: Rays, track: Track, ear: np.ndarray, lanes: np.ndarray) -> np.ndarray:
    """The same. Seen from high above, the image lies beyond the wall's top."""
    depth = -track.height[rays.segment]
    to_wall = np.abs(lanes - rays.shift / 2)
    meets = (ear - rays.surface) * to_wall / np.maximum(np.abs(rays.across - lanes), 1)
    upright = ramp((track.half_width - track.paved)[rays.segment] / depth, _STEEP, 0)
    return _REFLECTED * upright * ramp(meets - depth, _SOFT_RIM, -_SOFT_RIM) * ramp(depth, 0.3, 3)
