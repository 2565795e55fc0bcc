"""Chooses for every dwelling between its recorded result and this year's, so that it has just one.

Ids may change from year to year, so buildings are recognised by their footprints.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely

from ..assess import Assessment
from ..geometry.arrays import best_rows
from ..results.junctions import on_one_road
from .results import BUILDING, Results

_SAME_BUILDING = 0.2  # of the smaller footprint, that two must share
_SAME_PLACE = 0.05  # m


class Chosen(NamedTuple):
    kept: np.ndarray  # for each recorded receiver: whether it stands
    renewed: np.ndarray  # the same for each of this year's
    building: np.ndarray  # of each recorded receiver: this year's, if that is partly renewed


def choose_dwellings(
    recorded: Results,
    carried: pd.Series,
    now: Results,
    due: Collection[str],
    found: Assessment,
) -> Chosen:
    """A dwelling is renewed if it lies beside a due section, or if its own is not carried.

    `carried` has this year's name for each recorded receiver's section, if that is carried.
    Receivers that are the same in both years decide one by one, the rest of a building together.
    """
    crs, register = found.metric_crs, found.register
    years, count = (recorded, now), len(recorded.receivers)
    group_of = _same_buildings(*(np.asarray(one.assessed.geometry.to_crs(crs)) for one in years))
    group = np.concatenate(
        [
            groups[one.assessed.index.get_indexer(one.receivers[BUILDING])]
            for one, groups in zip(years, np.split(group_of, [len(recorded.assessed)]))
        ]
    )
    places = [np.asarray(one.receivers.geometry.to_crs(crs)) for one in years]

    is_due = pd.Index(found.scene.network.sections).isin(due)
    beside_due = is_due[found.judged["section"].to_numpy()]
    beside_due[register.receiver[is_due[register.section]]] = True
    wanted = np.append(carried.isna().to_numpy(), beside_due)
    gone = np.flatnonzero(~np.isin(group[:count], group[count:]) & ~wanted[:count])
    wanted[gone] = _at_due_junction(places[0][gone], carried.to_numpy(object)[gone], is_due, found)

    in_renewed_building = np.isin(group, group[wanted])
    renewed = in_renewed_building.copy()
    old, new = _same_receivers(years, group, places, in_renewed_building)
    renewed[old] = renewed[new] = wanted[old] | wanted[new]
    building = recorded.receivers[BUILDING].to_numpy(copy=True)
    building[old] = now.receivers[BUILDING].to_numpy()[new - count]
    return Chosen(~renewed[:count], renewed[count:], building)


def _same_buildings(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """A number for each footprint of both years, shared by those that are one building."""
    shapes = np.append(before, after)
    group = np.unique(shapely.bounds(shapes).round(2), axis=0, return_inverse=True)[1].ravel()
    old = np.flatnonzero(~np.isin(group[: len(before)], group[len(before) :]))
    new = len(before) + np.flatnonzero(~np.isin(group[len(before) :], group[: len(before)]))
    a, b = (_filled(shapes[rows]) for rows in (old, new))
    first, second = shapely.STRtree(b).query(a, "intersects")
    shared = shapely.area(shapely.intersection(a[first], b[second]))
    enough = shared >= _SAME_BUILDING * np.minimum(shapely.area(a[first]), shapely.area(b[second]))
    first, second, shared = first[enough], second[enough], shared[enough]
    # Each joins only the one that it overlaps most, or a terrace would become a single building.
    links = np.union1d(best_rows(first, -shared), best_rows(second, -shared))
    ends = group[old[first[links]]], group[new[second[links]]]
    label = np.arange(len(shapes))
    while (label[ends[0]] != label[ends[1]]).any():
        least = np.minimum(label[ends[0]], label[ends[1]])
        for end in ends:
            np.minimum.at(label, end, least)
    return label[group]


def _filled(shapes: np.ndarray) -> np.ndarray:
    """Valid areas, also for the closed lines of a drawing."""
    shapes = shapely.make_valid(shapes)
    return np.where(shapely.area(shapes) > 0, shapes, shapely.convex_hull(shapes))


def _same_receivers(
    years: tuple[Results, Results], group: np.ndarray, places: list[np.ndarray], among: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of rows, counted through both years, that agree in id, floor, dwellings and place."""
    keys = pd.DataFrame((shapely.get_coordinates(np.append(*places)) / _SAME_PLACE).round())
    for name in ("bldg_id", "floor", "dwellings"):
        keys[name] = pd.factorize(np.append(*(one.receivers[name].astype(str) for one in years)))[0]
    keys = keys.assign(group=group, is_new=np.arange(len(group)) >= len(places[0]))[among]
    keys["repeat"] = keys.groupby(list(keys)).cumcount()
    is_new, by = keys.pop("is_new"), list(keys)
    pairs = keys[~is_new].reset_index().merge(keys[is_new].reset_index(), on=by)
    return pairs["index_x"].to_numpy(int), pairs["index_y"].to_numpy(int)


def _at_due_junction(
    places: np.ndarray, section: np.ndarray, is_due: np.ndarray, found: Assessment
) -> np.ndarray:
    """For recorded receivers whose building is gone: whether a due section was to count them."""
    track, depth = found.scene.track, found.settings.depth
    lines = track.lines()
    reach = depth + track.half_width.max()
    place, segment = shapely.STRtree(lines).query(places, "dwithin", reach)
    away = shapely.distance(places[place], lines[segment]) - track.half_width[segment]
    is_own = found.scene.network.sections[track.section[segment]] == section[place]
    own = np.full(len(places), -1)
    nearest = np.flatnonzero(is_own)[best_rows(place[is_own], away[is_own])]
    own[place[nearest]] = segment[nearest]
    near = is_due[track.section[segment]] & track.assessed[segment] & (away <= depth)
    near &= own[place] >= 0
    place, segment = place[near], segment[near]
    crossing = ~on_one_road(track, own[place], segment)
    return np.isin(np.arange(len(places)), place[crossing])
