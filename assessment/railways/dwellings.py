"""The dwellings beside railways, against the guide values. The roads' are counted apart."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.runner import Runner
from ..dwellings.receivers import propagate_to_dwellings
from ..geometry.arrays import best_rows, group_max, group_sum
from ..limits import exceeds
from .kinds import CONVENTIONAL, NEW_LINE_GUIDE, RAIL_FIELDS, SHINKANSEN, SHINKANSEN_PEAK
from .levels import Railways, combined

OVER = ("over_d", "over_n", "over_max")  # the guide values, in the order of RAIL_FIELDS


@dataclass(frozen=True)
class RailDwellings:
    """`receivers` has a point for each building, floor and band within the depth of a railway,
    at the loudest wall that faces one. A guide value that does not apply there is null."""

    receivers: gpd.GeoDataFrame

    @property
    def summary(self) -> pd.DataFrame:
        """Dwellings for each `railway`, and last for all: over each guide value, and `over` any."""
        found, rows = self.receivers, []
        for names, own in [*found.groupby(["railway", "kind"]), ((None, None), found)]:
            over = (own["dwellings"] * own[name].astype("Int64") for name in (*OVER, "over"))
            rows.append([*names, own["dwellings"].sum(), *(one.sum(min_count=1) for one in over)])
        counts = dict.fromkeys(("dwellings", *OVER, "over"), "Int64")
        return pd.DataFrame(rows, columns=["railway", "kind", *counts], dtype=object).astype(counts)

    @property
    def numbers(self) -> dict[str, float | None]:
        dwellings, over = self.receivers["dwellings"], self.receivers["over"].fillna(False)
        return {"rail_dwellings": int(dwellings.sum()), "rail_over": int(dwellings[over].sum())}


def dwellings_beside(railways: Railways, crs: Any, runner: Runner) -> RailDwellings:
    """The receivers come in `crs`."""
    scene, buildings = railways.scene, railways.buildings
    bare = replace(scene, settings=replace(scene.settings, method="none"))  # only for its places
    candidates = propagate_to_dwellings(bare, runner.stage(0, 0.2), repaving=False)
    points, count = candidates.points, len(candidates.points)
    found = railways.passes_at(points, runner.stage(0.2, 1))
    energy = (found["day"] + found["night"]).to_numpy(float)
    loudness = group_sum(found["point"].to_numpy(int), energy, count)

    # Each home takes the loudest of its places, and there the loudest track that it lies beside.
    near = found[found["beside"].to_numpy(bool) & (energy > 0)]
    point = near["point"].to_numpy(int)
    home = candidates.receiver[point]
    best = best_rows(home, -loudness[point], -(near["day"] + near["night"]).to_numpy(float))
    best = best[np.argsort(candidates.homes.building[home[best]], kind="stable")]
    lead, homes, at = near.iloc[best], candidates.homes.take(home[best]), point[best]

    def loudest(kind: str) -> np.ndarray:
        """[receiver, RAIL_FIELDS]: of this kind alone; NaN unless the home lies beside one."""
        levels = np.nan_to_num(combined(found[found["kind"] == kind], count))
        own = (near["kind"] == kind).to_numpy()
        most = group_max(home[own], levels[point[own]].T, len(candidates.homes), 0.0).T
        return np.where(most > 0, most, np.nan)[home[best]]

    area_type = buildings["area_type"].to_numpy(object)[homes.building]
    peak_guide = np.where(area_type == "C", SHINKANSEN_PEAK["II"], SHINKANSEN_PEAK["I"])
    means, peak = loudest(CONVENTIONAL)[:, :2], loudest(SHINKANSEN)[:, 2]
    rounded, unjudged = scene.settings.round, np.isnan(means).all(axis=1)
    over = [
        *exceeds(means, np.array(NEW_LINE_GUIDE), rounded).T,
        exceeds(peak, peak_guide, rounded),
    ]
    unknown = [unjudged, unjudged, np.isnan(peak)]
    columns = {
        "bldg_id": buildings["bldg_id"].array[homes.building],
        "railway": scene.network.sections[lead["section"].to_numpy(int)],
        "kind": lead["kind"].to_numpy(object),
        "floor": homes.floor + 1,
        "height": points.height[at],
        "dwellings": homes.dwellings,
        "dist": lead["dist"].to_numpy(float),
        "area_type": area_type,
        **dict(zip(RAIL_FIELDS, combined(found, count)[at].T)),
        "limit_max": pd.arrays.IntegerArray(peak_guide, np.isnan(peak)),
        **{name: pd.arrays.BooleanArray(*pair) for name, *pair in zip(OVER, over, unknown)},
        "over": pd.arrays.BooleanArray(np.any(over, axis=0), np.all(unknown, axis=0)),
    }
    geometry = gpd.GeoSeries(shapely.points(points.xy[at]), crs=buildings.crs).to_crs(crs)
    return RailDwellings(gpd.GeoDataFrame(columns, geometry=geometry))
