"""What barriers, roadside walls and deck edges take away.

Along each ray the greatest single loss stands, be it that of a screen or of the buildings. So
nothing is counted twice, and raising a wall can never raise a level.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...acoustics.decibels import NEPERS
from ...acoustics.diffraction import detour, diffraction_loss
from ..flags import has_flag
from ..geometry.arrays import batches, group_max
from ..geometry.plane import cross, dot, unit
from ..roads.sources import SourceLines
from ..town.scene import Scene
from ..town.walls import WALL_INSET
from .exposure import Exposure, Points
from .free_field import Listeners, Sightings, View
from .rays import (
    Bearings,
    Rays,
    bearing_of,
    cut_at_shadows,
    mean_by_listener,
    rays_of,
    sweep_between,
)

_BATCH = 120_000  # sightings; with fewer, threads spend their time passing the interpreter lock
_NO_SCREEN = -1.0  # m; a path difference at which an edge has long ceased to matter
_LEVEL = 1.0  # m; decks nearer in height than this are one


def screened_correction(
    scene: Scene, points: Points, exposure: Exposure, building_correction: np.ndarray
) -> np.ndarray:
    """The correction by screens and buildings together, for each row of the exposure."""
    rows = np.flatnonzero(may_be_screened(scene, points, exposure))
    total = building_correction.copy()
    if not len(rows):
        return total
    precision = np.float64 if len(scene.screens.walls) else np.float32
    view = View(scene.sources, listeners_of(scene, points, exposure.take(rows)), precision)
    least = building_correction[rows].astype(precision)
    for some in batches(view.count + 3 * scene.screens.count(view.listeners.road), _BATCH):
        screening = Screening.around(scene, view.listeners.take(some), view.pieces)
        rays = rays_of(screening.cut(view.sightings(some)), view.pieces)
        loss = np.minimum(screening.loss(rays), least[some].take(rays.listener))
        total[rows[some]] = 10 * np.log10(mean_by_listener(rays, np.exp(loss * NEPERS)))
    return np.minimum(total, building_correction)


def may_be_screened(scene: Scene, points: Points, exposure: Exposure) -> np.ndarray:
    road = scene.network.segments.road[exposure.segment]
    below_deck = scene.network.highest_deck[road] > points.height[exposure.point]
    return below_deck | (scene.screens.count(road) > 0)


def listeners_of(scene: Scene, points: Points, exposure: Exposure) -> Listeners:
    """A lump could land on the wrong side of a wall, so roads with walls keep all their pieces."""
    road = scene.network.segments.road[exposure.segment]
    exact = np.where(scene.screens.count(road) > 0, np.inf, scene.settings.exact_range)
    return Listeners(points.xy[exposure.point], points.height[exposure.point], road, exact)


@dataclass(frozen=True)
class Screening:
    """The screens around some listeners; wall ends are relative to their listener."""

    scene: Scene
    listeners: Listeners
    pieces: SourceLines
    listener: np.ndarray
    wall: np.ndarray
    start: np.ndarray
    end: np.ndarray

    @classmethod
    def around(cls, scene: Scene, listeners: Listeners, pieces: SourceLines) -> Screening:
        listener, wall = scene.screens.of_roads(listeners.road)
        walls, xy = scene.screens.walls, listeners.xy[listener]
        return cls(
            scene, listeners, pieces, listener, wall, walls.start[wall] - xy, walls.end[wall] - xy
        )

    def cut(self, seen: Sightings) -> Sightings:
        if not len(self.wall):
            return seen
        ends = np.concatenate([self.start, self.end])
        return cut_at_shadows(seen, self.pieces, seen.listener, np.tile(self.listener, 2), ends)

    def loss(self, rays: Rays) -> np.ndarray:
        """In dB, for each ray."""
        difference = self._over_deck_edge(rays)
        if len(self.wall):
            difference = np.maximum(difference, self._over_walls(rays))
        segments = self.scene.network.segments
        porous = segments.porous[self.pieces.segment]
        return diffraction_loss(difference, porous[rays.piece] if porous.any() else False)

    def _over_deck_edge(self, rays: Rays) -> np.ndarray:
        """From the road's cross-section, because a ray that ends under a deck crosses no edge."""
        segments, pieces = self.scene.network.segments, self.pieces
        # A measurement below a deck has been screened by it already.
        deck = np.where(has_flag(segments.flags[pieces.segment], "measured"), 0, pieces.height)

        def by_ray(values: np.ndarray, row: np.ndarray = rays.piece) -> np.ndarray:
            return values.astype(rays.along.dtype, copy=False).take(row)

        below = by_ray(deck) - by_ray(self.listeners.height, rays.listener)
        if not (below > 0).any():
            return np.full_like(below, _NO_SCREEN)
        offset, edge = by_ray(pieces.offset), by_ray(segments.half_width[pieces.segment])
        from_centre = rays.across + offset
        outside = np.abs(from_centre) - edge
        walls = segments.wall_height[pieces.segment]
        wall = by_ray(walls) * (outside < -WALL_INSET) if walls.any() else np.float32(0)
        to_source = edge - np.sign(from_centre) * offset
        difference = np.abs(detour(to_source, -wall, outside, -below - wall, rays.along))
        return np.where(below > 0, difference, _NO_SCREEN)

    def _over_walls(self, rays: Rays) -> np.ndarray:
        offset, bearing = rays.offsets(self.pieces), bearing_of(self.start)
        sweep = sweep_between(bearing, bearing_of(self.end))
        row, ray = Bearings(rays.listener, bearing_of(offset)).within(self.listener, bearing, sweep)
        along_wall = unit(self.end - self.start)[row]
        to_receiver = cross(along_wall, self.start[row])
        to_source = cross(along_wall, offset[ray]) * np.sign(to_receiver) - np.abs(to_receiver)
        between = (to_source > 0) & (np.abs(to_receiver) > 1e-6)
        row, ray, along_wall, to_source = (a[between] for a in (row, ray, along_wall, to_source))
        to_receiver = np.abs(to_receiver[between])

        walls, segments = self.scene.screens.walls, self.scene.network.segments
        top, base, lined = (c[self.wall[row]] for c in (walls.top, walls.base, walls.segment))
        source, ear = self.pieces.height[rays.piece[ray]], self.listeners.height[rays.listener[ray]]
        emitting = self.pieces.segment[rays.piece[ray]]
        same_road = segments.road[lined] == segments.road[emitting]
        own = (lined >= 0) & (same_road | (segments.section[lined] == segments.section[emitting]))
        passes_at = ear + (source - ear) * to_receiver / (to_receiver + to_source)
        stops = (base <= 0) | (passes_at >= base) | (own & (source > base - _LEVEL))
        stops &= ~(own & has_flag(segments.flags[emitting], "measured"))
        difference = detour(
            to_source, source - top, to_receiver, ear - top, dot(offset[ray], along_wall)
        )
        return group_max(ray[stops], difference[stops], len(rays), _NO_SCREEN)
