"""Levels at many points, part by part, as the fields that users see."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...common.runner import Runner
from ..flags import flag, flag_names
from ..levels.levels import point_levels
from ..propagation.parts import in_parts
from ..propagation.transfers import Points
from ..town.bands import band_of
from ..town.scene import Scene

FIELD_ORDER = (
    "bldg_id", "section", "block", "floor", "height", "dwellings", "people", "dist", "band_from",
    "band_to",
    "proximal", "area_type", "lanes", "road_class", "density", "formula", "phi", "xi",
    "dl_dist", "dl_bldg", "dl_bar", "dl_terr", "dl_grnd", "dl_air", "dl_refl", "dl_deck",
    "edge_d", "edge_n", "other_d", "other_n", "laeq_d", "laeq_n", "limit_d", "limit_n",
    "result", "p_over", "lamax_n", "peaks_n", "peak_note", "rail_d", "rail_n", "rail_max",
    "flags",
)  # fmt: skip


def in_field_order(table: pd.DataFrame) -> pd.DataFrame:
    """The columns that are output fields."""
    return table[[name for name in FIELD_ORDER if name in table]]


def with_names(levels: pd.DataFrame, scene: Scene) -> pd.DataFrame:
    """The table of `point_levels` with names for its numbers, and with bands."""
    return levels.assign(**named(levels, scene))


def named(levels: Any, scene: Scene) -> dict[str, Any]:
    """The columns that `with_names` sets, from a table or a mapping of columns."""
    segment, distance = np.asarray(levels["segment"]), np.asarray(levels["dist"])
    track, heard = scene.track, segment >= 0
    band = band_of(distance, track.proximal_depth[segment], scene.settings.depth)
    band[~(distance <= scene.settings.depth + 0.05)] = np.nan
    road_class = scene.network.column("road_class", track)[segment]
    return {
        "section": np.where(heard, scene.network.sections[track.section[segment]], None),
        "block": levels["block"] + 1,
        "road_class": np.where(heard, road_class, None),
        "band_from": band[:, 0],
        "band_to": band[:, 1],
        "flags": flag_names(np.asarray(levels["flags"])),
    }


def levels_at(scene: Scene, places: pd.DataFrame, runner: Runner) -> pd.DataFrame:
    """For a table of `x`, `y` and `height`, with its index."""
    points = Points(places[["x", "y"]].to_numpy(float), places["height"].to_numpy(float))
    groups, parts = zip(*in_parts(_levels, scene, points, points.xy, runner))
    found = pd.concat(parts)
    found = found.set_axis(places.index[np.concatenate(groups)]).sort_index()
    found = in_field_order(with_names(found, scene))
    return found.assign(block=_null_if_zero(found["block"]), lanes=_null_if_zero(found["lanes"]))


def _null_if_zero(column: pd.Series) -> pd.arrays.IntegerArray:
    whole = column.to_numpy(np.int64)
    return pd.arrays.IntegerArray(whole, whole == 0)


def _levels(part: tuple[Scene, Points]) -> pd.DataFrame:
    scene, points = part
    levels, index = point_levels(scene, points), scene.buildings.index
    spots = shapely.points(points.xy)
    point, building = index.query(spots)
    within = shapely.contains_xy(index.geometries[building], *points.xy[point].T)
    point, building = point[within], building[within]
    deep = shapely.distance(spots[point], shapely.boundary(index.geometries[building])) > 0.001
    inside = np.bincount(point[deep], minlength=len(points)) > 0
    return levels.assign(flags=levels["flags"].to_numpy() | flag("in_building", inside))
