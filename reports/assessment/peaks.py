"""The section of the assessment report on maximum levels and peaks by night."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...acoustics.decibels import round_half_up
from ...assessment.levels.peak_notes import MEANINGS
from ...common.messages import tr
from ..elements.charts import Series, chart
from ..elements.markup import Markup, tag
from ..elements.page import figure, section, table

_CLASS_WIDTH = 5  # dB


def peaks_section(receivers: pd.DataFrame) -> Markup:
    """From receivers with `lamax_n`, `peaks_n` and `peak_note`, weighted by `dwellings`."""
    known = receivers[receivers["lamax_n"].notna() & (receivers["dwellings"] > 0)]
    without = int(receivers["dwellings"].sum() - known["dwellings"].sum())
    method = tr(
        "LAFmax is the level while a typical heavy vehicle passes in the nearest lane, with the "
        "other traffic added; a loud vehicle exceeds it. A run of heavy vehicles counts as one "
        "peak. Both follow Maruyama's thesis on a dynamic model of road traffic noise. They are "
        "for reference, and take no part in the achievement counts."
    )
    return section(
        tr("Maximum levels and peaks by night"),
        tag("p", method),
        _distribution(known) if len(known) else None,
        tag("p", tr("Dwellings without a maximum level: {count:,}", count=without))
        if without
        else None,
        _notes(receivers),
    )


def _distribution(known: pd.DataFrame) -> list[Markup]:
    level, dwellings = round_half_up(known["lamax_n"]), known["dwellings"].to_numpy(float)
    levels, which = np.unique(level, return_inverse=True)
    bars = Series("", levels, np.bincount(which, dwellings), "bars")
    lowest = (level // _CLASS_WIDTH * _CLASS_WIDTH).astype(int)
    excess = (known["lamax_n"] - known["laeq_n"]).to_numpy(float)
    rows = []
    for low in np.unique(lowest)[::-1]:
        inside = lowest == low
        weights = dwellings[inside]
        rows.append(
            [
                f"{low}–{low + _CLASS_WIDTH - 1}",
                int(weights.sum()),
                100 * weights.sum() / dwellings.sum(),
                np.average(known["peaks_n"].to_numpy(float)[inside], weights=weights),
                np.average(excess[inside], weights=weights),
            ]
        )
    header = [
        tr("Night LAFmax (dB)"),
        tr("Dwellings"),
        tr("Share (%)"),
        tr("Mean peaks an hour"),
        tr("Mean LAFmax − LAeq (dB)"),
    ]
    return [figure(chart([bars], header[0], header[1], 220)), table(header, rows)]


def _notes(receivers: pd.DataFrame) -> Markup | None:
    by_note = receivers.groupby(receivers["peak_note"].fillna(""))["dwellings"].sum()
    counts = {
        name: int(sum(count for note, count in by_note.items() if name in note.split(",")))
        for name in MEANINGS
    }
    rows = [[name, MEANINGS[name], count] for name, count in counts.items() if count]
    header = ["peak_note", tr("Where the estimate leaves the thesis's range"), tr("Dwellings")]
    return table(header, rows) if rows else None
