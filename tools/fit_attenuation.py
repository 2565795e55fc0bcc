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

from menteki.acoustics.decibels import to_energy, to_level
from menteki.acoustics.sightline import Coefficients, sightline_attenuation
from menteki.assessment.propagation.buildings.roofs import Leak
from menteki.assessment.propagation.buildings.shadows import cast_shadows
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
    """Sorts each receiver's energy into classes of width in the way and of loss over roofs."""
    widths, losses = np.meshgrid(np.arange(0, 160, 4.0), np.arange(0, -36, -3.0), indexing="ij")
    shares, clears = [], []
    for scene, points in estates.receivers(distance, 4, "path"):
        energy, clear = np.zeros((len(points), widths.size)), np.zeros(len(points))
        for view in paths_to(scene, points):
            shadows, point = cast_shadows(view), view.point[0, view.rays.spot]
            weight = view.gain[0] * shadows.traced
            width = np.minimum(np.round(shadows.width[0] / 4), 39).astype(int)
            loss = np.minimum(np.round(to_level(shadows.over_roofs[0]) / -3), 11).astype(int)
            hidden = weight[shadows.ray] * shadows.share
            np.add.at(energy, (point[shadows.ray], width * widths.shape[1] + loss), hidden)
            np.add.at(energy, (point, 0), weight)
            np.add.at(energy, (point[shadows.ray], 0), -hidden)
            clear[view.point[0, view.exposure.spot]] = shadows.clear[0]
        shares.append((energy / energy.sum(axis=1, keepdims=True)).astype(np.float32))
        clears.append(clear)
    matrix = np.concatenate(shares)

    roots = np.linspace(0, 1, 41)
    root = np.round(40 * np.sqrt(np.concatenate(clears))).astype(int)

    def for_leak(c: np.ndarray) -> np.ndarray:
        floor = Leak(*c).floor(widths.ravel(), roots[:, None])
        passed = to_energy(np.maximum(losses.ravel(), floor)).astype(np.float32)
        return np.minimum(to_level(np.einsum("ij,ij->i", matrix, passed[root])), 0)

    return for_leak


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
    miss: Callable[[np.ndarray], np.ndarray], start: list[float], spread: list[float]
) -> np.ndarray:
    """The cross-entropy method: the mode jumps between two peaks, so gradients do not help."""
    rng, mean, covariance = np.random.default_rng(SEED), np.array(start), np.diag(spread) ** 2
    for _ in range(25):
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
        names, cells = Leak._fields, cells_of(path_cell, SEED, 250)
        fitted = minimise(partial(misses, cells, rows), [-0.5, 15, -25], [0.15, 5, 2])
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
