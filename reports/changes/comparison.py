"""The report and the workbook that compare two runs."""

from __future__ import annotations

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...common import labels
from ...common.messages import tr
from ...common.resources import RESOURCES
from ..elements.heading import heading
from ..elements.markup import Markup, tag
from ..elements.page import cell, page, section, table
from ..elements.xlsx import Table, write_xlsx
from .causes import cause_chart, cause_sheet, cause_table, section_cause_table, table_head


@dataclass(frozen=True)
class Comparison:
    summary: pd.DataFrame  # of `changed_counts`
    causes: pd.DataFrame  # of `split_by_cause`
    numbers: dict[str, Any]
    authority: str = ""
    author: str = ""


def comparison_html(found: Comparison, inputs: Sequence[tuple[Any, Any]] = ()) -> str:
    style = Markup((RESOURCES / "styles" / "assessment.css").read_text(encoding="utf-8"))
    rates = "{rate_before:.1f}% → {rate_after:.1f}%".format(**found.numbers)
    said = tr(
        "Of the dwellings in both runs, {improved:,} have a better result and {worsened:,} a "
        "worse one.",
        **found.numbers,
    )
    headline = tag("div", tr("Achievement rate"), tag("strong", rates)), tag("p", said)
    counts, by_section = _counts(found.summary), section_cause_table(found.causes)
    total, sections = counts.rows[-2:], counts.rows[:-2]
    return page(
        tr("Comparison of two assessments"),
        tag("style", style),
        heading(found.authority, found.author),
        tag("div", headline, class_="headline"),
        section(tr("Result"), _table(counts.header[1:], [row[1:] for row in total])),
        section(tr("Change by cause"), cause_chart(found.causes), cause_table(found.causes)),
        by_section and section(tr("Change in the dwellings over a limit, by section"), by_section),
        section(counts.name, _table(counts.header, sections)),
        section(tr("Conditions"), table([tr("Condition"), tr("Value")], _given(inputs)))
        if _given(inputs)
        else None,
    )


def comparison_xlsx(found: Comparison, inputs: Sequence[tuple[Any, Any]] = ()) -> bytes:
    sheets = [_counts(found.summary), cause_sheet(found.causes, tr("Change by cause"))]
    sheets.append(Table(tr("Conditions"), [tr("Condition"), tr("Value")], _given(inputs)))
    stream: Any = io.BytesIO()
    write_xlsx(sheets, stream)
    return stream.getvalue()


def _table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> Markup:
    def shown(value: Any) -> Markup:
        return tag("td", value, class_="short") if isinstance(value, str) else cell(value)

    body = tag("tbody", (tag("tr", map(shown, row)) for row in rows))
    return tag("table", table_head(header), body)


def _given(inputs: Sequence[tuple[Any, Any]]) -> list[list[str]]:
    return [[str(label), str(value)] for label, value in inputs if value != ""]


def _counts(summary: pd.DataFrame) -> Table:
    runs = {"before": tr("Before"), "after": tr("After")}
    whole = summary[(summary["zone"] == "all") & summary["run"].isin(runs)]
    rows = [
        [tr("Total") if pd.isna(name) else name, runs[run], *numbers]
        for name, run, *numbers in whole[["section", "run", *labels.COUNTS]].itertuples(index=False)
    ]
    header = [tr("Assessment section"), tr("Run"), *map(str, labels.COUNTS.values())]
    return Table(tr("Result by section"), header, rows)
