"""From the user's layers to validated tables in one metric CRS."""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ..assessment.propagation.methods import METHODS
from ..assessment.results.areas import Areas
from ..assessment.settings import SURVEY_REACH, Settings
from ..assessment.town.area import outline
from ..common.errors import InputError
from ..common.messages import Text, tr
from ..common.notes import Note, Notes
from .area import read_areas
from .earlier import counted, with_earlier_counts
from .given import Layers
from .layers.corrections import read_corrections
from .layers.crs import metric_crs, reprojected
from .layers.geometry import LINES, POLYGONS, valid_polygons, within_reach
from .layers.layer import Layer
from .layers.occupants import (
    read_homes,
    read_quietly,
    standing,
    warn_of_doubts,
    with_occupants,
    without_occupants,
)
from .layers.roads.doubts import warn_of_doubtful_roads
from .layers.roads.lines import read_road_layer
from .layers.sharing import Sharing
from .layers.zones import (
    NOT_ASSESSED,
    area_types_from_zones,
    own_area_types,
    read_zones,
    zoning_table,
)
from .tables.table import Table

_COLUMNS = [
    "bldg_id",
    "dwellings",
    "floors",
    "height",
    "absorb",
    "estimated",
    "people",
    "basis",
    "use_unknown",
    "corrected",
]


@dataclass(frozen=True)
class Town:
    roads: gpd.GeoDataFrame  # in the open air
    # Those near the roads. `input_row` is the position in the input, and `estimated` says that
    # the dwellings come from the floor area; see `with_occupants` for `basis` and `use_unknown`.
    # Beyond the depth they only shield, and `area_type` is the default.
    # `unzoned` says that area types were given, but none for this building.
    # `receiver` holds the points at which corrections put its receiver, or None.
    buildings: gpd.GeoDataFrame
    about_roads: tuple[Note, ...]  # those of the notes
    area: shapely.Geometry | None = None  # the outline of AREA
    corrections: pd.DataFrame | None = None  # see `Corrections.listed`
    counted: gpd.GeoDataFrame | None = None  # next year's `Layers.earlier_buildings`
    sharing: Sharing | None = None
    notes: tuple[Note, ...] = ()  # all that reading it gave
    areas: Areas | None = None  # the polygons of AREA


class NoBuildingNear(InputError):
    """The lines and the buildings cover different places."""


def read_town(
    layers: Layers,
    settings: Settings,
    notes: Notes,
    farthest: float = 0.0,
    earlier: Town | None = None,
) -> Town:
    """`farthest` is how far from the roads levels are wanted, if beyond the depth.

    `earlier` was read from the same layers with other corrections, and spares some of the work.
    """
    road_layer = Layer.checked(layers.roads, Text("Roads"), LINES, notes)
    building_layer = checked_buildings(layers, notes)
    crs = metric_crs(building_layer.crs, road_layer.shapes, road_layer.crs, road_layer.label, notes)
    said = len(notes)
    if earlier is None:
        roads = validated_roads(road_layer, layers, crs, notes, settings.year)
    else:
        roads = earlier.roads
        for note in earlier.about_roads:
            notes.repeat(note)
    about_roads = tuple(notes)[said:]
    sharing = earlier.sharing if earlier else None
    town = town_beside(
        roads, road_layer, building_layer, layers, settings, notes, farthest, sharing
    )
    return replace(town, about_roads=about_roads, notes=tuple(notes))


def checked_buildings(layers: Layers, notes: Notes) -> Layer:
    if layers.buildings is None:
        raise InputError(tr("No buildings were given. Choose a layer of building footprints."))
    return Layer.checked(layers.buildings, Text("Buildings"), POLYGONS, notes)


