"""What a facade study found."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import pandas as pd
import shapely

from ..town.scene import Scene
from .cells import OPEN


@dataclass(frozen=True)
class StudiedBuilding:
    bldg_id: Any
    footprint: shapely.Geometry  # in the scene's metric CRS
    height: float  # m
    scene: Scene  # whose buildings are its neighbours
    cells: pd.DataFrame  # those of `Facades.cells`, with the fields of `with_need` where OPEN

    @property
    def points(self) -> pd.DataFrame:
        return self.cells[self.cells["state"] == OPEN]


def worst_by(points: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """For each group, the highest of each level and of `need`, and that need's `window`."""
    highest = [name for name in points if name.startswith(("laeq_", "rail_", "total_", "need"))]
    neediest = points.sort_values("need", na_position="first").drop_duplicates(keys, keep="last")
    return points.groupby(keys)[highest].max().join(neediest.set_index(keys)["window"])
