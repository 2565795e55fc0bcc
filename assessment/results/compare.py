"""The same dwellings in two runs, and what changed for them.

Both tables have `bldg_id`, `section`, `floor`, `dwellings`, `proximal`, `laeq_d`, `laeq_n`,
`result` and `geometry`, in one metric CRS. Ids may repeat, and a receiver moves to another wall
when another road becomes the loudest, so neither id nor place alone identifies a dwelling.
"""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...common.messages import Text
from ...common.notes import Notes
from ..limits import RESULTS
from ..settings import PERIODS
from .summary import summarize

_SAME_PLACE = 0.05  # m
_REDRAWN = 2.5  # m by which a receiver moves when its outline is drawn anew
_ALONG_A_HOUSE = 25.0  # m; to another corner
_FARTHEST_MOVE = 100.0  # m
_APART = 10 * _FARTHEST_MOVE
_LEAST_BLOCK = 6  # dwellings; so many are rarely the same by chance
_RENUMBERED = 0.1  # the share of dwellings with another id, above which ids say little
NO_PARTNER = -1

Keys = list[np.ndarray]  # a whole number for each row of the two runs; a negative one fits none


class _Pairing:
    """Deals the dwellings of two runs to each other. Pairs are rows of old, new and dwellings."""

    def __init__(self, before: pd.DataFrame, after: pd.DataFrame) -> None:
        self.left = [run["dwellings"].to_numpy(int).copy() for run in (before, after)]
        self.spots = [np.asarray(run["geometry"]) for run in (before, after)]
        self.pairs = np.zeros((0, 3), dtype=int)

    def candidates(self, reach: float, keys: Keys) -> tuple[np.ndarray, np.ndarray]:
        """Rows within reach of each other that have dwellings left, and the same key."""
        old, new = rows = [np.flatnonzero((n > 0) & (key >= 0)) for n, key in zip(self.left, keys)]
        # Each key is moved to a place of its own, so that a dense town yields few other pairs.
        earlier, later = (
            shapely.points(shapely.get_coordinates(spot[row]) + _APART * key[row, None])
            for spot, key, row in zip(self.spots, keys, rows)
        )
        found = shapely.STRtree(later).query(earlier, "dwithin", reach)
        old, new = old[found[0]], new[found[1]]
        same = keys[0][old] == keys[1][new]
        return old[same], new[same]

    def deal(self, old: np.ndarray, new: np.ndarray) -> int:
        """Nearest first, each with as many dwellings as both ends have left. Gives their sum."""
        order = np.lexsort((new, old, shapely.distance(self.spots[0][old], self.spots[1][new])))
        left, dealt = self.left, []
        for first, second in zip(old[order].tolist(), new[order].tolist()):
            if count := min(left[0][first], left[1][second]):
                left[0][first] -= count
                left[1][second] -= count
                dealt.append((first, second, count))
        self.pairs = np.concatenate([self.pairs, np.array(dealt, dtype=int).reshape(-1, 3)])
        return sum(count for *_, count in dealt)

    def with_the_unpaired(self) -> pd.DataFrame:
        gone, added = (np.flatnonzero(count) for count in self.left)
        alone = [
            np.column_stack([gone, np.full(len(gone), NO_PARTNER), self.left[0][gone]]),
            np.column_stack([np.full(len(added), NO_PARTNER), added, self.left[1][added]]),
        ]
        pairs = np.concatenate([self.pairs, *alone])
        pairs = pairs[np.lexsort((pairs[:, 0], pairs[:, 1], pairs[:, 1] == NO_PARTNER))]
        return pd.DataFrame(pairs, columns=["before", "after", "dwellings"])


