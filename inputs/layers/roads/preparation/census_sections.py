"""What the section table says of each line.

Traffic is counted by unit. Lanes, width and speed are surveyed by section, and a unit has several.
"""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
import pandas as pd

ENDS = ("place_from", "place_to")
SURVEYED = ("lanes", "width", "limit", "travel", "oneway", "motorway")


def line_sections(
    sections: pd.DataFrame,
    section: np.ndarray,
    unit: np.ndarray,
    among: np.ndarray,
    city: np.ndarray,
) -> pd.DataFrame:
    """A row for each line, with the columns of `sections`; all null if the table lacks it.

    A line without a `section` may lie anywhere on its `unit`, or on the units `among` which that
    was chosen. It gets what holds for most of the unit's length, in its `city` if the unit is
    there. A column such as `lanes_varies` tells whether it may have another value.
    """
    first = sections["section"].drop_duplicates()
    row = np.append(first.index, -1)[pd.Index(first, dtype=object).get_indexer(section)]
    rows_of = sections.groupby("key").indices
    values = {name: sections[name].to_numpy(float) for name in SURVEYED}
    length, cities = sections["length"].fillna(0.01).to_numpy(), sections["city"].to_numpy(object)

    def rows_in(units: Collection[str], place: str | None) -> np.ndarray:
        rows = np.concatenate([rows_of[one] for one in units if one in rows_of])
        inside = cities[rows] == place
        return rows[inside] if place and inside.any() else rows

    alike: dict[tuple, list[int]] = {}
    for line in np.flatnonzero(row < 0):
        if unit[line] in rows_of:
            alike.setdefault((unit[line], among[line], city[line]), []).append(line)
    usual = {name: np.append(values[name], np.nan)[row] for name in SURVEYED}
    varies = {name: np.zeros(len(row), dtype=bool) for name in SURVEYED}
    ends = {name: np.append(sections[name].to_numpy(object), [None])[row] for name in ENDS}
    for (key, units, place), lines in alike.items():
        # Section numbers rise from a route's start, so these are the ends of the whole unit.
        in_order = sections.iloc[rows_of[key]].sort_values("section")
        for name, end in zip(ENDS, (0, -1)):
            ends[name][lines] = in_order[name].iloc[end]
        own, possible = rows_in([key], place), rows_in(units or [key], place)
        row[lines] = own[0]
        for name, value in values.items():
            usual[name][lines] = _median(value[own], length[own])
            varies[name][lines] = len(pd.unique(value[possible])) > 1
    return sections.reindex(row).assign(
        **usual, **ends, **{f"{n}_varies": v for n, v in varies.items()}
    )


def _median(values: np.ndarray, length: np.ndarray) -> float:
    """By length, of the values that are known."""
    order = np.argsort(values)[: np.isfinite(values).sum()]
    reached = np.cumsum(length[order])
    return values[order[np.searchsorted(reached, reached[-1] / 2)]] if len(order) else np.nan
