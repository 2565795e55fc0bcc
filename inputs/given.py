"""The layers that the user brings and how they are to be read, each declared once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..common.messages import Text
from ..common.options import ELEVATION, FILE, LINES, POINTS, POLYGONS, option, source
from . import fields as f

if TYPE_CHECKING:
    from pathlib import Path

    from geopandas import GeoDataFrame
    from pandas import DataFrame


@dataclass(frozen=True)
class Layers:
    """The first word of each is its topic, by which jobs take it."""

    roads: GeoDataFrame = source(
        "roads",
        Text("Roads with traffic"),
        LINES,
        optional=False,
        role=Text("Roads"),
        fields=f.ROAD_FIELDS,
        needs_all=True,
    )
    buildings: GeoDataFrame | None = source(
        "buildings",
        Text("Building footprints"),
        POLYGONS,
        optional=False,
        role=Text("Buildings"),
        fields=f.BUILDING_FIELDS,
        positional=True,
    )
    zones: GeoDataFrame | None = source(
        "zoning", Text("Zoning"), POLYGONS, role=Text("Zones"), fields=f.ZONE_FIELDS
    )
    fields: Mapping[str, str] | None = None  # default field names, and the columns chosen instead
    barriers: GeoDataFrame | None = source("sound", Text("Noise barriers"), LINES)
    barrier_height_field: str | None = option(
        "sound", Text("Barriers: height of the top (m)"), None, column_of="barriers", advanced=True
    )
    measurements: GeoDataFrame | None = source(
        "roads",
        Text("Roadside measurements"),
        POINTS,
        role=Text("Measurements"),
        fields=f.MEASUREMENT_FIELDS,
        prefix=f.POINT_PREFIX,
    )
    households: GeoDataFrame | None = source(
        "households",
        Text("Census households (小地域 or mesh)"),
        POLYGONS,
        role=Text("Households"),
        fields=f.HOUSEHOLD_FIELDS,
        prefix="hh_",
        by_code=True,
    )
    area: GeoDataFrame | None = source("area", Text("Area whose dwellings are counted"), POLYGONS)
    railways: GeoDataFrame | None = source(
        "railways",
        Text("Railways with trains"),
        LINES,
        role=Text("Railways"),
        fields=f.RAILWAY_FIELDS,
        prefix=f.RAIL_PREFIX,
    )
    terrain: Path | str | None = source("sound", Text("Ground heights"), ELEVATION, advanced=True)
    emission_table: DataFrame | Path | str | None = source(
        "emission", Text("Own emission coefficients (CSV)"), FILE, advanced=True
    )
    blocks: GeoDataFrame | None = source(
        "edited blocks", Text("Blocks whose densities to use"), POLYGONS
    )
    zoning_table: DataFrame | Path | str | None = source(
        "zoning", Text("Own table of zones and area types (CSV)"), FILE, advanced=True
    )
    zone_codes: str = option(
        "zoning", Text("List of zoning codes"), "auto", choices=f.ZONE_CODES, advanced=True
    )
    dwelling_area: float = option(
        "buildings", Text("Floor area per apartment (m²)"), f.DWELLING_AREA, 10, 500, advanced=True
    )
    schools: bool = option("buildings", Text("Count schools and hospitals"), False, advanced=True)
    corrections: GeoDataFrame | None = source(
        "buildings", Text("Corrections to the buildings"), POINTS
    )
    # Last year's `Town.counted`. No dialog asks for it: the ledger hands it over.
    earlier_buildings: GeoDataFrame | None = source(
        "earlier", Text("Last year's buildings"), POLYGONS
    )

    @property
    def chosen(self) -> dict[str, str]:
        return f.checked_choices(self.fields, f.ALL_FIELDS)
