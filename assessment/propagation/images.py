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
from .rays import DIRECT, FAR_WALL, STRUCTURE, UNDERSIDE, Rays

_REFLECTED = 0.9  # of the energy, by concrete or steel
_STEEP = 0.5  # run for each metre of height; a flatter side throws the sound to the sky
_SOFT_RIM = 1.0  # m over which a reflector ends


def with_images(rays: Rays, track: Track, has_deck: np.ndarray) -> Rays:
    """`has_deck` says for each segment of the track whether its structure is heard."""
    trench = track.half_width - track.paved < -track.height * _STEEP
    under = np.flatnonzero((track.headroom > 0).take(rays.segment))
    # The sound meets the underside half way to the place, or nearer to it.
    across = rays.across.take(under)
    cover = track.cover.take(2 * rays.segment.take(under) + (across < 0))
    under = under[np.abs(across) / 2 < cover + rays.spread.take(under) + _SOFT_RIM]
    sunken, decks = (np.flatnonzero(marks.take(rays.segment)) for marks in (trench, has_deck))
    if not len(under) + len(sunken) + len(decks):
        return rays

    copied = np.concatenate([np.arange(len(rays)), under, sunken, decks])
    roles = np.array([DIRECT, UNDERSIDE, FAR_WALL, STRUCTURE], dtype=np.int8)
    role = np.repeat(roles, [len(some) for some in (rays, under, sunken, decks)])
    order = np.argsort(rays.row.take(copied), kind="stable")
    rays = replace(rays.take(copied.take(order)), role=role.take(order))
    under, sunken, decks = (np.flatnonzero(rays.role == one) for one in roles[1:])
    rays.lift[under] = 2 * track.headroom[rays.segment[under]]
    far_wall = rays.take(sunken).facing(track.shoulder[:, ::-1])
    rays.shift[sunken] = far_wall * np.where(rays.across[sunken] < 0, 2, -2)
    rays.lift[decks], rays.spread[decks] = -np.minimum(track.height[rays.segment[decks]], GIRDER), 0
    return rays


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
