"""Levels in the vertical plane along a line."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from functools import partial
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import Transformer

from ...assessment.railways.kinds import RAIL_FIELDS
from ...assessment.results.cross_section import cut_along, facade_places, grid_places, with_railways
from ...assessment.settings import HEARING_RANGE
from ...common.errors import InputError
from ...common.messages import tr
from ...common.notes import Notes
from ...inputs.layers.points import read_section_lines
from ...reports.assessment.cross_section import Drawing, cross_section_html
from ..job import described
from ..outcome import Outcome
from .section_jobs import CROSS_SECTION
from .steps import PLACE_FIELDS, farthest_from, note_unheard
from .study import Study, study_of

_SPACINGS, _COLUMNS = np.array([0.5, 1, 2, 5, 10]), 500  # the finest with no more columns is taken
_MOST_POINTS = 1_000_000
_LEFT_OUT = [name for name in PLACE_FIELDS if name not in ("section", "dist")]


@described(CROSS_SECTION)
def cross_section(
    roads: gpd.GeoDataFrame | None,
    buildings: gpd.GeoDataFrame,
    line: gpd.GeoDataFrame,
    method: str = "modal",
    *,
    cell_size: float | None = None,
    top: float | None = None,
    **options: Any,
) -> Outcome:
    """The table `output` of `distance`, `height` and levels; `report()` draws them.

    With `railways` it has their levels too, and `roads` may be None.
    """
    farthest = _farthest(line, options["railways"] if roads is None else roads)
    study = study_of(roads, buildings, method=method, farthest=farthest, **options)
    lines = read_section_lines(line, study.town.buildings.crs, study.notes)
    drawings = []
    for place, (number, one) in enumerate(lines.items()):
        runner = study.runner.stage(place / len(lines), (place + 1) / len(lines))
        drawings.append(_drawing(replace(study, runner=runner), number, one, cell_size, top))
    table = pd.concat([one.levels for one in drawings], ignore_index=True)
    if note_unheard(study, table):
        raise InputError(
            tr(
                "LINE lies more than {reach:g} m from every road. Check its CRS.",
                reach=HEARING_RANGE,
            )
            if study.has_roads
            else tr("LINE hears no railway. Check its CRS, and the numbers of trains.")
        )
    to_given = Transformer.from_crs(study.town.buildings.crs, line.crs, always_xy=True)
    if line.crs != study.town.buildings.crs:
        table["x"], table["y"] = to_given.transform(table["x"].to_numpy(), table["y"].to_numpy())
    report = partial(cross_section_html, drawings, study.scene, study.notes)
    return Outcome({"output": table}, notes=study.notes, report=report)


def _farthest(line: gpd.GeoDataFrame, roads: gpd.GeoDataFrame) -> float:
    """Bad layers are refused later, by name."""
    with contextlib.suppress(AttributeError, ValueError, RuntimeError, InputError):
        metric = roads.estimate_utm_crs()
        lines = list(read_section_lines(line, metric, Notes()).values())
        spots = shapely.points(shapely.get_coordinates(shapely.segmentize(lines, 5)))
        return farthest_from(gpd.GeoDataFrame(geometry=spots, crs=metric), roads)
    return 0.0


def _drawing(
    study: Study, number: int, line: Any, cell_size: float | None, top: float | None
) -> Drawing:
    scene, cut = study.scene, cut_along(study.scene, line)
    if study.railways:
        cut = with_railways(cut, study.railways.scene, study.has_roads)
    spacing = cell_size or float(_SPACINGS[np.argmax(line.length <= _COLUMNS * _SPACINGS + 1e-6)])
    ceiling = max(cut.top(top), cut.surface.max() + 2 * spacing)
    count = int((ceiling - cut.surface.mean()) * line.length / spacing**2)
    if count > _MOST_POINTS:
        raise InputError(
            tr(
                "The cross-section would have {count:,} points, and {most:,} is the limit. "
                "Raise CELL_SIZE, lower TOP, or shorten the line.",
                count=count,
                most=_MOST_POINTS,
            )
        )
    grid, facades = grid_places(scene, cut, spacing, ceiling), facade_places(scene, cut)
    if grid.empty:
        raise InputError(tr("The cross-section lies wholly inside a building. Raise TOP."))
    places = pd.concat([grid, facades[grid.columns]], ignore_index=True)
    found = study.levels_at(places).drop(columns=_LEFT_OUT, errors="ignore")
    first = ["laeq_d", "laeq_n", *(RAIL_FIELDS if study.railways else ())]
    found = pd.concat([places, found[first], found.drop(columns=first)], axis=1)
    found.insert(0, "line", number)
    at_walls = found[len(grid) :].set_axis(facades.index)[first]
    floors = at_walls.groupby([facades["building"], facades["floor"]]).max().reset_index()
    drawn = first if study.has_roads else list(RAIL_FIELDS)
    return Drawing(number, cut, spacing, ceiling, found[: len(grid)], floors, drawn)
