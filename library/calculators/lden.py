"""Single noise events to daily Lden, its mean over the days, and the verdict."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...acoustics import lden as model
from ...acoustics.decibels import round_half_up, to_energy, to_level
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.tables.table import Table
from ...inputs.tables.times import DAY, HOUR, Times, date_texts, read_times
from ..job import described
from ..outcome import Outcome
from .jobs import LDEN
from .rows import Remarks, groups, logged_levels, number_or_none, open_table, require

_PERIODS = ("day", "eve", "night")
_USUAL_DAYS = 7
_AREA_TYPES = {
    spelling.format(number): area_type
    for area_type, numbers in (("I", ("i", "1")), ("II", ("ii", "2")))
    for number in numbers
    for spelling in ("{}", "{}類型", "類型{}")
}


@described(LDEN)
def lden_from_events(
    table: pd.DataFrame,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    area_type: str = "I",
    quiet_days: bool = False,
    round: bool = True,
    utc_offset: float = 9.0,
) -> Outcome:
    """`output` has a row for each site and day, and `summary` one for each site.

    With `quiet_days`, a day without events between a site's first and last counts as measured.

    >>> events = pd.DataFrame({"time": ["2024-04-01 22:00"], "lae": [90]})
    >>> lden_from_events(events).tables["output"]["lden"].round(1).tolist()
    [50.6]
    """
    if area_type not in model.AIRCRAFT_LIMITS:
        raise InputError(tr("The area type for aircraft noise is I or II."))
    rows = open_table(table, fields)
    events, names = _events(rows, utc_offset)
    (runner or Runner()).report(0.7)
    days = _days(events, quiet_days, rows.notes)
    reasons = Remarks(len(days), rows.notes)
    reasons.add(days["skipped"] > 0, Text("the day has events without a usable level, left out"))
    reasons.add(days["events"] + days["skipped"] == 0, Text("no events on this day"))

    energies = days[[f"e_{period}" for period in _PERIODS]].to_numpy()
    days["lden"] = model.from_exposures(energies)
    days["laeq24"] = to_level(energies.sum(axis=1) / 86400)
    output = days[["events", "lden", "laeq24", *(f"n_{p}" for p in _PERIODS), "skipped"]].copy()
    output.insert(0, "date", date_texts(days["day"]))
    output.insert(0, "site", names[days["site"]])
    output["reason"] = reasons.texts

    summary = _summary(days, rows.notes)
    summary.insert(0, "site", names)
    summary["area_type"] = _area_types(rows, events, area_type)
    summary["limit"] = summary["area_type"].map(model.AIRCRAFT_LIMITS)
    judged = round_half_up(summary["lden"]) if round else summary["lden"]
    verdict = np.where(judged > summary["limit"], "exceeded", "met").astype(object)
    summary["result"] = np.where(summary["days"] > 0, verdict, None)
    numbers = {
        "lden": number_or_none(summary["lden"].max()),
        "exceeded": int((summary["result"] == "exceeded").sum()),
    }
    return Outcome({"output": output, "summary": summary}, numbers, rows.notes)


def _events(rows: Table, utc_offset: float) -> tuple[pd.DataFrame, np.ndarray]:
    """Indexed by row. A date with neither time nor level marks a measured day without events."""
    times = read_times(rows, utc_offset)
    require(rows, "lae")
    levels = logged_levels(rows, "lae")
    rows.refuse(
        times.field,
        np.isfinite(levels) & (~times.has_clock | _only_dates(times)),
        tr("an event needs its date and time of day. Write it like 2024-04-01 19:30:00."),
    )
    rows.notes.add(Text("rows with neither time nor level were passed over"), (~times.given).sum())
    sites, names = groups(rows, "site", times.given)
    events = pd.DataFrame({"site": sites, "time": times.microseconds, "lae": levels})
    events["usable"] = np.isfinite(levels)
    events["skipped"] = np.isinf(levels) | (times.has_clock & np.isnan(levels))
    rows.notes.warn(
        Text("events that repeat another's site, time and level were counted too"),
        (events.duplicated() & events["usable"]).sum(),
    )
    return events[times.given], names


def _only_dates(times: Times) -> bool:
    """Dates stored as midnights would make every event a night one."""
    return bool(times.given.sum() > 1 and not (times.microseconds % DAY).any())


def _days(events: pd.DataFrame, quiet_days: bool, notes: Notes) -> pd.DataFrame:
    period = model.period_of(events["time"] % DAY // HOUR)
    energy = to_energy(events["lae"].where(events["usable"]))
    parts = events[["site", "skipped"]].assign(day=events["time"] // DAY, events=events["usable"])
    for number, name in enumerate(_PERIODS):
        parts[f"n_{name}"] = events["usable"] & (period == number)
        parts[f"e_{name}"] = energy * (period == number)
    days = parts.groupby(["site", "day"]).sum()

    spans = parts.groupby("site")["day"].agg(["min", "max"])
    absent = int((spans["max"] - spans["min"] + 1).sum()) - len(days)
    if quiet_days:
        every = [
            (s, day) for s, first, last in spans.itertuples() for day in range(first, last + 1)
        ]
        days = days.reindex(pd.MultiIndex.from_tuples(every, names=["site", "day"]), fill_value=0)
    else:
        notes.warn(
            Text(
                "days without events were taken as not measured, and are not in the mean; "
                "QUIET_DAYS counts them"
            ),
            absent,
        )
    return days.reset_index()


def _summary(days: pd.DataFrame, notes: Notes) -> pd.DataFrame:
    """A silent day counts in the mean; one whose only events have no level does not."""
    sites = days.assign(
        known=(days["events"] > 0) | (days["skipped"] == 0),
        lden=to_energy(days["lden"]),
        laeq24=to_energy(days["laeq24"]),
    ).groupby("site")
    count = sites["known"].sum().to_numpy()
    notes.warn(Text("sites with fewer than the standard's seven days"), (count < _USUAL_DAYS).sum())
    return pd.DataFrame(
        {
            "first": date_texts(sites["day"].min()),
            "last": date_texts(sites["day"].max()),
            "days": count,
            **{name: sites[name].sum().to_numpy() for name in ("events", "skipped")},
            **{n: to_level(sites[n].sum() / np.maximum(count, 1)) for n in ("lden", "laeq24")},
        }
    )


def _area_types(rows: Table, events: pd.DataFrame, default: str) -> np.ndarray:
    types = pd.Series(rows.choices("area_type", _AREA_TYPES, "I, II"))[events.index]
    first = types.groupby(events["site"]).first()
    differs = types.notna() & (types != events["site"].map(first))
    rows.refuse(
        "area_type",
        differs.reindex(range(len(rows)), fill_value=False).to_numpy(bool),
        tr("an earlier row gives this site another type. Give each site one."),
    )
    return rows.filled("area_type", first.to_numpy(object), default, default)
