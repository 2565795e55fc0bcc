"""The census households of Shibuya's towns, shared out, beside the census of their 丁目."""

from __future__ import annotations

from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from menteki.cli.layers import read_layer
from menteki.inputs.sources.geopackage import read_rows
from menteki.inputs.sources.rows import frame_of
from menteki.library.preparation.buildings import prepare_buildings

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"
_TOWN_DIGITS = 9  # of KEY_CODE; two more name the 丁目


def chome() -> pd.DataFrame:
    """Each 丁目 of the towns that have several and lie within the buildings: its `town`, its
    `census` households, and a column of weights for each way of sharing."""
    rows = read_rows(DATA / "shibuya.gpkg", "buildings", ["fid", "bldg_id", "height"], None)
    buildings = frame_of(rows, "EPSG:6677")
    areas = read_layer(DATA / "shibuya_survey.gpkg", None, "households").to_crs(buildings.crs)
    parts = areas.dissolve("KEY_CODE", {"SETAI": "max"}).reset_index()
    parts["town"] = parts["KEY_CODE"].str[:_TOWN_DIGITS]
    towns = parts.dissolve("town", {"SETAI": "sum", "KEY_CODE": "count"})
    extent = shapely.box(*buildings.total_bounds)
    tested = towns.index[(towns["KEY_CODE"] > 1) & towns.within(extent)]

    shared = prepare_buildings(buildings, households=towns[["SETAI", "geometry"]]).output
    floor = shared.area * shared["floors"].astype(float)
    weights = gpd.GeoDataFrame(
        {
            "Menteki": shared["dwellings"].astype(float),
            "The same for every building": 1.0,
            "By floor area": floor,
            "guessed": prepare_buildings(buildings).output["dwellings"].astype(float),
        },
        geometry=shared.centroid,
    )
    parts = parts[parts["town"].isin(tested)]
    sums = weights.sjoin(parts[["geometry"]]).drop(columns="geometry").groupby("index_right").sum()
    return sums.reindex(parts.index, fill_value=0).assign(town=parts["town"], census=parts["SETAI"])


def misplaced(table: pd.DataFrame) -> pd.Series:
    """For each way of sharing, the percentage of households that end up in another 丁目."""
    weights = table.drop(columns=["town", "census", "guessed"])
    towns = table.groupby("town").transform("sum")
    shares = (weights / towns[weights.columns]).mul(towns["census"], axis=0)
    shares["Menteki"] = table["Menteki"]  # as it is, so that a household that is lost counts
    return 100 * shares.sub(table["census"], axis=0).abs().sum() / 2 / table["census"].sum()


def markdown(figures: Path) -> str:
    if not (DATA / "shibuya_survey.gpkg").is_file():
        return ""
    table = chome()
    census = table["census"].sum()
    errors = 100 * np.abs(table["Menteki"] / table["census"] - 1)
    lines = [
        "## Households",
        "",
        f"In and around Shibuya, {table['town'].nunique()} towns (町) of several 丁目 lie wholly "
        f"within our PLATEAU buildings, which have heights but no uses. The 2015 census counts "
        f"{census:,.0f} households in their {len(table)} 丁目. Without `HOUSEHOLDS`, Menteki finds "
        f"{100 * table['guessed'].sum() / census:.0f} % as many dwellings.",
        "",
        "We gave it only each town's total, and added up its shares by 丁目. Misplaced are the "
        "households that would have to move to another 丁目 to match the census.",
        "",
        "| Sharing | Misplaced (%) |",
        "| --- | --- |",
        *(f"| {name} | {value:.1f} |" for name, value in misplaced(table).items()),
        "",
        f"A 丁目's own count is off by {errors.median():.0f} % in the median, and by over "
        f"{errors.quantile(0.9):.0f} % in one of ten. The weight of a building of unknown use was "
        "chosen with these data in view, so this is no independent test. It says nothing about "
        "single buildings, for which no counts are published.",
    ]
    return "\n".join(lines) + "\n"
