"""The report of a traffic simulation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...common.messages import tr
from ...common.notes import Notes
from ..elements.charts import COLOURS, Series, chart
from ..elements.markup import Markup, tag
from ..elements.page import figure, page, section, table

_CLOSE_UP = 300.0  # s
_MOST_POINTS = 1200

Labelled = Sequence[tuple[Any, Any]]


def simulation_report(
    conditions: Labelled, results: Labelled, series: pd.DataFrame, cases: pd.DataFrame, notes: Notes
) -> str:
    """`series` and `cases` are the calculator's two tables."""
    time, level, running = (series[name].to_numpy() for name in ("time", "level", "laeq_sofar"))
    header = [tr("Quantity"), tr("Value")]
    method = tr(
        "By the dynamic model of Maruyama's thesis: point sources at one speed on a straight, "
        "level road over hard ground, with nothing in the way. Each level is the mean of a step "
        "of {step:.3g} s.",
        step=time[0],
    )
    listed = tag("ul", (tag("li", str(note)) for note in notes)) if len(notes) else None
    return page(
        tr("Traffic noise simulation"),
        tag("p", method),
        section(tr("Results"), table(header, results), listed),
        section(tr("Level over time"), _histories(time, level, running[-1])),
        section(tr("Cumulative distribution"), _distribution(level)),
        section(tr("How LAeq settles"), _settling(time, running)),
        section(tr("Groups of vehicles that make peaks"), _cases(cases)),
        section(tr("Conditions"), table(header, [(n, _shown(value)) for n, value in conditions])),
    )


def _shown(value: Any) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return f"{value:.10g}" if isinstance(value, float) else str(value)


def _time_axis(time: np.ndarray) -> tuple[np.ndarray, str]:
    if time[-1] > 3 * 3600:
        return time / 3600, tr("Time (h)")
    return (time / 60, tr("Time (min)")) if time[-1] > 2 * _CLOSE_UP else (time, tr("Time (s)"))


def _histories(time: np.ndarray, level: np.ndarray, laeq: float) -> list[Markup]:
    def history(count: int, caption: str | None) -> Markup:
        x, label = _time_axis(time[:count] - time[0])
        lines = [
            Series(tr("Level"), *_thinned(x, level[:count])),
            Series("LAeq", x[[0, -1]], [laeq, laeq], "dashed"),
        ]
        return figure(chart(lines, label, tr("Level (dB)"), 230), caption)

    whole = history(len(time), None)
    if time[-1] <= 2 * _CLOSE_UP:
        return [whole]
    opening = max(int(np.searchsorted(time, _CLOSE_UP)), 1)
    return [whole, history(opening, tr("The first five minutes"))]


def _thinned(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The lowest and highest of each stretch, so that no peak is lost from a long series."""
    if len(x) <= _MOST_POINTS:
        return x, y
    starts = np.linspace(0, len(x), _MOST_POINTS // 2, endpoint=False).astype(int)
    extremes = np.column_stack([np.minimum.reduceat(y, starts), np.maximum.reduceat(y, starts)])
    return np.repeat(x[starts], 2), extremes.ravel()


def _distribution(level: np.ndarray) -> Markup:
    shares, marked = np.linspace(0, 100, 401), [5, 50, 95]
    lines = [
        Series("", np.percentile(level, shares), shares),
        Series("LA95, LA50, LA5", np.percentile(level, marked), marked, "points"),
    ]
    return figure(chart(lines, tr("Level (dB)"), tr("Time below the level (%)"), 250))


def _settling(time: np.ndarray, running: np.ndarray) -> Markup:
    x, label = _time_axis(time - time[0])
    # The first moments may be tens of decibels off, and would flatten the rest.
    shown = np.unique(np.linspace(len(x) // 200, len(x) - 1, _MOST_POINTS).astype(int))
    ends, laeq = x[[0, -1]], running[-1]
    lines = [
        Series(tr("LAeq from the start"), x[shown], running[shown]),
        Series(tr("Final LAeq ± 1 dB"), ends, [laeq + 1] * 2, "dashed", COLOURS[1]),
        Series("", ends, [laeq - 1] * 2, "dashed", COLOURS[1]),
    ]
    return figure(chart(lines, label, tr("LAeq (dB)"), 230))


def _cases(cases: pd.DataFrame) -> list[Markup]:
    header = [
        tr("Case"),
        tr("Vehicles"),
        tr("Heavy vehicles"),
        tr("Times seen"),
        tr("Mean interval (s)"),
        tr("Mean duration (s)"),
        tr("Mean recurrence time (s)"),
    ]
    meaning = tr(
        "Groups at the least spacing in the nearest lane. The means under Results are those of "
        "cases 1 to 5 that recur within an hour. The thesis advises measuring for one to three "
        "recurrence times."
    )
    return [table(header, cases.itertuples(index=False)), tag("p", meaning)]
