"""Buildings as arrays."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ...common.caching import cached
from ..geometry.arrays import Columns, changes, expand
from ..geometry.plane import difference
from .outlines import Outlines


@dataclass(frozen=True)
class Buildings(Columns):
    row: np.ndarray  # in the validated building table; rising
    footprint: np.ndarray
    height: np.ndarray
    floors: np.ndarray
    dwellings: np.ndarray

    @classmethod
    def from_table(cls, table: pd.DataFrame) -> Buildings:
        return cls(
            row=np.arange(len(table)),
            footprint=np.asarray(table["geometry"], dtype=object),
            height=table["height"].to_numpy(float),
            floors=table["floors"].to_numpy(int),
            dwellings=table["dwellings"].to_numpy(int),
        )

    @cached
    def index(self) -> shapely.STRtree:
        return shapely.STRtree(self.footprint)

    @cached
    def outlines(self) -> Outlines:
        return Outlines(self.footprint)

    @cached
    def separate_outlines(self) -> Outlines:
        return Outlines(self.without_overlaps())

    def without_overlaps(self) -> np.ndarray:
        """The footprints, each less what earlier ones cover, so that areas add up."""
        later, earlier = self.index.query(self.footprint, "intersects")
        once = later > earlier
        return subtract(self.footprint, later[once], self.footprint[earlier[once]])


def subtract(shapes: np.ndarray, rows: np.ndarray, cutters: np.ndarray) -> np.ndarray:
    """A copy of `shapes` with each cutter taken from the shape in its row. `rows` is sorted."""
    shapes = shapes.copy()
    _, rank = expand(np.diff(np.flatnonzero(changes(rows)), append=len(rows)))
    for turn in range(rank.max(initial=-1) + 1):
        now = rank == turn
        shapes[rows[now]] = difference(shapes[rows[now]], cutters[now])
    return shapes
