"""Joins grids of heights whose cells line up, so that nothing shows at their seams."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .rasters import HeightGrid

_ALIGNED = 0.01  # of a cell


def mosaics(grids: list[HeightGrid]) -> list[HeightGrid]:
    """In the order given. Where grids overlap, the first that has a height gives it."""
    groups: list[list[HeightGrid]] = []
    for grid in grids:
        for group in groups:
            if _lines_up(grid, group[0]):
                group.append(grid)
                break
        else:
            groups.append([grid])
    return [_joined(group) for group in groups]


def _corners_in(grid: HeightGrid, other: HeightGrid) -> np.ndarray:
    """The grid's corners, as columns and rows of the other."""
    matrix = np.reshape(other.geotransform, (2, 3))
    return (grid.corners - matrix[:, 0]) @ np.linalg.inv(matrix[:, 1:]).T


def _lines_up(grid: HeightGrid, other: HeightGrid) -> bool:
    corners = _corners_in(grid, other)
    whole = corners[0].round() + np.array(list(np.ndindex(2, 2))) * grid.size
    return bool(np.abs(corners - whole).max() < _ALIGNED) and grid.crs == other.crs


def _joined(grids: list[HeightGrid]) -> HeightGrid:
    first = np.rint([_corners_in(grid, grids[0])[0] for grid in grids]).astype(int)
    matrix = np.reshape(grids[0].geotransform, (2, 3)).astype(float)
    matrix[:, 0] += matrix[:, 1:] @ first.min(axis=0)
    first -= first.min(axis=0)
    last = first + [grid.size for grid in grids]
    codes = tuple({code for grid in grids for code in grid.fill_codes})

    def read(column: int, row: int, columns: int, rows: int) -> np.ndarray:
        window, corner = np.full((rows, columns), np.nan), np.array([column, row])
        start, end = np.maximum(first, corner), np.minimum(last, corner + np.array([columns, rows]))
        for i in np.flatnonzero((start < end).all(axis=1)):
            (left, top), (right, bottom) = start[i] - corner, end[i] - corner
            part = window[top:bottom, left:right]
            cells = grids[i].read(*(start[i] - first[i]).tolist(), *part.shape[::-1])
            # A tile's margin of fill must not hide its neighbour's heights.
            np.copyto(part, cells, where=(np.isnan(part) | np.isin(part, codes)) & ~np.isnan(cells))
        return window

    columns, rows = last.max(axis=0).tolist()
    return replace(
        grids[0],
        geotransform=tuple(matrix.ravel()),
        size=(columns, rows),
        read=read,
        fill_codes=codes,
    )
