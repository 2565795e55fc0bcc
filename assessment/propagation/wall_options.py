"""Transfers for every height of the walls that might be built, told apart by the sites crossed.

Ray by ray the greatest single loss stands. So once the rays that cross the same sites are summed,
any choice of walls and heights is a minimum over a few numbers, and needs no more propagation.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd
import shapely

from ...acoustics.diffraction import detour
from ...common.runner import Runner
from ..geometry.arrays import Columns, changes, expand, group_reduce, group_sum, run_numbers
from ..town.scene import Scene
from ..town.walls import Walls, barrier_walls, wall_weight
from .methods import METHODS
from .parts import in_parts
from .paths import Paths, paths_to
from .propagate import passed_after, pavements, screens_of
from .screens.edges import Edges, passed_over
from .screens.structures import wall_edges
from .transfers import Points, Transfers

IN_SERIES = 3  # sites on one ray; those that screen least are left out
_TRACED_WITHIN = 150.0  # m from a site
_SCREENS_WITHIN = 400.0  # m from a point
_SLIGHT = 0.002  # of a limit's energy, or 0.01 dB: what a site must be able to take from a path
_CLEAR_OVER = -0.07  # m of path difference, below which an edge takes nothing


@dataclass(frozen=True)
class WallTransfers(Columns):
    """Gains are energy for each unit of power. Pavements are the present one and the other."""

    point: np.ndarray
    source: np.ndarray
    site: np.ndarray  # [path, IN_SERIES]; −1 for none
    gain: np.ndarray  # [path, pavement, IN_SERIES, option of that site's wall]

    def merged(self) -> WallTransfers:
        """One for each point, source and set of sites, sorted by point."""
        order = np.argsort(-self.site, axis=1, kind="stable")
        site = np.take_along_axis(self.site, order, axis=1)
        rows = np.argsort(_keys(self.point, self.source, *(site.T + 1)))
        first = np.flatnonzero(changes(self.point[rows], self.source[rows], site[rows]))
        gain = self.gain[rows[:, None, None], np.arange(2)[:, None], order[rows, None]]
        gain, rows = np.add.reduceat(gain, first) if len(first) else gain, rows[first]
        return WallTransfers(self.point[rows], self.source[rows], site[rows], gain)


@dataclass(frozen=True)
class LimitedPoints(Points):
    limit: np.ndarray  # energy, by day and by night


def without_walls(transfers: Transfers, points: np.ndarray, options: int) -> WallTransfers:
    """To these `points` of the transfers, as if they lay behind no site."""
    number = np.full(transfers.points, -1)
    number[points] = np.arange(len(points))
    point = number[transfers.point]
    kept = np.flatnonzero(point >= 0)
    return _unscreened(
        point[kept], transfers.source[kept], transfers.gain[:, kept][[0, -1]].T, options
    )


def _unscreened(
    point: np.ndarray, source: np.ndarray, gains: np.ndarray, options: int
) -> WallTransfers:
    gain = np.broadcast_to(gains[..., None, None], (len(point), 2, IN_SERIES, options))
    return WallTransfers(point, source, np.full((len(point), IN_SERIES), -1), gain)


def near_sites(sites: np.ndarray, xy: np.ndarray) -> np.ndarray:
    near = shapely.STRtree(shapely.points(xy)).query(sites, "dwithin", _TRACED_WITHIN)[1]
    return np.bincount(near, minlength=len(xy)) > 0


def with_wall_options(
    scene: Scene,
    sites: np.ndarray,
    foot: np.ndarray,
    heights: np.ndarray,
    points: LimitedPoints,
    runner: Runner,
) -> WallTransfers:
    """`sites` are lines, `foot` m above the ground. `heights` are those of options 1, 2, …"""
    # Each site is given a height of its own, so that the rays are cut where two of them meet.
    barriers = pd.DataFrame({"geometry": sites, "foot_h": foot, "planned": True, "absorb": 1.0})
    barriers["height"] = foot + 1 + np.arange(len(sites))
    walls = Walls.concat([scene.walls, barrier_walls(barriers, scene.track, scene.terrain)])
    work = partial(_trace_part, standing=len(scene.walls), heights=heights)
    parts = in_parts(work, scene.with_walls(walls), points, points.xy, runner)
    return WallTransfers.concat([replace(part, point=rows[part.point]) for rows, part in parts])


def _trace_part(
    part: tuple[Scene, LimitedPoints], standing: int, heights: np.ndarray
) -> WallTransfers:
    scene, points = part
    nothing = _unscreened(*expand(np.zeros(0, int)), np.zeros((0, 2), np.float32), len(heights) + 1)
    reach = np.where(np.arange(len(scene.walls)) < standing, np.inf, _SCREENS_WITHIN)
    found = [_trace(one, standing, heights, points.limit) for one in paths_to(scene, points, reach)]
    return WallTransfers.concat([nothing, *found])


def _trace(whole: Paths, standing: int, heights: np.ndarray, limit: np.ndarray) -> WallTransfers:
    """The first of the scene's walls are `standing`, and the others the sites."""
    (spot, wall), scene, rays = whole.walls, whole.scene, whole.rays
    paths, sited = (
        replace(whole, walls=(spot[which], wall[which]))
        for which in (wall < standing, wall >= standing)
    )
    screens = _Screens(paths)
    source = rays.source
    edges, crossed, layer = _in_series(paths, *wall_edges(sited), heights.max())
    site = np.full((len(rays), IN_SERIES), -1)
    site[edges.ray, layer] = crossed

    # Rays that are alike make a bundle, and a bundle makes a path to each floor.
    order = np.argsort(_keys(rays.spot, source, *(site.T + 1)))
    opens = changes(rays.spot[order], source[order], site[order])
    bundle, first = np.empty_like(order), order[opens]
    bundle[order] = np.cumsum(opens) - 1
    unscreened = np.add.reduceat(screens.unscreened.take(order, -1), np.flatnonzero(opens), -1)
    point = paths.point[:, rays.spot[first]]
    worth = (scene.sources.power[source[first]] / limit[point]).max(axis=-1) * (point >= 0)

    lost = np.zeros((point.size, 2, IN_SERIES, len(heights) + 1), np.float32)
    telling = (unscreened[0] * worth > _SLIGHT).take(bundle[edges.ray], axis=1)
    for place in np.unique(layer):
        floor, edge = np.nonzero(telling & (layer == place))
        for option, cell, loss in screens.losses(edges.take(edge), floor, heights):
            path = cell // len(rays) * len(first) + bundle[cell % len(rays)]
            lost[:, :, place, option] = group_sum(path, loss.T, point.size)

    heard = np.flatnonzero(point >= 0)
    ray, lost = first[heard % len(first)], lost[heard]
    slight = lost[:, 0, :, -1] * worth.ravel()[heard, None] < _SLIGHT
    gain = unscreened.reshape(2, -1).T[heard, :, None, None] - lost * ~slight[:, None, :, None]
    return WallTransfers(
        point.ravel()[heard], source[ray], np.where(slight, -1, site[ray]), gain
    ).merged()


