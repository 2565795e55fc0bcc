"""The results that a year hands on to the next, as plain tables."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ..assess import Assessment
from ..settings import PERIODS
from ..town.area import land_in_area
from ..town.bands import bands_along
from ..uncertainty.basis import LEVEL_BASES, level_basis

# Columns of the receivers that are not output fields.
BUILDING, DWELLING_BASIS = "_building", "_basis"
LEVEL_BASIS = [f"_basis_{period}" for period in PERIODS]
_PER_YEAR = 10**9  # a building's number is its year of assessment, then its row in the input


@dataclass(frozen=True)
class Results:
    """`as_of` is the year in which a row was calculated."""

    receivers: gpd.GeoDataFrame
    assessed: gpd.GeoDataFrame  # indexed by the receivers' BUILDING
    blocks: gpd.GeoDataFrame
    summary: pd.DataFrame
    sections: gpd.GeoDataFrame  # section, as_of, action, former, road_class, length and the line
    # For each section its rows of the documents, as `printed`, and as `draws` of the interval the
    # dwellings that meet both limits: float32 [near and far, draw], or None without an interval.
    details: pd.DataFrame

    @property
    def tables(self) -> dict[str, pd.DataFrame]:
        return {one.name: getattr(self, one.name) for one in fields(self)}

    def to_crs(self, crs: Any) -> Results:
        layers = {k: v for k, v in self.tables.items() if getattr(v, "crs", crs) != crs}
        return replace(self, **{name: layer.to_crs(crs) for name, layer in layers.items()})


def results_of(
    found: Assessment, year: int, sections: gpd.GeoDataFrame, printed: Mapping[str, str]
) -> Results:
    """As if every section were assessed anew, but with the blocks of only those that are."""
    scene, first = found.scene, year * _PER_YEAR
    emitter = scene.track.emitter[found.judged["segment"]]
    bases = np.array(list(LEVEL_BASES), object)[level_basis(scene)[emitter]]
    own = {
        BUILDING: first + found.input_row.astype(np.int64),
        DWELLING_BASIS: found.buildings["basis"].to_numpy(object)[found.judged["building"]],
        **dict(zip(LEVEL_BASIS, bases.T)),
    }
    names, draws = scene.network.sections[found.listed], None
    if found.interval:
        met = found.interval.met.reshape(len(scene.network.sections), -1)[found.listed]
        draws = [row.astype("<f4").tobytes() for row in met]
    details = {"section": names, "printed": [printed[name] for name in names], "draws": draws}
    assessed = found.assessed.set_axis(first + found.worst.index.astype(np.int64))
    if assessed.geometry.name != "geometry":
        assessed = assessed.drop(columns="geometry", errors="ignore").rename_geometry("geometry")
    return Results(
        found.receivers.assign(as_of=year, **own),
        assessed.drop(columns="fid", errors="ignore").assign(as_of=year),
        _blocks(found, sections["section"][sections["as_of"] == year]).assign(as_of=year),
        found.summary.assign(as_of=year),
        sections,
        pd.DataFrame(details, dtype=object),
    )


def _blocks(found: Assessment, names: pd.Series) -> gpd.GeoDataFrame:
    scene, land = found.scene, found.scene.land
    wanted = pd.Index(scene.network.sections).isin(names)[land.blocks.section[land.kerbs.block]]
    table = land_in_area(bands_along(scene, land.kerbs.assessed & wanted, found.runner), scene.area)
    blocks = gpd.GeoDataFrame(table.reset_index(drop=True), crs=found.metric_crs)
    return blocks.to_crs(found.input_buildings.crs)


def output_fields(receivers: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    return receivers.drop(columns=[BUILDING, DWELLING_BASIS, *LEVEL_BASIS])


def joined(earlier: pd.DataFrame, later: pd.DataFrame) -> pd.DataFrame:
    """The rows of both, with the columns of both. A column that one lacks is null there.

    Layers must be in one CRS.
    """
    if not (len(earlier) and len(later)):
        return earlier if len(earlier) else later
    columns = {}
    for name in dict.fromkeys([*later, *earlier]):
        parts = [frame[name] for frame in (earlier, later) if name in frame]
        if name == "geometry":  # pandas would refuse one CRS in two spellings
            columns[name] = gpd.array.GeometryArray(np.append(*map(np.asarray, parts)), later.crs)
            continue
        if len(parts) == 1:
            nothing = parts[0][:0].reindex(range(len(later if name in earlier else earlier)))
            parts = [parts[0], nothing] if name in earlier else [nothing, parts[0]]
        if parts[0].dtype != parts[1].dtype and not all(p.dtype.kind in "if" for p in parts):
            parts = [part.astype(object) for part in parts]
        columns[name] = pd.concat(parts, ignore_index=True)
    frame = pd.DataFrame(columns).set_axis(earlier.index.append(later.index))
    return gpd.GeoDataFrame(frame, crs=later.crs) if hasattr(later, "crs") else frame
