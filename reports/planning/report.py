"""What to do and what it buys: one page of HTML that needs no other file and prints on A4."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...assessment.planning.offers import POROUS, SPEED, WALL
from ...assessment.planning.plan import Plan
from ...common import labels, messages
from ...common.messages import Text, tr
from ...common.resources import RESOURCES
from ..assessment import bars, conditions
from ..assessment.maps import OTHER_BUILDING, ROAD, ResultMap, View
from ..assessment.reservations import chief_reservations, reservations_section
from ..elements import legends
from ..elements.charts import COLOURS, Series, chart
from ..elements.markup import Markup, tag, text_width
from ..elements.page import figure, page, section, sentences, table
from ..elements.road_kinds import road_classes
from .map import PlanMap

_MOST_IN_BODY = 20  # measures; the rest go to the end
_WIDEST_UNBROKEN = 24  # half-width characters in a cell
_YEARS_LATER = (3, 5, 10)
_VALUES = {
    POROUS: Text("at an age of {value:g} years"),
    SPEED: Text("{value:g} km/h"),
    WALL: Text("{value:g} m high"),
}
_COST_AXES = {
    1e9: Text("Cost (billion yen)"),
    1e6: Text("Cost (million yen)"),
    1e3: Text("Cost (thousand yen)"),
    1: Text("Cost (yen)"),
}


def plan_report_html(
    plan: Plan, language: str | None = None, inputs: conditions.Inputs = ()
) -> str:
    """The report in `ja` or `en`, or else in the current language."""
    with messages.language(conditions.checked_language(language)):
        style = Markup((RESOURCES / "styles" / "assessment.css").read_text(encoding="utf-8"))
        standard = labels.STANDARDS[plan.before.settings.standard]
        counted = None not in (plan.numbers["rate_before"], plan.numbers["rate_after"])
        nothing = tag("p", tr("No dwelling was assessed, so there is no rate."), class_="warning")
        rest = plan.measures.iloc[_MOST_IN_BODY:]
        return page(
            tr("Plan of measures against road traffic noise"),
            tag("style", style),
            conditions.heading_of(plan.before, standard),
            _results(plan) if counted else nothing,
            _conditions(plan, inputs),
            section(tr("Measures, continued"), _ranking(plan, rest)) if len(rest) else None,
        )


def _results(plan: Plan) -> Iterator[Markup]:
    yield from _headline(plan)
    yield section(tr("Result"), _outcome(plan), _by_kind(plan) if len(plan.measures) else None)
    if len(plan.curve) > 1:
        yield section(tr("Rate against cost"), _curve(plan))
    yield section(tr("Map"), _maps(plan))
    if len(plan.measures):
        order = tr(
            "Each measure gains what it adds to those above it. One that gains little may be "
            "needed by a later one, as where a corner house hears two roads."
        )
        ranking = _ranking(plan, plan.measures.iloc[:_MOST_IN_BODY])
        yield section(tr("Measures by their gain for the cost"), ranking, _remark(order))
    if plan.beyond_help.any():
        yield section(tr("Dwellings that no measure brings within the limits"), _unhelped(plan))
    yield section(tr("What the plan does not promise"), _reservations(plan))


def _headline(plan: Plan) -> Iterator[Markup]:
    numbers: dict[str, Any] = plan.numbers
    if plan.budget is None:
        said = [tr("The target is a rate of {target:g} %.", target=plan.target)]
    else:
        said = [tr("The budget is {budget:,.0f} yen.", budget=plan.budget)]
    if numbers["gained"] > 0:
        gain = tr(
            "For {cost:,.0f} yen, the plan brings {gained:,} more dwellings within both limits, at "
            "{each:,.0f} yen for each.",
            cost=numbers["cost"],
            gained=numbers["gained"],
            each=numbers["cost"] / numbers["gained"],
        )
        said.append(gain)
    elif plan.budget is None and plan.reaches_target:
        said.append(tr("It is met without any measure."))
    else:
        said.append(tr("No allowed measure brings another dwelling within both limits for that."))
    rates = tag("strong", f"{numbers['rate_before']:.1f}% → {numbers['rate_after']:.1f}%")
    rate = tag("div", tr("Achievement rate"), rates)
    yield tag("div", rate, tag("p", sentences(said)), class_="headline")
    if not plan.reaches_target:
        yield tag("div", tag("p", tag("b", plan.shortfall)), class_="warning")
    others = (note for note in plan.notes if note.text.template != plan.shortfall.template)
    yield from filter(None, [chief_reservations(others)])


def _outcome(plan: Plan) -> Markup:
    runs = (tr("Before the plan"), plan.before), (tr("After the plan"), plan.after)
    rows = [[name, *(run.totals[count] for count in labels.COUNTS)] for name, run in runs]
    return _table(["", *labels.COUNTS.values()], rows)


def _by_kind(plan: Plan) -> Markup:
    groups = [
        (label, plan.measures[plan.measures["measure"] == kind])
        for kind, label in legends.MEASURES.items()
    ]
    rows = [
        [label, len(own), *_figures(*own[["length", "cost", "gained"]].sum())]
        for label, own in (*groups, (tr("Total"), plan.measures))
        if len(own)
    ]
    return _table([tr("Measure"), tr("Places"), *_figure_labels()], rows)


def _figures(length: float, cost: float, gained: float) -> list[int | None]:
    return [round(length), round(cost), int(gained), round(cost / gained) if gained > 0 else None]


def _figure_labels() -> list[str]:
    return [
        tr("Length (m)"),
        tr("Cost (yen)"),
        tr("Dwellings gained"),
        tr("Cost for each dwelling (yen)"),
    ]


def _steps(plan: Plan) -> pd.DataFrame:
    """Cost and rate as the measures are carried out by rank, from none to all."""
    cost, gained = (np.append(0, plan.measures[name].cumsum()) for name in ("cost", "gained"))
    ends: Any = plan.numbers["rate_before"], plan.numbers["rate_after"]
    rate = ends[0] + (ends[1] - ends[0]) * gained / max(gained[-1], 1)
    return pd.DataFrame({"cost": cost, "rate": rate})


def _curve(plan: Plan) -> Markup:
    curve, steps = plan.curve, _steps(plan)
    unit = next(unit for unit in _COST_AXES if unit == 1 or curve["cost"].max() >= 10 * unit)
    ends = [0, curve["cost"].max() / unit]
    series = [
        Series(
            tr("Best plans found for other costs"), curve["cost"] / unit, curve["rate"], "dashed"
        ),
        Series(tr("This plan"), steps["cost"] / unit, steps["rate"]),
        Series("", steps["cost"][-1:] / unit, steps["rate"][-1:], "points", COLOURS[1]),
    ]
    if plan.target is not None:
        series.append(Series(tr("Target"), ends, [plan.target] * 2, "dashed", COLOURS[2]))
    caption = tr(
        "The dot is the full assessment of this plan, and its line takes the measures by rank. "
        "The other plans are estimates from the search."
    )
    return figure(chart(series, _COST_AXES[unit], tr("Achievement rate (%)")), caption)


def _maps(plan: Plan) -> Iterator[Markup]:
    drawing, colours = PlanMap(plan), legends.colours("measure")
    kinds = set(plan.measures["measure"])
    used = [
        (str(label), colours[kind]) for kind, label in legends.MEASURES.items() if kind in kinds
    ]

    def drawn(view: View, caption: str, outlined: View | None = None) -> Markup:
        others = [(tr("Not assessed"), OTHER_BUILDING)] if view.shows_footprints else []
        key = bars.result_key(*others, (tr("Roads"), ROAD), *used)
        return tag("figure", drawing.draw(view, outlined), key, tag("figcaption", caption))

    detail = ResultMap(plan.before).detail() if drawing.is_large else None
    yield drawn(drawing.whole(), tr("The measures, and each building's result after them."), detail)
    if detail:
        yield drawn(detail, tr("The framed area, where dwellings over a limit are densest today."))


def _ranking(plan: Plan, measures: pd.DataFrame) -> Markup:
    rate = _steps(plan)["rate"]
    rows = [
        [
            one.rank,
            one.section,
            legends.MEASURES[one.measure],
            tr(_VALUES[one.measure].template, value=one.value),
            *_figures(one.length, one.cost, one.gained),
            rate[one.rank],
        ]
        for one in measures.itertuples()
    ]
    header = [tr("Rank"), tr("Assessment section"), tr("Measure"), tr("Specification")]
    return _table([*header, *_figure_labels(), tr("Rate so far (%)")], rows)


def _unhelped(plan: Plan) -> list[Markup]:
    left = plan.unhelped
    excess = np.fmax(*(left[f"laeq_{period}"] - left[f"limit_{period}"] for period in "dn"))
    upstairs = left["dwellings"] * (left["floor"] > 2)
    groups = left.assign(excess=excess, upstairs=upstairs).groupby("section")
    found = groups.agg({"dwellings": "sum", "upstairs": "sum", "excess": "max"})
    header = [
        tr("Assessment section"),
        tr("Dwellings"),
        tr("Of these, above the second floor"),
        tr("Greatest excess today (dB)"),
    ]
    meaning = tr(
        "Even with every allowed measure the rate is {rate:.1f} %. These dwellings need something "
        "else, such as less traffic or sound insulation.",
        rate=plan.numbers["rate_best"],
    )
    rows = found.sort_values("dwellings", ascending=False, kind="stable").itertuples()
    return [_table(header, rows), _remark(meaning)]


def _reservations(plan: Plan) -> list[Markup | None]:
    kinds, ageing, worn = set(plan.measures["measure"]), None, None
    said = [
        tr(
            "All costs follow from the unit costs in the table of measures. Those of Menteki's "
            "sample are only examples. Upkeep and renewal are not included."
        ),
        tr("The search finds a very good plan, but does not prove that there is no better one."),
    ]
    if plan.before.scene.network.roads[["meas_d", "meas_n"]].notna().any(axis=None):
        measured = tr(
            "On a measured section a measure changes the level by its calculated difference. Where "
            "the roads do not say otherwise, that assumes dense pavement today, and 10 % heavy "
            "vehicles."
        )
        said.append(measured)
    if len(plan.offers.values[SPEED]) > 1:
        speed = tr(
            "A lower speed is quieter only in steady flow, and only if drivers keep to it. In "
            "stop-and-go flow it gains nothing, and is never chosen."
        )
        said.append(speed)
    if WALL in kinds:
        walls = tr(
            "Walls are left open at every road in the data, but not at drives, doors or "
            "other streets. Each opening lets sound through."
        )
        said.append(walls)
        if not plan.after.settings.reflections:
            said.append(tr("Reflections from single buildings and walls are left out."))
    if POROUS in kinds:
        said.append(
            tr("Porous pavement clogs and grows louder. Unless it is renewed, the rate falls:")
        )
        later = [tr("{years} years later", years=years) for years in _YEARS_LATER]
        rates = [plan.numbers["rate_after"], *map(plan.rate_later, _YEARS_LATER)]
        ageing = _table(
            ["", tr("Before the plan"), tr("At the planned age"), *later],
            [[tr("Achievement rate (%)"), plan.numbers["rate_before"], *rates]],
        )
        worn = _remark(
            tr(
                "The rate can end below today's: in the emission formula porous pavement grows "
                "louder every year, while dense pavement does not age. On ordinary roads, cars are "
                "louder on porous than on dense pavement after four to five years. Read the later "
                "figures as a reason to renew it by then."
            )
        )
    return [tag("ul", (tag("li", one) for one in said)), ageing, worn]


def _conditions(plan: Plan, inputs: conditions.Inputs) -> Iterator[Markup]:
    # A budget is too long a number for the usual notation.
    listed = [(name, f"{v:,.15g}" if isinstance(v, float) else v) for name, v in inputs]
    parameters = conditions.parameters(plan.before, listed)
    classes = road_classes(plan.before)
    allowed = [
        [
            legends.MEASURES[one.measure],
            tr(_VALUES[one.measure].template, value=one.value),
            round(one.cost) if one.cost.is_integer() else f"{one.cost:,.15g}",
            one.section,
            classes.get(one.road_class),
        ]
        for one in plan.offers.allowed.itertuples()
    ]
    header = [tr("Measure"), tr("Specification"), tr("Cost of one metre (yen)")]
    yield section(
        tr("Allowed measures"),
        _table([*header, tr("Assessment section"), tr("Road class")], allowed),
    )
    yield section(tr("Parameters"), _table(parameters.header, parameters.rows))
    yield reservations_section(plan.notes)


def _remark(text: str) -> Markup:
    return tag("p", text, class_="remark")


def _table(header: Sequence[Any], rows: Iterable[Sequence[Any]]) -> Markup:
    def unbroken(value: Any) -> Any:
        short = isinstance(value, (str, Text)) and text_width(str(value)) <= _WIDEST_UNBROKEN
        return tag("span", value, class_="short") if short else value

    return table(header, (list(map(unbroken, row)) for row in rows))
