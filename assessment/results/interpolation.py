"""Fills a tile of a map: by calculation where the field changes, and elsewhere by interpolation.

    1 . 3 . 1    A coarse lattice (1) is calculated. Each later cell lies in the middle of four
    . 4 . 4 .    earlier ones, in turn diagonally (2, 4) and along the rows and columns (3, .).
    3 . 2 . 3    It takes their mean if they agree and nothing stands between them.
    . 4 . 4 .
    1 . 3 . 1

What is interpolated is the difference from a rough level in the open, which is cheap and holds the
steep ridges along the lanes. Arrays are [row, column], after any other axes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
import shapely

from ...acoustics.spreading import piece_spreading
from ..geometry.arrays import batches, expand, group_sum, ranges
from ..geometry.plane import cross, dot, norm
from ..roads.sources import Sources
from ..roads.track import Track

_WIDEST_LATTICE = 10.0  # m
# In dB, for neighbouring cells. Cells n times as far apart are held to an nth of the first two.
_STEEPEST = 1.5  # from one cell to the one opposite
_MOST_UNEVEN = 0.3  # between the means of the two opposite pairs
_STEEPEST_ALONE = 0.3  # where there is only one pair, as in an alley
_SHARPEST_BEND = 0.15  # a greater change in the slope of the ground is a crest or a foot
_SILENCE = -1000.0  # dB; stands for NaN, so that it agrees only with silence
_NEAR_ROADS = 100.0  # m around a tile; the sound of roads further away is smooth in the open
_PAST_OWN_DECK = 0.1  # roughly the share of a raised road's sound that arrives below it
_BATCH = 200_000  # cells times segments


def lattice_spacing(cell_size: float) -> int:
    """In cells, a power of two. It is 1 where cells are too large to be interpolated."""
    return 2 ** max(int(np.log2(_WIDEST_LATTICE / cell_size)), 0)


def interpolated(
    calculate: Callable[[np.ndarray], np.ndarray],
    rough: np.ndarray,
    obstacles: np.ndarray,
    spacing: int,
    bands: int,
    scattered: bool = False,
) -> np.ndarray:
    """Levels [band, row, column] wherever the `rough` level is not NaN.

    `calculate` gives [band, cell] for a mask of cells. `obstacles` is the mask of those that a
    wall or a bend in the ground runs through. A field `scattered` by reflections has more narrow
    beams, so its cells must agree more closely.
    """
    padded = np.full((bands, *np.add(rough.shape, 2 * spacing)), np.nan)
    excess = padded[:, spacing:-spacing, spacing:-spacing]
    for cells, step, across in _rounds(np.isfinite(rough), spacing):
        row, column = np.nonzero(cells & ~grown(obstacles, step - 1))
        before, after = np.array([
            [padded[:, spacing + row + side * down, spacing + column + side * right]
             for down, right in across]
            for side in (-step, step)
        ])  # fmt: skip
        excess[:, row, column] = _between(before, after, step, 0.5 if scattered else 1)
        if (left := cells & np.isnan(excess[0])).any():
            excess[:, left] = np.nan_to_num(calculate(left) - rough[left], nan=_SILENCE)
    return np.where(excess > _SILENCE / 2, excess + rough, np.nan)


def _rounds(wanted: np.ndarray, spacing: int) -> Iterator[tuple[np.ndarray, int, tuple]]:
    """Each round's cells, and how far and in which two directions their neighbours lie."""
    row, column = np.indices(wanted.shape)
    diagonal, straight = ((1, 1), (1, -1)), ((1, 0), (0, 1))
    step = spacing
    yield wanted & (row % step == 0) & (column % step == 0), step, straight  # none is known yet
    while step := step // 2:
        on_lattice = wanted & (row % step == 0) & (column % step == 0)
        odd = row // step % 2 + column // step % 2
        yield on_lattice & (odd == 2), step, diagonal
        yield on_lattice & (odd == 1), step, straight


def _between(before: np.ndarray, after: np.ndarray, step: int, tolerance: float) -> np.ndarray:
    """[band, cell] from two opposite pairs, [pair, band, cell]. NaN where they do not tell."""
    mean, rise = (before + after) / 2, np.abs(after - before).max(axis=1) / tolerance
    uneven = np.abs(mean[0] - mean[1]).max(axis=0) / tolerance
    smooth = (rise.max(axis=0) < _STEEPEST / step) & (uneven < _MOST_UNEVEN / step)
    alone = np.isnan(uneven) & (np.fmin(*rise) < _STEEPEST_ALONE) & (step == 1)
    return np.select([smooth, alone], [mean.mean(axis=0), np.fmin(*mean)], np.nan)


def grown(mask: np.ndarray, cells: int) -> np.ndarray:
    """By this many cells on every side."""
    for _ in range(cells):
        mask = np.pad(mask, 1)
        mask = mask[:-2] | mask[1:-1] | mask[2:]
        mask = mask[:, :-2] | mask[:, 1:-1] | mask[:, 2:]
    return mask


def crossed_cells(start: np.ndarray, end: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """The mask of the cells that lines run through, from their ends as (column, row)."""
    count = (3 * norm(end - start)).astype(int) + 2
    line, place = expand(count)
    along = start[line] + (end - start)[line] * (place / (count[line] - 1))[:, None]
    column, row = along[((along >= 0) & (along < shape[::-1])).all(axis=1)].astype(int).T
    crossed = np.zeros(shape, dtype=bool)
    crossed[row, column] = True
    return crossed


def bent_cells(ground: np.ndarray, cell_size: float) -> np.ndarray:
    """The mask of crests and feet of slopes, from heights with a rim of one more cell."""
    bends = np.diff(ground[:, 1:-1], 2, axis=0), np.diff(ground[1:-1], 2, axis=1)
    return np.abs(bends).max(axis=0) > _SHARPEST_BEND * cell_size


def track_near(track: Track, xy: np.ndarray) -> Track:
    """The segments that shape the level at these places."""
    box = shapely.box(*xy.min(axis=0) - _NEAR_ROADS, *xy.max(axis=0) + _NEAR_ROADS)
    roads = np.sort(track.road_index.query(box))
    near = track.take(ranges(track.first_of_road[roads], np.diff(track.first_of_road)[roads])[1])
    return near.take(np.flatnonzero(shapely.intersects(box, near.lines())))


def rough_levels(near: Track, sources: Sources, xy: np.ndarray, height: float) -> np.ndarray:
    """In dB, from these segments' lanes with nothing in the way. Only its shape matters."""
    power = group_sum(sources.emitter, sources.power.sum(axis=1), sources.emitter.max() + 1)
    power = power[near.emitter] * np.where(near.height > height, _PAST_OWN_DECK, 1)
    lanes = near.source_offset * np.array([-1, 1])[:, None, None]
    energy = np.ones(len(xy))  # and not 0, for silent roads
    for some in batches(np.full(len(xy), len(near)), _BATCH):
        offset = xy[some, None] - near.start
        along, across = dot(offset, near.direction), cross(offset, near.direction)
        lengths = across + lanes, height - near.height, -along, near.length
        gain = piece_spreading(*(length.astype("f4") for length in lengths))
        energy[some] += (gain.mean(axis=0) * power).sum(axis=1)
    return 10 * np.log10(energy)
