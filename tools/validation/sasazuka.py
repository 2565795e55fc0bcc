"""Levels among the buildings of Sasazuka, against those of an independent ray tracer."""

from __future__ import annotations

from functools import cache
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd

import menteki
from menteki.cli.layers import read_layer


@cache
def traced(data: Path) -> pd.DataFrame:
    """`clear`, `direct` and `reflected` are in dB against the level in the open."""
    return pd.read_csv(data / "reference" / "sasazuka_traced.csv")


@cache
def _levels(data: Path, method: str, reflections: bool) -> np.ndarray:
    roads, buildings = (read_layer(data / "sasazuka.gpkg", None, n) for n in ("roads", "buildings"))
    roads = roads[(roads["road_h"] == 0) & (roads["road_class"] != "expressway")]
    xy = gpd.points_from_xy(traced(data)["x"], traced(data)["y"])
    points = gpd.GeoDataFrame(geometry=xy, crs=roads.crs)
    found = menteki.levels(roads, buildings, points, method, reflections=reflections)
    return found.tables["output"]["laeq_d"].to_numpy(float)


def misses(data: Path, method: str, reflections: bool = False) -> np.ndarray:
    """Menteki less the tracer with its reflections, in dB at each point."""
    loss = _levels(data, method, reflections) - _levels(data, "none", False)
    return loss - traced(data)["reflected"].to_numpy()
