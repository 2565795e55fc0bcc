"""What widths and sections need to know of each road line."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd
import shapely

from ....sources import osm
from ....sources.census.nights import HEAVY
from ....tables.table import Table
from ....tables.values import folded
from .. import attributes as roads
from ..identity import read_routes, route_numbers

_REMARK = re.compile(r"\s*[(（;].*")
# Lines that differ in one of these are reported, or measured, apart.
_SETS_APART = ("structure", "pavement", "year", "assessed", "meas_d", "meas_n", "meas_from")
_DEFAULTS = {"structure": ("grade", "平面"), "pavement": ("dense", "密粒", "密粒舗装")}


def stretches(table: Table, lines: np.ndarray) -> pd.DataFrame:
    """A row for each line, by position. Unknown texts are empty, and unknown numbers NaN."""
    oneway = roads.own_oneway(table).astype(bool)
    lanes = roads.own_lanes(table)
    height = table.numbers("road_h", -30, 100, unit="m")
    if osm.is_osm_roads(table):
        height = np.where(np.isnan(height), osm.deck_heights(table, shapely.length(lines)), height)
    tunnel = roads.own_tunnel(table).astype(bool)
    level = np.select([tunnel, height >= 1, height <= -1], ["tunnel", "above", "below"], "grade")
    volumes = np.nan_to_num([table.numbers(name, 0, unit="台") for name in roads.VOLUMES])
    power = np.array([1, HEAVY]) @ volumes.reshape(2, 2, -1)
    share = table.numbers("cen_share", 0, 1, blanks=(0,))
    share = np.where(np.isnan(share), np.where(oneway, 0.5, 1), share)
    traffic = 10 * np.log10(np.where(power > 0, power, np.nan) / share)
    own = [[_unusual(name, v) for v in table.converted(name, folded)] for name in _SETS_APART]
    return pd.DataFrame(
        {
            "road_class": [one or "" for one in roads.road_classes(table)],
            "route": [_first_route(one) for one in read_routes(table)],
            "name": [_REMARK.sub("", one or "") for one in table.texts("name")],
            "level": level,
            "rest": ["|".join(values) for values in zip(*own)],
            # Whether it takes part in an assessment.
            "heard": ~roads.idle_lines(table, roads.own_measured(table)),
            "motor": pd.notna(osm.highway_trait(table, "major")) | (not osm.is_osm_roads(table)),
            "oneway": oneway,
            "lanes": lanes,
            "road_lanes": lanes * np.where(oneway, 2, 1),
            "day": traffic[0],
            "night": traffic[1],
            "length": np.nan_to_num(shapely.length(lines)),
        }
    )


def same_road(about: pd.DataFrame, a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For pairs of lines: whether route or name show them to be one road, or two."""

    def compared(column: str) -> tuple[np.ndarray, np.ndarray]:
        values = about[column].to_numpy(object)
        known = (values[a] != "") & (values[b] != "")
        return known & (values[a] == values[b]), known & (values[a] != values[b])

    (one_route, two_routes), (one_name, two_names) = compared("route"), compared("name")
    two = two_routes | (two_names & ~one_route) | compared("road_class")[1]
    return (one_route | one_name) & ~two, two


def _first_route(route: str | None) -> str:
    numbers = route_numbers(route)
    return str(numbers[0]) if numbers else route or ""


def _unusual(field: str, value: str | None) -> str:
    """A default counts alike whether it is written or left out."""
    return "" if value is None or value in _DEFAULTS.get(field, ()) else value
