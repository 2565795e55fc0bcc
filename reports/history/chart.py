"""A column of dwellings for each year, in the colours of the results, under its rate."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...common import labels
from ..assessment.bars import result_key
from ..elements import legends
from ..elements.charts import round_ticks
from ..elements.markup import Markup, tag

_WIDTH, _HEIGHT, _LEFT, _TOP, _BOTTOM, _WIDEST = 680, 240, 60, 22, 22, 64


def year_chart(totals: pd.DataFrame) -> Markup:
    """From a row for each year. Those over a limit are at the foot, where their trend shows."""
    ticks = round_ticks(np.array([0, max(totals["dwellings"].max(), 5)]), 5)
    step, colours = (_WIDTH - _LEFT) / len(totals), legends.colours("result")

    def y_of(count: float) -> float:
        return round(float(np.interp(count, ticks[[0, -1]], [_HEIGHT - _BOTTOM, _TOP])), 1)

    parts = []
    for tick in ticks:
        parts.append(tag("path", d=f"M{_LEFT} {y_of(tick)}H{_WIDTH}", stroke="#ddd"))
        parts.append(tag("text", f"{tick:,.0f}", x=_LEFT - 6, y=y_of(tick) + 4, text_anchor="end"))
    for number, row in enumerate(totals.to_dict("records")):
        x, below = round(_LEFT + step * (number + 0.5), 1), 0
        for name in reversed(labels.RESULTS):
            line = f"M{x} {y_of(below)}V{y_of(below := below + row[name])}"
            width = round(min(0.7 * step, _WIDEST))
            parts.append(tag("path", d=line, stroke=colours[name], stroke_width=width))
        rate = "–" if pd.isna(row["rate"]) else f"{row['rate']:.1f}%"
        parts.append(tag("text", rate, x=x, y=y_of(below) - 5, font_weight=600))
        parts.append(tag("text", row["year"], x=x, y=_HEIGHT - 6))
    size = {"viewBox": f"0 0 {_WIDTH} {_HEIGHT}", "font_size": min(12, round(step / 3.4))}
    return tag("div", tag("svg", parts, text_anchor="middle", role="img", **size), result_key())
