"""How sound reaches the points at stake, told apart by the wall sites that it crosses.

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
from ..propagation.attenuation import METHODS
from ..propagation.exposure import Points
from ..propagation.hearing import Hearing, passed_by_stage
from ..propagation.parts import in_parts
from ..propagation.rays import STRUCTURE
from ..propagation.screens.edges import Edges, passed_over
from ..propagation.screens.structures import wall_edges
from ..propagation.view import View, views_of
from ..town.scene import Scene
from ..town.walls import Walls, barrier_walls, wall_weight
from .wall_sites import WallSites

IN_SERIES = 3  # sites on one ray; those that screen least are left out
_TRACED_WITHIN = 150.0  # m from a site
_SCREENS_WITHIN = 400.0  # m from a point
_SLIGHT = 0.002  # of a limit's energy, or 0.01 dB: what a site must be able to take from a path
_CLEAR_OVER = -0.07  # m of path difference, below which an edge takes nothing


@dataclass(frozen=True)
class Paths(Columns):
    """Gains are energy for each unit of power. Pavements are the present one and the other."""

    point: np.ndarray
    source: np.ndarray
    site: np.ndarray  # [path, IN_SERIES]; −1 for none
    gain: np.ndarray  # [path, pavement, IN_SERIES, option of that site's wall]

    def merged(self) -> Paths:
        """One for each point, source and set of sites, sorted by point."""
        order = np.argsort(-self.site, axis=1, kind="stable")
        site = np.take_along_axis(self.site, order, axis=1)
        rows = np.argsort(_keys(self.point, self.source, *(site.T + 1)))
        first = np.flatnonzero(changes(self.point[rows], self.source[rows], site[rows]))
        gain = self.gain[rows[:, None, None], np.arange(2)[:, None], order[rows, None]]
        gain, rows = np.add.reduceat(gain, first) if len(first) else gain, rows[first]
        return Paths(self.point[rows], self.source[rows], site[rows], gain)


@dataclass(frozen=True)
class Listeners(Points):
    limit: np.ndarray  # energy, by day and by night


def open_paths(scene: Scene, hearing: Hearing, points: np.ndarray, options: int) -> Paths:
    """To these `points` of the hearing, as if they lay behind no site."""
    number = np.full(hearing.count, -1)
    number[points] = np.arange(len(points))
    row, source, gain = hearing.entries(scene.emission.porous)
    point = number[hearing.roads.point[row]]
    kept = np.flatnonzero(point >= 0)
    gains = np.column_stack([gain[kept], hearing.entries(~scene.emission.porous)[2][kept]])
    return _unscreened(point[kept], source[kept], gains, options)


def _unscreened(point: np.ndarray, source: np.ndarray, gains: np.ndarray, options: int) -> Paths:
    gain = np.broadcast_to(gains[..., None, None], (len(point), 2, IN_SERIES, options))
    return Paths(point, source, np.full((len(point), IN_SERIES), -1), gain)


def near_sites(sites: WallSites, xy: np.ndarray) -> np.ndarray:
    near = shapely.STRtree(shapely.points(xy)).query(sites.shape, "dwithin", _TRACED_WITHIN)[1]
    return np.bincount(near, minlength=len(xy)) > 0


def trace_paths(
    scene: Scene, sites: WallSites, heights: np.ndarray, points: Listeners, runner: Runner
) -> Paths:
    """`heights` are those of the options, without option 0."""
    # Each site is given a height of its own, so that the rays are cut where two of them meet.
    barriers = pd.DataFrame({"geometry": sites.shape, "foot_h": sites.foot, "planned": True})
    barriers["height"] = sites.foot + 1 + np.arange(len(sites))
    walls = Walls.concat([scene.walls, barrier_walls(barriers, scene.track, scene.terrain)])
    work = partial(_trace_part, standing=len(scene.walls), heights=heights)
    parts = in_parts(work, scene.with_walls(walls), points, points.xy, runner)
    return Paths.concat([replace(part, point=rows[part.point]) for rows, part in parts])


def _trace_part(part: tuple[Scene, Listeners], standing: int, heights: np.ndarray) -> Paths:
    scene, points = part
    nothing = _unscreened(*expand(np.zeros(0, int)), np.zeros((0, 2), np.float32), len(heights) + 1)
    reach = np.where(np.arange(len(scene.walls)) < standing, np.inf, _SCREENS_WITHIN)
    found = [_trace(one, standing, heights, points.limit) for one in views_of(scene, points, reach)]
    return Paths.concat([nothing, *found])


def _trace(whole: View, standing: int, heights: np.ndarray, limit: np.ndarray) -> Paths:
    """The first of the scene's walls are `standing`, and the others the sites."""
    (spot, wall), scene, rays = whole.walls, whole.scene, whole.rays
    view, sited = (
        replace(whole, walls=(spot[which], wall[which]))
        for which in (wall < standing, wall >= standing)
    )
    screens = _Screens(view)
    source = 2 * scene.track.emitter[rays.segment] + (rays.role == STRUCTURE)
    edges, crossed, layer = _in_series(view, *wall_edges(sited), heights.max())
    site = np.full((len(rays), IN_SERIES), -1)
    site[edges.ray, layer] = crossed

    # Rays that are alike make a bundle, and a bundle makes a path to each floor.
    order = np.argsort(_keys(rays.spot, source, *(site.T + 1)))
    opens = changes(rays.spot[order], source[order], site[order])
    bundle, first = np.empty_like(order), order[opens]
    bundle[order] = np.cumsum(opens) - 1
    unscreened = np.add.reduceat(screens.unscreened.take(order, -1), np.flatnonzero(opens), -1)
    point = view.point[:, rays.spot[first]]
    worth = (scene.emission.source_power[source[first]] / limit[point]).max(axis=-1) * (point >= 0)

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
    return Paths(point.ravel()[heard], source[ray], np.where(slight, -1, site[ray]), gain).merged()


