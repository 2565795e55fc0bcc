"""From receivers to counts."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..geometry.arrays import group_sum
from ..limits import RESULTS, result_names

ZONES = ("near", "far", "all")


def class_counts(receivers: pd.DataFrame, group: np.ndarray, count: int) -> pd.DataFrame:
    """Dwellings in all and by result, and the rate meeting both limits, for numbered groups."""
    in_class = receivers["result"].to_numpy(object)[:, None] == np.array(RESULTS, dtype=object)
    counts = group_sum(group, in_class * receivers["dwellings"].to_numpy(int)[:, None], count)
    table = pd.DataFrame(counts.astype(np.int64), columns=list(RESULTS))
    table.insert(0, "dwellings", table.sum(axis=1))
    table["rate"] = 100 * table["both_met"] / table["dwellings"].where(table["dwellings"] > 0)
    return table


def summarize(
    receivers: pd.DataFrame, density: Mapping[str, float], overall_density: float = np.nan
) -> pd.DataFrame:
    """Rows for each section named in `density`, then the totals with a null section."""
    names = list(density)
    section = pd.Index(names, dtype=object).get_indexer(receivers["section"].to_numpy(object))
    zone = np.where(receivers["proximal"].to_numpy(bool), 0, 1)
    groups = [3 * s + z for s in (section, 0 * section + len(names)) for z in (zone, 2)]
    counted = pd.concat([receivers[["result", "dwellings"]]] * len(groups))
    table = class_counts(counted, np.concatenate(groups), 3 * (len(names) + 1))
    table.insert(0, "section", pd.Series(np.repeat(np.array([*names, None]), 3), dtype=object))
    table.insert(1, "zone", ZONES * (len(names) + 1))
    table["density"] = np.repeat([*density.values(), overall_density], 3).round(5)
    return table


def worst_by_building(receivers: pd.DataFrame, building: np.ndarray) -> pd.DataFrame:
    """Indexed by building: its highest levels, the limits that any dwelling fails, and counts."""
    result, dwellings = receivers["result"].to_numpy(object), receivers["dwellings"].to_numpy()
    rows = pd.DataFrame(
        {
            "laeq_d": receivers["laeq_d"].to_numpy(),
            "laeq_n": receivers["laeq_n"].to_numpy(),
            "day": np.isin(result, ["night_only", "neither"]),
            "night": np.isin(result, ["day_only", "neither"]),
            "dwellings": dwellings,
            "over": dwellings * (result != "both_met"),
        }
    ).groupby(building)
    worst = rows[["laeq_d", "laeq_n"]].max()
    worst["result"] = result_names(rows[["day", "night"]].max().to_numpy(bool))
    return worst.join(rows[["dwellings", "over"]].sum())
