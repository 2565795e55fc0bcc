r"""The shadows that buildings cast on the stretches of road, for all floors at once.

    stretch   |===========================|     Each roof edge in the way adds 1 / t − 1 to the
    house A       [--------]                    `shade`, t being what passes that edge alone, and
    house B             [-------]               1 / (1 + shade) passes them all. So shadows only
    slivers       | A   |A+B| B |               add, and one running sum finds every sliver.

No gap is missed or overrated, however narrow, and one more building never lets more through.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....acoustics.decibels import to_energy
from ....acoustics.diffraction import diffraction_loss
from ....acoustics.leak import DEEPEST_SHADOW
from ....common.caching import cached
from ...geometry.arrays import changes, group_reduce, ramp, stable_order
from ...geometry.plane import cross, dot, norm, unit
from ..bearings import TURN, bearing_of, overlapping, sweep_between
from ..paths import Paths
from ..rays import Rays, offsets
from .far_side import past_roadside
from .obstacles import Obstacles, obstacles_around

_DEEPEST = np.float32(to_energy(DEEPEST_SHADOW))
_TALL, _LONG = (10.0, 15.0), (22.0, 36.0)  # m of height and of mean width: from a house to none
_NEARBY, _NEARBY_TIMES = 110.0, 1.6  # m, or times the road's distance: where a view is judged
_WIDEST = 100.0  # m; more cannot deepen a shadow
_THINNEST = 1e-4  # radians
_STEPS = 65535  # along a stretch
_UNIT = 64  # of shade and of a metre, which are summed in whole numbers to return to nothing
# The shade by √δ, up to where the leak has taken over. A clear line has no loss, so the 5 dB of
# a grazing edge fade in over the first 4 cm of δ.
_PER_ROOT = 400
_ROOTS = np.arange(900) / _PER_ROOT
_LOSS = diffraction_loss(_ROOTS**2) * ramp(_ROOTS, 0, 0.2)
_SHADE = (_UNIT * (1 / to_energy(_LOSS) - 1)).round().astype(np.int32)
_BLOCKS = 2 * _UNIT  # the shade of a grazing edge, from which a building counts with all its width


@dataclass(frozen=True)
class Shadows:
    """Slivers of rays, each with one shade throughout. What no sliver covers is clear."""

    paths: Paths
    beyond: np.ndarray  # [floor, ray]: the share that passes the buildings too far to be traced
    ray: np.ndarray  # rising
    share: np.ndarray  # of its ray
    over_roofs: np.ndarray  # [floor, sliver]: the share of the energy that passes
    width: np.ndarray  # [floor, sliver]: of the buildings in the way, m
    large: np.ndarray  # from 0 to 1: how far a tall or long building is in the way

    def by_ray(self, passed: np.ndarray) -> np.ndarray:
        """[floor, ray], from what passes each sliver."""
        return np.maximum((1 - self._summed(1 - passed)) * self.beyond, _DEEPEST)

    def capped(self, passed: np.ndarray, by_ray: np.ndarray, cap: np.ndarray | None) -> np.ndarray:
        """`by_ray` with every sliver held to the cap of its ray."""
        if cap is None:
            return by_ray
        sliver = np.flatnonzero((cap < 1).any(axis=0).take(self.ray))
        ray, result = self.ray.take(sliver), np.minimum(by_ray, cap)
        if len(first := np.flatnonzero(changes(ray))):
            beyond = self.beyond.take(ray, axis=1)
            most = np.minimum(cap.take(ray, axis=1), beyond)
            lost = np.maximum(most - passed.take(sliver, axis=1) * beyond, 0) * self.share[sliver]
            left, ray = most[:, first] - np.add.reduceat(lost, first, axis=1), ray[first]
            result[:, ray] = np.maximum(left, np.minimum(cap[:, ray], _DEEPEST))
        return result

    @cached
    def clear(self) -> np.ndarray:
        """[floor, row]: the share of each road's nearby sound that arrives in the clear."""
        clear = (self.by_ray(self.over_roofs) - _DEEPEST) / (1 - _DEEPEST)
        return self.paths.mean_by_row(clear, self._nearby)

    def mean_by_row(self, values: np.ndarray) -> np.ndarray:
        """[floor, row]: over the sound that reaches the traced buildings, with 0 for the clear."""
        weight = np.maximum(self.beyond - _DEEPEST, 0) * self._nearby
        return self.paths.mean_by_row(self._summed(values), weight)

    @cached
    def _nearby(self) -> np.ndarray:
        exposure, rays = self.paths.exposure, self.paths.rays
        to_road = norm(exposure.foot - self.paths.xy[exposure.spot]).astype("f4")
        return ramp(rays.distance / np.maximum(_NEARBY, _NEARBY_TIMES * to_road)[rays.row], 1.4, 1)

    def _summed(self, values: np.ndarray) -> np.ndarray:
        result, first = np.zeros_like(self.beyond), np.flatnonzero(changes(self.ray))
        if len(first):
            result[:, self.ray[first]] = np.add.reduceat(values * self.share, first, axis=1)
        return result


