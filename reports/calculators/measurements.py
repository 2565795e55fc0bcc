"""Pages for a meter's log and for a passing train."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import pandas as pd

from ...common.messages import tr
from ...common.notes import Notes
from ..elements.charts import Series, chart
from ..elements.markup import Markup, tag
from ..elements.page import figure, page, section, table

_MOST_GAPS = 20


def pass_by_page(title: Any, rows: Iterable[Sequence[Any]], history: pd.DataFrame) -> str:
    ends, threshold = history["time"].iloc[[0, -1]], history["level"].max() - 10
    curves = [
        Series(tr("Level"), history["time"], history["level"]),
        Series(tr("10 dB below the peak"), ends, [threshold] * 2, "dashed"),
    ]
    picture = chart(curves, tr("Time from the middle of the train (s)"), tr("Level (dB)"))
    return page(title, figure(picture), table([tr("Quantity"), tr("Value")], rows))


def meter_page(
    title: Any, periods: pd.DataFrame, summary: pd.DataFrame, gaps: pd.DataFrame, notes: Notes
) -> str:
    sites = [
        _site(site, *(frame[frame["site"].isin([site])] for frame in (periods, summary, gaps)))
        for site in summary["site"]
    ]
    remarks = section(tr("Notes"), tag("ul", (tag("li", note) for note in notes)))
    return page(title, sites, remarks if len(notes) else None)


def _site(name: Any, periods: pd.DataFrame, summary: pd.DataFrame, gaps: pd.DataFrame) -> Markup:
    names = {"day": tr("Day (6–22 h)"), "night": tr("Night (22–6 h)"), "24h": tr("Whole day")}
    whole = summary.iloc[0]
    overall = [
        (names["day"], whole["meas_d"], whole["cover_d"], whole["hours_d"]),
        (names["night"], whole["meas_n"], whole["cover_n"], whole["hours_n"]),
        ("Lden", whole["lden"], None, None),
    ]
    hours = periods[periods["period"] == "hour"]
    clock = hours["start"].str[11:13].astype(int) + 0.5
    points = [Series(tr("Hourly LAeq"), clock, hours["laeq"], "points")]
    points += [
        Series(label, span, [whole[column]] * 2, "line", colour)
        for label, column, span, colour in (
            (names["day"], "meas_d", [6, 22], "#d55e00"),
            (names["night"], "meas_n", [0, 6], "#009e73"),
            (None, "meas_n", [22, 24], "#009e73"),
        )
    ]
    days = periods[periods["period"] != "hour"].sort_values("date", kind="stable")
    days = days.assign(period=days["period"].map(names))
    columns = ["date", "period", "laeq", "l5", "l50", "l95", "lden", "coverage"]
    header = [tr("Date"), tr("Period"), "LAeq", "L5", "L50", "L95", "Lden", tr("Coverage (%)")]
    longest = gaps.nlargest(_MOST_GAPS, "seconds").sort_index()[["start", "end", "seconds"]]
    return section(
        name or tr("Levels"),
        tag("p", f"{whole['start']} – {whole['end']}"),
        table([tr("Period"), tr("Level (dB)"), tr("Coverage (%)"), tr("Hours with data")], overall),
        figure(chart(points, tr("Time of day (h)"), tr("Level (dB)"))),
        table(header, days[columns].itertuples(index=False)),
        tag("h3", tr("Gaps: {count:,}", count=len(gaps))),
        tag("p", tr("The longest {count} are listed.", count=_MOST_GAPS))
        if len(gaps) > _MOST_GAPS
        else None,
        table([tr("Start"), tr("End"), tr("Seconds")], longest.itertuples(index=False))
        if len(gaps)
        else None,
    )
