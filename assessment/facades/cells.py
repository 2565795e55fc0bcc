"""Each wall as a grid of places and floors, and which of its cells are in the open air."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ..geometry.arrays import expand, group_max
from ..geometry.plane import segment_lines
from ..geometry.terrain import Terrain
from ..settings import FLOOR_HEIGHT, RECEIVER_HEIGHT
from ..town.buildings import Buildings, floor_receiver_height
from .outline import Places, places_on

OFF_WALL = 0.1  # m; no rounding or reprojection puts such a point back inside its building
NARROWEST_GAP = 0.49  # m; a neighbour that stands nearer covers the wall
OPEN, COVERED, BURIED = range(3)


@dataclass(frozen=True)
class Facades:
    """The walls of some buildings."""

    building: np.ndarray  # for each place: a row of the buildings; rising
    places: Places

    @classmethod
    def of(cls, buildings: Buildings, rows: np.ndarray, spacing: float) -> Facades:
        places = [places_on(footprint, spacing) for footprint in buildings.footprint[rows]]
        return cls(np.repeat(rows, list(map(len, places))), Places.concat(places))

    def cells(self, buildings: Buildings, terrain: Terrain | None) -> pd.DataFrame:
        """A row for each place and floor. `height` is above the ground there and `z` above the
        sea, in m; `wall` and `floor` count from 1; `state` is OPEN, COVERED or BURIED."""
        xy = self.places.xy + OFF_WALL * self.places.outward
        place, floor = expand(buildings.floors[self.building])
        building, own = self.building[place], self.places.take(place)
        ground = (terrain.height(xy) if terrain else np.zeros(len(xy)))[place]
        ground_floor = (buildings.top - buildings.height)[building] - ground
        storey = storey_height(buildings)[building]
        height = floor_receiver_height(floor * storey / FLOOR_HEIGHT, ground_floor)
        state = np.where(ground + height <= self._covered_to(buildings, xy)[place], COVERED, OPEN)
        state[height >= ground_floor + (floor + 1) * storey.clip(FLOOR_HEIGHT)] = BURIED
        return pd.DataFrame(
            {
                "building": building,
                "place": place,
                "wall": own.wall + 1,
                "facing": own.facing,
                "courtyard": own.courtyard,
                "width": own.width,
                "floor": floor + 1,
                "x": xy[place, 0],
                "y": xy[place, 1],
                "z": (ground + height).round(3),
                "height": height,
                "state": state,
            }
        )

    def _covered_to(self, buildings: Buildings, xy: np.ndarray) -> np.ndarray:
        """For each place, the highest roof of the neighbours that stand against it."""
        probes = segment_lines(xy, self.places.xy + NARROWEST_GAP * self.places.outward)
        place, other = buildings.index.query(probes, "intersects")
        inside = shapely.intersects_xy(buildings.footprint[other], *xy[place].T)
        covers = inside | (other != self.building[place])
        return group_max(place[covers], buildings.top[other[covers]], len(xy), -np.inf)


def storey_height(buildings: Buildings) -> np.ndarray:
    """3 m, or less where so many floors would put the top one's point above the roof."""
    fit = RECEIVER_HEIGHT + FLOOR_HEIGHT * (buildings.floors - 1) < buildings.height
    return np.where(fit, FLOOR_HEIGHT, buildings.height / buildings.floors)
