"""A receiver's level taken apart: by road, and for each road by what happens on the way."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...acoustics.decibels import tenths, to_energy, to_level
from ..geometry.arrays import group_max, group_sum
from ..levels.levels import ADDED_SOURCES, STEPS, Levels
from ..propagation.propagate import propagate
from ..propagation.transfers import SPREADING, TERMS, Points
from ..roads.sources import TRAFFIC
from ..settings import PERIODS
from ..town.scene import Scene

ROAD, RESIDUAL, RAILWAY = "road", "residual", "railway"  # kinds of row
TO_STATED = "dl_rec"  # from today's calculation to the level that was assessed or recorded
LEVELS = [f"laeq_{period}" for period in PERIODS]
_NEGLIGIBLE = 0.06  # dB; no step of its own


def of_period(step: str, period: str) -> str:
    """The day's steps have the names that they have in the receivers."""
    return step if period == PERIODS[0] else f"{step}_{period}"


def contributions(scene: Scene, points: Points, stated: np.ndarray) -> pd.DataFrame:
    """A row for each point and section that it hears, and one for its residual noise.

    A road's `edge_*` and steps add up to its `laeq_*`, and a point's rows add up by energy to its
    `stated` levels, [point, period] in dB. `segment` is the track's nearest, and `lines` are the
    rows of the road table that make the level at the edge: both carriageways, for instance.
    """
    levels = Levels(scene, propagate(scene, points, itemised_within=np.inf))
    noisy = np.flatnonzero(levels.residual.any(axis=1))
    residual = pd.DataFrame(to_level(levels.residual[noisy]), columns=LEVELS)
    residual = residual.assign(point=noisy, kind=RESIDUAL, segment=-1)
    rows = pd.concat([_roads(levels), *[residual] * (len(noisy) > 0)], ignore_index=True)
    point = rows["point"].to_numpy()
    total = group_sum(point, to_energy(rows[LEVELS].to_numpy()), len(points))
    difference = np.nan_to_num(stated - to_level(total))[point]
    for place, period in enumerate(PERIODS):
        own = rows[f"laeq_{period}"]
        rows[f"share_{period}"] = 100 * to_energy(own) / np.fmax(total[point, place], 1e-30)
        rows[of_period(TO_STATED, period)] = difference[:, place]
        rows[f"laeq_{period}"] = own + difference[:, place]
    loudness = rows[[f"share_{period}" for period in PERIODS]].sum(axis=1)
    return rows.iloc[np.lexsort((-loudness, point))].reset_index(drop=True)


def _roads(levels: Levels) -> pd.DataFrame:
    scene, pairs = levels.scene, levels.transfers.pairs
    sources, track, every = scene.sources, scene.track, np.arange(len(pairs))
    nearest, row = np.unique(every - pairs.to_section, return_inverse=True)
    front, count = every - pairs.to_front, len(nearest)
    at_front = front == front[nearest][row]
    edge = scene.emission.power[track.emitter[pairs.segment]] * pairs.edge_gain[:, None]
    edge = group_sum(row, edge * at_front[:, None], count)

    table = levels.transfers.table(sources)
    pair, source = table["pair"].to_numpy(), table["source"].to_numpy()
    energy, kind = sources.power[source], sources.kind[source, None]
    # A road that is silent here may still be heard from further along.
    elsewhere = energy * (kind == TRAFFIC) * pairs.edge_gain[pair, None]
    totals = [np.where(edge > 0, edge, group_max(row[pair], elsewhere.T, count, 0.0).T)]
    for term in (SPREADING, *TERMS):
        energy = energy * to_energy(table[term].to_numpy(float))[:, None]
        totals.append(group_sum(row[pair], energy * (kind == TRAFFIC), count))
    for added in ADDED_SOURCES:
        totals.append(totals[-1] + group_sum(row[pair], energy * (kind == added), count))
    decibels = to_level(np.array(totals))

    segment = pairs.segment[nearest]
    lines = pd.Series(track.line[pairs.segment[at_front]]).groupby(row[at_front]).agg(tuple)
    columns = {
        "point": pairs.point[nearest],
        "kind": ROAD,
        "segment": segment,
        "lines": lines.to_numpy(object),
        "section": scene.network.sections[track.section[segment]],
        "name": scene.network.roads["name"].to_numpy(object)[track.line[segment]],
        "dist": np.maximum(pairs.distance[nearest], 0).astype(float),
    }
    for period, own in zip(PERIODS, np.moveaxis(decibels, -1, 0)):
        columns |= {f"edge_{period}": own[0], f"laeq_{period}": own[-1]}
        columns |= {
            of_period(name, period): step for name, step in zip(STEPS, np.diff(own, axis=0))
        }
    return pd.DataFrame(columns)


@dataclass(frozen=True)
class Steps:
    """From one road's level at its edge to the receiver's, in whole tenths of a decibel.

    The start and the steps add up to the end exactly. None stands for silence.
    """

    start: int | None
    steps: dict[str, int]  # of STEPS, "roads", RESIDUAL and TO_STATED; only those that matter
    end: int | None

    @classmethod
    def of(cls, rows: pd.DataFrame, road: pd.Series, period: str, stated: float) -> Steps:
        """`rows` are one point's contributions, among which is the `road`."""
        if np.isnan(stated):
            return cls(None, {}, None)
        end, edge = tenths(stated), road[f"edge_{period}"]
        to_stated, level = road[of_period(TO_STATED, period)], rows[f"laeq_{period}"]
        own, roads = road[f"laeq_{period}"], to_level(to_energy(level[rows["kind"] == ROAD]).sum())
        if np.isnan(own):
            return cls(None, {"roads" if roads == roads else RESIDUAL: end}, end)
        steps = {name: road[of_period(name, period)] for name in STEPS}
        steps |= {"roads": roads - own, RESIDUAL: stated - roads, TO_STATED: to_stated}
        steps = {k: v for k, v in steps.items() if k == STEPS[0] or abs(v) >= _NEGLIGIBLE}
        start = tenths(edge)
        whole = rounded_to_sum(10 * np.array(list(steps.values()), float), end - start)
        return cls(start, dict(zip(steps, whole.tolist())), end)


def rounded_to_sum(values: np.ndarray, total: int) -> np.ndarray:
    """The whole numbers nearest to the values that add up to the total.

    >>> rounded_to_sum(np.array([33.4, 33.3, 33.3]), 100).tolist()
    [34, 33, 33]
    """
    whole = np.round(values).astype(int)
    while missing := np.sign(total - whole.sum()):
        whole[np.argmax(missing * (values - whole))] += missing
    return whole
