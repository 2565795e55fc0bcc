"""The edges of walls, barriers, decks and earthworks."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import ramp
from ...geometry.plane import cross, dot, unit
from ...town.walls import WALL_INSET, shoulder_weight, wall_weight
from ..bearings import Bearings, bearing_of, sweep_between
from ..paths import Paths
from ..rays import Rays
from .edges import Edges, edges

_BEYOND_PLAN = 600.0  # m; from further away a road's own wall is taken from its cross-section


def structure_edges(paths: Paths) -> Edges:
    return Edges.concat([*_own_edges(paths), wall_edges(paths)[0]])


def _own_edges(paths: Paths) -> list[Edges]:
    """From the road's cross-section, because a ray that ends under a deck crosses no edge."""
    track, lanes = paths.scene.track, paths.rays.lanes
    built = (track.height != 0) | (track.wall_height > 0)
    ray = np.flatnonzero(built.take(paths.rays.segment) & paths.from_traffic)
    rays = paths.rays.take(ray)
    height, wall, gradient = (
        column.astype("f4").take(rays.segment)
        for column in (track.height, track.wall_height, track.gradient)
    )
    shoulder = rays.facing(track.shoulder)
    outside = np.abs(rays.across) - shoulder
    # The edge climbs with the road, so heights are those of the road carried on to the place.
    surface = rays.surface - gradient / 100 * rays.middle
    top = surface - np.minimum(height, 0)
    shared = {"to_place": outside, "along": rays.middle, "source": surface + rays.lift}
    to_source = shoulder - np.copysign(1, rays.across) * lanes.take(ray, axis=1)

    # Under a deck the way out leads over its wall as well; within a cutting nothing screens.
    under = (outside < -WALL_INSET) & (height > 0)
    weight = shoulder_weight(height) * np.maximum(ramp(outside, -0.4, 0), height >= 0)
    wedge = ~track.on_deck[rays.segment]
    found = [edges(ray, to_source, top=top, weight=weight, wedge=wedge, level=height > 0, **shared)]
    if wall.any():
        far = (rays.distance > _BEYOND_PLAN) & (outside > -WALL_INSET)
        weight = wall_weight(wall) * np.where(under, shoulder_weight(height), far)
        found.append(edges(ray, to_source, top=top + wall, weight=weight, level=under, **shared))
    return found


def wall_edges(paths: Paths) -> tuple[Edges, np.ndarray]:
    """The walls that rays cross in plan, and each one's row among the barriers."""
    (spot, wall), walls = paths.walls, paths.scene.walls
    start, end = walls.start[wall] - paths.xy[spot], walls.end[wall] - paths.xy[spot]
    if not len(wall):
        return edges(wall, paths.rays.lanes[:, :0]), wall
    offset, bearing = paths.rays.offset, bearing_of(start)
    pair, ray = Bearings(paths.rays.spot, bearing_of(offset)).within(
        spot, bearing, sweep_between(bearing, bearing_of(end))
    )
    span, start, offset = (end - start)[pair], start[pair], offset[ray]
    heading = unit(span)
    side = np.sign(cross(heading, start))
    to_place = side * cross(heading, start)
    to_centre = side * cross(heading, offset) - to_place
    between = np.flatnonzero((to_centre > -paths.rays.spread[ray]) & (to_place > 1e-6))
    ray, span, start, offset, heading, side, to_place, to_centre = (
        column[between] for column in (ray, span, start, offset, heading, side, to_place, to_centre)
    )
    rays, met = paths.rays.take(ray), walls.take(wall[pair[between]])

    share = np.minimum(to_place / np.maximum(to_place + to_centre, 1e-6), 1)
    on_wall = np.clip(dot(offset * share[:, None] - start, span) / dot(span, span), 0, 1)
    climb = met.top[:, 1] - met.top[:, 0]
    top = met.top[:, 0] + climb * on_wall - paths.ground[rays.spot]
    # Along a sloping wall, heights are taken from its top, as if it were level.
    tilt, along = climb / np.sqrt(dot(span, span)), dot(offset, heading)
    top, source = top - tilt * along * share, rays.surface + rays.lift - tilt * along
    bottom, own = top - met.height, _is_own(paths, rays, met.segment)
    below = ramp(bottom - source, 0.3, 1.5)
    # Outside a bend, a ray leaves its cutting far from the cross-section of its source.
    crest = (met.segment >= 0) & (paths.scene.track.height[met.segment] < 0)
    weight = (met.weight * np.where(met.wedge, below * (own == crest), 1)).astype(np.float32)
    found = edges(
        ray,
        to_centre + paths.rays.lanes[:, ray] * side * dot(heading, rays.direction),
        to_place=to_place,
        along=along,
        source=source,
        top=top,
        weight=weight,
        wedge=met.wedge,
        bottom=bottom,
        open_below=ramp(met.clearance, 0.3, 2) * np.where(own, below, 1),
    )
    return found, met.barrier[weight > 0]


def _is_own(paths: Paths, rays: Rays, lined: np.ndarray) -> np.ndarray:
    """Whether a wall lines the ray's own road, on any of its carriageways."""
    track = paths.scene.track
    alike = track.family[lined] == track.family[rays.segment]
    return (lined >= 0) & (alike | (track.road[lined] == track.road[rays.segment]))
