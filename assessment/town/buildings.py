"""Buildings as arrays."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely

from ...common.caching import cached
from ..geometry.arrays import Columns, changes, expand, group_max
from ..geometry.plane import difference
from ..geometry.terrain import Terrain
from ..settings import FLOOR_HEIGHT, RECEIVER_HEIGHT
from .obstacles.bodies import TOUCHING, Bodies
from .outlines import Outlines

_MOST_AT_ONCE = 100_000  # buildings, whose bodies and outlines take 3 kB each while they are made


@dataclass(frozen=True)
class Buildings(Columns):
    row: np.ndarray  # in the validated building table; rising
    footprint: np.ndarray
    height: np.ndarray
    top: np.ndarray  # above the sea
    floors: np.ndarray
    dwellings: np.ndarray
    absorb: np.ndarray  # the share of the energy that its walls absorb
    astride: np.ndarray  # a centre line runs through it

    @classmethod
    def from_table(cls, table: pd.DataFrame, terrain: Terrain | None = None) -> Buildings:
        footprint, height = np.asarray(table["geometry"], object), table["height"].to_numpy(float)
        ground = _ground_level(footprint, height, terrain) if terrain else 0
        return cls(
            row=np.arange(len(table)),
            footprint=footprint,
            height=height,
            top=ground + height,
            floors=table["floors"].to_numpy(int),
            dwellings=table["dwellings"].to_numpy(int),
            absorb=table["absorb"].to_numpy(float),
            astride=np.zeros(len(table), bool),
        )

    def crossed_by(self, lines: np.ndarray) -> Buildings:
        crossed = self.index.query(lines, "intersects")[1]
        return replace(self, astride=np.bincount(crossed, minlength=len(self)) > 0)

    @property
    def are_many(self) -> bool:
        """Whether their bodies are to be made for one district at a time."""
        return len(self) > _MOST_AT_ONCE

    def within(self, boxes: np.ndarray) -> Buildings:
        """Those that reach into these rectangles, with the whole of every row that they touch."""
        box, rows = self.index.query(boxes)
        own, outer = shapely.bounds(self.footprint[rows]), shapely.bounds(boxes)[box]
        gap = np.hstack([own[:, :2] - outer[:, :2], outer[:, 2:] - own[:, 2:]]).min(axis=1)
        rows, last = np.unique(rows), np.setdiff1d(rows, rows[gap > TOUCHING])
        while len(last):
            touched = self.index.query(self.footprint[last], "dwithin", TOUCHING)[1]
            last = np.setdiff1d(touched, rows)
            rows = np.union1d(rows, last)
        return self.take(rows)

    @cached
    def index(self) -> shapely.STRtree:
        return shapely.STRtree(self.footprint)

    @cached
    def bodies(self) -> Bodies:
        return Bodies(self.index, self.height, self.top, self.astride)

    @cached
    def separate_outlines(self) -> Outlines:
        return Outlines(self.without_overlaps())

    def without_overlaps(self) -> np.ndarray:
        """The footprints, each less what earlier ones cover, so that areas add up."""
        later, earlier = self.index.query(self.footprint, "intersects")
        once = later > earlier
        return subtract(self.footprint, later[once], self.footprint[earlier[once]])


def floor_receiver_height(floor: np.ndarray, ground_floor: np.ndarray | float) -> np.ndarray:
    """Metres above the ground at a wall, where the ground floor lies this far above that ground.

    Floors count from 0 and are level. Where a slope buries one, its receiver stands on the slope.
    """
    return (RECEIVER_HEIGHT + np.maximum(ground_floor + FLOOR_HEIGHT * floor, 0)).round(3)


def _ground_level(footprint: np.ndarray, height: np.ndarray, terrain: Terrain) -> np.ndarray:
    """The ground at each building's middle, or higher where the slope would bury its roof."""
    middle = terrain.height(shapely.get_coordinates(shapely.centroid(footprint)))
    corners, building = shapely.get_coordinates(footprint, return_index=True)
    highest = group_max(building, terrain.height(corners), len(footprint), -np.inf)
    return np.maximum(middle, highest - np.maximum(height - RECEIVER_HEIGHT, 0))


def subtract(shapes: np.ndarray, rows: np.ndarray, cutters: np.ndarray) -> np.ndarray:
    """A copy of `shapes` with each cutter taken from the shape in its row. `rows` is sorted."""
    shapes = shapes.copy()
    _, rank = expand(np.diff(np.flatnonzero(changes(rows)), append=len(rows)))
    for turn in range(rank.max(initial=-1) + 1):
        now = rank == turn
        shapes[rows[now]] = difference(shapes[rows[now]], cutters[now])
    return shapes
