"""The rows of a meter's log as spans of time, each with a level."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...inputs.tables.table import Table
from ...inputs.tables.times import HOUR, SECOND, read_times
from .rows import groups, logged_levels, require

PERCENTILES = {"l5": 0.95, "l10": 0.9, "l50": 0.5, "l90": 0.1, "l95": 0.05}
FULL_HOUR = 600  # s; ten measured minutes stand for their hour
_JITTER = 1.25  # a record this late still follows on from the last


def read_records(
    rows: Table, interval: float | None, ends: bool, utc_offset: float
) -> list[tuple[str | None, pd.DataFrame]]:
    """Each site's name and its records in order: `start`, `end`, `step` and `level`.

    Times are microseconds. The level is NaN where the log has none.
    """
    if interval is not None and not 0.001 <= interval <= 3600:
        raise InputError(tr("Give an INTERVAL from 0.001 to 3600 seconds."))
    times = read_times(rows, utc_offset, span_end=ends)
    rows.fall_back("laeq", "騒音レベル", "lp", "la")
    require(rows, "laeq")
    levels = logged_levels(rows, "laeq")
    untimed = ~times.given if times.has_clock.any() else np.ones(len(rows), dtype=bool)
    rows.refuse(
        times.field,
        untimed & np.isfinite(levels),
        tr("a record needs its date and time of day. Write it like 2024-04-01 19:30:00."),
    )
    notes = rows.notes
    notes.add(Text("rows with neither time nor level were passed over"), (~times.given).sum())
    notes.add(
        Text("dates without a time were taken as 0:00"), (times.given & ~times.has_clock).sum()
    )
    notes.warn(
        Text("records without a usable level were taken as gaps"),
        (times.given & ~np.isfinite(levels)).sum(),
    )
    if times.runs_to_24 and not ends:
        notes.warn(
            Text("the times run to 24:00, so they may mark the ends of records; see STAMP").plainly(
                "the times were taken as the beginnings of records, but may mark their ends"
            )
        )
    sites, names = groups(rows, "site", times.given)
    log = pd.DataFrame({"time": times.microseconds, "level": levels}).replace(np.inf, np.nan)
    return [
        (names[site], _spans(rows, times.field, records, interval, ends))
        for site, records in log[times.given].groupby(sites[times.given])
    ]


def cut_at_hours(records: pd.DataFrame) -> pd.DataFrame:
    """The records, cut where they cross into the next hour; hours count from 1970."""
    hour = records["start"] // HOUR
    cut = np.minimum(records["end"], (hour + 1) * HOUR)
    first = records[["level"]].assign(hour=hour, seconds=(cut - records["start"]) / SECOND)
    rest = records[["level"]].assign(hour=hour + 1, seconds=(records["end"] - cut) / SECOND)
    return pd.concat([first, rest[rest["seconds"] > 0]])


def hourly_sums(pieces: pd.DataFrame) -> pd.DataFrame:
    """Sums for each hour from the first to the last, on the dates that the log has."""
    seconds = pieces["seconds"].where(pieces["level"].notna(), 0)
    sums = pd.DataFrame({"seconds": seconds, "exposure": seconds * to_energy(pieces["level"])})
    hours = sums.groupby(pieces["hour"].to_numpy()).sum()
    every = (np.unique(hours.index // 24)[:, None] * 24 + np.arange(24)).ravel()
    hours = hours.reindex(every[(every >= hours.index[0]) & (every <= hours.index[-1])]).fillna(0)
    hours["weight"] = np.minimum(hours["seconds"] / FULL_HOUR, 1)
    hours["weighted"] = hours["weight"] * hours["exposure"] / hours["seconds"].clip(lower=1e-9)
    hours["hours"] = (hours["seconds"] > 0).astype(int)
    return hours


def _spans(
    rows: Table, field: str, log: pd.DataFrame, interval: float | None, ends: bool
) -> pd.DataFrame:
    moves = np.diff(log["time"])
    rows.notes.warn(
        Text("the time goes back in the log, which was sorted; check the dates after midnight"),
        min((moves < 0).sum(), (moves > 0).sum()),
    )
    step = None if interval is None else round(interval * SECOND)
    log = _one_per_stamp(rows, field, log.sort_values("time", kind="stable"), step)
    time = log["time"].to_numpy()
    spacing = np.diff(time)
    step = step or _usual_step(rows, spacing)

    room = np.insert(spacing, 0, step) if ends else np.append(spacing, step)
    length = np.minimum(np.where(room <= _JITTER * step, room, step), HOUR)
    rows.notes.warn(
        Text("records that overlap the next were cut short; check the interval"),
        (room * _JITTER < step).sum(),
    )
    start = time - length if ends else time
    return log[["level"]].assign(start=start, end=start + length, step=step)


def _usual_step(rows: Table, spacing: np.ndarray) -> int:
    step = int(np.sort(spacing)[(len(spacing) - 1) // 2]) if len(spacing) else 0
    if not 0 < step <= HOUR:
        raise InputError(
            tr(
                "{layer}: the records are too few, or over an hour apart, so their length is not "
                "known. Give it in seconds with INTERVAL.",
                layer=rows.layer,
            )
        )
    rows.notes.add(
        Text(
            "each record was taken to last {seconds:g} s, the usual step of the time stamps",
            seconds=step / SECOND,
        )
    )
    return step


def _one_per_stamp(rows: Table, field: str, log: pd.DataFrame, step: int | None) -> pd.DataFrame:
    if not log["time"].duplicated().any():
        return log
    # Stamps coarser than the records, as when a spreadsheet has dropped the seconds.
    if step is not None:
        spread = log["time"] + log.groupby("time").cumcount() * step
        if log["time"].duplicated().mean() > 1 / 3 and (np.diff(spread) >= step).all():
            rows.notes.warn(Text("records that share a time stamp were laid end to end"))
            return log.assign(time=spread)
    copies = log.duplicated()
    rows.notes.warn(Text("repeated records were counted once"), copies.sum())
    log = log[~copies]
    rows.refuse(
        field,
        np.isin(np.arange(len(rows)), log.index[log["time"].duplicated()]),
        tr(
            "another record has this time and another level. Name the sites in a field 'site', "
            "or, if the stamps have lost their seconds, give the INTERVAL."
        ),
    )
    return log
