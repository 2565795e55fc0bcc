"""OpenStreetMap's tags, which are free text."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...common.messages import Text
from ...common.notes import Notes
from ...common.tables import resource_table
from ..tables.columns import columns_named, name_key
from ..tables.table import BOOLEANS, Table
from ..tables.values import as_code, as_number, as_text, folded

LAYER_HEIGHT = 6.0  # m from one deck to the next
SHORTEST_VIADUCT = 100.0  # m; a shorter bridge is taken to cross a stream at ground level
_HIGHEST_LAYER = 3
_TAG = re.compile(r'"([^"]+)"=>"((?:[^"\\]|\\.)*)"')
AGAINST_THE_LINE = ("-1", "reverse")
_BY_DIRECTION = (
    *("lanes:forward", "lanes:backward", "lanes:both_ways"),
    *("maxspeed:forward", "maxspeed:backward"),
)
_PACKED = (
    *("highway", "lanes", "maxspeed", "oneway", "tunnel", "bridge", "layer", "junction"),
    *("width", "ref", "name", "covered", "location", *_BY_DIRECTION),
    *("parking", "building:levels:underground"),
    *("building", "building:levels", "building:flats", "height"),
    *("railway", "service", "highspeed", "embankment", "cutting"),
)
_PACKED_WIDTH = "osm_width"  # the tag, beside a field that has taken its name
_OTHER_UNITS = {"km/h": ("mph", 1.609344), "m": ("ft", 0.3048)}


def with_tags_unpacked(frame: pd.DataFrame) -> pd.DataFrame:
    """With columns for the tags that QGIS and GDAL pack into `other_tags`, that Geofabrik renames,
    or that are given for each direction."""
    if "fclass" in frame.columns:
        frame = _from_geofabrik(frame)
    elif "other_tags" in frame.columns:
        frame = _from_other_tags(frame)
    return _with_directions_joined(frame) if columns_named(frame.columns, "highway") else frame


def _from_other_tags(frame: pd.DataFrame) -> pd.DataFrame:
    packed = frame["other_tags"].to_numpy(object)
    tags = [dict(_TAG.findall(as_text(value) or "")) for value in packed]
    names = [name for name in _PACKED if name not in frame and any(name in row for row in tags)]
    columns = {name: [row.get(name) for row in tags] for name in names}
    if "width" in frame and any("width" in row for row in tags):
        columns[_PACKED_WIDTH] = [row.get("width") for row in tags]
    return frame.assign(**columns)


def _from_geofabrik(frame: pd.DataFrame) -> pd.DataFrame:
    def recoded(name: str, meanings: dict[str | None, str | None]) -> list[Any]:
        return [meanings.get(folded(value), value) for value in frame[name]]

    if "type" in frame and "building" not in frame and (frame["fclass"] == "building").all():
        return frame.assign(building=recoded("type", {None: "yes"}))
    if "highway" in frame or "oneway" not in frame:
        return frame
    # F is not false here: it is one-way from the line's start, T towards it, and B both ways.
    meanings: dict[str, dict[str | None, str | None]] = {
        "oneway": {"f": "yes", "t": "-1", "b": "no"},
        "bridge": {"f": "no", "t": "yes"},
        "maxspeed": {"0": None},
    }
    tags = {name: recoded(name, codes) for name, codes in meanings.items() if name in frame}
    return frame.assign(highway=frame["fclass"], **tags)


def _with_directions_joined(frame: pd.DataFrame) -> pd.DataFrame:
    """`lanes` is the sum of the directions where it is missing, and `maxspeed` their mean.

    A direction of a two-way road that has no tag is taken to be like the other.
    """
    keys = {name_key(column): column for column in frame.columns}
    # The second is what a shapefile leaves of the name.
    found = {tag: keys.get(name_key(tag), keys.get(name_key(tag[:10]))) for tag in _BY_DIRECTION}
    chosen = {tag: column for tag, column in found.items() if column}
    if not chosen:
        return frame
    table = Table(frame, Text("Roads"), chosen, Notes())
    said = table.converted("oneway", lambda value: folded(value) or "")
    against = np.isin(said, AGAINST_THE_LINE)
    oneway = against | np.array([BOOLEANS.get(word, False) for word in said], dtype=bool)
    oneway |= (said == "") & implied_oneway(table).astype(bool)

    def directions(name: str, unit: str = "") -> tuple[np.ndarray, np.ndarray]:
        """NaN for the one that has no traffic."""
        plain = _numbers(table, name, unit) if unit else np.nan
        forward, backward = (_numbers(table, f"{name}:{w}", unit) for w in ("forward", "backward"))
        forward, backward = (np.where(np.isnan(one), plain, one) for one in (forward, backward))
        first, second = np.where(against, backward, forward), np.where(against, forward, backward)
        first = np.where(np.isnan(first) & ~oneway, second, first)
        return first, np.where(oneway, np.nan, np.where(np.isnan(second), first, second))

    first, second = directions("lanes")
    lanes = first + np.nan_to_num([second, _numbers(table, "lanes:both_ways")]).sum(axis=0)
    lanes[pd.notna(table.texts("lanes"))] = np.nan
    first, second = directions("maxspeed", "km/h")
    joined = {}
    for name, numbers in (
        ("lanes", lanes),
        ("maxspeed", np.where(oneway, first, (first + second) / 2)),
    ):
        texts = table.texts(name)
        for way in ("forward", "backward"):  # so that a value that is no number gets its warning
            texts = np.where(pd.isna(texts), table.texts(f"{name}:{way}"), texts)
        texts = np.where(np.isnan(numbers), texts, list(map(as_text, numbers)))
        if pd.notna(texts).any():
            joined[table.column_name(name) or name] = texts
    return frame.assign(**joined)


def _numbers(table: Table, name: str, unit: str = "") -> np.ndarray:
    def largest(value: Any) -> float:
        text = folded(value) or ""
        other, factor = _OTHER_UNITS.get(unit, ("", 1.0))
        if not text.endswith(other):
            other, factor = "", 1.0
        with contextlib.suppress(ValueError):
            return factor * max(as_number(t, other or unit) for t in re.split("[;|]", text))
        return np.nan

    return table.converted(name, largest).astype(float)


def tag_numbers(table: Table, name: str, least: float, most: float, unit: str = "") -> np.ndarray:
    """The largest of values such as "40;50". One that is no number in range counts as missing."""
    values = _numbers(table, name, unit)
    values[(values < least) | (values > most)] = np.nan
    _warn_of_unusable(table, name, values)
    return values


def tag_choices(table: Table, name: str, meanings: Mapping[str, Any]) -> np.ndarray:
    """The meaning of each value. One that has none counts as missing."""
    values = table.converted(name, lambda value: meanings.get(as_code(value) or ""))
    _warn_of_unusable(table, name, values)
    return values


def _warn_of_unusable(table: Table, name: str, values: np.ndarray) -> None:
    table.warn(
        Text(
            "{layer}: values of '{field}' that cannot be used, and count as missing",
            layer=table.layer,
            field=table.column_name(name),
        )
        .plainly(
            "Some values from OpenStreetMap ({role}) could not be used, and count as not known"
        )
        .remedied("Correct them"),
        pd.isna(values) & pd.notna(table.texts(name)) & ~not_roads(table),
    )


def is_osm_roads(table: Table) -> bool:
    return table.has("highway") and bool(pd.notna(highway_trait(table, "major")).any())


def not_roads(table: Table) -> np.ndarray:
    """The railways, streams and borders among OpenStreetMap's lines."""
    return pd.isna(table.texts("highway")) & is_osm_roads(table)


