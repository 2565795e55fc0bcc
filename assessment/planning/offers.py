"""From the measures that the user allows to what can be done where, and at what cost.

A slot is one decision: the pavement of a section, its speed, or the wall at a site. Its options are
the values of that kind of measure, and option 0 is to do nothing. A plan picks one for each slot.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ...common.caching import cached
from ..geometry.arrays import group_sum
from ..roads.emission import Emission
from ..roads.network import kinds
from ..settings import PERIODS
from ..town.scene import Scene
from .wall_sites import WallSites, wall_sites

KINDS = POROUS, SPEED, WALL = "porous", "speed", "wall"
_QUIETER = 0.997  # of the power: a measure that leaves more does nothing


@dataclass(frozen=True)
class Offers:
    """The slots are the stretches' pavements, their speeds, and then the wall sites."""

    scene: Scene
    allowed: pd.DataFrame  # the user's table, validated
    values: dict[str, np.ndarray]  # of each kind's options; the strongest last, NaN for option 0
    stretch: np.ndarray  # for each line of the road table: its section, as a number
    lines: np.ndarray  # their shapes
    prices: dict[str, np.ndarray]  # [option, line] for each metre; NaN where it is not applied
    sites: WallSites

    @property
    def stretches(self) -> int:
        return int(self.stretch.max()) + 1

    @cached
    def kind(self) -> np.ndarray:
        return np.repeat(KINDS, [self.stretches, self.stretches, len(self.sites)])

    def slots(self, kind: str) -> slice:
        first = KINDS.index(kind) * self.stretches
        return slice(first, first + (len(self.sites) if kind == WALL else self.stretches))

    @cached
    def cost(self) -> np.ndarray:
        """[slot, option]; infinite for what is not on offer."""
        cost = np.full((len(self.kind), max(map(len, self.values.values()))), np.inf)
        for kind in (POROUS, SPEED):
            each = self.prices[kind].T * shapely.length(self.lines)[:, None]
            total = group_sum(self.stretch, np.nan_to_num(each), self.stretches)
            offered = group_sum(self.stretch, ~np.isnan(each), self.stretches) > 0
            cost[self.slots(kind), : each.shape[1]] = np.where(offered, total, np.inf)
        each = self.prices[WALL].T[self.sites.line] * shapely.length(self.sites.shape)[:, None]
        cost[self.slots(WALL), : each.shape[1]] = np.where(np.isnan(each), np.inf, each)
        cost[:, 0] = 0
        return cost

    def changed(self, kind: str, option: np.ndarray | int) -> np.ndarray:
        """The lines on which a pavement or a speed is applied, given an option for each."""
        return ~np.isnan(self.prices[kind][option, np.arange(len(self.stretch))])

    def roads_with(self, paving: np.ndarray | int, slowing: np.ndarray | int) -> pd.DataFrame:
        """The road table, given an option for each line or one for all."""
        roads, paved = self.scene.network.roads, self.changed(POROUS, paving)
        limit = np.where(self.changed(SPEED, slowing), self.values[SPEED][slowing], np.inf)
        return roads.assign(
            pavement=np.where(paved, "porous", roads["pavement"]),
            pave_age=np.where(paved, self.values[POROUS][paving], roads["pave_age"]),
            **{f"speed_{p}": np.minimum(roads[f"speed_{p}"].to_numpy(), limit) for p in PERIODS},
        )

    def roads_of(self, plan: np.ndarray) -> pd.DataFrame:
        return self.roads_with(*(plan[self.slots(kind)][self.stretch] for kind in (POROUS, SPEED)))

    def emission_with(self, paving: int, slowing: int) -> Emission:
        return self.scene.after_works(self.roads_with(paving, slowing)).emission

    def place_of(self, slot: int, option: int) -> tuple[shapely.Geometry, int]:
        """A measure's shape, and one of its lines."""
        kind = self.kind[slot]
        own = slot - self.slots(kind).start
        if kind == WALL:
            return self.sites.shape[own], self.sites.line[own]
        lines = np.flatnonzero((self.stretch == own) & self.changed(kind, option))
        return shapely.multilinestrings(shapely.force_2d(self.lines[lines])), lines[0]


def make_offers(
    scene: Scene, lines: np.ndarray, measures: pd.DataFrame, side_streets: np.ndarray
) -> Offers:
    """`lines` are the shapes of the road table's rows, and `measures` is validated."""
    roads, values, prices = scene.network.roads, {}, {}
    for kind in KINDS:
        rows = measures[measures["measure"] == kind]
        weakest_first = np.unique(rows["value"].to_numpy(float))[:: 1 if kind == WALL else -1]
        values[kind] = np.append(np.nan, weakest_first)
        prices[kind] = np.array([_prices(rows[rows["value"] == v], roads) for v in values[kind]])
    sites = wall_sites(scene, ~np.isnan(prices[WALL]).all(axis=0), side_streets)
    offers = Offers(scene, measures, values, pd.factorize(roads["unit"])[0], lines, prices, sites)
    useful = {kind: np.where(_quieter(offers, kind), prices[kind], np.nan) for kind in KINDS[:2]}
    return replace(offers, prices={**prices, **useful})


def _prices(rows: pd.DataFrame, roads: pd.DataFrame) -> np.ndarray:
    """For each line, of the row that names it most closely, and of equals the cheapest."""
    price = np.full(len(roads), np.nan)
    closeness = 2 * rows["section"].notna() + rows["road_class"].notna()
    for row in rows.iloc[np.lexsort((-rows["cost"], closeness))].itertuples():
        price[lines_for(row, roads)] = row.cost
    return price


def lines_for(row: Any, roads: pd.DataFrame) -> np.ndarray:
    """Where a row of measures is allowed. A road that is not assessed must be named by its section.

    A wall may stand within the area beside a line that lies outside.
    """
    section, road_class = row.section, row.road_class
    fits = roads["assessed"] if pd.isna(section) else roads["section"] == section
    if row.measure != WALL:
        fits = fits & roads.get("in_area", True)
    return (fits & (pd.isna(road_class) | (roads["road_class"] == road_class))).to_numpy(bool)


def _quieter(offers: Offers, kind: str) -> np.ndarray:
    """[option, line]: whether it lowers the line's emission, by day or by night."""
    # Lines that are alike are heard as one of them.
    now, alike = offers.scene.sources, kinds(offers.scene.network.roads)
    found = np.zeros(offers.prices[kind].shape, dtype=bool)
    for option in range(1, len(found)):
        then = offers.emission_with(*((option, 0) if kind == POROUS else (0, option)))
        lower = (then.sources.power < _QUIETER * now.power).any(axis=1)
        found[option] = np.isin(alike, alike[now.line[lower]])
    return found
