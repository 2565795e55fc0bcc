r"""Follows rays in plan from each place, from face to face, and notes the roads that they cross.

    ######/\########   A ray that first reflects beside the place must run in the clear.
    =====x==x=======   One that first crosses a road goes the way of the direct sound, its `owner`,
    ##  /    \######   over whatever stands there, and then reflects along the street.
       P

A ray that meets a thin wall is both reflected and diffracted over it. So is one that meets the
first facade across a road, which then looks for higher ones behind.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.arrays import Columns, changes, expand, group_max, group_sum, ramp, ranges
from ...geometry.plane import cross, dot, unit
from ...settings import RECEIVER_HEIGHT
from ...town.obstacles.reflectors import FACADE, THIN_WALL, TRENCH
from ..bearings import TURN, bearing_of, sweep_between
from ..paths import Paths
from ..rays import offsets

REACH, _AMONG_HOUSES = 1500.0, 400.0  # m from a place: along a street, and for the other rays
_FAN, _STREET_FAN = 360, 90  # rays in a full turn: beside the place, and across the roads
_ORDER, _STREET_ORDER = 3, 12  # reflections; more for as long as a ray keeps crossing a road
_PROBES = 12
_FAINT = 0.03  # of a ray's energy
ON_LINE = 1e-5  # m; from a centre line no ray crosses it
_OWN_WALL = 1.0, 1.5  # m; nearer than this, a place belongs to the wall
_SAME_WALL, _SAME_LEVEL, _ON_FACE = 0.2, 2.5, 1e-3  # m
_ABOVE_ROAD, _HIGHER, _BEHIND_FACADE = 0.2, 1.03, 80.0  # m


@dataclass(frozen=True)
class Legs(Columns):
    """The straight parts of rays. Lengths are in m, and heights above the sea."""

    spot: np.ndarray
    owner: np.ndarray  # among the direct rays; −1 for none
    to_owner: np.ndarray  # from the place to the owner's road
    angle: np.ndarray  # for which the ray stands
    level: np.ndarray  # the height at which it looks for faces
    before: np.ndarray  # the leg that it follows; −1 for none
    xy: np.ndarray
    heading: np.ndarray
    way: np.ndarray  # from the place to `xy`
    skipped: np.ndarray  # of its length, in which it meets nothing
    order: np.ndarray  # reflections so far
    reflected: np.ndarray  # the share of the energy that they leave
    raised: np.ndarray  # the top of the facade behind which it looks for a higher one; else −∞
    top: np.ndarray  # of the face that it leaves; ∞ for none, and NaN for the far side of a trench
    edge_way: np.ndarray  # [leg, 2]: to the highest edge that it has passed over, and back to it
    edge_top: np.ndarray  # −∞ for none


@dataclass(frozen=True)
class Crossings(Columns):
    leg: np.ndarray
    segment: np.ndarray  # of the track
    way: np.ndarray  # from the place, m


def fans(paths: Paths, owners: np.ndarray, beside: np.ndarray) -> Legs:
    """The first legs, along the direct rays `owners` and all round the places `beside`.

    Bearings are counted from that of the nearest road, so a fan turns with the map.
    """
    exposure, rays, anchor = paths.exposure, paths.rays.take(owners), np.zeros(len(paths.xy))
    nearest = np.flatnonzero(changes(exposure.spot))
    toward = exposure.foot[nearest] - paths.xy[exposure.spot[nearest]]
    on_line = dot(toward, toward)[:, None] < 1e-12
    toward = np.where(on_line, paths.scene.track.direction[exposure.segment[nearest]], toward)
    anchor[exposure.spot[nearest]] = bearing_of(toward)

    ends = (offsets(rays.direction, rays.along + k * rays.length, rays.across) for k in (0, 1))
    start, end = (bearing_of(one).astype(float) for one in ends)
    sweep, step = sweep_between(start, end), TURN / _STREET_FAN
    low = (start + np.minimum(sweep, 0) - anchor[rays.spot]) / step - 0.5
    first, stop = (np.ceil(at).astype(int) for at in (low, low + np.abs(sweep) / step))
    ray, number = ranges(first, stop - first)

    spot = np.append(rays.spot[ray], np.repeat(beside, _FAN))
    owner = np.append(owners[ray], np.full(len(beside) * _FAN, -1))
    angle = np.where(owner < 0, TURN / _FAN, step)
    bearing = anchor[spot] + angle * (
        np.append(number, np.tile(np.arange(_FAN), len(beside))) + 0.5
    )
    heading = np.column_stack([np.cos(bearing), np.sin(bearing)])
    skipped, level = np.full(len(spot), -_ON_FACE), paths.ground[spot] + RECEIVER_HEIGHT
    sine = np.abs(cross(rays.direction[ray], heading[: len(ray)]))
    skipped[: len(ray)] = np.abs(rays.across[ray]) / np.maximum(sine, 1e-6)
    level[: len(ray)] += rays.surface[ray] + _ABOVE_ROAD - RECEIVER_HEIGHT
    none, xy = np.zeros(len(spot)), paths.xy[spot]
    xy[len(ray) :] = np.repeat(_off_walls(paths, beside, anchor[beside]), _FAN, axis=0)
    return Legs(
        spot=spot,
        owner=owner,
        to_owner=skipped,
        angle=angle,
        level=level,
        before=np.full(len(spot), -1),
        xy=xy,
        heading=heading,
        way=none,
        skipped=skipped,
        order=none.astype(int),
        reflected=none + 1,
        raised=none - np.inf,
        top=none + np.inf,
        edge_way=np.zeros((len(spot), 2)),
        edge_top=none - np.inf,
    )


def _off_walls(paths: Paths, spots: np.ndarray, anchor: np.ndarray) -> np.ndarray:
    """From a place on a wall or a corner, rounding would decide which rays meet that wall."""
    own, number = expand(np.full(len(spots), _PROBES))
    bearing, near = anchor[own] + (number + 0.3) * TURN / _PROBES, np.full(len(own), _ON_FACE)
    line = paths.xy[spots[own]], np.column_stack([np.cos(bearing), np.sin(bearing)])
    reflectors, level = paths.scene.reflectors, paths.ground[spots[own]] + RECEIVER_HEIGHT
    face = reflectors.first_met(*line, -near, near, level)[0]
    outward = group_sum(own[face >= 0], reflectors.normal[face[face >= 0]], len(spots))
    return paths.xy[spots] + 10 * _ON_FACE * unit(outward)


def traced(paths: Paths, legs: Legs) -> tuple[Legs, Crossings]:
    """All legs that follow from these, and where they cross roads. Also at their owners."""
    owned = np.flatnonzero(legs.owner >= 0)
    found = [Crossings(owned, paths.rays.segment[legs.owner[owned]], legs.skipped[owned])]
    done, count, reflectors = [legs], 0, paths.scene.reflectors
    while len(legs) and len(done) <= _STREET_ORDER + 1:
        offset = legs.xy - paths.xy[legs.spot]
        ahead = dot(offset, legs.heading)
        reach = np.where(legs.owner < 0, _AMONG_HOUSES, REACH)
        far = np.sqrt(np.maximum(ahead**2 + reach**2 - dot(offset, offset), 0)) - ahead
        far = np.where(np.isfinite(legs.raised), np.minimum(far, _BEHIND_FACADE), far)
        line, level = (legs.xy, legs.heading), np.maximum(legs.level, legs.raised + _HIGHER)
        face, away = reflectors.first_met(*line, legs.skipped, far, level)
        past_owner = np.maximum(legs.skipped, ON_LINE) + (legs.before < 0) * (legs.owner >= 0) * (
            0.01 * legs.skipped + 0.1
        )
        leg, segment, at = reflectors.roads.crossings(*line, np.minimum(past_owner, away), away)
        heard = _on_its_level(paths, legs.owner[leg], segment)
        crosses = np.bincount(leg[heard], minlength=len(legs)) > 0
        # The first image in a trench's far wall is a direct ray's.
        heard &= (legs.order[leg] > 0) & ~(np.isnan(legs.top[leg]) & (legs.order[leg] == 1))
        found.append(
            Crossings(count + leg[heard], segment[heard], legs.way[leg[heard]] + at[heard])
        )

        # Before its first reflection, a ray belongs to the last road that it crosses.
        goes_on = np.where(legs.order == 0, ~crosses, crosses | (legs.order < _ORDER))
        rows = np.flatnonzero(goes_on & (face >= 0))
        legs, count = (
            _onward(paths, legs.take(rows), count + rows, face[rows], away[rows]),
            count + len(legs),
        )
        done.append(legs)
    return Legs.concat(done), Crossings.concat(found)


def _on_its_level(paths: Paths, owner: np.ndarray, segment: np.ndarray) -> np.ndarray:
    height = paths.scene.track.height
    return (owner < 0) | (np.abs(height[segment] - height[paths.rays.segment[owner]]) < _SAME_LEVEL)


def _onward(
    paths: Paths, legs: Legs, number: np.ndarray, face: np.ndarray, away: np.ndarray
) -> Legs:
    """From legs that meet a face this far away."""
    faces, normal = paths.scene.reflectors.faces, paths.scene.reflectors.normal.take(face, axis=0)
    cosine, top, kind = -dot(legs.heading, normal), faces.top[face], faces.kind[face]
    reflected = legs.reflected * faces.reflected[face]
    if len(first := np.flatnonzero((legs.before < 0) & (legs.owner < 0))):
        nearest = -group_max(legs.spot[first], -away[first], len(paths.xy), -np.inf)[
            legs.spot[first]
        ]
        is_own = away[first] * cosine[first] < nearest + _SAME_WALL
        reflected[first] *= np.where(is_own, ramp(nearest, *_OWN_WALL), 1)
    xy, way = legs.xy + legs.heading * away[:, None], legs.way + away
    onward = replace(legs, before=number, xy=xy, way=way, skipped=np.full(len(way), 1e-6))
    back = replace(
        onward,
        heading=legs.heading + normal * (2 * cosine)[:, None],
        order=legs.order + 1,
        skipped=np.where(np.isinf(legs.raised), 1e-6, way - legs.edge_way[:, 0] + _SAME_WALL),
        raised=np.full(len(way), -np.inf),
        edge_way=legs.edge_way.copy(),
        reflected=reflected,
        top=np.where((kind == TRENCH) & (legs.order == 0) & (legs.owner >= 0), np.nan, top),
    )
    # What it passed over on its way to a face, it passes again on its way back.
    returns = (legs.order == 0) & (legs.owner >= 0) & np.isfinite(legs.edge_top)
    back.edge_way[returns, 1] = 2 * way[returns] - legs.edge_way[returns, 0]
    across_road = (kind == FACADE) & (legs.order == 0) & (legs.owner >= 0)
    over = replace(
        onward,
        raised=np.where(across_road, top, legs.raised),
        top=np.full(len(way), np.inf),
        edge_way=np.where(
            ((top > legs.edge_top) & np.isinf(legs.raised))[:, None], way[:, None], legs.edge_way
        ),
        edge_top=np.maximum(top, legs.edge_top),
    )
    passes = across_road | (kind == THIN_WALL) & (legs.order < 2)
    return Legs.concat([back.take(reflected > _FAINT), over.take(passes)])
