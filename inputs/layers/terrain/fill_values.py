"""Finds the cells of a raster that hold a fill value which the file does not declare.

0 may be a height, so each connected area of such a value is judged by its border. Real ground
slopes down to it; a gap ends in a cliff, beyond which the ground goes on gently.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ....common.messages import Text
from ....common.notes import Notes
from ....common.runner import Runner
from ...sources.elevation.rasters import HIGHEST, LOWEST, HeightGrid
from .height_units import too_high_error

_WINDOW = 128  # cells a side that are read at a time
_PATCH = 8  # cells a side; patches that hold a value and touch are one area
_RIM = 2  # cells beyond an area that are looked at
_STEP, _CLIFF = 2.0, 10.0  # m; from 0, a step between these may be a quay or a levee
_ABRUPT = 3.0  # times the next step outwards
_MINOR = 0.4  # of the cells, and of the town; more at 0 may be a plain or the bed of a road
_MANY_TOO_HIGH = 0.05  # of the cells

Patch = tuple[int, int]  # column, row


@dataclass
class _Occurrence:
    """Of one value. Each row of `borders` is a patch, the step off the value, and the next step."""

    cells: dict[Patch, np.ndarray] = field(default_factory=dict)  # [row, column]: which hold it
    borders: list[np.ndarray] = field(default_factory=list)


def without_fill(
    grid: HeightGrid,
    needed: np.ndarray,
    built: Callable[[], np.ndarray],
    name: str,
    notes: Notes,
    runner: Runner,
) -> HeightGrid:
    """The grid with NaN for fill values, and for heights that no place on earth has.

    `needed` [tile, ..., 2] are the columns and rows that span each tile which will be read.
    `built` gives the columns and rows [point, 2] on which roads or buildings stand.
    """
    if not grid.fill_codes:
        return grid
    found, total = _survey(grid, needed.reshape(len(needed), -1, 2), name, runner)
    gaps: dict[float, set[Patch]] = {}
    for value, occurrence in found.items():
        gaps[value], doubtful = _judge(value, occurrence, total, built)
        if gaps[value]:
            notes.warn(
                Text(
                    "{file} has areas of exactly {value:g} m that end in a cliff. They are "
                    "taken as gaps without data",
                    file=name,
                    value=value,
                )
                .plainly(
                    "Parts of the ground heights look like gaps in the data, and were taken as such"
                )
                .remedied("If they are real ground, set another no-data value")
            )
        if doubtful:
            notes.warn(
                Text(
                    "Roads or buildings stand where {file} is exactly {value:g} m throughout, "
                    "which is taken as real ground. If it is a gap, set that no-data value",
                    file=name,
                    value=value,
                ).plainly(
                    "Some roads or buildings stand where the ground height is exactly "
                    "{value:g} m throughout. That was taken as real, but may be a gap in "
                    "the data"
                )
            )

    def read(column: int, row: int, columns: int, rows: int) -> np.ndarray:
        heights = _on_earth(grid.read(column, row, columns, rows))
        across, down = np.arange(column, column + columns), np.arange(row, row + rows)
        across, down = across // _PATCH, down // _PATCH
        for value, patches in gaps.items():
            if patches and (same := heights == value).any():
                xs, ys = range(across[0], across[-1] + 1), range(down[0], down[-1] + 1)
                is_gap = np.array([[(x, y) in patches for x in xs] for y in ys])
                heights[same & is_gap[np.ix_(down - down[0], across - across[0])]] = np.nan
        return heights

    return replace(grid, read=read)


def _on_earth(heights: np.ndarray) -> np.ndarray:
    return np.where((heights > LOWEST) & (heights < HIGHEST), heights, np.nan)


def _windows(grid: HeightGrid, needed: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """The first column and row of each, and its heights with a rim; in rows, as files are kept."""
    needed, size = needed[np.isfinite(needed).all(axis=(1, 2))], np.array(grid.size)
    low = np.maximum(needed.min(axis=1) - 1, 0) // _WINDOW
    high = np.minimum(needed.max(axis=1) + 2, size - 1) // _WINDOW
    places = {
        (row, column)
        for left, top, right, bottom in np.hstack([low, high]).astype(int).tolist()
        for row in range(top, bottom + 1)
        for column in range(left, right + 1)
    }
    for place in sorted(places):
        corner = np.array(place[::-1]) * _WINDOW
        first, last = corner - _RIM, corner + _WINDOW + _RIM
        start, end = np.maximum(first, 0), np.minimum(last, size)
        heights = grid.read(*start.tolist(), *(end - start).tolist())
        margins = np.column_stack([start - first, last - end])[::-1]
        yield corner, np.pad(heights, margins, constant_values=np.nan)


def _survey(
    grid: HeightGrid, needed: np.ndarray, name: str, runner: Runner
) -> tuple[dict[float, _Occurrence], int]:
    """Where each of the usual fill values occurs, and how many cells have a height."""
    found: dict[float, _Occurrence] = {}
    total = too_high = 0
    core = np.s_[_RIM:-_RIM, _RIM:-_RIM]
    for corner, window in _windows(grid, needed):
        runner.check()
        # A code is one value, but heights in a small unit are many.
        counts = np.unique(window[core][window[core] >= HIGHEST], return_counts=True)[1]
        too_high += counts.sum() - counts.max(initial=0)
        heights = _on_earth(window)
        total += np.count_nonzero(~np.isnan(heights[core]))
        for value in grid.fill_codes:
            if (same := heights[core] == value).any():
                _record(found.setdefault(value, _Occurrence()), heights - value, same, corner)
    if too_high > _MANY_TOO_HIGH * (total + too_high):
        raise too_high_error(name, HIGHEST)
    return found, total


def _record(found: _Occurrence, above: np.ndarray, same: np.ndarray, corner: np.ndarray) -> None:
    """`above` is a window with its rim, less the value; `same` marks the value within the rim."""
    cells = same.reshape((_WINDOW // _PATCH, _PATCH) * 2).transpose(2, 0, 1, 3)
    holds = cells.any(axis=(2, 3))
    patches = np.argwhere(holds) + corner // _PATCH
    found.cells.update(zip(map(tuple, patches.tolist()), cells[holds]))
    row, column = np.add(np.nonzero(same), _RIM)
    patch = (np.column_stack([column, row]) - _RIM + corner) // _PATCH
    for down, right in ((0, 1), (0, -1), (1, 0), (-1, 0)):
        step, second = (above[row + k * down, column + k * right] for k in (1, 2))
        onward = np.nan_to_num(np.abs(second - step))
        found.borders.append(np.column_stack([patch, step, onward])[np.abs(step) > 0])


def _areas(patches: set[Patch]) -> Iterator[list[Patch]]:
    while patches:
        area = [patches.pop()]
        for x, y in area:  # which grows meanwhile
            touching = {(x + i, y + k) for i in (-1, 0, 1) for k in (-1, 0, 1)} & patches
            patches -= touching
            area += touching
        yield area


def _occupied(found: _Occurrence, points: np.ndarray) -> dict[Patch, float]:
    """For each patch, the share of the points that stand on the value there."""
    cells = np.rint(points[np.isfinite(points).all(axis=1)]).astype(int)
    counts = Counter(
        (x, y)
        for x, y, column, row in np.hstack(np.divmod(cells, _PATCH)).tolist()
        if (x, y) in found.cells and found.cells[x, y][row, column]
    )
    return {patch: count / len(cells) for patch, count in counts.items()}


def _judge(
    value: float, found: _Occurrence, total: int, built: Callable[[], np.ndarray]
) -> tuple[set[Patch], bool]:
    """The patches that are gaps, and whether another area that is built on may be one."""
    areas, borders = list(_areas(set(found.cells))), np.vstack(found.borders)
    number = {patch: i for i, area in enumerate(areas) for patch in area}
    owner = np.array([number[x, y] for x, y in borders[:, :2].astype(int).tolist()], dtype=int)
    steps = np.split(borders[owner.argsort(), 2:], np.bincount(owner, None, len(areas)).cumsum())
    gaps: set[Patch] = set()
    doubtful, occupied = False, None
    for area, border in zip(areas, steps):
        step, onward = np.abs(np.median(border, axis=0)) if len(border) else (0, 0)
        if len(border) and step < max(_STEP, _ABRUPT * onward):
            continue
        if step >= (_STEP if value else _CLIFF):
            gaps.update(area)
            continue
        if occupied is None:
            occupied = _occupied(found, built())
        if not (of_town := sum(occupied.get(patch, 0) for patch in area)):  # the sea
            continue
        of_cells = np.sum([found.cells[patch] for patch in area]) / total
        if len(border) and max(of_town, of_cells) < _MINOR:
            gaps.update(area)
        else:
            doubtful = True
    return gaps, doubtful
