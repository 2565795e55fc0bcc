"""Which dwellings and places the user means."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...inputs.layers.buildings import named_ids
from ...inputs.layers.points import read_points
from ...inputs.tables.values import as_text

_AT_RECEIVER = 0.02  # m, within which a point is the receiver
_MOST_SHEETS = 500
_OFF_THE_WALL = 5.0  # m, within which a point may be a building's receiver
_INSIDE = 0.001  # m from the wall


@dataclass(frozen=True)
class Wish:
    """One sheet that is asked for. Lengths are in m, in the CRS of the calculation."""

    label: Text  # for messages
    building: int  # row of the building table; −1 for a place in the open
    xy: np.ndarray | None = None
    height: float = np.nan  # above the ground


def wishes_of(
    buildings: gpd.GeoDataFrame, bldg_id: Any, points: Any, fields: Any, notes: Notes
) -> list[Wish]:
    wishes = named_buildings(bldg_id, buildings)
    wishes += [] if points is None else given_points(points, buildings, fields, notes)
    check_count(len(wishes))
    return wishes


def check_count(sheets: int) -> None:
    if not 0 < sheets <= _MOST_SHEETS:
        raise InputError(
            tr(
                "{count:,} buildings and points were chosen. Choose from 1 to {most:,}.",
                count=sheets,
                most=_MOST_SHEETS,
            )
        )


def ids_of(table: pd.DataFrame) -> pd.Series:
    """Its `bldg_id` as text."""
    return table["bldg_id"].astype(object).map(as_text)


def named_buildings(bldg_id: Any, buildings: pd.DataFrame) -> list[Wish]:
    """An ID that repeats means all the buildings that have it."""
    known = ids_of(buildings)
    wishes = []
    for name in named_ids(bldg_id, known):
        if not len(rows := np.flatnonzero(known == name)):
            raise InputError(
                tr(
                    "BLDG_ID: no building near the roads has the ID '{name}'. Take it from the "
                    "field bldg_id of the receivers; such an ID is '{example}'.",
                    name=name,
                    example=known.iloc[buildings["dwellings"].to_numpy().argmax()],
                )
            )
        wishes += [Wish(Text("Building {id}", id=name), int(row)) for row in rows]
    return wishes


def given_points(
    points: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame, fields: Any, notes: Notes
) -> list[Wish]:
    """A point in a building is that building's. One without a height leaves the floor open."""
    reading = Notes()
    places = read_points(points, buildings.crs, np.nan, fields or {}, reading)
    for note in (note for note in reading if note.warning):
        notes.warn(note.text, note.count)
    xy, footprints = places[["x", "y"]].to_numpy(float), np.asarray(buildings.geometry)
    point, building = shapely.STRtree(footprints).query(shapely.points(xy), "within")
    deep = shapely.distance(shapely.points(xy[point]), shapely.boundary(footprints[building]))
    point, building = point[deep > _INSIDE], building[deep > _INSIDE]
    # Of buildings that overlap, the one with most dwellings comes last and stays.
    order, inside = np.argsort(buildings["dwellings"].to_numpy()[building]), np.full(len(xy), -1)
    inside[point[order]] = building[order]
    return [
        Wish(Text("Point {number}", number=number), int(row), place, float(height))
        for number, row, place, height in zip(
            points.index[places.index], inside, xy, places["height"]
        )
    ]


def buildings_at(wishes: list[Wish], buildings: gpd.GeoDataFrame) -> np.ndarray:
    """The rows of those that are asked for, and of those next to a place in the open."""
    spots = [shapely.points(one.xy) for one in wishes if one.building < 0]
    tree = shapely.STRtree(np.asarray(buildings.geometry))
    near = tree.query(np.array(spots, dtype=object), "dwithin", _OFF_THE_WALL)[1]
    return np.union1d([one.building for one in wishes if one.building >= 0], near).astype(int)


def receivers_meant(wish: Wish, receivers: pd.DataFrame, floor: int | None) -> pd.DataFrame:
    """Among receivers with `building`, `x` and `y`. None of them for a place in the open."""
    own = receivers if wish.building < 0 else receivers[receivers["building"] == wish.building]
    if floor is not None:
        own = own[own["floor"] == floor]
    if wish.xy is None:
        return own
    away = np.hypot(own["x"] - wish.xy[0], own["y"] - wish.xy[1])
    rise = (own["height"] - wish.height).abs().fillna(0)
    if (at := (away < _AT_RECEIVER) & (rise < _AT_RECEIVER)).any() or wish.building < 0:
        return own[at]
    return own[own["floor"] == own["floor"][rise.idxmin()]] if rise.any() else own


def worst(receivers: pd.DataFrame) -> Any:
    """The index of the one that lies furthest over a limit, or least under."""
    over = [receivers[f"laeq_{period}"] - receivers[f"limit_{period}"] for period in "dn"]
    return np.fmax(*over).fillna(-np.inf).idxmax()
