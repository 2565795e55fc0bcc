"""From receivers to counts."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..limits import RESULTS, result_names, result_of

ZONES = ("near", "far", "all")


def _with_rate(counts: np.ndarray) -> pd.DataFrame:
    table = pd.DataFrame(counts.reshape(-1, len(RESULTS)).astype(np.int64), columns=list(RESULTS))
    table.insert(0, "dwellings", table.sum(axis=1))
    table["rate"] = 100 * table["both_met"] / table["dwellings"].where(table["dwellings"] > 0)
    return table


def whole_sections(summary: pd.DataFrame) -> pd.DataFrame:
    """The row of each section's two zones together."""
    return summary[summary["section"].notna() & (summary["zone"] == "all")]


def total_rows(summary: pd.DataFrame) -> pd.DataFrame:
    """The rows of all sections together, indexed by zone."""
    return summary[summary["section"].isna()].set_index("zone", drop=False)


def summarize(
    receivers: pd.DataFrame, density: Mapping[str, float], overall_density: float = np.nan
) -> pd.DataFrame:
    """Rows for each section named in `density`, then the totals with a null section."""
    section = pd.Index(list(density), dtype=object).get_indexer(
        receivers["section"].to_numpy(object)
    )
    result = pd.Index(RESULTS).get_indexer(receivers["result"].to_numpy(object))
    proximal, dwellings = receivers["proximal"].to_numpy(bool), receivers["dwellings"].to_numpy(int)
    return count_by_section(section, proximal, result, dwellings, density, overall_density)


def count_by_section(
    section: np.ndarray,
    proximal: np.ndarray,
    result: np.ndarray,
    dwellings: np.ndarray,
    density: Mapping[str, float],
    overall_density: float,
) -> pd.DataFrame:
    """The same from positions in `density` and in RESULTS."""
    names = list(density)
    counts = np.bincount(8 * section + 4 * ~proximal + result, dwellings, 8 * len(names))
    table = _with_rate(with_totals(counts.reshape(-1, len(RESULTS))))
    table.insert(0, "section", pd.Series(np.repeat(np.array([*names, None]), 3), dtype=object))
    table.insert(1, "zone", ZONES * (len(names) + 1))
    table["density"] = np.repeat([*density.values(), overall_density], 3).round(5)
    return table


def with_totals(cells: np.ndarray) -> np.ndarray:
    """From a near and a far row for each section to the rows of a summary."""
    rows = cells.reshape(-1, 2, *cells.shape[1:])
    rows = np.concatenate([rows, rows.sum(axis=0, keepdims=True)])
    rows = np.concatenate([rows, rows.sum(axis=1, keepdims=True)], axis=1)
    return rows.reshape(-1, *cells.shape[1:])


def without_interval(counts: pd.DataFrame) -> pd.DataFrame:
    """With its fields, all null."""
    nothing = pd.array([None] * len(counts), "Int64")
    return counts.assign(rate_low=np.nan, rate_high=np.nan, at_stake=nothing)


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
    worst["result"] = result_names(result_of(rows[["day", "night"]].max().to_numpy(bool)))
    return worst.join(rows[["dwellings", "over"]].sum())
