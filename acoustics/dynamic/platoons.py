"""The groups of vehicles that make peaks, in simulated traffic: Maruyama's thesis, 3.4 and 5.3."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .stream import LEAST_HEADWAY
from .traffic_simulation import Passages

# Figure 3-13: vehicles in the group, and how many of them are heavy.
CASES = ((1, 1), (2, 1), (2, 2), (3, 1), (3, 2), (3, 3))
_LARGEST = 3


class Recurrence(NamedTuple):
    """Times in seconds; NaN where the case is too rare to tell."""

    case: int
    vehicles: int
    heavy: int
    events: int
    interval: float  # t̄, from one event to the next (3.11)
    duration: float  # H (3.19)
    recurrence: float  # Θ (3.20)


def recurrences(lane: Passages, heavy_share: float, step: float) -> list[Recurrence]:
    """The six cases. Vehicles within a cell of the least spacing form groups of up to three.

    The sizes of successive groups are the thesis's Markov chain, and τ is the time between them.
    """
    place = _places(np.diff(lane.time, prepend=-np.inf) < LEAST_HEADWAY + step)
    first = place % _LARGEST == 0
    group = np.cumsum(first) - 1
    size, heavies, time = np.bincount(group), np.bincount(group, lane.heavy), lane.time[first]
    found = []
    for case, (vehicles, heavy) in enumerate(CASES, 1):
        sized = size == vehicles
        events = time[sized & (heavies == heavy)]
        duration = recurrence = math.nan
        mix = math.comb(vehicles, heavy) * heavy_share**heavy
        mix *= (1 - heavy_share) ** (vehicles - heavy)
        if mix > 0 and sized[:-1].any():
            chance, staying = mix * sized.mean(), mix * sized[1:][sized[:-1]].mean()
            if staying < 1:
                duration = _mean_gap(time) / (1 - staying)
                recurrence = duration * (1 - chance) / chance
        found.append(
            Recurrence(case, vehicles, heavy, len(events), _mean_gap(events), duration, recurrence)
        )
    return found


def mean_recurrence(found: list[Recurrence]) -> tuple[float, float]:
    """t̄ and Θ as in section 3.5: plain means over those of cases 1 to 5 that recur in an hour."""
    seen = [(one.interval, one.recurrence) for one in found[:5] if one.interval <= 3600]
    interval, recurrence = np.mean(seen, axis=0) if seen else (math.nan, math.nan)
    return float(interval), float(recurrence)


def heavy_group_sizes(lane: Passages) -> np.ndarray:
    """The length of each run of heavy vehicles that leave no room for another between them."""
    close = np.diff(lane.time, prepend=-np.inf) < 2 * LEAST_HEADWAY
    joins = close & np.roll(lane.heavy, 1)
    return np.bincount(np.cumsum(~joins[lane.heavy]) - 1)


def _places(follows: np.ndarray) -> np.ndarray:
    """0 for a leader, 1 for its follower, and so on."""
    number = np.arange(len(follows))
    return number - np.maximum.accumulate(np.where(follows, 0, number))


def _mean_gap(times: np.ndarray) -> float:
    return float(np.diff(times).mean()) if len(times) > 1 else math.nan
