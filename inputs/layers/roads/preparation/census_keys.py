"""Which census unit, and which row of the section table, each road line has."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from .....common.errors import InputError
from .....common.messages import tr
from ....sources import osm
from ....sources.census.areas import area_and_city
from ....sources.census.expressways import RoadNames
from ....sources.census.nights import Donors
from ....sources.census.tables import Counts, numbers_as_keys, unit_keys
from ....tables.table import Table
from ....tables.values import as_code
from .. import attributes as roads
from ..identity import read_routes
from .by_route import typical_units
from .census_sections import line_sections

_SECTION_DIGITS = 11
_UNKNOWN = ["kind", "oneway", "motorway", "light_12", "heavy_12", "light_24", "heavy_24"]


@dataclass(frozen=True)
class Keys:
    """For each line."""

    unit: np.ndarray
    section: np.ndarray  # a name for it, from the line's own key; None without one
    about: pd.DataFrame  # what the section table says of it
    sought: np.ndarray  # it has a key or a route
    by_route: np.ndarray
    spread: np.ndarray  # of its route's units by day and night, dB; NaN unless by route


def census_keys(
    table: Table,
    counts: Counts,
    donors: Donors,
    sections: pd.DataFrame | None,
    names: RoadNames,
    code: str,
) -> Keys:
    """`code` is that of the area or the municipality, for lines that give none."""
    areas = sorted({key.split("-")[0] for key in counts.key})
    area, city = _places(table, code, areas)
    unit, section = (
        np.where(osm.not_roads(table), None, numbers_as_keys(table, name))
        for name in ("cen_unit", "cen_sect")
    )
    if not table.has("cen_unit") and not (table.has("cen_sect") and sections is not None):
        _require_routes(table, area, areas)
    if sections is None:
        section = np.full(len(table), None)
    table.refuse(
        "cen_area",
        pd.isna(area) & pd.notna(unit) & pd.isna(section),
        tr(
            "unit numbers repeat between areas, so give the area code: one of {areas}.",
            areas=roads.listed(areas),
        ),
    )
    key = unit_keys(area, unit)
    name = own_or(np.array([s and s.zfill(_SECTION_DIGITS) for s in section], dtype=object), key)
    # The user's own counts are better than a typical one, and an earlier typical one is not.
    needy = roads.without_volumes(table) | (table.texts("cen_status") == "by_route")
    typical = typical_units(
        table, pd.isna(name) & needy, (area, city), counts, donors, sections, names
    )
    key = own_or(key, typical.unit)

    about = pd.DataFrame(np.nan, range(len(table)), _UNKNOWN)
    if sections is not None:
        about = line_sections(sections, section, key, typical.among, city)
        its_key = about["key"].astype(object).where(about["key"].notna(), None).to_numpy()
        table.refuse(
            "cen_unit",
            pd.notna(key) & pd.notna(its_key) & (key != its_key),
            tr("the section table puts this line's cen_sect in another unit. Correct one of them."),
        )
        key = own_or(key, its_key)
    sought = pd.notna(name) | typical.tried
    return Keys(key, name, about, sought, pd.notna(typical.unit), typical.spread)


def own_or(own: np.ndarray, other: np.ndarray) -> np.ndarray:
    return np.where(pd.isna(own), other, own)


def _places(table: Table, code: str, areas: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Each line's area and municipality."""
    given = as_code(code)
    if given is not None and not (
        given in areas or (given.isdecimal() and area_and_city(given)[0] in areas)
    ):
        raise InputError(
            tr(
                "CEN_AREA is {code}, but the hourly table has the areas {areas}. Give one of "
                "them, or the five-digit code of a municipality in them.",
                code=code,
                areas=roads.listed(areas),
            )
        )

    def split(codes: np.ndarray) -> np.ndarray:
        pairs = [(one, None) if one in areas else area_and_city(one) for one in codes]
        return np.array(pairs, dtype=object).T

    area, city = np.full((2, len(table)), None)
    own = (numbers_as_keys(table, name) for name in ("cen_area", "市区町村コード"))
    for codes in (*own, np.full(len(table), given)):
        area, city = (own_or(*pair) for pair in zip((area, city), split(codes)))
    return own_or(area, np.array(areas[0] if len(areas) == 1 else None)), city


def _require_routes(table: Table, area: np.ndarray, areas: list[str]) -> None:
    by_name = (roads.road_classes(table) == "expressway") & pd.notna(table.texts("name"))
    if pd.isna(read_routes(table)).all() and not by_name.any():
        raise InputError(
            tr(
                "{layer} needs the census's keys: the fields cen_area and cen_unit, or cen_sect "
                "together with the section table (SECTIONS). Add them, or choose others with "
                "CEN_AREA_FIELD, CEN_UNIT_FIELD and CEN_SECT_FIELD. Or give route numbers in "
                "route, with road_class.",
                layer=table.layer,
            )
        )
    if pd.isna(area).all():
        raise InputError(
            tr(
                "{layer} has no census keys, and route numbers repeat between areas. Give the "
                "area code in CEN_AREA: one of {areas}.",
                layer=table.layer,
                areas=roads.listed(areas),
            )
        )
