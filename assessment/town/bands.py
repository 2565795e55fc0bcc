"""Distance bands: 10 m wide from the road edge, split once more at the proximal limit."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...common.runner import Runner
from ..geometry.arrays import batches, changes
from .band_shapes import band_shapes, road_surfaces, without_roads
from .block_land import Cells, land_cells
from .block_layout import SIDES
from .plots import Stretches
from .scene import Scene

BAND_WIDTH = 10.0
_PART_SIZE = 5000  # cells


def band_edges(depth: float, proximal_depth: float = 0.0) -> np.ndarray:
    edges = {*np.arange(0, depth, BAND_WIDTH).tolist(), min(proximal_depth, depth), depth}
    return np.array(sorted(edges), dtype=float)


def band_of(distance: np.ndarray, proximal_depth: np.ndarray, depth: float) -> np.ndarray:
    """From and to, side by side. A band includes its far edge, as "within 15 m" does."""
    result = np.zeros((len(distance), 2))
    for limit in np.unique(proximal_depth):
        rows, edges = proximal_depth == limit, band_edges(depth, limit)
        outer = np.clip(np.searchsorted(edges, distance[rows]), 1, len(edges) - 1)
        result[rows] = np.column_stack([edges[outer - 1], edges[outer]])
    return result


def band_table(scene: Scene, runner: Runner) -> pd.DataFrame:
    """A polygon for each block and band, with the fields of the BLOCKS output."""
    segments, blocks, depth = scene.network.segments, scene.land.blocks, scene.settings.depth
    stretches, block = _drawn_stretches(scene)
    cells = land_cells(segments, stretches, depth)
    block, limit = block[cells.stretch], segments.proximal_depth[cells.segment]
    surfaces = road_surfaces(scene.network)

    sizes = np.bincount(block)
    ends = np.append(0, np.cumsum(sizes))
    parts = [slice(ends[some.start], ends[some.stop]) for some in batches(sizes, _PART_SIZE)]
    work = (
        (
            cells.take(rows),
            block[rows],
            limit[rows],
            depth,
            *surfaces.near(cells.take(rows), segments),
        )
        for rows in parts
    )
    found = list(runner.map(_bands, work, len(parts)))
    names = ["block", "band_from", "band_to", "proximal", "geometry"]
    table = pd.concat(found, ignore_index=True) if found else pd.DataFrame(columns=names)
    number = table["block"].to_numpy(int)
    table.insert(0, "section", scene.network.sections[blocks.section[number]])
    table.insert(2, "side", np.array(SIDES, dtype=object)[blocks.side[number]])
    table.insert(6, "density", blocks.density[number])
    table["block"] = number + 1
    return table


def _drawn_stretches(scene: Scene) -> tuple[Stretches, np.ndarray]:
    """The unbroken lengths of kerb of each block in turn, and their blocks."""
    rows = np.flatnonzero(scene.land.kerbs.drawn)
    kerbs = scene.land.kerbs.take(rows)
    road = scene.network.segments.road[kerbs.segment]
    first = np.flatnonzero(changes(kerbs.block, road, kerbs.right, rows - np.arange(len(rows))))
    start = (kerbs.place - kerbs.right * scene.land.right_offset)[first]
    end = start + np.add.reduceat(kerbs.length, first)
    order = np.argsort(kerbs.block[first], kind="stable")
    return Stretches(road[first], kerbs.right[first], start, end).take(order), kerbs.block[
        first[order]
    ]


def _bands(
    part: tuple[Cells, np.ndarray, np.ndarray, float, np.ndarray, np.ndarray],
) -> pd.DataFrame:
    cells, block, limit, depth, *paved = part
    splitting = np.where(limit % BAND_WIDTH > 0, limit, 0)
    is_split = (np.bincount(block, splitting) > 0)[block]
    tables = []
    for rows, edges in (
        (is_split, band_edges(depth, splitting.max())),
        (~is_split, band_edges(depth)),
    ):
        some = cells.take(rows)
        for inner, outer in zip(edges, edges[1:]):
            # Where the number of lanes changes, a band has a proximal part and another.
            group, shapes = band_shapes(some, 2 * block[rows] + (outer > limit[rows]), inner, outer)
            columns = {"block": group // 2, "band_from": inner, "band_to": outer}
            tables.append(pd.DataFrame({**columns, "proximal": group % 2 == 0, "geometry": shapes}))
    table = pd.concat(tables).sort_values(["block", "band_from"], kind="stable")
    kept, shapes = without_roads(table["geometry"].to_numpy(), table["block"].to_numpy(), *paved)
    return table[kept].assign(geometry=shapes)
