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
from ...geometry.arrays import changes, group_reduce, ramp, stable_order
from ...geometry.plane import cross, dot, unit
from ..bearings import TURN, bearing_of, overlapping, sweep_between
from ..paths import Paths
from ..rays import Rays, offsets
from .obstacles import Obstacles, obstacles_around

# Stretches are traced this far, or this many times as far as their road, and then fade out.
_TRACED, _TRACED_TIMES, _TRACED_FADE = 120.0, 1.6, 1.4
_ROADSIDE, _FURTHEST = 50.0, 170.0  # m; a place far from all roads looks further
_THINNEST = 1e-4  # radians
_STEPS = 65535  # along a stretch
_UNIT = 64  # of shade, which is summed in whole numbers so that it returns to nothing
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
    traced: np.ndarray  # for each ray: from 1, if it was traced, to 0
    ray: np.ndarray  # rising
    share: np.ndarray  # of its ray
    over_roofs: np.ndarray  # the share of the energy that passes: [floor, sliver]
    width: np.ndarray  # of the buildings in the way, in m: [floor, sliver]

    def by_ray(self, passed: np.ndarray) -> np.ndarray:
        """From what passes each sliver: [floor, ray].

        The far stretches of a road fare as the traced ones do on average.
        """
        result, first = np.ones_like(self.paths.ear), np.flatnonzero(changes(self.ray))
        if len(first):
            result[:, self.ray[first]] -= np.add.reduceat((1 - passed) * self.share, first, axis=1)
        usual = self.paths.mean_by_row(result, self.traced).take(self.paths.rays.row, axis=1)
        return np.maximum(usual + (result - usual) * self.traced, 1e-9)

    def capped(self, passed: np.ndarray, by_ray: np.ndarray, cap: np.ndarray | None) -> np.ndarray:
        """`by_ray` with every sliver held to the cap of its ray."""
        if cap is None:
            return by_ray
        screened = (cap < 1).any(axis=0) & (self.traced > 0)
        sliver = np.flatnonzero(screened.take(self.ray))
        ray, result = self.ray.take(sliver), np.minimum(by_ray, cap)
        if len(first := np.flatnonzero(changes(ray))):
            lost = np.maximum(cap.take(ray, axis=1) - passed.take(sliver, axis=1), 0)
            lost, ray = np.add.reduceat(lost * self.share.take(sliver), first, axis=1), ray[first]
            rough = result[:, ray]
            result[:, ray] = rough + np.minimum(cap[:, ray] - lost - rough, 0) * self.traced[ray]
        return np.maximum(result, 1e-9)

    @property
    def clear(self) -> np.ndarray:
        """The share of each road's sound that arrives in the clear: [floor, row]."""
        weight = self.paths.traffic_gain * self.traced
        row = self.paths.rays.row.take(self.ray)
        hidden = weight.take(self.ray, axis=1) * ((1 - self.over_roofs) * self.share)
        lost, first = (
            np.zeros_like(total := self.paths.by_row(weight)),
            np.flatnonzero(changes(row)),
        )
        if len(first):
            lost[:, row[first]] = np.add.reduceat(hidden, first, axis=1)
        return np.maximum(1 - lost / (total + np.float32(1e-20)), 0)


def traced_share(paths: Paths, nearer: float = 1.0) -> np.ndarray:
    """For each ray, from 1 to 0; or for a source at this share of its distance."""
    to_road = np.hypot(*(paths.exposure.foot - paths.xy[paths.exposure.spot]).T)
    reach = np.maximum(_TRACED, _TRACED_TIMES * to_road).astype(np.float32)
    return ramp(nearer * paths.rays.distance / reach.take(paths.rays.row), _TRACED_FADE, 1)


def cast_shadows(paths: Paths) -> Shadows:
    traced = traced_share(paths)
    some = np.flatnonzero(traced)
    rays = paths.rays.take(some)
    start, end = (
        offsets(rays.direction, rays.along + k * rays.length, rays.across) for k in (0, 1)
    )
    obstacles = _obstacles(paths, rays, start, end)
    ray, begins, ends, shade, width = _shades(paths, rays, start, end, obstacles)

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
        traced=traced,
        ray=some.take(ray.take(order.take(sliver))),
        share=(length.take(sliver) / _STEPS).astype(np.float32),
        over_roofs=_UNIT / (_UNIT + running(shade)),
        width=running(width) / (4 * _BLOCKS),
    )


def _obstacles(paths: Paths, rays: Rays, start: np.ndarray, end: np.ndarray) -> Obstacles:
    opens = changes(rays.spot)
    spots, own = rays.spot[opens], np.cumsum(opens) - 1
    nearest = np.zeros(len(paths.xy))
    nearest[paths.exposure.spot] = paths.exposure.nearest
    further = np.clip(_TRACED_TIMES * (nearest[spots] - _ROADSIDE), 0, _FURTHEST)
    # The rays to one straight road fill a strip, and the buildings outside it are spared.
    first = np.flatnonzero(changes(paths.exposure.spot))
    spot, ahead = paths.exposure.spot[first], np.zeros((len(paths.xy), 2), dtype=np.float32)
    ahead[spot] = unit(paths.exposure.foot[first] - paths.xy[spot])
    reached = [dot(ends, ahead.take(rays.spot, axis=0)) for ends in (start, end)]
    strip = [
        pick(group_reduce(pick, own, pick(*reached), len(spots), 0), 0)
        for pick in (np.minimum, np.maximum)
    ]
    xy, ground = paths.xy[spots], paths.ground[spots]
    found = obstacles_around(
        paths.scene.buildings, xy, ground, further, ahead[spots], np.array(strip)
    )
    return replace(found, spot=spots.take(found.spot))


def _shades(
    paths: Paths, rays: Rays, start: np.ndarray, end: np.ndarray, obstacles: Obstacles
) -> tuple[np.ndarray, ...]:
    """For each obstacle before a stretch: the ray, where its shadow begins and ends, and for each
    floor its shade and its width."""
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

    def road_at(angle: np.ndarray, rows: np.ndarray | slice) -> np.ndarray:
        """1 over the distance to the road's line, at this angle from the low end of the stretch."""
        first, last = (end.take(ray[rows]) for end in nearness)
        return (first * np.sin(across[rows] - angle) + last * np.sin(angle)) / np.sin(across[rows])

    # How far the obstacle and the road are, in the middle of the shadow.
    middle, depth = (begins + ends) / 2 * across, obstacles.depth.take(met)
    turned = (low.take(ray) + middle - obstacles.normal.take(met)) * (depth == 0)
    away = obstacles.away.take(met) / np.maximum(np.cos(turned), 1e-6)
    to_road = 1 / road_at(middle, slice(None))
    doubt = obstacles.radius.take(met) * (depth > 0)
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

    top, source = obstacles.top.take(met), (rays.surface + rays.lift).take(ray)
    ear = paths.height.astype(np.float32).take(rays.spot.take(ray), axis=1)
    front, back = (_shade(away + k * depth, to_road, top, source, ear) for k in (-1, 1))
    is_body = (depth > 0).astype(np.int32)
    shade = front + back * is_body
    # A ray meets two walls of a building, and each stands for half of its width.
    width = (4 * obstacles.radius.take(met)).astype(np.int32)
    width = width * (np.minimum(front, _BLOCKS) + np.minimum(back, _BLOCKS) * is_body)
    begins, ends = ((share * _STEPS + 0.5).astype(np.uint16) for share in (begins, ends))
    return ray, begins, ends, shade, width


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
