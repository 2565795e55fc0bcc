"""A plan that can be changed one slot at a time, and knows what every next change would gain.

A link is a receiver and a slot that it hears. It has a cell for each of the receiver's points,
which holds the energy of the paths under that slot for each option, all other slots being as they
are. A change reworks only the paths under its slot, and judges only the receivers that they reach.
"""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import first_greatest, group_sum, ranges
from ..periods import daily_mean
from .stakes import Stakes

_CHANGE_WORK = 1500  # what any change costs, in the time that one cell takes
_CHUNK = 50_000  # paths


class PlanState:
    """A link's worth is its dwellings if they meet the limits, and also by how near they come."""

    def __init__(self, stakes: Stakes, cost: np.ndarray) -> None:
        self.stakes, self.cost, self.work = stakes, cost, 0
        slots, paths = len(cost), stakes.paths
        points = np.bincount(stakes.receiver, minlength=len(stakes.row))
        first_point = np.cumsum(points) - points
        path, column = np.nonzero(stakes.slot >= 0)
        slot, receiver = stakes.slot[path, column], stakes.receiver[paths.point[path]]
        keys, link = np.unique(receiver * slots + slot, return_inverse=True)
        self._receiver, self._slot = np.divmod(keys, slots)
        self._cells = points[self._receiver]
        self._first_cell = np.cumsum(self._cells) - self._cells
        self._point = ranges(first_point[self._receiver], self._cells)[1]
        self._cell = np.full(stakes.slot.shape, -1)
        self._cell[path, column] = (
            self._first_cell[link] + paths.point[path] - first_point[receiver]
        )
        self._links = np.bincount(self._receiver, minlength=len(points))
        self._first_link = np.cumsum(self._links) - self._links
        self._paths_under = _split(path, slot, slots)
        self._links_of = _split(np.arange(len(keys)), self._slot, slots)
        self.heard = np.bincount(self._slot, minlength=slots) > 0
        self._dwellings = stakes.dwellings[self._receiver].astype(np.float32)
        self._power = stakes.power.astype(np.float32)
        self._per_limit = (1 / stakes.limit.T).astype(np.float32)
        self.within_at_first: np.ndarray | None = None
        self.restart(np.zeros(slots, dtype=int))

    def restart(self, plan: np.ndarray) -> None:
        stakes, options = self.stakes, self.cost.shape[1]
        self._plan = np.append(plan, 0)  # the last stands for no slot
        self._journal: list[tuple[np.ndarray, ...]] | None = None
        self._energy = stakes.fixed.T.copy()  # [period, point]
        self._by_option = np.zeros((2, options, len(self._point)))
        for first in range(0, len(stakes.paths), _CHUNK):
            paths = np.arange(first, min(first + _CHUNK, len(stakes.paths)))
            now, cell, by_option = self._heard_by(paths, -1)
            self._energy += group_sum(stakes.paths.point[paths], now, len(stakes.fixed)).T
            low = cell.min()
            self._by_option[..., low : cell.max() + 1] += _summed(cell - low, by_option, 0)
        self._worth = np.zeros((2, options, len(self._slot)), np.float32)
        self._totals = np.zeros((2, options, len(self.cost)))
        if self.within_at_first is None:
            self.within_at_first = self.within
        self._gained = np.array([stakes.dwellings @ (1.0 * self.within - self.within_at_first)])
        links, cells = np.arange(len(self._slot)), np.arange(len(self._point))
        if len(links):
            self._judge(links, cells, self._by_option)
        self.work += len(stakes.paths) + len(cells)

    @property
    def plan(self) -> np.ndarray:
        return self._plan[:-1]

    @property
    def spent(self) -> float:
        return float(self.cost[np.arange(len(self.cost)), self.plan].sum())

    @property
    def gained(self) -> float:
        """Dwellings more within both limits than with no measure."""
        return float(self._gained[0])

    @property
    def within(self) -> np.ndarray:
        """Whether each receiver meets both limits at its loudest point."""
        energy = self._energy.astype(np.float32)
        loudest = first_greatest(self.stakes.receiver, daily_mean(energy, axis=0))
        return (energy * self._per_limit).max(axis=0)[loudest] <= 1

    def gains(self, hope: float = 0.0) -> np.ndarray:
        """[slot, option]: in dwellings, and with `hope` also for coming nearer to the limit."""
        totals = (self._totals[0] + hope * self._totals[1]).T
        return totals - totals[np.arange(len(totals)), self.plan, None]

    def neighbours(self, slot: int) -> np.ndarray:
        """For each slot, how many receivers hear both."""
        return np.bincount(self._slot[self._links_around(slot)], minlength=len(self.cost))

    def change(self, slot: int, option: int) -> None:
        own, paths, was = self._links_of[slot], self._paths_under[slot], self._plan[slot]
        gain = np.diff(self._totals[0, [was, option], slot])
        self._set(self._gained, np.zeros(1, int), self._gained + gain)
        cells = ranges(self._first_cell[own], self._cells[own])[1]
        step = self._by_option[:, option, cells] - self._by_option[:, was, cells]
        points = self._point[cells]
        self._set(self._energy, points, self._energy[:, points] + step)

        _, cell, before = self._heard_by(paths, slot)
        self._set(self._plan, np.array([slot]), np.array([option]))
        after = self._heard_by(paths, slot)[2]
        links = self._links_around(slot)
        cells = ranges(self._first_cell[links], self._cells[links])[1]
        by_option = self._by_option.take(cells, axis=-1)
        by_option += _summed(cells.searchsorted(cell), after - before.astype(float), len(cells))
        self._set(self._by_option, cells, by_option)
        self._judge(links, cells, by_option)
        self.work += _CHANGE_WORK + len(cells) + 3 * len(paths)

    def remember(self) -> None:
        """The state to which `undo` goes back."""
        self._journal = []

    def undo(self) -> None:
        while self._journal:
            _put(*self._journal.pop())

    def _set(self, array: np.ndarray, where: np.ndarray, values: np.ndarray) -> None:
        if self._journal is not None:
            self._journal.append((array, where, array.take(where, axis=-1)))
        _put(array, where, values)

    def _links_around(self, slot: int) -> np.ndarray:
        receivers = self._receiver[self._links_of[slot]]
        return ranges(self._first_link[receivers], self._links[receivers])[1]

    def _heard_by(self, rows: np.ndarray, but: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The paths' energy. For each of their slots `but` one, its cell and [period, option]."""
        stakes, slot, count = self.stakes, self.stakes.slot.take(rows, axis=0).T, len(rows)
        (paving, slowing, *heights), source = self._plan.take(slot), stakes.paths.source.take(rows)
        gain, (_, _, series, options) = stakes.paths.gain.ravel(), stakes.paths.gain.shape
        # Where each gain without a wall lies: [pavement, site, path].
        first = (2 * series * rows + np.arange(2 * series).reshape(2, series, 1)) * options
        behind = gain.take(first + np.array(heights))
        least, repaved = behind.min(axis=1), stakes.repaved[source, paving] > 0
        first, behind, passed = (np.where(repaved, v[1], v[0]) for v in (first, behind, least))
        power = self._power[source, paving, slowing].T

        column, path = np.nonzero((slot >= 0) & (slot != but))
        found = np.zeros((2, self.cost.shape[1], len(path)), np.float32)
        a, b = column.searchsorted([1, 2])
        paved, slowed, walled = path[:a], path[a:b], path[b:]
        of_paved, of_slowed, of_walled = found[..., :a], found[..., a:b], found[..., b:]
        for option in range(self._power.shape[1]):
            through = np.where(stakes.repaved[source[paved], option], *least.take(paved, 1)[::-1])
            of_paved[:, option] = self._power[source[paved], option, slowing[paved]].T * through
        for option in range(self._power.shape[2]):
            own = self._power[source[slowed], paving[slowed], option].T
            of_slowed[:, option] = own * passed[slowed]
        at = (column[b:] - 2) * count + walled
        others = behind.take(at + count * np.arange(1, series)[:, None], mode="wrap").min(axis=0)
        own = np.minimum(gain.take(first.take(at) + np.arange(options)[:, None]), others)
        of_walled[:, :options] = own * power.take(walled, axis=1)[:, None]
        return (power * passed).T, self._cell[rows[path], column], found

    def _judge(self, links: np.ndarray, cells: np.ndarray, by_option: np.ndarray) -> None:
        count, slot, point = self._cells[links], self._slot[links], self._point[cells]
        chosen = np.repeat(self._plan[slot], count) * len(cells) + np.arange(len(cells))
        rest = self._energy.take(point, axis=1) - by_option.reshape(2, -1).take(chosen, axis=1)
        energy = (by_option + rest[:, None]).astype(np.float32)
        excess = np.maximum(*(energy * self._per_limit.take(point, axis=1)[:, None]))
        first, several = np.cumsum(count) - count, np.flatnonzero(count > 1)
        worst = excess.take(first, axis=1)
        if len(several):
            loudness, first, count = daily_mean(energy, axis=0), first[several], count[several]
            loudest, at_loudest = loudness.take(first, axis=1), excess.take(first, axis=1)
            for further in range(1, count.max()):
                other = first + np.minimum(further, count - 1)
                there = loudness.take(other, axis=1)
                np.copyto(at_loudest, excess.take(other, axis=1), where=there > loudest)
                np.maximum(loudest, there, out=loudest)
            worst[:, several] = at_loudest
        worth = np.stack([worst <= 1, 1 / np.maximum(worst, 1)])
        worth *= self._dwellings.take(links)
        step = np.subtract(worth, self._worth.take(links, axis=-1), dtype=float)
        slots = np.arange(len(self.cost))
        self._set(self._totals, slots, self._totals + _summed(slot, step, len(slots)))
        self._set(self._worth, links, worth)


def _put(array: np.ndarray, where: np.ndarray, values: np.ndarray) -> None:
    """Along the last axis. Row by row is several times faster than all at once."""
    for row, own in zip(array.reshape(-1, array.shape[-1]), values.reshape(-1, len(where))):
        row[where] = own


def _summed(group: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """Over the last axis of three."""
    return np.array([[np.bincount(group, row, count) for row in plane] for plane in values])


def _split(values: np.ndarray, group: np.ndarray, count: int) -> list[np.ndarray]:
    ends = np.cumsum(np.bincount(group, minlength=count))
    return np.split(values[np.argsort(group, kind="stable")], ends[:-1])