def is_link(table: Table) -> np.ndarray:
    return table.converted("highway", lambda v: (folded(v) or "").endswith("_link")).astype(bool)


def is_tag(table: Table, name: str) -> bool:
    """Whether a field is OpenStreetMap's. Tags are text, so a field of numbers is the user's."""
    column = table.column_name(name)
    if not is_osm_roads(table) or name in table.chosen or folded(column) != name:
        return False
    return pd.api.types.infer_dtype(table.frame[column].dropna().to_numpy(object)) == "string"


def width_is_tag(table: Table) -> bool:
    # Where Menteki wrote the widths it said where from, which also survives a text file.
    return is_tag(table, "width") and not table.has("width_src")


def tagged_widths(table: Table) -> np.ndarray:
    """From edge to edge, by the tag `width`, which runs from kerb to kerb."""
    if not is_osm_roads(table):
        return np.full(len(table), np.nan)
    kerbs = tag_numbers(table, "width" if width_is_tag(table) else _PACKED_WIDTH, 2, 140, "m")
    return kerbs + np.nan_to_num(highway_trait(table, "margins").astype(float))


def highway_trait(table: Table, trait: str) -> np.ndarray:
    """A column of `osm_highways.csv` for each line; None unless it is a motor road."""
    traits = {row["highway"]: row[trait] for row in resource_table("osm_highways.csv")}
    return table.converted("highway", lambda value: traits.get(folded(value) or ""))


