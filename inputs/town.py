"""From the user's layers to validated tables in one metric CRS."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ..assessment.settings import Settings
from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.notes import Notes
from .buildings import read_buildings
from .crs import metric_crs
from .fields import ALL_FIELDS
from .geometry import LINES, POLYGONS, valid_polygons, within_reach
from .layer import Layer
from .roads import in_tunnel, read_roads
from .zones import NOT_ASSESSED, area_types_from_zones, own_area_types, read_zones

_SHORTEST_ROAD = 0.01  # m


@dataclass(frozen=True)
class Layers:
    """What the user brings. `fields` maps default field names to the columns chosen instead."""

    roads: gpd.GeoDataFrame
    buildings: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame | None = None
    fields: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Town:
    roads: gpd.GeoDataFrame  # in the open air
    buildings: gpd.GeoDataFrame  # near them; `input_row` is the position in the input


def read_town(layers: Layers, settings: Settings, notes: Notes) -> Town:
    fields = {name.lower(): column for name, column in (layers.fields or {}).items()}
    if unknown := sorted(set(fields) - set(ALL_FIELDS)):
        raise InputError(
            tr(
                "There is no input field called '{name}'. Choose one of: {choices}.",
                name=unknown[0],
                choices=", ".join(ALL_FIELDS),
            )
        )
    road_layer = Layer.checked(layers.roads, Text("Roads"), LINES, notes)
    building_layer = Layer.checked(layers.buildings, Text("Buildings"), POLYGONS, notes)
    crs = metric_crs(building_layer.crs, road_layer.shapes, road_layer.crs, road_layer.label, notes)
    roads = _roads(road_layer, crs, fields, notes)

    footprints = building_layer.shapes_in(crs)
    reach = roads["width"].to_numpy() / 2 + settings.building_reach
    rows = np.flatnonzero(within_reach(footprints, np.asarray(roads.geometry), reach))
    footprints = valid_polygons(footprints[rows], building_layer.label, notes)
    rows, footprints = rows[pd.notna(footprints)], footprints[pd.notna(footprints)]
    if not len(rows):
        raise InputError(
            tr(
                "No building of {buildings} lies within {depth:g} m of a road of {roads}. Check "
                "that both cover the same place, and that each has the CRS it was drawn in.",
                buildings=building_layer.label,
                roads=road_layer.label,
                depth=settings.depth,
            )
        )
    table = building_layer.table(rows, fields, notes)
    buildings = read_buildings(table, footprints).assign(input_row=rows)

    area_type = own_area_types(table)
    if layers.zones is not None:
        zoned = _zoned(layers.zones, footprints, crs, fields, notes)
        area_type = np.where(pd.isna(area_type), zoned, area_type)
    lived_in = buildings["dwellings"].to_numpy() > 0
    default = settings.area_type
    buildings["area_type"] = table.filled("area_type", area_type, default, default, lived_in)
    exempt = buildings["area_type"].to_numpy(object) == NOT_ASSESSED
    notes.add(
        Text("Dwellings not counted: in an exclusively industrial zone, where no standard applies"),
        buildings["dwellings"][exempt].sum(),
    )
    buildings.loc[exempt, "dwellings"] = 0
    return Town(roads, gpd.GeoDataFrame(buildings, geometry=footprints, crs=crs))


def _roads(layer: Layer, crs: CRS, fields: Mapping[str, str], notes: Notes) -> gpd.GeoDataFrame:
    lines = layer.shapes_in(crs)
    length = shapely.length(lines)
    notes.warn(
        Text("{layer}: lines left out for having no length", layer=layer.label),
        (length < _SHORTEST_ROAD).sum(),
    )
    rows = np.flatnonzero(length >= _SHORTEST_ROAD)
    tunnel = in_tunnel(layer.table(rows, fields, notes))
    notes.add(
        Text("{layer}: tunnels, which neither emit nor are assessed", layer=layer.label),
        tunnel.sum(),
    )
    rows = rows[~tunnel]
    if not len(rows):
        raise InputError(
            tr(
                "{layer}: every line is a tunnel or has no length. Give at least one road in "
                "the open air.",
                layer=layer.label,
            )
        )
    return gpd.GeoDataFrame(
        read_roads(layer.table(rows, fields, notes)), geometry=lines[rows], crs=crs
    )


def _zoned(
    zones: gpd.GeoDataFrame,
    footprints: np.ndarray,
    crs: CRS,
    fields: Mapping[str, str],
    notes: Notes,
) -> np.ndarray:
    layer = Layer.checked(zones, Text("Zones"), POLYGONS, notes)
    shapes = layer.shapes_in(crs)
    rows = np.unique(shapely.STRtree(shapes).query(shapely.box(*shapely.total_bounds(footprints))))
    chosen = {"zone": fields["zone"]} if "zone" in fields else {}
    types = read_zones(layer.table(rows, chosen, notes))
    zoned = area_types_from_zones(
        footprints, valid_polygons(shapes[rows], layer.label, notes), types
    )
    if pd.isna(zoned).all():
        notes.warn(Text("{layer} covers none of the buildings near the roads", layer=layer.label))
    return zoned
