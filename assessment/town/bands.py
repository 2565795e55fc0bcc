"""Distance bands: 10 m wide from the road edge, split once more at the proximal limit."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from ...common.runner import Runner
from ..geometry.arrays import batches, changes
from .area import land_in_area
from .band_shapes import Surfaces, band_shapes, road_surfaces, without_roads
from .block_land import Cells, land_cells
from .block_layout import SIDES
from .coverage import Trapezoids
from .plots import Stretches
from .scene import Scene

BAND_WIDTH = 10.0
_PART_SIZE = 5000  # cells
_FIELDS = ["section", "block", "side", "band_from", "band_to", "proximal", "density", "geometry"]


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
    """A polygon for each assessed block and band, with the fields of the BLOCKS output."""
    return land_in_area(bands_along(scene, scene.land.kerbs.assessed, runner), scene.area)


def bands_along(scene: Scene, chosen: np.ndarray, runner: Runner) -> pd.DataFrame:
    """The same along the `chosen` kerbs."""
    segments, blocks, depth = scene.network.segments, scene.land.blocks, scene.settings.depth
    if not (chosen & scene.land.kerbs.drawn).any():
        return pd.DataFrame(columns=_FIELDS).astype({"block": int})
    stretches, block = _drawn_stretches(scene, chosen)
    cells = land_cells(segments, stretches, depth)
    block, limit = block[cells.stretch], segments.proximal_depth[cells.segment]
    road, surfaces = segments.road[cells.segment], road_surfaces(scene.network)
    index = shapely.STRtree(surfaces.shape)
    sizes = np.bincount(block)
    ends = np.append(0, np.cumsum(sizes))
    parts = [slice(ends[some.start], ends[some.stop]) for some in batches(sizes, _PART_SIZE)]

    def part(rows: slice) -> tuple:
        some = cells.take(rows)
        near = np.unique(index.query(Trapezoids.of(some).boxes())[1])
        return some, block[rows], road[rows], limit[rows], depth, surfaces.take(near)

    table = pd.concat(runner.map(_bands, map(part, parts), len(parts)), ignore_index=True)
    number = table["block"].to_numpy(int)
    return table.assign(
        section=scene.network.sections[blocks.section[number]],
        block=number + 1,
        side=np.array(SIDES, dtype=object)[blocks.side[number]],
        density=blocks.density[number],
    )[_FIELDS]


def _drawn_stretches(scene: Scene, chosen: np.ndarray) -> tuple[Stretches, np.ndarray]:
    """The unbroken lengths of kerb of each block in turn, and their blocks."""
    rows = np.flatnonzero(scene.land.kerbs.drawn & chosen)
    kerbs = scene.land.kerbs.take(rows)
    road = scene.network.segments.road[kerbs.segment]
    first = np.flatnonzero(changes(kerbs.block, road, kerbs.right, rows - np.arange(len(rows))))
    start = (kerbs.place - kerbs.right * scene.land.right_offset)[first]
    end = start + np.add.reduceat(kerbs.length, first)
    order = np.argsort(kerbs.block[first], kind="stable")
    stretches = Stretches(road[first], kerbs.right[first], start, end)
    return stretches.take(order), kerbs.block[first[order]]


def _bands(part: tuple[Cells, np.ndarray, np.ndarray, np.ndarray, float, Surfaces]) -> pd.DataFrame:
    cells, block, road, limit, depth, surfaces = part
    splitting = np.where(limit % BAND_WIDTH > 0, limit, 0)
    is_split = (np.bincount(block, splitting) > 0)[block]
    split, plain = (
        set(zip(e, e[1:])) for e in (band_edges(depth, splitting.max()), band_edges(depth))
    )
    found = []
    for inner, outer in split | plain:
        rows = np.where(is_split, (inner, outer) in split, (inner, outer) in plain)
        # Where the number of lanes changes, a band has a proximal part and another.
        group = 2 * block + (outer > limit)
        group, shapes = band_shapes(cells.take(rows), group[rows], inner, outer)
        found.append((group, np.full(len(group), inner), np.full(len(group), outer), shapes))
    group, inner, outer, shapes = (np.concatenate(column) for column in zip(*found))
    order = np.lexsort((group, inner, group // 2))
    number = group[order] // 2
    # A block on one road cannot reach that road's surface.
    own = np.full(block.max() + 1, -1)
    own[block] = road
    own[block[own[block] != road]] = -1
    kept, shapes = without_roads(shapes[order], number, own[number], surfaces)
    rows = order[kept]
    limits = {"band_from": inner[rows], "band_to": outer[rows], "proximal": group[rows] % 2 == 0}
    return pd.DataFrame({"block": number[kept], **limits, "geometry": shapes})
