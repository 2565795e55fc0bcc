"""The steps of an assessment one by one, and levels at any points.

Where a step adds columns to its input, its table `output` holds only the new ones, with the
input's index.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.assess import totals_of
from ...assessment.limits import judge, result_names
from ...assessment.results.summary import summarize as count_by_section
from ...assessment.results.summary import without_interval
from ...assessment.roads.emission import by_period, line_emission
from ...assessment.settings import HEARING_RANGE, PERIODS, RECEIVER_HEIGHT, Settings
from ...assessment.town.bands import band_table
from ...common.errors import InputError
from ...common.labels import count_lines
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...inputs.given import Layers
from ...inputs.layers.points import read_points
from ...inputs.layers.step_outputs import read_blocks, read_receivers
from ...inputs.town import town_of_roads
from ..job import described
from ..outcome import Outcome
from .assess import assess
from .jobs import LEVELS
from .step_jobs import BLOCKS, EMISSION, RECEIVERS, SUMMARIZE
from .study import Study, split_options, study_of

PLACE_FIELDS = (
    "section",
    "block",
    "road_class",
    "dist",
    "band_from",
    "band_to",
    "proximal",
    "lanes",
)
_RECEIVER_FIELDS = ("bldg_id", "floor", "height", "dwellings", "people", "area_type", *PLACE_FIELDS)
_MOVED = 0.05  # m


@described(EMISSION)
def emission(roads: gpd.GeoDataFrame, runner: Any = None, **options: Any) -> Outcome:
    """Adds each line's power per metre (`lw_`), the level it alone gives (`edge_`), and `flags`."""
    reading, settings = split_options(options)
    layers, settings = Layers(roads, None, **reading), replace(settings, method="none")
    study = Study.read(layers, settings, runner, reader=town_of_roads)
    found = line_emission(study.scene.network.roads, study.scene.track, study.scene.emission)
    return Outcome({"output": found.reindex(roads.index)}, notes=study.notes)


@described(BLOCKS)
def blocks(roads: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame, **options: Any) -> Outcome:
    """The blocks and bands with their building density."""
    study = study_of(roads, buildings, **options)
    bands = gpd.GeoDataFrame(band_table(study.scene, study.runner), crs=study.town.buildings.crs)
    return Outcome({"output": bands.to_crs(buildings.crs)}, notes=study.notes)


@described(RECEIVERS)
def receivers(roads: gpd.GeoDataFrame, buildings: gpd.GeoDataFrame, **options: Any) -> Outcome:
    """The receivers without levels. The method decides a corner house's loudest wall."""
    result = assess(roads, buildings, **options)
    return Outcome(
        {"output": result.receivers[[*_RECEIVER_FIELDS, "geometry"]]}, notes=result.notes
    )


@described(LEVELS)
def levels(
    roads: gpd.GeoDataFrame | None,
    buildings: gpd.GeoDataFrame,
    points: gpd.GeoDataFrame,
    method: str = "modal",
    *,
    height: float = RECEIVER_HEIGHT,
    point_fields: Mapping[str, str] | None = None,
    **options: Any,
) -> Outcome:
    """Adds `laeq_d`, `laeq_n` and their terms to any points.

    Where the points have `meas_d` or `meas_n`, also the differences, calculated less measured,
    and the numbers `mean_d`, `spread_d`, `mean_n` and `spread_n`. With `railways`, also
    `rail_d`, `rail_n` and `rail_max`; `roads` may then be None.
    """
    farthest = farthest_from(points, options["railways"] if roads is None else roads)
    study = study_of(roads, buildings, method=method, farthest=farthest, **options)
    chosen = {f"point_{name}": column for name, column in (point_fields or {}).items()}
    chosen |= options["fields"] or {}
    places = read_points(points, study.town.buildings.crs, height, chosen, study.notes)
    found = study.levels_at(places)
    if note_unheard(study, found):
        raise InputError(
            tr(
                "No point lies within {reach:g} m of a road. Check the points' CRS.",
                reach=HEARING_RANGE,
            )
            if study.has_roads
            else tr("No point hears a railway. Check the points' CRS, and the numbers of trains.")
        )

    numbers: dict[str, float | None] = {}
    for period in PERIODS:
        difference = found[f"laeq_{period}"] - places.get(f"meas_{period}", np.nan)
        if f"meas_{period}" in places:
            found[f"diff_{period}"] = difference.round(3)
        for name, value in (("mean", difference.mean()), ("spread", difference.std())):
            numbers[f"{name}_{period}"] = None if np.isnan(value) else float(value)
    found = found.reindex(range(len(points))).set_axis(points.index)
    if not study.has_roads:
        return Outcome({"output": found}, numbers, study.notes)
    found, renewed = _as_before_where_unmoved(found, points), PLACE_FIELDS * _are_receivers(points)
    return Outcome({"output": found}, numbers, study.notes, renewed=renewed)