def pair_dwellings(before: pd.DataFrame, after: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    """Rows of `before` and `after` (positions, or `NO_PARTNER`), and the `dwellings` paired."""
    runs, pairing = (before, after), _Pairing(before, after)
    names = np.concatenate([run["bldg_id"].to_numpy(object) for run in runs])
    ids = np.split(pd.factorize(names)[0] + 1, [len(before)])
    floors = _keys([run["floor"].to_numpy() for run in runs])
    by_id = _keys(ids, floors)
    for reach in (_SAME_PLACE, _REDRAWN):
        pairing.deal(*pairing.candidates(reach, by_id))
        old, new = pairing.candidates(_FARTHEST_MOVE, by_id)
        here, there = pairing.candidates(reach, floors)
        # Neighbours that share a corner can hand it over, each moving round its own building.
        handed = np.isin(here, old[~np.isin(new, there)]) & np.isin(there, new[~np.isin(old, here)])
        pairing.deal(here[~handed], there[~handed])

    # Feature numbers shift when a building is deleted; such an id then names a neighbour.
    old, new, count = pairing.pairs.T
    differs = ids[0][old] != ids[1][new]
    doubtful = np.r_[ids[0][old[differs]], ids[1][new[differs]]]
    trusted = [np.where(np.isin(own, doubtful), -1, own) for own in ids]
    if count[differs].sum() > _RENUMBERED * count.sum():
        sizes = [np.bincount(own, run["dwellings"])[own] for own, run in zip(ids, runs)]
        blocks = [np.where(size < _LEAST_BLOCK, -1, size) for size in sizes]
        pairing.deal(*pairing.candidates(_ALONG_A_HOUSE, _keys(sizes, floors)))
        pairing.deal(*pairing.candidates(_FARTHEST_MOVE, _keys(blocks, floors)))
    moved = pairing.deal(*pairing.candidates(_FARTHEST_MOVE, _keys(trusted, floors)))

    # A building that gains or loses a flat spreads them all anew over its floors and bands.
    pairing.deal(*pairing.candidates(_FARTHEST_MOVE, _same_building(ids, trusted, pairing.pairs)))
    pairing.deal(*pairing.candidates(_REDRAWN, [0 * own for own in ids]))

    old, new, count = pairing.pairs.T
    notes.add(
        Text("Dwellings paired by bldg_id and floor, because their receiver moved").plainly(
            "Dwellings paired by building and floor, because their receiver moved"
        ),
        moved,
    )
    notes.warn(
        Text("Dwellings paired by place and floor, because their bldg_id differs").plainly(
            "Dwellings paired by place and floor, because their building's number differs"
        ),
        count[ids[0][old] != ids[1][new]].sum(),
    )
    notes.warn(Text("Dwellings only in the earlier run"), pairing.left[0].sum())
    notes.warn(Text("Dwellings only in the later run"), pairing.left[1].sum())
    return pairing.with_the_unpaired()


def _keys(major: Keys, minor: Keys | None = None) -> Keys:
    """A key for each distinct value or pair of values; none where the first is negative."""
    values = np.concatenate(major) + 1j * (0 if minor is None else np.concatenate(minor))
    keys = np.where(values.real < 0, -1, np.unique(values, return_inverse=True)[1])
    return np.split(keys, [len(major[0])])


def _same_building(ids: Keys, trusted: Keys, pairs: np.ndarray) -> Keys:
    """The later id of the building with which each earlier one shares most dwellings."""
    shared = pd.Series(pairs[:, 2]).groupby([ids[0][pairs[:, 0]], ids[1][pairs[:, 1]]]).sum()
    successor = dict(shared.sort_values(kind="stable").index)
    earlier = [successor.get(own, same) for own, same in zip(ids[0].tolist(), trusted[0].tolist())]
    return [np.array(earlier, dtype=int), ids[1]]


def changes(before: pd.DataFrame, after: pd.DataFrame, pairs: pd.DataFrame) -> pd.DataFrame:
    """A row for each pair, placed and named as in the later run if it is in that."""
    old, new = pairs["before"].to_numpy(), pairs["after"].to_numpy()
    both = pd.concat([pd.DataFrame(before), pd.DataFrame(after)], ignore_index=True)
    named = both.iloc[np.where(new == NO_PARTNER, old, len(before) + new)].reset_index(drop=True)
    table = named[["bldg_id", "section", "floor"]].assign(dwellings=pairs["dwellings"])

    def values(run: pd.DataFrame, rows: np.ndarray, name: str, missing: object) -> np.ndarray:
        return np.append(run[name].to_numpy(), [missing])[rows]  # NO_PARTNER picks the last

    for period in PERIODS:
        earlier = table[f"before_{period}"] = values(before, old, f"laeq_{period}", np.nan)
        later = table[f"after_{period}"] = values(after, new, f"laeq_{period}", np.nan)
        table[f"change_{period}"] = (later - earlier).round(3)
    table["res_before"] = values(before, old, "result", None)
    table["res_after"] = values(after, new, "result", None)
    # A result's place in RESULTS has one bit for each limit that is exceeded.
    was, now = (pd.Index(RESULTS).get_indexer(table[n]) for n in ("res_before", "res_after"))
    better, worse = (was & ~now) > 0, (now & ~was) > 0
    table["status"] = np.select(
        [old == NO_PARTNER, new == NO_PARTNER, better & worse, better, worse],
        ["added", "removed", "mixed", "improved", "worsened"],
        "same",
    ).astype(object)
    return table.assign(geometry=named["geometry"])


def changed_counts(before: pd.DataFrame, after: pd.DataFrame) -> pd.DataFrame:
    """The rows of a summary three times over: `run` is before, after or change."""
    sections = dict.fromkeys([*before["section"], *after["section"]], np.nan)
    earlier, later = (summarize(run, sections).drop(columns="density") for run in (before, after))
    numbers = ["dwellings", *RESULTS, "rate"]
    change = later.assign(**{name: later[name] - earlier[name] for name in numbers})
    table = pd.concat([earlier, later, change]).sort_index(kind="stable").reset_index(drop=True)
    table.insert(2, "run", ["before", "after", "change"] * len(earlier))
    return table
