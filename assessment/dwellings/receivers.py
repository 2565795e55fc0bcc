"""Receivers for the dwellings of some buildings, with their levels."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...acoustics.decibels import to_energy
from ..flags import flag
from ..geometry.arrays import best_rows, expand, group_reduce
from ..geometry.plane import intersection
from ..propagation.exposure import Points
from ..propagation.levels import point_levels
from ..settings import FLOOR_HEIGHT, RECEIVER_HEIGHT
from ..town.buildings import Buildings, subtract
from ..town.scene import Scene
from .apartments import band_pieces, over_floors, whole_shares
from .facades import facade_points

_INSIDE, _STRAIGHT = 0.005, 1e-6  # m
_SMALLEST_REMAINDER = 1.0  # m² of a building outside the road


def place_receivers(scene: Scene, homes: Buildings) -> pd.DataFrame:
    """The columns of `point_levels`, with `building`, `x`, `y`, `floor`, `height`, `dwellings`."""
    footprints, on_road = _off_the_road(scene, homes.footprint)
    home, shapes, count, dealt_before = _shares(scene, footprints, homes.dwellings)
    shape, floor, dwellings = over_floors(count, dealt_before, homes.floors[home])

    # Every place where a road comes nearest is tried on every floor; the loudest stands.
    facade_shape, facade_xy = facade_points(scene, shapes)
    facades = np.bincount(facade_shape, minlength=len(shapes))
    receiver, place = expand(facades[shape])
    points = Points(
        xy=facade_xy[(np.cumsum(facades) - facades)[shape[receiver]] + place],
        height=(RECEIVER_HEIGHT + FLOOR_HEIGHT * floor[receiver]).round(3),
    )
    levels = point_levels(scene, points)
    loudness = 2 * to_energy(levels["laeq_d"]) + to_energy(levels["laeq_n"])
    best = best_rows(receiver, -loudness, levels["dist"].to_numpy())
    kept = receiver[best]

    def for_any_facade(name: str) -> np.ndarray:
        return group_reduce(np.maximum, receiver, levels[name].to_numpy(), len(shape), 0)[kept]

    chosen = levels.iloc[best].reset_index(drop=True)
    return chosen.assign(
        building=homes.row[home[shape[kept]]],
        x=points.xy[best, 0],
        y=points.xy[best, 1],
        floor=floor[kept] + 1,
        height=points.height[best],
        dwellings=dwellings[kept],
        proximal=for_any_facade("proximal"),
        lanes=for_any_facade("lanes"),
        flags=chosen["flags"].to_numpy() | flag("on_road", on_road[home[shape[kept]]]),
    )


def _off_the_road(scene: Scene, footprints: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The footprints less the road surface, so that no receiver stands among the traffic."""
    shape, segment = scene.segments_near(footprints, 0)
    near = scene.network.segments.take(segment)
    overlaps = shapely.distance(footprints[shape], near.lines()) < near.half_width - 0.01
    trimmed = subtract(footprints, shape[overlaps], near.take(overlaps).capsules(0))
    on_road = np.bincount(shape[overlaps], minlength=len(footprints)) > 0
    return np.where(shapely.area(trimmed) < _SMALLEST_REMAINDER, footprints, trimmed), on_road


def _shares(
    scene: Scene, footprints: np.ndarray, dwellings: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The shapes that hold dwellings: building, shape, dwellings, and those in nearer bands."""
    single, several = np.flatnonzero(dwellings == 1), np.flatnonzero(dwellings > 1)
    if not len(several):
        return single, footprints, dwellings, 0 * dwellings
    pieces = band_pieces(scene, footprints[several])
    areas = np.nan_to_num(shapely.area(pieces))
    areas[areas.sum(axis=1) == 0, -1] = 1
    counts = whole_shares(dwellings[several], areas)[:, :-1]
    row, band = np.nonzero(counts)
    # Behind the front band a receiver stands just inside, where its own building cannot hide it:
    # the dwellings there have windows on either side.
    shapes, behind = pieces[row, band], band > (areas > 0).argmax(axis=1)[row]
    inner = shapely.buffer(footprints[several], -_INSIDE, join_style="mitre")
    inset = intersection(shapes[behind], inner[row[behind]])
    shapes[behind] = np.where(shapely.is_empty(inset), shapes[behind], inset)
    # Overlay leaves vertices on straight walls by chance, and they would move a wall's middle.
    shapes = shapely.simplify(shapes, _STRAIGHT)
    return (
        np.concatenate([single, several[row]]),
        np.concatenate([footprints[single], shapes]),
        np.concatenate([np.ones(len(single), dtype=int), counts[row, band]]),
        np.concatenate([np.zeros(len(single), dtype=int), (counts.cumsum(1) - counts)[row, band]]),
    )