class _Screens:
    """What is heard along the rays without any new wall, and what one would take from it."""

    def __init__(self, paths: Paths) -> None:
        self._paths, scene = paths, paths.scene
        self._attenuation = METHODS[scene.settings.method].attenuate(paths)
        after = passed_after(paths, self._attenuation, screens_of(paths, pavements(scene, True)))
        heard, in_air = list(after.values())[-1], after.pop("dl_air", None)
        self.unscreened = paths.gain * heard[[0, -1]]
        air = 1 if in_air is None else in_air[0] / np.maximum(list(after.values())[-1][0], 1e-30)
        self._in_air = (paths.gain * air).ravel()
        porous = scene.sources.porous[paths.rays.source]
        self._porous = np.stack([porous, ~porous])

    def losses(
        self, edges: Edges, floor: np.ndarray, heights: np.ndarray
    ) -> Iterator[tuple[int, np.ndarray, np.ndarray]]:
        """For each option: cells of [floor, ray], and their loss of gain with either pavement.

        Each edge is met on the way to one `floor`. The highest wall comes first, because a lower
        one can take nothing where that does not.
        """
        paths, count = self._paths, len(self._paths.rays)
        cell = floor * count + edges.ray
        for option in range(len(heights), 0, -1):
            height = np.float32(heights[option - 1])
            weight = np.full_like(edges.weight, wall_weight(height))
            edges = replace(edges, top=edges.bottom + height, weight=weight)
            ear = paths.ear.ravel().take(cell)
            screening = np.flatnonzero(_detour(edges, ear, ear) > _CLEAR_OVER)
            if not len(screening):
                return
            edges, cell = edges.take(screening), cell[screening]
            cells, own = cell[changes(cell)], run_numbers(cell)
            lanes = paths.lane_gain.reshape(len(paths.lane_gain), 1, -1).take(cells, axis=-1)
            porous = self._porous[:, cells % count]
            caps = passed_over(paths.ear.take(cells)[None], replace(edges, ray=own), porous, lanes)
            loss = np.empty((2, len(cells)), np.float32)
            for pavement, cap in enumerate(caps):  # type: ignore[arg-type]
                whole = np.ones_like(paths.ear)
                whole.put(cells, cap)
                behind = self._attenuation.passed(whole).take(cells) * self._in_air[cells]
                loss[pavement] = np.maximum(self.unscreened[pavement].take(cells) - behind, 0)
            yield option, cells, loss
            takes = np.flatnonzero(loss.any(axis=0)[own])
            edges, cell = edges.take(takes), cell[takes]