class _Screens:
    """What is heard along a view's rays without any new wall, and what one would take from it."""

    def __init__(self, view: View) -> None:
        self._view, scene = view, view.scene
        self._attenuation = METHODS[scene.settings.method].attenuate(view)
        stages, repaved = passed_by_stage(view, self._attenuation, repaving=True)
        self.unscreened = view.gain * np.stack(
            [stages[-1], stages[-1] if repaved is None else repaved]
        )
        self._in_air = (view.gain * stages[-1] / np.maximum(stages[-2], 1e-30)).ravel()
        porous = scene.emission.porous[scene.track.emitter[view.rays.segment]]
        self._porous = np.stack([porous, ~porous])

    def losses(
        self, edges: Edges, floor: np.ndarray, heights: np.ndarray
    ) -> Iterator[tuple[int, np.ndarray, np.ndarray]]:
        """For each option: cells of [floor, ray], and their loss of gain with either pavement.

        Each edge is met on the way to one `floor`. The highest wall comes first, because a lower
        one can take nothing where that does not.
        """
        view, count = self._view, len(self._view.rays)
        cell = floor * count + edges.ray
        for option in range(len(heights), 0, -1):
            height = np.float32(heights[option - 1])
            weight = np.full_like(edges.weight, wall_weight(height))
            edges = replace(edges, top=edges.bottom + height, weight=weight)
            ear = view.ear.ravel().take(cell)
            screening = np.flatnonzero(_detour(edges, ear, ear) > _CLEAR_OVER)
            if not len(screening):
                return
            edges, cell = edges.take(screening), cell[screening]
            cells, own = cell[changes(cell)], run_numbers(cell)
            flat = _Cells(view, cells)
            caps = passed_over(flat, replace(edges, ray=own), self._porous[:, cells % count])  # type: ignore[arg-type]
            loss = np.empty((2, len(cells)), np.float32)
            for pavement, cap in enumerate(caps):  # type: ignore[arg-type]
                whole = np.ones_like(view.ear)
                whole.put(cells, cap)
                behind = self._attenuation.passed(whole).take(cells) * self._in_air[cells]
                loss[pavement] = np.maximum(self.unscreened[pavement].take(cells) - behind, 0)
            yield option, cells, loss
            takes = np.flatnonzero(loss.any(axis=0)[own])
            edges, cell = edges.take(takes), cell[takes]


class _Cells:
    """Some cells of [floor, ray], as a view of one floor with as much as diffraction needs."""

    def __init__(self, view: View, cells: np.ndarray) -> None:
        self.ear = view.ear.take(cells)[None]
        self.lane_gain = view.lane_gain.reshape(len(view.lane_gain), 1, -1).take(cells, axis=-1)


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
    view: View, edges: Edges, site: np.ndarray, highest: float
) -> tuple[Edges, np.ndarray, np.ndarray]:
    """The edges that can matter, their sites, and each site's rank on its ray."""
    edges = replace(edges, top=edges.bottom + np.float32(highest))
    over = _detour(edges, view.ear[0, edges.ray], view.ear[-1, edges.ray])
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
