"""A sound level meter's log to hourly, day and night levels, with coverage and gaps."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...acoustics import lden
from ...acoustics.decibels import to_level
from ...common.messages import Text
from ...common.notes import Notes
from ...common.runner import Runner
from ...inputs.tables.table import Table
from ...inputs.tables.times import DAY, HOUR, SECOND, date_texts, time_texts
from ...reports.calculators.measurements import meter_page
from ..job import described
from ..outcome import Outcome
from .jobs import METER_LOG
from .meter_records import FULL_HOUR, PERCENTILES, cut_at_hours, hourly_sums, read_records
from .rows import LOUDEST, QUIETEST, Remarks, number_or_none, open_table, row_numbers

_SHORT_RECORD, _LONG_RECORD = 5 * SECOND, 60 * SECOND
# First hour, length, and hours from one to the next. A night bears the date on which it begins.
_PERIODS = {"hour": (0, 1, 1), "day": (6, 16, 24), "night": (22, 8, 24), "24h": (0, 24, 24)}
_COLUMNS = ["period", "date", "start", "end", "laeq", *PERCENTILES, "lden", "laeq_time"]
_COLUMNS += ["coverage", "seconds", "hours"]


@described(METER_LOG)
def meter_log(
    table: pd.DataFrame,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    interval: float | None = None,
    stamp: str = "start",
    utc_offset: float = 9.0,
) -> Outcome:
    """`output` has a row for each period, `summary` for each site, and `gaps` for each gap.

    A record lasts `interval` seconds, and its time `stamp` marks its `start` or its `end`.

    >>> log = pd.DataFrame({"time": ["2024-04-01 21:00", "2024-04-01 22:00"], "laeq": [70, 60]})
    >>> meter_log(log).tables["summary"][["meas_d", "meas_n"]].round(1).values.tolist()
    [[70.0, 60.0]]
    """
    runner, rows = runner or Runner(), open_table(table, fields)
    sites = read_records(rows, interval, stamp == "end", utc_offset)
    parts: dict[str, list[pd.DataFrame]] = {"output": [], "summary": [], "gaps": []}
    for number, (name, records) in enumerate(sites):
        runner.report(0.5 + 0.5 * number / len(sites))
        pieces = cut_at_hours(records)
        hours = _hours(pieces)
        samples = _samples(rows, records, pieces)
        periods = pd.concat([_periods(kind, hours, samples) for kind in _PERIODS])
        frames = periods, _summary(records, hours), _gaps(records)
        for found, frame in zip(parts.values(), frames):
            frame.insert(0, "site", np.full(len(frame), name, dtype=object))
            found.append(frame)
    output, summary, gaps = (pd.concat(found, ignore_index=True) for found in parts.values())
    summary["gaps"] = [len(frame) for frame in parts["gaps"]]
    _explain(output, summary, rows.notes)

    single = summary.iloc[0] if len(summary) == 1 else {}
    return Outcome(
        {"output": output, "summary": summary, "gaps": gaps},
        {name: number_or_none(single.get(name)) for name in METER_LOG.numbers},
        rows.notes,
        lambda: meter_page(METER_LOG.title, output, summary, gaps, rows.notes),
    )


def _hours(pieces: pd.DataFrame) -> pd.DataFrame:
    """`hourly_sums`, with the weights of each of Lden's periods."""
    hours = hourly_sums(pieces)
    period = lden.period_of(hours.index % 24)
    for number in range(3):
        for name in ("weight", "weighted"):
            hours[f"{name}{number}"] = hours[name] * (period == number)
    return hours


def _samples(rows: Table, records: pd.DataFrame, pieces: pd.DataFrame) -> pd.DataFrame:
    """By hour: the levels of short records, or else the percentile levels that the log states."""
    pieces, step = pieces[pieces["level"].notna()], records["step"].iloc[0]
    stated = [name for name in PERCENTILES if step > _SHORT_RECORD and rows.has(name)]
    if step <= _LONG_RECORD and not stated:
        if step > _SHORT_RECORD:
            rows.notes.warn(
                Text("percentile levels of records longer than 5 s understate the spread")
            )
        return pieces.set_index("hour")[["level"]]
    rows.notes.add(
        Text("percentile levels are arithmetic means of those in the log")
        if stated
        else Text("records longer than a minute give no percentile levels")
    )
    own, remarks = rows.take(pieces.index.to_numpy()), Remarks(len(pieces), rows.notes)
    levels = {name: row_numbers(own, name, QUIETEST, LOUDEST, "dB", remarks) for name in stated}
    return pd.DataFrame(levels, index=pieces["hour"].to_numpy())


