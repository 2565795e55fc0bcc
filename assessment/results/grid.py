"""A noise map as tiles of a raster, of which only those near a road or a railway are worked."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely
from pyproj import Transformer

from ...common.errors import InputError
from ...common.messages import tr
from ...common.runner import Runner
from ..geometry.arrays import expand, split_by, tile_keys
from ..geometry.plane import clockwise_walls, cross, dot, grown_boxes, segment_lines
from ..levels.levels import total_levels
from ..propagation.parts import around
from ..propagation.transfers import Points
from ..railways.kinds import RAIL_FIELDS
from ..railways.levels import combined, passes
from ..roads.track import Track
from ..town.scene import Scene
from ..town.walls import Walls
from .contours import contour_polygons
from .interpolation import (
    bent_cells,
    crossed_cells,
    grown,
    interpolated,
    lattice_spacing,
    rough_levels,
    track_near,
)

NODATA = -9999.0
BANDS = ("laeq_d", "laeq_n")
# What contours call each band, in their field `period`.
PERIOD_NAMES = dict(zip((*BANDS, *RAIL_FIELDS), ("day", "night", *RAIL_FIELDS)))
TILE = 128  # cells; also the block size of the GeoTIFF
GEOTIFF_OPTIONS = {
    "TILED": "YES",
    "BLOCKXSIZE": TILE,
    "BLOCKYSIZE": TILE,
    "COMPRESS": "DEFLATE",
    "ZLEVEL": 3,
    "SPARSE_OK": "TRUE",
    "BIGTIFF": "IF_SAFER",
}
_SQUARE = 100.0  # m; cells within one share the search for their roads
MOST_CELLS = 20_000_000_000  # in the whole rectangle; a prefecture at 2 m has about 4 billion


@dataclass(frozen=True)
class Grid:
    """North up in the buildings' CRS, whose units need not be metres."""

    left: float
    top: float
    step_x: float
    step_y: float
    columns: int
    rows: int
    to_metric: Transformer | None  # None where the CRS is that of the scene
    cell_size: float  # m

    @property
    def geotransform(self) -> tuple[float, ...]:
        return (self.left, self.step_x, 0.0, self.top, 0.0, -self.step_y)

    def metric(self, cells: np.ndarray) -> np.ndarray:
        """From (column, row), counted from the top left corner, to the scene's coordinates."""
        xy = self.mapped(cells)
        return np.column_stack(self.to_metric.transform(*xy.T)) if self.to_metric else xy

    def centres(self, origin: np.ndarray, columns: int, rows: int) -> np.ndarray:
        """[row, column, xy] of the cells from this one on, in the scene's coordinates."""
        cells = np.indices((rows, columns))[::-1].reshape(2, -1).T
        return self.metric(cells + origin + 0.5).reshape(rows, columns, 2)

    def corners(self, origin: np.ndarray) -> np.ndarray:
        """Of the tile that begins at this cell, in the scene's coordinates."""
        return self.metric(origin + TILE * np.array([[0, 0], [0, 1], [1, 0], [1, 1]]))

    def mapped(self, cells: np.ndarray) -> np.ndarray:
        return [self.left, self.top] + cells * [self.step_x, -self.step_y]

    def cells(self, metric: np.ndarray) -> np.ndarray:
        return (_unprojected(self.to_metric, metric) - [self.left, self.top]) / [
            self.step_x,
            -self.step_y,
        ]


class Mapped(NamedTuple):
    """The roads keep their bands where there are none, so that a band's number never changes."""

    roads: Scene | None
    railways: Scene | None

    @property
    def bands(self) -> tuple[str, ...]:
        return BANDS if self.railways is None else (*BANDS, *RAIL_FIELDS)

    @property
    def scenes(self) -> list[Scene]:
        return [scene for scene in self if scene is not None]


@dataclass(frozen=True)
class Tile:
    column: int
    row: int
    levels: np.ndarray  # band, row, column; float32 with NODATA
    contours: list[tuple]  # period, level from, level to, polygon


def _unprojected(to_metric: Transformer | None, xy: np.ndarray) -> np.ndarray:
    return np.column_stack(to_metric.transform(*xy.T, direction="INVERSE")) if to_metric else xy


