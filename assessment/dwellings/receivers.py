"""Receivers for the dwellings of some buildings, with their levels."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy
from ..flags import flag
from ..geometry.arrays import best_rows, group_reduce
from ..propagation.exposure import Points
from ..propagation.levels import point_levels
from ..settings import FLOOR_HEIGHT, RECEIVER_HEIGHT
from ..town.buildings import Buildings
from ..town.scene import Scene
from .places import place_dwellings


def place_receivers(scene: Scene, homes: Buildings) -> pd.DataFrame:
    """The columns of `point_levels`, with `building`, `x`, `y`, `floor`, `height`, `dwellings`."""
    placed, spots = place_dwellings(scene, homes)
    receiver = spots.receiver
    points = Points(spots.xy, (RECEIVER_HEIGHT + FLOOR_HEIGHT * placed.floor[receiver]).round(3))
    levels = point_levels(scene, points)
    loudness = 2 * to_energy(levels["laeq_d"]) + to_energy(levels["laeq_n"])
    best = best_rows(receiver, -loudness, levels["dist"].to_numpy())
    kept = receiver[best]

    def for_any_facade(name: str) -> np.ndarray:
        return group_reduce(np.maximum, receiver, levels[name].to_numpy(), len(placed), 0)[kept]

    chosen = levels.iloc[best].reset_index(drop=True)
    return chosen.assign(
        building=homes.row[placed.building[kept]],
        x=points.xy[best, 0],
        y=points.xy[best, 1],
        floor=placed.floor[kept] + 1,
        height=points.height[best],
        dwellings=placed.dwellings[kept],
        proximal=for_any_facade("proximal"),
        lanes=for_any_facade("lanes"),
        flags=chosen["flags"].to_numpy() | flag("on_road", placed.on_road[kept]),
    )
