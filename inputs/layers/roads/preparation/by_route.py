"""Finds a typical census unit for lines that have a route number but no key."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from .....common.messages import Text
from ....sources import osm
from ....sources.census.nights import Donors, completed, sound_level
from ....sources.census.tables import COUNTED_12, Counts
from ....tables.table import Table
from ....tables.values import as_code, folded
from .. import attributes as roads
from ..identity import read_routes, route_numbers

# The census's kinds of road (道路種別) within which a route's number means one road.
_KINDS = {"expressway": (1, 2), "national": (3,), "prefectural": (4, 6), "municipal": (5, 7)}
_KIND_OF_HIGHWAY = {"primary": 4, "secondary": 6}
_CLASS_IN_NAME = re.compile(r"(?:一般)?(国道|[都道府県市区町村]道)|\D{1,4}?([都道府県市区町村]道)")


@dataclass(frozen=True)
class Typical:
    """For each line."""

    unit: np.ndarray  # the key; None where there is no match
    spread: np.ndarray  # dB, by day and by night
    tried: np.ndarray  # whether it has a route to look for


def typical_units(
    table: Table,
    wanted: np.ndarray,
    place: tuple[np.ndarray, np.ndarray],
    counts: Counts,
    donors: Donors,
    sections: pd.DataFrame | None,
) -> Typical:
    """The median unit of each line's route. `place` holds area and municipality codes."""
    asked = _routes(table).assign(area=place[0], city=place[1])
    tried = wanted & pd.notna(place[0]) & (asked["route"] != "").to_numpy()
    found = Typical(np.full(len(table), None), np.full((len(table), 2), np.nan), tried)
    if not tried.any():
        return found
    units, beyond = _units(counts, donors), np.zeros(len(table), dtype=bool)
    for _, same in asked[tried].fillna("").groupby(list(asked.columns)):
        line, rows = same.iloc[0], same.index.to_numpy()
        own = _of_route(line, units[units["area"] == line["area"]], sections)
        if own.empty:
            continue
        if sections is not None and line["city"]:
            inside = own.index.isin(sections["key"][sections["city"] == line["city"]])
            beyond[rows], own = not inside.any(), _preferring(own, inside)
        if sections is not None and line["class"] != "expressway":
            own = _preferring(own, ~own.index.isin(sections["key"][sections["motorway"]]))
        own = _preferring(own, own["both_ways"].to_numpy())
        found.unit[rows] = own["d"].sort_values(kind="stable").index[len(own) // 2]
        found.spread[rows] = own[["d", "n"]].std().fillna(0).to_numpy()
    table.warn(
        Text(
            "{layer}: lines whose route the section table does not list in their municipality, "
            "so the whole area's units were used",
            layer=table.layer,
        ),
        beyond,
    )
    return found


def _routes(table: Table) -> pd.DataFrame:
    """What each line says of its route; `route` is empty where it says nothing."""
    route, road_class = read_routes(table), roads.road_classes(table)
    kind = table.converted("road_class", as_code)
    signed = np.zeros(len(table), dtype=bool)
    if osm.is_osm_roads(table):
        highway = table.converted("highway", lambda value: folded(value) or "")
        kind = np.where(pd.isna(kind), [_KIND_OF_HIGHWAY.get(h) for h in highway], kind)
        # A ramp has its route's number, but not its traffic.
        through = pd.notna(osm.highway_trait(table, "major")) & ~osm.is_link(table)
        route = np.where(through, route, None)
        signed = route == table.texts("ref")
    road_class = np.where(pd.isna(road_class), [_class_in(text) for text in route], road_class)
    name = np.where(road_class == "expressway", table.texts("name"), None)
    said = {"route": route, "class": road_class, "kind": kind, "name": name}
    texts = {key: [str(value or "") for value in values] for key, values in said.items()}
    return pd.DataFrame(texts).assign(signed=signed)


def _class_in(route: str | None) -> str | None:
    found = _CLASS_IN_NAME.match(folded(route) or "")
    return roads.ROAD_CLASSES[found[1] or found[2]] if found else None


def _units(counts: Counts, donors: Donors) -> pd.DataFrame:
    """By key, those with traffic: `d` and `n` are their sound power in dB."""
    vehicles = np.where(counts.directions[:, :, None, None], counts.vehicles, 0)
    whole = completed(vehicles, counts.kind, np.full((len(vehicles), 2), np.nan), donors)
    with np.errstate(divide="ignore"):
        level = sound_level(whole.sum(axis=1))
    columns = {
        "area": [key.split("-")[0] for key in counts.key],
        "kind": counts.kind,
        "route": counts.route,
        "both_ways": (vehicles[..., COUNTED_12].sum(axis=2) > 0).all(axis=1),
        "d": level[:, 0],
        "n": level[:, 1],
    }
    return pd.DataFrame(columns, counts.key)[np.isfinite(level).all(axis=1)].sort_index()


def _of_route(line: pd.Series, units: pd.DataFrame, sections: pd.DataFrame | None) -> pd.DataFrame:
    units = units[units["kind"].isin(_KINDS.get(line["class"], ()))]
    if line["class"] == "expressway" and line["signed"]:
        # The census numbers expressways in its own way: its 4 is not the 4 on the signs.
        if sections is None or not (name := folded(line["name"])):
            return units.iloc[:0]
        listed = sections.dropna(subset=["name"])
        same = [name.endswith(one) or one.endswith(name) for one in listed["name"]]
        return units[units.index.isin(listed["key"][np.array(same, dtype=bool)])]
    # Where routes overlap, the census lists the road under the lowest number.
    for number in route_numbers(line["route"]):
        if len(own := units[units["route"] == str(number)]):
            return _preferring(own, (own["kind"].astype(str) == line["kind"]).to_numpy())
    return units.iloc[:0]


def _preferring(units: pd.DataFrame, better: np.ndarray) -> pd.DataFrame:
    return units[better] if better.any() else units
