"""Levels on every wall and floor of chosen buildings, and the windows that they need."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS, Transformer

from ...assessment.facades.cells import OPEN, Facades
from ...assessment.facades.insulation import NO_GRADE, with_need
from ...assessment.facades.result import StudiedBuilding
from ...assessment.results.point_table import levels_at
from ...assessment.settings import HEARING_RANGE
from ...common.errors import InputError
from ...common.messages import tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.crs import metric_crs, reprojected
from ...inputs.layers.facades.choice import chosen_rows
from ...inputs.layers.facades.surroundings import surroundings
from ...inputs.layers.facades.windows import read_windows
from ...inputs.town import checked_buildings
from ...reports.facades.plans import Traffic
from ...reports.facades.report import facades_html
from ..job import described
from ..mapping.steps import PLACE_FIELDS, farthest_from
from ..mapping.study import Study, split_options
from ..outcome import Outcome
from .jobs import FACADES
from .remarks import bearing_on_levels, remark_on_buildings, remark_on_points

_MOST_POINTS = 2_000_000
_FIRST = ["bldg_id", "wall", "facing", "floor", "height", "laeq_d", "laeq_n"]
_FIRST += ["rail_d", "rail_n", "rail_max", "total_d", "total_n", "need", "window"]
_LEFT_OUT = [name for name in PLACE_FIELDS if name not in ("section", "dist")]
_LEFT_OUT += ["building", "place", "courtyard", "width", "x", "y", "z", "state"]


@described(FACADES)
def facades(
    roads: gpd.GeoDataFrame,
    buildings: gpd.GeoDataFrame,
    method: str = "path",
    *,
    bldg_id: Any = "",
    area: gpd.GeoDataFrame | None = None,
    spacing: float = 3.0,
    windows: pd.DataFrame | Path | str | None = None,
    runner: Runner | None = None,
    **options: Any,
) -> Outcome:
    """The 3D points `output`, with their levels, `need` and `window`; `report()` draws them.

    `bldg_id` is one ID, a list of them, or a text with commas between them.
    """
    reading, settings = split_options({**options, "method": method})
    layers, notes = Layers(roads, buildings, **reading), Notes()
    grades, everything = read_windows(windows, notes), checked_buildings(layers, Notes())
    rows = chosen_rows(everything, bldg_id, area, layers.chosen, notes)
    drawn = everything.shapes[rows]
    crs = metric_crs(everything.crs, drawn, everything.crs, everything.label, Notes())
    drawn = reprojected(drawn, everything.crs, crs, everything.label)
    layers, near = surroundings(layers, everything, drawn, crs, settings)
    study = Study.read(layers, settings, runner, 0.2, _farthest(drawn, crs, roads))

    table = study.town.buildings
    chosen = np.flatnonzero(np.isin(near[table["input_row"].to_numpy()], rows))
    remark_on_buildings(study.scene.buildings.take(chosen), len(rows), notes)
    cells = _cells(study, chosen, spacing)
    points = cells[cells["state"] == OPEN]
    found = with_need(levels_at(study.scene, points, study.runner), grades)
    if found["need"].isna().all():
        raise _nothing_heard()
    found["flags"] = _without("in_building", found["flags"])  # those are above a neighbour's roof
    points, cells = points.join(found), cells.join(found)
    remark_on_points(points, grades, notes)
    notes = Notes([*notes, *bearing_on_levels(study.notes)])

    def report(inputs: Iterable[tuple[Any, Any]] = ()) -> str:
        houses, scene = study.scene.buildings, study.scene
        studied = [
            StudiedBuilding(
                own["bldg_id"].iloc[0], houses.footprint[row], houses.height[row], scene, own
            )
            for row, own in cells.groupby("building")
        ]
        return facades_html(studied, Traffic(scene), grades, settings, spacing, notes, list(inputs))

    numbers = {"points": len(points), "need": float(points["need"].max())}
    numbers["beyond"] = int((points["window"] == NO_GRADE).sum())
    return Outcome({"output": _layer(points, table.crs, buildings.crs)}, numbers, notes, report)


def _farthest(footprints: np.ndarray, crs: CRS, lines: gpd.GeoDataFrame) -> float:
    corners = shapely.points(shapely.get_coordinates(shapely.segmentize(footprints, 10)))
    return farthest_from(gpd.GeoDataFrame(geometry=corners, crs=crs), lines)


def _cells(study: Study, chosen: np.ndarray, spacing: float) -> pd.DataFrame:
    """Those of `Facades.cells`, with `bldg_id`."""
    houses = study.scene.buildings
    if not len(chosen):
        raise _nothing_heard()
    count = int(shapely.length(houses.footprint[chosen]) @ houses.floors[chosen] / spacing)
    if count > _MOST_POINTS:
        raise InputError(
            tr(
                "The study would have about {count:,} points, and {most:,} is the limit. "
                "Choose fewer buildings, or raise SPACING.",
                count=count,
                most=_MOST_POINTS,
            )
        )
    cells = Facades.of(houses, chosen, spacing).cells(houses, study.scene.terrain)
    if not (cells["state"] == OPEN).any():
        raise InputError(
            tr(
                "Other footprints cover every wall of the chosen buildings. If a planned building "
                "replaces them, remove them from the buildings."
            )
        )
    cells["bldg_id"] = study.town.buildings["bldg_id"].to_numpy()[cells["building"]]
    # Footprints that share an ID number their walls on, so that ID and number name one wall.
    own = cells.groupby("building").agg(bldg_id=("bldg_id", "first"), walls=("wall", "max"))
    earlier = own.groupby("bldg_id")["walls"].cumsum() - own["walls"]
    return cells.assign(wall=cells["wall"] + cells["building"].map(earlier))


def _nothing_heard() -> InputError:
    return InputError(
        tr(
            "The chosen buildings hear no traffic within {reach:g} m, or have no walls. Check "
            "BLDG_ID or AREA, and the layers' CRS.",
            reach=HEARING_RANGE,
        )
    )


def _without(flag: str, flags: pd.Series) -> pd.Series:
    kept = {one: ",".join(n for n in one.split(",") if n != flag) for one in flags.unique()}
    return flags.map(kept)


def _layer(points: pd.DataFrame, metric: CRS, crs: CRS) -> gpd.GeoDataFrame:
    points = points.sort_values(["building", "wall", "floor", "place"], ignore_index=True)
    x, y, z = (points[axis].to_numpy() for axis in "xyz")
    if crs != metric:
        x, y = Transformer.from_crs(metric, crs, always_xy=True).transform(x, y)
    first = [name for name in _FIRST if name in points]
    table = points[first].join(points.drop(columns=[*first, *_LEFT_OUT], errors="ignore"))
    return gpd.GeoDataFrame(table, geometry=shapely.points(x, y, z), crs=crs)
