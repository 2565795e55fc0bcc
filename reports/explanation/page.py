"""The sheet: the result, the pictures, the shares and the steps, and what they rest on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import round_half_up
from ...assessment.railways.kinds import RAIL_FIELDS
from ...assessment.results.explanation import RESIDUAL, TO_STATED, rounded_to_sum
from ...assessment.settings import PERIODS
from ...common.messages import Text, tr
from ..elements.heading import heading
from ..elements.markup import Markup, join, tag, text_width
from ..elements.page import sentences
from ..elements.sheets import sheets_page
from . import reasons
from .explanation import Explanation
from .pictures import colour_of, cross_section, plan

_ROOM = 2200  # half-width letters that fit under the tables in the usual type
_VERDICTS = {
    "both_met": Text("Both the day and the night limit are met."),
    "day_only": Text("The night limit is exceeded. The day limit is met."),
    "night_only": Text("The day limit is exceeded. The night limit is met."),
    "neither": Text("Both the day and the night limit are exceeded."),
}
_STEPS = {
    "dl_dist": Text("Distance and height"),
    "dl_bldg": Text("Buildings in between"),
    "dl_bar": Text("Walls, and edges of decks or slopes"),
    "dl_terr": Text("Hills in between"),
    "dl_grnd": Text("Soft ground"),
    "dl_air": Text("Absorption in the air"),
    "dl_refl": Text("Reflections off walls and decks"),
    "dl_deck": Text("Sound of the viaduct's structure"),
    "roads": Text("The other roads"),
    RESIDUAL: Text("Background noise"),
    TO_STATED: Text("Difference to the recorded level"),
}


def explanation_html(explanations: Sequence[Explanation]) -> str:
    return sheets_page(tr("Road traffic noise at your home"), list(map(_sheet, explanations)))


def verdict(one: Explanation) -> str:
    return str(_VERDICTS[one.receiver["result"]])


def _sheet(one: Explanation) -> Markup:
    settings, met = one.scene.settings, one.receiver["result"] == "both_met"
    shares = tag("div", tag("h2", tr("Where the sound comes from")), _shares(one), _rail(one))
    steps = tag("div", tag("h2", tr("From the road to this place (dB)")), _steps(one))
    return join(
        [
            heading(settings.authority, settings.author, one.reported_in or one.year),
            tag("p", _subject(one), class_="subject"),
            tag(
                "div",
                tag("div", tag("strong", verdict(one)), _in_short(one)),
                _levels(one),
                class_="verdict split" if met else "verdict split over",
            ),
            tag("div", plan(one), cross_section(one), class_="halves"),
            tag("div", shares, steps, class_="halves"),
            _words(one),
        ]
    )


def _words(one: Explanation) -> Markup:
    parts = {
        tr("The measurement or count behind it"): reasons.evidence(one),
        tr("Why this limit applies"): [sentences(reasons.limit(one))],
        tr("What was assumed or corrected"): [
            sentences(reasons.assumed(one)),
            reasons.reservations(one),
        ],
        tr("How sure the result is"): [sentences(reasons.certainty(one))],
    }
    sections = (
        tag("section", tag("h2", title), (tag("p", text, class_="words") for text in texts if text))
        for title, texts in parts.items()
    )
    length = sum(text_width(text) for texts in parts.values() for text in texts)
    return tag("div", sections, class_="long-winded" if length > _ROOM else None)


def _subject(one: Explanation) -> str:
    receiver = one.receiver
    values = {"height": receiver["height"], "dist": receiver["dist"]}
    if one.building is None:
        return tr(
            "{which}: {height:.1f} m high, {dist:.0f} m from the edge of road ①",
            which=one.label,
            **values,
        )
    return tr(
        "Building {id}, floor {floor}: {height:.1f} m high, {dist:.0f} m from the edge of road ①",
        id=receiver["bldg_id"],
        floor=receiver["floor"],
        **values,
    )


def _judged(one: Explanation) -> list[str]:
    """The levels as they were held against the limits."""
    rounded = one.scene.settings.round
    return [
        "–" if np.isnan(level) else f"{round_half_up(level):.0f}" if rounded else f"{level:.2f}"
        for level in one.levels
    ]


def _levels(one: Explanation) -> Markup:
    return _table(
        ["", tr("Day, 6–22 h"), tr("Night, 22–6 h")],
        [(tr("Level (dB)"), *_judged(one)), (tr("Limit (dB)"), *one.limits)],
    )


def _in_short(one: Explanation) -> str:
    period = one.deciding
    share = f"share_{PERIODS[period]}"
    road = max(one.roads, key=lambda row: row[share])
    place = next(n for n, row in enumerate(one.roads) if row is road)
    values = {"road": one.name(road), "share": _percentages(one)[place][1 + period]}
    loudest = (
        tr("By night, {share} % of the sound comes from {road}.", **values)
        if period
        else tr("By day, {share} % of the sound comes from {road}.", **values)
    )
    others = None
    if one.building is None:
        others = tr("This place is no assessed dwelling; the limits are shown for comparison.")
    elif (dwellings := one.receivers["dwellings"]).sum() > 1:
        others = tr(
            "This is the worst of {count:,} dwellings assessed here, of which {over:,} exceed a "
            "limit.",
            count=dwellings.sum(),
            over=dwellings[one.receivers["result"] != "both_met"].sum(),
        )
    return sentences([road[share] > 0 and loudest, others])


def _percentages(one: Explanation) -> list[tuple[Any, ...]]:
    """Label and whole percentages by period, which add up to 100: listed roads, and the rest."""
    names, heard = [f"share_{period}" for period in PERIODS], one.heard
    rows = [(one.name(road), road[names].to_numpy(float)) for road in one.roads]
    rest = heard.drop(index=[road.name for road in one.roads])
    for label, own in (
        (_STEPS["roads"], rest[rest["kind"] != RESIDUAL]),
        (_STEPS[RESIDUAL], rest[rest["kind"] == RESIDUAL]),
    ):
        if (shares := own[names].sum().to_numpy(float)).max() >= 0.5:
            rows.append((str(label), shares))
    columns = np.array([shares for _, shares in rows]).T
    whole = [rounded_to_sum(column, 100 * (column.sum() > 0)) for column in columns]
    return list(zip((label for label, _ in rows), *whole))


def _shares(one: Explanation) -> Markup:
    rows = []
    for place, (label, *shares) in enumerate(_percentages(one)):
        colour = colour_of(place if place < len(one.roads) else None)
        bar = tag("i", style=f"width:{shares[one.deciding]}%;background:{colour}", class_="share")
        rows.append((join([label, bar]), *(f"{share} %" for share in shares)))
    return _table([tr("Share of the sound"), tr("Day"), tr("Night")], rows)


def _rail(one: Explanation) -> Markup | None:
    levels = [one.receiver.get(name) for name in RAIL_FIELDS]
    if pd.isna(levels).all() or one.trains.empty:
        return None
    day, night, peak = (
        "–" if pd.isna(level) else f"{round_half_up(level):.0f}" for level in levels
    )
    loudest = one.trains.sort_values(list(RAIL_FIELDS), ascending=False).iloc[0]
    said = [
        tr(
            "Railways give {day} dB from 7 to 22 h and {night} dB from 22 to 7 h. The loudest is "
            "{name}, {dist:.0f} m away.",
            day=day,
            night=night,
            name=loudest["name"],
            dist=loudest["dist"],
        ),
        pd.notna(levels[2]) and tr("A passing train gives {peak} dB.", peak=peak),
        tr("They are not counted here: the limits are for roads alone."),
    ]
    return tag("p", sentences(said), class_="words")


def _steps(one: Explanation) -> Markup:
    def shown(tenths: int | None, sign: str = "") -> str:
        if tenths is None:
            return "–"
        return f"{tenths / 10:{sign if tenths else ''}.1f}".replace("-", "−")

    periods = one.steps
    rows = [(tr("Road ① at its edge, in the open"), *(shown(own.start) for own in periods))]
    for name, label in _STEPS.items():
        if any(name in own.steps for own in periods):
            steps = (own.steps.get(name, None if own.start is None else 0) for own in periods)
            rows.append((str(label), *(shown(step, "+") for step in steps)))
    rows.append((tr("Level at this place"), *(shown(own.end) for own in periods)))
    return _table([tr("Step"), tr("Day"), tr("Night")], rows, "steps")


def _table(header: Sequence[Any], rows: Sequence[Sequence[Any]], kind: str | None = None) -> Markup:
    body = (
        tag("tr", tag("td", label), (tag("td", value, class_="number") for value in values))
        for label, *values in rows
    )
    head = tag("thead", tag("tr", (tag("th", label) for label in header)))
    return tag("table", head, tag("tbody", body), class_=kind)
