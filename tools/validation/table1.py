"""Table 1 of Hiraguri, Anai and Fujimoto (2007), and its experiment run by Menteki."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from menteki.acoustics.decibels import to_level
from menteki.assessment.propagation.propagate import propagate
from menteki.assessment.results.estates import Estates, mode_and_share, random_estates
from menteki.common.runner import Runner
from menteki.library.calculators.simulateblock import insertion_losses

DENSITIES = np.linspace(0.2, 0.375, 8)
DISTANCES = (15.0, 30.0, 45.0, 60.0)
MODES = -np.array(
    [
        [3.1, 3.9, 4.9, 6.4],
        [3.1, 4.4, 5.6, 7.4],
        [3.1, 4.6, 6.6, 12.9],
        [3.1, 5.4, 8.1, 14.4],
        [3.1, 6.9, 9.1, 16.1],
        [3.1, 7.4, 13.4, 17.6],
        [3.9, 7.6, 14.6, 18.9],
        [5.9, 8.4, 15.6, 19.9],
    ]
)
SHARES = np.array(
    [
        [90.7, 85.6, 83.9, 67.6],
        [88.5, 81.7, 76.7, 55.6],
        [85.7, 75.4, 66.7, 51.3],
        [81.6, 71.0, 63.0, 57.5],
        [79.2, 68.1, 57.5, 67.7],
        [74.4, 68.0, 59.3, 76.5],
        [70.8, 66.2, 65.6, 83.1],
        [66.7, 58.6, 72.1, 87.3],
    ]
)


def estates_by_density(seed: int, trials: int) -> Iterator[Estates]:
    rng = np.random.default_rng(seed)
    return (random_estates(density, trials, rng, Runner()) for density in DENSITIES)


def simulated(method: str, seed: int, trials: int, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """Modes and shares, laid out as the table is."""
    cells = [
        [mode_and_share(insertion_losses(estates, d, spacing, method, Runner())) for d in DISTANCES]
        for estates in estates_by_density(seed, trials)
    ]
    modes, shares = np.moveaxis(cells, 2, 0)
    return modes, shares


def with_reflections(seed: int, trials: int, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """The same for `path` with its reflections traced."""

    def losses(estates: Estates, distance: float) -> Iterator[np.ndarray]:
        for scene, points in estates.receivers(distance, spacing, "path"):
            scene = replace(scene, settings=replace(scene.settings, reflections=True))
            passed = propagate(scene, points).passed(scene.sources, ["dl_bldg", "dl_refl"])
            yield np.minimum(to_level(passed), 0)

    cells = [
        [mode_and_share(np.concatenate(list(losses(estates, d)))) for d in DISTANCES]
        for estates in estates_by_density(seed, trials)
    ]
    modes, shares = np.moveaxis(cells, 2, 0)
    return modes, shares
