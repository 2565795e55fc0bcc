"""Writes a noise map through rasterio."""

from __future__ import annotations

import zlib
from pathlib import Path

import rasterio
from rasterio.errors import RasterioError
from rasterio.windows import Window

from ..assessment.results.grid import GEOTIFF_OPTIONS, NODATA
from ..common.files import cut_short
from ..library.mapping.noisemap import NoiseMap


def write_geotiff(noise_map: NoiseMap, path: Path, contours: bool) -> None:
    grid, bands = noise_map.grid, noise_map.bands
    profile = {
        "driver": "GTiff",
        "width": grid.columns,
        "height": grid.rows,
        "count": len(bands),
        "dtype": "float32",
        "nodata": NODATA,
        "crs": noise_map.crs.to_wkt(),
        "transform": rasterio.Affine.from_gdal(*grid.geotransform),
        **{name.lower(): value for name, value in GEOTIFF_OPTIONS.items()},
    }
    written = []  # each window with its checksum
    try:
        with rasterio.Env(GDAL_CACHEMAX=16 << 20):  # or GDAL would keep the whole map in memory
            with rasterio.open(path, "w", **profile) as raster:
                raster.descriptions, raster.units = bands, ("dB",) * len(bands)
                raster.update_tags(**noise_map.metadata)
                for tile in noise_map.tiles(contours):
                    _, rows, columns = tile.levels.shape
                    window = Window(tile.column, tile.row, columns, rows)
                    raster.write(tile.levels, window=window)
                    written.append((window, zlib.crc32(tile.levels.tobytes())))
            with rasterio.open(path) as raster:
                if any(zlib.crc32(raster.read(window=w).tobytes()) != crc for w, crc in written):
                    raise cut_short(path)
    except RasterioError:
        raise cut_short(path) from None
