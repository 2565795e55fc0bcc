"""The counts for each polygon of AREA, such as the municipalities of a prefecture."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ..limits import RESULTS
from .summary import count_by_section

_OFF_GRID = np.array([1e-4, 3e-4])  # m; a border drawn on a grid would run through the middle


@dataclass(frozen=True)
class Areas:
    """A row for each polygon, in the scene's CRS. Several may have one name."""

    name: np.ndarray
    shape: np.ndarray

    def holding(self, footprints: np.ndarray) -> np.ndarray:
        """For each footprint, the smallest polygon that holds its middle, or −1."""
        order = np.argsort(shapely.area(self.shape).round(2), kind="stable")
        rank, footprint = covering(self.shape[order], footprints)
        best = np.full(len(footprints), len(order))
        np.minimum.at(best, footprint, rank)
        return np.append(order, -1)[best]

    def counts(self, judged: pd.DataFrame, polygon: np.ndarray) -> pd.DataFrame:
        """Near, far and all for each name, from the `polygon` of each receiver.

        Dwellings in no polygon, which only a ledger carries, come last under a null name.
        """
        code, names = pd.factorize(self.name)
        names = np.array([*names, *[None] * bool((polygon < 0).any())], object)
        group = np.append(code, len(names) - 1)[polygon]
        proximal, result, dwellings = (
            judged[name].to_numpy() for name in ("proximal", "result", "dwellings")
        )
        groups = dict.fromkeys(map(str, range(len(names))), np.nan)
        table = count_by_section(group, proximal, result, dwellings, groups, np.nan)[:-3]
        table = table.assign(name=pd.Series(np.repeat(names, 3), dtype=object))
        return table[["name", "zone", "dwellings", *RESULTS, "rate"]]


def covering(shapes: np.ndarray, footprints: np.ndarray) -> np.ndarray:
    """Pairs of shape and footprint. One point decides, so that neighbours count a building once."""
    xy = shapely.get_coordinates(shapely.point_on_surface(footprints)) + _OFF_GRID
    return shapely.STRtree(shapely.points(xy)).query(shapes, "intersects")


def whole_areas(counts: pd.DataFrame | None) -> pd.DataFrame | None:
    """One row for each name, so that every column of counts adds up to the total."""
    if counts is None:
        return None
    return counts[counts["zone"] == "all"].drop(columns="zone").reset_index(drop=True)
