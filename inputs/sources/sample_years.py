"""The sample town a year later: other traffic, new measurements, building works, corrections."""

from __future__ import annotations

from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from .sample import sample_survey, sample_town

_RESURVEYED = "0101"
_QUIETER = {"laeq_d": [2.9, 3.2], "laeq_n": [3.3, 3.1]}  # dB at its two sites
_REDRAWN = (0.15, -0.1)  # m by which the new map is off the old


class SecondYear(NamedTuple):
    roads: gpd.GeoDataFrame
    buildings: gpd.GeoDataFrame
    measurements: gpd.GeoDataFrame
    corrections: gpd.GeoDataFrame


def second_year() -> SecondYear:
    """The layers that change in fiscal 2026. The zoning and the census stay as they are.

    Section 0101 gets porous pavement and more traffic, and is measured again; the other sections
    are not due. Beside it a block of flats is demolished, and another replaces a shop. The map of
    buildings is a new edition, with other ids.
    """
    roads, buildings, _ = sample_town()
    first_year = int(roads["year"].max())
    due = roads["section"] == _RESURVEYED
    for name in ("light_d", "heavy_d", "light_n", "heavy_n"):
        roads[name] = np.where(due, (roads[name] * 1.1).round(), roads[name]).astype(int)
    roads.loc[due, ["pavement", "year"]] = ["porous", first_year + 1]

    measured = sample_survey().measurements.assign(year=first_year)
    again = measured[measured["section"] == _RESURVEYED].assign(year=first_year + 1)
    again = again.assign(**{name: (again[name] - by).round(1) for name, by in _QUIETER.items()})
    measurements = pd.concat([measured, again], ignore_index=True)

    beside = buildings[buildings.distance(shapely.union_all(np.asarray(roads.geometry[due]))) < 35]
    flats, shops, homes, houses = (
        beside.index[beside["use"] == use]
        for use in ("共同住宅", "商業施設", "店舗等併用住宅", "住宅")
    )
    corrections = _corrections(buildings, flats[1], homes[0], houses[0], houses[3])
    buildings.loc[shops[0], ["use", "dwellings", "floors", "height"]] = ["共同住宅", 10, 5, 16.0]
    buildings = buildings.drop(index=flats[0]).reset_index(drop=True)
    buildings["bldg_id"] = [f"N{number:04d}" for number in range(len(buildings), 0, -1)]
    return SecondYear(
        roads, buildings.set_geometry(buildings.translate(*_REDRAWN)), measurements, corrections
    )


def _corrections(
    buildings: gpd.GeoDataFrame, flats: int, office: int, gone: int, house: int
) -> gpd.GeoDataFrame:
    """From the rows of four buildings."""
    footprints = np.asarray(buildings.geometry)[[flats, office, gone, house]]
    points = shapely.point_on_surface(footprints)
    _, south, east, north = footprints[-1].bounds
    points[-1] = shapely.Point(east + 1, (2 * south + north) / 3)
    table = {
        "use": [None, "事務所", None, None],
        "dwellings": pd.array([12, None, None, None], "Int64"),
        "floors": pd.array([None] * 4, "Int64"),
        "height": np.nan,
        "area_type": pd.array([None] * 4, "string"),
        "remove": [False, False, True, False],
        "receiver": [False, False, False, True],
        "note": [
            "郵便受けで12戸を確認",
            "事務所に改装済み",
            "解体済み（現地確認）",
            "居室の窓は東面のみ",
        ],
        "bldg_area": shapely.area(footprints).round(),
    }
    return gpd.GeoDataFrame(table, geometry=points, crs=buildings.crs)