def cast_shadows(paths: Paths) -> Shadows:
    beyond = past_roadside(paths)
    some = np.flatnonzero((beyond > _DEEPEST).any(axis=0))
    rays = paths.rays.take(some)
    start, end = (
        offsets(rays.direction, rays.along + k * rays.length, rays.across) for k in (0, 1)
    )
    obstacles = _obstacles(paths, rays, start, end)
    ray, begins, ends, shade, width, large = _shades(paths, rays, start, end, obstacles)

    place, ray = np.append(begins, ends), np.tile(ray.astype(np.int32), 2)
    order = stable_order(ray, stable_order(place))
    sign = np.where(order < len(begins), 1, -1).astype(np.int32)
    length = np.diff(place.take(order).astype(np.int32), append=0)
    sliver = np.flatnonzero((length > 0) & (np.cumsum(sign) > 0))
    pair = np.where(sign > 0, order, order - len(begins))

    def running(values: np.ndarray) -> np.ndarray:
        sums = np.cumsum(values.take(pair, axis=1) * sign, axis=1, dtype=np.int32)
        return sums.take(sliver, axis=1).astype(np.float32)

    return Shadows(
        paths=paths,
        beyond=beyond,
        ray=some.take(ray.take(order.take(sliver))),
        share=(length.take(sliver) / _STEPS).astype(np.float32),
        over_roofs=_UNIT / (_UNIT + running(shade)),
        width=running(width) / (2 * _UNIT * _BLOCKS),
        large=np.minimum(running(large[None])[0] / _UNIT, 1),
    )


def _obstacles(paths: Paths, rays: Rays, start: np.ndarray, end: np.ndarray) -> Obstacles:
    opens = changes(rays.spot)
    spots, own = rays.spot[opens], np.cumsum(opens) - 1
    # The rays to one straight road fill a strip, and the buildings outside it are spared.
    first = np.flatnonzero(changes(paths.exposure.spot))
    spot, ahead = paths.exposure.spot[first], np.zeros((len(paths.xy), 2), dtype=np.float32)
    ahead[spot] = unit(paths.exposure.foot[first] - paths.xy[spot])
    reached = [dot(ends, ahead.take(rays.spot, axis=0)) for ends in (start, end)]
    strip = [
        pick(group_reduce(pick, own, pick(*reached), len(spots), 0), 0)
        for pick in (np.minimum, np.maximum)
    ]
    bodies, highest = paths.scene.buildings.bodies, paths.ground + paths.height[-1]
    found = obstacles_around(bodies, paths.xy[spots], highest[spots], ahead[spots], np.array(strip))
    return replace(found, spot=spots.take(found.spot))


