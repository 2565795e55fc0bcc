"""Fills the gaps in grids of heights from their surroundings, without making a crest or a pit."""

from __future__ import annotations

import numpy as np

_SWEEPS = 24


def filled_tiles(places: np.ndarray, heights: np.ndarray) -> np.ndarray:
    """Square tiles of 2ⁿ + 1 nodes that share their rims, with a membrane over each NaN.

    The membrane (Laplace's equation) is relaxed on ever finer nodes, beginning with the corners.
    """
    result = np.array(heights, dtype=np.float32, order="C")
    holed = np.flatnonzero(np.isnan(result).any(axis=(1, 2)))
    if not len(holed):
        return result
    tiles = result[holed]
    gap = np.isnan(tiles)
    mean = np.nanmean(tiles, axis=(1, 2), keepdims=True, dtype=float)
    np.copyto(tiles, mean, where=gap, casting="same_kind")
    step = tiles.shape[1] - 1
    while step := step // 2:
        nodes, free = tiles[:, ::step, ::step], gap[:, ::step, ::step]
        for values, unknown in ((nodes, free), (nodes.swapaxes(1, 2), free.swapaxes(1, 2))):
            halfway = (values[:, :-1:2] + values[:, 2::2]) / 2
            np.copyto(values[:, 1::2], halfway, where=unknown[:, 1::2])
        _relax(places[holed], nodes, free)
    result[holed] = tiles
    return result


def _relax(places: np.ndarray, nodes: np.ndarray, free: np.ndarray) -> None:
    """Moves the free nodes towards the mean of their neighbours.

    Each tile is mirrored at its rim. The mean of a shared node's copies then sees both sides.
    """
    last = nodes.shape[1] - 1
    on_rim = free.copy()
    on_rim[:, 1:-1, 1:-1] = False
    rim = tile, row, column = np.nonzero(on_rim)
    keys = ((places[tile, 0].astype(np.int64) * last + column) << 32) + places[tile, 1] * last + row
    _, shared, copies = np.unique(keys, return_inverse=True, return_counts=True)
    for _ in range(_SWEEPS):
        wide = np.pad(nodes, ((0, 0), (1, 1), (1, 1)), mode="reflect")
        around = (wide[:, :-2, 1:-1] + wide[:, 2:, 1:-1]) + (wide[:, 1:-1, :-2] + wide[:, 1:-1, 2:])
        np.copyto(nodes, nodes + 0.9 * (around / 4 - nodes), where=free)
        nodes[rim] = (np.bincount(shared, nodes[rim]) / copies)[shared]


def filled_grid(grid: np.ndarray) -> np.ndarray:
    """Each NaN takes the mean of its neighbours, or failing those, of a coarser grid's."""
    if not np.isnan(grid).any():
        return grid
    rows, columns = grid.shape
    wide = np.pad(grid, 1, constant_values=np.nan)
    around = _mean([wide[i : i + rows, j : j + columns] for i, j in np.ndindex(3, 3)])
    grid = np.where(np.isnan(grid), around, grid)
    even = np.pad(grid, ((0, rows % 2), (0, columns % 2)), mode="edge")
    coarse = filled_grid(_mean([even[i::2, j::2] for i, j in np.ndindex(2, 2)]))
    return np.where(np.isnan(grid), coarse.repeat(2, 0).repeat(2, 1)[:rows, :columns], grid)


def _mean(grids: list[np.ndarray]) -> np.ndarray:
    total, count = np.zeros(grids[0].shape), np.zeros(grids[0].shape, np.uint8)
    for grid in grids:
        there = ~np.isnan(grid)
        np.add(total, grid, out=total, where=there)
        count += there
    with np.errstate(invalid="ignore"):
        return np.divide(total, count, out=total).astype(np.float32)
