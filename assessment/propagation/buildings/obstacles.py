"""The buildings around each place: near ones wall by wall, far ones by their silhouette."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ...geometry.arrays import Columns, ramp
from ...town.boxes import FADE, Boxes
from ...town.buildings import Buildings
from ..bearings import sweep_between

_EDGE_ON = 1e-7  # radians


@dataclass(frozen=True)
class Obstacles(Columns):
    """Straight faces as a place sees them."""

    spot: np.ndarray
    low: np.ndarray  # the bearing at which it begins
    sweep: np.ndarray  # positive
    normal: np.ndarray  # the bearing of the nearest point of its line
    away: np.ndarray  # the distance to that point
    depth: np.ndarray  # from a silhouette to the front and the back of its building; 0 for a wall
    radius: np.ndarray  # of the building
    top: np.ndarray  # above the place's ground


def obstacles_around(
    buildings: Buildings,
    xy: np.ndarray,
    ground: np.ndarray,
    further: np.ndarray,
    ahead: np.ndarray,
    strip: np.ndarray,
) -> Obstacles:
    """Each place looks `further` than a building's own reach, and only within its `strip`.

    That is from where to where its rays reach along the unit vector `ahead`.
    """
    boxes = buildings.boxes
    spot, building = boxes.within_reach(xy, further)
    x, y = ((boxes.centre[:, k].take(building) - xy[:, k].take(spot)).astype("f4") for k in (0, 1))
    away, radius = np.sqrt(x * x + y * y), boxes.radius.take(building)
    shrunk = ramp(boxes.reach.take(building) + further.astype("f4").take(spot) - away, 0, FADE)
    forward = x * ahead[:, 0].take(spot) + y * ahead[:, 1].take(spot)
    wanted = (forward + radius > strip[0].take(spot)) & (forward - radius < strip[1].take(spot))
    wanted &= shrunk > 0
    is_near = away < boxes.exact_within.take(building)
    near, far = np.flatnonzero(wanted & is_near), np.flatnonzero(wanted & ~is_near)

    walls = _walls(buildings, xy, ground, spot.take(near), building.take(near))
    spot, building, x, y, away, shrunk = (c.take(far) for c in (spot, building, x, y, away, shrunk))
    low, high, depth = silhouettes(boxes, building, x, y)
    # At the end of its reach a building's shadow narrows to nothing.
    low, high, normal = low * shrunk, high * shrunk, np.arctan2(y, x)
    top = (buildings.top.take(building) - ground.take(spot)).astype("f4")
    bodies = Obstacles(
        spot, normal + low, high - low, normal, away, depth, boxes.radius.take(building), top
    )
    return Obstacles.concat([walls, bodies])


def silhouettes(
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
    buildings: Buildings, xy: np.ndarray, ground: np.ndarray, spot: np.ndarray, building: np.ndarray
) -> Obstacles:
    seen = buildings.outlines.walls_around(xy.take(spot, axis=0), building)
    keep = np.flatnonzero(~(seen.inside | seen.touched))
    x0, y0, x1, y1 = (end.take(keep).astype("f4") for end in (seen.x0, seen.y0, seen.x1, seen.y1))
    spot, building = spot.take(seen.pair.take(keep)), building.take(seen.pair.take(keep))
    area, dx, dy = x0 * y1 - y0 * x1, x1 - x0, y1 - y0
    start = np.arctan2(y0, x0)
    sweep = sweep_between(start, np.arctan2(y1, x1))
    single = {
        "low": start + np.minimum(sweep, 0),
        "sweep": np.abs(sweep),
        "normal": np.arctan2(-dx * area, dy * area),
        "away": np.abs(area) / np.sqrt(dx * dx + dy * dy),
        "depth": np.zeros(len(spot)),
        "radius": buildings.boxes.radius.take(building),
        "top": buildings.top.take(building) - ground.take(spot),
    }
    found = Obstacles(
        spot, **{name: column.astype("f4", copy=False) for name, column in single.items()}
    )
    return found.take(found.sweep > _EDGE_ON)