def implied_oneway(table: Table) -> np.ndarray:
    """True for the ways that are one-way without a tag; else None."""
    implied = table.converted("highway", folded) == "motorway"
    implied |= table.converted("junction", folded) == "roundabout"
    return np.where(implied, np.array(True, dtype=object), np.array(None))


def is_bridge(table: Table) -> np.ndarray:
    tag = table.converted("bridge", lambda value: folded(value) or "no")
    return ~np.isin(tag, ["no", "false", "0"]) & is_osm_roads(table)


def is_underground(table: Table) -> np.ndarray:
    return table.converted("location", folded) == "underground"


def is_covered(table: Table) -> np.ndarray:
    """The roads under a building or a lid. An arcade and a lower deck are open at the side."""
    if not is_osm_roads(table):
        return np.zeros(len(table), dtype=bool)
    covered = table.converted("covered", lambda value: BOOLEANS.get(folded(value) or ""))
    on_deck = table.converted("bridge", lambda value: BOOLEANS.get(folded(value) or "no", True))
    return is_underground(table) | (covered.astype(bool) & ~on_deck.astype(bool))


def sunken_buildings(table: Table) -> tuple[np.ndarray, np.ndarray]:
    """Those that are underground, and those that may be: a negative `layer` is also given to what
    stands under a viaduct."""
    levels, lower = _numbers(table, "building:levels"), _numbers(table, "layer") < 0
    basement = lower | (_numbers(table, "building:levels:underground") > 0)
    car_park = table.converted("parking", folded) == "underground"
    car_park &= np.isin(table.converted("building", folded), ["yes", "parking", "garage"])
    unsized = ~(levels > 0) & ~(_numbers(table, "height", "m") > 0)
    sure = is_underground(table) | (unsized & (car_park | (basement & (levels == 0))))
    return sure, lower & unsized & ~sure


def deck_heights(table: Table, length: np.ndarray) -> np.ndarray:
    """A height for the lines that `bridge` and `layer` show to be viaducts; NaN for the rest."""
    bridge = table.converted("bridge", lambda value: folded(value) or "no")
    raised = is_bridge(table)
    if not raised.any():
        return np.full(len(table), np.nan)
    layer = np.nan_to_num(tag_numbers(table, "layer", -10, 10), nan=1)
    expressway = highway_trait(table, "road_class") == "expressway"
    raised &= (bridge == "viaduct") | expressway | (layer > 1) | (length >= SHORTEST_VIADUCT)
    return np.where(raised, LAYER_HEIGHT * np.clip(layer, 1, _HIGHEST_LAYER), np.nan)
