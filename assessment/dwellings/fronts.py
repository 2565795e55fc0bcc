"""The sides from which roads pass a building, and the bands that each lays over its plan.

Roads that run the same way on the same side, such as two carriageways and the viaduct between
them, are one front. A building has up to four, a quarter turn apart.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import best_rows, changes, expand, run_numbers
from ..geometry.plane import cross, dot, left_of, nearest_on_segment, norm, turn
from ..roads.segments import Segments
from ..town.bands import BAND_WIDTH
from ..town.scene import Scene
from .facades import FACING, least_of_run, segments_around
from .plans import Walls, rows_of, steps

# A band includes its far edge, and distances are rounded to centimetres, so the next band's
# receivers stand this far beyond it.
_BEYOND = 0.02
_PROXIMAL_EDGE = 15.0  # the one proximal limit that falls inside a band
_FARTHEST = 2000.0  # m; all beyond is one band
_HAIR, _EXACT = 1e-4, 1e-7  # m
_OFF_DIAGONAL = 0.01  # radians; a road drawn at just 45° must not lie between two fronts

# The far edges of the bands of each kind of scale.
_PLAIN, _TRUNK, _ROAD_END = range(3)
_TENS = np.arange(BAND_WIDTH, _FARTHEST, BAND_WIDTH)
_EDGES = np.full((3, len(_TENS) + 2), np.inf)
_EDGES[_PLAIN, :-2] = _TENS
_EDGES[_TRUNK, :-1] = np.sort([*_TENS, _PROXIMAL_EDGE])
_EDGES[_ROAD_END, 0] = 0
_BAND_BY_METRE = np.array([np.searchsorted(row, np.arange(_FARTHEST + 1)) for row in _EDGES])


@dataclass(frozen=True)
class Scale:
    """One way to measure points of the buildings in `shapes`, and to cut them into bands.

    This one is the distance from the edge of a front.
    """

    shapes: np.ndarray
    kind: np.ndarray  # for every building
    gradient: np.ndarray  # for every building: roughly the way in which the measure grows
    owner: np.ndarray  # the building of each of the following, rising
    start: np.ndarray
    direction: np.ndarray
    length: np.ndarray
    half_width: np.ndarray

    def measure(self, shape: np.ndarray, xy: np.ndarray) -> np.ndarray:
        point, row = rows_of(self.owner, shape)
        x, y = (xy[:, axis].take(point) - self.start[:, axis].take(row) for axis in (0, 1))
        east, north = (self.direction[:, axis].take(row) for axis in (0, 1))
        along, across = x * east + y * north, y * east - x * north
        along -= np.clip(along, 0, self.length.take(row))
        distance = np.sqrt(along * along + across * across) - self.half_width.take(row)
        return np.minimum.reduceat(distance, np.flatnonzero(changes(point)))

    def band(self, shape: np.ndarray, measure: np.ndarray) -> np.ndarray:
        return _BAND_BY_METRE[self.kind[shape], np.ceil(measure).clip(0, _FARTHEST).astype(int)]

    def far_edge(self, shape: np.ndarray, band: np.ndarray) -> np.ndarray:
        return _EDGES[self.kind[shape], band]

    def band_of_walls(self, walls: Walls) -> np.ndarray:
        """For walls that have been cut at the `crossings`."""
        middle = self.measure(walls.shape, (walls.start + walls.end) / 2)
        return self.band(walls.shape, middle - _BEYOND)

    def crossings(self, walls: Walls) -> tuple[np.ndarray, np.ndarray]:
        """The wall, and the share of its length, wherever one passes into another band."""
        wall = walls.of(self.shapes)[1]
        count = steps(norm(walls.end[wall] - walls.start[wall]))
        row, place = expand(count + 1)
        wall, share = wall[row], place / count[row]
        shape = walls.shape[wall]
        measure = self.measure(shape, walls.at(wall, share)) - _BEYOND
        band = self.band(shape, measure)
        step = np.flatnonzero((wall[1:] == wall[:-1]) & (band[1:] != band[:-1]))
        edge = self.far_edge(shape[step], np.minimum(band[step], band[step + 1]))
        bracket = np.stack([step, step + 1])
        wall, share, miss = wall[step], share[bracket], measure[bracket] - edge

        # False position, which is exact at once beside a straight road.
        found, rows = np.zeros(len(wall)), np.arange(len(wall))
        for _ in range(30):
            if not len(rows):
                break
            found[rows] = tried = share[0] + (share[1] - share[0]) * miss[0] / (miss[0] - miss[1])
            now = self.measure(walls.shape[wall[rows]], walls.at(wall[rows], tried))
            now -= _BEYOND + edge[rows]
            passed = (now > 0) != (miss[1] > 0)
            share = np.stack([np.where(passed, share[1], share[0]), tried])
            miss = np.stack([np.where(passed, miss[1], miss[0] / 2), now])
            off = np.abs(now) > _EXACT
            rows, share, miss = rows[off], share[:, off], miss[:, off]
        return wall, found


@dataclass(frozen=True)
class _PastEnds(Scale):
    """How far a point lies beyond the ends of all its roads. Each row is an end, facing out."""

    road: np.ndarray

    def measure(self, shape: np.ndarray, xy: np.ndarray) -> np.ndarray:
        point, row = rows_of(self.owner, shape)
        past = dot(xy[point] - self.start[row], self.direction[row])
        first = np.flatnonzero(changes(point, self.road[row]))
        by_road = np.maximum.reduceat(past, first)
        return np.minimum.reduceat(by_road, np.flatnonzero(changes(point[first])))


def scales_of(scene: Scene, walls: Walls) -> list[Scale]:
    """Beside the roads or beyond their ends; then each building's nearest front, its next, …"""
    centre, radius = walls.circles()
    shape, segment, distance = segments_around(scene, centre, radius, spare=2 * radius)
    near = scene.network.segments.take(segment)
    offset = centre[shape] - near.start
    normal = left_of(near.direction) * np.where(cross(near.direction, offset) < 0, -1, 1)[:, None]
    bearing = centre[shape] - nearest_on_segment(centre[shape], near.start, near.end)
    bearing = np.where(norm(bearing)[:, None] > _HAIR, bearing, normal)
    # Between roads that are equally near the building's first wall decides, not their drawing.
    first_wall = (walls.end - walls.start)[changes(walls.shape)]
    tie = (turn(first_wall[shape], bearing) + _OFF_DIAGONAL) % (2 * np.pi)
    nearest = best_rows(shape, distance.round(4), tie)[run_numbers(shape)]
    side = np.round((turn(bearing[nearest], normal) + _OFF_DIAGONAL) / (np.pi / 2)).astype(int) % 4

    pair, wall = walls.of(shape)
    corner, direction = walls.start[wall] - near.start[pair], near.direction[pair]
    first = np.flatnonzero(changes(pair))
    along, across = dot(corner, direction), dot(corner, normal[pair])
    beside = np.maximum.reduceat(along, first) > _HAIR
    beside &= np.minimum.reduceat(along, first) < near.length - _HAIR
    setback = np.minimum.reduceat(across, first) - near.half_width
    faced = (beside & (setback.round(2) <= FACING)) | (distance <= distance[nearest] + _HAIR)

    # A stretch of road counts as a whole, so that it does not matter where it is cut.
    rows = np.lexsort((near.road, side, shape))
    stretch = run_numbers(shape[rows], side[rows], near.road[rows])
    least = least_of_run(stretch, distance[rows])
    may_be_nearest = distance[rows] <= least + 2 * radius[shape[rows]]
    in_reach = least - radius[shape[rows]] <= np.maximum(FACING, distance[nearest[rows]])
    kept = (np.bincount(stretch, faced[rows])[stretch] > 0) & in_reach & may_be_nearest
    rows, stretch = rows[kept], stretch[kept]
    shape, side, distance, bearing = shape[rows], side[rows], distance[rows], bearing[rows]
    near, setback, beside = near.take(rows), setback[rows], beside[rows]

    front = run_numbers(shape, side)
    lead = best_rows(front, distance)
    order = np.lexsort((side[lead], distance[lead].round(4), shape[lead]))
    rank = np.empty(len(lead), dtype=int)
    rank[order] = expand(np.bincount(shape[lead]))[1]
    has_limit = (near.proximal_depth == _PROXIMAL_EDGE) & (setback <= _PROXIMAL_EDGE + _BEYOND)

    scales = _past_ends(shape, stretch, near, centre, radius)
    for place in range(rank.max(initial=-1) + 1):
        own, leads = rank[front] == place, lead[rank == place]
        kind, gradient = np.full(len(centre), _PLAIN), np.zeros_like(centre)
        kind[shape[own & has_limit & beside]] = _TRUNK
        gradient[shape[leads]] = bearing[leads] / norm(bearing[leads])[:, None]
        lines = (near.start[own], near.direction[own], near.length[own], near.half_width[own])
        scales.append(Scale(shape[leads], kind, gradient, shape[own], *lines))
    return scales


def _past_ends(
    shape: np.ndarray, stretch: np.ndarray, near: Segments, centre: np.ndarray, radius: np.ndarray
) -> list[Scale]:
    """A scale for the buildings at which every road ends, if there are any."""
    row, last = np.nonzero(np.isnan(near.turn))
    end = np.where(last[:, None], near.end[row], near.start[row])
    outward = near.direction[row] * (2 * last[:, None] - 1)
    past = dot(centre[shape[row]] - end, outward)
    reached = past > -radius[shape[row]]
    goes_on = ~np.isin(stretch, stretch[row[reached]])
    ends = np.flatnonzero(reached & ~np.isin(shape[row], shape[goes_on]))
    if not len(ends):
        return []
    owner, gradient = shape[row[ends]], np.zeros_like(centre)
    lead = best_rows(owner, np.abs(past[ends]))
    gradient[owner[lead]] = outward[ends[lead]]
    kind, none = np.full(len(centre), _ROAD_END), np.zeros(len(ends))
    lines = (end[ends], outward[ends], none, none)
    return [_PastEnds(owner[lead], kind, gradient, owner, *lines, stretch[row[ends]])]
