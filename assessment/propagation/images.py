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
from ..town.obstacles.reflectors import trench_reflection
from ..town.scene import Scene
from .rays import FAR_WALL, UNDERSIDE, Rays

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
    sunken = rays.take((trench_reflection(track) > 0).take(rays.segment))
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


def by_underside(rays: Rays, track: Track, ear: np.ndarray, lanes: np.ndarray) -> np.ndarray:
    """The share of each image's energy that is heard: [lane, floor, ray]."""
    headroom = rays.lift / 2
    below = np.maximum(rays.surface + headroom - ear, 0)
    meets = lanes + (rays.across - lanes) * (headroom / (headroom + below))
    return off_underside(track, rays.segment, meets, below)


def off_underside(
    track: Track, segment: np.ndarray, aside: np.ndarray, below: np.ndarray
) -> np.ndarray:
    """The share of the energy that the deck above these segments reflects `aside` m to their left,
    for a point that lies `below` m under it."""
    left, right = track.cover[segment].T
    inside = ramp(np.minimum(left - aside, right + aside), -_SOFT_RIM, _SOFT_RIM)
    reflected = (1 - track.cover_absorb[segment]) * ramp(track.headroom[segment], 0, 3)
    return reflected * inside * ramp(below, 0, _SOFT_RIM)


def by_far_wall(rays: Rays, track: Track, ear: np.ndarray, lanes: np.ndarray) -> np.ndarray:
    """The same. Seen from high above, the image lies beyond the wall's top."""
    depth = -track.height[rays.segment]
    to_wall = np.abs(lanes - rays.shift / 2)
    meets = (ear - rays.surface) * to_wall / np.maximum(np.abs(rays.across - lanes), 1)
    return trench_reflection(track)[rays.segment] * ramp(meets - depth, _SOFT_RIM, -_SOFT_RIM)
