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
_FARTHEST_MOVE = 100.0  # m
_APART = 10 * _FARTHEST_MOVE
NO_PARTNER = -1


def pair_dwellings(before: pd.DataFrame, after: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    """Rows of `before` and `after` (positions, or `NO_PARTNER`), and the `dwellings` paired."""
    runs = (before, after)
    left = [run["dwellings"].to_numpy(int).copy() for run in runs]
    spots = [np.asarray(run["geometry"]) for run in runs]
    ids = np.split(pd.factorize(pd.concat([run["bldg_id"] for run in runs]))[0], [len(before)])
    floors = [run["floor"].to_numpy() for run in runs]
    homes = np.unique(np.concatenate(ids) + 1j * np.concatenate(floors), return_inverse=True)[1]

    def candidates(reach: float, keys: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """Pairs within reach that have dwellings left, and the same key."""
        old, new = rows = [np.flatnonzero(count > 0) for count in left]
        # Each key is moved to a place of its own, so that a dense town yields few other pairs.
        earlier, later = (
            shapely.points(shapely.get_coordinates(spot[row]) + _APART * key[row, None])
            for spot, key, row in zip(spots, keys, rows)
        )
        found = shapely.STRtree(later).query(earlier, "dwithin", reach)
        old, new = old[found[0]], new[found[1]]
        same = keys[0][old] == keys[1][new]
        return old[same], new[same]

    def deal(old: np.ndarray, new: np.ndarray) -> np.ndarray:
        """Nearest pairs first, each with as many dwellings as both ends have left."""
        order = np.lexsort((new, old, shapely.distance(spots[0][old], spots[1][new])))
        dealt = []
        for first, second in zip(old[order].tolist(), new[order].tolist()):
            if count := min(left[0][first], left[1][second]):
                left[0][first] -= count
                left[1][second] -= count
                dealt.append((first, second, count))
        return np.array(dealt, dtype=int).reshape(-1, 3)

    by_id = np.split(homes, [len(before)])
    unchanged = deal(*candidates(_SAME_PLACE, by_id))
    (old, new), (here, there) = candidates(_FARTHEST_MOVE, by_id), candidates(_SAME_PLACE, floors)
    # Neighbours that share a corner can hand it over, each moving round its own building.
    handed = np.isin(here, old[~np.isin(new, there)]) & np.isin(there, new[~np.isin(old, here)])
    renamed = deal(here[~handed], there[~handed])
    # Feature numbers shift when a building is deleted; such an id then names a neighbour.
    trusted = ~np.isin(ids[0][old], np.r_[ids[0][renamed[:, 0]], ids[1][renamed[:, 1]]])
    moved = deal(old[trusted], new[trusted])

    gone, added = (np.flatnonzero(count) for count in left)
    alone = [
        np.column_stack([gone, np.full(len(gone), NO_PARTNER), left[0][gone]]),
        np.column_stack([np.full(len(added), NO_PARTNER), added, left[1][added]]),
    ]
    notes.add(
        Text("Dwellings paired by bldg_id and floor, because their receiver moved").plainly(
            "Dwellings paired by building and floor, because their receiver moved"
        ),
        moved[:, 2].sum(),
    )
    notes.warn(
        Text("Dwellings paired by place and floor, because their bldg_id differs").plainly(
            "Dwellings paired by place and floor, because their building's number differs"
        ),
        renamed[:, 2].sum(),
    )
    notes.warn(Text("Dwellings only in the earlier run"), left[0].sum())
    notes.warn(Text("Dwellings only in the later run"), left[1].sum())
    pairs = np.concatenate([unchanged, renamed, moved, *alone])
    pairs = pairs[np.lexsort((pairs[:, 0], pairs[:, 1], pairs[:, 1] == NO_PARTNER))]
    return pd.DataFrame(pairs, columns=["before", "after", "dwellings"])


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
