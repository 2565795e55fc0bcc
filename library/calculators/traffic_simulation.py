"""The dynamic traffic model as a calculator."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.dynamic.platoons import (
    Recurrence,
    heavy_group_sizes,
    mean_recurrence,
    recurrences,
)
from ...acoustics.dynamic.stream import LANE_CAPACITY, Stream, traffic_stream
from ...acoustics.dynamic.studied_range import outside_study
from ...acoustics.dynamic.traffic_simulation import (
    CELLS,
    Simulation,
    cumulant_laeq,
    simulate,
    step_seconds,
)
from ...assessment.levels.peak_notes import MEANINGS
from ...common.errors import InputError
from ...common.messages import Text, tr
from ...common.notes import Notes
from ...common.runner import Runner
from ...reports.calculators.traffic_simulation import simulation_report
from ..job import described
from ..outcome import Outcome
from .rows import number_or_none
from .traffic_jobs import SIMULATE_TRAFFIC
from .traffic_rows import CLAMPED

_MOST_STEPS = 6_000_000  # about half a gigabyte
_SETTLED = 1.0  # dB
_FEW_VEHICLES = 100
_TELLING_EMPTY = 0.025  # of the time; less does not reach LA97.5


@described(SIMULATE_TRAFFIC)
def simulate_traffic(
    *,
    runner: Runner | None = None,
    volume: float = 400.0,
    heavy_percent: float = 20.0,
    speed: float = 100.0,
    distance: float = 50.0,
    duration: float = 3600.0,
    seed: int = 0,
    lanes: int = 1,
    edition: str = "asj1993",
    flow: str = "steady",
    lane_spacing: float = 3.5,
    residual: float | None = None,
    cells: int = CELLS,
    exact_counts: bool = True,
) -> Outcome:
    """The level over time beside a straight road, and its statistics, by Maruyama's dynamic model.

    >>> round(simulate_traffic(volume=419, heavy_percent=20.5, speed=96.5).numbers["laeq"])
    63
    """
    options = dict(locals())
    _check_model(volume, lanes, cells, duration, step_seconds(distance, speed))
    runner = runner or Runner()
    stream = traffic_stream(
        volume, heavy_percent, speed, lanes=lanes, edition=edition, steady=flow == "steady"
    )
    run = simulate(
        stream,
        distance,
        duration,
        int(seed),
        lane_spacing=lane_spacing,
        cells=int(cells),
        exact_counts=exact_counts,
        background=0.0 if residual is None else float(to_energy(residual)),
        on_progress=runner.stage(0, 0.8).report,
    )
    series = pd.DataFrame({"time": run.time, "level": run.levels, "laeq_sofar": run.running_laeq})
    found = recurrences(run.lanes[0], heavy_percent / 100, run.step)
    numbers = _numbers(run, series, found, duration)
    cases = pd.DataFrame(found).round(1)
    notes = _notes(stream, distance, cells, run)
    runner.report(1)

    def report() -> str:
        conditions = [
            (option.label, (option.choices or {}).get(value, value))
            for option in SIMULATE_TRAFFIC.options
            if (value := options[option.name]) is not None
        ]
        results = [(label, numbers[name]) for name, label in SIMULATE_TRAFFIC.numbers.items()]
        return simulation_report(conditions, results, series, cases, notes)

    return Outcome({"output": series.round(3), "cases": cases}, numbers, notes, report)


def _check_model(volume: float, lanes: int, cells: int, duration: float, step: float) -> None:
    if lanes % 1:
        raise InputError(tr("LANES is {lanes}. Give a whole number.", lanes=lanes))
    if volume / lanes >= LANE_CAPACITY:
        raise InputError(
            tr(
                "VOLUME gives {volume:,.0f} vehicles an hour in a lane, but vehicles that keep "
                "3.6 s apart number fewer than 1,000. Raise LANES, or lower VOLUME.",
                volume=volume / lanes,
            )
        )
    if cells % 2 != 1:
        raise InputError(tr("CELLS is {cells}. Give an odd number, such as 25.", cells=cells))
    if duration / step > _MOST_STEPS:
        raise InputError(
            tr(
                "DURATION is too long for steps of {step:.3g} s. Give {most:.0f} s or less, "
                "or a greater DISTANCE.",
                step=step,
                most=math.floor(_MOST_STEPS * step),
            )
        )


def _numbers(
    run: Simulation, series: pd.DataFrame, found: list[Recurrence], duration: float
) -> dict[str, float | None]:
    levels, running = series["level"].to_numpy(), series["laeq_sofar"].to_numpy()
    percents = (2.5, 5, 10, 50, 90, 95, 97.5)
    exceeded = dict(zip(percents, np.percentile(levels, 100 - np.array(percents))))
    unsettled = np.flatnonzero(np.abs(running - running[-1]) > _SETTLED)
    interval, recurrence = mean_recurrence(found)
    numbers = {
        "laeq": to_level(run.energy.mean()),
        "lamax": levels.max(),
        **{f"la{percent}": exceeded[percent] for percent in percents[1:-1]},
        "r90": exceeded[5] - exceeded[95],
        "r95": exceeded[2.5] - exceeded[97.5],
        "laeq_cumulant": cumulant_laeq(levels),
        "peaks": sum(len(heavy_group_sizes(lane)) for lane in run.lanes) * 3600 / duration,
        "peak_interval": interval,
        "recurrence": recurrence,
        "settling_time": run.step * (unsettled.max(initial=-1) + 2),
    }
    return {name: number_or_none(value) for name, value in numbers.items()}


def _notes(stream: Stream, distance: float, cells: int, run: Simulation) -> Notes:
    notes = Notes()
    notes.add(
        Text(
            "The road is {length:,.0f} m long; an endless one adds up to {loss:.2f} dB to LAeq",
            length=cells * distance / 2,
            loss=-10 * math.log10(math.atan(cells / 4) / (math.pi / 2)),
        )
    )
    if stream.speed_clamped:
        notes.warn(CLAMPED)
    where = outside_study(stream.volume, stream.heavy_share, stream.speed, stream.lanes, distance)
    for name, found in where.items():
        if found:
            notes.warn(Text("Note '{name}': {meaning}", name=name, meaning=MEANINGS[name]))
    if (empty := run.empty.mean()) > _TELLING_EMPTY:
        notes.warn(
            Text(
                "The cells held no vehicle for {percent:.0f} % of the time, when only the nearest "
                "one beyond them was heard. The low levels are too low for a long open road: "
                "raise CELLS, or give RESIDUAL",
                percent=100 * empty,
            )
        )
    if (passed := sum(len(lane.time) for lane in run.lanes)) < _FEW_VEHICLES:
        notes.warn(
            Text(
                "Fewer than 100 vehicles passed ({count}), so the results depend much on the seed",
                count=passed,
            )
        )
    return notes