def town_beside(
    roads: gpd.GeoDataFrame,
    road_layer: Layer,
    building_layer: Layer,
    layers: Layers,
    settings: Settings,
    notes: Notes,
    farthest: float,
    sharing: Sharing | None = None,
) -> Town:
    """The buildings near validated lines, which may be railways, in the CRS of those lines."""
    fields, crs = layers.chosen, roads.crs
    reach = max(METHODS[settings.method].reach(max(settings.depth, farthest)), SURVEY_REACH)
    rows, footprints, close = _near(building_layer, roads, reach, settings.depth, notes)
    corrections = read_corrections(building_layer, layers, crs, notes)
    corrected = corrections.of(rows)
    # Notes are about the buildings within the depth, so that no method changes them.
    table = building_layer.table(rows[close], fields, notes)
    everything, buildings = table, read_homes(table, footprints[close], layers, corrected[close])
    if not close.all():
        everything, buildings = read_quietly(
            building_layer, rows, footprints, layers, corrections, notes
        )
    kept = standing(buildings, footprints)
    if not kept.any():
        raise NoBuildingNear(
            tr(
                "No building of {buildings} lies within {depth:g} m of a road of {roads}. Check "
                "that both cover the same place, and that each has the CRS it was drawn in.",
                buildings=building_layer.label,
                roads=road_layer.label,
                depth=settings.depth,
            )
        )
    shares = None
    if layers.households is not None:
        sharing = Sharing.of(building_layer, layers, corrections, notes, sharing)
        shares = sharing.shares.iloc[rows]
    buildings = with_occupants(everything, buildings, shares)
    buildings, held = with_earlier_counts(buildings, footprints, shares, layers, crs)
    notes.add(
        Text(
            "Unchanged buildings that keep last year's dwellings, where a new estimate differs"
        ).plainly("Unchanged buildings that keep the dwellings of the year before"),
        (held & kept & close).sum(),
    )
    warn_of_doubts(table, buildings[close], footprints[close], kept[close])
    known = kept | buildings["removed"].to_numpy()
    for_next_year = counted(buildings[known], footprints[known], crs)

    table, close, footprints = table.take(kept[close]), close[kept], footprints[kept]
    buildings = buildings.loc[kept, _COLUMNS].assign(input_row=rows[kept])
    corrected = corrected[kept]
    buildings["receiver"] = np.where(corrected["receiver"].isna(), None, corrected["receiver"])
    _warn_of_crossed(table, footprints[close], roads)
    _warn_of_stray_receivers(table, buildings["receiver"].to_numpy()[close], roads, settings.depth)
    dwellings = buildings["dwellings"].to_numpy()[close]
    area_type = np.full(len(buildings), settings.area_type, dtype=object)
    found = area_types(table, layers, footprints[close], crs, corrected[close])
    default = settings.area_type
    shown = Text("{value}", value=default).plainly(
        "Where the area type is not known, it was taken as {value}"
    )
    area_type[close] = table.filled("area_type", found, default, shown, dwellings > 0)
    unzoned = np.zeros(len(buildings), dtype=bool)
    unzoned[close] = pd.isna(found) & (layers.zones is not None or pd.notna(found).any())
    buildings["unzoned"] = unzoned
    exempt = area_type == NOT_ASSESSED
    notes.add(
        Text("Dwellings not counted: in an exclusively industrial zone, where no standard applies"),
        industrial := dwellings[exempt[close]].sum(),
        dwellings=industrial,
    )
    area = areas = None
    if layers.area is not None:
        at_stake = buildings["dwellings"].to_numpy() * (close & ~exempt)
        areas, outside = read_areas(layers.area, footprints, at_stake, crs, notes)
        area = outline(areas.shape)
        notes.add(
            Text("Dwellings not counted: outside AREA").plainly(
                "Dwellings not counted: outside the assessed area"
            ),
            beyond := dwellings[(outside & ~exempt)[close]].sum(),
            dwellings=beyond,
        )
        exempt |= outside
    buildings = without_occupants(buildings, exempt | ~close).assign(area_type=area_type)
    geometry = gpd.array.GeometryArray(footprints, crs)  # spares a check of every shape
    buildings = gpd.GeoDataFrame(buildings, geometry=geometry)
    return Town(roads, buildings, (), area, corrections.listed, for_next_year, sharing, areas=areas)


