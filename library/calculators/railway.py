"""Railway peak levels to exposure and Leq,24h, and the time history of one train."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ...acoustics import railway as model
from ...acoustics.decibels import to_energy, to_level
from ...common.messages import Text
from ...common.runner import Runner
from ...inputs.tables.table import Table
from ...inputs.tables.values import folded
from ...reports.calculators.measurements import pass_by_page
from ..job import described
from ..outcome import Outcome
from .jobs import RAIL_LEQ, TRAIN_PASS_BY
from .rows import LOUDEST, QUIETEST, Remarks, beside, open_table, require, row_numbers
from .train_peaks import numbered_columns, samples

_USUAL_SAMPLE = 20
_MOST_UNNAMED_TRACKS = 4
_NEEDED = {
    "dist": (1, 2000, "m"),
    "speed": (1, 600, "km/h"),
    "cars": (1, 100, "両"),
}


@described(RAIL_LEQ)
def rail_leq(
    table: pd.DataFrame,
    *,
    fields: Mapping[str, str] | None = None,
    runner: Runner | None = None,
    all_peaks: bool = False,
) -> Outcome:
    """Adds LAE by both of Imaizumi and others' routes, and Leq,24h.

    With `all_peaks`, raw peaks give the mean of all trains directly, in place of the paper's
    step down from the louder half.

    >>> line = {"lmp": [79], "dist": [25], "speed": [63], "cars": [6], "trains": [400]}
    >>> rail_leq(pd.DataFrame(line)).tables["output"]["leq24"].round(1).tolist()
    [61.0]
    """
    rows = open_table(table, fields)
    rows.fall_back("track", "線路", "路線", "車種", "列車種別")
    raw = rows.has("peak") or rows.has("peaks") or bool(numbered_columns(rows))
    require(rows, *(() if raw else ("lmp",)), *_NEEDED)
    reasons, cautions = Remarks(len(rows), rows.notes), Remarks(len(rows), rows.notes)
    line = _line(rows, raw, reasons)
    distance, length, speed = (line[name].to_numpy() for name in ("dist", "length", "speed"))

    peak = model.mean_peak(line["lmp"].to_numpy(), distance)
    if all_peaks:
        peak = np.where(line["count"] > 0, line["mean"], peak)
    by_time = model.exposure_by_extra_time(peak, distance, length, speed)
    by_ratio = model.exposure_by_ratio(peak, distance, length, speed)
    daily = model.daily_level(by_ratio, line["trains"].to_numpy())
    added = {
        "lae_dt": by_time,
        "lae_ratio": by_ratio,
        "leq24": daily,
        "leq24_dt": model.daily_level(by_time, line["trains"].to_numpy()),
        "pass_time": model.passing_time(length, speed),
        "duration": model.duration(distance, length, speed),
    }
    if raw:
        added |= {
            "lmp_used": line["lmp"].to_numpy(),
            "n_peaks": line["count"].astype("Int64").array,
        }
    if rows.has("to_dist"):
        target = line["to_dist"].to_numpy()
        power = line["lmp"].to_numpy() - model.peak_level(0, distance, length)
        added["lmp_to"] = model.peak_level(power, target, length)
        added["leq24_to"] = daily + to_level(distance / target)
    _check(line, cautions)
    if rows.has("site"):
        added["leq24_sum"] = _site_totals(line, daily, cautions)
    added |= {"reason": reasons.texts, "caution": cautions.texts}
    return Outcome({"output": beside(table, added)}, notes=rows.notes)


def _line(rows: Table, raw: bool, reasons: Remarks) -> pd.DataFrame:
    """The inputs; all numbers are NaN in a row that has a reason."""
    line = pd.DataFrame({n: row_numbers(rows, n, *span, reasons) for n, span in _NEEDED.items()})
    car = row_numbers(rows, "car_len", 2, 50, "m", reasons)
    line["length"] = line["cars"] * rows.filled("car_len", car, 20.0, "20 m", reasons.none)
    line["trains"] = row_numbers(rows, "trains", 0, 10_000, "本", reasons)
    line["to_dist"] = row_numbers(rows, "to_dist", *_NEEDED["dist"], reasons)
    line["lmp"] = row_numbers(rows, "lmp", QUIETEST, LOUDEST, "dB", reasons)
    places = pd.DataFrame(
        {n: pd.factorize(rows.converted(n, folded))[0] for n in ("site", "track")}
    )

    line[["count", "mean"]], places["number"] = np.nan, np.arange(len(rows))
    if raw:
        found = samples(rows, places[["site", "track"]].assign(dist=line["dist"]), reasons)
        wanted = line["lmp"].isna() & found["count"].notna()
        rows.notes.add(
            Text("'lmp' was used where a row has raw peaks too"),
            (~wanted & found["count"].notna()).sum(),
        )
        line["lmp"] = line["lmp"].fillna(found["upper"])
        line[["count", "mean"]] = found[["count", "mean"]].where(wanted)
        places["number"] = found["number"].where(wanted, places["number"] + len(rows))
        # The paper works with the mean speed and length of the sample.
        by_sample = line[wanted].groupby(places["number"])
        reasons.add(
            by_sample["trains"].transform("nunique").reindex(line.index) > 1,
            Text("the rows of one sample give different numbers of trains a day"),
        )
        line.update(by_sample[["speed", "cars", "length", "trains"]].transform("mean"))
    reasons.add(reasons.none & line["lmp"].isna(), Text("there is no peak level"))
    for name in _NEEDED:
        reasons.add(reasons.none & line[name].isna(), Text("'{field}' is empty", field=name))
    # A train that was missed leaves its sample, and so its site, complete.
    sampled = pd.Series(reasons.none & (places["number"].duplicated(keep=False)).to_numpy())
    same_place = [places["site"], places["track"], line["dist"].fillna(0)]
    places["missed"] = ~reasons.none & sampled.groupby(same_place).transform("any")
    line[~reasons.none] = np.nan
    return line.join(places)


def _check(line: pd.DataFrame, cautions: Remarks) -> None:
    nearest, *_, farthest = model.MEASURED_DISTANCES
    cautions.add(
        (line["dist"] < nearest) | (line["dist"] > farthest),
        Text("the paper's corrections were measured only from 12.5 to 50 m"),
    )
    cautions.add(line["count"] < _USUAL_SAMPLE, Text("fewer than 20 peaks"))
    cautions.add(
        line["lmp"].notna() & ~(line["trains"] > 0), Text("no trains a day, so no Leq,24h")
    )


def _site_totals(line: pd.DataFrame, daily: np.ndarray, cautions: Remarks) -> np.ndarray:
    """Each sample counts once. A site with an unknown part has no total."""
    once = ~line["number"].duplicated()
    energy = pd.Series(np.where(once, to_energy(daily), 0))
    total = energy.groupby(line["site"]).transform("sum")
    named = line["site"] >= 0
    cautions.add(~named & named.any(), Text("no 'site', so the row is not added to any other"))
    unknown = line["trains"].isna() & ~line["missed"]
    unknown = unknown.groupby(line["site"]).transform("any") & named
    cautions.add(unknown, Text("the site has no total, as one of its rows has no Leq,24h"))

    # One line measured at 12.5, 25 and 50 m is not three tracks.
    service = [line[name] for name in ("site", "track", "speed", "length", "trains")]
    distances = line["dist"].groupby(service)
    spread = distances.transform("max") >= 2 * distances.transform("min")
    repeated = spread.groupby(line["site"]).transform("any") & named & ~unknown
    cautions.add(
        repeated,
        Text(
            "the site has no total, as the same trains appear at several distances; "
            "give each point its own 'site', or each track its 'track'"
        ),
    )
    # Nor are twenty single trains twenty tracks.
    alike = once.groupby([line[name] for name in ("site", "track", "dist")]).transform("sum")
    crowded = (alike > _MOST_UNNAMED_TRACKS).groupby(line["site"]).transform("any") & named
    cautions.add(
        crowded,
        Text(
            "the site has no total, as its rows look like single trains; "
            "give their levels in 'peak', or each track its 'track'"
        ),
    )
    total = np.where(named, total, to_energy(daily))
    return np.where(unknown | repeated | crowded, np.nan, to_level(total))


@described(TRAIN_PASS_BY)
def train_pass_by(
    *,
    runner: Runner | None = None,
    peak: float = 80.0,
    distance: float = 25.0,
    speed: float = 70.0,
    cars: int = 8,
    car_length: float = 20.0,
) -> Outcome:
    """The time history of one train whose level reaches `peak` at this distance."""
    length = cars * car_length
    power = peak - model.peak_level(0, distance, length)
    seconds = float(model.duration(distance, length, speed))
    time = np.linspace(-seconds, seconds, 401)
    history = pd.DataFrame(
        {"time": time, "level": model.level_at(time, power, distance, length, speed)}
    )
    numbers: dict[str, float | None] = {
        "power": float(power),
        "pass_time": float(model.passing_time(length, speed)),
        "duration": seconds,
        "mean": float(model.mean_level(power, distance, length)),
        "lae": float(model.exposure_level(power, distance, length, speed)),
        "lae_total": float(model.total_exposure_level(power, distance, length, speed)),
    }
    given = {"peak": peak, "distance": distance, "speed": speed}
    given |= {"cars": cars, "car_length": car_length}
    rows: list[tuple] = [(option.label, given[option.name]) for option in TRAIN_PASS_BY.options]
    rows += [(label, numbers[name]) for name, label in TRAIN_PASS_BY.numbers.items()]
    return Outcome(
        {"output": history},
        numbers,
        report=lambda: pass_by_page(TRAIN_PASS_BY.title, rows, history),
    )
