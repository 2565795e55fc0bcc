"""The sides from which roads pass a building, and the bands that each lays over its plan.

Roads that run the same way on the same side, such as two carriageways and the viaduct between
them, are one front. A building has up to four, a quarter turn apart.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Columns, best_rows, changes, expand, run_numbers
from ..geometry.plane import cross, dot, left_of, norm, turn, unit
from ..roads.segments import Segments
from ..town.scene import Scene
from .facades import FACING, least_of_run, segments_around
from .plans import Walls
from .scales import PLAIN, PROXIMAL_EDGE, ROAD_END, TRUNK, FromEdge, PastEnds, Scale

_HAIR = 1e-4  # m
_OFF_DIAGONAL = 0.01  # radians; a road drawn at just 45° must not lie between two fronts


@dataclass(frozen=True)
class _Passing(Columns):
    """Segments that pass buildings, sorted by building, side and road."""

    shape: np.ndarray
    side: np.ndarray  # quarter turns from the nearest road
    stretch: np.ndarray  # numbers each road on each side of each building
    segment: np.ndarray
    distance: np.ndarray  # from the edge to the building's centre
    bearing: np.ndarray  # unit vector, from the segment to that centre
    setback: np.ndarray  # of the building; infinite unless it is beside the segment


def scales_of(scene: Scene, walls: Walls) -> list[Scale]:
    """Beside the roads or beyond their ends; then each building's nearest front, its next, …"""
    segments, (centre, radius) = scene.network.segments, walls.circles()
    passing = _passing(scene, walls, centre, radius)
    front = run_numbers(passing.shape, passing.side)
    lead = passing.take(best_rows(front, passing.distance))
    rank = np.empty(len(lead), dtype=int)
    order = np.lexsort((lead.side, lead.distance.round(4), lead.shape))
    rank[order] = expand(np.bincount(lead.shape))[1]

    has_limit = segments.proximal_depth[passing.segment] == PROXIMAL_EDGE
    has_limit &= passing.setback.round(2) <= PROXIMAL_EDGE
    needed = _may_be_nearest(segments, walls, centre, passing, lead.segment[front])
    scales: list[Scale] = [_past_ends(segments, centre, radius, passing)]
    for place in range(rank.max(initial=-1) + 1):
        own, leads = rank[front] == place, lead.take(rank == place)
        kind, gradient = np.full(len(centre), PLAIN), np.zeros_like(centre)
        kind[passing.shape[own & has_limit]], gradient[leads.shape] = TRUNK, leads.bearing
        near = segments.take(passing.segment[own & needed])
        lines = (near.start, near.direction, near.length, near.half_width)
        scales.append(FromEdge(leads.shape, kind, gradient, passing.shape[own & needed], *lines))
    return [scale for scale in scales if len(scale.shapes)]


