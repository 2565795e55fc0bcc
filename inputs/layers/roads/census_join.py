"""Joins the census to road lines."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ....common.errors import InputError
from ....common.messages import Text, tr
from ...sources import osm
from ...sources.census.nights import Donors, completed, day_and_night, day_ratios
from ...sources.census.tables import COUNTED_12, DIRECTIONS, Counts, numbers_as_keys, unit_keys
from ...tables.table import Table
from . import attributes as roads

COUNTED, ESTIMATED, FROM_TOTAL = "counted", "estimated", "from_total"
INCOMPLETE, UNMATCHED, NO_KEY = WITHOUT_TRAFFIC = ("incomplete", "unmatched", "no_key")
_SECTION_DIGITS = 11


def census_fields(
    table: Table,
    counts: Counts,
    donors: Donors,
    sections: pd.DataFrame | None,
    speed: str,
) -> tuple[pd.DataFrame, np.ndarray]:
    """The road fields for each line, with `cen_status` and `cen_obs`; and its kind of road."""
    key, name, about = _keys(table, counts, sections)
    unit = counts.key.get_indexer(key)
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
    status = np.where(np.isnan(ratio).all(axis=1), ESTIMATED, FROM_TOTAL).astype(object)
    status[np.isfinite(vehicles).all(axis=(1, 2, 3))] = COUNTED
    hourly = day_and_night(completed(vehicles, kind, ratio, donors))
    status[np.isnan(hourly).any(axis=(1, 2, 3))] = INCOMPLETE
    status[~listed & np.isnan(totals[0]).all(axis=1)] = UNMATCHED
    status[pd.isna(name)] = NO_KEY

    both_ways = (
        ~(counted_12.sum(axis=2) == 0).any(axis=1) & ~about["oneway"].isin([True]).to_numpy()
    )
    halved = roads.is_oneway(table) & both_ways
    traffic = (hourly * _shares(table, halved, listed)[:, :, None, None]).sum(axis=1)
    table.notes.add(
        Text("{layer}: one-way lines, which got their share of the road", layer=table.layer),
        (halved & ~np.isin(status, WITHOUT_TRAFFIC)).sum(),
    )

    fields = pd.DataFrame(index=table.frame.index)
    if not table.has("section"):
        fields["section"] = np.where(np.isin(status, (UNMATCHED, NO_KEY)), None, name)
    matched = ~np.isin(status, WITHOUT_TRAFFIC)
    for period, suffix in enumerate("dn"):
        for vehicle, word in enumerate(("light", "heavy")):
            own = table.numbers(f"{word}_{suffix}", 0, unit="台")
            fields[f"{word}_{suffix}"] = np.where(
                matched, traffic[:, vehicle, period].round(2), own
            )
    of_kind = np.array([roads.ROAD_CLASSES.get(str(one)) for one in kind], dtype=object)
    fields["road_class"] = _own_or(roads.own_road_class(table), of_kind)
    if sections is not None:
        _add_cross_section(fields, table, about, halved, speed)
    _warn_of_no_speed(fields, table, matched)
    observed = np.where(listed & matched, counts.observed[unit].astype(object), np.array(None))
    return fields.assign(cen_status=status, cen_obs=pd.array(observed, dtype="boolean")), kind


def _keys(
    table: Table, counts: Counts, sections: pd.DataFrame | None
) -> tuple[np.ndarray, np.ndarray, pd.DataFrame]:
    """For each line: its unit, a name for its section, and its row of the section table."""
    area, unit, section = (numbers_as_keys(table, f"cen_{n}") for n in ("area", "unit", "sect"))
    if not table.has("cen_unit") and not (table.has("cen_sect") and sections is not None):
        raise InputError(
            tr(
                "{layer} needs the census's keys: the fields cen_area and cen_unit, or cen_sect "
                "together with the section table (SECTIONS). Add them, or choose others with "
                "CEN_AREA_FIELD, CEN_UNIT_FIELD and CEN_SECT_FIELD.",
                layer=table.layer,
            )
        )
    if len(areas := {key.split("-")[0] for key in counts.key}) == 1:
        area = np.where(pd.isna(area), min(areas), area)
    table.refuse(
        "cen_area",
        pd.isna(area) & pd.notna(unit) & (pd.isna(section) | (sections is None)),
        tr(
            "unit numbers repeat between areas, so give the area code: one of {areas}.",
            areas=", ".join(sorted(areas)[:20]),
        ),
    )
    key = unit_keys(area, unit)
    if sections is None:
        unknown = ["kind", "oneway", "light_12", "heavy_12", "light_24", "heavy_24"]
        return key, key, pd.DataFrame(np.nan, range(len(table)), unknown)

    def row_by(column: str, wanted: np.ndarray) -> np.ndarray:
        first = sections[column].dropna().drop_duplicates()
        return np.append(first.index, -1)[pd.Index(first, dtype=object).get_indexer(wanted)]

    by_section = row_by("section", section)
    about = sections.reindex(np.where(by_section >= 0, by_section, row_by("key", key)))
    its_key = about["key"].where(about["key"].notna(), None).to_numpy(object)
    table.refuse(
        "cen_unit",
        pd.notna(key) & pd.notna(its_key) & (key != its_key),
        tr("the section table puts this line's cen_sect in another unit. Correct one of them."),
    )
    names = np.array([s and s.zfill(_SECTION_DIGITS) for s in section], dtype=object)
    return _own_or(key, its_key), _own_or(names, key), about


def _own_or(own: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.where(pd.isna(own), other, own)


def _shares(table: Table, halved: np.ndarray, by_direction: np.ndarray) -> np.ndarray:
    """How much of each direction's traffic a line carries."""
    shares = np.where(halved[:, None], 0.5, np.ones((len(table), 2)))
    direction = table.choices("cen_dir", DIRECTIONS, "1 (上り), 2 (下り)")
    known = halved & pd.notna(direction) & by_direction
    shares[known] = np.eye(2)[direction[known].astype(int)]
    return shares


def _add_cross_section(
    fields: pd.DataFrame, table: Table, about: pd.DataFrame, halved: np.ndarray, speed: str
) -> None:
    """What the line already says of itself stands."""
    share = np.where(halved, 0.5, 1)
    other = "travel" if speed == "limit" else "limit"
    census_speed = about[speed].fillna(about[other]).to_numpy(float).round(1)
    fields["speed_d"] = _own_or(table.numbers("speed_d", 0, 200, unit="km/h"), census_speed)
    lanes = _own_or(roads.own_lanes(table), np.ceil(about["lanes"].to_numpy(float) * share))
    fields["lanes"] = pd.array(lanes, dtype="Int64")
    fields["width"] = _own_or(roads.own_width(table), about["width"].to_numpy(float) * share)


def _warn_of_no_speed(fields: pd.DataFrame, table: Table, matched: np.ndarray) -> None:
    speed = fields["speed_d"].to_numpy() if "speed_d" in fields else table.texts("speed_d")
    if not osm.is_osm_roads(table):
        table.warn(
            Text(
                "{layer}: lines that still need a speed in 'speed_d', which the hourly table "
                "does not give",
                layer=table.layer,
            ),
            matched & pd.isna(speed) & pd.isna(table.texts("maxspeed")),
        )
