"""The ways from the sources to some places, with all their floors. Geometry only.

The floors of a building have one plan. So rays are laid once for each place, and arrays that
depend on the height have a row for each floor: [floor, ray] or [floor, row of the exposure].
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...acoustics.spreading import piece_spreading
from ...common.caching import cached
from ..geometry.arrays import batches, changes, expand, ranges, split_by
from ..geometry.plane import grown_boxes, nearest_on_segment, norm
from ..roads.sources import TRAFFIC
from ..settings import HEARING_RANGE
from ..town.scene import Scene
from .exposure import Exposure, expose
from .images import by_far_wall, by_underside, with_images
from .methods import METHODS
from .rays import DIRECT, FAR_WALL, UNDERSIDE, Rays, cut_at_shadows, rays_of
from .transfers import Points

_BATCH = 1_500_000  # chords times floors; with fewer, threads spend their time passing the lock
_PLAN_COST = 3  # in floors
_FLOOR_STEP = 1.6  # places whose numbers of floors differ by less are worked together


@dataclass(frozen=True)
class Paths:
    scene: Scene
    xy: np.ndarray  # of each place
    ground: np.ndarray
    point: np.ndarray  # [floor, place]; −1 where a place has fewer floors
    height: np.ndarray  # [floor, place]
    exposure: Exposure
    rays: Rays
    walls: tuple[np.ndarray, np.ndarray]  # pairs of place and wall in hearing range

    @cached
    def ear(self) -> np.ndarray:
        """[floor, ray]: the height of the point above its ground, m."""
        return self.height.astype(np.float32).take(self.rays.spot, axis=1)

    @cached
    def lane_gain(self) -> np.ndarray:
        """θ / (2π l) of each source line with nothing in the way: [lane, floor, ray]."""
        rays, lanes = self.rays, self.rays.lanes[:, None]
        aside = lanes - rays.shift
        start = rays.along + aside * rays.mitre[:, 0]
        length = rays.length + aside * (rays.mitre[:, 1] - rays.mitre[:, 0])
        rise = self.ear - (rays.surface + rays.lift)
        gain = piece_spreading(rays.across - lanes, rise, start, length)
        gain *= rays.weight / len(lanes)
        for mirror, share in ((UNDERSIDE, by_underside), (FAR_WALL, by_far_wall)):
            if len(some := np.flatnonzero(rays.mirror == mirror)):
                ear, track = self.ear[:, some], self.scene.track
                gain[..., some] *= share(rays.take(some), track, ear, lanes[..., some])
        return gain

    @cached
    def gain(self) -> np.ndarray:
        """[floor, ray]: intensity in the open for each unit of power per metre, 1/m."""
        return self.lane_gain.sum(axis=0)

    @cached
    def direct_gain(self) -> np.ndarray:
        """[floor, ray]: `gain` without the images."""
        direct = self.rays.mirror == DIRECT
        return self.gain if direct.all() else self.gain * direct

    @cached
    def from_traffic(self) -> np.ndarray:
        """For each ray: whether its source is on the road's surface, and so within its edges."""
        return (self.scene.sources.kind == TRAFFIC).take(self.rays.source)

    @cached
    def traffic_gain(self) -> np.ndarray:
        return self.direct_gain * self.from_traffic

    @cached
    def first_ray(self) -> np.ndarray:
        return np.flatnonzero(changes(self.rays.row))

    def by_row(self, values: np.ndarray) -> np.ndarray:
        """Sums over the rays of each row."""
        return np.add.reduceat(values, self.first_ray, axis=-1)

    def mean_by_row(self, values: np.ndarray, weight: np.ndarray | float = 1.0) -> np.ndarray:
        """Weighted by the direct sound, were the road equally loud all along."""
        weight = self.traffic_gain * weight + np.float32(1e-20)
        return self.by_row(weight * values) / self.by_row(weight)


def paths_to(scene: Scene, points: Points, wall_reach: np.ndarray | None = None) -> Iterator[Paths]:
    """Every point is in one of them, unless it hears no road.

    `wall_reach` leaves each wall out of the view from places further from it.
    """
    order = np.lexsort((points.height, *points.xy.T))
    first = np.flatnonzero(changes(points.xy[order]))
    xy, floors = points.xy[order[first]], np.diff(first, append=len(order))
    spot, chord = scene.chords.around(scene.track, xy)
    count = np.bincount(spot, minlength=len(xy))
    first_chord = np.cumsum(count) - count

    most = _BATCH / METHODS[scene.settings.method].effort
    for alike in split_by(np.ceil(np.log(floors) / np.log(_FLOOR_STEP))):
        for some in batches((count[alike] + 30) * (floors[alike] + _PLAN_COST), most):
            spots = alike[some]
            floor = np.arange(floors[spots].max())[:, None]
            point = order[first[spots] + np.minimum(floor, floors[spots] - 1)]
            height, point = points.height[point], np.where(floor < floors[spots], point, -1)
            own, pair = ranges(first_chord[spots], count[spots])
            paths = _paths(scene, xy[spots], point, height, own, chord.take(pair), wall_reach)
            if paths:
                yield paths


def _paths(
    scene: Scene,
    xy: np.ndarray,
    point: np.ndarray,
    height: np.ndarray,
    spot: np.ndarray,
    chord: np.ndarray,
    wall_reach: np.ndarray | None,
) -> Paths | None:
    exposure, seen = expose(scene, xy, spot, chord)
    if not len(exposure):
        return None
    walls, pairs = scene.walls, expand(np.zeros(0, dtype=int))
    if len(walls):
        pairs = spot, wall = walls.index.query(grown_boxes(np.tile(xy, 2), HEARING_RANGE))
        if wall_reach is not None:
            away = nearest_on_segment(xy[spot], walls.start[wall], walls.end[wall]) - xy[spot]
            pairs = spot, wall = pairs[:, norm(away) < wall_reach[wall]]
        of_wall, edge = walls.shadow_edges
        count = np.bincount(of_wall, minlength=len(walls))
        pair, own = ranges((np.cumsum(count) - count)[wall], count[wall])
        edge = edge[own] - xy[spot[pair]]
        seen = cut_at_shadows(seen, scene.chords, exposure.spot[seen.row], spot[pair], edge)
    ground = scene.terrain.height(xy) if scene.terrain else np.zeros(len(xy))
    rays = rays_of(seen, exposure, scene, ground)
    rays = with_images(rays, scene)
    return Paths(scene, xy, ground, point, height, exposure, rays, (pairs[0], pairs[1]))
