"""Sound from whole roads with nothing in the way, by exact integration of their pieces."""

from __future__ import annotations

import numpy as np

from ..acoustics.spreading import piece_spreading
from .arrays import changes, split_by, tile_keys
from .plane import dot, left_of
from .sources import SourceLines

_TILE = 100.0
CLOSEST = 0.5  # m; nothing comes nearer to a source line, where the level has no bound


def free_field_energy(
    sources: SourceLines, xy: np.ndarray, height: np.ndarray, point: np.ndarray, road: np.ndarray
) -> np.ndarray:
    """Day and night energy for each pair of point and road."""
    energy = np.zeros((len(point), 2))
    for pairs in split_by(tile_keys(xy, _TILE)[point]):
        points, row = np.unique(point[pairs], return_inverse=True)
        roads, column = np.unique(road[pairs], return_inverse=True)
        pieces = sources.of_roads(roads)
        spreading = spreading_matrix(pieces, xy[points], height[points])
        first = np.flatnonzero(changes(pieces.road))
        for period in (0, 1):
            by_road = np.add.reduceat(spreading * pieces.power[:, period], first, axis=1)
            energy[pairs, period] = by_road[row, column]
    return energy


def spreading_matrix(pieces: SourceLines, xy: np.ndarray, height: np.ndarray) -> np.ndarray:
    """θ / (2π l), a row for each point and a column for each piece."""
    local, start, left = xy - xy[0], pieces.start - xy[0], left_of(pieces.direction)
    along = dot(start, pieces.direction) - local @ pieces.direction.T
    across = dot(start, left) - local @ left.T
    rise = height[:, None] - pieces.height
    slant = np.sqrt(np.maximum(across * across + rise * rise, CLOSEST**2))
    return piece_spreading(slant, along, pieces.length)
