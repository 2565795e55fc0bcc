"""Levels on every wall and floor of chosen buildings, and the windows that they need."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS, Transformer

from ...assessment.facades.cells import OPEN, Facades
from ...assessment.facades.insulation import NO_GRADE, with_need
from ...assessment.facades.result import StudiedBuilding
from ...assessment.settings import HEARING_RANGE, Settings
from ...assessment.town.buildings import Buildings
from ...assessment.town.scene import Scene
from ...common.errors import InputError
from ...common.messages import tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.given import Layers
from ...inputs.layers.crs import metric_crs, reprojected
from ...inputs.layers.facades.choice import chosen_rows, of_unknown_size
from ...inputs.layers.facades.surroundings import surroundings
from ...inputs.layers.facades.windows import read_windows
from ...inputs.town import NoBuildingNear, checked_buildings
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
_LEFT_OUT += ["site", "building", "place", "courtyard", "width", "x", "y", "z", "state"]


@described(FACADES)
def facades(
    roads: gpd.GeoDataFrame | None,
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

    `bldg_id` is one ID, a list of them, or a text with commas between them. With `railways`,
    `roads` may be None.
    """
    reading, settings = split_options({**options, "method": method})
    layers, notes = Layers(roads, buildings, **reading), Notes()
    grades, everything = read_windows(windows, notes), checked_buildings(layers, Notes())
    rows = chosen_rows(everything, bldg_id, area, layers.chosen, notes)
    drawn = everything.shapes[rows]
    crs = metric_crs(everything.crs, drawn, everything.crs, everything.label, Notes())
    drawn = reprojected(drawn, everything.crs, crs, everything.label)
    layers, near = surroundings(layers, everything, drawn, crs, settings)
    study = _study(layers, settings, runner, drawn, crs)

    sites = _sites(study, np.flatnonzero(np.isin(near, rows)))
    cells = _cells(sites, spacing)
    studied = Buildings.concat([site.scene.buildings.take(site.chosen) for site in sites])
    table = pd.concat([site.table.iloc[site.chosen] for site in sites])
    unknown = np.isin(near[table["input_row"]], of_unknown_size(everything, rows, layers.chosen))
    remark_on_buildings(studied, len(rows), (unknown & ~table["corrected"]).sum(), notes)
    points = cells[cells["state"] == OPEN]
    found = with_need(study.levels_at(points), grades)
    if found["need"].isna().all():
        raise _nothing_heard()
    found["flags"] = _without("in_building", found["flags"])  # those are above a neighbour's roof
    points, cells = points.join(found), cells.join(found)
    remark_on_points(points, grades, notes)
    notes = Notes([*notes, *bearing_on_levels(study.notes)])

    def report(inputs: Iterable[tuple[Any, Any]] = ()) -> str:
        each = [
            StudiedBuilding(sites[site].scene, row, own)
            for (site, row), own in cells.groupby(["site", "building"])
        ]
        railways = study.railways.scene if study.railways else None
        traffic = Traffic(study.scene if study.has_roads else None, railways)
        return facades_html(each, traffic, grades, settings, spacing, notes, list(inputs))

    numbers = {"points": len(points), "need": float(points["need"].max())}
    numbers["beyond"] = int((points["window"] == NO_GRADE).sum())
    output = _layer(points, study.town.buildings.crs, buildings.crs)
    return Outcome({"output": output}, numbers, notes, report)


def _study(
    layers: Layers, settings: Settings, runner: Runner | None, footprints: np.ndarray, crs: CRS
) -> Study:
    corners = shapely.points(shapely.get_coordinates(shapely.segmentize(footprints, 10)))
    lines = layers.railways if layers.roads is None else layers.roads
    farthest = farthest_from(gpd.GeoDataFrame(geometry=corners, crs=crs), lines)
    try:
        return Study.read(layers, settings, runner, 0.2, farthest)
    except NoBuildingNear:
        if layers.railways is None:
            raise _nothing_heard() from None
    # Every road is out of hearing.
    alone = replace(layers, roads=None, measurements=None, blocks=None)
    return _study(alone, settings, runner, footprints, crs)


class _Site(NamedTuple):
    scene: Scene
    chosen: np.ndarray  # rows of its buildings
    table: pd.DataFrame  # of all its buildings


def _sites(study: Study, input_rows: np.ndarray) -> list[_Site]:
    """The chosen buildings beside the roads, and any that only a railway reaches."""
    towns, sites = [(study.scene, study.town.buildings)], []
    towns += [(study.railways.scene, study.railways.buildings)] if study.railways else []
    for scene, table in towns:
        if len(table) and len(chosen := np.flatnonzero(table["input_row"].isin(input_rows))):
            sites.append(_Site(scene, chosen, table))
            input_rows = np.setdiff1d(input_rows, table["input_row"])
    if not sites:
        raise _nothing_heard()
    return sites


def _cells(sites: list[_Site], spacing: float) -> pd.DataFrame:
    """Those of `Facades.cells`, with `site` and `bldg_id`."""
    found = []
    for number, (scene, chosen, table) in enumerate(sites):
        houses = scene.buildings
        _refuse_too_many(houses.take(chosen), spacing)
        own = Facades.of(houses, chosen, spacing).cells(houses, scene.terrain)
        found.append(own.assign(site=number, bldg_id=table["bldg_id"].to_numpy()[own["building"]]))
    cells = pd.concat(found, ignore_index=True)
    if not (cells["state"] == OPEN).any():
        raise InputError(
            tr(
                "Other footprints cover every wall of the chosen buildings. If a planned building "
                "replaces them, remove them from the buildings."
            )
        )
    # Footprints that share an ID number their walls on, so that ID and number name one wall.
    footprints = cells.groupby(["site", "building"])
    own = footprints.agg(bldg_id=("bldg_id", "first"), walls=("wall", "max"))
    earlier = own.groupby("bldg_id")["walls"].cumsum() - own["walls"]
    return cells.assign(wall=cells["wall"] + earlier.to_numpy()[footprints.ngroup()])


def _refuse_too_many(chosen: Buildings, spacing: float) -> None:
    if (count := int(shapely.length(chosen.footprint) @ chosen.floors / spacing)) > _MOST_POINTS:
        raise InputError(
            tr(
                "The study would have about {count:,} points, and {most:,} is the limit. "
                "Choose fewer buildings, or raise SPACING.",
                count=count,
                most=_MOST_POINTS,
            )
        )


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
    points = points.sort_values(["site", "building", "wall", "floor", "place"], ignore_index=True)
    x, y, z = (points[axis].to_numpy() for axis in "xyz")
    if crs != metric:
        x, y = Transformer.from_crs(metric, crs, always_xy=True).transform(x, y)
    first = [name for name in _FIRST if name in points]
    table = points[first].join(points.drop(columns=[*first, *_LEFT_OUT], errors="ignore"))
    return gpd.GeoDataFrame(table, geometry=shapely.points(x, y, z), crs=crs)
