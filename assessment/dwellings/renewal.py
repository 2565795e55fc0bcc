"""The receivers of a town in which a few buildings changed, from those of before."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...common.runner import Runner
from ..levels.levels import Levels
from ..propagation.transfers import Transfers
from ..settings import HEARING_RANGE
from ..town.scene import Scene
from .receivers import Candidates, joined, propagate_to_dwellings

UNFELT = 0.01  # dB
_FIRST_REACH = 80.0  # m from a changed building
_SAMPLE_CELL = 80.0  # m; one home of each square is tried
_SPREAD = 40.0  # m round a home that feels the change


class Renewal:
    """Propagates to some buildings anew, and keeps the transfers of the others."""

    def __init__(
        self, earlier: Candidates, row: np.ndarray, scene: Scene, stated: np.ndarray, runner: Runner
    ) -> None:
        """`row` gives each earlier building's row in the `scene`, or −1 if it is gone."""
        homes = replace(earlier.homes, building=row[earlier.homes.building])
        self._kept = _of_homes(replace(earlier, homes=homes), homes.building >= 0)
        self._scene, self._stated, self._runner = scene, stated, runner
        self._fresh: list[Candidates] = []
        self.done = np.zeros(len(scene.buildings), dtype=bool)

    @property
    def candidates(self) -> Candidates:
        return joined([_of_homes(self._kept, ~self.done[self._kept.homes.building]), *self._fresh])

    def renew(self, buildings: np.ndarray) -> np.ndarray:
        """For a mask of buildings. Gives how far the levels of each have changed, in dB."""
        buildings, change = buildings & ~self.done, np.zeros(len(self.done))
        self.done |= buildings
        if not (buildings & (self._scene.buildings.dwellings > 0)).any():
            return change
        fresh = propagate_to_dwellings(self._scene, self._runner, True, self._stated, buildings)
        self._fresh.append(fresh)
        stale = _of_homes(self._kept, buildings[self._kept.homes.building])
        (owner, now), (earlier_owner, before) = map(self._levels, (fresh, stale))
        counts = [np.bincount(one, minlength=len(change)) for one in (owner, earlier_owner)]
        alike = counts[0] == counts[1]
        apart = np.nan_to_num(np.abs(now[alike[owner]] - before[alike[earlier_owner]]))
        np.maximum.at(change, owner[alike[owner]], apart.max(axis=1, initial=0))
        return change

    def renew_around(self, footprints: np.ndarray, certain: np.ndarray) -> None:
        """The `certain` buildings, and those that feel a change of some footprints.

        A building matters a little as far as a road is heard. So a sample of the homes in that
        range is tried too, and the work spreads from each home that feels the change.
        """
        buildings = self._scene.buildings
        homes = np.unique(self._kept.homes.building)
        centres = shapely.centroid(buildings.footprint[homes])
        tree = shapely.STRtree(centres)

        def within(shapes: np.ndarray, reach: float) -> np.ndarray:
            rows = homes[tree.query(shapes, "dwithin", reach)[1]]
            return np.bincount(rows, minlength=len(buildings)) > 0

        cells = np.floor(shapely.get_coordinates(centres) / _SAMPLE_CELL) @ [1, 1j]
        cheapest = np.argsort(buildings.dwellings[homes], kind="stable")
        sample = homes[cheapest[np.unique(cells[cheapest], return_index=True)[1]]]
        wanted = within(footprints, HEARING_RANGE) & np.isin(buildings.row, sample)
        wanted |= certain | within(footprints, _FIRST_REACH)
        while (wanted & ~self.done).any():
            felt = self.renew(wanted) > UNFELT
            wanted = within(shapely.centroid(buildings.footprint[felt]), _SPREAD)

    def in_blocks(self, blocks: np.ndarray) -> np.ndarray:
        """A mask of the buildings that have one of these blocks before them."""
        kept, pairs = self._kept, self._kept.transfers.pairs
        point = pairs.point[np.isin(pairs.block, blocks) & pairs.itemised]
        return np.bincount(kept.homes.building[kept.receiver[point]], minlength=len(self.done)) > 0

    def _levels(self, candidates: Candidates) -> tuple[np.ndarray, np.ndarray]:
        """The building and the levels of each point, by building."""
        building = candidates.homes.building[candidates.receiver]
        order = np.argsort(building, kind="stable")
        if not len(order):
            return building, np.zeros((0, 2))
        return building[order], Levels(self._scene, candidates.transfers).laeq[order]


def _of_homes(candidates: Candidates, wanted: np.ndarray) -> Candidates:
    if wanted.all():
        return candidates
    points = wanted[candidates.receiver]
    return Candidates(
        candidates.homes.take(wanted),
        (np.cumsum(wanted) - 1)[candidates.receiver[points]],
        candidates.points.take(points),
        _of_points(candidates.transfers, points),
    )


def _of_points(transfers: Transfers, wanted: np.ndarray) -> Transfers:
    pairs = transfers.pairs
    kept = wanted[pairs.point]
    rows = np.repeat(kept, pairs.transfers)
    itemised = np.repeat(kept[pairs.itemised], pairs.transfers[pairs.itemised])
    return replace(
        transfers,
        points=int(wanted.sum()),
        pairs=pairs.take(kept),
        source=transfers.source[rows],
        gain=transfers.gain.compress(rows, axis=-1),
        terms={name: term.compress(itemised, axis=-1) for name, term in transfers.terms.items()},
    ).renumbered(np.cumsum(wanted) - 1)
