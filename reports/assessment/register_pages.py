"""The register as parts of the report, where it takes several tables to fit the paper."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ...assessment.assess import Assessment
from ...common.messages import Text, tr
from ..elements import legends
from ..elements.markup import Markup, tag, text_width
from ..elements.page import cell, section
from . import register
from .tables import Table

_SHORT = {  # for columns no wider than a count
    "dwellings": Text("Dwellings"),
    "both_met": Text("Both met"),
    "day_only": Text("Only day met"),
    "night_only": Text("Only night met"),
    "neither": Text("Both over"),
}
_MOST_KEPT_TOGETHER = 12  # rows
_WIDEST_UNBROKEN = 9  # half-width characters
# Japanese has no spaces: a heading may break before these words.
_PHRASES = re.compile("(?=（|基準値|(?<!基準値)以下|(?<!基準値)超過|推計値|の距離|戸数$)")


def register_section(assessment: Assessment) -> Markup:
    whole = register.section_roads(assessment)
    roads = replace(whole, header=whole.header[:-2], rows=[row[:-2] for row in whole.rows])
    ends = [[*row[:2], *row[-2:]] for row in whole.rows if any(row[-2:])]
    places = Table(whole.name, [*whole.header[:2], *whole.header[-2:]], ends)
    edges, bases, *junctions = register.footnotes(assessment)
    zones = (tag("th", legends.ZONES[zone], colspan=len(_SHORT)) for zone in register.ZONE_ORDER)
    counts = register.section_counts(assessment)
    head = [
        tag("tr", tag("th", counts.header[0], rowspan=2), zones),
        tag("tr", (_heading(_SHORT[name]) for name in register.CLASSES * len(legends.ZONES))),
    ]
    return section(
        tr("Section register"),
        _plain(register.without_empty_columns(places)) if ends else None,
        _plain(register.without_empty_columns(roads)),
        _remarks(edges, bases),
        tag("table", tag("thead", head), _body(counts), class_=f"{_kind(counts)} totalled"),
        _remarks(*junctions),
    )


def year_section(assessment: Assessment) -> Markup | None:
    if not register.has_years(assessment):
        return None
    table, shared = register.by_year(assessment), 3

    def groups() -> Iterator[Markup]:
        for (year, count, length), rows in itertools.groupby(table.rows, lambda row: row[:shared]):
            first, *rest = (_cells(row[shared:], Table("", [], [])) for row in rows)
            spanning = {"rowspan": 1 + len(rest), "class_": "number"}
            head = [tag("td", text, **spanning) for text in (year, f"{count:,}", f"{length:,.2f}")]
            yield tag("tbody", tag("tr", head, first), (tag("tr", row) for row in rest))

    whole = tag("table", _head(table), groups(), class_="register grouped")
    return section(tr("Result by year"), whole, _remarks(*table.notes))


def points_section(assessment: Assessment) -> Markup | None:
    table = register.measuring_points(assessment)
    if not table.rows:
        return None
    unplaced = Table(table.name, table.header[:-2], [row[:-2] for row in table.rows])
    return section(table.name, _plain(register.without_empty_columns(unplaced)))


def _plain(table: Table) -> Markup:
    return tag("table", _head(table), _body(table), class_=_kind(table))


def _kind(table: Table) -> str:
    return "register whole" if len(table.rows) <= _MOST_KEPT_TOGETHER else "register"


def _head(table: Table) -> Markup:
    return tag("thead", tag("tr", map(_heading, table.header)))


def _heading(label: Any) -> Markup:
    return tag("th", ([phrase, Markup("<wbr>")] for phrase in _PHRASES.split(str(label))))


def _body(table: Table) -> Markup:
    return tag("tbody", (tag("tr", _cells(row, table)) for row in table.rows))


def _cells(row: Sequence[Any], table: Table) -> list[Markup]:
    return [
        tag("td", value, class_="short" if text_width(value) <= _WIDEST_UNBROKEN else "words")
        if isinstance(value, str)
        else cell(value, table.decimals.get(column, 1))
        for column, value in enumerate(row)
    ]


def _remarks(*notes: str) -> list[Markup]:
    return [tag("p", note, class_="remark") for note in notes]
