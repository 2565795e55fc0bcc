"""From what is asked for, and the receivers as they were assessed, to the contents of sheets."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...assessment.limits import judge, result_names
from ...assessment.propagation.transfers import Points
from ...assessment.results.explanation import LEVELS, RAILWAY, contributions
from ...assessment.settings import HEARING_RANGE, RECEIVER_HEIGHT
from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ...reports.explanation.explanation import Explanation
from ..mapping.study import Study
from .choosing import Wish, buildings_at, receivers_meant, worst
from .circumstances import area_type_at, explanation_of


def explained(
    study: Study, receivers: gpd.GeoDataFrame, wishes: list[Wish], floor: int | None, notes: Notes
) -> list[Explanation]:
    """`receivers` have their `building`. What cannot be explained gets a warning."""
    buildings = study.town.buildings
    near = receivers[receivers["building"].isin(buildings_at(wishes, buildings))]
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
