"""Where an outline comes nearest to each road."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, best_rows, changes, expand, group_sum, run_numbers
from ..geometry.plane import nearest_on_segment, norm, walls_of
from ..town.scene import Scene

_EQUALLY_NEAR = 0.01  # m along a whole wall
_TIE = 1e-6


@dataclass(frozen=True)
class Approaches(Columns):
    """Each wall's closest approach to a road segment, sorted by shape and segment."""

    shape: np.ndarray
    segment: np.ndarray
    wall: np.ndarray
    start: np.ndarray
    end: np.ndarray
    xy: np.ndarray  # on the wall
    nearest: np.ndarray  # from the road's edge


def approaches(scene: Scene, shapes: np.ndarray, reach: float) -> Approaches:
    """For the walls within `reach` of an edge. A wall that crosses a centre line is not exact."""
    segments = scene.network.segments
    start, end, owner = walls_of(shapes)
    shape, segment = scene.segments_near(shapes, reach + _EQUALLY_NEAR)
    road_start = segments.start[segment]
    road_end = road_start + segments.direction[segment] * segments.length[segment, None]

    # The circle round each shape rules most pairs out before their walls are looked at.
    bounds = shapely.bounds(shapes)[shape]
    centre, radius = (bounds[:, :2] + bounds[:, 2:]) / 2, norm(bounds[:, 2:] - bounds[:, :2]) / 2
    gap = norm(centre - nearest_on_segment(centre, road_start, road_end))
    possible = np.flatnonzero(gap - radius - segments.half_width[segment] <= reach + _EQUALLY_NEAR)

    wall_count = np.bincount(owner, minlength=len(shapes))
    pair, place = expand(wall_count[shape[possible]])
    pair = possible[pair]
    wall = (np.cumsum(wall_count) - wall_count)[shape[pair]] + place
    a, b, p, q = start[wall], end[wall], road_start[pair], road_end[pair]
    on_wall = np.stack([a, b, nearest_on_segment(p, a, b), nearest_on_segment(q, a, b)])
    on_road = np.stack([nearest_on_segment(a, p, q), nearest_on_segment(b, p, q), p, q])
    distance = norm(on_wall - on_road) - segments.half_width[segment[pair]]
    found = Approaches(
        shape=shape[pair],
        segment=segment[pair],
        wall=wall,
        start=a,
        end=b,
        xy=on_wall[distance.argmin(axis=0), np.arange(len(pair))],
        nearest=distance.min(axis=0),
    )
    return found.take(found.nearest.round(2) <= reach)


def facade_points(scene: Scene, shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Shape number and position of the points nearest to each road within the depth.

    That is the middle of a wall that is equally near throughout, or else the nearest corner.
    Where several places are equally near, all are returned.
    """
    walls = approaches(scene, shapes, scene.settings.depth)
    group = run_numbers(walls.shape, scene.network.segments.road[walls.segment])
    least = walls.nearest[best_rows(group, walls.nearest)][group]
    level = _level_walls(scene, walls, group, least)
    corner = (walls.nearest <= least + _TIE) & (np.bincount(group, level)[group] == 0)
    middles = _wall_middles(walls.take(level), run_numbers(group[level]))
    shape = np.concatenate([walls.shape[corner], walls.shape[level]])
    xy = np.concatenate([walls.xy[corner], middles])
    order = np.lexsort((*xy.round(4).T, shape))
    distinct = order[changes(shape[order], xy[order].round(4))]
    return shape[distinct], xy[distinct]


def _level_walls(
    scene: Scene, walls: Approaches, group: np.ndarray, least: np.ndarray
) -> np.ndarray:
    """One row of each wall whose ends and middle are all as near to its road as anything is."""
    rows = np.flatnonzero(walls.nearest <= least + _EQUALLY_NEAR)
    near, road = walls.take(rows), scene.network.segments.take(walls.segment[rows])
    spots = np.stack([near.start, (near.start + near.end) / 2, near.end])
    distance = norm(spots - nearest_on_segment(spots, road.start, road.end)) - road.half_width
    # A wall may face several segments, as where one section meets the next.
    key = group[rows] * (near.wall.max(initial=0) + 1) + near.wall
    _, first, wall = np.unique(key, return_index=True, return_inverse=True)
    reached = group_sum(wall, (distance <= least[rows] + _EQUALLY_NEAR).T, len(first))
    level = np.zeros(len(walls), dtype=bool)
    level[rows[first[(reached > 0).all(axis=1)]]] = True
    return level


def _wall_middles(walls: Approaches, group: np.ndarray) -> np.ndarray:
    """Walls in one unbroken line, as drawn with a needless vertex, have one middle."""
    count = group.max(initial=-1) + 1
    middle, length = (walls.start + walls.end) / 2, norm(walls.end - walls.start)
    common = group_sum(group, middle * length[:, None], count)[group]
    common /= group_sum(group, length, count)[group, None]
    on_wall = norm(common - nearest_on_segment(common, walls.start, walls.end)) < _EQUALLY_NEAR
    return np.where(group_sum(group, on_wall, count)[group, None] > 0, common, middle)
