"""Thin screens: barriers, and the walls along road edges."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ..geometry.arrays import Columns, expand
from ..geometry.plane import segment_lines, segments_of
from ..roads.joining import STRAIGHTEN
from ..roads.network import Network

WALL_INSET = 0.01  # m inside the edge, so that a receiver on the edge is behind the wall


@dataclass(frozen=True)
class Walls(Columns):
    start: np.ndarray
    end: np.ndarray
    top: np.ndarray
    base: np.ndarray  # above 0 on a deck, which sound can pass under
    segment: np.ndarray  # of the road that it lines; −1 for a barrier


@dataclass(frozen=True)
class Screens:
    walls: Walls
    road: np.ndarray  # with `wall`: the walls within hearing range of each road; sorted
    wall: np.ndarray

    def count(self, roads: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.road, roads, "right") - np.searchsorted(self.road, roads)

    def of_roads(self, roads: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of position in `roads` and wall."""
        row, place = expand(self.count(roads))
        return row, self.wall[np.searchsorted(self.road, roads)[row] + place]


def find_screens(network: Network, barriers: pd.DataFrame | None, hearing_range: float) -> Screens:
    segments = network.segments
    segment, side = np.nonzero((segments.wall_height > 0)[:, None] & segments.open_side)
    lined = segments.take(segment)
    start, length = lined.shifted((lined.half_width - WALL_INSET) * (1 - 2 * side))
    end = start + lined.direction * length[:, None]
    walls = Walls(start, end, lined.height + lined.wall_height, lined.height, segment)
    if barriers is not None:
        lines, row = shapely.get_parts(np.asarray(barriers["geometry"]), return_index=True)
        start, end, line = segments_of(shapely.simplify(lines, STRAIGHTEN, preserve_topology=False))
        top = barriers["height"].to_numpy(float)[row[line]]
        standing = Walls(start, end, top, 0 * top, np.full(len(top), -1)).take(top > 0)
        walls = Walls.concat([walls, standing])

    index = shapely.STRtree(segment_lines(walls.start, walls.end))
    near, wall = index.query(segments.lines(), "dwithin", hearing_range + segments.half_width)
    pairs = np.unique(segments.road[near] * max(len(walls), 1) + wall)
    return Screens(walls, *np.divmod(pairs, max(len(walls), 1)))
