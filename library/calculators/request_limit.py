"""The request limit (要請限度): three days at a measuring point, within seven successive ones."""

from __future__ import annotations

import itertools
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_level
from ...assessment.limits import exceeds, limits, result_names, result_of
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.layers.zones import own_area_types
from ...inputs.tables.table import Table
from ...inputs.tables.times import DAY, date_texts, read_times
from ...reports.calculators.request_limit import Sheet, request_limit_page, verdict
from ..job import described
from ..outcome import Outcome
from .jobs import REQUEST_LIMIT
from .meter_records import FULL_HOUR, cut_at_hours, hourly_sums, read_records
from .rows import open_table

_DAYS, _WEEK = 3, 7 * 24
_DAWN, _DUSK = 6, 22


@described(REQUEST_LIMIT)
def request_limit(
    table: pd.DataFrame,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    area_type: str = "B",
    lanes: int = 2,
    proximal: bool = False,
    dates: str = "",
    round: bool = True,
    interval: float | None = None,
    stamp: str = "start",
    utc_offset: float = 9.0,
    authority: str = "",
    author: str = "",
) -> Outcome:
    """`output` has a row for each site. Its `result` is null without three days within seven.

    >>> time = pd.date_range("2026-11-09 06:00", periods=72, freq="60min")
    >>> found = request_limit(pd.DataFrame({"time": time, "laeq": 72}), proximal=True)
    >>> found.tables["output"][["days", "limit_d", "limit_n", "result"]].values.tolist()
    [[3, 75, 70, 'day_only']]
    """
    runner, rows = runner or Runner(), open_table(table, fields)
    sites, wanted = read_records(rows, interval, stamp == "end", utc_offset), _named_days(dates)
    stated = {
        "area_type": (own_area_types(rows), area_type),
        "lanes": (rows.numbers("lanes", 1, 20, whole=True), lanes),
        "proximal": (rows.booleans("proximal"), proximal),
    }
    sheets, doubts = [], [note for note in rows.notes if note.warning]
    for number, (name, records) in enumerate(sites):
        runner.report(0.5 + 0.5 * number / len(sites))
        place = {key: _of_site(rows, key, *one, records.index) for key, one in stated.items()}
        sheet = _sheet(name, hourly_sums(cut_at_hours(records)), place, wanted, round)
        for text in (sheet.problem, sheet.caution):
            if text:
                rows.notes.warn(Text("{site}: {text}", site=name, text=text) if name else text)
        sheets.append(sheet)
    output = pd.DataFrame([_row(sheet) for sheet in sheets])
    judged = output["result"].dropna()
    return Outcome(
        {"output": output},
        {"exceeded": int((judged != "both_met").sum()), "undecided": len(output) - len(judged)},
        rows.notes,
        lambda: request_limit_page(sheets, doubts, authority, author),
        [f"{one.site}: {verdict(one)}" if one.site else verdict(one) for one in sheets],
    )


def _named_days(dates: Any) -> np.ndarray | None:
    """Days since 1970."""
    named = [one for one in re.split(r"[,;、，\s]+", str(dates or "")) if one]
    if not named:
        return None
    table = Table(
        pd.DataFrame({"date": named}), Text("The option {name}", name="DATES"), {}, Notes()
    )
    return read_times(table).microseconds // DAY


def _of_site(rows: Table, field: str, values: np.ndarray, default: Any, own: Any) -> Any:
    known = own[pd.notna(values[own])]
    if not len(known):
        return default
    differs = np.isin(np.arange(len(rows)), known[values[known] != values[known[0]]])
    problem = tr("another row gives this site another value. Give each site one.")
    rows.refuse(field, differs, problem)
    return type(default)(values[known[0]])


