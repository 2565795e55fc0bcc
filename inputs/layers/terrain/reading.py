"""Reads the ground heights around the roads, from a raster or from GSI's elevation XML."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import ArrayLike
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ....assessment.geometry.terrain import NODES, TILE, Terrain
from ....common.errors import InputError
from ....common.messages import Text, tr
from ....common.notes import Notes
from ....common.runner import Runner
from ...sources.elevation.elevation_xml import JGD2011, Bounds, read_elevation_xml
from ...sources.elevation.raster_tiles import read_tiles, tile_files
from ...sources.elevation.rasters import HeightGrid, open_raster, picture_error
from .fill_values import without_fill
from .height_units import check_unit
from .resampling import cells_at, node_layout, sampled, tile_cells, within

_STATIONS = 20.0  # m between the points that stand for the lines
_SHEET_MARGIN = 100.0  # m; some cells of the coarsest sheets
_BLOCK = 4  # nodes a side, whose distance from the roads is judged together
_FLAT_SHADE = 100  # a hillshade gives level ground 181, or 128 under a low sun


def read_terrain(
    path: Path | str,
    crs: CRS,
    lines: ArrayLike,
    reach: float,
    notes: Notes,
    runner: Runner | None = None,
    footprints: ArrayLike = (),
) -> Terrain:
    """The ground within `reach` metres of the `lines`, which are in the metric `crs`.

    The buildings' `footprints` help to tell a gap that was filled with 0 from the sea,
    and centimetres from metres.
    """
    path = path if isinstance(path, Path) else Path(path)  # keeps the settings of a `LayerPath`
    crs, runner = CRS.from_user_input(crs), runner or Runner()
    roads = shapely.STRtree(np.asarray(lines, dtype=object).ravel())
    stations, line = shapely.get_coordinates(
        shapely.segmentize(roads.geometries, _STATIONS), return_index=True
    )
    middles = shapely.get_coordinates(shapely.centroid(np.asarray(footprints, dtype=object)))
    with contextlib.ExitStack() as stack:
        grids = _open(path, _near(roads, crs, reach + _SHEET_MARGIN, runner), stack, notes)
        covered = np.array([within(grid, cells_at(grid, stations, crs)) for grid in grids])
        if not covered.any():
            raise _misses(path)
        finest = int(covered.any(axis=1).argmax())
        at = stations[covered[finest]]
        origin, spacing = node_layout(grids[finest], crs, at[len(at) // 2])
        side = TILE * spacing
        places = _places((stations - origin) / side, (reach + _STATIONS / 2) / side)
        corners = origin + places * side
        heights, said = np.full((len(corners), NODES, NODES), np.nan, np.float32), Notes()
        for grid in grids:
            cells = tile_cells(grid, corners, spacing, crs)
            built_cells = functools.partial(
                _built_on, grid, roads.geometries, middles, spacing, crs
            )
            _add(
                heights,
                without_fill(grid, cells, built_cells, path.name, said, runner),
                cells,
                runner,
            )
    for note in {str(note): note for note in said}.values():
        notes.warn(note.text)
    if (gaps := np.isnan(heights)).all():
        raise _misses(path)
    terrain = Terrain(origin, spacing, places, heights)
    if not terrain.known(stations).any() and not _count_near(roads, reach, corners, spacing, ~gaps):
        raise _misses(path)
    _check_values(path, heights, spacing, grids[finest].may_be_picture, notes)
    if not grids[finest].unit_is_known:
        check_unit(path.name, terrain, stations, line, middles, notes)
    notes.add(
        Text(
            "Ground heights: {file}, in cells of {size:g} m", file=path.name, size=spacing
        ).plainly("The ground heights come from a grid of {size:g} m")
    )
    notes.warn(
        Text(
            "Road lines run beyond the ground heights of {file}. The heights at its rim are "
            "carried on, so hills and slopes there are left out",
            file=path.name,
        )
        .plainly("Some roads run beyond the ground heights, so hills and slopes there are left out")
        .remedied("Give a TERRAIN that covers them"),
        len(np.unique(line[~covered.any(axis=0)])),
    )
    notes.warn(
        Text(
            "Cells near the roads have no height in {file}. They take the heights around them",
            file=path.name,
        )
        .plainly(
            "Gaps in the ground heights near the roads were filled from the heights around them"
        )
        .remedied("If the gaps are large, give a fuller TERRAIN"),
        _count_near(roads, reach, corners, spacing, gaps),
    )
    return terrain


def _open(
    path: Path, is_near: Callable[..., bool], stack: contextlib.ExitStack, notes: Notes
) -> list[HeightGrid]:
    """The finest first."""

    def tile_is_near(grid: HeightGrid) -> bool:
        return is_near((*grid.corners.min(axis=0), *grid.corners.max(axis=0)), grid.crs)

    if (sheets := read_elevation_xml(path, is_near)) is not None:
        return sheets
    if files := tile_files(path):
        return read_tiles(files, tile_is_near, notes)
    return [stack.enter_context(open_raster(path, notes))]


def _built_on(
    grid: HeightGrid, lines: np.ndarray, middles: np.ndarray, spacing: float, crs: CRS
) -> np.ndarray:
    on_roads = shapely.get_coordinates(shapely.segmentize(lines, spacing))
    return cells_at(grid, np.vstack([on_roads, middles]), crs)


def _misses(path: Path) -> InputError:
    return InputError(
        tr(
            "{file} has no ground heights where the roads are. Choose a file that covers them, "
            "and check its coordinate reference system (CRS).",
            file=path.name,
        )
    )


def _near(roads: shapely.STRtree, crs: CRS, reach: float, runner: Runner) -> Callable[..., bool]:
    """Tells whether an envelope (in degrees, unless a CRS is given) is within reach of a road."""

    @functools.cache
    def transformer(source: CRS | int) -> Transformer:
        return Transformer.from_crs(source, crs, always_xy=True)

    def is_near(bounds: Bounds, source: CRS | int = JGD2011) -> bool:
        runner.check()
        try:
            box = transformer(source).transform_bounds(*bounds) + np.array([-1, -1, 1, 1]) * reach
        except ProjError:
            return False
        return bool(np.isfinite(box).all() and len(roads.query(shapely.box(*box), "intersects")))

    return is_near


def _places(points: np.ndarray, reach: float) -> np.ndarray:
    """The unit squares within reach of the points, in rows from the north, as rasters are kept."""
    spans = np.unique(np.floor(np.hstack([points - reach, points + reach])).astype(int), axis=0)
    steps = np.array(list(np.ndindex(*(spans[:, 2:] - spans[:, :2] + 1).max(axis=0))))
    places = np.minimum(spans[:, None, :2] + steps, spans[:, None, 2:]).reshape(-1, 2)
    return np.unique(places[:, ::-1], axis=0)[::-1, ::-1]


def _add(heights: np.ndarray, grid: HeightGrid, cells: np.ndarray, runner: Runner) -> None:
    """The grid gives the tiles what they still lack."""
    for tile, own in zip(heights, cells):
        runner.check()
        if (gap := np.isnan(tile)).any():
            tile[gap] = sampled(grid, own)[gap]


def _count_near(
    roads: shapely.STRtree, reach: float, corners: np.ndarray, spacing: float, marked: np.ndarray
) -> int:
    """How many marked nodes lie within reach of a road. Tiles go further than is needed."""
    some = np.flatnonzero(marked.any(axis=(1, 2)))
    blocks = marked[some, :TILE, :TILE].reshape(-1, *(TILE // _BLOCK, _BLOCK) * 2)
    counts = blocks.sum(axis=(2, 4), dtype=np.uint8)
    tile, row, column = np.nonzero(counts)
    nodes = np.column_stack([column, row]) * _BLOCK + (_BLOCK - 1) / 2
    centres = shapely.points(corners[some[tile]] + nodes * spacing)
    near = roads.query_nearest(centres, max(reach, _BLOCK * spacing), all_matches=False)[0]
    return int(counts[tile, row, column][near].sum())


def _check_values(
    path: Path, heights: np.ndarray, spacing: float, may_be_picture: bool, notes: Notes
) -> None:
    """Shades of grey and centimetres would pass for heights, but not for a landscape."""
    sample = heights[:: len(heights) // 50 + 1]
    slopes = np.hypot(np.diff(sample, axis=1)[:, :, 1:], np.diff(sample, axis=2)[:, 1:]) / spacing
    slopes = slopes[~np.isnan(slopes)]
    slope = np.median(slopes) if len(slopes) else 0
    if may_be_picture:
        if slope > 0.5 or np.nanmedian(heights) > _FLAT_SHADE:
            raise picture_error(path)
        notes.warn(
            Text(
                "{file} holds whole numbers up to 255, as a picture does. They are taken as metres",
                file=path.name,
            )
            .plainly(
                "The ground heights look like the values of a picture, but were taken as metres"
            )
            .remedied("Check that it is an elevation model")
        )
    elif slope > 1:
        notes.warn(
            Text(
                "Most of the ground in {file} is steeper than 45°. Check that its values are "
                "heights in metres",
                file=path.name,
            ).plainly("Most of the ground is steeper than 45°, so its heights may be wrong")
        )