def note_unheard(study: Study, found: pd.DataFrame) -> bool:
    """Warns of the points of `Study.levels_at` that lack a level. True if all hear nothing."""
    no_road = found["section"].isna()
    no_train = found.reindex(columns=["rail_d", "rail_n"]).isna().all(axis=1)
    if study.has_roads:
        study.notes.warn(
            Text("Points without a level: no road within hearing range"), no_road.sum()
        )
    else:
        study.notes.warn(Text("Points without a level: no train within hearing"), no_train.sum())
    return bool((no_road & no_train).all())


def farthest_from(points: gpd.GeoDataFrame, roads: gpd.GeoDataFrame) -> float:
    """Roughly how far from the roads points are heard. Bad layers are refused later, by name."""
    try:
        metric = roads.crs if roads.crs.is_projected else roads.estimate_utm_crs()
        spots, lines = (np.asarray(layer.geometry.to_crs(metric)) for layer in (points, roads))
        _, away = shapely.STRtree(lines).query_nearest(spots, return_distance=True)
    except (AttributeError, ValueError, RuntimeError, shapely.GEOSException):
        return HEARING_RANGE
    return float(min(away.max(initial=0), HEARING_RANGE))


def _are_receivers(points: pd.DataFrame) -> bool:
    """Whether the points come from `receivers`, whose place fields `levels` renews."""
    return {"dwellings", "dist", "proximal", "lanes"} <= set(points.columns)


def _as_before_where_unmoved(found: pd.DataFrame, points: pd.DataFrame) -> pd.DataFrame:
    """A dwelling may be proximal by another wall than its receiver's, or by the user's decision."""
    if not _are_receivers(points):
        return found.drop(columns=[n for n in PLACE_FIELDS if n not in ("section", "dist")])
    unmoved = (pd.to_numeric(points["dist"], errors="coerce") - found["dist"]).abs() < _MOVED
    for name, kind in (("proximal", "boolean"), ("lanes", "Int64")):
        before = pd.to_numeric(points[name], errors="coerce").astype(float)
        found[name] = before.where(unmoved & before.notna(), found[name].astype(float)).astype(kind)
    return found


@described(SUMMARIZE)
def summarize(
    receivers: pd.DataFrame,
    blocks: gpd.GeoDataFrame | None = None,
    standard: str = "environmental",
    round: bool = True,
    *,
    runner: Any = None,
) -> Outcome:
    """The counts as `output` and as numbers; `receivers` adds the limits and the result."""
    notes = Notes()
    given, settings = read_receivers(receivers, notes), Settings(standard=standard, round=round)
    place = given["area_type"].to_numpy(object), given["lanes"].to_numpy()
    verdict = judge(by_period(given, "laeq"), *place, given["proximal"].to_numpy(bool), settings)
    judged = given.assign(**verdict).assign(result=result_names(verdict["result"]))
    density, overall = {}, np.nan
    if blocks is not None:
        bands = read_blocks(blocks, None, notes)
        bands = bands.assign(
            built=bands["area"] * bands["density"], area=bands["area"] * (bands["density"] > 0)
        )
        sums = bands.groupby("section", sort=False)[["built", "area"]].sum()
        density = (sums["built"] / sums["area"]).fillna(0).to_dict()
        overall = sums["built"].sum() / (sums["area"].sum() or 1)
    density.update({name: np.nan for name in judged["section"].unique() if name not in density})
    summary = without_interval(count_by_section(judged, density, overall))
    # An interval needs the roads and the measurements, which only `assess` has at hand.
    results = judged[["limit_d", "limit_n", "result"]].assign(p_over=np.nan)
    tables = {"output": summary, "receivers": results}
    totals, renewed = totals_of(summary), list(tables["receivers"])
    return Outcome(tables, totals, notes, lines=count_lines(totals), renewed=renewed)
