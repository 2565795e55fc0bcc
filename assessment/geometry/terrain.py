"""Ground heights near the roads, as square tiles of a grid in the metric CRS.

A tile has TILE × TILE cells, and so shares the nodes of its rim with its neighbours. Rows run
north and columns east. Where there is no tile, the ground is stretched between the tiles around.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .gaps import filled_grid, filled_tiles

_TILE_BITS = 6
TILE = 1 << _TILE_BITS
NODES = TILE + 1
# Points at a time: more leave the processor's cache, and fewer keep threads passing the lock.
_BATCH = 1 << 16


class Terrain:
    """Tile i has the `heights[i]` (NaN: no data), and begins `places[i]` tiles from `origin`.

    Places and the origin are (x, y), and heights are [row, column]. One height at least is needed.
    """

    def __init__(
        self, origin: ArrayLike, cell_size: float, places: np.ndarray, heights: np.ndarray
    ) -> None:
        self.cell_size = float(cell_size)
        known = ~np.isnan(heights)
        if not (used := known.any(axis=(1, 2))).all():
            places, heights, known = places[used], heights[used], known[used]
        # An empty tile on each side saves every look at a neighbour a check.
        first = places.min(axis=0) - 1
        places = places - first
        self._origin = np.asarray(origin, dtype=float) + first * TILE * self.cell_size
        self._known = known
        self._heights = filled_tiles(places, heights)
        column, row = places.T
        self._tile = np.full((row.max() + 2, column.max() + 2), -1, dtype=np.int32)
        self._tile[row, column] = np.arange(len(places))
        corners = np.full(np.add(self._tile.shape, 1), np.nan, dtype=np.float32)
        for north, east in np.ndindex(2, 2):
            corners[row + north, column + east] = self._heights[:, north * TILE, east * TILE]
        self._corners = filled_grid(corners)

    @classmethod
    def from_grid(cls, origin: ArrayLike, cell_size: float, heights: ArrayLike) -> Terrain:
        """From heights[row, column] at `origin` + `cell_size` × (column, row).

        >>> float(Terrain.from_grid((0, 0), 10, [[0, 1], [2, 3]]).height([5, 5]))
        1.5
        """
        grid = np.asarray(heights, dtype=np.float32)
        margins = [(0, -(size - 1) % TILE) for size in grid.shape]
        grid = np.pad(grid, margins, constant_values=np.nan)
        tiles = np.lib.stride_tricks.sliding_window_view(grid, (NODES, NODES))[::TILE, ::TILE]
        places = np.array(list(np.ndindex(tiles.shape[:2])))[:, ::-1]
        return cls(origin, cell_size, places, tiles.reshape(-1, NODES, NODES))

    def height(self, xy: ArrayLike) -> np.ndarray:
        """At points [..., 2]. Bilinear, and continuous and finite everywhere."""
        return self._in_batches(self._height, xy, float)

    def along(self, start: np.ndarray, offset: np.ndarray, share: np.ndarray) -> np.ndarray:
        """Heights [sample, line] at these shares of the `offset` from each `start`."""
        result, lines = np.empty(share.shape, np.float32), _BATCH // len(share)
        for first in range(0, len(start), lines):
            some = slice(first, first + lines)
            shares, cells = share[:, some].astype(float), []
            for axis in (0, 1):
                at = shares * np.divide(offset[some, axis], self.cell_size, dtype=float)
                at += (start[some, axis] - self._origin[axis]) / self.cell_size
                cells.append(self._held(at.ravel(), axis))
            result[:, some] = self._height(*cells).reshape(len(share), -1)
        return result

    def known(self, xy: ArrayLike) -> np.ndarray:
        """Whether the nearest node's height was read, and not filled in."""
        return self._in_batches(self._is_known, xy, bool)

    def _in_batches(self, look_up: Callable, xy: ArrayLike, dtype: Any) -> np.ndarray:
        xy = np.asarray(xy)
        points = xy.reshape(-1, 2)
        result = np.empty(len(points), dtype)
        for start in range(0, len(points), _BATCH):
            batch = points[start : start + _BATCH]
            x, y = self._cells(batch[:, 0], 0), self._cells(batch[:, 1], 1)
            result[start : start + _BATCH] = look_up(x, y)
        return result.reshape(xy.shape[:-1])

    def _cells(self, coordinate: np.ndarray, axis: int) -> np.ndarray:
        cells = np.subtract(coordinate, self._origin[axis], dtype=float)
        cells *= 1 / self.cell_size
        return self._held(cells, axis)

    def _held(self, cells: np.ndarray, axis: int) -> np.ndarray:
        """Cells from the origin, held to the outermost tiles that have heights."""
        # Just beyond those tiles, so that what lies further out is not taken for known.
        low, high = TILE - 1e-6, (self._tile.shape[1 - axis] - 1) * TILE + 1e-6
        if low <= cells.min() and cells.max() <= high:
            return cells
        return np.fmin(np.fmax(cells, low, out=cells), high, out=cells)

    def _tile_at(self, column: np.ndarray, row: np.ndarray) -> np.ndarray:
        return self._tile.take((row >> _TILE_BITS) * self._tile.shape[1] + (column >> _TILE_BITS))

    def _is_known(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        tile = self._tile_at(x.astype(np.intp), y.astype(np.intp))
        column, row = (np.rint(cells % TILE).astype(np.intp) for cells in (x, y))
        return (tile >= 0) & self._known[tile, row, column]

    def _height(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        column, row = x.astype(np.int32), y.astype(np.int32)
        tile = self._tile_at(column, row)
        node = tile.astype(np.intp) * NODES**2 + (
            (row & (TILE - 1)) * NODES + (column & (TILE - 1))
        )
        right, up = (x - column).astype(np.float32), (y - row).astype(np.float32)
        height = bilinear(self._heights, node, right, up)
        if len(between := np.flatnonzero(tile < 0)):
            height[between] = self._between_tiles(x[between] / TILE, y[between] / TILE)
        return height

    def _between_tiles(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """A Coons patch: bilinear between the corners, and bent to meet each neighbour's rim."""
        column, row = x.astype(np.intp), y.astype(np.intp)
        east, north = x - column, y - row
        height = bilinear(self._corners, row * self._corners.shape[1] + column, east, north)
        rows, columns = self._tile.shape
        for right, up, nearness, along, rims in (
            (-1, 0, 1 - east, north, self._heights[:, :, -1]),
            (1, 0, east, north, self._heights[:, :, 0]),
            (0, -1, 1 - north, east, self._heights[:, -1]),
            (0, 1, north, east, self._heights[:, 0]),
        ):
            tile = self._tile[(row + up) % rows, (column + right) % columns]
            beside = np.flatnonzero(tile >= 0)
            tile, share = tile[beside], along[beside]
            node, rest = (share * TILE).astype(np.intp), share * TILE % 1
            rim = _mix(rims[tile, node], rims[tile, node + 1], rest)
            height[beside] += nearness[beside] * (rim - _mix(rims[tile, 0], rims[tile, -1], share))
        return height


def bilinear(grid: np.ndarray, node: np.ndarray, right: np.ndarray, up: np.ndarray) -> np.ndarray:
    """Values at these fractions of a column and a row from the flat indices `node`."""
    flat, width = grid.reshape(-1), grid.shape[-1]
    first, second, third, fourth = (
        flat[offset:].take(node, mode="clip") for offset in (0, 1, width, width + 1)
    )
    return _mix(_mix(first, second, right), _mix(third, fourth, right), up)


def _mix(first: np.ndarray, second: np.ndarray, share: np.ndarray) -> np.ndarray:
    mixed = (second - first) * share
    mixed += first
    return mixed
