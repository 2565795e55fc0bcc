"""The upright faces that reflect sound: facades, barriers, roadside walls and trenches."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geometry.arrays import Columns, first_greatest, ramp
from ...geometry.plane import left_of, unit
from ...geometry.segment_grid import SegmentGrid
from ...roads.track import Track
from ..buildings import Buildings
from ..walls import WALL_INSET, Walls

FACADE, THIN_WALL, TRENCH = range(3)
CONCRETE = 0.9  # of the energy, which it reflects
_STEEP = 0.5  # run for each metre of height; a flatter side throws the sound to the sky
_STEP = 8.0  # m
_STRIDES = _STEP * np.array([1, 1, 2, 3, 5, 8, 16, 32, np.inf])  # most rays soon meet a face


@dataclass(frozen=True)
class Faces(Columns):
    """Each reflects on its left. Heights are above the sea, in m."""

    start: np.ndarray
    end: np.ndarray
    bottom: np.ndarray  # of a wall on a deck; −∞ if nothing passes beneath
    top: np.ndarray
    reflected: np.ndarray  # the share of the energy
    kind: np.ndarray


class Reflectors:
    def __init__(self, buildings: Buildings, walls: Walls, track: Track) -> None:
        self.faces = faces = Faces.concat([_facades(buildings), *_walls(walls), _trenches(track)])
        self.normal = left_of(unit(faces.end - faces.start))
        self._grid = SegmentGrid(faces.start, faces.end, _STEP)
        self.roads = SegmentGrid(track.start, track.end, 4 * _STEP)

    def first_met(
        self,
        xy: np.ndarray,
        heading: np.ndarray,
        near: np.ndarray,
        far: np.ndarray,
        level: np.ndarray,
    ) -> tuple[np.ndarray, np.ndarray]:
        """For level rays at these heights: the face, or −1, and the distance to it, or `far`."""
        face, away, rays = np.full(len(xy), -1), far.copy(), np.arange(len(xy))
        for stride in _STRIDES:
            end = np.minimum(near + stride, far.take(rays))
            lines = xy.take(rays, axis=0), heading.take(rays, axis=0)
            ray, met, at = self._grid.crossings(*lines, near, end, sides=1)
            ray, height = rays.take(ray), level.take(rays.take(ray))
            stands = (self.faces.top.take(met) > height) & (self.faces.bottom.take(met) < height)
            ray, met, at = ray[stands], met[stands], at[stands]
            first = first_greatest(ray, -at)
            face[ray[first]], away[ray[first]] = met[first], at[first]
            goes_on = (face.take(rays) < 0) & (end < far.take(rays))
            rays, near = rays[goes_on], end[goes_on]
        return face, away


def trench_reflection(track: Track) -> np.ndarray:
    """For each segment, the share of the energy that the sides of its cutting reflect."""
    run = (track.half_width - track.paved) / np.maximum(-track.height, 1e-9)
    return CONCRETE * ramp(run, _STEEP, 0) * ramp(-track.height, 0.3, 3)


def _faces(start: np.ndarray, end: np.ndarray, *columns: np.ndarray | float) -> Faces:
    return Faces(start, end, *(np.broadcast_to(column, len(start)) for column in columns))


def _facades(buildings: Buildings) -> Faces:
    bodies = buildings.bodies
    ends, body = np.column_stack(bodies.outlines.ends), bodies.outlines.building
    reflected = 1 - bodies.mean(buildings.absorb)
    return _faces(ends[:, :2], ends[:, 2:], -np.inf, bodies.top[body], reflected[body], FACADE)


def _walls(walls: Walls) -> tuple[Faces, Faces]:
    walls = walls.take(~walls.wedge)
    top = walls.top.mean(axis=1)
    bottom = np.where(walls.clearance > 2, top - walls.height - 2, -np.inf)
    reflected = (1 - walls.absorb) * walls.weight
    faces = _faces(walls.start, walls.end, bottom, top, reflected, THIN_WALL)
    return faces, replace(faces, start=faces.end, end=faces.start)


def _trenches(track: Track) -> Faces:
    """A wall on the crest carries the side on upwards."""
    outermost = track.open_side & (track.shoulder < track.half_width[:, None] + 1)
    reflected = trench_reflection(track)
    segment, right = np.nonzero((reflected > 0)[:, None] & outermost)
    lined = track.take(segment)
    start, length = lined.shifted((lined.half_width - 2 * WALL_INSET) * (1 - 2 * right))
    ends = np.stack([start, start + lined.direction * length[:, None]])
    start, end = np.where(right[:, None], ends, ends[::-1])
    top = lined.surface.mean(axis=1) - lined.height + lined.wall_height
    return _faces(start, end, -np.inf, top, reflected[segment], TRENCH)