def _near(
    layer: Layer, roads: gpd.GeoDataFrame, reach: float, depth: float, notes: Notes
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Rows and valid footprints within `reach` of the road edge, and which are within `depth`."""
    lines, edge = np.asarray(roads.geometry), roads["edge"].to_numpy() + 0.02
    rows, footprints = layer.near(lines, edge + max(reach, depth), roads.crs)
    close = np.ones(len(rows), dtype=bool)
    if reach > depth:
        close = within_reach(footprints, lines, edge + depth)
    features = layer.frame.iloc[rows[close]]
    footprints[close] = valid_polygons(footprints[close], layer.label, notes, features)
    footprints[~close] = valid_polygons(footprints[~close], layer.label, Notes())
    drawn = pd.notna(footprints)
    return rows[drawn], footprints[drawn], close[drawn]


def read_roads_only(layers: Layers, notes: Notes, year: int | None = None) -> gpd.GeoDataFrame:
    """The validated roads in the open air, in a metric CRS and indexed as the input is."""
    layer = Layer.checked(layers.roads, Text("Roads"), LINES, notes)
    crs = metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, notes)
    return validated_roads(layer, layers, crs, notes, year)


def town_of_roads(layers: Layers, settings: Settings, notes: Notes, farthest: float) -> Town:
    """As `read_town`, without any building."""
    return without_buildings(read_roads_only(layers, notes, settings.year))


def without_buildings(roads: gpd.GeoDataFrame) -> Town:
    nothing = gpd.GeoDataFrame(dict.fromkeys(_COLUMNS, ()), geometry=[], crs=roads.crs)
    return Town(roads, nothing, ())


def validated_roads(
    layer: Layer, layers: Layers, crs: CRS, notes: Notes, year: int | None
) -> gpd.GeoDataFrame:
    on_terrain = layers.terrain is not None
    roads = read_road_layer(layer, layers.measurements, crs, layers.chosen, notes, on_terrain, year)
    warn_of_doubtful_roads(roads, layer, layers.chosen, notes)
    return roads


def _warn_of_crossed(table: Table, footprints: np.ndarray, roads: gpd.GeoDataFrame) -> None:
    on_ground = np.asarray(roads.geometry)[np.abs(roads["road_h"].to_numpy()) < 1]
    table.warn(
        Text(
            "{layer}: buildings that a road's centre line runs through. If they are many, a layer "
            "is shifted: check its CRS and datum",
            layer=table.layer,
        ).plainly(
            "A road's centre line runs through some buildings, so the road or the building "
            "may be misplaced"
        ),
        shapely.STRtree(footprints).query(on_ground, "intersects")[1],
    )


def _warn_of_stray_receivers(
    table: Table, receivers: np.ndarray, roads: gpd.GeoDataFrame, depth: float
) -> None:
    points, building = shapely.get_parts(receivers, return_index=True)
    lines, tree = np.asarray(roads.geometry), shapely.STRtree(points)
    beside = tree.query(lines, "dwithin", roads["edge"].to_numpy() + depth)[1]
    table.warn(
        Text(
            "{layer}: buildings whose corrected receiver lies beyond the depth, so that their "
            "dwellings are not counted",
            layer=table.layer,
        ).plainly("Buildings not counted, because their receiver was put too far away"),
        np.setdiff1d(building, building[beside]),
    )
    on_ground = np.abs(roads["road_h"].to_numpy()) < 1
    half = roads["width"].to_numpy()[on_ground] / 2
    table.warn(
        Text(
            "{layer}: buildings whose corrected receiver stands on the road", layer=table.layer
        ).plainly("Buildings whose receiver was put on the road by hand"),
        building[tree.query(lines[on_ground], "dwithin", half - 0.1)[1]],
    )


def area_types(
    table: Table, layers: Layers, footprints: np.ndarray, crs: CRS, corrected: pd.DataFrame
) -> np.ndarray:
    """Each building's corrected area type, else its own, else its zone's, else None."""
    own = np.where(corrected["area_type"].isna(), own_area_types(table), corrected["area_type"])
    if layers.zones is None or not len(footprints):
        return own
    return np.where(pd.isna(own), _zoned(layers, footprints, crs, table.notes), own)


def _zoned(layers: Layers, footprints: np.ndarray, crs: CRS, notes: Notes) -> np.ndarray:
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
        notes.warn(
            Text(
                "{layer} covers none of the buildings near the roads",
                layer=layer.label,
            )
            .plainly(
                "Some of the data ({role}) cover none of the buildings near the roads, and so "
                "have no effect"
            )
            .remedied("Check its extent and CRS")
        )
    return found
