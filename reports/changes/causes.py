"""The table and the chart of a change by cause, for the tables of `split_by_cause`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...common import labels
from ...common.messages import Text, tr
from ..elements.charts import COLOURS
from ..elements.markup import Markup, tag
from ..elements.page import figure, sentences
from ..elements.xlsx import Table

CAUSE_LABELS = {
    "dwellings": Text("Dwellings added or removed"),
    "roads": Text("Road levels"),
    "limits": Text("Limits"),
    "other": Text("All else"),
}
MEANING = Text(
    "The causes are taken in this order, and add up to the change. Road levels follow from "
    "traffic, pavement and measurements. Limits follow from the area type and the proximal space. "
    "All else is the surroundings, such as buildings and walls, the borders of sections, the "
    "method and the version."
)
_COUNTS = ["dwellings", *labels.RESULTS]
_WIDTH, _ROW, _LABELS, _VALUES = 680, 24, 190, 50


def cause_table(causes: pd.DataFrame) -> Markup:
    """For the total: a row for each cause, their sum, and what the causes mean."""
    total = _total(causes)
    rows = [[CAUSE_LABELS[one["cause"]], *one[[*_COUNTS, "rate"]]] for _, one in total.iterrows()]
    rows.append([tr("Whole change"), *total[_COUNTS].sum(), total["rate"].sum(min_count=1)])
    counts = {name: int(total[name].sum()) for name in ("added", "removed")}
    said = tr("Dwellings added: {added:,}; removed: {removed:,}.", **counts)
    shown = _signed_table([tr("Cause"), *_header()], rows)
    return tag("div", shown, tag("p", sentences([said, MEANING]), class_="remark"))


def section_cause_table(causes: pd.DataFrame) -> Markup | None:
    """The change in the dwellings over a limit, for each section in which anything changed."""
    own = causes[causes["section"].notna()]
    over = own[_COUNTS[2:]].sum(axis=1).to_numpy().reshape(-1, len(CAUSE_LABELS))
    changed = own[_COUNTS].to_numpy().reshape(len(over), -1).any(axis=1) if len(over) else []
    names, rate = own["section"].iloc[:: len(CAUSE_LABELS)], own["rate"].to_numpy(float)
    rows = [
        [name, *row, row.sum(), points.sum()]
        for name, row, points, shown in zip(names, over, rate.reshape(over.shape), changed)
        if shown
    ]
    header = [tr("Assessment section"), *CAUSE_LABELS.values(), tr("Whole change"), _header()[-1]]
    return _signed_table(header, rows) if rows else None


def cause_chart(causes: pd.DataFrame) -> Markup:
    """A bar for each cause and for their sum: the change in the dwellings over a limit."""
    over = _total(causes)[_COUNTS[2:]].sum(axis=1).tolist()
    values, names = [*over, sum(over)], [*CAUSE_LABELS.values(), tr("Whole change")]
    low, high = min(*values, 0), max(*values, 0)
    ends = [low, high] if low < high else [-1, 1]
    zero, *xs = np.interp([0, *values], ends, [_LABELS + _VALUES, _WIDTH - _VALUES]).round(1)
    parts = []
    for row, (name, value, x) in enumerate(zip(names, values, xs)):
        y, is_sum = _ROW * (row + 0.5), row == len(over)
        colour = "#555" if is_sum else COLOURS[int(value > 0)]
        beside = {"x": x - 5, "text_anchor": "end"} if value < 0 else {"x": x + 5}
        parts += [
            tag("text", name, x=_LABELS, y=y + 4, text_anchor="end"),
            tag("path", d=f"M{zero} {y}H{x}", stroke=colour, stroke_width=_ROW - 8),
            tag("text", _signed(value), y=y + 4, **beside),
        ]
    height = _ROW * len(values)
    axis = tag("path", d=f"M{zero} 0V{height}", stroke="#222")
    picture = tag("svg", parts, axis, viewBox=f"0 0 {_WIDTH} {height}", font_size=12, role="img")
    return figure(picture, tr("Change in the dwellings over a limit, by cause"))


def cause_sheet(causes: pd.DataFrame, title: Any) -> Table:
    """Every section and cause."""
    rows = [
        [tr("Total") if pd.isna(section) else section, str(CAUSE_LABELS[cause]), *numbers]
        for section, cause, *numbers in causes[
            ["section", "cause", *_COUNTS, "rate", "added", "removed"]
        ].itertuples(index=False)
    ]
    header = [
        tr("Assessment section"),
        tr("Cause"),
        *_header(),
        tr("Dwellings added"),
        tr("Dwellings removed"),
    ]
    return Table(str(title), header, rows, {7: 2}, [str(MEANING)])


def table_head(header: Sequence[Any]) -> Markup:
    """Japanese has no spaces, so its headings are given places to break."""
    phrases = (re.split("(?=基準値[以超]|戸数$|騒音レベル|（)", str(label)) for label in header)
    headings = (tag("th", ([one, Markup("<wbr>")] for one in label)) for label in phrases)
    return tag("thead", tag("tr", headings))


def _total(causes: pd.DataFrame) -> pd.DataFrame:
    return causes[causes["section"].isna()]


def _header() -> list[str]:
    return [*(str(labels.COUNTS[name]) for name in _COUNTS), tr("Rate (points)")]


def _signed(value: Any) -> str:
    if pd.isna(value):
        return "–"
    text = f"{value:+,.2f}" if isinstance(value, float) else f"{value:+,}"
    return text.replace("-", "−") if float(text.replace(",", "")) else text[1:]


def _signed_table(header: list[Any], rows: list[list[Any]]) -> Markup:
    body = (
        tag(
            "tr",
            tag("td", name, class_="short"),
            (tag("td", _signed(value), class_="number") for value in values),
        )
        for name, *values in rows
    )
    return tag("table", table_head(header), tag("tbody", body))
