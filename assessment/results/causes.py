"""The change in the counts between two runs, split by cause.

Each dwelling of both runs is judged four times: as it was, with the later road levels, with the
later limits too, and as it is. Each step is one cause, so the causes add up exactly.
"""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...acoustics.decibels import to_energy
from ..limits import RESULTS, exceeds, result_of
from ..settings import PERIODS
from .compare import NO_PARTNER

CAUSES = ("dwellings", "roads", "limits", "other")
_NO_CHANGE = 0.02  # dB; the fields are rounded, and their terms are means over the day
_SAME_ROAD = 2.5  # m of difference in the distance from it
_SAME_PLACE = 0.05  # m
_SILENCE = 1e-9


def split_by_cause(before: pd.DataFrame, after: pd.DataFrame, pairs: pd.DataFrame) -> pd.DataFrame:
    """A row for each `section` and `cause`, then for the total, whose section is None.

    The tables are those of `pair_dwellings`, with `limit_*`, `edge_*`, `other_*`, `dist` and
    `losses` (the sum of the `dl_` terms), which may be NaN. The columns are the changes in
    `dwellings`, in the four results and in the `rate` (points), and the dwellings `added` and
    `removed`. A dwelling that only counts under another section moves there under `other`.
    """
    names = list(dict.fromkeys([*before["section"], *after["section"]]))
    sections = pd.Index(names, dtype=object)
    section = [sections.get_indexer(run["section"].to_numpy(object)) for run in (before, after)]
    result = [pd.Index(RESULTS).get_indexer(r["result"].to_numpy(object)) for r in (before, after)]

    def counts(section: np.ndarray, result: np.ndarray, dwellings: np.ndarray) -> np.ndarray:
        """[section and then the total, result]"""
        cells = np.bincount(len(RESULTS) * section + result, dwellings, len(RESULTS) * len(names))
        cells = cells.reshape(-1, len(RESULTS)).astype(np.int64)
        return np.vstack([cells, cells.sum(axis=0)])

    old, new, dwellings = (pairs[name].to_numpy() for name in ("before", "after", "dwellings"))
    gone, come = new == NO_PARTNER, old == NO_PARTNER
    removed = counts(section[0][old[gone]], result[0][old[gone]], dwellings[gone])
    added = counts(section[1][new[come]], result[1][new[come]], dwellings[come])
    old, new, dwellings = (one[~gone & ~come] for one in (old, new, dwellings))
    rounded = _is_rounded(before, result[0]), _is_rounded(after, result[1])
    steps = _steps(before.iloc[old], after.iloc[new], result[0][old], result[1][new], rounded)
    first = counts(section[0][old], result[0][old], dwellings)
    was, by_roads, by_limits, last = (counts(section[1][new], one, dwellings) for one in steps)

    by_cause = [added - removed, by_roads - was, by_limits - by_roads]
    by_cause.append(last - first - (by_limits - was))
    change = np.stack(by_cause, axis=1)
    table = pd.DataFrame(change.reshape(-1, len(RESULTS)), columns=list(RESULTS))
    table.insert(0, "dwellings", table.sum(axis=1))
    table.insert(0, "cause", np.array(CAUSES * (len(names) + 1), dtype=object))
    table.insert(0, "section", pd.Series(np.repeat([*names, None], len(CAUSES)), dtype=object))
    table["rate"] = _rate_changes(first + removed, change, was - first).ravel()
    for name, cells in (("added", added), ("removed", removed)):
        table[name] = np.outer(cells.sum(axis=1), np.equal(range(len(CAUSES)), 0)).ravel()
    return table


def _rate_changes(start: np.ndarray, change: np.ndarray, moved: np.ndarray) -> np.ndarray:
    """[section, cause], in points; NaN for a section that lacks dwellings in either run."""

    def rate(counts: np.ndarray) -> np.ndarray:
        total = counts.sum(axis=-1)
        return 100 * counts[..., 0] / np.where(total > 0, total, np.nan)

    whole = rate(start + change.sum(axis=1)) - rate(start)
    # Levels and limits change after the dwellings have come, gone and changed their section.
    settled = start + change[:, 0] + moved
    roads, limits = (
        100 * change[:, cause, 0] / np.maximum(settled.sum(axis=1), 1) for cause in (1, 2)
    )
    dwellings = np.nan_to_num(rate(start + change[:, 0]) - rate(start))
    found = np.column_stack([dwellings, roads, limits, whole - dwellings - roads - limits])
    return np.where(np.isnan(whole)[:, None], np.nan, np.where(np.abs(found) < 1e-9, 0, found))


def _by_period(run: pd.DataFrame, name: str) -> np.ndarray:
    return run[[f"{name}_{period}" for period in PERIODS]].to_numpy(float)


