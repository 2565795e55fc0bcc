"""Fits `sightline` or `path` to table 1 of the 2007 paper, and rewrites its file in `resources`.

Usage: tools/env python tools/fit_attenuation.py sightline|path
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from validation.table1 import DISTANCES, MODES, SHARES, estates_by_density

from menteki.acoustics.decibels import to_level
from menteki.acoustics.leak import Leak
from menteki.acoustics.sightline import Coefficients, sightline_attenuation
from menteki.assessment.propagation.buildings.roofs import through_buildings
from menteki.assessment.propagation.buildings.shadows import Shadows, cast_shadows
from menteki.assessment.propagation.buildings.view_triangles import DENSEST
from menteki.assessment.propagation.paths import paths_to
from menteki.assessment.propagation.propagate import propagate
from menteki.assessment.results.estates import Estates, mode_and_share

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
SEED = 20070715
LEFT_OUT = [2, 5]  # the rows B = 0.25 and 0.325, for the second fit of sightline
# The estates are judged in several batches, so that the fit does not rest on a lucky mode.
REPEATS = 5
POINTS_PER_DECIBEL = 10  # how much a miss of the share weighs against one of the mode

# The geometry of a cell is worked out once; the function gives its losses for any coefficients.
Cell = Callable[[np.ndarray], np.ndarray]


def sightline_cell(estates: Estates, distance: float) -> Cell:
    parts = estates.receivers(distance, 4, "sightline")
    rows = [propagate(scene, points).pairs for scene, points in parts]
    view, cover = np.concatenate(
        [np.column_stack([row.phi, row.xi])[np.argsort(row.point)] for row in rows], dtype=float
    ).T
    view, cover = np.radians(view), np.minimum(cover, DENSEST)
    return lambda c: np.minimum(
        sightline_attenuation(view, cover, np.array(distance), Coefficients(*c)), 0
    )


def path_cell(estates: Estates, distance: float) -> Cell:
    """The shadows are cast once, and serve any leak."""
    parts = estates.receivers(distance, 4, "path")
    found = [cast_shadows(paths) for scene, points in parts for paths in paths_to(scene, points)]

    def losses(shadows: Shadows, leak: Leak) -> np.ndarray:
        passed = through_buildings(shadows, leak).passed(None)
        return np.minimum(to_level(shadows.paths.mean_by_row(passed)[0]), 0)

    return lambda c: np.concatenate([losses(shadows, Leak(*c)) for shadows in found])


def cells_of(cell: Callable[[Estates, float], Cell], seed: int, trials: int) -> list[list[Cell]]:
    return [[cell(e, d) for d in DISTANCES] for e in estates_by_density(seed, trials)]


def misses(cells: list[list[Cell]], rows: list[int], coefficients: np.ndarray) -> np.ndarray:
    """The mean absolute miss of the modes (dB) and of the shares (points) in these rows."""
    found = [
        [
            [mode_and_share(part) for part in np.split(cell(coefficients), REPEATS)]
            for cell in cells[row]
        ]
        for row in rows
    ]
    return np.abs(np.array(found) - np.dstack([MODES, SHARES])[rows, :, None]).mean(axis=(0, 1, 2))


def minimise(
    miss: Callable[[np.ndarray], np.ndarray],
    start: list[float],
    spread: list[float],
    rounds: int = 25,
) -> np.ndarray:
    """The cross-entropy method: the mode jumps between two peaks, so gradients do not help."""
    rng, mean, covariance = np.random.default_rng(SEED), np.array(start), np.diag(spread) ** 2
    for _ in range(rounds):
        tries = rng.multivariate_normal(mean, covariance, 12 * len(start), method="cholesky")
        cost = [miss(one) @ [1, 1 / POINTS_PER_DECIBEL] for one in tries]
        best = tries[np.argsort(cost)[: 2 * len(start)]]
        covariance = 0.5 * covariance + 0.5 * (best - mean).T @ (best - mean) / len(best)
        mean = best.mean(axis=0)
    return mean


def fit_sightline(cells: list[list[Cell]], rows: list[int]) -> np.ndarray:
    return minimise(
        partial(misses, cells, rows), [8, -8, -0.2, -2, -45, 12], [1.5, 3, 0.04, 1, 8, 3]
    )


def left_out_misses(fresh_seed: int) -> np.ndarray:
    """How a fit to six densities does on the other two, on other estates."""
    kept = [row for row in range(len(MODES)) if row not in LEFT_OUT]
    fitted = fit_sightline(cells_of(sightline_cell, SEED, 1000), kept)
    return misses(cells_of(sightline_cell, fresh_seed, 1000), LEFT_OUT, fitted)


def main(method: str) -> None:
    rows = list(range(len(MODES)))
    if method == "sightline":
        names, cells = Coefficients._fields, cells_of(sightline_cell, SEED, 1000)
        fitted = fit_sightline(cells, rows)
    else:
        names, cells = Leak._fields, cells_of(path_cell, SEED, 100)
        # Two numbers cannot serve both, so the shares count half as much.
        fitted = minimise(lambda c: misses(cells, rows, c) * [1, 0.5], [-0.52, 55], [0.04, 15], 4)
    lines = [
        "# Fitted by tools/fit_attenuation.py to table 1 of Hiraguri, Anai and Fujimoto (2007).",
        "# These are not published coefficients.",
        "name,value",
        *(f"{name},{value:.4g}" for name, value in zip(names, fitted)),
    ]
    (RESOURCES / f"{method}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(*lines[3:], "Mean miss of modes and shares:", misses(cells, rows, fitted).round(2))


if __name__ == "__main__":
    if sys.argv[1:] not in (["sightline"], ["path"]):
        sys.exit(__doc__)
    main(sys.argv[1])
