"""How the calibration and the interval grow with the number of measuring sites."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from .processes import algorithm, cost_of

SITES, YEARS = (500, 2000), range(2021, 2026)
_BLOCK = 400.0  # m


def street_grid(sites: int) -> dict[str, gpd.GeoDataFrame]:
    """Sections from junction to junction, each with a house and a site that hears the next ones."""
    random, side = np.random.default_rng(0), int(np.ceil(np.sqrt(sites / 2)))
    corner, northward = divmod(np.arange(sites), 2)
    start, along = _BLOCK * np.column_stack(divmod(corner, side)), np.eye(2)[northward]
    site = start + along * random.uniform(60, _BLOCK - 60, (sites, 1)) + 6 * along[:, ::-1]
    house, volume = site + 15 * along[:, ::-1], random.uniform(500, 2500, sites)

    def layer(shapes: np.ndarray, **columns: object) -> gpd.GeoDataFrame:
        return gpd.GeoDataFrame(geometry=shapes, crs=6677).assign(**columns)

    names = [f"S{number}" for number in range(sites)]
    traffic = {
        "light_d": volume,
        "heavy_d": volume / 10,
        "light_n": volume / 4,
        "heavy_n": volume / 30,
    }
    lines = shapely.linestrings(np.stack([start, start + _BLOCK * along], axis=1))
    level = 38 + 10 * np.log10(volume) + random.normal(0, 3, sites)
    years = [
        layer(shapely.points(site), section=names, site=names, year=year, laeq_d=day, laeq_n=night)
        for year in YEARS
        for day, night in [level + random.normal([[0], [-4]], 0.6, (2, sites))]
    ]
    return {
        "roads": layer(lines, section=names, speed_d=50, lanes=2, width=12, **traffic),
        "buildings": layer(shapely.box(*(house - 5).T, *(house + 5).T)),
        "measurements": pd.concat(years, ignore_index=True),
    }


def measure() -> Iterator[tuple[str, str, str]]:
    for sites in SITES:
        with tempfile.TemporaryDirectory() as name:
            town, output = Path(name) / "town.gpkg", Path(name) / "out.gpkg"
            for layer, table in street_grid(sites).items():
                table.to_file(town, layer=layer)
            given = {"MEASUREMENTS": f"{town}|layername=measurements"}
            for job, more in (("calibrate", {}), ("assess", {"CALIBRATE": "true"})):
                cost = cost_of(*algorithm(job, town, output, **given, **more))
                what = f"`{job}`, {sites:,} sites of {len(YEARS)} years on a grid of streets"
                yield what, "In proportion", f"{cost.seconds:.0f} s, {cost.megabytes:.0f} MB"
