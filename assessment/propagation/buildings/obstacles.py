"""The buildings around each place: near ones wall by wall, far ones by their silhouette."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ...geometry.arrays import Columns, cut_at_whole_numbers, ramp, ranges
from ...town.obstacles.bodies import Bodies
from ...town.obstacles.boxes import FADE, REACH, Boxes

_EDGE_ON = 1e-7  # radians
_LONGEST_FACE, _LEAST_AWAY = 0.6, 3.0  # in asinh(along / away); m


@dataclass(frozen=True)
class Obstacles(Columns):
    """Straight faces as a place sees them."""

    spot: np.ndarray
    low: np.ndarray  # the bearing at which it begins
    sweep: np.ndarray  # positive
    normal: np.ndarray  # the bearing of the nearest point of its line
    away: np.ndarray  # the distance to that point
    depth: np.ndarray  # from a silhouette to the front and the back of its building; 0 for a wall
    body: np.ndarray
    double: np.ndarray  # it stands for two walls: a silhouette, or if the place is on the other
    own: np.ndarray  # the place is within its outline, so it screens only what is above its roof


def obstacles_around(
    bodies: Bodies, xy: np.ndarray, highest: np.ndarray, ahead: np.ndarray, strip: np.ndarray
) -> Obstacles:
    """For places whose `highest` point is this far above the sea.

    Each looks only within its `strip`: from where to where its rays reach along the unit vector
    `ahead`.
    """
    boxes = bodies.boxes
    spot, body = boxes.within_reach(xy)
    x, y = ((boxes.centre[:, k].take(body) - xy[:, k].take(spot)).astype("f4") for k in (0, 1))
    away, radius = np.sqrt(x * x + y * y), boxes.radius.take(body)
    # At the end of the reach a building's shadow narrows to nothing.
    shrunk = ramp(REACH + radius - away, 0, FADE)
    forward = x * ahead[:, 0].take(spot) + y * ahead[:, 1].take(spot)
    wanted = (forward + radius > strip[0].take(spot)) & (forward - radius < strip[1].take(spot))
    wanted &= shrunk > 0
    is_near = away < boxes.exact_within.take(body)
    near, far = np.flatnonzero(wanted & is_near), np.flatnonzero(wanted & ~is_near)

    walls = _walls(bodies, xy, highest, spot.take(near), body.take(near), shrunk.take(near))
    spot, body, x, y, away, shrunk = (c.take(far) for c in (spot, body, x, y, away, shrunk))
    low, high, depth = _silhouettes(boxes, body, x, y)
    low, high, normal = low * shrunk, high * shrunk, np.arctan2(y, x)
    outside = np.zeros(len(far), bool)
    return Obstacles.concat(
        [
            *walls,
            Obstacles(spot, normal + low, high - low, normal, away, depth, body, ~outside, outside),
        ]
    )


def _silhouettes(
    boxes: Boxes, building: np.ndarray, x: np.ndarray, y: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For rectangles centred there: the angles from the middle to their two sides, and half the
    mean way through them."""
    away = np.sqrt(x * x + y * y) + np.float32(1e-6)
    east, north = x / away, y / away
    ax, ay, bx, by = (axis.take(building) for axis in boxes.half_axes)
    ahead = ax * east + ay * north, bx * east + by * north
    aside = ay * east - ax * north, by * east - bx * north
    corners = [
        k * side / np.maximum(away + k * front, 0.1)
        for side, front in (
            (aside[0] + aside[1], ahead[0] + ahead[1]),
            (aside[0] - aside[1], ahead[0] - ahead[1]),
        )
        for k in (1, -1)
    ]
    low, high = (np.arctan(reduce(pick, corners)) for pick in (np.minimum, np.maximum))
    width = np.maximum(np.abs(aside[0]) + np.abs(aside[1]), 0.01)
    return low, high, np.abs(ax * by - ay * bx) / width


def _walls(
    bodies: Bodies,
    xy: np.ndarray,
    highest: np.ndarray,
    spot: np.ndarray,
    body: np.ndarray,
    shrunk: np.ndarray,
) -> list[Obstacles]:
    """Within a body of several footprints, a place is in one of them, and the others screen it."""
    seen = bodies.outlines.walls_around(xy.take(spot, axis=0), body)
    within = np.unique(seen.pair[seen.inside])
    first, stop = (bodies.of_part.searchsorted(body[within], side) for side in ("left", "right"))
    pair, part = ranges(first, stop - first)
    pair = within[pair]
    parted = np.bincount(pair, minlength=len(spot)) > 0
    found = [(seen, seen.pair, ~parted.take(seen.pair))]
    if len(pair):
        seen = bodies.part_outlines.walls_around(xy[spot[pair]], part)
        found.append((seen, pair[seen.pair], np.ones(len(seen.pair), bool)))

    faces, above_roof = [], highest.take(spot) > bodies.top.take(body)
    for seen, pair, wanted in found:
        on_wall = (np.bincount(seen.pair, seen.touched) > 0).take(seen.pair)
        kept = np.flatnonzero(wanted & ~seen.touched & (~seen.inside | above_roof.take(pair)))
        x0, y0, x1, y1 = (c.take(kept).astype("f4") for c in (seen.x0, seen.y0, seen.x1, seen.y1))
        pair, area, dx, dy = pair.take(kept), x0 * y1 - y0 * x1, x1 - x0, y1 - y0
        length = np.sqrt(dx * dx + dy * dy)
        away, along = np.abs(area) / length, (x0 * dx + y0 * dy) / length
        # One height and one distance stand for a face, so a wall that runs far off is several.
        scale = np.maximum(away, _LEAST_AWAY)
        low, high = (np.arcsinh(at / scale) / _LONGEST_FACE for at in (along, along + length))
        wall, start, end = cut_at_whole_numbers(low, np.where(away > _EDGE_ON * length, high, low))
        away, scale = away[wall], scale[wall]
        start, end = (np.arctan2(scale * np.sinh(at * _LONGEST_FACE), away) for at in (start, end))
        normal, pair = np.arctan2(-dx * area, dy * area)[wall], pair[wall]
        sweep = (end - start) * shrunk.take(pair)
        middle = normal + np.sign(area)[wall] * (start + end) / 2
        where = spot.take(pair), middle - sweep / 2, sweep, normal, away, 0 * away
        faces.append(
            Obstacles(*where, body.take(pair), on_wall[kept[wall]], seen.inside[kept[wall]])
        )
    return faces