def _keys(*columns: np.ndarray) -> np.ndarray:
    """One integer that rises as the rows do."""
    key = np.zeros(len(columns[0]), np.int64)
    for column in columns:
        size = int(column.max(initial=0)) + 1
        if int(key.max(initial=0)) * size > 1 << 62:
            key = np.unique(key, return_inverse=True)[1]
        key = key * size + column
    return key


def _detour(edges: Edges, lowest: np.ndarray, highest: np.ndarray) -> np.ndarray:
    """The most that an edge forces on the way to ears between these heights."""
    to_source, top = np.maximum(edges.to_source[:, 0], edges.to_source[:, -1]), edges.top
    to_source = np.stack([to_source, np.minimum(edges.to_source[:, 0], edges.to_source[:, -1])])
    over = detour(to_source, edges.source - top, edges.to_place, lowest - top, edges.along)
    over = np.maximum(*over)
    # Sound passes under a wall on a deck as well.
    hung = edges.take(rows := np.flatnonzero(edges.open_below > 0.99))
    rises = hung.bottom - hung.source, hung.bottom - highest[rows]
    under = detour(to_source[:, rows], rises[0], hung.to_place, rises[1], hung.along)
    over[rows] = np.minimum(over[rows], np.maximum(*under))
    return over


def _in_series(
    paths: Paths, edges: Edges, site: np.ndarray, highest: float
) -> tuple[Edges, np.ndarray, np.ndarray]:
    """The edges that can matter, their sites, and each site's rank on its ray."""
    edges = replace(edges, top=edges.bottom + np.float32(highest))
    over = _detour(edges, paths.ear[0, edges.ray], paths.ear[-1, edges.ray])
    rows = np.flatnonzero(over > _CLEAR_OVER)
    rows = rows[np.argsort(_keys(edges.ray[rows], site[rows]))]
    pair = run_numbers(edges.ray[rows], site[rows])
    ray = edges.ray[rows][changes(pair)]
    most = group_reduce(np.maximum, pair, over[rows], len(ray), 0)
    rank = np.empty(len(ray), dtype=int)
    strongest_first = np.argsort(ray - np.tanh(most / 10) / 3)
    rank[strongest_first] = expand(np.bincount(ray))[1]
    kept = rank[pair] < IN_SERIES
    return edges.take(rows[kept]), site[rows[kept]], rank[pair][kept]
