"""Explanations of a ledger's results, each with the inputs of the year in which it was assessed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.layers.buildings import named_ids
from ...reports.explanation.explanation import Explanation
from ..ledger.records import recorded_year
from ..mapping.study import Study, study_of
from .choosing import (
    Wish,
    buildings_at,
    check_count,
    given_points,
    ids_of,
    named_buildings,
)
from .sheets import explained

_SAME_BUILDING = 200.0  # m from a point, within which its building has a receiver


def explained_as_recorded(
    ledger: Path | str,
    bldg_id: Any,
    points: gpd.GeoDataFrame | None,
    floor: int | None,
    options: Mapping[str, Any],
    notes: Notes,
) -> list[Explanation]:
    """Of the `options`, only the year, the heading and the points' fields count."""
    record, runner = recorded_year(ledger, options["year"]), options["runner"] or Runner()
    receivers, fields = record.receivers.reset_index(drop=True), options["fields"]
    ids, years = ids_of(receivers), receivers["as_of"].astype(int)
    heading = {
        name: options[name] or record.settings.get(name, "") for name in ("authority", "author")
    }

    @cache
    def study(year: int) -> Study:
        arguments = recorded_year(ledger, year).arguments() | heading
        return study_of(**arguments, runner=runner.stage(0, 0))

    @cache
    def places(year: int) -> list[Wish]:
        said = notes if year == record.year else Notes()
        return (
            [] if points is None else given_points(points, study(year).town.buildings, fields, said)
        )

    def of_year(year: int, wishes: list[Wish], said: Notes) -> list[Explanation]:
        buildings = study(year).town.buildings
        own = _with_buildings(receivers[years == year], buildings, buildings_at(wishes, buildings))
        found = explained(study(year), own, wishes, floor, said)
        return [replace(one, reported_in=record.year) for one in found]

    def of_id(name: str) -> list[Explanation]:
        found, said = [], Notes()
        for year in sorted(set(years[ids == name]), reverse=True) or [record.year]:
            found += of_year(year, named_buildings([name], study(year).town.buildings), said)
        for note in () if found else list(said)[:1]:
            notes.warn(note.text)
        return found

    def of_place(number: int) -> list[Explanation]:
        """The dwelling in whichever year has it, else the place as the record's year has it."""
        crs, xy = study(record.year).town.buildings.crs, places(record.year)[number].xy
        away = receivers.geometry.to_crs(crs).distance(shapely.Point(xy)).sort_values()
        for year in years[away.index[away < _SAME_BUILDING]].unique():
            found = of_year(year, [places(year)[number]], Notes())
            if found and found[0].building is not None:
                return found
        return of_year(record.year, [places(record.year)[number]], notes)

    names, spots = named_ids(bldg_id, ids), range(len(places(record.year)))
    check_count(len(names) + len(spots))
    return [one for found in (*map(of_id, names), *map(of_place, spots)) for one in found]


def _with_buildings(
    receivers: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame, rows: np.ndarray
) -> gpd.GeoDataFrame:
    """The receivers with the IDs of these rows, each with the nearest `building` of its ID."""
    known = ids_of(buildings).to_numpy()
    own = receivers[ids_of(receivers).isin(known[rows])].reset_index(drop=True)
    pairs = pd.DataFrame({"id": ids_of(own), "receiver": own.index}).merge(
        pd.DataFrame({"id": known, "building": np.arange(len(known))})
    )
    spots = np.asarray(own.geometry.to_crs(buildings.crs))[pairs["receiver"]]
    pairs["away"] = shapely.distance(spots, np.asarray(buildings.geometry)[pairs["building"]])
    nearest = pairs.sort_values("away").drop_duplicates("receiver").set_index("receiver")
    return own.assign(building=nearest["building"].reindex(own.index))
