"""Census areas with their households and residents, as e-Stat publishes them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.tables import resource_table
from ..fields import HOUSEHOLD_FIELDS
from ..sources.meshes import with_mesh_outlines
from ..tables.table import Table, layer_label
from ..tables.values import as_code, as_number, folded
from .crs import reprojected
from .geometry import POLYGONS, valid_polygons
from .layer import Layer

_PREFIX = "hh_"
_WATER = "8154"  # HCODE
_WITHHELD = ("x", "*", "**", "***", "…", "...", "秘匿")
_NONE = ("-", "−", "‐", "―", "ー")
_OTHER_NAMES = {
    "households": ("SETAI", "世帯総数", "世帯数", "総世帯数", "世帯"),
    "people": ("JINKO", "人口総数", "総人口", "人口", "population"),
}
_CITY_DIGITS = 5


@dataclass(frozen=True)
class CensusAreas:
    """An area may be drawn as several features, its parts."""

    table: Table  # a row for each part
    shapes: np.ndarray  # of the parts
    area: np.ndarray  # of each part, from 0
    households: np.ndarray  # of each area; NaN if not published
    people: np.ndarray

    def holding(self, xy: np.ndarray) -> np.ndarray:
        """The area of each point, or -1. Of areas that overlap, the smallest."""
        found = np.full(len(xy), -1)
        by_x = np.argsort(xy[:, 0])
        x, y = xy[by_x].T.copy()
        bounds, overlapping = shapely.bounds(self.shapes), np.zeros(len(self.shapes), dtype=bool)
        first, last = np.searchsorted(x, bounds[:, 0]), np.searchsorted(x, bounds[:, 2], "right")
        shapely.prepare(self.shapes)
        for part in np.argsort(-shapely.area(self.shapes).round(), kind="stable"):
            strip = y[first[part] : last[part]]
            rows = first[part] + np.flatnonzero(
                (strip >= bounds[part, 1]) & (strip <= bounds[part, 3])
            )
            rows = by_x[rows[shapely.intersects_xy(self.shapes[part], x[rows], y[rows])]]
            taken = (found[rows] >= 0) & (found[rows] != self.area[part])
            overlapping[part] = taken.sum() > len(rows) / 2
            found[rows] = self.area[part]
        shapely.destroy_prepared(self.shapes)
        self.table.warn(
            Text(
                "{layer}: areas that lie on top of another. A building takes its share of the "
                "smallest only; give one set of areas, of one year",
                layer=self.table.layer,
            ).plainly(
                "Some census areas overlap. A building takes its share of the households of "
                "the smallest only"
            ),
            overlapping,
        )
        return found

    def warn(self, text: Text, areas: np.ndarray) -> None:
        """A warning about the areas of a mask, placed on the first part of each."""
        self.table.warn(text, np.unique(self.area, return_index=True)[1][areas])


def read_census_areas(
    frame: pd.DataFrame, around: np.ndarray, crs: CRS, fields: Mapping[str, str], notes: Notes
) -> CensusAreas:
    """The areas that reach into the bounds `around`, with all their parts, in `crs`."""
    role = Text("Households")
    frame = with_mesh_outlines(frame, layer_label(role, frame))
    layer = Layer.checked(frame, role, POLYGONS, notes)
    chosen = {n.removeprefix(_PREFIX): fields[n] for n in HOUSEHOLD_FIELDS if n in fields}
    table = layer.table(np.arange(len(frame)), chosen, notes, _PREFIX)
    for name in _OTHER_NAMES:
        _find_column(table, name)
    if not table.has("households"):
        table.missing("households")

    window = shapely.segmentize([shapely.box(*around)], 500)
    window = reprojected(window, crs, layer.crs, layer.label)
    rows = shapely.STRtree(layer.shapes).query(window)[1]
    area = _area_numbers(table)
    water = table.converted("HCODE", as_code) == _WATER
    rows = np.flatnonzero(np.isin(area, area[rows]) & ~water & pd.notna(layer.shapes))
    table = table.take(rows)
    shapes = reprojected(layer.shapes[rows], layer.crs, crs, layer.label)
    shapes = valid_polygons(shapes, layer.label, notes, table.frame)
    drawn = pd.notna(shapes)
    table, area = table.take(drawn), pd.factorize(area[rows][drawn])[0]
    households, people = (_totals(_counts(table, name), area) for name in _OTHER_NAMES)
    notes.add(
        Text(
            "{layer}: further parts of an area, which share its households", layer=layer.label
        ).operator_only(),
        len(area) - len(households),
    )
    areas = CensusAreas(table, shapes[drawn], area, households, people)
    areas.warn(
        Text(
            "{layer}: areas with fewer residents than households. Check that the two fields are "
            "not swapped",
            layer=layer.label,
        ).plainly(
            "Some census areas have fewer residents than households, so their figures may be wrong"
        ),
        people < households,
    )
    return areas


def _find_column(table: Table, name: str) -> None:
    if table.has(name) or table.fall_back(name, *_OTHER_NAMES[name]):
        return
    codes = tuple(
        (code + row[name]).lower()
        for row in resource_table("census_tables.csv")
        for code in row["tables"].split()
    )
    # A join in QGIS puts the table's name before each column's.
    found = [column for column in table.frame.columns if str(column).lower().endswith(codes)]
    if len(found) > 1:
        raise InputError(
            tr(
                "{layer}: the fields {fields} could each be '{field}'. "
                "Choose one with {parameter}.",
                layer=table.layer,
                fields=", ".join(map(repr, found)),
                field=name,
                parameter=f"{_PREFIX}{name}_FIELD".upper(),
            )
        )
    table.fall_back(name, *found)


def _area_numbers(table: Table) -> np.ndarray:
    """The same for parts of one key, and for a withheld area and the one that holds its count."""
    keys = table.converted("KEY_CODE", folded)
    joined = [c for c in table.frame.columns if str(c).upper().endswith("HTKSAKI")]
    if len(joined) == 1:
        withheld = table.converted("households", lambda value: folded(value) in _WITHHELD)
        targets, known = table.converted(joined[0], folded), set(keys)
        for row in np.flatnonzero(withheld.astype(bool) & pd.notna(targets) & pd.notna(keys)):
            # A small area is named without its city, and a spreadsheet drops the leading zeros.
            city, target = keys[row][:_CITY_DIGITS], targets[row]
            spellings = (target, city + target.zfill(len(keys[row]) - _CITY_DIGITS), city + target)
            keys[row] = next((key for key in spellings if key in known), keys[row])
    numbers = pd.factorize(keys)[0]
    return np.where(numbers < 0, len(keys) + np.arange(len(keys)), numbers)


def _count(value: Any) -> float:
    mark = folded(value)
    return 0.0 if mark in _NONE else np.nan if mark in _WITHHELD else as_number(value)


def _counts(table: Table, name: str) -> np.ndarray:
    problem = tr("give a number of 0 or more, or leave it blank if it is not known.")
    counts = table.converted(name, _count, problem).astype(float)
    wrong = (counts < 0) | np.isinf(counts)
    table.refuse(name, wrong, problem)
    return np.where(wrong, np.nan, counts)


def _totals(counts: np.ndarray, area: np.ndarray) -> np.ndarray:
    """e-Stat writes the total on one part, a join repeats it on all, and others count by part."""
    parts = pd.Series(counts).groupby(area)
    repeated = pd.Series(np.where(counts > 0, counts, np.nan)).groupby(area).nunique() == 1
    return parts.max().where(repeated, parts.sum(min_count=1)).round().to_numpy(float)
