"""The dwellings whose result a plan can change, and all that they hear."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...acoustics.decibels import to_energy
from ...common.runner import Runner
from ..assess import Assessment
from ..geometry.arrays import group_sum
from ..propagation.wall_options import (
    LimitedPoints,
    WallTransfers,
    near_sites,
    with_wall_options,
    without_walls,
)
from .offers import POROUS, SPEED, WALL, Offers

_FAINT = 0.0005  # of a limit's energy: a path below it is taken as it is


@dataclass(frozen=True)
class Stakes:
    """Pairs are day and night."""

    row: np.ndarray  # for each receiver, that in the assessment's `judged`
    dwellings: np.ndarray
    receiver: np.ndarray  # for each point; rising
    limit: np.ndarray  # for each point: the most energy that meets it
    fixed: np.ndarray  # for each point: the energy that no measure changes
    paths: WallTransfers
    slot: np.ndarray  # [path, column]: of its pavement, speed and sites; −1 for no choice
    power: np.ndarray  # [source, option of the pavement, option of the speed, period]
    repaved: np.ndarray  # [source, option of the pavement]: 1 where the kind of pavement changes


def find_stakes(before: Assessment, offers: Offers, runner: Runner) -> Stakes:
    scene, candidates, levels = before.scene, before.candidates, before.choice.levels
    paving, slowing = (range(len(offers.values[kind])) for kind in (POROUS, SPEED))
    emissions = [[offers.emission_with(a, s) for s in slowing] for a in paving]
    power = np.array([[one.sources.power for one in row] for row in emissions]).transpose(
        2, 0, 1, 3
    )
    repaved = np.array([row[0].sources.porous != scene.sources.porous for row in emissions]).T
    point, row, limit = _points_at_stake(before, power.max(axis=(1, 2)), repaved.any(axis=1))

    heights, xy = offers.values[WALL][1:], candidates.points.xy[point]
    traced = near_sites(offers.sites.shape, xy)
    near, far = np.flatnonzero(traced), np.flatnonzero(~traced)
    paths = without_walls(candidates.transfers, point[far], len(heights) + 1)
    found = [replace(paths, point=far[paths.point])]
    if len(near):
        listeners = LimitedPoints(xy[near], candidates.points.height[point[near]], limit[near])
        paths = with_wall_options(
            scene, offers.sites.shape, offers.sites.foot, heights, listeners, runner
        )
        found.append(replace(paths, point=near[paths.point]))
    paths = WallTransfers.concat(found)
    paths = paths.take(np.argsort(paths.point, kind="stable"))

    # Rays that are cut elsewhere sum a little differently. With no measure, the assessment stands.
    heard = paths.gain[:, 0, 0, :1] * power[paths.source, 0, 0]
    total = group_sum(paths.point, heard, len(point)).sum(axis=1)
    scale = (levels.traffic[point].sum(axis=1) / np.maximum(total, 1e-30))[paths.point, None]
    paths = replace(paths, gain=paths.gain * scale[..., None, None].astype(np.float32))
    heard *= scale

    stretch = offers.stretch[scene.sources.line[paths.source]]
    own = [stretch + offers.slots(kind).start for kind in (POROUS, SPEED)]
    walls = np.where(paths.site < 0, -1, paths.site + offers.slots(WALL).start)
    slot = np.column_stack([*own, walls])
    slot[~np.isfinite(offers.cost[:, 1:]).any(axis=1)[slot]] = -1
    kept = (slot >= 0).any(axis=1) & (heard > _FAINT * limit[paths.point]).any(axis=1)
    fixed = to_energy(levels.laeq[point]) - group_sum(paths.point[kept], heard[kept], len(point))
    rows, receiver = np.unique(row, return_inverse=True)
    return Stakes(
        row=rows,
        dwellings=before.judged["dwellings"].to_numpy(float)[rows],
        receiver=receiver,
        limit=limit,
        fixed=fixed,
        paths=paths.take(kept),
        slot=slot[kept],
        power=power,
        repaved=repaved.astype(np.intp),
    )


def _points_at_stake(
    before: Assessment, most_power: np.ndarray, repaved: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Those that exceed a limit or may come to, with their rows in `judged` and their limits.

    Of such a receiver, the point that is loudest today is always among them.
    """
    judged, candidates, levels = before.judged, before.candidates, before.choice.levels
    row = np.full(len(candidates.homes), -1)
    row[before.rows] = np.arange(len(judged))
    row = row[candidates.receiver]
    loudest = before.choice.point[before.rows]
    point = np.flatnonzero(row >= 0)
    point = point[before.choice.beside[point] >= before.choice.beside[loudest[row[point]]]]
    point = point[np.argsort(row[point], kind="stable")]
    row = row[point]

    # Levels have three decimals, and may be rounded half up.
    above = 0.4995 if before.settings.round else 0.0005
    limit = to_energy(judged[["limit_d", "limit_n"]].to_numpy(float)[row] + above)
    transfers, loudest_sources = candidates.transfers, before.scene.sources.with_power(most_power)
    other = replace(loudest_sources, porous=loudest_sources.porous ^ repaved)
    worst = np.maximum(transfers.energy(loudest_sources), transfers.energy(other))
    rise = group_sum(transfers.pairs.point, worst, transfers.points) - levels.traffic
    may_exceed = ((to_energy(levels.laeq) + rise)[point] > limit).any(axis=1)
    kept = may_exceed | ((point == loudest[row]) & np.isin(row, row[may_exceed]))
    return point[kept], row[kept], limit[kept]
