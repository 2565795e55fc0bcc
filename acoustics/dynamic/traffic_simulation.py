"""The dynamic model of road traffic noise: Maruyama's thesis, chapter 2.

Vehicles hop along cells half a distance long, one cell a step. All have one speed, so the level
is the sum of one pattern, shifted to each vehicle's passage and scaled by its power.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..decibels import to_level
from .stream import LEAST_HEADWAY, Stream, point_intensity

SOUND_SPEED = 342.0  # m/s
CELLS = 25
_HOUR = 3600.0


class Passages(NamedTuple):
    """The vehicles of one lane, in order."""

    time: np.ndarray  # s, abreast of the receiver
    heavy: np.ndarray

    def until(self, end: float) -> Passages:
        inside = (self.time >= 0) & (self.time < end)
        return Passages(self.time[inside], self.heavy[inside])


@dataclass(frozen=True)
class Simulation:
    step: float  # s
    energy: np.ndarray  # the mean of each step
    empty: np.ndarray  # steps with no vehicle in any cell
    lanes: list[Passages]  # nearest first; only those that pass within the time simulated

    @property
    def time(self) -> np.ndarray:
        """The end of each step."""
        return self.step * np.arange(1, len(self.energy) + 1)

    @property
    def levels(self) -> np.ndarray:
        return to_level(self.energy)

    @property
    def running_laeq(self) -> np.ndarray:
        """LAeq from the start to the end of each step (equation 3.1)."""
        return to_level(np.cumsum(self.energy) / np.arange(1, len(self.energy) + 1))


def step_seconds(distance: float, speed: float) -> float:
    """The time in which a vehicle crosses one cell."""
    return distance / 2 / (speed / 3.6)


def simulate(
    stream: Stream,
    distance: float,
    duration: float,
    seed: int,
    *,
    lane_spacing: float = 3.5,
    cells: int = CELLS,
    exact_counts: bool = True,
    background: float = 0.0,
    on_progress: Callable[[float], None] = lambda fraction: None,
) -> Simulation:
    """One stream, shared evenly by lanes from `distance` outwards. `background` is an energy.

    Needs more than 0 and fewer than 1,000 vehicles an hour in a lane.
    """
    speed, step = float(stream.speed), step_seconds(distance, float(stream.speed))
    count = math.ceil(duration / step)
    energy, floor, empty = np.zeros(count), np.zeros(count), np.ones(count, dtype=bool)
    draw = counted_passages if exact_counts else random_passages
    lanes = []
    for lane, lane_seed in enumerate(np.random.SeedSequence(seed).spawn(int(stream.lanes))):
        away = distance + lane * lane_spacing
        # Lanes share one cell length, and so one clock; the further ones get more cells.
        reach = int(cells * away / distance / 2)
        pattern = pass_by_pattern(away, distance / 2, reach, speed)
        # Ten mean headways more, so that the first and last steps have a nearest vehicle.
        margin = len(pattern) * step + 10 * _HOUR / float(stream.lane_volume)
        passages = draw(
            np.random.default_rng(lane_seed),
            float(stream.lane_volume),
            float(stream.heavy_share),
            (-margin, duration + margin),
        )
        abreast = np.floor(passages.time / step).astype(np.int64)
        power = np.where(passages.heavy, stream.heavy_power, stream.light_power)
        energy += _superposed(pattern, abreast - reach, power, count)
        vehicle, cells_off = _nearest(abreast, count)
        floor += point_intensity(
            power[vehicle], away, np.maximum(cells_off, reach + 1) * distance / 2
        )
        empty &= cells_off > reach
        lanes.append(passages.until(duration))
        on_progress((lane + 1) / float(stream.lanes))
    # Empty cells would be silent. The nearest vehicle beyond them stands in, as in chapter 6.
    return Simulation(step, np.maximum(energy, floor) + background, empty, lanes)


def pass_by_pattern(distance: float, cell: float, reach: int, speed: float) -> np.ndarray:
    """What a vehicle of unit power gives in each step from entering cell −`reach` (2.16, 2.17).

    The travel delay moves part of each cell's energy into the next step. Above 121 km/h it exceeds
    a step, where equation 2.12 turns negative; whole steps of delay are then carried on too.
    """
    along = cell * np.arange(-reach, reach + 1)
    delay = (np.hypot(distance, along) - distance) / SOUND_SPEED * (speed / 3.6) / cell
    whole, late = np.divmod(delay, 1)
    heard = np.arange(len(along)) + whole.astype(int)
    intensity = point_intensity(1.0, distance, along)
    return np.bincount(np.r_[heard, heard + 1], np.r_[intensity * (1 - late), intensity * late])


def random_passages(
    rng: np.random.Generator, volume: float, heavy_share: float, span: tuple[float, float]
) -> Passages:
    """Shifted exponential headways (equation 2.1) and binomial classes, covering the span."""
    expected = volume * (span[1] - span[0]) / _HOUR
    count = math.ceil(expected + 8 * math.sqrt(expected) + 8)
    headways = LEAST_HEADWAY + rng.exponential(_HOUR / volume - LEAST_HEADWAY, count)
    return Passages(span[0] + np.cumsum(headways), rng.random(count) < heavy_share)


def counted_passages(
    rng: np.random.Generator, volume: float, heavy_share: float, span: tuple[float, float]
) -> Passages:
    """The same, given that each hour has just its count of each class (section 2.3.3 b).

    Fractions of a vehicle are carried over from hour to hour.
    """
    hours = np.arange(math.floor(span[0] / _HOUR), math.ceil(span[1] / _HOUR) + 1)
    passed = np.floor(volume * hours + rng.random())
    counts = np.diff(passed).astype(int)
    heavies = np.diff(np.floor(heavy_share * passed + rng.random()))
    hour = np.repeat(np.arange(len(counts)), counts)
    place = np.arange(len(hour)) - (np.cumsum(counts) - counts)[hour]
    # Exponential gaps of a given sum are the gaps between sorted uniform numbers.
    share = np.sort(hour + rng.random(len(hour))) - hour
    slack = _HOUR - LEAST_HEADWAY * counts[hour]
    time = _HOUR * hours[hour] + LEAST_HEADWAY * place + share * slack
    shuffled = np.argsort(hour + rng.random(len(hour)))
    return Passages(time, (place < heavies[hour])[shuffled])


def _superposed(
    pattern: np.ndarray, first_step: np.ndarray, power: np.ndarray, count: int
) -> np.ndarray:
    heard = (first_step > -len(pattern)) & (first_step < count)
    starts, which = np.unique(first_step[heard] + len(pattern), return_inverse=True)
    power = np.bincount(which, power[heard], len(starts))
    total = np.zeros(count + 2 * len(pattern))
    for offset, intensity in enumerate(pattern):
        total[starts + offset] += intensity * power
    return total[len(pattern) : -len(pattern)]


def _nearest(abreast: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """At each step the nearest vehicle, and how many cells it is from the middle one."""
    steps = np.arange(count)
    vehicle = np.searchsorted((abreast[1:] + abreast[:-1]) / 2, steps)
    return vehicle, np.abs(abreast[vehicle] - steps)


def cumulant_laeq(levels: np.ndarray) -> float:
    """LAeq from the first four cumulants of the levels (equation 2.22).

    >>> round(cumulant_laeq(np.array([59.0, 61.0])), 3)
    60.114
    """
    deviation = levels - levels.mean()
    squared = deviation * deviation
    second, third, fourth = squared.mean(), (squared * deviation).mean(), (squared**2).mean()
    excess = fourth - 3 * second**2
    return float(levels.mean() + 0.115 * second + 0.0088 * third + 0.0005 * excess)
