"""The page of a facade study."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import round_half_up
from ...assessment.facades.insulation import NO_GRADE, Grades
from ...assessment.facades.result import StudiedBuilding, worst_by
from ...assessment.propagation.methods import METHOD, METHODS
from ...assessment.settings import Settings
from ...common.messages import tr
from ...common.notes import Notes
from ...common.options import declared
from ...common.resources import RESOURCES
from ..assessment.conditions import Inputs, shown
from ..assessment.reservations import chief_reservations, reservations_section
from ..elements import legends
from ..elements.heading import heading
from ..elements.markup import Markup, tag
from ..elements.page import figure, page, section, sentences, table
from .elevations import BESIDE_PLAN, WHOLE_WIDTH, Paint, elevations
from .paints import SILENT, level_colour, level_key, window_colours, window_key, window_name
from .plans import Traffic, overview, plan
from .tables import outdoor_fields, railway_share, shown_shares, wall_tables


def facades_html(
    studied: Sequence[StudiedBuilding],
    traffic: Traffic,
    grades: Grades,
    settings: Settings,
    spacing: float,
    notes: Notes,
    inputs: Inputs = (),
) -> str:
    sheets = (RESOURCES / "styles" / f"{name}.css" for name in ("assessment", "facades"))
    style = Markup("".join(sheet.read_text(encoding="utf-8") for sheet in sheets))
    points = pd.concat([one.points.assign(number=n) for n, one in enumerate(studied, 1)])
    listed = inputs or _choices(settings)
    return page(
        tr("Facade noise study"),
        tag("style", style),
        heading(settings.authority, settings.author, settings.year),
        _headline(points, grades),
        chief_reservations(notes),
        _summary(studied, points, traffic, grades),
        (_building(number, one, traffic, grades) for number, one in enumerate(studied, 1)),
        section(tr("Method"), (tag("p", one) for one in _method(traffic, settings, spacing))),
        section(
            tr("Parameters"),
            table([tr("Parameter"), tr("Value")], ((k, shown(v)) for k, v in listed if v != "")),
        ),
        reservations_section(notes),
    )


def _choices(settings: Settings) -> Inputs:
    chosen = (
        (one, getattr(settings, one.name)) for one in (METHOD, *declared(settings, ["sound"]))
    )
    return [(one.label, one.choices[value] if one.choices else value) for one, value in chosen]


def _headline(points: pd.DataFrame, grades: Grades) -> list[Markup | None]:
    worst = points.iloc[np.nanargmax(points["need"].to_numpy())]
    where = tr(
        "The most exposed point is on wall {wall}, floor {floor}, of building {name}.",
        wall=worst["wall"],
        floor=worst["floor"],
        name=worst["bldg_id"],
    )
    figures = tag(
        "div",
        tag("div", tr("Greatest insulation needed"), tag("strong", f"{worst['need']:.1f} dB")),
        tag("p", sentences([where, _verdict(worst, grades)])),
        class_="headline",
    )
    best, beyond = [*grades][-1], (points["window"] == NO_GRADE).sum()
    warning = tr(
        "At {count:,} points no window grade is enough: the best, {best}, gives {insulation:g} dB. "
        "They need a double window of proven insulation, a screen, or rooms that nobody lives in.",
        count=beyond,
        best=window_name(best),
        insulation=grades[best],
    )
    return [figures, tag("p", warning, class_="warning") if beyond else None]


def _verdict(worst: Any, grades: Grades) -> str:
    if worst["window"] == NO_GRADE:
        return tr("No window grade is enough there.")
    window, insulation = window_name(worst["window"]), grades[worst["window"]]
    return tr("Window grade: {window} ({insulation:g} dB).", window=window, insulation=insulation)


def _summary(
    studied: Sequence[StudiedBuilding], points: pd.DataFrame, traffic: Traffic, grades: Grades
) -> Markup:
    worst = worst_by(points, ["number"]).reindex(range(1, len(studied) + 1))
    colours = window_colours(grades)
    picture = overview(studied, traffic, [colours.get(one, SILENT) for one in worst["window"]])
    header = [tr("No."), tr("Building ID"), tr("Floors")]
    header += [tr("Highest LAeq, day (dB)"), tr("Highest LAeq, night (dB)")]
    header += [tr("Insulation needed (dB)"), tr("Window grade")]
    rows = []
    for one, (number, own) in zip(studied, worst.iterrows()):
        rows.append([number, str(one.bldg_id), int(one.cells["floor"].max())])
        rows[-1] += [*own[outdoor_fields(points)], own["need"], window_name(own["window"])]
        if traffic.roads and traffic.railways:
            rows[-1].append(shown_shares(railway_share(one.points)))
    if traffic.roads and traffic.railways:
        header.append(tr("Roads : railways (%)"))
    counts = points["window"].value_counts()
    names = [*grades, *[NO_GRADE] * (NO_GRADE in counts)]
    by_grade = table(
        [tr("Window grade"), *map(window_name, names)],
        [
            [tr("Points"), *(int(counts.get(name, 0)) for name in names)],
            [tr("Share (%)"), *(100 * counts.get(name, 0) / len(points) for name in names)],
        ],
    )
    caption = tr("Each building has the colour of the window that its most exposed point needs.")
    picture = tag(
        "div",
        figure(Markup(picture + window_key(grades, of_walls=False)), caption),
        class_="overview",
    )
    return section(
        tr("Summary"), picture, by_grade, tag("div", table(header, rows), class_="buildings")
    )


def _building(number: int, one: StudiedBuilding, traffic: Traffic, grades: Grades) -> Markup:
    colours, (day, night) = window_colours(grades), outdoor_fields(one.cells)

    def level(field: str) -> Paint:
        """By the whole decibel, so that a cell's colour agrees with its number."""
        return lambda cell: (level_colour(v := float(round_half_up(getattr(cell, field)))), v)

    def window(cell: Any) -> tuple[str, float]:
        return colours.get(cell.window, SILENT), np.ceil(cell.need)

    titles = [f"LAeq, {legends.PERIODS[period]}" for period in legends.PERIODS]
    if traffic.railways:
        titles = [tr("LAeq of all traffic, day"), tr("LAeq of all traffic, night")]
    title = tr(
        "No. {number}: building {name} ({height:.1f} m high)",
        number=number,
        name=one.bldg_id,
        height=one.height,
    )
    drawings = tag(
        "div",
        tag("figure", plan(one, traffic, colours), window_key(grades)),
        elevations(one.cells, tr("Insulation needed (dB), and window grade"), window, BESIDE_PLAN),
        elevations(one.cells, titles[0], level(day), WHOLE_WIDTH),
        elevations(one.cells, titles[1], level(night), WHOLE_WIDTH),
        level_key(),
        class_="drawings",
    )
    tables = wall_tables(
        one.cells, one.points, colours, tr("No. {number} by wall and floor", number=number)
    )
    return tag("section", tag("h2", title), drawings, tables, class_="building")


