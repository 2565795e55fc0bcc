"""Finds a typical census unit for lines that have a route or an expressway's name, but no key."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd

from .....common.messages import Text
from ....sources import osm
from ....sources.census.expressways import EXPRESSWAY_KINDS, RoadNames, expressways_among
from ....sources.census.nights import Donors, completed, sound_level
from ....sources.census.tables import COUNTED_12, Counts
from ....tables.table import Table
from ....tables.values import as_code, folded
from .. import attributes as roads
from ..identity import read_routes, route_numbers

# The census's kinds of road (道路種別) within which a route's number means one road.
_KINDS = {
    "expressway": EXPRESSWAY_KINDS,
    "national": (3,),
    "prefectural": (4, 6),
    "municipal": (5, 7),
}
_KIND_OF_HIGHWAY = {"primary": 4, "secondary": 6}
_ABOVE_SIGNS = 1000  # no sign has a number as high as this, so it is the census's own
# Heavy vehicles' share by day. Freight expressways reach about half; more is a port's own road.
_MOST_HEAVY = 0.6
_HEAVIER_THAN_ROUTE = 0.2  # above the median share of the route
_CLASS_IN_NAME = re.compile(r"(?:一般)?(国道|[都道府県市区町村]道)|\D{1,4}?([都道府県市区町村]道)")


@dataclass(frozen=True)
class Typical:
    """For each line."""

    unit: np.ndarray  # the key; None where there is no match
    among: np.ndarray  # a tuple of the keys that it was chosen from
    spread: np.ndarray  # dB, by day and by night
    tried: np.ndarray  # whether it has a route to look for


def typical_units(
    table: Table,
    wanted: np.ndarray,
    place: tuple[np.ndarray, np.ndarray],
    counts: Counts,
    donors: Donors,
    sections: pd.DataFrame | None,
    names: RoadNames,
) -> Typical:
    """The median unit of each line's route. `place` holds area and municipality codes."""
    asked = _routes(table).assign(area=place[0], city=place[1])
    tried = wanted & pd.notna(place[0]) & (asked["route"] + asked["name"] != "").to_numpy()
    unit, among = np.full((2, len(table)), None)
    found = Typical(unit, among, np.full((len(table), 2), np.nan), tried)
    if not tried.any():
        return found
    units, beyond = _units(counts, donors), np.zeros(len(table), dtype=bool)
    for _, same in asked[tried].fillna("").groupby(list(asked.columns)):
        line, rows = same.iloc[0], same.index.to_numpy()
        own = units[units["area"] == line["area"]]
        if line["class"] == "expressway":
            own = _of_expressway(line, own, sections, names)
        else:
            own = _of_route(line, own)
        if own.empty:
            continue
        whole, usual_share = own, own["heavy"].median()
        own = _preferring(own, (own["heavy"] <= _MOST_HEAVY).to_numpy())
        if sections is not None and line["city"]:
            inside = sections["key"][sections["city"] == line["city"]]
            beyond[rows] = not whole.index.isin(inside).any()
            own = _preferring(own, own.index.isin(inside))
        if sections is not None and line["class"] != "expressway":
            own = _preferring(own, ~own.index.isin(sections["key"][sections["motorway"]]))
        found.among[rows] = pd.Series([tuple(own.index)]).to_numpy()
        own = _preferring(own, own["both_ways"].to_numpy())
        found.spread[rows] = own[["d", "n"]].std().fillna(0).to_numpy()
        own = _preferring(own, (own["heavy"] <= usual_share + _HEAVIER_THAN_ROUTE).to_numpy())
        found.unit[rows] = own["d"].sort_values(kind="stable").index[len(own) // 2]
    table.warn(
        Text(
            "{layer}: lines whose route the section table does not list in their municipality, "
            "so the whole area's units were used",
            layer=table.layer,
        ),
        beyond,
    )
    table.warn(
        Text(
            "{layer}: lines whose route has only counts with over {percent} % heavy vehicles, "
            "which few roads have. Check that this holds for the place",
            layer=table.layer,
            percent=round(100 * _MOST_HEAVY),
        ),
        (units["heavy"].reindex(found.unit) > _MOST_HEAVY).to_numpy(),
    )
    _note_expressways(table, asked[tried], found.unit[tried], sections)
    return found


def _routes(table: Table) -> pd.DataFrame:
    """What each line says of its route; a text is empty where it says nothing."""
    route, road_class = read_routes(table), roads.road_classes(table)
    kind = table.converted("road_class", as_code)
    signed, through = np.zeros(len(table), dtype=bool), np.ones(len(table), dtype=bool)
    if osm.is_osm_roads(table):
        highway = table.converted("highway", lambda value: folded(value) or "")
        kind = np.where(pd.isna(kind), [_KIND_OF_HIGHWAY.get(h) for h in highway], kind)
        # A ramp has its route's number, but not its traffic.
        through = pd.notna(osm.highway_trait(table, "major")) & ~osm.is_link(table)
        route = np.where(through, route, None)
        signed = route == table.texts("ref")
    road_class = np.where(pd.isna(road_class), [_class_in(text) for text in route], road_class)
    name = table.texts("name")
    name = np.where(pd.isna(name), [text if _is_name(text) else None for text in route], name)
    name = np.where(through & (road_class == "expressway"), name, None)
    said = {"route": route, "class": road_class, "kind": kind, "name": name}
    texts = {key: [str(value or "") for value in values] for key, values in said.items()}
    return pd.DataFrame(texts).assign(signed=signed)


def _is_name(route: str | None) -> bool:
    return bool(route and not route.isascii() and not route_numbers(route))


def _class_in(route: str | None) -> str | None:
    found = _CLASS_IN_NAME.match(folded(route) or "")
    return roads.ROAD_CLASSES[found[1] or found[2]] if found else None


def _units(counts: Counts, donors: Donors) -> pd.DataFrame:
    """By key, those with traffic: `d` and `n` are their sound power in dB, `heavy` a share."""
    vehicles = np.where(counts.directions[:, :, None, None], counts.vehicles, 0)
    whole = completed(vehicles, counts.kind, np.full((len(vehicles), 2), np.nan), donors)
    counted = vehicles[..., COUNTED_12].sum(axis=1)
    with np.errstate(divide="ignore", invalid="ignore"):
        heavy = counted[:, 1] / counted.sum(axis=1)
        level = sound_level(whole.sum(axis=1))
    columns = {
        "area": [key.split("-")[0] for key in counts.key],
        "kind": counts.kind,
        "route": counts.route,
        "both_ways": (vehicles[..., COUNTED_12].sum(axis=2) > 0).all(axis=1),
        "heavy": heavy,
        "d": level[:, 0],
        "n": level[:, 1],
    }
    return pd.DataFrame(columns, counts.key)[np.isfinite(level).all(axis=1)].sort_index()


def _of_expressway(
    line: pd.Series, units: pd.DataFrame, sections: pd.DataFrame | None, names: RoadNames
) -> pd.DataFrame:
    if sections is not None:
        own = names.sections_of(line["name"], expressways_among(sections))
        if (named := units.index.isin(own["key"])).any():
            return units[named]
    # The census numbers expressways in its own way: its 4 is not the 4 on the signs.
    may_be_signed = line["signed"] or line["name"]
    if may_be_signed and min(route_numbers(line["route"]), default=0) < _ABOVE_SIGNS:
        return units.iloc[:0]
    return _of_route(line, units)


def _of_route(line: pd.Series, units: pd.DataFrame) -> pd.DataFrame:
    units = units[units["kind"].isin(_KINDS.get(line["class"], ()))]
    # Where routes overlap, the census lists the road under the lowest number.
    for number in route_numbers(line["route"]):
        if len(own := units[units["route"] == str(number)]):
            return _preferring(own, (own["kind"].astype(str) == line["kind"]).to_numpy())
    return units.iloc[:0]


def _preferring(units: pd.DataFrame, better: np.ndarray) -> pd.DataFrame:
    return units[better] if better.any() else units


def _note_expressways(
    table: Table, asked: pd.DataFrame, unit: np.ndarray, sections: pd.DataFrame | None
) -> None:
    """Which road of the census each was taken for, or which it could be."""
    listed = pd.DataFrame(columns=["key", "name"])
    if sections is not None:
        listed = expressways_among(sections).dropna(subset=["key", "name"])
    asked = asked.assign(unit=unit, road=asked["name"].where(asked["name"] != "", asked["route"]))
    asked = asked[asked["class"] == "expressway"]
    for (road, key, name), lines in asked.groupby(["road", "unit", "name"]):
        legal = ", ".join(listed["name"][listed["key"] == key].unique())
        about = {"layer": table.layer, "road": road, "unit": f"{legal} {key}".strip()}
        if name and legal:
            matched = Text("{layer}: lines of {road}, matched with the census's {unit}", **about)
            table.notes.add(matched, len(lines))
        else:
            by_number = Text(
                "{layer}: lines of the expressway {road}, matched with {unit} by the census's "
                "route number (路線番号). That is seldom the number on the signs: if yours is, "
                "give the road's name and SECTIONS",
                **about,
            )
            table.warn(by_number, lines.index.to_numpy())
    for area, lines in asked[asked["unit"].isna()].groupby("area"):
        about = {"layer": table.layer, "roads": ", ".join(lines["road"].unique())}
        if sections is None:
            text = Text(
                "{layer}: lines of expressways that only the section table can identify: {roads}. "
                "Give SECTIONS, or their census keys",
                **about,
            )
        else:
            there = sorted(set(listed["name"][[k.startswith(f"{area}-") for k in listed["key"]]]))
            text = Text(
                "{layer}: lines of expressways that the census does not have by that name in area "
                "{area}: {roads}. It has these: {candidates}. Pair the names in ROAD_NAMES, or "
                "give census keys",
                area=area,
                candidates=", ".join(there) or Text("none"),
                **about,
            )
        table.warn(text, lines.index.to_numpy())