def _sheet(
    site: str | None,
    sums: pd.DataFrame,
    place: dict[str, Any],
    wanted: np.ndarray | None,
    rounded: bool,
) -> Sheet:
    sums = sums[sums["seconds"] > 0]
    hours = pd.DataFrame(
        {"energy": sums["exposure"] / sums["seconds"], "full": sums["seconds"] > FULL_HOUR - 1e-6}
    )
    limit = limits(**{key: np.array([value]) for key, value in place.items()}, standard="request")
    first = _whole_days(hours.index[hours["full"]].to_numpy())
    offered = first if wanted is None else first[np.isin(first // 24, wanted)]
    week = max(_weeks(offered)[::-1], key=len, default=offered)

    def mean(days: Any) -> np.ndarray:
        return _period_levels(hours.loc[np.add.outer(days, np.arange(24)).ravel()])

    def result(days: Any) -> str:
        return result_names(result_of(exceeds(mean(days)[None], limit, rounded)))[0]

    problem = caution = choice = None
    if len(week) >= _DAYS:
        threes = np.array(list(itertools.combinations(week, _DAYS)))
        used = threes[np.abs([mean(days) - mean(week) for days in threes]).sum(1).round(5).argmin()]
        if len(offered) > _DAYS:
            choice = _choice(len(offered), week)
        if len(set(map(result, threes))) > 1:
            caution = Text("Three other days of the same week would give another verdict.")
        elif any(len(days) >= _DAYS and result(days) != result(used) for days in _weeks(offered)):
            caution = Text("Another week of the log would give another verdict.")
    else:
        used, problem = offered, _problem(offered, wanted is not None)
    if wanted is not None and len(used) == _DAYS and not choice:
        choice = Text("The days were chosen by the author of this sheet.")
    shown = week if len(week) >= _DAYS else offered
    return Sheet(
        site=site,
        **place,
        limits=limit[0],
        rounded=rounded,
        hours=hours.assign(laeq=to_level(hours["energy"])),
        days={int(day): mean([day]) for day in shown},
        used=[int(day) for day in used],
        levels=mean(used) if len(used) else _period_levels(hours),
        result=None if problem else result(used),
        problem=problem,
        caution=caution,
        choice=choice,
    )


def _whole_days(hours: np.ndarray) -> np.ndarray:
    """The first hour of each 24 successive ones, among these rising hours since 1970.

    Days begin at 6 h, or else at midnight, wherever that loses none.
    """
    first = []
    for run in np.split(hours, np.flatnonzero(np.diff(hours) > 1) + 1) if len(hours) else ():
        count, spare = divmod(len(run), 24)
        skipped = next(n for n in ((_DAWN - run[0]) % 24, -run[0] % 24, 0) if n <= spare)
        first += list(run[0] + skipped + 24 * np.arange(count))
    return np.array(first, dtype=np.int64)


def _weeks(first: np.ndarray) -> list[np.ndarray]:
    """For each day, the days that lie within seven from its beginning."""
    return [first[(first >= day) & (first + 24 <= day + _WEEK)] for day in first]


def _period_levels(hours: pd.DataFrame) -> np.ndarray:
    """Day and night: the energy mean of the hourly levels; NaN without any."""
    by_day = (hours.index % 24 >= _DAWN) & (hours.index % 24 < _DUSK)
    means = [hours["energy"][own].mean() for own in (by_day, ~by_day)]
    return to_level(np.array(means)).round(6)  # so that three days of 70.5 dB round to 71


def _choice(whole_days: int, week: np.ndarray) -> Text:
    first, last = date_texts(week[[0, -1]] // 24)
    return Text(
        "{count} whole days were measured. Of the {week} from {first} to {last}, the three were "
        "taken whose mean is nearest to the mean of them all.",
        count=whole_days,
        week=len(week),
        first=first,
        last=last,
    )


def _problem(days: np.ndarray, named: bool) -> Text:
    if len(days) >= _DAYS:
        return Text(
            "The days are too far apart: no three of the {count} whole days lie within seven "
            "successive days.",
            count=len(days),
        )
    if named:
        return Text(
            "Three whole days are needed. Whole days that begin on the dates chosen: {count}.",
            count=len(days),
        )
    return Text("Three whole days are needed. Whole days measured: {count}.", count=len(days))


def _row(sheet: Sheet) -> dict[str, Any]:
    return {
        "site": sheet.site,
        "days": len(sheet.used),
        **dict(zip(("laeq_d", "laeq_n"), sheet.levels)),
        **dict(zip(("limit_d", "limit_n"), sheet.limits)),
        "result": sheet.result,
        "dates": ", ".join(date_texts(np.array(sheet.used) // 24)) or None,
        "area_type": sheet.area_type,
        "lanes": sheet.lanes,
        "proximal": sheet.proximal,
        "reason": sheet.problem and str(sheet.problem),
        "caution": sheet.caution and str(sheet.caution),
    }
