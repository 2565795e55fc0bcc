"""What each point hears from each road in the open, and where that road is nearest."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, best_rows, changes, expand, split_by, tile_keys
from ..geometry.plane import cross, dot, unit
from ..roads.segments import Segments
from ..roads.stations import PARALLEL, WIDEST_MEDIAN
from ..town.scene import Scene
from .free_field import Listeners, free_field_energy

TILE = 100.0  # m; the points of a tile are worked as one matrix
_TIE = 1e-6
# Splits the wedge outside a bend, where two segments are equally near, along its middle.
_OVERSHOOT_PENALTY = 1e-4


@dataclass(frozen=True)
class Points(Columns):
    xy: np.ndarray
    height: np.ndarray


@dataclass(frozen=True)
class Exposure(Columns):
    """One row for each point and continuous road in hearing range, by point and then distance."""

    point: np.ndarray
    segment: np.ndarray  # the road's nearest
    foot: np.ndarray  # nearest point of the centre line
    distance: np.ndarray  # from the road's edge, to the centimetre; negative on the road
    front: np.ndarray  # the row of the nearest road that lies alongside, or the row itself
    block: np.ndarray
    density: np.ndarray
    roof_height: np.ndarray
    past_end: np.ndarray
    energy: np.ndarray  # day and night, with nothing in the way

    @property
    def setback(self) -> np.ndarray:
        """How much land lies between the point and the road: roads alongside are no land."""
        return np.maximum(self.distance[self.front], 0)


def expose(scene: Scene, points: Points) -> Exposure:
    segments = scene.network.segments
    point, segment = _nearest_segments(scene, points.xy)
    point, segment, block = _with_blocks(scene, points.xy, point, segment)

    near = segments.take(segment)
    offset = points.xy[point] - near.start
    along = dot(offset, near.direction)
    foot = near.start + near.direction * np.clip(along, 0, near.length)[:, None]
    distance = (np.hypot(*(points.xy[point] - foot).T) - near.half_width).round(2)
    past_end = np.isnan(near.turn[:, 0]) & (along < -0.01)
    past_end |= np.isnan(near.turn[:, 1]) & (along > near.length + 0.01)

    order = np.lexsort((near.line, distance, point))
    point, segment, block, foot, distance, past_end = (
        column[order] for column in (point, segment, block, foot, distance, past_end)
    )
    front = _fronts(point, unit(foot - points.xy[point]), distance, segments.half_width[segment])
    same_section = segments.section[segment] == segments.section[segment[front]]
    built = scene.land.at(*np.where(same_section[:, None], block[front], block).T)
    exact = np.full(len(point), scene.settings.exact_range)
    listeners = Listeners(points.xy[point], points.height[point], segments.road[segment], exact)
    energy = free_field_energy(scene.sources, listeners)
    return Exposure(point, segment, foot, distance, front, *built, past_end, energy)


def within_depth(scene: Scene, xy: np.ndarray) -> np.ndarray:
    reach, within = scene.settings.depth + 0.005, np.zeros(len(xy), dtype=bool)
    for rows, _, distance in _distances_by_tile(scene, xy, reach):
        within[rows] = (distance < reach).any(axis=0)
    return within


def _nearest_segments(scene: Scene, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each point's nearest segment on each road in hearing range; all of them where they tie."""
    road, reach = scene.network.segments.road, scene.settings.hearing_range + 0.005
    found = [(np.zeros(0, dtype=int), np.zeros(0, dtype=int))]
    for rows, near, distance in _distances_by_tile(scene, xy, reach):
        new_road = changes(road[near])
        least = np.minimum.reduceat(distance, np.flatnonzero(new_road), axis=0)
        nearest = distance <= np.minimum(least + _TIE, reach)[np.cumsum(new_road) - 1]
        of_point, of_segment = np.nonzero(nearest.T)
        found.append((rows[of_point], near[of_segment]))
    point, segment = zip(*found)
    return np.concatenate(point), np.concatenate(segment)


def _distances_by_tile(
    scene: Scene, xy: np.ndarray, reach: float
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Points that lie together, the segments that may be in reach, and distances to the edges."""
    tiles = split_by(tile_keys(xy, TILE))
    corners = np.floor(xy[[rows[0] for rows in tiles]] / TILE) * TILE
    tile, candidates = scene.segments_near(shapely.box(*corners.T, *(corners + TILE).T), reach)
    for pairs in split_by(tile):
        rows, near = tiles[tile[pairs[0]]], candidates[pairs]
        yield rows, near, _edge_distances(xy[rows], scene.network.segments, near)


def _edge_distances(xy: np.ndarray, segments: Segments, near: np.ndarray) -> np.ndarray:
    """A row for each segment and a column for each point."""
    near = near[:, None]
    # Not by matrix product: BLAS would start threads of its own beside ours.
    x, y = (xy[:, axis].copy() - segments.start[near, axis] for axis in (0, 1))
    east, north = (segments.direction[near, axis] for axis in (0, 1))
    along, across = x * east + y * north, y * east - x * north
    overshoot = np.maximum(np.maximum(-along, along - segments.length[near]), 0)
    distance = np.sqrt(overshoot * overshoot + across * across)
    return distance + _OVERSHOOT_PENALTY * overshoot - segments.half_width[near]


def _with_blocks(
    scene: Scene, xy: np.ndarray, point: np.ndarray, segment: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A segment and (measure, right) for each point and road. On a border the more open stands."""
    segments = scene.network.segments
    length = segments.length[segment]
    offset = xy[point] - segments.start[segment]
    along = dot(offset, segments.direction[segment])
    across = cross(segments.direction[segment], offset)
    inset = np.minimum(1e-5, length / 4)
    choices = []
    for nudge in (-1e-5, 1e-5):
        measure = segments.measure[segment] + np.clip(along + nudge, inset, length - inset)
        choices += [np.column_stack([measure, across < side]) for side in (-_TIE, _TIE)]
    densities = [scene.land.at(*choice.T).density for choice in choices]
    block = np.array(choices)[np.argmin(densities, axis=0), np.arange(len(point))]

    pair = point * (segments.road[-1] + 1) + segments.road[segment]
    if changes(pair).all():
        return point, segment, block
    best = best_rows(pair, scene.land.at(*block.T).density, segments.line[segment])
    return point[best], segment[best], block[best]


def _fronts(
    point: np.ndarray, bearing: np.ndarray, distance: np.ndarray, half_width: np.ndarray
) -> np.ndarray:
    """A road right behind a nearer one, such as a second carriageway, takes that one's front.

    point ... land ... | near road | median | far road |
                       ^ the front of both: houses can stand only between it and the point
    """
    front = np.arange(len(point))
    _, rank = expand(np.diff(np.flatnonzero(changes(point)), append=len(point)))
    for place in range(1, rank.max(initial=0) + 1):
        rows = np.flatnonzero(rank == place)
        for back in range(1, place + 1):
            nearer = rows - back
            gap = distance[rows] - distance[nearer] - 2 * half_width[nearer]
            behind = (dot(bearing[rows], bearing[nearer]) > PARALLEL) & (
                gap < WIDEST_MEDIAN + 0.005
            )
            front[rows[behind]] = front[nearer[behind]]
    return front
