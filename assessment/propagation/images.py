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

from ..geometry.arrays import ramp, stable_order
from ..roads.sources import DECK
from ..roads.track import GIRDER, Track
from ..town.scene import Scene
from .rays import FAR_WALL, UNDERSIDE, Rays

_REFLECTED = 0.9  # of the energy, by concrete or steel
_STEEP = 0.5  # run for each metre of height; a flatter side throws the sound to the sky
_SOFT_RIM = 1.0  # m over which a reflector ends


def with_images(rays: Rays, scene: Scene) -> Rays:
    """The rays of the traffic, with those of its images and of the decks."""
    more = [find(rays, scene) for find in (_underside_images, _far_wall_images, _from_decks)]
    if not any(map(len, more)):
        return rays
    rays = Rays.concat([rays, *more])
    return rays.take(stable_order(rays.row, stable_order(rays.source)))


def _underside_images(rays: Rays, scene: Scene) -> Rays:
    track = scene.track
    under = rays.take((track.headroom > 0).take(rays.segment))
    # The sound meets the underside half way to the place, or nearer to it.
    under = under.take(
        np.abs(under.across) / 2 < under.facing(track.cover) + under.spread + _SOFT_RIM
    )
    lift = 2 * track.headroom[under.segment].astype("f4")
    return replace(under, lift=lift, mirror=np.full_like(under.mirror, UNDERSIDE))


def _far_wall_images(rays: Rays, scene: Scene) -> Rays:
    track = scene.track
    sunken = rays.take((track.half_width - track.paved < -track.height * _STEEP).take(rays.segment))
    shift = sunken.facing(track.shoulder[:, ::-1]) * np.where(sunken.across < 0, 2, -2).astype("f4")
    return replace(sunken, shift=shift, mirror=np.full_like(sunken.mirror, FAR_WALL))


def _from_decks(rays: Rays, scene: Scene) -> Rays:
    track = scene.track
    if DECK not in scene.sources.of_kind:
        return rays.take(slice(0))
    source = scene.sources.of_kind[DECK][track.emitter].take(rays.segment)
    decks = replace(rays, source=source).take(source >= 0)
    lift = -np.minimum(track.height[decks.segment], GIRDER).astype("f4")
    return replace(decks, lift=lift, spread=0 * decks.spread)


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
