"""The sound power of each road line, from its traffic."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...acoustics.decibels import to_energy, to_level
from ...acoustics.emission import stream_power, uphill_correction, vehicle_power
from ...common.errors import InputError
from ...common.messages import tr
from ..flags import flag
from ..settings import PERIODS, RECEIVER_HEIGHT

STEADY_ABOVE = 60.0  # km/h


def by_period(roads: pd.DataFrame, name: str) -> np.ndarray:
    """The day and night columns of a road field, side by side."""
    return np.column_stack([roads[f"{name}_{period}"].to_numpy(float) for period in PERIODS])


def is_steady(roads: pd.DataFrame) -> np.ndarray:
    """Whether traffic flows steadily, by day and by night."""
    flow = roads["flow"].to_numpy(object)[:, None]
    expressway = roads["road_class"].to_numpy(object)[:, None] == "expressway"
    usual = expressway | (by_period(roads, "speed") > STEADY_ABOVE)
    return (flow == "steady") | (usual & (flow != "nonsteady"))


def traffic_power(roads: pd.DataFrame, edition: str) -> tuple[np.ndarray, np.ndarray]:
    """Energy per metre by day and night, and flags, for each row of a validated road table."""

    def column(name: str) -> np.ndarray:
        return roads[name].to_numpy()[:, None]

    speed, light, heavy = (by_period(roads, name) for name in ("speed", "light", "heavy"))
    vehicle = vehicle_power(
        speed,
        edition=edition,
        steady=is_steady(roads),
        porous=column("pavement") == "porous",
        expressway=column("road_class") == "expressway",
        age=column("pave_age"),
    )
    measured = ~np.isnan(by_period(roads, "meas"))
    calculated = (light + heavy > 0) & ~measured
    if (unknown := (calculated & np.isnan(vehicle.light)).any(axis=1)).any():
        raise InputError(
            tr(
                "Roads, feature {feature}, field 'pavement': the edition {edition} has no "
                "coefficients for porous pavement. Choose the edition asj2018.",
                feature=roads.index[unknown][0],
                edition=edition,
            )
        )

    # On a two-way line half of the heavy vehicles climb, whichever way it slopes.
    gradient = column("gradient")
    two_way = to_level((1 + to_energy(uphill_correction(np.abs(gradient), speed))) / 2)
    climb = np.where(column("oneway"), uphill_correction(gradient, speed), two_way)
    power = stream_power(vehicle.light, light, speed)
    power += stream_power(vehicle.heavy + climb, heavy, speed)
    power = np.where(measured, np.nan_to_num(power), power)  # a measured line needs no speed
    flags = flag("speed_range", (calculated & vehicle.speed_clamped).any(axis=1))
    screened = (roads["road_h"] > RECEIVER_HEIGHT) | (roads["wall_h"] > 0)
    flags |= flag("measured_behind", measured.any(axis=1) & screened.to_numpy())
    return power, flags | flag("measured", measured.any(axis=1))
