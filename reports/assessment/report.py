"""The report to hand in: one page of HTML that needs no other file and prints on A4."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pandas as pd

from ...assessment.assess import Assessment
from ...assessment.propagation.methods import METHODS
from ...common import labels, messages
from ...common.messages import tr
from ...common.resources import RESOURCES
from ..elements.markup import Markup, tag, text_width
from ..elements.page import cell, page, section, sentences
from . import bars, basis, conditions, tables
from .corrections import corrections_section
from .maps import OTHER_BUILDING, ROAD, ResultMap, View
from .railways import railway_sections
from .register_pages import points_section, register_section, year_section
from .reservations import chief_reservations, reservations_section
from .tables import Table

_MOST_IN_BODY = 15  # sections; longer tables go to the end, so that they bury nothing
_MOST_KEPT_TOGETHER = 12  # rows
_WIDEST_UNBROKEN = 18  # half-width characters in a cell
# Japanese has no spaces: a heading may break before these words.
_PHRASES = re.compile("(?=基準値以下|基準値超過$|戸数$|密度|減衰（|（)")


def report_html(
    assessment: Assessment, language: str | None = None, inputs: conditions.Inputs = ()
) -> str:
    """The report in `ja` or `en`, or else in the current language.

    `inputs` are pairs of label and value to list with the parameters, such as file names.
    """
    with messages.language(conditions.checked_language(language)):
        style = Markup((RESOURCES / "styles" / "assessment.css").read_text(encoding="utf-8"))
        standard = labels.STANDARDS[assessment.settings.standard]
        return page(
            tr("Area-wide assessment of road traffic noise"),
            tag("style", style),
            conditions.heading_of(assessment, standard),
            _headline(assessment),
            _results(assessment) if len(assessment.receivers) else None,
            railway_sections(assessment, _table),
            _conditions(assessment, inputs),
            _appendices(assessment),
        )


def _headline(assessment: Assessment) -> list[Markup | None]:
    numbers = assessment.numbers
    if assessment.basis is None:
        return [tag("p", tr("No dwelling was assessed, so there is no rate."), class_="warning")]
    said = [
        tr(
            "Of {dwellings:,} dwellings within {depth:g} m of the roads, {met:,} meet the limits "
            "both by day and by night, and {over:,} exceed at least one.",
            dwellings=numbers["dwellings"],
            depth=assessment.settings.depth,
            met=numbers["both_met"],
            over=sum(numbers[name] or 0 for name in labels.RESULTS if name != "both_met"),
        )
    ]
    if numbers["people"]:
        said.append(
            tr("Of their {people:,} residents, {people_over:,} live over a limit.", **numbers)
        )
    doubt = None
    if numbers["rate_low"] is not None:
        doubt = tr("90 % interval: {rate_low:.1f} to {rate_high:.1f} %", **numbers)
    elif assessment.basis.quieter_rates:
        doubt = tr("Not checked by measurement")
    rate = tag("div", tr("Achievement rate"), tag("strong", f"{numbers['rate']:.1f}%"), doubt)
    doubts = assessment.basis.doubts()
    return [
        tag("div", rate, tag("p", sentences(said)), class_="headline"),
        tag("div", sentences(doubts), class_="warning") if doubts else None,
    ]


def _doubt_by_section(assessment: Assessment) -> Iterator[Markup]:
    table = basis.doubt_by_section(assessment)
    meaning = tr(
        "A dwelling is at stake if its result depends on where its section's emission lies within "
        "its own 90 % interval. A long section with a single measuring point can have many, and so "
        "can one that is measured by day only."
    )
    if table.rows:
        yield section(table.name, _table(table), _remark(meaning))


def _results(assessment: Assessment) -> Iterator[Markup]:
    overview = tables.overview(assessment)
    meaning = tr(
        "The proximal space reaches 15 m from the edge of a trunk road, or 20 m if it has more "
        "than two lanes. Day is 06–22 h and night 22–06 h."
    )
    if assessment.settings.standard == "request":
        meaning = sentences([meaning, tr("In this report, “limit” means the request limit.")])
    yield section(
        tr("Result"),
        tag("figure", bars.share_bars(overview), bars.result_key()),
        _table(overview),
        _remark(meaning),
    )
    if found := assessment.basis:
        remarks = basis.basis_remarks(assessment, found)
        shown = (
            tag("figure", basis.basis_bars(found)),
            remarks,
            chief_reservations(assessment.notes),
        )
        yield section(tr("What the rate rests on"), shown)
    drawing = ResultMap(assessment)
    has_room = not drawing.is_large and assessment.interval is None  # on the first page
    maps = tag("div", _maps(drawing), class_="beside" if has_room else None)
    yield section(tr("Map"), maps)
    for areas in tables.by_area(assessment):
        yield section(tr("Result by municipality or district"), _grouped(areas))
    yield section(tr("Sections by dwellings over a limit"), _ranking(assessment))
    if not _has_many_sections(assessment):
        yield from _doubt_by_section(assessment)
        yield section(tr("Result by section"), _grouped(tables.by_section(assessment)))
        yield register_section(assessment)
    yield from filter(None, [year_section(assessment)])
    yield section(tr("Dwellings by level"), bars.level_rows(tables.by_level(assessment)))
    if (residents := basis.residents_by_level(assessment)).rows:
        yield section(residents.name, bars.level_rows(residents))
    yield section(tr("Result by road class"), _grouped(tables.by_road_class(assessment)))
    yield section(tr("Result by area type"), _grouped(tables.by_area_type(assessment)))
    yield section(tr("Result by distance"), _table(tables.by_band(assessment)))
    if "lamax_n" in assessment.receivers:
        from .peaks import peaks_section

        yield peaks_section(assessment.receivers)


def _maps(drawing: ResultMap) -> Iterator[Markup]:
    def figure(view: View, caption: str, outlined: View | None = None) -> Markup:
        others = [(tr("Not assessed"), OTHER_BUILDING)] if view.shows_footprints else []
        key = bars.result_key(*others, (tr("Roads"), ROAD))
        return tag("figure", drawing.draw(view, outlined), key, tag("figcaption", caption))

    whole, detail = drawing.whole(), drawing.detail()
    caption = [
        tr("A building exceeds a limit if any of its dwellings does. Labels name the sections."),
        "" if whole.shows_footprints else tr("Where dots overlap, the worse result shows."),
    ]
    yield figure(whole, sentences(caption), detail)
    if detail:
        yield figure(detail, tr("The framed area, where dwellings over a limit are densest."))


def _ranking(assessment: Assessment) -> list[Markup | None]:
    ranking = tables.ranking(assessment)
    if not ranking.rows:
        return [tag("p", tr("No section has a dwelling over a limit."))]
    meaning = [
        tr(
            "The reduction needed is the fall in level at which every dwelling of the section "
            "meets the limit."
        ),
        tr(
            "Levels are rounded before they are judged, so a level under the limit plus 0.5 dB "
            "meets it."
        )
        if assessment.settings.round
        else "",
        tr(
            "The last column counts dwellings that other roads and residual noise alone put over "
            "a limit: work on this section alone cannot bring them under it."
        ),
        tr("The ranking continues at the end.") if len(ranking.rows) > _MOST_IN_BODY else "",
    ]
    return [_table(replace(ranking, rows=ranking.rows[:_MOST_IN_BODY])), _remark(*meaning)]


def _formula_share(receivers: pd.DataFrame) -> str:
    share, dwellings = receivers["formula"], receivers["dwellings"]
    whole, some = (100 * dwellings[share > least].sum() for least in (0.99, 0.01))
    if not some:
        return ""
    return tr(
        "The formula gives all of the building attenuation for {whole:.1f} % of the dwellings, "
        "and part of it for {part:.1f} %.",
        whole=whole / dwellings.sum(),
        part=(some - whole) / dwellings.sum(),
    )


def _conditions(assessment: Assessment, inputs: conditions.Inputs) -> Iterator[Markup]:
    method = [
        tr(
            "The levels are calculated values of LAeq. Each dwelling gets the sum of all roads "
            "nearby, and is counted once, under its loudest section."
        ),
        METHODS[assessment.settings.method].account,
        _formula_share(assessment.receivers),
        tr("The ground is taken as flat.") if assessment.scene.terrain is None else "",
        tr("Reflections from facades, walls and the undersides of viaducts are included.")
        if assessment.settings.reflections
        else tr("Reflections from single buildings and walls are left out."),
        tr(
            "The calculation does not claim conformity with the ASJ RTN-Model, nor this report "
            "with the ministry's forms."
        ),
    ]
    yield section(
        tr("Method and parameters"),
        tag("p", sentences(method)),
        _table(conditions.parameters(assessment, inputs), "pairs"),
    )
    if len(assessment.receivers):
        yield section(tr("Limits applied"), _table(conditions.limits(assessment)))
        yield section(tr("Mean attenuation by distance"), _table(tables.terms_by_band(assessment)))
    yield from filter(None, [points_section(assessment), corrections_section(assessment)])
    yield reservations_section(assessment.notes)
    remarks = conditions.flag_counts(assessment)
    yield section(remarks.name, _table(remarks))


def _appendices(assessment: Assessment) -> Iterator[Markup]:
    if not _has_many_sections(assessment):
        return
    ranking = tables.ranking(assessment)
    if rest := ranking.rows[_MOST_IN_BODY:]:
        yield section(tr("Ranking, continued"), _table(replace(ranking, rows=rest)))
    yield from _doubt_by_section(assessment)
    yield section(tr("Result by section"), _grouped(tables.by_section(assessment)))
    yield register_section(assessment)


def _has_many_sections(assessment: Assessment) -> bool:
    return len(assessment.scene.network.sections) > _MOST_IN_BODY


def _remark(*parts: str) -> Markup:
    return tag("p", sentences(parts), class_="remark")


def _table(table: Table, kind: str = "") -> Markup:
    if not table.rows:
        return tag("p", tr("None."))
    rows = (
        tag("tr", (_cell(value, table.decimals.get(n, 1)) for n, value in enumerate(row)))
        for row in table.rows
    )
    return _framed(table, tag("tbody", rows), kind)


def _grouped(table: Table) -> Markup:
    """Rows that share their first cell show it once, and stay on one page."""
    groups = []
    for name, group in itertools.groupby(table.rows, key=lambda row: row[0]):
        first, *rest = (list(map(_cell, row[1:])) for row in group)
        head = tag("td", name, rowspan=1 + len(rest), class_=_fit(name))
        groups.append(tag("tbody", tag("tr", head, first), (tag("tr", row) for row in rest)))
    return _framed(table, groups, "grouped")


def _cell(value: Any, decimals: int = 1) -> Markup:
    return tag("td", value, class_=_fit(value)) if isinstance(value, str) else cell(value, decimals)


def _fit(text: str) -> str:
    return "short" if text_width(text) <= _WIDEST_UNBROKEN else "long"


def _framed(table: Table, body: Any, kind: str) -> Markup:
    phrases = (_PHRASES.split(label) for label in table.header)
    headings = (tag("th", ([phrase, Markup("<wbr>")] for phrase in label)) for label in phrases)
    head = tag("thead", tag("tr", headings))
    short = len(table.rows) <= _MOST_KEPT_TOGETHER
    return tag("table", head, body, class_=f"{kind} {'whole' * short}".strip() or None)
