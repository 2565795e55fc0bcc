"""Areas of equal 5 dB class in a raster, cell for cell, so that they never contradict it."""

from __future__ import annotations

import numpy as np
import shapely

from ..geometry.arrays import split_by
from ..geometry.plane import segment_lines

STEP = 5
_NONE = -1000


def contour_polygons(levels: np.ndarray) -> list[tuple[int, int, shapely.MultiPolygon]]:
    """From, to and area in (column, row) coordinates. A class includes its lower level."""
    classes = np.where(np.isnan(levels), _NONE, np.floor(levels / STEP)).astype(int)
    padded = np.pad(classes, 1, constant_values=_NONE)
    upright, level = padded[:, 1:] != padded[:, :-1], padded[1:] != padded[:-1]
    row_a, column_a, row_b = _straight_runs(upright[1:-1].T, (level[:, 1:] | level[:, :-1]).T)
    column_c, row_c, column_d = _straight_runs(level[:, 1:-1], upright[1:] | upright[:-1])
    start = np.column_stack([np.append(column_a, column_c), np.append(row_a, row_c)])
    end = np.column_stack([np.append(column_a, column_d), np.append(row_b, row_c)])
    if not len(start):
        return []
    faces = shapely.get_parts(shapely.polygonize(segment_lines(start, end)))
    column, row = shapely.get_coordinates(shapely.point_on_surface(faces)).astype(int).T
    found = classes[row, column]
    return [
        (
            STEP * int(found[rows[0]]),
            STEP * int(found[rows[0]] + 1),
            shapely.multipolygons(faces[rows]),
        )
        for rows in split_by(found)
        if found[rows[0]] != _NONE
    ]


def _straight_runs(border: np.ndarray, joined: np.ndarray) -> tuple[np.ndarray, ...]:
    """Start, line and end of the runs of unit borders along each line, cut where others join."""
    padded = np.pad(border, ((0, 0), (1, 1)))
    before, after = padded[:, :-1], padded[:, 1:]
    line, start = np.nonzero(after & (~before | joined))
    _, end = np.nonzero(before & (~after | joined))
    return start, line, end