def _is_rounded(run: pd.DataFrame, result: np.ndarray) -> bool:
    """Whether the run judged whole decibels, as far as its results tell."""
    levels, limits = _by_period(run, "laeq"), _by_period(run, "limit")
    agree = [(result_of(exceeds(levels, limits, way)) == result).sum() for way in (True, False)]
    return bool(agree[0] >= agree[1])


def _steps(
    old: pd.DataFrame,
    new: pd.DataFrame,
    first: np.ndarray,
    last: np.ndarray,
    rounded: tuple[bool, bool],
) -> list[np.ndarray]:
    """The four results of each pair. A step that changes nothing keeps the result."""
    levels, later = _by_period(old, "laeq"), _by_period(new, "laeq")
    limits, later_limits = _by_period(old, "limit"), _by_period(new, "limit")
    shift = _shift_by_roads(old, new)
    # Where a period gains or loses its level, only its road can be the cause.
    all_of_it = (shift != 0) & (np.abs(later - levels - shift) <= _NO_CHANGE)
    shifted = np.where(all_of_it | np.isnan(levels + later), later, levels + shift)

    def over(result: np.ndarray) -> np.ndarray:
        return np.column_stack(np.unravel_index(result, (2, 2))).astype(bool)

    def judged(limit: np.ndarray, way: bool, changed: np.ndarray, so_far: np.ndarray) -> np.ndarray:
        as_later = (shifted == later) & (limit == later_limits) & (way == rounded[1])
        found = np.where(as_later, over(last), exceeds(shifted, limit, way))
        return result_of(np.where(changed & ~np.isnan(limit), found, over(so_far)))

    by_roads = judged(limits, rounded[0], (shift != 0) | np.isnan(levels + later), first)
    new_limit = (np.abs(later_limits - limits) > 0) | (rounded[0] != rounded[1])
    return [first, by_roads, judged(later_limits, rounded[1], new_limit, by_roads), last]


def _shift_by_roads(old: pd.DataFrame, new: pd.DataFrame) -> np.ndarray:
    """[pair, period], dB: how the earlier level changes with the later levels at the road edges."""
    whole, edge, of_others = (
        np.nan_to_num(_by_period(new, name) - _by_period(old, name))
        for name in ("laeq", "edge", "other")
    )
    dist, losses = ((new[n].to_numpy() - old[n].to_numpy())[:, None] for n in ("dist", "losses"))
    away = shapely.distance(np.asarray(old["geometry"]), np.asarray(new["geometry"]))[:, None]
    moved, screened = away > _SAME_PLACE, np.abs(losses) > _NO_CHANGE

    # A section may have been renamed or split; its dwellings then go over to the new name.
    names = [run["section"].to_numpy(object) for run in (old, new)]
    lasts = [pd.Index(one).isin(other) for one, other in (names, names[::-1])]
    renamed = (np.abs(dist[:, 0]) <= _SAME_ROAD) & ~(lasts[0] & lasts[1])
    same_road = (names[0] == names[1]) | renamed
    edge[~same_road[:, None] | (np.abs(edge) <= _NO_CHANGE)] = 0
    usual = [
        pd.DataFrame(edge[same_road]).groupby(own[same_road]).median().reindex(own).fillna(0)
        for own in names
    ]
    of_sections = np.stack([0 * whole, *(one.to_numpy() for one in usual)])
    # Where another road has become the loudest, the roads explain no more than the two changed.
    handed_over = np.clip(whole, of_sections.min(axis=0), of_sections.max(axis=0))

    edge = np.where(moved, of_sections[-1], edge)
    possible = edge.min(axis=0, initial=0), edge.max(axis=0, initial=0)
    (own, others), (later_own, _) = _own_and_others(old), _own_and_others(new)
    # A dwelling's own road includes the next sections along it, whose levels `edge` lacks.
    of_own = 10 * np.log10(later_own / own) - losses * screened
    of_own = np.where(moved, edge, np.clip(of_own, *possible))
    # The other roads have no terms. Where the surroundings changed, their level may have done so
    # for that reason, and is held to the change of the dwelling's own road.
    held = np.clip(of_others, np.minimum(edge, 0), np.maximum(edge, 0))
    of_others = np.where(moved | screened, held, np.clip(of_others, *possible))
    energy = own * to_energy(of_own) + others * to_energy(of_others)
    shift = np.where(same_road[:, None], 10 * np.log10(energy / (own + others)), handed_over)
    return np.where(np.abs(shift) < 1e-6, 0, shift)


def _own_and_others(run: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """The energy from each dwelling's own road, and from all else."""
    total, others = (np.nan_to_num(to_energy(_by_period(run, n))) for n in ("laeq", "other"))
    return np.maximum(total - others, _SILENCE), others
