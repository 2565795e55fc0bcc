"""From the user's layers to validated tables in one metric CRS."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ..assessment.propagation.attenuation import METHODS
from ..assessment.settings import Settings
from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.notes import Notes
from .given import Layers
from .layers.buildings import Counting, read_buildings
from .layers.crs import metric_crs, reprojected
from .layers.geometry import LINES, POLYGONS, valid_polygons, within_reach
from .layers.layer import Layer
from .layers.overlaps import mostly_covered, repeated_footprints
from .layers.roads.lines import read_road_layer
from .layers.zones import (
    NOT_ASSESSED,
    area_types_from_zones,
    own_area_types,
    read_zones,
    zoning_table,
)
from .tables.table import Table


@dataclass(frozen=True)
class Town:
    roads: gpd.GeoDataFrame  # in the open air
    # Those near the roads. `input_row` is the position in the input, and `estimated` says that
    # the dwellings come from the floor area.
    buildings: gpd.GeoDataFrame


def read_town(layers: Layers, settings: Settings, notes: Notes) -> Town:
    fields = layers.chosen
    road_layer = Layer.checked(layers.roads, Text("Roads"), LINES, notes)
    if layers.buildings is None:
        raise InputError(tr("No buildings were given. Choose a layer of building footprints."))
    building_layer = Layer.checked(layers.buildings, Text("Buildings"), POLYGONS, notes)
    crs = metric_crs(building_layer.crs, road_layer.shapes, road_layer.crs, road_layer.label, notes)
    roads = read_road_layer(road_layer, layers.measurements, crs, fields, notes)

    beyond_edge = METHODS[settings.method].reach(settings)
    reach = roads["width"].to_numpy() / 2 + beyond_edge + 0.02
    rows, footprints = building_layer.near(np.asarray(roads.geometry), reach, crs)
    features = building_layer.frame.iloc[rows]
    footprints = valid_polygons(footprints, building_layer.label, notes, features)
    rows, footprints = rows[pd.notna(footprints)], footprints[pd.notna(footprints)]
    table = building_layer.table(rows, fields, notes)
    buildings = read_buildings(table, footprints, Counting(layers.dwelling_area, layers.schools))
    kept = standing(table, buildings, footprints)
    if not kept.any():
        raise InputError(
            tr(
                "No building of {buildings} lies within {depth:g} m of a road of {roads}. Check "
                "that both cover the same place, and that each has the CRS it was drawn in.",
                buildings=building_layer.label,
                roads=road_layer.label,
                depth=settings.depth,
            )
        )
    table, footprints = table.take(kept), footprints[kept]
    buildings = buildings.loc[kept, ["bldg_id", "dwellings", "floors", "height", "estimated"]]
    buildings = buildings.assign(input_row=rows[kept])
    _warn_of_crossed(table, footprints, roads)

    area_type = own_area_types(table)
    if layers.zones is not None:
        area_type = np.where(pd.isna(area_type), zoned(layers, footprints, crs, notes), area_type)
    lived_in = buildings["dwellings"].to_numpy() > 0
    if beyond_edge > settings.depth:  # the buildings further out only shield
        depth = roads["width"].to_numpy() / 2 + settings.depth + 0.02
        lived_in &= within_reach(footprints, np.asarray(roads.geometry), depth)
    default = settings.area_type
    buildings["area_type"] = table.filled("area_type", area_type, default, default, lived_in)
    exempt = buildings["area_type"].to_numpy(object) == NOT_ASSESSED
    notes.add(
        Text("Dwellings not counted: in an exclusively industrial zone, where no standard applies"),
        buildings["dwellings"][exempt & lived_in].sum(),
    )
    buildings.loc[exempt, "dwellings"] = 0
    return Town(roads, gpd.GeoDataFrame(buildings, geometry=footprints, crs=crs))


def read_roads_only(layers: Layers, notes: Notes) -> gpd.GeoDataFrame:
    """The validated roads in the open air, in a metric CRS and indexed as the input is."""
    layer = Layer.checked(layers.roads, Text("Roads"), LINES, notes)
    crs = metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, notes)
    return read_road_layer(layer, layers.measurements, crs, layers.chosen, notes)


def standing(table: Table, buildings: pd.DataFrame, footprints: np.ndarray) -> np.ndarray:
    """Whether each building has walls and is no copy of another."""
    kept, dwellings = buildings["walls"].to_numpy(copy=True), buildings["dwellings"].to_numpy()
    rows = np.flatnonzero(kept)
    rank = dwellings + buildings["height"].to_numpy() / 1e4
    copies = rows[repeated_footprints(footprints[rows], rank[rows])]
    kept[copies] = False
    table.warn(
        Text(
            "{layer}: copies of a footprint, which were left out; the one with most dwellings "
            "was kept",
            layer=table.layer,
        ),
        copies,
    )
    homes = np.flatnonzero(kept & (dwellings > 0))
    table.warn(
        Text(
            "{layer}: homes that another covers by more than half. Both are counted; if they are "
            "one building, delete one",
            layer=table.layer,
        ),
        homes[mostly_covered(footprints[homes])],
    )
    return kept


def _warn_of_crossed(table: Table, footprints: np.ndarray, roads: gpd.GeoDataFrame) -> None:
    on_ground = np.asarray(roads.geometry)[np.abs(roads["road_h"].to_numpy()) < 1]
    table.warn(
        Text(
            "{layer}: buildings that a road's centre line runs through. If they are many, a layer "
            "is shifted: check its CRS and datum",
            layer=table.layer,
        ),
        shapely.STRtree(footprints).query(on_ground, "intersects")[1],
    )


def zoned(layers: Layers, footprints: np.ndarray, crs: CRS, notes: Notes) -> np.ndarray:
    """The area type that `layers.zones` gives each footprint; None where it gives none."""
    layer = Layer.checked(layers.zones, Text("Zones"), POLYGONS, notes)
    x0, y0, x1, y1 = shapely.total_bounds(footprints)
    around = shapely.segmentize([shapely.box(x0 - 5, y0 - 5, x1 + 5, y1 + 5)], 500)
    around = reprojected(around, crs, layer.crs, layer.label)
    rows = np.unique(shapely.STRtree(layer.shapes).query(around)[1])
    chosen = {name: column for name, column in layers.chosen.items() if name == "zone"}
    table = layer.table(rows, chosen, notes)
    types = read_zones(table, zoning_table(layers.zoning_table, notes), layers.zone_codes)
    shapes = reprojected(layer.shapes[rows], layer.crs, crs, layer.label)
    shapes = valid_polygons(shapes, layer.label, notes, table.frame)
    found = area_types_from_zones(footprints, shapes, types)
    if pd.isna(found).all():
        notes.warn(Text("{layer} covers none of the buildings near the roads", layer=layer.label))
    return found
