"""A stream of light and heavy vehicles at one speed, as Maruyama's thesis describes traffic."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..decibels import to_energy
from ..emission import vehicle_power

# Drivers keep V metres apart at V km/h (section 2.1.1), which takes 3.6 s at any speed.
LEAST_HEADWAY = 3.6
LANE_CAPACITY = 3600 / LEAST_HEADWAY
_ROUNDED_HEAVY_RATIO = 5.0


@dataclass(frozen=True)
class Stream:
    """Arrays of one shape. Powers are energies, 10^(L_WA / 10)."""

    volume: np.ndarray  # vehicles an hour, all lanes together
    heavy_share: np.ndarray  # 0 to 1
    speed: np.ndarray  # km/h
    lanes: np.ndarray
    light_power: np.ndarray
    heavy_power: np.ndarray
    heavy_ratio: np.ndarray  # how many light vehicles a heavy one counts for in chapter 4
    speed_clamped: np.ndarray

    @property
    def spacing(self) -> np.ndarray:
        """Mean distance between vehicles in m, were all lanes one."""
        return 1000 * self.speed / self.volume

    @property
    def lane_volume(self) -> np.ndarray:
        return self.volume / self.lanes

    @property
    def mean_power(self) -> np.ndarray:
        """Equation 2.7."""
        return self.light_power + self.heavy_share * (self.heavy_power - self.light_power)

    @property
    def loudest_power(self) -> np.ndarray:
        return np.where(self.heavy_share > 0, self.heavy_power, self.light_power)

    @property
    def quietest_power(self) -> np.ndarray:
        return np.where(self.heavy_share < 1, self.light_power, self.heavy_power)


def traffic_stream(
    volume: ArrayLike,
    heavy_percent: ArrayLike,
    speed: ArrayLike,
    *,
    lanes: ArrayLike = 1,
    edition: str = "asj1993",
    steady: ArrayLike = True,
) -> Stream:
    """Traffic on dense asphalt, from vehicles an hour, per cent heavy and km/h.

    >>> round(float(traffic_stream(400, 20, 100).spacing))
    250
    """
    volume, heavy_percent, speed, lanes = np.broadcast_arrays(
        *(np.asarray(values, dtype=float) for values in (volume, heavy_percent, speed, lanes))
    )
    power = vehicle_power(speed, edition=edition, steady=steady)
    ratio = 10 ** ((power.heavy - power.light) / 10)
    if edition == "asj1993":  # The thesis rounds this edition's 4.37 (equation A.2).
        ratio = np.full_like(ratio, _ROUNDED_HEAVY_RATIO)
    light, heavy = to_energy(power.light), to_energy(power.heavy)
    return Stream(
        volume, heavy_percent / 100, speed, lanes, light, heavy, ratio, power.speed_clamped
    )


def point_intensity(power: ArrayLike, distance: ArrayLike, along: ArrayLike = 0.0) -> np.ndarray:
    """From one vehicle on hard ground, `along` metres past its nearest point."""
    return power / (2 * np.pi * (np.square(distance) + np.square(along)))


def mean_intensity(stream: Stream, distance: ArrayLike) -> np.ndarray:
    """The energy of LAeq beside an endless road (equation 4.7)."""
    return stream.mean_power / (2 * np.asarray(distance) * stream.spacing)
