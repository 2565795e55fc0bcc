"""From draws of the emission to the doubt in the counts, without a new propagation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import NEPERS, to_energy, to_level
from ...common.runner import Runner
from ..geometry.arrays import Columns, batches, first_greatest, group_sum, split_by
from ..levels.levels import Levels
from ..periods import daily_mean
from ..results.summary import with_totals
from ..roads.emission import by_period
from ..town.scene import Scene
from .calibration import Evidence
from .errors import DRAWS, Stretches, draw_factors, normals

ENDS = (0.05, 0.95)
# The standard deviation of the building attenuation, as a share of it and at most, in dB. It fits
# the shares within ±3 dB of table 1 in Hiraguri, Anai and Fujimoto (2007).
SCATTER, MOST_SCATTER = 0.5, 3.5
_SEED = 2007
_LOUDEST = 3  # stretches that a receiver tells apart; the fainter ones go with the last
_AS_NORMAL = 1.702  # makes the logistic curve follow the normal distribution
_CERTAIN = 30.0  # an exponent; more would overflow
_AT_ONCE = 64  # receivers, whose draws fit in the processor's cache


@dataclass(frozen=True)
class Interval:
    """A cell is a section's proximal space or the rest: 2 × section + whether it is far."""

    met: np.ndarray  # [cell, draw]: dwellings that meet both limits
    p_over: np.ndarray  # for each receiver
    at_stake: np.ndarray  # for each receiver: whether its own section's emission decides it

    def rates(self, sections: np.ndarray, dwellings: np.ndarray) -> np.ndarray:
        """Low and high for the rows of a summary of these sections."""
        met = with_totals(self.met.reshape(-1, 2, DRAWS)[sections].reshape(-1, DRAWS))
        ends = np.quantile(met, ENDS, axis=1).round().clip(0, dwellings)
        return (100 * ends / np.where(dwellings > 0, dwellings, np.nan)).T


@dataclass(frozen=True)
class Shares(Columns):
    """Where the level of each receiver comes from."""

    stretch: np.ndarray  # [receiver, rank]: the loudest first
    energy: np.ndarray  # [receiver, rank, period], as 10^(L / 10)
    residual: np.ndarray  # [receiver, period], likewise
    laeq: np.ndarray  # [receiver, period], dB
    loss: np.ndarray  # the dB that buildings take


def draw_interval(
    evidence: Evidence,
    scene: Scene,
    stretches: Stretches,
    shares: Shares,
    judged: pd.DataFrame,
    workers: int,
) -> Interval:
    """Around the `scene` that gave the `shares`, for the receivers of `Assessment.judged`."""
    random = np.random.default_rng(_SEED)
    factor = draw_factors(evidence, scene, stretches, random)
    stretch, energy, loss = shares.stretch.T, np.moveaxis(shares.energy, 0, -1), shares.loss
    # In units of the least energy that exceeds the limit.
    limit = by_period(judged, "limit") + (0.4999 if scene.settings.round else 0.0001)
    residual = shares.residual.T
    unit = to_energy(shares.laeq - limit).T / (energy.sum(axis=0) + residual + 1e-30)
    energy = (energy * unit).swapaxes(0, 1).astype(np.float32)  # [period, rank, receiver]
    residual = (residual * unit + 1e-20).astype(np.float32)

    section, dwellings = judged["section"].to_numpy(), judged["dwellings"].to_numpy(np.float32)
    scatter = np.clip(SCATTER * loss, 1e-5, MOST_SCATTER)
    steepness = (_AS_NORMAL / NEPERS / scatter).astype(np.float32)
    # A building's dwellings are screened by the same neighbours, so they err together.
    building = judged["building"].to_numpy()
    together = dwellings * np.bincount(building, dwellings)[building].astype(np.float32)

    def drawn(rows: np.ndarray) -> np.ndarray:
        """The dwellings that meet both limits in each draw, and their variance."""
        received = factor.take(stretch[:, rows], axis=1)
        received *= energy[..., rows, None]
        received = received.sum(axis=1) + residual[:, rows, None]
        # A logistic curve is far quicker than the normal one.
        exponent = np.log(np.maximum(*received)) * steepness[rows, None]
        chance = 1 / (1 + np.exp(exponent.clip(-_CERTAIN, _CERTAIN)))
        p_over[rows] = 1 - np.einsum("rd->r", chance) / DRAWS
        sums = (dwellings, chance), (together, chance * (1 - chance))
        return np.array([np.einsum("r,rd->d", by[rows], values) for by, values in sums], float)

    def of_cells(some: slice) -> None:
        for rows in cells[some]:
            parts = [drawn(rows[n : n + _AT_ONCE]) for n in range(0, len(rows), _AT_ONCE)]
            met[cell[rows[0]]], variance[cell[rows[0]]] = np.sum(parts, axis=0)

    cell = 2 * section + ~judged["proximal"].to_numpy(bool)
    cells, p_over = split_by(cell), np.zeros(len(cell))
    met, variance = np.zeros((2, 2 * len(scene.network.sections), DRAWS))
    # On this process's threads, since the tasks share the draws and fill in the results.
    tasks = list(batches(np.array([len(rows) for rows in cells]), 8 * _AT_ONCE))
    list(Runner(workers=workers).map(of_cells, tasks, len(tasks)))
    by_name = np.argsort(np.argsort(scene.network.sections.astype(str)))
    met += np.sqrt(variance.clip(0)) * normals(random, len(by_name), 2)[by_name].reshape(-1, DRAWS)

    is_own = stretches.section[stretch] == section
    low, high = (
        ((energy * np.where(is_own, end[:, stretch], 1)).sum(axis=1) + residual > 1).any(axis=0)
        for end in np.quantile(factor, ENDS, axis=2)
    )
    return Interval(met, p_over.clip(0, 1).round(3), low != high)


def shares_at(levels: Levels, of_emitter: np.ndarray, point: np.ndarray) -> Shares:
    """At these points, given each emitter's stretch. A road counts for its nearest stretch."""
    pairs, count = levels.transfers.pairs, len(point)
    receiver = np.full(levels.transfers.points, -1)
    receiver[point] = np.arange(count)
    rows = np.flatnonzero(receiver.take(pairs.point) >= 0)
    receiver, heard = receiver[pairs.point[rows]], levels.heard[rows]
    own = of_emitter[levels.scene.track.emitter[pairs.segment[rows]]]
    daily, passed = daily_mean(heard), levels.transfers.passed(levels.scene.sources, ["dl_bldg"])
    loss, weight = -to_level(np.maximum(passed[rows], 1e-9)), daily * pairs.itemised[rows]
    loss = group_sum(receiver, weight * loss, count) / (group_sum(receiver, weight, count) + 1e-30)

    stretch, energy = np.zeros((_LOUDEST, count), "i4"), np.zeros((_LOUDEST, 2, count))
    for rank in range(_LOUDEST):
        best = first_greatest(receiver, daily)
        stretch[rank, receiver[best]] = own[best]
        taken = (own == stretch[rank, receiver]) | (rank == _LOUDEST - 1)
        energy[rank] = group_sum(receiver[taken], heard[taken], count).T
        receiver, heard, own, daily = (v[~taken] for v in (receiver, heard, own, daily))
    energy = np.moveaxis(energy, -1, 0)
    return Shares(stretch.T, energy, levels.residual[point], levels.laeq[point], loss)
