"""How high the roads lie on the terrain."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..geometry.arrays import changes, group_max, ramp, run_numbers, split_by
from ..geometry.terrain import Terrain
from .segments import Segments
from .stations import Stations

_WIDEST_VALLEY = 600.0  # m that a viaduct spans without dipping


def road_profile(
    segments: Segments,
    stations: Stations,
    shoulders: np.ndarray,
    spans: np.ndarray,
    terrain: Terrain,
) -> tuple[np.ndarray, np.ndarray]:
    """For each station, the surface's height above the sea, and above the ground beside it.

    The terrain may or may not show an earthwork that the attributes describe. So the surface is
    found from both, and the deeper cutting or the higher embankment stands.
    """
    own = segments.take(stations.segment)
    centre = terrain.height(stations.xy)
    # A cell beyond the slopes, because a raster rounds off their crest and their foot.
    beyond = (own.half_width - own.paved) * (own.height > 0) + terrain.cell_size
    reach = (shoulders + beyond[:, None]) * [1, -1]
    beside = terrain.height(stations.xy[:, None] + stations.left[:, None] * reach[..., None])
    described = beside.mean(axis=1) + own.height
    earthwork = np.where(own.height < 0, np.fmin(centre, described), np.fmax(centre, described))
    surface = centre + ramp(np.abs(own.height), 0, 1) * (earthwork - centre)
    carried = own.on_deck | (spans[own.line] > 0)
    if not carried.any():
        return surface, own.height
    deck = centre + _clearance(own, stations, centre, carried, spans[own.line])
    return np.where(carried, deck, surface), np.where(carried, deck - centre, own.height)


def _clearance(
    own: Segments, stations: Stations, ground: np.ndarray, carried: np.ndarray, spans: np.ndarray
) -> np.ndarray:
    """A viaduct keeps its height above the ground with the valleys filled in. A bridge between
    two stretches on the ground runs straight, and its height is that above its valley."""
    valley = np.zeros(len(ground))
    for rows in split_by(own.road):
        if carried[rows].any():
            half = int(min(_WIDEST_VALLEY / 2 / stations.length[rows[0]], len(rows)))
            padded = np.pad(ground[rows], 2 * half, mode="edge")
            rim = sliding_window_view(padded, 2 * half + 1).max(axis=1)
            valley[rows] = sliding_window_view(rim, 2 * half + 1).min(axis=1) - ground[rows]

    run = run_numbers(own.road, carried)
    count, opens = run[-1] + 1, changes(own.road[changes(run)])
    is_bridge = ~opens & ~np.append(opens[1:], True)
    is_bridge &= np.bincount(run, stations.length) <= _WIDEST_VALLEY
    if (bridge := carried & is_bridge[run]).any():
        middle = stations.measure + stations.length / 2
        straight = np.interp(middle[bridge], middle[~carried], ground[~carried])
        valley[bridge] = np.maximum(straight - ground[bridge], 0)
    deepest = (group_max(run, valley, count, 0.0) * is_bridge)[run]
    return spans * valley + np.maximum(own.height - deepest, 0)
