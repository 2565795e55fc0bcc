"""Widths, sections and names for raw road lines."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.fields import checked_choices
from ...inputs.layers.crs import metric_crs
from ...inputs.layers.geometry import LINES, POLYGONS, clean_lines, valid_polygons
from ...inputs.layers.layer import Layer
from ...inputs.layers.roads import attributes
from ...inputs.layers.roads.identity import read_routes
from ...inputs.layers.roads.preparation.sections import section_names
from ...inputs.layers.roads.preparation.stretches import stretches
from ...inputs.layers.roads.preparation.transects import Transects
from ...inputs.layers.roads.preparation.widths import FARTHEST_EDGE, Street
from ...inputs.sources import osm
from ...inputs.tables.table import Table
from ..job import described
from ..outcome import PreparedLayer, beside
from .road_jobs import PREPARE_ROADS

_UNDERGROUND = "トンネル内の道路"  # a type of edge line in 基盤地図情報
_ESTIMATES = {
    "edges": Text("the road edges"),
    "buildings": Text("the building lines"),
    "osm": Text("OpenStreetMap's width from kerb to kerb, plus footways").plainly(
        "The widths of some roads are OpenStreetMap's from kerb to kerb, plus footways"
    ),
    "unit": Text("the usual width of their census unit"),
    "default": Text("3.25 m × lanes + 3 m").plainly(
        "Roads of unknown width were taken as 3.25 m for each lane, plus 3 m"
    ),
}


@dataclass(frozen=True)
class PreparedRoads(PreparedLayer):
    renewed: tuple[str, ...]  # fields of the input whose gaps were filled, and which lose nothing

    @property
    def output(self) -> pd.DataFrame:
        return beside(self.input, self.added, self.renewed)


@described(PREPARE_ROADS)
def prepare_roads(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame | None = None,
    edges: gpd.GeoDataFrame | None = None,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
) -> PreparedRoads:
    """Every road line, with `width` and `section` where it had none, in the result's `output`.

    `edges` are road polygons or edge lines. `width_src` says where each width is from.
    """
    notes, runner = Notes(), runner or Runner()
    layer = Layer.checked(roads, Text("Roads"), LINES, notes)
    crs = metric_crs(layer.crs, layer.shapes, layer.crs, layer.label, notes)
    chosen = checked_choices(fields, PREPARE_ROADS.fields)
    table = layer.table(np.arange(len(roads)), chosen, notes)
    lines = clean_lines(layer.shapes_in(crs), layer.label, notes, roads)
    lines[osm.not_roads(table)] = None
    about, drawn = stretches(table, lines), pd.notna(lines)
    points = Transects.along(lines)
    runner.report(0.2)

    found = {"given": attributes.own_width(table)}
    missing = drawn & np.isnan(found["given"])
    tagged = osm.tagged_widths(table)
    lanes = about["lanes"].fillna(pd.Series(attributes.census_estimate(table, "lanes"))).fillna(2)
    usual = attributes.usual_width(lanes.to_numpy())
    # What lies beside a deck is the edge of the street below, which only limits the deck's width.
    most = np.where(about["level"] == "above", np.where(np.isnan(tagged), usual, tagged), np.inf)
    most[about["level"] == "tunnel"] = 0
    street = Street(points, about)
    for name, given, role, measure in (
        ("edges", edges, Text("Road edges"), street.between_edges),
        ("buildings", buildings, Text("Buildings"), street.between_buildings),
    ):
        if given is not None and missing.any():
            dimension = POLYGONS if name == "buildings" else _dimension(given)
            width = measure(_near(Layer.checked(given, role, dimension, notes), lines, crs, notes))
            found[name] = np.where(width < most, width, np.nan)
        runner.report(0.5 if name == "edges" else 0.8)
    found |= {
        "osm": tagged,
        "unit": attributes.census_estimate(table, "width"),
        "default": np.where(drawn, usual, np.nan),
    }
    width, source = attributes.first_width(table, found)
    _note_widths(table, np.where(missing, source, None), about)

    own = table.texts("section")
    wanted = drawn & pd.isna(own)
    made = section_names(points, about, wanted, own[pd.notna(own)])
    assessed = drawn & (about["heard"] & (about["level"] != "tunnel")).to_numpy()
    notes.add(
        Text("{layer}: sections made of stretches that are alike", layer=layer.label),
        len(set(made[wanted & assessed])),
    )
    columns = {"section": np.where(wanted, made, own), "width": width, "width_src": source}
    for name, texts in (("name", table.texts("name")), ("route", read_routes(table))):
        if pd.notna(texts).any():
            columns[name] = texts
    added = pd.DataFrame(columns, index=roads.index)
    numbers = {"sections": added["section"][assessed].nunique(), "estimated": int(missing.sum())}
    return PreparedRoads(roads, added, notes, numbers, _renewed(table, roads, added))


def _dimension(edges: gpd.GeoDataFrame) -> int:
    shapes = np.asarray(getattr(edges, "geometry", []), dtype=object)
    return POLYGONS if (shapely.get_dimensions(shapes) == POLYGONS).any() else LINES


def _near(layer: Layer, lines: np.ndarray, crs: CRS, notes: Notes) -> np.ndarray:
    lines = lines[pd.notna(lines)]
    rows, shapes = layer.near(lines, np.full(len(lines), FARTHEST_EDGE), crs)
    if not len(rows):
        notes.warn(
            Text(
                "{layer} has nothing near the roads. Check that both cover the same place",
                layer=layer.label,
            )
        )
    elif (shapely.get_dimensions(shapes) == POLYGONS).all():
        shapes = valid_polygons(shapes, layer.label, notes, layer.frame.iloc[rows])
    kind = Table(layer.frame.iloc[rows], layer.label, {}, Notes()).texts("type")
    return shapes[pd.notna(shapes) & (kind != _UNDERGROUND)]


def _note_widths(table: Table, source: np.ndarray, about: pd.DataFrame) -> None:
    for name, origin in _ESTIMATES.items():
        table.notes.add(
            Text("{layer}: widths estimated from {origin}", layer=table.layer, origin=origin),
            (source == name).sum(),
        )
    guessed = (source == "default") & (about["heard"] & (about["level"] == "grade")).to_numpy()
    table.warn(
        Text(
            "{layer}: roads along which neither edges nor buildings tell the width: {roads}. "
            "Check those whose width_src is 'default'",
            layer=table.layer,
            roads=attributes.named(table, guessed),
        ),
        guessed,
    )


def _renewed(table: Table, roads: pd.DataFrame, added: pd.DataFrame) -> tuple[str, ...]:
    """A field that says something else than the new one of its name is kept beside it."""

    def loses_nothing(name: str) -> bool:
        own = Table(roads, table.layer, {}, Notes()).texts(name)
        new = Table(added, table.layer, {}, Notes()).texts(name)
        return bool((pd.isna(own) | (own == new)).all())

    return tuple(name for name in added if name in roads and loses_nothing(name))
