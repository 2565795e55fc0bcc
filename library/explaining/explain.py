"""The explanation of dwellings and places, from an assessment or from its inputs."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.levels.levels import STEPS
from ...assessment.limits import judge, result_names
from ...assessment.propagation.transfers import Points
from ...assessment.railways.kinds import RAIL_FIELDS
from ...assessment.results.explanation import LEVELS, RAILWAY, TO_STATED, contributions, of_period
from ...assessment.settings import HEARING_RANGE, PERIODS, RECEIVER_HEIGHT
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...reports.explanation.explanation import Explanation
from ...reports.explanation.page import explanation_html, verdict
from ..job import described
from ..mapping.study import Study, StudyAssessment, study_of
from ..outcome import Outcome
from .choosing import Wish, buildings_at, given_points, named_buildings, receivers_meant, worst
from .circumstances import area_type_at, explanation_of
from .jobs import EXPLAIN

_MOST_SHEETS = 500
_OFF_THE_WALL = 2.0  # m, within which a point may be a building's receiver
_FIELDS = [
    *("receiver", "bldg_id", "floor", "height", "kind", "section", "name", "dist"),
    *(f"{name}_{period}" for name in ("laeq", "share") for period in PERIODS),
    *(
        name
        for period in PERIODS
        for name in (f"edge_{period}", *(of_period(one, period) for one in (*STEPS, TO_STATED)))
    ),
]


@described(EXPLAIN)
def explain(
    roads: Any = None,
    buildings: gpd.GeoDataFrame | None = None,
    *,
    bldg_id: Any = "",
    points: gpd.GeoDataFrame | None = None,
    floor: int | None = None,
    **options: Any,
) -> Outcome:
    """`report()` gives a page for each building or point, and `output` each receiver's sources.

    `bldg_id` is one ID or a list. In place of the roads and buildings, give the result of
    `assess`, which is then not calculated again.
    """
    if isinstance(roads, StudyAssessment):
        return explain_assessed(roads, bldg_id=bldg_id, points=points, floor=floor)
    if roads is None or buildings is None:
        raise InputError(tr("Give ROADS and BUILDINGS as for the assessment, or else a LEDGER."))
    _demand_choice(bldg_id, points)
    study = study_of(roads, buildings, share=0.7, **options)
    wishes = _wishes(study, bldg_id, points, study.layers.fields, notes := Notes(study.notes))
    return _outcome(_explained(study, _assessed(study, wishes), wishes, floor, notes), notes)


def explain_assessed(
    assessment: StudyAssessment,
    *,
    bldg_id: Any = "",
    points: gpd.GeoDataFrame | None = None,
    floor: int | None = None,
) -> Outcome:
    """As `explain`, with the receivers of an assessment that has been made."""
    _demand_choice(bldg_id, points)
    study, notes = replace(assessment.study, runner=Runner()), Notes()
    wishes = _wishes(study, bldg_id, points, None, notes)
    receivers = assessment.receivers.assign(building=assessment.judged["building"].to_numpy())
    return _outcome(_explained(study, receivers, wishes, floor, notes), notes)


def _demand_choice(bldg_id: Any, points: Any) -> None:
    if points is None and (bldg_id is None or (hasattr(bldg_id, "__len__") and not len(bldg_id))):
        raise InputError(tr("Say which dwelling to explain: give BLDG_ID or POINTS."))


def _wishes(study: Study, bldg_id: Any, points: Any, fields: Any, notes: Notes) -> list[Wish]:
    wishes = named_buildings(bldg_id, study.town.buildings)
    if points is not None:
        wishes += given_points(points, study.town.buildings, fields, notes)
    if not 0 < len(wishes) <= _MOST_SHEETS:
        raise InputError(
            tr(
                "{count:,} buildings and points were chosen. Choose from 1 to {most:,}.",
                count=len(wishes),
                most=_MOST_SHEETS,
            )
        )
    return wishes


def _assessed(study: Study, wishes: list[Wish]) -> gpd.GeoDataFrame:
    """The receivers that the whole assessment gives these buildings, with their `building`."""
    houses = study.scene.buildings
    wanted = np.isin(houses.row, buildings_at(wishes, study.town.buildings, _OFF_THE_WALL))
    only = replace(study.scene, buildings=replace(houses, dwellings=houses.dwellings * wanted))
    found = replace(study, scene=only).assessed(study.runner.stage(0, 0.5), repaving=False)
    return found.receivers.assign(building=found.judged["building"].to_numpy())


def _explained(
    study: Study, receivers: gpd.GeoDataFrame, wishes: list[Wish], floor: int | None, notes: Notes
) -> list[Explanation]:
    buildings = study.town.buildings
    near = receivers[receivers["building"].isin(buildings_at(wishes, buildings, _OFF_THE_WALL))]
    x, y = shapely.get_coordinates(np.asarray(near.geometry.to_crs(buildings.crs))).T
    near = pd.DataFrame(near.drop(columns=near.geometry.name)).assign(x=x, y=y)
    found, wide = [], None
    for number, wish in enumerate(wishes):
        study.runner.report(0.5 + 0.5 * number / len(wishes))
        own, used = receivers_meant(wish, near, floor), study
        if own.empty and wish.building < 0:
            used = wide = wide or _reaching(study, wishes)
            own = _in_the_open(used, wish)
        if own.empty:
            notes.warn(_why_not(study, wish, near, floor))
            continue
        places = Points(own[["x", "y"]].to_numpy(float), own["height"].to_numpy(float))
        sources = contributions(used.scene, places, own[LEVELS].to_numpy(float))
        if used.railways is not None:
            trains = used.railways.shares_at(places).assign(kind=RAILWAY)
            sources = pd.concat([sources, *[trains] * (len(trains) > 0)], ignore_index=True)
        own = own.reset_index(drop=True)
        found.append(explanation_of(used, wish.label, own, worst(own), sources))
    return found


def _reaching(study: Study, wishes: list[Wish]) -> Study:
    """With the buildings and the ground as far from the roads as the places in the open lie."""
    spots = shapely.points([one.xy for one in wishes if one.building < 0])
    lines = shapely.STRtree(np.asarray(study.town.roads.geometry))
    farthest = min(lines.query_nearest(spots, return_distance=True)[1].max(), HEARING_RANGE)
    if farthest <= study.scene.settings.depth:
        return study
    return Study.read(study.layers, study.scene.settings, study.runner.stage(1, 1), 1, farthest)


def _in_the_open(study: Study, wish: Wish) -> pd.DataFrame:
    """The place as a receiver, with the limits that a dwelling would have; no row out of range."""
    x, y = np.asarray(wish.xy)
    height = RECEIVER_HEIGHT if np.isnan(wish.height) else wish.height
    place = pd.DataFrame({"x": [x], "y": y, "height": height})
    place = place.join(replace(study, runner=Runner()).levels_at(place)).dropna(subset="section")
    if place.empty:
        return place
    area_type = area_type_at(study, shapely.Point(x, y)) or study.scene.settings.area_type
    lanes, proximal = place["lanes"].to_numpy(int), place["proximal"].to_numpy(bool)
    levels = place[LEVELS].to_numpy(float)
    judged = judge(levels, np.array([area_type]), lanes, proximal, study.scene.settings)
    judged["result"] = result_names(judged["result"])
    return place.assign(**judged, area_type=area_type, building=-1, bldg_id=None, floor=None)


def _why_not(study: Study, wish: Wish, receivers: pd.DataFrame, floor: int | None) -> Text:
    if wish.building < 0:
        return Text("{which}: no road is within hearing range. Check its CRS", which=wish.label)
    if len(floors := receivers["floor"][receivers["building"] == wish.building]):
        return Text(
            "{which} has no assessed dwelling on floor {floor}. "
            "Choose a FLOOR from {low} to {high}",
            which=wish.label,
            floor=floor,
            low=floors.min(),
            high=floors.max(),
        ).operator_only()
    return Text(
        "{which} has no assessed dwelling: the building has none, lies over {depth:g} m from the "
        "assessed roads, or is outside the area or the zones that count. For the level at any "
        "place, give a point in the open air in POINTS",
        which=wish.label,
        depth=study.scene.settings.depth,
    ).operator_only()


def _outcome(explanations: list[Explanation], notes: Notes) -> Outcome:
    if not explanations:
        raise InputError(f"{list(notes)[-1]}.")
    tables, first = [], 1
    for one in explanations:
        about = one.receivers[["bldg_id", "floor", "height"]].assign(
            receiver=first + one.receivers.index
        )
        rows = one.sources.sort_values("point", kind="stable").join(about, on="point")
        tables.append(rows.reindex(columns=[*_FIELDS, *RAIL_FIELDS * (one.railways is not None)]))
        first += len(about)
    output = pd.concat(tables, ignore_index=True).astype({"floor": "Int64"})
    lines = [f"{one.label}: {verdict(one)}" for one in explanations]
    report = partial(explanation_html, explanations)
    return Outcome({"output": output}, notes=notes, report=report, lines=lines)
