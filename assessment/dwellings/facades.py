"""Where an outline comes nearest to each road."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, changes, group_sum, run_numbers
from ..geometry.plane import dot, nearest_on_segment, norm
from ..roads.segments import Segments
from ..town.scene import Scene
from .plans import Walls

FACING = 50.0  # m; a dwelling faces the roads this near, and the nearest one however far
_EQUALLY_NEAR = 0.01  # m along a whole wall
_SHORTEST_WALL = 0.035  # m; a stub is equally near throughout whichever way it runs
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


def least_of_run(run: np.ndarray, values: np.ndarray) -> np.ndarray:
    """For each row, the least value of its run. Runs are numbered as by `run_numbers`."""
    return np.minimum.reduceat(values, np.flatnonzero(changes(run)))[run]


def segments_around(
    scene: Scene, centre: np.ndarray, radius: np.ndarray, spare: np.ndarray | float = 0.0
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Circle, segment and the distance from centre to edge, for all that a circle may face."""
    segments = scene.network.segments
    reach = max(FACING, scene.settings.depth) + 2 * _EQUALLY_NEAR + radius + spare
    circle, segment = scene.segments_near(shapely.points(centre), reach)
    offset = centre.take(circle, axis=0) - segments.start.take(segment, axis=0)
    direction = segments.direction.take(segment, axis=0)
    along = np.clip(dot(offset, direction), 0, segments.length[segment])
    distance = norm(offset - direction * along[:, None]) - segments.half_width[segment]
    near = distance <= reach[circle]
    return circle[near], segment[near], distance[near]


def _approaches(scene: Scene, walls: Walls) -> Approaches:
    """Of the walls that are about as near to a road as their shape is, for the roads it faces."""
    segments = scene.network.segments
    centre, radius = walls.circles()
    shape, segment, distance = segments_around(scene, centre, radius)
    # The circle round each shape rules most pairs out before their walls are looked at.
    at_least, road = distance - radius[shape], run_numbers(shape, segments.road[segment])
    is_lead = distance == least_of_run(road, distance)
    first = _approaches_to(segments, walls, shape[is_lead], segment[is_lead])
    to_lead = least_of_run(run_numbers(first.shape, segments.road[first.segment]), first.nearest)
    to_lead = to_lead[changes(first.shape, segments.road[first.segment])][road]
    rest = ~is_lead & (at_least <= to_lead + _EQUALLY_NEAR)
    found = Approaches.concat([first, _approaches_to(segments, walls, shape[rest], segment[rest])])
    found = found.take(np.argsort(found.shape * len(segments) + found.segment, kind="stable"))

    to_road = least_of_run(run_numbers(found.shape, segments.road[found.segment]), found.nearest)
    to_any = least_of_run(run_numbers(found.shape), found.nearest)
    faced = (to_road.round(2) <= FACING) | (to_road <= to_any + _TIE)
    return found.take(faced & (to_any.round(2) <= scene.settings.depth))


def _approaches_to(
    segments: Segments, walls: Walls, shape: np.ndarray, segment: np.ndarray
) -> Approaches:
    """The nearest walls of each shape to its segment."""
    pair, wall = walls.of(shape)
    segment = segment[pair]
    # In the frame of the segment, which runs from the origin along the x axis.
    east, north = (segments.direction[:, axis][segment] for axis in (0, 1))
    origin = [segments.start[:, axis][segment] for axis in (0, 1)]
    length, ends = segments.length[segment], []
    for end in (walls.start, walls.end):
        x, y = (end[:, axis][wall] - origin[axis] for axis in (0, 1))
        ends += [x * east + y * north, y * east - x * north]
    x, y, dx, dy = ends[0], ends[1], ends[2] - ends[0], ends[3] - ends[1]
    square = np.maximum(dx * dx + dy * dy, 1e-24)
    to_start = -(x * dx + y * dy) / square
    best, least = np.zeros(len(wall)), np.full(len(wall), np.inf)
    to_end, to_axis = to_start + length * dx / square, -y * dy / np.maximum(dy * dy, 1e-24)
    for share in (0.0, 1.0, *(to.clip(0, 1) for to in (to_start, to_end, to_axis))):
        along, across = x + share * dx, y + share * dy
        along -= np.minimum(np.maximum(along, 0), length)
        squared = along * along + across * across
        best, least = np.where(squared < least, share, best), np.minimum(squared, least)
    nearest = np.sqrt(least) - segments.half_width[segment]

    kept = np.flatnonzero(nearest <= least_of_run(pair, nearest) + _EQUALLY_NEAR)
    own, wall = walls.take(wall[kept]), wall[kept]
    xy = walls.at(wall, best[kept])
    return Approaches(own.shape, segment[kept], wall, own.start, own.end, xy, nearest[kept])


def facade_points(scene: Scene, outlines: Walls) -> tuple[np.ndarray, np.ndarray]:
    """Shape number and position of the points nearest to each road that a shape faces.

    That is the middle of a wall that is equally near throughout, or else the nearest corner.
    Where several places are equally near, all are returned. A shape beyond the depth has none.
    """
    walls = _approaches(scene, outlines)
    group = run_numbers(walls.shape, scene.network.segments.road[walls.segment])
    least = least_of_run(group, walls.nearest)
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
    is_wall = norm(walls.end - walls.start) > _SHORTEST_WALL
    rows = np.flatnonzero(is_wall & (walls.nearest <= least + _EQUALLY_NEAR))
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
