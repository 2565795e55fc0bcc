"""The sheet of a measuring point, on which a request to the police (要請限度) can rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import round_half_up, tenths
from ...common.messages import Text, tr
from ...common.notes import Note
from ..elements.charts import COLOURS, Series, chart
from ..elements.heading import heading
from ..elements.legends import PERIODS
from ..elements.markup import Markup, join, tag
from ..elements.page import cell, figure, sentences, table
from ..elements.sheets import sheets_page

_CLOCK = (np.arange(24) + 6) % 24  # the day, then the night
_MOST_COLUMNS = 7
_APRIL = 4  # when a fiscal year begins
_WEEKDAYS = (
    Text("Mon"), Text("Tue"), Text("Wed"), Text("Thu"), Text("Fri"), Text("Sat"), Text("Sun"),
)  # fmt: skip
_VERDICTS = {
    "both_met": Text("The request limit is exceeded neither by day nor by night."),
    "day_only": Text("The request limit is exceeded by night."),
    "night_only": Text("The request limit is exceeded by day."),
    "neither": Text("The request limit is exceeded by day and by night."),
    None: Text("No verdict can be given."),
}


@dataclass(frozen=True)
class Sheet:
    """Hours count from 1970, and a day is known by its first. Pairs are of day and night, in dB."""

    site: str | None
    area_type: str
    lanes: int
    proximal: bool
    limits: np.ndarray
    rounded: bool
    hours: pd.DataFrame  # `laeq`, and `full` where ten minutes were measured
    days: dict[int, np.ndarray]  # the whole days among which the choice was made
    used: list[int]
    levels: np.ndarray
    result: str | None
    problem: Text | None  # why there is no result
    caution: Text | None
    choice: Text | None  # how the days were chosen


def verdict(sheet: Sheet) -> str:
    return str(_VERDICTS[sheet.result])


def request_limit_page(
    sheets: Sequence[Sheet], doubts: Sequence[Note], authority: str = "", author: str = ""
) -> str:
    """`doubts` are about the log as a whole."""
    title = tr("Road traffic noise against the request limit (要請限度)")
    return sheets_page(title, [_sheet(one, doubts, authority, author) for one in sheets])


def _sheet(sheet: Sheet, doubts: Sequence[Note], authority: str, author: str) -> Markup:
    columns, year = _columns(sheet), None
    if first := sheet.used or columns:
        year = _time(first[0]).year - (_time(first[0]).month < _APRIL)
    said = "; ".join(filter(None, (note.for_reader for note in doubts)))
    return join(
        [
            heading(authority, author, year),
            tag("p", tr("Measuring site: {site}", site=sheet.site), class_="subject")
            if sheet.site
            else None,
            tag(
                "p",
                tag("strong", verdict(sheet)),
                sentences([sheet.problem, sheet.caution, _reference(sheet)]),
                class_="verdict" if sheet.result == "both_met" else "verdict over",
            ),
            _judgement(sheet),
            tag("p", sentences([_why_this_limit(sheet), sheet.choice]), class_="small"),
            tag("h2", tr("Hourly and daily levels, LAeq (dB)")),
            figure(_chart(sheet, columns)) if len(sheet.hours) else None,
            _hourly(sheet, columns),
            tag("p", _method(sheet), class_="remark"),
            said and tag("p", tr("In the log as a whole: {notes}.", notes=said), class_="remark"),
        ]
    )


def _reference(sheet: Sheet) -> str:
    return "" if sheet.result else tr("The levels below are for reference only.")


def _judgement(sheet: Sheet) -> Markup:
    header = [tr("Period"), tr("Energy mean (dB)"), tr("Level judged (dB)")]
    header += [tr("Request limit (dB)"), tr("Result")]
    over = sheet.result in ("night_only", "neither"), sheet.result in ("day_only", "neither")
    rows = []
    for label, level, limit, is_over in zip(PERIODS.values(), sheet.levels, sheet.limits, over):
        judged = outcome = None
        if sheet.result:
            judged = int(round_half_up(level)) if sheet.rounded else f"{level:.2f}"
            outcome = tr("Exceeded") if is_over else tr("Not exceeded")
        rows.append([label, _tenths(level), judged, limit, outcome])
    return table(header, rows)


def _tenths(level: float) -> float | None:
    return None if np.isnan(level) else tenths(level) / 10


def _why_this_limit(sheet: Sheet) -> str:
    if sheet.proximal:
        return tr("The limits are those of the proximal space of a trunk road, in any area.")
    return tr(
        "The limits are those of an area of type {area_type} that faces a {lanes}-lane road, "
        "outside the proximal space of a trunk road.",
        area_type=sheet.area_type,
        lanes=sheet.lanes,
    )


def _columns(sheet: Sheet) -> list[int]:
    """The first hour of each day that is shown. Without a verdict, broken days are shown too."""
    if sheet.result or not len(sheet.hours):
        return list(sheet.days)
    columns, rest = list(sheet.days), sheet.hours.index.to_numpy()
    rest = rest[~np.isin(rest, np.add.outer(columns, np.arange(24)))]
    while len(rest) and len(columns) < _MOST_COLUMNS:
        columns.append(int(rest[0]))
        rest = rest[rest >= rest[0] + 24]
    return sorted(columns[-_MOST_COLUMNS:])


def _day(sheet: Sheet, first: int) -> pd.DataFrame:
    """Its hours in the order of _CLOCK. Those of a whole day belong to no other."""
    hours = first + (_CLOCK - first) % 24
    own = sheet.hours.reindex(hours)
    if first not in sheet.days:
        own.loc[np.isin(hours, np.add.outer(list(sheet.days), np.arange(24))), "laeq"] = np.nan
    return own


def _time(hour: int) -> datetime:
    return datetime(1970, 1, 1) + timedelta(hours=hour)


def _date(hour: int) -> tuple[str, str]:
    time = _time(hour)
    start = tr("{weekday} {hour}:00–", weekday=_WEEKDAYS[time.weekday()], hour=time.hour)
    return f"{time:%Y-%m-%d}", start


def _chart(sheet: Sheet, columns: list[int]) -> Markup:
    drawn = sheet.used if sheet.result else columns
    kind = "line" if sheet.result else "points"
    series = [
        Series(_date(day)[0][5:], np.arange(24) + 6.5, _day(sheet, day)["laeq"], kind, colour)
        for day, colour in zip(drawn, COLOURS)
    ]
    limit = np.repeat(sheet.limits, 2)
    series.append(Series(tr("Request limit"), [6, 22, 22, 30], limit, "dashed", "#555"))
    ticks = {hour: f"{hour % 24}" for hour in range(6, 31, 2)}
    return chart(series, tr("Time of day (h)"), tr("Level (dB)"), 190, ticks)


def _hourly(sheet: Sheet, columns: list[int]) -> Markup:
    days = {first: _day(sheet, first) for first in columns}

    def row(label: Any, cells: Any, mean: Any, kind: str | None = None) -> Markup:
        return tag("tr", tag("td", label), cells, cell(mean) if sheet.result else None, class_=kind)

    def level(first: int, value: float, full: bool = True) -> Markup:
        text = "–" if np.isnan(value) else f"{value:.1f}" if full else f"({value:.1f})"
        unused = sheet.result and first not in sheet.used
        return tag("td", text, class_="number unused" if unused else "number")

    rows = []
    for place, hour in enumerate(_CLOCK):
        own = [level(first, *day[["laeq", "full"]].iloc[place]) for first, day in days.items()]
        used = [days[first]["energy"].iloc[place] for first in sheet.used if sheet.result]
        mean = 10 * np.log10(np.mean(used)) if used else None
        rows.append(row(f"{hour:02}–{hour + 1:02}", own, mean))
        if hour in (21, 5):
            period = int(hour == 5)
            own = [level(one, sheet.days.get(one, [np.nan] * 2)[period]) for one in columns]
            label = list(PERIODS.values())[period]
            rows.append(row(label, own, _tenths(sheet.levels[period]), "sum"))
    header = [tag("th", tr("Hour"))]
    for first in columns:
        date, start = _date(first)
        unused = "unused" if sheet.result and first not in sheet.used else None
        header.append(tag("th", date, Markup("<br>"), start, class_=unused))
    if sheet.result:
        header.append(tag("th", tr("Three days")))
    return tag("table", tag("thead", tag("tr", header)), tag("tbody", rows), class_="hourly")


def _method(sheet: Sheet) -> str:
    return sentences(
        [
            sheet.result
            and len(sheet.days) > len(sheet.used)
            and tr("The days in grey were not used."),
            tr(
                "A whole day is 24 successive hours with at least ten measured minutes in each; "
                "an hour with less stands in brackets. Each period's level is the energy mean of "
                "three days within seven. The limit applies at the road's boundary, 1.2 m high."
            ),
            tr("Sounds other than road traffic were not removed by this calculation."),
        ]
    )