def _passing(scene: Scene, walls: Walls, centre: np.ndarray, radius: np.ndarray) -> _Passing:
    """The nearest road, and those that have the building beside them within `FACING`."""
    segments = scene.network.segments
    shape, segment, distance = segments_around(scene, centre, radius, spare=2 * radius)
    start, direction = (c.take(segment, axis=0) for c in (segments.start, segments.direction))
    offset, length = centre.take(shape, axis=0) - start, segments.length[segment]
    normal = left_of(direction) * np.where(cross(direction, offset) < 0, -1, 1)[:, None]
    bearing = offset - direction * dot(offset, direction).clip(0, length)[:, None]
    bearing = np.where(norm(bearing)[:, None] > _HAIR, unit(bearing), normal)

    # Between roads that are equally near the building's first wall decides, not their drawing.
    tied = np.flatnonzero(distance <= least_of_run(run_numbers(shape), distance) + _HAIR)
    first_wall = (walls.end - walls.start)[changes(walls.shape)]
    angle = (turn(first_wall[shape[tied]], bearing[tied]) + _OFF_DIAGONAL) % (2 * np.pi)
    nearest = tied[best_rows(shape[tied], angle)][run_numbers(shape)]
    quarters = (turn(bearing.take(nearest, axis=0), normal) + _OFF_DIAGONAL) / (np.pi / 2)
    side = quarters.round().astype(int) % 4

    reach = radius[shape]
    abreast = np.flatnonzero(np.abs(dot(offset, direction) - length / 2) < length / 2 + reach)
    pair, wall = walls.of(shape[abreast])
    first, pair = np.flatnonzero(changes(pair)), abreast[pair]
    corner = walls.start.take(wall, axis=0) - start.take(pair, axis=0)
    along, across = (dot(corner, axis.take(pair, axis=0)) for axis in (direction, normal))
    beside = np.maximum.reduceat(along, first) > _HAIR
    beside &= np.minimum.reduceat(along, first) < length[abreast] - _HAIR
    setback = np.full(len(shape), np.inf)
    setback[abreast[beside]] = np.minimum.reduceat(across, first)[beside]
    setback -= segments.half_width[segment]
    faced = setback.round(2) <= FACING
    faced[tied] = True

    # A stretch of road counts as a whole, so that it does not matter where it is cut.
    rows = np.argsort(4 * shape + side, kind="stable")
    stretch = run_numbers(shape[rows], side[rows], segments.road[segment[rows]])
    gap = least_of_run(stretch, distance[rows]) - reach[rows]
    kept = np.bincount(stretch, faced[rows])[stretch] > 0
    kept &= gap <= np.maximum(FACING, distance[nearest[rows]])
    kept &= distance[rows] <= gap + 3 * reach[rows]
    rows, stretch = rows[kept], stretch[kept]
    rest = (column[rows] for column in (segment, distance, bearing, setback))
    return _Passing(shape[rows], side[rows], stretch, *rest)


def _may_be_nearest(
    segments: Segments, walls: Walls, centre: np.ndarray, passing: _Passing, lead: np.ndarray
) -> np.ndarray:
    """False where the segment `lead` is nearer to the whole building.

    The distance from a segment is convex: it lies above its tangent at the centre, and the
    lead's distance exceeds that tangent most at a corner.
    """
    pair, wall = walls.of(passing.shape)
    corner, own = walls.start.take(wall, axis=0), lead[pair]
    offset = corner - centre.take(passing.shape[pair], axis=0)
    at_least = passing.distance[pair] + dot(offset, passing.bearing.take(pair, axis=0))
    offset, direction = (
        corner - segments.start.take(own, axis=0),
        segments.direction.take(own, axis=0),
    )
    foot = direction * dot(offset, direction).clip(0, segments.length[own])[:, None]
    nearer = at_least < norm(offset - foot) - segments.half_width[own]
    return (np.bincount(pair, nearer, len(passing)) > 0) | (passing.segment == lead)


def _past_ends(
    segments: Segments, centre: np.ndarray, radius: np.ndarray, passing: _Passing
) -> PastEnds:
    """For the buildings at which every road ends."""
    row, last = np.nonzero(np.isnan(segments.turn[passing.segment]))
    shape, stretch = passing.shape[row], passing.stretch[row]
    near = segments.take(passing.segment[row])
    end = np.where(last[:, None], near.end, near.start)
    outward = near.direction * (2 * last[:, None] - 1)
    past = dot(centre[shape] - end, outward)
    reached = past > -radius[shape]
    goes_on = ~np.isin(passing.stretch, stretch[reached])
    ends = np.flatnonzero(reached & ~np.isin(shape, passing.shape[goes_on]))

    lead, gradient = ends[best_rows(shape[ends], np.abs(past[ends]))], np.zeros_like(centre)
    gradient[shape[lead]] = outward[lead]
    kind = np.full(len(centre), ROAD_END)
    return PastEnds(
        shape[lead], kind, gradient, shape[ends], end[ends], outward[ends], stretch[ends]
    )