def _shades(
    paths: Paths, rays: Rays, start: np.ndarray, end: np.ndarray, obstacles: Obstacles
) -> tuple[np.ndarray, ...]:
    """For each obstacle before a stretch: the ray, where its shadow begins and ends, for each floor
    its shade and its width, and how far it is a large building."""
    bodies = paths.scene.buildings.bodies
    bearing = bearing_of(start)
    sweep = sweep_between(bearing, bearing_of(end))
    low, nearness = (
        _wrapped(bearing + np.minimum(sweep, 0)),
        1 / np.hypot(*np.hstack([start.T, end.T])).clip(0.01),
    )
    nearness = np.where(sweep < 0, nearness.reshape(2, -1)[::-1], nearness.reshape(2, -1))
    sweep, begin = np.maximum(np.abs(sweep), _THINNEST), _wrapped(obstacles.low)

    ray, met = overlapping(rays.spot, low, sweep, obstacles.spot, begin, obstacles.sweep)
    from_low, across = _wrapped(begin.take(met) - low.take(ray)), sweep.take(ray)
    begins = np.clip(from_low / across, 0, 1)
    ends = np.clip((from_low + obstacles.sweep.take(met)) / across, 0, 1)

    nearness[1] = (nearness[1] - nearness[0] * np.cos(sweep)) / np.sin(sweep)

    def road_at(angle: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
        """1 over the distance to the road's line, at this angle from the low end of the stretch."""
        at_low, rising = (term.take(ray[rows]) for term in nearness)
        return at_low * np.cos(angle) + rising * np.sin(angle)

    def wall_at(angle: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
        """The same for the obstacle."""
        turned = (low.take(ray[rows]) + angle - obstacles.normal.take(met[rows])) * is_wall[rows]
        return np.maximum(np.cos(turned), 1e-6) / np.maximum(obstacles.away.take(met[rows]), 1e-6)

    # A wall that crosses the road hides only the part beyond.
    depth, every = obstacles.depth.take(met), slice(None)
    is_wall = depth == 0
    rows = np.flatnonzero(bodies.astride.take(obstacles.body).take(met) & (ends > begins))
    first, last = (
        wall_at(a, rows) - road_at(a, rows)
        for a in (begins[rows] * across[rows], ends[rows] * across[rows])
    )
    crossing = begins[rows] + (ends - begins)[rows] * first / np.where(
        first == last, 1, first - last
    )
    begins[rows] = np.where((first < 0) & (last > 0), crossing, begins[rows])
    ends[rows] = np.where((first > 0) & (last < 0), crossing, ends[rows])

    # How far the obstacle and the road are, in the middle of the shadow.
    middle = (begins + ends) / 2 * across
    away, to_road = 1 / wall_at(middle, every), 1 / road_at(middle, every)
    doubt = (bodies.boxes.radius.take(obstacles.body) * (obstacles.depth > 0)).take(met)
    before = away + doubt < to_road
    # A silhouette may reach across the road, but its building stands on one side.
    close = np.flatnonzero(~before & (away - doubt < to_road))
    normal, aside = obstacles.normal[met[close]], rays.across[ray[close]]
    centre = np.column_stack([np.cos(normal), np.sin(normal)]) * obstacles.away[met[close], None]
    before[close] = aside * (aside + cross(rays.direction[ray[close]], centre)) > 0
    kept = np.flatnonzero(before & (ends > begins))
    # And it is its middle that tells how high the line runs over it.
    body = kept[depth.take(kept) > 0]
    to_middle = _wrapped(obstacles.normal.take(met[body]) - low.take(ray[body]))
    to_road[body] /= np.clip(road_at(to_middle, body) * to_road[body], 0.6, 1.5)
    ray, met, begins, ends, away, to_road, depth = (
        column.take(kept) for column in (ray, met, begins, ends, away, to_road, depth)
    )

    top = (bodies.top.take(obstacles.body) - paths.ground.take(obstacles.spot)).astype("f4")
    top, source = top.take(met), (rays.surface + rays.lift).take(ray)
    ear = paths.height.astype(np.float32).take(rays.spot.take(ray), axis=1)
    if len(own := np.flatnonzero(obstacles.own.take(met))):
        ear[:, own] += _WIDEST**2 * (ear[:, own] <= top[own])  # indoors, as if far above it
    front, back = (_shade(away + k * depth, to_road, top, source, ear) for k in (-1, 1))
    double = obstacles.double.astype(np.int32).take(met)
    shade = front + back * double
    # A ray meets two walls of a building, and each stands for half of its width.
    size = bodies.width.take(obstacles.body)
    large = np.maximum(ramp(size, *_LONG), ramp(bodies.height.take(obstacles.body), *_TALL))
    width = (_UNIT * np.minimum(size, _WIDEST) + 0.5).astype(np.int32).take(met)
    width = width * (np.minimum(front, _BLOCKS) + np.minimum(back, _BLOCKS) * double)
    begins, ends = ((share * _STEPS + 0.5).astype(np.uint16) for share in (begins, ends))
    return ray, begins, ends, shade, width, (_UNIT * large).astype(np.int32).take(met)


def _shade(
    away: np.ndarray, to_road: np.ndarray, top: np.ndarray, source: np.ndarray, ear: np.ndarray
) -> np.ndarray:
    """Of one roof edge. δ = h² (1 / a + 1 / b) / 2, for an edge h above the line."""
    share = np.clip(away / to_road, 1e-3, 1 - 1e-3)
    scale = _PER_ROOT / np.sqrt(2 * to_road * share * (1 - share))
    place = scale * (top - share * source) + 0.5
    return _SHADE.take((place - scale * (1 - share) * ear).astype(np.intp), mode="clip")


def _wrapped(bearing: np.ndarray) -> np.ndarray:
    return bearing - np.float32(TURN) * np.rint(bearing * np.float32(1 / TURN))
