"""Reads the rasters of a folder or a zip as the tiles of one elevation model."""

from __future__ import annotations

import contextlib
import functools
import zipfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path, PurePosixPath

import numpy as np

from ....common.notes import Notes
from .mosaic import mosaics
from .rasters import HeightGrid, open_raster

_ENDINGS = (".tif", ".tiff", ".asc", ".img")
_DEGREE = 111_000.0  # m, roughly


def tile_files(path: Path) -> list[Path]:
    """Nothing unless the path is a folder or a zip."""
    files = sorted(path.rglob("*")) if path.is_dir() else [path]
    found = [file for file in files if path.is_dir() and _is_tile(file.name)]
    for file in files:
        if file.suffix.lower() == ".zip":
            with contextlib.suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(file) as archive:
                inside = sorted(filter(_is_tile, archive.namelist()))
                found += [Path(f"/vsizip/{file.resolve().as_posix()}/{name}") for name in inside]
    return found


def read_tiles(
    files: list[Path], wanted: Callable[[HeightGrid], bool], notes: Notes
) -> list[HeightGrid]:
    """The wanted tiles joined into grids, the finest first. No file is kept open."""
    grids, said = [], set()
    for file in files:
        with open_raster(file, own := Notes()) as grid:
            if not wanted(grid):
                continue
        grids.append(replace(grid, read=functools.partial(_read, file)))
        for note in own:
            if note.text.template not in said:  # once, and not for each of a thousand tiles
                said.add(note.text.template)
                notes.warn(note.text)
    return mosaics(sorted(grids, key=_cell_size))


def _is_tile(name: str) -> bool:
    return name.lower().endswith(_ENDINGS) and not PurePosixPath(name).name.startswith(".")


def _read(file: Path, *window: int) -> np.ndarray:
    with open_raster(file, Notes()) as grid:
        return grid.read(*window)


def _cell_size(grid: HeightGrid) -> float:
    side = np.hypot(grid.geotransform[2], grid.geotransform[5])
    return round(float(side) * (_DEGREE if grid.crs.is_geographic else 1), 2)
