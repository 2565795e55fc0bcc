"""Sound power of vehicles and of a stream of traffic. Coefficients: `resources/emission`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ..common.tables import resource_table
from .decibels import to_energy

# The name of a file in `resources/emission`, or rows like those of such a file.
Edition = Union[str, Sequence[Mapping[str, Any]]]


class VehiclePower(NamedTuple):
    """L_WA in dB; NaN where the edition has no coefficients for the surface."""

    light: np.ndarray
    heavy: np.ndarray
    speed_clamped: np.ndarray


def vehicle_power(
    speed: ArrayLike,
    *,
    edition: Edition = "asj2018",
    steady: ArrayLike = True,
    porous: ArrayLike = False,
    expressway: ArrayLike = False,
    age: ArrayLike = 0.0,
) -> VehiclePower:
    """L_WA = a + b lg V + c lg(1 + years), with V in km/h clamped to the formula's range.

    >>> round(float(vehicle_power(100).light), 1)
    105.8
    """
    speed, steady, porous, expressway, age = np.broadcast_arrays(
        np.asarray(speed, dtype=float), steady, porous, expressway, age
    )
    light, heavy = np.full(speed.shape, np.nan), np.full(speed.shape, np.nan)
    clamped = np.zeros(speed.shape, dtype=bool)
    # Backwards, so that the first row that fits is the one that stays.
    rows = resource_table(f"emission/{edition}.csv") if isinstance(edition, str) else edition
    for row in reversed(rows):
        fits = porous == (row["pavement"] == "porous")
        if row["flow"] != "any":
            fits = fits & (steady == (row["flow"] == "steady"))
        if row["road"] != "any":
            fits = fits & (expressway == (row["road"] == "expressway"))
        held = np.clip(speed, float(row["v_min"]), float(row["v_max"]))
        speed_term, ageing = float(row["b"]) * np.log10(held), np.log10(1 + age)
        for power, name in ((light, "light"), (heavy, "heavy")):
            level = float(row[f"a_{name}"]) + speed_term + float(row[f"c_{name}"]) * ageing
            np.copyto(power, level, where=fits)
        np.copyto(clamped, np.abs(held - speed) > 0, where=fits)
    return VehiclePower(light, heavy, clamped)


def uphill_correction(gradient: ArrayLike, speed: ArrayLike) -> np.ndarray:
    """0.14 i + 0.05 i² for heavy vehicles, the gradient i (%) capped by speed; 0 downhill."""
    caps = resource_table("emission/gradient.csv")
    steepest = np.interp(
        speed, [float(row["speed"]) for row in caps], [float(row["steepest"]) for row in caps]
    )
    slope = np.clip(gradient, 0, steepest)
    return 0.14 * slope + 0.05 * slope**2


def stream_power(vehicle_level: ArrayLike, volume: ArrayLike, speed: ArrayLike) -> np.ndarray:
    """Energy per metre of `volume` vehicles an hour: L_W' = L_WA + 10 lg(N / (1000 V))."""
    moving = np.asarray(volume) > 0
    per_metre = np.where(moving, volume, 0) / (1000 * np.where(moving, speed, 1))
    return to_energy(vehicle_level) * per_metre
