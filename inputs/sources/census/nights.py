"""Estimates the hours that were not counted, and how far off such estimates are."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from .tables import COUNTED_12, NIGHT, REST_OF_DAY, Counts

FEWEST_DONORS = 3
# A kind of road with too few counted units learns from the kinds most like it.
_LIKE_KINDS = ((1, 2), (4, 5, 6, 7), (3, 4, 5, 6, 7), tuple(range(9)))
HEAVY = 10**0.65  # a heavy vehicle's sound power, in light vehicles (non-steady flow)
# The share of 19–07 h that falls in 22–06 h, light and heavy, on Tokyo's ordinary roads in 2021.
_NIGHT_SHARE = np.array([0.41, 0.63])
_LARGEST_RATIO = 3.0  # of 24 to 12 hours; a total beyond it belongs to something else


@dataclass(frozen=True)
class Donors:
    """The units that were counted round the clock, both directions together."""

    kind: np.ndarray
    vehicles: np.ndarray  # unit, class, span

    @classmethod
    def among(cls, counts: Counts) -> Donors:
        vehicles = np.where(counts.directions[:, :, None, None], counts.vehicles, 0).sum(axis=1)
        rows = np.flatnonzero(counts.observed & np.isfinite(vehicles).all(axis=(1, 2)))
        rows = rows[vehicles[rows].sum(axis=1).min(axis=1) > 0]
        # One count may be listed under several units, and must not vouch for itself.
        rows = rows[np.unique(vehicles[rows].reshape(-1, 6), axis=0, return_index=True)[1]]
        return cls(counts.kind[rows], vehicles[rows])

    def pool(self, kind: int, without: int = -1) -> np.ndarray:
        """The summed vehicles, by class and span, that a road of this kind learns from."""
        others = np.arange(len(self.kind)) != without
        alike = [(kind,), *(kinds for kinds in _LIKE_KINDS if kind in kinds)]
        choices = [others & np.isin(self.kind, kinds) for kinds in alike]
        # Too few of its own kind still serve better than roads of quite another kind.
        enough = (rows for rows in choices[:2] if rows.sum() >= FEWEST_DONORS)
        rows = next(enough, next((rows for rows in choices if rows.any()), choices[-1]))
        return self.vehicles[rows].sum(axis=0)

    @cached_property
    def errors(self) -> pd.DataFrame:
        """Leave one out: by how many decibels each unit's estimate from the others is off.

        The columns are `kind`, then `d` and `n` without a 24-hour total, `total_d` and `total_n`
        with a true one.
        """
        rows = []
        for unit, (kind, true) in enumerate(zip(self.kind, self.vehicles)):
            pool, counted = self.pool(kind, unit), true[:, COUNTED_12]
            by_ratio = _estimate(counted, pool, np.full(2, np.nan))
            by_total = _estimate(counted, pool, true.sum(axis=1) / np.maximum(counted, 1))
            off = sound_level(np.stack([by_ratio, by_total])) - sound_level(true)
            rows.append([kind, *off.ravel()])
        errors = pd.DataFrame(rows, columns=["kind", "d", "n", "total_d", "total_n"], dtype=float)
        return errors.dropna()


def root_mean_square(errors: pd.Series) -> float:
    return float(np.sqrt((errors**2).mean()))


def sound_level(vehicles: np.ndarray) -> np.ndarray:
    """By day and by night, in dB above one light vehicle an hour, from classes and spans."""
    return 10 * np.log10(np.array([1, HEAVY]) @ day_and_night(vehicles))


def day_and_night(vehicles: np.ndarray) -> np.ndarray:
    """Vehicles per hour for 06–22 and 22–06 h, from those of the three spans on the last axis."""
    day = vehicles[..., COUNTED_12] + vehicles[..., REST_OF_DAY]
    return np.stack([day / 16, vehicles[..., NIGHT] / 8], axis=-1)


def _estimate(counted: np.ndarray, pool: np.ndarray, ratio: np.ndarray) -> np.ndarray:
    """All three spans. `ratio` is of 24 to 12 hours, by class, or NaN to take the pool's."""
    with np.errstate(invalid="ignore", divide="ignore"):
        pooled = pool.sum(axis=1) / pool[:, COUNTED_12]
        share = pool[:, NIGHT] / (pool[:, REST_OF_DAY] + pool[:, NIGHT])
    share = np.where(np.isfinite(share), share, _NIGHT_SHARE)
    ratio = np.where(np.isnan(ratio), np.where(np.isfinite(pooled), pooled, np.nan), ratio)
    rest = np.where(counted == 0, 0, counted * (ratio - 1))
    return np.stack([counted, rest * (1 - share), rest * share], axis=-1)


def day_ratios(light_and_heavy_12: np.ndarray, light_and_heavy_24: np.ndarray) -> np.ndarray:
    """Of 24 to 12 hours; NaN where the totals are missing or cannot be right."""
    with np.errstate(invalid="ignore", divide="ignore"):
        ratio = light_and_heavy_24 / light_and_heavy_12
        overall = light_and_heavy_24.sum(axis=1) / light_and_heavy_12.sum(axis=1)
    usable = ((overall > 1) & (overall <= _LARGEST_RATIO))[:, None] & np.isfinite(ratio)
    return np.where(usable & (ratio >= 1), ratio, np.nan)


def completed(
    vehicles: np.ndarray, kind: np.ndarray, ratio: np.ndarray, donors: Donors
) -> np.ndarray:
    """Vehicles by road, direction, class and span, with estimates where there are no counts."""
    estimates = np.empty_like(vehicles)
    for one in np.unique(kind):
        rows = kind == one
        counted = vehicles[rows][..., COUNTED_12]
        estimates[rows] = _estimate(counted, donors.pool(one), ratio[rows][:, None, :])
    return np.where(np.isnan(vehicles), estimates, vehicles)
