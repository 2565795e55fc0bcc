"""Buildings that did not change keep last year's dwellings while the census is the same."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from .given import Layers
from .layers.occupants import GUESSED
from .layers.overlaps import shared_part

_SAME_OUTLINE = 0.7  # of the larger footprint, once their centres are put together
_KEPT = ("dwellings", "people", "basis", "estimated")


def with_earlier_counts(
    buildings: pd.DataFrame,
    footprints: np.ndarray,
    shares: pd.DataFrame | None,
    layers: Layers,
    crs: CRS,
) -> tuple[pd.DataFrame, np.ndarray]:
    """The table of `with_occupants` with what `layers.earlier_buildings` keep, and who kept it.

    Adds `rule`, which says what derived each building's dwellings; it is empty if they are given.
    """
    census = "none" if shares is None else shares["census"].fillna("none").to_numpy(object)
    rule = f"{layers.dwelling_area:g} m2, schools {layers.schools:d}, census " + census
    derived = ~buildings["given"].to_numpy() & buildings["walls"].to_numpy()
    buildings = buildings.assign(rule=np.where(derived, rule, ""))
    kept = np.zeros(len(buildings), dtype=bool)
    if (earlier := layers.earlier_buildings) is None:
        return buildings, kept
    new, old = _same_footprints(footprints, np.asarray(earlier.geometry.to_crs(crs)))
    same = derived[new]
    for name in ("rule", "kind", "floors"):
        same &= buildings[name].to_numpy(object)[new] == earlier[name].to_numpy(object)[old]
    stated = buildings["residents"].to_numpy(float)[new]
    same &= np.isnan(stated) | (stated == earlier["people"].to_numpy(float, na_value=np.nan)[old])
    new, old = new[same], old[same]
    kept[new] = buildings["dwellings"].to_numpy()[new] != earlier["dwellings"].to_numpy()[old]
    for name in _KEPT:
        values = buildings[name].to_numpy(copy=True)
        values[new] = earlier[name].to_numpy(values.dtype)[old]
        buildings[name] = values
    buildings["use_unknown"] &= buildings["basis"] == GUESSED
    return buildings, kept


def counted(buildings: pd.DataFrame, footprints: np.ndarray, crs: CRS) -> gpd.GeoDataFrame:
    """What next year's `earlier_buildings` are: those with derived dwellings or a correction."""
    wanted = ((buildings["rule"] != "") | buildings["corrected"]).to_numpy(bool)
    table = buildings.loc[wanted, [*_KEPT, "rule", "kind", "floors", "corrected"]]
    geometry = gpd.array.GeometryArray(footprints[wanted], crs)
    return gpd.GeoDataFrame(table.reset_index(drop=True), geometry=geometry)


def _same_footprints(now: np.ndarray, before: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Positions of the pairs that are one building, though its outline was drawn anew."""
    centres = [shapely.centroid(shapes) for shapes in (now, before)]
    (new, old), away = shapely.STRtree(centres[1]).query_nearest(
        centres[0], return_distance=True, all_matches=False
    )
    near = away <= np.maximum(np.sqrt(shapely.area(now[new])) / 4, 2)
    order = np.flatnonzero(near)[np.argsort(away[near], kind="stable")]
    order = order[np.unique(old[order], return_index=True)[1]]
    new, old = new[order], old[order]
    same = shapely.equals_exact(now[new], before[old], 0.01)
    redrawn = now[new[~same]].copy()
    xy, owner = shapely.get_coordinates(redrawn, return_index=True)
    here, there = (shapely.get_coordinates(c[r[~same]]) for c, r in zip(centres, (new, old)))
    redrawn = shapely.set_coordinates(redrawn, xy + (there - here)[owner])
    same[~same] = shared_part(redrawn, before[old[~same]]) >= _SAME_OUTLINE
    return new[same], old[same]
