"""The tables in which a year's report differs from an assessment's.

What they say of a section is kept when it is assessed, and repeated for as long as it is carried.
"""

# A Standing is read like an Assessment, but is none: it must not pass on a recalculated result.
# mypy: disable-error-code="misc"
from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ...assessment.assess import Assessment
from ...assessment.standing.standing import Standing
from ...common.messages import LANGUAGES, current_language, language, tr
from ..assessment import basis, register
from ..assessment.tables import counts_by_zone, ranking, section_names
from ..elements import legends
from ..elements.xlsx import Table

# Each has at most one row for a section. The keys are stored in ledgers.
_KEPT: dict[str, Callable[[Any], Table]] = {
    "roads": register.section_roads,
    "counts": register.section_counts,
    "doubt": basis.doubt_by_section,
    "ranking": ranking,
}
_SECTION = "Assessment section"


def printed_rows(assessment: Assessment) -> dict[str, str]:
    """For each section as JSON: by table, language and English heading, the cell."""
    kept: dict[str, Any] = {name: {} for name in assessment.scene.network.sections}
    for key, make in _KEPT.items():
        tables = {}
        for code in LANGUAGES:
            with language(code):
                tables[code] = make(assessment)
        for code, table in tables.items():
            for row in table.rows[: -1 if key == "counts" else None]:  # without the total
                cells = dict(zip(tables["en"].header, row))
                kept[cells.pop(_SECTION)].setdefault(key, {})[code] = cells
    return {
        name: json.dumps(rows, ensure_ascii=False, default=lambda number: number.item())
        for name, rows in kept.items()
    }


def _as_recorded(standing: Standing, key: str) -> Table:
    with language("en"):
        headings = _KEPT[key](standing.assessment).header
    details = standing.results.details
    kept = dict(zip(details["section"], map(json.loads, details["printed"])))
    rows = [
        list(map({**kept[name][key][current_language()], _SECTION: name}.get, headings))
        for name in section_names(standing)  # type: ignore[arg-type]
        if key in kept.get(name, ())
    ]
    return replace(_KEPT[key](standing.assessment), rows=rows)


@register.section_roads.register
def _section_roads(standing: Standing) -> Table:
    table, sections = _as_recorded(standing, "roads"), standing.summary
    as_of, place = dict(zip(sections["section"], sections["as_of"])), table.header.index(tr("Year"))
    header = [*table.header[:place], tr("Year assessed"), *table.header[place + 1 :]]
    rows = [[*row[:place], str(as_of[row[0]]), *row[place + 1 :]] for row in table.rows]
    return replace(table, header=header, rows=rows)


@register.section_counts.register
def _section_counts(standing: Standing) -> Table:
    table, total = _as_recorded(standing, "counts"), standing.summary[-3:].set_index("zone")
    counts = total.loc[list(register.ZONE_ORDER), register.CLASSES].to_numpy().ravel().tolist()
    return replace(table, rows=[*table.rows, [tr("Total"), *counts]])


@basis.doubt_by_section.register
def _doubt_by_section(standing: Standing) -> Table:
    table = _as_recorded(standing, "doubt")
    return replace(table, rows=sorted(table.rows, key=lambda row: -row[1]))


@ranking.register
def _ranking(standing: Standing) -> Table:
    table = _as_recorded(standing, "ranking")
    place = table.header.index(tr("Dwellings over a limit"))
    rows = sorted(table.rows, key=lambda row: -row[place])
    over = [row[place] for row in rows]
    return replace(table, rows=[[1 + over.index(row[place]), *row[1:]] for row in rows])


@register.footnotes.register
def _footnotes(standing: Standing) -> list[str]:
    *sections, total = (row[1] for row in _section_counts(standing).rows)
    years = tr(
        "Each section is shown as it was in the year of its assessment. A dwelling beside several "
        "sections appears under each of them, and once in the total, with its newest result. The "
        "sections add up to {sum:,} dwellings, and the total is {total:,}.",
        sum=sum(sections),
        total=total,
    )
    return [*register.footnotes(standing.assessment)[:2], years]


@register.has_years.register
def _has_years(standing: Standing) -> bool:
    return True


@register.by_year.register
def _by_year(standing: Standing) -> Table:
    sections = standing.sections[standing.sections["action"] != "closed"]
    as_of = standing.receivers["as_of"].to_numpy()
    years = np.union1d(sections["as_of"], as_of).astype(int)
    counts = counts_by_zone(standing.judged, years.searchsorted(as_of), len(years), total=True)
    groups = {str(year): sections[sections["as_of"] == year] for year in years}
    rows, counted = [], counts.itertuples(index=False)
    for name, own in {**groups, tr("All years"): sections}.items():
        extent = len(own), own["length"].sum() / 1000
        rows += [[name, *extent, str(zone), *next(counted)] for zone in legends.ZONES.values()]
    note = tr("Each dwelling is counted once, under the year in which it was last assessed.")
    return replace(register.by_year(standing.assessment), rows=rows, notes=[note])