def lay_grid(
    mapped: Mapped, metric_crs: Any, crs: Any, cell_size: float, extent: Any = None
) -> Grid:
    """Over all ground within the depth of a source, or its part in `extent` (in `crs`)."""
    to_metric = None if crs == metric_crs else Transformer.from_crs(crs, metric_crs, always_xy=True)
    boxes = np.concatenate([scene.segment_index.geometries for scene in mapped.scenes])
    reach = grown_boxes(shapely.bounds(boxes), mapped.scenes[0].settings.depth)
    corners = _unprojected(to_metric, shapely.get_coordinates(reach))
    low, high = corners.min(axis=0), corners.max(axis=0)
    if extent is not None:
        low, high = np.maximum(low, extent[:2]), np.minimum(high, extent[2:])
        if (low >= high).any():
            raise InputError(tr("EXTENT holds no road. Choose another extent, or none."))
    step = np.full(2, float(cell_size))
    if to_metric:
        nudge, middle = (high - low) / 1000, (low + high) / 2
        here, *ahead = np.column_stack(
            to_metric.transform(*np.vstack([middle, middle + np.diag(nudge)]).T)
        )
        step *= nudge / np.hypot(*(np.array(ahead) - here).T)
    first, last = np.floor(low / step), np.ceil(high / step)
    columns, rows = (last - first).astype(int).tolist()
    if columns * rows > MOST_CELLS:
        raise InputError(
            tr(
                "The map would have {count:,} cells, and {most:,} is the limit. "
                "Raise CELL_SIZE, or map part of the area with EXTENT.",
                count=columns * rows,
                most=MOST_CELLS,
            )
        )
    left, top = first[0] * step[0], last[1] * step[1]
    return Grid(left, top, step[0], step[1], columns, rows, to_metric, cell_size)


