"""The history of a ledger as a report and as a workbook."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import pandas as pd

from ...assessment.results.summary import total_rows
from ...assessment.standing.sections import ACTIONS
from ...common import labels, messages
from ...common.messages import tr
from ...common.resources import RESOURCES
from ..assessment.conditions import checked_language
from ..changes.causes import (
    MEANING,
    cause_chart,
    cause_sheet,
    cause_table,
    section_cause_table,
    table_head,
)
from ..elements.heading import fiscal_year, heading
from ..elements.markup import Markup, tag
from ..elements.page import cell, figure, page, section
from ..elements.xlsx import Table
from .chart import year_chart

_YEARS_ABREAST = 8  # on paper
_LEADING = {"class_": "small", "style": "break-after: avoid"}


class Entry(NamedTuple):
    """A record of the ledger."""

    year: int
    recorded: str
    version: str
    replaced: bool
    settings: Mapping[str, Any]
    sections: pd.DataFrame
    summary: pd.DataFrame


class Years(NamedTuple):
    counts: pd.DataFrame  # `History.output`
    changes: pd.DataFrame
    entries: Sequence[Entry]

    @property
    def standing(self) -> list[Entry]:
        return [entry for entry in self.entries if not entry.replaced]

    @property
    def totals(self) -> pd.DataFrame:
        return self.counts[self.counts["section"].isna()]


def history_html(years: Years, language: str | None = None) -> str:
    with messages.language(checked_language(language)):
        style = Markup((RESOURCES / "styles" / "assessment.css").read_text(encoding="utf-8"))
        last, overview = years.standing[-1], _by_year(years)
        authority, author = (last.settings.get(name) or "" for name in ("authority", "author"))
        standard = labels.STANDARDS.get(last.settings.get("standard", ""))
        caption = tr("Dwellings by result, and the achievement rate, in each fiscal year")
        return page(
            tr("Road traffic noise from year to year"),
            tag("style", style),
            heading(authority, author, last.year, standard),
            section(overview.name, figure(year_chart(years.totals), caption), _table(overview)),
            section(tr("Achievement rate by section"), _rates(years), _remarks(_row_notes())),
            _changes(years),
            section(tr("What was done with the sections"), _table(_done(years, briefly=True))),
            section(tr("Result by section"), _table(_by_section(years, briefly=True))),
            section(tr("Records in the ledger"), _table(_records(years))),
        )


def history_sheets(years: Years, language: str | None = None) -> list[Table]:
    with messages.language(checked_language(language)):
        causes = cause_sheet(years.changes, tr("Changes by cause"))
        causes = replace(
            causes,
            header=[tr("Year"), *causes.header],
            rows=[[str(year), *row] for year, row in zip(years.changes["year"], causes.rows)],
            decimals={column + 1: places for column, places in causes.decimals.items()},
            notes=[str(MEANING), *_row_notes()[1:]],
        )
        return [_by_year(years), _by_section(years), causes, _done(years), _records(years)]


def _by_year(years: Years) -> Table:
    rows = []
    for entry, counts in zip(years.standing, years.totals[list(labels.COUNTS)].itertuples(False)):
        sections = entry.sections[entry.sections["action"] != "closed"]
        anew = int((sections["as_of"] == entry.year).sum())
        rows.append([str(entry.year), anew, len(sections) - anew, *counts])
    header = [tr("Year"), tr("Sections assessed"), tr("Sections carried")]
    return Table(tr("Result by year"), [*header, *map(str, labels.COUNTS.values())], rows)


def _by_section(years: Years, briefly: bool = False) -> Table:
    """`briefly` leaves out the totals, and the years in which a section was carried."""
    counts = years.counts
    if briefly:
        counts = _in_order(counts[counts["section"].notna() & (counts["as_of"] == counts["year"])])
    rows = [
        [tr("Total") if pd.isna(name) else name, *map(str, [year, as_of][briefly:]), *numbers]
        for year, name, as_of, *numbers in counts.itertuples(index=False)
    ]
    header = [tr("Assessment section"), *[tr("Year"), tr("Year assessed")][briefly:]]
    header += map(str, labels.COUNTS.values())
    return Table(tr("By section"), header, rows, notes=[] if briefly else _row_notes()[1:])


def _rates(years: Years) -> Iterator[Markup]:
    """A row for each section and a column for each year."""
    rows = _in_order(years.counts[years.counts["section"].notna()])
    cells: dict[str, dict[int, Markup]] = {name: {} for name in [*rows["section"], tr("Total")]}
    for row in pd.concat([rows, years.totals.assign(section=tr("Total"))]).itertuples():
        rate = "–" if pd.isna(row.rate) else f"{row.rate:.1f}"
        is_carried = row.as_of < row.year and row.Index in rows.index
        shown = [rate, " ", tag("small", f"({row.as_of})")] if is_carried else tag("b", rate)
        cells[row.section][row.year] = tag("td", shown, class_="number")
    listed = years.totals["year"].tolist()
    for start in range(0, len(listed), _YEARS_ABREAST):
        some = listed[start : start + _YEARS_ABREAST]
        head = tag("tr", (tag("th", label) for label in [tr("Assessment section"), *some]))
        body = (
            tag("tr", tag("td", name), (own.get(year, cell("")) for year in some))
            for name, own in cells.items()
            if own.keys() & some
        )
        yield tag("table", tag("thead", head), tag("tbody", body), class_="totalled")


def _row_notes() -> list[str]:
    return [
        tr("Rates are in %. A carried result shows in brackets the year that it dates from."),
        tr(
            "A section keeps its result until it is assessed again. The total counts each dwelling "
            "once, at a junction with its newest result, so it may differ from the sections' sum."
        ),
    ]


def _changes(years: Years) -> Iterator[Markup]:
    """The newest first."""
    for year in sorted(set(years.changes["year"]), reverse=True):
        causes = years.changes[years.changes["year"] == year]
        by_section = section_cause_table(causes)
        said = tag("p", tr("Change in the dwellings over a limit, by section"), **_LEADING)
        title = tr("{year}: the change by cause", year=fiscal_year(year))
        yield section(
            title, cause_chart(causes), cause_table(causes), by_section and [said, by_section]
        )


def _done(years: Years, briefly: bool = False) -> Table:
    """`briefly` leaves out the sections that were only assessed or carried."""
    rows = [
        [
            str(entry.year),
            row.section,
            str(ACTIONS.get(row.action, row.action)),
            None if pd.isna(row.former) else row.former,
            str(row.as_of),
            row.length / 1000,
        ]
        for entry in years.standing
        for row in _in_order(entry.sections).itertuples()
        if not (briefly and row.action in ("assessed", "carried"))
    ]
    header = [tr("Year"), tr("Assessment section"), tr("What was done"), tr("Former sections")]
    return Table(tr("Sections"), [*header, tr("Year assessed"), tr("Length (km)")], rows, {5: 2})


def _records(years: Years) -> Table:
    rows = [
        [
            str(entry.year),
            entry.recorded[:16].replace("T", " "),
            entry.version,
            *total_rows(entry.summary).loc["all", ["dwellings", "rate"]],
            tr("Replaced") if entry.replaced else tr("Stands"),
        ]
        for entry in years.entries
    ]
    counts = (str(labels.COUNTS[name]) for name in ("dwellings", "rate"))
    header = [tr("Year"), tr("Recorded (UTC)"), tr("Menteki's version"), *counts, tr("State")]
    return Table(tr("Records"), header, rows)


def _in_order(rows: pd.DataFrame) -> pd.DataFrame:
    """By section, 2 before 10."""
    padded = rows["section"].astype(str).str.replace(r"\d+", lambda n: n[0].zfill(20), regex=True)
    return rows.iloc[padded.argsort(kind="stable")]


def _table(shown: Table) -> Markup:
    if not shown.rows:
        return tag("p", tr("None."))
    body = (
        tag("tr", (cell(value, shown.decimals.get(n, 1)) for n, value in enumerate(row)))
        for row in shown.rows
    )
    return tag("table", table_head(shown.header), tag("tbody", body))


def _remarks(notes: Sequence[str]) -> list[Markup]:
    return [tag("p", note, class_="remark") for note in notes]
