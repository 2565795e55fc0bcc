"""Takes the heights of a grid in any CRS at the nodes of the terrain's tiles."""

from __future__ import annotations

import numpy as np
import shapely
from pyproj import CRS

from ....assessment.geometry.terrain import NODES, bilinear
from ....common.messages import Text
from ...sources.elevation.rasters import HeightGrid
from ..crs import reprojected

LAYER = Text("Ground heights")
FINEST = 2.0  # m
# Every eighth node is projected. Between them a straight line is true to a millimetre.
_PROJECTED = np.arange(0, NODES, 8)
_SPREAD = np.maximum(1 - np.abs(np.arange(NODES)[:, None] - _PROJECTED) / 8, 0)


def projected(xy: np.ndarray, source: CRS, target: CRS) -> np.ndarray:
    """Points [..., 2]; NaN where the target cannot hold them."""
    if source == target:
        return xy
    # One line is far lighter than many points. Its first point is doubled, as it needs two.
    points = xy.reshape(-1, 2)
    line = np.array([shapely.linestrings(np.vstack([points[:1], points]))])
    moved = shapely.get_coordinates(reprojected(line, source, target, LAYER))[1:]
    return np.where(np.isfinite(moved), moved, np.nan).reshape(xy.shape)


def cells_at(grid: HeightGrid, xy: np.ndarray, crs: CRS) -> np.ndarray:
    """Column and row of the points, where whole numbers are the centres of cells."""
    matrix = np.reshape(grid.geotransform, (2, 3))
    return (projected(xy, crs, grid.crs) - matrix[:, 0]) @ np.linalg.inv(matrix[:, 1:]).T - 0.5


def within(grid: HeightGrid, cells: np.ndarray) -> np.ndarray:
    column, row = cells[..., 0] + 0.5, cells[..., 1] + 0.5
    return (column >= 0) & (column <= grid.size[0]) & (row >= 0) & (row <= grid.size[1])


def node_layout(grid: HeightGrid, crs: CRS, at: np.ndarray) -> tuple[np.ndarray, float]:
    """A node, and the nodes' spacing: the shorter side of a cell `at` a point.

    In the grid's own CRS the nodes are its cells' centres, so that no shoulder is blurred.
    """
    cells = cells_at(grid, at + np.array([(0, 0), (1, 0), (0, 1)]), crs)
    side = float(np.linalg.norm(np.linalg.inv(cells[1:] - cells[0]), axis=1).min())
    # Two spellings of one CRS may differ, though they move no point.
    if np.abs(projected(at, crs, grid.crs) - at).max() < 1e-3:
        return np.reshape(grid.geotransform, (2, 3)) @ (1, 0.5, 0.5), max(round(side, 6), FINEST)
    return np.zeros(2), max(round(side, 1), FINEST)


def tile_cells(grid: HeightGrid, corners: np.ndarray, spacing: float, crs: CRS) -> np.ndarray:
    """For tiles with these south-west corners, what `sampled` needs to know of each."""
    offsets = np.stack(np.meshgrid(_PROJECTED, _PROJECTED), axis=-1) * spacing
    return cells_at(grid, corners[:, None, None] + offsets, crs)


def sampled(grid: HeightGrid, projected_cells: np.ndarray) -> np.ndarray:
    """One tile's heights, bilinear. NaN where cells without data have the greater share."""
    heights = np.full((NODES, NODES), np.nan)
    cells = np.moveaxis(_SPREAD @ np.moveaxis(projected_cells, -1, 0) @ _SPREAD.T, 0, -1)
    if min(grid.size) < 2 or not (inside := within(grid, cells)).any():
        return heights
    # In the outer half of the outermost cells, the slope goes on.
    x, y = cells[..., 0][inside], cells[..., 1][inside]
    column, row = (np.clip(v, 0, size - 2).astype(np.intp) for v, size in zip((x, y), grid.size))
    left, top = int(column.min()), int(row.min())
    window = grid.read(left, top, int(column.max()) - left + 2, int(row.max()) - top + 2)
    at = (row - top) * window.shape[1] + column - left, x - column, y - row
    if (gap := np.isnan(window)).any():
        lacking = np.abs(bilinear(gap.astype(float), *at))
        with np.errstate(invalid="ignore", divide="ignore"):
            values = bilinear(np.where(gap, 0, window), *at) / bilinear(1.0 - gap, *at)
        heights[inside] = np.where(lacking <= 0.5, values, np.nan)
    else:
        heights[inside] = bilinear(window, *at)
    return heights
