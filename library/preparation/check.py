"""Finds what is wrong with the inputs, without calculating a level."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.geometry.plane import intersection
from ...common.errors import InputError
from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.tables.findings import (
    ERROR,
    REPAIRED,
    SEVERITIES,
    WARNING,
    Finding,
    Findings,
    report,
)
from ...inputs.tables.table import layer_label
from ...inputs.tables.values import as_text
from ...inputs.town import Town, read_roads_only, read_town
from ..job import described
from ..mapping.study import split_options
from .jobs import CHECK

_ON_ROAD = 0.1  # m into the road; less is within the accuracy of any map
_SHARED = 1.0  # m²
_COLUMNS = ["severity", "layer", "feature", "field", "value", "problem"]


@dataclass(frozen=True)
class Check:
    # A point for each feature and problem, the errors first. What concerns a whole layer has none.
    problems: gpd.GeoDataFrame
    notes: Notes

    @property
    def counts(self) -> dict[str, int]:
        return {name: int((self.problems["severity"] == name).sum()) for name in SEVERITIES}

    numbers = counts


@described(CHECK)
def check(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame | None = None,
    zones: gpd.GeoDataFrame | None = None,
    *,
    depth: float = 50.0,
    runner: Runner | None = None,
    **reading: Any,
) -> Check:
    """All that `assess` would refuse (error), warn of, or repair in these layers."""
    reading, settings = split_options({**reading, "depth": depth})
    layers = Layers(roads, buildings, zones, **reading)
    runner = runner or Runner()

    def everything(notes: Findings) -> None:
        town = read_town(layers, settings, notes)
        runner.report(0.5)
        _look_closer(town, buildings, notes)

    notes, fatal = _attempt(everything) if buildings is not None else (Findings(), None)
    if buildings is None or fatal:
        # A fault that stops the reading must not hide those of the roads.
        alone, also = _attempt(lambda notes: read_roads_only(layers, notes, settings.year))
        notes = alone if len(alone.found) > len(notes.found) or buildings is None else notes
        stops = dict.fromkeys(message for message in (fatal, also) if message)
        notes.found += [Finding(ERROR, None, message) for message in stops]
    runner.report(0.8)
    placed = {id(finding.problem) for finding in notes.found}
    general = [
        Finding(WARNING, note.text.values.get("layer"), note)
        for note in notes
        if note.warning and id(note.text) not in placed
    ]
    crs = getattr(buildings, "crs", None) or getattr(roads, "crs", None)
    return Check(_as_layer([*notes.found, *general], crs), notes)


def _attempt(read: Callable[[Findings], Any]) -> tuple[Findings, str | None]:
    notes = Findings()
    try:
        read(notes)
    except InputError as error:
        return notes, str(error)
    return notes, None


def _look_closer(town: Town, buildings: gpd.GeoDataFrame, notes: Findings) -> None:
    """What the assessment copes with, but may be a mistake in the drawing."""
    label, features = layer_label(Text("Buildings"), buildings), town.buildings
    footprints, rows = np.asarray(features.geometry), features["input_row"].to_numpy()
    tree = shapely.STRtree(footprints)

    lines, reach = np.asarray(town.roads.geometry), town.roads["width"].to_numpy() / 2 - _ON_ROAD
    line, building = tree.query(lines, "dwithin", reach)
    on_road = Text(
        "{layer}: buildings that overlap the road. Receivers are kept off it; check its 'width'",
        layer=label,
    ).plainly("Some buildings overlap the road in the data. Their receivers were kept off it")
    on_ground = np.abs(town.roads["road_h"].to_numpy()[line]) < 1
    report(notes, WARNING, on_road, label, buildings, rows[building[on_ground]])

    first, second = tree.query(footprints, "intersects")
    first, second = first[first < second], second[first < second]
    shared = shapely.area(intersection(footprints[first], footprints[second])) > _SHARED
    overlap = Text(
        "{layer}: footprints that overlap; the overlap counts once", layer=label
    ).operator_only()
    report(notes, REPAIRED, overlap, label, buildings, rows[second[shared]])


def _as_layer(findings: list[Finding], crs: Any) -> gpd.GeoDataFrame:
    empty = pd.DataFrame(columns=[*_COLUMNS, "geometry"], dtype=object)
    rows = pd.concat([empty, *(_rows(finding, crs) for finding in findings)], ignore_index=True)
    # A value that is no number is not also reported as missing.
    one_fault = (rows["severity"] == ERROR) & rows["field"].notna()
    rows = rows[~(one_fault & rows.duplicated(["severity", "layer", "feature", "field"]))]
    rows = rows.sort_values("severity", key=lambda s: s.map(SEVERITIES.index), kind="stable")
    if pd.api.types.infer_dtype(rows["feature"]) in ("integer", "empty"):
        rows = rows.astype({"feature": "Int64"})
    return gpd.GeoDataFrame(rows.reset_index(drop=True), geometry="geometry", crs=crs)


def _rows(finding: Finding, crs: Any) -> pd.DataFrame:
    layer, features = finding.layer and str(finding.layer), finding.features
    row: dict[str, Any] = dict.fromkeys([*_COLUMNS, "geometry"])
    problem = str(finding.problem).removeprefix(f"{layer}: ")
    row.update(severity=finding.severity, layer=layer, field=finding.field, problem=problem)
    if features is None:
        return pd.DataFrame([row], dtype=object)
    row["feature"] = features.index.to_numpy(object)
    if finding.field:
        row["value"] = [as_text(value) for value in features[finding.field]]
    if getattr(features, "crs", None) is not None:
        shapes = np.asarray(features.geometry)
        points = gpd.GeoSeries(_markers(shapes), crs=features.crs)
        row["geometry"] = np.asarray(points.to_crs(crs))
    return pd.DataFrame(row, dtype=object)


def _markers(shapes: np.ndarray) -> np.ndarray:
    """A point on each shape, however broken; None where there is nothing."""
    shapes = shapely.force_2d(shapes)
    shapes[shapely.is_empty(shapes)] = None
    points = shapely.centroid(shapely.envelope(shapes))
    valid = shapely.is_valid(shapes)
    lines = valid & np.isin(shapely.get_type_id(shapes), (1, 5))
    points[valid] = shapely.point_on_surface(shapes[valid])
    points[lines] = shapely.line_interpolate_point(shapes[lines], 0.5, normalized=True)
    return points