def tiles_beside(scene: Scene, grid: Grid) -> np.ndarray:
    """The (column, row) at which each tile within the depth of its lines begins."""
    segments = scene.network.segments
    short = segments.cut(np.arange(0, segments.measure[-1] + segments.length[-1], 100.0))
    reach = short.half_width + scene.settings.depth + 0.01
    boxes = grown_boxes(shapely.bounds(segment_lines(short.start, short.end)), reach)
    corners = grid.cells(shapely.get_coordinates(boxes)).reshape(len(boxes), -1, 2)
    last_tile = (np.array([grid.columns, grid.rows]) - 1) // TILE
    low = np.maximum(corners.min(axis=1) // TILE, 0).astype(int)
    high = np.minimum(corners.max(axis=1) // TILE, last_tile).astype(int)
    size = np.maximum(high - low + 1, 0)
    box, place = expand(size.prod(axis=1))
    tiles = low[box] + np.column_stack(np.divmod(place, size[box, 1]))
    return tiles * TILE


def map_tiles(
    mapped: Mapped, grid: Grid, height: float, every_cell: bool, contours: bool, runner: Runner
) -> Iterator[Tile]:
    # A map no larger than a tile is soon calculated in full.
    in_full = every_cell or grid.columns * grid.rows <= TILE**2
    spacing = 1 if in_full else lattice_spacing(grid.cell_size)

    def part(origin: np.ndarray) -> tuple:
        near = (scene and around(scene, grid.corners(origin), runner) for scene in mapped)
        return Mapped(*near), grid, origin, height, spacing, contours

    origins = np.concatenate([tiles_beside(scene, grid) for scene in mapped.scenes])
    origins = np.unique(origins[:, ::-1], axis=0)[:, ::-1]  # row by row
    return runner.map(_map_tile, map(part, origins), len(origins))


def _map_tile(part: tuple[Mapped, Grid, np.ndarray, float, int, bool]) -> Tile:
    mapped, grid, origin, height, spacing, contours = part
    columns, rows = np.minimum(TILE, np.array([grid.columns, grid.rows]) - origin)
    levels = np.full((len(mapped.bands), rows, columns), np.nan, dtype=np.float32)
    for scene, bands, calculate in zip(
        mapped, np.split(levels, [len(BANDS)]), (total_levels, _rail_levels)
    ):
        if scene is not None:
            _fill(bands, scene, grid, origin, height, spacing, calculate)
    polygons = [
        (PERIOD_NAMES[name], low, high, shapely.transform(shape, lambda c: grid.mapped(c + origin)))
        for name, band in zip(mapped.bands, levels if contours else ())
        for low, high, shape in contour_polygons(band)
    ]
    return Tile(int(origin[0]), int(origin[1]), np.nan_to_num(levels, nan=NODATA), polygons)


def _rail_levels(scene: Scene, points: Points) -> np.ndarray:
    return combined(passes(scene, points), len(points))


def _fill(
    bands: np.ndarray,
    scene: Scene,
    grid: Grid,
    origin: np.ndarray,
    height: float,
    spacing: int,
    calculate: Callable[[Scene, Points], np.ndarray],
) -> None:
    """Those cells of a tile's [band, row, column] that lie outdoors and within the depth."""
    _, rows, columns = bands.shape
    bounds = shapely.multipoints(grid.corners(origin))
    footprints = scene.buildings.footprint[scene.buildings.index.query(bounds)]
    *ends, building = clockwise_walls(footprints)
    start, end = (grid.cells(metric) - origin for metric in ends)
    with_rim = grid.centres(origin - 1, columns + 2, rows + 2)
    xy = with_rim[1:-1, 1:-1]
    wanted = ~_covered(start, end, building, columns, rows)
    if wanted.any():
        wanted[wanted.copy()] = within_depth(scene, xy[wanted])
    if not wanted.any():
        return

    def levels_in(cells: np.ndarray) -> np.ndarray:
        return calculate(scene, Points(xy[cells], np.full(cells.sum(), height))).T

    if spacing == 1:
        bands[:, wanted] = levels_in(wanted).round(2)
        return

    def crossed(lines: Track | Walls) -> np.ndarray:
        start, end = (grid.cells(metric) - origin for metric in (lines.start, lines.end))
        return crossed_cells(start, end, wanted.shape)

    near = track_near(scene.track, xy[wanted])
    walls = scene.walls.take(scene.walls.index.query(bounds))
    overhead = near.take(np.flatnonzero(near.height > height))
    # The shadow behind a wall, or under the middle of a deck, may be one cell wide.
    obstacles = grown(crossed(walls) | crossed(overhead), 1)
    obstacles |= crossed_cells(start, end, wanted.shape)
    if scene.terrain:
        ground = scene.terrain.height(with_rim.reshape(-1, 2)).reshape(rows + 2, columns + 2)
        obstacles |= bent_cells(ground, grid.cell_size)
    rough = np.full(wanted.shape, np.nan)
    rough[wanted] = rough_levels(near, scene.sources, xy[wanted], height)
    scattered = scene.settings.reflections
    bands[:] = interpolated(levels_in, rough, obstacles, spacing, len(bands), scattered).round(2)


def _covered(
    start: np.ndarray, end: np.ndarray, building: np.ndarray, columns: int, rows: int
) -> np.ndarray:
    """The cells whose centres lie in a building, from walls in cell coordinates."""
    top, bottom = (
        np.clip(np.ceil(y - 0.5), 0, rows).astype(int)
        for y in np.sort([start[:, 1], end[:, 1]], axis=0)
    )
    wall, place = expand(bottom - top)
    row, a, b = top[wall] + place, start[wall], end[wall]
    x = a[:, 0] + (row + 0.5 - a[:, 1]) * (b[:, 0] - a[:, 0]) / (b[:, 1] - a[:, 1])
    # Along a row, the walls of one building alternately enter and leave it.
    order = np.lexsort((x, row, building[wall]))
    cell = row[order] * (columns + 1) + np.clip(np.ceil(x[order] - 0.5), 0, columns).astype(int)
    steps = np.bincount(cell, np.resize([1, -1], len(cell)), rows * (columns + 1))
    return steps.reshape(rows, columns + 1).cumsum(axis=1)[:, :-1] > 0


def within_depth(scene: Scene, xy: np.ndarray) -> np.ndarray:
    reach, within = scene.settings.depth + 0.005, np.zeros(len(xy), dtype=bool)
    tiles = split_by(tile_keys(xy, _SQUARE))
    corners = np.floor(xy[[rows[0] for rows in tiles]] / _SQUARE) * _SQUARE
    tile, candidates = scene.segments_near(shapely.box(*corners.T, *(corners + _SQUARE).T), reach)
    for pairs in split_by(tile):
        rows = tiles[tile[pairs[0]]]
        near = scene.network.segments.take(candidates[pairs])
        offset = xy[rows] - near.start[:, None]
        along, across = dot(offset, near.direction[:, None]), cross(offset, near.direction[:, None])
        overshoot = np.maximum(np.maximum(-along, along - near.length[:, None]), 0)
        within[rows] = (overshoot**2 + across**2 < (near.half_width[:, None] + reach) ** 2).any(0)
    return within
