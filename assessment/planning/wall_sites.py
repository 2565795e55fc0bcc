"""Where a wall can stand: along each side of each block, with every junction left open."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..geometry.arrays import Columns, best_rows, changes, group_sum, run_numbers, split_by
from ..geometry.plane import dot, segment_lines, segments_of, unit
from ..roads.stations import PARALLEL
from ..roads.track import Track
from ..town.plots import look_up
from ..town.scene import Scene
from ..town.walls import WALL_INSET

_SHORTEST = 5.0  # m of wall between two openings
_CLEAR = 2.0  # m left open on either side of a road that joins
_STOPS_SHORT = 2.5  # m by which a line that joins may end before the wall
_GRAZES = 0.3  # m by which a wall may stand on the surface of a road alongside
_LANE_HALF_WIDTH = 2.0  # m, of a line that is not heard
_PASSES = 3.0  # m between levels, from which one road passes over or under the other


@dataclass(frozen=True)
class WallSites(Columns):
    shape: np.ndarray  # lines
    line: np.ndarray  # of the road table: the one that it lines furthest
    foot: np.ndarray  # above the ground: on a deck or an embankment


@dataclass(frozen=True)
class _Surfaces(Columns):
    """Straight pieces of road, across which no wall may be built."""

    start: np.ndarray
    end: np.ndarray
    half_width: np.ndarray
    level: np.ndarray
    road: np.ndarray  # −1 for one that is not heard


def wall_sites(scene: Scene, wanted: np.ndarray, side_streets: np.ndarray) -> WallSites:
    """Along the `wanted` lines of the road table. `side_streets` are lines that are not heard."""
    kerbs, offset = scene.land.kerbs, scene.land.right_offset
    track = scene.track.cut(kerbs.place[changes(kerbs.block)] % offset)
    right, segment = np.nonzero((track.open_side & wanted[track.line, None]).T)
    if not len(segment):
        return WallSites(np.zeros(0, object), np.zeros(0, int), np.zeros(0))
    lined = track.take(segment)
    start, length = lined.shifted((_edge(lined) - WALL_INSET) * (1 - 2 * right))
    end = start + lined.direction * length[:, None]
    block = kerbs.block[look_up(kerbs.place, lined.measure + lined.length / 2 + right * offset)]
    roads = scene.network.roads
    road_class = np.unique(roads["road_class"].to_numpy(str), return_inverse=True)[1]
    level = np.maximum(roads["road_h"].to_numpy(float), 0) + 0.01 * (
        roads["structure"] == "viaduct"
    )
    keys = np.column_stack([block, road_class[lined.line], level.to_numpy()[lined.line]])
    site = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    run = run_numbers(site, right, lined.road, segment - np.arange(len(segment)))

    corners = np.stack([start, end], axis=1).reshape(-1, 2)
    runs = shapely.simplify(shapely.linestrings(corners, indices=np.repeat(run, 2)), 0.002)
    piece, opening = _openings(lined, start, end, _surfaces(scene.track, side_streets))
    for rows in split_by(run[piece]):
        own = run[piece[rows[0]]]
        runs[own] = shapely.difference(runs[own], shapely.union_all(opening[rows]))
    if scene.area is not None:
        with np.errstate(all="ignore"):  # see `plane.intersection`
            runs = shapely.intersection(runs, scene.area)
    parts, own = shapely.get_parts(runs, return_index=True)
    long = shapely.length(parts) >= _SHORTEST
    kept, number = np.unique(site[changes(run)][own[long]], return_inverse=True)
    order = np.argsort(number, kind="stable")
    shape = shapely.multilinestrings(parts[long][order], indices=number[order]) if len(kept) else []
    foot = group_sum(site, np.maximum(lined.height, 0) * length, site.max() + 1)
    return WallSites(
        shape=np.asarray(shape, dtype=object),
        line=lined.line[best_rows(site, -length)][kept],
        foot=(foot / np.bincount(site, length))[kept].round(2),
    )


def _edge(track: Track) -> np.ndarray:
    """On the crest of a cutting, and else at the edge of the paving."""
    return np.where(track.height < 0, track.half_width, track.paved)


def _surfaces(track: Track, side_streets: np.ndarray) -> _Surfaces:
    start, end, _ = segments_of(shapely.get_parts(side_streets))
    none = np.zeros(len(start))
    return _Surfaces.concat(
        [
            _Surfaces(track.start, track.end, _edge(track), track.height.clip(0), track.road),
            _Surfaces(start, end, none + _LANE_HALF_WIDTH, none, none.astype(int) - 1),
        ]
    )


def _openings(
    lined: Track, start: np.ndarray, end: np.ndarray, surfaces: _Surfaces
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of a piece of wall and a polygon that it must keep out of."""
    pieces = shapely.STRtree(segment_lines(start, end))
    reach = surfaces.half_width + _CLEAR + _STOPS_SHORT
    other, piece = pieces.query(segment_lines(surfaces.start, surfaces.end), "dwithin", reach)
    met = surfaces.take(other)
    heading = unit(met.end - met.start)
    joins = np.abs(dot(heading, lined.direction[piece])) < PARALLEL
    joins &= met.road != lined.road[piece]
    beyond = heading * (_STOPS_SHORT * joins)[:, None]
    opening = shapely.buffer(
        segment_lines(met.start - beyond, met.end + beyond),
        met.half_width + np.where(joins, _CLEAR, -_GRAZES),
        cap_style="flat",
    )
    # A line that is not heard may be a footway along the wall, so it counts only where it crosses.
    blocks = joins | (met.road >= 0) | shapely.crosses(pieces.geometries[piece], _lines(met))
    blocks &= np.abs(met.level - lined.height[piece].clip(0)) < _PASSES
    blocks &= shapely.intersects(opening, pieces.geometries[piece])
    return piece[blocks], opening[blocks]


def _lines(surfaces: _Surfaces) -> np.ndarray:
    return segment_lines(surfaces.start, surfaces.end)
