"""The railways' levels at any points: LAeq in their own periods, and the peak of a passing train.

The railways are the lines of a scene of their own, so they never touch a road's level.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.railway import peak_on_stretch
from ...acoustics.spreading import CLOSEST
from ...common.runner import Runner
from ..flags import has_flag
from ..geometry.arrays import group_max, group_reduce, group_sum
from ..geometry.plane import dot, norm
from ..propagation.parts import in_parts
from ..propagation.propagate import propagate
from ..propagation.transfers import SPREADING, TERMS, Pairs, Points, Transfers
from ..town.scene import Scene
from .kinds import RAIL_FIELDS, RAIL_RANGE


@dataclass(frozen=True)
class Railways:
    scene: Scene  # its lines are the railways, and its powers the trains'
    buildings: pd.DataFrame  # validated, those near the railways

    def levels_at(self, points: Points, runner: Runner) -> pd.DataFrame:
        """RAIL_FIELDS in dB, a row for each point. NaN is silence, or a peak that is not known."""
        levels = combined(self.passes_at(points, runner), len(points))
        return pd.DataFrame(levels, columns=RAIL_FIELDS)

    def passes_at(self, points: Points, runner: Runner) -> pd.DataFrame:
        """The table of `passes`, worked part by part."""
        if not len(points):
            return passes(self.scene, points)
        parts = in_parts(_passes, self.scene, points, points.xy, runner)
        found = [part.assign(point=rows[part["point"]]) for rows, part in parts]
        return pd.concat(found, ignore_index=True)

    def shares_at(self, points: Points) -> pd.DataFrame:
        """A row for each `point` and railway: `name`, `kind`, `dist` from its edge (m),
        RAIL_FIELDS, and the TERMS in dB."""
        scene, transfers = self.scene, _transfers(self.scene, points)
        found = _by_pair(scene, points, transfers)
        groups = found.groupby(["point", "section"], sort=False)
        share, table = groups.ngroup().to_numpy(), transfers.table(scene.sources)
        shares = groups.agg({"kind": "first", "dist": "min"}).reset_index()
        shares.insert(1, "name", scene.network.sections[shares.pop("section")])
        shares[list(RAIL_FIELDS)] = combined(found.assign(point=share), len(shares))
        energy = scene.sources.power.sum(axis=1)[transfers.source] * to_energy(table[SPREADING])
        for term in TERMS:
            before, energy = energy, energy * to_energy(table[term])
            sums = [group_sum(share[transfers.pair], one, len(shares)) for one in (before, energy)]
            shares[term] = (to_level(sums[1]) - to_level(sums[0])).round(3)
        return shares[shares[["rail_d", "rail_n"]].notna().any(axis=1)].reset_index(drop=True)


def passes(scene: Scene, points: Points) -> pd.DataFrame:
    """A row for each `point` and continuous track, with its `section`, `kind` and `dist`.

    `beside` says that the point lies within its depth. `day`, `night` and `peak` are 10^(L / 10).
    `known` and `unknown` are one train's exposure from the lines that have a peak level and from
    those that have none.
    """
    return _by_pair(scene, points, _transfers(scene, points))


def combined(found: pd.DataFrame, count: int) -> np.ndarray:
    """[point, RAIL_FIELDS] in dB, from any rows of `passes`. Trains pass one at a time."""
    point = found["point"].to_numpy(int)
    means = group_sum(point, found[["day", "night"]].to_numpy(float), count)
    peak, known, unknown = (
        group_max(point, found[name].to_numpy(float), count, 0.0)
        for name in ("peak", "known", "unknown")
    )
    return to_level(np.column_stack([means, peak * (known >= unknown)])).round(3)


def _passes(part: tuple[Scene, Points]) -> pd.DataFrame:
    return passes(*part)


def _transfers(scene: Scene, points: Points) -> Transfers:
    if not len(points):
        return Transfers.none(0, scene.sources)
    return propagate(scene, points, itemised_within=np.inf)


def _by_pair(scene: Scene, points: Points, transfers: Transfers) -> pd.DataFrame:
    """The peak is that of a finite train in the open, less what the track loses on average."""
    pairs, sources, lines = transfers.pairs, scene.sources, scene.network.roads
    # A point that hears only faded lines would get a level of a few decibels, not its true one.
    nearest = group_reduce(np.minimum, pairs.point, pairs.distance, len(points), 0)
    in_range = nearest[pairs.point] <= RAIL_RANGE
    gain = transfers.gains(sources).astype(float) * in_range[transfers.pair]
    in_open = to_energy(transfers.table(sources)[SPREADING])
    power, exposure, length = (
        lines[name].to_numpy(float)[sources.line[transfers.source]]
        for name in ("peak_power", "exposure", "train_len")
    )

    def total(values: np.ndarray) -> np.ndarray:
        return group_sum(transfers.pair, values, len(pairs))

    known, heard = ~np.isnan(power), np.nan_to_num(power) * gain
    length = total(heard * np.nan_to_num(length)) / (total(heard) + 1e-30)
    slant, before, after = _approach(scene, points, pairs)
    passing = to_energy(peak_on_stretch(0, slant, np.maximum(length, 1), before, after))
    day, night = transfers.energy(sources).T * in_range
    columns = {
        "point": pairs.point.astype(int),
        "section": scene.track.section[pairs.segment],
        "kind": lines["kind"].to_numpy(object)[scene.track.line[pairs.segment]],
        "dist": np.maximum(pairs.distance, 0),
        "beside": (pairs.distance <= scene.settings.depth) & ~has_flag(pairs.flags, "past_end"),
        "day": day,
        "night": night,
        "peak": passing * total(heard) / (total(in_open * known) + 1e-30),
        "known": total(exposure * gain * known),
        "unknown": total(exposure * gain * ~known),
    }
    return pd.DataFrame(columns)


def _approach(scene: Scene, points: Points, pairs: Pairs) -> tuple[np.ndarray, ...]:
    """How near each track comes, and how far it runs before and after that place, in m."""
    track, own, segment = scene.track, points.take(pairs.point), pairs.segment
    offset, direction = own.xy - track.start[segment], track.direction[segment]
    along = np.clip(dot(offset, direction), 0, track.length[segment])
    measure = track.measure[segment] + along
    ear = own.height + (scene.terrain.height(own.xy) if scene.terrain else 0)
    rise = ear - track.surface_at(segment, measure)
    slant = np.maximum(np.hypot(norm(offset - direction * along[:, None]), rise), CLOSEST)
    begin, end = track.loose_ends[segment].T
    return slant, measure - begin, end - measure
