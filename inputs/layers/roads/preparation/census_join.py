"""Joins the census to road lines."""

from __future__ import annotations

import numpy as np
import pandas as pd

from .....common.messages import Text
from ....sources import osm
from ....sources.census.nights import (
    FEWEST_DONORS,
    Donors,
    completed,
    day_and_night,
    day_ratios,
    root_mean_square,
)
from ....sources.census.tables import COUNTED_12, Counts
from ....tables.columns import name_key
from ....tables.table import Table
from .. import attributes as roads
from .carriageways import Carriageways, carriageways
from .census_keys import Keys, own_or
from .census_sections import ENDS, SURVEYED

COUNTED, ESTIMATED, FROM_TOTAL, BY_ROUTE = "counted", "estimated", "from_total", "by_route"
INCOMPLETE, UNMATCHED, NO_KEY = WITHOUT_TRAFFIC = ("incomplete", "unmatched", "no_key")
ERROR_COLUMNS = {ESTIMATED: ("d", "n"), FROM_TOTAL: ("total_d", "total_n")}


def census_fields(
    table: Table, lines: np.ndarray, keys: Keys, counts: Counts, donors: Donors, speed: str
) -> tuple[pd.DataFrame, np.ndarray]:
    """The road fields for each line; and how its unit's 24 hours were obtained.

    `lines` are in metres, and None where the geometry is not known.
    """
    about, unit = keys.about, counts.key.get_indexer(keys.unit)
    listed = unit >= 0
    totals = [about[[f"light_{h}", f"heavy_{h}"]].to_numpy(float) for h in (12, 24)]
    vehicles = np.where(listed[:, None, None, None], counts.vehicles[unit], np.nan)
    directions = np.where(listed[:, None], counts.directions[unit], True)
    # The section table alone still gives twelve hours, of both directions together.
    vehicles[~listed, :, :, COUNTED_12] = totals[0][~listed, None, :] / 2
    vehicles[~directions] = 0
    kind = np.where(listed, counts.kind[unit], 0)
    kind = np.where(kind > 0, kind, np.nan_to_num(about["kind"].to_numpy(float))).astype(int)

    counted_12 = vehicles[..., COUNTED_12]
    ratio = day_ratios(np.where(np.isnan(totals[0]), counted_12.sum(axis=1), totals[0]), totals[1])
    hours = np.where(np.isnan(ratio).all(axis=1), ESTIMATED, FROM_TOTAL).astype(object)
    hours[np.isfinite(vehicles).all(axis=(1, 2, 3))] = COUNTED
    hourly = day_and_night(completed(vehicles, kind, ratio, donors))
    hours[np.isnan(hourly).any(axis=(1, 2, 3))] = INCOMPLETE
    hours[~listed & np.isnan(totals[0]).all(axis=1)] = UNMATCHED
    hours[~keys.sought] = NO_KEY
    matched = ~np.isin(hours, WITHOUT_TRAFFIC)

    both_ways = ~(counted_12.sum(axis=2) == 0).any(axis=1) & ~about["oneway"].eq(1).to_numpy()
    route = np.array([f"{k}-{r}" for k, r in zip(counts.kind, counts.route)], dtype=object)
    drawn = carriageways(
        table,
        np.where(matched, lines, None),
        own_or(keys.unit, keys.section),
        np.where(listed, route[unit], None),
        keys.by_route,
        both_ways & matched,
    )
    traffic = (hourly * drawn.of_directions(listed)[:, :, None, None]).sum(axis=1)

    fields = pd.DataFrame(index=table.frame.index)
    if not table.has("section"):
        fields["section"] = np.where(hours == UNMATCHED, None, keys.section)
    for period, suffix in enumerate("dn"):
        for vehicle, word in enumerate(("light", "heavy")):
            own = table.numbers(f"{word}_{suffix}", 0, unit="台")
            fields[f"{word}_{suffix}"] = np.where(
                matched, traffic[:, vehicle, period].round(2), own
            )
    of_kind = np.array([roads.ROAD_CLASSES.get(str(one)) for one in kind], dtype=object)
    motorway = about["motorway"].eq(1).to_numpy()
    road_class = own_or(roads.own_road_class(table), of_kind)
    fields["road_class"] = roads.with_motorways(table, road_class, motorway)
    if drawn.inferred.any():
        fields["oneway"] = drawn.oneway
    if "lanes" in about or _has_whole_road(table):
        _add_cross_section(fields, table, keys, drawn, speed)
    _warn_of_no_speed(fields, table, matched)

    fields["cen_status"] = np.where(keys.by_route & matched, BY_ROUTE, hours)
    observed = np.where(listed & matched, counts.observed[unit].astype(object), np.array(None))
    fields["cen_obs"] = pd.array(observed, dtype="boolean")
    fields["cen_year"] = pd.array(np.where(listed & matched, counts.year[unit], np.nan), "Int64")
    fields["cen_err_d"], fields["cen_err_n"] = _errors(hours, kind, keys.spread, donors.errors).T
    if "name" in about:
        fields["cen_road"] = np.where(matched & about["name"].notna(), about["name"], None)
        # A typical unit lies elsewhere, and the user's own section may be any part of a unit.
        fits = ~keys.by_route & ((keys.section != keys.unit) | (not table.has("section")))
        for end in ENDS:
            known = matched & fits & about[end].notna()
            fields[end] = own_or(table.texts(end), np.where(known, about[end], None))
    fields["cen_share"] = np.where(matched, drawn.share, np.nan)
    return fields, hours


