r"""Follows each ray over the roofs that stand in its way.

      E           The steepest lines over the roofs, from the source S and from the point P,
    /   \         meet at the equivalent edge E (Bullington). The ray loses what it would
  /#  #  #\       over one thin wall that reaches up to E.
S  #  #  #  P
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.diffraction import detour, diffraction_loss
from ...common.tables import resource_table
from ..geometry.arrays import Columns, batches, changes, group_max
from ..geometry.plane import dot, left_of, norm, unit
from ..roads.sources import SourceLines
from ..town.outlines import Outlines
from ..town.scene import Scene
from .attenuation.base import Attenuation
from .exposure import Exposure, Points
from .free_field import Sightings, View
from .rays import (
    Bearings,
    Rays,
    bearing_of,
    cut,
    cut_at_shadows,
    mean_by_listener,
    rays_of,
    sweep_between,
)
from .screening import Screening, listeners_of, may_be_screened

_ROWS_AT_A_TIME = 400
_EDGE_ON = 1e-9  # radians
_LEAST_LOSS = -3.0  # dB, for a ray that any building blocks


class Leak(NamedTuple):
    """The most that buildings take from a ray, in dB: sound also goes round and between them."""

    per_metre: float  # of the width of the buildings in the way
    openness: float  # given back, times the root of the share of the road in clear view
    most: float

    def floor(self, width: np.ndarray, clear: np.ndarray) -> np.ndarray:
        fitted = self.per_metre * width + self.openness * np.sqrt(clear)
        return np.clip(fitted, self.most, _LEAST_LOSS)


@dataclass(frozen=True)
class Traced:
    """The rays of some rows of the exposure, and what stands in their way."""

    rows: slice
    rays: Rays
    near: np.ndarray  # whether the source is within the range that is traced
    over_roofs: np.ndarray  # diffraction loss in dB; 0 where the line is clear
    width: np.ndarray  # of all buildings that block the ray
    screening: Screening

    def transmission(self, leak: Leak) -> np.ndarray:
        """For each ray. Sources beyond the traced range fare as the others do on average."""
        floor = leak.floor(self.width, self._mean_near(self.over_roofs == 0))
        passed = to_energy(np.maximum(self.over_roofs, floor))
        return np.where(self.near, passed, self._mean_near(passed))

    def _mean_near(self, values: np.ndarray) -> np.ndarray:
        share_near = mean_by_listener(self.rays, self.near)
        return (mean_by_listener(self.rays, values * self.near) / share_near)[self.rays.listener]


@dataclass(frozen=True)
class _Obstacles(Columns):
    """Walls of buildings, relative to the point that looks at them."""

    point: np.ndarray
    start: np.ndarray
    span: np.ndarray
    bearing: np.ndarray
    sweep: np.ndarray
    building: np.ndarray
    at_silhouette: np.ndarray  # of the start


def fitted_leak() -> Leak:
    return Leak(**{row["name"]: float(row["value"]) for row in resource_table("path.csv")})


def over_roofs(scene: Scene, points: Points, exposure: Exposure) -> Attenuation:
    buildings, together = np.zeros((2, len(exposure)))
    screened, leak = may_be_screened(scene, points, exposure), fitted_leak()
    for traced in trace(scene, points, exposure):
        passed = traced.transmission(leak)
        buildings[traced.rows] = to_level(mean_by_listener(traced.rays, passed))
        if screened[traced.rows].any():
            passed = np.minimum(passed, to_energy(traced.screening.loss(traced.rays)))
        together[traced.rows] = to_level(mean_by_listener(traced.rays, passed))
    return Attenuation(buildings, np.zeros(len(exposure), dtype=np.int64), with_screens=together)


def trace(scene: Scene, points: Points, exposure: Exposure) -> Iterator[Traced]:
    if not len(exposure):
        return
    view = View(scene.sources, listeners_of(scene, points, exposure), np.float64)
    pieces, reach = view.pieces, scene.settings.exact_range
    opens = np.append(np.flatnonzero(changes(exposure.point)), len(exposure))
    for some in batches(np.diff(opens), _ROWS_AT_A_TIME):
        rows, first = slice(opens[some.start], opens[some.stop]), opens[some]
        owner = np.cumsum(changes(exposure.point[rows])) - 1
        xy, ear = view.listeners.xy[first], view.listeners.height[first]
        screening = Screening.around(scene, view.listeners.take(rows), pieces)

        seen = _cut_at_range(screening.cut(view.sightings(rows)), reach)
        in_range = seen.take(np.hypot(seen.along + seen.length / 2, seen.across) < reach)
        region = _regions(in_range, pieces, owner, xy, exposure.foot[first])
        walls = _obstacles(scene.buildings.outlines, xy, region)
        edges = walls.take(walls.at_silhouette)
        rays = rays_of(
            cut_at_shadows(seen, pieces, owner[seen.listener], edges.point, edges.start), pieces
        )

        near = np.hypot(rays.along, rays.across) < reach
        loss, width = np.zeros((2, len(rays)))
        loss[near], width[near] = _equivalent_edge(
            scene, rays.take(near), pieces, owner, ear, walls
        )
        yield Traced(rows, rays, near, loss, width, screening)


def _cut_at_range(seen: Sightings, reach: float) -> Sightings:
    half_chord = np.sqrt(np.maximum(reach**2 - seen.across**2, 0))
    return cut(seen, np.tile(np.arange(len(seen)), 2), np.concatenate([-half_chord, half_chord]))


def _regions(
    seen: Sightings, pieces: SourceLines, owner: np.ndarray, xy: np.ndarray, foot: np.ndarray
) -> np.ndarray:
    """For each point, the corners of a rectangle that holds it and the sources it sees."""
    point, direction = (
        np.tile(owner[seen.listener], 2),
        np.tile(pieces.direction[seen.piece], (2, 1)),
    )
    along, across = np.append(seen.along, seen.along + seen.length), np.tile(seen.across, 2)
    ends = direction * along[:, None] - left_of(direction) * across[:, None]
    ahead = unit(np.where(norm(foot - xy)[:, None] > 0.01, foot - xy, [1.0, 0.0]))
    axes = [ahead, left_of(ahead), -ahead, -left_of(ahead)]
    sides = [
        axis * group_max(point, dot(ends, axis[point]), len(xy), 0.01)[:, None] for axis in axes
    ]
    return np.stack([xy + sides[k - 1] + sides[k] for k in range(4)], axis=1)


def _obstacles(outlines: Outlines, xy: np.ndarray, region: np.ndarray) -> _Obstacles:
    point, building = outlines.near(region)
    pair, wall, x0, y0, x1, y1, inside, touched = outlines.walls_around(xy[point], building)
    bearing = np.arctan2(y0, x0)
    sweep = sweep_between(bearing, np.arctan2(y1, x1))
    sweep[touched | (np.abs(sweep) < _EDGE_ON)] = 0
    turning = np.sign(sweep)
    walls = _Obstacles(
        point=point.take(pair),
        start=np.column_stack([x0, y0]),
        span=np.column_stack([x1 - x0, y1 - y0]),
        bearing=bearing,
        sweep=sweep,
        building=outlines.building[wall],
        at_silhouette=turning != turning[np.arange(len(wall)) - outlines.back[wall]],
    )
    return walls.take(~inside) if inside.any() else walls


def _equivalent_edge(
    scene: Scene,
    rays: Rays,
    pieces: SourceLines,
    owner: np.ndarray,
    ear: np.ndarray,
    walls: _Obstacles,
) -> tuple[np.ndarray, np.ndarray]:
    """The loss over the one edge that stands for all roofs, and the width of what is in the way."""
    offset, point = rays.offsets(pieces), owner[rays.listener]
    wall, ray = Bearings(point, bearing_of(offset)).within(walls.point, walls.bearing, walls.sweep)
    (x, y), (dx, dy), (east, north) = (
        np.ascontiguousarray(a.T) for a in (walls.start, walls.span, offset)
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        share = (x * dy - y * dx)[wall] / (east[ray] * dy[wall] - north[ray] * dx[wall])
    climb = pieces.height[rays.piece] - ear[point]
    roof = scene.buildings.height[walls.building] - ear[walls.point]
    above_line = roof[wall] - share * climb[ray]
    blocks = np.flatnonzero((share > 0) & (share < 1) & (above_line > 0))
    wall, ray, share, above_line = wall[blocks], ray[blocks], share[blocks], above_line[blocks]

    # The steepest lines over the roofs from either end meet at the equivalent edge (Bullington).
    slopes = np.array([above_line / share, above_line / (1 - share)])
    from_ear, from_source = group_max(ray, slopes, len(rays), 0.0)
    blocked = from_ear > 0
    apex = from_source / np.where(blocked, from_ear + from_source, 1)
    top, length = apex * (from_ear + climb), norm(offset)
    difference = detour((1 - apex) * length, climb - top, apex * length, -top)
    porous = scene.network.segments.porous[pieces.segment][rays.piece]
    # A ray meets two walls of a building, and each stands for half of its width.
    width = np.bincount(ray, scene.buildings.outlines.radius[walls.building][wall], len(rays))
    return np.where(blocked, diffraction_loss(np.abs(difference), porous), 0.0), width