def _method(traffic: Traffic, settings: Settings, spacing: float) -> list[str]:
    points = tr(
        "Points lie at most {spacing:g} m apart on every wall, 1.2 m above each floor. A level is "
        "that of the sound arriving at the wall, without the wall's own reflection.",
        spacing=spacing,
    )
    drawings = tr(
        "The elevations show the walls from outside, with one cell for each point, so they are "
        "not to scale. Grey cells are covered by a neighbour, and brown ones lie below the ground. "
        "The tables give the highest level of each wall and floor, in the colour of its window."
    )
    need = tr(
        "The insulation needed is the day's level less 45 dB or the night's less 40 dB, whichever "
        "is greater. The window grade is the weakest whose nominal insulation gives that. Vents, "
        "the wall itself, the window's size and the room are not considered."
    )
    trains = tr(
        "The railways' levels are those of 07–22 h and 22–07 h, and the roads' those of 06–22 h "
        "and 22–06 h. They are added by energy as they are, day to day and night to night. A share "
        "is that of the sound energy at the most exposed point, in the period that decides its "
        "need. The peaks of trains do not enter the need."
    )
    bias = tr(
        "Where no measurement sets or corrects it, a road's calculated level is about 4 dB too "
        "loud by day, and less by night."
    )
    first = sentences([points, METHODS[settings.method].account, traffic.roads and bias])
    return [first, drawings, need, *[trains] * bool(traffic.railways)]
