"""In a resident's words: what a result rests on, why its limit applies, and how sure it is."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ...assessment.flags import MEANINGS, OUT_OF_RANGE
from ...assessment.limits import exceeds, limits
from ...assessment.propagation.methods import METHODS
from ...assessment.results.explanation import TO_STATED
from ...assessment.settings import PERIODS
from ...assessment.uncertainty.basis import in_words
from ...assessment.uncertainty.interval import MOST_SCATTER, SCATTER
from ...common.labels import EDITIONS
from ...common.messages import Text, tr
from ..elements.heading import fiscal_year
from ..elements.page import sentences
from .explanation import NEARBY, Explanation

_WHEN = (Text("by day"), Text("by night"))
_AREAS = {
    "AA": Text("where quiet is especially needed"),
    "A": Text("for housing alone"),
    "B": Text("mainly for housing"),
    "C": Text("for housing with commerce or industry"),
}
_CORRECTED = {
    "use": Text("use: {value}"),
    "dwellings": Text("dwellings: {value:g}"),
    "floors": Text("floors: {value:g}"),
    "height": Text("height: {value:g} m"),
    "area_type": Text("type of area: {value}"),
}
# Flags whose meaning other sentences of the sheet give.
_SAID_ELSEWHERE = ("measured", "calibrated", "estimated", "above_roofs", "upper_floor", "open_view")
_USUAL_EXCESS = np.array([4.0, 2.0])  # dB by which levels from traffic are too loud, by period
_NAMED_SITES = 2


def evidence(one: Explanation) -> list[str]:
    """A paragraph for each main road."""
    return [
        tr("{road}: {text}", road=one.name(road), text=sentences(_evidence(one, road)))
        for road in one.main_roads
    ]


def measuring_points(one: Explanation, road: pd.Series) -> np.ndarray:
    """The rows of the scene's points that set the road's level beside the receiver."""
    set_by = one.scene.set_by[_emitter(one, road)]
    return np.flatnonzero(((one.scene.points.group == set_by) & (set_by >= 0)).any(axis=1))


def _emitter(one: Explanation, road: pd.Series) -> int:
    return one.scene.track.emitter[road["segment"]]


def _line(one: Explanation, road: pd.Series) -> pd.Series:
    return one.scene.network.roads.iloc[one.scene.track.line[road["segment"]]]


def _is_measured(one: Explanation, road: pd.Series) -> np.ndarray:
    """For each period."""
    return ~np.isnan(one.scene.emission.measured[_emitter(one, road)])


def _by_period(values: Any, form: str = ".1f") -> str:
    said = [
        tr("{level} dB {when}", level=f"{value:{form}}".replace("-", "−"), when=when)
        for value, when in zip(values, _WHEN)
        if not np.isnan(value)
    ]
    return tr("{first} and {second}", first=said[0], second=said[1]) if said[1:] else said[0]


def _year(year: Any) -> Any:
    return tr("year not stated") if pd.isna(year) else fiscal_year(int(year))


def _evidence(one: Explanation, road: pd.Series) -> list[Any]:
    scene, line, measured = one.scene, _line(one, road), _is_measured(one, road)
    points, rows = scene.points, measuring_points(one, road)
    away = np.hypot(*(points.xy[rows] - one.xy).T)
    said = [_site(one, row) for row in rows[np.argsort(away)][:_NAMED_SITES]]
    if len(rows) > 1:
        said.append(tr("The mean of {count} sites is used.", count=len(rows)))
    on_line = measured & (scene.set_by[_emitter(one, road)] < 0)
    lenders = [line[f"lender_{period}"] for period in PERIODS]
    for lender in dict.fromkeys(lenders[period] for period in np.flatnonzero(on_line)):
        own = on_line & [one == lender for one in lenders]
        levels = _by_period(np.where(own, scene.emission.measured[_emitter(one, road)], np.nan))
        said.append(_on_line(one, line, lender, levels))
    if measured.any():
        said.append(tr("The road's sound is set so that the calculation gives what was measured."))
    if not measured.all():
        said += _count(one, road, ~measured)
    return said


def _site(one: Explanation, row: int) -> str:
    points = one.scene.points
    return tr(
        "Measured at {site}, {year}: {levels}. That site is {away:,.0f} m from here, {dist:.0f} m "
        "from the road's edge and {height:.1f} m high.",
        levels=_by_period(np.where(points.group[row] >= 0, points.level[row], np.nan)),
        site=points.name[row] or tr("a site without a name"),
        year=_year(points.year[row]),
        away=np.hypot(*(points.xy[row] - one.xy)),
        dist=max(points.dist[row], 0),
        height=points.height[row],
    )


def _on_line(one: Explanation, line: pd.Series, lender: Any, levels: str) -> str:
    if pd.isna(lender):
        return tr(
            "Measured at the edge of this section, {year}: {levels}.",
            levels=levels,
            year=_year(line["year"]),
        )
    roads, points, track = one.scene.network.roads, one.scene.points, one.scene.track
    at = one.scene.network.sections[track.section[track.at(points.measure)]] == lender
    years = pd.Series(points.year[at] if at.any() else roads["year"][roads["section"] == lender])
    names = ", ".join(list(dict.fromkeys(filter(None, points.name[at])))[:_NAMED_SITES])
    return tr(
        "Not measured here. It takes {levels} from the similar section {section}: {site}.",
        levels=levels,
        section=lender,
        site=", ".join(filter(None, [names, _year(years.astype(float).max())])),
    )


def _count(one: Explanation, road: pd.Series, counted: np.ndarray) -> list[Any]:
    lines, line = one.scene.network.roads.iloc[list(road["lines"])], _line(one, road)
    traffic = [
        tr(
            "{total:,.0f} vehicles an hour {when} ({heavy:,.0f} heavy, at {speed} km/h)",
            total=(lines[f"light_{period}"] + lines[f"heavy_{period}"]).sum(),
            heavy=lines[f"heavy_{period}"].sum(),
            speed="–" if pd.isna(speed := line[f"speed_{period}"]) else f"{speed:.0f}",
            when=when,
        )
        for period, when, own in zip(PERIODS, _WHEN, counted)
        if own
    ]
    if len(traffic) > 1:
        traffic = [tr("{first} and {second}", first=traffic[0], second=traffic[1])]
    said = [tr("Calculated from {traffic}.", traffic=traffic[0]), _census(one, line)]
    correction = np.where(counted, line[[f"corr_{p}" for p in PERIODS]].to_numpy(float), np.nan)
    if (np.abs(np.nan_to_num(correction)) >= 0.05).any():
        said.append(
            tr(
                "A correction of {levels} is included, to match measured levels.",
                levels=_by_period(correction, "+.1f"),
            )
        )
    return said


def _census(one: Explanation, line: pd.Series) -> str:
    keys = one.census.get(line.name, {})
    site = keys.get("cen_unit") and "-".join(filter(None, [keys["cen_area"], keys["cen_unit"]]))
    if not (site := site or keys.get("cen_sect")):
        if pd.isna(line["year"]):
            return tr("The site and year of the count are not stated.")
        return tr("These are the figures given for this section, {year}.", year=_year(line["year"]))
    year = str(keys.get("cen_year"))
    values = {"site": site, "year": _year(int(year) if year.isdecimal() else None)}
    if line["by_route"]:
        return tr(
            "The count is a typical one of the route, not of this place: national road traffic "
            "census, unit {site}, {year}.",
            **values,
        )
    return tr("The count is from the national road traffic census: unit {site}, {year}.", **values)


def limit(one: Explanation) -> list[Any]:
    receiver, settings = one.receiver, one.scene.settings
    values = dict(zip(("day", "night"), one.limits))
    if receiver["proximal"]:
        why = tr(
            "It lies at least in part in the proximal space of a trunk road: within 15 m of its "
            "edge, or 20 m if it has more than two lanes. There the limits are {day} dB by day "
            "and {night} dB by night in every type of area.",
            **values,
        )
    else:
        why = tr(
            "It lies outside the proximal space of a trunk road, in an area of type {type} "
            "({use}), and faces a {lanes}-lane road. There the limits are {day} dB by day "
            "and {night} dB by night.",
            type=receiver["area_type"],
            use=_AREAS[receiver["area_type"]],
            lanes=receiver["lanes"],
            **values,
        )
    is_request = settings.standard == "request"
    return [
        why,
        receiver["lanes"] == 1 and _with_two_lanes(one),
        tr(
            "These are the request limits (要請限度); a request to the police needs three days of "
            "measurement at the roadside."
        )
        if is_request
        else tr("They are the environmental quality standard (環境基準) for the level outdoors."),
        settings.round and tr("Levels are rounded to whole decibels; one at the limit meets it."),
    ]


def _with_two_lanes(one: Explanation) -> str:
    """Beside one lane the limits are up to 15 dB stricter, which is often the whole reason."""
    area_type, proximal = (np.array([one.receiver[name]]) for name in ("area_type", "proximal"))
    ((day, night),) = limits(area_type, np.array([2]), proximal, one.scene.settings.standard)
    if [day, night] == one.limits.tolist():
        return ""
    return tr("Beside two lanes they would be {day} and {night} dB.", day=day, night=night)


def assumed(one: Explanation) -> list[Any]:
    receiver, building = one.receiver, one.building
    said: list[Any] = [*_corrected(one), _road(one)]
    if building is not None:
        said.append(
            tr(
                "The building is taken as a {floors}-storey one, {height:.0f} m high. A dwelling "
                "is judged outside its most exposed wall.",
                height=building["height"],
                floors=building["floors"],
            )
        )
        if building["basis"] != "counted" and building["dwellings"] > 1:
            said.append(tr("Its number of dwellings is an estimate."))
    if not (one.is_zoned or receiver["proximal"]):
        said.append(_other_area_types(one))
    flags = [name for name in str(receiver["flags"]).split(",") if name in MEANINGS]
    if any("dl_bldg" in period.steps for period in one.steps):
        said.append(_buildings(one))
        if set(flags) & set(OUT_OF_RANGE):
            said.append(tr("This place differs from those for which the formula was made."))
    flags = [name for name in flags if name not in (*_SAID_ELSEWHERE, *OUT_OF_RANGE)]
    if meanings := [str(MEANINGS[name]) for name in flags]:
        said.append(tr("To note at this place: {notes}.", notes="; ".join(meanings)))
    if one.reported_in and one.year and one.year < one.reported_in:
        said.append(
            tr(
                "The section was last assessed in {year}, and that result stands.",
                year=_year(one.year),
            )
        )
    if any(TO_STATED in period.steps for period in one.steps):
        said.append(
            tr(
                "Today's calculation differs from the recorded level. The recorded level stands, "
                "and the difference is shown as a step."
            )
        )
    return said


def reservations(one: Explanation) -> str:
    """Those of the whole assessment that touch the building or its main roads."""
    said = dict.fromkeys(filter(None, (note.for_reader for note in one.notes)))
    listed = sentences(tr("{sentence}.", sentence=text.rstrip(".。")) for text in said)
    return tr("From the assessment's notes: {notes}", notes=listed) if said else ""


def _corrected(one: Explanation) -> list[str]:
    said = []
    for row in one.corrections:
        values = [
            tr(text.template, value=row[name])
            for name, text in _CORRECTED.items()
            if pd.notna(row[name])
        ]
        values += [tr("the place where it is judged")] * bool(row["receiver"])
        if values:
            said.append(tr("Corrected for this building: {values}.", values=", ".join(values)))
        if pd.notna(row["note"]):
            said.append(tr("Noted: “{note}”", note=row["note"]))
    if count := one.corrected_nearby:
        said.append(
            tr(
                "Corrections to other buildings within {reach:g} m: {count}.",
                reach=NEARBY,
                count=count,
            )
        )
    return said


def _other_area_types(one: Explanation) -> str:
    types = np.array([name for name in "ABC" if name != one.receiver["area_type"]])
    lanes = np.full(len(types), one.receiver["lanes"])
    found = limits(types, lanes, np.zeros(len(types), bool), one.scene.settings.standard)
    return tr(
        "Its type of area is not known, and was assumed. Other types have these limits by day and "
        "night: {limits}.",
        limits=", ".join(f"{name} {day}/{night} dB" for name, (day, night) in zip(types, found)),
    )


def _road(one: Explanation) -> str:
    line, edition = _line(one, one.roads[0]), one.scene.edition
    height = line["road_h"]
    lies = tr("lying on the ground")
    if height:
        lies = tr("{height:.3g} m above the ground", height=height)
    if height < 0:
        lies = tr("{depth:.3g} m below the ground", depth=-height)
    wall = tr("a wall of {height:.3g} m", height=line["wall_h"])
    said = tr(
        "Road ① is taken as {lies}, with {pavement} and {wall} on its edge.",
        lies=lies,
        pavement=tr("porous asphalt") if line["pavement"] == "porous" else tr("ordinary asphalt"),
        wall=wall if line["wall_h"] else tr("no noise wall"),
    )
    by_formula = isinstance(edition, str) and not _is_measured(one, one.roads[0]).all()
    formula = tr("Vehicles' sound follows the formula {name}.", name=EDITIONS.get(str(edition)))
    return sentences([said, by_formula and formula])


def _buildings(one: Explanation) -> str:
    method, share = one.scene.settings.method, one.receiver.get("formula")
    if method not in ("modal", "asj", "path"):
        return str(METHODS[method].account)
    share = float(method != "path") if pd.isna(share) else share  # not in every recorded year
    if share > 0.95:
        return tr(
            "The effect of the buildings is what is usual behind houses of this density, by a "
            "published formula; the houses in front were not calculated one by one."
        )
    if share < 0.05:
        return tr("The effect of the buildings is calculated from their shapes and heights.")
    return tr(
        "The effect of the buildings comes to {share:.0f} % from a published formula for houses "
        "of this density, and for the rest from their shapes and heights.",
        share=100 * share,
    )


def certainty(one: Explanation) -> list[Any]:
    if np.isnan(one.levels).all():
        return [tr("No traffic is heard here.")]
    period, settings, road = one.deciding, one.scene.settings, one.roads[0]
    fails = one.receiver["result"] != "both_met"
    margin = one.levels[period] - one.limits[period] - 0.5 * settings.round
    values = {"when": _WHEN[period], "margin": max(abs(margin), 0.1)}
    said: list[Any] = [
        tr("This level is calculated, and was not measured at this place."),
        tr("To meet both limits, the level {when} would have to fall by {margin:.1f} dB.", **values)
        if fails
        else tr("A limit would be exceeded if the level {when} rose by {margin:.1f} dB.", **values),
    ]
    loss = -one.steps[period].steps.get("dl_bldg", 0) / 10
    if (scatter := min(SCATTER * loss, MOST_SCATTER)) >= 1:
        said.append(
            tr(
                "Behind buildings, levels vary by about ±{size:.0f} dB between houses.",
                size=scatter,
            )
        )
    if not (_is_measured(one, road)[period] or _line(one, road)[f"corr_{PERIODS[period]}"]):
        said.append(_uncorrected(one, np.nan if one.bias is None else one.bias[period]))
    if pd.notna(chance := one.receiver.get("p_over")):
        said.append(_chance(chance))
    return said


def _uncorrected(one: Explanation, bias: float) -> str:
    if np.isnan(bias):
        return _without_measurement(one)
    return tr(
        "At this area's measuring sites the calculation is {bias} on average, and this road is not "
        "corrected for that.",
        bias=in_words(bias),
    )


def _without_measurement(one: Explanation) -> str:
    found = tr(
        "No measurement checks this road's level. Levels calculated from traffic have been found "
        "about 4 dB too loud by day, and less by night."
    )
    if one.receiver["result"] == "both_met":
        return sentences([found, tr("So the result errs on the safe side.")])
    if exceeds(one.levels - _USUAL_EXCESS, one.limits, one.scene.settings.round).any():
        return sentences([found, tr("Even allowing for that, a limit is exceeded.")])
    return sentences(
        [found, tr("So the limits may well be met in fact; a measurement would tell.")]
    )


def _chance(chance: float) -> str:
    percent = 5 * round(20 * chance)
    shown = tr("about {percent} %", percent=percent)
    if not 0.05 <= chance <= 0.95:
        shown = tr("under 5 %") if chance < 0.05 else tr("over 95 %")
    return tr(
        "Allowing for the errors that are known, the chance that the true level exceeds a limit "
        "is {chance}.",
        chance=shown,
    )
