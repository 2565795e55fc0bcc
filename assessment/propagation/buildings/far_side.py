"""What the buildings at the road's end of a long ray take, which are too far to be traced."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import ramp
from ...geometry.plane import cross
from ...town.obstacles.boxes import FADE, REACH
from ...town.obstacles.roadside import DEPTH
from ..paths import Paths

_TRACED = REACH - FADE / 2 + 5  # m from a place to the middle of a house
_STRAIGHT = 0.8  # a stretch that passes a place nearer than this share of its road does is bent
_GRAZING = 250.0, 450.0  # m of ray
_MOST_BUILDINGS = 6.0  # that one strip adds


def past_roadside(paths: Paths) -> np.ndarray:
    """[floor, ray]: the share of the energy that reaches the traced buildings."""
    passed, rays, exposure = np.ones_like(paths.ear), paths.rays, paths.exposure
    track, roadside = paths.scene.track, paths.scene.roadside
    # Round a bend a stretch may point at the place, and yet its sound must cross the roadside.
    beside = cross(track.direction[exposure.segment], exposure.foot - paths.xy[exposure.spot])
    aside = np.maximum(np.abs(rays.across), np.abs(beside).astype("f4").take(rays.row))
    untraced = 1 - _TRACED / rays.distance
    far = np.flatnonzero(aside * untraced > 1)
    across, along, length, aside, untraced = (
        column.take(far) for column in (rays.across, rays.middle, rays.length, aside, untraced)
    )
    depth, source = aside * untraced, (rays.surface + rays.lift).take(far)
    slope = (paths.ear.take(far, axis=1) - source) / aside
    # An oblique ray crosses the roadside nearer to the place than its source is.
    measure = rays.measure.take(far) - along * untraced * np.minimum(DEPTH / depth, 1) / 2
    road, ends = track.road.take(rays.segment.take(far)), measure + length * [[-0.5], [0.5]]
    found = roadside.passed(road, across < 0, ends, depth, slope)
    if len(bent := np.flatnonzero(np.abs(across) < _STRAIGHT * aside)):
        other = road[bent], across[bent] >= 0, ends[:, bent], depth[bent], slope[:, bent]
        share = (1 - np.abs(across[bent]) / aside[bent] / _STRAIGHT) / 2
        found[:, bent] += share * (roadside.passed(*other) - found[:, bent])
    # A long grazing ray meets several buildings in each strip.
    more = np.maximum(np.abs(along) / aside - 1, 0) * ramp(rays.distance.take(far), *_GRAZING)
    passed[:, far] = np.exp(np.log(found) * (1 + np.minimum(more, _MOST_BUILDINGS)))
    return passed