def _grouped(frame: pd.DataFrame, kind: str) -> Any:
    """The rows, indexed by hour, that lie in periods of this kind; by the period's first hour."""
    first, length, repeat = _PERIODS[kind]
    hour = frame.index.to_numpy()
    into = (hour - first) % repeat
    return frame[into < length].groupby((hour - into)[into < length])


def _periods(kind: str, hours: pd.DataFrame, samples: pd.DataFrame) -> pd.DataFrame:
    sums, length = _grouped(hours, kind).sum(), _PERIODS[kind][1]
    start = sums.index.to_numpy() * HOUR
    periods = sums[["seconds", "hours"]].assign(
        period=kind,
        date=date_texts(start // DAY),
        start=time_texts(start),
        end=time_texts(start + length * HOUR),
        laeq=to_level(sums["weighted"] / sums["weight"]),
        laeq_time=to_level(sums["exposure"] / sums["seconds"]),
        lden=_lden(sums) if kind == "24h" else np.nan,
        coverage=sums["seconds"] / (36 * length),
    )
    grouped = _grouped(samples, kind)
    for name, share in PERCENTILES.items():
        if "level" in samples:
            periods[name] = grouped["level"].quantile(share).reindex(periods.index)
        else:
            periods[name] = (
                grouped[name].mean().reindex(periods.index) if name in samples else np.nan
            )
    return periods[_COLUMNS].copy()


def _lden(sums: pd.DataFrame) -> np.ndarray:
    means = [sums[f"weighted{number}"] / sums[f"weight{number}"] for number in range(3)]
    return lden.from_mean_energies(np.column_stack(means))


def _summary(records: pd.DataFrame, hours: pd.DataFrame) -> pd.DataFrame:
    start, end = time_texts([records["start"].min(), records["end"].max()])
    row: dict[str, Any] = {"start": start, "end": end, "interval": records["step"].iloc[0] / SECOND}
    for kind in ("day", "night"):
        first, length, _ = _PERIODS[kind]
        own = hours[(hours.index - first) % 24 < length]
        # A log from noon to noon touches two days, and covers one.
        needed = max(len(own), length)
        row[f"meas_{kind[0]}"] = float(to_level(own["weighted"].sum() / (own["weight"].sum() or 1)))
        row[f"cover_{kind[0]}"] = own["seconds"].sum() / (36 * needed)
        row[f"hours_{kind[0]}"] = len(set(own.index[own["hours"] > 0] % 24))
    row["lden"] = _lden(hours.sum().to_frame().T)[0]
    first_columns = ["meas_d", "meas_n", "lden", "cover_d", "cover_n", "hours_d", "hours_n"]
    return pd.DataFrame([row])[[*first_columns, "start", "end", "interval"]].copy()


def _gaps(records: pd.DataFrame) -> pd.DataFrame:
    heard = records[records["level"].notna()]
    start = np.append(records["start"].min(), heard["end"])
    end = np.append(heard["start"], records["end"].max())
    start, end = start[end > start], end[end > start]
    return pd.DataFrame(
        {"start": time_texts(start), "end": time_texts(end), "seconds": (end - start) / SECOND}
    )


def _explain(output: pd.DataFrame, summary: pd.DataFrame, notes: Notes) -> None:
    reasons = Remarks(len(output), Notes())
    empty, length = output["hours"] == 0, output["period"].map(lambda kind: _PERIODS[kind][1])
    reasons.add(empty, Text("no records"))
    reasons.add(~empty & (output["hours"] < length), Text("some hours have no records"))
    reasons.add(
        ~empty & (length == 1) & (output["seconds"] < FULL_HOUR - 1e-6),
        Text("under ten minutes were measured"),
    )
    reasons.add(
        ~empty & (output["period"] == "24h") & output["lden"].isna(),
        Text("Lden needs records from the day, the evening and the night"),
    )
    output["reason"] = reasons.texts

    notes.warn(Text("gaps in the log"), summary["gaps"].sum())
    reasons = Remarks(len(summary), notes)
    reasons.add(summary["hours_d"] < 16, Text("not all 16 hours of the day were measured"))
    reasons.add(summary["hours_n"] < 8, Text("not all 8 hours of the night were measured"))
    summary["reason"] = reasons.texts
