"""One building's explanation and corrections, from an assessment that has been made."""

from __future__ import annotations

from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.errors import InputError
from ...common.messages import tr
from ...common.runner import Runner
from ...library.explaining.explain import explain_assessed
from ...library.mapping.corrected import with_corrections
from ...processing.styling.corrections import NAMES
from .outcomes import Assessed, Building, Place

_COLUMNS = {
    "use": "string",
    "dwellings": "Int64",
    "floors": "Int64",
    "height": "float64",
    "area_type": "string",
    "remove": "bool",
    "receiver": "bool",
    "note": "string",
    "bldg_area": "float64",
}
_REACH = 2.0  # m by which a click may miss a footprint


def building_at(found: Assessed, wkb: bytes) -> Building | None:
    """At a point in degrees."""
    buildings = found.result.buildings
    point = gpd.GeoSeries([shapely.from_wkb(wkb)], crs=4326).to_crs(buildings.crs).iloc[0]
    distance = shapely.distance(np.asarray(buildings.geometry), point)
    if not len(distance) or distance.min() > _REACH:
        return None
    own = buildings.iloc[[np.lexsort((buildings.area, distance))[0]]]
    inside = gpd.GeoDataFrame(geometry=own.representative_point())
    row = own.to_dict("records")[0]
    values = {name: row[name] for name in ("bldg_id", "dwellings", "floors", "height", "area_type")}
    values["bldg_area"] = round(row["geometry"].area, 1)
    place = Place(str(row["bldg_id"]), own.geometry.to_crs(4326).iloc[0].wkb)
    try:
        page = explain_assessed(found.result, points=inside).report()  # type: ignore[misc]
    except InputError as error:
        return Building(place, inside, values, None, str(error))
    return Building(place, inside, values, page)


def corrections_of(result: Any) -> gpd.GeoDataFrame:
    """As they were read, in the panel's own fields, whatever the user's layer calls them."""
    given, listed = result.study.layers.corrections, result.corrections
    if listed is None:
        return _typed(pd.DataFrame(), [], result.input_buildings.crs)
    own = given.loc[listed["feature"]]
    points = shapely.get_parts(np.asarray(given.geometry.loc[listed["feature"].unique()]))
    area = pd.to_numeric(own["bldg_area"], errors="coerce").array if "bldg_area" in own else np.nan
    return _typed(listed.assign(bldg_area=area), shapely.force_2d(points), given.crs)


def _typed(table: pd.DataFrame, points: Any, crs: Any) -> gpd.GeoDataFrame:
    table = table.reindex(columns=list(_COLUMNS)).reset_index(drop=True)
    table[["remove", "receiver"]] = table[["remove", "receiver"]].isin([True])
    return gpd.GeoDataFrame(table.astype(_COLUMNS), geometry=list(points), crs=crs)


def with_one_more(found: Assessed, building: Building, stated: dict[str, Any]) -> gpd.GeoDataFrame:
    """It comes last, so that it overrules earlier ones."""
    earlier = corrections_of(found.result)
    row = pd.DataFrame([{**stated, "bldg_area": building.values["bldg_area"]}])
    new = _typed(row, building.inside.geometry.to_crs(earlier.crs), earlier.crs)
    return pd.concat([earlier, new], ignore_index=True) if len(earlier) else new


def without(found: Assessed, number: int) -> gpd.GeoDataFrame:
    return corrections_of(found.result).drop(index=number).reset_index(drop=True)


def corrected(found: Assessed, corrections: gpd.GeoDataFrame, runner: Runner) -> Assessed:
    """Without the interval, which would take longer than the correction."""
    from .calculations import summed_up

    corrections.attrs["name"] = tr("Corrections")
    result = with_corrections(found.result, corrections, runner=runner)
    arguments = {**found.arguments, "corrections": corrections}
    return summed_up(result, arguments, result.totals, found.problems)


def in_words(correction: dict[str, Any]) -> str:
    said = [str(NAMES[name]) for name in ("remove", "receiver") if correction[name]]
    for name in ("use", "dwellings", "floors", "height", "area_type"):
        if pd.notna(correction[name]):
            said.append(f"{NAMES[name]} {correction[name]}")
    note = correction["note"]
    return ", ".join(said) + (f" ({note})" if pd.notna(note) and note else "")
