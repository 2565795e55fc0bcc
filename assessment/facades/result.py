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
    scene: Scene
    row: int  # of the scene's buildings
    cells: pd.DataFrame  # those of `Facades.cells` with `bldg_id`, and where OPEN with levels

    @property
    def bldg_id(self) -> Any:
        return self.cells["bldg_id"].iloc[0]

    @property
    def footprint(self) -> shapely.Geometry:
        return self.scene.buildings.footprint[self.row]

    @property
    def height(self) -> float:
        return float(self.scene.buildings.height[self.row])

    @property
    def points(self) -> pd.DataFrame:
        return self.cells[self.cells["state"] == OPEN]


def worst_by(points: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """For each group, the highest of each level and of `need`, and that need's `window`."""
    highest = [name for name in points if name.startswith(("laeq_", "rail_", "total_", "need"))]
    neediest = points.sort_values("need", na_position="first").drop_duplicates(keys, keep="last")
    return points.groupby(keys)[highest].max().join(neediest.set_index(keys)["window"])