def _errors(
    hours: np.ndarray, kind: np.ndarray, spread: np.ndarray, tested: pd.DataFrame
) -> np.ndarray:
    """In dB by day and night: that of the estimated hours, with the spread of the route."""
    errors = np.full(spread.shape, np.nan)
    for way, columns in ERROR_COLUMNS.items():
        for one in np.unique(kind[hours == way]):
            alike = tested[tested["kind"] == one]
            alike = alike if len(alike) >= FEWEST_DONORS else tested
            errors[(hours == way) & (kind == one)] = [root_mean_square(alike[c]) for c in columns]
    return np.where(np.isnan(spread), errors, np.hypot(spread, np.nan_to_num(errors))).round(2)


def _has_whole_road(table: Table) -> bool:
    """MLIT's own lines carry the section table's columns, which describe both carriageways."""
    return "幅員構成" in name_key(table.column_name("width"))


def _add_cross_section(
    fields: pd.DataFrame, table: Table, keys: Keys, drawn: Carriageways, speed: str
) -> None:
    """What the line already says of itself stands. What differs between the sections that it
    may lie on is only an estimate, and goes to a field of its own."""
    about = keys.about.reindex(columns=list(SURVEYED)).astype(float)
    varies = keys.about.reindex(columns=[f"{name}_varies" for name in SURVEYED]).eq(True)
    varies.columns = about.columns
    other = "travel" if speed == "limit" else "limit"
    varies["speed"] = np.where(about[speed].notna(), varies[speed], varies[other])
    # A typical unit lies elsewhere, so it tells no width.
    about["width"] = np.where(keys.by_route, np.nan, about["width"])
    # The lanes of lines side by side are added up only if they are one-way.
    lane_share = np.where(np.isin(drawn.oneway, ("yes", "-1")), drawn.share, 1)
    census = {
        "speed": about[speed].fillna(about[other]).to_numpy().round(1),
        "lanes": np.ceil(about["lanes"].to_numpy() * lane_share),
        "width": np.maximum(about["width"].to_numpy() * drawn.share, 2),
    }
    # The line's own speed limit is better than one from elsewhere.
    elsewhere = keys.by_route | varies["speed"].to_numpy()
    census["speed"][elsewhere & pd.notna(table.texts("maxspeed")) & (speed == "limit")] = np.nan
    known = {name: np.where(varies[name], np.nan, value) for name, value in census.items()}

    fields["speed_d"] = own_or(table.numbers("speed_d", 0, 200, unit="km/h"), known["speed"])
    lanes, width = roads.own_lanes(table), roads.own_width(table)
    if _has_whole_road(table):
        lanes, width = np.ceil(lanes * lane_share), np.maximum(width * drawn.share, 2)
    fields["lanes"] = pd.array(own_or(lanes, known["lanes"]), dtype="Int64")
    found = {"given": width, "census": known["width"], "osm": osm.tagged_widths(table)}
    fields["width"], fields["width_src"] = roads.first_width(table, found)

    if "lanes" in keys.about:
        for name, field in (("lanes", "lanes"), ("width", "width"), ("speed", "speed_d")):
            fields[f"cen_{name}"] = np.where(fields[field].isna(), census[name], np.nan)
            _warn_of_estimates(
                table, field, f"cen_{name}", fields[f"cen_{name}"].notna().to_numpy()
            )
        fields["cen_lanes"] = fields["cen_lanes"].astype("Int64")
    table.warn(
        Text(
            "{layer}: lines whose census unit or route is one-way, or for motor vehicles only, "
            "for part of its length. What holds for most of it was used; cen_sect settles it",
            layer=table.layer,
        ),
        (varies["oneway"] | varies["motorway"]).to_numpy(),
    )


def _warn_of_estimates(table: Table, field: str, estimate: str, where: np.ndarray) -> None:
    table.warn(
        Text(
            "{layer}: lines left without '{field}', which varies along their census unit or "
            "route. The usual value, in '{estimate}', stands in for it. Give their own, or the "
            "section number in cen_sect",
            layer=table.layer,
            field=field,
            estimate=estimate,
        ),
        where,
    )


def _warn_of_no_speed(fields: pd.DataFrame, table: Table, matched: np.ndarray) -> None:
    speed = fields["speed_d"].to_numpy() if "speed_d" in fields else table.texts("speed_d")
    if "cen_speed" in fields:
        speed = own_or(speed, fields["cen_speed"].to_numpy())
    if not osm.is_osm_roads(table):
        table.warn(
            Text(
                "{layer}: lines that still need a speed in 'speed_d', which the hourly table "
                "does not give",
                layer=table.layer,
            ),
            matched & pd.isna(speed) & pd.isna(table.texts("maxspeed")),
        )
